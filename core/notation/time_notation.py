"""Dates and times as people write them. A column is read as a whole: one date explains another."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from ..support.arrays import Array
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, quoted, tr
from .number_notation import LONGEST_TEXT, plain_text

_MONTH_NAMES = (
    "jan january januar jän jänner, feb february februar, mar march mär mrz märz, apr april, "
    "may mai, jun june juni, jul july juli, aug august, sep sept september, "
    "oct october okt oktober, nov november, dec december dez dezember"
)
_MONTHS = {
    name: str(number)
    for number, names in enumerate(_MONTH_NAMES.split(","), 1)
    for name in names.split()
}
# Hours ahead of UTC. The names that several countries use stand for the North American zones.
_ZONES = {
    **dict.fromkeys(("z", "ut", "utc", "gmt", "wet"), 0),
    **dict.fromkeys(("cet", "mez", "bst", "west"), 1),
    **dict.fromkeys(("cest", "mesz", "eet"), 2),
    **dict(zip(("eest", "aest", "aedt", "nzst", "nzdt"), (3, 10, 11, 12, 13))),
    **dict(zip(("est", "cst", "mst", "pst"), (-5, -6, -7, -8))),
    **dict(zip(("edt", "cdt", "mdt", "pdt"), (-4, -5, -6, -7))),
}
_CLOCK = re.compile(
    r"(?:^|t|,? )(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    r"(?: ?(?P<half>[ap])\.?m\.?| uhr)?"
    r" ?(?P<zone>[a-z]{1,5})? ?(?:(?P<sign>[+-])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?$",
    re.ASCII,
)
_COMPACT = re.compile(r"^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)", re.ASCII)
_YEAR_FIRST = re.compile(r"(\d{4})([-/.:]) ?(\d\d?)\2 ?(\d\d?)\.?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)", re.ASCII)
_IN_WORDS = re.compile(
    r"(?:[a-z]+\.?,? )??(?:(?P<before>\d\d?)(?:st|nd|rd|th)?[-./ ]*)?(?P<month>[a-zä]+)[-./ ]*"
    r"(?:(?P<after>\d\d?)(?:st|nd|rd|th)?,? )?(?P<year>\d{4}|\d\d)",
    re.ASCII,
)
DAY_FIRST, MONTH_FIRST, YEAR_FIRST = (2, 1, 0), (2, 0, 1), (0, 1, 2)  # places of year, month, day


@dataclass(frozen=True)
class Times:
    seconds: Array  # (texts,): from one origin, zones allowed for; NaN for what is no time
    doubts: list[str]  # messages on what had to be assumed


@dataclass(frozen=True)
class _Written:
    text: str
    numbers: tuple[str, ...]  # the three of the date, or none for a time of day
    mark: str  # between them; empty where they are known to be year, month and day
    seconds: float  # since midnight, minus the offset of the zone
    zone: str  # "utc" for any whose offset is known

    def day(self, order: tuple[int, int, int]) -> float:
        """The number of the day, or NaN if there is none such."""
        if not self.numbers:
            return 0
        year, month, day = (self.numbers[place] for place in (order if self.mark else YEAR_FIRST))
        century = 0 if len(year) == 4 else 1900 if int(year) > 68 else 2000
        try:
            return date(century + int(year), int(month), int(day)).toordinal()
        except ValueError:
            return np.nan


def parse_times(texts: Sequence[str]) -> Times | None:
    """A column of dates or times of day; None if most of its texts that are not empty are neither.

    >>> seconds = parse_times(["2024-10-27T02:55+02:00", "27.10.2024 02:10 +01:00"]).seconds
    >>> float(seconds[1] - seconds[0])
    900.0
    """
    written, others, filled = {}, 0, sum(map(bool, texts))
    for row, text in enumerate(texts):
        if not row % 10_000:
            checkpoint()
        if time := _split(text):
            written[row] = time
        elif text and 2 * (others := others + 1) > filled:
            return None
    if any(time.numbers for time in written.values()):  # A time of day has no place among dates.
        written = {row: time for row, time in written.items() if time.numbers}
    times = list(written.values())
    days, doubts = _days(times)
    if not filled or 2 * np.isfinite(days).sum() < filled:
        return None
    if len({time.zone for time in times if time.zone or time.seconds}) > 1:
        doubts.append(tr("Some times have no known time zone, and are taken as UTC."))
    seconds = np.full(len(texts), np.nan)
    seconds[list(written)] = (days - np.nanmin(days)) * 86_400 + [time.seconds for time in times]
    return Times(seconds, doubts)


def _days(times: list[_Written]) -> tuple[Array, list[str]]:
    """The number of each day, with day, month and year in the order that fits the most of them."""
    unclear = [time for time in times if time.mark]
    orders = [DAY_FIRST, MONTH_FIRST] if unclear else [DAY_FIRST]
    if unclear and all(len(time.numbers[0]) == len(time.numbers[2]) for time in unclear):
        orders.insert(0 if unclear[0].mark == "-" else 2, YEAR_FIRST)
    readings = np.array([[time.day(order) for time in times] for order in orders])
    fits = np.isfinite(readings)  # (orders, times)
    best = int(np.argmax(fits.sum(axis=1)))
    if (misfits := fits.any(axis=0) & ~fits[best]).any():
        misfit = int(np.argmax(misfits))
        witness = int(np.argmax(fits[best] & ~fits[np.argmax(fits[:, misfit])]))
        raise GeodesyError(
            tr(
                "{first} and {second} have day and month in different orders. Write all dates "
                "alike, best as 2024-04-30."
            ).format(first=quoted(times[witness].text), second=quoted(times[misfit].text))
        )
    rivals = readings[(fits == fits[best]).all(axis=1)]
    disputed = np.flatnonzero(fits[best] & (rivals != readings[best]).any(axis=0))
    if not len(disputed) or times[disputed[0]].mark == ".":  # With dots, the day comes first.
        return readings[best], []
    doubt = tr(
        "No date shows which number is the day, so {text} is read as {day}. If that is wrong, "
        "write the dates in that form, with the year first."
    )
    day = date.fromordinal(int(readings[best, disputed[0]])).isoformat()
    return readings[best], [doubt.format(text=quoted(times[disputed[0]].text), day=day)]


def _split(text: str) -> _Written | None:
    if len(text) > LONGEST_TEXT:
        return None
    rest, seconds, zone = _COMPACT.sub(r"\1-\2-\3t\4:\5:\6", plain_text(text).lower()), 0.0, ""
    if clock := _CLOCK.search(rest):
        rest, (seconds, zone) = rest[: clock.start()], _time_of_day(clock)
        if not rest:
            return None if np.isnan(seconds) else _Written(text, (), "", seconds, zone)
    if found := _YEAR_FIRST.fullmatch(rest):
        return _Written(text, found.group(1, 3, 4), "", seconds, zone)
    if found := _YEAR_LAST.fullmatch(rest):
        # 1.2.10 and 1-2-10 are numbers of points rather than dates.
        is_date = clock or found[2] == "/" or len(rest) >= len("01.02.10")
        return _Written(text, found.group(1, 3, 4), found[2], seconds, zone) if is_date else None
    if (found := _IN_WORDS.fullmatch(rest)) and found["month"] in _MONTHS:
        day = found["before"] or found["after"]
        if day or len(found["year"]) == 4:
            numbers = found["year"], _MONTHS[found["month"]], day or "1"
            return _Written(text, numbers, "", seconds, zone)
    return None


def _time_of_day(clock: re.Match[str]) -> tuple[float, str]:
    """Seconds and zone, as `_Written` has them; NaN for a time that no clock shows."""
    hour, minute, zone = int(clock["hour"]), int(clock["minute"]), clock["zone"] or ""
    second = float((clock["second"] or "0").replace(",", "."))
    if hour > (12 if clock["half"] else 24) or minute >= 60 or second >= 61:
        return np.nan, zone
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"] == "p")
    ahead = 60 * _ZONES.get(zone, 0)
    if clock["sign"]:
        ahead = int(f"{clock['sign']}1") * (60 * int(clock["hours"]) + int(clock["minutes"] or 0))
    is_known = clock["sign"] or zone in _ZONES
    return 3600 * hour + 60 * (minute - ahead) + second, "utc" if is_known else zone
