"""The geometries that a function is given, placed on the ellipsoid of their CRS."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsExpressionContext, QgsGeometry, QgsPoint

from ...core.geometry.shapes import Shapes
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..crs.frames import Frame
from ..reading.wkb import FLAT, Decoder, straightened
from ..run.compat import TransformError, wkt_of


@contextmanager
def frame_of(
    crs: object, context: QgsExpressionContext | None, geometry: QgsGeometry
) -> Iterator[Frame]:
    """That of `crs`, or for "" the layer's. No other thread uses it until the block ends."""
    given = crs != ""
    frame, lock = _shared_frame(_text_of(crs if given else _layer_crs(context)))
    if given and context is not None and not frame.is_geographic:
        _refuse_degrees(frame, context, geometry)
    with lock:
        yield frame


def forget_frames() -> None:
    _shared_frame.cache_clear()


# Not one for each thread: Python forgets a render thread's own data after every call.
@lru_cache(maxsize=128)
def _shared_frame(text: str) -> tuple[Frame, threading.Lock]:
    crs = QgsCoordinateReferenceSystem(text)
    if not crs.isValid() and text.startswith("+"):
        crs = QgsCoordinateReferenceSystem.fromProj(text)
    if not crs.isValid():
        raise _no_crs(text)
    return Frame(crs), threading.Lock()


def _text_of(crs: object) -> str:
    if isinstance(crs, QgsCoordinateReferenceSystem) and crs.isValid():
        code = crs.authid()  # The user can give one of their own codes a new meaning.
        return code if code and not code.startswith("USER:") else f"WKT:{wkt_of(crs)}"
    if not isinstance(crs, str):
        raise _no_crs(crs)
    return crs.strip()


def _layer_crs(context: QgsExpressionContext | None) -> QgsCoordinateReferenceSystem:
    # @layer_crs is a mere code, and empty for a custom CRS.
    crs = None if context is None else context.variable("_layer_crs")
    if not isinstance(crs, QgsCoordinateReferenceSystem) or not crs.isValid():
        raise GeodesyError(
            tr("There is no layer with a CRS here. Add the argument crs, such as 'EPSG:4326'.")
        )
    return crs


def _refuse_degrees(frame: Frame, context: QgsExpressionContext, geometry: QgsGeometry) -> None:
    """It is tempting to name the grid that one wants, and to leave the feature as it is."""
    own = context.variable("_layer_crs")
    if isinstance(own, QgsCoordinateReferenceSystem) and own.isGeographic():
        drawn = context.feature().geometry()
        extent = drawn.boundingBox()
        in_degrees = not drawn.isEmpty() and -90 <= extent.yMinimum() <= extent.yMaximum() <= 90
        if in_degrees and extent.intersects(geometry.boundingBox()):
            raise GeodesyError(
                tr(
                    "The geometry is in the layer's degrees, not in {crs}. Bring it there with "
                    "transform($geometry, @layer_crs, …)."
                ).format(crs=quoted(frame.name))
            )


def _no_crs(value: object) -> GeodesyError:
    return GeodesyError(
        tr("{text} is not a CRS that QGIS knows. Write it like 'EPSG:25832'.").format(
            text=quoted(value)
        )
    )


def sole_point(geometry: QgsGeometry) -> QgsPoint:
    if not is_one_vertex(geometry):
        raise GeodesyError(
            tr("It needs a single point. Take one with centroid(), start_point() or point_n().")
        )
    return geometry.vertexAt(0)


def is_one_vertex(geometry: QgsGeometry) -> bool:
    shape = geometry.constGet()
    return shape is not None and shape.nCoordinates() == 1


def placed_point(frame: Frame, point: QgsPoint) -> tuple[float, float]:
    """Longitude and latitude. An ordinary point does without arrays, which are slow for one."""
    x, y = point.x(), point.y()
    is_near = abs(y) * frame.unit < 3 * frame.ellipsoid.semimajor_axis
    is_plain_grid = not (frame.is_geographic or frame.prime_meridian) and frame.geographic.is_plain
    if frame.is_plain or (is_plain_grid and is_near):
        with suppress(TransformError):
            place = point if frame.is_plain else frame.projections[0].transform(x, y)
            if abs(place.x()) <= 180 and abs(place.y()) <= 90:
                return place.x(), place.y()
    longitude, latitude = _placed(frame, np.array([x]), np.array([y]))
    return longitude.item(), latitude.item()


def placed_shape(frame: Frame, geometry: QgsGeometry) -> tuple[Shapes, Shapes]:
    """As it is drawn, and in longitude and latitude."""
    drawn = Decoder([straightened(geometry.asWkb().data())]).shapes(FLAT)
    return drawn, drawn.moved_to(*_placed(frame, drawn.x, drawn.y))


def _placed(frame: Frame, x: Array, y: Array) -> tuple[Array, Array]:
    longitude, latitude = frame.to_ellipsoid(x, y)
    if np.isnan(latitude).any():
        lost = np.isnan(latitude).argmax()
        raise GeodesyError(
            tr(
                "x = {x:.10g}, y = {y:.10g} is not a valid position in {crs}. Check the CRS."
            ).format(x=x[lost], y=y[lost], crs=quoted(frame.name))
        )
    return longitude, latitude
