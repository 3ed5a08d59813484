"""Gives the footprints of the basis their EGID, storeys and address from the registers. What they have, stays."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..cadastre.basis import BUILDINGS, BasisWriter
from ..formats.tables.source import LayerSource
from ..geometry.planar import PointCloud, area_of
from ..runtime.language import tr
from . import registers
from .basis_layers import Source, require

_Places = list[tuple[int, float, float]]


@dataclass
class _Footprint:
    fid: int
    egid: int | None
    address: str | None
    storeys: int | None
    shape: bytes | None


def join_registers(
    basis: BasisWriter, register: Source | None, addresses: Source | None, day: str | None = None
) -> None:
    if not (register or addresses):
        return
    require(basis, BUILDINGS)
    join = _Join(basis, day)
    with basis.dataset.job.part(0, 0):
        if register:
            join.buildings(LayerSource.of(register))
        if addresses:
            join.addresses(LayerSource.of(addresses), by_position=not register)
    rows = [(one.egid, one.address, one.storeys, one.fid) for one in join.footprints]
    basis.dataset.update(BUILDINGS.table, ["egid", "address", "storeys"], rows)
    if origin := basis.origin(BUILDINGS):
        named = [origin.source, *(str(LayerSource.of(source)) for source in (register, addresses) if source)]
        basis.set(BUILDINGS.name, origin._replace(source=" + ".join(dict.fromkeys(" + ".join(named).split(" + ")))))


class _Join:
    def __init__(self, basis: BasisWriter, day: str | None) -> None:
        self._dataset, self._job = basis.dataset, basis.dataset.job
        self.footprints = [
            _Footprint(*row) for row in basis.footprints(("fid", "egid", "address", "storeys", "shape"), day)
        ]
        box = self._dataset.connection.execute("SELECT min(west), max(east), min(south), max(north) FROM nc_buildings")
        self._box = [side or 0 for side in box.fetchone()]

    def _egids(self) -> set[str]:
        return {str(one.egid) for one in self.footprints if one.egid}

    def _place(self, east: str, north: str, source: LayerSource) -> tuple[float, float] | None:
        """None unless it lies among the footprints."""
        x = registers.number(east, source)
        if x is None or not self._box[0] <= x <= self._box[1]:
            return None
        y = registers.number(north, source)
        return (x, y) if y is not None and self._box[2] <= y <= self._box[3] else None

    def buildings(self, source: LayerSource) -> None:
        known, places, storeys, gone = self._egids(), _Places(), {}, set()
        for egid, east, north, status, floors, *_ in registers.rows(self._dataset, source, registers.BUILDINGS):
            if (place := self._place(east, north, source)) or registers.code(egid) in known:
                key = int(registers.number(egid, source) or 0)
                if registers.code(status) != registers.STANDING:
                    gone.add(key)
                    continue
                storeys[key] = int(registers.number(floors, source) or 0)
                places += [(key, *place)] if place and key and registers.code(egid) not in known else []
        count, tally = self._job.count, self._job.tally
        for one in (one for one in self.footprints if one.egid):
            tally(tr("Footprints found in the building register by their EGID"), one.egid in storeys)
            count(tr("Footprints whose building does not stand, according to the register"), one.egid in gone)
            count(tr("Footprints whose EGID the register lacks"), one.egid not in storeys and one.egid not in gone)
            one.storeys = storeys.get(one.egid or 0) or one.storeys
        for one, inside in self._by_position(places):
            one.storeys = max(map(storeys.__getitem__, inside), default=0) or one.storeys

    def _by_position(self, places: _Places) -> list[tuple[_Footprint, set[int]]]:
        """With one of several EGIDs, a footprint would turn away the residents of the others."""
        egids, xs, ys = np.array(places, float).reshape(-1, 3).T
        cloud, found, matched = PointCloud(xs, ys), [], set[int]()
        for one in (one for one in self.footprints if not one.egid):
            self._job.advance()
            area = area_of(one.shape)
            inside = {int(egid) for egid in egids[cloud.inside(area)]} if area is not None else set()
            one.egid = min(inside) if len(inside) == 1 else None
            self._job.tally(tr("Footprints that got their EGID by position"), len(inside) == 1)
            self._job.count(tr("Footprints with several buildings of the register, which get no EGID"), len(inside) > 1)
            self._job.count(tr("Footprints with no building of the register"), not inside)
            found.append((one, inside))
            matched |= inside
        left = len({egid for egid, *_ in places} - matched)
        self._job.tally(tr("Buildings of the register in this area that have no footprint"), left)
        return found

    def addresses(self, source: LayerSource, by_position: bool) -> None:
        known, places = self._egids(), _Places()
        found: dict[int, set[str]] = defaultdict(set)
        for egid, street, number, east, north in registers.rows(self._dataset, source, registers.ADDRESSES):
            place = self._place(east, north, source) if by_position and registers.code(egid) not in known else None
            if (place or registers.code(egid) in known) and (key := int(registers.number(egid, source) or 0)):
                found[key] |= {" ".join(f"{street} {number}".split())} - {""}
                places += [(key, *place)] if place else []
        if by_position:
            self._by_position(places)
        for one in (one for one in self.footprints if not one.address):
            own = found.get(one.egid or 0, ())
            one.address = min(own, key=_by_number, default=None)
            self._job.tally(tr("Footprints that got their address"), bool(own))
            self._job.tally(tr("Footprints with several addresses, which got the first"), len(own) > 1)
            self._job.count(tr("Footprints for which no address was found"), not own)


def _by_number(address: str) -> list[Any]:
    return [int(part) if at % 2 else part for at, part in enumerate(re.split(r"(\d+)", address))]
