from itertools import combinations

import numpy as np
import pytest

from classical_geodesy.core import Ellipsoid
from classical_geodesy.core.survey.delaunay import delaunay_triangles

SPHERE, WGS84 = Ellipsoid(6_371_000, 0), Ellipsoid(6_378_137, 1 / 298.257223563)


def around(ellipsoid, latitude, longitude, azimuth, distance):
    given = np.broadcast_arrays(longitude, latitude, azimuth, distance)
    return ellipsoid.geod.fwd(*(np.array(each, dtype=float) for each in given))[1::-1]


def by_trying_all(latitude, longitude):
    """The triples whose smaller cap holds no other point."""
    points = SPHERE.to_cartesian(latitude, longitude)
    triples = np.array(list(combinations(range(len(points)), 3)))
    a, b, c = points[triples.T]
    normal = np.cross(b - a, c - a)
    normal *= (np.sign((normal * a).sum(axis=1)) / np.linalg.norm(normal, axis=1))[:, np.newaxis]
    above = ((points - a[:, np.newaxis]) * normal[:, np.newaxis]).sum(axis=-1)
    above[np.arange(len(triples))[:, np.newaxis], triples] = 0
    return triples[above.max(axis=1) <= 0]


def area(ellipsoid, latitude, longitude, rings):
    measure = ellipsoid.geod.polygon_area_perimeter
    return sum(abs(measure(longitude[ring], latitude[ring])[0]) for ring in rings)


@pytest.mark.parametrize("centre", [(50, 10), (-17, 180), (90, 0), (-88, 40)])
@pytest.mark.parametrize("reach", [2e4, 3e6, 9.9e6, 1.3e7, 2e7])
def test_against_trying_all_triples(centre, reach):
    random = np.random.default_rng(int(reach))
    places = around(SPHERE, *centre, random.uniform(0, 360, 25), reach * random.random(25) ** 0.5)
    assert delaunay_triangles(SPHERE, *places).tolist() == by_trying_all(*places).tolist()


@pytest.mark.parametrize("size", [0.5, 1000])
@pytest.mark.parametrize(("north", "diagonal"), [(1.001, {1, 3}), (0.999, {0, 2})])
def test_a_rhombus_is_cut_along_its_shorter_diagonal_on_the_ellipsoid(north, diagonal, size):
    """At the equator, a sphere with the same latitudes would stretch it by 0.7 %."""
    places = around(WGS84, 5, 20, [0, 90, 180, 270], size * np.array([north, 1, north, 1]))
    first, second = map(set, delaunay_triangles(WGS84, *places).tolist())
    assert first & second == diagonal


def test_a_graticule_covers_the_world_once():
    """Its cells lie on circles, and its poles and its edge are there several times."""
    longitude, latitude = (axis.ravel() for axis in np.mgrid[-180:181:20.0, -90:91:15.0])
    triangles = delaunay_triangles(WGS84, latitude, longitude)
    assert len(triangles) == 2 * (18 * 11 + 2) - 4
    assert area(WGS84, latitude, longitude, triangles) == pytest.approx(510_065_621_724_089, abs=10)


@pytest.mark.parametrize("latitude", [60.0, -1.0])
def test_points_on_one_circle(latitude):
    latitude, longitude = np.full(12, latitude), np.arange(12) * 30.0
    triangles = delaunay_triangles(WGS84, latitude, longitude)
    assert len(triangles) == 10
    whole = area(WGS84, latitude, longitude, [np.arange(12)])
    assert area(WGS84, latitude, longitude, triangles) == pytest.approx(whole, abs=1)


@pytest.mark.parametrize("azimuth", [0, 90, 37])
def test_points_on_one_geodesic_make_no_triangle(azimuth):
    assert not len(delaunay_triangles(WGS84, *around(WGS84, 0, 0, azimuth, np.arange(9) * 3e4)))
