"""What all reports share: one HTML page that needs no other file. All text is escaped here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path

from ...core.support.messages import tr
from ..reading.input_layer import InputLayer
from ..run.rejects import Rejects

_LONGEST_CELL = 400
_STYLE = Path(__file__).with_name("report.css")


@dataclass(frozen=True)
class Record:
    """What a report says of the run itself."""

    title: str
    sources: Sequence[InputLayer]
    warnings: Sequence[str]
    rejects: Rejects
    of_file: Sequence[
        tuple[str, str]
    ] = ()  # facts of an input that is no layer: an instrument's file


def page(
    record: Record,
    facts: Iterable[tuple[str, str]],
    sections: Iterable[str],
    after_warnings: Iterable[str] = (),
) -> str:
    """`facts` are plain text, and the sections are HTML."""
    title = escape(record.title)
    rejected = tr("Number of rejected features"), str(record.rejects.count)
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{escape(tr("en"))}"><head><meta charset="utf-8">',
            f"<title>{title}</title><style>{_STYLE.read_text(encoding='utf-8')}</style></head>",
            f"<body><h1>{title}</h1>",
            table((), [*_origin(record), *facts, rejected]),
            *sections,
            *_notes(record),
            *after_warnings,
            "</body></html>\n",
        ]
    )


def signed(value: float, decimals: int) -> str:
    return f"{value:+.{decimals}f}".replace("-", "−")


def heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return (
            "<tr>" + "".join(f"<{tag}>{escape(c[:_LONGEST_CELL])}</{tag}>" for c in cells) + "</tr>"
        )

    lines = [line("th", head)] * bool(head) + [line("td", row) for row in rows]
    return "\n".join([f'<table class="{"figures" if head else "facts"}">', *lines, "</table>"])


def _origin(record: Record) -> Iterator[tuple[str, str]]:
    yield tr("Date"), date.today().isoformat()
    yield from record.of_file
    for source in record.sources:
        yield (
            tr("Input: {layer}").format(
                layer=source.settings.definition(source.name).description()
            ),
            tr("{title}; features: {count}; fields: {fields}").format(
                title=source.reader.title,
                count=source.features_read,
                fields=", ".join(map(source.field_title, source.columns)) or "–",
            ),
        )


def _notes(record: Record) -> Iterator[str]:
    if notes := [*record.warnings, *record.rejects.samples]:
        yield heading(tr("Warnings and rejected features"))
        yield from map(paragraph, notes)
