"""The docs against the product.

A page's `sh` and `python` blocks run, in order, in an empty folder. A `console` block takes too long for that, or needs
what a test must not do, so its `cosim` commands are only parsed.
"""

import os
import re
import shlex
import sys
from pathlib import Path

import pytest
import typer.main

import cosim
import cosim.plugins
import cosim.scheme
from cosim.cli.commands import app
from cosim.results.schemas import SCHEMAS
from cosim.scheme import certified
from cosim.settings import describe, keys
from tests.pages import blocks, follow_the_evaluation, run_blocks

ROOT = Path(__file__).parents[1]
PAGES = sorted(
    page for pattern in ("*.md", "docs/*.md", "bridges/**/*.md", "sumo_configs/*.md") for page in ROOT.glob(pattern)
)


def pages_with(language):
    pages = (page for page in PAGES if blocks(page, language) and page.name != "evaluation.md")  # it has its own test
    return [pytest.param(page, language, id=f"{page.stem}-{language}") for page in pages]


def with_cosim():
    return os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}


@pytest.mark.parametrize(("page", "language"), pages_with("sh") + pages_with("python"))
def test_commands_and_snippets_run(page, language, tmp_path):
    if (page.name, language) == ("tutorial.md", "sh") and os.environ.get("COSIM_TEST_INSTALLS"):
        pytest.skip("test_installs.py follows the tutorial, from a wheel")
    program = ["bash", "-e", "-c"] if language == "sh" else [sys.executable, "-c"]
    env = with_cosim()
    if any("pandas" in block for block in blocks(page, language)):
        env["PYTHONPATH"] = env["PYTHONPATH"].partition(os.pathsep)[2]  # the first entry hides it
    run_blocks(page, language, program, tmp_path, env=env)


def test_the_evaluation_guide_leads_to_a_papers_section(tmp_path):
    follow_the_evaluation(tmp_path, env=with_cosim())


def is_an_examples_setting(key):
    section, _, name = key.partition(".")
    sources = (file.read_text(encoding="utf-8") for file in ROOT.glob("examples/*/*.py"))
    return any(f'"{section}":' in source and f"    {name}:" in source for source in sources)


def test_the_longer_commands_have_options_and_settings_that_exist():
    text = "\n".join(block for page in PAGES for block in blocks(page, "console")).replace("\\\n", " ")
    lines = re.findall(r"^(?:\S*/)?cosim (.*)", text, re.MULTILINE)
    assert len(lines) > 5
    for line in lines:
        command = typer.main.get_command(app)
        words = shlex.split(line, comments=True)
        while hasattr(command, "commands"):
            command = command.commands[words.pop(0)]
        given = command.make_context("cosim", words).params
        for assignment in (*(given.get("changes") or ()), *(given.get("vary") or ())):
            key = assignment.partition("=")[0]
            assert key in keys.FIELDS or is_an_examples_setting(key), line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_settings_page_is_what_the_model_says():
    assert (ROOT / "docs" / "settings.md").read_text(encoding="utf-8") == describe.reference_page(), "run: make docs"


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("python-api.md", [*cosim.__all__, *cosim.plugins.__all__, *cosim.scheme.__all__, *certified.__all__]),
        ("results.md", SCHEMAS),
    ],
)
def test_every_public_name_and_table_is_documented(page, names):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert [name for name in names if not re.search(rf"`{name}[`(]", text)] == []


def test_the_index_lists_every_page():
    index = (ROOT / "docs" / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"({page.name})" not in index] == ["README.md"]


def test_a_page_shows_every_image():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [image.name for image in ROOT.glob("docs/img/*") if f"img/{image.name}" not in text] == []


def test_the_readmes_verdict_on_the_papers_scheme_states_its_conditions():
    text = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    assert "fails in a busy city" not in text
    assert all(condition in text for condition in ("fixed 10 Hz", "no congestion control", "CAM rule", "`rpi4`"))
