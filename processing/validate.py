"""Validation, with a findings layer, an HTML report and JSON."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .exchange import FEDERAL_EDITIONS, Checking
from .sinks import Rows, guard_sink, text_output, write_features

if TYPE_CHECKING:
    from ..core.checks.findings import Finding, Summary

_FIELDS = ("severity", "rule", "class", "id", "attribute", "value", "message")


class Validate(Checking):
    NAME, TITLE, GROUP, ICON = "validate", mark("Validation report"), "check", "validate"
    HELP = mark(
        "Checks a cadastre against its model, without Java.\n\n"
        "An error is what the model forbids; for the federal model, what ilivalidator reports. So is a result that "
        "contradicts the basis. A warning is what only "
        "the documentation demands, or what is implausible. A transfer is checked against its own edition.\n\n"
        "It needs a dataset, a transfer, a CityGML file, or the path of a geodatabase or of shapefiles."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input(f"{tr('Cadastre')} (*.gpkg *.xtf *.gml *.zip *.shp)")
        self.add_edition(tr("Check against another edition of the federal model"))
        self.add_catalogue()
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Findings"), QgsProcessing.SourceType.TypeVectorPoint, optional=True
            )
        )
        self.add(QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True))
        self.add(
            QgsProcessingParameterFileDestination("JSON", tr("Findings as JSON"), "JSON (*.json)", None, True, False)
        )
        self.add_counts()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.checks.findings import Summary
        from ..core.checks.report import ROWS_PER_RULE, html_report, write_json
        from ..core.checks.wording import in_words
        from ..core.exchange.operations import inspected
        from ..styles.findings import style_findings

        source, results = call.path("INPUT"), dict[str, Any]()
        edition = call.choice("EDITION", FEDERAL_EDITIONS)
        guard_sink(call, "OUTPUT", source)
        with ExitStack() as stack:
            report = text_output(stack, call, "REPORT", source, results)
            listing = text_output(stack, call, "JSON", source, results)
            dataset, found = stack.enter_context(inspected(source, edition, call.optional_path("CATALOGUE"), call.job))
            summary = Summary(ROWS_PER_RULE)
            rows = _rows(write_json(found, listing) if listing else found, summary, dataset.epsg)
            columns = dict.fromkeys(_FIELDS, "TEXT")
            results |= write_features(call, "OUTPUT", "Point", columns, dataset.epsg, rows, style_findings)
            deque(rows, 0)
            if report:
                worded = {key: list(in_words(dataset, found)) for key, found in summary.examples.items()}
                report.write(html_report(replace(summary, examples=worded), source.name))
        summary.log_to(call.job)
        return {**results, "ERRORS": summary.errors, "WARNINGS": summary.warnings}


def _rows(found: Iterable[Finding], summary: Summary, epsg: int) -> Rows:
    from ..core.dataset.blobs import plan_point

    for finding in found:
        summary.add([finding])
        yield plan_point(epsg, finding.x, finding.y), [finding.severity.value, *finding[1:7]]
