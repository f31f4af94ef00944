"""Lists in several zones."""

import numpy as np
import pytest

from support import outside
from support.jobs import XY
from support.outside import BESSEL, GRS80, WGS84
from support.runs import WGS, assert_reasons, close, layer, points, refusal, run

HAYFORD = (6378388.0, 1 / 297)
# latitude, longitude
SYDNEY, RIO, TROMSO, BERLIN = (-33.9, 151.2), (-22.9, -43.2), (69.6, 17.9), (52.5, 13.4)
SICILY, PATAGONIA, LAGOS = (37.5, 15.1), (-53.2, -70.9), (6.5, 3.4)


def utm_list(*rows, prefixed=False):
    """From (place, label); the zone is the label's number."""
    x, y = [], []
    for place, label in rows:
        zone = int("".join(filter(str.isdigit, str(label))))
        east, north, *_ = outside.transverse_mercator(WGS84, 6 * zone - 183, *place, 0.9996)
        x.append(float(north[0] + 1e7 * (place[0] < 0)))
        y.append(float(east[0] + 5e5 + prefixed * zone * 1e6))
    return {"x": x, "y": y, "zone": [label for _, label in rows]}


def read(columns, **more):
    more = {"GRID_CRS": "EPSG:32633", "ZONE_FIELD": "zone", **XY, **more}
    return run("fromgauss", layer(**columns), **more)


def lands(found, *places):
    close(np.transpose([found["latitude"], found["longitude"]]), places, 1e-10)


@pytest.mark.parametrize("prefixed", [False, True])
@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:32756", WGS])
def test_letters_tell_the_hemisphere(crs, prefixed):
    rows = (BERLIN, "33N"), (SYDNEY, "56H"), (TROMSO, "33 w"), (RIO, "23S"), (RIO, "UTM 23 South")
    found = read(utm_list(*rows, (LAGOS, "31N"), prefixed=prefixed), GRID_CRS=crs)
    lands(found, *(place for place, _ in rows), LAGOS)
    assert not found.log.warnings


@pytest.mark.parametrize(
    ("place", "other", "crs"),
    [
        ((SICILY, "33S"), (BERLIN, "33U"), "EPSG:32733"),
        ((PATAGONIA, "19S"), (BERLIN, "33N"), "EPSG:32633"),
        ((PATAGONIA, "19S"), (RIO, "23S"), "EPSG:32633"),
    ],
)
def test_the_other_rows_tell_what_s_means(place, other, crs):
    found = read(utm_list(place, other), GRID_CRS=crs)
    lands(found, place[0], other[0])
    assert not found.log.warnings


def test_rows_of_a_later_batch_tell_too():
    columns = utm_list((SICILY, "33S"), (BERLIN, "33U"))
    columns = {name: [values[0]] * 5000 + values[1:] for name, values in columns.items()}
    lands(read(columns, GRID_CRS="EPSG:32733"), *[SICILY] * 5000, BERLIN)


@pytest.mark.parametrize(
    ("rows", "crs"),
    [
        ([(SICILY, "33S")], "EPSG:32633"),
        ([(PATAGONIA, "19S")], "EPSG:32719"),
        ([(PATAGONIA, "19S"), (LAGOS, "31N")], "EPSG:32719"),
        ([(SICILY, "33S"), (BERLIN, "33N"), (SYDNEY, "56H")], "EPSG:32633"),
    ],
)
def test_else_the_crs_decides_with_a_warning(rows, crs):
    found = read(utm_list(*rows), GRID_CRS=crs)
    lands(found, *(place for place, _ in rows))
    assert found.warned("does not tell which")


def test_one_mistyped_northing_does_not_move_a_list_south():
    columns = utm_list(*[(SICILY, "33S")] * 30)
    columns["x"][0] += 1e6
    found = read(columns)
    close(found["latitude"][1:], SICILY[0], 1e-10)
    assert found.warned("does not tell which")


def test_bare_numbers_take_the_hemisphere_of_the_crs():
    found = read(utm_list((RIO, 23), ((-13, -38.5), 24)), GRID_CRS="EPSG:32723")
    lands(found, RIO, (-13, -38.5))
    assert not found.log.warnings


@pytest.mark.parametrize("field", ["zone", None])
@pytest.mark.parametrize("system", [{}, {"GRID_CRS": None, "REFERENCE_ELLIPSOID": "WGS 84"}])
def test_a_southern_list_does_not_go_north_unremarked(system, field):
    found = read(utm_list((RIO, 23), prefixed=True), ZONE_PREFIX=3, ZONE_FIELD=field, **system)
    assert found.warned("read in the northern hemisphere")
    assert found.warned("“zone” is not used") == (not field)


@pytest.mark.parametrize(
    ("crs", "place", "zone"), [("EPSG:7844", SYDNEY, 56), ("EPSG:4258", BERLIN, 33)]
)
def test_a_datum_of_one_hemisphere_tells_it(crs, place, zone):
    found = read(utm_list((place, zone)), GRID_CRS=crs)
    close([found["latitude"][0], found["longitude"][0]], place, 1e-8)  # GRS 80 for WGS 84
    assert not found.log.warnings


def test_gauss_krueger_zones_do_not_go_to_alaska_unremarked():
    east, north, *_ = outside.transverse_mercator(BESSEL, 12, *BERLIN)
    columns = {"x": north, "y": east + 4_500_000, "zone": [4]}
    assert read(columns, GRID_CRS="EPSG:4314").warned("Check the kind of zones in ZONE_PREFIX")
    found = read(columns, GRID_CRS="EPSG:4314", ZONE_PREFIX=1)
    lands(found, BERLIN)
    assert not found.log.warnings


def test_rows_that_contradict_themselves():
    columns = utm_list(*[(BERLIN, "33U")] * 7)
    columns["zone"][1:6] = "33K", "61U", "33UVU", None, "33I"
    columns["x"][6], columns["y"][6] = columns["y"][6], columns["x"][6]
    reasons = "contradicts the letter", "no zone “61U”", "no value", "swapped"
    assert_reasons(read(columns), *reasons, *["not a zone such as"] * 2)


def test_control_points_need_no_zone_column():
    places = np.array([(-34, 149.9), (-34.1, 150.1), (-33.9, 150.05), (-33.8, 149.8)])
    columns = utm_list(*zip(places, ["55H", "56H", "55H", "55H"]))
    control = points(*places.T[::-1], WGS, x=columns["x"], y=columns["y"])
    found = read(columns, CONTROL=control, CONTROL_NORTHING="x", CONTROL_EASTING="y")
    assert found.results["RMS"] < 1e-4
    close(found.out.xy, places.T[::-1], 1e-9)


# CRS, ZONE_PREFIX, ellipsoid, scale, latitudes of points and origin, meridians by false easting
FAMILIES = [
    ("EPSG:2178", 1, GRS80, 0.999923, (52, 0), {5.5e6: 15, 6.5e6: 18, 8.5e6: 24}),
    ("EPSG:31276", 1, BESSEL, 0.9999, (44, 0), {5.5e6: 15, 7.5e6: 21}),
    ("EPSG:22185", 1, WGS84, 1, (-35, -90), {1.5e6: -72, 4.5e6: -63, 6.5e6: -57}),
    ("EPSG:2393", 1, HAYFORD, 1, (62, 0), {1.5e6: 21, 4.5e6: 30, 5.5e6: 33}),
    ("EPSG:3386", 1, HAYFORD, 1, (62, 0), {0.5e6: 18, 2.5e6: 24}),
    ("EPSG:3879", 1, GRS80, 1, (62, 0), {21.5e6: 21, 25.5e6: 25, 29.5e6: 29}),
    ("EPSG:3003", 2, HAYFORD, 0.9996, (42, 0), {1.5e6: 9, 2.52e6: 15}),
]


@pytest.mark.parametrize("by_field", [False, True])
@pytest.mark.parametrize(("crs", "kind", "ellipsoid", "scale", "latitudes", "zones"), FAMILIES)
def test_national_families(crs, kind, ellipsoid, scale, latitudes, zones, by_field):
    east, north, *_ = outside.transverse_mercator(ellipsoid, 0, latitudes, [0.4, 0], scale)
    false = np.array(list(zones))
    columns = {"x": [north[0] - north[1]] * len(false), "y": east[0] + false}
    if by_field:
        columns.update(y=columns["y"] % 1e6, zone=false // 1e6)
        found = read(columns, GRID_CRS=crs)
    else:
        found = read(columns, GRID_CRS=crs, ZONE_PREFIX=kind, ZONE_FIELD=None)
    lands(found, *((latitudes[0], meridian + 0.4) for meridian in zones.values()))


def test_a_polish_point_of_the_next_zone():
    table, more = layer(x=[5_800_000], y=[6_427_000]), {"GRID_CRS": "EPSG:2178", **XY}
    close(run("fromgauss", table, ZONE_PREFIX=1, **more)["longitude"], 16.929, 5e-4)
    assert "Set ZONE_PREFIX" in refusal("fromgauss", table, **more)
    assert "contradicts the grid" in refusal("fromgauss", table, ZONE_PREFIX=2, **more)


def test_a_grid_that_does_not_tell_its_numbering():
    table, more = layer(x=[5e6], y=[5e5], zone=[7]), {"ZONE_FIELD": "zone", **XY}
    grid = "PROJ:+proj=tmerc +lon_0=21 +x_0=500000 +ellps=krass"
    assert "ZONE_PREFIX" in refusal("fromgauss", table, GRID_CRS=grid, **more)
    close(run("fromgauss", table, GRID_CRS=grid, ZONE_PREFIX=2, **more)["longitude"], 39, 1e-12)
