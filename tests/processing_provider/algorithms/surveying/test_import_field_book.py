import os

import make_instrument_example as simulation
import numpy as np
import pytest

from support.instrument_files import SURVEYS, US_FOOT
from support.runs import EXAMPLES, close, example, refusal, run


@pytest.fixture
def saved(tmp_path):
    def save(*lines):
        (tmp_path / "job").write_text("\n".join([*lines, ""]), "utf-8")
        return str(tmp_path / "job")

    return save


@pytest.mark.parametrize("chosen", [False, True])
@pytest.mark.parametrize(("number", "format"), list(enumerate(SURVEYS, 1)))
def test_each_format_gives_the_usual_columns(saved, number, format, chosen):
    found = run(
        "importfieldbook", saved(*SURVEYS[format]), FORMAT=number * chosen, POINTS="memory:"
    )
    assert (found["from"], found["to"], found["code"]) == (["Süd"] * 2, ["B", "C"], [None] * 2)
    numbers = [found[name][1] for name in ("set", "direction", "zenith", "slope", "hi", "ht")]
    close(numbers, [1, 112.5, 94.5, 65.432, 1.55, 1.3], 1e-12)
    assert np.isnan([found[name] for name in ("hdist", "dh", "azimuth")]).all()
    points = found.table("POINTS")
    assert points.features[0].attributes()[:6] == ["Süd", "fixed", 2000, 1000, 50, 2]
    assert points.xy.tolist() == [[2000], [1000]] and not points.crs.isValid()
    assert found.said(format) and not found.log.warnings


def test_parameters_stand_in_for_a_header_and_the_log_names_them(saved):
    path = saved("MP,S,,10,20,30,", "ST,S,,,,5,0,0", "SS,A,4,100,50,10,9:00:00,x")
    choices = {"ANGLE_UNIT": 2, "LENGTH_UNIT": 2, "VERTICAL_ANGLE": 1, "COORDINATE_ORDER": 1}
    found = run("importfieldbook", path, POINTS="memory:", **choices)
    close([found[name][0] for name in ("direction", "zenith", "slope")], [45, 81, 30.48], 1e-12)
    close(found.table("POINTS").xy[:, 0], [3.048, 6.096], 1e-12)
    assert all(map(found.said, ("gon", "international feet", "horizon", "easting before")))
    assert not found.log.warnings


@pytest.mark.parametrize(
    "unused",
    [
        {"ANGLE_UNIT": 2},
        {"LENGTH_UNIT": 3},
        {"VERTICAL_ANGLE": 1},
        {"COORDINATE_ORDER": 1},
        {"POINTS_CRS": "EPSG:25832"},
        {"REFERENCE_ELLIPSOID": "bessel"},
    ],
)
def test_a_parameter_without_effect_is_warned_of(saved, unused):
    found = run("importfieldbook", saved(*SURVEYS["Carlson/TDS RW5"]), **unused)
    assert found.warned(f"({next(iter(unused))}) has no effect") and found["slope"][0] == 123.456


def test_points_are_in_the_unit_of_their_crs_whose_foot_the_file_means(saved):
    path = saved("MO,AD0,UN0,AU0", "SP,PN1,N 10000000,E 3000000,EL500", "SS,OP1,FP2,AZ5,HD1000")
    found = run("importfieldbook", path, POINTS="memory:", POINTS_CRS="EPSG:2277")
    points = found.table("POINTS")
    close([*points.xy[:, 0], points["easting"][0]], [3e6, 1e7, 3e6], 1e-8)
    close([points["height"][0], found["hdist"][0]], [500 * US_FOOT, 1000 * US_FOOT], 1e-10)
    assert points.crs.authid() == "EPSG:2277" and found.warned("NORTH to grid north")


@pytest.mark.parametrize("crs", [None, "EPSG:25832"])
def test_grid_coordinates_without_a_crs_are_warned_of(saved, crs):
    path = saved("MO,AD0,UN1,AU0", "SP,PN1,N 5708310,E 558120,EL200")
    found = run("importfieldbook", path, POINTS="memory:", POINTS_CRS=crs)
    assert found.warned("true to scale") == (crs is None)


def test_a_rejected_record_keeps_its_line_and_text(saved):
    found = run("importfieldbook", saved(*SURVEYS["Nikon RAW"], "", "QQ,1"))
    assert found.table("REJECTED").features[0].attributes()[:2] == [8, "QQ,1"]
    assert "unknown" in found.reasons[0] and found.warned("line 8") and len(found.out) == 2


def test_refusals(saved, tmp_path):
    assert "(INPUT), “gone.gsi”" in refusal("importfieldbook", str(tmp_path / "gone.gsi"))
    assert "none of these formats" in refusal("importfieldbook", example("observations"))
    job = saved(*SURVEYS["Leica GSI"])
    assert "must be projected" in refusal("importfieldbook", job, POINTS_CRS="EPSG:4326")
    assert "Line 1" in refusal("importfieldbook", job, FORMAT=5)


def test_the_example_is_what_its_script_writes():
    assert (EXAMPLES / "site_survey.gsi").read_bytes().split() == simulation.gsi_file().split()
    assert (
        EXAMPLES / "site_control.geojson"
    ).read_bytes().split() == simulation.control_file().split()


def test_a_huge_file_is_refused_unread(saved):
    path = saved(*SURVEYS["Leica GSI"])
    os.truncate(path, 100_000_001)
    assert "has 101 MB; the limit is 100 MB" in refusal("importfieldbook", path)
