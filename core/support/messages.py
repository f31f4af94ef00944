"""The package's own error, and the hook through which every message is translated."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] = str


class GeodesyError(ValueError):
    """Input that cannot be used. The message names the cause, in the user's language."""


def set_translator(translator: Callable[[str], str]) -> None:
    """Route all messages through `translator`. The core knows no Qt, so the plugin supplies it."""
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """Translate a string literal. Fill in its {named} placeholders afterwards, with `format`."""
    return _translator(text)


def quoted(value: object) -> str:
    """A user's value as it appears in a message: in quotes, on one line, and never long."""
    text = " ".join(str(value)[:200].split())
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def listed(values: list[str], most: int = 20) -> str:
    """The first few of many values, quoted."""
    return ", ".join(map(quoted, values[:most])) + (", …" if len(values) > most else "")
