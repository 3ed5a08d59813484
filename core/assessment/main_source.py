"""Each building's main source of noise, by the 3 dB rule (Zürich 4.3.5)."""

from __future__ import annotations

from collections import defaultdict
from pathlib import Path
from typing import Any

from ..dataset.output import changed_copy
from ..dataset.rounding import half_up
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..formats import values
from ..formats.tables.source import LayerSource, features, field_named
from ..job import Job
from ..language import tr
from ..models.roles import Points, Use, roles_of
from .dominant_points import is_derived
from .working_columns import building_of, chosen_parent

MARGIN = 3.0


def main_source(
    source: str | Path,
    target: str | Path,
    own_levels: str | Path | LayerSource,
    *,
    id_field: str | None = None,
    day_field: str | None = None,
    night_field: str | None = None,
    other_owner: str | None = None,
    calculation: str | None = None,
    job: Job | None = None,
) -> None:
    """The dataset holds the total levels, and the table `own_levels` those of the owner's roads alone, by point id.

    The fields default to the model's names.
    `other_owner` is the code for buildings where the own roads are not the main source.
    """
    job, table = job or Job(), LayerSource.of(own_levels)
    with changed_copy(Path(source), Path(target), job, [table.path]) as dataset:
        all_roles = roles_of(dataset.model)
        roles, cls = all_roles.points, dataset.model.by_name[all_roles.points.cls]
        if not roles.main_source:
            raise InputError(tr("This model has no attribute for the main source; only the Zürich model has."))
        parent = chosen_parent(dataset, roles.cls, roles.calculation, calculation)
        owner, other = parent[all_roles.owner], values.lenient(cls.by_name[roles.main_source].type)(other_owner)
        fields = (id_field or cls.identifier, day_field or roles.day, night_field or roles.night)
        with job.part(0, 0.3):
            own = _own_levels(dataset, roles, table, fields)
        buildings = defaultdict(list)
        with job.part(0.3, 0.9):
            for point in dataset.objects(cls, f'"{roles.calculation}" = ?', [parent[cls.links[roles.calculation].key]]):
                building = building_of(point, roles)
                job.count(tr("Points that name no building, and so get no main source"), building is None)
                if building is not None:
                    levels = None if is_derived(point, roles) else (point[roles.day], point[roles.night])
                    buildings[building].append((point[FID], point[cls.identifier], point[roles.use], levels))
        verdicts = {building: _is_main_source(points, own, roles) for building, points in buildings.items()}
        for building, verdict in verdicts.items():
            if verdict is not None:
                code = owner if verdict else other
                dataset.update(roles.cls, [roles.main_source], [(code, point[0]) for point in buildings[building]])
        found = list(verdicts.values())
        text = tr("Buildings whose main source is the own roads: {own}; other roads: {other}.")
        job.note(text.format(own=found.count(True), other=found.count(False)))
        job.count(
            tr("Buildings left as they were, as their loudest point lacks a total or an own level"), found.count(None)
        )
        job.count(
            tr("Buildings whose main source is left empty, as no other owner was given"),
            0 if other else found.count(False),
        )


def _own_levels(dataset: DatasetWriter, roles: Points, table: LayerSource, fields: tuple[str, ...]) -> dict[Any, Any]:
    layer = table.open(dataset)
    key, *periods = (field_named(layer, name) for name in fields)
    parse = values.lenient(dataset.model.by_name[roles.cls].by_name[roles.day].type)
    own: dict[Any, Any] = {}
    for row in features(layer, dataset):
        name = values.as_id(row[key])
        try:
            levels = [parse(row[period]) for period in periods]
        except values.Unfit:
            message = tr("{layer}: a level of the point {id} is not a number.")
            raise InputError(message.format(layer=layer.name, id=name)) from None
        if own.setdefault(name, levels) != levels:
            raise InputError(tr("{layer} gives different levels for the point {id}.").format(layer=layer.name, id=name))
    return own


def _is_main_source(points: list[Any], own: dict[Any, Any], roles: Points) -> bool | None:
    """Decided at the building's loudest point: by night if anyone lives there, and otherwise by day."""
    at_night = any(roles.uses.get(use) is Use.DWELLING for _, _, use, _ in points)
    known = [
        (levels[at_night], name) for _, name, _, levels in points if levels and isinstance(levels[at_night], float)
    ]
    total = max((level for level, _ in known), default=None)
    shares = [own[name][at_night] for level, name in known if level == total and name in own]
    if total is None or not shares or None in shares:
        return None
    return half_up(round(total - max(shares), 6), 1) <= MARGIN
