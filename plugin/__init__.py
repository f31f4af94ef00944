"""The plugin inside the QGIS window: the only code that touches the GUI."""
