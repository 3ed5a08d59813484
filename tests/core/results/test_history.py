"""Steps in place: their history, undoing them, and what a failure leaves behind."""

import os
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest
from checkout import ROOT

import noise_cadastre as nc
from noise_cadastre.core.dataset import editor, history
from support.cadastres import (
    ANALYSIS,
    STREET,
    by_tid,
    cadastre,
    dump,
    edit,
    residents,
    rules,
    zones,
)
from support.datasets import rows
from support.zurich import at, box, point, section, write_layer, zurich_dataset

SECTIONS = "Emissionsabschnitt_Linie"


def load(path, text, *more, **options):
    (table := path.with_name("table.csv")).write_text(text)
    return nc.load_layer(path, None, table, *more, **options)


def test_every_step_runs_in_place_and_is_undone(tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[section(1)], points=STREET)
    houses = write_layer(tmp_path / "houses.gpkg", [(box(20, 20, 30, 24), {"egid": 11})])
    own = write_layer(tmp_path / "own.gpkg", [(None, {"id": 20, "Lr_Tag": 60.0, "Lr_Nacht": 40.0})])
    steps = {
        "facadepoints": lambda: nc.facade_points(path, None, houses, ground=400),
        "assess": lambda: nc.assess(path, None, *zones(tmp_path).values()),
        "dominantpoints": lambda: nc.dominant_points(path),
        "affectedpersons": lambda: nc.affected_persons(path, None, *residents(tmp_path).values()),
        "mainsource": lambda: nc.main_source(path, None, own, id_field="id", other_owner="Dritte"),
        "loadlayer": lambda: load(path, "Ermittlung_Punkt_Id;Lr_Tag;EGID\n11;71;1,4\n", update=True),
        "projecttraffic": lambda: nc.project_traffic(path, None, 2040),
        "update": lambda: nc.update(path, {"WHOLE_DECIBELS": True}),
    }
    states = []
    for run in steps.values():
        states.append(dump(path))
        run()
    assert [entry.step for entry in nc.history(path)] == list(steps)
    assert sorted(file.name for file in tmp_path.glob("*.gpkg*")) == [
        f"{name}.gpkg" for name in ("a", "houses", "own", "people", "zones")
    ]
    for name in reversed(steps):
        assert nc.undo(path).step == name
        assert dump(path) == states.pop()


def test_a_later_edit_that_is_in_the_way_is_named_and_any_other_survives(tmp_path):
    path = cadastre(tmp_path)
    load(path, "Ermittlung_Punkt_Id;Lr_Tag\n11;71\n20;50\n", update=True)
    edit(path, "p20", Lr_Tag=51.0)
    before = path.read_bytes()
    with pytest.raises(nc.InputError, match="cannot be undone, as Ermittlung_Punkt 20 was edited since"):
        nc.undo(path)
    assert path.read_bytes() == before
    edit(path, "p20", Lr_Tag=50.0, Adresse="Rötelweg 1")
    nc.undo(path)
    assert [by_tid(path)["p20"][name] for name in ("Lr_Tag", "Adresse")] == [62.0, "Rötelweg 1"]


def test_an_added_object_that_was_edited_or_got_a_child_is_not_taken_away(tmp_path):
    path = zurich_dataset(tmp_path / "a.gpkg", sections=[section(1), section(2)])
    nc.project_traffic(path, None, 2040, new_id="2")
    edit(path, "s1_P2040", SECTIONS, Strassenname="Dorfstrasse")
    with pytest.raises(nc.InputError, match="1_P2040 was edited since"):
        nc.undo(path)
    edit(path, "s1_P2040", SECTIONS)
    edit(path, "s2", SECTIONS, Version_Emission="2")
    with pytest.raises(nc.InputError, match=f"{SECTIONS} 2 was edited since"):
        nc.undo(path)
    assert len(rows(path, SECTIONS)) == 3


def test_the_history_is_bounded(tmp_path, monkeypatch):
    path = cadastre(tmp_path)
    monkeypatch.setattr(history, "MAX_ENTRIES", 6)
    monkeypatch.setattr(history, "MAX_UNDOS", 3)
    for year in range(2010, 2018):
        nc.update(path, {"YEAR": year})
    assert [(entry.number, entry.can_undo) for entry in nc.history(path)] == [(n, n > 6) for n in range(4, 10)]
    monkeypatch.setattr(history, "MAX_UNDO_BYTES", 1)
    nc.update(path, {"YEAR": 2020})
    nc.undo(path)
    with pytest.raises(nc.InputError, match="too far back"):
        nc.undo(path)


@pytest.fixture
def large(tmp_path):
    """Its first update adds far more than the file holds."""
    points = [point(n, Punkt=at(n % 190, n // 190 * 0.1), EGID=1 + n // 3) for n in range(6000)]
    return zurich_dataset(tmp_path / "a.gpkg", points=points), {**zones(tmp_path), **residents(tmp_path)}


def test_cancelled_at_any_moment_the_dataset_is_as_before(large):
    class Impatient(nc.Job):
        def __init__(self, patience):
            super().__init__()
            self.patience = patience

        def is_cancelled(self):
            self.patience -= 1
            return self.patience < 0

    path, given = large
    before, patience = path.read_bytes(), 0
    while True:
        try:
            nc.update(path, given, job=Impatient(patience))
            break
        except nc.Cancelled:
            assert path.read_bytes() == before, patience
        patience += 2
    assert patience > 15
    assert rules(path) == []


def in_a_process(path, given, prelude):
    code = f"import sys; sys.path.append({str(ROOT / 'scripts')!r}); import checkout; checkout.register()\n{prelude}\n"
    arguments = ["update", str(path), *(f"--set={name}={value}" for name, value in given.items())]
    code += f"from noise_cadastre.cli import main; sys.exit(main({arguments!r}))"
    return subprocess.run([sys.executable, "-c", code], cwd=path.parent, capture_output=True, text=True, check=False)


# With a tiny cache, SQLite has written into the file long before the end.
KILLED = """
import os, signal
from noise_cadastre.core.dataset.editor import DatasetEditor
begin = DatasetEditor._begin
DatasetEditor._begin = lambda self: (begin(self), self.connection.execute("PRAGMA cache_size = 5"))
DatasetEditor.finish = lambda self: os.kill(os.getpid(), signal.SIGKILL)
"""


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
@pytest.mark.parametrize("mode", ["DELETE", "WAL"])
@pytest.mark.parametrize("fate", ["killed", "out of disk"])
def test_killed_or_out_of_disk_the_dataset_is_as_before(large, mode, fate):
    path, given = large
    with closing(sqlite3.connect(path)) as connection:
        connection.execute(f"PRAGMA journal_mode = {mode}")
    before, size = dump(path, but=()), path.stat().st_size
    full = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({size + 50_000},) * 2)"
    result = in_a_process(path, given, KILLED if fate == "killed" else full)
    if fate == "killed":
        assert result.returncode == -9
        assert path.with_name(f"a.gpkg-{'wal' if mode == 'WAL' else 'journal'}").stat().st_size > 100_000
    else:
        assert (result.returncode, "could not be changed" in result.stderr) == (2, True), result.stderr
    assert nc.history(path) == [], "a reader is the first to open it"
    assert dump(path, but=()) == before
    nc.update(path, given)


@pytest.mark.parametrize("holding", ["SELECT * FROM Ermittlung_Punkt", "BEGIN IMMEDIATE"])
def test_another_programs_lock_is_waited_for_and_then_named(tmp_path, monkeypatch, holding):
    path = cadastre(tmp_path)
    before = dump(path)
    with closing(sqlite3.connect(path, isolation_level=None, check_same_thread=False)) as other:
        cursor = other.execute(holding)
        with monkeypatch.context() as patch, pytest.raises(nc.OutputError, match="locked by another program"):
            patch.setattr(editor, "PATIENCE", 0.1)
            nc.update(path, {"YEAR": 2020})
        assert dump(path) == before
        (release := threading.Timer(0.3, lambda: (cursor.close(), other.rollback()))).start()
        nc.update(path, {"YEAR": 2020})
        release.join()
    assert rows(path, ANALYSIS)[0]["Analysejahr"] == 2020
