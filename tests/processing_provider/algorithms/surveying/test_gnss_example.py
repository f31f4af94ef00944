"""The simulated example of vectors, a traverse and a geoid, against the marks it was made from."""

import shutil

import numpy as np
from lib.headless import ROOT
from make_instrument_example import TRUTH

from support.runs import close, run

FILES = {
    "STATIONS": "control.csv",
    "OBSERVATIONS": "traverse.csv",
    "VECTORS": "vectors.csv",
    "GEOID": "geoid.gtx",
}


def errors_in_standard_deviations(folder, **changes):
    # QGIS leaves a file of statistics beside a raster.
    shutil.copytree(ROOT / "examples/gnss", folder, dirs_exist_ok=True)
    given = {key: str(folder / name) for key, name in FILES.items()}
    found = run("adjustnetwork", **{**given, "STATIONS_CRS": "EPSG:25832", **changes})
    truth = np.array([TRUTH[name] for name in found["name"]]).T
    errors = 1000 * ([found[c] for c in ("easting", "northing", "height")] - truth)
    return found, errors[:, 1:] / [found[c][1:] for c in ("sd_east", "sd_north", "sd_height")]


def test_the_example_gives_its_marks_back(tmp_path):
    found, errors = errors_in_standard_deviations(tmp_path, DEFLECTION=True)
    close(errors, 0, 3)
    assert errors.shape == (3, 6) and found.results["GLOBAL_TEST"] == 1 and not found.log.warnings


def test_the_example_needs_its_geoid(tmp_path):
    _, errors = errors_in_standard_deviations(tmp_path, GEOID=None)
    assert np.abs(errors[2]).max() > 4
