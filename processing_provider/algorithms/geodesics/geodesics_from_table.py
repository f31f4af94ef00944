"""A line for each row of an origin–destination table."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.figures.routes import routes_between
from ....core.geometry.shapes import LINE
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...job import Job
from ...reading.wkb import FLAT
from ...styles.route_styles import route_style
from ...writing.column import Column
from ...writing.line_columns import back_azimuth_column, clairaut_column, geodesic_columns
from ...writing.loading import Style
from ...writing.plotter import Plotter
from .inputs.curve_kind import chosen_curve, curve_parameter
from .inputs.route_ends import end_parameters, open_ends


class GeodesicsFromTable(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesics from a table"),
            tr(
                "origin,destination,OD,route,flight,flow,xy to line,geodesic,great circle,"
                "rhumb line,loxodrome,distance,csv"
            ),
            tr(
                "Draws a geodesic or a rhumb line for each row of a table, with its distance and "
                "azimuths.\nA row has four coordinates, or two names that are looked up among "
                "places. Ends that coincide are at distance 0, with null azimuths. A rhumb line "
                "takes the shorter way round the globe, and to a pole the meridian."
            ),
            tr(
                "From 40.6° N, 73.8° W to 51.6° N, 0.5° W on WGS 84, the geodesic is 5 551 759 m "
                "long and the rhumb line 5 771 083 m."
            ),
            tr(
                "Choose the {INPUT}. If it has coordinates, check the four fields and the "
                "{INPUT_CRS}. If it has names, choose the layer of {PLACES}, and check "
                "{FROM_FIELD}, {TO_FIELD} and {NAME_FIELD}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Any table or layer. Its geometry is not used.")
        yield declare.source("INPUT", tr("Table of routes"), help, declare.TABLE)
        yield from end_parameters()
        yield curve_parameter()
        yield from pen_parameters()
        help = tr("Without it: that of the coordinates or places. The fields stay on their datum.")
        yield declare.advanced(declare.crs("OUTPUT_CRS", tr("Output CRS"), help))
        help = tr("A line for each row. A rhumb line has no Clairaut's constant.")
        yield declare.sink("OUTPUT", tr("Routes"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        distance = Column("distance", tr("Distance along the line"), unit="m")
        azimuths = [*geodesic_columns()[1:], back_azimuth_column()]
        return {"OUTPUT": [distance, *azimuths, clairaut_column()]}

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": route_style}

    def compute(self, job: Job) -> None:
        table, curve = job.inputs.open("INPUT"), chosen_curve(job.settings)
        ends = open_ends(job.settings, job.inputs, table)
        origin, crs = ends.source, job.settings.crs("OUTPUT_CRS")
        ellipsoid, frame = origin.ellipsoid(), Frame(crs) if crs else origin.frame
        plotter = Plotter(job.log, frame, chosen_pen(job.settings), origin.shift_to(frame))
        plotter.expected_shapes = table.count
        kind = (origin.geometry_type if origin.roles else FLAT).for_role(LINE)
        sink = job.outputs.open("OUTPUT", [table], kind, frame.crs, one_each=True)
        for batch in table.batches():
            start, end = ends.of(batch)
            rows = np.flatnonzero(batch.ok)
            routes = routes_between(ellipsoid, start[rows], end[rows], curve)
            values = {
                "distance": routes.distance,
                "azimuth1": routes.azimuth1,
                "azimuth2": routes.azimuth2,
                "back_az": routes.back_azimuth,
                "clairaut": routes.clairaut,
            }
            plotter.write(sink, [(batch, rows)], values, routes.curves)
