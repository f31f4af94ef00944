"""Seeded shapes, and brute-force measures of curves."""

import numpy as np
from pyproj import Geod

GEOD = Geod(ellps="WGS84")


def scattered(random, count):
    """Longitudes and latitudes, even over the globe."""
    return random.uniform(-180, 180, count), np.degrees(np.arcsin(random.uniform(-1, 1, count)))


def distance(first, second):
    """Between broadcast arrays of (longitude, latitude)."""
    first, second = np.broadcast_arrays(first, second)
    if first.size == 2:
        return np.full(
            first.shape[:-1], GEOD.inv(*first.ravel().tolist(), *second.ravel().tolist())[2]
        )
    return GEOD.inv(first[..., 0], first[..., 1], second[..., 0], second[..., 1])[2]


def reached(*given):
    """(..., 2) from longitude, latitude, azimuth and distance, which broadcast."""
    columns = np.broadcast_arrays(*given)
    # pyproj would take an array of one element for a number.
    ends = GEOD.fwd(*(column.ravel().tolist() for column in columns))[:2]
    return np.stack(ends, -1).reshape(*columns[0].shape, 2)


def along(start, end, fractions):
    azimuth, _, length = GEOD.inv(*map(float, start), *map(float, end))
    return reached(*start, azimuth, length * fractions)


def star(random, centre, size, corners):
    azimuths = (np.arange(corners) + random.uniform(0, 0.8, corners)) * 360 / corners
    radii = size * random.uniform(0.3, 1, corners)
    return np.array([GEOD.fwd(*centre, *ray)[:2] for ray in zip(azimuths, radii)])


def least_distance(first, second):
    """Between two paths: sample each pair of edges on a grid, and zoom in on its best point."""
    edges = [list(zip(path, path[1:])) or [(path[0], path[0])] for path in (first, second)]
    best = np.inf
    for one in edges[0]:
        for other in edges[1]:
            middle, half = np.array([0.5, 0.5]), 0.5
            for _ in range(32):
                s, t = (np.clip(m + half * np.linspace(-1, 1, 9), 0, 1) for m in middle)
                grid = distance(along(*one, s)[:, None], along(*other, t)[None])
                i, j = np.unravel_index(grid.argmin(), grid.shape)
                middle, half = np.array([s[i], t[j]]), half * 0.6
            best = min(best, grid.min())
    return best


def gaps(samples, parts):
    """The plane distance from each sample to the nearest step of the parts."""
    start = np.concatenate([part[:-1] for part in parts]) @ [1, 1j]
    step = np.concatenate([np.diff(part, axis=0) for part in parts]) @ [1, 1j]
    start, step = start[step != 0], step[step != 0]
    offset = (samples @ [1, 1j])[:, None] - start
    return np.abs(offset - np.clip((offset / step).real, 0, 1) * step).min(axis=1)
