"""The step that takes the levels of the owner's own roads, by which each building's main source is decided."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..cadastre.basis import OWN_LEVELS, OWN_SCENE, BasisWriter
from ..cadastre.level_records import Scenes
from ..cadastre.succession import Continuation
from ..cadastre.working_columns import MAIN_SOURCE_MARK
from ..capture.parents import chosen_parent
from ..checks.kept import unknown_code
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..formats import values
from ..formats.tables.source import LayerSource, features, field_named
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .basis_layers import Source, paths_of, require, table_layer


def main_source(
    source: str | Path,
    target: Target = None,
    own_levels: Source | None = None,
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
    given = {"OWN_LEVELS": own_levels, "ID_FIELD": id_field, "DAY_FIELD": day_field, "NIGHT_FIELD": night_field}
    given |= {"OTHER_OWNER": other_owner, "CALCULATION": calculation}
    with step("mainsource", source, target, job or Job(), given, paths_of(own_levels)) as current:
        named = {name: value for name, value in given.items() if value or (own_levels and name == "OTHER_OWNER")}
        require(current.basis, OWN_LEVELS, take_own_levels(current.basis, named))
        current.refresh()


def take_own_levels(basis: BasisWriter, given: Mapping[str, Any]) -> str:
    """`given` has the parameters by name; None forgets one. Returns the tid of their calculation."""
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).points
    if not roles.main_source:
        raise InputError(tr("This model has no attribute for the main source; only the Zürich model has."))
    cls = dataset.model.by_name[roles.cls]
    parent = chosen_parent(dataset, roles.cls, roles.calculation, given.get("CALCULATION"))
    if given.get(OWN_LEVELS.name):
        parent = dict(Continuation(dataset).of(parent))
        basis.read_again()
    calculation: str = parent[TID]
    if "OTHER_OWNER" in given:
        kind = cls.by_name[roles.main_source].type
        code = values.lenient(kind)(given["OTHER_OWNER"])
        if code is not None and code not in getattr(kind, "by_value", ()):
            raise InputError(unknown_code(cls.by_name[roles.main_source], code))
        basis.set("OTHER_OWNER", code, calculation)
    if given.get(OWN_LEVELS.name):
        table, earlier = LayerSource.of(given[OWN_LEVELS.name]), basis.origin(OWN_LEVELS, calculation)
        fields = {"ID_FIELD": cls.identifier, "DAY_FIELD": roles.day, "NIGHT_FIELD": roles.night}
        fields = {name: given.get(name) or (earlier.fields if earlier else fields)[name] for name in fields}
        rows = ((calculation, *row) for row in _levels(dataset, roles, table, list(fields.values())))
        before = _digest(dataset, calculation)
        basis.take(OWN_LEVELS, str(table), fields, ("calculation", "point", "day", "night"), rows, calculation)
        # The same levels again are no new calculation.
        if before != _digest(dataset, calculation) or not basis.get(OWN_SCENE, calculation):
            basis.set(OWN_SCENE, Scenes(dataset).of(parent[cls.links[roles.calculation].key]), calculation)
    elif OWN_LEVELS.name in given:
        basis.forget(OWN_LEVELS, calculation)
        # The verdicts stay, as if they had been delivered.
        if MAIN_SOURCE_MARK in dataset.columns(roles.cls):
            where = sql("$link = ?", link=roles.calculation)
            fids = dataset.fids_where(roles.cls, where, [parent[cls.links[roles.calculation].key]])
            dataset.update(roles.cls, [MAIN_SOURCE_MARK], ((None, fid) for fid in fids))
    return calculation


def _digest(dataset: Dataset, calculation: str) -> int:
    query = "SELECT point, day, night FROM nc_own_levels WHERE calculation = ?"
    return sum(map(hash, dataset.connection.execute(query, (calculation,))))


def _levels(dataset: Dataset, roles: Points, table: LayerSource, fields: list[str]) -> Iterator[tuple[Any, ...]]:
    layer = table_layer(dataset, table, *fields)
    key, *periods = (field_named(layer, name) for name in fields)
    parse = values.lenient(dataset.model.by_name[roles.cls].by_name[roles.day].type)
    seen: dict[int, int] = {}
    for row in features(layer, dataset):
        name = values.as_id(row[key])
        try:
            levels = tuple(parse(row[period]) for period in periods)
        except values.Unfit:
            message = tr("{layer}: a level of the point {id} is not a number.")
            raise InputError(message.format(layer=layer.name, id=name)) from None
        if name is None:
            dataset.job.count(tr("{layer}: rows without an id were not taken").format(layer=layer.name))
        elif hash(name) not in seen:
            seen[hash(name)] = hash(levels)
            yield name, *levels
        elif seen[hash(name)] != hash(levels):
            raise InputError(tr("{layer} gives different levels for the point {id}.").format(layer=layer.name, id=name))
