"""Runs of ring-certified with short epochs and round costs, and a receiver made from the library alone."""

from cosim.scheme import Verdict, certified
from tests.runs import PROFILE, rows, simulate, summary_bytes

CERTIFY_MS, CERTIFICATE_MS, ACCEPT_MS = 150.0, 3.0, 1.0
ISSUE_MS, PASS_ON_MS = 0.7, 0.25
EPOCH_S, OVERLAP_S, LEAD_S = 3, 0.5, 0.75

_COSTS = """
[[ring-certified]]
curve = "bls12-381"
members = "{3}"
issue_ms = {4}
pass_on_ms = {5}
sign_ms = 0.1
verify_ms = 0.2
request_ms = 0.3
answer_ms = 4
answer_cached_ms = 2
ring_sizes = [1, 32]
accept_ms = [{0}, {0}]
certify_ms = [{1}, {1}]
certificate_ms = [{2}, {2}]
trace_ms = [9, 9]
"""


def run(source, folder, certify_ms=2.0, **changes):
    profile = folder / "certified.toml"
    forms = [("lasting", 0, 0), ("epoch", ISSUE_MS, PASS_ON_MS)]
    profile.write_text(PROFILE + "".join(_COSTS.format(ACCEPT_MS, certify_ms, CERTIFICATE_MS, *form) for form in forms))
    defaults = {
        "security__scheme": "ring-certified",
        "security__execution": "modelled",
        "device__profile": profile,
        "ring__epoch_s": EPOCH_S,
        "run__start": "warm",
        "run__warmup_s": 0,
        "run__duration_s": 4,
    }
    return simulate(source, folder, **defaults | changes)


def in_every_execution(source, folder, **changes):
    """The real run, once the other two have been seen to agree with it."""
    real, each, modelled = (
        run(source, folder, security__execution=execution, output__frames=execution != "modelled", **changes)
        for execution in ("real", "per-receiver", "modelled")
    )
    assert summary_bytes(real) == summary_bytes(each) == summary_bytes(modelled)
    assert real.table("frames") == each.table("frames")
    return real


class Outsider:
    """Verifies recorded frames with nothing but what the result publishes."""

    def __init__(self, result):
        params = certified.Params.from_bytes(bytes.fromhex(result.manifest["public_keys"]["parameters"]))
        signed = (
            [bytes.fromhex(row["hex"]) for row in rows(result, "trust_store", kind=k)] for k in ("base", "region")
        )
        self.trust = certified.TrustStore(params, *signed)
        self.frames = {row["frame"]: row["data"] for row in rows(result, "frames", kind="beacon")}
        self.beacons = {frame: certified.parse_beacon(params.suite, data) for frame, data in self.frames.items()}
        self._guard = certified.SybilGuard(params.schedule)
        self._known = {}

    def certificates(self, result):
        """Each vehicle's, in the order of their first use, with the time of that."""
        found = {}
        for row in rows(result, "beacons", status="sent"):
            beacon = self.beacons[row["frame"]]
            if beacon.certificate:
                found.setdefault(row["vehicle"], {}).setdefault(beacon.certificate, beacon.time_ns / 1e9)
        return found

    def verdict(self, frame):
        beacon = self.beacons[frame]
        known = self._known.get(beacon.short_id)
        certificate = known or beacon.certificate
        verdict = certified.verify(self.trust.params, self.frames[frame], certificate)
        if verdict == Verdict.ACCEPTED and not known:
            verdict = certified.verify_certificate(self.trust, certificate, beacon.time_ns)
            verdict = verdict or self._guard.admit(certificate, beacon.time_ns)
            if verdict == Verdict.ACCEPTED:
                self._known[beacon.short_id] = certificate
        return verdict.reason

    def agrees_with(self, result, receiver):
        """The receiver's rows of `receptions`, once each is seen to have the library's verdict."""
        heard = sorted(rows(result, "receptions", receiver=receiver), key=lambda row: row["time_s"])
        assert [self.verdict(row["frame"]) for row in heard] == [row["outcome"] for row in heard]
        return heard
