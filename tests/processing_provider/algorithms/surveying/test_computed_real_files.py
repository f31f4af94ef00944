"""Real instruments' files through the whole computation, beside the coordinates that they store."""

import numpy as np
import pytest

from support.outside import reference
from support.runs import close, run


def computed(name, **more):
    return run("computesurvey", str(reference(f"instruments/{name}")), **more)


def checked(found):
    return found["file_diff"][(np.array(found["role"]) == "new") & ~np.isnan(found["file_diff"])]


@pytest.mark.parametrize(
    ("name", "crs", "count", "millimetres"),
    [
        ("m5_a.m5", None, 19, 1.2),  # Readings and coordinates are rounded to 1 mm.
        ("m5_b.m5", None, 21, 1.2),
        ("gsi16_level.gsi", None, 59, 1.2),  # The rest are adjusted, and so differ a little.
        ("rw5_traverse.rw5", None, 18, 3),
        ("jobxml_rounds.jxl", None, 5, 6),
        ("rw5_vectors.rw5", "EPSG:2953", 8, 2),
        ("jobxml_vectors.jxl", "EPSG:2177", 20, 2),
    ],
)
def test_the_result_is_where_the_instrument_had_it(name, crs, count, millimetres):
    found = computed(name, STATIONS_CRS=crs)
    assert len(checked(found)) == count and checked(found).max() < millimetres
    if crs or "m5" in name:
        assert np.nanmax(np.abs(found["file_dh"])) < millimetres


@pytest.mark.parametrize(
    ("name", "points"),
    [
        ("gsi16_network.gsi", 22),
        ("gsi16_no_station.gsi", 343 - 23 + 1),  # 23 lines were transferred twice.
        ("nikon_dtm330.raw", 6),
        ("nikon_style_ruide.sdr", 77),
        ("sdr33_sokkia.sdr", 25),
    ],
)
def test_a_file_without_results_of_its_own_goes_through(name, points):
    found = computed(name)
    assert len(found.out) == points and np.isfinite(found["easting"]).all()


def test_stale_and_dummy_stations_are_named():
    found = computed("gsi16_stale_stations.gsi")
    close(found.out.xy[:, found["name"].index("8")], [999.9994, 1049.4655], 1e-9)
    assert found.warned("only repeat") and found.results["SIGMA0"] < 1.2
    found = computed("sdr33_dummy_stations.sdr")
    assert found.warned("computed again: “ST1”, “ST2”, “ST3”.") and found.results["SIGMA0"] < 1.2


def test_the_zenith_angle_of_a_backsight_does_not_lift_the_details():
    found = computed("gts7_topcon.gts7")
    rise = 2.165 * np.cos(np.radians(87 + 47 / 60))
    close(found["height"][found["name"].index("100")], 100 + rise, 1e-4)
