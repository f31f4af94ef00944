"""The manual inside QGIS."""
