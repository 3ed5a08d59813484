"""Starts a version as a copy of another: its successor, or another state."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from ..cadastre.view import View, states_of
from ..cadastre.working_columns import EXCEEDANCE, ORIGIN, value_of
from ..capture.cells import parameter_value
from ..capture.identifiers import NewIds, new_tid
from ..capture.parents import chosen_parent
from ..dataset.schema import FID, MARK_PREFIX
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..models.types import Date
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr


def new_version(
    dataset_path: str | Path,
    target_path: Target,
    valid_from: str | None = None,
    *,
    version: str | None = None,
    state: str | None = None,
    year: int | None = None,
    name: str | None = None,
    with_points: bool = False,
    job: Job | None = None,
) -> str:
    """Returns the new version's id. Its sections keep their ids.

    In the same state, the old version ends the day before `valid_from`, by default today. With another `state` it
    goes on. `with_points` also copies its calculation, with the points but without their levels.
    """
    job, start = job or Job(), parameter_value("VALID_FROM", Date(), valid_from) or date.today().isoformat()
    given = {"VALID_FROM": start, "VERSION": version, "STATE": state, "YEAR": year, "NAME": name}
    with step("newversion", dataset_path, target_path, job, given) as current:
        dataset = current.dataset
        if (states := states_of(dataset.model)) is None:
            raise InputError(tr("{model} has no versions.").format(model=tr(dataset.model.label)))
        lines, head = dataset.model.by_name[roles_of(dataset.model).traffic.lines], dataset.model.by_name[states.cls]
        ((column, link),) = lines.links.items()
        old = chosen_parent(dataset, lines.name, column, version)
        state = View(dataset, state).state if state else old[states.state]
        if state == old[states.state]:
            _close(dataset, old, start)
        year = parameter_value("YEAR", head.by_name[states.year].type, year) or max(
            int(start[:4]), old[states.year] or 0
        )
        title = parameter_value("NAME", head.by_name[states.name].type, name) or f"{state} {year}"
        changes = {states.state: state, states.year: year, states.name: title}
        new = add_copy(dataset, head, old, {**changes, states.valid_from: start, states.valid_until: None})
        sections = dataset.objects(lines, sql("$link = ?", link=column), [old[link.key]])
        dataset.add(lines.name, ({**line, TID: new_tid(), column: new[link.key]} for line in sections))
        if with_points:
            copy_points(dataset, old, new)
        job.note(tr("The version {id} ({name}) is valid from {day}.").format(id=new[link.key], name=title, day=start))
    return str(new[link.key])


def _close(dataset: DatasetWriter, version: Mapping[str, Any], start: str) -> None:
    states = states_of(dataset.model)
    if states is None or start <= str(version[states.valid_from] or ""):
        text = tr("The new version must begin after the old one, which is valid from {day}.")
        raise InputError(text.format(day=states and version[states.valid_from]))
    end = (date.fromisoformat(start) - timedelta(1)).isoformat()
    dataset.update(
        states.cls, [states.valid_until], [(min(end, str(version[states.valid_until] or end)), version[FID])]
    )


def next_id(dataset: DatasetWriter, cls: FeatureClass, like: Mapping[str, Any]) -> str:
    taken = (record[cls.identifier] for record in dataset.objects(cls))
    return NewIds(cls.by_name[cls.identifier], taken, like[cls.column(Role.COMMUNE_NUMBER)]).next()


def add_copy(
    dataset: DatasetWriter, cls: FeatureClass, old: Mapping[str, Any], changes: Mapping[str, Any]
) -> dict[str, Any]:
    new = {**old, TID: new_tid(), cls.identifier: next_id(dataset, cls, old), **changes}
    dataset.add(cls.name, [new])
    return new


def copy_points(dataset: DatasetWriter, old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
    """Those of the calculation that has the old version's owner and state, for the new version."""
    all_roles, states = roles_of(dataset.model), states_of(dataset.model)
    roles, cls = all_roles.points, dataset.model.by_name[all_roles.points.cls]
    link = cls.links[roles.calculation]
    if states is None or not all_roles.commune:
        return
    same = (states.state, all_roles.owner, all_roles.commune[0])
    known = list(dataset.objects(head := dataset.model.by_name[link.parent]))
    if any(all(one[name] == new[name] for name in (*same, states.year)) for one in known):
        raise InputError(
            tr("The state has a calculation for {year} already. Give another year.").format(year=new[states.year])
        )
    fitting = [one for one in known if all(one[name] == old[name] for name in same)]
    if not fitting:
        dataset.job.warn(tr("The version has no calculation whose points could be copied."))
    for source in [one for one in fitting if one[states.year] == old[states.year]] or fitting[-1:]:
        changes = {name: new[name] for name in (states.state, states.year)}
        made = add_copy(dataset, head, source, {**changes, head.column(Role.NAME): str(new[states.name])[:100]})
        results = (roles.day, roles.night, roles.day_night, roles.main_source, EXCEEDANCE)
        empty = {name: None for name in dataset.columns(cls.name) if name in results or name.startswith(MARK_PREFIX)}
        where = sql("$link = ? AND $origin IS NULL", link=roles.calculation, origin=value_of(dataset, cls.name, ORIGIN))
        points = dataset.objects(cls, where, [source[link.key]])
        dataset.add(
            cls.name,
            ({**one, **empty, **roles.unassessed, TID: new_tid(), roles.calculation: made[link.key]} for one in points),
        )
