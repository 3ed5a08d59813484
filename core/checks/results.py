"""Findings about results. Those that contradict the dataset's basis are out of date."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from .. import models
from ..cadastre import working_columns as working
from ..cadastre.basis import Basis
from ..cadastre.copies import is_original
from ..cadastre.limit_values import read_level
from ..cadastre.timeline import Timeline
from ..dataset.schema import FID
from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.declaration import FeatureClass, Severity
from ..models.roles import Points, roles_of
from ..results.report import report_of
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .findings import UNCOUNTED, Finding
from .impossible import impossible_classes, unfitting_day_night
from .inspection import HEAD, Inspection, findings_about, shown

if TYPE_CHECKING:
    from ..results.difference import Difference

OUT_OF_DATE, UNMATCHED = "out-of-date", "residents-unmatched"
_CELL = mark("{attribute} is {value}, but the basis gives {derived}. Update the results.")


class ResultChecks:
    """`only` has the fids to report on, by class."""

    def __init__(self, dataset: Dataset, only: Mapping[str, Collection[int]] | None, with_people: bool = True) -> None:
        self._dataset, self._only, self._with_people = dataset, only, with_people
        self._basis = Basis(dataset)
        self._roles = roles_of(dataset.model) if dataset.model.name in models.SWISS else None
        self._difference: Difference | None = None
        self.copies: Collection[int] = ()
        """The generated points that equal their originals, and so share their faults."""
        if self._roles and self._basis.derives and (only is None or self._roles.points.cls in only):
            self._derive(self._roles.points.cls)

    def _derive(self, table: str) -> None:
        from ..results.difference import Difference
        from ..results.surroundings import Scope, around

        scope = None
        if self._only is not None and self._with_people:
            scope = around(self._basis, self._only[table])
        elif (fids := self._whole_buildings(table)) is not None:
            scope = Scope(fids, set())
        with self._dataset.job.part(0, 0):
            self._difference = found = Difference(self._basis, Job(), scope, self._with_people)
        self.copies = set(found.points.fid[found.copies.is_ours].tolist())

    def _whole_buildings(self, table: str) -> set[int] | None:
        """Widen the points that are reported on to their buildings. None stands for all points."""
        from ..cadastre.neighbours import Neighbours, spatial_index
        from ..results.surroundings import MAX_EDITS

        if self._only is None or len(self._only[table]) > MAX_EDITS:
            return None
        return (
            Neighbours(self._basis).spread(self._only[table])
            if spatial_index(self._dataset)
            else set(self._only[table])
        )

    @property
    def has_counted(self) -> bool:
        """Whether `of_residents` can tell."""
        return self._difference is not None

    def of_residents(self) -> Iterator[Finding]:
        """Report the residents who match no building, in one finding for each state."""
        if not (self._roles and self._difference):
            return
        from ..results.homes import Residents

        text = tr(
            "Residents who match no building with points, and so count as not affected: {people}, such as at "
            "{examples}. Check their EGIDs and positions, or give those buildings points."
        )
        table = self._dataset.model.by_name[self._roles.analysis.cls].transfer_name
        for unmatched in self._difference.analyses.unmatched():
            some, people = Residents.read(self._basis, unmatched.rows[:10]), f"{unmatched.people:.10g}"
            message = text.format(people=people, examples=some.examples(range(len(some.fid))))
            if unmatched.heading:
                message = f"{unmatched.heading}: {message}"
            place = next((place for place in some.places.tolist() if not math.isnan(place[0])), (None, None))
            yield Finding(Severity.WARNING, UNMATCHED, table, None, None, people, message, *place)

    def pending(self) -> list[str]:
        """What an update would change, also in results that were never made."""
        found = self._difference
        return report_of(found, self._dataset.model.by_name[found.roles.analysis.cls]).changes if found else []

    def is_repeated(self, finding: Finding) -> bool:
        """Whether it is only a generated point's echo of a finding about its original."""
        is_point = bool(self._roles and finding.class_name == self._roles.points.cls)
        return is_point and finding.fid in self.copies and finding.rule not in ("tid", "tid-unique", "unique")

    def of(self, inspection: Inspection) -> Iterator[Finding]:
        if self._roles and inspection.cls.name == self._roles.points.cls:
            roles = self._roles.points
            impossible = () if self._basis.gives_sensitivity else impossible_classes(inspection, roles)
            suspect = (*impossible, *unfitting_day_night(inspection, roles), *_unread_codes(inspection))
            yield from (finding for finding in suspect if not self.is_repeated(finding))
            if self._difference:
                yield from _of_points(inspection, self._difference)
            if self._difference or self._may_have_faulty_buildings(roles):
                yield from self._of_buildings(inspection)
        elif self._roles and self._difference and inspection.cls.name == self._roles.analysis.cls:
            yield from _of_analyses(inspection, self._difference)

    def _may_have_faulty_buildings(self, roles: Points) -> bool:
        """Tell without reading the points whether any check of their buildings could find something."""
        dataset = self._dataset
        if self._basis.has_footprints or working.has_values(dataset, roles.cls, working.SENSITIVITY):
            return True
        if not roles.dominant:
            return False
        from ..cadastre.shared_buildings import with_several_owners

        codes = map(literal, (roles.dominant, roles.building_maximum))
        template = "SELECT 1 FROM $table WHERE $place IN ($codes) AND $original"
        query = sql(template, table=roles.cls, place=roles.place, codes=codes, original=is_original(dataset))
        return bool(with_several_owners(Timeline(dataset)) or dataset.connection.execute(query).fetchone())

    def _of_buildings(self, inspection: Inspection) -> Iterator[Finding]:
        from ..cadastre.points import PointTable
        from .buildings import check_buildings, classes_against_remembered_levels

        with self._dataset.job.part(0, 0):
            found = self._difference
            points = found.points if found else PointTable(self._dataset, self._whole_buildings(inspection.cls.name))
        yield from check_buildings(inspection, points, self._basis)
        if not self._basis.gives_every_class:
            yield from classes_against_remembered_levels(inspection, points, self._basis)


def _about(inspection: Inspection, severity: Severity, rule: str, entries: Any) -> Iterator[Finding]:
    return findings_about(inspection.dataset, inspection.cls, severity, rule, entries, inspection.selection)


def _cell(cls: FeatureClass, fid: int, column: str, stored: Any, derived: Any) -> tuple[Any, ...]:
    name = cls.by_name[column].transfer_name
    return fid, name, stored, tr(_CELL).format(attribute=name, value=shown(stored), derived=shown(derived) or "–")


def _of_points(inspection: Inspection, difference: Difference) -> Iterator[Finding]:
    """An empty value, or a calculation without any generated point, is a result that was never made."""
    cls, points, copies = inspection.cls, difference.points, difference.copies
    for column in filter(cls.by_name.__contains__, difference.cells):
        cells = (
            _cell(cls, fid, column, *values)
            for fid, *values in difference.changed_cells(column)
            if values[0] is not None
        )
        yield from _about(inspection, Severity.ERROR, OUT_OF_DATE, cells)
    lacking = sorted(set(copies.lacking[copies.were_made[copies.lacking]].tolist()))
    for rows, text in (
        (copies.differing, tr("This generated point differs from the point that it copies. Update the results.")),
        (copies.surplus, tr("This generated point copies a point that is not the dominant one. Update the results.")),
        (lacking, tr("This point is a dominant one, but has no generated point. Update the results.")),
    ):
        entries = ((fid, points.roles.place, None, text) for fid in points.fid[rows].tolist())
        yield from _about(inspection, Severity.ERROR, OUT_OF_DATE, entries)
    text = tr(
        "The building has a point at the alarm value, but this one exceeds the immission limit by more. "
        "As its maximum, it has the map draw the building in a lower class."
    )
    hiding = (
        (fid, points.roles.classes.columns[0], None, text) for fid in points.fid[difference.chosen.hides_alarm].tolist()
    )
    yield from _about(inspection, Severity.WARNING, "alarm-hidden", hiding)
    text = tr(
        "It names no building, so the residents nearby are counted by a nearer point in a lower class. Give the "
        "footprints, or its EGID or address."
    )
    uncounted = ((fid, points.roles.egid, None, text) for fid in sorted(difference.analyses.passed_over))
    yield from _about(inspection, Severity.WARNING, UNCOUNTED, uncounted)


def _of_analyses(inspection: Inspection, difference: Difference) -> Iterator[Finding]:
    cls, analyses = inspection.cls, difference.analyses
    entries = [
        _cell(cls, row[FID], column, row[column], derived)
        for row, values in analyses.changed
        for column, derived in values.items()
        if column in cls.by_name and row[column] is not None and column != difference.roles.analysis.year_made
    ]
    text = tr("The basis no longer gives this analysis. Update the results.")
    yield from _about(
        inspection, Severity.ERROR, OUT_OF_DATE, [*entries, *((r[FID], None, None, text) for r in analyses.surplus)]
    )


def _unread_codes(inspection: Inspection) -> Iterator[Finding]:
    """Report what users have written into a working column, and what no derivation can read."""
    for row in _with_a_value(inspection, working.SET_SENSITIVITY):
        if read_level(row[HEAD]) is None:
            text = tr("{level} is not a sensitivity level. Use I, II, III or IV.").format(level=shown(row[HEAD]))
            yield inspection.finding(Severity.ERROR, "code", row, working.SET_SENSITIVITY, row[HEAD], text)
    name = working.PLANNING_APPLIES
    for row in _with_a_value(inspection, name, "NOT IN ('', 'Ja', 'Nein')"):
        text = tr("{attribute} is {value}, allowed are {codes}.")
        message = text.format(attribute=name, value=shown(row[HEAD]), codes="Ja, Nein")
        yield inspection.finding(Severity.ERROR, "code", row, name, row[HEAD], message)


def _with_a_value(inspection: Inspection, name: str, test: str = "NOT NULL") -> Iterable[Any]:
    """Read the rows whose working column passes an SQL test, if the table has that column."""
    if name not in inspection.dataset.columns(inspection.cls.name):
        return ()
    return inspection.rows(sql("o.$name $test", name=name, test=Sql(test)), [sql("o.$name", name=name)])
