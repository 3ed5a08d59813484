"""What a rating level was computed from: the roads, barriers and footprints of its state on its day.

A scene is stored once, in `nc_scenes`, as a list of its members. These stand once in `nc_scene_members`.
"""

from __future__ import annotations

import hashlib
import json
import zlib
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..dataset.editor import batched
from ..dataset.schema import SCENE_MEMBERS, SCENES
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..models.types import Codelist, Number
from .basis import Basis
from .same_object import pairs_within
from .stale_emissions import Section, sections_of
from .timeline import today
from .view import View

ROAD, BARRIER, FOOTPRINT = "road", "barrier", "footprint"
_KNOWN_AREA = 100.0
"""In metres. Footprints that are named farther than this from all of a scene were there before, as far as we know."""


class Member(NamedTuple):
    kind: str
    shape: Any
    facts: str
    """As JSON.

    For a road: its levels, whether it is in a tunnel or on a bridge, its self-screening, its facts, what each level
    rests on, and its `revised`.
    """


Scene = Mapping[int, Member]
"""By a digest of each member."""


def scene_of(view: View) -> Scene:
    """Gather what can be heard in one state on one day."""

    def gather() -> Scene:
        return {digest_of(member): member for member in _members(view)}

    return view.dataset.remembered(("scene", view.state, view.day), gather)


def member_of(section: Section) -> Member:
    """Write down all that can be heard of a section."""
    situation = json.dumps([*section.levels, section.in_tunnel, section.on_bridge, section.screens], default=repr)
    rests_on = ",".join("null" if then == section.facts else then for then in section.rests_on)
    return Member(ROAD, section.shape, f"[{situation},{section.facts},[{rests_on}],{json.dumps(section.revised)}]")


def _members(view: View) -> Iterator[Member]:
    dataset, roles = view.dataset, roles_of(view.model)
    yield from map(member_of, sections_of(dataset, view.where(view.model.by_name[roles.traffic.lines])))
    yield from _barriers(view)
    basis = Basis(dataset)
    for shape, ground, height, storeys in basis.footprints(
        ("shape", "ground", "height", "storeys"), view.day_of_footprints
    ):
        yield Member(FOOTPRINT, shape, json.dumps([*basis.ground_and_height(ground, height, storeys), storeys]))


def _barriers(view: View) -> Iterator[Member]:
    """Give each barrier with its codes and measures. A code that is not in its list counts as missing."""
    dataset, cls = view.dataset, view.model.by_name[roles_of(view.model).barriers]
    coded = [(a.name, a.type) for a in cls.fields if isinstance(a.type, Codelist)]
    measured = [a.name for a in cls.fields if isinstance(a.type, Number) and a.type.unit]
    columns = [cls.geometry_column or "", *(name for name, _ in coded), *measured]
    query = sql("SELECT $all FROM $source WHERE $shown", all=columns, source=dataset.source(cls), shown=view.where(cls))
    for shape, *values in dataset.connection.execute(query):
        codes = [value if value in codelist.by_value else None for value, (_, codelist) in zip(values, coded)]
        yield Member(BARRIER, shape, json.dumps([codes, values[len(coded) :]], default=repr))


def digest_of(member: Member) -> int:
    """Give the number by which a member is stored."""
    shape = member.shape if isinstance(member.shape, bytes) else b""
    data = b"".join((member.kind.encode(), shape, member.facts.encode()))
    return int.from_bytes(hashlib.sha256(data).digest()[:8], "little", signed=True)


def packed(digests: Collection[int]) -> bytes:
    """Write the digests of a scene's members as `nc_scenes` has them."""
    return zlib.compress(np.sort(np.fromiter(digests, "<i8")).tobytes(), 1)


def digests_in(dataset: Dataset, number: int) -> set[int] | None:
    """Read which members a stored scene has. None if there is no such scene."""
    row = dataset.connection.execute("SELECT members FROM nc_scenes WHERE fid = ?", (number,)).fetchone()
    return row and set(np.frombuffer(zlib.decompress(row[0]), "<i8").tolist())


def stored_members(dataset: Dataset, digests: Collection[int]) -> list[Member]:
    """Read these members, whichever scene they were of."""
    columns = Member._fields
    return [Member(*row) for some in batched(digests) for row in dataset.rows_at(SCENE_MEMBERS, columns, some).values()]


def stored_scene(dataset: Dataset, number: int) -> Scene | None:
    """Read a stored scene. None if there is no such scene."""
    if (digests := digests_in(dataset, number)) is None:
        return None
    batches = (dataset.rows_at(SCENE_MEMBERS, Member._fields, some) for some in batched(digests))
    return {digest: Member(*row) for rows in batches for digest, row in rows.items()}


def store_scene(dataset: DatasetWriter, scene: Scene, state: str, day: str) -> int:
    """Store a scene, unless its state has it already. Returns its number."""
    members = packed(scene)
    for number in dataset.fids_where(SCENES, "state = ? AND members = ?", (state, members)):
        return number
    store_members(dataset, scene)
    return dataset.insert(SCENES, ("state", "day", "members"), [(state, day, members)])


def store_members(dataset: DatasetWriter, scene: Scene) -> None:
    """Store those of a scene's members that are not there yet."""
    known = set(dataset.fids_where(SCENE_MEMBERS))
    dataset.put(SCENE_MEMBERS, Member._fields, ((digest, *scene[digest]) for digest in scene.keys() - known))


def scenes_without_roads(dataset: Dataset) -> set[int]:
    """Find the stored scenes that know of no road."""
    roads = set(dataset.fids_where(SCENE_MEMBERS, "kind = ?", [ROAD]))
    return {number for number in dataset.fids_where(SCENES) if roads.isdisjoint(digests_in(dataset, number) or ())}


def complete_scenes(dataset: DatasetWriter, numbers: Collection[int]) -> None:
    """Add to these scenes what the cadastre has only learnt since: its first roads, and footprints of a further
    area.
    """
    scenes: dict[tuple[str, str], Scene] = {}
    for number, (state, day) in dataset.rows_at(SCENES, ("state", "day"), numbers).items():
        key = state, max(day, today())
        if key not in scenes:
            scenes[key] = scene_of(View(dataset, state or None, key[1]))
        now, digests = scenes[key], digests_in(dataset, number) or set()
        if not (new := {digest: now[digest] for digest in now.keys() - digests}):
            continue
        then = [*(now[digest] for digest in digests & now.keys()), *stored_members(dataset, digests - now.keys())]
        if learnt := _learnt(then, new):
            store_members(dataset, learnt)
            dataset.update(SCENES, ["members"], [(packed(digests | learnt.keys()), number)])


def _learnt(then: list[Member], new: Scene) -> dict[int, Member]:
    """Pick the new members of a kind, or in an area, of which a scene knew nothing."""
    learnt = {}
    if not any(member.kind == ROAD for member in then):
        learnt = {digest: member for digest, member in new.items() if member.kind == ROAD}
    footprints = [digest for digest, member in new.items() if member.kind == FOOTPRINT]
    known = _middles([member.shape for member in then if member.kind == FOOTPRINT])
    near, _ = pairs_within(_middles([new[digest].shape for digest in footprints]), known, _KNOWN_AREA)
    far = np.setdiff1d(np.arange(len(footprints)), near)
    return learnt | {footprints[at]: new[footprints[at]] for at in far.tolist()}


def _middles(shapes: list[Any]) -> Any:
    boxes = boxes_of(shapes)
    return np.column_stack([boxes[:, :2].mean(axis=1), boxes[:, 2:].mean(axis=1)])
