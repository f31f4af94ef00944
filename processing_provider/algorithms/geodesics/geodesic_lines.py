"""Geodesics between the features of layers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic
from ....core.geometry.curves import geodesics_from
from ....core.geometry.shapes import LINE, Shapes
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...job import Job
from ...reading.input_layer import ANY_ROLE
from ...reading.sources import Source
from ...reading.wkb import GeometryType
from ...run.ignored import explain_ignored
from ...run.limits import check_lines
from ...writing.column import Column
from ...writing.line_columns import (
    back_azimuth_column,
    clairaut_column,
    geodesic_columns,
    geodesic_values,
)
from ...writing.plotter import Plotter
from .inputs.pairing import ALL_PAIRS, NEAREST, SEQUENCE, Ends, Pairing


class GeodesicLines(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesics between features"),
            tr("geodesic,great circle,distance,azimuth,nearest,hub,shortest line,inverse problem"),
            tr(
                "Draws the shortest geodesics between features, with distances and "
                "azimuths.\nNearest means nearest on the ellipsoid. Features that touch, cross or "
                "contain one another are at distance 0, with null azimuths. Between antipodes one "
                "of the equally short geodesics is drawn."
            ),
            tr(
                "On Bessel's ellipsoid, 49°30′ N, 0° and 50°30′ N, 1° E are 132 315.3752 m apart, "
                "in azimuth 32°25′21.5109″."
            ),
            tr(
                "Choose the {INPUT}, and a {TARGET} if the lines end in another layer. Then choose "
                "{MODE}. For matching fields, choose the two keys. For the nearest features, type "
                "the {NEIGHBORS}. For a sequence, you may choose {ORDER_FIELD}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Points, lines or polygons. Each edge is taken as a geodesic.")
        yield declare.source("INPUT", tr("From layer"), help, declare.ANY_GEOMETRY)
        help = tr("Without it, the input's features are joined to each other.")
        yield declare.source("TARGET", tr("To layer"), help, declare.ANY_GEOMETRY, optional=True)
        yield declare.choice(
            "MODE",
            tr("Which features to join"),
            tr("Within one layer, all pairs are joined once each, and no feature with itself."),
            tr("All pairs"),
            tr("Matching fields"),
            tr("Nearest"),
            tr("In sequence"),
        )
        help = tr("For matching fields. A feature whose key matches no other is rejected.")
        yield declare.field("INPUT_FIELD", tr("Key in the from layer"), help, optional=True)
        yield declare.field(
            "TARGET_FIELD", tr("Key in the to layer"), help, "TARGET", optional=True
        )
        help = tr("How many of the nearest features to join.")
        yield declare.number("NEIGHBORS", tr("Number of neighbours"), help, 1, 1, 1e9, decimals=0)
        help = tr(
            "For a sequence: numbers, dates and times (also as text), or names, P2 before P10. "
            "Without it: the order of the features."
        )
        yield declare.field("ORDER_FIELD", tr("Order by"), help, optional=True)
        help = tr("For a sequence. Each group is a sequence of its own.")
        yield declare.field("GROUP_FIELD", tr("Group by"), help, optional=True)
        help = tr("Longer lines are left out. 0 sets no limit.")
        yield declare.metres("MAX_DISTANCE", tr("Maximum distance"), help, None)
        help = tr("Where the lines meet features that are not single points.")
        yield declare.choice("ANCHOR", tr("Anchor"), help, tr("Closest points"), tr("Centroids"))
        yield from pen_parameters()
        help = tr("Without it: that of the input. The fields stay on the input's datum.")
        yield declare.advanced(declare.crs("OUTPUT_CRS", tr("Output CRS"), help))
        help = tr(
            "The target's fields have the prefix to_. The rank is filled only when the nearest "
            "features are joined."
        )
        yield declare.sink("OUTPUT", tr("Geodesics"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                *geodesic_columns(),
                back_azimuth_column(),
                clairaut_column(),
                Column("rank", tr("Rank by distance, from 1"), int),
            ]
        }

    def compute(self, job: Job) -> None:
        mode = job.settings.choice("MODE")
        inputs, targets = _sources(job, mode)
        ellipsoid, crs = inputs.ellipsoid(), job.settings.crs("OUTPUT_CRS")
        frame, pen = Frame(crs) if crs else inputs.frame, chosen_pen(job.settings)
        plotter = Plotter(job.log, frame, pen, inputs.shift_to(frame))
        if mode == ALL_PAIRS and not job.settings.number("MAX_DISTANCE"):
            pairs = (
                inputs.count * (inputs.count - 1) / 2
                if targets is inputs
                else inputs.count * targets.count
            )
            check_lines(pairs)
        if mode == NEAREST and not job.settings.number("MAX_DISTANCE"):
            check_lines(inputs.count * min(job.settings.number("NEIGHBORS"), targets.count))
        ours, theirs = inputs.geometry_type, targets.geometry_type
        kind = GeometryType(0, ours.has_z and theirs.has_z, ours.has_m and theirs.has_m).for_role(
            LINE
        )
        without = () if mode == NEAREST else ("rank",)
        sink = job.outputs.open("OUTPUT", [inputs, targets], kind, plotter.frame.crs, without)

        units_differ = kind.has_z and targets.frame.z_unit != inputs.frame.z_unit
        z_factor = targets.z_unit() / inputs.z_unit() if units_differ else 1.0
        pairing = Pairing(job.settings, job.log, Ends(targets.whole(), ellipsoid, kind, z_factor))
        if inputs.count and not targets.features_read:
            job.log.warn(tr("{layer} has no features.").format(layer=job.settings.label("TARGET")))
        for ends in pairing.starts(inputs):
            for found in pairing.pairs(ends):
                plotter.expected_shapes = pairing.expected
                links, line = found.links, found.links.line
                values = {
                    **geodesic_values(line),
                    "back_az": line.back_azimuth,
                    "clairaut": geodesic.clairaut_constant(
                        ellipsoid, links.start[:, 1], line.azimuth1
                    ),
                    "rank": found.rank,
                }
                segments = Shapes.segments(links.start, links.end)
                curves = geodesics_from(
                    ellipsoid, segments, np.nan_to_num(line.azimuth1), line.distance
                )
                parents = [ends.parents(found.source), pairing.targets.parents(found.target)]
                plotter.write(sink, parents, values, curves)


def _sources(job: Job, mode: int) -> tuple[Source, Source]:
    if not job.settings.is_set("TARGET"):
        return (job.inputs.open("INPUT", ANY_ROLE, also="TARGET"),) * 2
    if mode == SEQUENCE:
        message = tr(
            "{parameter} has no effect, because a sequence joins the input's own features."
        )
        explain_ignored(job.settings, job.log, "TARGET", message)
        return (job.inputs.open("INPUT", ANY_ROLE),) * 2
    inputs, targets = job.inputs.open("INPUT", ANY_ROLE), job.inputs.open("TARGET", ANY_ROLE, "to_")
    if inputs.reader.crs.isValid() and targets.reader.crs.isValid():
        targets.bring_to(inputs.frame)
    return inputs, targets
