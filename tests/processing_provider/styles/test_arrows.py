"""The arrows of control points, as QGIS draws them."""

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from classical_geodesy.processing_provider.styles.layer_styles import control_residual_style

FIELDS = {"residual": "double", "d_east": "double", "d_north": "double", "outlier": "integer"}


@pytest.mark.parametrize(("east", "north"), [(0.03, -0.04), (-0.04, -0.03), (-0.03, 0.04)])
def test_the_longest_arrow_has_15_mm_and_the_direction_of_its_residual(east, north):
    address = "&".join(f"field={name}:{kind}" for name, kind in FIELDS.items())
    layer, feature = QgsVectorLayer(f"LineString?{address}", "", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(f"LineString(0 0, {east} {north})"))
    feature.setAttributes([0.05, east, north, 0])
    layer.dataProvider().addFeature(feature)
    control_residual_style(layer, {name: name for name in FIELDS})
    layer.setLabelsEnabled(False)
    paper = QgsMapSettings()
    paper.setLayers([layer])
    paper.setExtent(QgsRectangle(-100, -100, 100, 100))
    paper.setOutputSize(QSize(200, 200))
    paper.setOutputDpi(127)  # 5 pixels to the millimetre
    drawing = QgsMapRendererSequentialJob(paper)
    drawing.start()
    drawing.waitForFinished()
    image = drawing.renderedImage()
    inked = [(x, y) for x, y in np.ndindex(200, 200) if image.pixelColor(x, y).red() < 128]
    millimetres = (np.array(inked) - 99.5) * [1, -1] / 5
    tip = millimetres[np.hypot(*millimetres.T).argmax()]
    assert tip == pytest.approx(np.array([east, north]) / 0.05 * 15, abs=0.6)  # the pen's width
