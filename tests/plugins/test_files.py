"""Which classes a `--plugin` file gives, under which names, and what is said of a file that cannot be used."""

import sys

import pytest

import cosim
from cosim.base import discovery
from cosim.base.plugin_files import using
from cosim.engine.provenance import plugins_of
from cosim.engine.setup import setup_for
from cosim.settings import keys
from tests.engine.test_provenance import edit, write
from tests.installed import EXAMPLES

HEAD = "from cosim.plugins import *\n"


def protocol(name, size="64", more=""):
    return f"class {name}(Protocol):\n    {more}\n    def costs(self):\n        return Costs({size}, 1, 1)\n"


def given(*files):
    with using(files):
        return [(entry.group.removeprefix("cosim."), entry.name) for entry in discovery.given().entries]


def setup(scheme):
    return setup_for(cosim.load("highway").set({"security.scheme": scheme}).settings)


def sizes(files, *schemes):
    with using(files):
        return [setup(scheme).costs.overhead_bytes for scheme in schemes]


def test_each_example_has_the_name_that_its_package_registers():
    assert given(*sorted(EXAMPLES.glob("*/*.py"))) == [
        ("detectors", "heading-check"),
        ("attackers", "wrong-way"),
        ("protocols", "ed25519"),
        ("protocols", "handover"),
        ("ring_signatures", "zhang-kim"),
    ]


def test_only_the_files_own_whole_classes_count(tmp_path):
    text = """from __future__ import annotations
import abc, dataclasses
from cosim.plugins import *
from cosim.protocols.pki.protocol import Ecdsa
from beside import Imported
@dataclasses.dataclass
class Row:
    count: int
class Shared(Protocol):
    pass
class Abstract(Imported, abc.ABC):
    @abc.abstractmethod
    def price(self): ...
class _Hidden(Imported):
    pass
class FastEcdsa(Shared, Ecdsa):
    name = "Fast-1.0"
class Faster(FastEcdsa):
    pass
Again = Faster
class Often(Strategy):
    def is_due(self, trips): ...
if __name__ == "__main__":
    raise SystemExit(1)
"""
    write(tmp_path, {"mine.py": text, "beside.py": HEAD + protocol("Imported")})
    assert given(tmp_path / "mine.py") == [("protocols", "fast-1.0"), ("protocols", "faster"), ("strategies", "often")]


@pytest.mark.parametrize("name", ["json.py", "my scheme.py", "2024.v2.py", "cosim.py", "numpy.py", "żółw.py"])
def test_a_files_name_hides_no_module(tmp_path, name):
    write(tmp_path, {name: HEAD + "import json, numpy\n" + protocol("Mine", "json.loads('7') + numpy.int64(1).item()")})
    assert sizes([tmp_path / name], "mine") == [8]


def test_nothing_is_left_in_the_folder_or_in_the_process(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "pycache_prefix", None)
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.syspath_prepend(tmp_path)  # as in a notebook
    late = "__import__('late').N + parts.sizes.N + loose.more.N"
    files = {"mine.py": HEAD + "import parts.sizes, loose.more\n" + protocol("Mine", late), "late.py": "N = 1"}
    files |= {"parts/__init__.py": "", "parts/sizes.py": "N = 20", "loose/more.py": "N = 300"}
    write(tmp_path, files)
    assert sizes([tmp_path / "mine.py"], "mine") == [321]
    assert {file.relative_to(tmp_path).as_posix() for file in tmp_path.rglob("*.*")} == set(files)
    assert not {"mine", "late", "parts", "parts.sizes", "loose"} & sys.modules.keys()
    with pytest.raises(cosim.InputError, match=r"should be one of .* needs --plugin FILE\.py"):
        setup("mine")


def test_a_file_runs_once_until_it_or_what_it_imports_is_edited(tmp_path, capsys):
    write(
        tmp_path, {"mine.py": HEAD + "from sizes import N\nprint('ran')\n" + protocol("Mine", "N"), "sizes.py": "N=1"}
    )
    file = tmp_path / "mine.py"
    assert sizes([file, file], "mine") == sizes(str(file), "mine") == [1]
    assert capsys.readouterr().out == "ran\n"
    edit(tmp_path / "sizes.py", "N=2")
    assert sizes(file, "mine") == [2]


def test_two_files_may_share_a_name_or_import_each_other_but_not_mix_up_their_neighbours(tmp_path):
    table = "class Table(Section):\n    n: int = 1\n"
    write(tmp_path / "a", {"mine.py": HEAD + table + protocol("A", "1", "sections = {'own': Table}")})
    write(tmp_path / "a", {"child.py": "from mine import A\nclass Child(A):\n    pass"})
    write(tmp_path / "b", {"mine.py": HEAD + protocol("B", "2")})
    files = [tmp_path / "a" / "child.py", tmp_path / "a" / "mine.py", tmp_path / "b" / "mine.py"]
    assert sizes(files, "child", "a", "b") == [1, 1, 2]
    for size, folder in enumerate("ab"):
        write(
            tmp_path / folder, {f"{folder}.py": HEAD + "from n import N\n" + protocol(folder, "N"), "n.py": f"N={size}"}
        )
    with pytest.raises(cosim.InputError, match=r"b\.py needs .*b.n\.py, but .*a.n\.py has the same name"):
        given(tmp_path / "a" / "a.py", tmp_path / "b" / "b.py")


@pytest.mark.parametrize("name", ["mine.py", "json.py"])
def test_the_record_does_not_depend_on_where_the_file_lies(tmp_path, name):
    records = []
    for folder, size in (("here", 1), ("else where", 1), ("edited", 2)):
        write(
            tmp_path / folder, {name: HEAD + "from sizes import N\n" + protocol("Mine", "N"), "sizes.py": f"N={size}"}
        )
        with using(tmp_path / folder / name):
            (plugin,) = plugins_of(setup("mine"))
            records.append(plugin.record()[0])
    assert records[0] == records[1]
    assert records[0]["sha256"] != records[2]["sha256"]
    assert (records[0]["entry_point"], list(records[0]["files"])) == (f"{name}:Mine", [name, "sizes.py"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "defines no plug-in"),
        ("from cosim.protocols.pki.protocol import Ecdsa", "defines no plug-in"),
        ("x = 1\ndef f(:\n", r"SyntaxError: invalid syntax \(.*mine\.py, line 2\)"),
        ("import json\n\njson.loads('')", r"JSONDecodeError: .* \(.*mine\.py, line 3\)"),
        ("import broken", r"ZeroDivisionError: .* \(.*broken\.py, line 2\)"),
        ("import absent_module", r"No module named 'absent_module' \(.*mine\.py, line 1\)"),
        ("import sys\nsys.exit(0)", r"SystemExit: 0 \(.*mine\.py, line 2\)"),
        ("import cosim\ncosim.run(cosim.load())", r"starts a run as it is imported.*mine\.py, line 2"),
        (HEAD + protocol("Ecdsa"), "the name 'ecdsa', which is that of a shipped or installed"),
        (HEAD + protocol("Mine", more="name = 'falcon-512'"), "is that of another scheme"),
        (HEAD + protocol("Mine", more="name = 'a+b'"), "may hold only"),
        (HEAD + protocol("Mine") + protocol("MINE"), "is also that of Mine"),
        (
            HEAD + "class Periodic(Strategy): pass",
            r"mine\.py:Periodic goes by the name periodic, and that name is taken",
        ),
        (
            HEAD + protocol("Mine", more="sections = {'radio': Section}"),
            r"declares the table \[radio\], which is taken",
        ),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_the_cause(tmp_path, text, words):
    write(tmp_path, {"mine.py": text, "broken.py": "\n1 / 0"})
    with pytest.raises(cosim.InputError, match=words):
        sizes(tmp_path / "mine.py", "none")
    assert discovery.given().files == ()


@pytest.mark.parametrize(("name", "words"), [("absent.py", "no such file"), ("a.toml", "Python"), ("", "Python")])
def test_what_is_no_python_file_is_refused(tmp_path, name, words):
    (tmp_path / "a.toml").touch()
    with pytest.raises(cosim.InputError, match=words):
        given(tmp_path / name)


@pytest.mark.parametrize("line", ["plugins = ['mine.py']", "[mine]\nsize = 1", "[security]\nscheme = 'mine.py:Mine'"])
def test_a_scenario_file_runs_no_code_and_is_told_of_the_option(tmp_path, line):
    write(tmp_path, {"mine.py": "raise AssertionError", "mine.toml": f"extends = 'highway'\n{line}"})
    with pytest.raises(cosim.InputError, match=r"--plugin FILE\.py"):
        cosim.load(tmp_path / "mine.toml")
    assert "--plugin" not in keys.unknown("ring.sise")
