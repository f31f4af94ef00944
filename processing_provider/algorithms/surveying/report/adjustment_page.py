"""The report of an adjustment: which sections it has, and in which order."""

from __future__ import annotations

from dataclasses import replace

from .....core.adjustment.statistics.outlines import Outlines
from .....core.support.messages import tr
from ....report.page import Record, heading, page, signature, stressed
from ....run.settings import Settings
from . import front_page, method_tables, residual_tables, result_tables
from .closure_tables import closure_section
from .sketch import sketch
from .subject import Subject


def adjustment_page(
    settings: Settings, record: Record, subject: Subject, outlines: Outlines, exaggeration: float
) -> str:
    """`record` holds the warnings up to the adjustment."""
    record = replace(
        record,
        title=settings.text("TITLE") or tr("Report of a network adjustment"),
        warnings=[*record.warnings, *front_page.warnings(subject)],
    )
    verdict = front_page.verdict(subject, bool(record.warnings or record.rejects.count))
    opening = [heading(tr("Verdict")), stressed(verdict)]
    closing = [
        *sketch(subject.adjustment, outlines, exaggeration),
        signature(settings.text("SURVEYOR")),
    ]
    results = [
        *result_tables.coordinates(subject),
        *closure_section(subject),
        *method_tables.face_errors(subject),
        *method_tables.setups(subject),
        *result_tables.sides(subject),
        *result_tables.scales(subject),
        *method_tables.method(subject),
        *residual_tables.outliers(subject),
        *residual_tables.by_sight(subject),
        residual_tables.whole_list(subject),
    ]
    return page(record, front_page.facts(settings, subject), opening, closing, results)
