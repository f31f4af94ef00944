"""Puts a list of Soldner coordinates on the map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.datum_shift import area_of_use
from ...inputs import declare
from ...inputs.declare import Parameter
from ...job import Job
from ...styles.layer_styles import control_residual_style
from ...writing.column import Column
from ...writing.loading import Style
from . import control, coordinate_list
from .inputs import soldner
from .inputs.list_system import ListSystem, datum_of_table
from .inputs.plausibility import Found, Rows

# No historic system reached this far from its origin, in metres.
_FAR_FOR_A_PRESET = 500e3


class FromSoldner(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("From a Soldner coordinate list"),
            tr(
                "Soldner,Cassini,cadastre,table,csv,list,Prussia,Württemberg,Helmert,control points"
            ),
            tr(
                "Makes points from a table of Soldner (Cassini) coordinates.\nThe points lie on "
                "the system's own datum, which can be hundreds of metres from a modern map. "
                "Control points fit them to that map."
            ),
            tr(
                "St Michael's in Hall, at x = +230 940.76 and y = +175 063.57 Württemberg feet, "
                "lies at 49°06′46.68″ N, 9°44′04.30″ E. The series gives 46.70″, as printed in the "
                "book."
            ),
            tr(
                "Choose the {INPUT}, and check {NORTHING_FIELD} and {EASTING_FIELD}. Choose the "
                "{SYSTEM}, or type your own origin. To fit the list to a modern map, add {CONTROL}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from coordinate_list.parameters()
        yield from soldner.parameters()
        help = tr("The series reproduces old printed positions.")
        yield declare.choice("METHOD", tr("Method"), help, tr("Exact"), tr("Bohnenberger's series"))
        yield from coordinate_list.outputs()

    def columns(self) -> dict[str, list[Column]]:
        return coordinate_list.columns()

    def numbers(self) -> dict[str, str]:
        return control.numbers()

    def styles(self) -> dict[str, Style]:
        return {"RESIDUALS": control_residual_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT")
        chosen = soldner.chosen_system(job.settings, job.log, lambda: datum_of_table(source))
        system = chosen.system

        def check(rows: Rows, _: Found) -> None:
            from_origin = np.hypot(*system.axes.read(rows.easting, rows.northing))
            if chosen.kind > soldner.FROM_CRS:
                rows.batch.reject(
                    from_origin > 4 * _FAR_FOR_A_PRESET,
                    tr(
                        "It lies thousands of kilometres from the origin. Is it a Gauss–Krüger or "
                        "UTM list?"
                    ),
                )
                if (from_origin[rows.batch.ok] > _FAR_FOR_A_PRESET).any():
                    job.log.warn(
                        tr("Some points lie over 500 km from the origin. Check the system.")
                    )

        inverse = system.inverse_by_series if job.settings.choice("METHOD") else system.inverse
        area = area_of_use(chosen.datum) if chosen.kind == soldner.FROM_CRS else None
        coordinate_list.place(
            job, source, ListSystem(chosen.datum, system.axes.unit, inverse, area, check)
        )
