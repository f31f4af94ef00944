"""The encoding of a text file: from its mark, else UTF-8, else the code page that reads best."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain

from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, quoted, tr
from .code_pages import likeliest_code_page

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORD = re.compile(rb"[0-9@-~\x80-\xff]{1,200}")  # two-byte code pages use @ to ~ as second byte
_ENOUGH_WORDS = 500
_AS_WINDOWS = "classical_geodesy.windows-1252"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_AS_WINDOWS, _as_windows)


@dataclass(frozen=True)
class Encoding:
    name: str  # as Python's codecs know it
    is_guess: bool = False  # The user should be told, for accented letters may be wrong.

    @property
    def errors(self) -> str:
        """Bytes that mean nothing become U+FFFD; strays in UTF-8 were likely typed on Windows."""
        return _AS_WINDOWS if self.is_guess and self.name == "utf-8" else "replace"

    def decode(self, data: bytes) -> str:
        return data.decode(self.name, self.errors)


def recognise(data: bytes | Iterable[bytes], chosen: str = "") -> Encoding:
    """The encoding of a file, whole or in blocks. A byte-order mark outranks the `chosen` name.

    Any bytes get an answer; only an unknown `chosen` raises `GeodesyError`.

    >>> recognise("Mühlberg".encode("cp850")), recognise("Šťava".encode("cp1250")).name
    (Encoding(name='cp850', is_guess=True), 'windows-1250')
    """
    chosen = chosen and known_encoding(chosen)
    blocks = iter([data] if isinstance(data, bytes) else data)
    start = next(blocks, b"")
    if name := next((name for mark, name in _MARKS if start.startswith(mark)), chosen):
        return Encoding(name)
    even, odd = start[:4096:2].count(0), start[1:4096:2].count(0)
    if abs(even - odd) > len(start[:4096]) / 8:
        return Encoding("utf-16-le" if odd > even else "utf-16-be")
    sound, foreign = _words(chain([start], blocks))
    if sound > sum(foreign.values()) or not foreign:
        return Encoding("utf-8", is_guess=bool(foreign))
    return Encoding(likeliest_code_page(foreign), is_guess=True)


def known_encoding(name: str) -> str:
    """An encoding's name as people write it (`850`, `Windows 1250`, `ANSI`), for Python."""
    short = re.sub(r"^(windows|win|dos|oem|ibm|cp)?[ _-]*(?=\d+$)", "cp", name.strip().lower())
    for spelling in ({"ansi": "cp1252"}.get(short, short), name):
        try:
            b"1234".decode(spelling, "replace")  # Not every codec is one for text.
        except (LookupError, ValueError):
            continue
        return codecs.lookup(spelling).name
    raise GeodesyError(
        tr("The encoding {name} is unknown. Examples are UTF-8, windows-1250 and cp850.").format(
            name=quoted(name)
        )
    )


def _words(blocks: Iterable[bytes]) -> tuple[int, Counter[bytes]]:
    """About how many accented letters are sound UTF-8, and the words that are not UTF-8."""
    sound, cut = 0, b""
    foreign: Counter[bytes] = Counter()
    for block in chain(blocks, [b"\n"]):
        checkpoint()
        block = cut + block
        try:
            text, used = codecs.utf_8_decode(block, "strict", False)
            sound, cut = sound + used - len(text), block[used:]
        except UnicodeDecodeError:
            cut = b""
            for word in _WORD.findall(block):
                if not word.isascii():
                    if "\ufffd" in word.decode("utf-8", "replace"):
                        foreign[word] += 1
                    else:
                        sound += 1
            if len(foreign) > _ENOUGH_WORDS:
                break
    return sound, foreign
