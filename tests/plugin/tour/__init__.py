"""The stops of the tour through a real QGIS window. Each returns what it has seen."""
