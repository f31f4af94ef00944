import math

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProperty

from classical_geodesy.processing_provider.styles.route_styles import chainage_style
from support import outside
from support.curves import distance, scattered
from support.outside import BESSEL, WGS84, turn
from support.runs import WGS, assert_reasons, close, layer, line, polygon, refusal, run

DEGREE = WGS84[0] * math.pi / 180  # of the equator


def expected_points(ellipsoid, path, chainage):
    """longitude, latitude, azimuth: by GeodSolve"""
    azimuth, _, length = outside.inverse(ellipsoid, *path[:-1].T[::-1], *path[1:].T[::-1])
    before = np.array([math.fsum(length[:edge]) for edge in range(len(length))])
    edge = np.searchsorted(before, chainage, "right") - 1
    lat, lon, onward = outside.direct(
        ellipsoid, *path[edge].T[::-1], azimuth[edge], chainage - before[edge]
    )
    return np.stack([lon, lat], -1), onward, length.sum()


def test_ten_thousand_kilometres_across_the_antimeridian():
    path = np.array([(140, 35), (175, 52), (-150, 60), (-122, 37), (-99, 19.5)])
    found = run("geodesicpoints", layer([line(*path)], WGS), DISTANCE=9_999.5, START_OFFSET=12.25)
    points, azimuth, length = expected_points(WGS84, path, found["chainage"])
    assert length > 1e7 and found["chainage"].tolist() == np.arange(12.25, length, 9_999.5).tolist()
    close(distance(found.out.xy.T, points), 0, 1e-7)
    close(turn(found["azimuth"] - azimuth), 0, 1e-11)


def test_a_line_loses_no_digits_to_those_before_it():
    paths = np.stack(scattered(np.random.default_rng(1), 4000 * 6), -1).reshape(4000, 6, 2)
    source = layer([line(*path) for path in paths], k=np.arange(4000))
    found = run(
        "geodesicpoints", source, DISTANCE=QgsProperty.fromExpression("if(k < 3999, 1e9, 1e6)")
    )
    assert found["k"][:4000].tolist() == list(range(4000))
    points, _, _ = expected_points(BESSEL, paths[-1], found["chainage"][3999:])
    close(distance(found.out.xy.T[3999:], points), 0, 2e-7)


@pytest.mark.parametrize("latitude", [0, -52, 80, 89.9])
def test_edges_from_metres_to_hundreds_of_kilometres(latitude):
    """Short ones are interpolated. The line zigzags over the antimeridian."""
    random, from_axis = np.random.default_rng(2), 6.4e6 * np.cos(np.radians(latitude))
    reach, azimuth = from_axis * np.geomspace(3e-5, 3e-2, 60), random.uniform(0, 360, 60)
    path = outside.direct(WGS84, latitude, 180, azimuth, reach)[1::-1].T
    found = run("geodesicpoints", layer([line(*path)], WGS), DISTANCE=float(from_axis * 9e-5))
    points, onward, _ = expected_points(WGS84, path, found["chainage"])
    close(distance(found.out.xy.T, points), 0, 3e-8)
    close(turn(found["azimuth"] - onward), 0, 1e-6)


def test_a_grid_in_feet_is_measured_in_metres_on_the_ellipsoid():
    """On the central meridian of New York East, whose scale is 0.9999."""
    source = layer([line((492_125, 500_000), (492_125, 510_000))], "EPSG:2260")
    found = run("geodesicpoints", source, DISTANCE=1000)
    close(found.out.xy[1], 500_000 + np.arange(4) * 999.9 * 3937 / 1200, 1e-5)


def test_z_and_m_parts_and_repeated_vertices():
    parts = "MultiLineStringZM((0 0 10 0,1 0 20 4,1 0 20 4,2 0 0 8),(9 0 5 1,8 0 7 3))"
    found = run("geodesicpoints", layer([parts], WGS), DISTANCE=DEGREE / 2)
    vertices = [found.out.vertices(row)[0] for row in range(len(found.out))]
    x, z, m = [0, 0.5, 1, 1.5, 9, 8.5, 8], [10, 15, 20, 10, 5, 6, 7], [0, 2, 4, 6, 1, 2, 3]
    close(vertices, np.transpose([x, [0] * 7, z, m]), 1e-10)
    assert found["azimuth"].tolist() == [90] * 4 + [270] * 3


def test_a_polygon_with_a_hole():
    rings = [(0, 0), (4, 0), (0, 4)], [(1, 1), (1, 2), (2, 1)]
    found = run("geodesicpoints", layer([polygon(*rings)], WGS), DISTANCE=50_000)
    before, chainage = 0, found["chainage"]
    for ring in (np.array([*ring, ring[0]]) for ring in rings):
        points, _, length = expected_points(WGS84, ring, chainage[chainage >= before] - before)
        on_ring = chainage[chainage >= before] < before + length
        close(distance(found.out.xy.T[chainage >= before], points)[on_ring], 0, 1e-7)
        before += length
    assert len(chainage) == before // 50_000 + 1


def test_a_long_line_comes_in_portions():
    found = run("geodesicpoints", layer([line((0, 0), (0.3, 0), (0.5, 0))], WGS), DISTANCE=1)
    assert found["chainage"].tolist() == list(range(55_660))
    close(found.out.vertices(55_659)[0, 0] * DEGREE, 55_659, 1e-7)


def test_a_line_right_across_the_map():
    found = run("geodesicpoints", layer([line((-180, 0), (180, 0))], WGS), DISTANCE=100 * DEGREE)
    close(found.out.xy, [[-180, -80, 20, 120], [0] * 4], 1e-11)


def test_labels_in_kilometres_and_metres():
    source = layer([line((0, 0), (0.02, 0))], WGS)
    found = run("geodesicpoints", source, DISTANCE=993.1, START_OFFSET=6.9).out
    chainage_style(found.layer, {"chainage": "chainage"})
    label, context = (
        QgsExpression(found.layer.labeling().settings().fieldName),
        QgsExpressionContext(),
    )
    labels = []
    for feature in found.features:
        context.setFeature(feature)
        labels.append(label.evaluate(context))
    assert labels == ["0+006.9", "1+000", "1+993.1"]


def test_what_gets_no_point_is_rejected():
    long = line((0, 0), (1, 0))
    shapes = [line((0, 0), (0.001, 0)), long, line((1, 1), (1, 1)), long, long, long]
    source = layer(shapes, WGS, d=[9, 5e4, 9, 0, None, 1e5])
    found = run("geodesicpoints", source, DISTANCE_FIELD="d", START_OFFSET=500)
    assert found["chainage"].tolist() == [500, 50_500, 100_500, 500, 100_500]
    assert_reasons(found, "shorter", "no length", "more than 0", "no value")


@pytest.mark.parametrize(("interval", "words"), [(1e-3, "limit"), (1e-320, "limit"), (0, "than 0")])
def test_an_absurd_interval_is_refused(interval, words):
    assert words in refusal("geodesicpoints", layer([line((0, 0), (9, 0))]), DISTANCE=interval)
