"""A dataset with every attribute filled survives each format unchanged."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from noise_cadastre import Job, convert
from noise_cadastre.core import models
from support.citygml import valid
from support.datasets import content, filled_dataset
from support.reference import ilivalidator, model_folder

EDITIONS = ["V1_3", "V1_2", "V1_1", "draft-2021"]


def _through(folder, start, *names):
    for name in (*names, "end.gpkg"):
        assert convert(start, folder / name).errors == 0
        start = folder / name
    return start


@pytest.mark.parametrize("model", models.SWISS)
@settings(max_examples=4)
@given(seed=st.integers(0, 10**6))
def test_through_geodatabase_shapefiles_and_own_format(tmp_path_factory, model, seed):
    folder = tmp_path_factory.mktemp("trip")
    start = filled_dataset(folder / "start.gpkg", model, seed)
    assert content(_through(folder, start, "middle.gdb", "shapes", "own.xtf"), model) == content(start, model)


@settings(max_examples=2)
@given(seed=st.integers(0, 10**6))
def test_citygml_through_geodatabase_shapefiles_and_own_format(tmp_path_factory, shared, seed):
    folder = tmp_path_factory.mktemp("trip")
    start = filled_dataset(folder / "start.gpkg", "citygml", seed)
    assert content(_through(folder, start, "middle.gdb", "shapes", "own.gml"), "citygml") == content(start, "citygml")
    valid(shared, folder / "own.gml")


def test_flanders_through_a_geodatabase_keeps_both_forms_and_the_ids(tmp_path):
    start = filled_dataset(tmp_path / "start.gpkg", "flanders")
    assert content(_through(tmp_path, start, "middle.gdb"), "flanders") == content(start, "flanders")


@pytest.mark.parametrize("form", ["input", "output"])
@settings(max_examples=2)
@given(seed=st.integers(0, 10**6))
def test_flanders_through_shapefiles_keeps_all_but_the_ids(tmp_path_factory, form, seed):
    def without_ids(path):
        return {name: [{**row, "tid": ""} for row in rows] for name, rows in content(path, "flanders").items()}

    folder = tmp_path_factory.mktemp("trip")
    start = filled_dataset(folder / "start.gpkg", "flanders", seed, form)
    assert without_ids(_through(folder, start, "shapes")) == without_ids(start)


@pytest.mark.parametrize("edition", EDITIONS)
def test_filled_transfer_is_accepted_and_comes_back_unchanged(tmp_path, shared, edition):
    start = filled_dataset(tmp_path / "start.gpkg", "federal", edition=edition)
    first, second = tmp_path / "first.xtf", tmp_path / "second.xtf"
    convert(start, first, edition=edition, write_catalogue=True)
    assert ilivalidator(model_folder(shared, edition, tmp_path), tmp_path / "first_catalogue.xml", first) == (True, [])

    job = Job()
    assert convert(first, tmp_path / "back.gpkg", job=job).errors == 0
    assert f"edition {edition}." in job.messages[0]
    assert content(tmp_path / "back.gpkg", "federal") == content(start, "federal")
    convert(tmp_path / "back.gpkg", second, edition=edition)
    assert second.read_bytes() == first.read_bytes()


@pytest.mark.parametrize("edition", EDITIONS)
def test_solothurn_sample_exports_in_every_edition(tmp_path, shared, solothurn, edition):
    convert(solothurn, tmp_path / "data.gpkg")
    convert(tmp_path / "data.gpkg", tmp_path / "out.xtf", edition=edition, write_catalogue=True)
    official = shared / "interlis" / "LBK_Haupt_uebrigeStrassen_Catalogues_V1_1.xml"
    catalogue = official if edition == "V1_1" else tmp_path / "out_catalogue.xml"
    assert ilivalidator(model_folder(shared, edition, tmp_path), catalogue, tmp_path / "out.xtf") == (True, [])
    convert(tmp_path / "out.xtf", tmp_path / "back.gpkg")
    assert content(tmp_path / "back.gpkg", "federal") == content(tmp_path / "data.gpkg", "federal")


def test_zurich_transfer_is_accepted_with_its_generated_model(tmp_path):
    convert(filled_dataset(tmp_path / "start.gpkg", "zurich"), tmp_path / "out" / "zh.xtf")
    (model,) = (tmp_path / "out").glob("*.ili")
    assert "UNOFFICIAL" in model.read_text(encoding="utf-8")
    assert ilivalidator(tmp_path / "out", tmp_path / "out" / "zh.xtf") == (True, [])
