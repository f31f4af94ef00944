"""Error-free books from CartConvert and GeodSolve, for each kind of observation and datum."""

from dataclasses import replace

import numpy as np
import pytest

from classical_geodesy.core import Ellipsoid
from classical_geodesy.core.adjustment.adjust import adjust_network
from classical_geodesy.core.adjustment.inputs import (
    Dimension,
    Observations,
    Options,
    Role,
    Stations,
)
from support import outside
from support.outside import WGS84
from support.runs import close

NAMES = list("ABCDEF")
HERE, THERE = np.array([(a, b) for a in range(6) for b in range(6) if a != b]).T
HI, HT = 1.4 + 0.05 * HERE, 1.9 - 0.1 * THERE
OPTIONS = Options(Ellipsoid.parse("WGS84"), refraction=0, a_priori=True)
# Latitude, longitude, size and range of heights
SITES = {
    "mountains": (46.5, 8.0, 3000, 2500),
    "across 180°": (-17.0, 180.0, 3000, 300),
    "round the pole": (89.99, 20.0, 3000, 300),
    "100 km sides": (51.0, 10.5, 80_000, 1500),
}


class Site:
    def __init__(self, latitude, longitude, size, relief, ellipsoid=WGS84):
        bearings, reaches = [10, 75, 130, 200, 250, 310], size * np.linspace(0.5, 1, 6)
        self.lat, self.lon, _ = outside.direct(ellipsoid, latitude, longitude, bearings, reaches)
        self.height = 400 + relief * np.array([0, 0.5, 0.2, 1, 0.35, 0.7])
        self.ellipsoid = ellipsoid
        east, north, up = self._sights(self.height[HERE] + HI, self.height[THERE] + HT)
        azimuth = np.degrees(np.arctan2(east, north))
        self.columns = {
            "azimuth": azimuth % 360,
            "direction": (azimuth - 37.0 * HERE) % 360,
            "zenith": np.degrees(np.arctan2(np.hypot(east, north), up)),
            "slope": np.sqrt(east**2 + north**2 + up**2),
            "dh": self.height[THERE] - self.height[HERE],
        }

    def _sights(self, of_eye, of_target):
        eye = outside.cartesian(self.ellipsoid, self.lat[HERE], self.lon[HERE], of_eye)
        ray = outside.cartesian(self.ellipsoid, self.lat[THERE], self.lon[THERE], of_target) - eye
        phi, lam = np.radians(self.lat[HERE]), np.radians(self.lon[HERE])
        up = np.column_stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
        east = np.column_stack([-np.sin(lam), np.cos(lam), 0 * lam])
        return [(ray * axis).sum(axis=1) for axis in (east, np.cross(up, east), up)]

    def book(self, kinds):
        ends = ([NAMES[s] for s in end] for end in (HERE, THERE))
        return Observations(*ends, **{k: self.columns[k] for k in kinds.split()}, hi=HI, ht=HT)

    def known(self, count):
        return Stations(NAMES[:count], self.lon[:count], self.lat[:count], self.height[:count])

    def assert_positions(self, found):
        stations = found.stations
        assert stations.name == NAMES and not found.outlier_count and not found.rejected
        close(outside.inverse(WGS84, self.lat, self.lon, stations.y, stations.x)[2], 0, 1e-4)


@pytest.fixture(scope="module", params=SITES)
def site(request):
    return Site(*SITES[request.param])


@pytest.mark.parametrize(
    ("kinds", "known"),
    [("azimuth zenith slope", 1), ("direction zenith", 2), ("direction slope dh", 2)],
)
def test_three_dimensions(site, kinds, known):
    found = adjust_network(site.known(known), site.book(kinds), OPTIONS)
    site.assert_positions(found)
    close(found.stations.height, site.height, 1e-4)


@pytest.mark.parametrize("name", list(SITES)[:3])  # Reducing sights is not exact over 100 km.
def test_positions_alone_and_heights_alone(name):
    site = Site(*SITES[name])
    options = replace(OPTIONS, dimension=Dimension.POSITIONS)
    site.assert_positions(
        adjust_network(site.known(2), site.book("direction zenith slope"), options)
    )
    options = replace(OPTIONS, dimension=Dimension.HEIGHTS)
    listed = replace(site.known(6), height=[site.height[0]] + [np.nan] * 5)
    found = adjust_network(listed, site.book("zenith slope"), options)
    close(found.stations.height, site.height, 1e-4)
    close(found.residuals.residual, 0, 0.1)


def test_a_horizontal_distance_is_the_geodesic_at_the_mean_height(site):
    ends = site.lat[HERE], site.lon[HERE], site.lat[THERE], site.lon[THERE]
    sea_level = replace(site.known(3), height=0.0)
    book = replace(site.book(""), hdist=outside.inverse(WGS84, *ends)[2])
    site.assert_positions(adjust_network(sea_level, book, OPTIONS))


@pytest.mark.parametrize("role", [Role.DATUM, Role.WEIGHTED])
def test_free_and_weighted_datums(site, role):
    listed = replace(site.known(3), role=role, sd_xy=10, sd_h=10)
    options = replace(OPTIONS, free=role == Role.DATUM)
    found = adjust_network(listed, site.book("direction zenith slope"), options)
    site.assert_positions(found)
    close(found.stations.height, site.height, 1e-4)


def test_refraction_lifts_a_sight_by_k_times_half_its_central_angle():
    site = Site(46.5, 8.0, 2000, 100)
    central = outside.inverse(
        (1, 0), site.lat[HERE], site.lon[HERE], site.lat[THERE], site.lon[THERE]
    )[2]
    book = site.book("direction zenith slope")
    book = replace(book, zenith=book.zenith - 0.2 * np.degrees(central) / 2)
    found = adjust_network(site.known(2), book, replace(OPTIONS, refraction=0.2))
    close(found.residuals.residual, 0, 0.02)  # of up to 11″
    close(found.stations.height, site.height, 1e-4)


def test_two_faces_cancel_collimation_and_index_error():
    site = Site(*SITES["mountains"])
    one = site.book("direction zenith slope")
    book = Observations(
        one.station * 2,
        one.target * 2,
        direction=np.append(one.direction + 0.01, one.direction + 179.99) % 360,
        zenith=np.append(one.zenith + 0.02, 360.02 - one.zenith),
        **{name: np.tile(getattr(one, name), 2) for name in ("slope", "hi", "ht")},
    )
    found = adjust_network(site.known(2), book, OPTIONS)
    site.assert_positions(found)
    close(found.residuals.residual, 0, 1e-3)
    assert (found.residuals.second_row == found.residuals.row + 30).all()


def test_a_site_grid_is_true_to_scale_at_its_mean_height():
    radius = 6_371_000.0
    site = Site(46.5, 8.0, 1500, 900, (radius, 0))
    listed = Stations(["A"], 1000, 5000, site.height[0])
    options = Options(refraction=0, free=True)
    found = adjust_network(listed, site.book("direction zenith slope"), options).stations
    close(found.height, site.height, 1e-4)
    ends = site.lat[HERE], site.lon[HERE], site.lat[THERE], site.lon[THERE]
    arcs = outside.inverse((radius + float(site.height.mean()), 0), *ends)[2]
    close(np.hypot(found.x[THERE] - found.x[HERE], found.y[THERE] - found.y[HERE]), arcs, 1e-4)
