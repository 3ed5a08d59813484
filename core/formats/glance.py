"""Tells quickly whether a file looks like a cadastre that we can read, without reading its objects."""

from __future__ import annotations

import sqlite3
import zipfile
from contextlib import closing
from functools import partial
from pathlib import Path

from .. import models
from ..dataset.store import connect_read_only
from ..models.spelling import class_named, recognise
from ..runtime.errors import CadastreError
from .shapefile.names import SIDE_FILE

_XML_WORDS = (b"lbk_", b"version_emission", b"ausbreitungsberechnung", b"emissionsabschnitt", b"ade/noise_de")
_TELLING = 5
"""With fewer fields of a class, a layer of another name is more likely somebody's buildings or roads."""


def looks_like_cadastre(path: Path) -> bool:
    try:
        return _looks_like_cadastre(path)
    except (CadastreError, OSError, sqlite3.Error, zipfile.BadZipFile):
        return False


def _looks_like_cadastre(path: Path) -> bool:
    from .ili2db import mapping, reader
    from .tables.layers import open_layers

    suffix = path.suffix.lower()
    if suffix in (".xtf", ".xml", ".gml"):
        with path.open("rb") as file:
            head = file.read(2**20).replace(b"\0", b"").lower()
        return any(word in head for word in _XML_WORDS)
    if suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            names = [Path(name) for name in archive.namelist()]
        return any(
            name.name == SIDE_FILE or any(class_named(models.model(model), name.stem) for model in models.SWISS)
            for name in names
        ) or any(name.suffix.lower() == ".xtf" or name.parent.suffix.lower() == ".gdb" for name in names)
    if suffix == ".gpkg" and reader.is_ili2db(path):
        with closing(connect_read_only(path)) as connection:
            return any(mapping.Mapping(partial(reader.select, connection)).editions())
    if suffix not in (".gpkg", ".gdb", ".shp") and not (path.is_dir() and any(path.glob("*.[sS][hH][pP]"))):
        return False
    found = (
        recognise(models.all_models(), layer.name, layer.kind, list(layer.fields)) for layer in open_layers(path, "")
    )
    return any(one and one.likeness >= _TELLING for one in found)
