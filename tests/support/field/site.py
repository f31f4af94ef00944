"""Marks on the GRS 80 ellipsoid, what can be seen between them, and their UTM grid."""

import numpy as np

from ..outside import GRS80

AXIS, FLATTENING = GRS80
E2 = FLATTENING * (2 - FLATTENING)
MERIDIAN = 9.0


def radii(latitude):
    """Metres in a radian of longitude and of latitude."""
    phi = np.radians(latitude)
    w2 = 1 - E2 * np.sin(phi) ** 2
    return AXIS / np.sqrt(w2) * np.array([np.cos(phi), (1 - E2) / w2])


def shifted(place, shift):
    """A place is longitude, latitude and height; a shift is metres east, north and up."""
    return place + np.append(np.degrees(shift[:2] / radii(place[1])), shift[2])


def horizon(place):
    """Rows: east, north and up in Earth-centred axes."""
    (cos_l, cos_p), (sin_l, sin_p) = np.cos(np.radians(place[:2])), np.sin(np.radians(place[:2]))
    return np.array(
        [
            [-sin_l, cos_l, 0],
            [-sin_p * cos_l, -sin_p * sin_l, cos_p],
            [cos_p * cos_l, cos_p * sin_l, sin_p],
        ]
    )


def centred(place):
    up = horizon(place)[2]
    normal = AXIS / np.sqrt(1 - E2 * up[2] ** 2)
    return (normal + place[2]) * up - [0, 0, E2 * normal * up[2]]


def seen(start, end):
    """Metres east, north and up in the horizon of `start`."""
    return horizon(start) @ (centred(end) - centred(start))


def level_distance(start, end):
    """At the mean height of both."""
    height = (start[2] + end[2]) / 2
    return np.linalg.norm(seen(np.append(start[:2], height), np.append(end[:2], height)))


def utm(places):
    """(places, 2) east and north, by Krüger's series to n³."""
    lon, lat = np.radians(np.asarray(places)[:, :2] - [MERIDIAN, 0]).T
    n, e = FLATTENING / (2 - FLATTENING), np.sqrt(E2)
    isometric = np.arctanh(np.sin(lat)) - e * np.arctanh(e * np.sin(lat))
    sphere = np.arctan(np.sinh(isometric + 1j * lon))
    terms = (n / 2 - 2 * n**2 / 3 + 5 * n**3 / 16, 13 * n**2 / 48 - 3 * n**3 / 5, 61 * n**3 / 240)
    plane = sphere + sum(term * np.sin(2 * k * sphere) for k, term in enumerate(terms, 1))
    plane *= 0.9996 * AXIS / (1 + n) * (1 + n**2 / 4)
    return np.column_stack([500_000 + plane.imag, plane.real])
