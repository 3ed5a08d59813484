"""Which building is it?

A point belongs to the building of its EGID; else to that of its footprint; else to that of its address, among points
that lie near each other. A point on a building line or in the free field belongs to none.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..models.spelling import fold
from .arrays import NONE, Array, each, groups, numbered
from .basis import Basis
from .footprints import BESIDE, Footprints, box_around, centre_of
from .same_object import SAME_PLACE, pairs_within

SAME_ADDRESS = 100.0
"""In metres. Points with one address are one building's while each is this near to another of them."""
_ALTERED = 25.0
"""In metres: how far the middle of a house may shift when it is altered."""

# What a building is known by
_UNKNOWN, _EGID, _FOOTPRINT, _EARLIER_FOOTPRINT, _ADDRESS = range(5)


class Sites(NamedTuple):
    """What some points say about where they stand."""

    places: Array
    """East and north."""
    on_building: Array
    egid: Array
    """0 for none."""
    made_from: Array
    """The name of the footprint that a point was made from, or None."""
    address: Array
    calculation: Array
    """The position among `days`."""
    days: Sequence[str | None]
    """For each calculation, the day whose footprints count. The last is for points without a calculation."""


class Housing(NamedTuple):
    building: Array
    """Equal for the points of one building; NONE for a point of none."""
    egid: Array
    """That of the point's building, or 0."""
    footprint: Array
    """For a point without an EGID of its own, the fid of its footprint in the basis. Otherwise NONE."""


def buildings_of(sites: Sites, basis: Basis) -> Housing:
    """Tell the building of each point."""
    egid = np.where(sites.on_building, sites.egid, 0)
    known_by, number = np.where(egid != 0, _EGID, _UNKNOWN).astype(np.int8), egid.copy()
    footprint = np.full(len(egid), NONE, np.int32)

    lacks_egid = sites.on_building & (egid == 0)
    period = np.full(len(egid), NONE, np.int32)
    for at, (rows, footprints) in enumerate(footprints_by_day(sites, basis, lacks_egid, BESIDE)):
        found = _footprint_of(sites, rows, footprints)
        period[rows[found != NONE]] = at
        footprint[rows], has_egid = footprints.fid[found], footprints.egid[found] != 0
        known_by[rows] = np.select([has_egid, found != NONE], [_EGID, _FOOTPRINT], _UNKNOWN)
        number[rows] = np.where(has_egid, footprints.egid[found], footprints.fid[found])

    # The points of a footprint that the basis no longer has stay together.
    rows = np.flatnonzero(sites.on_building & (known_by == _UNKNOWN))
    earlier = numbered(sites.made_from[rows])
    known_by[rows[earlier != NONE]], number[rows] = _EARLIER_FOOTPRINT, earlier
    _join_altered_houses(sites, known_by, number, period)

    borrows = np.zeros(len(egid), bool)
    if (sites.on_building & (known_by == _UNKNOWN)).any():
        borrows = _go_by_address(sites, known_by, number)
    building = np.where(known_by == _UNKNOWN, NONE, groups(number, known_by))
    return Housing(building, np.where((known_by == _EGID) & ~borrows, number, 0), footprint)


def footprints_by_day(sites: Sites, basis: Basis, wanted: Array, reach: float) -> Iterator[tuple[Array, Footprints]]:
    """Group the rows that are `wanted` by the footprints that count for them, and give those within `reach`."""
    if not (basis.has_footprints and wanted.any()):
        return
    by_day = defaultdict(list)
    for at, day in enumerate(sites.days):
        by_day[basis.last_change_of_footprints(day)].append(at if at < len(sites.days) - 1 else NONE)
    for day, calculations in by_day.items():
        rows = np.flatnonzero(wanted & np.isin(sites.calculation, calculations))
        if len(rows):
            yield rows, Footprints(basis, day, box_around(sites.places[rows], reach))


def _footprint_of(sites: Sites, rows: Array, footprints: Footprints) -> Array:
    """Find the footprint that each point was made from. For any other point, find the one that it stands at."""
    origins = numbered(sites.made_from[rows])
    names = dict(zip(origins.tolist(), sites.made_from[rows].tolist()))
    centres = np.array([centre_of(names.get(at)) for at in range(origins.max() + 2)])
    found = footprints.with_centres(centres)
    # A house that was redrawn within the accuracy of capture is still that house.
    found[found == NONE] = footprints.with_centres(centres[found == NONE], SAME_PLACE)
    found = found[origins]
    found[origins == NONE] = footprints.beside(sites.places[rows[origins == NONE]])
    return found


def _join_altered_houses(sites: Sites, known_by: Array, number: Array, period: Array) -> None:
    """Make one building of a house without an EGID that calculations have with different footprints.

    Two footprints are one house if the middle of one lies between the points of the other. They are not if they stand
    in the same `period`, or if one calculation has both.
    """
    rows = np.flatnonzero(np.isin(known_by, (_FOOTPRINT, _EARLIER_FOOTPRINT)) & np.isfinite(sites.places).all(axis=1))
    stand_together = len(np.unique(period[rows])) == 1 and period[rows[0]] != NONE
    if stand_together or len(np.unique(sites.calculation[rows])) < 2:
        return
    house = groups(number[rows], known_by[rows])
    order = np.argsort(house, kind="stable")
    rows, firsts = rows[order], np.unique(house[order], return_index=True)[1]
    low, high = (extreme.reduceat(sites.places[rows], firsts) for extreme in (np.minimum, np.maximum))
    middles = (low + high) / 2
    inner, outer = pairs_within(middles, middles, _ALTERED)
    is_between = (inner != outer) & ((middles[inner] > low[outer]) & (middles[inner] < high[outer])).all(axis=1)
    inner, outer = inner[is_between], outer[is_between]

    members, joined_to = np.split(rows, firsts[1:]), list(range(len(firsts)))
    for pair in np.argsort(np.hypot(*(middles[inner] - middles[outer]).T), kind="stable").tolist():
        one, other = inner[pair], outer[pair]
        while joined_to[one] != one or joined_to[other] != other:
            one, other = joined_to[one], joined_to[other]
        ours, theirs = members[one], members[other]
        share_a_calculation = np.isin(sites.calculation[ours], sites.calculation[theirs]).any()
        share_a_period = (np.intersect1d(period[ours], period[theirs]) != NONE).any()
        if not (share_a_calculation or share_a_period):
            known_by[theirs], number[theirs] = known_by[ours[0]], number[ours[0]]
            members[one], joined_to[other] = np.concatenate([ours, theirs]), one


def address_key(address: Any) -> str | None:
    """Give what is equal for two ways to type one address. A text without a letter or digit is no address."""
    key = fold(str(address or ""))
    return key if any(character.isalnum() for character in key) else None


def _go_by_address(sites: Sites, known_by: Array, number: Array) -> Array:
    """Give the points that have nothing but an address their building.

    Where other points of their calculation have that address and name one building, it is that one. Failing
    that, the points of other calculations decide. Returns where they did, as their EGID may be of another time.
    """
    address = np.where(sites.on_building, numbered(each(address_key, sites.address)), NONE)
    is_open = (known_by == _UNKNOWN) & (address != NONE)
    neighbourhood = by_address(sites, np.isin(address, address[is_open]))
    rows = np.flatnonzero(neighbourhood != NONE)

    in_calculation, anywhere = defaultdict(set), defaultdict(set)
    for row in rows[~is_open[rows]].tolist():
        in_calculation[neighbourhood[row], sites.calculation[row]].add((known_by[row], number[row]))
        anywhere[neighbourhood[row]].add((known_by[row], number[row]))
    known_by[is_open], number[is_open] = _ADDRESS, neighbourhood[is_open]
    # The addresses of each calculation that are open, by the building that only other calculations name for them
    borrowing: dict[Any, dict[Any, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row in np.flatnonzero(is_open & np.isin(neighbourhood, list(anywhere))).tolist():
        own = in_calculation.get((neighbourhood[row], sites.calculation[row]), ())
        if len(own) == 1:
            ((known_by[row], number[row]),) = own
        elif not own and len(anywhere[neighbourhood[row]]) == 1:
            (building,) = anywhere[neighbourhood[row]]
            borrowing[sites.calculation[row], building][neighbourhood[row]].append(row)
    return _borrow(sites, known_by, number, borrowing)


def _borrow(sites: Sites, known_by: Array, number: Array, borrowing: Mapping[Any, Mapping[Any, list[int]]]) -> Array:
    """Give addresses the building that other calculations name, unless that would join two houses of their own."""
    borrows = np.zeros(len(number), bool)
    if not borrowing:
        return borrows
    present = set(zip(sites.calculation.tolist(), zip(known_by.tolist(), number.tolist())))
    for (calculation, building), addresses in borrowing.items():
        if len(addresses) == 1 and (calculation, building) not in present:
            (rows,) = addresses.values()
            known_by[rows], number[rows] = building
            borrows[rows] = True
    return borrows


def by_address(sites: Sites, among: Array) -> Array:
    """Number some points by their address, as far as they lie near each other. Any other point gets NONE."""
    rows, found = np.flatnonzero(among), np.full(len(among), NONE)
    address = numbered(each(address_key, sites.address[rows]))
    rows = rows[address != NONE]
    found[rows] = _neighbourhoods(address[address != NONE], sites.places[rows])
    return found


def _neighbourhoods(address: Array, places: Array) -> Array:
    """Number the points, so that those of one address which lie near each other get the same number."""
    if not len(address):
        return address
    places, order = np.nan_to_num(places), np.argsort(address, kind="stable")
    firsts = np.unique(address[order], return_index=True)[1]
    extents = np.maximum.reduceat(places[order], firsts) - np.minimum.reduceat(places[order], firsts)
    part, lasts = np.zeros(len(address), int), np.append(firsts[1:], len(order))
    for at in np.flatnonzero(np.hypot(*extents.T) > SAME_ADDRESS).tolist():
        rows = order[firsts[at] : lasts[at]]
        part[rows] = _chains(places[rows])
    return groups(part, address)


def _chains(places: Array) -> Array:
    """Number the places, so that those which are linked by short steps get the same number."""
    chain = np.full(len(places), NONE)
    for start in range(len(places)):
        if chain[start] != NONE:
            continue
        chain[start], waiting = start, [start]
        while waiting and (chain == NONE).any():
            gaps = np.hypot(*(places - places[waiting.pop()]).T)
            reached = np.flatnonzero((gaps <= SAME_ADDRESS) & (chain == NONE))
            chain[reached] = start
            waiting += reached.tolist()
    return chain


class Identity(NamedTuple):
    """What tells a building in another state or another file."""

    egid: int
    addresses: tuple[str, ...]
    centre: tuple[float, float]
    """Of the box around its points."""


_SAME_CENTRE = 5.0


def pair_buildings(old: Sequence[Identity], new: Sequence[Identity]) -> list[tuple[int, int]]:
    """Pair the buildings of two states or files: by EGID, else by a nearby address, else by their place.

    Two different EGIDs are never one building.
    """
    by_egid = {one.egid: at for at, one in enumerate(new) if one.egid}
    pairs = {at: by_egid[one.egid] for at, one in enumerate(old) if one.egid in by_egid}
    taken = set(pairs.values())
    by_cell = defaultdict(list)
    for at, one in enumerate(new):
        if at not in taken:
            by_cell[_cell(one)].append(at)

    candidates = []
    for at, one in enumerate(old):
        if at in pairs:
            continue
        across, up = _cell(one)
        for other in (n for x in (-1, 0, 1) for y in (-1, 0, 1) for n in by_cell.get((across + x, up + y), ())):
            gap = float(np.hypot(*np.subtract(one.centre, new[other].centre)))
            has_address = bool(set(map(address_key, one.addresses)) & set(map(address_key, new[other].addresses)))
            if not (one.egid and new[other].egid) and gap <= (SAME_ADDRESS if has_address else _SAME_CENTRE):
                candidates.append((not has_address, gap, at, other))
    for _, _, at, other in sorted(candidates):
        if at not in pairs and other not in taken:
            pairs[at] = other
            taken.add(other)
    return sorted(pairs.items())


def _cell(building: Identity) -> tuple[int, int]:
    return int(building.centre[0] // SAME_ADDRESS), int(building.centre[1] // SAME_ADDRESS)
