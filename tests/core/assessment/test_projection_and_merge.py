"""Projecting traffic to a new state, and merging the datasets of several owners."""

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from noise_cadastre import validate
from noise_cadastre.core import models
from support.datasets import filled_dataset, filled_objects, rows, write_dataset
from support.zurich import CALCULATION, VERSION, line, point, section, zurich_dataset

SECTIONS = "Emissionsabschnitt_Linie"


def test_the_example_of_annex_2(run, tmp_path):
    start = zurich_dataset(
        tmp_path / "a.gpkg",
        sections=[section(1, DTV=2400, Strassentyp="SS_50", Nt=100.0, Nn=100.0, Vn=50, Ntc12e=10.0, Vt=50)],
    )
    log = run("projecttraffic", INPUT=start, YEAR=2035, GROWTH=1, OUTPUT=tmp_path / "b.gpkg")["log"]
    old, new = rows(tmp_path / "b.gpkg", SECTIONS)
    assert old == rows(start, SECTIONS)[0]
    # 1.01 to the power of 16 is 1.17258.
    assert [new[name] for name in ("DTV", "Nt", "Ntc12e", "P_Nt2", "Vt", "Lre_Tag", "OK")] == [
        2814,
        117.3,
        11.7,
        4.5,
        50,
        68.4,
        "Nein",
    ]
    version = rows(tmp_path / "b.gpkg", "Version_Emission")[1]
    assert (version["Zustand_Art"], version["Referenzjahr"], version["Emi_Version_Id"]) == (
        "Planungshorizont",
        2035,
        new["Version_Emission"],
    )
    assert "emission levels are now out of date" in log
    assert [finding.rule for finding in validate(tmp_path / "b.gpkg")] == ["stale-emission"]
    with pytest.raises(QgsProcessingException, match="already has this state"):
        run("projecttraffic", INPUT=tmp_path / "b.gpkg", YEAR=2035, VERSION="1", OUTPUT=tmp_path / "c.gpkg")


def test_federal_traffic_grows_from_the_year_of_each_count(run, tmp_path):
    objects = filled_objects(models.model("federal"), seed=1, count=1)
    objects["inputdata_EStl86"][0].update(aDTF=2400.0, refyear_trafficcol=2019, P_Nt2=8.0, Vt_str=50)
    objects["inputdata_EsonROAD18"][0].update(Ntc3=100.0, Refyear_trafficcol=2034, vtc3=50.0)
    objects["streetemission"][0]["lrE_remark"] = "gemessen"
    run(
        "projecttraffic",
        INPUT=write_dataset(tmp_path / "a.gpkg", "federal", objects),
        YEAR=2035,
        OUTPUT=tmp_path / "b.gpkg",
    )
    (stl86,), (sonroad18,), (road,) = (
        rows(tmp_path / "b.gpkg", name) for name in ("inputdata_EStl86", "inputdata_EsonROAD18", "streetemission")
    )
    assert [stl86[name] for name in ("aDTF", "refyear_trafficcol", "P_Nt2", "Vt_str")] == [2814.2, 2035, 8.0, 50]
    assert (sonroad18["Ntc3"], sonroad18["vtc3"]) == (101.0, 50)
    assert road["lrE_remark"] == "Pegel veraltet: Verkehr auf 2035 hochgerechnet. gemessen"


def test_merge_takes_own_sections_keeps_keys_unique_and_reports_duplicates(run, tmp_path):
    first = zurich_dataset(
        tmp_path / "commune.gpkg", sections=[section(1), section(2, Gemeinde_Nr=192), section(3)], points=[point(1)]
    )
    source = ogr.Open(str(first), 1)
    source.ExecuteSQL(f"ALTER TABLE {SECTIONS} ADD COLUMN GeoIV_Identifikator TEXT")
    source.ExecuteSQL(f"UPDATE {SECTIONS} SET GeoIV_Identifikator = 'KGeoIV_Id_144_A' WHERE fid = 3")
    del source
    canton = {"GeoIV_Identifikator": "KGeoIV_Id_144_A"}
    sections = [section(1, Linie=line((100, 50), (0, 50)), Lre_Tag=75.0), section(4, Gemeinde_Nr=192)]
    second = zurich_dataset(
        tmp_path / "canton.gpkg",
        [VERSION | canton],
        sections,
        [CALCULATION | canton],
        [point(1, Lr_Tag=70.0), point(2)],
    )

    log = run("merge", INPUT=[str(first), str(second)], OUTPUT=tmp_path / "all.gpkg")["log"]
    owners = {
        row["Emi_Version_Id"]: row["GeoIV_Identifikator"][-1] for row in rows(tmp_path / "all.gpkg", "Version_Emission")
    }
    merged = [
        (owners[row["Version_Emission"]], row["Emi_Abschnitt_Id"], row["Lre_Tag"])
        for row in rows(tmp_path / "all.gpkg", SECTIONS)
    ]
    assert merged == [("C", "1", 68.4), ("A", "1", 75.0), ("A", "4", 68.4)]
    assert [row["Ausbreitungsberechnung"] for row in rows(tmp_path / "all.gpkg", "Ermittlung_Punkt")] == [
        "1",
        "1_2",
        "1_2",
    ]
    assert [finding.rule for finding in validate(tmp_path / "all.gpkg")] == ["road-twice"]
    assert "commune.gpkg: sections of another owner were left out: 2, 3 (count: 2)" in log
    for table in (SECTIONS, "Ermittlung_Punkt"):
        assert f"{table}: duplicates of an object of another dataset; both are kept: 1 (count: 1)" in log


@pytest.mark.parametrize("model", models.NAMES)
def test_merging_a_dataset_with_its_copy_gives_no_error(run, tmp_path, model):
    parts = [str(filled_dataset(tmp_path / f"{name}.gpkg", model)) for name in "ab"]
    run("merge", INPUT=parts, OUTPUT=tmp_path / "all.gpkg", LOAD=False)
    assert [finding.message for finding in validate(tmp_path / "all.gpkg") if finding.severity == "error"] == []
    last = models.model(model).classes[-1].name
    # An analysis that both have counts its people once.
    assert len(rows(tmp_path / "all.gpkg", last)) == (3 if last == "affected_analysis" else 6)


def test_different_models_are_not_merged(run, tmp_path):
    parts = [str(filled_dataset(tmp_path / f"{model}.gpkg", model)) for model in models.SWISS]
    with pytest.raises(QgsProcessingException, match="differ in their model"):
        run("merge", INPUT=parts, OUTPUT=tmp_path / "all.gpkg")
