"""A whole survey, from the instrument's field book to checked coordinates."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

from ..adjustment.adjust import adjust_network
from ..adjustment.inputs import Observations, Options, Stations
from ..adjustment.results import Adjustment
from ..instruments.records import FieldBook
from ..support.messages import GeodesyError, tr
from .aimed import adjusted_without_stray_zeniths
from .comparison import Comparison, compare_with_file
from .plan import Plan, plan_survey
from .systems import FileGrid


class ComputedSurvey(NamedTuple):
    plan: Plan
    adjustment: Adjustment | None  # None if the file has nothing but coordinates
    comparison: Comparison


def compute_survey(
    book: FieldBook,
    control: Stations | None = None,
    options: Options | None = None,
    grid: FileGrid | None = None,
    exclude: str = "",
) -> ComputedSurvey:
    """Without `control` the result lies in the file's own system. An ellipsoid needs a `grid`.

    The adjustment's positions, like those of `control`, are true to scale; `plan.grid` leads back.
    `exclude` lists lines of the file, each with an optional kind: `17, 40-43 slope`.

    >>> from ..instruments.formats import read_field_book
    >>> job = b"MO,UN1,AU0\\nOC,OPA,N 10,E 20\\nBK,OPA,BPB,BS90,BC0\\nSS,OPA,FPP,AR90,HD30\\n"
    >>> found = compute_survey(read_field_book(job)).adjustment.stations
    >>> found.name[-1], round(float(found.x[-1]), 4), round(float(found.y[-1]), 4)
    ('P', 20.0, -20.0)
    """
    options = options or Options()
    if options.ellipsoid and not grid:
        raise GeodesyError(
            tr("To compute on an ellipsoid, give the map grid of the file's coordinates.")
        )
    plan = plan_survey(book, control, options, grid or FileGrid.scaled(book.scale), exclude)
    return adjust_plan(plan, lambda seen: adjust_network(plan.stations, seen, plan.options))


def adjust_plan(plan: Plan, adjust: Callable[[Observations], Adjustment]) -> ComputedSurvey:
    """`adjust` works on the plan's stations and options."""
    if not plan.lines:
        return ComputedSurvey(plan, None, compare_with_file(plan, None))
    found, warnings = adjusted_without_stray_zeniths(plan.observations, adjust)
    plan = replace(plan, warnings=plan.warnings + warnings)
    return ComputedSurvey(plan, found, compare_with_file(plan, found))
