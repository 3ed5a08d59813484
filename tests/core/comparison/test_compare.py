"""What differs between two cadastres, or two states of one."""

import json
import subprocess

import pytest
from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtPrintSupport import QPrinter

from noise_cadastre import InputError, cli, compare, convert
from noise_cadastre.core import models
from noise_cadastre.core.dataset import blobs
from support.cadastres import POINTS, STREET, cadastre, house
from support.datasets import filled_dataset, rows, write_dataset
from support.roads import SECTIONS, federal_dataset, federal_line, stl86
from support.states import calculation, in_calculation, version
from support.zurich import EAST, NORTH, at, line, point, section, zurich_dataset


def brief(changes):
    return sorted((one["class"], one["id"], one["change"], one["attributes"]) for one in changes)


@pytest.mark.parametrize(
    ("model", "name"),
    [
        *((model, name) for model in ("federal", "zurich") for name in ("a.xtf", "a.gdb", "a.zip")),
        ("citygml", "a.gml"),
        ("flanders", "a.gdb"),
    ],
)
def test_a_format_is_no_change(tmp_path, model, name):
    source = filled_dataset(tmp_path / "in.gpkg", model)
    convert(source, tmp_path / name)
    assert compare(source, tmp_path / name) == compare(tmp_path / name, source) == []


def test_added_removed_and_changed(tmp_path):
    old = zurich_dataset(tmp_path / "a.gpkg", sections=[section(1), section(2), section(3)])
    moved = section(3, Linie=line((0, 150), (120, 150)))
    new = zurich_dataset(tmp_path / "b.gpkg", sections=[section(1, Nt=500.0, tid="other"), moved, section(4)])
    courses = [f"LINESTRING Z ({EAST} {NORTH + 150} 400,{EAST + x} {NORTH + 150} 400)" for x in (100, 120)]
    assert brief(compare(old, new)) == [
        (SECTIONS, "1", "changed", {"Nt": [450, 500]}),
        (SECTIONS, "2", "removed", {}),
        (SECTIONS, "3", "changed", {"Linie": courses}),
        (SECTIONS, "4", "added", {}),
    ]


def test_rounding_is_no_change_and_a_tenth_of_a_decibel_is_one(tmp_path):
    old = zurich_dataset(tmp_path / "a.gpkg", points=[point(1, Lr_Tag=60.04, Punkt=at(1.0004, 10)), point(2)])
    new = zurich_dataset(tmp_path / "b.gpkg", points=[point(1, Lr_Tag=60.0), point(2, Lr_Tag=65.9)])
    assert brief(compare(old, new)) == [(POINTS, "2", "changed", {"Lr_Tag": [65.8, 65.9]})]


def test_renumbered_points_are_matched_by_position_and_floor(tmp_path):
    def stack(names, top):
        return [
            point(name, Punkt=at(5, 5, 402 + 3 * n), Lr_Tag=day) for n, (name, day) in enumerate(zip(names, (60, top)))
        ]

    old = zurich_dataset(tmp_path / "a.gpkg", points=stack((1, 2), 61.0))
    new = zurich_dataset(tmp_path / "b.gpkg", points=stack((2, 1), 63.0))
    assert brief(compare(old, new)) == [
        (POINTS, "1", "changed", {"Ermittlung_Punkt_Id": ["2", "1"], "Lr_Tag": [61, 63]}),
        (POINTS, "2", "changed", {"Ermittlung_Punkt_Id": ["1", "2"]}),
    ]


def test_input_data_follows_its_line_whatever_the_object_ids(tmp_path):
    old = federal_dataset(tmp_path / "a.gpkg", map(federal_line, (1, 2)), inputdata_EStl86=map(stl86, (1, 2)))
    lines = [federal_line(2, tid="x"), federal_line(1, tid="y")]
    inputs = [stl86(8, streetemission="y"), stl86(9, streetemission="x", Vt_str=30)]
    new = federal_dataset(tmp_path / "b.gpkg", lines, inputdata_EStl86=inputs)
    assert brief(compare(old, new)) == [("inputdata_EStl86", "2", "changed", {"Vt_str": [50, 30]})]


def test_the_command(tmp_path, capsys):
    old, new = (str(zurich_dataset(tmp_path / f"{n}.gpkg", sections=[section(1, Nt=n)])) for n in (400, 500))
    assert (cli.main(["compare", old, old, "--json"]), json.loads(capsys.readouterr().out)) == (0, [])
    cli.main(["compare", old, new, "--json"])
    assert json.loads(capsys.readouterr().out) == [
        {"class": SECTIONS, "id": "1", "change": "changed", "attributes": {"Nt": [400, 500]}}
    ]
    cli.main(["compare", old, new])
    assert f"~ {SECTIONS} 1: Nt 400" in capsys.readouterr().out


def test_what_cannot_be_compared(tmp_path):
    zurich, federal = zurich_dataset(tmp_path / "a.gpkg"), federal_dataset(tmp_path / "b.gpkg")
    for arguments, options, cause in (
        ((zurich, federal), {}, "differ in their model"),
        ((zurich,), {}, "Give a second cadastre"),
        ((zurich,), {"new_state": "Verfuegt"}, "does not have the state Verfuegt"),
        ((federal,), {"new_state": "Planungshorizont"}, "has no states"),
    ):
        with pytest.raises(InputError, match=cause):
            compare(*arguments, **options)


@pytest.fixture
def remediated(tmp_path):
    """Zone II: 60/50 is the limit. House 2, with five people, falls below it; house 1, with two, rises above it."""
    after = [*house(1, 10, (60.5, 48.0), (56.0, 47.0)), *house(2, 50, (59.0, 49.0)), *house(3, 150, (62.9, 52.0))]
    calculations = [calculation(1), calculation(2, "Sanierungshorizont", Referenzjahr=2045)]
    return cadastre(tmp_path, [*STREET, *in_calculation(2, after)], calculations=calculations)


def test_two_states_give_a_layer_and_a_report(run, remediated, tmp_path):
    outputs = {"POINTS": "TEMPORARY_OUTPUT", "REPORT": tmp_path / "report.html"}
    results = run("compare", OLD=remediated, OLD_STATE=0, NEW_STATE=2, **outputs)
    layer = QgsProcessingUtils.mapLayerFromString(results["POINTS"], results["context"])
    assert [(one.attributes()[0], one.attributes()[3]) for one in layer.getFeatures()] == [
        ("10", 3.1),
        ("11", 0),
        ("20", -3),
        ("30", 0.9),
    ]
    page = QTextDocument()
    page.setHtml((tmp_path / "report.html").read_text(encoding="utf-8"))
    text = " ".join(page.toPlainText().split())
    assert "People above the limit 5 → 2 Buildings in both 3 Louder by 1 dB or more 1 Quieter by 1 dB or more 1" in text
    assert "EGID 1 57.4/48.0 60.5/48.0 +3.1" in text
    assert "EGID 2 62.0/52.0 59.0/49.0 -3.0" in text
    assert "Changes of class" in text


def test_the_report_stays_on_one_page(run, tmp_path):
    before = [one for n in range(1, 90) for one in house(n, 2 * n, (52.0 + n % 20, 45.0))]
    after = [{**one, "Lr_Tag": 52.0 + 7 * one["EGID"] % 20} for one in before]
    calculations = [calculation(1), calculation(2, "Planungshorizont"), calculation(3, "Verfuegt")]
    points = [*before, *in_calculation(2, after), *in_calculation(3, before)]
    path = cadastre(tmp_path, points, calculations=calculations)
    run("compare", OLD=path, OLD_STATE=0, NEW_STATE=1, REPORT=tmp_path / "report.html")
    page, printer = QTextDocument(), QPrinter()
    page.setHtml((tmp_path / "report.html").read_text(encoding="utf-8"))
    printer.setOutputFileName(str(tmp_path / "report.pdf"))
    printer.setPageSize(QPrinter.PageSize.A4)
    page.print(printer)
    facts = subprocess.run(["pdfinfo", tmp_path / "report.pdf"], capture_output=True, text=True, check=True).stdout
    assert "Pages: 1 " in " ".join(facts.split())


def test_two_days_of_one_state(tmp_path):
    versions = [version(1, Gueltig_ab="2010-01-01", Gueltig_bis="2019-10-24"), version(2)]
    sections = [section(1), section(1, tid="t", Version_Emission="2", Nt=600.0)]
    changes = compare(zurich_dataset(tmp_path / "a.gpkg", versions, sections), old_day="1.1.2015")
    assert [one for one in brief(changes) if one[0] == SECTIONS] == [(SECTIONS, "1", "changed", {"Nt": [450, 600]})]


def test_above_what_was_ruled(tmp_path):
    ruled = [*house(1, 10, (57.4, 47.0)), *house(2, 50, (60.0, 0.0)), *house(3, 150, (62.0, 52.0))]
    points = [*STREET, *in_calculation(2, ruled)]
    path = cadastre(tmp_path, points, calculations=[calculation(1), calculation(2, "Verfuegt")])
    assert [(one["id"], one["excess"]) for one in compare(path, old_state="Verfuegt")] == [
        ("10", {"Lr_Nacht": 1.0}),
        ("20", {"Lr_Tag": 2.0}),
    ]


def test_above_the_federal_legal_points(tmp_path):
    def place(x):
        return blobs.point(2056, EAST + x, NORTH, 402)

    points = [
        {"tid": f"p{n}", "ID_pod": str(n), "geometry_pod": place(10 * n), "Lr_day": 65.0, "Lr_night": 55.0}
        for n in (1, 2, 3)
    ]
    points[0]["pointofdetermination_legal"] = "l1"
    column = models.model("federal").by_name["pointofdetermination_legal"].geometry_column
    legal = [
        {"tid": "l1", column: place(99), "lr_max_day": 63.5},
        {"tid": "l2", column: place(20), "lr_max_night": 54.0},
    ]
    path = write_dataset(
        tmp_path / "ch.gpkg", "federal", {"pointofdetermination": points, "pointofdetermination_legal": legal}
    )
    assert len(rows(path, "pointofdetermination")) == 3
    assert [(one["id"], one["excess"]) for one in compare(path, old_state="Verfuegt")] == [
        ("1", {"Lr_day": 1.5}),
        ("2", {"Lr_night": 1.0}),
    ]
