"""A list of readings to leave out, such as `17, 40-43, 600 slope`."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..support.messages import GeodesyError, quoted, tr

_ITEM = re.compile(r"(\d{1,12})(?:\s*[-–]\s*(\d{1,12}))?((?:\s+[^\W\d]\w*)*)")


class Exclusion(NamedTuple):
    first: int
    last: int
    kinds: tuple[str, ...]  # in lower case; none for the whole row
    text: str


def parse_exclusions(text: str) -> list[Exclusion]:
    """
    >>> [each[:3] for each in parse_exclusions("17; 40-43, 600 Slope zenith")]
    [(17, 17, ()), (40, 43, ()), (600, 600, ('slope', 'zenith'))]
    """
    exclusions = []
    for item in filter(None, map(str.strip, re.split(r"[,;\n]", text))):
        match = _ITEM.fullmatch(item)
        if not match or int(match[2] or match[1]) < int(match[1]):
            raise GeodesyError(
                tr(
                    "{item} is not the number of a reading. Write numbers or ranges, separated by "
                    "commas. To exclude only one kind of observation, add the kind: 17, 40-43, 600 "
                    "slope."
                ).format(item=quoted(item))
            )
        first, last = int(match[1]), int(match[2] or match[1])
        exclusions.append(Exclusion(first, last, tuple(match[3].lower().split()), item))
    return exclusions
