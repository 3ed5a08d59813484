"""Keeps a point once that two merged datasets have alike, as when a later delivery repeats an earlier calculation."""

from __future__ import annotations

from typing import Any

from ..cadastre import working_columns as working
from ..cadastre.copies import SUFFIXES, is_copy
from ..cadastre.joining import Merging
from ..dataset import blobs
from ..dataset.schema import FID, MARK_PREFIX
from ..dataset.sql import sql
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr

_DERIVED = (working.SENSITIVITY, working.EXCEEDANCE, working.BUILDING, working.FACADE, *working.MAXIMUM_OF.values())
"""The working columns that a delivery lacks, and that say nothing which a user has set."""


def keep_equal_points_once(merging: Merging) -> None:
    """Remove each point that an earlier source has too: in the same calculation and place, and with the same values.

    Its generated copies go with it. So it stays if it has one that the other point lacks.
    """
    dataset = merging.dataset
    table = roles_of(dataset.model).points.cls
    repeated, copies = _read(merging, table)
    removed = []
    for fid, tid, first_tid in repeated:
        theirs = [ending for ending in SUFFIXES if f"{tid}{ending}" in copies]
        if all(f"{first_tid}{ending}" in copies for ending in theirs):
            removed += [fid, *(copies[f"{tid}{ending}"] for ending in theirs)]
    dataset.delete(table, removed)
    text = tr("{table}: points that another dataset has with the same values are kept once")
    dataset.job.tally(text.format(table=table), len(removed))


def _read(merging: Merging, table: str) -> tuple[list[tuple[int, Any, Any]], dict[Any, int]]:
    """Give the fid and the tid of each repeated point with the tid of the first, and the copies' fids by their tids."""
    dataset = merging.dataset
    shape = dataset.geometry_column(table) or ""
    ignored = (FID, TID, shape, *_DERIVED)
    names = [name for name in dataset.columns(table) if name not in ignored and not name.startswith(MARK_PREFIX)]
    columns = [FID, TID, is_copy(dataset), shape, *names]
    firsts: dict[int, tuple[int, Any]] = {}
    repeated, copies = [], {}
    for fid, tid, is_generated, place, *values in dataset.connection.execute(
        sql("SELECT $all FROM $table ORDER BY fid", all=columns, table=table)
    ):
        if is_generated:
            copies[tid] = fid
            continue
        source = merging.origin(table, fid)
        digest = hash(repr((blobs.spot(place), values)))
        first_source, first_tid = firsts.setdefault(digest, (source, tid))
        if first_source != source:
            repeated.append((fid, tid, first_tid))
    return repeated, copies
