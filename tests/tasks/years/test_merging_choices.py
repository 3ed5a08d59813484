"""A choice of practice that only one of the merged datasets has made."""

import pytest

import noise_cadastre as nc
from support.states import calculation, version
from support.years import NEIGHBOUR, assessed_town, converted, doubts, home, road, zone


@pytest.mark.parametrize("model", ["zurich", "federal"])
def test_the_planning_value_goes_on_applying_to_the_points_of_its_dataset(tmp_path, model):
    new_road = assessed_town(tmp_path, [home(1, 57.0, 47.0)])
    nc.update(new_road, {"PLANNING_VALUE": True})
    objects = {"versions": [version(1, **NEIGHBOUR)], "calculations": [calculation(1, **NEIGHBOUR)], "name": "other"}
    old_road = assessed_town(tmp_path, [home(2, 57.0, 47.0, y=6020)], roads=[road(y=6000, Gemeinde_Nr=198)], **objects)
    sources = [converted(path, f"{model}_{path.name}", model) for path in (new_road, old_road)]

    nc.merge(sources, merged := tmp_path / "merged.gpkg")

    assert nc.list_exceedances(merged, tmp_path / "before.xlsx") == 1
    nc.update(merged, zone(tmp_path))
    assert nc.list_exceedances(merged, tmp_path / "after.xlsx") == 1
    assert doubts(merged) == {}
