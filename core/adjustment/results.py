"""What an adjustment gives back. A value that was not determined is NaN."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..support import angles
from ..support.arrays import Array, ArrayLike
from .book.face_errors import FaceError
from .diagnosis.findings import Findings
from .inputs import Stations
from .kinds import IN_BLOCKS, Kind


class Status(IntEnum):
    """What data snooping says of an observation.

    UNCHECKED: a blunder would not show in it, or in the centring or height that it shares.
    """

    OK = 0
    OUTLIER = 1
    EXCLUDED = 2
    UNCHECKED = 3


@dataclass(frozen=True)
class Ellipses:
    """Standard ellipses in mm, on the ground. `Adjustment.confidence_factor` makes them 95 %.

    On an ellipsoid their north is geodetic north: whoever knows the map grid calls `turned`.

    >>> ellipse = Ellipses(np.array([[[9.0, 0.0], [0.0, 4.0]]])).turned(30)
    >>> [round(float(v[0]), 9) for v in (ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth)]
    [3.0, 2.0, 60.0]
    """

    covariance: Array  # (ellipses, 2, 2) in mm², east before north

    @property
    def sd_east(self) -> Array:
        return np.sqrt(np.maximum(self.covariance[:, 0, 0], 0))

    @property
    def sd_north(self) -> Array:
        return np.sqrt(np.maximum(self.covariance[:, 1, 1], 0))

    @property
    def semi_major(self) -> Array:
        return self._semi_axis(1)

    @property
    def semi_minor(self) -> Array:
        return self._semi_axis(-1)

    @property
    def azimuth(self) -> Array:
        """Of the major axis, in degrees clockwise from north, in [0, 180)."""
        (east, mixed), (_, north) = np.moveaxis(self.covariance, 0, -1)
        return angles.azimuth(np.degrees(np.arctan2(2 * mixed, north - east))) / 2

    def turned(self, convergence: ArrayLike) -> Ellipses:
        """Referred to grid north, where a grid bearing is the azimuth minus `convergence`."""
        cos, sin = angles.cos(convergence), angles.sin(convergence)
        turn = np.stack([np.stack([cos, -sin], -1), np.stack([sin, cos], -1)], -2)
        return Ellipses(turn @ self.covariance @ np.swapaxes(turn, -1, -2))

    def _semi_axis(self, sign: int) -> Array:
        (east, mixed), (_, north) = np.moveaxis(self.covariance, 0, -1)
        return np.sqrt(np.maximum(east + north + sign * np.hypot(north - east, 2 * mixed), 0) / 2)


@dataclass(frozen=True)
class AdjustedStations:
    """The listed stations in their order, then those that only the observations name.

    A coordinate that was neither adjusted nor held is NaN, and so is its standard deviation. Only
    where no station's position, or no station's height, was adjusted are the listed ones handed
    back; `adjusted` tells them apart. A held coordinate has the standard deviation 0.
    """

    name: list[str]
    role: Array  # (stations,) of `Role`, like all the others: the one that it really had
    x: Array  # as in `Stations`
    y: Array
    height: Array
    ellipses: Ellipses
    sd_height: Array  # mm
    used: Array  # mask: it takes part in the adjustment, and has a position or a height
    adjusted: Array  # (stations, 2) mask: the position, the height
    geoid: Array  # metres above the ellipsoid; NaN unless a model or the list gave it


@dataclass(frozen=True)
class Residuals:
    """An entry for each observation that entered, by row and then by kind; two faces are one.

    Weighted coordinates come last, with the row −1 and the station as its own target. So does
    the centring or the height of a tripod, if it fails its test. A vector has three entries.
    """

    row: Array  # (observations,), like all the others
    second_row: Array  # that of the other face, or −1
    kind: Array  # of `Kind`
    station: Array  # an index into the adjusted stations
    target: Array
    back: Array  # −1 but for an angle
    observed: Array  # degrees or metres, in the first face; NaN for a weighted coordinate
    sd: Array  # a priori; ″ or mm, like `residual` and `mdb`
    residual: Array  # adjusted minus observed, from mark to mark
    redundancy: Array  # NaN if excluded
    w: Array  # Baarda's, with the a priori standard deviation; NaN without redundancy
    mdb: Array  # the blunder that the test finds 4 times in 5; NaN like `w`, and if excluded
    status: Array  # of `Status`
    error: Array  # observed minus true, if this one alone is wrong
    in_height: Array  # mask: a vector whose error is vertical
    by_user: Array  # mask: excluded by the user, not by a test

    def worst(self) -> Array:
        """Indices of the excluded observations and then the outliers, each by falling |w|.

        A vector counts once, with its largest error. What the user excluded does not count.
        """
        failed = np.isin(self.status, (Status.OUTLIER, Status.EXCLUDED)) & ~self.by_user
        vectors = np.flatnonzero(failed & IN_BLOCKS[self.kind]).reshape(-1, 3)
        failed[vectors] = np.arange(3) == np.abs(self.error[vectors]).argmax(axis=1)[:, np.newaxis]
        found = np.flatnonzero(failed)
        return found[np.lexsort((-np.abs(self.w[found]), self.status[found] == Status.OUTLIER))]


@dataclass(frozen=True)
class Sides:
    """Each pair of stations with an observation between them, once."""

    station: Array  # (sides,) indices into the adjusted stations
    target: Array
    ellipses: Ellipses  # of the target relative to the station; NaN in levelling
    sd_dh: Array  # mm
    ground: Array  # metres, horizontal; at the heights by which the distances were reduced


@dataclass(frozen=True)
class Sets:
    """The sets of directions."""

    station: Array  # (sets,) indices into the adjusted stations, like all the others
    row: Array  # the first
    hi: Array
    orientation: Array  # degrees: the azimuth of the circle's zero
    directions: Array  # how many entered


@dataclass(frozen=True)
class GlobalTest:
    """The two-sided χ² test: σ₀ lies between the bounds with the probability `confidence`."""

    sigma0: float  # estimated ÷ a priori; NaN without redundancy, like the bounds
    lower: float
    upper: float
    confidence: float
    in_doubt: bool  # So much was excluded as gross that the fit of the rest proves nothing.

    @property
    def passed(self) -> bool | None:
        """None without redundancy."""
        if self.in_doubt:
            return False
        return None if np.isnan(self.sigma0) else bool(self.lower <= self.sigma0 <= self.upper)


@dataclass(frozen=True)
class KindFactor:
    """How well the observations of one kind fit their a priori standard deviations."""

    kind: Kind
    count: int
    redundancy: float  # their share of the degrees of freedom
    sigma0: float  # the root of their variance factor; NaN without redundancy


@dataclass(frozen=True)
class Adjustment:
    """A converged adjustment. All texts are whole sentences in the user's language."""

    stations: AdjustedStations
    residuals: Residuals
    sides: Sides
    global_test: GlobalTest
    factors: list[KindFactor]
    dof: int
    unknowns: int  # coordinates and orientations; dof = observations − unknowns + defect
    defect: int  # of a free datum
    networks: int  # that no observation joins
    iterations: int
    free: bool
    scaled: bool  # whether standard deviations and ellipses were multiplied by σ₀
    confidence_factor: float  # from a standard ellipse to one of 95 %
    critical_w: float
    findings: Findings
    sets: Sets
    face_errors: list[FaceError]
    vector_sigma0: float  # of all vectors, with their correlations; NaN without redundancy
    given: Stations = field(default_factory=Stations)  # as they were listed

    @property
    def notes(self) -> list[str]:
        """The datum, the reductions and scaling that were applied, and the tests that passed."""
        return self.findings.texts(warnings=False)

    @property
    def warnings(self) -> list[str]:
        """Causes come before their effects."""
        return self.findings.texts(warnings=True)

    @cached_property
    def rejected(self) -> dict[int, str]:
        """Row: why it, or a part of it, was not used."""
        return {row: self.findings.text(why) for row, why in self.findings.rejected.items()}

    @cached_property
    def undetermined(self) -> dict[int, str]:
        """Index of a station: why it has no result."""
        return {at: self.findings.text(why) for at, why in self.findings.undetermined.items()}

    @property
    def sigma0(self) -> float:
        return self.global_test.sigma0

    @property
    def outlier_count(self) -> int:
        """Marked and excluded ones."""
        return len(self.residuals.worst())
