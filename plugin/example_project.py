"""The example data as a project, with the bundled models as its own."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ..processing_provider.writing import styles
from .bundled_models import bundled_models
from .translator import tr

EXAMPLES = Path(__file__).parents[1] / "examples"
FIRST_VIEW = QgsRectangle(3_460_000, 5_515_000, 3_630_000, 5_750_000)


def fill_with_examples(project: QgsProject) -> None:
    project.setTitle(tr("Classical Geodesy"))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:31467"))
    # (file, shown at first)
    groups = {
        tr("Simulated network"): [
            ("known_stations.geojson", False),
            ("stations.geojson", True),
            ("observations.csv", False),
        ],
        tr("Gauss's triangle"): [
            ("gauss_sides.geojson", False),
            ("gauss_triangle.geojson", True),
            ("gauss_triangle_table.csv", False),
        ],
        tr("Old coordinates"): [
            ("prussian_origins.geojson", False),
            ("control_points.geojson", False),
            ("soldner_list.csv", False),
            ("wuerttemberg_list.csv", False),
            ("gauss_krueger_list.csv", False),
        ],
    }
    tree: Any = project.layerTreeRoot()  # The stubs have None for it and each new node.
    for title, files in groups.items():
        group = tree.addGroup(title)
        for name, shown in files:
            layer = QgsVectorLayer(str(EXAMPLES / name), Path(name).stem, "ogr")
            layer.setReadOnly(True)  # They are the plugin's own files.
            styles.as_example(layer)
            if project.addMapLayer(layer, False):
                group.addLayer(layer).setItemVisibilityChecked(shown or not layer.isSpatial())
    _add_models()


def _add_models() -> None:
    # The project's provider is a Python class of Processing, which has no stubs.
    registry: Any = QgsApplication.processingRegistry()
    project_models = registry.providerById("project")
    for model in bundled_models() if project_models else ():
        project_models.add_model(model)
