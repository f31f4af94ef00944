import json

import pytest
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from support.deliveries import (
    OWN_GRID,
    appended,
    cancelling,
    contents,
    deliver,
    one_rejected,
    opened,
    stations,
    table_in,
)
from support.postgis import PASSWORD
from support.runs import Log, layer, points, refusal, run


def send(algorithm, source, output, log=None, **more):
    return opened(deliver(algorithm, log, INPUT=source, OUTPUT=output, **more)["OUTPUT"])


def input_table(postgis, key="id"):
    postgis.sql(
        f'CREATE TABLE given ("{key}" int PRIMARY KEY, geom geometry(Point, 4314));'
        "INSERT INTO given SELECT n, ST_Point(n, 50, 4314) FROM generate_series(5, 8) n"
    )
    return postgis.table("given", key)


def test_a_table_is_replaced_only_by_a_whole_result(postgis):
    output = postgis.table("o")
    found = send("curvature", stations(3), output)
    assert found.crs.authid() == "EPSG:4314" and found.xy[:, 1].tolist() == [9.5, 50.5]
    assert found["radius"].tolist() == pytest.approx(run("curvature", stations(3))["radius"], 1e-15)
    assert "Every feature" in refusal("curvature", points([0], [99]), OUTPUT=output)
    assert "Cancelled" in refusal("curvature", stations(9), OUTPUT=output, log=cancelling())
    assert postgis.sql("SELECT count(*) FROM o") == ["3"] and postgis.tables() == ["o"]
    assert len(send("curvature", stations(7), output)) == 7 and postgis.tables() == ["o"]


def test_an_input_or_another_output_is_not_overwritten(postgis):
    given = input_table(postgis)
    postgis.sql("CREATE VIEW seen AS SELECT * FROM given")
    by_another_name = postgis.table("given", schema="").replace("' port", "/.' port")
    query = postgis.table("(SELECT * FROM given)", schema="")
    for source in (given, postgis.layer(given), postgis.table("seen"), query):
        for output in (given, by_another_name, given.replace("postgres://", "postgis:")):
            assert "would overwrite" in refusal("curvature", source, OUTPUT=output)
    both = dict.fromkeys(["OUTPUT", "REJECTED"], postgis.table("o"))
    assert "would overwrite" in refusal("curvature", given, **both)
    assert postgis.sql("SELECT count(*) FROM given") == ["4"] and postgis.tables() == ["given"]
    assert len(send("curvature", given, postgis.table("Given"))) == 4


@pytest.mark.parametrize("key", ["fid", "id", "OBJECTID"])
def test_all_rows_arrive_whatever_the_key_is_called(postgis, key):
    given, output = input_table(postgis, key), postgis.table("o", key)
    found = send("geodesiclines", given, output, SPACING=0)
    assert found[key].tolist() == [1, 2, 3, 4, 5, 6]
    assert found[f"{key}_2"].tolist() == [5, 5, 5, 6, 6, 7]
    assert found.layer.dataProvider().addFeature(QgsFeature(found.layer.fields()))
    assert send("curvature", given, output)[key].tolist() == [5, 6, 7, 8]
    import processing

    later = run("geodesiclines", given, SPACING=0).out.layer
    processing.run("native:dropmzvalues", {"INPUT": later, "OUTPUT": postgis.table("later", key)})
    assert postgis.sql("SELECT count(*) FROM later") == ["6"]


def test_without_a_key_or_a_geometry(postgis):
    output = f'postgres://{postgis.login()} table="o"'
    assert send("curvature", stations(2, id=[4, 4]), output)["id"].tolist() == [4, 4]
    job = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y", "SYSTEM": 24}
    source = layer(x=["1", "none"], y=["2", "3"])
    send("fromsoldner", source, output, **job, REJECTED=postgis.table("r"))
    assert postgis.sql("SELECT id, x FROM r") == ["1|none"]


def test_views_and_rights_stay(postgis):
    output = postgis.table("o")
    send("curvature", stations(3), output)
    postgis.sql("CREATE VIEW seen AS SELECT no FROM o; GRANT SELECT ON o TO clerk")
    send("curvature", stations(5), output)
    assert "view seen depends" in refusal("curvature", points([9], [50]), OUTPUT=output)
    assert postgis.sql("SELECT count(*) FROM seen") == ["5"]
    send("curvature", stations(2, more=[1, 2]), output)
    assert postgis.sql("SELECT count(*) FROM seen") == ["2"]
    assert postgis.sql("SET ROLE clerk; SELECT sum(more) FROM o") == ["3"]


@pytest.mark.parametrize(
    ("belonging", "trace"),
    [
        ("CREATE INDEX mine ON o (no)", "pg_indexes WHERE indexname = 'mine'"),
        ("CREATE VIEW mine AS SELECT no FROM o", "mine WHERE no = 1"),
        (
            "ALTER TABLE o ADD CONSTRAINT mine CHECK (no < 9)",
            "pg_constraint WHERE conname = 'mine'",
        ),
        (
            "ALTER TABLE o ALTER no SET NOT NULL, ALTER no SET DEFAULT 7",
            "pg_attribute WHERE attrelid = 'o'::regclass AND attname = 'no' AND attnotnull",
        ),
        ("ALTER TABLE o ALTER no SET DEFAULT 7", "pg_attrdef WHERE pg_get_expr(adbin, 0) = '7'"),
        ("ALTER TABLE o REPLICA IDENTITY FULL", "pg_class WHERE relreplident = 'f'"),
        ("CREATE POLICY mine ON o USING (no = 0)", "pg_policy"),
        ("ALTER TABLE o ENABLE ROW LEVEL SECURITY", "pg_class WHERE relrowsecurity"),
        ("ALTER TABLE o OWNER TO clerk", "pg_tables WHERE tableowner = 'clerk'"),
        ("COMMENT ON COLUMN o.no IS 'mine'", "pg_description WHERE description = 'mine'"),
        (
            "GRANT SELECT ON o TO clerk",
            "o WHERE no = 1 AND has_table_privilege('clerk', 'o', 'SELECT')",
        ),
        (
            "GRANT SELECT (no) ON o TO clerk",
            "o WHERE no = 1 AND has_any_column_privilege('clerk', 'o', 'SELECT')",
        ),
        (
            "CREATE TRIGGER mine BEFORE UPDATE ON o FOR EACH ROW "
            "EXECUTE FUNCTION suppress_redundant_updates_trigger()",
            "pg_trigger WHERE tgname = 'mine'",
        ),
    ],
    ids=lambda text: text[:20],
)
def test_what_hangs_on_a_table_outlasts_new_columns_and_a_new_crs(postgis, belonging, trace):
    send("curvature", stations(3, gone=[1, 2, 3], code=[1, 2, 3]), postgis.table("o"))
    postgis.sql(belonging)
    source = stations(2, code=["a", "b"])
    found = send("gaussconformal", source, postgis.table("o", "nr"), GRID_CRS="EPSG:31467")
    assert postgis.sql(f"SELECT count(*) FROM {trace}") == ["1"]
    expected = run("gaussconformal", source, GRID_CRS="EPSG:31467").out
    assert set(found.fields) == {"nr", *expected.fields} and found["code"] == ["a", "b"]
    assert found.crs.authid() == "EPSG:31467" and (found.xy == expected.xy).all()
    assert postgis.sql("INSERT INTO o DEFAULT VALUES RETURNING nr") == ["3"]


def test_a_new_table_has_the_result_s_columns_a_key_and_an_index(postgis):
    found = send("curvature", stations(2, more=[1, 2]), postgis.table("o"))
    assert found.fields[:4] == ["id", "no", "more", "radius_m"]
    send("curvature", stations(3), postgis.table("o"))
    assert postgis.sql("SELECT count(*) FROM pg_indexes WHERE tablename = 'o'") == ["2"]


def test_an_inherited_key_goes_on_counting(postgis):
    send("curvature", input_table(postgis), postgis.table("o"))
    assert postgis.sql("INSERT INTO o DEFAULT VALUES RETURNING id") == ["9"]


def test_a_user_who_may_only_refill_a_table(postgis):
    send("curvature", stations(3), postgis.table("o"))
    postgis.sql("GRANT ALL ON o, o_id_seq TO clerk")
    assert len(send("curvature", stations(5), postgis.table("o", user="clerk"))) == 5


def test_from_the_command_line(postgis, command_line):
    given, output = input_table(postgis), postgis.table("o")
    done = command_line.run("geodesy:geodesiclines", INPUT=given, OUTPUT=output, SPACING=0)
    assert done.returncode == 0 and postgis.sql("SELECT count(*) FROM o") == ["6"], done.stderr
    done = command_line.run("geodesy:curvature", INPUT=given, OUTPUT=given)
    assert done.returncode and "would overwrite" in done.stderr
    assert postgis.sql("SELECT count(*) FROM given") == ["4"]


def test_outputs_arrive_together_or_not_at_all(postgis, tmp_path):
    path, refused = tmp_path / "o.gpkg", postgis.table("r")
    send("curvature", one_rejected(), postgis.table("o"), REJECTED=refused)
    run("curvature", stations(3), OUTPUT=str(path))
    postgis.sql("ALTER TABLE r ADD CHECK (name <> 'b') NOT VALID; DELETE FROM o WHERE name = 'a'")
    before = contents(tmp_path)
    for output in (postgis.table("o"), str(path), table_in(path, "o")):
        assert "check" in refusal("curvature", one_rejected(), OUTPUT=output, REJECTED=refused)
    assert contents(tmp_path) == before and postgis.tables() == ["o", "r"]
    assert postgis.sql("SELECT o.name, r.name FROM o, r") == ["c|b"]


@pytest.mark.parametrize("crs", [OWN_GRID, OWN_GRID.replace("10.25", "11.5"), "ESRI:54032"])
def test_a_grid_of_one_s_own(postgis, crs):
    def normal(crs):
        return osr.SpatialReference(crs.toWkt()).ExportToProj4()

    for _ in range(2):
        found = send("curvature", points([70000], [900], crs), postgis.table("o"))
        assert normal(found.crs) == normal(QgsCoordinateReferenceSystem(crs))
    assert postgis.sql(
        "SELECT count(*) = count(DISTINCT srtext) FROM spatial_ref_sys WHERE srid >= 910000"
    ) == ["t"]
    assert postgis.sql("SELECT ST_Y(ST_Transform(geom, 4326)) < 0.01 FROM o") == ["t"]


def test_a_crs_that_may_not_be_entered(postgis):
    log, source = Log(), points([0], [0], OWN_GRID.replace("10.25", "3.5"))
    assert len(send("curvature", source, postgis.table("o", user="clerk"), log)) == 1
    assert "spatial_ref_sys" in log.warnings[0]


def test_appending(postgis):
    output = postgis.table("o")
    send("curvature", stations(3), output)
    postgis.sql("ALTER TABLE o ADD note text DEFAULT 'new', ADD CHECK (no < 12)")
    assert "check" in refusal("curvature", stations(3), OUTPUT=appended(output, no="no + 10"))
    found = send("curvature", stations(2), appended(output, no="no + 10", id="1"))
    assert found["no"].tolist() == [0, 1, 2, 10, 11] and found["note"] == ["new"] * 5
    assert found.xy[:, -1].tolist() == [10, 51]


def test_names_stay_text(postgis):
    name, field = 'Müller\'s "x"; DROP TABLE given; --', "a'\"b; %1"
    input_table(postgis)
    for count in (2, 3):
        found = send(
            "curvature", stations(count, **{field: [7] * count}), postgis.table(name, "K y")
        )
        assert len(found) == count and found.fields[:2] == ["K y", "no"]
    assert sorted(postgis.tables()) == [name, "given"]


def test_json_and_arrays_pass_through(postgis, tmp_path):
    given = input_table(postgis)
    postgis.sql(
        "ALTER TABLE given ADD j jsonb, ADD a int[] DEFAULT '{1,2}';"
        """UPDATE given SET j = (ARRAY['{"a": 1}', '[1, "x"]', '7', NULL])[id - 4]::jsonb"""
    )
    send("curvature", given, postgis.table("o"))
    assert postgis.sql(
        "SELECT count(*) FROM o JOIN given g USING (id, a) WHERE o.j::jsonb = g.j"
    ) == ["3"]
    for output in ("memory:", str(tmp_path / "o.gpkg"), str(tmp_path / "o.csv")):
        values = run("curvature", given, OUTPUT=output)["j"][:3]
        assert [json.loads(v) if isinstance(v, str) else v for v in values] == [
            {"a": 1},
            [1, "x"],
            7,
        ]


def test_bytes_pass_through(postgis, tmp_path):
    given, output = input_table(postgis), postgis.table("o")
    postgis.sql(
        r"ALTER TABLE given ADD photo bytea; UPDATE given SET photo = '\x00ff' WHERE id = 5"
    )
    file = run("curvature", given, OUTPUT=str(tmp_path / "o.gpkg")).results["OUTPUT"]
    for source, destination in (
        (given, output),
        (file, output),
        (given, appended(output, photo="photo")),
    ):
        send("curvature", source, destination)
        assert postgis.sql("SELECT DISTINCT encode(photo, 'hex') FROM o ORDER BY 1") == ["00ff", ""]


def test_no_message_has_the_password(postgis):
    given = input_table(postgis)
    messages = [
        refusal("curvature", given, OUTPUT=postgis.table("given", user="clerk")),
        refusal("curvature", stations(1), OUTPUT=postgis.table("given", user="clerk")),
        refusal("curvature", stations(1), OUTPUT=postgis.table("o", schema="missing")),
        refusal("curvature", postgis.table("missing")),
    ]
    assert "permission denied" in messages[1] and "missing" in messages[2]
    assert not [
        word
        for word in PASSWORD.split()
        if f"{word}'" in str(messages) or f"'{word}" in str(messages)
    ]
