"""Puts a list of Gauss conformal coordinates on the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....core.grids.zones import UTM, ZONE_SYSTEMS, Zones, families_of
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...crs.datum_shift import area_of_use
from ...crs.ellipsoids import announced
from ...crs.zone_families import zones_of_family
from ...inputs import declare, grid
from ...inputs.declare import Parameter
from ...inputs.plane import chosen_axes
from ...inputs.unused_columns import warn_of_unused
from ...job import Job
from ...reading.sources import Source
from ...run.log import Log
from ...run.settings import Settings
from ...styles.layer_styles import control_residual_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.point_columns import scale_column
from . import control, coordinate_list
from .inputs.list_system import ListSystem, datum_of_table
from .inputs.plausibility import check_fixed_grid, check_kind_of_zones
from .inputs.zoned_list import ZonedList


class FromGauss(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("From a Gauss conformal coordinate list"),
            tr(
                "Gauss-Krüger,Gauss-Kruger,Krueger,UTM,table,csv,list,zone,band,cadastre,Helmert,"
                "control points"
            ),
            tr(
                "Makes points from a table of Gauss–Krüger, UTM or other Gauss conformal "
                "coordinates.\nThe grid is given by a CRS, or by a central meridian and an "
                "ellipsoid. Each row may have its own zone, from the first digits of its easting "
                "or from a column."
            ),
            tr(
                "With 3° zones, the easting 3 500 000 lies on the meridian 9° E and 4 500 000 on "
                "12° E, in one and the same list."
            ),
            tr(
                "Choose the {INPUT}, and check {NORTHING_FIELD} and {EASTING_FIELD}. Choose the "
                "CRS of the list as {GRID_CRS}. For a list in several zones, also choose "
                "{ZONE_PREFIX} or {ZONE_FIELD}. To fit the list to a modern map, add {CONTROL}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from coordinate_list.parameters()
        yield from grid.parameters(
            tr(
                "Any transverse Mercator CRS. For a list in several zones, any one of them: it "
                "gives the datum, the scale and the numbering of all."
            )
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
        help = tr(
            "Each row's zone, such as 33, 33N, 56H or 33 W. The letter is a hemisphere or a "
            "latitude band. The zones are UTM's, unless the grid or the zone prefix says otherwise."
        )
        usual = "zone utm_zone utmzone streifen"
        yield declare.field("ZONE_FIELD", tr("Zone"), help, usual=usual, optional=True)
        yield from coordinate_list.outputs()

    def columns(self) -> dict[str, list[Column]]:
        return coordinate_list.columns(scale_column())

    def numbers(self) -> dict[str, str]:
        return control.numbers()

    def styles(self) -> dict[str, Style]:
        return {"RESIDUALS": control_residual_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT")
        warn_of_unused(source, "ZONE_FIELD")
        kind = (None, *ZONE_SYSTEMS)[job.settings.choice("ZONE_PREFIX")]
        has_column = "ZONE_FIELD" in source.columns
        chosen = _chosen(job, source, kind or (UTM if has_column else None))
        plane = replace(chosen.grid, axes=chosen_axes(job.settings, chosen.grid.axes))
        datum, unit = chosen.datum, plane.axes.unit
        kin = (
            (grid.grid_of(each).grid for each in zones_of_family(datum)) if chosen.is_named else ()
        )
        families = families_of(chosen.grid, kin)
        home = area_of_use(datum) if chosen.is_named else None
        if kind or has_column:
            announced(job.log, plane.ellipsoid)
            zoned = ZonedList(source, _zones(job.log, families, kind), plane, home)
            system = _zoned_system(job.settings, chosen, zoned, unit)
        else:
            chosen.announce(job.log)
            system = ListSystem(
                datum,
                unit,
                plane.inverse,
                home,
                lambda rows, _: check_fixed_grid(rows, plane, families),
            )
        coordinate_list.place(job, source, system)


def _chosen(job: Job, source: Source, zones: Zones | None) -> grid.ChosenGrid:
    frame = grid.named_frame(job.settings)
    if zones and frame and frame.is_geographic:
        return grid.ChosenGrid(zones.grid(frame.ellipsoid, 1), frame)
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
    return chosen


def _zoned_system(
    settings: Settings, chosen: grid.ChosenGrid, zoned: ZonedList, unit: float
) -> ListSystem:
    datum = chosen.datum
    area = area_of_use(datum.geographic)
    if chosen.is_named:
        return ListSystem(datum, unit, zoned.by_prefix, area, zoned=zoned)
    if area is None or settings.crs("GRID_CRS") is None:
        return ListSystem(datum, unit, zoned.by_prefix, None, zoned=zoned)
    zoned = zoned.within(area)
    return ListSystem(datum, unit, zoned.by_prefix, None, partial(check_kind_of_zones, area), zoned)


def _zones(log: Log, families: list[Zones], kind: Zones | None) -> Zones:
    """The grid's family that is of the chosen kind. Zones of 1° count among those of 3°."""

    def kind_of(zones: Zones) -> tuple[bool, bool]:
        return zones.width == 6, zones.offset == UTM.offset

    fitting = [zones for zones in families if not kind or kind_of(zones) == kind_of(kind)]
    if kind and not fitting:
        raise GeodesyError(
            tr(
                "The zone prefix chosen in ZONE_PREFIX contradicts the grid, which is not a zone "
                "of that kind. Change one of the two."
            )
        )
    if len(fitting) != 1:
        raise GeodesyError(
            tr(
                "The grid does not tell how the zones in ZONE_FIELD are numbered. Choose their "
                "kind in ZONE_PREFIX, and one of them in GRID_CRS."
            )
        )
    log.info(
        tr(
            "Zones: {width}° wide, zone 1 on the meridian {meridian:.10g}°, scale {scale:.10g}"
        ).format(
            width=fitting[0].width, meridian=fitting[0].meridian(1), scale=fitting[0].scale_factor
        )
    )
    return fitting[0]
