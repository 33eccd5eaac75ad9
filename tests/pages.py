"""Reading and running the blocks of the manual's pages."""

import csv
import re
import subprocess
from pathlib import Path

import pytest

from tests.report.latex import compiled

DOCS = Path(__file__).parents[1] / "docs"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def run_blocks(page, language, program, folder, **options):
    """All of a page's blocks in one language, as one script."""
    script = "\n".join(blocks(page, language))
    done = subprocess.run([*program, script], cwd=folder, capture_output=True, text=True, timeout=800, **options)
    assert done.returncode == 0, done.stdout + done.stderr


def follow_the_evaluation(folder, **options):
    """Run the guide's commands, check what they drew, and set its section as a paper."""
    run_blocks(DOCS / "evaluation.md", "sh", ["bash", "-e", "-c"], folder, **options)

    def drawn(figure, panel):
        with (folder / f"{figure}.csv").open(encoding="utf-8", newline="") as file:
            rows = [row for row in csv.DictReader(file) if row["series"] == "Ours" and panel in row["y_label"]]
        return {float(row["x"]): float(row["y"]) for row in rows}

    # The paper's operations on a Raspberry Pi 4: 1.6 ms for a beacon, and 5.9 and 46.0 ms for a handover's two sides.
    for figure, values in (("density", [20, 60, 120]), ("speed", [10, 25, 40])):
        assert list(drawn(figure, "latency")) == list(drawn(figure, "Lost")) == values
        assert all(1.6 < latency_ms < 5 for latency_ms in drawn(figure, "latency").values())
    assert sorted(losses := list(drawn("density", "Lost").values())) == losses
    assert all(51.9 < delay_ms < 90 for delay_ms in drawn("handover", "delay").values())
    for density, load in drawn("handover", "load").items():
        assert load == pytest.approx(100 * (density / 1000 * 25) * 0.046, abs=2)  # the flow, times the work

    text = compiled(*blocks(DOCS / "evaluation.md", "latex"), folder)
    assert all(words in text for words in ("(n + 2)M + nh", "Ours / edhoc-2024", "Lost or late", "RSU signer load"))
