"""Reading and writing transfers: editions, extensions, catalogues, and files as other programs write them."""

import math
import re
import zipfile

import pytest
from lxml import etree
from osgeo import ogr

from noise_cadastre import ExportRefused, InputError, Job, OutputError, convert, undo, validate
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs, shapes
from noise_cadastre.core.exchange.operations import load_catalogue
from support.cadastres import cadastre, dump
from support.datasets import content, filled_dataset, filled_objects, rows, write_dataset
from support.reference import ilivalidator

V1_1, LISTS = "LBK_Haupt_uebrigeStrassen_LV95_V1_1", "LBK_Haupt_uebrigeStrassen_Codelisten_V1_1"
NAMESPACE = "http://www.interlis.ch/INTERLIS2.3"


@pytest.fixture
def sample(solothurn):
    return solothurn.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def clean(solothurn, tmp_path_factory):
    path = tmp_path_factory.mktemp("clean") / "clean.gpkg"
    convert(solothurn, path)
    return content(path, "federal")


@pytest.fixture
def imported(tmp_path):
    """Imports a text or bytes. Returns the dataset, its findings by rule, and the log."""

    def run(data, **options):
        source, job = tmp_path / "in.xtf", Job()
        source.write_bytes(data if isinstance(data, bytes) else data.encode())
        summary = convert(source, tmp_path / "out.gpkg", job=job, **options)
        rules = {rule: count for (_, rule), count in summary.counts.items() if rule != "affected-total"}
        return tmp_path / "out.gpkg", rules, "\n".join(job.messages)

    return run


def test_sample_without_its_catalogue_gets_codes_and_v1_3_names(clean):
    assert [len(clean[name]) for name in ("streetemission", "pointofdetermination", "affected_analysis")] == [3, 12, 2]
    assert clean["pointofdetermination"][0] == {
        "tid": "64522903-e06c-4695-8b6f-10371d11b2da",
        "Lr_day": 61.0,
        "Lr_night": 45.0,
        "ID_pod": "1402,47,1",
        "EGID": 271184,
        "address_pod": "Engelbergerstr. 59",
        "commercial_use": "k4w2",
        "pointofdetermination_t": "k3w1",
        "day_exposure_limit_value": "k8w2",
        "night_exposure_limit_value": "k8w5",
        "dispersion_calculation": "670c24c5-f5e9-4030-8c6f-96583fee0973",
        "geometry": "POINT Z (2615666.895 1252455.458 993.079)",
    }


def prefixed(text):
    return re.sub(r"<(/?)(?=[A-Za-z])", r"<\1ili:", text).replace("xmlns=", "xmlns:ili=")


def children_first(text):
    root = etree.fromstring(text.encode())
    root[1][1].append(root[1][1][0])
    return etree.tostring(root)


def several_baskets(text):
    topic = f"{V1_1}.Emission_Strasse"
    return text.replace("streetemission>\n<" + topic, f'streetemission></{topic}><{topic} BID="b2"><{topic}', 1)


@pytest.mark.parametrize(
    "variant",
    [
        lambda text: b"\xef\xbb\xbf" + text.encode(),
        lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda text: b"\xfe\xff" + text.replace("UTF-8", "UTF-16").encode("utf-16-be"),
        lambda text: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
        prefixed,
        lambda text: text.replace("><", "><!-- a <comment> --><").replace("61.0", "6<!-- x -->1.0"),
        lambda text: re.sub(r"<(Lr_day|address_pod)>([^<]*)<", r"<\1><![CDATA[\2]]><", text),
        lambda text: re.sub(r"><(?!/(Reference|dispersion_calculation|MODEL)>)", ">\r\n\t  <", text),
        children_first,
        several_baskets,
    ],
)
def test_ordinary_xml_gives_the_same_result(imported, sample, clean, variant):
    path, rules, _ = imported(variant(sample.replace("Seewen", "Séewën")))
    found = content(path, "federal")
    assert found["affected_analysis"][0].pop("GemN") == "Séewën"
    found["affected_analysis"][0]["GemN"] = "Seewen"
    assert (found, rules) == (clean, {})


def test_zip_with_a_folder_upper_case_and_umlauts(tmp_path, solothurn, clean):
    source = tmp_path / "Lärm Daten.ZIP"
    with zipfile.ZipFile(source, "w") as file:
        file.write(solothurn, "Abgabe März/KATASTER.XTF")
    convert(source, tmp_path / "Über uns" / "Käse #1 100%.GPKG")
    assert content(tmp_path / "Über uns" / "Käse #1 100%.GPKG", "federal") == clean


def test_lv03_is_transformed_and_says_how(imported, sample, clean):
    lv03 = (
        sample.replace(f"{V1_1}.", V1_1.replace("LV95", "LV03") + ".").replace("<C1>2", "<C1>").replace("<C2>1", "<C2>")
    )
    path, rules, log = imported(lv03)
    moved = ogr.CreateGeometryFromWkt(rows(path, "pointofdetermination")[0]["geometry"])
    shift = math.dist(moved.GetPoint()[:2], (2615666.895, 1252455.458))
    # Near Basel the two frames differ by some decimetres.
    assert (0.2 < shift < 1.6) if "CHENyx06, accurate to about 0.2 m" in log else (shift < 0.001 and "1.6 m" in log)
    assert (moved.GetZ(), rules) == (993.079, {})


def test_a_cantons_extension_keeps_its_own_attributes_and_classes(imported, sample, clean):
    text = sample.replace(f"{V1_1}.Immission_Strasse.pointofdetermination", "SO_Laerm.Immission.Empfangspunkt")
    own = "<Parzelle>17</Parzelle><fid>x</fid><Amt REF='a1'/><Foto><SO_Laerm.Bild><Name>a.jpg</Name></SO_Laerm.Bild></Foto>"
    text = text.replace("<EGID>271184</EGID>", f"<EGID>271184</EGID>{own}")
    end = f"</{V1_1}.Immission_Strasse>"
    path, rules, log = imported(
        text.replace(end, f"<SO_Laerm.Immission.Amt TID='a1'><Ort>Olten</Ort></SO_Laerm.Immission.Amt>{end}")
    )
    first, *others = rows(path, "pointofdetermination")
    extras = {"Parzelle": "17", "fid_2": "x", "Amt": "a1", "Foto": "<SO_Laerm.Bild><Name>a.jpg</Name></SO_Laerm.Bild>"}
    assert [first, *others] == [clean["pointofdetermination"][0] | extras, *clean["pointofdetermination"][1:]]
    assert (rows(path, "Amt"), rules) == ([{"tid": "a1", "Ort": "Olten"}], {})
    assert "Parzelle" in log

    job = Job()
    convert(path, path.with_suffix(".xtf"), job=job)
    assert "pointofdetermination.Parzelle: not written, as the target has no such attribute (count: 1)" in job.messages
    assert "Amt: not written, as the target has no such class (count: 1)" in job.messages


def test_invalid_values_are_stored_or_kept_and_block_the_export(imported, sample, tmp_path):
    text = sample.replace("<Lr_day>61.0<", "<Lr_day>658<", 1).replace("<Lr_night>45.0<", "<Lr_night>laut<", 1)
    path, rules, _ = imported(text.replace('REF="8002"', 'REF="8099"', 1))
    first = rows(path, "pointofdetermination")[0]
    assert (first["Lr_day"], first.get("Lr_night"), first["day_exposure_limit_value"]) == (658, None, "8099")
    assert [(row["attribute"], row["value"]) for row in rows(path, "kept_values")] == [("Lr_night", "laut")]
    assert rules == {"range": 1, "type": 1, "code": 1}
    assert any("load the official catalogue" in finding.message for finding in validate(path))

    with pytest.raises(ExportRefused):
        convert(path, tmp_path / "refused.xtf")
    assert not (tmp_path / "refused.xtf").exists()
    job = Job()
    convert(path, tmp_path / "forced.xtf", force=True, job=job)
    assert 'REF="8099"' in (tmp_path / "forced.xtf").read_text(encoding="utf-8")
    assert any("Lr_night: values that fit no column are not written" in line for line in job.messages)

    source = ogr.Open(str(path), 1)
    source.ExecuteSQL("UPDATE pointofdetermination SET Lr_night = 45 WHERE fid = 1")
    del source
    assert "type" not in {finding.rule for finding in validate(path)}, "a corrected value is no longer reported"


@pytest.mark.parametrize("height", ["<C3>NaN</C3>", ""])
def test_a_point_without_height_keeps_its_place(imported, sample, height):
    path, rules, _ = imported(sample.replace("<C3>993.079</C3>", height))
    assert rows(path, "pointofdetermination")[0]["geometry"].startswith("POINT Z (2615666.895 1252455.458 ")
    assert rules == {"height": 1}
    for name in ("forced.xtf", "forced"):
        convert(path, path.with_name(name), force=True)
        convert(path.with_name(name), path.with_name("back.gpkg"))
        assert rows(path.with_name("back.gpkg"), "pointofdetermination")[0]["geometry"].startswith(
            "POINT Z (2615666.895 1252455.458 "
        )
    with pytest.raises(OutputError, match="cannot hold a vertex without a height"):
        convert(path, path.with_name("forced.gdb"), force=True)


def catalogue_basket(items):
    def item(name, tid, code, label):
        text = f"<LocalisationCH_V1.LocalisedText><Language>de</Language><Text>{label}</Text></LocalisationCH_V1.LocalisedText>"
        definition = f"<LocalisationCH_V1.MultilingualText><LocalisedText>{text}</LocalisedText></LocalisationCH_V1.MultilingualText>"
        return (
            f'<{name}_Catalogue TID="{tid}"><Code>{code}</Code><Definition>{definition}</Definition></{name}_Catalogue>'
        )

    topic = items[0][0].rpartition(".")[0]
    return f'<{topic} BID="lists">{"".join(item(*entry) for entry in items)}</{topic}>'


@pytest.mark.parametrize("place", ["<DATASECTION>", "</DATASECTION>"])
def test_an_embedded_catalogue_wins_before_or_after_the_data(imported, sample, place):
    uses = f"{LISTS}.Codelisten.operation_status"
    basket = catalogue_basket([(uses, "4002", "k4w1", "Betrieb"), (uses, "4001", "k4w2", "Kein Betrieb")])
    path, rules, _ = imported(sample.replace(place, basket + place if "/" in place else place + basket))
    assert (rows(path, "pointofdetermination")[0]["commercial_use"], rules) == ("k4w1", {})


def test_official_catalogue_gives_items_to_the_lists_that_have_none(tmp_path):
    objects = filled_objects(models.model("federal"), seed=2, count=1)
    objects["streetemission"][0]["E_streetowner"] = "15002"
    start = write_dataset(tmp_path / "start.gpkg", "federal", objects)
    owners = "LBK_Haupt_uebrigeStrassen_V1_3.Codelisten.E_streetowner"
    basket = catalogue_basket([(owners, "15001", "k15w1", "Kanton"), (owners, "15002", "k15w2", "Gemeinde")])
    official = tmp_path / "official.xml"
    official.write_text(
        f'<TRANSFER xmlns="{NAMESPACE}"><DATASECTION>{basket}</DATASECTION></TRANSFER>', encoding="utf-8"
    )

    before, after = Job(), Job()
    convert(start, tmp_path / "before.xtf", job=before)
    convert(start, tmp_path / "loaded.gpkg", catalogue=official)
    assert rows(tmp_path / "loaded.gpkg", "streetemission")[0]["E_streetowner"] == "k15w2"
    convert(tmp_path / "loaded.gpkg", tmp_path / "after.xtf", write_catalogue=True, job=after)
    assert (tmp_path / "after.xtf").read_bytes() == (tmp_path / "before.xtf").read_bytes()
    assert [any("inferred" in line for line in job.messages) for job in (before, after)] == [True, False]
    assert "Gemeinde</Text>" in (tmp_path / "after_catalogue.xml").read_text(encoding="utf-8")

    unloaded = dump(start)
    assert load_catalogue(start, official).errors == 0
    assert content(start, "federal") == content(tmp_path / "loaded.gpkg", "federal")
    undo(start)
    assert dump(start) == unloaded

    zurich, job = cadastre(tmp_path), Job()
    given = {"PROPAGATION_MODEL": "x"}
    convert(
        zurich,
        tmp_path / "from-zurich.xtf",
        "federal",
        catalogue=official,
        write_catalogue=True,
        parameters=given,
        job=job,
    )
    assert "Gemeinde</Text>" in (tmp_path / "from-zurich_catalogue.xml").read_text(encoding="utf-8")


def test_older_editions_name_what_they_cannot_hold(tmp_path):
    objects = filled_objects(models.edition("federal", "V1_1").model, seed=3, count=1)
    objects["streetemission"][0].update(emodel_street="k2w4")
    with pytest.raises(ExportRefused):
        convert(write_dataset(tmp_path / "18.gpkg", "federal", objects), tmp_path / "18.xtf", edition="V1_1")

    start, logs = filled_dataset(tmp_path / "start.gpkg", "federal"), {}
    for edition in ("V1_1", "V1_2", "draft-2021"):
        convert(start, tmp_path / f"{edition}.xtf", edition=edition, force=True, job=(job := Job()))
        logs[edition] = job.messages
    assert "inputdata_EsonROAD18: not written, as the target has no such class (count: 3)" in logs["V1_1"]
    assert "noisebarrier.canti_horz: not written, as the target has no such attribute (count: 3)" in logs["V1_1"]
    assert "pointofdetermination.date_exposure_limit: only the year of the date is written (count: 3)" in logs["V1_2"]
    year = rows(start, "pointofdetermination")[0]["date_exposure_limit"][:4]
    assert f"<date_exposure_limit>{year}<" in (tmp_path / "V1_2.xtf").read_text(encoding="utf-8")
    assert any("a line of 1 mm (count: 3)" in line for line in logs["draft-2021"])


def test_the_drafts_legal_line_survives(tmp_path):
    convert(
        filled_dataset(tmp_path / "a.gpkg", "federal", edition="draft-2021"), tmp_path / "a.xtf", edition="draft-2021"
    )
    far = "<COORD><C1>2600100.000</C1><C2>1200100.000</C2><C3>410.000</C3></COORD></POLYLINE></geometry_pod_l>"
    text = (tmp_path / "a.xtf").read_text(encoding="utf-8").replace("</POLYLINE></geometry_pod_l>", far)
    (tmp_path / "b.xtf").write_text(text, encoding="utf-8")
    convert(tmp_path / "b.xtf", tmp_path / "b.gpkg")
    convert(tmp_path / "b.gpkg", tmp_path / "c.xtf", edition="draft-2021")
    assert (tmp_path / "c.xtf").read_text(encoding="utf-8") == text


def export_barrier(tmp_path, shared, blob):
    barrier = {"tid": "b", "ID_NB": "1", "geometry_nb": blob}
    convert(write_dataset(tmp_path / "a.gpkg", "federal", {"noisebarrier": [barrier]}), tmp_path / "a.xtf")
    assert ilivalidator(shared / "interlis", tmp_path / "a.xtf") == (True, [])
    coords = etree.parse(str(tmp_path / "a.xtf")).iter(f"{{{NAMESPACE}}}COORD")
    return [tuple(float(axis.text) for axis in coord) for coord in coords]


def test_vertices_that_round_to_one_are_written_once(tmp_path, shared):
    blob = blobs.line(2056, [(2600000, 1200000, 400), (2600000.0003, 1200000, 400), (2600010, 1200000, 400)])
    assert export_barrier(tmp_path, shared, blob) == [(2600000, 1200000, 400), (2600010, 1200000, 400)]


@pytest.mark.parametrize("rise", [50, 3, 0.02, 0.001, 1e-7])
def test_arcs_become_straight_segments_within_a_centimetre(tmp_path, shared, rise):
    arc = f"CIRCULARSTRING Z (2600000 1200000 400, 2600050 {1200000 + rise:.9f} 401, 2600100 1200000 402)"
    vertices = export_barrier(tmp_path, shared, shapes.from_ogr(2056, ogr.CreateGeometryFromWkt(arc)))
    radius = (50**2 + rise**2) / (2 * rise)
    centre = (2600050, 1200000 + rise - radius)
    middles = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in zip(vertices, vertices[1:])]
    assert max(abs(math.dist(place[:2], centre) - radius) for place in [*vertices, *middles]) <= 0.01
    assert (vertices[0], vertices[-1]) == ((2600000, 1200000, 400), (2600100, 1200000, 402))


def test_characters_that_xml_cannot_hold_are_a_finding(tmp_path):
    objects = filled_objects(models.model("federal"), seed=2, count=1)
    objects["noisebarrier"][0]["remark_noisebarrier"] = "bell\x07 nul\x00"
    objects["noisebarrier"][0]["ID_NB"] = "'); DROP TABLE noisebarrier; --<"
    start = write_dataset(tmp_path / "a.gpkg", "federal", objects)
    assert [(f.rule, f.attribute) for f in validate(start) if f.severity == "error"] == [
        ("character", "remark_noisebarrier")
    ]
    convert(start, tmp_path / "a.xtf", force=True)
    convert(tmp_path / "a.xtf", tmp_path / "b.gpkg")
    (barrier,) = rows(tmp_path / "b.gpkg", "noisebarrier")
    assert (barrier["ID_NB"], barrier["remark_noisebarrier"]) == (
        "'); DROP TABLE noisebarrier; --<",
        "bell\ufffd nul\ufffd",
    )


def test_zurich_transfer_under_another_model_name_and_printed_spellings(tmp_path):
    start = filled_dataset(tmp_path / "a.gpkg", "zurich")
    convert(start, tmp_path / "a.xtf")
    text = (tmp_path / "a.xtf").read_text(encoding="utf-8").replace("LBK_ZH_144_inoffiziell_V7_4", "Laerm_ZH_V2")
    for ours, theirs in (
        ("Gebaeudedaten", "Gebaeuedaten"),
        ("_eingerechnet", "_ingerechnet"),
        ("Lr_Tag>", "LR_TAG>"),
        ("<Punkt>", "<SHAPE>"),
        ("</Punkt>", "</SHAPE>"),
    ):
        text = text.replace(ours, theirs)
    (tmp_path / "b.xtf").write_text(text, encoding="utf-8")
    assert convert(tmp_path / "b.xtf", tmp_path / "b.gpkg").errors == 0
    assert content(tmp_path / "b.gpkg", "zurich") == content(start, "zurich")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: "", "is not an XML file"),
        (lambda text: "MTID LBK\nMODL x\n", "is not an XML file"),
        (lambda text: "<html><body/></html>", "not an INTERLIS 2.3 transfer"),
        (lambda text: '<transfer xmlns="http://www.interlis.ch/xtf/2.4/INTERLIS"/>', "another INTERLIS version"),
        (lambda text: text[: len(text) // 2], "is cut off"),
        (lambda text: text[:-5], "is cut off"),
        (lambda text: text.replace("</EGID>", "</EGD>", 1), "not well-formed"),
        (lambda text: text.replace("Seewen", "See&nbsp;wen"), "not well-formed"),
        (lambda text: text.replace("Seewen", "Séewen").encode("cp1252"), "not in the encoding"),
        (
            lambda text: text.replace("LBK_Haupt_uebrigeStrassen", "LBK_Eisenbahn"),
            r"another model \(LBK_Eisenbahn_LV95_V1_1\)",
        ),
        (
            lambda text: text.replace("LV95_V1_1.Immission_Strasse.aff", "LV03_V1_1.Immission_Strasse.aff"),
            "mixes the models",
        ),
    ],
)
def test_unusable_file_names_its_cause_and_leaves_nothing(imported, sample, tmp_path, change, cause):
    with pytest.raises(InputError, match=cause):
        imported(change(sample))
    assert [path.name for path in tmp_path.iterdir()] == ["in.xtf"]
