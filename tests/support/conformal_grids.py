"""Conformal grids with convergence and scale in closed form, none of it from PROJ or from us.

Each gives (north + i east in metres from any origin, convergence, scale) for latitudes and
longitudes. Lambert's and the polar one come from ConicProj; the double projections follow IOGP's
Guidance Note 7-2, as a chain of analytic functions whose derivatives multiply.
"""

import numpy as np

from .outside import BESSEL, GRS80, WGS84, _lines, _program, dms


def conic(ellipsoid, first, second, meridian):
    def project(lat, lon):
        command = ["ConicProj", "-c", first, second, "-l", meridian]
        east, north, convergence, scale = _program(command, ellipsoid, _lines(lat, lon))
        return north + 1j * east, convergence, scale

    return project


def polar(lat, lon):
    """EPSG:3413 is true to scale at 70° north."""
    plain = conic(WGS84, 90, 90, -45)
    position, convergence, scale = plain(lat, lon)
    factor = 1 / plain(70, 0)[2]
    return position * factor, convergence, scale * factor


def through_gauss_sphere(origin, meridian, centre, plane):
    """`plane` takes the stereographic t about `centre` on the sphere to the grid, on radius 1."""
    axis, flattening = BESSEL
    e2 = flattening * (2 - flattening)
    e, origin = np.sqrt(e2), np.radians(origin)
    n = np.sqrt(1 + e2 * np.cos(origin) ** 4 / (1 - e2))
    radius = axis * np.sqrt(1 - e2) / (1 - e2 * np.sin(origin) ** 2)
    on_sphere = np.arcsin(np.sin(origin) / n)
    towards = np.tan(np.pi / 4 + (on_sphere if centre is None else np.radians(centre)) / 2)

    def isometric(phi):
        return np.arctanh(np.sin(phi)) - e * np.arctanh(e * np.sin(phi))

    def project(lat, lon):
        phi = np.radians(lat)
        w = isometric(phi) - isometric(origin) + 1j * np.radians(np.subtract(lon, meridian))
        q = np.tan(np.pi / 4 + on_sphere / 2) * np.exp(n * w)
        position, slope = plane((q - towards) / (1 + towards * q))
        slope = slope * (1 + towards**2) / (1 + towards * q) ** 2 * n * q
        parallel = axis * np.cos(phi) / np.sqrt(1 - e2 * np.sin(phi) ** 2)
        return radius * position, -np.angle(slope, deg=True), radius * np.abs(slope) / parallel

    return project


def _krovak(t):
    parallel = np.radians(78.5)
    n = np.sin(parallel)
    position = -0.9999 / np.tan(parallel) * (-t * np.tan(np.pi / 4 + parallel / 2)) ** n
    return position, n * position / t


KROVAK = through_gauss_sphere(49.5, dms(24, 50), 90 - dms(30, 17, 17.30311), _krovak)
RD = through_gauss_sphere(
    dms(52, 9, 22.178), dms(5, 23, 15.5), None, lambda t: (2 * 0.9999079 * t, 2 * 0.9999079)
)
SWISS = through_gauss_sphere(
    dms(46, 57, 8.66), dms(7, 26, 22.5), None, lambda t: (2 * np.arctanh(t), 2 / (1 - t**2))
)

# grid: geographic CRS, ellipsoid, the closed form, and west, south, east, north of an area
GRIDS = {
    "EPSG:2154": ("EPSG:4171", GRS80, conic(GRS80, 44, 49, 3), (-4, 42, 9, 51)),
    "EPSG:2277": (
        "EPSG:4269",
        GRS80,
        conic(GRS80, dms(30, 7), dms(31, 53), -dms(100, 20)),
        (-106, 30, -94, 32),
    ),
    "EPSG:28992": ("EPSG:4289", BESSEL, RD, (3.3, 50.8, 7.2, 53.6)),
    "EPSG:3413": ("EPSG:4326", WGS84, polar, (-180, 62, 180, 90)),
    "EPSG:2056": ("EPSG:4150", BESSEL, SWISS, (6, 45.9, 10.4, 47.8)),
    "EPSG:5514": ("EPSG:4156", BESSEL, KROVAK, (12.2, 47.8, 22.5, 51)),
    # It counts south and west; the next also has its longitudes from Ferro.
    "EPSG:5513": ("EPSG:4156", BESSEL, KROVAK, (12.2, 47.8, 22.5, 51)),
    "EPSG:2065": ("EPSG:4156", BESSEL, KROVAK, (12.2, 47.8, 22.5, 51)),
}


def scattered(area, count, seed=3):
    """latitudes, longitudes"""
    return np.random.default_rng(seed).uniform(area[1::-1], area[:1:-1], (count, 2)).T
