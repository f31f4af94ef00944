"""The rules of all kinds, applied to the measurements of a scene."""

from __future__ import annotations

import numpy as np

from ..kinds import by_kind
from ..observations.scene import Linearised, Scene

_AT_ONCE = 8192  # sights, whose intermediate values then stay in the processor's cache


def linearise(scene: Scene) -> Linearised:
    """Every part is an array over all measurements."""
    measured = scene.measured
    count, ends = len(measured), 2 + (measured.back >= 0).any()
    computed, gradient = np.zeros(count), np.zeros((count, 3 * ends))
    length, curvature = np.full(count, np.inf), np.full(count, scene.surface.curvature)
    for rule, of_kind in by_kind(measured.kind):
        for these in np.split(of_kind, range(_AT_ONCE, len(of_kind), _AT_ONCE)):
            part = rule.linearise(scene, these)
            computed[these], length[these] = part.computed, part.length
            gradient[these, : part.gradient.shape[1]] = part.gradient
            if part.curvature is not None:
                curvature[these] = part.curvature
    return Linearised(computed, gradient, length, curvature)
