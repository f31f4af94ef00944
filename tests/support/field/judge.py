"""Whether a result keeps the promise: right, or null, or unchecked, or its cause is named."""

from enum import Enum
from typing import NamedTuple

import numpy as np

from classical_geodesy.core import GeodesyError, Kind, Status

from .job import Job
from .plans import JOBS
from .site import radii
from .slips import SLIPS, Slip

LIMIT = 4  # standard deviations
CLEAN = 0.25  # the share of the jobs without a slip
# Topics that do not say that somebody slipped. Every other warning does.
_OF_NO_SLIP = {"GLOBAL_TEST", "WEIGHTS", "REDUCTIONS", "UNDETERMINED", "AMBIGUOUS", "DATUM"}
_FEW_STATIONS = 4  # A warning of more points at none of them.


class Verdict(Enum):
    RIGHT = "all within 4 standard deviations"
    NULL = "the rest is right, and some are null"
    REFUSED = "refused"
    NAMED = "a warning names the slip"
    UNCHECKED = "what is off rests on a spoilt observation that is marked unchecked"
    WRONG = "wrong"


class Trial(NamedTuple):
    seed: int
    kind: str
    slip: str  # "" for a clean job
    known: int  # stations
    verdict: Verdict
    alarmed: bool = False  # by a warning of any slip
    worst: float = np.nan  # the largest error, in standard deviations


def simulated(seed, slip=None):
    """The job of a seed: its kind, what is done wrong, the job itself, and its `Slip`."""
    random = np.random.default_rng([seed, 2])
    if slip is None and random.random() >= CLEAN:
        slip = SLIPS[random.integers(len(SLIPS))]
    while True:
        kind = JOBS[random.integers(len(JOBS))]
        job = Job(kind, random.integers(2**62))
        right = job.copy().rows
        made = slip(job, random) if slip else Slip()
        if made:
            made.right = made.right or right
            return kind.__name__, slip.__name__ if slip else "", job, made


def trial(seed, slip=None, **options):
    kind, name, job, made = simulated(seed, slip)
    job.options.update(options)
    try:
        found = job.adjust()
    except GeodesyError:
        return Trial(seed, kind, name, len(job.plan.control), Verdict.REFUSED)
    errors = np.abs(standardised(found, job.plan.marks))
    off, alarms = errors > LIMIT, warnings_of_slips(found)
    if not off.any():
        verdict = Verdict.NULL if _lacks_some(found, job) else Verdict.RIGHT
    elif any(names(warning, made, found) for warning in alarms):
        verdict = Verdict.NAMED
    elif moved_by_the_unchecked(found, job, made)[off].all():
        verdict = Verdict.UNCHECKED
    else:
        verdict = Verdict.WRONG
    return Trial(
        seed, kind, name, len(job.plan.control), verdict, bool(alarms), float(errors.max())
    )


def standardised(found, marks):
    """(stations, 3) errors in standard deviations; 0 for what is null, held or not adjusted."""
    stations = found.stations
    truth = np.array([marks[name] for name in stations.name])
    error = np.column_stack([stations.x, stations.y, stations.height]) - truth
    error[:, :2] = np.radians(error[:, :2]) * radii(truth[:, 1]).T
    sd = np.column_stack(
        [stations.ellipses.sd_east, stations.ellipses.sd_north, stations.sd_height]
    )
    # Listed values may pass through only where a whole dimension is not adjusted.
    judged = np.isfinite(error) & stations.adjusted.any(axis=0)[[0, 0, 1]] & (sd != 0)
    return np.divide(1000 * error, np.fmax(sd, 1e-9), out=np.zeros_like(error), where=judged)


def warnings_of_slips(found):
    """Of the outliers only the worst counts, since the others may be its echo."""
    warnings = [f for f in found.findings if f.is_warning and f.topic.name not in _OF_NO_SLIP]
    echoes = [f for f in warnings if f.topic.name == "OUTLIER"][1:]
    return [warning for warning in warnings if warning not in echoes]


def names(warning, slip, found):
    stations = {found.stations.name[station] for station in warning.stations}
    by_row = not set(slip.rows).isdisjoint(warning.rows)
    by_station = not stations.isdisjoint(slip.stations) and len(stations) <= _FEW_STATIONS
    if warning.topic.name == "OUTLIER" and not slip.rows:
        return False  # It blames a reading, and all are right.
    if slip.rows and warning.rows:
        return by_row  # To blame another reading at that station is not enough.
    return by_station or warning.topic.name in slip.topics


def _lacks_some(found, job):
    stations, observed = found.stations, {row["target"] for row in job.rows}
    sought = [name in observed and name not in job.plan.control for name in stations.name]
    return not stations.adjusted[sought, : 1 + ("zenith" in job.plan.reads)].all()


def moved_by_the_unchecked(found, job, slip):
    """(stations, 3) mask of what moves when the slip is taken out of the unchecked readings."""
    residuals, corrected = found.residuals, job.copy()
    for at in np.flatnonzero(residuals.status == Status.UNCHECKED):
        for row in {residuals.row[at], residuals.second_row[at]} - {-1}:
            _correct(corrected.rows[row], slip.right[row], residuals.kind[at])
    try:
        other = corrected.adjust().stations
    except GeodesyError:
        return np.zeros((len(found.stations.name), 3), dtype=bool)
    places = dict.fromkeys(found.stations.name, np.full(3, np.nan))
    places.update(zip(other.name, np.column_stack([other.x, other.y, other.height])))
    return np.abs(standardised(found, places)) > 1


def _correct(row, right, kind):
    column = Kind(kind).column
    if column not in row:  # A slope distance or a zenith angle that was reduced.
        column = {"hdist": "slope", "dh": "zenith"}[column]
    shared = ("target", "hi", "ht") if column == "zenith" else ("target",)
    row.update({key: right[key] for key in (column, *shared) if key in right})
