"""The two normal sections of each segment, and the geodesic between them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.figures.normal_sections import has_sections, normal_sections
from ....core.geometry.shapes import LINE
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.sides import chosen_sides, sides_parameter
from ...job import Job
from ...styles.layer_styles import section_style
from ...writing.column import TERM_DECIMALS, Column
from ...writing.line_columns import geodesic_columns, segment_column, sight_columns
from ...writing.loading import Style
from ...writing.plotter import Plotter


class NormalSections(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Normal sections and the geodesic"),
            tr("normal section,vertical section,geodesic,skew normal,chord,depression,teaching"),
            tr(
                "Draws for each segment the geodesic and the two normal sections, as exact plane "
                "cuts of the ellipsoid.\nThe forward section is the plane of sight from the start, "
                "the reverse one that from the end. A correction is added to the observed "
                "direction. The chord joins the ends on the ellipsoid, whatever their heights, and "
                "dips below the horizon by its depression."
            ),
            tr(
                "From 49°30′ N, 0° to 50°30′ N, 1° E the sections differ by 0.056″ and lie 9 mm "
                "apart. An exaggeration of 1 000 000 shows the geodesic running between them."
            ),
            tr(
                "Choose the {INPUT}. The three curves lie too close together to be seen, so try "
                "an {EXAGGERATION} of 1000000."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Z is the height above the ellipsoid: in the CRS's vertical unit, else metres.")
        yield declare.source("INPUT", tr("Lines"), help, declare.LINES)
        yield sides_parameter()
        help = tr(
            "Multiplies the drawn offset from the geodesic. The values in the fields do not change."
        )
        yield declare.number("EXAGGERATION", tr("Exaggeration"), help, 1, least=0, decimals=1)
        yield from pen_parameters()
        help = tr("Three lines for each segment or side.")
        yield declare.sink("OUTPUT", tr("Normal sections"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        skew, to_geodesic = sight_columns()
        return {
            "OUTPUT": [
                Column("curve", tr("Curve: geodesic, forward or reverse"), str),
                Column("length", tr("Length of the curve"), unit="m"),
                geodesic_columns()[1],
                to_geodesic,
                Column(
                    "sect_angle", tr("Angle between the sections"), unit="″", decimals=TERM_DECIMALS
                ),
                Column("separation", tr("Distance between the sections at the middle"), unit="m"),
                skew,
                segment_column(),
                Column("chord", tr("Chord between the ends on the ellipsoid"), unit="m"),
                Column("depression", tr("Depression of the chord at the start"), unit="°"),
                Column("back_depr", tr("Depression of the chord at the end"), unit="°"),
            ]
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": section_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE])
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, chosen_pen(job.settings))
        kind = source.geometry_type.for_role(LINE)
        sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs)
        for batch in source.batches():
            rows, ends, number = chosen_sides(batch)
            start, end = batch.located.vertices[ends.T]
            batch.reject_any(
                rows,
                ~has_sections(ellipsoid, start, end),
                tr("The ends of a segment coincide or lie on one normal, so it has no sections."),
            )
            rows, start, end, number = (each[batch.ok[rows]] for each in (rows, start, end, number))
            height = end[:, 2] * source.z_unit() if kind.has_z else 0.0
            found = normal_sections(
                ellipsoid, start, end, height, job.settings.number("EXAGGERATION")
            )
            of_segment = {
                "geod_corr": found.corrections.to_geodesic,
                "sect_angle": found.angle,
                "separation": found.separation,
                "skew_corr": found.corrections.skew,
                "segment": number,
                "chord": found.chord,
                "depression": found.depression[:, 0],
                "back_depr": found.depression[:, 1],
            }
            values = {
                "curve": np.tile(["geodesic", "forward", "reverse"], len(rows)),
                "length": found.length.reshape(-1),
                "azimuth1": found.azimuth1.reshape(-1),
                **{name: np.repeat(column, 3) for name, column in of_segment.items()},
            }
            plotter.write(sink, [(batch, np.repeat(rows, 3))], values, found.curves)
