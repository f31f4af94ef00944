"""Direction and distance reductions of lines in a conformal grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.curves import geodesic_edges
from ....core.geometry.drawing import Pen
from ....core.geometry.shapes import LINE, Shapes
from ....core.grids.chords import Chords, Reduction, reduce_to_chords
from ....core.grids.gauss import GaussGrid
from ....core.grids.gauss_series import LineReductions, Series, reduce_lines
from ....core.support import angles
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.distortion import to_position
from ...inputs import conformal_grid, declare
from ...inputs.declare import Parameter
from ...inputs.sides import chosen_sides, sides_parameter
from ...job import Job
from ...run.log import Log
from ...run.settings import Settings
from ...writing.column import FINE_DECIMALS, TERM_DECIMALS, Column
from ...writing.line_columns import distance_columns, segment_column
from ...writing.plotter import Plotter


class GaussReductions(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Direction and distance reductions"),
            tr(
                "reduction,arc-to-chord,T-t,line scale,scale factor,convergence,grid distance,"
                "Gauss-Krüger,Gauss-Kruger,UTM,Lambert,stereographic,Krovak,fourth order"
            ),
            tr(
                "Relates each segment's geodesic to its chord in any conformal grid: exactly, and "
                "in a Gauss conformal one also by Jordan's series of the second and fourth "
                "order.\nδ = T − t, where T is the grid bearing of the geodesic's image and t that "
                "of the chord."
            ),
            tr(
                "From Flinders Peak to Buninyong in EPSG:28355, 54 972.271 m on the ellipsoid are "
                "54 992.279 m in the grid, with δ₁ = −19.459″ and δ₂ = +20.667″."
            ),
            tr(
                "Choose the {INPUT}, and a projected CRS as {GRID_CRS}. If the lines are "
                "densified, let {SIDES} run from corner to corner. The reductions are in the "
                "table of the result."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Each segment is reduced on its own, unless whole sides are chosen.")
        yield declare.source("INPUT", tr("Lines"), help, declare.LINES)
        yield sides_parameter()
        yield from conformal_grid.parameters()
        help = tr(
            "The formulas for the fields of order 2 and 4. Those with numbers are from Jordan's "
            "handbook, and assume a sphere."
        )
        options = (
            tr("Jordan's, with terms for the ellipsoid"),
            tr("Jordan's spherical formulas (22) and (30)"),
            tr("Schmidt's short forms (32) and (33)"),
        )
        series = declare.choice("SERIES", tr("Series"), help, *options)
        yield declare.advanced(declare.optional(series))
        help = tr("One radius for all lines. Without it: the mean radius of curvature at each.")
        yield declare.advanced(declare.metres("RADIUS", tr("Radius in the series"), help, None))
        help = tr("A line for each segment or side, in the input's CRS.")
        yield declare.sink("OUTPUT", tr("Reductions"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        on_ellipsoid, in_grid = distance_columns()
        length = tr("Distance on the ellipsoid, order {order}")
        delta = tr("δ at end {end}, order {order}")
        return {
            "OUTPUT": [
                in_grid,
                Column("bearing", tr("Grid bearing t of the chord"), unit="°"),
                Column("converg1", tr("Meridian convergence at the start"), unit="°"),
                Column("line_scale", tr("Line scale s/S"), decimals=FINE_DECIMALS),
                on_ellipsoid,
                Column("delta1", tr("δ at the start, exact"), unit="″", decimals=TERM_DECIMALS),
                Column("delta2", tr("δ at the end, exact"), unit="″", decimals=TERM_DECIMALS),
                *(
                    Column(f"ell_o{order}", length.format(order=order), unit="m")
                    for order in (2, 4)
                ),
                *(
                    Column(
                        f"delta{end}_o{order}",
                        delta.format(end=end, order=order),
                        unit="″",
                        decimals=TERM_DECIMALS,
                    )
                    for end in (1, 2)
                    for order in (2, 4)
                ),
                segment_column(),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE])
        chosen, frame = conformal_grid.grid_for(job.settings, job.log, source), source.frame
        series, radius = _series(job.settings, job.log, chosen)
        is_own_grid = chosen.frame and chosen.frame.on_chosen_ellipsoid().crs == frame.crs
        sink = job.outputs.open("OUTPUT", [source], source.geometry_type.for_role(LINE), frame.crs)
        plotter = Plotter(job.log, frame, Pen(spacing=0))
        for batch in source.batches():
            shapes = batch.located
            beyond = chosen.admit(batch, shapes.longitude, shapes.latitude)
            batch.reject(shapes.any_vertex(beyond), chosen.beyond_range)
            rows, ends, number = chosen_sides(batch)
            (lon1, lat1), (lon2, lat2) = np.moveaxis(shapes.vertices[ends.T, :2], -1, 1)
            if isinstance(chosen.grid, GaussGrid):
                line: Chords = reduce_lines(chosen.grid, lat1, lon1, lat2, lon2, series, radius)
            else:
                line = reduce_to_chords(chosen.grid, lat1, lon1, lat2, lon2)
            batch.reject_any(rows, np.isnan(line.chord), conformal_grid.torn())
            values = {**_values(line), "segment": number}
            if is_own_grid:
                # The way to the ellipsoid and back would cost a short chord its digits.
                step = to_position(frame, *np.diff(batch.drawn.vertices[ends, :2], axis=1)[:, 0].T)
                values.update(grid_dist=abs(step), bearing=angles.azimuth(np.angle(step, deg=True)))
            segments = Shapes.regular(batch.on_own_datum().vertices[ends], LINE)
            curves, drawn = geodesic_edges(frame.ellipsoid, segments), batch.drawn.vertices
            plotter.write(sink, [(batch, rows)], values, curves, drawn[ends.reshape(-1)])


def _series(
    settings: Settings, log: Log, chosen: conformal_grid.AnyGrid
) -> tuple[Series, float | None]:
    series, radius = Series(settings.choice("SERIES")), settings.number("RADIUS") or None
    if not isinstance(chosen.grid, GaussGrid):
        say = log.warn if series or radius else log.info
        say(tr("The series are for Gauss conformal grids only, so their fields are empty."))
    elif radius and not 0.9 < radius / chosen.grid.ellipsoid.semimajor_axis < 1.1:
        raise GeodesyError(
            tr("{parameter} is far from the radius of the ellipsoid. Give it in metres.").format(
                parameter=settings.label("RADIUS")
            )
        )
    return series, radius


def _values(line: Chords) -> dict[str, Array]:
    values = {
        "grid_dist": line.chord,
        "bearing": line.bearing,
        "converg1": line.convergence1,
        "line_scale": line.line_scale,
        "ell_dist": line.exact.distance,
        "delta1": line.exact.delta1,
        "delta2": line.exact.delta2,
    }
    orders = (
        {2: line.second_order, 4: line.fourth_order} if isinstance(line, LineReductions) else {}
    )
    for order in (2, 4):
        series = orders.get(order, Reduction(*np.full((3, len(line.chord)), np.nan)))
        values[f"ell_o{order}"] = series.distance
        values[f"delta1_o{order}"] = series.delta1
        values[f"delta2_o{order}"] = series.delta2
    return values
