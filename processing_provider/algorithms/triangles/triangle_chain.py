"""Carries positions through a chain of triangles."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic
from ....core.geometry.curves import geodesic_edges
from ....core.geometry.shapes import LINE, POINT, Shapes
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, listed, quoted, tr
from ....core.survey.chain import Chain, compute_chain, is_degenerate
from ...algorithm import About, GeodesyAlgorithm
from ...crs.site import Site
from ...inputs import declare, network
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.unused_columns import warn_of_unused
from ...job import Job
from ...reading.wkb import FLAT
from ...run.settings import Settings
from ...writing.column import Column
from ...writing.line_columns import geodesic_columns, geodesic_values
from ...writing.loading import Style
from ...writing.plotter import Plotter
from ...writing.point_columns import plane_columns, position_columns
from .chain_style import chain_style
from .closure_inputs import tolerance_parameter


class TriangleChain(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Compute a chain of triangles"),
            tr("chain,triangulation,network,coordinates,Legendre,arc measurement"),
            tr(
                "Carries position and azimuth from two known stations through all connected "
                "triangles, best-shaped first.\nNo sight between the two is needed. With more "
                "known stations, the two farthest apart are used and the others show their misfit. "
                "This is not a least-squares adjustment."
            ),
            tr(
                "From Inselsberg and Brocken and the directions observed at all three stations, "
                "Hohehagen is placed 84 941 m from Inselsberg."
            ),
            tr(
                "Choose two or more known points as {STATIONS}, and the directions as "
                "{OBSERVATIONS}. Check the field of the {DIRECTION_FIELD}. The other fields are "
                "found by their titles, and are among the advanced parameters."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from network.parameters(tr("Only the known stations, at their exact positions."))
        help = tr("A station's name. Without it: a known station from which the chain is computed.")
        yield declare.text("START", tr("Start of the long geodesic"), help)
        yield declare.text("END", tr("End of the long geodesic"), help)
        yield declare.advanced(tolerance_parameter())
        yield network.spread_parameter()
        yield from pen_parameters(rare=True)
        help = tr("A point for each station, without height.")
        yield declare.sink("OUTPUT", tr("Computed stations"), help, declare.POINTS)
        help = tr("The geodesic between the start and the end.")
        yield declare.sink("LINE", tr("Long geodesic"), help, declare.LINES, by_default=False)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                Column("name", tr("Station name"), str),
                Column("known", tr("Known station"), bool),
                Column("misfit", tr("Misfit where it is reached again"), unit="m"),
                *position_columns(),
                *plane_columns(),
            ],
            "LINE": [
                Column("station_a", tr("Start of the long geodesic"), str),
                Column("station_b", tr("End of the long geodesic"), str),
                *geodesic_columns(),
            ],
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": chain_style}

    def compute(self, job: Job) -> None:
        stations, observations = network.sources(job.inputs)
        ellipsoid, frame = stations.ellipsoid(), stations.frame
        warn_of_unused(observations, "SET_FIELD")
        book = network.ObservedNetwork.read(stations.whole(), observations.whole(), all_known=False)
        triangles = book.triangles()
        flat = is_degenerate(triangles)
        book.reject_degenerate(triangles.stations[flat])
        chain = compute_chain(
            ellipsoid, triangles.take(~flat), book.points[:, 1], book.points[:, 0]
        )
        if observations.features_read and not chain.bases:
            raise GeodesyError(
                tr(
                    "No chain of observed triangles joins two known stations. Check the names, and "
                    "that the triangles share sides."
                )
            )
        job.log.progress(1, 2)
        _log(job, book, chain)
        points = np.stack([chain.longitude, chain.latitude], axis=-1)
        reached = ~np.isnan(chain.latitude)
        site = Site(frame.crs, frame)
        values = {
            **dict(zip(("easting", "northing"), site.easting_first(site.to_map(points)).T)),
            "name": np.array(book.names.names, dtype=object),
            "known": book.station_row >= 0,
            "misfit": chain.misfit,
            "latitude": chain.latitude,
            "longitude": chain.longitude,
        }
        without = () if site.has_grid else ("easting", "northing")
        sink = job.outputs.open("OUTPUT", [], FLAT.for_role(POINT), frame.crs, without)
        sink.write_points([], {k: v[reached] for k, v in values.items()}, frame, points[reached])

        ends = _ends(job.settings, book, chain)
        if job.settings.is_set("LINE"):
            start, end = points[ends[:, 0]], points[ends[:, 1]]
            line = geodesic.inverse(ellipsoid, *start.T[::-1], *end.T[::-1])
            values = {
                **dict(zip(("station_a", "station_b"), values["name"][ends].T)),
                **geodesic_values(line),
            }
            sink = job.outputs.open("LINE", [], FLAT.for_role(LINE), frame.crs)
            curves = geodesic_edges(ellipsoid, Shapes.segments(start, end))
            Plotter(job.log, frame, chosen_pen(job.settings)).write(sink, [], values, curves)


def _ends(settings: Settings, book: network.ObservedNetwork, chain: Chain) -> Array:
    """The stations of the long geodesic, as (lines, 2); no line for an empty field book."""
    if not settings.is_set("START") and not settings.is_set("END"):
        return np.array(chain.bases[:1], dtype=int).reshape(-1, 2)
    settings.require("START", "END")
    ends = [book.number_of("START"), book.number_of("END")]
    if ends[0] == ends[1]:
        raise GeodesyError(tr("START and END name the same station."))
    for station in ends:
        if np.isnan(chain.latitude[station]):
            raise GeodesyError(_unreached(book.names.names[station]))
    return np.array([ends])


def _log(job: Job, book: network.ObservedNetwork, chain: Chain) -> None:
    names = book.names.names
    for base in chain.bases[:10]:
        job.log.info(
            tr("The chain is computed from {stations}.").format(
                stations=listed([names[s] for s in base])
            )
        )
    if np.isfinite(chain.misfit).any():
        worst = int(np.nanargmax(chain.misfit))
        job.log.info(
            tr("The largest misfit is {misfit:.4f} m, at {name}.").format(
                misfit=chain.misfit[worst], name=quoted(names[worst])
            )
        )
    if failed := np.count_nonzero(np.abs(chain.misclosure) > job.settings.number("TOLERANCE")):
        job.log.warn(
            tr(
                "Triangles over the tolerance were used: {count}. Check the network's closures "
                "first."
            ).format(count=failed)
        )
    rows = book.observations.ok
    observed = np.union1d(book.station[rows], book.target[rows])
    if lost := [names[station] for station in observed[np.isnan(chain.latitude[observed])]]:
        job.log.warn(tr("Not reached: {stations}").format(stations=listed(lost)))
        for name in lost:
            job.rejects.add(_unreached(name))


def _unreached(name: str) -> str:
    return tr("No chain of triangles reaches the station {name}.").format(name=quoted(name))
