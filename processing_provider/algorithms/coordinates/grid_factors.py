"""The factors between a grid, the ellipsoid and the ground."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.centroids import plane_centroids
from ....core.geometry.shapes import LINE, POINT, Shapes
from ....core.notation import usual_titles
from ....core.support.arrays import Array
from ....core.support.messages import quoted, tr
from ....core.survey.ground import elevation_factor, is_bent_in, sizes_of
from ...algorithm import About, GeodesyAlgorithm
from ...crs.ellipsoids import reference_ellipsoid
from ...crs.frames import Frame
from ...inputs import conformal_grid, declare
from ...inputs.declare import Parameter
from ...inputs.geoid import chosen_geoid, geoid_raster_parameter
from ...inputs.ground_heights import geoid_parameter, vertex_heights
from ...job import Job
from ...reading.input_layer import ANY_ROLE
from ...reading.outlines import cut_outlines
from ...reading.sources import Source
from ...styles.factor_style import factor_style
from ...writing.column import FINE_DECIMALS, Column
from ...writing.loading import Style
from ...writing.point_columns import convergence_column, scale_column
from .arcs import arc_gains

_LENGTHS, _AREAS = ("grid_len", "ell_len", "ground_len"), ("grid_area", "ell_area", "grnd_area")


class GridFactors(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Grid-to-ground factors"),
            tr(
                "scale factor,convergence,combined factor,elevation factor,grid to ground,"
                "distortion,ppm,length,area,State Plane,UTM,Lambert,Tissot"
            ),
            tr(
                "Adds the meridian convergence, scale factor, elevation factor and combined factor "
                "of any projected CRS.\nA distance in the grid is that on the ground times the "
                "combined factor. Lines and polygons get the factors at their centroid and mean "
                "height, and their lengths and areas in the grid, on the ellipsoid and on level "
                "ground at that height."
            ),
            tr(
                "On the central meridian of a UTM zone, at 50° north and 300 m above the "
                "ellipsoid, the combined factor is 0.999553: a kilometre on the ground is 447 mm "
                "shorter in the grid."
            ),
            tr(
                "Choose the {INPUT}, and a {GRID_CRS} unless the layer is in it already. Check "
                "the {HEIGHT_FIELD}. For heights above sea level, add a {GEOID} or one "
                "{GEOID_HEIGHT}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Points, lines or polygons in any CRS.")
        yield declare.source("INPUT", tr("Input layer"), help, declare.ANY_GEOMETRY)
        yield declare.crs("GRID_CRS", tr("Grid"), tr("Any projected CRS. Without it: the input's."))
        help = tr("In metres. Without such a column, Z is used.")
        usual = usual_titles.HEIGHT
        yield declare.field(
            "HEIGHT_FIELD", tr("Height"), help, usual=usual, optional=True, by_name=True
        )
        yield geoid_parameter()
        yield geoid_raster_parameter()
        help = tr(
            "The input's features, unchanged. Lines get lengths, and polygons get lengths and "
            "areas."
        )
        yield declare.sink("OUTPUT", tr("With grid factors"), help, declare.ANY_GEOMETRY)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                convergence_column(),
                scale_column(),
                Column("elev_fact", tr("Elevation factor r/(r + h)"), decimals=FINE_DECIMALS),
                Column("combined", tr("Combined factor (grid ÷ ground)"), decimals=FINE_DECIMALS),
                Column("ppm", tr("Combined factor minus 1"), unit="ppm"),
                Column(
                    "scale_max", tr("Largest scale (of all directions)"), decimals=FINE_DECIMALS
                ),
                Column(
                    "scale_min", tr("Smallest scale (of all directions)"), decimals=FINE_DECIMALS
                ),
                Column("grid_len", tr("Length in the grid"), unit="m"),
                Column("ell_len", tr("Length on the ellipsoid"), unit="m"),
                Column("ground_len", tr("Length on the ground"), unit="m"),
                Column("grid_area", tr("Area in the grid"), unit="m²"),
                Column("ell_area", tr("Area on the ellipsoid"), unit="m²"),
                Column("grnd_area", tr("Area on the ground"), unit="m²"),
            ]
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": factor_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", ANY_ROLE)
        frame = _grid_frame(source)
        chosen = conformal_grid.grid_of(job.log, source, frame)
        grid = chosen.grid
        plane, kind = frame.on_chosen_ellipsoid(), source.reader.geometry_type
        if kind.role is not None:  # QGIS names the type of a mixed file after its first feature.
            source.roles = (kind.role,)
        without = _LENGTHS * (kind.role == POINT) + _AREAS * (kind.role in (POINT, LINE))
        sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs, without, one_each=True)
        geoid = chosen_geoid(job.settings, job.log, grid.ellipsoid)
        if_none = tr("The layer has no heights, so all are taken as 0.")
        for batch in source.batches():
            height = vertex_heights(batch, if_none, geoid)
            shapes, is_cut = cut_outlines(batch, height, batch.drawn.x, batch.drawn.y)
            height, x, y = shapes.vertices[:, -3:].T
            if plane is not source.frame:
                x, y = chosen.to_map(shapes.longitude, shapes.latitude)
            mapped = shapes.moved_to(x, y)
            batch.reject(shapes.any_vertex(np.isnan(mapped.x)), chosen.beyond_range)
            sizes = sizes_of(grid, shapes, mapped, plane.unit, height, is_cut)
            longitude, latitude = _centres(plane, shapes, mapped)
            found = grid.distortion(latitude, longitude)
            batch.reject(np.isnan(found.position), chosen.beyond_range)
            batch.reject(np.isnan(found.scale + sizes.grid_length), conformal_grid.torn())
            chosen.check_area(job.log, longitude[batch.ok], latitude[batch.ok])
            if not chosen.is_conformal_near(longitude, latitude):
                job.log.warn(_not_conformal(frame))
            is_reprojected = plane is not source.frame
            if is_reprojected and is_bent_in(grid, shapes, sizes.ellipsoid_area)[batch.ok].any():
                job.log.warn(_bent_edges())
            elevation = elevation_factor(grid.ellipsoid, latitude, sizes.height)
            lengths = sizes.grid_length, sizes.ellipsoid_length, sizes.ellipsoid_length / elevation
            areas = sizes.grid_area, sizes.ellipsoid_area, sizes.ellipsoid_area / elevation**2
            length_gain, area_gain = arc_gains(batch)
            values = {
                "converg": found.convergence,
                "scale": found.scale,
                "elev_fact": elevation,
                "combined": found.scale * elevation,
                "ppm": (found.scale * elevation - 1) * 1e6,
                "scale_max": found.greatest_scale,
                "scale_min": found.least_scale,
                **{name: length * length_gain for name, length in zip(_LENGTHS, lengths)},
                **{name: area * area_gain for name, area in zip(_AREAS, areas)},
            }
            sink.write([(batch, batch.rows)], values, batch.stored_blobs)


def _grid_frame(source: Source) -> Frame:
    settings = source.settings
    crs = settings.crs("GRID_CRS")
    if crs is None or crs == source.frame.crs:
        return source.frame
    return Frame(crs, reference_ellipsoid(settings))


def _centres(plane: Frame, shapes: Shapes, mapped: Shapes) -> tuple[Array, Array]:
    """(shapes,) longitudes and latitudes of the centroids in the grid. A point stays as it is."""
    centres = np.full((2, shapes.count), np.nan)
    single = np.diff(shapes.first_vertex) == 1
    if not single.all():
        centres[:] = plane.to_ellipsoid(*plane_centroids(mapped))
    centres[:, single] = shapes.vertices[shapes.first_vertex[:-1][single], :2].T
    return centres[0], centres[1]


def _not_conformal(frame: Frame) -> str:
    return tr(
        "{crs} is not conformal: its scale depends on the direction, from scale_min to scale_max. "
        "The fields scale, combined and ppm hold the geometric mean, which is valid only for areas."
    ).format(crs=quoted(frame.name))


def _bent_edges() -> str:
    return tr(
        "Some polygons have long edges that bend in the grid, but grid_area and grid_len take "
        "them as straight. Add vertices with “Densify by interval” first."
    )
