import math

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from classical_geodesy.processing_provider.expressions.catalogue import functions
from support import outside
from support.outside import BESSEL, GRS80, MARS, WGS84, turn
from support.runs import DHDN, MARS_CRS, WGS, close, layer, point, points, polygon

P = "make_point(9, 50)"
CALLS = {
    "geodesic_distance": [P, "make_point(10, 51)", "'EPSG:4326'"],
    "geodesic_azimuth": [P, "make_point(10, 51)", "'EPSG:4326'"],
    "geodesic_project": [P, "1000", "30", "'EPSG:4326'"],
    "spherical_excess": [
        f"make_triangle({P}, make_point(9, 51), make_point(10, 50))",
        "'EPSG:4326'",
    ],
    "grid_convergence": ["make_point(6e5, 55e5)", "'EPSG:25832'"],
    "grid_scale": ["make_point(6e5, 55e5)", "'EPSG:25832'"],
    "parse_angle": ["'10 30'", "'degrees'"],
}
# In US survey feet, and without a code.
IN_FEET = "PROJ:+proj=tmerc +lon_0=21 +k=0.9993 +x_0=0 +ellps=bessel +units=us-ft"
FOOT = 1200 / 3937


def evaluated(text, source=None):
    """(value, error) for each feature"""
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(source))
    expression = QgsExpression(text)
    assert not expression.hasParserError(), expression.parserErrorString()
    expression.prepare(context)
    for feature in source.getFeatures() if source else [None]:
        if feature:
            context.setFeature(feature)
        yield expression.evaluate(context), expression.evalErrorString()


def column(text, source=None):
    values, errors = zip(*evaluated(text, source))
    assert not any(errors), errors
    return list(values)


def value(text):
    return column(text)[0]


def shape(wkt):
    return f"geom_from_wkt('{wkt}')"


def anywhere(seed, count=40):
    random = np.random.default_rng(seed)
    return random.uniform(-180, 180, count), random.uniform(-89, 89, count)


@pytest.mark.parametrize(("crs", "ellipsoid"), [(DHDN, BESSEL), (WGS, WGS84), (MARS_CRS, MARS)])
def test_both_main_problems_on_the_layers_ellipsoid(crs, ellipsoid):
    (lon, lat), (x, y) = anywhere(1), anywhere(2)
    azimuth, _, distance = outside.inverse(ellipsoid, lat, lon, y, x)
    source = points(lon, lat, crs, x=x, y=y, s=distance, a=azimuth)
    close(column("geodesic_distance($geometry, make_point(x, y))", source), distance, 1e-7)
    close(column("geodesic_azimuth($geometry, make_point(x, y))", source), azimuth % 360, 1e-10)
    ends = [end.asPoint() for end in column("geodesic_project($geometry, s, a)", source)]
    close([(end.x(), end.y()) for end in ends], np.c_[x, y], 1e-10)


def test_a_custom_grid_in_feet():
    lat, lon = np.array([48.0, -33, 70]), np.array([23.5, 22, 15])
    far = outside.direct(BESSEL, lat, lon, 200, 54321)
    x, y, convergence, scale = outside.transverse_mercator(BESSEL, 21, lat, lon, 0.9993)
    east, north, *_ = outside.transverse_mercator(BESSEL, 21, *far[:2], 0.9993) / FOOT
    source = points(x / FOOT, y / FOOT, IN_FEET, e=east, n=north)
    close(column("grid_convergence($geometry)", source), convergence, 1e-8)
    close(column("grid_scale($geometry)", source), scale, 1e-10)
    close(column("geodesic_distance($geometry, make_point(e, n))", source), 54321, 1e-6)
    close(column("geodesic_azimuth($geometry, make_point(e, n))", source), 200, 1e-9)
    close(column("x(geodesic_project($geometry, 54321, 200))", source), east, 1e-6)
    close(column("y(geodesic_project($geometry, -54321, '20°'))", source), north, 1e-6)


@pytest.mark.parametrize("crs", ["'EPSG:4314'", "' epsg:4314'", "'+proj=longlat +ellps=bessel'"])
def test_a_given_crs_overrides_the_layers(crs):
    found = column(f"geodesic_distance(b:=$geometry, a:={P}, crs:={crs})", points([20], [60], WGS))
    close(found, outside.inverse(BESSEL, 50, 9, 60, 20)[2], 1e-7)


@pytest.mark.parametrize("crs", ["EPSG:4807", "EPSG:27572", "EPSG:31281", "EPSG:2065"])
def test_grads_and_other_prime_meridians_agree_with_qgis(crs):
    greenwich = {"EPSG:31281": "EPSG:4312", "EPSG:2065": "EPSG:4156"}.get(crs, "EPSG:4275")
    start = f"transform(make_point(9, 48), '{greenwich}', '{crs}')"
    end = value(f"transform(geodesic_project({start}, 7e4, 80, '{crs}'), '{crs}', '{greenwich}')")
    ellipsoid = (6378249.2, 1 - 6356515 / 6378249.2) if greenwich == "EPSG:4275" else BESSEL
    lat, lon, _ = outside.direct(ellipsoid, 48, 9, 80, 7e4)[:, 0]
    close([end.asPoint().x(), end.asPoint().y()], [lon, lat], 1e-8)


def test_the_grid_of_a_layer_in_degrees():
    source = points([11], [50], "EPSG:4258")
    moved = "transform($geometry, @layer_crs, 'EPSG:25832')"
    expected = outside.transverse_mercator(GRS80, 9, 50, 11, 0.9996)[3]
    close(column(f"grid_scale({moved}, 'EPSG:25832')", source), expected, 1e-10)
    for call in ("$geometry, 'EPSG:25832'", "$geometry"):
        ((found, error),) = evaluated(f"grid_scale({call})", source)
        assert found is None and "transform(" in error


def test_a_projected_point_keeps_z_and_m_and_crosses_180_degrees():
    start = shape("MultiPointZM((179.9 -20 7 8))")
    end = value(f"geodesic_project({start}, '50000,5', '100 gon', 'EPSG:4326')").vertexAt(0)
    lat, lon, _ = outside.direct(WGS84, -20, 179.9, 90, 50000.5)[:, 0]
    close([end.x(), end.y(), end.z(), end.m()], [turn(lon), lat, 7, 8], 1e-12)


def test_lines_and_polygons_count_from_their_nearest_points():
    def between(name, a, b):
        return value(f"geodesic_{name}({shape(a)}, {shape(b)}, 'EPSG:4326')")

    equator, arc = "LineString(-5 0, 30 0)", outside.inverse(WGS84, 3, 7, 0, 7)[2]
    close(between("distance", point(7, 3), equator), arc, 1e-6)
    close(between("distance", equator, "MultiPoint(7 3, 8 9)"), arc, 1e-6)
    close(between("azimuth", point(7, 3), equator), 180, 1e-6)
    band = polygon([(-180, 3), (180, 3), (180, 20), (-180, 20)])
    close(between("distance", point(7, 0), band), arc, 1e-6)
    assert between("distance", point(7, 5), band) == 0
    assert between("azimuth", point(7, 5), band) is None
    assert between("azimuth", point(180, 5), point(-180, 5)) is None


def test_the_excess_is_the_sum_of_the_angles_less_180_degrees():
    lon, lat = np.array([10.47, 9.77, 10.62]), np.array([50.85, 51.48, 51.8])
    leaving, arriving, _ = outside.inverse(BESSEL, lat, lon, np.roll(lat, -1), np.roll(lon, -1))
    expected = (np.abs(turn(np.roll(arriving, 1) + 180 - leaving)).sum() - 180) * 3600
    source = layer([polygon(list(zip(lon, lat)))])
    for drawn in (
        "$geometry",
        "reverse(exterior_ring($geometry))",
        "force_rhr($geometry)",
    ):
        close(column(f"spherical_excess({drawn})", source), expected, 1e-6)


@pytest.mark.parametrize(
    ("arguments", "degrees"),
    [
        ("'0 15 W'", -0.25),
        ("'12,5'", 12.5),
        ("7", 7),
        ("50, 'GON'", 45),
        ("'-1.0030', 'packed'", -121 / 120),
    ],
)
def test_angles(arguments, degrees):
    close(value(f"parse_angle({arguments})"), degrees, 1e-14)


@pytest.mark.parametrize("name", CALLS)
def test_null_gives_null(name):
    given = CALLS[name]
    assert value(f"{name}({', '.join(given)})") is not None
    source = layer([None], WGS, "Point", nothing=[None])
    for place, argument in enumerate(given):
        blanks = ["NULL", '"nothing"'] + ["' '"] * (place < len(given) - 1)
        for blank in blanks + ["$geometry", shape("Point EMPTY")] * ("make" in argument):
            call = ", ".join([*given[:place], blank, *given[place + 1 :]])
            assert column(f"{name}({call}) IS NULL", source) == [True], call


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"geodesic_distance({P}, {P})", "no layer with a CRS"),
        (f"geodesic_distance({P}, {P}, 'EPSG:0')", "“EPSG:0” is not a CRS"),
        (f"geodesic_distance({P}, {P}, 4326)", "like 'EPSG:25832'"),
        (f"geodesic_distance({P}, {P}, 'EPSG:4978')", "no latitudes"),
        (f"geodesic_distance({P}, 'x', 'EPSG:4326')", "argument b must be a geometry, not “x”"),
        (
            f"geodesic_azimuth({P}, make_point(35, 139), 'EPSG:4326')",
            "y = 139 is not a valid position",
        ),
        ("grid_scale(make_point(5e5, 55e6), 'EPSG:25832')", "is not a valid position"),
        ("grid_scale(make_point(5e8, 55e5), 'EPSG:25832')", "is not a valid position"),
        (f"geodesic_project({P}, 'far', 0, 'EPSG:4326')", "“far” is not a finite number"),
        (f"geodesic_project({P}, 1, '45 W', 'EPSG:4326')", "cannot be read as an angle"),
        (f"geodesic_project({P}, 15e6, 0, '+proj=ortho +R=6e6')", "beyond the range"),
        (f"grid_scale(buffer({P}, 1), 'EPSG:25832')", "centroid()"),
        (f"spherical_excess(bounds(buffer({P}, 1)), 'EPSG:4326')", "more than three corners"),
        (f"spherical_excess({P}, 'EPSG:4326')", "fewer than three"),
        (f"spherical_excess({shape('Polygon((9 1, 9 2, 9 3, 9 1))')}, 'EPSG:4326')", "degenerate"),
        ("parse_angle('10 61')", "60 or more"),
        ("parse_angle(10, 'mil')", "“packed”"),
    ],
)
def test_an_error_names_the_function_and_the_cause(text, words):
    ((found, error),) = evaluated(text)
    assert found is None and words in error
    assert error.startswith(f"{text.partition('(')[0]}: ") and "Error(" not in error


def test_an_error_does_not_outlast_its_feature():
    source = points([0, 0], [95, 1], WGS)
    (_, error), (found, none) = evaluated("geodesic_distance($geometry, make_point(0, 1))", source)
    assert error and (found, none) == (0, "")


def test_the_help_and_its_examples():
    assert [function.name() for function in functions()] == list(CALLS)
    for function in functions():
        assert function.groups() == ["Classical Geodesy"] and function.examples
        for parameter in function.parameters():
            assert f'"argument">{parameter.name()}</td>' in function.helpText()
        for example in function.examples:
            found, said = value(example.expression), value(example.result)
            assert found == said or math.isclose(found, said, rel_tol=1e-15)


def test_only_what_the_arguments_use_is_fetched():
    expression = QgsExpression("parse_angle(bearing)")
    assert expression.referencedColumns() == {"bearing"} and not expression.needsGeometry()
    assert QgsExpression("grid_scale($geometry)").needsGeometry()
