"""Shared drives, virus scanners, leftovers of a crash, and names and values that trip a format."""

import errno
import os
import sqlite3
import stat
import sys
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr

from noise_cadastre import Job, OutputError, convert, validate
from noise_cadastre.core.formats import values
from noise_cadastre.core.models.types import Date
from noise_cadastre.core.runtime import scratch
from support.cadastres import POINTS, dump, logged
from support.datasets import filled_dataset, rows
from support.outputs import TARGETS, in_a_process, posix_only, snapshot
from support.zurich import at, point, section, write_layer, zurich_dataset


@pytest.fixture
def source(tmp_path):
    return zurich_dataset(tmp_path / "source.gpkg", sections=[section(1)], points=[point(1), point(2)])


def with_column(path, name, kind=ogr.OFTString, value="kept"):
    file = ogr.Open(str(path), update=True)
    layer = file.GetLayerByName(POINTS)
    layer.CreateField(ogr.FieldDefn(name, kind))
    feature = layer.GetFeature(1)
    feature[name] = value
    layer.SetFeature(feature)


@pytest.mark.parametrize("name", ["abgabe_2025_01.gdb", "a0000000900000.gdb", "draft.gdb"])
def test_a_geodatabase_whose_name_is_like_that_of_a_table(source, tmp_path, name):
    for _ in range(2):
        convert(source, tmp_path / name)
    convert(tmp_path / name, tmp_path / "back.gpkg")
    assert [row["tid"] for row in rows(tmp_path / "back.gpkg", POINTS)] == ["p1", "p2"]


def test_a_dataset_with_a_table_of_the_users_is_not_replaced(source, tmp_path):
    convert(source, target := tmp_path / "work.gpkg")
    gdal.VectorTranslate(
        str(target), str(write_layer(tmp_path / "notes.gpkg", [(None, {"a": 1})])), accessMode="update"
    )
    before = dump(target)
    with pytest.raises(OutputError, match="would be lost: notes"):
        convert(source, target)
    assert dump(target) == before


@pytest.mark.parametrize("ending", ["-wal", "-journal"])
def test_what_a_crash_left_of_another_database_does_no_harm(source, tmp_path, ending):
    other, target = filled_dataset(tmp_path / "other.gpkg", "federal"), tmp_path / "new.gpkg"
    with closing(sqlite3.connect(other, isolation_level=None)) as connection:
        mode = "journal_mode = WAL" if ending == "-wal" else "cache_size = 1; BEGIN"
        connection.executescript(f"PRAGMA {mode}; DROP TABLE noisebarrier; CREATE TABLE t AS SELECT zeroblob(400000)")
        Path(f"{target}{ending}").write_bytes(Path(f"{other}{ending}").read_bytes())
    convert(source, target)
    assert dump(target)[POINTS] == dump(source)[POINTS]
    assert [path.name for path in tmp_path.glob("new*")] == ["new.gpkg"]


# Root may write anywhere, unless it gives up its capabilities.
WITHOUT_PRIVILEGE = """
import ctypes
assert ctypes.CDLL(None).capset((ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()) == 0
from noise_cadastre.cli import main
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's capabilities")
def test_a_read_only_folder_is_read_in_wal_mode_and_not_written(source, tmp_path):
    (folder := tmp_path / "archive").mkdir()
    convert(source, folder / "kept.gpkg")
    with closing(sqlite3.connect(folder / "kept.gpkg")) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
    folder.chmod(0o555)
    for name in TARGETS:
        result = in_a_process(WITHOUT_PRIVILEGE, "convert", folder / "kept.gpkg", tmp_path / name)
        assert result.returncode == 0, result.stderr
    assert len(rows(tmp_path / "out.gdb", POINTS)) == 2
    refused = in_a_process(WITHOUT_PRIVILEGE, "convert", source, folder / "out.xtf")
    assert (refused.returncode, "Permission denied" in refused.stderr) == (2, True)
    folder.chmod(0o755)


@posix_only
@pytest.mark.parametrize("name", TARGETS)
def test_outputs_get_the_rights_that_are_usual_in_their_folder(source, tmp_path, name):
    earlier = os.umask(0o007)
    try:
        convert(source, tmp_path / name)
    finally:
        os.umask(earlier)
    for path in (tmp_path / name, *(tmp_path / name).glob("*")):
        assert stat.S_IMODE(path.stat().st_mode) == (0o770 if path.is_dir() else 0o660)


@posix_only
def test_a_project_keeps_the_path_by_which_it_was_given_a_cadastre(run, project, source, tmp_path):
    """A link to a folder stands in for a mapped drive: `resolve` replaces both."""
    (tmp_path / "server").mkdir()
    (drive := tmp_path / "drive").symlink_to(tmp_path / "server")
    convert(source, tmp_path / "in.xtf")
    run("importxtf", INPUT=tmp_path / "in.xtf", OUTPUT=drive / "work.gpkg")
    assert {Path(layer.source().partition("|")[0]).parent for layer in project.mapLayers().values()} == {drive}
    count = len(project.mapLayers())
    run("update", INPUT=tmp_path / "server" / "work.gpkg")
    assert len(project.mapLayers()) == count


@pytest.fixture
def scanner(monkeypatch):
    """Holds the files that its `holds(source, target)` names. Linux has no way to block a move."""

    class Scanner:
        holds = None

    def replace(source, target, real=os.replace):
        if Scanner.holds and Scanner.holds(Path(source), Path(target)):
            raise PermissionError(errno.EACCES, "Access is denied")
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(scratch, "_PAUSES", (0, 0, 0))
    return Scanner


@pytest.mark.parametrize("name", TARGETS)
def test_a_blocked_move_is_tried_again_and_else_changes_nothing(source, tmp_path, scanner, name):
    target, blocks = tmp_path / name, iter([True, True])
    scanner.holds = lambda *_: next(blocks, False)
    convert(filled_dataset(tmp_path / "earlier.gpkg", "federal"), target, write_catalogue=True)
    before = snapshot(tmp_path)
    scanner.holds = lambda old, new: new == target and ".partial-" in str(old)
    with pytest.raises(OutputError, match="Any earlier file is unchanged"):
        convert(source, target)
    assert snapshot(tmp_path) == before


def test_an_earlier_output_that_cannot_be_put_back_is_named(source, tmp_path, scanner):
    convert(source, target := tmp_path / "out.gdb")
    scanner.holds = lambda _, new: new == target
    with pytest.raises(OutputError, match=r"out\.gdb\.earlier") as failure:
        convert(source, target)
    assert "unchanged" not in str(failure.value)
    assert len(rows((tmp_path / "out.gdb.earlier").rename(tmp_path / "back.gdb"), POINTS)) == 2


def test_esris_no_data_is_a_missing_height(tmp_path):
    path = zurich_dataset(tmp_path / "in.gpkg", points=[point(1, Punkt=at(0, 0, -sys.float_info.max))])
    convert(path, tmp_path / "out", force=True)
    convert(tmp_path / "out", tmp_path / "back.gpkg")
    for checked in (path, tmp_path / "out", tmp_path / "back.gpkg"):
        assert [finding.rule for finding in validate(checked) if finding.severity == "error"] == ["height"]


def test_the_reported_shapefile_without_heights(shared):
    rules = {finding.rule for finding in validate(shared / "cases" / "no-height")}
    assert ("height" in rules, "coordinate" in rules) == (True, False)


@pytest.mark.parametrize(
    "text",
    ["14. März 2024", "14 Mar 2024", "14-Mrz-2024", "14 mars 2024", "14 marzo 2024", "March 14, 2024", "14.MÄR. 2024"],
)
def test_a_date_with_the_months_name(text):
    assert values.lenient(Date())(text) == "2024-03-14"


@pytest.mark.parametrize(
    "text", ["14 Ma 2024", "14 jui 2024", "14 Mar 24", "30. Februar 2024", "März 2024", "1 Foo 2024"]
)
def test_a_date_in_doubt_is_not_guessed(text):
    with pytest.raises(values.Unfit):
        values.lenient(Date())(text)


def test_extra_columns_with_names_that_esri_forbids(source, tmp_path):
    names = ["SHAPE", "OBJECTID", "Shape_Length", "2025", "_x", "=1+1"]
    for name in names:
        with_column(source, name, value=f"of {name}")
    for target in (tmp_path / "out.gdb", tmp_path / "out"):
        convert(source, target)
        (first, _) = rows(target, POINTS)
        assert [name for name in first if not name[0].isalpha()] == []
        convert(target, tmp_path / "back.gpkg")
        assert {f"of {name}" for name in names} <= set(rows(tmp_path / "back.gpkg", POINTS)[0].values())
    assert ";'=1+1;" in (tmp_path / "out" / "field_names.csv").read_text(encoding="utf-8-sig")
    assert rows(tmp_path / "back.gpkg", POINTS)[0]["=1+1"] == "of =1+1"


def test_composite_relationships_are_one_to_many(tmp_path):
    convert(filled_dataset(tmp_path / "in.gpkg", "federal"), tmp_path / "out.gdb")
    file = gdal.OpenEx(str(tmp_path / "out.gdb"))
    composite = [r for r in map(file.GetRelationship, file.GetRelationshipNames()) if r.GetType() == gdal.GRT_COMPOSITE]
    assert {relationship.GetCardinality() for relationship in composite} == {gdal.GRC_ONE_TO_MANY}


@pytest.mark.parametrize("name", ["out.gdb", "out"])
def test_a_date_with_a_time_stays_one_on_import_and_is_announced_as_text_on_export(source, tmp_path, name):
    with_column(source, "seen", ogr.OFTDateTime, "2024-03-14T10:30:00Z")
    gdal.VectorTranslate(str(tmp_path / "other.gdb"), str(source), format="OpenFileGDB", layers=[POINTS])
    convert(tmp_path / "other.gdb", tmp_path / "back.gpkg", job=Job())
    with closing(sqlite3.connect(tmp_path / "back.gpkg")) as connection:
        assert ("seen", "DATETIME") in connection.execute("SELECT name, type FROM pragma_table_info(?)", (POINTS,))
    assert "seen holds dates with a time and is written as text" in logged(convert, source, tmp_path / name)
    assert "10:30:00" in rows(tmp_path / name, POINTS)[0]["seen"]
