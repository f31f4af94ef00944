import pytest
from hypothesis import HealthCheck, settings
from lib.headless import import_package, start_qgis

from support.runs import CommandLine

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


@pytest.fixture(scope="session", autouse=True)
def plugin_in_qgis(qgis_app):
    start_qgis()


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    return CommandLine(tmp_path_factory.mktemp("profile"))
