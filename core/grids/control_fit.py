"""Ties old positions to modern ones by a similarity transformation in a conformal plane."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..earth import geodesic
from ..earth.ellipsoid import Ellipsoid
from ..support import angles
from ..support.arrays import Array, ArrayLike, floats
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from ..support.similarity import fit_similarity
from .gauss import GaussGrid

# The chance that a set of good points has one marked all the same.
_FALSE_ALARM = 0.001
# A residual below the rounding of old lists is no outlier, however well the other points fit.
_LEAST_OUTLIER = 0.01
_MOST_OUTLIERS = 200
_MOST_CENTRINGS = 4


@dataclass(frozen=True)
class FittedPoints:
    latitude: Array  # degrees; all four have the broadcast shape of the old positions
    longitude: Array
    turn: Array  # degrees: what the fit adds to an azimuth there
    stretch: Array  # what it multiplies a length by


@dataclass(frozen=True)
class ControlFit:
    """modern = shift + factor × old, with points as x + iy in two Gauss conformal planes.

    Each plane is centred on its own control points, so the fit is the same in whatever grid
    the points were listed, and its rotation is that of true north.
    """

    old_plane: GaussGrid
    modern_plane: GaussGrid
    shift: complex
    factor: complex
    residuals: Array  # (points,) complex: modern − fitted, as north + i east, in metres
    is_outlier: Array  # (points,) mask of those left out of the fit

    @property
    def scale(self) -> float:
        """At the centre of the control points."""
        return float(self.apply(*self._centre).stretch)

    @property
    def rotation(self) -> float:
        """At the centre of the control points: clockwise, in arcseconds."""
        return float(self.apply(*self._centre).turn) * angles.ARCSECONDS_PER_DEGREE

    @property
    def rms(self) -> float:
        """The root mean square length of the residuals of the points that were used, in metres."""
        return float(np.sqrt(np.mean(np.abs(self.residuals[~self.is_outlier]) ** 2)))

    @property
    def displacement(self) -> complex:
        """How far the fit moves the centre's latitude and longitude: north + i east, in metres."""
        old = self._centre
        new = self.apply(*old)
        way = geodesic.inverse(self.modern_plane.ellipsoid, *old, new.latitude, new.longitude)
        return cmath.rect(float(way.distance), math.radians(way.azimuth1))

    @property
    def _centre(self) -> tuple[float, float]:
        return self.old_plane.origin_latitude, self.old_plane.central_meridian

    def apply(self, latitude: ArrayLike, longitude: ArrayLike) -> FittedPoints:
        """The modern positions of old ones."""
        old = self.old_plane.forward(latitude, longitude)
        fitted = self.shift + self.factor * (old.northing + 1j * old.easting)
        new = self.modern_plane.inverse(fitted.imag, fitted.real)
        turn = new.convergence - old.convergence + math.degrees(cmath.phase(self.factor))
        stretch = abs(self.factor) * old.scale / new.scale
        return FittedPoints(new.latitude, new.longitude, turn, stretch)


def fit_control(
    old_ellipsoid: Ellipsoid,
    old_latitude: ArrayLike,
    old_longitude: ArrayLike,
    modern_ellipsoid: Ellipsoid,
    modern_latitude: ArrayLike,
    modern_longitude: ArrayLike,
) -> ControlFit:
    """Fit two or more points by least squares. From four on, outliers are found and left out.

    Latitudes and longitudes are (points,), in degrees.
    """
    old_points = floats(old_latitude, old_longitude)
    modern_points = floats(modern_latitude, modern_longitude)
    is_outlier = np.zeros(old_points[0].shape, dtype=bool)
    # A wild point pulls the centres of the two planes apart, so they are laid again without it.
    for _ in range(_MOST_CENTRINGS):
        trusted = ~is_outlier
        old_plane, old = _centred(old_ellipsoid, old_points, trusted)
        modern_plane, modern = _centred(modern_ellipsoid, modern_points, trusted)
        if not all(np.abs(points - points[0]).max() > 1e-3 for points in (old, modern)):
            raise GeodesyError(
                tr(
                    "The control points all lie at one place, or thousands of kilometres apart. "
                    "Check their CRS and their old coordinates."
                )
            )
        is_outlier = _outliers(old, modern)
        if (is_outlier != trusted).all():
            break
    shift, factor = fit_similarity(old[~is_outlier], modern[~is_outlier])
    residuals = modern - shift - factor * old
    return ControlFit(old_plane, modern_plane, shift, factor, residuals, is_outlier)


def _centred(
    ellipsoid: Ellipsoid, positions: Sequence[Array], trusted: Array
) -> tuple[GaussGrid, Array]:
    """A plane about the points of the mask `trusted`, and all points in it as north + i east."""
    latitude, longitude = positions
    if latitude.size < 2:
        raise GeodesyError(tr("A fit needs at least two usable control points."))
    meridian = angles.middle_longitude(longitude[trusted])
    plane = GaussGrid(ellipsoid, meridian, 1.0, float(np.median(latitude[trusted])))
    points = plane.forward(latitude, longitude)
    return plane, points.northing + 1j * points.easting


def _outliers(old: Array, modern: Array) -> Array:
    """Drop the worst point again and again, and keep the drops up to the last significant one.

    Going on past a drop that is not significant finds outliers that hide one another. Takes
    (points,) complex positions in metres, and returns a mask of that shape.
    """
    used = np.arange(len(old))
    dropped: list[int] = []
    significant = 0
    for _ in range(min((len(old) - 2) // 2, _MOST_OUTLIERS)):
        checkpoint()
        shift, factor = fit_similarity(old[used], modern[used])
        squares = np.abs(modern[used] - shift - factor * old[used]) ** 2
        spread = np.abs(old[used] - old[used].mean()) ** 2
        redundancy = 1 - 1 / len(used) - spread / spread.sum()
        gain = np.where(redundancy > 1e-12, squares / np.maximum(redundancy, 1e-12), 0)
        worst_of_used = int(np.argmax(gain))
        if (
            gain[worst_of_used] <= _LEAST_OUTLIER**2 * redundancy[worst_of_used]
            or not gain[worst_of_used]
        ):
            break
        # The F test with 2 and 2n − 6 degrees of freedom has this closed form.
        chance = max(1 - gain[worst_of_used] / squares.sum(), 0) ** (len(used) - 3)
        dropped.append(used[worst_of_used])
        # Each later drop picks the best of many subsets, so it has to be that much clearer.
        subsets = math.comb(len(old), len(dropped) - significant)
        if math.log(max(chance, 1e-300)) + math.log(subsets) < math.log(_FALSE_ALARM):
            significant = len(dropped)
        used = np.delete(used, worst_of_used)
    return np.isin(np.arange(len(old)), dropped[:significant])
