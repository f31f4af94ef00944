"""A new project is in degrees until its first layer gives it a CRS. A local survey has none."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer


def suit_project_crs(project: QgsProject, result: QgsVectorLayer) -> None:
    """In degrees, local lengths would be measured wrongly, and a later grid drawn stretched."""
    others = (layer for layer in project.mapLayers().values() if layer.id() != result.id())
    if not result.isSpatial() or any(each.isSpatial() and each.crs().isValid() for each in others):
        return
    crs = project.crs()
    if not crs.isValid() or (crs.isGeographic() and not result.crs().isValid()):
        project.setCrs(result.crs())
