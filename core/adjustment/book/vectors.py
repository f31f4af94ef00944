"""GNSS vectors: checked, weighted, and taken along the axes of their error ellipsoids."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...earth import geodesic
from ...earth.ellipsoid import Ellipsoid
from ...support.arrays import Array
from ...support.messages import GeodesyError, tr
from ..control import Control
from ..diagnosis.findings import Finding, Findings, Topic
from ..diagnosis.vector_checks import SLACK, check_against_known, check_copies
from ..graphs import components
from ..inputs import Dimension, Observations, Options
from ..kinds import IN_BLOCKS
from ..measurements import Measurements
from ..start.voting import spread
from ..surfaces import local_axes

_UP_PER_LEVEL = 2  # of the default standard deviations
_LONGEST = 1.3e7  # metres: the Earth's diameter
_FLATTEST = 1e-12  # the least variance ÷ the largest, below which only rounding is left
# Metres. No carrier-phase solution is that poor, but a variance of 0.5 mm² read as m² is.
_POOREST, _FINEST = 0.7, 2e-5
_SAME_ELLIPSOID = 3.0  # metres of the major axis; WGS 72, the oldest of satellites', differs by 2
_MAJOR_AXIS = 6_378_137.0


def reject_faulty_vectors(book: Observations, findings: Findings) -> Array:
    """Mask of the rows that hold a vector, whole or not."""
    vectors, present = book.vectors(), book.has_vector()
    row = np.flatnonzero(present)
    covariance = book.covariances()[row]
    blanks = np.isnan(covariance).sum(axis=(1, 2))
    given = np.where(np.isfinite(covariance).all(axis=(1, 2)), covariance.T, np.eye(3)[..., None]).T
    variances = np.linalg.eigvalsh(given)
    lopsided = np.abs(given - np.swapaxes(given, 1, 2)).max(axis=(1, 2)) > 1e-6 * variances[:, 2]
    faults = [
        (np.isnan(vectors[row]).any(axis=1), tr("The vector lacks one of dx, dy and dz.")),
        (
            np.linalg.norm(vectors[row], axis=1) > _LONGEST,
            tr("The vector is longer than the diameter of the Earth. Is it in metres?"),
        ),
        (
            (blanks < 9) & ~np.isfinite(covariance).all(axis=(1, 2)),
            tr("The covariance of the vector is not complete."),
        ),
        (
            lopsided | (variances[:, 0] <= _FLATTEST * np.abs(variances[:, 2])),
            tr(
                "The covariance of the vector is not positive definite. Check the order of its six "
                "numbers, and that they have enough digits."
            ),
        ),
    ]
    for faulty, reason in faults:
        findings.reject(row[faulty], Finding(Topic.COLUMNS, reason))
    return present


def read_vectors(
    book: Observations,
    row: Array,
    ends: Array,
    control: Control,
    options: Options,
    findings: Findings,
) -> Measurements:
    """Three measurements in a row for each of the book's rows `row`."""
    ellipsoid = _checked_ellipsoid(options, control, findings)
    vector, (station, target) = book.vectors()[row], ends[row, :2].T
    hi, ht = (np.nan_to_num(book.column(height)[row]) for height in (book.hi, book.ht))
    longitude, latitude, height = control.points.T
    listed = ellipsoid.to_cartesian(latitude, longitude, np.nan_to_num(height))
    known = np.where(control.known[:, :1], listed, np.nan)
    if control.known[:, 0].any():  # An approximate position may be far off.
        listed = known
    start = _rough_places(listed, ends, station, target, vector)[station]
    here, there = _geodetic(ellipsoid, start), _geodetic(ellipsoid, start + vector)
    line = geodesic.inverse(ellipsoid, here[0], here[1], there[0], there[1])

    covariance = book.covariances()[row] * options.vector_factor**2
    assumed = np.isnan(covariance[:, 0, 0])
    _check_unit(covariance[~assumed], findings)
    length = np.linalg.norm(vector, axis=1)
    level_sd = (options.sigma_vector + options.sigma_vector_ppm * length / 1000) / 1000
    sd, axes = np.outer(level_sd, [1, 1, _UP_PER_LEVEL]), local_axes(here[0], here[1])
    excluded = [book.column(mask)[row] for kind, mask in book.exclude.items() if IN_BLOCKS[kind]]
    kept = ~np.any([np.zeros(len(row)), *excluded], axis=0)
    check_copies(row[kept], ends[row[kept], :2], vector[kept], findings)
    marks = vector + hi[:, np.newaxis] * axes[:, 2]
    marks -= ht[:, np.newaxis] * local_axes(there[0], there[1])[:, 2]
    geoid = np.where(control.known[:, 1], control.geoid.heights(control.points), np.nan)
    geoid[control.geoid.outside(control.points)] = np.nan
    check_against_known(ends[row[kept], :2], marks[kept], axes[kept], known, geoid, findings)
    variances, columns = np.linalg.eigh(covariance[~assumed])
    sd[~assumed], axes[~assumed] = np.sqrt(variances), np.swapaxes(columns, 1, 2)

    whole = Measurements.of(
        0,
        station,
        target,
        hi=hi,
        ht=ht,
        row=row,
        rough_azimuth=np.radians(np.nan_to_num(line.azimuth1)),
        rough_level=np.maximum(line.distance * (1 + here[2] / ellipsoid.semimajor_axis), 1e-3),
        rough_rise=there[2] - here[2] + hi - ht,
    )
    return replace(
        whole.take(np.repeat(np.arange(len(row)), 3)),
        kind=np.tile(np.flatnonzero(IN_BLOCKS), len(row)),
        value=np.einsum("vij,vj->vi", axes, vector).ravel(),
        sd=sd.ravel(),
        axis=axes.reshape(-1, 3),
    )


def _checked_ellipsoid(options: Options, control: Control, findings: Findings) -> Ellipsoid:
    if options.flat:
        raise GeodesyError(
            tr("Vectors are Earth-centred, so they need the curved SURFACE, not the flat one.")
        )
    if options.ellipsoid is None or np.isnan(control.points[:, 0]).all():
        raise GeodesyError(
            tr(
                "Vectors are Earth-centred, so they need a place on the Earth. Give the position "
                "of at least one station, in a CRS."
            )
        )
    if options.dimension in (Dimension.HEIGHTS, Dimension.POSITIONS):
        raise GeodesyError(
            tr("A vector joins position and height, so both must be adjusted (DIMENSION).")
        )
    if abs(options.ellipsoid.semimajor_axis - _MAJOR_AXIS) > _SAME_ELLIPSOID:
        sentence = tr(
            "The stations' datum, on {ellipsoid}, is not a GNSS datum. Its axes and scale may "
            "differ from those of the vectors by 10 mm per km or more, and no rotation is "
            "estimated. Adjust in a CRS such as ETRS89, and transform the result."
        )
        findings.warn(Topic.DATUM, sentence, ellipsoid=str(options.ellipsoid))
    return options.ellipsoid


def _check_unit(covariance: Array, findings: Findings) -> None:
    if not len(covariance):
        return
    typical = float(np.median(np.sqrt(np.trace(covariance, axis1=1, axis2=2) / 3)))
    if typical > _POOREST:
        raise GeodesyError(
            tr(
                "The vectors have standard deviations of about {sd:.1f} m, so their covariances "
                "are evidently in mm². Give them in m², or set VECTOR_FACTOR to 0.001."
            ).format(sd=typical)
        )
    if typical < _FINEST:
        sentence = tr(
            "The vectors have standard deviations of about {sd:.4f} mm. Are sd_x, sd_y and sd_z "
            "in metres? They are read as mm."
        )
        findings.warn(Topic.WEIGHTS, sentence, sd=1000 * typical)


def _rough_places(
    listed: Array, ends: Array, station: Array, target: Array, vector: Array
) -> Array:
    """(stations, 3) Earth-centred like the `listed` ones, to tell where north and up are."""
    count, slack = len(listed), np.full(len(station), SLACK)
    carried = [
        spread(seeds, station, target, step, slack) for seeds, step in zip(listed.T, vector.T)
    ]
    place, origin = np.column_stack([values for values, _ in carried]), carried[0][1]
    # Vectors that reach no such station begin at one of their network, or else at any.
    network = components(count, *ends[(ends[:, :2] >= 0).all(axis=1), :2].T)
    placed = np.flatnonzero(np.isfinite(listed[:, 0]))
    anchor = np.full(count, placed[0])
    anchor[network[placed]] = placed
    return np.where((origin < 0)[:, np.newaxis], place, place + listed[anchor[network]])


def _geodetic(ellipsoid: Ellipsoid, place: Array) -> tuple[Array, Array, Array]:
    """Latitude, longitude and height, to a millimetre near the surface."""
    foot = place
    for _ in range(2):
        latitude, longitude = ellipsoid.from_cartesian(foot)
        up = local_axes(latitude, longitude)[:, 2]
        height = np.einsum("si,si->s", place - ellipsoid.to_cartesian(latitude, longitude), up)
        foot = place - up * height[:, np.newaxis]
    return latitude, longitude, height
