import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy import core
from support.outside import BESSEL, MARS, WGS84
from support.runs import (
    close,
)

ELLIPSOIDS = st.sampled_from(
    [core.Ellipsoid(*figure) for figure in (BESSEL, WGS84, MARS, (6371000, 0))]
)
LATITUDE, LONGITUDE, AZIMUTH = st.floats(-90, 90), st.floats(-180, 180), st.floats(0, 360)
INLAND = st.floats(-89, 89)


def apart(ellipsoid, *ends):
    return float(core.inverse(ellipsoid, *ends).distance)


@given(ELLIPSOIDS, LATITUDE, LONGITUDE, LATITUDE, LONGITUDE)
def test_inverse_is_symmetric_and_direct_undoes_it(ellipsoid, lat1, lon1, lat2, lon2):
    line = core.inverse(ellipsoid, lat1, lon1, lat2, lon2)
    end = core.direct(ellipsoid, lat1, lon1, line.azimuth1, line.distance)
    assert 0 <= line.azimuth1 < 360
    assert apart(ellipsoid, end.latitude, end.longitude, lat2, lon2) < 1e-6
    close(apart(ellipsoid, lat2, lon2, lat1, lon1), line.distance, 1e-8)


@given(ELLIPSOIDS, LATITUDE, AZIMUTH, st.floats(-5e7, 5e7))
def test_clairauts_constant(ellipsoid, latitude, azimuth, length):
    end = core.direct(ellipsoid, latitude, 0, azimuth, length)
    constant = core.clairaut_constant(ellipsoid, latitude, azimuth)
    close(core.clairaut_constant(ellipsoid, end.latitude, end.azimuth), constant, 1e-6)
    assert abs(end.latitude) <= core.vertex_latitude(ellipsoid, latitude, azimuth) + 1e-11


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


@given(
    ELLIPSOIDS,
    INLAND,
    AZIMUTH,
    st.floats(10, 170),
    st.floats(100, 3e6),
    st.floats(0.2, 1),
    st.floats(0.1, 0.9),
)
def test_excess_adds_up_when_a_triangle_is_cut(
    ellipsoid, latitude, azimuth, angle, side, ratio, cut
):
    far = core.direct(
        ellipsoid,
        latitude,
        0,
        [0, azimuth, azimuth + angle, azimuth],
        [0, side, side * ratio, side * cut],
    )
    corners = np.array([[0, 1, 2], [0, 3, 2], [3, 1, 2], [2, 1, 0]])
    whole, first, second, backwards = core.measure_triangles(
        ellipsoid, far.latitude[corners], far.longitude[corners]
    ).excess
    close([first + second, backwards], whole, 1e-5)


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
