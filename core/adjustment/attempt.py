"""One reading of the book, adjusted or refused."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, tr
from .book.listed_geoid import local_geoid
from .book.readings import Readings, number_stations, read_book
from .control import Control, control_of, listed_names
from .diagnosis.findings import Finding, Findings
from .estimation.blunders import BEYOND_DOUBT
from .estimation.scope import Scope
from .estimation.solving import Outcome, solve
from .inputs import Observations, Options, Stations

MOST_STATIONS = 200_000
MOST_ROWS = 1_000_000


@dataclass
class Attempt:
    """It holds as much as was reached before the `refusal`."""

    book: Observations
    findings: Findings
    readings: Readings | None = None
    scope: Scope | None = None
    outcome: Outcome | None = None
    refusal: GeodesyError | None = None

    @property
    def misfit(self) -> float:
        """The sum of squares beyond what is expected. An excluded row counts as a gross one."""
        if self.outcome is None:
            return math.inf
        fit = self.outcome.fit
        rows = len(np.unique(fit.model.measured.row[fit.excluded]))
        return max(fit.squares - fit.dof, 0) + BEYOND_DOUBT**2 * rows


def attempt(
    stations: Stations,
    book: Observations,
    options: Options,
    progress: Callable[[float], None] = lambda fraction: None,
    known: Iterable[Finding] = (),
) -> Attempt:
    """`known` are findings that led to this reading of the book."""
    made = Attempt(book, Findings(listed_names(stations), book.cite))
    findings = made.findings
    for finding in known:
        findings.add(finding)
    try:
        if_empty = tr("There are no observations to adjust.")
        control, made.readings = read_network(stations, book, options, findings, if_empty)
        progress(0.1)
        made.scope = Scope(made.readings.measured, control, options)
        made.outcome = solve(made.scope, findings, progress)
    except GeodesyError as refusal:
        made.refusal = refusal.with_traceback(None)
    return made


def read_network(
    stations: Stations, book: Observations, options: Options, findings: Findings, if_empty: str
) -> tuple[Control, Readings]:
    """A book without a usable row is refused; one without any row, in the words `if_empty`."""
    ends = number_stations(findings.names, book)
    check_size(len(findings.names), len(ends))
    if not (ends >= 0).any():
        raise GeodesyError(if_empty)
    control = control_of(stations, options, findings)
    control = replace(control, geoid=local_geoid(stations, ends, options, findings))
    checkpoint()
    readings = read_book(book, ends, control, options, findings)
    if not len(readings.measured):
        raise GeodesyError(_why_no_row(findings))
    return control, readings


def _why_no_row(findings: Findings) -> str:
    if not findings.rejected:
        return tr("Every observation is excluded.")
    reason = findings.text(findings.rejected[min(findings.rejected)])
    return tr("No row can be used. The first: {reason}").format(reason=reason)


def check_size(stations: int, rows: int) -> None:
    """Refuse a network beyond the limits, before any work is spent on it."""
    if stations > MOST_STATIONS:
        message = tr("The network has {count:,} stations. At most {limit:,} can be adjusted.")
        count, limit = stations, MOST_STATIONS
    elif rows > MOST_ROWS:
        message = tr("The observations have {count:,} rows. At most {limit:,} can be adjusted.")
        count, limit = rows, MOST_ROWS
    else:
        return
    remedy = tr("Adjust the network in parts.")
    raise GeodesyError(f"{message.format(count=count, limit=limit)} {remedy}")
