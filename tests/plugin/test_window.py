"""The zip in a real QGIS window, set to German. Screenshots stay in pytest's `window` folder."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from support.jobs import JOBS, NETWORK_FIELDS
from support.runs import EXAMPLES

SETTINGS = """
[locale]
overrideFlag=true
userLocale=de
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[PythonPlugins]
processing=true
"""


@pytest.fixture(scope="module")
def seen(archive, tmp_path_factory):
    folder = tmp_path_factory.mktemp("window")
    shutil.copy(archive, folder / "plugin.zip")
    (folder / "settings.ini").write_text(SETTINGS)
    homes = ("GEODESY_TOUR", "HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")
    environment = {**os.environ, **dict.fromkeys(homes, str(folder)), "QT_QPA_PLATFORM": "xcb"}
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", "600", "qgis"]
    command += ["--nologo", "--noversioncheck", "--lang", "de", "--profiles-path", folder]
    command += ["--globalsettingsfile", folder / "settings.ini"]
    command += ["--code", Path(__file__).with_name("window_tour.py")]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    found = json.loads((folder / "seen.json").read_text())
    assert not found["faults"], found["faults"][0]
    return found


def test_it_installs_unloads_and_reloads(seen):
    assert seen["installed"] == seen["reloaded"] == [len(JOBS), 1]  # algorithms, menu entries
    assert seen["unloaded"] == [0, 0]


def test_the_example_project_has_all_examples_and_models(seen):
    assert set(seen["examples"]) == {p.stem for p in EXAMPLES.iterdir() if p.suffix != ".md"}
    assert all(count > 0 for count in seen["examples"].values())
    assert len(seen["models"]) == 3


def test_every_dialog_opens_with_the_usual_fields(seen):
    assert set(seen["dialogs"]) == set(JOBS)
    assert seen["dialogs"]["networkclosures"] == NETWORK_FIELDS


@pytest.mark.parametrize(
    ("layer", "features", "legend", "labelled"),
    [
        ("Dreiecksschlüsse", 32, ["in Ordnung", "beanstandet"], True),
        ("Verdächtige Seiten", 1, ["eindeutig", "eine von mehreren"], True),
        ("Normalschnitte", 9, ["geodätische Linie", "Hinschnitt", "Gegenschnitt"], False),
        ("Restklaffungen", 8, ["zur Einpassung verwendet", "Ausreißer, in eigenem Maßstab"], True),
        ("Geprüfte Dreiecke", 1, ["in Ordnung", "beanstandet"], True),
    ],
)
def test_results_load_styled(seen, layer, features, legend, labelled):
    assert seen["results"][layer] == {"features": features, "legend": legend, "labelled": labelled}
