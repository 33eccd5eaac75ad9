"""The docs' example of a scenario test, run by pytest as a user would."""

import subprocess
import sys

from tests.pages import DOCS, blocks


def test_the_example_passes(tmp_path):
    (example,) = (block for block in blocks(DOCS / "python-api.md", "python") if "import pytest" in block)
    (tmp_path / "test_jam.py").write_text(example)
    done = subprocess.run([sys.executable, "-m", "pytest", "test_jam.py"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
    assert "2 passed" in done.stdout
