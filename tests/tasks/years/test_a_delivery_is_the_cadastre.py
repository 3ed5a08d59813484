"""A delivery is of one moment, and thinning it loses no exceedance and no ruling."""

import shutil
import sqlite3
from contextlib import closing

import pytest

import noise_cadastre as nc
from support.cadastres import ABOVE_LIMIT, ANALYSIS, POINTS
from support.states import calculation
from support.years import RULED, answer, assessed_town, converted, footprints, home, town, values, zone


@pytest.mark.parametrize("kind", ["facade", "vertical", "floor", "dominant"])
def test_the_maxima_keep_the_flat_over_its_limit_above_a_louder_shop(tmp_path, kind):
    shop = home(1, 64.0, 55.0, z=402.5, Stockwerk="EG", Nutzung="Betriebsraum_mit_Bonus")
    path = town(tmp_path, [shop, home(2, 63.5, 54.5, z=405.3, EGID=1, Stockwerk="1. OG")])
    nc.update(path, zone(tmp_path) | {"BUILDINGS": footprints(tmp_path, (0, 20, {"EGID": 1}))})

    nc.convert(path, tmp_path / "maxima.gdb", points=kind)

    assert answer(tmp_path / "maxima.gdb", 1)["classes"] == [ABOVE_LIMIT]
    assert nc.list_exceedances(tmp_path / "maxima.gdb", tmp_path / "list.xlsx") == 1


@pytest.mark.parametrize("kind", ["facade", "vertical", "dominant"])
def test_the_maxima_keep_a_quieter_point_that_is_above_its_ruling(tmp_path, kind):
    rulings = [
        home(3, 68.0, 58.0, EGID=1, Ausbreitungsberechnung="2"),
        home(4, 61.0, 51.0, z=406.0, EGID=1, Ausbreitungsberechnung="2"),
    ]
    points = [home(1, 66.0, 56.0), home(2, 64.0, 54.0, z=406.0, EGID=1), *rulings]
    path = town(tmp_path, points, calculations=[calculation(1), calculation(2, RULED, Referenzjahr=2012)])
    nc.update(path, zone(tmp_path) | {"BUILDINGS": footprints(tmp_path, (0, 20, {"EGID": 1}))})
    assert len(nc.compare(path, old_state=RULED)) == 1

    nc.convert(path, tmp_path / "maxima.gdb", points=kind)

    assert len(nc.compare(tmp_path / "maxima.gdb", old_state=RULED)) == 1


class WithAnotherWriter(nc.Job):
    """At one of its reports of progress, another connection commits a level together with its headcount."""

    def __init__(self, path, moment):
        super().__init__()
        self.path, self.moment, self.reports, self.has_written = path, moment, 0, False

    def on_progress(self, fraction):
        self.reports += 1
        if self.reports != self.moment:
            return
        with closing(sqlite3.connect(self.path, timeout=0)) as connection:
            # The triggers of the spatial index name these, though no geometry changes.
            for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
                connection.create_function(name, 1, lambda _: 0)
            connection.execute(
                f"UPDATE {POINTS} SET Lr_Tag = Lr_Tag + 1, Lr_Nacht = Lr_Nacht + 1, Lr_TagNacht = Lr_TagNacht + 1"
            )
            connection.execute(f"UPDATE {ANALYSIS} SET IGW_Einwohner = 11")
            connection.commit()
            self.has_written = True


@pytest.mark.parametrize("name", ["canton.xtf", "canton.gdb"])
def test_a_delivery_is_of_one_moment_while_another_program_writes(tmp_path, name):
    original = assessed_town(tmp_path, [home(1, 66.0, 56.0)], {1: 10})
    # QGIS has the file in this mode, in which a reader keeps no writer waiting.
    with closing(sqlite3.connect(original)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
    nc.convert(original, tmp_path / name, job=(undisturbed := WithAnotherWriter(original, 0)))
    assert undisturbed.reports > 3

    for moment in range(1, undisturbed.reports + 1, max(undisturbed.reports // 8, 1)):
        path = shutil.copy(original, tmp_path / f"at_{moment}.gpkg")
        nc.convert(path, tmp_path / name, job=(job := WithAnotherWriter(path, moment)))

        assert job.has_written
        received = converted(tmp_path / name, "received.gpkg")
        delivered = set(values(received, POINTS, "Lr_Tag")), values(received, ANALYSIS, "IGW_Einwohner")
        assert delivered in (({(66.0,)}, [(10,)]), ({(67.0,)}, [(11,)]))
