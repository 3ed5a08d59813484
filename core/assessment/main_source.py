"""The step that takes the levels of the owner's own roads, by which each building's main source is decided."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..cadastre.basis import OWN_LEVELS, BasisWriter
from ..cadastre.later_rulings import ruling_of_later_version, version_without_ruling
from ..cadastre.own_levels import OwnLevels, OwnTable, ids_in, set_other_owner, take_own_rows
from ..cadastre.succession import Continuation
from ..cadastre.timeline import Record, Timeline, today
from ..cadastre.view import View
from ..cadastre.working_columns import MAIN_SOURCE_MARK
from ..capture.columns import fields_like
from ..capture.homes import HOME, Home, Homes, HomeText, view_to_load
from ..capture.named_states import state_meant, warn_of_other_times
from ..capture.parents import chosen_parent
from ..capture.table import Table, open_with_any_header
from ..checks.kept import unknown_code
from ..dataset.store import Dataset
from ..formats import values
from ..formats.tables.source import LayerSource, field_named
from ..models.declaration import TID
from ..models.roles import roles_of
from ..models.spelling import fold
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import as_caution, tr
from .basis_layers import Source, paths_of, require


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

    The fields default to the model's names. Rows that we exported go back to their own calculation.
    A point that the table lacks keeps the own levels and the other owner that it had.
    `other_owner` is the code for buildings where the own roads are not the main source.
    """
    given = {"OWN_LEVELS": own_levels, "ID_FIELD": id_field, "DAY_FIELD": day_field, "NIGHT_FIELD": night_field}
    given |= {"OTHER_OWNER": other_owner, "CALCULATION": calculation}
    with step("mainsource", source, target, job or Job(), given, paths_of(own_levels)) as current:
        named = {name: value for name, value in given.items() if value or (own_levels and name == "OTHER_OWNER")}
        require(current.basis, OWN_LEVELS, take_own_levels(current.basis, named))
        current.refresh()


def take_own_levels(basis: BasisWriter, given: Mapping[str, Any]) -> str:
    """Take or forget what is `given`, which has the parameters by name. Returns the tid of the (last) calculation."""
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).points
    if not roles.main_source:
        raise InputError(tr("This model has no attribute for the main source; only the Zürich model has."))
    if given.get(OWN_LEVELS.name):
        return _take_table(basis, LayerSource.of(given[OWN_LEVELS.name]), given)
    calculation = chosen_parent(dataset, roles.cls, roles.calculation, given.get("CALCULATION"))
    if "OTHER_OWNER" in given:
        set_other_owner(basis, calculation, _other_owner(dataset, given))
    if OWN_LEVELS.name in given:
        _forget(basis, calculation)
    return str(calculation[TID])


def _other_owner(dataset: Dataset, given: Mapping[str, Any]) -> Any:
    roles = roles_of(dataset.model).points
    attribute = dataset.model.by_name[roles.cls].by_name[roles.main_source]
    code = values.lenient(attribute.type)(given["OTHER_OWNER"])
    if code is not None and code not in getattr(attribute.type, "by_value", ()):
        raise InputError(unknown_code(attribute, code))
    return code


def _forget(basis: BasisWriter, calculation: Record) -> None:
    """Forget the own levels of a calculation. Its main sources stay, as if they had been delivered."""
    dataset, timeline = basis.dataset, Timeline(basis.dataset)
    roles = timeline.roles.points
    basis.forget(OWN_LEVELS, calculation[TID])
    if MAIN_SOURCE_MARK in dataset.columns(roles.cls):
        dataset.update(roles.cls, [MAIN_SOURCE_MARK], ((None, fid) for fid in ids_in(timeline, calculation)))


def _take_table(basis: BasisWriter, source: LayerSource, given: Mapping[str, Any]) -> str:
    """Give each calculation that a table is meant for its rows. Returns the tid of the last."""
    dataset = basis.dataset
    table = _open(basis, source, given)
    homes = _homes(dataset, table, given.get("CALCULATION"))
    fields = _fields(basis, table, homes.record(homes.all[0]), given)
    continuation, tid, keys = Continuation(dataset), "", []
    for home, levels in _levels_by_home(dataset, table, homes, list(fields.values())).items():
        homes.warn_if_early(home)
        is_named = bool(given.get("CALCULATION")) and not fields_like(table, HOME)
        later = None if is_named else _later_ruling(dataset, homes.record(home), home.day, levels)
        calculation = later or continuation.of(homes.record(home), home.day)
        basis.read_again()
        owner = _other_owner(dataset, given) if "OTHER_OWNER" in given else basis.get("OTHER_OWNER", calculation[TID])
        take_own_rows(basis, calculation, OwnTable(levels, owner, str(source), fields, homes.exports.get(home.key)))
        tid = calculation[TID]
        keys.append(calculation[Timeline(dataset).calculation_key])
    warn_of_other_times(Timeline(dataset), table, keys, of_points=True)
    return tid


def _later_ruling(dataset: Dataset, ruling: Record, day: str | None, levels: OwnLevels) -> Record | None:
    """Find the ruling of a later version that holds on the day. Only totals can make one, or add a house."""
    timeline = Timeline(dataset)
    if version := version_without_ruling(timeline, ruling, day or today()):
        text = tr(
            "The ruled version {id} has no levels of its own yet, so these go to the earlier ruling. If that is not "
            "meant, undo this and load its totals first."
        )
        dataset.job.warn(as_caution(text.format(id=version[timeline.version_key])))
    later = ruling_of_later_version(timeline, ruling, day or today())
    if later and (unused := levels.keys() - ids_in(timeline, later).values()):
        text = tr(
            "Own levels that are not used, as their points were last ruled in {id}: {count}. To correct that ruling, "
            "name it, and give a table without the column {column}."
        )
        dataset.job.warn(as_caution(text.format(id=ruling[timeline.calculation_key], count=len(unused), column=HOME)))
    return later


def _usual_fields(dataset: Dataset) -> dict[str, str]:
    roles = roles_of(dataset.model).points
    return {"ID_FIELD": dataset.model.by_name[roles.cls].identifier, "DAY_FIELD": roles.day, "NIGHT_FIELD": roles.night}


def _open(basis: BasisWriter, source: LayerSource, given: Mapping[str, Any]) -> Table:
    """Open a table whose header has names that are given, remembered or the model's, or else any."""
    usual = _usual_fields(basis.dataset)
    names = [*usual.values(), *filter(None, map(given.get, usual))]
    names += [name for origin in basis.origins(OWN_LEVELS) for name in origin.fields.values()]
    return open_with_any_header(source, basis.dataset, lambda name: fold(name) in map(fold, names))


def _fields(basis: BasisWriter, table: Table, calculation: Record, given: Mapping[str, Any]) -> dict[str, str]:
    """Choose each field: the one that is given, or else that of the last time, of our export, or of the model."""
    fields = _usual_fields(basis.dataset)
    if earlier := basis.origin(OWN_LEVELS, calculation[TID]):
        fields |= earlier.fields
    if fields_like(table, HOME) and not fields_like(table, fields["ID_FIELD"]):
        fields["ID_FIELD"] = "id"
    return {name: given.get(name) or usual for name, usual in fields.items()}


def _homes(dataset: Dataset, table: Table, named: str | None) -> Homes:
    """Find where the rows go: to what our export says, or else to the one calculation that is named or holds."""
    timeline, roles = Timeline(dataset), roles_of(dataset.model).points
    chosen = chosen_parent(dataset, roles.cls, roles.calculation, named, exactly=True) if named else None
    overruled = None
    if chosen and fields_like(table, HOME):
        named, overruled, chosen = None, chosen, None
    if chosen:
        state, day = state_meant(timeline, table, timeline.state_of(chosen) or None), None
    else:
        state, day = view_to_load(timeline, table, True, None, None)
    homes = Homes(View(dataset, state, day).require_state(), table, True, named, day)
    if len(homes.usual) > 1:
        text = tr("Name one {table} to work on. The dataset has: {names}.")
        raise InputError(text.format(table=homes.link, names=", ".join(str(home.key) for home in homes.usual)))
    if not homes.all:
        raise InputError(f"{table.name}: {min(map(str, homes.by_text.values()))}")
    homes.warn_if_not_as_chosen(None, None, overruled)
    return homes


def _levels_by_home(dataset: Dataset, table: Table, homes: Homes, fields: list[str]) -> dict[Home, OwnLevels]:
    roles = roles_of(dataset.model).points
    key, *periods = (field_named(table, name) for name in fields)
    parse = values.lenient(dataset.model.by_name[roles.cls].by_name[roles.day].type)
    by_key = {home.key: home for home in homes.all}
    found: dict[Home, OwnLevels] = defaultdict(dict)
    for row in table.rows():
        if row.problem:
            text = tr("{layer}, row {number}: {problem}")
            raise InputError(text.format(layer=table.name, number=row.number, problem=row.problem))
        cell = HomeText.read(row.values[homes.field]).home if homes.field else None
        home, name = homes.by_text[cell] if cell else homes.usual[0], homes.id_now(cell, values.as_id(row.values[key]))
        try:
            levels = tuple(parse(row.values[period]) for period in periods)
        except values.Unfit:
            text = tr("{layer}: a level of the point {id} is not a number.")
            raise InputError(text.format(layer=table.name, id=name)) from None
        if isinstance(home, str):
            dataset.job.count(f"{table.name}: {home}")
        elif name is None:
            dataset.job.count(tr("{layer}: rows without an id were not taken").format(layer=table.name))
        elif found[by_key[home.key]].setdefault(name, levels) != levels:
            raise InputError(tr("{layer} gives different levels for the point {id}.").format(layer=table.name, id=name))
    return found or {homes.all[0]: {}}
