import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

_SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[PythonPlugins]
processing=true
"""


@pytest.fixture(scope="session")
def tour(archive):
    """Starts a QGIS with `--lang de` in a folder, and returns what the tour has seen there."""

    def start(folder, settings="", stops=""):
        shutil.copy(archive, folder / "plugin.zip")
        (folder / "settings.ini").write_text(settings + _SETTINGS)
        homes = ("GEODESY_TOUR", "HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")
        environment = {**os.environ, **dict.fromkeys(homes, str(folder)), "QT_QPA_PLATFORM": "xcb"}
        environment["GEODESY_TOUR_CODE"] = str(Path(__file__).parent)
        if stops:
            environment["GEODESY_TOUR_STOPS"] = stops
        environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
        command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", "900", "qgis"]
        command += ["--nologo", "--noversioncheck", "--lang", "de", "--profiles-path", folder]
        command += ["--globalsettingsfile", folder / "settings.ini"]
        command += ["--code", Path(__file__).with_name("window_tour.py")]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        found = json.loads((folder / "seen.json").read_text())
        assert not found["faults"], found["faults"][0]
        return found

    return start
