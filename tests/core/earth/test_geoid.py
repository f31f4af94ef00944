import numpy as np

from classical_geodesy.core import Ellipsoid, GeoidGrid
from support import outside
from support.outside import BESSEL
from support.runs import close

ELLIPSOID = Ellipsoid(*BESSEL)


def waves(lat, lon):
    return 40 + 3 * np.sin(2 * (lat - 60)) + 5 * np.cos(1.5 * (lon - 179) + lat)


def wavy_grid():
    """North to south across 180°, with cells that are not square."""
    lat, lon = np.meshgrid(61 - 0.01 * np.arange(201), 179 + 0.02 * np.arange(101), indexing="ij")
    return GeoidGrid(waves(lat, lon), 61, 179, -0.01, 0.02)


def slope_along(azimuth, lat, lon):
    ends = [outside.direct(BESSEL, lat, lon, azimuth, way)[:2] for way in (-5, 5)]
    before, after = (waves(end[0], end[1] % 360) for end in ends)
    return np.degrees((after - before) / 10) * 3600


def test_the_plumb_line_leans_away_from_where_the_geoid_rises():
    lat, lon = np.array([59.234, 60.0, 60.871]), np.array([179.317, -180.0, -179.209])
    xi, eta = wavy_grid().deflections(lat, lon, ELLIPSOID)
    close([xi, eta], [-slope_along(0, lat, lon), -slope_along(90, lat, lon)], 0.005)


def test_at_the_edge_the_slope_is_that_of_the_last_cell():
    lat, lon = np.array([61.0, 59.0]), np.array([179.0, 181.0])
    found = wavy_grid().deflections(lat, lon, ELLIPSOID)
    close(found, [-slope_along(0, lat, lon), -slope_along(90, lat, lon)], 0.5)


def test_nothing_is_known_beyond_the_outermost_nodes():
    lat, lon = [61.001, 58.999, 60, 60, np.nan, 60], [180, 180, 178.999, -178.999, 180, np.inf]
    assert np.isnan(wavy_grid().heights(lat, lon)).all()
    assert np.isnan(wavy_grid().deflections(lat, lon, ELLIPSOID)).all()


def test_a_node_without_data_spoils_the_inside_of_its_cells():
    grid = GeoidGrid(np.array([[1, 2, np.nan], [3, 5, 7]]), 0.1, 0.1, 0.1, 0.1)
    close(grid.heights([0.15, 0.15, 0.2], [0.15, 0.2, 0.25]), [2.75, 3.5, 6], 1e-12)
    assert np.isnan(grid.heights(0.199, 0.201))
    assert grid.heights([], []).shape == (0,)


def test_a_grid_round_the_earth_is_closed():
    grid = GeoidGrid(np.array([[10.0, 20, 30, 50]] * 2), 0, 0, 1, 90)
    close(grid.heights(0.5, [-22.5, 337.5, 360, -135]), [20, 20, 10, 40], 1e-9)
