"""Which emission levels are stale: the traffic, speed, pavement or gradient has changed since they arrived.

The table `nc_emission_records` has each section's levels, and the facts that it had when they arrived. A level that
differs from its record has arrived since, in whatever program, and rests on the facts as they are. But one that is put
back rests on what it did before.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..dataset.schema import EMISSION_RECORDS, FID, FORMER_EMISSIONS
from ..dataset.sql import Sql, sql, with_fids
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission import marks
from ..emission.change import ARRIVED_STALE, Change, change_between, completed, inputs_of
from ..emission.road import input_classes
from ..emission.traffic import PERIODS
from ..models.attribute_roles import Role
from ..models.declaration import TID, FeatureClass, Model
from ..models.roles import roles_of
from .format_2_roads import format_2_sections
from .former_levels import basis_of, former_levels, put_records

_RECORD = ("day", "night", "facts_day", "facts_night", "shape", "revised")
_TABLES = (EMISSION_RECORDS, FORMER_EMISSIONS)


@dataclass
class Section:
    """All that can be heard of an emission line."""

    fid: int
    shape: Any
    levels: tuple[Any, ...]
    """By day and by night."""
    facts: str
    """As JSON; see `emission.change`."""
    rests_on: tuple[str, ...]
    """The facts from which each level was computed."""
    in_tunnel: bool
    on_bridge: bool
    remark: Any
    screens: tuple[Any, ...]
    """The heights by which the road screens itself."""
    revised: str | None = None
    """The last levels that replaced earlier ones, other than by a run of the noise software. See `since_export`."""

    @property
    def record(self) -> tuple[Any, ...]:
        """Its row of `nc_emission_records`, without the fid."""
        return (*self.levels, *self.rests_on, self.shape, self.revised)

    @property
    def is_marked(self) -> bool:
        """Whether its remark says that its levels are out of date, as a delivery or a projection does."""
        return marks.is_outdated(self.remark) and any(level is not None for level in self.levels)

    @property
    def unknown_facts(self) -> tuple[str, ...]:
        """What both levels rest on, if all that is known is that it was something else than the facts."""
        return (_as_json({**json.loads(self.facts), ARRIVED_STALE: {}}),) * 2


class StaleEmission(NamedTuple):
    section: Section
    changes: tuple[Change, ...]
    """By day and by night."""

    @property
    def can_be_scaled(self) -> bool:
        """Whether nothing but the counts has changed."""
        gains = [change.by_counts for change in self.changes]
        return None not in gains and any(gains) and None not in self.section.levels


def stale_emissions(dataset: Dataset, where: str = "1") -> list[StaleEmission]:
    """List the sections whose levels are stale, of those that meet the condition."""
    suspects = (one for one in sections_of(dataset, where) if one.rests_on != (one.facts,) * 2 or one.remark)
    found = (StaleEmission(one, changes_of(dataset.model, one)) for one in suspects)
    return [one for one in found if one.section.is_marked or any(change.matters for change in one.changes)]


def changes_of(model: Model, section: Section) -> tuple[Change, ...]:
    """Measure for each period how the section has changed since its level arrived."""
    return tuple(
        Change()
        if then == section.facts
        else change_between(model, json.loads(then), json.loads(section.facts), period)
        for then, period in zip(section.rests_on, PERIODS)
    )


def sections_of(dataset: Dataset, where: str = "1") -> list[Section]:
    """Read the sections that meet the condition, each with what its levels rest on."""

    def read() -> list[Section]:
        sections, records = _read_sections(dataset, where), _records(dataset)
        changed_in_format_2 = set() if records else format_2_sections(dataset)
        unrecorded = [one for one in sections if one.fid not in records and one.levels != (None, None)]
        records |= _inherited(unrecorded, records)
        changed = [one.fid for one in sections if one.fid in records and records[one.fid][:2] != one.levels]
        formers = former_levels(dataset, FORMER_EMISSIONS, changed)
        for section in sections:
            if record := records.get(section.fid):
                former = formers.get(section.fid)
                section.rests_on = tuple(
                    basis_of(level, period, record) or basis_of(level, period, former) or section.facts
                    for period, level in enumerate(section.levels)
                )
                is_replaced = any(then not in (None, now) for then, now in zip(record, section.levels))
                section.revised = repr(section.levels) if is_replaced else record[-1]
            elif section.is_marked or section.fid in changed_in_format_2:
                section.rests_on = section.unknown_facts
        return sections

    return dataset.remembered(("sections", where), read)


def _read_sections(dataset: Dataset, where: str) -> list[Section]:
    model, traffic = dataset.model, roles_of(dataset.model).traffic
    lines = model.by_name[traffic.lines]
    # The facts of other classes, each with the section's column that finds them
    relatives = [(TID, _facts_by(dataset, model.by_name[name], link)) for name, link in input_classes(model).items()]
    for column, link in lines.links.items():
        relatives.append((column, _facts_by(dataset, model.by_name[link.parent], link.key)))
    names = _filled_inputs(dataset, lines)
    head = [FID, lines.geometry_column or "", lines.column(Role.TUNNEL), lines.column(Role.BRIDGE), traffic.remark]
    screens = [attribute.name for attribute in lines.playing(Role.SELF_SCREENING)]
    columns = [*head, *traffic.levels, *(column for column, _ in relatives), *names, *screens]
    query = sql("SELECT $all FROM $source WHERE $where", all=columns, source=dataset.source(lines), where=Sql(where))

    sections = []
    for fid, shape, tunnel, bridge, remark, day, night, *rest in dataset.connection.execute(query):
        facts = {lines.name: {name: value for name, value in zip(names, rest[len(relatives) :]) if value is not None}}
        for (_, by_key), key in zip(relatives, rest):
            facts.update(by_key.get(key, ()))
        text = _as_json(facts)
        situation = _is_yes(tunnel), _is_yes(bridge), remark, tuple(rest[len(relatives) + len(names) :])
        sections.append(Section(fid, shape, (day, night), text, (text, text), *situation))
    return sections


_as_json = json.JSONEncoder(separators=(",", ":"), default=repr, check_circular=False).encode


def _is_yes(value: Any) -> bool:
    return value in (1, "Ja")


def _filled_inputs(dataset: Dataset, cls: FeatureClass) -> list[str]:
    return dataset.filled(cls, [attribute.name for attribute in inputs_of(dataset.model.name)[cls.name]])


def _facts_by(dataset: Dataset, cls: FeatureClass, key: str) -> dict[Any, dict[str, dict[str, Any]]]:
    """Read the facts of a version or of input data. Of two with one key, the first counts."""
    names = _filled_inputs(dataset, cls)
    query = sql("SELECT $all FROM $source ORDER BY fid DESC", all=[key, *names], source=dataset.source(cls))
    return {
        row[0]: {cls.name: {name: value for name, value in zip(names, row[1:]) if value is not None}}
        for row in dataset.connection.execute(query)
    }


def _records(dataset: Dataset) -> dict[int, tuple[Any, ...]]:
    if not dataset.columns(EMISSION_RECORDS):
        return {}
    query = sql("SELECT fid, $all FROM $table ORDER BY fid", all=_RECORD, table=EMISSION_RECORDS)
    return {row[0]: row[1:] for row in dataset.connection.execute(query)}


def _inherited(sections: Sequence[Section], records: dict[int, tuple[Any, ...]]) -> dict[int, tuple[Any, ...]]:
    """Find the record for each copy or part of a section: one with the same levels, on whose line it lies."""
    levels = {section.levels for section in sections}
    fitting = [record for record in records.values() if record[:2] in levels]
    if not fitting:
        return {}
    from .courses import lying_on

    by_shape = defaultdict(list)
    for record in fitting:
        by_shape[record[4]].append(record)
    candidates = [list(by_shape.get(section.shape, ())) for section in sections]
    cut = [at for at, found in enumerate(candidates) if not found]
    for one, other in lying_on([sections[at].shape for at in cut], [record[4] for record in fitting]):
        candidates[cut[one]].append(fitting[other])

    found = {}
    for section, records_here in zip(sections, candidates):
        if same := [record for record in records_here if record[:2] == section.levels]:
            found[section.fid] = next((one for one in same if one[2:4] == (section.facts,) * 2), same[-1])
    return found


def record_emissions(
    dataset: DatasetWriter, renewed: Collection[int] = (), among: Collection[int] | None = None
) -> None:
    """Record the levels that have arrived, or those `among` some sections.

    The levels of the sections `renewed` rest on today's facts, changed or not.
    """
    if among is not None and not among:
        return
    model, traffic, records = dataset.model, roles_of(dataset.model).traffic, _records(dataset)
    rows, no_longer_marked = [], []
    for section in sections_of(dataset, with_fids(among)):
        earlier = records.get(section.fid)
        if section.fid in renewed:
            section.rests_on = (section.facts, section.facts)
        has_arrived = section.fid in renewed or (earlier is not None and earlier[:2] != section.levels)
        if section.is_marked and not has_arrived and section.rests_on == (section.facts, section.facts):
            section.rests_on = section.unknown_facts
        rests_on = tuple(_filled_in(model, then, section.facts) for then in section.rests_on)
        record = replace(section, rests_on=rests_on).record
        if record != earlier and (earlier or section.levels != (None, None)):
            rows.append((section.fid, *record))
        if has_arrived and section.is_marked and not any(one.matters for one in changes_of(model, section)):
            no_longer_marked.append((marks.unmarked(section.remark), section.fid))
    put_records(dataset, _TABLES, _RECORD, rows)
    dataset.update(traffic.lines, [traffic.remark], no_longer_marked)


def rest_sections_on(dataset: DatasetWriter, sections: Iterable[Section]) -> None:
    """Record the levels of these sections as they are, each with its `rests_on` and its `revised`."""
    put_records(dataset, _TABLES, _RECORD, [(one.fid, *one.record) for one in sections])


def carry_emission_records(source: Dataset, target: DatasetWriter, fids: Mapping[int, int]) -> None:
    """Let the copies of sections in another dataset rest on what their originals do. `fids` has the copies'."""
    sections = (one for one in sections_of(source) if one.fid in fids and one.levels != (None, None))
    target.put(EMISSION_RECORDS, _RECORD, [(fids[one.fid], *one.record) for one in sections])


def _filled_in(model: Model, then: str, now: str) -> str:
    """Add to a record what was missing when the level arrived, so that a later change of it is noticed."""
    if then == now:
        return then
    facts = completed(model, json.loads(then), json.loads(now))
    return now if facts == json.loads(now) else _as_json(facts)
