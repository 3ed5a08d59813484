"""Findings about delivered results that came with other levels than the cadastre has now."""

from __future__ import annotations

from collections.abc import Iterator

from ..cadastre.delivered_results import outlived_analyses, outlived_classes
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..runtime.language import tr
from .findings import Finding
from .inspection import Inspection, findings_about, shown

OUTLIVED = "result-outlived"


def check_outlived_classes(inspection: Inspection) -> Iterator[Finding]:
    """Report the inspected points whose class belongs to earlier levels."""
    dataset, cls = inspection.dataset, inspection.cls
    name = cls.by_name[roles_of(dataset.model).points.classes.columns[0]].transfer_name
    text = tr(
        "Its class came with other levels ({day} by day, {night} by night) or another use, as did any point that "
        "copies it. Name the zones, to have these derived anew."
    )
    entries = (
        (fid, name, None, text.format(day=shown(day), night=shown(night)))
        for fid, (day, night) in sorted(outlived_classes(dataset, inspection.selection).items())
    )
    return findings_about(dataset, cls, Severity.WARNING, OUTLIVED, entries)


def check_outlived_analyses(inspection: Inspection) -> Iterator[Finding]:
    """Report the inspected analyses that were counted with earlier classes."""
    text = tr(
        "Its people were counted when the points had other classes or main sources. Name the residents, to count "
        "them anew."
    )
    entries = ((fid, None, None, text) for fid in outlived_analyses(inspection.dataset))
    return findings_about(inspection.dataset, inspection.cls, Severity.WARNING, OUTLIVED, entries, inspection.selection)
