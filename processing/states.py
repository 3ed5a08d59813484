"""A new version, and the comparison of two cadastres or states."""

from __future__ import annotations

from collections import deque
from contextlib import ExitStack
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ..core.runtime.language import mark, tr
from .algorithm import STATES, Call
from .sinks import guard_sink, text_output, write_features
from .step import Step

_COLUMNS = {
    "id": "TEXT",
    **{f"{period}_{what}": "REAL" for period in ("day", "night") for what in ("old", "new", "change")},
}


class NewVersion(Step):
    NAME, TITLE, GROUP = "newversion", mark("New version"), "capture"
    HELP = mark(
        "Closes the current emission version and starts its successor as a copy. The sections keep their ids.\n\n"
        "With another state, the old version goes on, and the copy is the start of that state. Points are copied "
        "without their levels.\n\n"
        "It needs a Zürich dataset."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_text("VALID_FROM", tr("Valid from (default: today)"))
        self.add_text("NAME", tr("Name of the version"))
        self.add_number("YEAR", tr("Reference year"), whole=True)
        self.add(QgsProcessingParameterEnum("STATE", tr("Start another state instead"), list(STATES), optional=True))
        self.add(QgsProcessingParameterBoolean("POINTS", tr("Copy the points too, for a new calculation"), False))
        self.add_text("VERSION", tr("Emission version to start from, if the dataset has several"))
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputString("NEW_ID", tr("Id of the new version")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.roads.new_version import new_version

        source, target = call.path("INPUT"), call.target()
        made = new_version(
            source,
            target,
            call.text("VALID_FROM"),
            version=call.text("VERSION"),
            state=call.choice("STATE", STATES),
            year=call.integer("YEAR"),
            name=call.text("NAME"),
            with_points=call.flag("POINTS"),
            job=call.job,
        )
        return {"OUTPUT": str(target or source), "NEW_ID": made}


class Compare(Step):
    NAME, TITLE, GROUP = "compare", mark("Compare"), "check"
    HELP = mark(
        "Lists what was added, removed and changed between two cadastres in any formats, or between two states or days "
        "of one. It matches by identifier, and by position where objects were renumbered.\n\n"
        "For the Swiss models it gives the differences in decibels and a report on buildings and people. With Verfuegt "
        "as the earlier state, it lists the points above what was ruled (Art. 37a LSV).\n\n"
        "It needs two cadastres of one model, or one with two states."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        for name, title in (("OLD", tr("Before")), ("NEW", tr("After"))):
            self.add(QgsProcessingParameterFile(name, f"{title}: {tr('Cadastre')}", optional=name == "NEW"))
            self.add_view(f"{name}_", f"{title}: ")
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSink(
                "POINTS", tr("Differences at the points"), kinds.TypeVectorPoint, optional=True
            )
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "SECTIONS", tr("Differences of the emissions"), kinds.TypeVectorLine, optional=True
            )
        )
        self.add(QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True))
        self.add(
            QgsProcessingParameterFileDestination("JSON", tr("Changes as JSON"), "JSON (*.json)", None, True, False)
        )
        self.addOutput(QgsProcessingOutputNumber("DIFFERENCES", tr("Number of changes")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.checks.report import write_json
        from ..core.comparison import report
        from ..core.comparison.compare import compared

        old, new, results = call.path("OLD"), call.optional_path("NEW"), dict[str, Any]()
        for name in ("POINTS", "SECTIONS"):
            guard_sink(call, name, old, new)
        views = {
            f"{side}_{part}": value
            for side in ("old", "new")
            for part, value in zip(("state", "day"), call.view(f"{side.upper()}_"))
        }
        with ExitStack() as stack:
            page, listing = (text_output(stack, call, name, old, results) for name in ("REPORT", "JSON"))
            found = stack.enter_context(compared(old, new, job=call.job, **views))
            counted = deque(enumerate(write_json(found.changes(), listing) if listing else found.changes(), 1), 1)
            tables = found.tables()
            for line in report.as_lines(found.heading(), tables):
                call.job.note(line)
            if page:
                page.write(report.as_html(found.heading(), tables, found.cautions))
            results |= _layers(call, found) if found.is_swiss else {}
        return {**results, "DIFFERENCES": counted[0][0] if counted else 0}


def _layers(call: Call, found: Any) -> dict[str, Any]:
    from ..core.comparison.effect import level_differences
    from ..core.models.roles import roles_of
    from ..styles.differences import style_differences

    write = partial(write_features, call, columns=_COLUMNS, epsg=found.new.dataset.epsg, style=style_differences)
    if not found.against_rulings:
        points, lines = (level_differences(found.old, found.new, of_points) for of_points in (True, False))
        return write(name="POINTS", geometry="PointZ", rows=points) | write(
            name="SECTIONS", geometry="LineStringZ", rows=lines
        )
    roles = roles_of(found.new.model).points
    rows = (
        (
            one.geometry,
            [
                one.id,
                *(
                    cell
                    for name in (roles.day, roles.night)
                    for cell in (*one.attributes.get(name, (None, None)), one.decibels.get(name))
                ),
            ],
        )
        for one in found.excesses
    )
    return write(name="POINTS", geometry="PointZ", rows=rows)
