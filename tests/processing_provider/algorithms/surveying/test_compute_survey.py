"""From made-up instrument files to coordinates, through the algorithm and the bundled model."""

import numpy as np
import pytest
from osgeo import gdal, osr
from pytest import approx
from qgis.core import QgsApplication

from classical_geodesy.plugin.bundled_models import bundled_models
from classical_geodesy.processing_provider.run.compat import ADVANCED
from support.instrument_files import SURVEYS, US_FOOT, Field, gsi, job_xml, sdr, sdr_header, xml
from support.runs import Log, Table, close, layer, point, refusal, run

MARKS = {
    "A": (2000, 1000, 50),
    "B": (2061, 1013, 52),
    "C": (2075, 1088, 47),
    "P": (2012, 968, 49),
    "T": (2900, 400, 90),
}


@pytest.fixture
def saved(tmp_path):
    def save(job):
        lines = job.lines if isinstance(job, Field) else job
        (tmp_path / "job.raw").write_text("".join(f"{line}\r\n" for line in lines), "utf-8")
        return str(tmp_path / "job.raw")

    return save


def places(table):
    columns = (table[column] for column in ("easting", "northing", "height"))
    return dict(zip(table["name"], zip(*columns)))


def assert_at(found, marks, tolerance=5e-4):
    """The default allows for the Earth's curvature, which made-up files leave out."""
    close([places(found)[name] for name in marks], list(marks.values()), tolerance)


def transformed(source, target, *points):
    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, code in zip(systems, (source, target)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(list(points)))


def test_five_inputs_are_shown():
    algorithm = QgsApplication.processingRegistry().algorithmById("geodesy:computesurvey")
    shown = [
        each.name()
        for each in algorithm.parameterDefinitions()
        if not (each.isDestination() or each.flags() & ADVANCED)
    ]
    assert shown == ["INPUT", "STATIONS", "STATIONS_CRS", "GEOID", "EXCLUDE"]


# The circle reads 0° on B, whose azimuth is 120°. P is 90° to the right of it.
BACKSIGHTS = {
    "RW5": [
        "MO,AD0,UN1,AU0",
        "OC,OPA,N 500,E 300,EL20",
        "LS,HI1.5,HR1.5",
        "BK,OPA,BPB,BS120.0000,BC0.0000",
        "SS,OPA,FPP,AR90.0000,ZE90.0000,SD20.000",
    ],
    "SDR33": [
        sdr_header(),
        sdr("02TP", "A", 500, 300, 20, 1.5),
        sdr("07TP", "A", "B", 120, 0),
        sdr("03NM", 1.5),
        sdr("09F1", "A", "P", 20, 90, 90),
    ],
    "SDR33, reduced": [
        sdr_header(),
        sdr("02TP", "A", 500, 300, 20, 1.5),
        sdr("11TP", "A", "P", 210, 20, 0),
    ],
    "Nikon": [
        "CO,Nikon RAW data format V2.00",
        "CO,HA Raw data: HA zero to BS",
        "MP,A,,500.000,300.000,20.000,",
        "ST,A,,B,,1.500,120.0000,0.0000",
        "SS,P,1.500,20.000,90.0000,90.0000,10:01:00,",
    ],
}


@pytest.mark.parametrize("format", BACKSIGHTS)
def test_the_azimuth_of_the_backsight_orients_in_the_algorithm_and_the_model(saved, format):
    import processing

    path, marks = saved(BACKSIGHTS[format]), {"A": (300, 500, 20), "P": (290, 500 - 300**0.5, 20)}
    assert_at(run("computesurvey", path), marks)
    (model,) = [model for model in bundled_models() if model.name().startswith("Instrument")]
    found = processing.run(model, {"INPUT": path, "adjust:stations": "memory:"}, feedback=Log())
    assert_at(Table(found["adjust:stations"]), marks)


@pytest.mark.parametrize("format", SURVEYS)
def test_each_format_gives_the_polar_point(saved, format):
    found = run("computesurvey", saved(SURVEYS[format]))
    level, turn = 65.432 * np.sin(np.radians(94.5)), np.radians(112.5)
    height = 50.25 + 65.432 * np.cos(np.radians(94.5))
    assert_at(found, {"C": (2000 + level * np.sin(turn), 1000 + level * np.cos(turn), height)})


def test_every_point_of_the_job_is_in_the_output(saved):
    job = Field(**MARKS).keyed("C").set_up("A", 135).backsight("T").shoot("P", "B")
    job.set_up("B", 9, at=(2061.003, 1013.004, 52.002)).shoot("A")
    found = run("computesurvey", saved(job), SURFACE=1)
    assert dict(zip(found["name"], found["role"])) == {
        "A": "fixed",
        "B": "new",
        "P": "new",
        "C": "stored",
        "T": "new",
    }
    assert_at(found, {name: MARKS[name] for name in "ABCP"}, 1e-4)
    b, c, t = map(found["name"].index, "BCT")
    assert (found["file_diff"][b], found["file_dh"][b]) == approx((5, -2), abs=0.1)
    assert found.out.vertices(c)[0, :2] == approx(MARKS["C"][:2]) and found["adjusted"][c] is None
    assert np.isnan(places(found)["T"]).all() and found.out.geometries[t].isEmpty()
    assert found.said("by 5.0 mm at most, at “B”") and not found.warned("disagree")


def test_a_file_of_coordinates_alone_passes_through(saved, tmp_path):
    report, listed = tmp_path / "report.html", tmp_path / "list.csv"
    outputs = {"REPORT": str(report), "LIST": str(listed), "TITLE": "Mill Lane"}
    found = run("computesurvey", saved(Field(**MARKS).keyed("A", "B")), **outputs)
    assert found["role"] == ["stored"] * 2 and found.results["DOF"] is None
    assert "B,2061.000,1013.000,52.000" in listed.read_text("utf-8")
    assert "<h1>Mill Lane" in report.read_text("utf-8")
    assert "neither readings nor" in refusal("computesurvey", saved(["MO,AD0,UN1", "JB,NMx"]))


def test_the_jobs_scale_factor_gives_way_to_that_of_a_crs(saved, tmp_path):
    marks = {"A": (500_000, 5_300_000, 0), "P": (500_400, 5_300_000, 0)}
    path, report = saved(Field(0.999, **marks).set_up("A").shoot("P")), tmp_path / "report.html"
    found = run("computesurvey", path, REPORT=str(report), RESIDUALS="memory:")
    assert places(found)["P"][0] == approx(500_400, abs=5e-4) and found.said(
        "0.9990000, is applied"
    )
    close(found.table("RESIDUALS").vertices()[:, 0], [500_000, 500_400], 5e-4)
    assert "<td>399.9999</td><td>400.4003</td>" in report.read_text("utf-8")
    found = run("computesurvey", path, STATIONS_CRS="EPSG:25832")
    assert places(found)["P"][0] == approx(500_000 + 400 / 0.999 * 0.9996, abs=5e-4)
    assert (
        found.said("instead of the job's scale factor") and found.out.crs.authid() == "EPSG:25832"
    )


@pytest.mark.parametrize("surface", [0, 1])
def test_a_grid_that_counts_west_and_south(saved, surface):
    marks = {"A": (10, 2_900_000, 0), "P": (40, 2_900_040, 0), "C": (70, 2_900_000, 0)}
    job = Field(**marks).keyed("C").set_up("A", 33).backsight("P").shoot("P")
    assert_at(run("computesurvey", saved(job), STATIONS_CRS="EPSG:2053", SURFACE=surface), marks)


def test_a_crs_in_feet(saved):
    east, north = 984_250, 1_000_000  # on the meridian of Georgia East, whose scale is 0.9999
    job = ["MO,AD0,UN2,AU0", f"SP,PNK,N 1,E {east},EL0", f"OC,OPA,N {north},E 656166.667,EL10"]
    job += ["LS,HI5,HR5", "SS,OPA,FPP,AR0.0000,ZE90.0000,SD100"]
    found = run("computesurvey", saved(job), STATIONS_CRS="EPSG:2239")
    marks = {"P": (656_166.667, north + 99.99, 10 * US_FOOT), "K": (east, 1, 0)}
    assert_at(found, marks)
    close(found.out.xy.T, [place[:2] for place in places(found).values()], 1e-6)


def test_stations_in_degrees(saved):
    marks = {name: (498_000 + e, 5_300_000 + n, 0) for name, (e, n, _) in MARKS.items()}
    degrees = dict(zip(marks, transformed(25832, 4258, *marks.values())[:, :2]))
    control = layer([point(*degrees[name], 0) for name in "AB"], "EPSG:4258", name=["A", "B"])
    path = saved(Field(0.9996, **marks).keyed("T").set_up("A", 7).shoot("B", "P"))
    found = run("computesurvey", path, STATIONS=control)
    at = found["name"].index
    close(found.out.vertices(at("P"))[0, :2], degrees["P"], 1e-8)
    assert found.out.geometries[at("T")].isEmpty() and not found.warned("disagree")
    job = Field(0.9996, **marks).set_up("A", 7).backsight("T").shoot("P")
    control = layer([point(*degrees["A"], 0)], "EPSG:4258", name=["A"])
    found = run("computesurvey", saved(job), STATIONS=control)  # on the grid's meridian
    close(found.out.vertices(found["name"].index("P"))[0, :2], degrees["P"], 1e-8)
    assert "must be projected" in refusal("computesurvey", path, STATIONS_CRS="EPSG:4258")


def test_empty_stations_and_rejections_of_both_inputs(saved):
    path = saved(Field(**MARKS).set_up("A").shoot("B", "P").add("SS,OPA,FPX,ZE999"))
    found = run("computesurvey", path, STATIONS=layer([], "", "Point", name=[]))
    assert found.warned("is empty") and places(found)["A"] == MARKS["A"]
    columns = {"easting": [2000, 2061, 1], "northing": [1000, 1013, 1], "height": [50, 52, 1]}
    control = layer(name=["A", "B", "C"], role=["fixed", "fixed", "odd"], **columns)
    rejected = run("computesurvey", path, STATIONS=control).table("REJECTED")
    assert rejected["name"] == [None, "C"] and rejected["record"] == ["SS,OPA,FPX,ZE999", None]


def with_a_blunder():
    """Line 7 has a distance that is 4 cm too long."""
    job = Field(**MARKS).keyed("A", "B").set_up("A", 135).shoot("B", "C")
    start, slope = job.lines[6].split("SD")
    job.lines[6] = f"{start}SD{float(slope) + 0.04:.5f}"
    return job.set_up("B", 20).shoot("A", "C")


def test_the_log_and_exclude_cite_lines_of_the_file(saved):
    path, outputs = saved(with_a_blunder()), {"RESIDUALS": "memory:", "READINGS": "memory:"}
    found = run("computesurvey", path, **outputs)
    assert found.warned("(line 7)") and found.table("READINGS")["line"].tolist() == [6, 7, 9, 10]
    found = run("computesurvey", path, EXCLUDE="7 slope", SURFACE=1, **outputs)
    assert_at(found, {"C": MARKS["C"]}, 1e-4)
    residuals = found.table("RESIDUALS")
    row = residuals["status"].index("excluded")
    assert (residuals["line"][row], residuals["kind"][row]) == (7, "slope")
    assert "(EXCLUDE): There is no usable reading “5”" in refusal(
        "computesurvey", path, EXCLUDE="5"
    )


def test_without_the_excluded_backsight_the_file_orients(saved):
    job = Field(**MARKS).keyed("A", "B").set_up("A").shoot("C", named="B").shoot("P")
    assert_at(run("computesurvey", saved(job), EXCLUDE="6"), {"P": MARKS["P"]})


@pytest.mark.parametrize("in_face_two", [False, True])
def test_a_backsight_that_was_aimed_at_a_spire_gives_only_its_direction(saved, in_face_two):
    job = Field(**MARKS).keyed("A", "B").set_up("A", 135)
    direction = (job.azimuth("B") - 135 + 200 * in_face_two) % 400
    job.add(f"SS,OPA,FPB,AR{direction:.6f},ZE{304 if in_face_two else 96}").shoot("P")
    found = run("computesurvey", saved(job))
    assert_at(found, {"P": MARKS["P"]})
    assert found.warned("were left out (line 6)") and not found.results["OUTLIER_COUNT"]


def test_a_missing_height_counts_only_where_it_matters(saved):
    job = [
        gsi("110001+A 84..10+0 85..10+0 86..10+50000 88..10+1550"),
        gsi("110002+B 21.322+0 22.322+9500000"),
        gsi("110003+C 21.322+0 22.322+10000000 31..00+10000"),
    ]
    found = run("computesurvey", saved(job))
    assert found.warned("no target height for line 3.") and not found.warned("_FIELD")
    assert_at(found, {"C": (0, 10, 51.55)})


def test_a_level(saved):
    def line(start, end, *rises):
        yield "410001+?......1"
        if start == "M1":
            yield gsi(f"110002+{start} 83..58+3000000")
        for back, fore, rise in zip((start, "1"), ("1", end), rises):
            yield gsi(f"110003+{back} 32...8+2000000 331.08+{150_000 + rise}")
            yield gsi(f"110004+{fore} 32...8+3000000 332.08+150000")

    job = [*line("M1", "M2", 10_000, 20_000), *line("M2", "M3", -5000, 45_000)]
    found = run("computesurvey", saved(job), READINGS="memory:")
    heights = {"M1": 30, "1@1": 30.1, "M2": 30.3, "1@2": 30.25, "M3": 30.7}
    assert dict(zip(found["name"], found["height"])) == approx(heights)
    assert found.table("READINGS")["length"].tolist() == [50] * 4


def test_the_first_page_of_the_report_names_the_file_and_the_instrument(saved, tmp_path):
    job, report = with_a_blunder().add("--Equipment: Leica <TS16>, SN:4711"), tmp_path / "r.html"
    run("computesurvey", saved(job.keyed("T")), REPORT=str(report), SURVEYOR="E. Kohler")
    first, rest = report.read_text("utf-8").split("<h2>Coordinates</h2>")
    for words in (
        "job.raw (Carlson/TDS RW5)",
        "Leica &lt;TS16&gt; 4711",
        "E. Kohler",
        "Held fixed as",
    ):
        assert words in first
    assert "<td>T</td><td>copied from the file</td><td>2900.0000" in rest


# In UTM zone 32, with heights above a geoid that rises towards the rovers.
FIXES = {
    "0": (560_000, 5_400_000, 300, 48.0),
    "R1": (561_200, 5_400_900, 420, 48.1),
    "R2": (559_100, 5_401_500, 280, 48.05),
}


def earth_centred(name, pole):
    east, north, height, geoid = FIXES[name]
    ((longitude, latitude, _),) = transformed(25832, 4258, (east, north))
    place = transformed(4937, 4936, (longitude, latitude, height + geoid + pole))[0]
    return place, latitude, longitude, height + geoid


def rw5_vectors(shift=(0, 0, 0), turn=0):
    def packed(degrees):
        minutes, seconds = divmod(degrees * 3600, 60)
        return f"{minutes // 60 + minutes % 60 / 100 + seconds / 10_000:.11f}"

    lines, base = ["MO,AD0,UN1,SF1,AU0", "LS,HR2.1"], earth_centred("0", 1.6)[0]
    for name, (east, north, height, _) in FIXES.items():
        place, latitude, longitude, mark = earth_centred(name, 2.1)
        position = f"PN{name},LA{packed(latitude)},LN{packed(longitude)}"
        if name == "0":
            lines.append(f"BP,{position},EL{mark + 1.6},AG1.5,PA0.1,ATAPC")
        else:
            lines.append(f"GPS,{position},EL{mark + 2.1}")
            arm = complex(north - FIXES["0"][1], east - FIXES["0"][0]) * 1j * turn
            east, north, height = np.add((east + arm.imag, north + arm.real, height), shift)
        lines.append(f"--GS,PN{name},N {north:.4f},E {east:.4f},EL{height:.4f}")
        if name != "0":
            lines.append("G1,BP0,PN{},DX{:.5f},DY{:.5f},DZ{:.5f}".format(name, *place - base))
    return lines


def job_xml_vectors():
    def stored(name):
        _, latitude, longitude, mark = earth_centred(name, 0)
        return {
            "WGS84": {"Latitude": latitude, "Longitude": longitude, "Height": mark},
            "Grid": dict(zip(("East", "North", "Elevation"), FIXES[name])),
        }

    base, keyed = stored("0"), {"Name": "0", "SurveyMethod": "KeyedIn"}
    records = [
        xml("PointRecord", **keyed, WGS84=base["WGS84"], ComputedGrid=base["Grid"]),
        xml("AntennaRecord", "a", ReducedHeight=1.6),
        xml("AntennaRecord", "b", ReducedHeight=2.1),
        xml("ReferenceRecord", "r", PointName="0", AntennaID="a"),
    ]
    reduced = [xml("Point", **keyed, **base)]
    for name in ("R1", "R2"):
        vector = earth_centred(name, 2.1)[0] - earth_centred("0", 1.6)[0]
        ends = {"Name": name, "ReferenceRecordID": "r", "AntennaID": "b"}
        deltas = dict(zip(("DeltaX", "DeltaY", "DeltaZ"), vector))
        grid = stored(name)["Grid"]
        records.append(xml("PointRecord", **ends, ECEFDeltas=deltas, ComputedGrid=grid))
        reduced.append(xml("Point", Name=name, **stored(name)))
    end = f"</FieldBook><Reductions>{''.join(reduced)}</Reductions></JOBFile>"
    return [*job_xml(*records)[:-1], end]


@pytest.mark.parametrize("job", [rw5_vectors, job_xml_vectors])
def test_vectors_give_the_marks(saved, job):
    path, marks = saved(job()), {name: fix[:3] for name, fix in FIXES.items()}
    found = run("computesurvey", path, STATIONS_CRS="EPSG:25832", RESIDUALS="memory:")
    assert_at(found, marks, 1e-4)
    assert found["role"] == ["fixed", "new", "new"] and len(found.table("RESIDUALS")) == 6
    close(found["geoid"], [48, 48.1, 48.05], 1e-4)
    found = run("computesurvey", path)
    assert found["role"] == ["stored"] * 3 and found.warned("they need the job's CRS")


def test_a_base_from_before_the_localisation_moves_with_its_fixes(saved):
    shift = (1.2, -0.5, -70)
    found = run("computesurvey", saved(rw5_vectors(shift)), STATIONS_CRS="EPSG:25832")
    assert_at(found, {name: np.add(FIXES[name][:3], shift) for name in ("R1", "R2")}, 1e-3)
    assert found.warned("shifted by 1.300 m from the base “0”") and not found.warned(
        "a geoid can explain"
    )


def test_fixes_that_are_turned_about_their_base_disagree(saved):
    found = run("computesurvey", saved(rw5_vectors(turn=1e-3)), STATIONS_CRS="EPSG:25832")
    assert found.warned("Positions disagree with the file, by up to 1.749 m")
    assert not found.warned("localised")


def test_a_geoid_takes_the_place_of_the_files(saved, tmp_path):
    """It is level, where the file's rises by 10 and 5 cm."""
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "geoid.tif"), 4, 4, 1)
    raster.SetGeoTransform((8, 1, 0, 51, 0, -1))
    raster.GetRasterBand(1).Fill(48)
    del raster
    job = {"STATIONS_CRS": "EPSG:25832", "GEOID": str(tmp_path / "geoid.tif")}
    found = run("computesurvey", saved(rw5_vectors()), **job)
    close(found["file_dh"], [0, 100, 50], 0.1)


def test_the_fix_of_an_excluded_vector_passes_through(saved):
    found = run("computesurvey", saved(rw5_vectors()), STATIONS_CRS="EPSG:25832", EXCLUDE="7")
    assert dict(zip(found["name"], found["role"])) == {"0": "fixed", "R1": "stored", "R2": "new"}


def test_the_imported_vectors_run_from_mark_to_mark(saved):
    table = run("importfieldbook", saved(rw5_vectors()), VECTORS="memory:").table("VECTORS")
    marks = np.array([earth_centred(name, 0)[0] for name in FIXES])
    close(np.column_stack([table[f"d{axis}"] for axis in "xyz"]), marks[1:] - marks[0], 1e-4)


@pytest.mark.parametrize(
    ("east", "options", "warns"),
    [
        (1_000_000, {}, True),
        (1_000_000, {"LENGTH_UNIT": 2}, False),
        (1_000_000, {"LENGTH_UNIT": 3}, False),
        (10_000, {}, False),
    ],
)
def test_a_foot_that_nobody_chose_is_a_warning_where_it_matters(saved, east, options, warns):
    """A million feet are 304,800 m, or 304,800.610 m in US survey feet."""
    lines = [
        gsi(f"110001+A 84..11+{east}000 85..11+0 86..11+0 88..11+5000", 16),
        gsi("110002+P 21.322+0 22.322+10000000 31..01+50000 87..11+5000", 16),
    ]
    found = run("computesurvey", INPUT=saved(lines), **options)
    assert found.warned("which foot") == found.warned("wrong by 0.610 m") == warns


@pytest.mark.parametrize("origin", [(0, 0, 0), (400_000, 5_500_000, 0)])
def test_local_coordinates_in_a_map_grid_get_a_warning(saved, origin):
    job = Field(**{name: np.add(mark, origin) for name, mark in MARKS.items()})
    job.set_up("A").backsight("T").shoot("P")
    found = run("computesurvey", INPUT=saved(job), STATIONS_CRS="EPSG:25832")
    assert found.warned("far outside the area") == (not origin[0])


def test_a_sight_to_the_station_itself_hints_at_a_move(saved):
    job = Field(**MARKS).set_up("A").backsight("T").shoot("B").shoot("C", named="A").shoot("P")
    assert run("computesurvey", INPUT=saved(job)).warned("moved without a station record")
