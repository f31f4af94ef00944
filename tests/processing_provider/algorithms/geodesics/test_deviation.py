import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from support.buffers import holds, transformed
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
    finest = 0.1 if algorithm == "geodesiccircles" else 0.0001
    coarse, fine = (
        run(algorithm, **JOBS[algorithm][0], DEVIATION=metres) for metres in (None, finest)
    )
    few, many = (found.out.geometries[0].constGet().nCoordinates() for found in (coarse, fine))
    assert many > 2 * few


@pytest.mark.parametrize(
    ("crs", "centre"), [("EPSG:3035", (10, 50)), ("EPSG:3571", (0, 88)), ("EPSG:3857", (180, 40))]
)
def test_a_deviation_finer_than_the_inverse_projection(crs, centre):
    centres = points(*transformed([centre], WGS, crs).T, crs)
    found = run("geodesiccircles", centres, RADIUS=1, DEVIATION=0.00002)
    # A chord of angle α strays by r α² / 8, so it takes about 500 of them.
    assert 500 < len(found.out.vertices()) < 3000


@pytest.mark.parametrize(
    ("algorithm", "size"), [("geodesiccircles", "RADIUS"), ("geodesicbuffer", "DISTANCE")]
)
def test_deviation_holds_along_the_curved_edge_of_a_map(algorithm, size):
    centres = points(*transformed([(179, -50)], WGS, "EPSG:8857").T, "EPSG:8857")
    found = run(algorithm, centres, SPACING=0, DEVIATION=50, **{size: 1e6})
    beside_edge = [(x, y) for x in (-179.998, 179.998) for y in np.linspace(-58, -42, 40)]
    assert holds(found.out.geometries[0], transformed(beside_edge, WGS, "EPSG:8857")).all()
