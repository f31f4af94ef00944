import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from support import outside
from support.curves import GEOD, distance, least_distance, scattered, star
from support.outside import BESSEL, MARS, WGS84, dms, turn
from support.runs import (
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
    unchecked,
)


def test_the_books_geodesic():
    found = run("geodesiclines", points([0, 1], [49.5, 50.5], name=["a", "b"]))
    close(found["distance"], 132_315.3752, 5e-5)
    expected = [dms(32, 25, 21.5109), dms(33, 11, 19.4051), dms(213, 11, 19.4051)]
    close([found[name][0] for name in ("azimuth1", "azimuth2", "back_az")], expected, 5e-5 / 3600)
    assert (found["name"], found["to_name"], len(found.out.vertices())) == (["a"], ["b"], 15)
    x, y, _ = outside.cartesian(BESSEL, 50.5, 1, 0)[0]
    close(found["clairaut"], np.hypot(x, y) * np.sin(np.radians(expected[1])), 0.002)


def test_karneys_set():
    lat1, lon1, _, lat2, lon2, _, length = np.loadtxt(outside.reference("GeodTest-100.dat")).T[:7]
    key, fields = np.arange(len(lat1)), {"INPUT_FIELD": "k", "TARGET_FIELD": "k"}
    found = run(
        "geodesiclines",
        points(lon1, lat1, WGS, k=key),
        TARGET=points(lon2, lat2, WGS, k=key),
        MODE=1,
        **fields,
    )
    close(found["distance"], length, 1e-6)


@pytest.mark.parametrize(
    ("crs", "ellipsoid"), [(WGS, WGS84), (MARS_CRS, MARS), ("EPSG:4047", (6371007.0, 0.0))]
)
def test_all_pairs_against_geographiclib(crs, ellipsoid):
    lon, lat = scattered(np.random.default_rng(1), 25)
    found = run("geodesiclines", points(lon, lat, crs, k=np.arange(25)), SPACING=200_000)
    a, b = np.triu_indices(25, 1)
    assert (found["k"].tolist(), found["to_k"].tolist()) == (a.tolist(), b.tolist())
    forth, onward, length = outside.inverse(ellipsoid, lat[a], lon[a], lat[b], lon[b])
    close(found["distance"], length, 1e-6)
    close(turn([found["azimuth1"] - forth, found["azimuth2"] - onward]), 0, 1e-9)
    for row in range(len(a)):
        for part in found.out.parts(row):
            assert np.abs(part[:, 0]).max() <= 180 and np.abs(np.diff(part[:, 0])).max() < 180


@pytest.mark.parametrize(
    "box", [(5, 15, 45, 55), (170, 190, -20, -10), (-180, 180, 85, 90), (-180, 180, -90, 90)]
)
@pytest.mark.parametrize("count", [1, 3])
def test_nearest_on_the_ellipsoid(box, count):
    random = np.random.default_rng(2)
    here, there = (
        np.stack([random.uniform(*box[:2], n), random.uniform(*box[2:], n)], -1) for n in (400, 150)
    )
    targets = points(*there.T, WGS, k=np.arange(150))
    found = run(
        "geodesiclines", points(*here.T, WGS), TARGET=targets, MODE=2, NEIGHBORS=count, SPACING=0
    )
    expected = np.argsort(distance(here[:, None], there[None]), axis=1)[:, :count]
    assert found["to_k"].tolist() == expected.ravel().tolist()
    assert found["rank"].tolist() == list(range(1, count + 1)) * 400


@pytest.mark.parametrize(("mode", "more"), [(0, {}), (2, {"NEIGHBORS": 1000})])
def test_maximum_distance(mode, more):
    where = np.stack(scattered(np.random.default_rng(3), 200), -1)
    found = run(
        "geodesiclines",
        points(*where.T, WGS, k=np.arange(200)),
        MODE=mode,
        MAX_DISTANCE=1.5e6,
        **more,
    )
    near = (distance(where[:, None], where[None]) <= 1.5e6) & ~np.eye(200, dtype=bool)
    assert sorted(zip(found["k"], found["to_k"])) == list(
        zip(*np.nonzero(near if mode else np.triu(near)))
    )


def test_keys_match_across_types_case_and_unicode_forms():
    hubs = points([1, 2, 3, 4, 5], [0] * 5, key=["12", " Mu\u0308hle ", "a", "A", None])
    spokes = points([0] * 6, [1] * 6, key=["12.0", "MÜHLE", "a", "A", None, "b"])
    keys = {"MODE": 1, "INPUT_FIELD": "key", "TARGET_FIELD": "key", "TARGET": hubs}
    found = run("geodesiclines", spokes, **keys)
    assert [found.out.vertices(row)[-1, 0] for row in range(len(found.out))] == [1, 2, 3, 4]
    assert_reasons(found, "no value", "no value", "“b”")
    for twelve in (12, 12.0):
        assert run("geodesiclines", points([0], [1], key=[twelve]), **keys)["to_key"] == ["12"]


def test_matching_within_one_layer():
    tree = points([0, 1, 2], [0] * 3, id=[1, 2, 3], parent=[None, 1, 1])
    found = run("geodesiclines", tree, MODE=1, INPUT_FIELD="parent", TARGET_FIELD="id")
    assert list(zip(found["id"], found["to_id"])) == [(2, 1), (3, 1)]


def test_sequences():
    stops = points(
        range(6), [0] * 6, stop=["P10", "P2", "P1", "P1", "P3", "P1"], tour=list("aaabbc")
    )
    found = run("geodesiclines", stops, MODE=3, ORDER_FIELD="stop", GROUP_FIELD="tour")
    assert list(zip(found["stop"], found["to_stop"])) == [("P1", "P2"), ("P2", "P10"), ("P1", "P3")]
    assert_reasons(found, "alone")
    assert run("geodesiclines", stops, MODE=3)["to_stop"] == ["P2", "P1", "P1", "P3", "P1"]


@pytest.mark.parametrize("seed", range(24))
def test_closest_points_against_brute_force(seed):
    random = np.random.default_rng(seed)
    centre = [(10, 50), (180, -20), (30, 89.5), (-70, 0)][seed % 4]
    size = 10 ** random.uniform(2, 6.2)
    other = GEOD.fwd(*centre, random.uniform(0, 360), size * random.uniform(2.1, 4))[:2]
    ring, path = star(random, centre, size, 5), star(random, other, size, 1 + seed % 3 * 2)
    target = point(*path[0]) if len(path) == 1 else line(*path)
    found = run(
        "geodesiclines",
        layer([polygon(ring)], WGS),
        TARGET=layer([target], WGS),
        context=unchecked(),
    )
    expected = least_distance(np.vstack([ring, ring[:1]]), path)
    close(found["distance"], expected, 1e-3)
    ends = found.out.vertices()[[0, -1], :2]
    close(distance(*ends), expected, 1e-3)
    close(least_distance(ends[1:], path), 0, 1e-7 * size)


SQUARE, HOLE = [(0, 0), (9, 0), (9, 9), (0, 9)], [(3, 3), (6, 3), (6, 6), (3, 6)]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (polygon(SQUARE), point(4, 4)),
        (polygon(HOLE), polygon(SQUARE)),
        (line((0, -1), (3, 2)), line((0, 2), (3, -2))),
        (line((0, 0), (5, 0)), point(2, 0)),
        (point(1, 1), point(1, 1)),
        (polygon([(0, 80), (120, 80), (-120, 80)]), point(77, 89)),
        (polygon([(170, 0), (-170, 0), (-170, 9), (170, 9)]), "MultiPoint(0 5,-179 5)"),
    ],
)
def test_touching_features_are_at_distance_zero(first, second):
    found = run("geodesiclines", layer([first], WGS), TARGET=layer([second], WGS))
    assert found["distance"][0] == 0 and np.isnan([found["azimuth1"], found["back_az"]]).all()


def test_a_point_in_a_hole_is_outside():
    found = run(
        "geodesiclines", layer([polygon(SQUARE, HOLE)], WGS), TARGET=points([5], [4.4], WGS)
    )
    close(found["distance"], least_distance(np.array([(5, 4.4)]), np.array(HOLE[1:3])), 1e-3)


@pytest.mark.parametrize("crs", ["EPSG:3995", "EPSG:3031"])
def test_a_polygon_with_an_edge_over_the_pole(crs):
    box = layer([polygon([(0, -5e5), (5e5, -5e5), (5e5, 5e5), (0, 5e5)])], crs)
    x, y = [0, 0, -1000, 1000], [5.2e5, -5.2e5, 0, 0]
    found = run("geodesiclines", points(x, y, crs), TARGET=box)["distance"]
    to_degrees = QgsCoordinateTransform(
        box.crs(), QgsCoordinateReferenceSystem(WGS), QgsCoordinateTransformContext()
    )
    point_and_edge = np.array(
        [tuple(to_degrees.transform(*xy)) for xy in ((0, 5.2e5), (0, 5e5), (5e5, 5e5))]
    )
    close(found[:2], least_distance(point_and_edge[:1], point_and_edge[1:]), 1e-3)
    assert found[2] > 1000 and found[3] == 0


def test_a_point_on_the_meridian_of_an_edge_over_the_pole():
    ring = np.array([(80, 30), (170, -80), (-10, 60), (80, 30)])
    triangle = layer([polygon(ring[:3])], WGS)
    found = run("geodesiclines", points([170], [5], WGS), TARGET=triangle, context=unchecked())
    close(found["distance"], least_distance(np.array([(170, 5)]), ring), 1e-3)


def test_nearest_uses_the_edge_not_the_centroid():
    targets = layer([line((1, -1), (1, 40)), line((2, 0), (2, 0.1))], WGS, k=[1, 2])
    for anchor, nearest in ((0, 1), (1, 2)):
        assert (
            run("geodesiclines", points([0], [0], WGS), TARGET=targets, MODE=2, ANCHOR=anchor)[
                "to_k"
            ]
            == nearest
        )


@pytest.mark.parametrize("count", [1, 3])
def test_of_many_targets_that_touch_the_earliest_are_nearest(count):
    random = np.random.default_rng(4)
    corners = random.integers(-6, 2, (300, 2))
    squares = [polygon([(x, y), (x + 5, y), (x + 5, y + 5), (x, y + 5)]) for x, y in corners]
    where = random.integers(-4, 4, (40, 2)) + 0.5  # Half a degree from every edge.
    found = run(
        "geodesiclines",
        points(*where.T, WGS),
        TARGET=layer(squares, WGS, k=np.arange(300)),
        MODE=2,
        NEIGHBORS=count,
    )
    inside = (np.abs(where[:, None] - (corners + 2.5)) < 2.5).all(axis=-1)
    assert found["to_k"].tolist() == [k for row in inside for k in np.flatnonzero(row)[:count]]


def test_a_target_on_another_datum():
    ends = QgsCoordinateReferenceSystem("EPSG:27700"), QgsCoordinateReferenceSystem(WGS)
    moved = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform(
        400_000, 300_000
    )
    found = run(
        "geodesiclines", points([-1], [52], WGS), TARGET=points([400_000], [300_000], "EPSG:27700")
    )
    close(found["distance"], outside.inverse(WGS84, 52, -1, moved.y(), moved.x())[2], 1e-4)
    assert not found.log.warnings
    unknown = points([0], [52], "PROJ:+proj=longlat +ellps=bessel")
    assert run("geodesiclines", points([-1], [52], WGS), TARGET=unknown).warned("ballpark")


def test_z_survives_and_antipodes_are_joined():
    found = run("geodesiclines", layer([point(10, 0, 100), point(-170, 0, 300)], WGS))
    close(found["distance"], outside.inverse(WGS84, 0, 10, 0, -170)[2], 1e-6)
    height = found.out.vertices()[:, 2]
    assert (height[0], height[-1]) == (100, 300) and (np.diff(height) >= 0).all()
