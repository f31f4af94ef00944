import pytest
from pytest import approx

from classical_geodesy.core import GeodesyError
from classical_geodesy.core.instruments.formats import read_field_book
from support.instrument_files import column, job_xml, read, roles, said, shot, xml

STATION = xml("StationRecord", "s", StationName="S", AtmosphereID="a", InstrumentID="i")
TARGET = xml("TargetRecord", "t", PrismConstant=-0.034, TargetHeight=1.8)
GRID = {"North": 1, "East": 2, "Elevation": 3}


def ppm(pressure, celsius):
    return 274.41 - 79.39 * pressure / (273.15 + celsius)


@pytest.mark.parametrize(
    ("pending", "weather", "expected"),
    [
        ("true", {}, ppm(950, 30)),
        ("true", {"Pressure": 960, "Temperature": 10}, ppm(960, 10)),
        ("false", {"Pressure": 960, "Temperature": 10}, 0),
    ],
)
def test_prism_constant_and_atmosphere_are_applied_once(pending, weather, expected):
    air = {"Pressure": 950, "Temperature": 30, "PPM": ppm(950, 30)}
    lines = job_xml(
        xml("UnitsRecord", DistanceUnits="Feet", AngleUnits="Gons"),
        xml("InstrumentRecord", "i", RefractiveIndex=274.41, CarrierWavelength=79.39),
        xml("AtmosphereRecord", "a", **air, ApplyPPMToRawDistances=pending),
        *(STATION, TARGET, shot("A", 10, 90, 1000, **weather), shot("B", 20, 90, 0)),
    )
    assert column(read(*lines), "slope") == [approx(999.966 + expected / 1000, abs=1e-9), None]


def test_sets_follow_orientations_and_rounds():
    lines = job_xml(
        *(STATION, TARGET, shot("A", 10, 90, 5, BackBearingID="b")),
        xml("BackBearingRecord", "b", BackSight="B", Face1HorizontalCircle=7.5),
        shot("B", 0, 90, 5, BackBearingID="c"),
        xml("StartRoundRecord", Round=1),
        xml("TargetRecord", "t", PrismConstant=0, TargetHeight=2),
        shot("B", 0, 90, 5, BackBearingID="c"),
    )
    assert [(*r[1:5], r.ht) for r in read(*lines).readings] == [
        ("B", 1, 6, 7.5, None),
        ("A", 1, 5, 10, 1.8),
        ("B", 2, 7, 0, 1.8),
        ("B", 3, 10, 0, 2),
    ]


def test_what_is_left_out_or_rejected():
    lines = job_xml(
        *(STATION, TARGET, shot("A&amp;B", 10, 90, 5, StationID="")),
        shot("C", 10, 90, 5, Deleted="true"),
        shot("D", 10, 90, 5, Method="MeanTurnedAngle"),
        shot("E", 10, 90, 5, Method="DistanceOffset"),
        shot("F", 10, 90, 5, TargetID="lost"),
    )
    book = read(*lines)
    assert [r[:2] for r in book.readings] == [("?1", "A&B")] and said(book.warnings, "placeholder")
    assert [rejection.line for rejection in book.rejections] == [8, 9]


def test_roles():
    lines = job_xml(
        xml("PointRecord", Name="K", SurveyMethod="KeyedIn", Method="Coordinates", Grid=GRID),
        xml("PointRecord", Name="K", ComputedGrid={**GRID, "East": 2.01}),
        xml("PointRecord", Name="C", Classification="Control", Grid=GRID),
        xml("PointRecord", Name="M", SurveyMethod="KeyedIn", Classification="Averaged", Grid=GRID),
        xml("PointRecord", Name="R", SurveyMethod="KeyedIn", Method="Resection", Grid=GRID),
        xml("Reductions", Point={"Name": "G", "Grid": GRID}),
    )
    book = read(*lines)
    assert roles(book) == {"K": "fixed", "C": "fixed", "M": "new", "R": "new", "G": "new"}
    assert book.points[0].easting == 2


@pytest.mark.parametrize("entity", ['"text"', 'SYSTEM "secret.txt"'])
def test_entities_are_not_expanded(entity):
    declaration, *rest = job_xml(STATION, TARGET, shot("&e;", 1, 90, 5))
    with pytest.raises(GeodesyError, match="Entities are not expanded"):
        read(declaration, f"<!DOCTYPE JOBFile [<!ENTITY e {entity}>]>", *rest)


def test_the_declared_encoding_counts():
    _, *rest = job_xml(STATION, TARGET, shot("ő", 1, 90, 5))
    text = "".join(['\n<?xml version="1.0" encoding="ISO-8859-2"?>', *rest])
    assert read_field_book(text.encode("iso-8859-2")).readings[0][1:4] == ("ő", 1, 2)


def keyed(kind, east):
    grid = {**GRID, "East": east}
    return xml("PointRecord", Name="K", SurveyMethod="KeyedIn", Classification=kind, Grid=grid)


@pytest.mark.parametrize(
    ("classes", "counts"),
    [
        ("Normal Check", 0),
        ("Check BackSight", 1),
        ("Normal Normal", 0),
        ("Stakeout Construction", 1),
        ("Normal Adjusted", 1),
        ("Averaged Adjusted", 0),
        ("Averaged Control Normal", 1),
    ],
)
def test_the_first_record_of_the_highest_class_counts(classes, counts):
    book = read(*job_xml(*(keyed(kind, east) for east, kind in enumerate(classes.split()))))
    assert book.points[0].easting == counts and said(book.warnings, "second position")


def test_the_azimuth_of_a_backsight_in_two_faces():
    circles = {"Face1HorizontalCircle": 10, "Face2HorizontalCircle": 190.002}
    bearing = xml("BackBearingRecord", "b", BackSight="B", **circles, OrientationCorrection=30)
    book = read(*job_xml(STATION, TARGET, bearing, shot("A", 10, 90, 5, BackBearingID="b")))
    assert book.orientations[1].azimuth == approx(40.001, abs=1e-9)


@pytest.mark.parametrize(
    ("kind", "expected"),
    # PROJ's scale of UTM 100 km from the meridian at 50° north, and 638 m above the sea.
    [("ScaleOnly", 0.9996), ("TransverseMercator", 0.9997228 * 0.9999)],
)
def test_the_scale_of_the_job(kind, expected):
    projection = {"Type": kind, "Scale": 0.9996, "FalseEasting": 500_000}
    lines = job_xml(
        xml("ProjectionRecord", Projection=projection),
        xml("CorrectionsRecord", ApplySeaLevelCorrection="true"),
        xml("PointRecord", Name="S", Grid={"North": 5.54e6, "East": 600_000, "Elevation": 638}),
        xml("StationRecord", "s", StationName="S", ScaleFactor=1.00002),
        *(TARGET, shot("A", 10, 90, 5)),
    )
    assert read(*lines).scale == approx(expected * 1.00002, abs=3e-7)


def test_a_vector_is_reduced_to_the_marks_and_weighted_by_its_precision():
    """At 90° east on the equator, Y is up."""
    lines = job_xml(
        xml("PointRecord", Name="B", WGS84={"Latitude": 0, "Longitude": 90}, ComputedGrid=GRID),
        xml("AntennaRecord", "a", ReducedHeight=1.5),
        xml("AntennaRecord", "b", ReducedHeight=2.1),
        xml("ReferenceRecord", "r", PointName="B", AntennaID="a"),
        xml(
            "PointRecord",
            Name="R",
            ECEFDeltas={"DeltaX": 0.1, "DeltaY": 5, "DeltaZ": 0.2},
            ReferenceRecordID="r",
            AntennaID="b",
            Precision={"Horizontal": 0.02, "Vertical": 0.03},
        ),
    )
    (vector,) = read(*lines).vectors
    assert vector[:2] == ("B", "R") and vector[3:6] == approx((0.1, 4.4, 0.2), abs=1e-6)
    assert vector.covariance == approx((2e-4, 0, 0, 9e-4, 0, 2e-4), abs=1e-10)
