"""The length of the level arc at the mean height of two marks, in a grid or on the ellipsoid."""

from __future__ import annotations

import numpy as np

from ...notation import usual_titles
from ...support.arrays import Array
from ...support.messages import tr
from ..measurements import Measurements
from ..options import HdistKind
from .rule import UPRIGHT, Motion, or_else
from .scene import STATION_UP, TARGET_UP, Linearised, Scene, Sight
from .slope_distance import Distance
from .trigonometry import Optics

_LEVEL = 1, 1, 0, 1, 1, 0  # the shifts that change a length which knows no heights


class HorizontalDistance(Distance):
    name = "hdist"
    titles = usual_titles.HORIZONTAL_DISTANCE
    fixes = UPRIGHT | {Motion.SCALE}

    def word(self) -> str:
        return tr("hdist")

    def label(self) -> str:
        return tr("Horizontal distance")

    def help(self) -> str:
        return tr(
            "In metres, on the surface chosen in HDIST_KIND. In a levelling book: the line's "
            "length."
        )

    def linearise(self, scene: Scene, these: Array) -> Linearised:
        station, target = scene.measured.station[these], scene.measured.target[these]
        rise = scene.rise(these)
        sight = Sight(scene.horizons, station, target, rise / 2, -rise / 2)
        chord, half_angle = sight.chord(), sight.length * sight.curvature / 2
        chord.gradient[:, STATION_UP] = chord.gradient[:, TARGET_UP] = half_angle
        half_sine = np.clip(half_angle, 1e-30, 1)
        arc = sight.length * np.arcsin(half_sine) / half_sine
        for kind in HdistKind.GRID, HdistKind.ELLIPSOID:
            if len(at := np.flatnonzero(scene.measured.reference[these] == kind)):
                length = or_else(_reduced(scene, these[at], kind), arc[at])
                chord.gradient[at] *= np.outer(length / arc[at], _LEVEL)
                arc[at] = length
        return chord._replace(computed=arc)

    def level(self, measured: Measurements, rise: Array, optics: Optics) -> Array:
        return or_else(measured.rough_level, measured.value)


def _reduced(scene: Scene, these: Array, kind: HdistKind) -> Array:
    if kind == HdistKind.GRID:
        return np.hypot(*scene.grid_line(these).T)
    measured = scene.measured
    return scene.surface.geodesic_length(
        scene.points, measured.station[these], measured.target[these]
    )
