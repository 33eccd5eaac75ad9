"""Finding ns-3, and compiling against it once."""

import subprocess
import sys

import pytest

from cosim.base.errors import InputError, RunError
from cosim.radio import ns3, open_radio
from cosim.radio.ns3 import installation
from cosim.settings.radio import RadioSettings
from tests.radio.needs import need_ns3


def prefix(folder, libraries):
    for name in ("include/ns3/wifi-helper.h", *(libraries.format(module) for module in installation.MODULES)):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    return folder


@pytest.mark.parametrize(
    ("root", "libraries", "release"),
    [
        ("", "lib64/libns3.44-{}.so", (3, 44)),
        ("", "lib/libns3.40-{}-optimized.so", (3, 40)),
        ("build", "lib/libns3-dev-{}-debug.so", None),
    ],
)
def test_the_layouts_of_a_prefix(tmp_path, root, libraries, release):
    prefix(tmp_path / root, libraries)
    found = installation.find(RadioSettings(ns3_prefix=tmp_path))
    assert (found.release, found.libraries["wifi"]) == (release, tmp_path / root / libraries.format("wifi"))


def test_an_empty_or_old_prefix(tmp_path):
    assert "holds no ns-3" in ns3.problem(RadioSettings(ns3_prefix=tmp_path))
    assert "3.37 or later" in ns3.problem(RadioSettings(ns3_prefix=prefix(tmp_path, "lib/libns3.35-{}.so")))


def test_a_run_without_ns3_says_how_to_install_it(monkeypatch, tmp_path):
    monkeypatch.setattr(installation, "_SYSTEM_PREFIXES", ())
    monkeypatch.setitem(sys.modules, "ns3", None)
    with pytest.raises(InputError, match=r"apt-get install .*libns3-dev.*pip install --no-deps"):
        open_radio(RadioSettings(model="ns3"), 1, 0, [], tmp_path)


def test_a_missing_compiler_or_header(monkeypatch):
    need_ns3()
    monkeypatch.setenv("CXXFLAGS", "-nostdinc")
    assert "cppzmq-dev" in ns3.problem(RadioSettings())
    monkeypatch.setenv("CXX", "no-such-compiler")
    assert "needs a C++ compiler" in ns3.problem(RadioSettings())


def test_a_failed_build_shows_the_compilers_words_and_leaves_no_program(monkeypatch, tmp_path):
    need_ns3()
    monkeypatch.setenv("COSIM_CACHE", str(tmp_path))
    monkeypatch.setenv("LDFLAGS", "--no-such-flag")
    with pytest.raises(RunError, match=r"(?s)did not compile.*\n.*error.*no-such-flag"):
        ns3.build(RadioSettings())
    assert [path.suffix for path in (tmp_path / "ns3").iterdir()] == [".lock"]


def test_builds_that_start_together_compile_once(monkeypatch, tmp_path):
    need_ns3()
    # Stands in for the compiler's 10 s: it counts its calls and writes the last argument.
    compiler = tmp_path / "compiler"
    compiler.write_text(
        f'#!/bin/sh\n[ "$1" = -E ] && exit\necho >> "{tmp_path}/calls"; sleep 1\n'
        'for last; do :; done; echo whole > "$last"'
    )
    compiler.chmod(0o755)
    monkeypatch.setenv("CXX", str(compiler))
    monkeypatch.setenv("COSIM_CACHE", str(tmp_path / "ça va"))
    code = "from cosim.radio import ns3, RadioSettings as R; print(ns3.build(R()).read_text(), end='')"
    builds = [subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE) for _ in range(4)]
    assert [build.communicate()[0] for build in builds] == [b"whole\n"] * 4
    assert (tmp_path / "calls").read_text() == "\n"


def test_a_script_is_built_again_when_anything_that_it_includes_changes(monkeypatch, tmp_path):
    need_ns3()
    # Stands in for the compiler, and writes the last argument.
    (tmp_path / "compiler").write_text(
        '#!/bin/sh\n[ "$1" = -I ] && [ "$3" = -E ] && exit\nfor last; do :; done; : > "$last"'
    )
    (tmp_path / "compiler").chmod(0o755)
    monkeypatch.setenv("CXX", str(tmp_path / "compiler"))
    monkeypatch.setenv("CXXFLAGS", f"-I {tmp_path / 'lib'}")
    sources = {
        "main.cc": '#include "models/loss.hpp"\n#include <shared.h>\n',
        "models/loss.hpp": '# include "../table.inc"\n',
        "table.inc": "",
        "lib/shared.h": "",
    }
    for name, text in sources.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    programs = set()
    for name in [*sources, "unrelated.h"]:
        (tmp_path / name).write_text(sources.get(name, "") + "// edited")
        programs.add(ns3.build(RadioSettings(), tmp_path / "main.cc"))
    assert len(programs) == len(sources)
