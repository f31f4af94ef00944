"""Run by `qgis --code`: does what a new user does, and writes down what it sees.

GEODESY_TOUR names a folder that holds plugin.zip, and gets seen.json and the screenshots.
With GEODESY_TOUR_STOPS, a list of stops separated by spaces, it goes to those alone.
"""

import json
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

import pyplugin_installer
from qgis import utils
from qgis.PyQt.QtCore import QTimer

sys.path.insert(0, os.environ["GEODESY_TOUR_CODE"])
FOLDER = Path(os.environ["GEODESY_TOUR"])
STOPS = """
    arrival.installed arrival.examples arrival.searches runs.first_runs runs.models runs.batches
    forms.history forms.own_data forms.angles forms.lengths manual.help_buttons manual.pages
    arrival.reloading
"""
seen = {"faults": []}


def note_fault(*error, **_):
    seen["faults"].append("".join(traceback.format_exception(*error[:3])))


def main():
    sys.excepthook = utils.showException = note_fault
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "plugin.zip"))
    for stop in os.environ.get("GEODESY_TOUR_STOPS", STOPS).split():
        module, name = stop.split(".")
        print(stop, file=sys.__stderr__, flush=True)
        try:
            seen[name] = getattr(import_module(f"tour.{module}"), name)()
        except Exception:
            note_fault(*sys.exc_info())
        (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)  # QGIS would ask whether to save the project.


QTimer.singleShot(0, main)
