import gc
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsRasterLayer,
)

from classical_geodesy.core import Ellipsoid
from classical_geodesy.processing_provider.inputs.geoid import chosen_geoid
from classical_geodesy.processing_provider.run.log import Log
from classical_geodesy.processing_provider.run.settings import Settings
from support import outside, runs
from support.outside import GRS80, reference, reference_rows
from support.runs import assert_reasons, close, layer, point, points, refusal, run
from support.systems import wkt_of

ELLIPSOID = Ellipsoid(*GRS80)
ETRS = "EPSG:4258"
AROUND_48_9 = (8.25, 0.5, 0, 48.75, 0, -0.5)  # nodes at 8.5 … 9.5° E and 48.5 … 47.5° N
SLOPING = [[50, 51, 52], [46, 47, 48], [42, 43, 44]]


def raster(path, values=SLOPING, place=AROUND_48_9, crs=ETRS, bands=1, **traits):
    values = np.asarray(values, dtype=float)
    size = values.shape[::-1]
    file = gdal.GetDriverByName("GTiff").Create(str(path), *size, bands, gdal.GDT_Float32)
    if place:
        file.SetGeoTransform(place)
    if crs:
        file.SetProjection(wkt_of(crs))
    band = file.GetRasterBand(bands)
    band.WriteRaster(0, 0, *size, values.tobytes(), buf_type=gdal.GDT_Float64)
    for name, value in traits.items():
        getattr(band, f"Set{name}")(value)
    return str(path)


@pytest.fixture
def tif(tmp_path):
    return tmp_path / "geoid.tif"


def opened(path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geodesy:gridfactors")
    settings = Settings(algorithm, {"GEOID": str(path)}, QgsProcessingContext())
    return chosen_geoid(settings, Log(runs.Log()), ELLIPSOID)


def by_proj(path, lat, lon):
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(f"+proj=vgridshift +grids={path} +multiplier=1")
    shift = osr.CreateCoordinateTransformation(None, None, options)
    return [shift.TransformPoint(*place, 0)[2] for place in np.radians([lon, lat]).T.tolist()]


def factors(geoid, lon=(9.25,), lat=(48.125,), crs=ETRS, **more):
    source = points(lon, lat, crs, height=[300.0] * len(lon))
    return run(
        "gridfactors", source, GRID_CRS=more.pop("GRID_CRS", "EPSG:25832"), GEOID=geoid, **more
    )


def assert_geoid_height(found, height):
    expected = factors(None, GEOID_HEIGHT=height)
    close(found["elev_fact"], expected["elev_fact"], 1e-12)  # 0.006 mm


def test_egm96_against_proj():
    paths = (Path(folder, "egm96_15.gtx") for folder in osr.GetPROJSearchPaths())
    if not (path := next(filter(Path.exists, paths), None)):
        pytest.skip("PROJ's data lack EGM96")
    random = np.random.default_rng(1)
    lat = np.append(random.uniform(-90, 90, 500), [-17, 10, 90, -90])
    lon = np.append(random.uniform(-180, 180, 500), [179.9, -180, 5, 5])
    close(opened(path).heights(lat, lon), by_proj(path, lat, lon), 1e-6)


def test_scale_offset_and_longitudes_beyond_180_against_proj(tif):
    values = np.random.default_rng(2).integers(0, 9000, (140, 150))
    stored = raster(tif, values, (230, 0.1, 0, 50, 0, -0.05), Scale=0.001, Offset=-30)
    tif = tif.with_name("as_in_proj.tif")
    gdal.Translate(str(tif), stored, metadataOptions=["AREA_OR_POINT=Point"])
    lat, lon = np.linspace(43.1, 49.9, 300), np.linspace(-115.1, -129.9, 300)
    close(opened(tif).heights(lat, lon), by_proj(tif, lat, lon), 1e-6)


def test_ausgeoid_against_cct_and_the_published_deflections():
    geoid = opened(reference("gnss/DynAdjust_urban/geoid.gtx"))
    rows = reference_rows("gnss/DynAdjust_urban/geoid_samples.csv")
    stations = {row["name"]: row for row in reference_rows("gnss/DynAdjust_urban/stations.csv")}
    lat, lon, height, xi, eta = np.array(
        [
            [row["latitude"], row["longitude"], row["geoid_cct"], station["xi"], station["eta"]]
            for row in rows
            for station in [stations[row["name"]]]
        ],
        dtype=float,
    ).T
    close(geoid.heights(lat, lon), height, 1e-5)
    close(geoid.deflections(lat, lon, ELLIPSOID), [xi, eta], 0.4)


def test_a_projected_raster_that_is_turned(tif):
    """A plane that rises by 20 mm/km to grid east and 50 mm/km to grid north."""
    row, column = np.mgrid[:40, :30] + 0.5
    east, north = 800 * column + 600 * row, 600 * column - 800 * row
    place = (690_000, 800, 600, 5_330_000, 600, -800)
    geoid = opened(raster(tif, 2e-5 * east + 5e-5 * north, place, "EPSG:25832"))
    x, y, convergence, scale = outside.transverse_mercator(GRS80, 9, 48.03, 11.87, 0.9996)
    close(geoid.heights(48.03, 11.87), 2e-5 * (x - 190_000) + 5e-5 * (y - 5_330_000), 1e-6)
    slope = (5e-5 + 2e-5j) * scale * np.exp(1j * np.radians(convergence)) * 206_264.8
    close(geoid.deflections([48.03], [11.87], ELLIPSOID), [-slope.real, -slope.imag], 1e-3)


def test_only_the_needed_part_is_read(tmp_path, tif):
    """The mosaic's other file does not exist."""
    parts = [raster(tif), raster(tmp_path / "far.tif", place=(108.25, *AROUND_48_9[1:]))]
    gdal.BuildVRT(str(tmp_path / "all.vrt"), parts).FlushCache()
    Path(parts[1]).unlink()
    close(opened(tmp_path / "all.vrt").heights(48, 9), 47, 0)
    far = points([109], [48], ETRS, height=[0.0])
    given = {"GRID_CRS": "EPSG:32649", "GEOID": str(tmp_path / "all.vrt")}
    assert "GDAL cannot read" in refusal("gridfactors", far, **given)


def test_the_geoid_takes_the_place_of_the_single_height(tif):
    found = factors(raster(tif), GEOID_HEIGHT=12)
    assert_geoid_height(found, 48.5)
    assert found.warned("(GEOID_HEIGHT) has no effect") == len(found.log.warnings) == 1


@pytest.mark.parametrize(("value", "traits"), [(-88.8888, {"NoDataValue": -88.8888}), (999, {})])
def test_places_without_a_geoid_height_are_rejected(tif, value, traits):
    raster(tif, [[value, 51, 52], *SLOPING[1:]], **traits)
    found = factors(str(tif), [9.25, 8.9, 9.51], [48.125, 48.1, 48])
    assert_geoid_height(found, 48.5)
    assert_reasons(found, "outside the geoid", "outside the geoid")


def test_the_band_of_heights_and_its_unit(tif):
    found = factors(raster(tif, bands=2, Description="geoid_undulation", UnitType="ft"))
    assert_geoid_height(found, 48.5 * 0.3048)
    assert not found.log.warnings


def test_a_layer_that_was_given_its_crs(tif):
    geoid = QgsRasterLayer(raster(tif, [[47, 47]] * 2, (4e5, 1e5, 0, 54e5, 0, -1e5), None))
    assert "has no CRS" in refusal(
        "gridfactors", points([9], [48], ETRS), GRID_CRS="EPSG:25832", GEOID=str(tif)
    )
    geoid.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    assert_geoid_height(factors(geoid), 47)


@pytest.mark.parametrize(
    ("traits", "words"),
    [
        ({"values": np.add(SLOPING, 100)}, "terrain model"),
        ({"place": (9.2485, 0.001, 0, 48.1265, 0, -0.001)}, "terrain model"),
        ({"bands": 2}, "Only the first"),
        ({"crs": "EPSG:4314"}, "one datum only"),
    ],
)
def test_a_doubtful_raster_gets_a_warning(tif, traits, words):
    found = factors(raster(tif, **traits))
    assert found.warned(words) == len(found.log.warnings) == 1


def test_a_geoid_in_centimetres_is_not_just_without_data(tif):
    log, source = runs.Log(), points([9], [48], ETRS, height=[300.0])
    geoid = raster(tif, np.multiply(SLOPING, 100))
    refusal("gridfactors", source, log=log, GRID_CRS="EPSG:25832", GEOID=geoid)
    assert any("not in metres" in warning for warning in log.warnings)


def test_a_grid_between_two_height_systems_is_no_geoid(tif):
    gdal.Open(raster(tif), gdal.GA_Update).SetMetadataItem(
        "TYPE", "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"
    )
    source = points([9], [48], ETRS, height=[300.0])
    assert "two height" in refusal("gridfactors", source, GRID_CRS="EPSG:25832", GEOID=str(tif))


def test_z_that_is_already_ellipsoidal(tif):
    source = layer([point(9, 48, 300)], "EPSG:4937")
    assert run("gridfactors", source, GRID_CRS="EPSG:25832", GEOID=raster(tif)).warned("already")


@pytest.mark.parametrize(
    ("traits", "words"), [({"place": None}, "not georeferenced"), ({"UnitType": "mGal"}, "mGal")]
)
def test_a_raster_that_is_no_geoid_is_refused(tif, traits, words):
    given = {"GRID_CRS": "EPSG:25832", "GEOID": raster(tif, **traits)}
    assert words in refusal("gridfactors", points([9], [48], ETRS), **given)


def test_no_output_lands_on_the_geoids_file(tmp_path, tif):
    path = str(tmp_path / "geoid.gpkg")
    gdal.Translate(path, raster(tif))
    given = {"GRID_CRS": "EPSG:25832", "GEOID": path, "OUTPUT": path}
    assert "would overwrite" in refusal("gridfactors", points([9], [48], ETRS), **given)


def test_a_distance_is_reduced_with_the_geoid_at_each_end(tif):
    lat, lon, height = np.array([48, 48.125]), np.array([9, 9.25]), np.array([300.0, 2100.0])
    ends = outside.cartesian(GRS80, lat, lon, np.add(height, [47, 48.5]))
    book = layer(station=["A"], target=["B"], slope=[float(np.linalg.norm(ends[1] - ends[0]))])
    found = run(
        "reduceobservations",
        STATIONS=layer([point(*place) for place in zip(lon, lat, height)], ETRS, name=["A", "B"]),
        OBSERVATIONS=book,
        DISTANCE_FIELD="slope",
        GRID_CRS="EPSG:25832",
        GEOID=raster(tif),
    )
    close(found["ell_dist"], ELLIPSOID.geod.inv(9, 48, 9.25, 48.125)[2], 1e-4)


def test_a_projected_layer_in_a_background_task(tif):
    geoid = QgsRasterLayer(raster(tif, [[47, 47]] * 2, (4e5, 1e5, 0, 54e5, 0, -1e5), "EPSG:25832"))
    context = QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(geoid)
    source = points([9.25], [48.125], ETRS, height=[300.0])
    gc.collect()  # What other tests left must not be freed in the task's thread.
    given = {"INPUT": source, "GRID_CRS": "EPSG:25832", "GEOID": geoid.id()}
    assert_geoid_height(runs.Table(runs.in_the_background("gridfactors", context, **given)), 47)
