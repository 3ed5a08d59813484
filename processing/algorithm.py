"""What the algorithms share: parameters, the log, safety checks before a run, and opening the result."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ..core.runtime.errors import CadastreError
from ..core.runtime.job import Job
from ..core.runtime.language import mark, tr

if TYPE_CHECKING:
    from ..core.dataset.writer import DatasetWriter
    from ..core.formats.tables.source import LayerSource

ICONS = Path(__file__).resolve().parent.parent / "icons"
DATASET_FILTER = "GeoPackage (*.gpkg *.GPKG)"
STATES = ("Istzustand", "Planungshorizont", "Sanierungshorizont", "Verfuegt")
GROUPS = {
    "capture": mark("Capture"),
    "import": mark("Import"),
    "export": mark("Export"),
    "check": mark("Checks and maps"),
    "assessment": mark("Assessment"),
}


def icon(name: str) -> Any:
    return QIcon(str(ICONS / f"{name}.svg"))


def file_behind(source: str) -> Path:
    """A layer's source stands for its file."""
    return Path(source.partition("|layername=")[0])


class FeedbackJob(Job):
    def __init__(self, feedback: Any) -> None:
        super().__init__()
        self._feedback = feedback

    def on_message(self, message: str, warning: bool) -> None:
        (self._feedback.pushWarning if warning else self._feedback.pushInfo)(message)

    def on_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def on_dataset(self, dataset: DatasetWriter) -> None:
        from ..project.dressing import dress

        dress(dataset)

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())


class Call:
    """One run's parameters, by name. An optional one that is not set gives None."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.job = FeedbackJob(feedback)

    def read(self, kind: str, name: str, *more: Any) -> Any:
        """`kind` completes the name of one of QGIS's `parameterAs…` methods."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context, *more)

    def is_set(self, name: str) -> bool:
        value = self.parameters.get(name)
        value = self.algorithm.parameterDefinition(name).defaultValue() if value is None else value
        return value is not None and str(value) not in ("", "NULL")

    def text(self, name: str) -> str | None:
        return self.read("String", name) or None

    def flag(self, name: str) -> bool:
        return bool(self.read("Boolean", name))

    def number(self, name: str) -> float | None:
        return self.read("Double", name) if self.is_set(name) else None

    def integer(self, name: str) -> int | None:
        return self.read("Int", name) if self.is_set(name) else None

    def choice(self, name: str, options: Any) -> Any:
        return list(options)[self.read("Enum", name)] if self.is_set(name) else None

    def view(self, prefix: str = "") -> tuple[str | None, str | None]:
        """The state and the day."""
        from ..core.capture.cells import parameter_value
        from ..core.models.types import Date

        return self.choice(f"{prefix}STATE", STATES), parameter_value(f"{prefix}DAY", Date(), self.text(f"{prefix}DAY"))

    def optional_path(self, name: str) -> Path | None:
        text = self.read("File", name)
        return file_behind(text) if text else None

    def path(self, name: str) -> Path:
        path = self.optional_path(name)
        if path is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return path

    def output(self, name: str = "OUTPUT") -> Path:
        return Path(self.read("FileOutput", name))

    def sink_file(self, name: str) -> Path:
        """Asked for it, QGIS would also expect a layer by that name afterwards, and complain that there is none."""
        waiting = self.context.layersToLoadOnCompletion()
        path = Path(self.read("OutputLayer", name))
        self.context.setLayersToLoadOnCompletion(waiting)
        return path

    def cells_for(self, name: str) -> Callable[[Iterable[Any]], list[Any]]:
        """Prepares values for a sink. In a CSV file, none may be taken for a formula."""
        from ..core.formats.values import as_cell

        is_csv = self.sink_file(name).suffix.lower() in (".csv", ".tsv")
        return lambda values: list(map(as_cell, values) if is_csv else values)

    @property
    def is_in_model(self) -> bool:
        return bool(self.context.expressionContext().indexOfScope("algorithm_inputs") >= 0)

    def target(self) -> Path | None:
        """Where a step writes its copy; None for in place. A model leaves out an output that it does not use."""
        if self.is_set("OUTPUT"):
            return self.output()
        return Path(QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg")) if self.is_in_model else None

    def layer_source(self, name: str) -> LayerSource | None:
        from .layer_input import vector_source

        return vector_source(self, name) if self.is_set(name) else None

    def raster_source(self, name: str) -> LayerSource | None:
        from .layer_input import raster_source

        return raster_source(self, name) if self.is_set(name) else None


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set the constants, and define `initAlgorithm` and `run_call`."""

    NAME = TITLE = HELP = GROUP = ""
    ICON = "plugin"

    def __init__(self) -> None:
        super().__init__()
        self._written: Path | None = None
        self._opens_result = False
        self.changed_nothing = False

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def icon(self) -> Any:
        return icon(self.ICON)

    def add(self, parameter: Any, advanced: bool = False) -> None:
        if advanced:
            self.tuck_away(parameter)
        self.addParameter(parameter)

    def tuck_away(self, parameter: Any) -> None:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    def add_dataset_input(self, kinds: str = DATASET_FILTER) -> None:
        parameter = QgsProcessingParameterFile("INPUT", tr("Cadastre"), fileFilter=f"{kinds};;{tr('All files')} (*.*)")
        parameter.setMetadata({"widget_wrapper": {"class": f"{__package__}.cadastre_chooser.CadastreChooser"}})
        self.add(parameter)

    def add_view(self, prefix: str = "", heading: str = "") -> None:
        self.add(
            QgsProcessingParameterEnum(
                f"{prefix}STATE", heading + tr("State (default: the current one)"), list(STATES), optional=True
            )
        )
        self.add(QgsProcessingParameterString(f"{prefix}DAY", heading + tr("Valid on (default: today)"), optional=True))

    def add_catalogue(self) -> None:
        title = tr("Official catalogue of the federal model")
        self.add(
            QgsProcessingParameterFile("CATALOGUE", title, optional=True, fileFilter="XML (*.xml *.XML *.xtf)"), True
        )

    def add_dataset_output(self, kinds: str = "GeoPackage (*.gpkg)") -> None:
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Resulting dataset"), kinds))
        self.add_load()

    def add_copy_output(self) -> None:
        """For a step, which works in place without it."""
        title = tr("Write a changed copy instead of changing the cadastre")
        self.add(QgsProcessingParameterFileDestination("OUTPUT", title, "GeoPackage (*.gpkg)", None, True, False))
        self.add_load(advanced=True)

    def add_load(self, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean("LOAD", tr("Add the result to the project"), True), advanced)

    def run_call(self, call: Call) -> dict[str, Any]:
        raise NotImplementedError

    def input_files(self, call: Call) -> list[Path]:
        names = [p.name() for p in self.parameterDefinitions() if isinstance(p, QgsProcessingParameterFile)]
        return [path for path in map(call.optional_path, names) if path]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Runs in the main thread, where the project may be asked about its layers."""
        project = context.project()
        if project is None:
            return True
        from ..project.layers import layers_of

        call = Call(self, parameters, context, feedback)
        for path in self.input_files(call):
            for layer in layers_of(project, path):
                if getattr(layer, "isModified", bool)():
                    message = tr(
                        "The layer '{layer}' has unsaved edits, which would be left out. Save or discard them."
                    )
                    raise QgsProcessingException(message.format(layer=layer.name()))
        is_file = isinstance(self.parameterDefinition("OUTPUT"), QgsProcessingParameterFileDestination)
        is_export = self.GROUP == "export" and self.parameterDefinition("OUTPUT") is not None
        if (is_file or is_export) and call.is_set("OUTPUT"):
            target = call.output()
            if target.exists() and layers_of(project, target):
                message = tr(
                    "{file} is open in this project and is not replaced. Remove its layers or choose another name."
                )
                raise QgsProcessingException(message.format(file=target.name))
        # A step of a model leaves it to the model what is opened.
        self._opens_result = self.parameterDefinition("LOAD") is not None and call.flag("LOAD") and not call.is_in_model
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            results = self.run_call(Call(self, parameters, context, feedback))
        except CadastreError as error:
            raise QgsProcessingException(str(error)) from None
        is_dataset = self.parameterDefinition("LOAD") is not None and results["OUTPUT"].lower().endswith(".gpkg")
        self._written = Path(results["OUTPUT"]) if is_dataset and not self.changed_nothing else None
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        if self._written is None or context.project() is None:
            return {}
        from qgis.utils import iface

        from ..project.layers import add_dataset, layers_of, zoom_to
        from ..project.refreshing import refresh_dataset

        if layers_of(context.project(), self._written):
            refresh_dataset(context.project(), self._written)
        elif self._opens_result:
            opened = add_dataset(context.project(), self._written)
            if iface is not None:
                zoom_to(iface.mapCanvas(), opened, context.project())
            for remark in opened.remarks:
                feedback.pushInfo(remark)
        return {}
