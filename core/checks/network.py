"""Checks the lines of one network against each other: duplicates, overlaps, and ends that just miss."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ..dataset import blobs
from ..dataset.store import Row
from ..models.declaration import Severity
from ..runtime.language import tr
from .findings import Finding
from .inspection import HEAD, Inspection, shown

# The Zürich model resolves 1 cm and captures positions to 50 cm (2.3.2.1).
SAME, NEAR = 0.01, 0.5
MIN_OVERLAP = 0.5


def check_network(inspection: Inspection) -> Iterator[Finding]:
    if inspection.cls.network_scope is None:
        return
    whole = Inspection(inspection.dataset, inspection.model, inspection.cls, inspection.transfer, None)
    chosen = {row[0] for row in inspection.rows("1")}
    networks: dict[Any, list[Row]] = defaultdict(list)
    for row in whole.rows("1", [whole.condition(inspection.cls.network_scope)]):
        found = blobs.vertices(row[3]) or []
        if len(blobs.at_millimetres(found)) > 1 and all(abs(x) + abs(y) < 1e9 for x, y, _ in found):
            networks[row[HEAD]].append(row)
    for rows in networks.values():
        if len(rows) > 1:
            yield from _check(inspection, rows, chosen)


def _check(inspection: Inspection, rows: list[Row], chosen: set[int]) -> Iterator[Finding]:
    from ..geometry.planar import BoxIndex, LineString, Point

    lines = [LineString([vertex[:2] for vertex in blobs.vertices(row[3]) or []]) for row in rows]
    index = BoxIndex(lines)

    def finding(rule: str, row: Row, other: Row, text: str, **more: float) -> Finding:
        message = text.format(other=f"{inspection.cls.name} {shown(other[2] or other[1])}", **more)
        return inspection.finding(Severity.WARNING, rule, row, inspection.cls.geometry_column, other[2], message)

    for at, (row, line) in enumerate(zip(rows, lines)):
        if row[0] not in chosen:
            continue
        inspection.dataset.job.advance()
        others = [other for other in index.near(line, NEAR) if other != at]
        close = [other for other in others if line.distance(lines[other]) <= SAME]
        for other in close:
            # A pair is reported once, on its later line.
            if other > at and rows[other][0] in chosen:
                continue
            if line.hausdorff_distance(lines[other]) <= SAME:
                yield finding("line-duplicate", row, rows[other], tr("The line is the same as {other}."))
            elif (length := line.intersection(lines[other].buffer(SAME, 2)).length) > MIN_OVERLAP:
                text = tr("The line runs on top of {other} for {length:.1f} m.")
                yield finding("line-overlap", row, rows[other], text, length=length)
        for x, y in () if line.is_closed else (line.coords[0], line.coords[-1]):
            end = Point(x, y)
            gap, nearest = min(((end.distance(lines[other]), other) for other in others), default=(0.0, at))
            if SAME < gap <= NEAR:
                text = tr("An end of the line misses {other} by {gap:.2f} m. Snap it, if they should meet.")
                yield finding("line-gap", row, rows[nearest], text, gap=gap)._replace(x=x, y=y)
