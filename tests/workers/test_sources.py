"""A worker runs the code that the manifest describes, or none."""

import importlib
import os
import subprocess
import tempfile
from contextlib import closing

import pytest

import cosim
from cosim.plugins import Job
from cosim.settings.model import WorkerSettings
from cosim.workers.pool import Pool
from tests.engine.test_provenance import edit, importable, write
from tests.runs import COSIM

FILES = {
    "signing.py": "from cosim.plugins import Crypto, job\nclass Mine(Crypto):\n    @job\n    def ask(self):\n"
    "        import only_there\n        return only_there.ANSWER\n",
    "only_there.py": "ANSWER = 13",
    "signing-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: signing\nVersion: 1\n",
    "signing-1.dist-info/entry_points.txt": "[cosim.protocols]\nsigning = signing:Mine\n",
}


@pytest.fixture
def crypto(tmp_path):
    write(tmp_path / "ours", {name: text for name, text in FILES.items() if name.endswith(".py")})
    with importable(tmp_path / "ours"):
        yield importlib.import_module("signing").Mine


def test_a_module_that_is_edited_before_a_worker_imports_it_is_refused(crypto, tmp_path):
    with closing(Pool(WorkerSettings(count=1), crypto, b"", 0, tmp_path)) as pool:
        pool.wait_until_ready()
        edit(tmp_path / "ours" / "only_there.py", "ANSWER = 630")
        with pytest.raises(cosim.RunError, match=r"its only_there\.py is not the run's"):
            pool.run([Job("ask", ())])


@pytest.mark.parametrize("answer", [13, 63])
def test_a_remote_workers_copy_must_be_the_same_wherever_it_lies(crypto, tmp_path, answer):
    write(tmp_path / "theirs", FILES | {"only_there.py": f"ANSWER = {answer}"})
    env = os.environ | {"PYTHONPATH": str(tmp_path / "theirs")}
    with tempfile.TemporaryDirectory() as short:
        settings = WorkerSettings(count=0, remote=1, listen=f"ipc://{short}/w")
        with (
            subprocess.Popen([*COSIM, "worker", "--connect", settings.listen], env=env),
            closing(Pool(settings, crypto, b"", 0, tmp_path)) as pool,
        ):
            pool.wait_until_ready()
            if answer == 13:
                assert pool.run([Job("ask", ())]) == [13]
            else:
                with pytest.raises(cosim.RunError, match=r"its only_there\.py is not the run's"):
                    pool.run([Job("ask", ())])
