"""A new project is in degrees until its first layer gives it a CRS. A local survey has none."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer


def suit_project_crs(project: QgsProject, result: QgsVectorLayer) -> None:
    """In degrees, local lengths would be measured wrongly, and a later grid drawn stretched."""
    systems = (layer.crs() for layer in project.mapLayers().values() if layer.isSpatial())
    if not result.isSpatial() or any(each.isValid() and each != result.crs() for each in systems):
        return
    crs = project.crs()
    if not crs.isValid() or (crs.isGeographic() and not result.crs().isValid()):
        project.setCrs(result.crs())
