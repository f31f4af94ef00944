"""Functions for QGIS expressions: in the field calculator, labels, styles and models."""
