import gc
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from lib.build_zip import build_zip
from lib.headless import import_package, start_qgis
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip

from support.postgis import running_server
from support.runs import WORST, CommandLine

import_package()
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Started late, one of these would leave the other cores idle at the end.
LONGEST_FIRST = [
    "test_running.py",
    "test_docs.py",
    "test_window.py",
    "test_own_project.py",
    "test_postgis.py",
    "test_files.py",
    "test_models.py",
    "test_destinations.py",
]


def pytest_addoption(parser):
    parser.addoption("--errors", action="store_true", help="print the worst error of each check")
    parser.addoption("--seeds", default="0:80", help="FIRST:STOP, of the simulated field jobs")


def pytest_configure(config):
    # pytest-xdist would start with the files that have the most tests, however quick.
    config.option.loadscopereorder = False


def pytest_collection_modifyitems(items):
    rank = {name: place for place, name in enumerate(LONGEST_FIRST)}
    items.sort(key=lambda item: rank.get(item.path.name, len(rank)))


def pytest_sessionfinish(session):
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput["worst"] = [(at, float(worst)) for at, worst in WORST.items()]


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    """Gathers the errors that a worker of pytest-xdist has met. One that crashed hands in none."""
    for place, worst in getattr(node, "workeroutput", {}).get("worst", []):
        WORST[place] = max(WORST.get(place, 0), worst)


def pytest_terminal_summary(terminalreporter, config):
    if config.getoption("--errors"):
        for (file, line, test, allowed), worst in sorted(WORST.items()):
            terminalreporter.line(f"{Path(file).name}:{line} {test}: {worst:.2g} of {allowed:.2g}")


@pytest.fixture(scope="session", autouse=True)
def plugin_in_qgis(qgis_app):
    start_qgis()
    gc.collect()
    gc.freeze()  # So that each later collection need not walk through QGIS and all the tests.
    yield
    gc.unfreeze()
    # A layer that outlives QGIS crashes it. QGIS never frees the error of a Python algorithm, nor
    # the locals of the test that met it.
    for each in gc.get_objects():
        is_layer = type(each) in (QgsVectorLayer, QgsRasterLayer)
        if is_layer and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)
    gc.collect()


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    return CommandLine(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def postgis_server():
    with running_server() as server:
        yield server


@pytest.fixture
def postgis(postgis_server):
    """The server, with no tables left from another test."""
    for table in postgis_server.tables():
        quoted = table.replace('"', '""')
        postgis_server.sql(f'DROP TABLE IF EXISTS "{quoted}" CASCADE')
    return postgis_server
