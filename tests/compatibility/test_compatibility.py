"""What earlier releases offered and stored keeps working. scripts/pin_interface.py only ever adds to the pins."""

import json
import re
import runpy
import zipfile

import pytest
from pin_interface import FOLDER, interface
from qgis.core import QgsVectorLayer

from noise_cadastre import Job, convert, history, undo, update, validate
from noise_cadastre.core import models
from noise_cadastre.core.dataset.schema import FORMAT_VERSION
from noise_cadastre.core.sample import village
from noise_cadastre.project.layers import add_dataset
from support.cadastres import bands, edit
from support.datasets import rows


@pytest.fixture(scope="module")
def pinned():
    return set((FOLDER / "interface.txt").read_text(encoding="utf-8").splitlines())


def test_everything_pinned_is_still_offered(provider, pinned):
    offered = interface(provider)
    # What was required may have become optional: a program that gives it goes on working.
    stems = {re.sub(r"( as \w+|, by default .*)$", "", fact) for fact in offered}
    relaxed = {f"{stem}, required" for stem in stems}
    assert pinned - offered - relaxed == set()


def test_nothing_pinned_needs_a_further_argument(provider, pinned):
    known = {fact.partition(" takes ")[0] for fact in pinned}
    added = interface(provider) - pinned
    assert {fact for fact in added if fact.endswith("required") and fact.partition(" takes ")[0] in known} == set()


def test_the_names_that_the_design_fixes(provider):
    exchange = {
        f"{way}{kind}": ["FORCE"] * (way == "export")
        for way in ("import", "export")
        for kind in ("xtf", "gdb", "shp", "citygml")
    }
    plain = "exportmap loadlayer merge drape facadepoints dominantpoints mainsource affectedpersons projecttraffic"
    fixed = {**exchange, **dict.fromkeys(plain.split(), ()), "validate": ["REPORT"], "assess": ["ZONES", "ZONE_FIELD"]}
    fixed = {
        name: ["INPUT", "OUTPUT", *more]
        for name, more in {**fixed, "convertmodel": ["MODEL", "ZONES", "ZONE_FIELD"]}.items()
    }
    for name, parameters in {**fixed, "newdataset": ["MODEL", "OUTPUT"], "applystyle": ["INPUT", "STYLE"]}.items():
        assert all(provider.algorithm(name).parameterDefinition(parameter) for parameter in parameters), name
    assert models.NAMES[:4] == ("federal", "zurich", "flanders", "citygml")


@pytest.mark.parametrize("model", ["federal", "zurich", "flanders", "citygml"])
@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_stored_dataset_opens_whole(project, tmp_path, version, model):
    with zipfile.ZipFile(FOLDER / f"format-{version}.zip") as archive:
        archive.extract(f"{model}.gpkg", tmp_path)
        expected = json.loads(archive.read(f"{model}.json"))
    assert convert(tmp_path / f"{model}.gpkg", tmp_path / "through.gdb").errors == 0
    convert(tmp_path / "through.gdb", tmp_path / "back.gpkg")
    assert {table: rows(tmp_path / "back.gpkg", table) for table in expected} == expected
    opened = add_dataset(project, tmp_path / f"{model}.gpkg")
    # The project shows one state on one day, by a filter.
    whole = {table: QgsVectorLayer(opened.layers[table].source().partition("|subset")[0]) for table in expected}
    assert {table: layer.featureCount() for table, layer in whole.items()} == dict.fromkeys(expected, 2)


@pytest.mark.parametrize("version", range(2, FORMAT_VERSION + 1))
def test_a_stored_basis_and_history_go_on_working(tmp_path, version):
    with zipfile.ZipFile(FOLDER / f"format-{version}-assessed.zip") as archive:
        path = archive.extract("zurich.gpkg", tmp_path)
    assert (validate(path), [entry.step for entry in history(path)]) == ([], ["update"])
    edit(path, "p10", Lr_Tag=72.0)
    update(path)
    assert bands(path) == [(2, 5, 11)]
    for _ in range(2):
        undo(path)
    assert (bands(path), len(rows(path, "Ermittlung_Punkt"))) == ([], 4)


def test_a_script_for_release_1_runs_unchanged(tmp_path, monkeypatch):
    """The figures are those that release 1.0 gives."""
    monkeypatch.chdir(tmp_path)
    village.write_surroundings(tmp_path / "surroundings.gpkg")
    village.write_roads(tmp_path / "roads.gpkg", Job())
    runpy.run_path(FOLDER / "release-1.0" / "batch.py")
    assert bands(tmp_path / "zurich.gdb")[0][:2] == (25, 37)
    assert len(rows(tmp_path / "federal.gpkg", "pointofdetermination")) == 296
    (analysis,) = rows(tmp_path / "federal.gpkg", "affected_analysis")
    assert [value for value in analysis.values() if isinstance(value, float)] == [86, 86, 62, 62, 25, 0, 167, 0]
