"""Lets a date be typed as people write it. Typed into QGIS's empty date editor, 01.02.2025 keeps today's day."""

from __future__ import annotations

from typing import Any

from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtWidgets import QLineEdit

from ..core.formats.values import Unfit, lenient
from ..core.models.types import Date
from .hook import Companion

_READ = lenient(Date())
_UNREADABLE = QDate(9999, 12, 31)
"""No model allows it, so the field's constraint refuses the form."""


class _DateText(QLineEdit):
    def __init__(self, wrapper: Any) -> None:
        super().__init__(objectName=f"{wrapper.field().name()}Text", placeholderText="31.12.2025")
        self._wrapper, self._is_typing = wrapper, False
        editor = wrapper.widget()
        editor.parentWidget().layout().replaceWidget(editor, self)
        editor.hide()
        self.textEdited.connect(self._pass_on)
        wrapper.valuesChanged.connect(self.show_value)

    def _pass_on(self, text: str) -> None:
        try:
            date = _READ(text)
            value = NULL if date is None else QDate.fromString(date, Qt.DateFormat.ISODate)
        except Unfit:
            value = _UNREADABLE
        self._is_typing = True
        self._wrapper.setValues(value, [])
        self._wrapper.emitValueChanged()
        self._is_typing = False

    def show_value(self, *_: Any) -> None:
        value = self._wrapper.value()
        if not self._is_typing:
            self.setText(
                value.toString("dd.MM.yyyy") if hasattr(value, "year") else value if type(value) is str else ""
            )


class DateFields(Companion):
    def complete(self) -> None:
        found = (w for w in self.wrappers().values() if w.widget().inherits("QDateTimeEdit"))
        self._texts = [_DateText(wrapper) for wrapper in found]
        for signal in (self.form.layer().editingStarted, self.form.layer().editingStopped):
            signal.connect(self.load)

    def load(self) -> None:
        for text in self._texts:
            text.show_value()
            text.setReadOnly(not self.form.layer().isEditable())
