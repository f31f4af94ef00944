import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from classical_geodesy import core
from support.runs import close
from support.strategies import AZIMUTH, ELLIPSOIDS, INLAND, LATITUDE, LONGITUDE, apart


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
