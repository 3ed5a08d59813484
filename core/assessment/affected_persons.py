"""The step that takes the residents and the communes, by which the affected persons are counted."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..cadastre import basis as parts
from ..cadastre.basis import COMMUNES, COUNTED_CALCULATIONS, EVERY_STATE, RESIDENTS, SHAPE, BasisWriter
from ..capture.parents import chosen_parent
from ..dataset.sql import literal, sql
from ..formats import values
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features
from ..geometry.planar import area_of
from ..models.declaration import TID
from ..models.roles import Roles, roles_of
from ..results.series import rivalry, stated_communes
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .basis_layers import Source, field_for, paths_of, require, stored_shape
from .earlier_analyses import CountedWith, keep_past_analyses, keep_present_analyses, leave_all_analyses
from .residents import commune_numbers, give_residents
from .uncovered_communes import keep_uncovered_analyses

_ON_THE_BORDER = 0.001
_CHOICES = ("DISTANCE", "COMMUNE_NUMBER", "COMMUNE_NAME", "YEAR")


@dataclass(frozen=True)
class AffectedOptions:
    egid_field: str | None = None
    distance: float = parts.DEFAULT_DISTANCE
    """How far a point of residents without a matching EGID may lie from the nearest facade point."""
    communes: Source | None = None
    number_field: str = "BFS_NUMMER"
    name_field: str = "NAME"
    commune_number: int | None = None
    commune_name: str | None = None
    year: int | None = None
    calculation: str | None = None
    persons_per_flat: float | None = None
    """Estimates the residents from a count of flats, such as the building register's."""


def affected_persons(
    source: str | Path,
    target: Target = None,
    residents: Source | None = None,
    residents_field: str | None = None,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Give an assessed dataset an analysis for each commune, in place or in a copy. See `AffectedOptions`.

    The dataset remembers residents, communes and choices. What an earlier run counted with others stays as it is.
    """
    chosen = AffectedOptions(**options)
    parameters = {"RESIDENTS": residents, "RESIDENTS_FIELD": residents_field}
    parameters |= {name.upper(): value for name, value in options.items()}
    inputs = paths_of(residents, chosen.communes)
    with step("affectedpersons", source, target, job or Job(), parameters, inputs) as current:
        basis, roles = current.basis, roles_of(current.dataset.model)
        known, before, choices = commune_numbers(basis), CountedWith.of(basis), list(map(basis.get, _CHOICES))
        if not residents:
            require(basis, RESIDENTS)
        if chosen.communes:
            take_communes(basis, chosen.communes, options.get("number_field"), options.get("name_field"))
        elif chosen.commune_number:
            basis.forget(COMMUNES)
        for name in _CHOICES:
            value = getattr(chosen, name.lower())
            if residents or value != getattr(AffectedOptions, name.lower()):
                basis.set(name, value)
        give_residents(basis, residents, residents_field, chosen.egid_field, chosen.persons_per_flat, known)
        counts_otherwise = before != CountedWith.of(basis) or choices != list(map(basis.get, _CHOICES))
        if counts_otherwise and basis.get(parts.COUNTED_BY_STEP):
            leave_all_analyses(basis)
        basis.set(parts.COUNTED_BY_STEP, True)
        meant = name_calculation(basis, chosen.calculation)
        _require_classes_and_commune(basis, roles, meant)
        named = meant if chosen.calculation else []
        keep_past_analyses(basis, before, named)
        keep_present_analyses(basis, before, named)
        if residents or chosen.communes:
            keep_uncovered_analyses(basis)
        if not current.refresh().has_classes:
            raise InputError(tr("No point on a building has a limit-value class. Run 'Assess limit values' first."))


def name_calculation(basis: BasisWriter, wanted: str | None) -> list[dict[str, Any]]:
    """Count this one in the place of its rivals, or else every state. Returns the calculations in question."""
    dataset, roles = basis.dataset, roles_of(basis.dataset.model)
    points = roles.points
    known = parts.calculations(dataset)
    if wanted is None and known:
        basis.keep(EVERY_STATE)
        return known
    named = chosen_parent(dataset, points.cls, points.calculation, wanted, exactly=True)
    others = [row[TID] for row in known if rivalry(row, roles) != rivalry(named, roles)]
    basis.set(
        COUNTED_CALCULATIONS, [*(tid for tid in basis.get(COUNTED_CALCULATIONS) or () if tid in others), named[TID]]
    )
    return [named]


def _require_classes_and_commune(basis: BasisWriter, all_roles: Roles, calculations: list[dict[str, Any]]) -> None:
    dataset, roles = basis.dataset, all_roles.points
    if not basis.origin(COMMUNES) and not any(stated_communes(calculations, basis)):
        raise InputError(tr("Give a layer of communes, or the number and the name of the one commune."))
    if basis.gives_sensitivity:
        return
    cls, classes = dataset.model.by_name[roles.cls], roles.classes
    valid = [literal(code) for code in (*classes.grades, classes.no_zone, classes.not_sensitive) if code]
    unfit = " OR ".join(sql("coalesce($name, '') NOT IN ($valid)", name=name, valid=valid) for name in classes.columns)
    on_building = sql("coalesce($place, '') NOT IN ($off)", place=roles.place, off=map(literal, roles.off_building))
    for calculation in calculations:
        where = f"{sql('$link = ?', link=roles.calculation)} AND {on_building} AND ({unfit})"
        for point in dataset.objects(cls, where, [calculation[cls.links[roles.calculation].key]]):
            message = tr("{table} {id} has no valid limit-value class. Run 'Assess limit values' first.")
            raise InputError(message.format(table=cls.name, id=point[cls.identifier]))


def take_communes(basis: BasisWriter, communes: Source, number_field: str | None, name_field: str | None) -> None:
    source, dataset = LayerSource.of(communes), basis.dataset
    layer = source.open(dataset)
    number = field_for(basis, COMMUNES, "NUMBER_FIELD", number_field, layer)
    name = field_for(basis, COMMUNES, "NAME_FIELD", name_field, layer)
    rows, unusable = [], 0
    for row in features(layer, dataset):
        area, written = area_of(row[GEOMETRY]), values.as_id(row[number]) or ""
        if area is not None and written.isdecimal():
            rows.append((int(written), str(row[name]), *stored_shape(dataset, area.buffer(_ON_THE_BORDER, 1))))
        else:
            unusable += 1
    if not rows:
        raise InputError(
            tr("{layer} has no area with a commune number in {field}.").format(layer=layer.name, field=number)
        )
    text = tr("{layer}: rows without an area or a commune number").format(layer=layer.name)
    dataset.job.count(text, unusable)
    basis.take(COMMUNES, str(source), {"NUMBER_FIELD": number, "NAME_FIELD": name}, ("number", "name", *SHAPE), rows)
