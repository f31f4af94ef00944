import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from support.curves import GEOD, along, gaps
from support.jobs import JOBS
from support.runs import (
    WGS,
    points,
    run,
)


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:3995", WGS])
@pytest.mark.parametrize(
    "ends", [[(-10, 84), (165, 83)], [(-30, 20), (60, 70)], [(150, 60), (-150, 50)]]
)
def test_deviation_holds_in_the_output_crs(crs, ends):
    found = run(
        "geodesiclines", points(*np.array(ends).T, WGS), OUTPUT_CRS=crs, SPACING=0, DEVIATION=50
    )
    true = along(*ends, np.linspace(0, 1, 1500))
    if crs == WGS:
        drawn = np.concatenate([(part[:-1] + part[1:]) / 2 for part in found.out.parts()])
        forth, _, length = GEOD.inv(*np.broadcast_arrays(*ends[0], *drawn.T))
        error = np.abs(
            6.378e6 * np.sin(length / 6.378e6) * np.sin(np.radians(forth - found["azimuth1"]))
        )
    else:
        onto = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(WGS), found.out.crs, QgsCoordinateTransformContext()
        )
        error = gaps(np.array([tuple(onto.transform(*xy)) for xy in true]), found.out.parts())
    assert 5 < error.max() <= 50


@pytest.mark.parametrize(
    "algorithm",
    [
        "geodesicdirect",
        "geodesicdensify",
        "geodesiccircles",
        "geodesicparallels",
        "normalsections",
        "networkclosures",
    ],
)
def test_deviation_adds_vertices_in_every_algorithm(algorithm):
    coarse, fine = (
        run(algorithm, **JOBS[algorithm][0], DEVIATION=metres) for metres in (None, 0.0001)
    )
    few, many = (found.out.geometries[0].constGet().nCoordinates() for found in (coarse, fine))
    assert many > 2 * few
