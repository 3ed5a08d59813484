"""Fills a GeoPackage's R-tree in one go.

SQLite can only insert one box at a time, which takes longer than reading the transfer. Here the boxes are
sorted into tiles (sort-tile-recursive) and written straight to the R-tree's tables, in the node layout that
SQLite documents, as GDAL does from version 3.8.
"""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import blobs
from .sql import insert_rows, sql
from .store import BATCH, Dataset

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_POINT = np.dtype([("head", "V13"), ("x", "<f8"), ("y", "<f8"), ("z", "<f8")])


def boxes_of(shapes: Sequence[Any]) -> Any:
    """West, east, south and north of each stored geometry; NaN for an empty one."""
    if set(map(type, shapes)) == {bytes} and set(map(len, shapes)) == {37} and blobs.point_vertex(shapes[0]):
        points = np.frombuffer(b"".join(shapes), _POINT)
        if (points["head"] == points["head"][0]).all():
            return np.column_stack([points["x"], points["x"], points["y"], points["y"]])
    return np.array([blobs.envelope(shape) or (blobs.NAN,) * 4 for shape in shapes]).reshape(-1, 4)


def read_boxes(connection: sqlite3.Connection, table: str, column: str) -> tuple[Any, Any]:
    """The fids and the boxes (west, east, south, north) of the objects that have a usable geometry."""
    cursor = connection.execute(sql("SELECT fid, $column FROM $table", column=column, table=table))
    all_ids, all_boxes = [np.empty(0, np.int64)], [np.empty((0, 4))]
    while rows := cursor.fetchmany(BATCH):
        ids, shapes = zip(*rows)
        boxes = boxes_of(shapes)
        usable = (np.abs(boxes) < 1e30).all(axis=1)
        all_ids.append(np.array(ids, np.int64)[usable])
        all_boxes.append(boxes[usable])
    return np.concatenate(all_ids), np.concatenate(all_boxes)


def fill(connection: sqlite3.Connection, index: str, ids: Any, boxes: Any) -> None:
    """Replace the content of the R-tree `index`."""
    nodes, parents, leaves = (f"{index}_{suffix}" for suffix in ("node", "parent", "rowid"))
    size = connection.execute(sql("SELECT length(data) FROM $nodes WHERE nodeno = 1", nodes=nodes)).fetchone()[0]
    capacity = (size - 4) // _CELL.itemsize
    for table in (nodes, parents, leaves):
        connection.execute(sql("DELETE FROM $table", table=table))

    boxes, depth, next_node = _outward(boxes), 0, 2
    while True:
        is_root = len(ids) <= capacity
        order = _tile_order(boxes, capacity)
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids[order], boxes[order]
        starts = np.arange(0, max(len(ids), 1), capacity)
        numbers = np.array([1]) if is_root else np.arange(next_node, next_node + len(starts))
        contents = (_node(cells[start : start + capacity], depth if is_root else 0, size) for start in starts)
        connection.executemany(sql("INSERT INTO $nodes VALUES (?, ?)", nodes=nodes), zip(numbers.tolist(), contents))

        holders = np.empty(len(ids), np.int64)
        holders[order] = numbers[np.arange(len(ids)) // capacity]
        for at in range(0, len(ids), BATCH):
            pairs = zip(ids[at : at + BATCH].tolist(), holders[at : at + BATCH].tolist())
            insert_rows(
                connection, *((parents, ("nodeno", "parentnode")) if depth else (leaves, ("rowid", "nodeno"))), pairs
            )
        if is_root:
            return
        reducers = (np.minimum, np.maximum, np.minimum, np.maximum)
        boxes = np.column_stack([reducer.reduceat(boxes[order, side], starts) for side, reducer in enumerate(reducers)])
        ids, depth, next_node = numbers, depth + 1, next_node + len(starts)


def mend(dataset: Dataset, table: str, column: str, shapes: Mapping[int, Any]) -> None:
    """Index a few objects anew, by fid. The table's extent only grows, as it does when GDAL edits."""
    connection, index = dataset.connection, f"rtree_{table}_{column}"
    boxes = {fid: box for fid, box in zip(shapes, map(blobs.envelope, shapes.values())) if box and _is_usable(box)}
    if dataset.columns(f"{index}_node"):
        connection.executemany(sql("DELETE FROM $index WHERE id = ?", index=index), zip(shapes))
        rows = ((fid, *box) for fid, box in boxes.items())
        connection.executemany(sql("INSERT INTO $index VALUES (?, ?, ?, ?, ?)", index=index), rows)
    query = "SELECT min_x, max_x, min_y, max_y FROM gpkg_contents WHERE table_name = ? AND min_x NOT NULL"
    known = connection.execute(query, (table,)).fetchall()
    # An extent that is not stated is left for GDAL to find, unless these objects are all there is.
    if boxes and (known or dataset.count(table) <= len(shapes)):
        set_extent(connection, table, np.array([*boxes.values(), *known]))


def _is_usable(box: Sequence[float]) -> bool:
    return all(abs(side) < 1e30 for side in box)


def set_extent(connection: sqlite3.Connection, table: str, boxes: Any) -> None:
    low, high = (boxes.min(axis=0).tolist(), boxes.max(axis=0).tolist()) if len(boxes) else ([None] * 4,) * 2
    connection.execute(
        "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?",
        (low[0], high[1], low[2], high[3], table),
    )


def _outward(boxes: Any) -> Any:
    """As 32-bit numbers, rounded so that each box still holds its geometry."""
    narrow = boxes.astype(np.float32)
    direction = np.array([-np.inf, np.inf, -np.inf, np.inf], np.float32)
    inside = np.where(direction < 0, narrow > boxes, narrow < boxes)
    return np.where(inside, np.nextafter(narrow, direction), narrow)


def _tile_order(boxes: Any, capacity: int) -> Any:
    strip = capacity * max(1, math.ceil(math.sqrt(len(boxes) / capacity)))
    order = np.argsort(boxes[:, 0], kind="stable")
    for start in range(0, len(order), strip):
        part = order[start : start + strip]
        part[:] = part[np.argsort(boxes[part, 2], kind="stable")]
    return order


def _node(cells: Any, depth: int, size: int) -> bytes:
    return bytes(depth.to_bytes(2, "big") + len(cells).to_bytes(2, "big") + cells.tobytes()).ljust(size, b"\0")
