"""XML is read and written although libxml2 is cleaned up all the time, and a lost second process is an error."""

import asyncio
import ctypes.util
import os
import sys
from pathlib import Path

import pytest

from noise_cadastre import CadastreError, Job, convert, validate
from noise_cadastre.core.runtime import second_process
from support.datasets import content, filled_dataset
from support.outputs import in_a_process, posix_only

CLEANING = """
import ctypes, ctypes.util, threading, time
from pathlib import Path
import noise_cadastre as nc
from noise_cadastre.core.runtime import language
from osgeo import ogr

library, folder, cleaned = ctypes.PyDLL(ctypes.util.find_library("xml2")), Path(sys.argv[1]), []
def clean():
    while True:
        library.xmlInitParser()
        library.xmlCleanupParser()
        cleaned.append(time.sleep(0.001))
threading.Thread(target=clean, daemon=True).start()
language.use("de")
for model, name in (("federal", "out.xtf"), ("citygml", "out.gml")):
    for _ in range(2):
        nc.convert(folder / f"{model}.gpkg", folder / name, write_catalogue=model == "federal")
    catalogue = folder / "out_catalogue.xml" if model == "federal" else None
    nc.convert((folder / name).rename(folder / f"{model}.xml"), folder / f"{model}-back.gpkg", catalogue=catalogue)
nc.validate(folder / "federal.gpkg", catalogue=folder / "out_catalogue.xml")
print(len(cleaned) > 50, [name for name in sys.modules if name.startswith("lxml")], flush=True)
import os; os._exit(0)
"""


@pytest.mark.skipif(not ctypes.util.find_library("xml2"), reason="needs the system's libxml2")
def test_the_first_process_never_loads_lxml_and_survives_any_cleanup(tmp_path):
    originals = {model: filled_dataset(tmp_path / f"{model}.gpkg", model) for model in ("federal", "citygml")}
    result = in_a_process(CLEANING, tmp_path)
    assert (result.returncode, result.stdout.strip()) == (0, "True []"), result.stderr
    assert content(tmp_path / "federal-back.gpkg", "federal") == content(originals["federal"], "federal")
    assert validate(tmp_path / "citygml-back.gpkg") == validate(originals["citygml"])


@pytest.fixture
def transfer(tmp_path):
    convert(filled_dataset(tmp_path / "in.gpkg", "federal"), tmp_path / "in.xtf")
    return tmp_path / "in.xtf"


@posix_only
@pytest.mark.parametrize(
    ("script", "cause"),
    [(None, "No such file"), ("echo blocked by policy >&2", "blocked by policy"), ("kill -9 $$", "-9")],
)
def test_a_python_that_fails_is_named(transfer, tmp_path, monkeypatch, script, cause):
    if script:
        (tmp_path / "python").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "python").chmod(0o755)
    monkeypatch.setenv("NOISE_CADASTRE_PYTHON", str(tmp_path / "python"))
    with pytest.raises(CadastreError, match=f"{cause}.*NOISE_CADASTRE_PYTHON"):
        convert(transfer, tmp_path / "out.gpkg")
    assert not list(tmp_path.glob("*out*")) + list(tmp_path.glob(".partial-*"))


def test_python_is_found_where_the_executable_is_qgis(tmp_path, monkeypatch):
    """The folders are those of OSGeo4W."""
    for name in ("bin/qgis-ltr-bin.exe", "apps/Python312/python.exe"):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).touch()
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bin/qgis-ltr-bin.exe"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "apps/Python312"))
    assert second_process.python() == tmp_path / "apps/Python312/python.exe"


def test_it_works_inside_a_running_event_loop_and_beside_a_module_of_the_users(transfer, monkeypatch):
    async def as_in_a_notebook():
        return [finding for finding in validate(Path(transfer.name)) if finding.severity == "error"]

    transfer.with_name("json.py").write_text("raise SystemExit('the wrong json')")
    monkeypatch.chdir(transfer.parent)
    assert asyncio.run(as_in_a_notebook()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_no_process_outlives_a_cancelled_import(transfer, tmp_path):
    class AtFirstMessage(Job):
        def is_cancelled(self):
            return bool(self.messages)

    def children():
        return {
            pid for file in Path(f"/proc/{os.getpid()}/task").glob("*/children") for pid in file.read_text().split()
        }

    before = children()
    with pytest.raises(CadastreError, match="Cancelled"):
        convert(transfer, tmp_path / "out.gpkg", job=AtFirstMessage())
    assert children() == before
