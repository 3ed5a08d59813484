"""Loading layers and tables into a class, as people really save them. All data is synthetic."""

import math
import random

import pytest
from osgeo import ogr, osr
from qgis.core import QgsProcessingException, QgsProcessingUtils

from noise_cadastre.core.capture.load_layer import load_layer
from noise_cadastre.core.dataset import blobs
from noise_cadastre.core.runtime.errors import InputError
from noise_cadastre.core.runtime.job import Job
from support.datasets import rows, write_dataset

POINTS, SECTIONS = "Ermittlung_Punkt", "Emissionsabschnitt_Linie"
CLEAN = (
    "Ermittlung_Punkt_Id,x,y,z,Lr_Tag,Ermittlungsort,Adresse\n"
    "457,2600000.5,1200000.25,432.1,61.5,Fassadenpunkt,Mühlegasse 1\n"
    "458,2600010,1200000,433,58,Freifeldpunkt,Côte 2\n"
)


@pytest.fixture(scope="module")
def zurich(tmp_path_factory):
    place = blobs.point(2056, 2600000, 1200000, 400)
    objects = {
        "Version_Emission": [{"tid": "v", "Emi_Version_Id": "V1"}],
        "Ausbreitungsberechnung": [{"tid": "c", "LBK_Id": "L1"}],
        POINTS: [
            {"tid": f"p{n}", "Ermittlung_Punkt_Id": str(n), "Ausbreitungsberechnung": "L1", "Punkt": place}
            for n in (1, 2, 3)
        ],
    }
    objects[POINTS][2].update(Lr_Tag=50.0, Lr_Nacht=40.0, Belastungsgrenzwert="unter_PW")
    return write_dataset(tmp_path_factory.mktemp("start") / "zurich.gpkg", "zurich", objects)


@pytest.fixture
def load(zurich, tmp_path):
    """Loads text, bytes or a file. The outcome also has the class's objects and the log."""

    def load_source(source, *arguments, dataset=zurich, **options):
        if isinstance(source, (str, bytes)):
            (tmp_path / "table.csv").write_bytes(source.encode() if isinstance(source, str) else source)
            source = tmp_path / "table.csv"
        job = Job()
        outcome = load_layer(dataset, tmp_path / "out.gpkg", source, *arguments, job=job, **options)
        outcome.objects, outcome.log = rows(tmp_path / "out.gpkg", outcome.class_name), "\n".join(job.messages)
        outcome.reasons = [(row.number, row.reason) for row in outcome.rejected]
        return outcome

    return load_source


def layer_file(path, features, epsg=2056, driver="GPKG"):
    """`features` are (WKT, values). A value's type in the first gives the field's."""
    source = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    layer = source.CreateLayer("data", reference, ogr.wkbUnknown if features[0][0] else ogr.wkbNone)
    for name, value in features[0][1].items():
        kind = ogr.OFTDate if name.endswith("_am") else ogr.OFTReal if isinstance(value, float) else ogr.OFTString
        layer.CreateField(ogr.FieldDefn(name, kind))
    for text, values in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(text) if text else None)
        for name, value in values.items():
            feature[name] = value
        layer.CreateFeature(feature)
    return path


SWISS = CLEAN.replace(",", ";").replace("2600000.5", "2'600'000.5")
VARIANTS = {
    "clean": CLEAN,
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "apostrophes": SWISS,
    "decimal commas": SWISS.replace(".", ","),
    "title and empty rows": "Empfänger, Stand 2026\n\n" + SWISS.replace("\n", "\n;;;;;;\n\n"),
    "case and spaces": SWISS.replace("Lr_Tag", " LR_TAG [dB(A)] ").replace("Fassadenpunkt", " FASSADENPUNKT "),
    "no-break spaces": CLEAN.replace("gasse 1", "gasse\u00a01"),
    "labels": CLEAN.replace("Fassadenpunkt", "facade point"),
    "ids as reals": CLEAN.replace("457", "457.0"),
    "north as x": CLEAN.replace("x,y", "y,x"),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_tables_as_people_save_them_give_the_same_points(load, variant):
    outcome = load(VARIANTS[variant])
    assert (outcome.added, outcome.reasons) == (2, [])
    first, second = outcome.objects[3:]
    assert first.pop("tid") != second["tid"]
    assert first == {
        "Ausbreitungsberechnung": "L1",
        "Ermittlung_Punkt_Id": "457",
        "Lr_Tag": 61.5,
        "Ermittlungsort": "Fassadenpunkt",
        "Adresse": "Mühlegasse 1",
        "geometry": "POINT Z (2600000.5 1200000.25 432.1)",
    }


def test_update_fills_levels_and_says_what_it_left(load):
    outcome = load("Ermittlung_Punkt_Id;Lr_Tag;Lr_Nacht;Note\n1.0;61,5;52;a\n3;66;;\n9;60;50;\n", update=True)
    assert [(p.get("Lr_Tag"), p.get("Lr_Nacht")) for p in outcome.objects] == [(61.5, 52), (None, None), (66, 40)]
    assert outcome.reasons == [(4, "No object has Ermittlung_Punkt_Id 9.")]
    for line in ("columns not loaded: Note", "Lr_Nacht were kept", "assess again", "not updated (count: 1)"):
        assert line in outcome.log


def test_neither_of_two_rows_for_one_object_wins(load):
    outcome = load("Ermittlung_Punkt_Id,Lr_Tag\n1,60\n1.0,70\n2,55\n", update=True)
    assert [point.get("Lr_Tag") for point in outcome.objects] == [None, 55, 50]
    assert [number for number, _ in outcome.reasons] == [2, 3]


def test_an_id_that_two_states_share_needs_the_parent(load, tmp_path):
    objects = {
        "Ausbreitungsberechnung": [{"tid": name, "LBK_Id": name} for name in "AB"],
        POINTS: [{"tid": f"p{name}", "Ermittlung_Punkt_Id": "1", "Ausbreitungsberechnung": name} for name in "AB"],
    }
    options = {"dataset": write_dataset(tmp_path / "two.gpkg", "zurich", objects), "update": True}
    assert "Give their parent" in load("Ermittlung_Punkt_Id,Lr_Tag\n1,60\n", **options).reasons[0][1]
    outcome = load("Ermittlung_Punkt_Id,Lr_Tag\n1,60\n", constants={"LBK_Id": "B"}, **options)
    assert [point.get("Lr_Tag") for point in outcome.objects] == [None, 60]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("61.5", "658", "Lr_Tag is 658, allowed is 0.0 to 100.0."),
        ("61.5", "laut", "Lr_Tag is laut, which is not a number."),
        ("61.5", "61,5", "The row has 8 cells, the header has 7."),
        ("Fassadenpunkt", "Dach", "Ermittlungsort is Dach, allowed are"),
        ("457", "1", "Another object has Ermittlung_Punkt_Id 1."),
        ("457", "4.57123E+11", "a spreadsheet has cut its last digits"),
        ("2600000.5", "", "The row has no geometry."),
        ("2600000.5", "26000000.5", "The coordinate east is 26000000.500"),
    ],
)
def test_a_bad_row_comes_back_with_its_reason(load, old, new, reason):
    outcome = load(CLEAN.replace(old, new))
    assert [point["Ermittlung_Punkt_Id"] for point in outcome.objects[3:]] == ["458"]
    ((number, given),) = outcome.reasons
    assert number == 2
    assert reason in given


def test_thousands_or_decimals_is_decided_only_by_the_column(load):
    table = "Nt;wkt\n1.234;LINESTRING (2600000 1200000, 2600100 1200000)\n"
    assert "can be read in two ways" in load(table).reasons[0][1]
    assert [line["Nt"] for line in load(table + table[7:].replace("1.234", "61.5")).objects] == [1.234, 61.5]


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("a,b\n1,2\n", {}, "has no header"),
        ("Lr_Tag,Lr_Nacht\n1,2\n", {}, "no columns x and y"),
        ("Lr_Tag,Lr_Nacht\n1,2\n", {"update": True}, "has no field Ermittlung_Punkt_Id"),
        (CLEAN.replace("Adresse", "lr_tag"), {}, "several columns could fill Lr_Tag"),
        ("Gemeinde_Nr\n1\n", {}, "Name the class"),
        (CLEAN, {"constants": {"Nutzung": "Garage"}}, "Nutzung is Garage"),
        (CLEAN, {"mapping": {"Adresse": "Street"}}, "has no attribute Street"),
        (CLEAN.partition("\n")[0], {}, "has no rows"),
        (CLEAN.replace("26000", "99"), {}, "do not tell their system"),
        (CLEAN.replace("Côte", '"Côte'), {}, "quotation marks"),
        (CLEAN.encode() + "ä".encode("cp1252"), {}, "mixes encodings"),
    ],
)
def test_what_is_unclear_stops_with_a_message(load, tmp_path, table, options, message):
    with pytest.raises(InputError, match=message):
        load(table, **options)
    assert not (tmp_path / "out.gpkg").exists()


def test_workbook_with_dates_numbers_and_words(load, tmp_path):
    line = "LINESTRING Z (2600000 1200000 400, 2600100 1200000 401)"
    values = {"LSW_Id": 457.0, "Erfasst_am": "2019-10-25", "Gueltig_bis": 47000.0, "Links_Reflexionsverlust": 1.125}
    outcome = load(layer_file(tmp_path / "Wände 1.XLSX", [(None, {**values, "wkt": line})], driver="XLSX"))
    (barrier,) = outcome.objects
    assert [barrier[name] for name in values] == ["457", "2019/10/25", "2028/09/04", 1.125]


def test_workbook_with_a_title_above_the_header(load, tmp_path):
    cells = [("", ""), ("Ermittlung_Punkt_Id", "lr_tag"), ("", ""), ("2", "61,5")]
    sheet = [(None, {"Results": first, "2026": second}) for first, second in cells]
    outcome = load(layer_file(tmp_path / "levels.xlsx", sheet, driver="XLSX"), update=True)
    assert [point.get("Lr_Tag") for point in outcome.objects] == [None, 61.5, 50]


def test_federal_input_data_finds_its_line_by_the_section_id(load, tmp_path):
    dataset = write_dataset(tmp_path / "f.gpkg", "federal", {"streetemission": [{"tid": "t1", "id_E": "7"}]})
    table = "id_E;Vt_str;direction_seperate;P_Nt2\n7;49,6;oui;0,1\n7;50;ja;\n8;50;ja;\n"
    outcome = load(table, dataset=dataset)
    (data,) = outcome.objects
    assert (data["streetemission"], data["Vt_str"], data["direction_seperate"]) == ("t1", 50, True)
    assert [number for number, _ in outcome.reasons] == [3, 4]
    (kept,) = rows(tmp_path / "out.gpkg", "kept_values")
    assert (kept["object_fid"], kept["value"]) == (1, "49,6")
    assert "stores 10 % as 0.1" in outcome.log


def test_road_axes_become_single_straight_lines_with_heights(load, tmp_path):
    features = [
        ("MULTILINESTRING ((2600000 1200000, 2600100 1200000), (2600200 1200000, 2600300 1200000))", {"nr": "a"}),
        ("LINESTRING M (2600000 1200100 1, 2600100 1200100 2)", {"nr": "b"}),
        ("CIRCULARSTRING (2600000 1200200, 2600050 1200250, 2600100 1200200)", {"nr": "c"}),
        ("POINT (2600000 1200000)", {"nr": "d"}),
    ]
    options = {"mapping": {"nr": "Emi_Abschnitt_Id"}, "constants": {"Gemeinde_Nr": "261"}}
    outcome = load(layer_file(tmp_path / "axes.gpkg", features), **options)
    assert [line["Emi_Abschnitt_Id"] for line in outcome.objects] == ["a", "a-2", "b", "c"]
    assert outcome.objects[2]["geometry"] == "LINESTRING Z (2600000 1200100 0,2600100 1200100 0)"
    assert ogr.CreateGeometryFromWkt(outcome.objects[3]["geometry"]).Length() == pytest.approx(50 * math.pi, abs=0.01)
    assert {(line["Gemeinde_Nr"], line["Version_Emission"]) for line in outcome.objects} == {(261, "V1")}
    assert [number for number, _ in outcome.reasons] == [4]
    assert "M values were dropped" in outcome.log


@pytest.mark.parametrize(("epsg", "x", "y"), [(21781, 600000, 200000), (4326, 7.438632, 46.951083)])
def test_other_coordinate_systems_are_reprojected(load, tmp_path, epsg, x, y):
    layer = layer_file(tmp_path / "points.gpkg", [(f"POINT ({x} {y})", {"z": 540.0})], epsg)
    for source in (layer, f"x;y;z\n{x};{y};540\n"):
        point = ogr.CreateGeometryFromWkt(load(source, POINTS).objects[-1]["geometry"]).GetPoint()
        assert point == pytest.approx((2600000, 1200000, 540), abs=1.5)


def test_a_mutated_table_gives_a_dataset_or_a_message(load, tmp_path):
    rng = random.Random(4)
    book = layer_file(tmp_path / "book.xlsx", [(None, {"Lr_Tag": 6.5, "x": 2.6e6, "y": 1.2e6})], driver="XLSX")
    samples = [(".csv", v if isinstance(v, bytes) else v.encode()) for v in VARIANTS.values()]
    outcomes = set()
    for suffix, sample in (samples + [(".xlsx", book.read_bytes())] * 3) * 10:
        data = bytearray(sample)
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(data))
            data[at : at + rng.choice([0, 1, 9])] = rng.choice([b"", b"\0", b'"', b";", b"\n", b"\xff", b"e999", b"-"])
        (tmp_path / f"mutated{suffix}").write_bytes(data)
        try:
            outcome = load(tmp_path / f"mutated{suffix}", POINTS)
        except InputError as error:
            assert "mutated" in str(error)
            outcomes.add("message")
        else:
            assert len(outcome.objects) == 3 + outcome.added
            outcomes.add("dataset")
    assert outcomes == {"dataset", "message"}


@pytest.mark.parametrize("parameter", ["SOURCE", "FILE"])
def test_algorithm_returns_the_rejected_rows_as_a_layer(run, zurich, tmp_path, parameter):
    table = tmp_path / "levels.csv"
    table.write_bytes("Nr;Pegel Tag (ä)\n1;61,5\n2;658\n".encode("cp1252"))
    given = {parameter: table, "MAPPING": ["Nr", "Ermittlung_Punkt_Id", "Pegel Tag (ä)", "Lr_Tag"], "UPDATE": True}
    results = run("loadlayer", INPUT=zurich, OUTPUT=tmp_path / "out.gpkg", REJECTS="TEMPORARY_OUTPUT", **given)
    assert (results["UPDATED"], results["REJECTED"]) == (1, 1)
    assert rows(tmp_path / "out.gpkg", POINTS)[0]["Lr_Tag"] == 61.5
    (rejected,) = QgsProcessingUtils.mapLayerFromString(results["REJECTS"], results["context"]).getFeatures()
    assert rejected.attributes() == ["3", "Lr_Tag is 658, allowed is 0.0 to 100.0.", "2", "658"]
    with pytest.raises(QgsProcessingException, match="never changed"):
        run("loadlayer", INPUT=zurich, OUTPUT=tmp_path / "other.gpkg", REJECTS=table, **given)


def test_algorithm_appends_a_layer(run, zurich, tmp_path):
    axes = layer_file(tmp_path / "axes.gpkg", [("LINESTRING (2600000 1200000, 2600100 1200000)", {"DTV": 900.0})])
    assert run("loadlayer", INPUT=zurich, SOURCE=axes, OUTPUT=tmp_path / "out.gpkg")["ADDED"] == 1
    assert rows(tmp_path / "out.gpkg", SECTIONS)[0]["DTV"] == 900
