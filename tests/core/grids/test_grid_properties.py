import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy import core
from support.outside import BESSEL
from support.runs import close
from support.strategies import AZIMUTH, ELLIPSOIDS, INLAND, LATITUDE, LONGITUDE, apart


@given(ELLIPSOIDS, LATITUDE, LONGITUDE, st.floats(-15, 15))
def test_gauss_round_trip_and_mirror(ellipsoid, latitude, meridian, difference):
    grid = core.GaussGrid(
        ellipsoid, meridian, 0.9996, 20, core.GridAxes(0.3048, 1e6, 2e6, True, True)
    )
    there = grid.forward(latitude, meridian + difference)
    back = grid.inverse(there.easting, there.northing)
    assert apart(ellipsoid, latitude, meridian + difference, back.latitude, back.longitude) < 1e-7
    mirrored = grid.to_plane(-latitude, meridian - difference)
    close(np.add(mirrored, grid.to_plane(latitude, meridian + difference)), 0, 1e-7)


@given(ELLIPSOIDS, LATITUDE, LONGITUDE, st.floats(-1e6, 1e6), st.floats(-1e6, 1e6))
def test_soldner_round_trip(ellipsoid, latitude, meridian, easting, northing):
    system = core.SoldnerSystem(ellipsoid, latitude, meridian)
    there = system.inverse(easting, northing)
    back = system.forward(there.latitude, there.longitude)
    close([back.easting, back.northing], [easting, northing], 1e-6)


@given(INLAND, st.floats(-3, 3), AZIMUTH, st.floats(1000, 1e5))
def test_reductions_swap_with_the_ends(latitude, longitude, azimuth, length):
    grid = core.GaussGrid(core.Ellipsoid(*BESSEL), 0)
    end = core.direct(grid.ellipsoid, latitude, longitude, azimuth, length)
    forth = core.reduce_lines(grid, latitude, longitude, end.latitude, end.longitude)
    back = core.reduce_lines(grid, end.latitude, end.longitude, latitude, longitude)
    for one, other in ((forth.exact, back.exact), (forth.fourth_order, back.fourth_order)):
        close(
            [one.delta1, one.delta2, one.distance],
            [other.delta2, other.delta1, other.distance],
            1e-5,
        )
