"""Starts a version as a copy of another: its successor, or another state."""

from __future__ import annotations

from pathlib import Path

from ..cadastre.copied_roads import inherit_origins, open_origins
from ..cadastre.identifiers import new_tid
from ..cadastre.succession import add_version, copy_points, make_room, next_id
from ..cadastre.timeline import Timeline, day_after, today
from ..cadastre.view import View, states_of
from ..capture.cells import parameter_value
from ..capture.parents import chosen_parent
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..models.declaration import TID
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
    """Start a version on `valid_from`, by default today, and return its id. Its sections keep their ids.

    It copies `version`, or else the one that holds until then. The version that it replaces in its `state` ends the day
    before. `with_points` also copies the calculation, with the points but without their levels.
    """
    job, start = job or Job(), parameter_value("VALID_FROM", Date(), valid_from) or today()
    given = {"VALID_FROM": start, "VERSION": version, "STATE": state, "YEAR": year, "NAME": name}
    with step("newversion", dataset_path, target_path, job, given) as current:
        dataset = current.dataset
        if (states := states_of(dataset.model)) is None:
            raise InputError(tr("{model} has no versions.").format(model=tr(dataset.model.label)))
        lines, head = dataset.model.by_name[roles_of(dataset.model).traffic.lines], dataset.model.by_name[states.cls]
        ((column, link),) = lines.links.items()
        day = start if View(dataset, None, start).versions else day_after(start, -1)
        old = chosen_parent(dataset, lines.name, column, version, day if View(dataset, None, day).versions else None)
        state = View(dataset, state).state if state else old[states.state]
        year = parameter_value("YEAR", head.by_name[states.year].type, year) or max(
            int(start[:4]), old[states.year] or 0
        )
        title = parameter_value("NAME", head.by_name[states.name].type, name) or f"{state} {year}"
        ids = {TID: new_tid(), head.identifier: next_id(dataset, head, old), FID: dataset.next_fid(head.name)}
        origins = open_origins(Timeline(dataset), old)
        last_day = make_room(dataset, old, state, start, ids[head.identifier], with_points)
        validity = {states.valid_from: start, states.valid_until: last_day}
        new = {**old, **ids, **validity, states.state: state, states.year: year, states.name: title}
        add_version(dataset, new)
        sections = dataset.objects(lines, sql("$link = ?", link=column), [old[link.key]])
        dataset.add(lines.name, ({**line, TID: new_tid(), column: new[link.key]} for line in sections))
        inherit_origins(dataset, new, origins)
        if with_points:
            copy_points(dataset, old, new)
        job.note(tr("The version {id} ({name}) is valid from {day}.").format(id=new[link.key], name=title, day=start))
    return str(new[link.key])
