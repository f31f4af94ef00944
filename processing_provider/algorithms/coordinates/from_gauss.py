"""Puts a list of Gauss conformal coordinates on the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from ....core.grids.zones import ZONE_SYSTEMS, Zones
from ....core.support.messages import GeodesyError, tr
from ... import common, fields
from ...algorithm import About, GeodesyAlgorithm
from ...crs.datum_shift import area_of
from ...inputs import declare, grid
from ...inputs.plausibility import check_fixed_grid, check_prefixes
from ...job import Job
from ...reading.sources import Source, announced
from ...writing.column import Column
from . import control, coordinate_list
from .coordinate_list import ListSystem, datum_of_table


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

    def parameters(self) -> Iterator[Any]:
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
        return coordinate_list.columns(fields.scale_column())

    def numbers(self) -> dict[str, str]:
        return control.numbers()

    def compute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        zones = (None, *ZONE_SYSTEMS)[job.choice("ZONE_PREFIX")]
        chosen = _chosen(job, source, zones)
        plane = replace(chosen.grid, axes=common.chosen_axes(job, chosen.grid.axes))
        datum = chosen.datum
        if zones:
            announced(job, plane.ellipsoid)
            inverse = partial(zones.inverse, plane)
            check = partial(check_prefixes, inverse=inverse, width=zones.width)
            area = area_of(datum.geographic.crs.bounds()) if chosen.is_named else None
            system = ListSystem(datum, inverse, area, check)
        else:
            chosen.announce(job)
            area = area_of(datum.crs.bounds()) if chosen.is_named else None
            system = ListSystem(
                datum, plane.inverse, area, lambda rows, _: check_fixed_grid(rows, plane)
            )
        coordinate_list.place(job, source, system)


def _chosen(job: Job, source: Source, zones: Zones | None) -> grid.ChosenGrid:
    chosen = grid.named_grid(job)
    if chosen is None and (zones or job.is_set("CENTRAL_MERIDIAN")):
        meridian = (
            zones.meridian(1)
            if zones and not job.is_set("CENTRAL_MERIDIAN")
            else job.number("CENTRAL_MERIDIAN")
        )
        chosen = grid.own_grid(job, datum_of_table(source), meridian)
        if zones and not job.differs_from_default("SCALE_FACTOR"):
            chosen = replace(chosen, grid=replace(chosen.grid, scale_factor=zones.scale_factor))
    if chosen is None:
        if not (source.reader.crs.isValid() and grid.is_transverse_mercator(source.frame)):
            raise GeodesyError(
                tr("The list's grid is unknown. Give GRID_CRS, CENTRAL_MERIDIAN or ZONE_PREFIX.")
            )
        chosen = grid.grid_for(job, source)
    if zones and not zones.includes(chosen.grid):
        raise GeodesyError(
            tr("The zone prefix chosen in ZONE_PREFIX contradicts the grid, which is no such zone.")
        )
    return chosen
