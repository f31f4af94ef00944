"""Approximate coordinates in space from slope distances alone.

Iteration from a poor start gets caught in a fold. With a fourth dimension to pass through, which is
then squeezed away, it seldom does.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.interruption import checkpoint
from ..control import HEIGHT, POSITION
from ..estimation.problem import Problem

STEPS = 600


def unfolded(part: Problem, seed: int) -> Array:
    """The problem's points, with the adjusted ones moved until the distances fit roughly."""
    measured, count = part.measured, len(part.points)
    stations, node = np.unique(np.append(measured.station, measured.target), return_inverse=True)
    station, target = node.reshape(2, -1)
    position = part.surface.to_chart(part.points, part.centres)[0]
    # (stations, 4): north, east, up, and the fourth axis.
    place = np.column_stack([position.real, position.imag, part.points[:, 2], np.zeros(count)])
    place = place[stations]
    loose = part.adjusted[stations][:, [POSITION, POSITION, HEIGHT, POSITION]]
    place += loose * np.random.default_rng(seed).normal(0, measured.value.mean(), place.shape)
    incidence = np.zeros((len(measured), len(stations)))
    incidence[np.arange(len(measured)), target] = 1
    incidence[np.arange(len(measured)), station] = -1
    sights = np.abs(incidence).sum(axis=0)[:, np.newaxis]
    velocity = np.zeros_like(place)
    for step in range(STEPS):
        checkpoint()
        sight = incidence @ place
        length = np.maximum(np.linalg.norm(sight, axis=1), 1e-9)
        pull = incidence.T @ (sight * (measured.value / length - 1)[:, np.newaxis]) / sights
        pull[:, 3] -= place[:, 3] * 1e-3 * 100 ** (2 * step / STEPS - 1)
        velocity = 0.9 * velocity + pull * loose
        place += velocity
    position[stations] = place[:, 0] + 1j * place[:, 1]
    points, moved = part.points.copy(), part.adjusted[:, POSITION]
    points[moved, :2] = part.surface.from_chart(position, part.centres)[moved]
    points[stations, 2] = place[:, 2]
    return points
