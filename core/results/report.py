"""Says what an update changes, and what the basis lacks for the rest."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ..cadastre.basis import OWN_LEVELS, RESIDENTS, Basis
from ..cadastre.working_columns import DAY_NIGHT_MARK, MAIN_SOURCE_MARK
from ..models.declaration import FeatureClass
from ..models.roles import Grade, roles_of
from ..runtime.language import mark, tr
from .series import knows_communes

if TYPE_CHECKING:
    from .difference import Difference

_NOW = {
    Grade.ALARM: mark("Points that are now at the alarm value: {count}."),
    Grade.ABOVE_LIMIT: mark("Points that are now above the immission limit: {count}."),
    Grade.ABOVE_PLANNING: mark("Points that are now above the planning value: {count}."),
    Grade.WITHIN: mark("Points that are now within the planning value: {count}."),
    -1: mark("Points that now have no class by the limit values: {count}."),
}
_LISTED_ANALYSES = 10


@dataclass
class Report:
    changes: list[str] = field(default_factory=list)
    replaced: int = 0
    """How many points and analyses had a result that is now another."""
    missing: list[str] = field(default_factory=list)
    """What the basis lacks."""
    fids: dict[str, set[int]] = field(default_factory=dict)
    """After saved edits: the objects that were written, by class."""
    is_whole: bool = False
    """After saved edits: everything was computed again, and not only their surroundings."""
    headcount: list[str] = field(default_factory=list)
    """Those of `changes` that are about the affected persons."""
    switched: list[int] = field(default_factory=list)
    """The fids of the points whose main source we had decided, and now decide otherwise by new levels."""
    has_classes: bool = False
    """Whether there was any class to count the residents by."""


def lacking(basis: Basis) -> Iterator[str]:
    roles = roles_of(basis.dataset.model)
    if not basis.gives_sensitivity:
        yield tr(
            "The limit-value classes need the sensitivity zones (ZONES, ZONE_FIELD); until then they stay as they are."
        )
    if roles.points.main_source and not basis.origins(OWN_LEVELS):
        yield tr("Where another owner's roads are near, the main source needs the own roads' levels (OWN_LEVELS).")
    if not basis.origin(RESIDENTS):
        yield tr("The affected persons need the residents (RESIDENTS, RESIDENTS_FIELD).")
    elif not knows_communes(basis):
        yield tr("The affected persons need the communes (COMMUNES), or COMMUNE_NUMBER and COMMUNE_NAME.")


def report_of(difference: Difference, analysis: FeatureClass) -> Report:
    import numpy as np

    points, cells, copies = difference.points, difference.cells, difference.copies
    roles, nowhere = points.roles, np.zeros(len(points), bool)
    grades, replaced = np.full(len(points), -2), nowhere
    for column in roles.classes.columns:
        grades = np.maximum(grades, np.where(cells.get(column, nowhere), points.grades(column), -2))
    for column in filter(cells.__contains__, (*roles.classes.columns, roles.main_source)):
        stored = points.stored[column]
        replaced = replaced | (cells[column] & np.not_equal(stored, None) & (stored != roles.classes.no_level))
    counts = [(text, grades == grade) for grade, text in _NOW.items()]
    counts.append((mark("Day-night levels derived anew: {count}."), cells.get(roles.day_night, nowhere)))
    counts.append((mark("Points whose main source has changed: {count}."), cells.get(roles.main_source, nowhere)))
    changes = [tr(text).format(count=rows.sum()) for text, rows in counts if rows.any()]
    shown = np.logical_or.reduce([nowhere, *(rows for name, rows in cells.items() if name in points.cls.by_name)])
    numbers = {"added": len(copies.lacking), "changed": len(copies.affected(shown)), "removed": len(copies.surplus)}
    if any(numbers.values()):
        text = tr("Dominant points and building maxima: {added} added, {changed} changed, {removed} removed.")
        changes.append(text.format(**numbers))
    analyses = difference.analyses
    altered = [(row, values) for row, values in analyses.changed if set(values) & set(analysis.by_name)]
    lines = [_analysis_line(analysis, difference, row, values) for row, values in altered]
    lines += [_analysis_line(analysis, difference, row, None) for row in analyses.added]
    gone = tr("{name}: the earlier analysis is removed.")
    lines += [gone.format(name=analysis_name(analysis, difference, row)) for row in analyses.surplus]
    if len(lines) > _LISTED_ANALYSES:
        lines[_LISTED_ANALYSES:] = [tr("… and {number} more").format(number=len(lines) - _LISTED_ANALYSES)]
    total = int(replaced.sum()) + len(altered) + len(analyses.surplus)
    switched = _switched_by_levels(difference)
    return Report(changes + lines, total, headcount=lines, switched=switched, has_classes=analyses.has_classes)


def _switched_by_levels(difference: Difference) -> list[int]:
    """List the points whose main source we had decided, and now decide otherwise while their levels are new."""
    import numpy as np

    points, cells = difference.points, difference.cells
    if MAIN_SOURCE_MARK not in cells:
        return []
    before, after = points.stored[MAIN_SOURCE_MARK], points[MAIN_SOURCE_MARK]
    owners = np.array([*(one[difference.roles.owner] for one in points.calculations), None], object)[points.calculation]
    is_switched = cells[MAIN_SOURCE_MARK] & np.not_equal(before, None) & np.not_equal(after, None)
    is_switched &= (before == owners) | (after == owners)
    if points.roles.day_night in cells:
        # Where the day-night level is ours and stays, so have the levels.
        is_switched &= cells[points.roles.day_night] | np.equal(points[DAY_NIGHT_MARK], None)
    return list(points.fid[is_switched].tolist())


def analysis_name(cls: FeatureClass, difference: Difference, row: Mapping[str, Any]) -> str:
    return f"{row[cls.identifier]} {row[difference.roles.analysis.key[-1]]}"


def _analysis_line(
    cls: FeatureClass, difference: Difference, row: Mapping[str, Any], changed: Mapping[str, Any] | None
) -> str:
    def figure(name: str) -> str:
        old, caption = row[name], cls.by_name[name].caption
        if changed is None:
            return f"{caption}: {old:.10g}"
        new = changed[name]
        if name in difference.roles.analysis.figures and isinstance(old, (int, float)):
            return f"{caption}: {new:.10g} ({new - old:+.10g})"
        return f"{caption}: {new}"

    names = difference.roles.analysis.figures if changed is None else [name for name in changed if name in cls.by_name]
    return f"{analysis_name(cls, difference, row)}: {'; '.join(map(figure, names))}."
