"""What is to be adjusted, once it is settled which coordinates and observations take part."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...support.arrays import Array, smallest_of_each
from ..control import Control
from ..inputs import Options
from ..measurements import Measurements
from ..observations.trigonometry import Optics
from ..surfaces import EllipsoidSurface, Plane, SiteGrid
from .tripods import Tripods, shared_tripods


@dataclass(frozen=True)
class Problem:
    measured: Measurements
    control: Control
    points: Array  # (stations, 3) as listed, but with an estimate for each missing height
    adjusted: Array  # (stations, 2) mask of the positions and heights that are unknowns
    options: Options
    tripods: Tripods | None = None

    def with_tripods(self, all_heights: bool = False) -> Problem:
        """With the errors that readings share. Without them, each counts as the reading's own."""
        tripods = shared_tripods(self.measured, self.options.centering / 1000, all_heights)
        if tripods is None:
            return self
        tied = replace(self, measured=self.measured + tripods.ties, tripods=tripods)
        vars(tied)["network"] = self.network  # Ties join nothing anew.
        return tied

    @cached_property
    def network(self) -> Array:
        """(stations,) the lowest station of the same network; −1 for one that takes no part."""
        count, every = len(self.points), np.ones(len(self.measured), dtype=bool)
        taking_part = self.measured.stations(count, every)
        return np.where(taking_part, self.measured.networks(count, every), -1)

    @cached_property
    def surface(self) -> Plane:
        return surface_of(self.options, self.control, self.network)

    @property
    def optics(self) -> Optics:
        return Optics(self.surface.curvature, self.options.refraction)

    @cached_property
    def centres(self) -> Array:
        """(stations, 3): a listed point of each station's network, about which to chart it."""
        first = smallest_of_each(self.network, np.isnan(self.points[:, 0]))
        return self.points[first[np.searchsorted(self.network[first], self.network)]]


def surface_of(options: Options, control: Control, network: Array) -> Plane:
    if options.flat:
        return Plane()
    if options.ellipsoid:
        return EllipsoidSurface(options.ellipsoid, control.geoid, options.grid)
    return SiteGrid(network)
