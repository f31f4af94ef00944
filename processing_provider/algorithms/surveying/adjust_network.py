"""Adjusts a survey network by least squares."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....core.adjustment.adjust import AdjustmentError, adjust_network, check_size
from ....core.adjustment.inputs import Observations, Options, Stations
from ....core.adjustment.results import Adjustment
from ....core.adjustment.statistics.outlines import Outlines
from ....core.geometry.shapes import LINE, SHELL
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, listed, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.ellipsoids import announced
from ...crs.site import Site
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.lengths import warn_of_bare_lengths
from ...job import Job
from ...reading.batches import Batch
from ...reading.wkb import FLAT
from ...run.log import Log
from ...run.rejects import Rejects
from ...writing.column import Column
from ...writing.loading import Style
from .inputs import adjustment_options, joined_book, station_list
from .inputs.joined_book import JoinedBook, JoinedFields
from .inputs.station_list import StationList
from .layers import adjusted_layers
from .layers.adjustment_styles import adjusted_station_style, ellipse_style, observation_style
from .layers.station_layer import StationLayer, station_columns
from .report.adjustment_page import adjustment_page


class AdjustNetwork(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Adjust a network by least squares"),
            tr(
                "adjustment,least squares,network,traverse,free station,resection,levelling,"
                "leveling,total station,GNSS,GPS,vector,baseline,geoid,error ellipse,outlier,"
                "blunder,Baarda"
            ),
            tr(
                "Computes coordinates and their errors from directions, angles, azimuths, zenith "
                "angles, distances, levelling and GNSS vectors.\nNew stations need no "
                "approximate coordinates. Those that "
                "the observations do not determine are named, and the rest is adjusted. Each "
                "observation is tested, and the log names the worst outliers.\nA table in the "
                "usual columns (from, to, set, direction, zenith, slope, hi, ht and so on) needs "
                "no choice of fields."
            ),
            tr(
                "In the simulated total-station book, three known stations give five new ones to "
                "a few mm. One distance is 27 mm too long, and is named as the worst outlier."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from station_list.parameters()
        yield from joined_book.parameters()
        yield joined_book.exclude_parameter()
        yield from adjustment_options.parameters()
        help = tr("How many times the ellipses are enlarged. Without it: to suit the network.")
        yield declare.advanced(
            declare.number("EXAGGERATION", tr("Exaggeration"), help, None, 0, 1e9, 1)
        )
        help = tr("A point for each station. Deviations refer to the north of the stations' CRS.")
        yield declare.sink("OUTPUT", tr("Adjusted stations"), help, declare.POINTS)
        help = tr("A line for each observation; the two faces of a pointing are one.")
        yield declare.sink("RESIDUALS", tr("Residuals of the observations"), help, declare.LINES)
        help = tr("95 % ellipses of the stations, and relative ones of the observed sides.")
        yield declare.sink("ELLIPSES", tr("Error ellipses"), help, declare.POLYGONS)
        help = tr("One self-contained page on the adjustment, to file with the survey.")
        report = declare.html_file("REPORT", tr("Report"), help)
        report.setCreateByDefault(True)
        yield report

    def columns(self) -> dict[str, list[Column]]:
        return {"OUTPUT": station_columns(), **adjusted_layers.adjustment_columns()}

    def numbers(self) -> dict[str, str]:
        return {
            "SIGMA0": tr("σ₀: the estimated deviation ÷ the one a priori"),
            "DOF": tr("Degrees of freedom"),
            "GLOBAL_TEST": tr("Global test: 1 if it passes, 0 if it fails"),
            "OUTLIER_COUNT": tr("Number of outliers, marked or excluded"),
        }

    def styles(self) -> dict[str, Style]:
        return {
            "OUTPUT": adjusted_station_style,
            "RESIDUALS": observation_style,
            "ELLIPSES": ellipse_style,
        }

    def compute(self, job: Job) -> None:
        settings, log = job.settings, job.log
        stations = job.inputs.open("STATIONS") if settings.is_set("STATIONS") else None
        tables = joined_book.open_tables(settings, job.inputs)
        check_size(stations.count if stations else 0, sum(table.count for table in tables))
        site = station_list.site_of(settings, stations)
        _announce_site(log, site)
        lengths = joined_book.length_columns(tables)
        warn_of_bare_lengths(
            lengths + ([(stations, "HEIGHT_FIELD")] if stations else []), site.unit
        )
        marks, batches = stations.whole() if stations else None, [t.whole() for t in tables]
        needs_positions = joined_book.needs_positions(tables)
        known = StationList.read(marks, site, needs_positions) if marks else StationList.none()
        z_unit = (
            station_list.z_unit(stations, site)
            if stations and stations.geometry_type.has_z
            else None
        )
        has_codes = any(map(joined_book.code_column, tables))
        has_geoid = bool(site.ellipsoid) and any(map(settings.is_set, ("GEOID", "GEOID_FIELD")))
        points = StationLayer(job.outputs, site, marks, z_unit, has_codes, has_geoid)
        of_book = JoinedFields(tables)
        sinks = {
            name: job.outputs.open_with(
                name, fields, job.outputs.columns[name], FLAT.for_role(role), site.crs
            )
            for name, fields, role in (("RESIDUALS", of_book.fields, LINE), ("ELLIPSES", [], SHELL))
            if settings.is_set(name)
        }
        if not any(batch.ids for batch in batches):
            return

        book = JoinedBook.read(batches, list(known.stations.name))
        observed, kinds = book.observations, joined_book.kinds_in(tables)
        options = adjustment_options.chosen_options(
            settings, log, site, known.stations, observed, kinds
        )
        _announce_unused(log, known, observed)
        found = _adjusted(log, job.rejects, known.stations, observed, options)
        _reject(found, book, marks, known.row)
        record = replace(job.record, warnings=list(log.warnings))
        _announce(log, found)
        passed = found.global_test.passed
        job.results.update(
            SIGMA0=found.sigma0 if found.dof else None,
            DOF=found.dof,
            GLOBAL_TEST=None if passed is None else int(passed),
            OUTLIER_COUNT=found.outlier_count,
        )

        values = points.write(found, known.row, known.on_map, book.codes())
        if "RESIDUALS" in sinks:
            inherited = book.attributes(found.residuals.row, of_book)
            adjusted_layers.write_residuals(sinks["RESIDUALS"], log, site, found, inherited)
        if "ELLIPSES" in sinks or settings.is_set("REPORT"):
            outlines = Outlines.of(found, site.ellipsoid)
            times = settings.number("EXAGGERATION") or outlines.fitting_exaggeration
            if "ELLIPSES" in sinks:
                if len(outlines.station):
                    log.info(
                        tr("The ellipses are enlarged {times:.10g} times.").format(times=times)
                    )
                names = found.stations.name
                adjusted_layers.write_ellipses(sinks["ELLIPSES"], log, site, outlines, names, times)
            if settings.is_set("REPORT"):
                page = adjustment_page(record, site, options, found, book, values, outlines, times)
                job.outputs.write_text("REPORT", page)


def _announce_site(log: Log, site: Site) -> None:
    if site.ellipsoid:
        announced(log, site.ellipsoid)
    if site.frame is None:
        log.info(tr("The stations have no CRS, so their coordinates are local, in metres."))
    elif site.unit != 1:
        log.info(tr("The resulting coordinates are in the CRS's unit, and the heights in metres."))


def _announce_unused(log: Log, known: StationList, observed: Observations) -> None:
    """Before the adjustment, since a misspelt station may be why it is refused."""
    named = {*observed.station, *observed.target, *(observed.back or ())}
    if lost := sorted(named.intersection(known.rejected_names)):
        log.warn(tr("Rejected stations count as new: {names}.").format(names=listed(lost)))
    if unused := [name for name in known.stations.name if name not in named]:
        message = tr("No observation names these listed stations, so they are left out: {names}.")
        (log.warn if len(unused) == len(known.row) else log.info)(
            message.format(names=listed(unused))
        )


def _adjusted(
    log: Log, rejects: Rejects, known: Stations, observed: Observations, options: Options
) -> Adjustment:
    try:
        return adjust_network(known, observed, options, lambda done: log.progress(done, 1.2))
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


def _reject(found: Adjustment, book: JoinedBook, marks: Batch | None, mark_row: Array) -> None:
    """`mark_row` leads from the listed stations to their batch."""
    for index, reason in sorted(found.rejected.items()):
        book.reject(index, reason)
    for station, reason in sorted(found.undetermined.items()):
        if marks and station < len(mark_row):
            marks.reject_result(mark_row[station], reason)


def _announce(log: Log, found: Adjustment) -> None:
    for finding in found.findings:
        (log.warn if finding.is_warning else log.info)(found.findings.text(finding))
