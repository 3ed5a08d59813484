"""Reads a folder of shapefiles, or a single one, into a new dataset."""

from __future__ import annotations

from pathlib import Path

from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import tr
from .. import Loaded, Options
from ..tables.layers import Layer, open_layers
from ..tables.reader import read_layers
from . import DRIVER, names
from .encoding import open_options, sibling
from .wholeness import is_cut_off


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    files = _files(source)
    if not files:
        raise InputError(tr("{file} holds no shapefile.").format(file=source.name))
    sides = {folder: names.read_side_file(folder) for folder in {file.parent for file in files}}
    if None in sides.values():
        job.warn(tr("{file} cannot be read; the fields are recognised by their names.").format(file=names.SIDE_FILE))
    return read_layers(source, [open_shapefile(file, job, sides[file.parent] or []) for file in files], path, job)


def _files(source: Path) -> list[Path]:
    """The .shp files, and the .dbf files that stand alone. Sub-folders count only if the folder itself has none."""
    if source.is_file():
        return [sibling(source, ".shp") or source]
    for pattern in ("*", "**/*"):
        found = [p for p in sorted(source.glob(pattern)) if p.suffix.lower() in (".shp", ".dbf") and p.name[0] != "."]
        if found:
            return [path for path in found if path.suffix.lower() == ".shp" or not sibling(path, ".shp")]
    return []


def open_shapefile(file: Path, job: Job, side: list[names.Entry]) -> Layer:
    table = sibling(file, ".dbf")
    for suffix in (".dbf", ".shx") if file.suffix.lower() == ".shp" else ():
        if not sibling(file, suffix):
            raise InputError(tr("{file} lacks its {suffix} file.").format(file=file.name, suffix=suffix))
    if file.suffix.lower() == ".dbf" and sibling(file, ".shx"):
        raise InputError(tr("{file} lacks its {suffix} file.").format(file=file.name, suffix=".shp"))
    for part in filter(None, (file, table, sibling(file, ".shx"))):
        if is_cut_off(part):
            raise InputError(tr("{file} is cut off. Copy or export it again.").format(file=part.name))
    layer = open_layers(file, DRIVER, open_options(table or file, job))[0]
    layer.continued = names.continuations(layer.fields)
    fields = {name.lower(): name for name in layer.fields}
    for entry in side:
        if entry.cls.lower() == layer.name.lower() and entry.field.lower() in fields and entry.part == 1:
            layer.model_name, layer.class_name = entry.model, entry.cls
            layer.columns[fields[entry.field.lower()]] = entry.attribute
    return layer
