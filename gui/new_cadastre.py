"""The dialog that asks for a new cadastre's model, file and first facts."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeedback
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QLabel,
    QLayout,
    QVBoxLayout,
    QWidget,
)

from ..core import models
from ..core.capture.first_records import facts, is_complete_alone, new_cadastre, parent_classes
from ..core.capture.usual import asked_once
from ..core.models.declaration import Attribute, Model, Severity
from ..core.runtime.errors import CadastreError, InputError
from ..core.runtime.language import tr
from ..forms.editors import editor_for, entered
from ..processing.algorithm import FeedbackJob
from ..styles.findings import COLOURS


class NewCadastreDialog(QDialog):
    """When it is accepted, the cadastre stands at `path`."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setObjectName("NoiseCadastreNewDialog")
        self.setWindowTitle(tr("New cadastre"))
        self.path = Path()
        self._model = QComboBox(objectName="model")
        for name, label in models.LABELS.items():
            self._model.addItem(tr(label), name)
        self._file = QgsFileWidget()
        self._file.setObjectName("file")
        self._file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self._file.setFilter("GeoPackage (*.gpkg)")
        self._file.setConfirmOverwrite(False)
        self._file.setMinimumWidth(520)
        self._crs = QgsProjectionSelectionWidget()
        self._facts = QWidget()
        self._editors: dict[str, Any] = {}
        self._boxes: dict[str, Any] = {}
        self._problem = QLabel(objectName="problem", wordWrap=True, visible=False, textFormat=Qt.TextFormat.PlainText)
        self._problem.setStyleSheet(f"color: {COLOURS[Severity.ERROR]}")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

        head = QFormLayout()
        head.addRow(tr("Model"), self._model)
        head.addRow(tr("File"), self._file)
        head.addRow(tr("Coordinate system"), self._crs)
        self._layout = QVBoxLayout(self)
        self._layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self._layout.addLayout(head)
        for widget in (self._facts, self._problem, buttons):
            self._layout.addWidget(widget)
        self._model.currentIndexChanged.connect(self._show_facts)
        self._show_facts()

    def _chosen(self) -> Model:
        return models.model(self._model.currentData())

    def _show_facts(self, *_: Any) -> None:
        """A fact that several records have is asked for once."""
        model, earlier = self._chosen(), self._facts
        self._crs.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{model.epsg}"))
        self._crs.setEnabled(not model.extent)
        self._facts, self._editors, self._boxes = QWidget(), {}, {}
        grid = QGridLayout(self._facts)
        grid.setContentsMargins(0, 0, 0, 0)
        classes = parent_classes(model)
        uses = Counter(attribute.name for cls in classes for attribute in facts(model, cls))
        if shared := [a for cls in classes[:1] for a in facts(model, cls) if uses[a.name] > 1]:
            grid.addWidget(self._box(tr("Cadastre"), shared), 0, 0, 1, len(classes))
        for position, cls in enumerate(classes):
            own = [attribute for attribute in facts(model, cls) if attribute.name not in self._editors]
            box = self._boxes[cls.name] = self._box(tr("{table}: create the first").format(table=tr(cls.label)), own)
            box.setObjectName(cls.name)
            box.setCheckable(True)
            box.setChecked(is_complete_alone(model, cls))
            grid.addWidget(box, 1, position)
        if usual := [replace(attribute, mandatory=False) for attribute in asked_once(model)]:
            grid.addWidget(self._box(tr("What most roads have"), usual), 0, 0, 1, len(classes))
        self._layout.replaceWidget(earlier, self._facts)
        earlier.setParent(None)
        self._problem.hide()

    def _box(self, title: str, attributes: list[Attribute]) -> Any:
        box = QGroupBox(title)
        form = QFormLayout(box)
        for attribute in attributes:
            editor = self._editors[attribute.name] = editor_for(attribute)
            form.addRow(attribute.caption + " *" * attribute.mandatory, editor)
        return box

    def accept(self) -> None:
        given = {name: entered(editor) for name, editor in self._editors.items()}
        records = {name: given for name, box in self._boxes.items() if box.isChecked()}
        try:
            self.path = self._target()
            authority, _, code = self._crs.crs().authid().partition(":")
            if authority != "EPSG":
                raise InputError(tr("Choose a coordinate system that has an EPSG code."))
            new_cadastre(
                self.path, self._chosen().name, records, int(code), FeedbackJob(QgsProcessingFeedback()), given
            )
        except CadastreError as error:
            self._problem.setText(str(error))
            self._problem.show()
        else:
            super().accept()

    def _target(self) -> Path:
        path = Path(self._file.filePath().strip())
        if not path.is_absolute() or not path.name:
            raise InputError(tr("Choose a folder and a name for the file."))
        path = path if path.suffix.lower() == ".gpkg" else path.with_name(f"{path.name}.gpkg")
        if path.exists():
            raise InputError(tr("{file} exists already. Choose another name.").format(file=path.name))
        return path
