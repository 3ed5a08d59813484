"""Conversions to and between CityGML and Flanders. All data is synthetic; the expected figures are worked by hand."""

import pytest
from osgeo import ogr

from noise_cadastre import Job, convert
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs, shapes
from noise_cadastre.core.runtime.errors import InputError
from support.citygml import NS, valid
from support.datasets import filled_dataset, filled_objects, rows, write_dataset

SPLIT = {"EVENING_SHARE": 10, "HEAVY_SHARE": 25}
# Light, medium and heavy, by day (1), by night (2) and in the evening (3)
COUNTS = {"1": (900, 75, 25), "2": (80, 15, 5), "3": (340, 45, 15)}
SPEEDS = {"1": (70, 60, 60), "2": (90, 80, 80), "3": (75, 65, 65)}
KINDS = ("LIGHT", "MID", "HEAVY")
TRAFFIC = {
    f"{figure}_{kind}_{suffix}": value
    for figure, table in (("Q", COUNTS), ("V", SPEEDS))
    for suffix, values in table.items()
    for kind, value in zip(KINDS, values)
}


def line(*heights, epsg=31370):
    east, north = (150000, 190000) if epsg == 31370 else (2600000, 1200000)
    return blobs.line(epsg, [(east + 10 * step, north, z) for step, z in enumerate(heights)])


def picked(row, expected):
    return {name: row.get(name) for name in expected}


def by_period(road, figure="Q"):
    return {suffix: tuple(road.get(f"{figure}_{kind}_{suffix}") for kind in KINDS) for suffix in "123"}


def converted(source, target, model, **parameters):
    job = Job()
    convert(source, target, model, parameters=parameters, job=job)
    return "\n".join(job.messages)


def federal(path, table="inputdata_EStl86", **values):
    section = {"tid": "1", "geometry_E": line(0, 0, epsg=2056), "level_acquisition": 0, "id_E": "K1", "lrEday": 80}
    wall = {"tid": "2", "geometry_nb": line(403, 404, epsg=2056), "ID_NB": "W", "typ_noisebarrier": "k5w1"}
    values = values or {"Nt": 750, "Nn": 100, "P_Nt2": 10, "P_Nn2": 20, "Vt_str": 60, "Vn_str": 50, "aDTF": 12801}
    objects = {
        "streetemission": [section],
        table: [{"tid": "3", "streetemission": "1", **values}],
        "noisebarrier": [{**wall, "height_noisebarrier": 3, "left_reflexionloss": 8, "right_reflexionloss": 1}],
        "pointofdetermination": [{"tid": "4", "Lr_day": 66.6, "Lr_night": 55.5}],
    }
    return write_dataset(path, "federal", objects)


def test_suffix_2_is_night_and_3_evening_on_every_path(shared, tmp_path):
    road = {"tid": "r", "geometry": line(0, 0), "NAME": "1-A001", "DIRECTION": "1", "SURF_NUM": "224", **TRAFFIC}
    convert(write_dataset(tmp_path / "start.gpkg", "flanders", {"STRt": [road]}), tmp_path / "a.gdb")
    convert(tmp_path / "a.gdb", tmp_path / "first")
    assert by_period(rows(tmp_path / "first", "STRt")[0]) == COUNTS
    attributes = models.model("flanders").by_name["STRt"].by_name
    assert [attributes[f"Q_LIGHT_{n}"].caption.split()[2] for n in "123"] == ["day", "night", "evening"]

    convert(tmp_path / "first", tmp_path / "city.gml", "citygml")
    tree = valid(shared, tmp_path / "city.gml")
    expected = {"mDay": 1000, "mNight": 100, "mEvening": 400, "mDay16": 850, "dtv": 14400}
    expected |= {"pDay": 10, "pNight": 20, "pEvening": 15, "pDay16": 10.588}
    expected |= {"speedDayPkw": 70, "speedNightPkw": 90, "speedEveningPkw": 75}
    expected |= {"speedDayLkw": 60, "speedNightLkw": 80, "speedEveningLkw": 65}
    assert {name: float(tree.findtext(f".//noise:{name}", namespaces=NS)) for name in expected} == expected

    converted(tmp_path / "city.gml", tmp_path / "second", "flanders", HEAVY_SHARE=25)
    (back,) = rows(tmp_path / "second", "STRt")
    assert (by_period(back), by_period(back, "V"), back["SURF_NUM"], back["NAME"]) == (COUNTS, SPEEDS, 224, "1-A001")


@pytest.mark.parametrize("via_citygml", [False, True])
def test_swiss_day_is_split_and_its_night_is_suffix_2(tmp_path, via_citygml):
    source = federal(tmp_path / "start.gpkg")
    if via_citygml:
        converted(source, source := tmp_path / "city.gpkg", "citygml")
    converted(source, tmp_path / "out", "flanders", **SPLIT)
    (road,) = rows(tmp_path / "out", "STRt")
    # 16 h × 750 = 12 000 vehicles: 1 200 in the 4 evening hours, 10 800 in the other 12.
    assert by_period(road) == {"1": (810, 67.5, 22.5), "2": (80, 15, 5), "3": (270, 22.5, 7.5)}
    assert by_period(road, "V") == {"1": (60,) * 3, "2": (50,) * 3, "3": (60,) * 3}
    assert road["REL_HEIGHT"] == 0


def test_without_parameters_nothing_is_guessed_and_the_log_names_them(tmp_path):
    log = converted(federal(tmp_path / "start.gpkg"), tmp_path / "out.gpkg", "flanders")
    assert by_period(rows(tmp_path / "out.gpkg", "STRt")[0]) == {
        "1": (None,) * 3,
        "2": (80, None, None),
        "3": (None,) * 3,
    }
    assert "STRt.Q_LIGHT_3: left empty; give the parameter EVENING_SHARE (count: 1)" in log
    assert "STRt.Q_MID_2: left empty; give the parameter HEAVY_SHARE (count: 1)" in log
    assert "give the parameter DIRECTION_SHARE" in log


def test_a_tunnel_does_not_become_an_open_road_unnoticed(tmp_path):
    segments = [{"tid": f"s{flag}", "lod0BaseLine": line(0, 0), "tunnel": flag} for flag in (0, 1)]
    source = write_dataset(tmp_path / "start.gpkg", "citygml", {"NoiseRoadSegment": segments})
    assert "knows no tunnels (count: 1)" in converted(source, tmp_path / "out.gpkg", "flanders")


def test_traffic_that_cannot_be_split_or_summed_is_counted_as_dropped(tmp_path):
    segment = {"tid": "s", "lod0BaseLine": line(0, 0), "mDay": 500, "mNight": 0}
    source = write_dataset(tmp_path / "city.gpkg", "citygml", {"NoiseRoadSegment": [segment]})
    assert "NoiseRoadSegment.mDay: dropped" in converted(source, tmp_path / "a.gpkg", "flanders", **SPLIT)
    assert by_period(rows(tmp_path / "a.gpkg", "STRt")[0]) == {"1": (None,) * 3, "2": (0,) * 3, "3": (None,) * 3}
    road = {"tid": "r", "geometry": line(0, 0), "Q_MID_1": 9}
    source = write_dataset(tmp_path / "immi.gpkg", "flanders", {"STRt": [road]})
    assert "STRt.Q_MID_1: dropped" in converted(source, tmp_path / "b.gpkg", "citygml")


def test_each_direction_gets_a_line_and_its_share(run, tmp_path):
    source = federal(tmp_path / "start.gpkg")
    results = run("convertmodel", INPUT=source, MODEL=2, OUTPUT=tmp_path / "out.gpkg", DIRECTION_SHARE=60, **SPLIT)
    assert [(r["DIRECTION"], r["Q_LIGHT_2"]) for r in rows(tmp_path / "out.gpkg", "STRt")] == [("1", 48), ("2", 32)]
    assert (results["ERRORS"], results["WARNINGS"]) == (0, 0)


def test_federal_day_is_mday16_and_no_rating_level_becomes_lden(shared, tmp_path):
    log = converted(federal(tmp_path / "start.gpkg"), tmp_path / "out.gml", "citygml")
    tree = valid(shared, tmp_path / "out.gml")
    found = {
        e.tag.partition("}")[2]: float(e.text) for e in tree.xpath("//noise:NoiseRoadSegment/*[@uom]", namespaces=NS)
    }
    expected = {"mDay16": 750, "mNight": 100, "pDay16": 10, "pNight": 20, "dtv": 12801}
    assert {name: value for name, value in found.items() if not name.startswith("speed")} == expected
    assert not tree.xpath("//*[contains(local-name(), 'LDen') or contains(local-name(), 'LNight')]")
    assert "pointofdetermination: objects that are not converted (count: 1)" in log
    assert "streetemission.lrEday: dropped" in log


def test_swiss10_categories_need_no_parameter_for_their_split(tmp_path):
    counts = {f"N{period}c{n}": n * factor for period, factor in (("t", 10), ("n", 1)) for n in range(1, 11)}
    speeds = {f"v{period}c{n}": {9: 61, 10: 80}.get(n, 50) for period in "tn" for n in range(1, 11)}
    source = federal(tmp_path / "start.gpkg", "inputdata_EsonROAD18", **counts, **speeds, Nnc3e=2, Nnc11a=4, Nnc12a=9)
    log = converted(source, tmp_path / "out.gpkg", "flanders", EVENING_SHARE=25)
    (road,) = rows(tmp_path / "out.gpkg", "STRt")
    assert by_period(road) == {"1": (270, 90, 190), "2": (27 + 2, 9 + 4, 19), "3": (270, 90, 190)}
    assert road["V_HEAVY_2"] == (9 * 61 + 10 * 80) / 19
    assert "inputdata_EsonROAD18.Nnc12a: dropped" in log


@pytest.mark.parametrize("model", ["flanders", "citygml"])
def test_zurich_needs_nothing_that_only_a_federal_delivery_needs(tmp_path, model):
    objects = filled_objects(models.model("zurich"), seed=1, count=1)
    objects["Version_Emission"][0].update(Zustand_Art="Istzustand", Emissionsmodell="StL86Plus", Erhebung_Jahr=None)
    objects["Ausbreitungsberechnung"][0].update(Zustand_Art="Istzustand")
    objects["Emissionsabschnitt_Linie"][0].update(Nt=750, Nn=100, P_Nt2=10, P_Nn2=20)
    objects["Emissionsabschnitt_Linie"][0].update(
        {name: None for name in objects["Emissionsabschnitt_Linie"][0] if name[2:5] == "c11"}
    )
    wall = objects["Laermschutzwand_Linie"][0]
    wall.update(LSW_Typ=models.model("zurich").by_name["Laermschutzwand_Linie"].by_name["LSW_Typ"].type.codes[0].value)
    wall.update(Links_Reflexionsverlust=8, Rechts_Reflexionsverlust=1, Erfasst_am="2020-01-01", Gueltig_bis=None)
    log = converted(write_dataset(tmp_path / "start.gpkg", "zurich", objects), tmp_path / "out.gpkg", model, **SPLIT)
    expected = {
        "flanders": {"STRt": {"Q_LIGHT_2": 80, "Q_LIGHT_3": 270}, "WAND": {"ABSORP_L": 8, "ABSORP_R": 1}},
        "citygml": {
            "NoiseRoadSegment": {"mDay": 900, "mEvening": 300, "mNight": 100},
            "NoiseCityFurnitureSegment": {"reflectionCorrectionLeft": 8, "reflectionCorrectionRight": 1},
        },
    }[model]
    assert {
        table: picked(rows(tmp_path / "out.gpkg", table)[0], values) for table, values in expected.items()
    } == expected
    assert "Ermittlung_Punkt: objects that are not converted (count: 1)" in log


@pytest.mark.parametrize("emission_model", ["StL86Plus", "sonROAD18", "andere"])
def test_zurich_traffic_arrives_whichever_group_and_emission_model_holds_it(tmp_path, emission_model):
    version = {"tid": "v", "Emi_Version_Id": "v", "Zustand_Art": "Istzustand", "Emissionsmodell": emission_model}
    groups = [{"Nt": 750, "Nn": 100}, {"DTV": 10000}, {"Ntc03_Personenwagen": 40, "Nnc03_Personenwagen": 4}]
    common = {"Version_Emission": "v", "Linie": line(0, 0, epsg=2056)}
    sections = [{"tid": f"s{number}", **common, **group} for number, group in enumerate(groups)]
    objects = {"Version_Emission": [version], "Emissionsabschnitt_Linie": sections}
    converted(write_dataset(tmp_path / "start.gpkg", "zurich", objects), tmp_path / "out.gpkg", "citygml")
    found = [(row["mDay16"], row["mNight"]) for row in rows(tmp_path / "out.gpkg", "NoiseRoadSegment")]
    assert found == [(750, 100), (580, 90), (40, 4)]


def test_left_and_right_and_the_top_edge_survive(shared, tmp_path):
    def wall(number, geometry, absolute, left, right):
        sides = {"ABSORP_L": left, "ABSORP_R": right, "REFLECTION": 1}
        return {"tid": f"w{number}", "NAME": f"w{number}", "geometry": geometry, "Z_ABS": absolute, **sides}

    walls = [wall(1, line(3, 3), 0, 8, 1), wall(2, line(3, 4), 0, 4, 4), wall(3, line(23, 24), 1, None, 6)]
    bridge = {"tid": "b", "geometry": line(5, 5), "Z_ABS": 0, "WIDTH": 9, "HBAR_LE": 2, "HBAR_RI": 1}
    start = write_dataset(tmp_path / "start.gpkg", "flanders", {"WAND": walls, "BRCK": [bridge]})
    convert(start, tmp_path / "a.gdb")
    convert(tmp_path / "a.gdb", tmp_path / "first")
    assert picked(rows(tmp_path / "first", "BRCK")[0], ["HBAR_LE", "HBAR_RI"]) == {"HBAR_LE": 2, "HBAR_RI": 1}
    log = converted(tmp_path / "first", tmp_path / "city.gml", "citygml")
    assert "BRCK: objects that are not converted (count: 1)" in log
    tree = valid(shared, tmp_path / "city.gml")
    assert tree.xpath("//noise:reflectionCorrection/text() | //noise:height/text()", namespaces=NS) == [
        "3.000",
        "4.000",
    ]
    convert(tmp_path / "city.gml", tmp_path / "second", "flanders")
    assert rows(tmp_path / "second", "WAND") == [
        {k: v for k, v in row.items() if k != "tid"} for row in rows(start, "WAND")
    ]


@pytest.mark.parametrize("via_citygml", [False, True])
def test_federal_barrier_keeps_its_sides_direction_and_top(tmp_path, via_citygml):
    source = federal(tmp_path / "start.gpkg")
    if via_citygml:
        converted(source, source := tmp_path / "city.gpkg", "citygml")
        (segment,) = rows(source, "NoiseCityFurnitureSegment")
        assert (segment["height"], segment["type"]) == (3, "1")
        assert segment["geometry"] == "LINESTRING Z (2600000 1200000 400,2600010 1200000 401)"
    converted(source, tmp_path / "out.gpkg", "flanders")
    top = "LINESTRING Z (2600000 1200000 403,2600010 1200000 404)"
    expected = {"ABSORP_L": 8, "ABSORP_R": 1, "Z_ABS": True, "geometry": top}
    assert picked(rows(tmp_path / "out.gpkg", "WAND")[0], expected) == expected


def test_movements_run_on_every_segment_that_shares_them(shared, tmp_path):
    track = {"geometry": line(0, 0), "NAME": "0012-001-L50A*", "EMI_TYPE": "2", "EMIS_ID": "e", "CORR_BB": "2"}
    train = {"CATEGORY": "category 8", "TYPE_CODE": "AM96", "QC_ND": 9, "QCR_ND": 3, "QC_NE": 6, "QC_NN": 1.5}
    train |= {"VC_ND": 120, "VCR_ND": 80, "VC_NE": 100, "VC_NN": 90}
    objects = {
        "SCHt": [{"tid": tid, **track} for tid in "ab"],
        "voertuigbewegingen": [{"tid": "m", "ID": "e", **train}],
    }
    converted(
        write_dataset(tmp_path / "start.gpkg", "flanders", objects), tmp_path / "city.gml", "citygml", UNIT_LENGTH=25
    )
    tree = valid(shared, tmp_path / "city.gml")
    for tid in "ab":
        figures = tree.xpath(f"//*[@gml:id='{tid}']//noise:Train/*[@uom]/text()", namespaces=NS)
        assert list(map(float, figures)) == [300, 150, 37.5, 110, 100, 90]

    converted(tmp_path / "city.gml", tmp_path / "back.gpkg", "flanders", UNIT_LENGTH=25, BRAKING_SHARE=0)
    expected = {"CATEGORY": "category 8", "TYPE_CODE": "AM96", "QC_ND": 12, "QC_NE": 6, "QC_NN": 1.5, "VC_NN": 90}
    assert [(r["ID"], picked(r, expected)) for r in rows(tmp_path / "back.gpkg", "voertuigbewegingen")] == [
        ("a", expected),
        ("b", expected),
    ]
    assert [(r["EMIS_ID"], r["CORR_BB"], r["NAME"]) for r in rows(tmp_path / "back.gpkg", "SCHt")] == [
        (tid, "2", track["NAME"]) for tid in "ab"
    ]


def test_a_train_of_no_known_category_is_left_out_until_one_is_given(shared, tmp_path):
    source = shared / "citygml" / "samples" / "railway_example.gml"
    log = converted(source, tmp_path / "without.gpkg", "flanders")
    assert "as they have no CATEGORY; give the parameter TRAIN_CATEGORY (count: 3)" in log
    converted(source, tmp_path / "with.gpkg", "flanders", TRAIN_CATEGORY="category 3")
    assert [row["VC_NE"] for row in rows(tmp_path / "with.gpkg", "voertuigbewegingen")] == [80.123] * 3


def test_buildings_both_ways(shared, tmp_path):
    outline = shapes.from_ogr(31370, ogr.CreateGeometryFromWkt("MULTIPOLYGON (((0 0,0 5,5 5,0 0)))"))
    house = {"NAME": "h", "REL_HEIGHT": 7.5, "BEW_DIREKT": 4, "WNG_DIREKT": 2, "REFLECTION": 1, "ABSORPTION": 1}
    shed = {"NAME": "s", "REL_HEIGHT": 3, "BEW_DIREKT": 0, "WNG_DIREKT": 0.6, "REFLECTION": 0, "ABSORPTION": 1}
    buildings = [{"tid": values["NAME"], "geometry": outline, **values} for values in (house, shed)]
    start = write_dataset(tmp_path / "start.gpkg", "flanders", {"HAUS": buildings})
    log = converted(start, tmp_path / "city.gml", "citygml")
    assert len(valid(shared, tmp_path / "city.gml").xpath("//bldg:lod1Solid", namespaces=NS)) == 2
    for loss in ("buildingHabitants: left empty", "buildingAppartments: rounded", "ABSORPTION: dropped", "altitude 0"):
        assert loss in log
    convert(tmp_path / "city.gml", tmp_path / "back.gpkg", "flanders")
    assert picked(rows(tmp_path / "back.gpkg", "HAUS")[0], house) == house


@pytest.mark.parametrize(
    ("source", "target"), [("federal", "citygml"), ("flanders", "citygml"), ("citygml", "flanders")]
)
def test_a_filled_dataset_converts_to_a_valid_one(tmp_path, source, target):
    given = {**SPLIT, "UNIT_LENGTH": 25, "BRAKING_SHARE": 5, "TRAIN_CATEGORY": "category 2"}
    assert "Errors: 0." in converted(
        filled_dataset(tmp_path / "start.gpkg", source), tmp_path / "out.gpkg", target, **given
    )


def test_a_pair_without_a_crosswalk_is_told_which_exist(tmp_path):
    with pytest.raises(
        InputError, match=r"no conversion from flanders to zurich.*zurich → citygml.*citygml → flanders"
    ):
        convert(write_dataset(tmp_path / "start.gpkg", "flanders", {}), tmp_path / "out.gpkg", "zurich")
