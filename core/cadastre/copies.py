"""Is it a generated copy?

A dominant point or a building's maximum is one if its object id is that of another point of its calculation, with
"-dom" or "-max" after it. That holds in a delivery as in the working file. Without such an original it stands for
itself, as in a delivery of only the dominant points. The exception is a copy that we made, whose original was then
deleted: it is still a copy, and goes at the next update.
"""

from __future__ import annotations

from collections.abc import Collection

from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.declaration import TID
from ..models.expressions import column, value
from ..models.roles import roles_of
from .working_columns import ORIGIN, value_of

DOMINANT_SUFFIX, MAXIMUM_SUFFIX = SUFFIXES = "-dom", "-max"

KEPT_COPY = f"({column(ORIGIN)} IS NOT NULL AND right({column(TID)}, 4) IN ({', '.join(map(value, SUFFIXES))}))"
"""For a form, which cannot look at other points: the copies that the plugin keeps equal to their originals."""


def is_copy(dataset: Dataset) -> Sql:
    """Give the SQL condition that a row of the points' table is a generated copy. It is never NULL."""
    roles = roles_of(dataset.model).points
    if not roles.dominant or TID not in dataset.columns(roles.cls):
        return Sql("0")
    template = (
        "CASE WHEN coalesce(substr(tid, -4), '') NOT IN ($dom, $max) THEN 0"
        " WHEN $origin NOT NULL AND $link IN ($with_originals) THEN 1"
        " WHEN $origin IS NULL AND $place IS NOT (CASE substr(tid, -4) WHEN $dom THEN $dominant ELSE $maximum END)"
        " THEN 0"
        " WHEN (coalesce($link, ''), $stem) IN ($everyone) THEN 1"
        # A dominant point that stands for itself is the original of its building's maximum.
        " WHEN substr(tid, -4) = $max AND (coalesce($link, ''), $stem || $dom) IN ($everyone) THEN 1"
        " ELSE 0 END"
    )
    everyone = "SELECT coalesce($link, ''), tid FROM $table WHERE tid NOT NULL"
    return sql(
        template,
        dom=literal(DOMINANT_SUFFIX),
        max=literal(MAXIMUM_SUFFIX),
        dominant=literal(roles.dominant),
        maximum=literal(roles.building_maximum),
        origin=value_of(dataset, roles.cls, ORIGIN),
        link=roles.calculation,
        place=roles.place,
        stem=Sql("substr(tid, 1, length(tid) - 4)"),
        with_originals=_calculations_with_originals(dataset),
        everyone=sql(everyone, link=roles.calculation, table=roles.cls),
    )


def is_original(dataset: Dataset) -> Sql:
    """Give the SQL condition that a row of the points' table copies no other."""
    return sql("NOT ($copy)", copy=is_copy(dataset))


def _calculations_with_originals(dataset: Dataset) -> Sql:
    """Select the calculations that have a point on a building which we did not generate."""
    roles = roles_of(dataset.model).points
    link = dataset.model.by_name[roles.cls].links[roles.calculation]
    template = (
        "SELECT c.$key FROM $calculations c WHERE EXISTS (SELECT 1 FROM $table"
        " WHERE $link = c.$key AND $origin IS NULL AND coalesce($place, '') NOT IN ($off))"
    )
    return sql(
        template,
        key=link.key,
        calculations=link.parent,
        table=roles.cls,
        link=roles.calculation,
        origin=value_of(dataset, roles.cls, ORIGIN),
        place=roles.place,
        off=map(literal, roles.off_building),
    )


def with_suffix(name: object, suffix: str) -> str:
    """Make an id unique by a suffix. That of a copy goes on naming its original, which gets the same suffix."""
    ending = next((ending for ending in SUFFIXES if str(name).endswith(ending)), "")
    return f"{str(name).removesuffix(ending)}{suffix}{ending}"


def originals_of(dataset: Dataset, fids: Collection[int]) -> dict[int, int]:
    """Give for each of these points that we made as a copy the fid of its original, if that is there."""
    table = roles_of(dataset.model).points.cls
    if not fids or ORIGIN not in dataset.columns(table):
        return {}
    origins = {fid: tid for fid, (tid,) in dataset.rows_at(table, [ORIGIN], fids).items() if tid}
    if not origins:
        return {}
    query = sql(
        "SELECT tid, fid FROM $table WHERE tid IN ($tids)", table=table, tids=map(literal, set(origins.values()))
    )
    by_tid = dict(dataset.connection.execute(query))
    return {fid: by_tid[tid] for fid, tid in origins.items() if tid in by_tid}
