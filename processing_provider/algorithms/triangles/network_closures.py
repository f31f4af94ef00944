"""Closes all triangles of an observed network, and says where to look for blunders."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.geometry.curves import geodesic_edges
from ....core.geometry.shapes import LINE, SHELL, Shapes
from ....core.support.messages import quoted, tr
from ....core.survey.closures import close_triangles
from ....core.survey.network import MOST_TRIANGLES
from ....core.survey.suspects import find_suspects
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare, network
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.unused_columns import warn_of_unused
from ...job import Job
from ...report import tally
from ...report.closure_page import SuspectSide, closure_page, suspects_caveat
from ...run.log import Log
from ...styles.layer_styles import closure_style, suspect_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.plotter import Plotter
from ...writing.repairs import repaired
from ...writing.triangle_columns import excess_column, station_columns
from .closure_inputs import report_parameter, tolerance_parameter


class NetworkClosures(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Triangle closures of a network"),
            tr("network,triangulation,closure,misclosure,blunder,directions,field book,Ferrero"),
            tr(
                "Finds every triangle whose three angles were observed, computes its misclosure "
                "with the spherical excess, and names the fewest sides that explain the failures.\n"
                "Angles are formed within each set and then averaged."
            )
            + " "
            + tr("The limit is {limit:,} triangles.").format(limit=MOST_TRIANGLES)
            + "\n"
            + suspects_caveat(),
            tr(
                "A direction read 20″ too large makes the triangles on both sides of it fail, with "
                "opposite signs. Only that side is named, with an error of about 20″."
            ),
            tr(
                "Choose the {STATIONS} and the {OBSERVATIONS}, and check the field of the "
                "{DIRECTION_FIELD}. The other fields are found by their titles, and are among the "
                "advanced parameters. Set the {TOLERANCE}. If triangles fail, look at {SUSPECTS}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from network.parameters(tr("Approximate coordinates are enough."))
        yield tolerance_parameter()
        yield network.spread_parameter()
        yield from pen_parameters(rare=True)
        help = tr("A polygon for each observed triangle.")
        yield declare.sink("OUTPUT", tr("Triangle closures"), help, declare.POLYGONS)
        help = tr("A line for each side that best explains the failures.")
        yield declare.sink("SUSPECTS", tr("Suspect sides"), help, declare.LINES)
        yield report_parameter()

    def columns(self) -> dict[str, list[Column]]:
        a, b, c = station_columns()
        return {
            "OUTPUT": [a, b, c, excess_column(), *tally.columns()],
            "SUSPECTS": [
                a,
                b,
                Column("error", tr("Too large in A→B, or too small in B→A"), unit="″"),
                Column("n_failed", tr("Failed triangles on this side"), int),
                Column("ambiguous", tr("Other sides explain the failures as well"), bool),
            ],
        }

    def numbers(self) -> dict[str, str]:
        return tally.numbers()

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": closure_style, "SUSPECTS": suspect_style}

    def compute(self, job: Job) -> None:
        stations, observations = network.sources(job.inputs)
        warn_of_unused(observations, "SET_FIELD")
        ellipsoid, crs = stations.ellipsoid(), stations.frame.crs
        book = network.ObservedNetwork.read(stations.whole(), observations.whole())
        position = book.points[:, 1], book.points[:, 0]
        triangles = book.triangles()
        flat = close_triangles(ellipsoid, triangles, *position).degenerate
        book.reject_degenerate(triangles.stations[flat])
        triangles = triangles.take(~flat)
        closures = close_triangles(ellipsoid, triangles, *position)
        job.log.progress(1, 2)

        name = np.array(book.names.names, dtype=object)
        counted = tally.Tally(job.settings.number("TOLERANCE"), job.settings.is_set("REPORT"))
        corners, names = book.points[triangles.stations], name[triangles.stations]
        counted.add(corners, closures.excess, closures.misclosure, lambda t: " – ".join(names[t]))
        values = {
            **dict(zip(("station_a", "station_b", "station_c"), names.T)),
            "excess": closures.excess,
            **counted.judged(closures.misclosure),
        }
        plotter = Plotter(job.log, stations.frame, chosen_pen(job.settings))
        sink = job.outputs.open("OUTPUT", [], stations.geometry_type.for_role(SHELL), crs)
        rings = Shapes.regular(corners[:, [0, 1, 2, 0]], SHELL)
        plotter.write(
            sink, [], values, geodesic_edges(ellipsoid, rings), finish=partial(repaired, job.log)
        )
        job.results.update(counted.finish(job.log))

        suspects = find_suspects(triangles, closures, counted.tolerance)
        ends = np.array([(s.station_a, s.station_b) for s in suspects], dtype=int).reshape(-1, 2)
        if job.settings.is_set("SUSPECTS"):
            sink = job.outputs.open("SUSPECTS", [], stations.geometry_type.for_role(LINE), crs)
            values = {
                "station_a": name[ends[:, 0]],
                "station_b": name[ends[:, 1]],
                "error": [suspect.error for suspect in suspects],
                "n_failed": [suspect.failed_triangles for suspect in suspects],
                "ambiguous": [suspect.ambiguous for suspect in suspects],
            }
            plotter.write(
                sink, [], values, geodesic_edges(ellipsoid, Shapes.regular(book.points[ends], LINE))
            )
        suspect_sides = [
            SuspectSide(s, " – ".join(name[e]), book.points[e]) for s, e in zip(suspects, ends)
        ]
        _announce(job.log, suspect_sides)
        if job.settings.is_set("REPORT"):
            used = np.unique(triangles.stations)
            labels = list(zip(name[used], book.points[used]))
            page = closure_page(job.record, ellipsoid, counted, suspect_sides, labels)
            job.outputs.write_text("REPORT", page)


def _announce(log: Log, suspect_sides: list[SuspectSide]) -> None:
    certain = tr("Suspect side {side}: about {error:+.1f}″")
    ambiguous = tr("One of several possible sides, {side}: about {error:+.1f}″")
    for side in suspect_sides[:10]:
        pattern = ambiguous if side.suspect.ambiguous else certain
        log.info(pattern.format(side=quoted(side.title), error=side.suspect.error))
    if suspect_sides:
        log.info(suspects_caveat())
