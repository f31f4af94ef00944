"""Puts a list of Gauss conformal coordinates on the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....core.grids.zones import ZONE_SYSTEMS, Zones
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.datum_shift import area_of
from ...crs.ellipsoids import announced
from ...inputs import declare, grid
from ...inputs.declare import Parameter
from ...inputs.list_system import ListSystem, datum_of_table
from ...inputs.plane import chosen_axes
from ...inputs.plausibility import check_fixed_grid, check_prefixes
from ...job import Job
from ...reading.sources import Source
from ...writing.column import Column
from ...writing.dressing import Style
from ...writing.point_columns import scale_column
from ...writing.styles import control_residual_style
from . import control, coordinate_list


class FromGauss(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("From a Gauss conformal coordinate list"),
            tr("Gauss,Krüger,Krueger,UTM,table,csv,list,zone,cadastre,Helmert,control points"),
            tr(
                "Makes points of a table of Gauss–Krüger, UTM or other Gauss conformal "
                "coordinates.\nThe grid is a CRS, or a central meridian with an ellipsoid, or for "
                "each row the zone that its easting begins with."
            ),
            tr(
                "With 3° zones, the easting 3 500 000 lies on the meridian 9° E and 4 500 000 on "
                "12° E, in one and the same list."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from coordinate_list.parameters()
        yield from grid.parameters(
            tr("Any transverse Mercator CRS. With a zone prefix it gives the datum for all zones.")
        )
        yield declare.choice(
            "ZONE_PREFIX",
            tr("Zone prefix"),
            tr("Reads each row in the zone whose number stands in the millions of its easting."),
            tr("None"),
            tr("Gauss–Krüger, 3° zones"),
            tr("Gauss–Krüger, 6° zones"),
            tr("UTM"),
        )
        yield from coordinate_list.outputs()

    def columns(self) -> dict[str, list[Column]]:
        return coordinate_list.columns(scale_column())

    def numbers(self) -> dict[str, str]:
        return control.numbers()

    def styles(self) -> dict[str, Style]:
        return {"RESIDUALS": control_residual_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT")
        zones = (None, *ZONE_SYSTEMS)[job.settings.choice("ZONE_PREFIX")]
        chosen = _chosen(job, source, zones)
        plane = replace(chosen.grid, axes=chosen_axes(job.settings, chosen.grid.axes))
        datum = chosen.datum
        if zones:
            announced(job.log, plane.ellipsoid)
            inverse = partial(zones.inverse, plane)
            check = partial(check_prefixes, inverse=inverse, width=zones.width)
            area = area_of(datum.geographic.crs.bounds()) if chosen.is_named else None
            system = ListSystem(datum, inverse, area, check)
        else:
            chosen.announce(job.log)
            area = area_of(datum.crs.bounds()) if chosen.is_named else None
            system = ListSystem(
                datum, plane.inverse, area, lambda rows, _: check_fixed_grid(rows, plane)
            )
        coordinate_list.place(job, source, system)


def _chosen(job: Job, source: Source, zones: Zones | None) -> grid.ChosenGrid:
    chosen = grid.named_grid(job.settings)
    if chosen is None and (zones or job.settings.is_set("CENTRAL_MERIDIAN")):
        meridian = (
            zones.meridian(1)
            if zones and not job.settings.is_set("CENTRAL_MERIDIAN")
            else job.settings.number("CENTRAL_MERIDIAN")
        )
        chosen = grid.own_grid(job.settings, datum_of_table(source), meridian)
        if zones and not job.settings.differs_from_default("SCALE_FACTOR"):
            chosen = replace(chosen, grid=replace(chosen.grid, scale_factor=zones.scale_factor))
    if chosen is None:
        if not (source.reader.crs.isValid() and grid.is_transverse_mercator(source.frame)):
            raise GeodesyError(
                tr("The list's grid is unknown. Give GRID_CRS, CENTRAL_MERIDIAN or ZONE_PREFIX.")
            )
        chosen = grid.grid_for(job.settings, job.log, source)
    if zones and not zones.includes(chosen.grid):
        raise GeodesyError(
            tr("The zone prefix chosen in ZONE_PREFIX contradicts the grid, which is no such zone.")
        )
    return chosen
