"""Takes footprints into the basis, beside those that it has or in the place of all, and says what goes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..cadastre.basis import BUILDINGS, SHAPE, SINCE, UNTIL, Basis, BasisWriter, Origin
from ..cadastre.timeline import HORIZONS, Record, Timeline, day_after, today
from ..dataset.history import now
from ..dataset.store import Row
from ..formats.tables.source import LayerSource
from ..geometry.planar import BoxIndex, area_of
from ..runtime.language import tr
from .basis_layers import Source
from .buildings import COLUMNS, read_footprints

_OVERLAP = 0.1
"""Of the smaller footprint. Neighbours that overlap by less both stay."""
_EXAMPLES = 10


class Given(NamedTuple):
    fids: set[int]
    """The footprints of the layer, new or not."""
    replaced: list[Any]
    """The outlines of those that went."""


def first_day_of_changes(timeline: Timeline, calculation: Record | None = None) -> str | None:
    """Give the day from which new footprints count, so that earlier calculations keep theirs. None if there is none."""
    if calculation and timeline.has_ended(calculation):
        return None
    days = []
    # The first footprints of a cadastre were there before, as far as we know.
    if Basis(timeline.dataset).has_footprints:
        if calculation and timeline.state_of(calculation) in HORIZONS:
            return timeline.day_of_footprints(calculation)
        days = [day_after(timeline.day_of(one)) for one in timeline.calculations if timeline.has_ended(one)]
    if calculation and timeline.day_of(calculation) > today():
        days.append(timeline.day_of(calculation))
    return max(days, default=None)


def give_footprints(
    basis: BasisWriter, buildings: Source, fields: Mapping[str, Any], replace_all: bool, since: str | None
) -> Given:
    """Take a layer's footprints. Each replaces those that have its EGID or overlap it; `replace_all` any other too.

    `fields` names the layer's fields, by their parameters.
    """
    dataset, columns = basis.dataset, (*COLUMNS, *SHAPE)
    read, rows = read_footprints(dataset, LayerSource.of(buildings), fields)
    dataset.add_column(BUILDINGS.table, "ground_use")
    day = max(since or "", today())
    stored = {row[0]: row[1:] for row in basis.footprints(("fid", *columns), day)}
    had_any = bool(stored)

    unchanged, new = defaultdict(list), []
    for fid, row in stored.items():
        unchanged[row].append(fid)
    given = set()
    for row in rows:
        if unchanged[row]:
            given.add(unchanged[row].pop())
        else:
            new.append(row)
    others = {fid: row for fid, row in stored.items() if fid not in given}
    replaced = replaced_by(new, others)
    removed = sorted(others.keys() - replaced) if replace_all else []

    last_days = _last_days(basis, new, replaced, day)
    _retire(basis, [*replaced, *removed], since)
    if any(last_days):
        columns, new = (*columns, UNTIL), [(*row, last_day) for row, last_day in zip(new, last_days)]
    if since:
        columns, new = (*columns, SINCE), [(*row, since) for row in new]
    first = dataset.insert(BUILDINGS.table, columns, new)
    given.update(range(first, first + len(new)))

    staying = len(others) - len(replaced) - len(removed)
    _note_origin(basis, str(LayerSource.of(buildings)), read, len(given) + staying, is_added=staying > 0)
    if had_any:
        _report(basis, len(new), len(replaced), [others[fid] for fid in removed], staying, replace_all)
    return Given(given, [area for fid in (*replaced, *removed) if (area := area_of(others[fid][-1]))])


def replaced_by(new: Sequence[Row], stored: Mapping[int, Row]) -> set[int]:
    """Pick the stored footprints that have the EGID of a new one, or overlap it."""
    egids = {row[0] for row in new if row[0]}
    replaced = {fid for fid, row in stored.items() if row[0] in egids}
    rest = {fid: row for fid, row in stored.items() if fid not in replaced}
    areas = [area for row in new if (area := area_of(row[-1]))] if rest else []
    if areas:
        index = BoxIndex(areas)
        for fid, row in rest.items():
            if (old := area_of(row[-1])) is None:
                continue
            near = (areas[at] for at in index.near(old))
            if any(old.intersection(area).area > _OVERLAP * min(old.area, area.area) for area in near):
                replaced.add(fid)
    return replaced


def _last_days(basis: BasisWriter, new: Sequence[Row], replaced: set[int], day: str) -> list[str | None]:
    """Give the last day of each new footprint, if a version after `day` has another in its place, or none."""
    last_days: list[str | None] = [None] * len(new)
    if UNTIL not in basis.dataset.columns(BUILDINGS.table):
        return last_days
    ending = defaultdict(list)
    for fid, since, until, *row in basis.rows(BUILDINGS, ("fid", SINCE, UNTIL, *COLUMNS, *SHAPE)):
        if since and since > day:
            ending[day_after(since, -1)].append(tuple(row))
        elif until and fid in replaced:
            ending[until].append(tuple(row))
    for last_day in sorted(ending, reverse=True):
        for at in replaced_by(ending[last_day], dict(enumerate(new))):
            last_days[at] = last_day
    return last_days


def _retire(basis: BasisWriter, fids: list[int], since: str | None) -> None:
    """End the footprints that count before `since`, and delete the others."""
    dataset, kept = basis.dataset, []
    if since:
        for name in (SINCE, UNTIL):
            dataset.add_column(BUILDINGS.table, name)
        kept = [
            fid for fid, (first,) in dataset.rows_at(BUILDINGS.table, [SINCE], fids).items() if (first or "") < since
        ]
        dataset.update(BUILDINGS.table, [UNTIL], [(day_after(since, -1), fid) for fid in kept])
    dataset.delete(BUILDINGS.table, sorted(set(fids) - set(kept)))


def _note_origin(basis: BasisWriter, source: str, fields: Mapping[str, Any], count: int, is_added: bool) -> None:
    earlier = basis.origin(BUILDINGS)
    if earlier and is_added:
        source = " + ".join(dict.fromkeys([*earlier.source.split(" + "), source]))
    origin = Origin(source, now(), count, {name: field for name, field in fields.items() if field})
    basis.set(BUILDINGS.name, origin)
    basis.read_again()
    basis.dataset.job.note(f"{tr(BUILDINGS.title)}: {origin.describe()}")


def _report(basis: BasisWriter, new: int, replaced: int, removed: list[Row], staying: int, replace_all: bool) -> None:
    job = basis.dataset.job
    if replace_all:
        text = tr("These footprints replace all that the basis had. New or changed: {new}, in the place of {replaced}.")
    else:
        text = tr(
            "These footprints are added to the basis. New or changed: {new}, in the place of {replaced}. "
            "Others that stay: {staying}."
        )
    job.note(text.format(new=new, replaced=replaced, staying=staying))
    if removed:
        names = (str(row[1] or row[0] or f"{row[-5] or 0:.0f}/{row[-3] or 0:.0f}") for row in removed[:_EXAMPLES])
        text = tr("Footprints that go, as the layer does not have them: {count}, such as {examples}.")
        job.warn(text.format(count=len(removed), examples=", ".join(names)))
