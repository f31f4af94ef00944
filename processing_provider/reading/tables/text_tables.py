"""Which files are tables in text, and their lines."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from pathlib import Path

from osgeo import gdal

from ....core.notation.encodings import Encoding, recognise
from ....core.support.interruption import checkpoint
from ....core.support.messages import GeodesyError, quoted, tr

CSV_SUFFIXES = (".csv", ".tsv", ".psv")  # QGIS opens these too, in its own way.
_BLOCK = 1 << 16
# In bytes. A row has some hundreds, and GDAL reads none that is longer than this.
_LONGEST_LINE = 10_000_000
# Page feeds, the end mark of DOS, and the byte-order marks of files that were joined.
_NOT_TEXT = "\x00\x0c\x1a\ufeff"


def is_text_table(value: object) -> bool:
    """Whether the value is the path of a CSV file, or of any text that is no format of GDAL's."""
    if not isinstance(value, str) or not os.path.isfile(value):
        return False
    suffix = Path(value).suffix.lower()
    if suffix in CSV_SUFFIXES:
        return True
    if suffix != ".txt" and (suffix[1:] in _vector_suffixes() or _is_binary(value)):
        return False
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with suppress(RuntimeError):
            return gdal.IdentifyDriverEx(value, gdal.OF_VECTOR) is None
        return True
    finally:
        gdal.PopErrorHandler()


@lru_cache(maxsize=1)
def _vector_suffixes() -> frozenset[str]:
    drivers = (gdal.GetDriver(number).GetMetadata() for number in range(gdal.GetDriverCount()))
    listed = (facts.get("DMD_EXTENSIONS", "") for facts in drivers if facts.get("DCAP_VECTOR"))
    return frozenset(" ".join(listed).split())


def _is_binary(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            start = file.read(1024)
    except OSError:
        return False  # The reader will name the cause.
    return b"\0" in start and "\0" in recognise(start).decode(start)


@dataclass(frozen=True)
class TextFile:
    path: Path
    encoding: Encoding
    line_count: int  # about

    @classmethod
    def open(cls, path: Path, chosen_encoding: str) -> TextFile:
        ends: Counter[bytes] = Counter()

        def blocks() -> Iterator[bytes]:
            line = 0  # the length so far of the line that goes on in the next block
            with path.open("rb") as file:
                while block := file.read(16 * _BLOCK):
                    checkpoint()
                    end = b"\n" if b"\n" in block else b"\r"
                    ends[end] += block.count(end)
                    first, last = block.find(end), block.rfind(end)
                    line += len(block) if first < 0 else first
                    if line > _LONGEST_LINE:
                        cause = tr("It has a line of more than {limit:.0f} MB.")
                        raise _unreadable(path, cause.format(limit=_LONGEST_LINE / 1e6))
                    line = line if last < 0 else len(block) - last - 1
                    yield block

        try:
            counted = blocks()
            encoding = recognise(counted, chosen_encoding)
            for _ in counted:
                pass
        except OSError as error:
            raise _unreadable(path, error.strerror) from None
        return cls(path, encoding, max(ends.values(), default=0) + 1)

    def lines(self) -> Iterator[str]:
        """Without their ends."""
        return chain.from_iterable(self._blocks_of_lines())

    def _blocks_of_lines(self) -> Iterator[list[str]]:
        try:
            with self.path.open(encoding=self.encoding.name, errors=self.encoding.errors) as file:
                while block := file.read(_BLOCK):
                    checkpoint()
                    block += file.readline()
                    for character in _NOT_TEXT:
                        block = block.replace(character, "")
                    yield (block[:-1] if block.endswith("\n") else block).split("\n")
        except (OSError, UnicodeError) as error:
            raise _unreadable(self.path, error) from None


def _unreadable(path: Path, cause: object) -> GeodesyError:
    message = tr("The table {file} cannot be read: {cause}")
    return GeodesyError(message.format(file=quoted(path.name), cause=cause))
