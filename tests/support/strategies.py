"""What the property tests draw from."""

from hypothesis import strategies as st

from classical_geodesy import core

from .outside import BESSEL, MARS, WGS84

ELLIPSOIDS = st.sampled_from(
    [core.Ellipsoid(*figure) for figure in (BESSEL, WGS84, MARS, (6371000, 0))]
)
LATITUDE, LONGITUDE, AZIMUTH = st.floats(-90, 90), st.floats(-180, 180), st.floats(0, 360)
INLAND = st.floats(-89, 89)


def apart(ellipsoid, *ends):
    return float(core.inverse(ellipsoid, *ends).distance)
