"""Findings about delivered results that came with other levels than the cadastre has now."""

from __future__ import annotations

from collections.abc import Iterator

from ..cadastre.delivered_analyses import outlived_analyses
from ..cadastre.delivered_classes import outlived_classes
from ..cadastre.timeline import Record
from ..dataset.sql import Sql
from ..dataset.store import Dataset
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..results.counted_twice import counted_twice
from ..runtime.language import tr
from .findings import Finding
from .inspection import findings_about, shown

OUTLIVED = "result-outlived"


def check_outlived_classes(dataset: Dataset, among: Sql) -> Iterator[Finding]:
    """Report the points whose class belongs to earlier levels, of those that meet a condition."""
    cls = dataset.model.by_name[roles_of(dataset.model).points.cls]
    name = cls.by_name[roles_of(dataset.model).points.classes.columns[0]].transfer_name
    text = tr(
        "Its class came with other levels ({day} by day, {night} by night) or another use, as did any point that "
        "copies it. Name the zones, to have these derived anew."
    )
    arrived = tr(
        "Its class was in doubt already when it came into this cadastre. Name the zones, to have it derived anew."
    )
    entries = (
        (fid, name, None, text.format(day=shown(levels[0]), night=shown(levels[1])) if levels else arrived)
        for fid, levels in sorted(outlived_classes(dataset, among).items())
    )
    return findings_about(dataset, cls, Severity.WARNING, OUTLIVED, entries)


def doubtful_analyses(dataset: Dataset) -> dict[int, list[Record]]:
    """Give by fid each delivered analysis that may no longer be right, with its calculations."""
    return outlived_analyses(dataset) | counted_twice(dataset)


def check_outlived_analyses(dataset: Dataset) -> Iterator[Finding]:
    """Report the analyses that were counted with earlier classes, or with earlier communes."""
    text = tr(
        "Its people were counted when the points had other classes or main sources. Name the residents, to count "
        "them anew; if its calculation is past, name that too."
    )
    twice = tr(
        "Its commune is not in the layer of communes, and its people are counted in another commune's analysis too. "
        "Delete it, or give the communes that it was counted with."
    )
    texts = dict.fromkeys(outlived_analyses(dataset), text) | dict.fromkeys(counted_twice(dataset), twice)
    entries = ((fid, None, None, texts[fid]) for fid in sorted(texts))
    cls = dataset.model.by_name[roles_of(dataset.model).analysis.cls]
    return findings_about(dataset, cls, Severity.WARNING, OUTLIVED, entries)
