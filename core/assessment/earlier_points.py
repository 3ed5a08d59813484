"""Lets the facade points that a calculation has already follow their footprints when they are made again."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from ..cadastre.arrays import NONE
from ..cadastre.copies import is_original
from ..cadastre.footprints import Footprints
from ..cadastre.same_object import places_of
from ..cadastre.taken import Taken
from ..cadastre.working_columns import BUILDING, FACADE, FOOTPRINT_MARK
from ..dataset import blobs
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..geometry.planar import Point
from ..models.roles import roles_of
from ..runtime.language import tr
from .buildings import Building
from .facades import OFFSET

_NAME = re.compile(r"\d{5,}_\d{5,}_\d+")
_EXAMPLES = 5
_ROUNDING = 0.01
"""In metres."""


class _Point(NamedTuple):
    fid: int
    id: Any
    shape: Any
    has_level: bool
    made_from: str | None
    mark: str | None
    facade: Any
    egid: Any
    address: Any
    use: Any

    @property
    def taken(self) -> Taken | None:
        return Taken.read(self.mark)


class EarlierPoints:
    """Those that were made from footprints. Ask `follow` for each point that is due, and then `remove_obsolete`."""

    def __init__(self, dataset: DatasetWriter, calculation: Any, before: Mapping[str, Building]) -> None:
        """`before` has by their names the footprints as they were, for the points that remember nothing."""
        self._dataset, self._roles, self._before = dataset, roles_of(dataset.model).points, before
        roles, cls = self._roles, dataset.model.by_name[self._roles.cls]
        has_level = sql("coalesce($levels) NOT NULL", levels=(roles.day, roles.night))
        columns = [FID, cls.identifier, cls.geometry_column or "", has_level, BUILDING, FOOTPRINT_MARK, FACADE]
        where = sql("$link = ? AND $original", link=roles.calculation, original=is_original(dataset))
        with dataset.job.part(0, 0):
            batches = dataset.batches(cls, [*columns, roles.egid, roles.address, roles.use], where, [calculation])
            points = [_Point(*row) for rows in batches for row in rows]
        self._points = {one.fid: one for one in points if one.made_from or _NAME.match(str(one.id))}
        self._by_name = {found[0]: one for one in self._points.values() if (found := _NAME.match(str(one.id)))}
        self._changes: dict[tuple[str, ...], list[tuple[Any, ...]]] = defaultdict(list)

    @property
    def footprints(self) -> set[str | None]:
        """The names of those that the points were made from."""
        return {point.made_from for point in self._points.values()}

    def has(self, name: str) -> bool:
        return name in self._by_name

    def follow(self, name: str, footprint: str, facade: int, now: Taken, is_ground_floor: bool) -> None:
        """Give a point what has changed at its footprint. It keeps its levels, and what the user has edited."""
        point, roles, job = self._points.pop(self._by_name[name].fid), self._roles, self._dataset.job
        then = point.taken or self._probably_taken(point, now, is_ground_floor)
        values = {BUILDING: footprint, FACADE: facade, FOOTPRINT_MARK: now.mark}
        values = {n: v for (n, v), old in zip(values.items(), (point.made_from, point.facade, point.mark)) if v != old}
        facts = {
            column: new
            for column, new, old, stored in zip((roles.egid, roles.address, roles.use), now, then, point[-3:])
            if new is not None and new not in (old, stored) and new != roles.unassessed.get(column)
        }
        vertex = blobs.point_vertex(point.shape)
        if vertex and now.altitude not in (then.altitude, round(vertex[2], 3)):
            geometry = self._dataset.geometry_column(roles.cls) or ""
            facts[geometry] = blobs.point(self._dataset.epsg, vertex[0], vertex[1], now.altitude)
        if facts:
            job.tally(tr("Points that follow the new use, EGID, address or ground of their footprint"))
        else:
            job.tally(tr("Points that exist already and are left as they are"))
        if changes := values | facts:
            self._changes[tuple(changes)].append((*changes.values(), point.fid))

    def _probably_taken(self, point: _Point, now: Taken, is_ground_floor: bool) -> Taken:
        """Go by the footprint as it was, or else by the point itself."""
        roles, vertex = self._roles, blobs.point_vertex(point.shape)
        altitude = round(vertex[2], 3) if vertex else now.altitude
        if not (house := self._before.get(point.made_from or "")):
            return Taken(point.egid, point.address, point.use, altitude, now.spacing)
        use = (is_ground_floor and house.ground_use) or house.values[roles.use]
        return Taken(house.values[roles.egid], house.values[roles.address], use, altitude, now.spacing)

    def write(self) -> None:
        for columns, rows in self._changes.items():
            self._dataset.update(self._roles.cls, columns, rows)

    def remove_obsolete(
        self,
        renewed: Sequence[tuple[Building, float]],
        standing: Collection[str],
        gone: Collection[str] | None,
        footprints: Footprints,
        spacing: float,
    ) -> None:
        """Remove the points that were not due again, because their house has changed or is gone.

        `renewed` has the houses whose points were made, with their roofs. `standing` names all footprints of the basis,
        and `gone` those that are known to be gone; None stands for all others.
        """
        roofs = {house.key: roof for house, roof in renewed}
        egids = {house.values[self._roles.egid] for house, _ in renewed} - {None}
        fids, points = {house.fid for house, _ in renewed}, list(self._points.values())
        places = places_of([point.shape for point in points])
        beside = footprints.fid[footprints.beside(places)].tolist() if points else []
        obsolete = []
        by_fid = {house.fid: (house, roof) for house, roof in renewed}
        altered = {
            fid
            for point, fid, place in zip(points, beside, places.tolist())
            if point.made_from is None and fid in by_fid and not _is_at_facade(place, *by_fid[fid])
        }
        for point, footprint, place in zip(points, beside, places.tolist()):
            if point.made_from in roofs:
                # The house is as it was. A calculated point of another spacing, or of the noise software, may stay.
                is_of_this_spacing = point.taken is not None and point.taken.spacing == spacing
                stays = point.has_level and not is_of_this_spacing and footprint != NONE
                is_obsolete = not (stays and place[2] <= roofs[point.made_from])
            elif point.made_from in standing:
                is_obsolete = False
            elif point.made_from is None:
                # It has come through a delivery, which keeps our id but not the footprint's name.
                has_lost_its_house = point.egid in egids and footprint not in fids
                is_pulled_down = gone is None and footprint == NONE
                is_obsolete = has_lost_its_house or is_pulled_down or footprint in altered
            else:
                is_obsolete = gone is None or point.made_from in gone or point.egid in egids or footprint in fids
            if is_obsolete:
                obsolete.append(point)
        self._dataset.delete(self._roles.cls, [point.fid for point in obsolete])
        if obsolete:
            names = dict.fromkeys(str(point.address or point.egid or point.made_from) for point in obsolete)
            text = tr(
                "Points removed, as their footprint has changed or is gone: {count}, of which {levels} had levels, "
                "such as at {examples}."
            )
            levels = sum(point.has_level for point in obsolete)
            self._dataset.job.warn(
                text.format(count=len(obsolete), levels=levels, examples=", ".join([*names][:_EXAMPLES]))
            )

    def remembering(self) -> set[str]:
        """Name the footprints of the points that remember what they took. Such a footprint goes only on request."""
        return {point.made_from for point in self._points.values() if point.mark and point.made_from}


def _is_at_facade(place: Sequence[float], house: Building, roof: float) -> bool:
    """Tell whether a point stands where we would put one: just before a house's outline, and below its roof."""
    spot = Point(place[:2])
    is_before_it = house.area.distance(spot) <= OFFSET + _ROUNDING and not house.area.contains(spot)
    return bool(is_before_it and place[2] <= roof)
