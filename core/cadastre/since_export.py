"""Tells what has changed between the export for the noise software and the loading of its results.

An export never writes into the cadastre, so each exported row carries a short digest of what it was given: a section
that of its facts, and a receiver that of the roads, barriers and footprints around it. A section also has a code
for its levels, and a receiver for its place.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..dataset.editor import batched
from ..dataset.schema import SCENES
from ..dataset.spatial_index import boxes_of
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .arrays import Array
from .same_object import SAME_PLACE, places_of
from .scene_changes import FARTHEST, NEAR_BARRIER, NEAR_FOOTPRINT
from .scenes import BARRIER, FOOTPRINT, ROAD, Member, Scene, digest_of, scene_of, stored_scene
from .view import View

_REACH = {ROAD: FARTHEST, BARRIER: NEAR_BARRIER, FOOTPRINT: NEAR_FOOTPRINT}
_CELL = 100.0
"""In metres. The receivers in one cell of a grid share their digest."""
_SCENES_TRIED = 10
_LAP = 997
"""In decimetres. The code of a place repeats itself after this."""


def short_digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def place_codes(places: Array) -> list[str]:
    """Give for each place three digits for each of its coordinates. One without a height has only six."""
    steps = np.round(np.nan_to_num(places) * 10).astype(np.int64)
    return [f"{x % _LAP:03}{y % _LAP:03}" + (f"{z % _LAP:03}" if z else "") for x, y, z in steps.tolist()]


def level_codes(levels: Iterable[Any]) -> list[str]:
    """Give four digits for each level, in tenths of a decibel."""
    return [f"{round(10 * one):04}" if isinstance(one, (int, float)) and 0 <= one < 999 else "9999" for one in levels]


def has_moved(code: str, code_now: str) -> bool:
    """Tell by two codes whether a point was moved by enough to matter. Getting a first height is no move."""
    starts = range(0, min(len(code), len(code_now)) - 2, 3)
    gaps = ((int(code[at : at + 3]) - int(code_now[at : at + 3])) % _LAP for at in starts)
    return any(min(gap, _LAP - gap) > 10 * SAME_PLACE for gap in gaps)


def as_given(digest: int, member: Member) -> int:
    """Give a member's digest without the emission levels that the software may be the one to give.

    Levels that were typed, scaled or otherwise revised do change it.
    """
    if member.kind != ROAD:
        return digest
    (_, _, *situation), facts, _, revised = json.loads(member.facts)
    return digest_of(member._replace(facts=json.dumps([situation, facts, revised])))


class GivenScene:
    """A scene as the noise software is given it."""

    def __init__(self, scene: Scene) -> None:
        self._members = list(scene.values())
        self._digests = np.array([as_given(digest, member) for digest, member in scene.items()], np.int64)
        self._boxes: Array = None
        self._in_column = lru_cache(1000)(self._members_in_column)
        self._of_cell = lru_cache(None)(self._digest_of_cell)

    @staticmethod
    def of(view: View) -> GivenScene:
        return GivenScene(scene_of(view))

    @property
    def fingerprint(self) -> str:
        """A few characters that change with anything in the scene."""
        return f"{int(self._digests.sum()) % 16**6:06x}"

    def around(self, places: Array) -> list[str]:
        """Give for each place a few characters that change with anything that can be heard there."""
        cells = np.floor(np.nan_to_num(places[:, :2]) / _CELL).astype(np.int64)
        return [self._of_cell(column, row) for column, row in cells.tolist()]

    def _members_in_column(self, column: int) -> Array:
        if self._boxes is None:
            reach = np.array([_REACH[member.kind] for member in self._members])
            self._boxes = boxes_of([member.shape for member in self._members]) + np.outer(reach, (-1, 1, -1, 1))
        west, east, _, _ = self._boxes.T
        return np.flatnonzero((east >= column * _CELL) & (west <= (column + 1) * _CELL))

    def _digest_of_cell(self, column: int, row: int) -> str:
        total = 0
        if self._members:
            members = self._in_column(column)
            _, _, south, north = self._boxes[members].T
            total = int(self._digests[members[(north >= row * _CELL) & (south <= (row + 1) * _CELL)]].sum())
        return short_digest(f"{column} {row} {total}")


class Export(NamedTuple):
    """What the rows of one export say that the software was given."""

    state: str
    day: str
    fingerprint: str
    surroundings: set[str]
    """The digests of its receivers."""
    scene: int | None = None
    """The number of the stored scene that it became in a merge, if it was made before one."""


def changed_since(export: Export, dataset: Dataset, fids: Collection[int]) -> list[int]:
    """Pick the points around which anything is no longer as it was exported."""
    now = GivenScene.of(View(dataset, export.state or None, export.day))
    if now.fingerprint == export.fingerprint:
        return []
    table, changed = roles_of(dataset.model).points.cls, []
    for some in batched(fids):
        shapes = dataset.rows_at(table, [dataset.geometry_column(table) or ""], some)
        digests = now.around(places_of([shape for (shape,) in shapes.values()]))
        changed += [fid for fid, digest in zip(shapes, digests) if digest not in export.surroundings]
    return changed


def scene_exported(export: Export, dataset: Dataset) -> int | None:
    """Find the stored scene that was exported. There is one if any level arrived while the cadastre was like that."""
    if export.scene:
        return export.scene
    for number in sorted(dataset.fids_where(SCENES, "state = ?", [export.state]), reverse=True)[:_SCENES_TRIED]:
        if GivenScene(stored_scene(dataset, number) or {}).fingerprint == export.fingerprint:
            return number
    return None
