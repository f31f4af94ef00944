"""Finds the traverses, levelling lines and loops of a survey, and tests their misclosures."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.geometry.shapes import LINE
from ....core.loops.close import close_routes
from ....core.loops.limits import ClosureLimits
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.wkb import FLAT
from ...writing.column import Column
from ...writing.loading import Style
from .adjusting import run
from .inputs import adjustment_options, joined_book, station_list
from .inputs.survey_tables import SurveyTables
from .layers.route_layer import route_columns, route_style, write_routes
from .report.closure_tables import closure_page

_LIMITS = "MIN_RATIO", "LEVEL_LIMIT"


class LoopClosures(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Traverse and loop closures"),
            tr(
                "traverse,loop,closure,misclosure,levelling line,leveling,GNSS,vector,baseline,"
                "precision ratio,blunder,field book"
            ),
            tr(
                "Finds the traverses, levelling lines and loops of vectors in a survey, and tests "
                "their misclosures before any adjustment.\nThe routes are short, and independent "
                "of each other. A misclosure is computed minus known. Where one angle or one leg "
                "explains a failure, it is named.\nThe inputs are those of the adjustment."
            ),
            tr(
                "The simulated total-station field book has 9 routes. The worst is a triangle of "
                "1.1 km with a misclosure of 24 mm."
            ),
            tr(
                "Choose the known points as {STATIONS}. Then choose at least one of "
                "{OBSERVATIONS}, {LEVELLING} and {VECTORS}, and press Run. Failed routes are red. "
                "If a regulation sets limits, type them into {MIN_RATIO} and {LEVEL_LIMIT}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from station_list.parameters()
        yield from joined_book.parameters()
        yield joined_book.exclude_parameter()
        help = tr(
            "10000 stands for 1 : 10,000. If left empty, the limit of a linear misclosure follows "
            "from the standard deviations."
        )
        yield declare.number("MIN_RATIO", tr("Minimum ratio of a route"), help, None, 1, 1e9, 0)
        help = tr(
            "For routes that are levelled throughout. If left empty, the limit follows from the "
            "standard deviations."
        )
        label = tr("Limit of levelling (mm/√km)")
        yield declare.number("LEVEL_LIMIT", label, help, None, 0.001, 1e6, 3)
        yield from adjustment_options.reduction_parameters()
        help = tr("A line for each route, through the approximate coordinates of its stations.")
        yield declare.sink("OUTPUT", tr("Closures"), help, declare.LINES)
        help = tr("A report of the closures in one HTML file, to keep with the survey.")
        yield declare.html_file("REPORT", tr("Report"), help)

    def columns(self) -> dict[str, list[Column]]:
        return {"OUTPUT": route_columns()}

    def numbers(self) -> dict[str, str]:
        return {
            "ROUTE_COUNT": tr("Number of routes"),
            "FAILED_COUNT": tr("Number of failed routes"),
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": route_style}

    def compute(self, job: Job) -> None:
        settings, log = job.settings, job.log
        survey = SurveyTables.read(settings, job.inputs)
        site, stations = survey.site, survey.known.stations
        run.announce_site(log, site)
        sink = job.outputs.open("OUTPUT", [], FLAT.for_role(LINE), site.crs)
        job.results.update(ROUTE_COUNT=0, FAILED_COUNT=0)
        if survey.is_empty:
            return

        book, kinds = survey.book(), joined_book.kinds_in(survey.tables)
        observed = book.observations
        options = adjustment_options.reduction_options(
            settings, log, site, stations, observed, kinds
        )
        limits = ClosureLimits(
            **{n.lower(): settings.number(n) for n in _LIMITS if settings.is_set(n)}
        )
        run.announce_unused(log, survey.known, observed)
        with run.explained(log, job.rejects):
            found = close_routes(
                stations, observed, options, limits, lambda done: log.progress(done, 1.5)
            )
        for index, reason in sorted(found.findings.rejected.items()):
            book.reject(index, found.findings.text(reason))
        job.rejects.has_lost_results = False  # A row is no route, so having none is no loss.
        run.announce_findings(log, found)
        job.results.update(ROUTE_COUNT=len(found), FAILED_COUNT=int(found.failed.sum()))
        write_routes(sink, log, site, found)
        if settings.is_set("REPORT"):
            page = closure_page(job.record, site, observed, options, limits, found)
            job.outputs.write_text("REPORT", page)
