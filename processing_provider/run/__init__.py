"""What belongs to one run: its settings, its log, its rejected features, its QGIS version."""
