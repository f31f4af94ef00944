"""Lines are laid through a chosen point by GeodSolve, so that point is the expected crossing."""

import math

import numpy as np
import pytest

from classical_geodesy.core.proximity import intersections
from classical_geodesy.processing_provider.algorithms.geodesics import geodesic_intersections
from support import outside
from support.outside import BESSEL, MARS, WGS84, turn
from support.runs import (
    DHDN,
    MARS_CRS,
    WGS,
    assert_reasons,
    close,
    layer,
    line,
    polygon,
    refusal,
    run,
)

DEGREE = WGS84[0] * math.pi / 180  # of the equator


def through(ellipsoid, latitude, longitude, azimuth, *distances):
    """A line for each point, with vertices at these signed distances from it."""
    ends = [outside.direct(ellipsoid, latitude, longitude, azimuth, each) for each in distances]
    return [line(*path) for path in np.array(ends)[:, 1::-1].transpose(2, 0, 1)]


def meet(ours, theirs=None, crs=WGS):
    more = {"INTERSECT": layer(theirs, crs, k=range(len(theirs)))} if theirs else {}
    return run("geodesicintersections", layer(ours, crs, k=range(len(ours))), **more)


def assert_meetings(found, *expected):
    """Each is (meeting, longitude, latitude)."""
    assert found["meeting"] == [each[0] for each in expected]
    close(turn(found.out.xy.T - [each[1:] for each in expected]), 0, 1e-11)


@pytest.mark.parametrize(
    ("ellipsoid", "crs", "length"),
    [(WGS84, WGS, 1e7), (BESSEL, DHDN, 2e5), (BESSEL, DHDN, 30), (MARS, MARS_CRS, 5e6)],
)
def test_crossings_all_over_the_globe(ellipsoid, crs, length):
    random, count = np.random.default_rng(1), 48
    latitude, longitude = random.uniform((-90, -180), (90, 180), (count, 2)).T
    latitude[:6], longitude[6:12] = (90, -90, 90, -90, 89.999_999, 0), 180
    azimuth, angle = random.uniform((0, 10), (360, 170), (count, 2)).T
    angle[::2] = 10
    other = azimuth + angle * random.choice([-1, 1], count)
    before_a, before_b = random.uniform(0.01, 0.99, (2, count)) * length
    found = meet(
        through(ellipsoid, latitude, longitude, azimuth, -before_a, length - before_a),
        through(ellipsoid, latitude, longitude, other, -before_b, length - before_b),
        crs,
    )
    own = found["k"] == found["to_k"]
    assert found["k"][own].tolist() == list(range(count))
    assert set(np.array(found["meeting"])[own]) == {"crossing"}
    x, y = found.out.xy[:, own]
    close(outside.inverse(ellipsoid, latitude, longitude, y, x)[2], 0, 1e-6)
    close([found["chainage_a"][own], found["chainage_b"][own]], [before_a, before_b], 1e-6)
    close(found["angle"][own], angle, 1e-7)
    close(turn(found["azimuth_a"][own] - azimuth)[6:], 0, 1e-7)
    close(turn(found["azimuth_b"][own] - other)[6:], 0, 1e-7)


def test_the_example_of_the_help():
    found = meet([line((170, -10), (-170, 10))], [line((175, 0), (-175, 0))])
    assert_meetings(found, ("crossing", 180, 0))
    close([found["chainage_a"], found["chainage_b"]], [[1_565_109.099], [5 * DEGREE]], 5e-4)
    close(found["angle"], 45.25, 5e-3)


def test_meridians_cross_at_the_pole():
    found = meet([line((20, 45), (-160, 45))], [line((50, 80), (-130, 30))])
    close([found.out.xy[1], found["angle"]], [[90], [30]], 1e-11)
    arcs = outside.inverse(WGS84, [45, 80], 0, 90, 0)[2]
    close([*found["chainage_a"], *found["chainage_b"]], arcs, 1e-7)
    assert found["meeting"] == ["crossing"]


def sphere_crossings(paths):
    """Of all pairs of edges, by the vectors of their great circles: (path, later path, point)."""
    x, y = np.radians(paths).transpose(2, 0, 1)
    vertex = np.stack([np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)], -1)
    start, end = vertex[:, :-1].reshape(-1, 3), vertex[:, 1:].reshape(-1, 3)
    path, pole = np.repeat(np.arange(len(paths)), x.shape[1] - 1), np.cross(start, end - start)
    astride = (pole @ start.T) * (pole @ end.T) < 0
    i, j = np.nonzero(np.triu(astride & astride.T))
    point = np.cross(pole[i], pole[j])
    point *= np.sign(np.sum(point * (start + end)[i], -1))[:, None]
    real = (np.sum(point * (start + end)[j], -1) > 0) & ((j > i + 1) | (path[i] != path[j]))
    return path[i[real]], path[j[real]], point[real]


@pytest.mark.parametrize(("spread", "step"), [(0.02, 0.002), (30, 4)])
def test_a_layer_with_itself_has_every_crossing_once(spread, step):
    random = np.random.default_rng(2)
    paths = random.uniform(-spread, spread, (60, 1, 2)) + np.array([180, 10])
    paths = paths + random.normal(0, step, (60, 21, 2)).cumsum(axis=1) * [1, 0.6]
    paths[..., 0] = turn(paths[..., 0])
    found = meet([line(*path) for path in paths], crs="PROJ:+proj=longlat +R=6371000 +no_defs")
    first, second, point = sphere_crossings(paths)
    assert (first == second).sum() > 50 and (first < second).sum() > 200
    expected = sorted(zip(first, second, np.degrees(np.arctan2(point[:, 1], point[:, 0]))))
    close(sorted(zip(found["k"], found["to_k"], found.out.xy[0])), expected, 1e-9)
    own = found["k"] == found["to_k"]
    assert (found["chainage_a"][own] < found["chainage_b"][own]).all()


def test_long_tracks_side_by_side_are_all_found():
    """They leave the equator at right angles to a meridian, which is the second layer."""
    latitude = np.linspace(44, 44.01, 300)
    tracks = through(WGS84, latitude, 7, 90, -9e5, 7e5)
    assert len(meet(tracks).out) == 0
    found = meet([line((7, 44.000_99), (7, 44.009_01))], tracks)
    crossed = (latitude > 44.000_99) & (latitude < 44.009_01)
    assert found["to_k"].tolist() == np.flatnonzero(crossed).tolist()
    close(found["chainage_b"], 9e5, 1e-6)


EQUATOR = line((0, 0), (1, 0), (2, 0))


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (line((1, -1), (1, 1)), [("crossing", 1, 0)]),
        (line((1, -1), (1, 0), (1, 0), (3, 1)), [("crossing", 1, 0)]),
        (line((0, -1), (0.5, 0), (0, 1)), [("crossing", 0.5, 0)]),
        (line((0, 1), (1, 0), (2, 1)), [("touch", 1, 0)]),
        (line((0, -1), (0.5, 0), (1, -1)), [("touch", 0.5, 0)]),
        (line((0.5, 1), (0.5, 0)), [("touch", 0.5, 0)]),
        (line((0.5, 0), (0.5, 1)), [("touch", 0.5, 0)]),
        (line((0.5, 1), (0.5, 5e-12)), [("touch", 0.5, 0)]),  # 0.6 µm short
        (line((0.5, 1), (0.5, -2e-11)), [("crossing", 0.5, 0)]),  # 2 µm over
        (line((2, 0), (3, 0)), [("touch", 2, 0)]),
        (line((2, -1), (2, 1)), [("touch", 2, 0)]),
        (line((0.5, 0), (7, 0)), [("overlap", 0.5, 0), ("overlap", 2, 0)]),
        (line((0, 1), (0.2, 0), (1.5, 0), (2, -1)), [("overlap", 0.2, 0), ("overlap", 1.5, 0)]),
        (EQUATOR, [("overlap", 0, 0), ("overlap", 2, 0)]),
        (polygon([(1, 0), (1.5, 1), (0.5, 1)]), [("touch", 1, 0)]),
        (polygon([(1, 0), (1, 1), (0.5, 0)]), [("overlap", 0.5, 0), ("overlap", 1, 0)]),
    ],
)
def test_vertices_ends_and_overlaps(other, expected):
    found = meet([EQUATOR], [other])
    assert_meetings(found, *expected)
    close(found["chainage_a"], [each[1] * DEGREE for each in expected], 1e-7)
    swapped = meet([other], [EQUATOR])
    assert swapped["meeting"] == found["meeting"]
    close(sorted(swapped["chainage_b"]), found["chainage_a"], 1e-7)
    close(sorted(swapped["chainage_a"]), sorted(found["chainage_b"]), 1e-7)


@pytest.mark.parametrize("other", [line((0.5, 1), (0.5, 2e-11)), line((2.000_001, 0), (3, 0))])
def test_a_near_miss_is_no_meeting(other):
    found = meet([EQUATOR], [other])
    assert len(found.out) == 0 and found.said("lines meet: 0")


def test_a_crossing_on_a_corner_is_judged_by_both_its_edges():
    corner = line((-1, 1), (0, 0), (1, 1))
    others = [line((-1, 0.5), (0, 0), (1, 0.5)), line((-1, 0.5), (0, 0), (0.5, 1))]
    found = meet([corner], others)
    assert found["meeting"] == ["touch", "crossing"]
    close(found["azimuth_a"], outside.inverse(WGS84, 0, 0, 1, 1)[0][0], 1e-9)


@pytest.mark.parametrize(
    ("vertices", "angle", "chainage_b"),
    [((-1e6, 2e5, 8e6), 0, [0, 7e6]), ((8e6, -1e6), 180, [9e6, 2e6])],
)
def test_geodesics_that_overlap_for_7000_km(vertices, angle, chainage_b):
    ours = through(WGS84, 41, 150, 52, -4e6, 3e6, 6e6)
    found = meet(ours, through(WGS84, 41, 150, 52, *vertices))
    assert found["meeting"] == ["overlap"] * 2 and not found.log.warnings
    close([found["chainage_a"], found["chainage_b"]], [[3e6, 1e7], chainage_b], 1e-6)
    close(found["angle"], angle, 1e-12)
    close(found["azimuth_a"], outside.direct(WGS84, 41, 150, 52, [-1e6, 6e6])[2], 1e-9)


def test_neighbours_share_a_border_and_twins_their_whole_rim():
    west, east = polygon([(0, 0), (1, 0), (1, 1), (0, 1)]), polygon([(1, 0), (2, 0), (1, 1)])
    found = meet([west, east])
    assert_meetings(found, ("overlap", 1, 0), ("overlap", 1, 1))
    close([found["angle"], found["azimuth_a"]], [[180, 180], [0, 0]], 1e-12)
    assert_meetings(meet([west, west]), ("overlap", 0, 0))


def test_a_line_that_turns_back_on_itself():
    found = meet([line((0, 0), (9, 0), (4, 0))])
    assert_meetings(found, ("overlap", 4, 0), ("overlap", 9, 0))
    close(found["chainage_b"], [14 * DEGREE, 9 * DEGREE], 1e-7)
    crossed_twice = meet([line((0, 0), (9, 0), (4, 0))], [line((5, -1), (5, 1))])
    close(crossed_twice["chainage_a"], [5 * DEGREE, 13 * DEGREE], 1e-7)


def test_parts_that_join_are_one_line_and_gaps_do_not_count():
    ours = "MultiLineString((178 0,180 0),(-180 0,-179 0),(-170 0,-169 0))"
    found = meet([ours], [line((x, -1), (x, 1)) for x in (180, -179, -175, -169.5)])
    assert_meetings(found, ("crossing", 180, 0), ("touch", -179, 0), ("crossing", -169.5, 0))
    close(found["chainage_a"], np.array([2, 3, 3.5]) * DEGREE, 1e-7)
    assert len(meet([ours]).out) == 0


def test_a_drawn_geodesic_overlaps_its_original():
    source = layer([line((139.74, 35.65), (-118.24, 34.05))], WGS)
    drawn = run("geodesicdensify", source).out.layer
    found = run("geodesicintersections", source, INTERSECT=drawn)
    assert_meetings(found, ("overlap", 139.74, 35.65), ("overlap", -118.24, 34.05))


@pytest.mark.parametrize(("angle", "warnings"), [(0.009, 1), (179.991, 1), (0.011, 0)])
def test_a_very_flat_crossing_gets_a_warning(angle, warnings):
    found = meet(*(through(WGS84, 48, 9, 33 + each, -5e4, 7e4) for each in (0, angle)))
    assert found.warned("Crossings at less than 0.01°: 1.") == warnings
    close(found["chainage_a"], 5e4, 1e-4)


def test_a_second_layer_in_feet_and_the_heights_of_the_first():
    import processing

    latitude, longitude, _ = outside.direct(WGS84, 40.7, -73.5, 20, [-1000, 3000])
    ends, theirs = zip(longitude, latitude, (10, 50)), through(WGS84, 40.7, -73.5, 100, -1000, 3000)
    given = {"INPUT": layer(theirs, "EPSG:4269", name=["b"]), "TARGET_CRS": "EPSG:2263"}
    in_feet = processing.run("native:reprojectlayer", {**given, "OUTPUT": "memory:"})["OUTPUT"]
    source = layer([line(*ends)], "EPSG:4269", name=["a"])
    found = run("geodesicintersections", source, INTERSECT=in_feet)
    assert (found["name"], found["to_name"]) == (["a"], ["b"])
    close(found.out.vertices()[0, :3], [-73.5, 40.7, 20], 1e-8)
    close(found["chainage_b"], 1000, 1e-6)


def test_a_second_layer_on_another_datum_is_shifted():
    import processing

    ours, theirs = (through(BESSEL, 48.5, 9, each, -1000, 3000) for each in (20, 100))
    given = {"INPUT": layer(theirs, DHDN), "TARGET_CRS": WGS, "OUTPUT": "memory:"}
    shifted = processing.run("native:reprojectlayer", given)["OUTPUT"]
    found = run("geodesicintersections", layer(ours, DHDN), INTERSECT=shifted)
    close([found["chainage_a"], found["chainage_b"]], 1000, 0.01)  # unshifted: 100 m off


def test_lines_without_length_are_rejected_in_both_layers():
    dot = line((1, 0), (1, 0))
    found = meet([dot, EQUATOR], [None, dot, line((1, -1), (1, 1))])
    assert_reasons(found, "no length", "no length", "no geometry")
    assert (found["k"].tolist(), found["to_k"].tolist()) == ([1], [2])
    source = layer([EQUATOR], WGS)
    assert "Every feature" in refusal("geodesicintersections", source, INTERSECT=layer([dot], WGS))
    empty = layer([], WGS, "LineString")
    assert run("geodesicintersections", source, INTERSECT=empty).warned("has no features")


def test_too_many_crossings_are_refused_early(monkeypatch):
    monkeypatch.setattr(geodesic_intersections, "_POINTS_TO_JUDGE_BY", 100)
    monkeypatch.setattr(geodesic_intersections, "_MOST_POINTS", 1500)
    ours = layer([line((0, y), (1, y)) for y in np.linspace(0, 1, 200)], WGS)
    theirs = layer([line((x, -1), (x, 2)) for x in np.linspace(0.1, 0.9, 10)], WGS)
    assert "about 2,000 points" in refusal("geodesicintersections", ours, INTERSECT=theirs)


def test_a_crowded_part_is_searched_in_smaller_portions(monkeypatch):
    monkeypatch.setattr(intersections, "_PAIRS_AT_ONCE", 10)
    ours = [line((0, y), (1, y)) for y in np.linspace(0, 1, 12)]
    found = meet(ours, [line((x, -1), (x, 2)) for x in np.linspace(0.1, 0.9, 90)])
    assert (found["k"] * 90 + found["to_k"]).tolist() == list(range(12 * 90))


def test_the_cuts_of_a_polygon_are_not_crossed():
    west, east = "(170 0,180 0,180 9,170 9,170 0)", "(-180 0,-170 0,-170 9,-180 9,-180 0)"
    split = f"MultiPolygon(({west}),({east}))"
    found = meet([line((160, 5), (-160, 5))], [split])
    close(found.out.xy[0], [170, -170], 1e-11)
    assert len(meet([split]).out) == 0
    cap = polygon([(-180, 80), (180, 80), (180, 90), (-180, 90)])
    found = meet([line((170, 85), (-170, 85)), line((10, 70), (10, 88))], [cap])
    close(found.out.xy, [[10], [80]], 1e-8)  # 1 mm
    assert found["meeting"] == ["crossing"]


def test_the_same_layer_twice_gets_a_hint():
    source = layer([EQUATOR, line((0.5, -1), (0.5, 1))], WGS)
    found = run("geodesicintersections", source, INTERSECT=source)
    assert found["meeting"].count("crossing") == 2 and found.warned("same layer")


def test_an_overlap_that_ends_on_a_corner_keeps_its_own_azimuth():
    latitude, longitude, azimuth = outside.direct(WGS84, 60, 10, 80, [0, 2e5])
    ours = line(*zip(longitude, latitude), (20, 50))
    found = meet([ours], through(WGS84, 60, 10, 80, -1e5, 9e5))
    close([found["azimuth_a"], found["azimuth_b"]], [azimuth, azimuth], 1e-9)
