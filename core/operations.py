"""The operations that the command line and the Processing algorithms offer, as Python functions."""

from __future__ import annotations

import sqlite3
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from . import formats, models
from .checks.findings import Finding, Summary
from .checks.kept import has_source_faults
from .checks.run import check
from .dataset import output
from .dataset.store import Dataset, is_dataset
from .dataset.writer import DatasetWriter
from .errors import ExportRefused, InputError
from .formats import Loaded, Options
from .job import Job
from .language import tr
from .models.edition_view import Edition


def new_dataset(target: str | Path, model: str, job: Job | None = None, epsg: int | None = None) -> None:
    """Create an empty dataset. `epsg` applies to the models that do not prescribe a coordinate system."""
    declared = models.model(model)
    with output.new_dataset(Path(target), declared, job or Job(), None if declared.extent else epsg):
        pass


def convert(
    source: str | Path,
    target: str | Path,
    model: str | None = None,
    edition: str | None = None,
    force: bool = False,
    *,
    catalogue: str | Path | None = None,
    write_catalogue: bool = False,
    template: str | Path | None = None,
    parameters: Mapping[str, Any] | None = None,
    job: Job | None = None,
) -> Summary:
    """Convert between any two formats, which follow from the names, and return the findings by rule.

    A `.gpkg` target takes the data with its errors. Any other target raises `ExportRefused` if there are
    errors, unless `force` is set. `model` converts to another model, with the crosswalk's `parameters`.
    """
    source, target, job = Path(source), Path(target), job or Job()
    options = Options(Path(catalogue) if catalogue else None, write_catalogue, Path(template) if template else None)
    inputs = [path for path in (source, options.catalogue, options.template) if path]
    _require(source)
    target_format = formats.of_target(target)
    if model:
        models.edition(model, edition)
    with ExitStack() as stack:
        if target_format == formats.DATASET:
            draft = stack.enter_context(output.staged_dataset(target, job, inputs))
        else:
            writer = formats.writer(target_format)
            draft = stack.enter_context(output.staged(target, writer.is_same_kind, job, inputs))
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(dir=draft.parent)))
        is_import = target_format == formats.DATASET
        with job.part(0, 0.55):
            dataset, read_as, transfer = _load(stack, source, scratch, options, job, as_copy=is_import)
            if model and model != dataset.model.name:
                dataset = stack.enter_context(_in_model(dataset, model, parameters or {}, scratch, job))
                read_as, transfer = dataset.edition, False
        named = edition and _writable(models.edition(dataset.model.name, edition))
        wanted = named or formats.default_edition(target_format, dataset)

        with job.part(0.55, 0.7):
            summary = Summary().add(check(dataset, read_as, transfer) if is_import else check(dataset, wanted))
        log_summary(summary, job)
        if summary.errors and not (is_import or force):
            raise ExportRefused(tr("Nothing was exported, as the data has errors. Correct them or force the export."))
        with job.part(0.7, 1):
            if is_import and isinstance(dataset, DatasetWriter):
                output.complete(dataset, target)
                dataset.path.replace(draft)
            else:
                writer.write(dataset, draft, wanted, options, job)
                job.report_counts()
    job.on_progress(1)
    return summary


def findings(
    source: str | Path, edition: str | None = None, catalogue: str | Path | None = None, job: Job | None = None
) -> Iterator[Finding]:
    """Check a source of any format and yield its findings one by one.

    A transfer is checked against its own edition and anything else against the current one, unless `edition` is given.
    """
    with inspected(source, edition, catalogue, job) as (_, found):
        yield from found


def validate(
    source: str | Path, edition: str | None = None, catalogue: str | Path | None = None, job: Job | None = None
) -> list[Finding]:
    """All the findings of `findings`, as a list."""
    return list(findings(source, edition, catalogue, job))


@contextmanager
def inspected(
    source: str | Path, edition: str | None = None, catalogue: str | Path | None = None, job: Job | None = None
) -> Iterator[tuple[Dataset, Iterator[Finding]]]:
    """The source as an open dataset, and its findings."""
    source, job = Path(source), job or Job()
    _require(source)
    options = Options(Path(catalogue) if catalogue else None)
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="noise-cadastre-")))
        stack.enter_context(_reading(source, job))
        with job.part(0, 0.7):
            dataset, read_as, transfer = _load(stack, source, scratch, options, job, as_copy=False)
        job.report_counts()
        with job.part(0.7, 1):
            yield dataset, check(dataset, models.edition(dataset.model.name, edition) if edition else read_as, transfer)


def log_summary(summary: Summary, job: Job) -> None:
    for line in summary.lines():
        job.warn(line)
    job.note(summary.verdict())


def _require(source: Path) -> None:
    if not source.exists():
        raise InputError(tr("{file} does not exist.").format(file=source))


def _writable(edition: Edition) -> Edition:
    if not edition.writable:
        raise InputError(tr("The edition {name} is read, but not written.").format(name=edition.name))
    return edition


@contextmanager
def _reading(source: Path, job: Job) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        job.advance()
        raise InputError(tr("{file} could not be read ({cause}).").format(file=source.name, cause=error)) from error


def _load(
    stack: ExitStack, source: Path, scratch: Path, options: Options, job: Job, as_copy: bool
) -> tuple[Dataset, Edition, bool]:
    """The source as a dataset that `stack` closes. Ours is opened where it is, unless a copy is needed."""
    if source.suffix.lower() == ".zip":
        from .formats import archive

        with job.part(0, 0.1):
            archive.unpack(source, scratch / source.stem, job)
        source = archive.main_content(scratch / source.stem, formats.SINGLE_FILE_SUFFIXES, source)
    source_format, path = formats.of_source(source), scratch / "read.gpkg"
    if source_format == formats.DATASET and is_dataset(source):
        dataset = stack.enter_context(Dataset.open(source, job))
        if not (as_copy or options.catalogue):
            return dataset, dataset.edition, False
        loaded = Loaded(DatasetWriter.copy(path, dataset, job), dataset.edition)
    else:
        loaded = formats.reader(source_format).read(source, path, options, job)
    stack.enter_context(loaded.dataset)
    if options.catalogue and not loaded.transfer:
        from .formats.xtf.catalogue import adopt

        adopt(loaded.dataset, options.catalogue)
    loaded.dataset.index_links()
    loaded.dataset.commit()
    return loaded


def _in_model(dataset: Dataset, model: str, parameters: Mapping[str, Any], scratch: Path, job: Job) -> DatasetWriter:
    from . import crosswalks

    if has_source_faults(dataset):
        job.warn(tr("The source file has errors in how it is written. Validate it to see them."))
    converted = crosswalks.convert(dataset, scratch / "converted.gpkg", model, parameters, job)
    converted.index_links()
    converted.commit()
    return converted
