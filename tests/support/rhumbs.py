"""Expected values from GeographicLib's RhumbSolve."""

from .outside import _lines, _program


def inverse(ellipsoid, lat1, lon1, lat2, lon2):
    """azimuth, distance"""
    return _program(["RhumbSolve", "-i"], ellipsoid, _lines(lat1, lon1, lat2, lon2))[:2]


def direct(ellipsoid, lat, lon, azimuth, distance):
    """latitude, longitude"""
    return _program(["RhumbSolve"], ellipsoid, _lines(lat, lon, azimuth, distance))[:2]
