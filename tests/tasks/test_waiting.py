"""Work in the main thread shows its progress, and can be cancelled."""

from screenshots import run_desktop

import noise_cadastre as nc
from noise_cadastre.core.sample import village


def test_cancelling_the_opening_leaves_the_project_as_it_was(tmp_path):
    village.write_roads(tmp_path / "village.gpkg", nc.Job())
    seen = run_desktop("cancelled", tmp_path, "de", script="waits")
    assert seen["left"] == [0, 0]
    assert "Abgebrochen" in seen["said"][0]
    assert seen["then"] > 5
