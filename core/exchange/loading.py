"""Turns a source of any format, and of any model, into an open dataset."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from .. import formats
from ..checks.kept import has_source_faults
from ..dataset.store import Dataset, is_dataset
from ..dataset.writer import DatasetWriter
from ..formats import Loaded, Options
from ..models.edition_view import Edition
from ..runtime.errors import InputError, no_such_file
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import scratch_folder


class Opened(NamedTuple):
    dataset: Dataset
    edition: Edition
    """The edition that the source was in."""
    transfer: bool = False


def is_opened_in_place(source: Path, options: Options) -> bool:
    return source.suffix.lower() == ".gpkg" and options.catalogue is None and is_dataset(source)


def load(stack: ExitStack, source: Path, scratch: Path, options: Options, job: Job, as_copy: bool = False) -> Opened:
    """`stack` closes the dataset. One of ours is opened where it is, unless a copy in `scratch` is needed."""
    if source.suffix.lower() == ".zip":
        from ..formats import archive

        with job.part(0, 0.1):
            archive.unpack(source, scratch / source.stem, job)
        source = archive.main_content(scratch / source.stem, formats.SINGLE_FILE_SUFFIXES, source)
    source_format, path = formats.of_source(source), scratch / "read.gpkg"
    if source_format == formats.DATASET and is_dataset(source):
        dataset = stack.enter_context(Dataset.open(source, job))
        if not (as_copy or options.catalogue):
            return Opened(dataset, dataset.edition)
        # Messages name a dataset by its file.
        (scratch / "copy").mkdir()
        loaded = Loaded(DatasetWriter.copy(scratch / "copy" / source.name, dataset, job), dataset.edition)
        dataset.close()
    else:
        loaded = _read(source_format, source, path, options, job)
    stack.enter_context(loaded.dataset)
    if options.catalogue and not loaded.transfer:
        from ..formats.xtf.catalogue import adopt

        adopt(loaded.dataset, options.catalogue)
    _settle(loaded.dataset)
    return Opened(*loaded)


def _read(name: str, source: Path, path: Path, options: Options, job: Job) -> Loaded:
    if name in (formats.XTF, formats.CITYGML):
        from ..formats import parsing

        return parsing.read(name, source, path, options, job)
    loaded: Loaded = formats.reader(name).read(source, path, options, job)
    return loaded


def opened(stack: ExitStack, source: Path, job: Job) -> Dataset:
    """For reading, whatever its format."""
    require(source)
    scratch = stack.enter_context(scratch_folder())
    stack.enter_context(reading(source, job))
    dataset = load(stack, source, scratch, Options(), job).dataset
    job.report_counts()
    return dataset


def in_model(
    stack: ExitStack, dataset: Dataset, model: str, parameters: Mapping[str, Any], scratch: Path, catalogue: Path | None
) -> Opened:
    from .. import crosswalks

    if has_source_faults(dataset):
        dataset.job.warn(tr("The source file has errors in how it is written. Validate it to see them."))
    converted = stack.enter_context(
        crosswalks.convert(dataset, scratch / "converted.gpkg", model, parameters, dataset.job)
    )
    if catalogue and any(codelist.catalogue for codelist in converted.model.codelists.values()):
        from ..formats.xtf.catalogue import adopt

        adopt(converted, catalogue)
    _settle(converted)
    return Opened(converted, converted.edition)


def _settle(dataset: DatasetWriter) -> None:
    dataset.index_links()
    dataset.commit()


def require(source: Path) -> None:
    if not source.exists():
        raise no_such_file(source)


@contextmanager
def reading(source: Path, job: Job) -> Iterator[None]:
    """Names the source in a failure of the file system or of SQLite."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        job.advance()
        raise InputError(tr("{file} could not be read ({cause}).").format(file=source.name, cause=error)) from error
