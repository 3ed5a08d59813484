"""Takes the residents into the basis: counted by building, one row a person, or estimated from the flats."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from ..cadastre.basis import COMMUNES, ESTIMATE, IS_CUT, RESIDENTS, SHAPE, BasisWriter, calculations
from ..capture.cells import parameter_value
from ..dataset import blobs
from ..dataset.store import Dataset
from ..formats import values
from ..formats.tables.layers import GEOMETRY, Layer
from ..formats.tables.source import LayerSource, features, field_named
from ..models.types import Number
from ..results.series import stated_communes
from ..runtime.errors import InputError
from ..runtime.language import tr
from . import registers
from .basis_layers import Source, field_for, stored_blob, table_layer
from .proposals import USUAL, proposed

_COUNT = values.lenient(Number(0, 100_000, 1))
_WHOLE = values.lenient(Number(0, 9_999_999_999))
_YEAR = re.compile(r"(?:19|20)\d\d")
_Rows = Iterator[tuple[Any, ...]]


def commune_numbers(basis: BasisWriter) -> set[str]:
    stated = stated_communes(calculations(basis.dataset), basis)
    communes = list(basis.rows(COMMUNES, ["number"])) or [*filter(None, stated), (basis.get("COMMUNE_NUMBER"),)]
    return {str(commune[0]) for commune in communes if commune[0]}


def give_residents(
    basis: BasisWriter,
    residents: Source | None,
    field: str | None,
    egid_field: str | None,
    per_flat: Any,
    before: set[str],
) -> None:
    """Once the communes are set. `before` are those that the basis had at the start of the step."""
    if residents:
        _take(basis, residents, field, egid_field, per_flat)
    elif per_flat:
        raise InputError(tr("The persons per flat need the table that counts the flats. Give it as RESIDENTS."))
    elif not basis.origin(RESIDENTS):
        for name in (ESTIMATE, IS_CUT):
            basis.set(name, None)
    elif basis.get(IS_CUT) and commune_numbers(basis) - before:
        raise InputError(
            tr("The residents were taken for the earlier communes only. Give them again with the new ones.")
        )


def _take(basis: BasisWriter, residents: Source, field: str | None, egid_field: str | None, per_flat: Any) -> None:
    """With `per_flat`, `field` counts flats. A national register is cut to the communes that the basis knows by now."""
    source, earlier = LayerSource.of(residents), basis.origin(RESIDENTS)
    per_flat = parameter_value("PERSONS_PER_FLAT", Number(0.1, 20, None), per_flat)
    parameter = "FLATS_FIELD" if per_flat else "RESIDENTS_FIELD"
    known = [
        name for register in (registers.BUILDINGS, registers.PERSONS, registers.HECTARES) for name in register.names
    ]
    named = [field] if field else [*known, *USUAL[parameter].split(), *(earlier.fields.values() if earlier else ())]
    layer = table_layer(basis.dataset, source, *named)
    names, fields = list(layer.fields), dict[str, Any]()
    basis.set(IS_CUT, None)
    if registers.HECTARES.columns(names):
        text = tr(
            "{layer} counts residents by hectare, which is too coarse to find their buildings. Use STATPOP by person."
        )
        raise InputError(text.format(layer=layer.name))
    if registers.PERSONS.columns(names) and not (field or per_flat):
        rows = _persons(basis, source)
    elif registers.BUILDINGS.columns(names) and per_flat and field in (None, proposed(parameter, names)):
        rows = _flats(basis, source, per_flat)
    elif not (field or per_flat or proposed(parameter, names)) and proposed("FLATS_FIELD", names):
        text = tr("{layer} counts flats, not residents. For an estimate, give the persons per flat (PERSONS_PER_FLAT).")
        raise InputError(text.format(layer=layer.name))
    else:
        count = field_for(basis, RESIDENTS, parameter, field, layer, asked_as="RESIDENTS_FIELD")
        remembered = earlier and earlier.fields.get("EGID_FIELD")
        key = field_named(layer, egid_field) if egid_field else proposed("EGID_FIELD", names)
        key = key or (remembered if remembered in names else None)
        if key is None and layer.kind is None:
            text = tr("{layer} has neither geometries nor an EGID to find the buildings by.")
            raise InputError(text.format(layer=layer.name))
        fields, rows = {parameter: count, "EGID_FIELD": key}, _counted(basis.dataset, layer, count, key, per_flat or 1)
    basis.take(RESIDENTS, str(source), fields, ("people", "egid", *SHAPE), rows)
    basis.set(ESTIMATE, per_flat and tr("Estimate: {persons} persons per flat.").format(persons=f"{per_flat:g}"))


def _counted(dataset: Dataset, layer: Layer, count: str, key: str | None, factor: float) -> _Rows:
    """Read each row's people, EGID and place. A building that the table has for two years is refused."""
    dated_by, repeats = proposed("YEAR_FIELD", layer.fields), 0
    year_of_building: dict[Any, Any] = {}
    for row in features(layer, dataset):
        try:
            people, egid = _COUNT(row[count]), key and _WHOLE(row[key])
        except values.Unfit:
            people = -1
        if people is not None and (people < 0 or not 0 <= (egid or 0) < 2**53):
            message = tr("{layer}: {value} cannot be read as a number of residents and an EGID.")
            raise InputError(message.format(layer=layer.name, value=f"{row[count]}, {key and row[key]}"))
        dataset.job.count(tr("{layer}: rows without a number of residents").format(layer=layer.name), people is None)
        if people:
            year = _YEAR.findall(str(row[dated_by])) if dated_by else None
            if egid and egid in year_of_building:
                repeats += 1
            building = egid or _place_of(row[GEOMETRY])
            if building and year_of_building.setdefault(building, year) != year:
                text = tr("{layer} has the residents of {egid} for several years, in {field}. Give those of one year.")
                raise InputError(text.format(layer=layer.name, egid=building, field=dated_by))
            yield people * factor, egid or None, *stored_blob(row[GEOMETRY])
    dataset.job.count(tr("Rows of residents with an EGID that came before; their people are added"), repeats)


def _place_of(shape: Any) -> str | None:
    """Name where a row of residents lies, to the decimetre."""
    x, y = blobs.position(shape)
    return None if x is None or y is None else f"{x:.1f}/{y:.1f}"


def _at(dataset: Dataset, x: float | None, y: float | None) -> tuple[Any, ...]:
    return stored_blob(blobs.point(dataset.epsg, x, y, blobs.NAN) if x and y else None)


def _note_cut(basis: BasisWriter, source: LayerSource, left_out: int) -> None:
    basis.dataset.job.tally(
        tr("{layer}: rows of other communes were left out").format(layer=source.path.name), left_out
    )
    basis.set(IS_CUT, bool(left_out) or None)


def _persons(basis: BasisWriter, source: LayerSource) -> _Rows:
    """Count the persons by position alone, as the building's id may be a pseudonym. Several years are refused."""
    dataset, homes, outside, others = basis.dataset, Counter[tuple[float, float]](), 0, 0
    box = dataset.connection.execute("SELECT min(west), max(east), min(south), max(north) FROM nc_communes").fetchone()
    years = set()
    for east, north, kind, year in registers.rows(dataset, source, registers.PERSONS):
        x, y = registers.number(east, source), registers.number(north, source)
        if not (x and y):
            dataset.job.count(
                tr("{layer}: persons without a position, who are not counted").format(layer=source.path.name)
            )
        elif box[0] is not None and not (box[0] <= x <= box[1] and box[2] <= y <= box[3]):
            outside += 1
        elif registers.code(kind) not in ("", registers.PERMANENT):
            others += 1
        else:
            homes[x, y] += 1
            years.add(year)
    if len(named := sorted({registers.code(year) for year in years} - {""})) > 1:
        text = tr("{layer} has the persons of several years: {years}. Give those of one year.")
        raise InputError(text.format(layer=source.path.name, years=", ".join(named)))
    text = tr("{layer}: persons who are not permanent residents were left out")
    dataset.job.tally(text.format(layer=source.path.name), others)
    _note_cut(basis, source, outside)
    return ((people, None, *_at(dataset, *place)) for place, people in homes.items())


def _flats(basis: BasisWriter, source: LayerSource, per_flat: float) -> _Rows:
    dataset, wanted, found, outside = basis.dataset, commune_numbers(basis), [], 0
    for egid, east, north, status, _, flats, commune in registers.rows(dataset, source, registers.BUILDINGS):
        if wanted and commune and registers.code(commune) not in wanted:
            outside += 1
        elif registers.code(status) != registers.STANDING:
            dataset.job.tally(tr("{layer}: buildings that do not stand were left out").format(layer=source.path.name))
        elif count := registers.number(flats, source):
            key, x, y = (registers.number(text, source) for text in (egid, east, north))
            found.append((count * per_flat, int(key or 0) or None, *_at(dataset, x, y)))
    if not found:
        raise InputError(tr("{layer} has no flat in the cadastre's communes.").format(layer=source.path.name))
    _note_cut(basis, source, outside)
    return iter(found)
