"""The order of a sequence: numbers by value, dates by time, and text as people sort it."""

from __future__ import annotations

import re

import numpy as np

from .....core.notation.number_notation import parse_number
from .....core.notation.time_notation import parse_times
from .....core.support.messages import GeodesyError, quoted, tr
from ....reading.batches import Batch
from ....reading.time_zones import with_zones


def sort_keys(batch: Batch, parameter: str) -> list[float] | list[list[int | str]]:
    """A key for each row. Among dates, a feature that has none is rejected."""
    texts, field = batch.names(parameter), batch.field_name(parameter)
    try:
        separators = batch.source.separators.learn(texts)
        return [parse_number(text, separators) if text else 0.0 for text in texts]
    except GeodesyError:
        pass
    try:
        times = parse_times(with_zones(batch, parameter, texts))
    except GeodesyError as error:
        raise GeodesyError(f"{field}: {error}") from None
    if times is None:
        batch.source.log.info(tr("{field} is sorted as text, P2 before P10.").format(field=field))
        pieces = (re.split(r"([0-9]{1,99})", text.casefold()) for text in texts)
        return [[int(p) if i % 2 else p for i, p in enumerate(parts)] for parts in pieces]
    batch.source.log.info(tr("{field} is sorted by time.").format(field=field))
    for doubt in times.doubts:
        batch.warn(f"{field}: {doubt}")
    reason = tr("{field}: {text} cannot be read as a date or time like the others.")
    batch.reject(
        np.isnan(times.seconds), lambda row: reason.format(field=field, text=quoted(texts[row]))
    )
    return times.seconds.tolist()
