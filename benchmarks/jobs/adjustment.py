"""Least-squares adjustment: a square grid, a long traverse, and many polar points."""

from __future__ import annotations

import data
import numpy as np
from lib.simulation import BESSEL, earth_centred
from qgis.core import QgsPoint
from timing import Work, job

from . import Contest, Growth, Ratios

_ORIGIN = np.array([9, 50])
_VECTOR_COLUMNS = "dx dy dz cxx cxy cxz cyy cyz czz"
_SPACING = 0.004  # degrees, so sides of 300 to 500 m
_ROUGHLY = 1e-6  # degrees by which approximate coordinates are off


def grid(stations: int, start_values: bool = True) -> data.Parameters:
    """Each station observes direction and distance to its eight neighbours."""
    return _survey(*_lattice(stations), start_values)


def vector_grid(stations: int) -> data.Parameters:
    """A vector along each side of that grid, with a full covariance."""
    place, sights, corners = _lattice(stations)
    sides = sights[sights[:, 0] < sights[:, 1]]
    longitude, latitude = (place + _ORIGIN).T
    marks = earth_centred(longitude, latitude, np.zeros(len(place)))
    root = np.array([[4, 0, 0], [1, 2, 0], [3, 0.5, 3]]) / 1000
    noise = np.random.default_rng(1).normal(size=(len(sides), 3)) @ root.T
    vectors = marks[sides[:, 1]] - marks[sides[:, 0]] + noise
    covariance = (root @ root.T)[np.triu_indices(3)].tolist()
    rows = zip(sides.tolist(), vectors.tolist())
    table = ((None, [f"S{a}", f"S{b}", *vector, *covariance]) for (a, b), vector in rows)
    numbers = " ".join(f"{title}:double" for title in _VECTOR_COLUMNS.split())
    return {
        "STATIONS": _survey(place, sights[:1], corners)["STATIONS"],
        "VECTORS": data.layer_of("None", f"from:string to:string {numbers}", table),
    }


def _lattice(stations: int) -> tuple[np.ndarray, np.ndarray, list[int]]:
    """Places, sights and corners, as `_survey` takes them."""
    side = round(stations**0.5)
    cell = np.column_stack(np.divmod(np.arange(side * side), side))
    steps = np.array([(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j])
    neighbour = cell[:, np.newaxis] + steps
    station, step = np.nonzero(((neighbour >= 0) & (neighbour < side)).all(axis=-1))
    sights = np.column_stack([station, neighbour[station, step] @ (side, 1)])
    return cell * _SPACING, sights, [0, side - 1, side * (side - 1), side * side - 1]


def traverse(legs: int) -> data.Parameters:
    number = np.arange(legs + 3)
    place = np.column_stack([number / 4, np.sin(number / 3)]) * _SPACING
    onward = np.column_stack([number[:-1], number[1:]])
    return _survey(place, np.vstack([onward[1:], onward[:-1, ::-1]]), [0, 1, legs + 1, legs + 2])


def polar(points: int, stations: int = 50) -> data.Parameters:
    random, number = np.random.default_rng(3), np.arange(stations)
    place = np.column_stack([number, number % 2]) * _SPACING
    onward = np.column_stack([number[:-1], number[1:]])
    standpoint = np.sort(random.integers(0, stations, points))
    details = place[standpoint] + random.uniform(-1, 1, (points, 2)) * _SPACING / 2
    shots = np.column_stack([standpoint, stations + np.arange(points)])
    sights = np.vstack([onward, onward[:, ::-1], shots])
    return _survey(np.vstack([place, details]), sights, [0, 1, stations - 1], start_values=False)


def _survey(
    place: np.ndarray, sights: np.ndarray, fixed: list[int], start_values: bool = True
) -> data.Parameters:
    """`place` (stations, 2) is in degrees from `_ORIGIN`; `sights` are station and target."""
    random, place = np.random.default_rng(1), place + _ORIGIN
    azimuth, _, distance = BESSEL.inv(*place[sights[:, 0]].T, *place[sights[:, 1]].T)
    zero = random.uniform(0, 360, len(place))[sights[:, 0]]
    direction = (azimuth - zero + random.normal(0, 3 / 3600, len(sights))) % 360
    distance += random.normal(0, 0.003, len(sights))
    rough = place + random.normal(0, _ROUGHLY, place.shape)
    marks = (
        (
            QgsPoint(*(place if n in fixed else rough)[n]),
            [f"S{n}", "fixed" if n in fixed else "new", 0.0],
        )
        for n in (range(len(place)) if start_values else fixed)
    )
    rows = zip(sights.tolist(), direction.tolist(), distance.tolist())
    book = ((None, [f"S{a}", f"S{b}", *values]) for (a, b), *values in rows)
    return {
        "STATIONS": data.layer_of("Point", "name:string role:string height:double", marks),
        "OBSERVATIONS": data.layer_of(
            "None", "from:string to:string direction:double hdist:double", book
        ),
    }


def adjusted(inputs: data.Parameters) -> Work:
    return job("geodesy:adjustnetwork", **inputs)


def beside_closures() -> Contest:
    inputs = grid(10_000)
    return adjusted(inputs), "networkclosures on its rows", job("geodesy:networkclosures", **inputs)


def beside_the_grid(inputs: data.Parameters) -> Contest:
    return adjusted(inputs), "the grid of 10,000", adjusted(grid(10_000))


def closed(inputs: data.Parameters) -> Contest:
    return job("geodesy:loopclosures", **inputs), "their adjustment", adjusted(inputs)


RATIOS: Ratios = {
    "close the loops of a grid of 10,000 stations": (lambda: closed(grid(10_000)), 1),
    "close a traverse of 10,000 legs": (lambda: closed(traverse(10_000)), 1),
    "adjust a grid of 10,000 stations": (beside_closures, 3),
    "adjust that grid, for its growth": (
        lambda: (adjusted(grid(10_000)), "the same at 1,024", adjusted(grid(1000))),
        15,
    ),
    "adjust that grid from vectors": (lambda: beside_the_grid(vector_grid(10_000)), 1.5),
    "adjust that grid without approximate coordinates": (
        lambda: beside_the_grid(grid(10_000, False)),
        2,
    ),
    "adjust a traverse of 10,000 legs": (lambda: beside_the_grid(traverse(10_000)), 1),
    "adjust 50 stations with 50,000 polar points": (lambda: beside_the_grid(polar(50_000)), 1),
}

GROWTH: Growth = {"adjustnetwork": (grid, 1000), "loopclosures": (grid, 1000)}
