"""How a message points to rows of the user's table."""

from __future__ import annotations

from ...core.support.messages import tr
from ..reading.batches import Batch

_ROWS_NAMED = 10


def rows_named(batch: Batch, rows: list[int]) -> str:
    """Where to find these rows: "line 5", or "features 4, 7"."""
    return numbers_named(
        [batch.ids[row] for row in rows[: _ROWS_NAMED + 1]], not batch.source.reader.native
    )


def numbers_named(numbers: list[int], are_lines: bool) -> str:
    ids = [*map(str, numbers[:_ROWS_NAMED]), *["…"] * (len(numbers) > _ROWS_NAMED)]
    one, several = tr("line {id}"), tr("lines {id}")
    if not are_lines:
        one, several = tr("feature {id}"), tr("features {id}")
    return (one if len(numbers) == 1 else several).format(id=", ".join(ids))
