"""What a user typed is never taken for a formula, for markup or for an expression."""

import csv

import pytest
from qgis.core import QgsLayoutItemLabel
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from noise_cadastre import Job
from noise_cadastre.core.formats.values import as_cell, from_cell
from support.cadastres import POINTS
from support.zurich import point, zurich_dataset


@pytest.mark.parametrize(
    ("text", "cell"), [("=1+1", "'=1+1"), ("@a", "'@a"), ("-a", "'-a"), ("'=a", "''=a"), ("-4.5", "-4.5"), ("'t", "'t")]
)
def test_a_cell_and_back(text, cell):
    assert (as_cell(text), from_cell(cell)) == (cell, text)


def cells(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {cell for row in csv.reader(file) for cell in row}


def test_findings_and_rejected_rows_as_csv(run, tmp_path):
    path = zurich_dataset(tmp_path / "in.gpkg", points=[point(1, Ermittlungsort="=1+1")])
    (tmp_path / "levels.csv").write_text("Ermittlung_Punkt_Id;Lr_Tag;=A1\n1;=2+2;x\n")
    run("validate", INPUT=path, OUTPUT=tmp_path / "found.csv")
    run(
        "loadlayer",
        INPUT=path,
        FILE=tmp_path / "levels.csv",
        CLASS=POINTS,
        UPDATE=True,
        LOAD=False,
        REJECTS=tmp_path / "left.csv",
    )
    assert "'=1+1" in cells(tmp_path / "found.csv")
    assert {"'=2+2", "'=A1"} <= cells(tmp_path / "left.csv")


def test_a_maps_title_and_office(project, tmp_path):
    from noise_cadastre.project.printed_map import MapRequest, map_layout

    path, text = zurich_dataset(tmp_path / "in.gpkg", points=[point(1)]), "$CURRENT_DATE(yyyy) [% 1 + 1 %] <b>"
    layout, _ = map_layout(path, MapRequest(title=text, office=text), project, Job())
    shown = [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    assert sum(text in label for label in shown) == 2


def test_the_error_of_new_cadastre(qgis_app):
    from noise_cadastre.gui.new_cadastre import NewCadastreDialog

    dialog = NewCadastreDialog(None)
    assert dialog.findChild(QLabel, "problem").textFormat() == Qt.TextFormat.PlainText
