"""Takes the basis along between the Swiss models, and derives the target's results from it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..assessment.sensitivity import take_zones
from ..cadastre import basis as parts
from ..cadastre.basis import Basis, BasisWriter
from ..cadastre.view import View
from ..cadastre.working_columns import ORIGIN
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..results.steps import refresh
from ..runtime.language import as_caution, tr
from . import parameters as given
from .ruled_links import keep_rulings
from .source import Context

_CHOICES = (given.WHOLE_DECIBELS.name, given.PLANNING_VALUE.name)
_LEFT_BEHIND = (
    parts.COUNTED_BY_STEP,
    parts.CLOSED_CALCULATIONS,
    parts.OWN_SCENE,
    parts.OWN_AHEAD,
    parts.CONTINUATIONS,
    parts.COPIED_ROADS,
)


def carry_basis(context: Context, target: DatasetWriter, uses: Mapping[str, str]) -> BasisWriter:
    """With what the conversion's parameters replace. `uses` has the target's code for each of the source's."""
    source, basis = Basis(context.dataset), BasisWriter(target)
    for name, value in source.values.items():
        if name.partition(" ")[0] not in _LEFT_BEHIND:
            basis.set(name, value)
    for part in parts.PARTS if source else ():
        for name, kind in context.dataset.columns(part.table).items():
            target.add_column(part.table, name, kind)
        columns = list(context.dataset.columns(part.table))
        target.insert(part.table, columns, source.rows(part, columns))
    _keep_footprints_of(context.view.day_of_footprints, basis)
    for column in {"use", "ground_use"} & set(target.columns(parts.BUILDINGS.table)):
        rows = basis.rows(parts.BUILDINGS, (column, "fid"))
        target.update(parts.BUILDINGS.table, [column], [(uses.get(use, use), fid) for use, fid in rows])
    if zones := context.given.get(given.ZONES.name):
        with context.job.part(0, 0):
            take_zones(basis, zones, context.given.get(given.ZONE_FIELD.name), context.dataset)
    for name in _CHOICES:
        if context.given.get(name) is not None:
            basis.set(name, bool(context.given[name]) or None)
    return basis


def _keep_footprints_of(day: str, basis: BasisWriter) -> None:
    """Let the footprints of one day count for all, as a conversion is of one state on one day."""
    target, table = basis.dataset, parts.BUILDINGS.table
    if dates := [name for name in (parts.SINCE, parts.UNTIL) if name in target.columns(table)]:
        standing = {fid for (fid,) in basis.footprints(["fid"], day)}
        target.delete(table, sorted(set(target.fids_where(table)) - standing))
        target.update(table, dates, [(*[None] * len(dates), fid) for fid in standing])
        basis.read_again()


def derive_results(view: View, basis: BasisWriter) -> None:
    """Derive the target's results, once the objects of the source's view are converted."""
    source = view.dataset
    target, job = basis.dataset, source.job
    before, after = roles_of(source.model), roles_of(target.model)
    kept = [parts.DAY_NIGHT] * bool(after.points.day_night)
    kept += [parts.DOMINANT] * bool(after.points.dominant and basis.gives_sensitivity and basis.keeps(parts.DOMINANT))
    basis.set(parts.KEPT_RESULTS, sorted(kept) or None)
    if basis.origin(parts.RESIDENTS):
        calculations = _calculations(target)
        basis.keep(parts.EVERY_STATE)
        named = [tid for tid in basis.get(parts.COUNTED_CALCULATIONS) or () if tid in calculations]
        basis.set(parts.COUNTED_CALCULATIONS, named or None)
    elif source.count(before.analysis.cls):
        job.warn(tr("The two models count affected persons differently. Give the result its residents to count them."))
    keep_rulings(source, target)
    with job.part(1, 1):
        report, _ = refresh(basis, job)
    if basis.origin(parts.RESIDENTS):
        _warn_of_lost_analyses(view, target)
    for line in report.headcount:
        job.note(line)


def _warn_of_lost_analyses(view: View, target: Dataset) -> None:
    """Name the communes whose analysis the residents of the basis do not give, or may give differently."""
    source, job = view.dataset, view.dataset.job
    before, after = roles_of(source.model).analysis, roles_of(target.model).analysis
    cls = source.model.by_name[before.cls]
    with job.part(0, 0):
        delivered = {str(one[before.key[0]]) for one in source.objects(cls, view.where(cls)) if not one.get(ORIGIN)}
        counted = {str(one[after.key[0]]) for one in target.objects(target.model.by_name[after.cls])}
    if lost := sorted(delivered - counted):
        text = tr(
            "The analyses of these communes are not converted, as the two models count differently: {communes}. Name "
            "residents that cover them too."
        )
        job.warn(as_caution(text.format(communes=", ".join(lost))))
    if recounted := sorted(delivered & counted):
        text = tr("The people of these communes are counted anew, with the residents of the basis: {communes}.")
        job.warn(text.format(communes=", ".join(recounted)))


def _calculations(dataset: Dataset) -> dict[str, dict[str, Any]]:
    return {row[TID]: row for row in parts.calculations(dataset)}
