"""Lets the emission levels of one run of the noise software count for the rating levels that were loaded before them.

The software was given sections whose levels were stale. That it sends new ones shows that it went by their traffic.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from ..dataset.schema import LOADS, SCENES
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..emission.traffic import PERIODS
from ..models.declaration import Model
from .scene_changes import HeardRoad
from .scenes import ROAD, Member, digest_of, member_of, packed, store_members, stored_scene
from .since_export import Export, as_given
from .stale_emissions import Section


def note_run(dataset: DatasetWriter, export: Export, scene: int) -> None:
    """Remember that rating levels have come back from an export, and the scene that they rest on."""
    dataset.insert(LOADS, ("digest", "scene"), [(_name_of(export), scene)])


def has_come_back(dataset: Dataset, export: Export) -> bool:
    """Tell whether rating levels have come back from an export, for its day."""
    return bool(dataset.fids_where(LOADS, "digest = ?", [_name_of(export)]))


def complete_run(dataset: DatasetWriter, exports: Iterable[Export], renewed: Collection[Section]) -> None:
    """Put the `renewed` sections in the place of their stale selves, in the scenes of these exports' rating levels."""
    fresh = {as_given(digest_of(member), member): member for member in map(member_of, renewed)}
    query = "SELECT scene FROM nc_loads WHERE digest = ?"
    numbers = {number for export in exports for (number,) in dataset.connection.execute(query, [_name_of(export)])}
    for number in numbers:
        scene, completed = stored_scene(dataset, number) or {}, {}
        for digest, member in scene.items():
            now = fresh.get(as_given(digest, member), member) if _is_stale(dataset.model, member) else member
            completed[digest_of(now)] = now
        if completed.keys() != scene.keys():
            store_members(dataset, completed)
            dataset.update(SCENES, ["members"], [(packed(completed), number)])


def _name_of(export: Export) -> str:
    return f"export {export.state} {export.day} {export.fingerprint}"


def _is_stale(model: Model, member: Member) -> bool:
    if member.kind != ROAD:
        return False
    road = HeardRoad.read(member.facts)
    return any(road.drift(model, period).matters for period in range(len(PERIODS)))
