"""Jobs too large to be meant are refused before they fill memory or disk."""

from __future__ import annotations

import math

from ...core.support.messages import GeodesyError, tr

MOST_LINES = 50_000_000
MOST_VERTICES = 2_000_000_000
# A day's file has less than one. Reading takes nine times the file's size in memory.
MOST_INSTRUMENT_MEGABYTES = 100


def check_lines(count: float) -> None:
    if count > MOST_LINES:
        raise GeodesyError(
            tr(
                "This would give about {count:,.0f} lines; the limit is {limit:,}. Set a maximum "
                "distance, connect only the nearest, or select fewer features."
            ).format(count=count, limit=MOST_LINES)
        )


def check_vertices(count: float) -> None:
    if count > MOST_VERTICES:
        raise GeodesyError(
            tr(
                "This would give about {count:,.0f} vertices; the limit is {limit:,}. Choose a "
                "larger spacing or drawing tolerance."
            ).format(count=count, limit=MOST_VERTICES)
        )


def check_instrument_file(size: int) -> None:
    if size > MOST_INSTRUMENT_MEGABYTES * 1e6:
        raise GeodesyError(
            tr("The file has {size} MB; the limit is {limit} MB. Export the job in parts.").format(
                size=math.ceil(size / 1e6), limit=MOST_INSTRUMENT_MEGABYTES
            )
        )
