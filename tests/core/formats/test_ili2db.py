"""A database of ili2db's equals its transfer. The files are ili2db's own; the variants are made from them by SQL."""

import sqlite3
from collections import Counter
from contextlib import closing

import pytest
from qgis.core import QgsRenderContext, QgsVectorLayer

from noise_cadastre import InputError, convert, validate
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.styles.apply import apply_style
from support.cadastres import logged
from support.datasets import rows

FILES = ["mini.baker", "mini.minimal", "village-v1_3.baker", "village-zurich.baker"]
MODEL = "LBK_Haupt_uebrigeStrassen_LV95_V1_1"


@pytest.fixture
def cases(shared):
    return shared / "cases" / "ili2db"


def objects(path):
    with Dataset.open(path) as dataset:
        tables = list(dataset.model.by_name)
    return {table: sorted(rows(path, table), key=lambda row: row["tid"]) for table in tables}


def imported(source, folder, name="read", **options):
    convert(source, folder / f"{name}.gpkg", **options)
    return objects(folder / f"{name}.gpkg")


def variant(source, folder, script):
    (path := folder / "variant.gpkg").write_bytes(source.read_bytes())
    with closing(sqlite3.connect(path)) as connection:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            connection.create_function(name, 1, lambda _: 0)
        connection.executescript(script)
    return path


def errors(source):
    return sorted((finding.rule, finding.id) for finding in validate(source) if finding.severity == "error")


@pytest.mark.parametrize("name", FILES)
def test_a_geopackage_equals_its_transfer(cases, tmp_path, name):
    transfer = cases / f"{name.partition('.')[0]}.xtf"
    expected = imported(transfer, tmp_path, "transfer")
    assert sum(map(len, expected.values())) >= 7
    assert imported(cases / f"{name}.gpkg", tmp_path) == expected
    assert errors(cases / f"{name}.gpkg") == errors(transfer)


@pytest.fixture
def restored(cases, database):
    database((cases / "mini.ili2pg.sql").read_text(encoding="utf-8"))
    return database


def test_a_schema_equals_its_transfer(cases, restored, tmp_path):
    assert imported(restored.connection(), tmp_path, schema="laerm") == imported(
        cases / "mini.xtf", tmp_path, "transfer"
    )


# Without catalogueRefTrafo, a reference is a row of the structure's table that names its object.
AS_STRUCTURE = """
ALTER TABLE exposure_limit_value_catref ADD COLUMN parent_day INTEGER;
INSERT INTO exposure_limit_value_catref (T_Id, T_Seq, areference, parent_day)
    SELECT T_Id + 1000, 0, exposure_limit_value_d, T_Id FROM pointofdetermination;
UPDATE T_ILI2DB_ATTRNAME SET SqlName = 'parent_day', ColOwner = 'exposure_limit_value_catref',
    Target = 'pointofdetermination' WHERE SqlName = 'exposure_limit_value_d';
ALTER TABLE pointofdetermination RENAME COLUMN exposure_limit_value_d TO unused;
"""
# With noSmartMapping, a subclass has a table for its own attributes.
SUBCLASS_TABLE = """
CREATE TABLE inputdata_estl86 (T_Id INTEGER PRIMARY KEY, vt_str, vn_str, streetemission1);
INSERT INTO inputdata_estl86 SELECT T_Id, vt_str, vn_str, streetemission1 FROM inputdata_estreet WHERE vt_str NOT NULL;
UPDATE inputdata_estreet SET vt_str = NULL, vn_str = NULL, streetemission1 = NULL;
UPDATE T_ILI2DB_ATTRNAME SET ColOwner = 'inputdata_estl86' WHERE SqlName IN ('vt_str', 'vn_str', 'streetemission1');
UPDATE T_ILI2DB_TRAFO SET setting = 'newClass' WHERE iliname LIKE '%.inputdata_EStl86' AND setting = 'superClass';
"""
MEANINGLESS_NAMES = """
ALTER TABLE pointofdetermination RENAME COLUMN lr_day TO swap;
ALTER TABLE pointofdetermination RENAME COLUMN lr_night TO lr_day;
UPDATE T_ILI2DB_ATTRNAME SET SqlName = 'swap' WHERE SqlName = 'lr_day';
UPDATE T_ILI2DB_ATTRNAME SET SqlName = 'lr_day' WHERE SqlName = 'lr_night';
"""


@pytest.mark.parametrize(
    "script", [AS_STRUCTURE, SUBCLASS_TABLE, MEANINGLESS_NAMES], ids=["structure", "subclass", "names"]
)
def test_another_layout_of_the_same_data(cases, tmp_path, script):
    source = variant(cases / "mini.minimal.gpkg", tmp_path, script)
    assert imported(source, tmp_path) == imported(cases / "mini.xtf", tmp_path, "transfer")


def test_without_transfer_ids_the_links_and_codes_hold(cases, tmp_path):
    with closing(sqlite3.connect(f"file:{cases / 'mini.minimal.gpkg'}?mode=ro", uri=True)) as connection:
        tables = connection.execute("SELECT name FROM sqlite_master WHERE sql LIKE '%T_Ili_Tid%' AND type = 'table'")
        script = "".join(f"ALTER TABLE {name} RENAME COLUMN T_Ili_Tid TO gone;" for (name,) in tables)
    source = variant(cases / "mini.minimal.gpkg", tmp_path, script)
    found, expected = imported(source, tmp_path), imported(cases / "mini.xtf", tmp_path, "transfer")
    assert errors(source) == []
    assert found["inputdata_EStl86"][0]["streetemission"] == found["streetemission"][0]["tid"]
    assert [{**row, "tid": ""} for row in found["streetemission"]] == [
        {**row, "tid": ""} for row in expected["streetemission"]
    ]


EXTENSION = f"""
INSERT INTO T_ILI2DB_INHERITANCE VALUES ('Canton.Noise.Receiver', '{MODEL}.Immission_Strasse.pointofdetermination'),
    ('Canton.Noise.Complaint', NULL);
INSERT INTO T_ILI2DB_CLASSNAME VALUES ('Canton.Noise.Receiver', 'receiver'), ('Canton.Noise.Complaint', 'complaint');
INSERT INTO T_ILI2DB_TRAFO VALUES ('Canton.Noise.Receiver', 'ch.ehi.ili2db.inheritance', 'superClass'),
    ('Canton.Noise.Complaint', 'ch.ehi.ili2db.inheritance', 'newClass');
ALTER TABLE pointofdetermination ADD COLUMN T_Type TEXT DEFAULT 'pointofdetermination';
ALTER TABLE pointofdetermination ADD COLUMN windows INTEGER;
UPDATE pointofdetermination SET T_Type = 'receiver', windows = 3 WHERE T_Id = (SELECT min(T_Id) FROM pointofdetermination);
CREATE TABLE complaint (T_Id INTEGER PRIMARY KEY, T_Ili_Tid TEXT, atext TEXT);
INSERT INTO complaint VALUES (900, 'c1', 'synthetic');
INSERT INTO T_ILI2DB_ATTRNAME VALUES ('Canton.Noise.Receiver.Windows', 'windows', 'pointofdetermination', NULL),
    ('Canton.Noise.Complaint.Text', 'atext', 'complaint', NULL);
"""


def test_a_cantons_extension_is_kept(cases, tmp_path):
    log = logged(convert, variant(cases / "mini.minimal.gpkg", tmp_path, EXTENSION), tmp_path / "read.gpkg")
    assert [row.get("Windows") for row in objects(tmp_path / "read.gpkg")["pointofdetermination"]] == ["3", None]
    assert rows(tmp_path / "read.gpkg", "Complaint") == [{"tid": "c1", "Text": "synthetic"}]
    assert "extra columns: Windows" in log


def test_a_key_that_leads_nowhere_is_reported(cases, tmp_path):
    script = "UPDATE pointofdetermination SET operation_status = 999, dispersion_calculation = 998"
    assert {rule for rule, _ in errors(variant(cases / "mini.minimal.gpkg", tmp_path, script))} >= {"code", "link"}


@pytest.mark.parametrize(
    ("script", "said"),
    [
        (
            "INSERT INTO T_ILI2DB_SETTINGS VALUES ('ch.ehi.ili2db.createEnumColAsItfCode', 'yes')",
            "--createEnumColAsItfCode",
        ),
        (
            "INSERT INTO T_ILI2DB_SETTINGS VALUES ('ch.ehi.ili2db.structMapping', 'genericRef')",
            "--structWithGenericRef",
        ),
        ("UPDATE T_ILI2DB_INHERITANCE SET thisClass = 'Other' || thisClass, baseClass = NULL", "holds another model"),
    ],
)
def test_what_is_not_read_is_refused_by_name(cases, tmp_path, script, said):
    with pytest.raises(InputError, match=said):
        validate(variant(cases / "mini.minimal.gpkg", tmp_path, script))


def drawn(layer, scale=2000):
    """The colours of the symbols, counted."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.setRendererScale(scale)
    renderer.startRender(context, layer.fields())
    colours = Counter()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.update(symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context))
    renderer.stopRender(context)
    return colours


def styled(source, provider="ogr"):
    layer = QgsVectorLayer(source, "any name", provider)
    apply_style(layer)
    return drawn(layer)


@pytest.mark.parametrize("name", [*FILES, "structure"])
def test_a_layer_is_styled_where_it_is_like_its_import(cases, project, tmp_path, name):
    source = (
        variant(cases / "mini.minimal.gpkg", tmp_path, AS_STRUCTURE) if name == "structure" else cases / f"{name}.gpkg"
    )
    tables = (
        ("Ermittlung_Punkt", "Emissionsabschnitt_Linie")
        if "zurich" in name
        else ("pointofdetermination", "streetemission")
    )
    convert(source, tmp_path / "read.gpkg")
    for table in tables:
        expected = styled(f"{tmp_path / 'read.gpkg'}|layername={table}")
        assert expected
        assert styled(f"{source}|layername={table.lower()}") == expected


def test_a_postgis_layer_is_styled_where_it_is(cases, restored, project, tmp_path):
    convert(cases / "mini.xtf", tmp_path / "read.gpkg")
    (table,) = restored(
        "SELECT sqlname FROM laerm.t_ili2db_classname WHERE iliname LIKE '%LV95%Strasse.pointofdetermination'"
    )
    found = styled(f'{restored.address()} key=t_id table="laerm"."{table}" (geometry_pod)', "postgres")
    assert found == styled(f"{tmp_path / 'read.gpkg'}|layername=pointofdetermination")
    assert sum(found.values()) == 2
