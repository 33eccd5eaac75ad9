import gc
import importlib
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# One folder of compiled kernels for all the tests' processes, whatever their COSIM_CACHE, and for the next time.
os.environ.setdefault(
    "NUMBA_CACHE_DIR", os.environ.get("COSIM_CACHE") or str(Path(__file__).resolve().parents[1] / ".pytest_cache")
)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # idle threads would spin in every script that a test starts


def pytest_collection_modifyitems(items):
    """The longest test begins at once, while the other process compiles the kernels that all the rest wait for."""
    items.sort(key=lambda item: item.path.name != "test_installs.py")


@pytest.fixture(scope="session", autouse=True)
def spared_collector():
    """The imported modules and the collected tests last, so the cycle collector need not walk them again and again."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 2, 2)  # fewer young collections, while finished runs are still freed soon


@pytest.fixture(scope="session", autouse=True)
def plain_install():
    """The processes that tests start have no pandas, as after `pip install`. PyArrow would import it in each."""
    importlib.import_module("pandas")  # this process keeps it
    hiding = str(Path(__file__).with_name("without_pandas"))
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(hiding)  # which a sweep hands to its runs
        patch.setenv("PYTHONPATH", hiding, prepend=os.pathsep)
        yield


@pytest.fixture(scope="session")
def shared():
    """The folder of public scenarios and reference curves beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "scenarios").is_dir():
        pytest.skip("the public scenarios and reference curves are not in ../shared")
    return folder


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Keep the tests out of the user's cache, unless COSIM_CACHE names one."""
    base = tmp_path_factory.getbasetemp()
    os.environ.setdefault("COSIM_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"))
