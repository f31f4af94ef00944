"""CRSs that no code names, and files that hold them."""

from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

US_FOOT = 1200 / 3937


def reference(text):
    made = osr.SpatialReference()
    assert not made.SetFromUserInput(text)
    return made


def crs_of(text):
    return QgsCoordinateReferenceSystem.fromWkt(wkt_of(text))


def wkt_of(text):
    return reference(text).ExportToWkt(["FORMAT=WKT2_2018"])


def stations_file(path, crs, *points):
    """Points with Z, named A, B and so on. Only a file keeps every compound CRS in QGIS 3.22."""
    driver = {".gpkg": "GPKG", ".shp": "ESRI Shapefile"}[path.suffix]
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    table = file.CreateLayer("stations", reference(crs), ogr.wkbPoint25D)
    table.CreateField(ogr.FieldDefn("name"))
    for name, (x, y, z) in zip("ABCDEF", points):
        feature = ogr.Feature(table.GetLayerDefn())
        feature["name"] = name
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({x!r} {y!r} {z!r})"))
        table.CreateFeature(feature)
    return str(path)
