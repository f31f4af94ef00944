"""The example data as a project, with the bundled models as its own."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ..processing_provider.styles import layer_styles
from .example_jobs import EXAMPLE_PROPERTY, EXAMPLES
from .example_map import BACKDROP, GRID
from .example_models import add_models
from .translator import tr

_SHOWN_AT_FIRST = ("stations", "gauss_triangle")


def fill_with_examples(project: QgsProject) -> None:
    project.setTitle(tr("Classical Geodesy"))
    project.setCrs(QgsCoordinateReferenceSystem(GRID))
    # QGIS gives the project the CRS of its first layer.
    groups = {
        tr("Simulated network"): ["known_stations.geojson", "stations.geojson", "observations.csv"],
        tr("Simulated site survey"): ["site_control.geojson", "total_station_book.csv"],
        tr("Gauss's triangle"): [
            "gauss_sides.geojson",
            "gauss_triangle.geojson",
            "gauss_triangle_table.csv",
        ],
        tr("Old coordinates"): [
            "prussian_origins.geojson",
            "control_points.geojson",
            "soldner_list.csv",
            "wuerttemberg_list.csv",
            "gauss_krueger_list.csv",
        ],
        tr("Routes"): ["cities.geojson", "routes.csv", "pipelines.geojson"],
    }
    tree: Any = project.layerTreeRoot()  # The stubs have None for it and each new node.
    for title, files in groups.items():
        group = tree.addGroup(title)
        for file in files:
            layer = _example_layer(EXAMPLES / file)
            if project.addMapLayer(layer, False):
                is_shown = layer.name() in _SHOWN_AT_FIRST or not layer.isSpatial()
                group.addLayer(layer).setItemVisibilityChecked(is_shown)
    if (world := _world_map()).isValid() and project.addMapLayer(world, False):
        tree.addLayer(world).setItemVisibilityChecked(False)
    add_models(project)


def _example_layer(path: Path) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), path.stem, "ogr")
    layer.setReadOnly(True)  # They are the plugin's own files.
    layer.setCustomProperty(EXAMPLE_PROPERTY, path.stem)
    layer_styles.as_example(layer)
    return layer


def _world_map() -> QgsVectorLayer:
    """The one that comes with QGIS."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", BACKDROP, "ogr", options)
    layer.setReadOnly(True)
    layer.setCustomProperty(EXAMPLE_PROPERTY, BACKDROP)
    layer_styles.as_backdrop(layer)
    return layer
