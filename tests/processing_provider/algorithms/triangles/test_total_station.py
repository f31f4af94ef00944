"""Reductions of what a total station records, in any conformal grid."""

import numpy as np
import pytest

from support import outside
from support.conformal_grids import GRIDS, scattered
from support.outside import turn
from support.runs import assert_reasons, close, layer, point, points, refusal, run

SET_UPS = {"INSTRUMENT_HEIGHT_FIELD": "hi", "TARGET_HEIGHT_FIELD": "ht"}
BOOK = {
    "from": ["A", "B"],
    "to": ["B", "A"],
    "hz": [79.2615, 279.2615],
    "zenith": [88.1340, 112.2310],
    "slope": [154.0639, 154.2333],
    "hi": [1.55, 1.6],
    "ht": [0.1, 2.15],
}


def job(book=BOOK, heights=(300, 330), **more):
    marks = [point(500_000, 5_500_000, heights[0]), point(500_150, 5_500_020, heights[1])]
    return {
        "STATIONS": layer(marks, "EPSG:25832", name=["A", "B"]),
        "OBSERVATIONS": layer(**book),
        "DIRECTION_FIELD": "hz",
        "DISTANCE_FIELD": "slope",
        "ANGLE_FORMAT": 1,
        **more,
    }


def reduced(*arguments, **more):
    return run("reduceobservations", **job(*arguments, **more))


def test_heights_of_instrument_and_target():
    found = reduced(**SET_UPS)
    close(found["grid_dist"], np.hypot(150, 20), 2e-4)
    assert not found.warned("Reciprocal") and "trig_dh" not in found.out.fields


def test_zenith_angles_in_either_face():
    found = reduced({**BOOK, "zenith": [88.1340, 400 - 112.2310]}, ZENITH_FIELD="zenith", **SET_UPS)
    close(found["grid_dist"], np.hypot(150, 20), 5e-4)
    # The book was simulated on a flat Earth without air.
    close(found["trig_dh"] - (1 - 0.13) * 151.4**2 / (2 * 6.39e6), [30, -30], 2e-4)
    assert not found.log.warnings


def test_unused_columns_and_reciprocal_distances_warn():
    found = reduced()
    close(found["grid_dist"], [151.047, 151.220], 5e-4)
    assert found.warned("by up to 0.173 m in: “A → B”")
    assert all(found.warned(f"“{name}” is not used") for name in ("hi", "ht", "zenith"))


def test_a_zenith_angle_needs_no_good_height_of_the_target():
    found = reduced(heights=(300, 500), ZENITH_FIELD="zenith", **SET_UPS)
    close(found["grid_dist"][0], np.hypot(150, 20), 5e-4)
    assert found.warned("contradict the stations' heights by up to 170.0")


def test_blank_cells():
    book = {name: [values[0]] * 3 for name, values in BOOK.items()}
    book.update(hi=[1.55, None, None], zenith=[None, 88.1340, 400.5])
    found = reduced(book, ZENITH_FIELD="zenith", **SET_UPS)
    close(found["grid_dist"], np.hypot(150, 20), 5e-4)
    assert np.isnan(found["trig_dh"]).tolist() == [True, False]
    assert_reasons(found, "zenith angle must")
    assert reduced({**BOOK, "ht": [None, 2.15]}, **SET_UPS).warned("“ht” is blank")


def test_parameters_without_effect_warn():
    assert reduced(REFRACTION=0.2).warned("(REFRACTION) has no effect")
    assert reduced(ZENITH_FIELD="zenith", DISTANCE_FIELD=None).warned(
        "(ZENITH_FIELD) has no effect"
    )


def test_a_grid_that_is_not_conformal_is_refused():
    assert "is not conformal" in refusal("reduceobservations", **job(GRID_CRS="EPSG:3857"))


@pytest.mark.parametrize("with_zenith", [False, True])
@pytest.mark.parametrize("crs", GRIDS)
def test_sights_in_space_come_back_as_chords(crs, with_zenith):
    geographic, ellipsoid, project, area = GRIDS[crs]
    count, random, refraction = 30, np.random.default_rng(6), 0.2
    start, distance = scattered(area, count), 10 ** random.uniform(2, 4.5, count)
    azimuth = random.uniform(0, 360, count)
    end = outside.direct(ellipsoid, *start, azimuth, distance)[:2]
    low, (hi, ht) = random.uniform(0, 3000, count), random.uniform(0, 3, (2, count))
    high = low + random.uniform(-1, 1, count) * np.minimum(distance, 2000)

    sight = outside.cartesian(ellipsoid, *end, high + ht) - outside.cartesian(
        ellipsoid, *start, low + hi
    )
    (sin_lat, sin_lon), (cos_lat, cos_lon) = np.sin(np.radians(start)), np.cos(np.radians(start))
    outward = sight[:, 0] * cos_lon + sight[:, 1] * sin_lon
    up = outward * cos_lat + sight[:, 2] * sin_lat
    level = (
        sight[:, 2] * cos_lat
        - outward * sin_lat
        + 1j * (sight[:, 1] * cos_lon - sight[:, 0] * sin_lon)
    )
    # The ray's curvature is the coefficient times that of the ellipsoid beneath it.
    foot = outside.direct(ellipsoid, *start, azimuth, 1000)[:2]
    drop = outside.cartesian(ellipsoid, *start, 0) - outside.cartesian(ellipsoid, *foot, 0)
    normal = np.stack([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat], axis=-1)
    curvature = 2 * (drop * normal).sum(axis=-1) / 1000**2
    zenith = np.arctan2(abs(level), up) - refraction * curvature * abs(level) / 2

    names = np.arange(2 * count)
    book = {"from": names[:count], "to": names[count:], "hz": np.angle(level, deg=True) % 360}
    book.update(slope=np.linalg.norm(sight, axis=-1), zenith=np.degrees(zenith), hi=hi, ht=ht)
    lat, lon = np.hstack([start, end])
    found = run(
        "reduceobservations",
        STATIONS=points(lon, lat, geographic, name=names, height=np.append(low, high)),
        OBSERVATIONS=layer(**book),
        **{"DIRECTION_FIELD": "hz", "DISTANCE_FIELD": "slope", "HEIGHT_FIELD": "height", **SET_UPS},
        **({"ZENITH_FIELD": "zenith", "REFRACTION": refraction} if with_zenith else {}),
        GRID_CRS=crs,
    )
    (first, convergence, _), (second, *_) = project(*start), project(*end)
    close([found["ell_dist"], found["grid_dist"]], [distance, abs(second - first)], 2e-5)
    bearing = np.angle(second - first, deg=True)
    close(turn(found["dir_grid"] - convergence - bearing) * 3600, 0, 1e-3)
    if with_zenith:
        close(found["trig_dh"], high - low, 1e-4)


def test_a_title_may_name_the_unit(tmp_path):
    path, foot = tmp_path / "book.csv", 0.3048
    path.write_text(
        f"from,to,hz,slope [ift],hi [ift],ht [cm]\nA,B,79.2615,{154.0639 / foot},{1.55 / foot},10\n"
    )
    close(reduced(OBSERVATIONS=str(path), **SET_UPS)["grid_dist"], np.hypot(150, 20), 2e-4)


def test_directions_that_are_not_chosen_are_not_dropped_silently():
    assert reduced(DIRECTION_FIELD=None).warned("“hz” is not used")


@pytest.mark.parametrize("algorithm", ["networkclosures", "trianglechain"])
def test_sets_that_are_not_chosen_are_not_merged_silently(algorithm):
    marks = [point(500_000, 5_500_000), point(500_100, 5_500_000), point(500_000, 5_500_100)]
    book = {"from": list("AABBCC"), "to": list("BCACAB"), "hz": [90, 0, 270, 315, 180, 135]}
    given = {
        "STATIONS": layer(marks, "EPSG:25832", name=list("ABC")),
        "OBSERVATIONS": layer(**book, set=[1] * 6),
    }
    assert run(algorithm, **given).warned("“set” is not used")
    assert not run(algorithm, **given, SET_FIELD="set").warned("is not used")
