"""The operations that the command line and the Processing algorithms offer, as Python functions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any, cast

from .. import formats, models
from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..checks.cautions import of_delivery
from ..checks.findings import Finding, Summary
from ..checks.run import check
from ..crosswalks.parameters import STATE
from ..dataset import output
from ..dataset.store import Dataset, is_dataset
from ..dataset.writer import DatasetWriter
from ..formats import Options
from ..formats.postgis import is_connection
from ..models.edition_view import Edition
from ..models.types import Date
from ..results.steps import step
from ..runtime.errors import ExportRefused, InputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import patiently, scratch_folder
from . import loading
from .doubts import mark_delivery, mark_for_conversion, record_converted, record_imported
from .exporting import export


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
    schema: str | None = None,
    internal: bool = False,
    points: str | None = None,
    job: Job | None = None,
) -> Summary:
    """Convert between any two formats, which follow from the names, and return the findings by rule.

    A `.gpkg` target takes the data with its errors. Any other target raises `ExportRefused` if there are
    errors, unless `force` is set. `model` converts to another model, with the crosswalk's `parameters`.
    Source or target may be a connection `PG:…` with a `schema`; `internal` allows Zürich's internal states.
    A conversion and a publication are of the `parameters` STATE and DAY, by default the current state today.
    `points` limits a delivery to the maxima by "facade", "floor" or "vertical", or to the "dominant" points.
    """
    job = job or Job()
    if points:
        from ..assessment.maxima import kind_named

        points = kind_named(points)
    if points and (is_connection(target) or formats.of_target(Path(target)) == formats.DATASET):
        raise InputError(tr("Only a transfer, a geodatabase or shapefiles can hold just one kind of points."))
    options = Options(
        Path(catalogue) if catalogue else None, write_catalogue, Path(template) if template else None, force, points
    )
    if bool(schema) != (is_connection(source) or is_connection(target)):
        raise InputError(tr("A database is given as 'PG:…', together with the name of its schema."))
    with ExitStack() as stack:
        if is_remote := is_connection(source):
            source = _copied(stack, str(source), schema or "", job)
        with job.part(0.3 * is_remote, 1):
            if not is_connection(target):
                summary = _convert(Path(source), Path(target), model, edition, options, parameters or {}, job)
            elif force or edition:
                raise InputError(tr("A publication is always in the current edition, and is never forced."))
            else:
                summary = _publish(
                    Path(source), (str(target), schema or "", internal), model, options, parameters or {}, job
                )
    job.on_progress(1)
    return summary


def _copied(stack: ExitStack, connection: str, schema: str, job: Job) -> Path:
    from ..formats.postgis.reader import copy_schema

    # Messages name a source by its file.
    copy = stack.enter_context(scratch_folder()) / (re.sub(r"\W", "_", schema) + ".gpkg")
    with job.part(0, 0.3):
        copy_schema(connection, schema, copy, job)
    return copy


def _publish(
    source: Path,
    target: tuple[str, str, bool],
    model: str | None,
    options: Options,
    parameters: Mapping[str, Any],
    job: Job,
) -> Summary:
    from ..formats.postgis.writer import publish

    loading.require(source)
    with ExitStack() as stack:
        scratch = stack.enter_context(scratch_folder())
        stack.enter_context(loading.reading(source, job))
        with job.part(0, 0.3):
            # A copy, so that what is published is what was checked.
            dataset = cast(DatasetWriter, loading.load(stack, source, scratch, options, job, as_copy=True).dataset)
            if model and model != dataset.model.name:
                dataset = cast(DatasetWriter, _in_model(stack, dataset, model, parameters, scratch, options).dataset)
            else:
                mark_delivery(dataset)
        with job.part(0.3, 0.4):
            summary = Summary().add(check(dataset, dataset.edition))
        for caution in of_delivery(summary, is_forced=False):
            job.warn(caution)
        summary.log_to(job)
        if summary.errors:
            raise ExportRefused(tr("Nothing was published, as the data has errors. Correct them."))
        with job.part(0.4, 1):
            given = {name.upper(): value for name, value in parameters.items()}
            publish(dataset, *target, given.get("STATE"), parameter_value("DAY", Date(), given.get("DAY")))
    return summary


def _convert(
    source: Path,
    target: Path,
    model: str | None,
    edition: str | None,
    options: Options,
    parameters: Mapping[str, Any],
    job: Job,
) -> Summary:
    inputs = [path for path in (source, options.catalogue, options.template) if path]
    loading.require(source)
    target_format = formats.of_target(target)
    writer = None if target_format == formats.DATASET else formats.writer(target_format)
    if model:
        models.edition(model, edition)
    staging = (
        output.staged(target, writer.is_same_kind, job, inputs)
        if writer
        else output.staged_dataset(target, job, inputs)
    )
    is_ours = loading.is_opened_in_place(source, options)
    reading_ends = 0.75 if not writer else 0.05 if is_ours and not model else 0.55
    with staging as draft, ExitStack() as stack:
        scratch = stack.enter_context(scratch_folder(draft.parent))
        with job.part(0, reading_ends):
            # A copy is of one moment, whatever another program writes meanwhile.
            opened = loading.load(stack, source, scratch, options, job, as_copy=True)
            dataset = cast(DatasetWriter, opened.dataset)
            if is_converted := bool(model and model != dataset.model.name):
                opened = _in_model(stack, dataset, model or "", parameters, scratch, options, is_kept=not writer)
                dataset = cast(DatasetWriter, opened.dataset)
            elif writer:
                mark_delivery(dataset)
            elif not is_dataset(source):
                record_imported(dataset)
                dataset.commit()
        named = edition and _writable(models.edition(dataset.model.name, edition))
        with job.part(reading_ends, 1):
            if writer:
                written = named or formats.default_edition(target_format, dataset)
                summary = export(dataset, writer, draft, written, options, is_ours and not is_converted)
            else:
                summary = Summary().add(check(dataset, opened.edition, opened.transfer))
                summary.log_to(job)
                output.complete(dataset, target)
                patiently(Path.replace, dataset.path, draft)
    return summary


def _in_model(
    stack: ExitStack,
    copy: DatasetWriter,
    model: str,
    parameters: Mapping[str, Any],
    scratch: Path,
    options: Options,
    is_kept: bool = False,
) -> loading.Opened:
    """Convert a copy to another model. What is in doubt stays so. `is_kept` says that the result is to be worked in."""
    given = {name.upper(): value for name, value in parameters.items()}
    view = None
    if copy.model.name in models.SWISS:
        state = parameter_value("STATE", STATE.type, given.get("STATE"))
        view = View(copy, state, parameter_value("DAY", Date(), given.get("DAY")))
    doubts = mark_for_conversion(copy, view)
    converted = loading.in_model(stack, copy, model, parameters, scratch, options.catalogue)
    if doubts.stale or doubts.classes or is_kept:
        record_converted(cast(DatasetWriter, converted.dataset), doubts)
        cast(DatasetWriter, converted.dataset).commit()
    return converted


def load_catalogue(dataset: str | Path, catalogue: str | Path, job: Job | None = None) -> Summary:
    """Keep the official catalogue in the dataset itself, and check that against it. `convert` does so in a copy."""
    from ..formats.xtf.catalogue import adopt

    job = job or Job()
    with step("loadcatalogue", dataset, None, job, {"CATALOGUE": catalogue}) as current:
        adopt(current.dataset, Path(catalogue))
    summary = Summary().add(findings(dataset, job=job))
    summary.log_to(job)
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
    loading.require(source)
    options = Options(Path(catalogue) if catalogue else None)
    with ExitStack() as stack:
        scratch = stack.enter_context(scratch_folder())
        stack.enter_context(loading.reading(source, job))
        with job.part(0, 0.7):
            dataset, read_as, transfer = loading.load(stack, source, scratch, options, job)
        job.report_counts()
        found = check(dataset, models.edition(dataset.model.name, edition) if edition else read_as, transfer)
        with job.part(0.7, 1), closing(found):
            yield dataset, found


def _writable(edition: Edition) -> Edition:
    if not edition.writable:
        raise InputError(tr("The edition {name} is read, but not written.").format(name=edition.name))
    return edition
