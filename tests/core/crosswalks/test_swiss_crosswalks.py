"""Zürich to federal and back."""

import pytest

from noise_cadastre import InputError, Job, convert
from noise_cadastre.core import models
from noise_cadastre.core.crosswalks import ROUTES, parameters, steps, swiss_codes
from noise_cadastre.core.crosswalks.declaration import Codes, sources_of
from noise_cadastre.core.models.types import Codelist
from support.datasets import filled_objects, rows, write_dataset
from support.reference import ilivalidator
from support.zurich import CALCULATION, VERSION, at, box, line, point, section, write_layer, zurich_dataset

ALL_INPUT = {
    "SIGNALLED_SPEED": "ja",
    "TRAFFIC_YEAR": 2018,
    "SURFACE_CORRECTION": 0,
    "ROLLING_CORRECTION": -1,
    "TRAM_K2": -5,
}
ALL_INPUT |= {"TRAM_MODEL": "SEMIBEL", "AIR_TEMPERATURE": 10, "CONVERTER_VERSION": "keiner"}
NO_HOURLY = dict.fromkeys(("Nt", "Nn", "P_Nt2", "P_Nn2"))
SWISS10 = {ours: 10.0 for theirs, ours in swiss_codes.COUNTS.items() if theirs[3:].isdigit() and int(theirs[3:]) <= 10}


@pytest.fixture
def federal(tmp_path):
    """Converts a Zürich dataset made of the given objects. Returns a reader of the result's tables, and the log."""

    def run(given=ALL_INPUT, model="StL86Plus", **objects):
        objects.setdefault("versions", [{**VERSION, "Emissionsmodell": model}])
        zones = write_layer(tmp_path / "zones.gpkg", [(box(0, 0, 100, 100), {"es": "II"})])
        given = {"PROPAGATION_MODEL": "ISO 9613-2", "ZONES": str(zones), "ZONE_FIELD": "es", **given}
        job = Job()
        assert (
            convert(
                zurich_dataset(tmp_path / "zh.gpkg", **objects),
                tmp_path / "ch.gpkg",
                "federal",
                parameters=given,
                job=job,
            ).errors
            == 0
        )
        return lambda table: rows(tmp_path / "ch.gpkg", table), "\n".join(job.messages)

    return run


def picked(row, *names):
    return [row.get(name) for name in names]


@pytest.mark.parametrize("route", ROUTES)
def test_tables_name_real_attributes_and_codes(route):
    for crosswalk in steps(route[0], route[-1]):
        source, target = models.model(crosswalk.source), models.model(crosswalk.target)
        assert set(crosswalk.all_parameters()) <= set(parameters.ALL)
        for walk in crosswalk.classes:
            own = source.by_name[walk.source]
            for column, origin in walk.columns.items():
                kind = target.by_name[walk.target].by_name[column].type
                for name in sources_of(origin):
                    relative, _, attribute = name.rpartition(".")
                    holder = next(iter(own.links.values())).parent if relative == "parent" else relative or own.name
                    assert attribute in ("tid", *source.by_name[holder].by_name), name
                if isinstance(origin, Codes) and isinstance(kind, Codelist):
                    assert set(origin.table.values()) - {None} <= set(kind.by_value), column


def test_stl86_with_trams(federal):
    changes = {
        "Vt": 50,
        "Vn": 30,
        "Belagkorrektur_StL86": 1.0,
        "Strassenbahn": "Ja_auf_der_Strasse_und_eingerechnet",
        "Strassentyp": "HVS_50_60",
    }
    changes |= {"Ntc12e": 4.0, "Ntc12f": 2.0, "Nnc12e": 2.0, "Strassenname": "x" * 60, "Kreisel": "Ja"}
    table, log = federal(sections=[section(1, **changes)])
    assert picked(
        table("streetemission")[0],
        "id_E",
        "lrEday",
        "lrEnight",
        "emodel_street",
        "tram_noise",
        "tunnel",
        "trafficsituations",
    ) == [*("1", 68.4, 59.4, "k2w2", "k6w3", False, "k9w6")]
    assert picked(
        table("inputdata_EStl86")[0],
        "aDTF",
        "Nt",
        "Nn",
        "P_Nt2",
        "Vt_str",
        "Vn_str",
        "roadsurface_correction",
        "streetemission",
    ) == [*(16 * 450 + 8 * 50, 450, 50, 4.5, 50, 30, 1, "s1")]
    assert picked(table("inputdata_tram")[0], "Ntb_tram", "Nnb_tram", "K2_day_tram") == [6, 2, -5]
    for expected in (
        "street_name: shortened to 50 characters (count: 1)",
        "Linie.Kreisel: dropped",
        "EStl86.aDTF: derived",
    ):
        assert expected in log
    assert "EStl86.Nt: derived" not in log


def test_sonroad_from_the_daily_traffic(federal):
    daily = section(
        1, **NO_HOURLY, DTV=10000, Strassentyp="HLS_120_6_Spuren_Normalspur", Vt=120, Vn=120, V_LW=80, V_Bus=100
    )
    table, log = federal(model="sonROAD04", sections=[daily])
    assert picked(table("inputdata_EsonRoad")[0], "Nt", "Nn", "P_Nt2", "P_Nn2", "Vt1_str", "Vt2_str") == [
        580,
        90,
        10,
        5,
        120,
        80,
    ]
    assert "no code for HLS_120_6_Spuren_Normalspur (count: 1)" in log


def test_sonroad18_needs_the_swiss10_categories(federal):
    common = {"Strassentyp": "VS_50_60", "Vt": 60, "Vn": 60, "Korrekturwert_Belag": "KB50_minus3"}
    counted = section(
        1,
        **{**NO_HOURLY, **SWISS10, **common, "Ntc03_Personenwagen": 542.0, "Nnc08e_Elektro_LW": 1.0, "Ntc12h": 3.0},
        V_LW=40,
        V_Bus=50,
    )
    table, log = federal(
        model="sonROAD18",
        sections=[
            counted,
            section(2, **common),
            section(3, **SWISS10, **{**common, "Korrekturwert_Belag": "KB80_minus8"}),
        ],
    )
    first, third = table("inputdata_EsonROAD18")
    assert picked(
        first, "Ntc3", "Nnc8e", "Ntc12h", "vtc3", "vnc1", "vtc9", "pavement_correction_stand", "gradient"
    ) == [542, 1, 3, 60, 50, 40, "k11w3", 2]
    assert (third["streetemission"], third.get("pavement_correction_stand")) == ("s3", None)
    assert (table("streetemission")[0]["trafficsituations"], table("inputdata_tram")) == ("k9w4", [])
    for expected in (
        "EsonROAD18: objects left out, as they have no Ntc1 (count: 1)",
        "no code for KB80_minus8",
        "gradient: rounded",
    ):
        assert expected in log


def test_input_data_without_its_parameters_is_left_out_and_reported(federal):
    table, log = federal(given={}, sections=[section(1, Vt=50, Vn=50, Belagkorrektur_StL86=0.0)])
    assert (len(table("streetemission")), table("inputdata_EStl86")) == (1, [])
    assert "give the parameter TRAFFIC_YEAR (count: 1)" in log
    assert "Emissionsabschnitt_Linie.Nt: dropped" in log


STATES = {
    "calculations": [
        CALCULATION,
        {**CALCULATION, "tid": "c2", "LBK_Id": "2", "Zustand_Art": "Planungshorizont", "Referenzjahr": 2040},
        {**CALCULATION, "tid": "c3", "LBK_Id": "3", "Zustand_Art": "Verfuegt"},
    ],
    "points": [
        point(1),
        point(
            2,
            Ausbreitungsberechnung="2",
            Lr_Tag=58.0,
            Lr_Nacht=65.0,
            Modellkorrektur_Tag=-1.0,
            Modellkorrektur_Nacht=2.0,
        ),
        point(3, Ausbreitungsberechnung="2", Punkt=at(500, 0), Nutzung="Betriebsraum_mit_Bonus"),
        point(4, Ausbreitungsberechnung="3"),
    ],
}


def test_the_chosen_state_and_the_ruled_one_as_legal_points(federal, tmp_path, shared):
    barrier = {"tid": "b", "Linie": line((0, 0), (9, 0)), "LSW_Id": "1", "LSW_Typ": "Wall", "Erfasst_am": "2019-01-01"}
    barrier |= {"Links_Reflexionsverlust": 4.0, "Rechts_Reflexionsverlust": 12.0, "Material": "Lavabeton"}
    table, log = federal({"STATE": "planungshorizont", "RULING_YEAR": 2010}, Laermschutzwand_Linie=[barrier], **STATES)
    assert [row["refyear_register"] for row in table("dispersion_calculation")] == [2040]
    columns = (
        "ID_pod",
        "day_exposure_limit_value",
        "night_exposure_limit_value",
        "commercial_use",
        "mcd_street",
        "mcn_street",
        "streetowner",
    )
    assert [picked(row, *columns) for row in table("pointofdetermination")] == [
        ["2", "k8w4", "k8w1", "k4w3", None, 2, "k14w3"],
        ["3", "k8w6", "k8w6", "k4w1", None, None, "k14w3"],
    ]
    assert picked(*table("pointofdetermination_legal"), "receptor", "lr_max_day", "lr_max_year", "es") == [
        "4",
        65.8,
        2010,
        "k13w3",
    ]
    assert picked(
        *table("noisebarrier"), "typ_noisebarrier", "left_reflexionloss", "right_reflexionloss", "material_noisebarrier"
    ) == ["k5w2", 4, 12, "k12w6"]
    assert "mcd_street: left empty, as the value is outside the target's range (count: 1)" in log
    convert(tmp_path / "ch.gpkg", tmp_path / "ch.xtf", write_catalogue=True)
    assert ilivalidator(shared / "interlis", tmp_path / "ch_catalogue.xml", tmp_path / "ch.xtf") == (True, [])


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"STATE": "Sanierungshorizont"}, "The dataset has: Istzustand, Planungshorizont, Verfuegt"),
        ({"STATE": "Istzustand", "ZONES": None}, "need sensitivity levels"),
        ({"STATE": "Istzustand", "PROPAGATION_MODEL": None}, "Give these parameters: PROPAGATION_MODEL"),
    ],
)
def test_nothing_is_guessed(federal, tmp_path, given, cause):
    with pytest.raises(InputError, match=cause):
        federal(given, **STATES)
    assert not (tmp_path / "ch.gpkg").exists()


TO_ZURICH = {"STATE": "Istzustand", "GEOIV": "KGeoIV_Id_144_A", "OFFICE": "Tiefbauamt", "COMMUNE_NUMBER": 191}
TO_ZURICH |= {"VALID_FROM": "25.10.2019", "LEVELS_OK": "ja", "ROADS": "Kantonsstrassen", "PROGRAM_VERSION": "1"}


def test_there_and_back_keeps_what_both_models_have(federal, tmp_path):
    road = section(1, Vt=50, Vn=30, Belagkorrektur_StL86=1.0, Bruecke="Ja", Z_Erfassung="Ja", Anzahl_Spuren=2)
    federal(sections=[road], points=[point(1, EGID=7, Nutzung="Wohnen", Adresse="Hauptgasse 19a")])
    assert convert(tmp_path / "ch.gpkg", tmp_path / "back.gpkg", "zurich", parameters=TO_ZURICH).errors == 0
    (before,), (after,) = (rows(tmp_path / name, "Emissionsabschnitt_Linie") for name in ("zh.gpkg", "back.gpkg"))
    del before["Version_Emission"]
    assert before.items() <= after.items()
    (found,) = rows(tmp_path / "back.gpkg", "Ermittlung_Punkt")
    assert picked(found, "tid", "Lr_TagNacht", "Belastungsgrenzwert", "Nutzung", "EGID") == [
        "p1",
        66.8,
        "Immissionsgrenzwert_ueberschritten",
        "Wohnen",
        7,
    ]


def test_federal_legal_points_and_sonroad18_reach_zurich(tmp_path):
    objects = filled_objects(models.model("federal"), seed=4, count=1)
    objects["streetemission"][0].update(emodel_street="k2w4", trafficsituations="k9w7", lrEday=80.0, lrEnight=70.0)
    objects["inputdata_EsonROAD18"][0].update(
        Ntc8=11.79, vtc3=100.0, vtc1=100.0, vtc8=80.0, pavement_correction_stand="k11w26", b_pavement_correction=0
    )
    objects["pointofdetermination_legal"][0].update(
        lr_max_day=66.0, lr_max_night=50.0, es="k13w4", commercial_use="k4w2"
    )
    job = Job()
    convert(
        write_dataset(tmp_path / "ch.gpkg", "federal", objects),
        tmp_path / "zh.gpkg",
        "zurich",
        parameters=TO_ZURICH,
        job=job,
    )
    (road,) = rows(tmp_path / "zh.gpkg", "Emissionsabschnitt_Linie")
    assert picked(road, "Ntc08_Lastwagen", "Vt", "V_LW", "V_Bus", "Korrekturwert_Belag", "Strassentyp", "Nt") == [
        11.8,
        100,
        80,
        100,
        "KB80_plus5",
        "HVS_50_60",
        None,
    ]
    states = {row["LBK_Id"]: row["Zustand_Art"] for row in rows(tmp_path / "zh.gpkg", "Ausbreitungsberechnung")}
    # The point that refers to the ruling stands elsewhere, so the ruling is repeated there.
    ruled, repeated = (
        row
        for row in rows(tmp_path / "zh.gpkg", "Ermittlung_Punkt")
        if states[row["Ausbreitungsberechnung"]] == "Verfuegt"
    )
    assert picked(ruled, "Lr_Tag", "Belastungsgrenzwert") == [66, "Immissionsgrenzwert_ueberschritten"]
    assert repeated["Lr_Tag"] == 66
    log = "\n".join(job.messages)
    for expected in (
        "inputdata_EStl86: objects that are not converted",
        "inputdata_tram: objects that are not converted",
        "affected_analysis: objects that are not converted",
    ):
        assert expected in log
