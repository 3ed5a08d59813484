"""Whatever leaves the plugin says at its top what puts its figures in doubt."""

import json
import shutil
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest

import noise_cadastre as nc
from noise_cadastre.cli import main
from noise_cadastre.core import models
from noise_cadastre.core.comparison import report
from noise_cadastre.core.comparison.compare import compared
from noise_cadastre.gui.checking import Knowledge
from noise_cadastre.gui.stages import Mood, stages
from support.cadastres import edit, logged
from support.states import calculation
from support.years import (
    FEDERAL_POINTS,
    OFF_BUILDING,
    STALE_EMISSION,
    STALE_LEVEL,
    TO_FEDERAL,
    answer,
    assessed_town,
    converted,
    footprints,
    home,
    status,
    town,
    values,
    workbook,
    zone,
)


def raise_the_emission(path):
    nc.set_sections(path, None, {"Nt": 900, "Lre_Tag": 79.2})


def raise_only_the_traffic(path):
    nc.set_sections(path, None, {"Nt": 900})
    nc.confirm_levels(path, of_points=True)


def move_the_house(path):
    nc.update(path, {"BUILDINGS": footprints(path.parent, (0, 40, {"EGID": 1}))})
    nc.confirm_levels(path)


def correct_the_level_elsewhere(path):
    edit(path, "p1", Lr_Tag=72.0)


def enter_an_impossible_level(path):
    edit(path, "p1", Lr_Tag=658.0)
    nc.update(path)


# By rule: how a cadastre comes to it, and the words by which a reader knows it
CAUSES = {
    STALE_LEVEL: (raise_the_emission, "stale"),
    STALE_EMISSION: (raise_only_the_traffic, "emission level"),
    OFF_BUILDING: (move_the_house, "not stand at"),
    "out-of-date": (correct_the_level_elsewhere, "out of date"),
    "range": (enter_an_impossible_level, "error"),
}


class Doubtful(NamedTuple):
    path: Path
    rule: str
    words: str

    def is_told_by(self, line):
        return "Caution: " in line and self.words in line


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sound")
    path = town(folder, [home(1, 66.0, 56.0, Adresse="Talstrasse 1")])
    nc.update(path, zone(folder) | {"BUILDINGS": footprints(folder, (0, 20, {"EGID": 1}))})
    return path


@pytest.fixture(scope="module", params=CAUSES)
def doubtful(request, sound, tmp_path_factory):
    path = shutil.copy(sound, tmp_path_factory.mktemp("doubtful") / "town.gpkg")
    cause, words = CAUSES[request.param]
    cause(path)
    return Doubtful(path, request.param, words)


def printed(capsys, *arguments):
    main(list(map(str, arguments)))
    return capsys.readouterr().out


def test_a_sound_cadastre_has_no_caution(sound, capsys, tmp_path):
    assert answer(sound, 1)["cautions"] == []
    assert list(workbook(sound)) == ["Buildings"]
    assert "Caution" not in printed(capsys, "extract", sound, 1) + printed(capsys, "compare", sound, sound)
    assert "Caution" not in logged(nc.convert, sound, tmp_path / "canton.xtf")


def test_the_extract_begins_with_the_caution(doubtful, capsys):
    assert doubtful.is_told_by(printed(capsys, "extract", doubtful.path, 1).splitlines()[0])
    (building,) = json.loads(printed(capsys, "extract", doubtful.path, 1, "--json"))
    assert building["cautions"] == [doubtful.rule]


def test_the_list_has_the_caution_on_a_sheet_and_at_the_building(doubtful):
    sheets = workbook(doubtful.path)

    assert doubtful.is_told_by(str(sheets["Caution"]))
    (building,) = sheets["Buildings"]
    assert building[9].startswith("Caution: ")
    assert doubtful.is_told_by(building[9])


def test_the_comparison_begins_with_the_caution(doubtful, sound, capsys):
    first_line = printed(capsys, "compare", sound, doubtful.path).splitlines()[0]

    assert first_line.startswith("After: ")
    assert doubtful.is_told_by(first_line)


def test_the_page_of_the_comparison_has_the_caution_before_any_figure(doubtful, sound):
    with compared(sound, doubtful.path) as found:
        list(found.changes())
        page = report.as_html(found.heading(), found.tables(), found.cautions)

    assert doubtful.is_told_by(page[: page.index("Before: town.gpkg")])


class Warnings(nc.Job):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def on_message(self, message, warning):
        if warning:
            self.warnings.append(message)


@pytest.mark.parametrize("name", ["canton.xtf", "canton.gdb", "shapefiles"])
def test_the_log_of_a_delivery_begins_with_the_caution(doubtful, tmp_path, name):
    log = logged(nc.convert, doubtful.path, tmp_path / name, force=True)

    assert doubtful.is_told_by(log.splitlines()[0]), log


def test_a_federal_delivery_warns_of_it_first_or_is_assessed_anew(doubtful, tmp_path):
    job = Warnings()

    nc.convert(doubtful.path, tmp_path / "bund.xtf", "federal", force=True, parameters=TO_FEDERAL, job=job)

    if doubtful.rule == "out-of-date":
        received = converted(tmp_path / "bund.xtf", "received.gpkg")
        assert values(received, FEDERAL_POINTS, "Lr_day", "day_exposure_limit_value") == [(72.0, "k8w1")]
    else:
        assert doubtful.is_told_by(job.warnings[0]), job.warnings


def test_the_list_names_a_loud_house_that_has_no_class_and_opens_at_that_caution(tmp_path):
    path = town(tmp_path, [home(1, 66.0, 56.0), home(2, 78.0, 71.0, x=500), home(3, 50.0, 40.0, x=600)])
    nc.update(path, zone(tmp_path, reach=100))

    assert "have no class and are not listed: 1, such as at 2." in str(workbook(path)["Caution"])
    with zipfile.ZipFile(next(tmp_path.glob("*.xlsx"))) as archive:
        assert b'activeTab="1"' in archive.read("xl/workbook.xml")


def test_a_new_calculation_without_points_is_not_ready(tmp_path):
    path = assessed_town(
        tmp_path, [home(1, 62.0, 52.0)], calculations=[calculation(1), calculation(2, Referenzjahr=2024)]
    )

    known = Knowledge(models.model("zurich"), status(path), is_complete=True)

    assert stages(known)["delivery"].mood is Mood.OPEN
