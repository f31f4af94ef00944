from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from classical_geodesy.processing_provider.crs.frames import Frame
from support import outside
from support.outside import BESSEL, GRS80
from support.runs import close, points, refusal, run
from support.systems import wkt_of

SCALE = 1.0003
EAST, NORTH = np.array([20_000.0, 45_000.0]), np.array([5_510_000.0, 5_530_000.0])


def site_grid():
    """UTM zone 32, scaled to the ground and counted from (500 km, 5500 km)."""
    base = wkt_of("EPSG:25832")
    length, factor = 'LENGTHUNIT["metre",1]', 'SCALEUNIT["coefficient",1]'
    terms = (
        *(("A0", -500_000 * SCALE, length), ("A1", SCALE, factor), ("A2", 0, factor)),
        *(("B0", -5_500_000 * SCALE, length), ("B1", 0, factor), ("B2", SCALE, factor)),
    )
    parameters = ",".join(f'PARAMETER["{name}",{value},{kind}]' for name, value, kind in terms)
    return QgsCoordinateReferenceSystem.fromWkt(
        f'DERIVEDPROJCRS["Site",BASE{base[: base.index("CS[Cart")].rstrip().rstrip(",")}],'
        'DERIVINGCONVERSION["To the ground",'
        f'METHOD["Affine parametric transformation",ID["EPSG",9624]],{parameters}],'
        f'CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],{length}]'
    )


def site_points():
    made = points(EAST * SCALE, (NORTH - 5_500_000) * SCALE)
    made.setCrs(site_grid())
    return made


def positions():
    return outside.transverse_mercator(GRS80, 9, EAST, NORTH, scale=0.9996, reverse=True)[:2]


@pytest.mark.parametrize(("name", "ellipsoid"), [("", GRS80), ("bessel", BESSEL)])
def test_a_derived_projected_crs_as_input(name, ellipsoid):
    (lat1, lat2), (lon1, lon2) = positions()
    found = run("geodesiclines", site_points(), REFERENCE_ELLIPSOID=name)
    close(found["distance"], outside.inverse(ellipsoid, lat1, lon1, lat2, lon2)[2], 1e-6)
    close(found.out.vertices()[0, :2], [20_006, 10_003], 1e-6)


def test_it_is_not_taken_for_its_base():
    close(run("gaussconformal", site_points(), GRID_CRS="EPSG:25832")["easting"], EAST + 5e5, 1e-6)
    assert run("gaussconformal", site_points()).said("Gauss–Krüger zone 3")
    assert "not a transverse" in refusal("gaussconformal", site_points(), GRID_CRS=site_grid())


def test_as_the_output():
    latitude, longitude = positions()
    found = run("geodesiclines", points(longitude, latitude, "EPSG:4258"), OUTPUT_CRS=site_grid())
    close(found.out.vertices()[0, :2], [20_006, 10_003], 1e-6)


def test_frames_are_made_in_worker_threads():
    def meridian(zone):
        return Frame.of_code(f"EPSG:{32600 + zone}").parameter("Longitude of natural origin")

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(meridian, range(1, 61))) == list(range(-177, 180, 6))
