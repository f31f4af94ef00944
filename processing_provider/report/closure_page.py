"""The closure report: it stays small for any network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ...core.survey.suspects import Suspect
from ..writing.triangle_columns import excess_column, misclosure_column
from .figures import histogram, sketch
from .page import Record, heading, page, paragraph, signed, table
from .tally import Tally, numbers

_ROWS, _LABELLED_STATIONS, _SKETCHED_SUSPECTS = 25, 80, 200


@dataclass(frozen=True)
class SuspectSide:
    suspect: Suspect
    title: str
    ends: Array


def suspects_caveat() -> str:
    return tr(
        "Closures cannot distinguish the direction A→B from B→A, nor the outer sides of a single "
        "triangle from each other. Sides that the data cannot identify are marked as ambiguous."
    )


def closure_page(
    record: Record,
    ellipsoid: Ellipsoid,
    tally: Tally,
    suspect_sides: Sequence[SuspectSide] = (),
    stations: Sequence[tuple[str, Array]] = (),
) -> str:
    labelled = stations if len(stations) <= _LABELLED_STATIONS else ()
    sections = [
        *_suspects(suspect_sides),
        *(_figures(ellipsoid, tally, suspect_sides, labelled) if tally.count else ()),
        *_worst(tally),
    ]
    return page(record, _facts(record, ellipsoid, tally), sections)


def _facts(record: Record, ellipsoid: Ellipsoid, tally: Tally) -> Iterator[tuple[str, str]]:
    yield tr("CRS"), record.sources[0].frame.name
    yield tr("Ellipsoid"), str(ellipsoid)
    yield tr("Number of triangles"), str(tally.count)
    if len(tally.misclosures):
        yield tr("Tolerance (arcseconds)"), f"{tally.tolerance:g}"
        yield numbers()["FAILED_COUNT"], str(tally.results["FAILED_COUNT"])
        yield numbers()["FERRERO"], f"{tally.results['FERRERO']:.3f}"


def _suspects(suspect_sides: Sequence[SuspectSide]) -> Iterator[str]:
    if suspect_sides:
        yield heading(tr("Suspect sides"))
        head = tr("Side A – B"), tr("Error (″)"), tr("Failed triangles on this side"), tr("Verdict")
        rows = (
            (
                side.title,
                signed(side.suspect.error, 1),
                str(side.suspect.failed_triangles),
                tr("one of several") if side.suspect.ambiguous else tr("identified"),
            )
            for side in suspect_sides[:_ROWS]
        )
        yield table(head, rows)
        yield from _more(len(suspect_sides))
        sign = tr("A positive error is too large in A→B, or too small in B→A.")
        yield paragraph(f"{sign} {suspects_caveat()}")


def _figures(
    ellipsoid: Ellipsoid,
    tally: Tally,
    suspect_sides: Sequence[SuspectSide],
    stations: Sequence[tuple[str, Array]],
) -> Iterator[str]:
    failed = np.array([e.corners for e in tally.worst if tally.fails(e.misclosure)]).reshape(
        -1, 3, 2
    )
    suspects = [(side.ends, side.suspect.ambiguous) for side in suspect_sides[:_SKETCHED_SUSPECTS]]
    yield heading(tr("Sketch of the network"))
    yield sketch(ellipsoid, tally.sample, failed, suspects, stations)
    if len(failed):
        yield paragraph(
            tr("Failed triangles are filled. Suspect sides are thick, and dashed if ambiguous.")
        )
    if len(tally.sample) < tally.count or len(failed) < tally.fails(tally.misclosures).sum():
        yield paragraph(
            tr(
                "The sketch shows an evenly spread selection of the triangles, and the worst "
                "failures."
            )
        )
    if len(tally.misclosures):
        yield heading(tr("Histogram of the misclosures"))
        yield histogram(tally.misclosures, tally.tolerance)
        yield paragraph(tr("The outermost bars include all values beyond them."))


def _worst(tally: Tally) -> Iterator[str]:
    head = [tr("Triangle"), excess_column().label]
    rows = [[entry.title, f"{entry.excess:.3f}"] for entry in tally.worst[:_ROWS]]
    if len(tally.misclosures):
        head += [misclosure_column().label, tr("Verdict")]
        for row, entry in zip(rows, tally.worst):
            verdict = tr("fails") if tally.fails(entry.misclosure) else tr("passes")
            row += [signed(entry.misclosure, 3), verdict]
    if rows:
        yield heading(
            tr("The worst triangles") if len(tally.misclosures) else tr("The largest triangles")
        )
        yield table(head, rows)
        yield from _more(tally.count)


def _more(count: int) -> Iterator[str]:
    if count > _ROWS:
        yield paragraph(
            tr("The first {shown} of {count} are listed.").format(shown=_ROWS, count=count)
        )
