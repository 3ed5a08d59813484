"""The exchange formats. A file's name decides its format; a format's code is loaded when it is first used.

Each format is a package with `reader.read(source, path, options, job) -> Loaded`, which fills a new dataset at
`path`, and `writer.write(dataset, path, edition, options, job)` with `writer.is_same_kind(path)`.
"""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

from ..runtime.errors import InputError
from ..runtime.language import tr

if TYPE_CHECKING:
    from ..dataset.store import Dataset
    from ..dataset.writer import DatasetWriter
    from ..models.edition_view import Edition

DATASET, XTF, GEODATABASE, SHAPEFILE, CITYGML = "gpkg", "xtf", "geodatabase", "shapefile", "citygml"
_BY_SUFFIX = {".gpkg": DATASET, ".xtf": XTF, ".gdb": GEODATABASE, ".gml": CITYGML, ".zip": SHAPEFILE}
SINGLE_FILE_SUFFIXES = tuple(suffix for suffix, name in _BY_SUFFIX.items() if name != SHAPEFILE)


@dataclass(frozen=True)
class Options:
    catalogue: Path | None = None
    """The official catalogue file."""
    write_catalogue: bool = False
    template: Path | None = None
    """A geodatabase whose copy takes the export."""
    force: bool = False
    """The export is kept even if the data has errors."""
    points: str | None = None
    """The only kind of points to deliver."""


class Loaded(NamedTuple):
    dataset: DatasetWriter
    edition: Edition
    """The edition that the source was in."""
    transfer: bool = False


def of_source(path: Path) -> str:
    suffix = path.suffix.lower()
    if suffix in _BY_SUFFIX:
        return _BY_SUFFIX[suffix]
    if path.is_dir() or suffix in (".shp", ".dbf"):
        return SHAPEFILE
    if suffix == ".xml":
        from ..markup.xml_text import first_tag, local_name
        from .citygml import ROOT

        return CITYGML if local_name(first_tag(path)) == ROOT else XTF
    raise _unknown(path)


def of_target(path: Path) -> str:
    suffix = path.suffix.lower()
    if suffix in _BY_SUFFIX:
        return _BY_SUFFIX[suffix]
    # "Delivery 2026.1" is a folder; "points.csv" is a format that we do not write.
    if path.is_dir() or not suffix[1:].isalpha():
        return SHAPEFILE
    raise _unknown(path)


def default_edition(name: str, dataset: Dataset) -> Edition:
    """The edition that the format `name` writes unless another is asked for."""
    if name != SHAPEFILE:
        return dataset.edition
    from .shapefile.prescribed import best_form

    return best_form(dataset)


def reader(name: str) -> ModuleType:
    return import_module(f".{name}.reader", __name__)


def writer(name: str) -> ModuleType:
    return import_module(f".{name}.writer", __name__)


def _unknown(path: Path) -> InputError:
    message = tr("The name {file} does not tell the format. Use {suffixes}, or a folder for shapefiles.")
    return InputError(message.format(file=path.name, suffixes=", ".join(_BY_SUFFIX)))
