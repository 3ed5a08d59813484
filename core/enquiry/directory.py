"""The buildings and roads of one view, found by what people type or by where they click."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import COMMUNES, Basis
from ..cadastre.buildings import pair_buildings
from ..cadastre.houses import House, houses_in, named_places_in
from ..cadastre.same_object import places_of
from ..cadastre.view import View
from ..dataset.spatial_index import boxes_of
from ..models.attribute_roles import Role
from ..models.roles import roles_of
from ..models.spelling import fold
from ..results.series import stated_communes
from ..runtime.job import Job
from ..runtime.language import tr
from .addresses import AddressIndex, Fit, NameIndex

_EGID = re.compile(r"\s*(?:egid\W*)?([\d' ]{1,14})", re.IGNORECASE)
_WIDEST_HALF = 300.0
"""In metres: how far from its centre a building's points are looked for."""
_SUGGESTED = 3


class Street(NamedTuple):
    name: str
    fids: list[int]


class Answer(NamedTuple):
    houses: list[House]
    is_exact: bool
    """Whether they have the very address that was asked for."""


class Directory:
    """It holds no connection, so it can be kept and be used by any thread."""

    def __init__(self, view: View) -> None:
        self.houses = houses_in(view)
        self._entries = [*self.houses, *named_places_in(view)]
        self._centres = np.array([house.centre for house in self._entries]).reshape(-1, 2)
        self._by_egid = {house.egid: house for house in self.houses if house.egid}
        communes = _communes_of(view, self._entries, self._centres)
        self._addresses = AddressIndex(
            (text, communes[at], at) for at, house in enumerate(self._entries) for text in house.addresses
        )
        self._read_roads(view)

    def _read_roads(self, view: View) -> None:
        dataset, lines = view.dataset, view.model.by_name[roles_of(view.model).traffic.lines]
        names = [lines.identifier, lines.column(Role.STREET), lines.column(Role.ROUTE)]
        with dataset.job.part(0, 0):
            batches = dataset.batches(lines, ["fid", *names, lines.geometry_column or ""], view.where(lines))
            rows = [row for batch in batches for row in batch]
        self._road_fids = np.array([row[0] for row in rows], int)
        self._road_boxes = boxes_of([row[-1] for row in rows]) if rows else np.empty((0, 4))

        named = defaultdict(list)
        self._sections: dict[str, list[Street]] = defaultdict(list)
        for fid, name, street, route, _ in rows:
            title = " ".join(str(part) for part in (street, name) if part)
            self._sections[fold(str(name or ""))].append(Street(title, [fid]))
            for text in filter(None, (street, route) if street or route else [name]):
                named[str(text)].append(fid)
        self._streets = [Street(*item) for item in named.items()]
        self._street_names = NameIndex([street.name for street in self._streets])

    def _fitting(self, query: str) -> list[tuple[House, Fit]]:
        """List what fits, the best first. A named place counts only where no building fits as well."""
        if (number := _EGID.fullmatch(query)) and (digits := re.sub(r"\D", "", number[1])):
            return [(self._by_egid[int(digits)], Fit.EXACT)] if int(digits) in self._by_egid else []
        matches = self._addresses.find(query)
        best = min((match.fit for match in matches if match.number < len(self.houses)), default=len(Fit))
        return [(self._entries[at], fit) for at, fit in matches if at < len(self.houses) or fit < best]

    def buildings(self, query: str) -> list[House]:
        """Suggest buildings while the user types, the best first."""
        return [house for house, _ in self._fitting(query)]

    def answer(self, query: str, job: Job) -> Answer:
        """Find the buildings that an address or an EGID names. The log says if none has exactly that address."""
        found = self._fitting(query)
        best = [house for house, fit in found if fit == found[0][1]]
        if not found or found[0][1] is Fit.EXACT:
            return Answer(best, True)
        text = tr("No building has exactly the address {query}. Similar ones: {names}.")
        job.warn(text.format(query=query, names="; ".join(house.name for house in best[:_SUGGESTED])))
        return Answer(best if found[0][1] is Fit.NEAR else [], False)

    def roads(self, query: str) -> list[Street]:
        """Find the sections that have this id, and the streets and routes that fit."""
        by_id = self._sections.get(fold(query), []) if fold(query) else []
        by_name = [self._streets[at] for at in self._street_names.find(query)]
        return by_id + [street for street in by_name if street not in by_id]

    def beside(self, view: View, shape: Any, reach: float) -> House | None:
        """Find the building that a footprint or a click means: that with the most points on it, or else the nearest."""
        from ..geometry.planar import Point, hull_of

        west, south, east, north = shape.buffer(reach + _WIDEST_HALF).bounds
        is_near = ((self._centres >= (west, south)) & (self._centres <= (east, north))).all(axis=1)
        houses = [self._entries[at] for at in np.flatnonzero(is_near).tolist()]
        table = roles_of(view.model).points.cls
        fids = [fid for house in houses for fid in house.fids]
        rows = view.dataset.rows_at(table, [view.dataset.geometry_column(table) or ""], fids)

        west, south, east, north = shape.buffer(reach).bounds
        gaps: dict[House, list[float]] = {}
        for house in houses:
            places = places_of([rows[fid][0] for fid in house.fids])[:, :2]
            places = np.unique(places[~np.isnan(places).any(axis=1)], axis=0)
            if (
                len(places)
                and (places.max(axis=0) >= (west, south)).all()
                and (places.min(axis=0) <= (east, north)).all()
            ):
                gaps[house] = [shape.distance(Point(place)) for place in places.tolist()]
                if not shape.area and hull_of(places.tolist()).contains(shape):
                    gaps[house].append(min(reach, 0.7))
        touching = Counter({house: sum(gap <= 0.5 for gap in found) for house, found in gaps.items() if shape.area})
        best = min(gaps, key=lambda house: (-touching[house], min(gaps[house])), default=None)
        return best if best is not None and min(gaps[best]) <= reach else None

    def with_point(self, fid: int) -> House | None:
        return next((house for house in self._entries if fid in house.fids), None)

    def like(self, other: House) -> House | None:
        """Find the same building, if `other` is of another state or day."""
        pairs = pair_buildings([other.identity], [house.identity for house in self.houses])
        return self.houses[pairs[0][1]] if pairs else None

    def roads_in(self, west: float, east: float, south: float, north: float) -> list[int]:
        boxes = self._road_boxes
        is_near = (boxes[:, 1] >= west) & (boxes[:, 0] <= east) & (boxes[:, 3] >= south) & (boxes[:, 2] <= north)
        return list(self._road_fids[is_near].tolist())


def _communes_of(view: View, houses: Sequence[House], centres: Any) -> list[str | None]:
    """Name each building's commune: by the layer of communes, or else as its calculation states it."""
    basis = Basis(view.dataset)
    stated = [*stated_communes(view.timeline.calculations, basis), None]
    communes = [stated[house.calculation] for house in houses]
    if basis.origin(COMMUNES):
        from ..results.headcount import communes_at

        communes = [found or known for found, known in zip(communes_at(basis, centres), communes)]
    return [commune[1] if commune else None for commune in communes]


def directory_of(view: View) -> Directory:
    """Give the directory of a view. It is kept until the file changes."""
    return view.dataset.remembered(("directory", view.state, view.day), lambda: Directory(view))
