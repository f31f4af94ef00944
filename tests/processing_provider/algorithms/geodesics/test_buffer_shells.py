"""Polygons that grow by one outline round each shell, and those that must not."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from classical_geodesy.core.geometry.shapes import SHELL, Shapes
from classical_geodesy.processing_provider.algorithms.geodesics import buffering
from classical_geodesy.processing_provider.writing import overlay
from support.buffers import Case, distance_to_paths, holds, towards, worst_errors
from support.curves import along, star
from support.runs import WGS, close, layer, polygon, run, unchecked


@pytest.fixture
def short_cut_only(monkeypatch):
    monkeypatch.delattr(buffering, "_band_and_interior")


def buffer(shape, distance, **more):
    given = layer([shape], WGS)
    found = run("geodesicbuffer", given, DISTANCE=distance, context=unchecked(), **more)
    (geometry,) = found.out.geometries
    assert geometry.isGeosValid()
    return geometry


def islands(rings):
    return f"GeometryCollection({','.join(map(polygon, rings))})"


def assert_true(geometry, rings, centre, distance):
    cases = [Case([np.vstack([ring, ring[:1]])], centre) for ring in rings]
    close(worst_errors(geometry, cases, distance, count=60), 0, distance / 1000)


@pytest.mark.usefixtures("short_cut_only")
@pytest.mark.parametrize("centre", [(10.0, 60.0), (180.0, -35.0), (40.0, -90.0)])
def test_islands_that_run_either_way_and_grow_together(centre):
    random, size = np.random.default_rng(3), 40_000
    places = [centre, *towards([centre] * 3, [0, 100, 230], [1.5 * size, 1.6 * size, 4 * size])]
    rings = [star(random, place, size, 12)[:: (-1) ** n] for n, place in enumerate(places)]
    rings[0] = np.repeat(rings[0], 2, axis=0)
    assert_true(buffer(islands(rings), 3000), rings, centre, 3000)


@pytest.mark.usefixtures("short_cut_only")
def test_a_lagoon_closes_round_an_island():
    atoll = [(0, 0), (9, 0), (9, 9), (0, 9), (0, 4.6), (1, 4.6), (1, 8), (8, 8), (8, 1), (1, 1)]
    atoll += [(1, 4.4), (0, 4.4)]
    island, rock = [(4, 4), (5, 4), (5, 5)], [(1.1, 2), (1.2, 2), (1.2, 2.1)]
    rings = [np.array(ring) / 10 for ring in (atoll, island, rock)]
    found = buffer(islands(rings), 4000)
    assert sorted(map(len, found.asMultiPolygon())) == [1, 2]
    assert_true(found, rings, (0.5, 0.5), 4000)


def archipelago(centre, *more):
    """A mainland of 400 km radius, and at each corner two rocks together and one far out."""
    mainland = towards([centre] * 12, np.arange(12) * 30, 400_000)
    azimuth = np.repeat(np.arange(12) * 30, 3)
    away = np.tile([401_500, 403_200, 410_000, 405_000, 406_700, 420_000], 6)
    places = [*towards([centre] * 36, azimuth, away), *more]
    return [mainland, *(towards([place] * 3, [0, 120, 240], 100) for place in places)]


@pytest.mark.usefixtures("short_cut_only")
@pytest.mark.parametrize("centre", [(10.0, 60.0), (180.0, -35.0)])
def test_islands_join_a_long_coast_directly_through_others_or_not_at_all(centre):
    rings = archipelago(centre)
    found = buffer(islands(rings), 1000, SPACING=1000)
    assert_true(found, rings, centre, 1000)
    if centre[0] < 180:
        assert len(found.asMultiPolygon()) == 1 + 6 + 6 + 6


def test_an_island_on_the_mainland_is_not_doubled():
    rings = archipelago((10.0, 60.0), (10.0, 60.0))
    assert len(buffer(islands(rings), 1000, SPACING=1000).asMultiPolygon()) == 1 + 6 + 6 + 6


@pytest.mark.usefixtures("short_cut_only")
def test_a_cap_that_is_slit_to_the_south_pole():
    coast = [(x, -70 + 3 * (x % 60 == 0)) for x in range(-180, 181, 30)]
    found = buffer(polygon([*coast, (180, -90), (-180, -90)]), 50_000)
    assert_true(found, [np.array(coast[:-1], float)], (0, -90), 50_000)


@pytest.mark.parametrize("pole", [90, -90])
def test_all_the_world_but_a_cap(pole):
    coast = [(x, -0.8 * pole) for x in range(-180, 181, 30)]
    found = buffer(polygon([*coast, (180, pole), (-180, pole)]), 50_000)
    probes = np.array([(5, 0), (5, 0.99 * pole), (0, -0.803 * pole), (5, -0.9 * pole)])
    assert holds(found, probes).tolist() == [True, True, True, False]


def test_both_lobes_of_a_ring_that_crosses_itself_grow():
    ring = np.array([(0, 0), (0.3, 0.2), (0.3, 0.1), (0, 0.4)])
    tips = towards(ring[1:3], 90, 990)
    assert holds(buffer(polygon(ring), 1000), tips).all()


def test_a_lobe_that_only_the_geodesics_make_grows_too():
    """On the map the long southern edge stays clear of the dent, but its geodesic passes it."""
    ring = np.array([(0, 60), (2, 60), (2, 60.1), (1, 60.001), (0, 60.1)])
    middle = along(ring[0], ring[1], np.array([0.5]))
    probes = np.vstack([towards(ring[3:4], 180, 99), towards(middle, 0, 99)])
    assert holds(buffer(polygon(ring), 100), probes).all()


@pytest.mark.parametrize("azimuth", [40, 130, 220, 310])
@pytest.mark.parametrize("width", [0, 1e-5, -1e-5])
def test_a_spike_keeps_its_round_tip(width, azimuth):
    """Its sides are nearer to each other than a gnomonic map can tell."""
    tip = np.array([(10.0, 45.0)])
    far, near = towards(tip, azimuth + np.degrees([0, width / 1500]), [3000, 1500])
    ring = [far, tip[0], near, towards(tip, azimuth + 20, 3000)[0]]
    assert holds(buffer(polygon(ring), 1000), towards(tip, azimuth + 180, 998)).all()


@pytest.mark.parametrize("latitude", [0, 3, 20, 45, 80])
@pytest.mark.parametrize("distance", [1000, 300_000])
def test_long_sides_keep_within_the_deviation(latitude, distance):
    ring = towards([(20, latitude)] * 3, [25, 145, 265], 200_000)
    found = buffer(polygon(ring), distance, DEVIATION=1, SPACING=0)
    rim = np.array([tuple(xy) for xy in found.asMultiPolygon()[0][0]])
    close(distance_to_paths([ring[[0, 1, 2, 0]]], (rim[1:] + rim[:-1]) / 2), distance, 1)


def test_what_geos_has_misjudged_goes_the_long_way(monkeypatch):
    rings = [np.array([(x, 0), (x + 0.1, 0), (x, 0.1)]) for x in (0, 1, 2)]
    monkeypatch.setattr(overlay, "wound_round_together", lambda *_: None)
    assert_true(buffer(islands(rings), 1000), rings, (1, 0), 1000)


def square(low, high):
    return [(low, low), (high, low), (high, high), (low, high), (low, low)]


@pytest.mark.parametrize(
    ("answer", "is_taken"),
    [
        ([square(0, 3), square(4, 5), square(6, 7)], True),
        ([square(0, 3), square(6, 7)], False),  # one is left out
        ([square(0, 3), square(1, 2), square(4, 5), square(6, 7)], False),  # one is doubled
        ([square(0, 3), square(4, 5), square(6, 6.9)], False),  # one is cut short
    ],
)
def test_the_answer_of_geos_is_checked(answer, is_taken, monkeypatch):
    rings = np.array([square(0, 3), square(1, 2), square(4, 5), square(6, 7)], float)
    given = QgsGeometry.collectGeometry([QgsGeometry.fromWkt(polygon(r[:-1])) for r in answer])
    monkeypatch.setattr(overlay, "_positive", lambda _: given)
    found = overlay.wound_round_together(Shapes.regular(rings, SHELL), 0, rings[:, 0] + 0.4)
    assert (found is not None) == is_taken
