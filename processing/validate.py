"""Validation, with a findings layer, an HTML report and JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ..core.errors import OutputError
from ..core.language import mark, tr
from .algorithm import Call
from .exchange import FEDERAL_EDITIONS, Checking

if TYPE_CHECKING:
    from ..core.checks.findings import Finding

_FIELDS = ("severity", "rule", "class", "id", "attribute", "value", "message")


class _FindingsStyle(QgsProcessingLayerPostProcessorInterface):
    # QGIS calls this after the algorithm is gone, so Python must keep it alive.
    waiting: list[Any] = []  # noqa: RUF012

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        from ..styles.findings import style_findings

        style_findings(layer)
        self.waiting.remove(self)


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
        from ..core.operations import inspected

        source, results = call.path("INPUT"), dict[str, Any]()
        edition = call.choice("EDITION", FEDERAL_EDITIONS)
        with ExitStack() as stack:
            report = _text_output(stack, call, "REPORT", source, results)
            listing = _text_output(stack, call, "JSON", source, results)
            dataset, found = stack.enter_context(inspected(source, edition, call.optional_path("CATALOGUE"), call.job))
            if call.is_set("OUTPUT"):
                found = self._into_layer(found, call, source, dataset.epsg, results)
            summary = Summary(ROWS_PER_RULE).add(write_json(found, listing) if listing else found)
            if report:
                report.write(html_report(summary, source.name))
        summary.log_to(call.job)
        return {**results, "ERRORS": summary.errors, "WARNINGS": summary.warnings}

    def _into_layer(
        self, found: Iterable[Finding], call: Call, source: Path, epsg: int, results: dict[str, Any]
    ) -> Iterator[Finding]:
        from ..core.dataset.store import is_dataset
        from ..styles.qml import memory_layer

        # QGIS would replace the whole file.
        target = call.sink_file("OUTPUT")
        if target.is_file() and (target.samefile(source) or is_dataset(target)):
            raise OutputError(tr("{file} is a cadastre and is not replaced by findings.").format(file=target.name))
        cells = call.cells_for("OUTPUT")
        fields = memory_layer("Point", dict.fromkeys(_FIELDS, "TEXT")).fields()
        crs = QgsCoordinateReferenceSystem(f"EPSG:{epsg}")
        sink, results["OUTPUT"] = call.read("Sink", "OUTPUT", fields, QgsWkbTypes.Type.Point, crs)
        if call.context.willLoadLayerOnCompletion(results["OUTPUT"]):
            _FindingsStyle.waiting.append(_FindingsStyle())
            call.context.layerToLoadOnCompletionDetails(results["OUTPUT"]).setPostProcessor(_FindingsStyle.waiting[-1])
        for finding in found:
            feature = QgsFeature(fields)
            feature.setAttributes(cells([finding.severity.value, *finding[1:7]]))
            if finding.x is not None:
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(finding.x, finding.y)))
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OutputError(sink.lastError())
            yield finding


def _text_output(stack: ExitStack, call: Call, name: str, source: Path, results: dict[str, Any]) -> Any:
    from ..core.dataset.output import staged

    if not call.is_set(name):
        return None
    target = call.output(name)
    results[name] = str(target)
    draft = stack.enter_context(
        staged(target, lambda path: path.suffix.lower() in (".html", ".htm", ".json"), call.job, [source])
    )
    return stack.enter_context(draft.open("w", encoding="utf-8"))
