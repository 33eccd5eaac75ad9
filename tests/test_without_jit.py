"""Under NUMBA_DISABLE_JIT=1 the kernels run as Python, where a debugger can step through them."""

import os

import pytest

import cosim
from tests.runs import command, summary_bytes

CITY = {"traffic.equipped": 0.15, "run.warmup_s": 0.2, "run.start": "warm", "security.execution": "modelled"}
LIARS = {"attack.kind": "false-position+sybil+replay", "attack.share": 0.3, "detector.kind": "plausibility"}


@pytest.mark.parametrize(
    "changes",
    [
        {"radio.model": "builtin", "security.scheme": "ring", "radio.buildings": "true"},
        {"radio.model": "lte-v2x", "security.scheme": "ml-dsa-44", "beacon.rule": "etsi-cam"},
        {"radio.model": "ideal", "security.scheme": "ecdsa", "beacon.position_error_m": 3, **LIARS},
    ],
    ids=lambda changes: changes["radio.model"],
)
def test_a_run_gives_the_same_summary_and_no_warning(changes, tmp_path):
    settings = [f"--set={key}={value}" for key, value in (CITY | changes | {"output.report": "false"}).items()]
    for disabled in "01":
        env = os.environ | {"NUMBA_DISABLE_JIT": "1"} if disabled == "1" else None
        done = command("run", "city", "--duration", 1, *settings, "--out", disabled, cwd=tmp_path, env=env)
        assert done.returncode == 0, done.stderr
        assert "Warning" not in done.stderr
    compiled, interpreted = (cosim.open_result(tmp_path / disabled) for disabled in "01")
    assert compiled.summary["receptions"]["accepted"] > 20
    assert summary_bytes(compiled) == summary_bytes(interpreted)
