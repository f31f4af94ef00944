"""Several books as one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from itertools import chain

import numpy as np

from ..inputs import Observations

_TEXTS = {"station": "", "target": "", "back": "", "set_label": None, "setup_label": None}
_BY_KIND = {"sd_of": np.nan, "exclude": False}
_OF_THE_FIRST = "written_in", "cite"


def joined(books: Sequence[Observations]) -> Observations:
    """The rows of one after those of the other."""
    if len(books) == 1:
        return books[0]
    columns: dict[str, object] = {}
    for name in (field.name for field in fields(Observations) if field.name not in _OF_THE_FIRST):
        parts = [(getattr(book, name), len(book.station)) for book in books]
        if name in _TEXTS:
            texts = ([_TEXTS[name]] * rows if part is None else part for part, rows in parts)
            columns[name] = list(chain.from_iterable(texts))
        elif name in _BY_KIND:
            columns[name] = {
                kind: np.concatenate(
                    [np.broadcast_to(part.get(kind, _BY_KIND[name]), rows) for part, rows in parts]
                )
                for kind in set(chain.from_iterable(part for part, _ in parts))
            }
        else:
            shape = (3, 3) if name == "covariance" else ()
            columns[name] = np.concatenate(
                [np.broadcast_to(part, (rows, *shape)) for part, rows in parts]
            )
    return replace(books[0], **columns)  # type: ignore[arg-type]
