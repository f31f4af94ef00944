"""Points are set out from a line by GeodSolve, so their chainage and offset are known."""

import math

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext

from classical_geodesy.processing_provider.styles.route_styles import location_style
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
    point,
    points,
    polygon,
    run,
)

DEGREE = WGS84[0] * math.pi / 180  # of the equator
EQUATOR = line((0, 0), (10, 0))


def located(places, lines, crs=WGS, **more):
    source = points(*np.transpose(places), crs)
    return run("geodesiclocate", source, LINES=layer(lines, crs, k=range(len(lines))), **more)


def set_out(ellipsoid, start, vertices, chainage, offset):
    """A geodesic from (latitude, longitude, azimuth); the points, their feet and the azimuths."""
    path = outside.direct(ellipsoid, *start, vertices)[1::-1].T
    latitude, longitude, azimuth = outside.direct(ellipsoid, *start, chainage)
    places = outside.direct(ellipsoid, latitude, longitude, azimuth + 90, offset)[1::-1].T
    return line(*path), places, (latitude, longitude), azimuth


@pytest.mark.parametrize(
    ("ellipsoid", "crs", "start", "length", "widest"),
    [
        (WGS84, WGS, (35, 140, 50), 1e7, 5e6),
        (WGS84, WGS, (50, 10, 0), 1e7, 1e6),  # over the pole
        (BESSEL, DHDN, (48, 9, 200), 300, 100),
        (MARS, MARS_CRS, (-20, -170, 250), 4e6, 1e6),
    ],
)
def test_chainage_and_offset(ellipsoid, crs, start, length, widest):
    random = np.random.default_rng(1)
    chainage = random.uniform(0, length, 200)
    offset = widest * 10 ** random.uniform(-7, 0, 200) * random.choice([-1, 1], 200)
    chainage[:2], offset[2] = (0, length), 0
    path, places, feet, azimuth = set_out(ellipsoid, start, [0, length], chainage, offset)
    found = located(places, [path], crs, FEET="memory:")
    close(found["chainage"], chainage, 1e-6)
    close(found["offset"], offset, 1e-6)
    close(turn(found["azimuth"] - azimuth), 0, 1e-7)
    close(outside.inverse(ellipsoid, *feet, *found.table("FEET").xy[::-1])[2], 0, 1e-6)
    close(found.out.xy.T, places, 0)
    assert set(found["foot"]) == {"perpendicular"} and not found.log.warnings


@pytest.mark.parametrize("offset", [1e3, -1e6])
def test_a_foot_just_beside_a_vertex_is_not_drawn_onto_it(offset):
    """The vertex is as near as the foot, to the last digit."""
    vertices = np.arange(21) * 5e3
    chainage = np.add.outer(vertices[1:-1], [-1e-2, -1e-3, -2e-4, 0, 2e-4, 1e-3, 1e-2]).ravel()
    path, places, _, _ = set_out(WGS84, (48, 9, 70), vertices, chainage, offset)
    found = located(places, [path])
    close([found["chainage"], found["offset"]], [chainage, 0 * chainage + offset], 1e-5)
    assert set(found["foot"]) == {"perpendicular"}


def test_the_example_of_the_help():
    found = located([(3, 1)], [EQUATOR])
    close([found["chainage"], found["offset"]], [[333_958.472], [-110_574.389]], 5e-4)
    close(found["chainage"], 3 * DEGREE, 1e-7)


def test_a_point_on_the_pole():
    found = located([(77, 90)], [line((-30, 80), (30, 80))])
    chainage = outside.inverse(WGS84, 80, -30, 80, 30) * [[1], [1], [0.5]]
    summit = outside.direct(WGS84, 80, -30, chainage[0], chainage[2])[0]
    offset = -outside.inverse(WGS84, summit, 0, 90, 0)[2]
    close([found["chainage"], found["offset"]], [chainage[2], offset], 1e-6)


@pytest.mark.parametrize(("spread", "step"), [(0.05, 0.001), (40, 2)])
def test_the_nearest_of_many_lines_against_all_edges_of_a_sphere(spread, step):
    random, radius = np.random.default_rng(3), 6_371_000
    paths = random.uniform(-spread, spread, (40, 1, 2)) + np.array([180, 10])
    paths = paths + random.normal(0, step, (40, 21, 2)).cumsum(axis=1)
    places = random.uniform(-1.9 * spread, 1.9 * spread, (300, 2)) + np.array([180, 10])
    places[:20] = random.uniform((-180, -90), (180, 90), (20, 2))
    paths[..., 0], places[:, 0] = turn(paths[..., 0]), turn(places[:, 0])
    found = located(places, [line(*p) for p in paths], f"PROJ:+proj=longlat +R={radius} +no_defs")

    def vectors(degrees):
        x, y = np.radians(degrees).reshape(-1, 2).T
        return np.stack([np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)], -1)

    start, end, place = vectors(paths[:, :-1]), vectors(paths[:, 1:]), vectors(places)
    pole = np.cross(start, end - start)
    pole /= np.linalg.norm(pole, axis=1)[:, None]
    abeam = (place @ np.cross(pole, start).T > 0) & (place @ np.cross(pole, end).T < 0)
    chords = np.minimum(*(np.linalg.norm(place[:, None] - each, axis=-1) for each in (start, end)))
    arcs = np.where(abeam, np.abs(np.arcsin(place @ pole.T)), 2 * np.arcsin(chords / 2))
    assert found["to_k"].tolist() == (arcs.argmin(axis=1) // 20).tolist()
    close(np.abs(found["offset"]), radius * arcs.min(axis=1), 1e-4)


def test_the_nearest_of_long_tracks_side_by_side():
    latitude = np.linspace(44, 44.02, 200)  # 11 m apart
    ends = [outside.direct(WGS84, latitude, 7, 90, each)[1::-1].T for each in (-4e5, 3e5)]
    along = np.linspace(-3.9e5, 2.9e5, 200)
    foot = outside.direct(WGS84, latitude, 7, 90, along)
    places = outside.direct(WGS84, foot[0], foot[1], foot[2] + 90, 5)[1::-1].T
    found = located(places, [line(*each) for each in zip(*ends)])
    assert found["to_k"].tolist() == list(range(200))
    close([found["chainage"] - along, found["offset"]], np.full((200, 2), [4e5, 5]).T, 1e-6)


@pytest.mark.parametrize("side", [1, -1])
def test_outside_a_hairpin_the_foot_is_its_corner(side):
    """The line turns to the left for side = 1, so all that lies outside is on its right."""
    places = np.array([(10.1, 0.3 * side), (10.5, 0), (10.01, -0.3 * side)])
    found = located(places, [line((0, 0), (10, 0), (0, side))])
    assert found["foot"] == ["corner"] * 3 and not found.log.warnings
    close(found["chainage"], 10 * DEGREE, 1e-7)
    close(found["offset"], side * outside.inverse(WGS84, 0, 10, *places.T[::-1])[2], 1e-7)
    close(turn(found["azimuth"] - outside.inverse(WGS84, 0, 10, side, 0)[0]), 0, 1e-9)


def test_points_past_the_ends_are_marked():
    places = np.array([(-1, 1), (-1, 0), (12, 0), (11, -1), (10, -1), (10, 0)])
    found = located(places, [EQUATOR])
    assert found["foot"] == ["start"] * 2 + ["end"] * 2 + ["perpendicular"] * 2
    assert found.warned("beyond the end of their line: 4.")
    close(found["chainage"], [0] * 2 + [10 * DEGREE] * 4, 1e-7)
    distance = outside.inverse(WGS84, 0, [0, 0, 10, 10, 10, 10], *places.T[::-1])[2]
    close(found["offset"], distance * [-1, 1, 1, 1, 1, 1], 1e-7)


def test_a_ring_has_no_ends_and_joined_parts_have_none_between_them():
    found = located([(-1, -1), (1, 0.1)], [polygon([(0, 0), (2, 0), (0, 2)])])
    assert found["foot"] == ["corner", "perpendicular"]
    close(found["chainage"], [0, DEGREE], 1e-7)
    assert np.sign(found["offset"]).tolist() == [1, -1]
    parts = "MultiLineString((178 0,180 0),(-180 0,-179 0),(-170 0,-169 0))"
    found = located([(180, 1), (-178, 0), (-169.5, 1)], [parts])
    assert found["foot"] == ["perpendicular", "end", "perpendicular"]
    close(found["chainage"], np.array([2, 3, 3.5]) * DEGREE, 1e-7)


def test_of_equally_near_lines_the_first_is_taken():
    lines = [line((0, y), (1, y)) for y in (5, 1, -1)]
    assert located([(0.3, 0)], lines)["to_k"] == [1] == located([(0.3, 0)], lines[::-1])["to_k"] + 1


def test_points_beyond_the_maximum_distance_stay_with_empty_fields():
    places = [(3, 1), (4, -1.000_001), (5, -0.5)]
    found = located(places, [EQUATOR], MAX_DISTANCE=110_574.39, FEET="memory:")
    assert found["foot"] == ["perpendicular", None, "perpendicular"] and not found.reasons
    for field in ("to_k", "chainage", "offset", "azimuth"):
        assert np.isnan(found[field]).tolist() == [False, True, False]
    assert found.warned("within the maximum distance: 1.")
    close(found.table("FEET").xy, [[3, 5], [0, 0]], 1e-12)
    assert located(places, [EQUATOR], MAX_DISTANCE=1, FEET="memory:")["foot"] == [None] * 3


def test_multipoints_rejected_features_and_heights():
    source = layer(
        ["MultiPointZ((1 1 7),(4 -1 8))", None, "MultiPointZ((9 0 6))"], WGS, n=[1, 2, 3]
    )
    lines = layer([line((1, 1, 0), (1, 1, 0)), line((0, 0, 100), (10, 0, 200))], WGS, n=[5, 6])
    found = run("geodesiclocate", source, LINES=lines, FEET="memory:")
    assert_reasons(found, "no geometry", "no length")
    for table, heights in ((found.out, [7, 8, 6]), (found.table("FEET"), [110, 140, 190])):
        assert (table["n"].tolist(), table["to_n"].tolist()) == ([1, 1, 3], [6] * 3)
        close([table.vertices(row)[0, 2] for row in range(3)], heights, 1e-9)


def test_without_lines_nothing_is_located():
    found = run("geodesiclocate", layer([point(1, 1)], WGS), LINES=layer([], WGS, "LineString"))
    assert found["foot"] == [None] and found.warned("has no features")


def test_points_in_a_grid_get_lengths_on_the_ellipsoid():
    path, places, feet, _ = set_out(BESSEL, (48, 11.2, 30), [0, 9e3], [7e3], [-2e3])
    east, north = outside.transverse_mercator(BESSEL, 9, *places.T[::-1])[:2]
    source = points(east + 3.5e6, north, "EPSG:31467")
    found = run("geodesiclocate", source, LINES=layer([path], DHDN), FEET="memory:")
    close([found["chainage"], found["offset"]], [[7e3], [-2e3]], 1e-6)
    foot = outside.transverse_mercator(BESSEL, 9, *feet)[:2]
    close(found.table("FEET").xy - [[3.5e6], [0]], foot, 1e-6)


def test_the_chainage_is_that_of_points_along_geodesics():
    route = layer([line((170, 50), (-175, 52), (-160, 48), (-150, 60))], WGS)
    posts = run("geodesicpoints", route, DISTANCE=123_456.7).out.layer
    found = run("geodesiclocate", posts, LINES=route)
    close([found["chainage_2"], found["offset"]], [found["chainage"], 0 * found["offset"]], 1e-6)
    close(found["azimuth_2"], found["azimuth"], 1e-9)


def test_labels_and_classes():
    path, places, _, _ = set_out(
        WGS84, (48, 9, 70), [0, 2e3], [1050.5, 7, 2003, 9], [2.25, -3, 4, 99]
    )
    found = located(places, [path], MAX_DISTANCE=50).out
    location_style(found.layer, {name: name for name in found.fields})
    texts = found.layer.labeling().settings().fieldName, found.layer.renderer().classAttribute()
    shown, context = [], QgsExpressionContext()
    for feature in found.features:
        context.setFeature(feature)
        shown.append([QgsExpression(text).evaluate(context) or None for text in texts])
    assert shown == [
        ["1+050.5\n+2.25 m", "beside"],
        ["0+007\n-3 m", "beside"],
        ["2+000\n+5 m", "past"],
        [None, "far"],
    ]


def test_a_cap_is_measured_from_its_parallel_with_a_warning():
    cap = polygon([(-180, 80), (180, 80), (180, 90), (-180, 90)])
    found = located([(179, 81), (3, 1)], [cap, polygon([(0, 0), (9, 0), (0, -9)])])
    radius = outside.cartesian(WGS84, 80, 0, 0)[0, 0]
    close(found["offset"][0], -outside.inverse(WGS84, 80, 0, 81, 0)[2], 1.1e-3)
    close(found["chainage"][0], radius * math.radians(359), 112 * 0.05)
    assert found.warned("across the whole world map: 1.")
    found = located([(3, 1)], [line((-180, 0), (180, 0))])
    close(found["chainage"], 183 * DEGREE, 1e-6)
    assert not found.log.warnings
