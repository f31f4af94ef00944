"""Where the dense blocks of a factor are kept: in memory, or in a temporary file if it is large."""

from __future__ import annotations

import tempfile
import weakref

import numpy as np

from ...support.arrays import Array
from ...support.messages import GeodesyError, tr

MOST_IN_MEMORY = 30_000_000  # entries: 240 MB, or a grid of roughly 25,000 stations


class Shelf:
    """Matrices by number. Each pass of the solver needs only one of them at a time."""

    def __init__(self) -> None:
        self._kept: list[Array] = []

    def add(self, matrix: Array) -> None:
        self._kept.append(matrix)

    def __getitem__(self, number: int) -> Array:
        return self._kept[number]


class FileShelf(Shelf):
    def __init__(self) -> None:
        self._places: list[tuple[int, tuple[int, ...]]] = []  # first byte, and shape
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def add(self, matrix: Array) -> None:
        """All are added before the first is read."""
        self._places.append((self._file.tell(), matrix.shape))
        try:
            self._file.write(np.ascontiguousarray(matrix).data)
            self._file.flush()
        except OSError as error:
            message = tr("A network so large needs up to 4 GB in the folder {folder}: {error}")
            raise GeodesyError(message.format(folder=tempfile.gettempdir(), error=error)) from None

    def __getitem__(self, number: int) -> Array:
        start, shape = self._places[number]
        matrix = np.empty(shape)
        self._file.seek(start)
        self._file.readinto(matrix.data)
        return matrix


def shelf_for(entries: float) -> Shelf:
    return Shelf() if entries <= MOST_IN_MEMORY else FileShelf()
