"""How a message points to rows of the user's table."""

from __future__ import annotations

from ...core.support.messages import tr
from ..reading.batches import Batch

_ROWS_NAMED = 10


def rows_named(batch: Batch, rows: list[int]) -> str:
    """Where to find these rows: "line 5", or "features 4, 7"."""
    ids = [str(batch.ids[row]) for row in rows[:_ROWS_NAMED]] + ["…"] * (len(rows) > _ROWS_NAMED)
    one, several = tr("line {id}"), tr("lines {id}")
    if batch.source.reader.native:
        one, several = tr("feature {id}"), tr("features {id}")
    return (one if len(rows) == 1 else several).format(id=", ".join(ids))
