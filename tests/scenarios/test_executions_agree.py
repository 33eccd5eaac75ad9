"""A property: whatever the settings, real cryptography gives the summary that the model predicts.

COSIM_TEST_COMBINATIONS=500 tries more of them.
"""

import os
import random

import pytest

import cosim
from cosim.plugins import Attacker
from tests.runs import assert_balanced, summary_bytes
from tests.traffic import scenarios as sumo

ANY_SCHEME = ["tamper", "replay", "flood", "sybil", "false-position", "false-speed", "random-position", "eventual-stop"]
RINGS = ["keyless", "broken-hsm", "framing", "stolen-path", "rogue-rsu"]
ATTACKS = {
    "ring-certified": ANY_SCHEME + 2 * RINGS,
    "ring": [*ANY_SCHEME, *RINGS, "cancelling"],
    "ecdsa": ANY_SCHEME,
    "ml-dsa-44": ANY_SCHEME,
}
# Lifetimes are short, so that a few seconds see keys, lists and certificates expire.
CHOICES = {
    "run.start": ["cold", "warm", "warm"],
    "run.begin_s": [0, 1.3, 4],
    "run.warmup_s": [0, 1],
    "beacon.rate_hz": [1, 2, 5],
    "beacon.rule": ["periodic", "periodic", "etsi-cam"],
    "beacon.position_error_m": [0, 3],
    "radio.model": ["builtin", "builtin", "ideal", "lte-v2x"],
    "regions.size_m": [150, 500],
    "device.profile": ["default", "rpi4"],
    "device.slowdown": [1, 1, 10],
    "verify.mode": ["batch", "single"],
    "verify.search": ["bisection", "quotient"],
    "verify.cores": [1, 2],
    "verify.queue": [2, 256],
    "verify.max_wait_ms": [0, 30],
    "certificates.exchange": ["etsi", "periodic"],
    "ecdsa.pseudonym_s": [5, 300],
    "ring.size": [1, 2, 4],
    "ring.epoch_s": [3, 3, 4.5],
    "ring.lifetime_s": [1, 3],
    "ring.policy": ["fresh", "sticky", "cohort"],
    "ring.tag": ["full", "compact"],
    "revocation.period_s": [0.5, 5],
    "revocation.backhaul_ms": [10, 400],
    "revocation.share": [0, 0, 0.2],
    "detector.kind": ["reach", "plausibility", "none"],
    "detector.at": ["rsus", "everywhere"],
    "attack.burst": [2],
    "attack.identities": [2, 3],
    "ring.members": ["epoch", "epoch", "lasting"],
    "ring.list_size": [4, 32],
}


class WrongClock(Attacker):
    """Stamps each beacon with a time that is off by up to 2.5 s, either way."""

    def rewrite(self, beacons, overheard):
        for beacon in beacons:
            off_ms = self.context.rng("clock", int(beacon["generated_ns"])).choice([-2500, -1500, -700, 30, 1000])
            beacon["stamp_ns"] += off_ms * 10**6
        return beacons


@pytest.fixture(scope="module")
def traffic(tmp_path_factory):
    """Four cars that stand, and a stream of others that come, cross borders and leave."""
    standing = "".join(sumo.standing(f"v{i}", 60 + 40 * i, lane=1) for i in range(4))
    flow = "".join(sumo.car(f"f.{i}", 220, depart=2.5 * i) for i in range(8))
    folder = tmp_path_factory.mktemp("agree")
    return sumo.scenario(folder / "street", standing + flow, net=sumo.road(300, lanes=2), options={"step-length": 0.1})


def combination(number):
    rng = random.Random(number)
    scheme = ["ring-certified", "ring", "ring-certified", "ecdsa"][number % 4] if number % 16 != 7 else "ml-dsa-44"
    settings = {key: rng.choice(values) for key, values in CHOICES.items()}
    kinds = set(rng.choices(ATTACKS[scheme], k=rng.choice([1, 1, 2])))
    settings |= {
        "security.scheme": scheme,
        "security.as_published": scheme == "ring" and "cancelling" not in kinds and rng.random() < 0.3,
        "run.seed": number,
        "run.deployment": ["plain", "eu", "eu", "us", "plain"][number % 5],
        "attack.kind": "+".join(sorted(kinds)),
        "attack.vehicles": ["v0", "v2", "f.1"],
    }
    # Seven, so that each strategy meets each scheme in turn.
    change = ["silent", "periodic", "slow", "synchronised", "c2c-cc", "sae-j2945", "periodic"][number % 7]
    settings |= {
        "pseudonyms.change": change,
        "pseudonyms.silence_s": [0.2, 1.5],
        "pseudonyms.renew_timer": number % 3 != 1,
    }
    return settings, rng.choice(["real", "real", "per-receiver"]), [WrongClock] * (rng.random() < 0.3)


def agreeing(traffic, folder, settings, execution="real", attackers=()):
    fixed = {"run.duration_s": 6, "workers.count": 1, "output.report": False}
    real, modelled = (
        cosim.run(
            cosim.load(traffic).set(fixed | settings | {"security.execution": e}), folder / e, attackers=attackers
        )
        for e in (execution, "modelled")
    )
    assert real.summary == modelled.summary, settings
    assert summary_bytes(real) == summary_bytes(modelled)
    assert_balanced(real.summary)
    return real


@pytest.mark.parametrize("number", range(int(os.environ.get("COSIM_TEST_COMBINATIONS", 12))))
def test_random_settings_give_one_summary_in_every_execution(traffic, tmp_path, number):
    assert agreeing(traffic, tmp_path, *combination(number)).summary["beacons"]["generated"] > 0


@pytest.mark.parametrize("kind", ["broken-hsm", "flood"])
def test_a_forgery_under_an_expired_ring_is_stale_and_no_bad_signature(traffic, tmp_path, kind):
    settings = {"security.scheme": "ring-certified", "ring.epoch_s": 3, "run.start": "warm", "beacon.rate_hz": 2}
    attack = {"attack.kind": kind, "attack.vehicles": ["v0", "v2"], "attack.burst": 1, "detector.kind": "none"}
    result = agreeing(traffic, tmp_path, settings | attack | {"run.duration_s": 15})
    assert result.summary["attack"]["rejected"]["stale"] > 0


@pytest.mark.parametrize(("scheme", "format"), [("ecdsa", "plain"), ("ecdsa", "cam"), ("ring", "plain")])
def test_a_false_time_beyond_the_credentials_life_is_predicted_too(traffic, tmp_path, scheme, format):
    settings = {"security.scheme": scheme, "ecdsa.pseudonym_s": 5, "ring.lifetime_s": 1, "run.start": "warm"}
    settings |= {"beacon.format": format, "attack.vehicles": ["v0"]}
    result = agreeing(traffic, tmp_path, settings, attackers=[WrongClock])
    assert result.summary["attack"]["accepted"] > 0
