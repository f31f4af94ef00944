from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from classical_geodesy.core.notation.time_notation import parse_times
from classical_geodesy.core.support.messages import GeodesyError

START = datetime(1998, 12, 30, 0, 5, tzinfo=timezone.utc)
MINUTES = np.random.default_rng(1).integers(0, 5_000_000, 200).tolist()


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%dT%H:%M:%S.%f%z",
        "%Y%m%dT%H%M%S%z",
        "%Y/%m/%d %H:%M",
        "%Y:%m:%d %H:%M:%S",
        "%d.%m.%Y, %H:%M Uhr",
        "%d.%m.%y %H:%M:%S,0",
        "%d/%m/%Y %H:%M %z",
        "%m/%d/%Y %I:%M %p",
        "%m/%d/%y %I:%M:%S%p",
        "%d-%m-%Y %H:%M",
        "%y-%m-%d %H:%M",
        "%a, %d %b %Y %H:%M:%S %z",
        "%A %B %d, %Y %H:%M",
        "%d-%b-%y %H:%M GMT%z",
    ],
)
def test_what_strftime_writes(form):
    zones = [timezone(timedelta(minutes=m * ("%z" in form))) for m in (0, 120, -210, 345)]
    times = [(START + timedelta(minutes=m)).astimezone(zones[m % 4]) for m in MINUTES]
    found = parse_times([time.strftime(form) for time in times])
    assert ((found.seconds - found.seconds[0]) / 60 + MINUTES[0]).tolist() == MINUTES
    assert not found.doubts


@pytest.mark.parametrize(
    ("first", "second", "apart"),
    [
        ("3.4.2024", "4.3.2024", -30 * 86_400),
        ("28. Februar 2024", "1. März 2024", 2 * 86_400),
        ("Dec 2023", "Jan 2024", 31 * 86_400),
        ("31.12.2023", "2024-01-01 00:01", 86_460),
        ("12:30 AM", "12:10 p.m.", 42_000),
        ("9:00:00.25", "9:00:00.5", 0.25),
        ("27.10.2024 02:55 MESZ", "27.10.2024 02:10 MEZ", 900),
        ("2024-10-27 02:55 JST", "2024-10-27 03:10 JST", 900),
        ("2024-10-27 02:55+02", "2024-10-27T01:10Z", 900),
    ],
)
def test_the_time_between(first, second, apart):
    found = parse_times([first, second])
    assert (np.diff(found.seconds).tolist(), found.doubts) == ([apart], [])


@pytest.mark.parametrize(
    "texts",
    [["1.2.10", "1.10.11"], ["12/40/77", "12/41/77"], ["P1", "P2", "2024-01-01"], ["Mar 1"], [""]],
)
def test_names_are_no_dates(texts):
    assert parse_times(texts) is None


def test_what_is_no_time_among_times():
    good = ["1.1.2024", "2.1.2024", "3.1.2024", "4.1.2024"]
    found = parse_times([*good, "30.02.2024", "1.1.2024 25:00", "10:00", "n/a", ""])
    assert np.isnan(found.seconds).tolist() == [False] * 4 + [True] * 5


def test_doubts_and_contradictions():
    assert "2024-04-03" in parse_times(["01/01/2024", "03/04/2024"]).doubts[0]
    assert "time zone" in parse_times(["2024-01-01 10:00Z", "2024-01-01 11:00"]).doubts[0]
    with pytest.raises(GeodesyError, match=r"13/04/2024.*04/14/2024"):
        parse_times(["01/01/2024", "13/04/2024", "04/14/2024"])
