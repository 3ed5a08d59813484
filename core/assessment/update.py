"""Brings a dataset's results up to date, with whatever is given as its new basis."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from ..cadastre import basis as parts
from ..cadastre.basis import BUILDINGS, COMMUNES, OWN_LEVELS, RESIDENTS, ZONES, BasisWriter
from ..cadastre.timeline import Timeline
from ..capture.cells import parameter_value
from ..models.roles import roles_of
from ..models.types import Boolean, Number, Text, ValueType
from ..results.report import Report, lacking
from ..results.steps import step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from . import buildings
from .affected_persons import name_calculation, take_communes
from .basis_layers import paths_of
from .earlier_analyses import CountedWith, keep_past_analyses
from .footprint_changes import first_day_of_changes, give_footprints
from .main_source import take_own_levels
from .register_join import join_registers
from .residents import commune_numbers, give_residents
from .sensitivity import fallback_of, take_zones
from .uncovered_communes import keep_uncovered_analyses

_FIELDS: dict[str, Collection[str]] = {
    ZONES.name: ("ZONE_FIELD",),
    BUILDINGS.name: buildings.FIELDS,
    RESIDENTS.name: ("RESIDENTS_FIELD", "EGID_FIELD"),
    COMMUNES.name: ("NUMBER_FIELD", "NAME_FIELD"),
    OWN_LEVELS.name: ("ID_FIELD", "DAY_FIELD", "NIGHT_FIELD"),
}
_CHOICES: dict[str, ValueType] = {
    "WHOLE_DECIBELS": Boolean(),
    "PLANNING_VALUE": Boolean(),
    "BUSINESS_AT_NIGHT": Boolean(),
    "DISTANCE": Number(0, 1000, None),
    "COMMUNE_NUMBER": Number(1, 9999),
    "COMMUNE_NAME": Text(100),
    "YEAR": Number(1900, 2100),
}
_REGISTERS, _PER_FLAT = ("REGISTER", "ADDRESSES"), "PERSONS_PER_FLAT"
_FIELD_NAMES = [field for fields in _FIELDS.values() for field in fields]
NAMES = tuple(
    dict.fromkeys(
        (*_FIELDS, *_FIELD_NAMES, "FALLBACK_LEVEL", *_CHOICES, "OTHER_OWNER", "CALCULATION", *_REGISTERS, _PER_FLAT)
    )
)


def update(
    dataset: str | Path, parameters: Mapping[str, Any] | None = None, *, preview: bool = False, job: Job | None = None
) -> Report:
    """Derive every result that the basis allows, in place, and return what changed and what is missing.

    `parameters` give or replace parts of the basis, by the names of the algorithm's. None or an empty text forgets
    one. With `preview`, the report is the same and nothing is changed.
    """
    job, given = job or Job(), _named(parameters or {})
    with step("update", dataset, None, job, given, paths_of(*map(given.get, _FIELDS))) as current:
        basis, roles = current.basis, roles_of(current.dataset.model).points
        counts_anew = RESIDENTS.name in given or COMMUNES.name in given
        before = CountedWith.of(basis) if counts_anew else None
        named = _take(basis, given)
        if basis.gives_sensitivity:
            basis.keep(parts.DAY_NIGHT, *[parts.DOMINANT] * bool(roles.dominant))
        if basis.origin(RESIDENTS):
            basis.keep(parts.EVERY_STATE)
        if before:
            keep_past_analyses(basis, before, named)
            keep_uncovered_analyses(basis)
        report = current.refresh(write=not preview)
        report.missing = list(lacking(basis))
        if preview:
            current.discard()
    if not report.changes:
        job.note(tr("No result changes."))
    if preview:
        job.note(tr("This was a preview. Nothing was changed."))
    for line in report.missing:
        job.note(line)
    return report


def _named(parameters: Mapping[str, Any]) -> dict[str, Any]:
    given = {name.upper(): None if value == "" else value for name, value in parameters.items()}
    for name in given:
        if name not in NAMES:
            raise InputError(
                tr("There is no parameter {name}. The parameters are: {names}.").format(
                    name=name, names=", ".join(NAMES)
                )
            )
        layers = [layer for layer, fields in _FIELDS.items() if name in fields]
        if layers and given[name] and not any(map(given.get, layers)):
            text = tr("{name} names a field of {layer}. Give that layer too.")
            raise InputError(text.format(name=name, layer=layers[-1]))
    return given


def _take(basis: BasisWriter, given: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Put what is given into the basis. Returns the calculation that is named for the headcount, if one is."""
    before, named = commune_numbers(basis), []
    for part in (ZONES, BUILDINGS, RESIDENTS, COMMUNES):
        if part.name in given and not given[part.name]:
            basis.forget(part)
    if layer := given.get(ZONES.name):
        take_zones(basis, layer, given.get("ZONE_FIELD"))
    if layer := given.get(BUILDINGS.name):
        earlier = basis.origin(BUILDINGS)
        fields = {**(earlier.fields if earlier else {}), **given}
        give_footprints(basis, layer, fields, replace_all=True, since=first_day_of_changes(Timeline(basis.dataset)))
    join_registers(basis, *map(given.get, _REGISTERS))
    if given.get(RESIDENTS.name):
        # The year was that of the earlier residents.
        for name in {"YEAR", parts.COUNTED_BY_STEP} - set(given):
            basis.set(name, None)
    if layer := given.get(COMMUNES.name):
        take_communes(basis, layer, given.get("NUMBER_FIELD"), given.get("NAME_FIELD"))
    elif given.get("COMMUNE_NUMBER"):
        basis.forget(COMMUNES)
    if OWN_LEVELS.name in given or "OTHER_OWNER" in given:
        take_own_levels(basis, given)
    elif given.get("CALCULATION"):
        named = name_calculation(basis, str(given["CALCULATION"]))
    elif "CALCULATION" in given:
        basis.set(parts.COUNTED_CALCULATIONS, None)
    if "FALLBACK_LEVEL" in given:
        basis.set("FALLBACK_LEVEL", fallback_of(given["FALLBACK_LEVEL"]))
    for name, kind in _CHOICES.items():
        if name in given:
            value = parameter_value(name, kind, given[name])
            basis.set(name, (bool(value) or None) if isinstance(kind, Boolean) else value)
    residents, field, key, per_flat = map(given.get, (RESIDENTS.name, "RESIDENTS_FIELD", "EGID_FIELD", _PER_FLAT))
    give_residents(basis, residents, field, key, per_flat, before)
    return named
