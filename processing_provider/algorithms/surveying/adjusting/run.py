"""An adjustment within a run: what the log says before and after, and what is rejected."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .....core.adjustment.adjust import AdjustmentError, adjust_network
from .....core.adjustment.inputs import Observations, Options, Stations
from .....core.adjustment.results import Adjustment
from .....core.loops.results import RouteClosures
from .....core.support.messages import GeodesyError, listed, tr
from ....crs.ellipsoids import announced
from ....crs.site import Site
from ....reading.batches import Batch
from ....run.log import Log
from ....run.rejects import Rejects
from ..inputs.cited_book import CitedBook
from ..inputs.station_list import StationList


def announce_site(log: Log, site: Site) -> None:
    if site.ellipsoid:
        announced(log, site.ellipsoid)
    if site.frame is None:
        log.info(tr("The stations have no CRS, so their coordinates are local, in metres."))
    elif site.unit != 1:
        log.info(tr("The resulting coordinates are in the CRS's unit, and the heights in metres."))


def announce_unused(log: Log, known: StationList, observed: Observations) -> None:
    """Before the adjustment, since a misspelt station may be why it is refused."""
    named = {*observed.station, *observed.target, *(observed.back or ())}
    if lost := sorted(named.intersection(known.rejected_names)):
        log.warn(tr("Rejected stations count as new: {names}.").format(names=listed(lost)))
    if unused := [name for name in known.stations.name if name not in named]:
        message = tr(
            "These listed stations occur in no observation, so they are left out: {names}."
        )
        (log.warn if len(unused) == len(known.row) else log.info)(
            message.format(names=listed(unused))
        )


def adjusted(
    log: Log, rejects: Rejects, known: Stations, observed: Observations, options: Options
) -> Adjustment:
    with explained(log, rejects):
        return adjust_network(known, observed, options, lambda done: log.progress(done, 1.2))


@contextmanager
def explained(log: Log, rejects: Rejects) -> Iterator[None]:
    """A refusal comes with what may have caused it."""
    try:
        yield
    except AdjustmentError as refusal:
        for warning in refusal.warnings:
            log.warn(warning)
        if not rejects.count:
            raise
        # A refused run has no output REJECTED, though its rows may be just what is lacking.
        cause = tr("This may be because features were rejected: {count}.").format(
            count=rejects.count
        )
        raise GeodesyError("\n".join([str(refusal), cause, *rejects.samples])) from refusal


def reject_unused(
    found: Adjustment, book: CitedBook, marks: Batch | None, known: StationList
) -> None:
    for index, reason in sorted(found.rejected.items()):
        book.reject(index, reason)
    for station, reason in sorted(found.undetermined.items()):
        if marks and station < len(known.row):
            marks.reject_result(known.row[station], reason)


def announce_findings(log: Log, found: Adjustment | RouteClosures) -> None:
    for finding in found.findings:
        (log.warn if finding.is_warning else log.info)(found.findings.text(finding))
