"""The panel's choice of state and day."""

from __future__ import annotations

from qgis.PyQt.QtCore import QDate, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDateEdit, QHBoxLayout, QLabel, QWidget

from ..core.cadastre.view import state_list
from ..core.models.declaration import Model
from ..core.results.status import Status
from ..core.runtime.language import tr
from ..project.view import Choice


class ViewBar(QWidget):
    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__(objectName="view", visible=False)
        self._state = QComboBox(objectName="state", toolTip=tr("State"))
        self._state.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._day = QDateEdit(objectName="day", calendarPopup=True, displayFormat="dd.MM.yyyy", keyboardTracking=False)
        self._day.setToolTip(tr("Valid on"))
        self._left_out = QLabel(objectName="leftOut")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._state, self._day, self._left_out):
            layout.addWidget(widget)
        self._state.activated.connect(self._announce)
        self._day.dateChanged.connect(self._announce)

    def _announce(self, *_: object) -> None:
        day = self._day.date()
        self.chosen.emit(
            Choice(
                self._state.currentData(), None if day == QDate.currentDate() else day.toString(Qt.DateFormat.ISODate)
            )
        )

    def show_status(self, model: Model | None, status: Status | None) -> None:
        codes = model and state_list(model)
        self.setVisible(bool(codes and status))
        if not codes or status is None:
            return
        self._state.clear()
        for code in codes.codes:
            if code.value in (*status.states, status.state):
                self._state.addItem(code.caption, code.value)
        self._state.setCurrentIndex(self._state.findData(status.state))
        self._day.blockSignals(True)
        self._day.setDate(QDate.fromString(status.day, Qt.DateFormat.ISODate))
        self._day.blockSignals(False)
        hidden = sum(status.left_out.values())
        self._left_out.setText(tr("Not shown: {count}").format(count=hidden) if hidden else "")
        counts = (f"{tr(model.by_name[table].label)}: {count}" for table, count in status.left_out.items() if model)
        self._left_out.setToolTip("\n".join((tr("Objects of other states or days"), *counts)))
