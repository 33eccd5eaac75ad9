"""Compiling the ns-3 side, once for each set of sources, ns-3 and compiler."""

import hashlib
import os
import shlex
import tempfile
from functools import partial
from itertools import pairwise
from pathlib import Path

from cosim.base import children, files, modules, paths
from cosim.base.errors import InputError, RunError
from cosim.radio.ns3 import installation, origin
from cosim.settings.radio import RadioSettings

# The compiler starts programs of its own. When our end of its input closes, this ends its whole process group.
_WATCHED = 'exec 3<&0; (read _ <&3; kill 0) & exec "$@"'


def build(settings: RadioSettings, script: Path | None = None) -> Path:
    """Return the compiled runner or, given a C++ `script`, that program with the bridge built in."""
    ns3 = installation.find(settings)
    bridge = paths.shipped("bridges") / "ns3"
    if script and not script.is_file():
        raise InputError(f"there is no file {script}")
    main = script.absolute() if script else bridge / "runner.cc"
    # A user's script may use any module.
    linked = [name for name in ns3.libraries if "test" not in name] if script else installation.MODULES
    libraries = [ns3.libraries[name] for name in linked]
    compiler = installation.compiler()
    command = [*compiler, "-std=c++20", "-O1", f"-I{bridge}", f"-I{ns3.include}"]
    own = partial(origin.script_sources, main, _include_folders(compiler))
    sources = own()
    if script:
        stamp = origin.stamp(main, sources, ns3.version, modules.bridge_sha256())
        literal = "".join(f"\\{byte:03o}" for byte in stamp)
        command += [f'-DCOSIM_STAMP="{literal}"']
    # One translation unit, because reading ns-3's headers takes most of the time.
    for source in sorted(bridge.glob("cosim-*.cc")):
        command += ["-include", str(source)]
    command += [str(main), *map(str, libraries), "-lzmq", f"-Wl,-rpath,{libraries[0].parent}"]
    command += shlex.split(os.environ.get("LDFLAGS", ""))

    times = [(path.stat().st_size, path.stat().st_mtime_ns) for path in libraries]
    key = hashlib.sha256(repr((command, sources, modules.bridge_sha256(), times)).encode()).hexdigest()[:16]
    program = paths.cache("ns3") / f"{main.stem}-{key}"
    if not program.exists():
        try:
            _compile(command, program, InputError if script else RunError)
        except OSError as error:
            raise RunError(
                f"cannot build the ns-3 side in {program.parent}: {error.strerror}. COSIM_CACHE names another folder"
            ) from None
        if own() != sources:
            program.unlink(missing_ok=True)
            raise InputError(f"{main} or one of its headers was edited while it was being compiled; build it again")
    return program


def _include_folders(compiler: list[str]) -> list[Path]:
    """Those that the user's CXXFLAGS add."""
    named = [word[2:] or following for word, following in pairwise([*compiler, ""]) if word.startswith("-I")]
    return [Path(folder).absolute() for folder in named]


def _compile(command: list[str], program: Path, failure: type[Exception]) -> None:
    import fcntl  # absent on Windows, where `cosim doctor` still imports this module

    program.parent.mkdir(parents=True, exist_ok=True)
    with program.with_name(f"{program.name}.lock").open("w") as lock, tempfile.TemporaryDirectory() as scratch:
        fcntl.flock(lock, fcntl.LOCK_EX)  # runs that start together wait for one compiler
        if program.exists():
            return
        log = Path(scratch) / "compiler.log"
        with files.whole(program) as draft:
            child = children.start(["sh", "-c", _WATCHED, "sh", *command, "-o", draft], log)
            try:
                status = child.wait()
            finally:
                children.stop(child)
            if status:
                raise failure(f"the ns-3 side did not compile:\n{shlex.join(command)}\n{children.last_output(log)}")
