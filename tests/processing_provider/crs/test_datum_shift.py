import struct

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
)

from support import outside
from support.conformal_grids import GRIDS
from support.outside import GRS80
from support.runs import DHDN, WGS, assert_reasons, close, layer, points, run
from support.systems import crs_of, reference

NORTH, WEST = -4.5, 3.25  # arcseconds


def itrf_utm(epoch):
    plane = reference("EPSG:9000")
    plane.SetUTM(55, False)
    crs = crs_of(plane.ExportToWkt(["FORMAT=WKT2_2018"]))
    crs.setCoordinateEpoch(epoch)
    return crs


def australian(epoch):
    made = points([500_000, 510_000], [6_126_000] * 2)
    made.setCrs(itrf_utm(epoch))
    return made


@pytest.mark.parametrize(
    ("algorithm", "parameter"), [("gaussconformal", "GRID_CRS"), ("geodesiclines", "OUTPUT_CRS")]
)
def test_a_projected_crs_keeps_its_epoch(algorithm, parameter):
    grid = QgsCoordinateReferenceSystem("EPSG:7855")
    by_qgis = QgsCoordinateTransform(itrf_utm(2005), grid, QgsCoordinateTransformContext())
    expected = np.array([*by_qgis.transform(500_000, 6_126_000)])
    close(np.hypot(*(expected - (500_000, 6_126_000))), 0.89, 0.005)
    found = run(algorithm, australian(2005), **{parameter: grid})
    close(found.out.vertices()[0, :2], expected, 1e-6)


def test_a_grid_of_ones_own_keeps_the_epoch(tmp_path):
    output = str(tmp_path / "grid.gpkg")
    found = run("gaussconformal", australian(2005.5), CENTRAL_MERIDIAN=146, OUTPUT=output)
    assert found.out.crs.coordinateEpoch() == 2005.5


@pytest.mark.parametrize(("epoch", "warnings"), [(2005, 0), (2020, 1)])
def test_two_epochs_of_one_datum_are_warned_of(epoch, warnings):
    found = run("geodesiclines", australian(2005), TARGET=australian(epoch))
    assert found.warned("epochs 2020 and 2005") == len(found.log.warnings) == warnings


def shift_grid(path):
    """An NTv2 file with one shift for all of 50°–51° N, 9°–10° E."""

    def record(key, value):
        form = {int: "i4x", float: "d", bytes: "8s"}[type(value)]
        value = value.ljust(8) if isinstance(value, bytes) else value
        return struct.pack(f"<8s{form}", key.ljust(8).encode(), value)

    header = {
        "NUM_OREC": 11,
        "NUM_SREC": 11,
        "NUM_FILE": 1,
        "GS_TYPE": b"SECONDS",
        **dict.fromkeys(("VERSION", "SYSTEM_F", "SYSTEM_T"), b""),
        **dict.fromkeys(("MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"), 6378137.0),
        "SUB_NAME": b"ALL",
        "PARENT": b"NONE",
        "CREATED": b"",
        "UPDATED": b"",
        "S_LAT": 50 * 3600.0,
        "N_LAT": 51 * 3600.0,
        "E_LONG": -36000.0,
        "W_LONG": -32400.0,
        "LAT_INC": 1800.0,
        "LONG_INC": 1800.0,
        "GS_COUNT": 9,
    }
    nodes = struct.pack("<4f", NORTH, WEST, 0, 0) * 9
    path.write_bytes(b"".join(map(record, header, header.values())) + nodes + record("END", 0))
    return path


def by_grid(folder, longitudes, allow_fallback=True):
    pipeline = (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
        f"+step +proj=hgridshift +grids={shift_grid(folder / 'shift.gsb')} "
        "+step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    choice, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    ends = map(QgsCoordinateReferenceSystem, (DHDN, "EPSG:25832"))
    onto_grid = pipeline.replace("unitconvert +xy_in=rad +xy_out=deg", "utm +zone=32 +ellps=GRS80")
    choice.addCoordinateOperation(*ends, onto_grid, allow_fallback)
    context.setTransformContext(choice)
    places = points(longitudes, [50.5] * len(longitudes))
    return run("gaussconformal", places, context=context, GRID_CRS="EPSG:25832")


def test_a_point_outside_the_grid_does_not_move_its_neighbours(tmp_path):
    inside = np.array([9.2, 9.7])
    shifted = 50.5 + NORTH / 3600, inside - WEST / 3600
    easting, northing, *_ = outside.transverse_mercator(GRS80, 9, *shifted, scale=0.9996)
    alone, found = by_grid(tmp_path, inside), by_grid(tmp_path, [9.2, 11, 9.7, 12])
    close(alone.out.xy, [easting + 500_000, northing], 1e-4)
    close(found.out.xy[:, [0, 2]], [easting + 500_000, northing], 1e-4)
    by_default = run("gaussconformal", points([11, 12], [50.5] * 2), GRID_CRS="EPSG:25832")
    close(found.out.xy[:, [1, 3]], by_default.out.xy, 1e-6)
    assert not alone.log.warnings
    assert found.warned("outside the grid") == len(found.log.warnings) == 1


def test_a_project_that_allows_no_fallback(tmp_path):
    found = by_grid(tmp_path, [9.2, 11], allow_fallback=False)
    assert_reasons(found, "outside the area of the datum transformation")
    assert len(found.out) == 1


@pytest.mark.parametrize(
    ("crs", "x", "y", "far_off"),
    [
        ("EPSG:4490", 116, 40, False),  # CGCS2000
        ("EPSG:4742", 102, 3, False),  # GDM2000
        ("EPSG:4610", 116, 40, True),  # Xian 1980
        ("EPSG:4121", 40, 38, True),  # GGRS87 has a modern ellipsoid, 300 m off centre.
    ],
)
def test_only_an_old_datum_is_hundreds_of_metres_off(crs, x, y, far_off):
    found = run("geodesiclines", points([x, x + 1], [y, y], crs), OUTPUT_CRS=WGS)
    assert found.warned("hundreds of metres") == far_off


@pytest.mark.parametrize(("grid", "far_off"), [("EPSG:4547", False), ("EPSG:2383", True)])
def test_a_list_on_a_modern_datum_needs_no_control_points(grid, far_off):
    fields = {"EASTING_FIELD": "e", "NORTHING_FIELD": "n"}
    found = run("fromgauss", layer(e=[510_000.0], n=[3_400_000.0]), GRID_CRS=grid, **fields)
    assert found.warned("hundreds of metres") == far_off


def test_another_prime_meridian_is_no_ballpark_shift_abroad():
    """The register knows the turn from Ferro only within Czechoslovakia."""
    lat, lon = np.array([50, 47.5, 52]), np.array([15, 22.5, 11])
    found = run("gridfactors", points(lon, lat, "EPSG:4156", height=[1] * 3), GRID_CRS="EPSG:2065")
    close(found["converg"], GRIDS["EPSG:5514"][2](lat, lon)[1], 1e-7)
    assert not found.log.warnings
