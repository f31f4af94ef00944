"""Zones as lists write them: 33, 33N, 56H, 33 W. A letter is a hemisphere or a latitude band."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from ..support.messages import GeodesyError, quoted, tr

SOUTHERN_FALSE_NORTHING = 10_000_000
_BANDS = "CDEFGHJKLMNPQRSTUVWX"  # of 8° from 80° S; X reaches 84° N
_LABEL = re.compile(rf"(?:UTM|GK)? ?(?:ZONE)? ?([0-9]{{1,3}})(?:[.,]0*)? ?-?([{_BANDS}]?|[NS]\w+)")
_WORDS = {"NORTH": "north", "NORD": "north", "SOUTH": "south", "SÜD": "south", "SUD": "south"}
# Northings in metres, with a margin: of the band S at 32–40° N, and the greatest of the band N.
_BAND_S, _END_OF_BAND_N = (3_490_000, 4_490_000), 940_000


def parse_zone(text: str) -> tuple[int, str]:
    """The number, and a capital letter, "north", "south" or nothing.

    >>> [parse_zone(text) for text in ("33", "56h", "33 W", "UTM 23 South")]
    [(33, ''), (56, 'H'), (33, 'W'), (23, 'south')]
    """
    label = _LABEL.fullmatch(text.upper())
    if not label or (len(label[2]) > 1 and label[2] not in _WORDS):
        raise GeodesyError(
            tr("{text} is not a zone such as 33, 33N or 56H.").format(text=quoted(text))
        )
    return int(label[1]), _WORDS.get(label[2], label[2])


def latitudes_of(letter: str) -> tuple[float, float]:
    """From and to. N may be the band or the hemisphere; S is the band.

    >>> latitudes_of("H"), latitudes_of("N")
    ((-40, -32), (0, 90))
    """
    if letter in ("", "N", "north", "south"):
        return (0 if letter in ("N", "north") else -90), (0 if letter == "south" else 90)
    start = -80 + 8 * _BANDS.index(letter)
    return start, start + (12 if letter == "X" else 8)


def fits_band_s(northing: float) -> bool:
    return _BAND_S[0] <= northing <= _BAND_S[1]


def meaning_of_s(rows: Iterable[tuple[str, float]]) -> str:
    """From a column's letters and northings: "S" for the band, "south", or "" if it does not tell.

    >>> meaning_of_s([("S", 4e6), ("T", 5e6)]), meaning_of_s([("S", 4e6), ("N", 5e6)])
    ('S', 'south')
    """
    seen: Counter[str] = Counter()
    for letter, northing in rows:
        if letter == "S":
            seen["open" if fits_band_s(northing) else "south"] += 1
        elif letter == "N":
            seen["south"] += northing > _END_OF_BAND_N
        elif letter:
            seen["S" if len(letter) == 1 else "south"] += 1
    if seen["S"]:
        return "" if seen["south"] else "S"
    # A few mistyped northings must not carry a long list to the other hemisphere.
    return "south" if 10 * seen["south"] >= seen["open"] else ""
