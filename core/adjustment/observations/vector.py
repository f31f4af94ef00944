"""A GNSS vector between two antennas.

Its three components are correlated. Along the axes of its error ellipsoid they are not, so the
adjustment takes the vector along those, and turns the results to east, north and up at the end.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..measurements import Measurements
from ..options import Options
from .rule import UPRIGHT, Motion, Rule, Zero
from .scene import Linearised, Scene
from .trigonometry import Optics

_SHORTEST = (
    10.0  # metres. The error of a vector does not shrink with it, so none counts as shorter.
)


class VectorComponent(Rule):
    centred = False
    in_blocks = needs_height = True
    fixes = UPRIGHT | {Motion.ROTATION, Motion.SCALE}

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        measured, origin, axes = scene.measured, scene.horizons.origin, scene.horizons.axes
        station, target, axis = (
            measured.station[these],
            measured.target[these],
            measured.axis[these],
        )
        here, there = (
            np.einsum("sij,sj->si", np.asarray(axes)[s], axis) for s in (station, target)
        )
        marks = origin[target] - origin[station]
        antennas = measured.ht[these] * there[:, 2] - measured.hi[these] * here[:, 2]
        computed = np.einsum("sj,sj->s", marks, axis) + antennas
        length = np.maximum(np.linalg.norm(marks, axis=1), _SHORTEST)
        return Linearised(computed, np.hstack([-here, there]), length)


class VectorEast(VectorComponent):
    """It speaks for the whole vector: in messages, and to the approximate coordinates."""

    name = "vector_e"
    zero = Zero.NORTH
    is_distance = gives_rise = True

    def word(self) -> str:
        return tr("vector, east")

    def weights_in_words(self, options: Options) -> str:
        text = tr("vector {sd:g} mm + {ppm:g} ppm, and twice that in height")
        return text.format(sd=options.sigma_vector, ppm=options.sigma_vector_ppm)

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        return measured.rough_level

    def rise(self, measured: Measurements, apart: Array, optics: Optics) -> tuple[Array, Array]:
        return measured.rough_rise, measured.rough_level


class VectorNorth(VectorComponent):
    name = "vector_n"

    def word(self) -> str:
        return tr("vector, north")


class VectorUp(VectorComponent):
    name = "vector_u"

    def word(self) -> str:
        return tr("vector, up")
