"""What a merged dataset keeps of its sources besides their objects, so that it says about them what they said."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..cadastre.basis import BUILDINGS, PRACTICE, Basis, BasisWriter, Origin
from ..cadastre.joining import Merging
from ..cadastre.verdicts import YES
from ..cadastre.view import View
from ..cadastre.working_columns import PLANNING_APPLIES
from ..dataset.history import now
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Row
from ..models.roles import roles_of
from ..runtime.language import tr
from .footprint_changes import replaced_by

_PLANNING_VALUE = "PLANNING_VALUE"


def carry_basis(merging: Merging) -> None:
    """Keep the footprints, which tell the buildings, and each choice of practice that all assessed sources share."""
    merged, points = merging.dataset, roles_of(merging.dataset.model).points.cls
    basis, bases = BasisWriter(merged), [Basis(source.dataset) for source in merging.sources]
    assessed = [one for one in bases if one.gives_sensitivity or any(one.practice)]
    for name in PRACTICE:
        choices = {bool(one.get(name)) for one in assessed}
        if name == _PLANNING_VALUE and choices:
            choices |= {bool(one.get(name)) for one in bases if one.dataset.count(points)}
        if choices == {True}:
            basis.set(name, True)
        elif len(choices) > 1 and name == _PLANNING_VALUE:
            _state_planning_value(merging)
        elif len(choices) > 1:
            text = tr("The datasets differ in the choice {name}. Each point keeps its class until you name the zones.")
            merged.job.warn(text.format(name=name))

    _carry_footprints(basis, bases)
    if any(one.derives for one in bases):
        text = tr("Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.")
        merged.job.warn(text)


def _carry_footprints(basis: BasisWriter, bases: Sequence[Basis]) -> None:
    """Take each house once. Where two datasets draw it differently, that with the later calculation counts."""
    merged, known, sources = basis.dataset, set[bytes](), []
    standing: list[Row] = []
    for one in sorted(bases, key=_year_of_calculation, reverse=True):
        if not (origin := one.origin(BUILDINGS)):
            continue
        columns = {name: kind for name, kind in one.dataset.columns(BUILDINGS.table).items() if name != FID}
        for name, kind in columns.items():
            merged.add_column(BUILDINGS.table, name, kind)
        own = [row for row in one.footprints(("egid", "shape")) if row[-1] not in known]
        redrawn = {own[at][-1] for at in replaced_by(standing, dict(enumerate(own)))}
        merged.job.count(
            tr("Footprints that are left out, as another dataset draws their house differently"), len(redrawn)
        )
        at, rows = list(columns).index("shape"), list(_footprints_with_constants(one, list(columns)))
        rows = [row for row in rows if row[at] not in known and row[at] not in redrawn]
        merged.insert(BUILDINGS.table, list(columns), rows)
        known.update(row[at] for row in rows)
        standing += [row for row in own if row[-1] not in redrawn]
        sources.append(origin.source)
    if sources:
        basis.set(BUILDINGS.name, Origin(" + ".join(dict.fromkeys(sources)), now(), len(known), {}))


def _year_of_calculation(basis: Basis) -> int:
    """Give the latest year of those that hold in a dataset's first state today."""
    view = View(basis.dataset)
    return max(map(view.timeline.year_of, view.calculations), default=0)


def _state_planning_value(merging: Merging) -> None:
    """Turn the choice of a whole source, that the planning value applies, into a fact of each of its points."""
    merged, table = merging.dataset, roles_of(merging.dataset.model).points.cls
    merged.add_column(table, PLANNING_APPLIES)
    unstated = set(merged.fids_where(table, sql("$column IS NULL", column=PLANNING_APPLIES)))
    for source in merging.sources:
        if Basis(source.dataset).practice.planning_value_applies:
            fids = unstated.intersection(source.fids[table].values())
            merged.update(table, [PLANNING_APPLIES], [(YES, fid) for fid in sorted(fids)])


def _footprints_with_constants(basis: Basis, columns: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    """Read the footprints, each with the ground and the height that its dataset remembers for those without any."""
    for row in basis.rows(BUILDINGS, columns):
        house = dict(zip(columns, row))
        house["ground"], house["height"] = basis.ground_and_height(
            house["ground"], house["height"], house.get("storeys")
        )
        yield tuple(house.values())
