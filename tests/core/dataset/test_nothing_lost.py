"""A killed process, a full disk, Cancel or a locked target leaves the input and any earlier output whole."""

import sqlite3
import zipfile

import pytest

from noise_cadastre import Cancelled, Job, OutputError, convert, new_dataset
from support.datasets import filled_dataset, rows
from support.outputs import TARGETS, in_a_process, posix_only, snapshot
from support.zurich import point, section, zurich_dataset


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    points = [point(number, Adresse="synthetic " * 25 + "road") for number in range(1500)]
    convert(zurich_dataset(folder / "new.gpkg", sections=[section(1)], points=points), folder / "new.xtf")
    filled_dataset(folder / "earlier.gpkg", "zurich", count=1)
    return folder


@pytest.fixture
def scene(sources, tmp_path, request):
    """The source, the target with an earlier output in it, and a check that both are as they were."""
    target = tmp_path / request.param
    convert(sources / "earlier.gpkg", target)
    before = snapshot(tmp_path), snapshot(sources)
    source = sources / ("new.xtf" if target.suffix == ".gpkg" else "new.gpkg")
    return source, target, lambda: (snapshot(tmp_path), snapshot(sources)) == before


KILLED = """
import os, noise_cadastre
class Dying(noise_cadastre.Job):
    def on_progress(self, fraction):
        if fraction > 0.8:
            os.kill(os.getpid(), 9)
noise_cadastre.convert(sys.argv[1], sys.argv[2], job=Dying())
"""
# A limit on the size of files makes writes fail as a full disk does.
FULL_DISK = """
import resource
from noise_cadastre.cli import main
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[3]), int(sys.argv[3])))
sys.exit(main(["convert", sys.argv[1], sys.argv[2]]))
"""


@posix_only
@pytest.mark.parametrize("scene", TARGETS, indirect=True)
def test_killed_process(scene):
    source, target, is_unchanged = scene
    assert in_a_process(KILLED, source, target).returncode == -9
    assert is_unchanged()
    convert(source, target)
    assert not is_unchanged(), "the next run is not hindered"


@posix_only
@pytest.mark.parametrize("scene", TARGETS, indirect=True)
def test_full_disk(scene, tmp_path_factory):
    source, target, is_unchanged = scene
    whole = tmp_path_factory.mktemp("whole")
    convert(source, whole / ("out" if target.suffix == ".zip" else target.name))
    largest = max(map(len, snapshot(whole).values()))
    # With the last limit, only the final bytes fail, which a library may write as it closes the file.
    for limit in (2000, largest // 2, largest - 10):
        result = in_a_process(FULL_DISK, source, target, limit)
        assert (result.returncode, "Traceback" in result.stderr) == (2, False), result.stderr
        assert is_unchanged()
        assert not list(target.parent.glob(".partial-*"))


class Impatient(Job):
    def __init__(self, at):
        super().__init__()
        self.at, self.fractions = at, [0.0]

    def on_progress(self, fraction):
        self.fractions.append(fraction)

    def is_cancelled(self):
        return self.fractions[-1] >= self.at


@pytest.mark.parametrize("scene", TARGETS, indirect=True)
def test_cancel_and_progress(scene):
    source, target, is_unchanged = scene
    for at in (0, 0.3, 0.8):
        with pytest.raises(Cancelled):
            convert(source, target, job=Impatient(at))
        assert is_unchanged()
        assert not list(target.parent.glob(".partial-*"))
    convert(source, target, job=(job := Impatient(2)))
    assert job.fractions == pytest.approx(sorted(job.fractions))
    assert (len(set(job.fractions)) > 3, job.fractions[-1]) == (True, 1)


@pytest.mark.parametrize("holding", ["BEGIN IMMEDIATE", "PRAGMA journal_mode = WAL; SELECT * FROM nc_meta"])
def test_a_dataset_that_another_program_holds_is_not_replaced(sources, tmp_path, holding):
    """QGIS keeps a GeoPackage that it has edited open in WAL mode."""
    target = filled_dataset(tmp_path / "out.gpkg", "federal")
    other = sqlite3.connect(target, isolation_level=None)
    other.executescript(holding)
    with pytest.raises(OutputError, match="is in use"):
        convert(sources / "new.xtf", target)
    other.close()
    assert len(rows(target, "noisebarrier")) == 3


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("kind", ["file", "folder"])
def test_what_is_not_an_output_of_that_kind_is_never_replaced(sources, tmp_path, name, kind):
    precious = tmp_path / name / "thesis.docx" if kind == "folder" else tmp_path / name
    precious.parent.mkdir(exist_ok=True)
    precious.write_text("years of work")
    with pytest.raises(OutputError, match="is not an output of this kind"):
        convert(sources / "earlier.gpkg", tmp_path / name)
    assert snapshot(tmp_path) == {str(precious.relative_to(tmp_path)): b"years of work"}


@pytest.mark.parametrize("scene", ["out.gdb", "out", "out.zip"], indirect=True)
def test_an_earlier_output_with_a_file_of_the_users_in_it_stays(scene):
    source, target, _ = scene
    if target.is_dir():
        (target / "notes.txt").write_text("mine")
    else:
        with zipfile.ZipFile(target, "a") as file:
            file.writestr("notes.txt", "mine")
    with pytest.raises(OutputError, match="is not an output of this kind"):
        convert(source, target)


def test_another_programs_geopackage_and_catalogue_file_stay(tmp_path):
    other = sqlite3.connect(tmp_path / "other.gpkg")
    other.executescript("CREATE TABLE parcels (id)")
    other.close()
    with pytest.raises(OutputError, match="is not an output of this kind"):
        new_dataset(tmp_path / "other.gpkg", "federal")
    (tmp_path / "out_catalogue.xml").write_text("the official one")
    with pytest.raises(OutputError, match=r"out_catalogue\.xml exists"):
        convert(filled_dataset(tmp_path / "a.gpkg", "federal"), tmp_path / "out.xtf", write_catalogue=True)
    assert (tmp_path / "out_catalogue.xml").read_text() == "the official one"
    assert not (tmp_path / "out.xtf").exists()


def test_an_empty_folder_takes_shapefiles(sources, tmp_path):
    convert(sources / "earlier.gpkg", tmp_path)
    assert (tmp_path / "Ermittlung_Punkt.shp").exists()
