"""Extracts and maps, read back with Poppler."""

import subprocess
from datetime import date

import pytest
from qgis.core import (
    QgsLayerTreeModel,
    QgsLayoutItemLabel,
    QgsLayoutSize,
    QgsProcessingException,
    QgsProject,
    QgsReadWriteContext,
)

from noise_cadastre import Job, facade_points, load_results, styles, update
from noise_cadastre.core.runtime import language
from noise_cadastre.project.layers import add_dataset
from noise_cadastre.project.printed_map import MapRequest, export_map, map_layout
from noise_cadastre.styles.legend import entries
from noise_cadastre.styles.qml import stand_in
from support.cadastres import POINTS, cadastre, house, zones
from support.datasets import rows
from support.rendering import with_qml
from support.states import calculation, version
from support.zurich import EAST, NORTH, at, box, line, point, section, write_layer, zurich_dataset

TODAY = f"{date.today():%d.%m.%Y}"
STREET = "Avenue du Général-Guisan-et-de-la-Mobilisation-de-Mil-Neuf-Cent-Trente-Neuf"


def pages(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def millimetres(path):
    facts = subprocess.run(["pdfinfo", path], capture_output=True, text=True, check=True).stdout
    width, _, height = facts.partition("Page size:")[2].split()[:3]
    return round(float(width) / 72 * 25.4), round(float(height) / 72 * 25.4)


@pytest.fixture(scope="module")
def tower(tmp_path_factory):
    """Long names, and a building of 12 facades and over 200 points."""
    folder = tmp_path_factory.mktemp("tower")
    long = {
        "LBK_Name": "Lärmbelastungskataster der Gemeindestrassen von Ober- und Unterluegisland mit den Weilern, Stand 2019"[
            :100
        ]
    }
    office = {
        "Zustaendige_Stelle": "Abteilung Tiefbau, Umwelt und Verkehr der Einwohnergemeinde Ober- und Unterluegisland, Fachstelle Lärmschutz"
    }
    sections = [
        section(1, Linie=line((-200, -8), (300, -8)), Strassenname=STREET, Vt=50, Vn=50, Lre_Tag=80.0, Lre_Nacht=70.0)
    ]
    path = zurich_dataset(folder / "a.gpkg", [version(1, **office)], sections, [calculation(1, **long)])
    corners = [
        (8, 0),
        (16, 0),
        (16, 8),
        (24, 8),
        (24, 16),
        (16, 16),
        (16, 24),
        (8, 24),
        (8, 16),
        (0, 16),
        (0, 8),
        (8, 8),
        (8, 0),
    ]
    cross = f"POLYGON (({', '.join(f'{EAST + x} {NORTH + y}' for x, y in corners)}))"
    houses = [
        (cross, {"EGID": 1, "Adresse": f"{STREET} 125bis", "h": 26.0}),
        (box(40, 5, 50, 15), {"EGID": 2, "Adresse": "Weg 2", "h": 6.0}),
    ]
    facade_points(
        path, None, write_layer(folder / "b.gpkg", houses), ground=400, height_field="h", address_field="Adresse"
    )
    places = [(row["Ermittlung_Punkt_Id"], *map(float, row["geometry"][9:-1].split())) for row in rows(path, POINTS)]
    levels = [
        f"{name};{(day := 71 - 0.6 * (y - NORTH) - 0.2 * (z - 400) - 0.05 * (x - EAST)):.1f};{day - 11:.1f}"
        for name, x, y, z in places
    ]
    (folder / "levels.csv").write_text("\n".join(["id;Lr_Tag;Lr_Nacht", *levels]))
    load_results(path, None, folder / "levels.csv")
    update(path, zones(folder))
    assert len(places) > 200
    return path


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        (0, ("Auszug aus dem", "Am Tag ist der Alarmwert von 70 dB(A)", "Art. 37", "Erdgeschoss")),
        (1, ("Extrait du cadastre", "De jour, la valeur d’alarme de 70 dB(A)", "art. 37", "Rez-de-chaussée")),
        (2, ("Estratto del catasto", "Di giorno il valore d’allarme", "art. 37", "Pianterreno")),
        (3, ("Extract from the", "By day the alarm value", "Art. 37", "the loudest 8 of 12 facades")),
    ],
)
def test_an_extract_is_one_a4_page_in_each_language(run, tower, tmp_path, choice, expected):
    run("extract", INPUT=tower, QUERY="1", LANGUAGE=choice, OUTPUT=tmp_path / "extract.pdf")
    (page,) = pages(tmp_path / "extract.pdf")
    assert [text for text in (*expected, "EGID 1", "Fachstelle", TODAY, "2019", "7'600") if text not in page] == []
    assert (millimetres(tmp_path / "extract.pdf"), language.current()) == ((210, 297), "en")


def test_extracts_for_a_selection_or_all_over_a_limit(run, tmp_path):
    path, output = (
        cadastre(tmp_path, [*house(1, 10, (50.0, 40.0)), *house(2, 50, (61.0, 40.0)), *house(3, 70, (66.0, 40.0))]),
        tmp_path / "a.pdf",
    )
    run("extract", INPUT=path, OVER_LIMIT=True, OFFICE="Amt <b>", OUTPUT=output)
    assert [(page.split("EGID ")[1][0], "Amt <b>" in page) for page in pages(output)] == [("3", True), ("2", True)]
    footprints = write_layer(tmp_path / "b.gpkg", [(box(x, 10.05, x + 9, 20), {"a": 1}) for x in (5, 45, 500)])
    assert "no building (count: 1)" in run("extract", INPUT=path, SELECTED=footprints, OUTPUT=output)["log"]
    assert [page.split("EGID ")[1][0] for page in pages(output)] == ["1", "2"]
    for given, cause in (({"QUERY": "Nirgends 1"}, "No building was found"), ({}, "Give either")):
        with pytest.raises(QgsProcessingException, match=cause):
            run("extract", INPUT=path, OUTPUT=output, **given)
    assert len(pages(output)) == 2


@pytest.mark.parametrize(
    ("paper", "portrait", "size"),
    [(0, False, (297, 210)), (0, True, (210, 297)), (1, False, (420, 297)), (1, True, (297, 420))],
)
def test_the_sheet(run, tower, tmp_path, paper, portrait, size):
    extent = f"{EAST - 10},{EAST + 60},{NORTH - 20},{NORTH + 30} [EPSG:2056]"
    with language.using("de" if portrait else "fr"):
        run(
            "exportmap",
            INPUT=tower,
            PAPER=paper,
            PORTRAIT=portrait,
            LABELS=True,
            EXTENT=extent,
            OUTPUT=tmp_path / "map.pdf",
        )
    (page,) = pages(tmp_path / "map.pdf")
    assert millimetres(tmp_path / "map.pdf") == size
    expected = (
        "Lärmbelastungskataster der",
        "Istzustand" if portrait else "état actuel",
        "2019",
        "Abteilung Tiefbau",
        TODAY,
        "70.0/59.0",
    )
    assert [text for text in expected if text not in page] == []
    assert page.count("Alarmwert" if portrait else "d’alarme") == 1


def test_a_series_along_the_roads_or_by_commune(run, tmp_path):
    """At 1:2,000 an A4 sheet advances 355 m."""
    sections = [
        section(1, Linie=line((0, 0), (1000, 0))),
        section(2, Linie=line((3000, 0), (3010, 0)), Gemeinde_Nr=192),
    ]
    path = zurich_dataset(tmp_path / "a.gpkg", sections=sections)
    run("exportmap", INPUT=path, SERIES=1, OUTPUT=tmp_path / "roads.pdf")
    found = pages(tmp_path / "roads.pdf")
    assert [f"({n}/{len(found)})" in page and "1:2'000" in page for n, page in enumerate(found, 1)] == [True] * len(
        found
    )
    assert len(found) in (4, 5)
    run("exportmap", INPUT=path, SERIES=2, OUTPUT=tmp_path / "communes.pdf")
    small, large = pages(tmp_path / "communes.pdf")
    assert ("– 192 (1/2)" in small, "1:750" in small, "– Luegisland (2/2)" in large, "1:7'500" in large) == (True,) * 4


@pytest.mark.parametrize(("style", "labels"), [("zurich_all_points", [63.3, 52.2, 44.4]), (None, [61.1, 51.1, 44.4])])
def test_a_stack_of_floors_is_labelled_with_the_loudest_point_that_is_drawn(project, tmp_path, style, labels):
    stacks = {0: (61.1, 63.3, 62.2), 20: (51.1, 52.2), 40: (44.4,)}
    graded = {"Lr_Nacht": 49.0, "Belastungsgrenzwert": "Immissionsgrenzwert_ueberschritten"}
    points = [
        point(x + floor, Punkt=at(x, 10, 400 + 3 * floor), Lr_Tag=level, **graded)
        | {"Ermittlungsort": "Fassadenpunkt" if floor else "Dominanter_Punkt"}
        for x, levels in stacks.items()
        for floor, level in enumerate(levels)
    ]
    path = zurich_dataset(tmp_path / "a.gpkg", points=points)
    export_map(path, tmp_path / "map.pdf", MapRequest(style=style, scale=500, labels=True), Job())
    (page,) = pages(tmp_path / "map.pdf")
    assert [level for levels in stacks.values() for level in levels if str(level) in page] == labels


def test_a_layout_saved_as_a_template_is_an_offices_own(run, tower, tmp_path):
    project = QgsProject()
    layout, _ = map_layout(tower, MapRequest(), project, Job())
    layout.addLayoutItem(label := QgsLayoutItemLabel(layout))
    label.setText("Visum [% @cadastre_office %] [% @cadastre_year %]")
    label.attemptResize(QgsLayoutSize(200, 10))
    layout.saveAsTemplate(str(tmp_path / "office.qpt"), QgsReadWriteContext())
    del label, layout
    project.clear()
    run("exportmap", INPUT=cadastre(tmp_path), TEMPLATE=tmp_path / "office.qpt", OUTPUT=tmp_path / "map.pdf")
    (page,) = pages(tmp_path / "map.pdf")
    assert ("Visum Bauamt 2019" in page, "Fachstelle" in page, page.count("Alarm value")) == (True, False, 1)
    (tmp_path / "office.qpt").write_text("no template")
    with pytest.raises(QgsProcessingException, match="no layout template"):
        run("exportmap", INPUT=tower, TEMPLATE=tmp_path / "office.qpt", OUTPUT=tmp_path / "map.pdf")


@pytest.mark.parametrize("name", [name for name in styles.TITLES if name.startswith(("federal", "zurich"))])
def test_each_legend_entry_has_a_symbol_and_appears_once(qgis_app, name):
    layer = with_qml(name, None if styles.style(name).cls else stand_in(None))
    items = layer.renderer().legendSymbolItems()
    assert len({item.label() for item in items}) == len(items)
    assert all(items[at].symbol() for at in entries(layer))


def test_the_layer_tree_shows_the_classes_and_not_their_scales(project, tmp_path):
    layer = add_dataset(project, cadastre(tmp_path)).layers[POINTS]
    model = QgsLayerTreeModel(project.layerTreeRoot())
    assert [node.data(0) for node in model.layerLegendNodes(project.layerTreeRoot().findLayer(layer))] == [
        *("Alarm value exceeded", "Immission limit exceeded", "Planning value exceeded", "Planning value met"),
        *("Not sensitive to noise", "With an outline: the building's maximum"),
    ]
