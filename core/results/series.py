"""Which calculations are counted together, and which of them gives a commune its analysis."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..cadastre import working_columns as working
from ..cadastre.analyses import precedence
from ..cadastre.basis import (
    CLOSED_CALCULATIONS,
    COMMUNES,
    COUNTED_CALCULATIONS,
    EVERY_STATE,
    RESIDENTS,
    Basis,
    calculations,
)
from ..cadastre.timeline import Record, Timeline, today
from ..dataset.schema import FID
from ..models.declaration import TID
from ..models.roles import Roles, roles_of
from ..runtime.job import Job
from ..runtime.language import tr

Commune = tuple[int, str]


class Series(NamedTuple):
    """Calculations of one state and of the same roads that hold together."""

    members: list[Record]
    givers: list[Record]
    """Those whose analyses are stored. Another calculation has the place of the others'."""
    day: str

    @property
    def key(self) -> str:
        """Its name in `nc_counted`."""
        return hashlib.sha256(repr((self.day[:4], [one[FID] for one in self.members])).encode()).hexdigest()[:12]


def stated_communes(known: Sequence[Record], basis: Basis) -> list[Commune | None]:
    """Give each calculation's commune. The basis's one commune wins, unless the calculations state several."""
    columns = roles_of(basis.dataset.model).commune or working.COMMUNE
    own = [[calculation.get(column) for column in columns] for calculation in known]
    given = [basis.get("COMMUNE_NUMBER"), basis.get("COMMUNE_NAME")]
    has_several = len({number for number, _ in own} - {None}) > 1
    found: list[Commune | None] = []
    for number, name in own:
        if has_several and number:
            name = name or (given[1] if number == given[0] else None)
        else:
            number, name = given[0] or number, given[1] or name
        found.append((number, name) if number and name else None)
    return found


def knows_communes(basis: Basis) -> bool:
    return bool(basis.origin(COMMUNES)) or any(stated_communes(calculations(basis.dataset) or [{}], basis))


def rivalry(calculation: Record, roles: Roles) -> tuple[Any, ...]:
    """Give what is equal for the calculations that would write the same analysis."""
    return tuple(calculation[column] for column in (*roles.analysis.series, *(roles.commune or ())[:1]))


def all_series(timeline: Timeline, basis: Basis, log: Job) -> list[Series]:
    """Group the calculations that are counted: all that hold today in one state, and the others by their year."""
    if not basis.origin(RESIDENTS):
        return []
    roles, named = timeline.roles, basis.get(COUNTED_CALCULATIONS) or []
    counted: list[Record] = []
    closed: list[Record] = []
    for calculation, commune in zip(timeline.calculations, stated_communes(timeline.calculations, basis)):
        if calculation[TID] in (basis.get(CLOSED_CALCULATIONS) or ()) and calculation[TID] not in named:
            closed.append(calculation)
            continue
        if not (calculation[TID] in named or basis.keeps(EVERY_STATE)):
            continue
        if commune or basis.origin(COMMUNES):
            counted.append(calculation)
        else:
            text = tr("{name} is not counted, as its commune is not known.")
            log.warn(text.format(name=calculation[roles.calculation_name]))

    # A closed calculation is not counted again, but no rival takes its analysis.
    givers, found = _givers([*counted, *closed], timeline, basis, log), defaultdict(list)
    for member in counted:
        day = timeline.day_of_analysis(member)
        year = None if day == today() else timeline.year_of(member)
        found[timeline.state_of(member), member.get(roles.roads), day, year].append(member)
    series = [
        Series(_with_those_beside(timeline, members, day), [one for one in members if one[FID] in givers], day)
        for (_, _, day, _), members in found.items()
    ]
    return sorted((one for one in series if one.givers), key=lambda one: precedence(one.givers[0], timeline, basis))


def _with_those_beside(timeline: Timeline, members: list[Record], day: str) -> list[Record]:
    """Add the calculations that hold beside the members, and may have buildings of their communes.

    Those are the earlier ones under a partial calculation or a ruling. On another day than today, they are the
    neighbours' too.
    """
    found = {one[FID]: one for one in members}
    for member in members:
        state, roads = timeline.state_of(member), timeline.roles.roads
        if not timeline.states or not timeline.holds(member, day):
            continue
        for one in timeline.calculations_holding(state, day):
            if timeline.lineage(one) == timeline.lineage(member):
                belongs = timeline.year_of(one) < timeline.year_of(member)
            else:
                belongs = day != today() and one[roads] == member[roads] and timeline.start_of(one) <= day
            if belongs:
                found[one[FID]] = one
    return [found[fid] for fid in sorted(found)]


def _givers(counted: list[Record], timeline: Timeline, basis: Basis, log: Job) -> set[int]:
    """Pick of all rivals those that come first. Returns their fids."""
    rivals, givers = defaultdict(list), set()
    for calculation in counted:
        rivals[rivalry(calculation, timeline.roles)].append(calculation)
    for group in rivals.values():
        first = min(group, key=lambda one: precedence(one, timeline, basis))
        for calculation in group:
            if precedence(calculation, timeline, basis) == precedence(first, timeline, basis):
                givers.add(calculation[FID])
            elif timeline.lineage(calculation) != timeline.lineage(first) or not timeline.states:
                text = tr("{name} is not counted, as another calculation gives the same analysis. CALCULATION chooses.")
                log.warn(text.format(name=calculation[timeline.roles.calculation_name]))
    return givers
