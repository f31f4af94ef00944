"""The closure report: one HTML page that needs no other file, and stays small for any network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path

import numpy as np

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ...core.survey.suspects import Suspect
from .. import fields
from ..job import Job
from ..writing.destinations import cannot_write
from .figures import histogram, sketch
from .tally import Tally, numbers

_ROWS, _LABELLED_STATIONS, _SKETCHED_SUSPECTS, _LONGEST_CELL = 25, 80, 200, 400
_STYLE = Path(__file__).with_name("report.css")


@dataclass(frozen=True)
class Blamed:
    suspect: Suspect
    title: str
    ends: Array


def suspects_caveat() -> str:
    return tr(
        "Closures cannot tell the direction A→B from B→A, nor one outer side of a lone triangle "
        "from another. Sides that the data cannot single out are marked as ambiguous."
    )


def write_report(
    job: Job,
    ellipsoid: Ellipsoid,
    tally: Tally,
    blamed: Sequence[Blamed] = (),
    stations: Sequence[tuple[str, Array]] = (),
) -> None:
    if not job.is_set("REPORT"):
        return
    title = escape(job.algorithm.displayName())
    labelled = stations if len(stations) <= _LABELLED_STATIONS else ()
    page = [
        f'<!DOCTYPE html>\n<html lang="{escape(tr("en"))}"><head><meta charset="utf-8">',
        f"<title>{title}</title><style>{_STYLE.read_text(encoding='utf-8')}</style></head>",
        f"<body><h1>{title}</h1>",
        _table((), _facts(job, ellipsoid, tally)),
        *_suspects(blamed),
        *(_figures(ellipsoid, tally, blamed, labelled) if tally.count else ()),
        *_worst(tally),
        *_notes(job),
        "</body></html>\n",
    ]
    path = job.algorithm.parameterAsFileOutput(job.parameters, "REPORT", job.context)
    try:
        Path(path).write_text("\n".join(page), encoding="utf-8", errors="replace")
    except OSError as error:
        raise cannot_write(job, "REPORT", f"{error.strerror}.") from None
    job.results["REPORT"] = path


def _facts(job: Job, ellipsoid: Ellipsoid, tally: Tally) -> Iterator[tuple[str, str]]:
    yield tr("Date"), date.today().isoformat()
    for source in job.sources:
        yield (
            tr("Input: {layer}").format(layer=job.definition(source.name).description()),
            tr("{title}; features: {count}; fields: {fields}").format(
                title=source.reader.title,
                count=source.features_read,
                fields=", ".join(map(source.field_title, source.columns)) or "–",
            ),
        )
    yield tr("CRS"), job.sources[0].frame.name
    yield tr("Ellipsoid"), str(ellipsoid)
    yield tr("Number of triangles"), str(tally.count)
    if len(tally.misclosures):
        yield job.definition("TOLERANCE").description(), f"{tally.tolerance:g}"
        yield numbers()["FAILED_COUNT"], str(job.results["FAILED_COUNT"])
        yield numbers()["FERRERO"], f"{job.results['FERRERO']:.3f}"
    yield tr("Number of rejected features"), str(job.rejects.count)


def _suspects(blamed: Sequence[Blamed]) -> Iterator[str]:
    if blamed:
        yield _heading(tr("Suspect sides"))
        head = tr("Side A – B"), tr("Error (″)"), tr("Failed triangles on this side"), tr("Verdict")
        rows = (
            (
                side.title,
                _signed(side.suspect.error, 1),
                str(side.suspect.failed_triangles),
                tr("one of several") if side.suspect.ambiguous else tr("singled out"),
            )
            for side in blamed[:_ROWS]
        )
        yield _table(head, rows)
        yield from _more(len(blamed))
        sign = tr("A positive error is too large in A→B, or too small in B→A.")
        yield _paragraph(f"{sign} {suspects_caveat()}")


def _figures(
    ellipsoid: Ellipsoid,
    tally: Tally,
    blamed: Sequence[Blamed],
    stations: Sequence[tuple[str, Array]],
) -> Iterator[str]:
    failed = np.array([e.corners for e in tally.worst if tally.fails(e.misclosure)]).reshape(
        -1, 3, 2
    )
    suspects = [(side.ends, side.suspect.ambiguous) for side in blamed[:_SKETCHED_SUSPECTS]]
    yield _heading(tr("Sketch of the network"))
    yield sketch(ellipsoid, tally.sample, failed, suspects, stations)
    if len(failed):
        yield _paragraph(
            tr("Failed triangles are filled. Suspect sides are thick, and dashed if ambiguous.")
        )
    if len(tally.sample) < tally.count or len(failed) < tally.fails(tally.misclosures).sum():
        yield _paragraph(
            tr("The sketch shows an even sample of the triangles, and the worst failures.")
        )
    if len(tally.misclosures):
        yield _heading(tr("Histogram of the misclosures"))
        yield histogram(tally.misclosures, tally.tolerance)
        yield _paragraph(tr("The outermost bars take all that lies beyond them."))


def _worst(tally: Tally) -> Iterator[str]:
    head = [tr("Triangle"), fields.excess_column().label]
    rows = [[entry.title, f"{entry.excess:.3f}"] for entry in tally.worst[:_ROWS]]
    if len(tally.misclosures):
        head += [fields.misclosure_column().label, tr("Verdict")]
        for row, entry in zip(rows, tally.worst):
            verdict = tr("fails") if tally.fails(entry.misclosure) else tr("passes")
            row += [_signed(entry.misclosure, 3), verdict]
    if rows:
        yield _heading(
            tr("The worst triangles") if len(tally.misclosures) else tr("The largest triangles")
        )
        yield _table(head, rows)
        yield from _more(tally.count)


def _notes(job: Job) -> Iterator[str]:
    if notes := [*job.warnings, *job.rejects.samples]:
        yield _heading(tr("Warnings and rejected features"))
        yield from map(_paragraph, notes)


def _more(count: int) -> Iterator[str]:
    if count > _ROWS:
        yield _paragraph(
            tr("The first {shown} of {count} are listed.").format(shown=_ROWS, count=count)
        )


def _signed(value: float, decimals: int) -> str:
    return f"{value:+.{decimals}f}".replace("-", "−")


def _heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return (
            "<tr>" + "".join(f"<{tag}>{escape(c[:_LONGEST_CELL])}</{tag}>" for c in cells) + "</tr>"
        )

    lines = [line("th", head)] * bool(head) + [line("td", row) for row in rows]
    return "\n".join([f'<table class="{"figures" if head else "facts"}">', *lines, "</table>"])
