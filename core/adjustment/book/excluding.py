"""Which observations a list of exclusions means."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...notation.exclusions import Exclusion
from ...support.arrays import Array
from ...support.messages import GeodesyError, listed, quoted, tr
from ..diagnosis.wording import word_for
from ..inputs import Observations
from ..kinds import IN_BLOCKS, OBSERVED, Kind

_VECTOR = Kind(int(np.argmax(IN_BLOCKS)))


def excluded_rows(
    book: Observations, exclusions: Sequence[Exclusion], number: Array, table: Array
) -> tuple[dict[Kind, Array], list[str]]:
    """`Observations.exclude`, and the items whose numbers a later table has too.

    `number` (rows,) is what messages cite, and counts anew in each `table`. An item means the first
    table that has such a reading.
    """
    present = {kind: ~np.isnan(book.values(kind)) for kind in OBSERVED}
    present[_VECTOR] = book.has_vector()
    words = {kind.column: kind for kind in OBSERVED}
    words.update(vector=_VECTOR, **{kind.column: _VECTOR for kind in Kind if IN_BLOCKS[kind]})
    spoken = {word_for(kind).lower(): kind for kind in present}
    exclude = {kind: np.zeros(len(number), dtype=bool) for kind in present}
    doubtful = []
    for item in exclusions:
        if unknown := [word for word in item.kinds if word not in {**words, **spoken}]:
            message = tr("{kind} is not a kind of observation. The kinds are: {kinds}.")
            kinds = listed([*(kind.column for kind in OBSERVED), "vector"])
            raise GeodesyError(message.format(kind=quoted(unknown[0]), kinds=kinds))
        meant = [{**spoken, **words}[word] for word in item.kinds] or list(present)
        rows = (number >= item.first) & (number <= item.last)
        rows &= np.any([present[kind] for kind in meant], axis=0)
        if not rows.any():
            message = tr("There is no usable reading {item}. Use the numbers from the log.")
            raise GeodesyError(message.format(item=quoted(item.text)))
        if len(np.unique(table[rows])) > 1:
            doubtful.append(item.text)
        for kind in meant:
            exclude[kind] |= rows & (table == table[rows].min())
    return exclude, doubtful
