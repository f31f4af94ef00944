"""What a run needs to know of an input layer, taken before the run leaves the main thread."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsRasterLayer, QgsVectorLayer

from .compat import wkt_of


@dataclass(frozen=True)
class LayerFacts:
    provider: str
    source: str
    filter: str
    encoding: str
    is_edited: bool
    has_added_fields: bool  # joined or virtual ones
    raster_crs: str = ""  # as WKT

    @classmethod
    def of_raster(cls, layer: QgsRasterLayer) -> LayerFacts:
        crs = wkt_of(layer.crs()) if layer.crs().isValid() else ""
        return cls(layer.providerType(), layer.source(), "", "", False, False, crs)

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerFacts:
        data = layer.dataProvider()
        return cls(
            layer.providerType(),
            layer.source(),
            layer.subsetString(),
            data.encoding() if data is not None else "",
            layer.isModified(),
            data is None or layer.fields().count() != data.fields().count(),
        )
