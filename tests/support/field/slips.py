"""The slips that people make. Each spoils a job, and says what a warning must name.

A slip returns None where the job gives no occasion for it. One that changes the crew's plan
calls `job.observe`, and keeps the book as it should have been in `Slip.right`.
"""

from dataclasses import dataclass

import numpy as np

from classical_geodesy.core import HdistKind, North

from .job import READINGS
from .plans import SetUp
from .site import shifted

FOOT = 0.3048


@dataclass
class Slip:
    """A warning names it by one of its rows, by one of its stations, or by one of its topics."""

    rows: tuple = ()
    stations: tuple = ()
    topics: tuple = ()
    right: list = None


def _pick(random, choices):
    choices = list(choices)
    return choices[random.integers(len(choices))] if choices else None


def _size(random, least, most):
    """As often between 1 and 10 as between 10 and 100, and of either sign."""
    return random.choice([-1, 1]) * np.exp(random.uniform(np.log(least), np.log(most)))


def _where(job, having="station", **values):
    return [
        number
        for number, row in enumerate(job.rows)
        if having in row and all(row.get(key) == value for key, value in values.items())
    ]


def _alike(job, number, *keys, having="station"):
    return _where(job, having, **{key: job.rows[number].get(key) for key in keys})


def _add(job, rows, column, amount):
    for number in rows:
        value = job.rows[number][column] + amount
        job.rows[number][column] = value % 360 if column in ("direction", "zenith") else value


def bad_face(job, random):
    column = random.choice(["direction", "zenith"])
    row = _pick(random, _where(job, column, face=2))
    if row is None:
        return None
    _add(job, [row], column, _size(random, 1 / 60, 1))
    return Slip([row])


def return_with_another_hi(job, random):
    """The crew comes back to a station for more points, and begins no new set in the book."""
    plan = job.plan
    first = _pick(random, [setup for setup in plan.setups if "zenith" in plan.reads])
    if first is None:
        return None
    plan.forced_centring = False
    again = SetUp(first.station, first.sights[:1] + plan.details(first.station, 2, 4))
    plan.setups.append(again)
    job.observe()
    rows = _where(job, setup=len(plan.setups) - 1)
    for row in rows:
        job.rows[row]["set_label"] = job.rows[_where(job, station=first.station)[0]]["set_label"]
    return Slip(rows, [first.station], right=job.rows)


def turned_circle(job, random):
    """The tripod is knocked, or the circle is set anew, in the middle of a set."""
    row = _pick(random, _where(job, "direction"))
    if row is None:
        return None
    whole = _alike(job, row, "setup", "set_label")
    if row == whole[0]:
        return None
    rows = whole[whole.index(row) :]
    _add(job, rows, "direction", _size(random, 1 / 60, 180))
    return Slip(rows, [job.rows[row]["station"]])


def _misname(job, rows, name):
    meant = job.rows[rows[0]]["target"]
    for row in rows:
        job.rows[row]["target"] = name
    return Slip(rows, [meant, name])


def wrong_backsight(job, random):
    """One known mark is taken for another, throughout a set-up."""
    known = job.plan.control
    row = _pick(random, [n for n in _where(job, "direction") if job.rows[n]["target"] in known])
    if row is None:
        return None
    other = _pick(
        random, [n for n in known if n not in map(job.rows[row].get, ("station", "target"))]
    )
    return other and _misname(job, _alike(job, row, "setup", "target"), other)


def wrong_target_name(job, random):
    """Another mark's name or a misspelt one, in one round or in all."""
    row = _pick(random, _where(job))
    station, target = job.rows[row]["station"], job.rows[row]["target"]
    name = _pick(random, [name for name in job.plan.marks if name not in (station, target)])
    if random.random() < 0.4:
        name = target.lower()
        job.plan.marks[name] = job.plan.marks[target]
    keys = ["setup", "station", "target"] + ["round"] * (random.random() < 0.5)
    return _misname(job, _alike(job, row, *keys), name)


def _wrong_height(job, random, column, *shared):
    row = _pick(random, _where(job, column))
    if row is None:
        return None
    rows = _alike(job, row, *shared, having=column)
    _add(job, rows, column, round(_size(random, 0.03, 1), 3))
    return Slip(rows, [job.rows[row]["station" if column == "hi" else "target"]])


def wrong_hi(job, random):
    return _wrong_height(job, random, "hi", "setup")


def wrong_ht(job, random):
    return _wrong_height(job, random, "ht", "setup", "target")


def wrong_north(job, random):
    """Grid bearings of unstated north, or either north stated as the other."""
    if not _where(job, "azimuth"):
        return None
    meant = job.copy()
    if job.columns["north"] == North.GRID:
        job.columns["north"] = random.choice([np.nan, np.nan, North.GEODETIC])
    else:
        job.columns["north"] = North.GRID
    return Slip(topics=["NORTH"], right=_in_the_other_kind(meant, "azimuth"))


def wrong_kind_of_distance(job, random):
    if not _where(job, "hdist"):
        return None
    meant = job.copy()
    if "hdist" in job.grid_columns or random.random() < 0.5:
        is_grid = "hdist" in job.grid_columns
        job.columns["hdist_kind"] = HdistKind.GROUND if is_grid else HdistKind.GRID
        return Slip(topics=["SCALE"], right=_in_the_other_kind(meant, "hdist"))
    job.rows = _in_the_other_kind(meant, "hdist")
    return Slip(topics=["SCALE"])


def _in_the_other_kind(job, column):
    job.grid_columns = sorted(set(job.grid_columns) ^ {column})
    job.observe()
    return job.rows


def lengths_of_lines_as_distances(job, random):
    rows = _where(job, "dh")
    for row in rows:
        job.rows[row]["hdist"] = job.rows[row].pop("length")
    return Slip(topics=["LINE_LENGTHS"]) if rows else None


def wrong_approximate_heights(job, random):
    job.list_approximately()
    at_sea_level = random.random() < 0.5
    for name, place in job.listed.items():
        if name not in job.plan.control:
            height = 0 if at_sea_level else place[2] + _size(random, 5, 500)
            job.listed[name] = np.append(place[:2], height)
    return Slip()


def swapped_digits(job, random):
    """Two neighbours, anywhere in a length or in the DDDMMSS of an angle."""
    row = _pick(random, _where(job))
    column = _pick(random, [column for column in READINGS if column in job.rows[row]])
    value, is_angle = job.rows[row][column], column in READINGS[:3]
    if is_angle:
        minutes, seconds = divmod(round(value * 3600), 60)
        digits = f"{minutes // 60}{minutes % 60:02}{seconds:02}"
    else:
        digits = f"{round(abs(value) * 1000):04}"
    at = _pick(random, [n for n in range(len(digits) - 1) if digits[n] != digits[n + 1]])
    if at is None:
        return None
    number = int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])
    degrees, minutes, seconds = number // 10000, number // 100 % 100, number % 100
    if is_angle and (degrees >= 360 or max(minutes, seconds) >= 60):
        return None  # The reader of angles refuses these.
    angle = degrees + minutes / 60 + seconds / 3600
    job.rows[row][column] = angle if is_angle else np.sign(value) * number / 1000
    return Slip([row])


def moved_control_point(job, random):
    """Sideways, or up or down, since its coordinates were listed."""
    name, size = _pick(random, job.plan.control), _size(random, 0.03, 1)
    bearing = random.uniform(0, 2 * np.pi)
    sunk = "zenith" in job.plan.reads and random.random() < 0.3
    way = np.array([0, 0, 1] if sunk else [np.sin(bearing), np.cos(bearing), 0])
    job.plan.marks[name] = shifted(job.plan.marks[name], size * way)
    job.observe()
    return Slip(stations=[name])


def wrong_unit(job, random):
    """Whole columns in feet or in gon."""
    columns, factor, topics = _pick(
        random,
        [
            (("slope", "hdist"), 1 / FOOT, ["SCALE"]),
            (("slope", "hdist", "dh", "hi", "ht"), 1 / FOOT, ["SCALE"]),
            (("dh",), 1 / FOOT, ["SCALE"]),
            (("hi", "ht"), 1 / FOOT, ["SCALE"]),
            (("direction", "azimuth", "zenith"), 400 / 360, ["ANGLE_UNIT"]),
        ],
    )
    cells = [(row, column) for row in job.rows for column in columns if column in row]
    for row, column in cells:
        row[column] *= factor
    return Slip(topics=topics) if cells else None


SLIPS = (
    bad_face,
    return_with_another_hi,
    turned_circle,
    wrong_backsight,
    wrong_target_name,
    wrong_hi,
    wrong_ht,
    wrong_north,
    wrong_kind_of_distance,
    lengths_of_lines_as_distances,
    wrong_approximate_heights,
    swapped_digits,
    moved_control_point,
    wrong_unit,
)
