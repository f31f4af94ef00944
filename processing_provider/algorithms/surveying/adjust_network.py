"""Adjusts a survey network by least squares."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs.declare import Parameter
from ...job import Job
from ...writing.column import Column
from ...writing.loading import Style
from .adjusting import outputs, run
from .inputs import adjustment_options, joined_book, station_list
from .inputs.joined_book import JoinedFields
from .inputs.survey_tables import SurveyTables
from .layers.station_layer import StationLayer


class AdjustNetwork(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Adjust a network by least squares"),
            tr(
                "adjustment,least squares,network,traverse,free station,resection,levelling,"
                "leveling,total station,GNSS,GPS,vector,baseline,geoid,error ellipse,outlier,"
                "blunder,Baarda,misclosure"
            ),
            tr(
                "Computes coordinates and their standard deviations from directions, angles, "
                "azimuths, zenith angles, distances, levelling and GNSS vectors.\nNew stations "
                "need no approximate coordinates. Those that the observations do not determine are "
                "named, and the rest is adjusted. Each observation is tested, and the log names "
                "the worst outliers.\nA table in the usual columns (from, to, set, direction, "
                "zenith, slope, hi, ht and so on) needs no choice of fields."
            ),
            tr(
                "In the simulated total-station field book, three known stations give five new "
                "ones to a few mm. One distance is 27 mm too long, and is named as the worst "
                "outlier."
            ),
            tr(
                "Choose the known points as {STATIONS}. Then choose at least one of "
                "{OBSERVATIONS}, {LEVELLING} and {VECTORS}, and press Run. If the log names a "
                "wrong reading, type its number into {EXCLUDE} and run again. The standard "
                "deviations of the instrument are among the advanced parameters."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from station_list.parameters()
        yield from joined_book.parameters()
        yield joined_book.exclude_parameter()
        yield from adjustment_options.parameters()
        yield from outputs.parameters()

    def columns(self) -> dict[str, list[Column]]:
        return outputs.columns()

    def numbers(self) -> dict[str, str]:
        return outputs.numbers()

    def styles(self) -> dict[str, Style]:
        return outputs.styles()

    def compute(self, job: Job) -> None:
        settings, log = job.settings, job.log
        survey = SurveyTables.read(settings, job.inputs)
        site, marks, known, tables = survey.site, survey.marks, survey.known, survey.tables
        run.announce_site(log, site)
        has_codes = any(map(joined_book.code_column, tables))
        has_geoid = bool(site.ellipsoid) and any(map(settings.is_set, ("GEOID", "GEOID_FIELD")))
        points = StationLayer(job.outputs, site, marks, has_codes, has_geoid)
        of_book = JoinedFields(tables)
        results = outputs.AdjustmentOutputs(job, site, points, of_book.fields)
        if survey.is_empty:
            return

        book = survey.book()
        observed, kinds = book.observations, joined_book.kinds_in(tables)
        options = adjustment_options.chosen_options(
            settings, log, site, known.stations, observed, kinds
        )
        run.announce_unused(log, known, observed)
        found = run.adjusted(log, job.rejects, known.stations, observed, options)
        run.reject_unused(found, book, marks, known)
        record = replace(job.record, warnings=list(log.warnings))
        run.announce_findings(log, found)
        rows = points.rows(found, known, book.codes())
        inherited = book.attributes(found.residuals.row, of_book)
        results.write(record, options, found, book, rows, inherited)
