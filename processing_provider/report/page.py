"""What all reports share: one HTML page that needs no other file. All text is escaped here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from configparser import ConfigParser
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path

from ...core.support.messages import tr
from ..reading.input_layer import InputLayer
from ..reading.places import input_place
from ..run.log import without_passwords
from ..run.rejects import Rejects
from ..run.settings import Settings

_LONGEST_CELL, _LONGEST_FOOTER = 400, 90
_METADATA = Path(__file__).parents[2] / "metadata.txt"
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
    further_pages: Sequence[str] = (),
) -> str:
    """`facts` are plain text, and the rest HTML. All before `further_pages` is a cover page."""
    title = escape(record.title)
    rejected = tr("Number of rejected features"), str(record.rejects.count)
    # By their numbers, so that no letter of the title can end the text or the style.
    footer = "".join(f"\\{ord(letter):06x}" for letter in record.title[:_LONGEST_FOOTER])
    style = _STYLE.read_text(encoding="utf-8").replace("TITLE", footer)
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{escape(tr("en"))}"><head><meta charset="utf-8">',
            f"<title>{title}</title><style>{style}</style></head>",
            f'<body><div class="{"cover" * bool(further_pages)}"><h1>{title}</h1>',
            table((), [*_origin(record), *facts, rejected, (tr("Software"), _software())]),
            *sections,
            *_notes(record),
            *after_warnings,
            "</div>",
            *further_pages,
            "</body></html>\n",
        ]
    )


def signed(value: float, decimals: int) -> str:
    return f"{value:+.{decimals}f}".replace("-", "−")


def heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def paragraphs(texts: Iterable[str]) -> str:
    return "\n".join(['<div class="notes">', *map(paragraph, texts), "</div>"])


def stressed(text: str) -> str:
    return f'<p class="stressed">{escape(text)}</p>'


def figure(svg: str, caption: str) -> str:
    return f"<figure>{svg}{paragraph(caption)}</figure>"


def folded(title: str, parts: Iterable[str]) -> str:
    """It is printed only if the reader has opened it."""
    return "\n".join([f"<details><summary>{escape(title)}</summary>", *parts, "</details>"])


def signature(name: str) -> str:
    blanks = tr("Place and date"), ": ".join(filter(None, [tr("Signature"), name]))
    return f'<div class="signature">{"".join(map(paragraph, blanks))}</div>'


def table(head: Sequence[str], rows: Iterable[Sequence[str]], texts: int = 1) -> str:
    """The first `texts` columns hold words, and the others numbers."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return (
            "<tr>" + "".join(f"<{tag}>{escape(c[:_LONGEST_CELL])}</{tag}>" for c in cells) + "</tr>"
        )

    lines = [f"<thead>{line('th', head)}</thead>"] * bool(head) + [line("td", row) for row in rows]
    style = f"figures texts{texts}" if head else "facts"
    return "\n".join([f'<table class="{style}">', *lines, "</table>"])


def file_name(settings: Settings, parameter: str) -> str:
    """Without its folder, which is no business of a client's. Empty for what is no file."""
    place = input_place(settings, parameter)
    return without_passwords(place.path.name) if place else ""


def _software() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(_METADATA, encoding="utf-8")
    return f"{metadata['general']['name']} {metadata['general']['version']}"


def _source_title(source: InputLayer) -> str:
    title, file = source.reader.title, file_name(source.settings, source.name)
    return file if file.startswith(title) else f"{title} ({file})" if file else title


def _origin(record: Record) -> Iterator[tuple[str, str]]:
    yield tr("Date"), date.today().isoformat()
    yield from record.of_file
    for source in record.sources:
        yield (
            tr("Input: {layer}").format(
                layer=source.settings.definition(source.name).description()
            ),
            tr("{title}; features: {count}; fields: {fields}").format(
                title=_source_title(source),
                count=source.features_read,
                fields=", ".join(map(source.field_title, source.columns)) or "–",
            ),
        )


def _notes(record: Record) -> Iterator[str]:
    if notes := [*record.warnings, *record.rejects.samples]:
        yield heading(tr("Warnings and rejected features"))
        yield paragraphs(notes)
