"""Publishing to a real PostGIS, and reading it back."""

import traceback

import pytest
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from noise_cadastre import CadastreError, Cancelled, ExportRefused, InputError, Job, OutputError, convert, validate
from noise_cadastre.cli import main
from noise_cadastre.core import models
from support.cadastres import ANALYSIS, POINTS, cadastre, house, logged
from support.datasets import content, filled_dataset
from support.postgis import PASSWORD
from support.zurich import CALCULATION, VERSION, point, section, zurich_dataset

COUNT = f'SELECT count(*) FROM laerm."{POINTS}"'


@pytest.fixture
def small(tmp_path):
    return zurich_dataset(tmp_path / "small.gpkg", sections=[section(1)], points=[point(1), point(2)])


@pytest.fixture
def large(tmp_path):
    return zurich_dataset(tmp_path / "large.gpkg", sections=[section(1)], points=[point(n) for n in range(4500)])


@pytest.mark.parametrize("model", models.NAMES)
def test_a_published_cadastre_reads_back_equal(database, tmp_path, model):
    source = filled_dataset(tmp_path / "in.gpkg", model)
    for _ in range(2):
        assert main(["convert", str(source), database.connection(), "--schema", "Lärm 1", "--internal"]) == 0
    assert main(["convert", database.connection(), str(tmp_path / "back.gpkg"), "--schema", "Lärm 1"]) == 0
    assert content(tmp_path / "back.gpkg", model) == content(source, model)


def test_text_that_looks_like_sql_stays_text(database, tmp_path):
    text = "a'); -- b /* c \\' $1 %s \"d\" SELECT 1 FROM e"
    convert(
        zurich_dataset(tmp_path / "in.gpkg", points=[point(1, Adresse=text)]), database.connection(), schema="laerm"
    )
    assert database(f'SELECT "Adresse" FROM laerm."{POINTS}"') == [text]


def test_it_has_keys_indexes_and_default_styles_that_qgis_loads(database, small, project):
    convert(small, database.connection(), schema="laerm")
    table = f"""'laerm."{POINTS}"'::regclass"""
    assert database(f"SELECT contype FROM pg_constraint WHERE conrelid = {table} AND contype <> 'n' ORDER BY 1") == [
        "f",
        "p",
        "u",
    ]
    assert database(f"SELECT count(*) FROM pg_indexes WHERE tablename = '{POINTS}' AND indexdef LIKE '%gist%'") == ["1"]
    database("GRANT USAGE ON SCHEMA laerm TO colleague; GRANT SELECT ON ALL TABLES IN SCHEMA laerm TO colleague")
    layer = QgsVectorLayer(f'{database.address("colleague")} key=fid table="laerm"."{POINTS}" (Punkt)', "", "postgres")
    assert (layer.featureCount(), layer.customProperty("noise_cadastre/style")) == (2, "zurich_points")
    assert layer.renderer().type() == "RuleRenderer"


def test_publishing_again_keeps_rights_views_and_what_others_made(database, small, large, tmp_path):
    convert(small, database.connection(), schema="laerm")
    database(f"""GRANT SELECT ON laerm."{POINTS}" TO colleague; CREATE VIEW laerm.loud AS SELECT * FROM laerm."{POINTS}";
        CREATE TABLE laerm.notes AS SELECT 1 AS a; UPDATE layer_styles SET description = 'mine' WHERE stylename = 'zurich_points'""")
    convert(large, database.connection(), schema="laerm")
    assert database(f"""SELECT has_table_privilege('colleague', 'laerm."{POINTS}"', 'SELECT')""") == ["t"]
    assert database("SELECT count(*) FROM laerm.loud; SELECT a FROM laerm.notes") == ["4500", "1"]
    database("CREATE TABLE laerm.draft AS SELECT * FROM laerm.loud LIMIT 5; UPDATE laerm.draft SET tid = 'x' || tid")
    convert(database.connection(), tmp_path / "back.gpkg", schema="laerm")
    assert content(tmp_path / "back.gpkg", "zurich") == content(large, "zurich")
    assert database(f"SELECT description FROM layer_styles WHERE useasdefault AND f_table_name = '{POINTS}'") == [
        "mine"
    ]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (f"""COMMENT ON TABLE laerm."{POINTS}" IS NULL""", "did not make"),
        (f"""ALTER TABLE laerm."{POINTS}" ADD mine text""", "would be lost: mine"),
        (f"""CREATE TABLE laerm.notes (fid bigint REFERENCES laerm."{POINTS}" ON DELETE CASCADE)""", "foreign key"),
    ],
)
def test_what_is_not_ours_stops_it(database, small, large, change, said):
    convert(small, database.connection(), schema="laerm")
    database(change)
    with pytest.raises(OutputError, match=said):
        convert(large, database.connection(), schema="laerm")
    assert database(COUNT) == ["2"]


def test_errors_cancel_a_lost_connection_and_missing_rights_leave_the_earlier_one(database, small, large, tmp_path):
    class Midway(Job):
        def __init__(self, action):
            super().__init__()
            self.action, self.cancelled = action, False

        def on_progress(self, fraction):
            if fraction > 0.6 and self.action:
                self.cancelled, self.action = self.action(), None

        def is_cancelled(self):
            return self.cancelled is True

    def cut():
        assert database(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )

    convert(small, database.connection(), schema="laerm")
    wrong = zurich_dataset(tmp_path / "wrong.gpkg", points=[point(1, Lr_Tag=661)])
    for source, login, job, error, said in (
        (wrong, {}, None, ExportRefused, "has errors"),
        (large, {}, Midway(lambda: True), Cancelled, "Cancelled"),
        (large, {}, Midway(cut), OutputError, "earlier publication in laerm is unchanged.*connection"),
        (large, {"user": "colleague"}, None, OutputError, "permission denied"),
    ):
        with pytest.raises(error, match=said):
            convert(source, database.connection(**login), schema="laerm", job=job)
        assert database(COUNT) == ["2"]
    with pytest.raises(InputError, match="permission denied"):
        convert(database.connection(user="colleague"), tmp_path / "back.gpkg", schema="laerm")
    with pytest.raises(InputError, match="no schema other"):
        convert(database.connection(), tmp_path / "back.gpkg", schema="other")


def test_no_password_reaches_a_message(database, small, tmp_path):
    place = f"127.0.0.1:{database.server.port}/{database.name}"
    for connection in (
        database.connection(password="tr0ub4dor wrong"),
        database.connection().replace("'", ""),
        database.connection()[:-1],
        f"postgresql://postgres:tr0ub4dor%20h0rse%zz@{place}",
    ):
        for attempt in (
            lambda c=connection: convert(small, c, schema="laerm"),
            lambda c=connection: convert(c, tmp_path / "back.gpkg", schema="laerm"),
            lambda c=connection: convert(small, c),
            lambda c=connection: validate(c),
        ):
            with pytest.raises(CadastreError) as failure:
                attempt()
            told = "".join(traceback.format_exception(failure.type, failure.value, None))
            assert [word for word in PASSWORD.split() if word in told] == []


def test_internal_states_are_published_only_on_request(database, tmp_path):
    ruled = {"Zustand_Art": "Verfuegt", "Referenzjahr": 2010}
    path = cadastre(
        tmp_path,
        [*house(1, 10, (57.0, 48.0)), *house(2, 50, (72.0, 66.0), Ausbreitungsberechnung="2")],
        versions=[VERSION, {**VERSION, **ruled, "tid": "v2", "Emi_Version_Id": "2"}],
        calculations=[CALCULATION, {**CALCULATION, **ruled, "tid": "c2", "LBK_Id": "2"}],
    )
    query = f"""SELECT DISTINCT "EGID" FROM laerm."{POINTS}" ORDER BY 1; SELECT "Referenzjahr" FROM laerm."{ANALYSIS}" ORDER BY 1;
        SELECT count(*) FROM laerm."Version_Emission" """
    assert "State used: Istzustand" in logged(convert, path, database.connection(), schema="laerm")
    with pytest.raises(InputError, match="published only on request"):
        convert(path, database.connection(), schema="laerm", parameters={"STATE": "Verfuegt"})
    assert database(query) == ["1", "2019", "1"]
    convert(path, database.connection(), schema="laerm", internal=True)
    assert database(query) == ["1", "2", "2010", "2019", "2"]


def test_the_algorithms_take_a_saved_connection(run, database, small, tmp_path):
    postgres = QgsProviderRegistry.instance().providerMetadata("postgres")
    postgres.saveConnection(
        postgres.createConnection(database.address(), {"saveUsername": True, "savePassword": True}), "office"
    )
    try:
        published = run("publishpostgis", INPUT=small, CONNECTION="office", SCHEMA="laerm")
        read = run("importpostgis", CONNECTION="office", SCHEMA="laerm", OUTPUT=tmp_path / "back.gpkg", LOAD=False)
    finally:
        postgres.deleteConnection("office")
    assert content(tmp_path / "back.gpkg", "zurich") == content(small, "zurich")
    assert "tr0ub4dor" not in f"{published}{read}"
    assert b"tr0ub4dor" not in (tmp_path / "back.gpkg").read_bytes()
