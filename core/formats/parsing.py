"""Parses XML in a second process, in which no GeoPackage is ever closed.

When GDAL closes one, in whatever thread, SpatiaLite calls `xmlCleanupParser`. Where lxml shares that libxml2, as it
does in OSGeo4W, its next use crashes the process (qgis/QGIS 58205, OSGeo/gdal 10685). So the first process never
imports lxml. It lays out the dataset's tables on request, and the second fills them through SQLite alone.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .. import models
from ..dataset import schema
from ..dataset.catalogue import Catalogue
from ..dataset.writer import DatasetWriter
from ..models.declaration import Model
from ..models.types import Code
from ..runtime import second_process
from ..runtime.job import Job
from ..runtime.requirements import require
from . import Loaded, Options, reader


def read(name: str, source: Path, path: Path, options: Options, job: Job) -> Loaded:
    """What the reader of the format `name` returns."""
    arguments = name, str(source), str(path), options.catalogue and str(options.catalogue)
    handed, model, edition, transfer = _call(_read, arguments, job)
    return Loaded(DatasetWriter.take_over(path, job, handed), models.edition(model, edition), transfer)


def _read(job: Job, name: str, source: str, path: str, catalogue: str | None) -> list[Any]:
    options = Options(Path(catalogue) if catalogue else None)
    dataset, edition, transfer = reader(name).read(Path(source), Path(path), options, job)
    return [dataset.hand_over(), edition.model.name, edition.name, transfer]


def read_catalogue(path: Path, job: Job) -> Catalogue:
    with job.part(0, 0):
        edition, lists = _call(_read_catalogue, [str(path)], job)
    return Catalogue(edition, {name: [Code(*code) for code in codes] for name, codes in lists.items()})


def _read_catalogue(job: Job, path: str) -> list[Any]:
    from .xtf import catalogue_reader

    catalogue = catalogue_reader.read_catalogue(Path(path), job)
    lists = {name: [(c.value, c.label, c.tid, c.official) for c in codes] for name, codes in catalogue.lists.items()}
    return [catalogue.edition, lists]


def read_zones(path: Path, job: Job) -> list[tuple[str, bytes, str]]:
    """The level, the WKB and the date of publication of each sensitivity zone that is in force."""
    with job.part(0, 0):
        return [(level, bytes.fromhex(shape), date) for level, shape, date in _call(_read_zones, [str(path)], job)]


def _read_zones(job: Job, path: str) -> list[tuple[str, str, str]]:
    from .xtf import zones

    return zones.read_zones(Path(path), job)


def new_dataset(path: Path, model: Model, job: Job, epsg: int | None = None) -> DatasetWriter:
    """`DatasetWriter.create` for a reader in the second process."""
    epsg = model.epsg if epsg is None else epsg
    second_process.ask(str(path), model.name, epsg)
    return DatasetWriter.in_new_tables(path, model, job, epsg)


def _lay_out(path: str, model: str, epsg: int) -> None:
    schema.create_tables(Path(path), models.model(model), epsg)


def _call(function: Callable[..., Any], arguments: Any, job: Job) -> Any:
    from ..runtime.gdal_access import osr

    require("lxml")
    # QGIS adds the folder of the grids that the user has installed. Without its drivers, GDAL opens no GeoPackage.
    folders = dict.fromkeys(("PROJ_DATA", "PROJ_LIB"), os.pathsep.join(osr.GetPROJSearchPaths() or ()))
    environment = {"GDAL_SKIP": "GPKG,SQLite", **{name: value for name, value in folders.items() if value}}
    return second_process.call(function, arguments, job, _lay_out, environment)
