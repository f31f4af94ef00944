"""From an instrument's file to adjusted coordinates, in one run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.adjustment.adjust import check_size
from ....core.adjustment.inputs import Options
from ....core.computation.compute import adjust_plan
from ....core.computation.plan import Plan, plan_survey
from ....core.computation.table import ExclusionError, kinds_weighted, observations_of
from ....core.instruments.records import FieldBook
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.site import Site
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.lengths import warn_of_bare_lengths
from ...job import Job
from ...reading.wkb import NO_GEOMETRY, GeometryType
from ...report.page import page, paragraph
from ...run.log import Log
from ...writing.column import Column
from ...writing.loading import Style
from .adjusting import outputs, run
from .inputs import adjustment_options, instrument_file, station_list
from .inputs.file_book import FileBook
from .inputs.file_system import file_grid, with_job_scale
from .inputs.station_list import StationList
from .layers import job_points
from .layers.field_book_styles import job_point_style
from .layers.field_book_tables import reading_columns, rejected_columns, write_readings
from .layers.station_layer import StationLayer

_ALWAYS_SHOWN = ("INPUT", "STATIONS", "STATIONS_CRS", "GEOID", "EXCLUDE")


class ComputeSurvey(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Compute a survey from an instrument file"),
            tr(
                "field book,total station,level,raw data,GSI,RW5,SDR33,Nikon,JobXML,M5,GTS-7,"
                "detail survey,RTK"
            ),
            tr(
                "Gives coordinates, ellipses, residuals and a report from the file of a total "
                "station, a level or a GNSS receiver.\nWithout stations, the result lies in the "
                "file's own system. Where nothing is redundant, it is what the instrument "
                "computed; else it is adjusted by least squares.\nThe log names the points that "
                "were held fixed and what gave the orientation, and says how well the result "
                "agrees with the coordinates in the file."
            ),
            tr(
                "The simulated file site_survey.gsi has 112 readings. With three control points, "
                "they give five new stations to a few mm."
            ),
            tr(
                "Choose the {INPUT}, and press Run. If your control points are not in the file, "
                "choose them as {STATIONS}. For a job in a map grid, name it as {STATIONS_CRS}. If "
                "the log names a wrong reading, type its line into {EXCLUDE} and run again."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        helps = {
            "STATIONS": tr(
                "Your control points, as points or as a table of coordinates. Without them, the "
                "coordinates in the file are the control."
            ),
            "STATIONS_CRS": tr(
                "The CRS that the instrument worked in, or that of stations without their own. "
                "GNSS vectors need it. Leave empty for a local system."
            ),
            "OUTPUT": tr(
                "Every point of the job. Those that no reading determines are copied from the "
                "file, with the role stored."
            ),
        }
        for parameter in _parameters():
            parameter.setHelp(helps.get(parameter.name(), parameter.help()))
            is_shown = parameter.isDestination() or parameter.name() in _ALWAYS_SHOWN
            yield parameter if is_shown else declare.advanced(parameter)

    def columns(self) -> dict[str, list[Column]]:
        columns = outputs.columns()
        columns["OUTPUT"] += job_points.difference_columns()
        return {**columns, "READINGS": reading_columns(), "REJECTED": rejected_columns()}

    def numbers(self) -> dict[str, str]:
        return outputs.numbers()

    def styles(self) -> dict[str, Style]:
        return {**outputs.styles(), "OUTPUT": job_point_style}

    def compute(self, job: Job) -> None:
        settings, log = job.settings, job.log
        stations = job.inputs.open("STATIONS") if settings.is_set("STATIONS") else None
        site = station_list.site_of(settings, stations, has_other_points=True)
        book = instrument_file.read_instrument_file(settings, log, job.rejects, site.unit)
        check_size(stations.count if stations else 0, len(book.readings) + len(book.vectors))
        run.announce_site(log, site)
        site = with_job_scale(site, book, log)
        warn_of_bare_lengths([(stations, "HEIGHT_FIELD")] if stations else [], site.unit)
        marks = stations.whole() if stations else None
        needs_positions = bool(book.vectors) or not all(r.is_levelled for r in book.readings)
        known = StationList.read(marks, site, needs_positions) if marks else StationList.none()
        if stations:
            stations.refuse_if_nothing_left()
            if not len(known.row):
                log.warn(tr("The layer of stations is empty, so the file's coordinates are used."))

        plan = _planned(job, site, book, known)
        name = instrument_file.path_of(settings).name
        cited = FileBook.of(plan, name, job.rejects)
        has_geoid = bool(plan.options.geoid or np.isfinite(plan.stations.geoid).any())
        points = StationLayer(job.outputs, site, marks, True, has_geoid)
        fields = [column.field() for column in reading_columns()]
        results = outputs.AdjustmentOutputs(job, site, points, fields)
        if settings.is_set("READINGS"):
            no_crs = QgsCoordinateReferenceSystem()
            table = job.outputs.open("READINGS", [], GeometryType(NO_GEOMETRY), no_crs)
            write_readings(table, plan.readings, log)

        run.announce_unused(log, known, plan.observations)
        adjust = partial(run.adjusted, log, job.rejects, plan.stations, options=plan.options)
        plan, found, comparison = adjust_plan(plan, adjust)
        _tell(log, [], plan.warnings)
        warnings = list(log.warnings)
        if found:
            run.reject_unused(found, cited, marks, known)
            run.announce_findings(log, found)
        _tell(log, comparison.notes, comparison.warnings)
        record = replace(
            job.record,
            warnings=warnings + comparison.warnings,
            of_file=[*_origin(book, name), *_checks(plan.notes, comparison.notes)],
        )
        codes = {**{p.name: p.code for p in plan.points if p.code}, **cited.codes()}
        rest = job_points.unadjusted_rows(comparison, site, job.outputs.columns["OUTPUT"], codes)
        if found:
            rows = job_points.with_differences(points.rows(found, known, codes), found, comparison)
            inherited = cited.attributes(found.residuals.row)
            rows = job_points.appended(rows, rest)
            results.write(record, plan.options, found, cited, rows, inherited)
        else:
            results.write_stations(rest)
            if settings.is_set("REPORT"):
                record = replace(record, title=settings.text("TITLE") or record.title)
                nothing = paragraph(tr("The file has no observations to adjust."))
                job.outputs.write_text("REPORT", page(record, [], [nothing]))


def _parameters() -> Iterator[Parameter]:
    yield from instrument_file.file_parameters()
    yield from station_list.parameters()
    yield from adjustment_options.parameters()
    help = tr(
        "Readings to leave out, by their lines in the file, as the log gives them. A kind of "
        "observation may follow a number: 17, 40-43, 600 slope."
    )
    yield declare.text("EXCLUDE", tr("Readings to exclude"), help)
    yield from instrument_file.unit_parameters()
    yield from outputs.parameters()
    help = tr("A row for each reading, and for each azimuth that orients a part of the survey.")
    yield declare.sink("READINGS", tr("Readings"), help, declare.TABLE, by_default=False)


def _planned(job: Job, site: Site, book: FieldBook, known: StationList) -> Plan:
    settings, control = job.settings, known.stations if len(known.row) else None
    observed = observations_of(book.readings, book.vectors, 0, Options())
    options = adjustment_options.chosen_options(
        settings, job.log, site, known.stations, observed, kinds_weighted(observed)
    )
    grid = file_grid(site, control, settings)
    try:
        plan = plan_survey(book, control, options, grid, settings.text("EXCLUDE"))
    except ExclusionError as error:
        raise GeodesyError(f"{settings.label('EXCLUDE')}: {error}") from None
    if not (plan.lines or plan.points):
        raise GeodesyError(tr("The file holds neither readings nor coordinates."))
    _tell(job.log, plan.notes, plan.warnings)
    return plan


def _tell(log: Log, notes: list[str], warnings: list[str]) -> None:
    for note in notes:
        log.info(note)
    for warning in warnings:
        log.warn(warning)


def _origin(book: FieldBook, name: str) -> Iterator[tuple[str, str]]:
    yield tr("Instrument file"), f"{name} ({book.format})"
    yield tr("Instrument, as in the file"), "; ".join(book.instruments) or tr("not recorded")


def _checks(control: list[str], agreement: list[str]) -> Iterator[tuple[str, str]]:
    for title, notes in ((tr("Control and orientation"), control), (tr("Check"), agreement)):
        yield from (("" if at else title, note) for at, note in enumerate(notes))
