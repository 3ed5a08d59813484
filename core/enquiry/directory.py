"""The buildings and roads of one view, found by what people type or by where they click."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.rulings import own_points
from ..cadastre.view import View
from ..cadastre.working_columns import building_key
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import Sql, joined, literal, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.roles import Grade, roles_of
from ..models.spelling import fold, street_key

_NUMBER = re.compile(r"(\d+)\s?([a-z](?![^\W\d_]))?")
_WORD, _UMLAUT = re.compile(r"[^\W\d_]+"), re.compile("(?<=[aou])e")
_EGID = re.compile(r"\s*(?:egid\W*)?([\d' ]{1,14})", re.IGNORECASE)


class House(NamedTuple):
    egid: int | None
    addresses: tuple[str, ...]
    points: str
    """Their fids, with commas between."""
    is_over: bool
    """A limit that applies to it, by its stored classes."""

    @property
    def name(self) -> str:
        return " / ".join(self.addresses) or (f"EGID {self.egid}" if self.egid else "")


class Street(NamedTuple):
    name: str
    fids: list[int]


@lru_cache(20_000)
def _letters(words: str) -> str:
    """Rötelweg is also written Roetelweg and Rotelweg."""
    return _UMLAUT.sub("", street_key(words))


class _Text(NamedTuple):
    letters: str
    numbers: tuple[tuple[str, str], ...]
    """Each with its letter, as in 5a."""

    @staticmethod
    def of(text: str) -> _Text:
        text = unicodedata.normalize("NFC", text).casefold()
        numbers = tuple((digits.lstrip("0"), letter) for digits, letter in _NUMBER.findall(text))
        return _Text(_letters(_NUMBER.sub(" ", text)), numbers)


def _rank(asked: _Text, words: list[str], known: _Text) -> tuple[int, int] | None:
    """Lower is better: by the street, and by the number. 5 finds 5a, but never 57."""
    if not all(word in known.letters for word in words):
        return None
    if not all(
        any(digits == d and letter in ("", more) for d, more in known.numbers) for digits, letter in asked.numbers
    ):
        return None
    street = 0 if asked.letters == known.letters else 1 if known.letters.startswith(asked.letters) else 2
    return street, int(not set(asked.numbers) <= set(known.numbers))


def _found(query: str, entries: list[tuple[_Text, int]]) -> list[tuple[tuple[int, int], int]]:
    """What follows a comma is the town, which few addresses have."""
    for text in dict.fromkeys((query, query.partition(",")[0])):
        asked = _Text.of(text)
        words = [
            _letters(word) for word in _WORD.findall(_NUMBER.sub(" ", unicodedata.normalize("NFC", text).casefold()))
        ]
        longest, best = max(words, key=len, default=""), dict[int, Any]()
        for known, at in entries if words else ():
            if longest in known.letters and (rank := _rank(asked, words, known)):
                order = (rank, known.letters, [int(digits or 0) for digits, _ in known.numbers], known.numbers)
                best[at] = min(order, best.get(at, order))
        if best:
            return [(best[at][0], at) for at in sorted(best, key=best.__getitem__)]
    return []


class Directory:
    """It holds no connection, so it can be kept and be used by any thread."""

    def __init__(self, view: View) -> None:
        self.houses = list(_houses(view))
        self._addresses = [(_Text.of(text), at) for at, house in enumerate(self.houses) for text in house.addresses]
        self._by_egid = {house.egid: house for house in self.houses if house.egid}
        dataset, lines = view.dataset, view.model.by_name[roles_of(view.model).traffic.lines]
        columns = [
            "fid",
            lines.identifier,
            lines.column(Role.STREET),
            lines.column(Role.ROUTE),
            lines.geometry_column or "",
        ]
        with dataset.job.part(0, 0):
            rows = [row for rows in dataset.batches(lines, columns, view.where(lines)) for row in rows]
        self._road_fids = np.array([row[0] for row in rows], int)
        self._road_boxes = boxes_of([row[-1] for row in rows]) if rows else np.empty((0, 4))
        named, self._sections = defaultdict(list), defaultdict(list)
        for fid, name, street, route, _ in rows:
            self._sections[fold(str(name or ""))].append(
                Street(" ".join(map(str, filter(None, (street, name)))), [fid])
            )
            for text in filter(None, (street, route)) if street or route else [name] * bool(name):
                named[str(text)].append(fid)
        self._streets = [Street(*item) for item in named.items()]
        self._street_names = [(_Text.of(street.name), at) for at, street in enumerate(self._streets)]

    def buildings(self, query: str, only_best: bool = False) -> list[House]:
        """The best first."""
        if (number := _EGID.fullmatch(query)) and (digits := re.sub(r"\D", "", number[1])):
            return list(filter(None, [self._by_egid.get(int(digits))]))
        found = _found(query, self._addresses)
        return [self.houses[at] for rank, at in found if rank == found[0][0] or not only_best]

    def roads(self, query: str) -> list[Street]:
        by_id = self._sections.get(fold(query), []) if query.strip() else []
        by_name = [self._streets[at] for _, at in _found(query, self._street_names)]
        by_name += [street for street in self._streets if street.name == query.strip() and street not in by_name]
        return by_id + [street for street in by_name if street not in by_id]

    def beside(self, view: View, shape: Any, reach: float) -> House | None:
        """The building that a footprint or a click means: that with the most points on it, or else the nearest."""
        from ..cadastre.same_object import places_of
        from ..geometry.planar import Point, hull_of

        dataset, cls = view.dataset, view.model.by_name[roles_of(view.model).points.cls]
        west, south, east, north = shape.buffer(max(reach, 40)).bounds
        template = "SELECT id FROM $index WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?"
        index = f"rtree_{cls.name}_{cls.geometry_column}"
        near = [fid for (fid,) in dataset.connection.execute(sql(template, index=index), (west, east, south, north))]
        among = sql("fid IN ($fids) AND ($shown)", fids=[Sql(fid) for fid in near], shown=view.where(cls))
        gaps: dict[House, list[float]] = {}
        for house in _houses(view, among):
            rows = dataset.rows_at(cls.name, [cls.geometry_column or ""], map(int, house.points.split(",")))
            places = np.unique(places_of([blob for (blob,) in rows.values()])[:, :2], axis=0).tolist()
            gaps[house] = [shape.distance(Point(place)) for place in places]
            if not shape.area and hull_of(places).contains(shape):
                gaps[house].append(min(reach, 0.7))
        touching = Counter({house: sum(gap <= 0.5 for gap in found) for house, found in gaps.items()})
        best = min(gaps, key=lambda house: (-touching[house] * bool(shape.area), min(gaps[house])), default=None)
        if best is None or min(gaps[best]) > reach:
            return None
        return self.with_point(int(best.points.partition(",")[0]))

    def with_point(self, fid: int) -> House | None:
        text = str(fid)
        return next((house for house in self.houses if text in house.points and text in house.points.split(",")), None)

    def like(self, other: House) -> House | None:
        """The same building, if `other` is of another state."""
        found = (house for house in self.houses if (house.egid or house.addresses) == (other.egid or other.addresses))
        return next(found, None) if other.name else None

    def roads_in(self, west: float, east: float, south: float, north: float) -> list[int]:
        boxes = self._road_boxes
        is_near = (boxes[:, 1] >= west) & (boxes[:, 0] <= east) & (boxes[:, 3] >= south) & (boxes[:, 2] <= north)
        return list(self._road_fids[is_near].tolist())


def _houses(view: View, among: Sql | None = None) -> Iterator[House]:
    """Without an EGID, one address in two calculations may be that of two communes."""
    dataset, roles = view.dataset, roles_of(view.model).points
    classes = roles.classes
    over = [code for code, grade in classes.grades.items() if grade >= Grade.ABOVE_LIMIT]
    over += filter(None, [classes.planning_value_applies])
    template = (
        "SELECT CASE WHEN $place IN ($off) THEN nullif($address, '') ELSE $key END AS k, $link, $address,"
        " group_concat(fid), max($over) FROM $source WHERE ($where) AND k NOT NULL GROUP BY 1, 2, 3"
    )
    query = sql(
        template,
        place=roles.place,
        off=map(literal, roles.off_building),
        address=roles.address,
        key=building_key(dataset, roles),
        link=roles.calculation,
        over=joined((sql("$a IN ($codes)", a=name, codes=map(literal, over)) for name in classes.columns), " OR "),
        source=dataset.source(view.model.by_name[roles.cls]),
        where=own_points(view, among),
    )
    found: dict[Any, House] = {}
    for key, calculation, address, fids, is_over in dataset.connection.execute(query):
        egid = key if isinstance(key, int) else None
        addresses: tuple[str, ...] = (str(address),) if address else ()
        key = (key, calculation) if key == address else key
        if earlier := found.get(key):
            addresses, fids = tuple(dict.fromkeys(earlier.addresses + addresses)), f"{earlier.points},{fids}"
        found[key] = House(egid, addresses, fids, bool(is_over or (earlier and earlier.is_over)))
    return iter(found.values())


_kept: dict[Path, tuple[Any, Directory]] = {}
_making = Lock()


def directory_of(view: View) -> Directory:
    """The last one of each file is kept until that file changes."""
    dataset: Dataset = view.dataset
    files = (dataset.path, dataset.path.with_name(f"{dataset.path.name}-wal"))
    with _making:
        stamp = (
            view.state,
            view.day,
            [(s.st_mtime_ns, s.st_size) for f in files if f.exists() and (s := f.stat()).st_size],
        )
        if _kept.get(dataset.path, (None,))[0] != stamp:
            for path in list(_kept)[:-5]:
                del _kept[path]
            _kept[dataset.path] = stamp, Directory(view)
        return _kept[dataset.path][1]
