"""Every output is written beside its target and moved into place when whole, so a failure changes nothing."""

from __future__ import annotations

import os
import sqlite3
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..models.declaration import Model
from ..runtime.errors import InputError, OutputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import absolute, scratch_folder
from .moving import move_into_place
from .store import Dataset, is_dataset
from .writer import DatasetWriter


@contextmanager
def staged(target: Path, is_same_kind: Callable[[Path], bool], job: Job, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a path to write to, with the target's name. Whatever else is written beside it moves along.

    An existing target is replaced only if it is empty or `is_same_kind` says so, and never if it is an input.
    """
    target = target.resolve() if target.is_symlink() else absolute(target)
    try:
        _refuse_unless_replaceable(target, is_same_kind, inputs)
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_folder(target.parent, ".partial-") as folder:
            draft = folder / target.name
            yield draft
            job.advance()
            _refuse_unless_replaceable(target, is_same_kind, inputs)
            _require_room(folder)
            for file in folder.rglob("*"):
                _flush(file)
            companions = [path for path in folder.iterdir() if path != draft]
            for path in companions:
                _refuse_unless_replaceable(target.parent / path.name, _is_our_companion, inputs)
            move_into_place([*companions, draft], target.parent)
    except (OSError, sqlite3.Error) as error:
        job.advance()
        cause = error.strerror if isinstance(error, OSError) and error.strerror else error
        message = tr("{file} could not be written ({cause}). Any earlier file is unchanged.")
        raise OutputError(message.format(file=target, cause=cause)) from error


@contextmanager
def new_dataset(
    target: Path, model: Model, job: Job, epsg: int | None = None, inputs: Iterable[Path] = ()
) -> Iterator[DatasetWriter]:
    """An empty dataset to fill, which appears at `target` when the block ends without an error."""
    with staged_dataset(target, job, inputs) as path, DatasetWriter.create(path, model, job, epsg) as writer:
        yield writer
        complete(writer, target)


@contextmanager
def staged_dataset(target: Path, job: Job, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    if target.suffix.lower() != ".gpkg":
        raise InputError(tr("A dataset is a GeoPackage: let the name {file} end in .gpkg.").format(file=target.name))
    with staged(target, _is_idle_dataset, job, inputs) as path:
        yield path
        if is_dataset(target) and (lost := _users_tables(target) - _users_tables(path)):
            message = tr("{file} is not replaced, as these tables in it would be lost: {tables}. Choose another name.")
            raise OutputError(message.format(file=target.name, tables=", ".join(sorted(lost))))


def complete(writer: DatasetWriter, target: Path) -> None:
    writer.destination = absolute(target)
    writer.job.on_dataset(writer)
    writer.finish()
    writer.job.report_counts()


def _users_tables(path: Path) -> set[str]:
    """The layers and tables that no model declares, and the projects that QGIS has stored in the file."""
    with Dataset.open(path) as dataset:
        return {*dataset.extra_tables(dataset.model), *filter(dataset.columns, ["qgis_projects"])}


def _is_idle_dataset(path: Path) -> bool:
    if not is_dataset(path):
        return False
    try:
        # Closing the last connection also folds in a write-ahead log, which must not outlive its file.
        with closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as connection:
            connection.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK")
    except sqlite3.OperationalError as error:
        message = tr("{file} is in use or read-only ({cause}). Close it or choose another name.")
        raise OutputError(message.format(file=path.name, cause=error)) from error
    return True


def _refuse_unless_replaceable(target: Path, is_same_kind: Callable[[Path], bool], inputs: Iterable[Path]) -> None:
    if not target.exists():
        return
    for source in inputs:
        if source.exists() and (source.samefile(target) or target.resolve() in source.resolve().parents):
            raise OutputError(tr("{file} is an input and is never changed. Choose another name.").format(file=target))
    is_empty = not any(target.iterdir()) if target.is_dir() else target.stat().st_size == 0
    if not is_empty and not is_same_kind(target):
        message = tr("{file} exists and is not an output of this kind, so it is not replaced. Choose another name.")
        raise OutputError(message.format(file=target))


def _is_our_companion(path: Path) -> bool:
    """A catalogue or a model that we write beside a transfer bears our name in its head."""
    with path.open("rb") as file:
        return b"Noise Cadastre" in file.read(300)


def _require_room(folder: Path) -> None:
    """GDAL does not report a write that fails as it closes a file. If the disk ran full then, it is still full now."""
    with tempfile.TemporaryFile(dir=folder) as probe:
        probe.write(os.urandom(2**16))
        probe.flush()
        os.fsync(probe.fileno())


def _flush(file: Path) -> None:
    if file.is_file():
        with file.open("r+b") as handle:
            os.fsync(handle.fileno())
