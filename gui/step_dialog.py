"""Asks for some of an algorithm's parameters, with Processing's own widgets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameters, QgsProject
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
    QgsScrollArea,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QVBoxLayout, QWidget

from ..core.assessment.proposals import USUAL, proposed
from ..core.models.declaration import Severity
from ..core.runtime.language import tr
from ..styles.findings import COLOURS


class _Contexts(QgsProcessingContextGenerator):
    def __init__(self) -> None:
        super().__init__()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())

    def processingContext(self) -> Any:
        return self.context


class StepDialog(QDialog):
    """It shows the parameters `asked`, and `more` in a folded box. `values` has what it starts with, and the others."""

    def __init__(
        self,
        iface: Any,
        title: str,
        algorithm: Any,
        values: Mapping[str, Any],
        asked: Sequence[str],
        more: Sequence[str],
    ) -> None:
        super().__init__(iface.mainWindow(), objectName="NoiseCadastreStep", windowTitle=title)
        self._algorithm, self._given, self._contexts = algorithm, values, _Contexts()
        self._surroundings = QgsProcessingParameterWidgetContext()
        self._surroundings.setProject(QgsProject.instance())
        self._surroundings.setMapCanvas(iface.mapCanvas())
        self.wrappers: dict[str, Any] = {}
        page = QWidget()
        column = QVBoxLayout(page)
        column.addLayout(self._form(asked))
        if more:
            box = QgsCollapsibleGroupBoxBasic(tr("Further choices"))
            box.setLayout(self._form(more))
            box.setCollapsed(True)
            column.addWidget(box)
        column.addStretch()
        for wrapper in self.wrappers.values():
            wrapper.postInitialize(list(self.wrappers.values()))
        for name, wrapper in self.wrappers.items():
            if values.get(name) is not None:
                wrapper.setParameterValue(values[name], self._contexts.context)
        for name in self.wrappers.keys() & USUAL.keys():
            if parent := self.wrappers.get(algorithm.parameterDefinition(name).parentLayerParameterName()):
                parent.widgetValueHasChanged.connect(partial(self._propose, name))
        area = QgsScrollArea()
        area.setWidgetResizable(True)
        area.setFrameShape(QgsScrollArea.Shape.NoFrame)
        area.setWidget(page)
        self._problem = QLabel(objectName="problem", wordWrap=True, visible=False, textFormat=Qt.TextFormat.PlainText)
        self._problem.setStyleSheet(f"color: {COLOURS[Severity.ERROR]}")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (area, self._problem, buttons):
            layout.addWidget(widget)
        self.resize(860, min(620, 130 + 36 * len(asked) + 40 * bool(more)))

    def _form(self, names: Sequence[str]) -> Any:
        form, standard = QFormLayout(), QgsProcessingGui.WidgetType.Standard
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for name in names:
            definition = self._algorithm.parameterDefinition(name)
            wrapper = self.wrappers[name] = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
                definition, standard
            )
            wrapper.setWidgetContext(self._surroundings)
            wrapper.registerProcessingContextGenerator(self._contexts)
            widget = wrapper.createWrappedWidget(self._contexts.context)
            widget.setObjectName(name)
            form.addRow("" if definition.type() == "boolean" else definition.description(), widget)
        return form

    def _propose(self, name: str, parent: Any) -> None:
        context = self._contexts.context
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            parent.parameterDefinition(), parent.parameterValue(), context
        )
        if layer is not None and (field := proposed(name, layer.fields().names())):
            self.wrappers[name].setParameterValue(field, context)

    def values(self) -> dict[str, Any]:
        return {**self._given, **{name: wrapper.parameterValue() for name, wrapper in self.wrappers.items()}}

    def accept(self) -> None:
        is_fit, problem = self._algorithm.checkParameterValues(self.values(), self._contexts.context)
        self._problem.setText(problem)
        self._problem.setVisible(not is_fit)
        if is_fit:
            super().accept()


def advanced(algorithm: Any) -> list[str]:
    flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    return [p.name() for p in algorithm.parameterDefinitions() if p.flags() & flag and p.name() != "LOAD"]
