"""What to draw on, and how finely."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

from ..support.arrays import Array, sum_by
from ..support.messages import GeodesyError, tr
from .curves import Curves

Mapping = Callable[[Array, Array], "tuple[Array, Array]"]

MOST_VERTICES_IN_A_SHAPE = 5_000_000


def _unchanged(x: Array, y: Array) -> tuple[Array, Array]:
    return x, y


@dataclass(frozen=True)
class Canvas:
    """A map to draw on. The default is plain longitude and latitude."""

    to_degrees: Mapping = _unchanged  # to the map's datum, with its seam at ±180°
    project: Mapping = _unchanged  # from those degrees to the map's coordinates
    unproject: Mapping = _unchanged
    has_seam: bool = True
    unit: float = 0.0  # metres, or 0 on a map in angles
    has_horizon: bool = False  # it is a view of the globe, and `project` gives NaN for the far side
    is_interrupted: bool = False  # it has gaps besides the seam


@dataclass(frozen=True)
class Pen:
    """How finely to draw, in metres; 0 sets no limit."""

    spacing: float = 10_000.0  # the longest step
    deviation: float = 0.0  # of a straight step from the curve, on the ground and on the map

    def vertex_counts(self, curves: Curves) -> Array:
        """About how many vertices each shape will have."""
        spacing = self.spacing
        if self.deviation:
            bent = math.sqrt(curves.ellipsoid.semimajor_axis * self.deviation)
            spacing = min(spacing or bent, bent)
        nodes = curves.nodes
        return sum_by(
            nodes.owner, nodes.sum_over_edges(curves.steps(spacing)[:-1]) + 1, nodes.count
        )


def refuse_too_many(vertices: float) -> None:
    if vertices > MOST_VERTICES_IN_A_SHAPE:
        raise GeodesyError(
            tr(
                "One feature would have about {count:,.0f} vertices; the limit is {limit:,}. "
                "Choose a larger spacing or drawing tolerance."
            ).format(count=vertices, limit=MOST_VERTICES_IN_A_SHAPE)
        )
