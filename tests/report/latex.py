"""Compiling tables into a paper with IEEEtran's two columns."""

import os
import shutil
import subprocess

import pytest

_PREAMBLE = (
    r"\documentclass[twocolumn]{article}\usepackage{booktabs,graphicx}\textwidth=516pt\columnsep=12pt\hoffset=-30pt"
)


def compiled(body, folder):
    """The paper's text. Nothing may stick out of its column or its page."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        (pytest.fail if os.environ.get("COSIM_REQUIRE_LATEX") == "1" else pytest.skip)("needs LaTeX and Poppler")
    (folder / "paper.tex").write_text(f"{_PREAMBLE}\n\\begin{{document}}\n{body}\n\\end{{document}}", encoding="utf-8")
    subprocess.run(["pdflatex", "-halt-on-error", "-no-shell-escape", "paper"], cwd=folder, check=True, input=b"")
    assert "Overfull \\hbox" not in (folder / "paper.log").read_text(errors="replace")
    return subprocess.check_output(["pdftotext", "-layout", "paper.pdf", "-"], cwd=folder, text=True)
