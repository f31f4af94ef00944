"""Parallels and buffers."""

from __future__ import annotations

import data
from timing import job
from winding import winding_lines

from . import Contest, Ratios, Sized


def beside(ours: str, theirs: str) -> Contest:
    given = {"INPUT": winding_lines(), "DISTANCE": 100}
    return job(f"geodesy:{ours}", **given), theirs, job(theirs, SEGMENTS=18, **given)


RATIOS: Ratios = {
    "parallels of 3,000 winding lines": (
        lambda: beside("geodesicparallels", "native:offsetline"),
        4,
    ),
    "buffers of 3,000 winding lines": (lambda: beside("geodesicbuffer", "native:buffer"), 5),
}

SIZED: Sized = {"geodesicbuffer": (data.points, {"DISTANCE": 1000})}
