"""Plain editors in the place of two of QGIS's, which spoil what is typed into them while they are empty.

QGIS's text editor holds the word NULL, which typing can add to. In its date editor, 01.02.2025 keeps today's day.
"""

from __future__ import annotations

from typing import Any

from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QObject, Qt
from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit

from ..core.formats.values import Unfit, as_text, lenient
from ..core.models.declaration import Attribute
from ..core.models.types import Date, Text
from .editors import mark_faulty
from .features import plain
from .hook import Companion
from .own_layers import class_of, model_of

_READ_DATE = lenient(Date())
_UNREADABLE = QDate(9999, 12, 31)
"""No model allows it, so the field's constraint refuses the form."""


def _is_replaced(attribute: Attribute) -> bool:
    return isinstance(attribute.type, Date) or (isinstance(attribute.type, Text) and not attribute.mandatory)


class _StandIn(QObject):
    def __init__(self, wrapper: Any, attribute: Attribute, parent: Any) -> None:
        super().__init__(parent)
        self._wrapper, self._is_date, self._is_busy = wrapper, isinstance(attribute.type, Date), False
        if getattr(attribute.type, "multiline", False):
            self.editor = QPlainTextEdit(tabChangesFocus=True)
            self.editor.setFixedHeight(3 * self.editor.fontMetrics().height())
            self._text, self._set_text = self.editor.toPlainText, self.editor.setPlainText
        else:
            self.editor = QLineEdit(placeholderText="31.12.2025" * self._is_date)
            self._text, self._set_text = self.editor.text, self.editor.setText
        self.editor.setObjectName(f"{attribute.name}Text")
        theirs = wrapper.widget()
        theirs.parentWidget().layout().replaceWidget(theirs, self.editor)
        theirs.setTabOrder(theirs, self.editor)
        theirs.setFocusProxy(self.editor)
        theirs.hide()
        self.editor.textChanged.connect(self._pass_on)
        wrapper.valuesChanged.connect(self.show_value)

    def _pass_on(self, *_: Any) -> None:
        if self._is_busy:
            return
        value = self._text() or None
        try:
            if self._is_date and (value := _READ_DATE(value)):
                value = QDate.fromString(value, Qt.DateFormat.ISODate)
        except Unfit:
            value = _UNREADABLE
        self._is_busy = True
        self._wrapper.setValues(NULL if value is None else value, [])
        self._wrapper.emitValueChanged()
        self._is_busy = False
        mark_faulty(self.editor, self._wrapper.isBlockingCommit())

    def show_value(self, *_: Any) -> None:
        if not self._is_busy:
            value, self._is_busy = self._wrapper.value(), True
            self._set_text(value.toString("dd.MM.yyyy") if hasattr(value, "year") else as_text(plain(value)))
            self._is_busy = False
            mark_faulty(self.editor, self._wrapper.isBlockingCommit())


class TypedFields(Companion):
    def complete(self) -> None:
        layer = self.form.layer()
        wrappers, fields = self.wrappers(), model_of(layer).by_name[class_of(layer)].fields
        self._stand_ins = [
            _StandIn(wrappers[a.name], a, self) for a in fields if _is_replaced(a) and a.name in wrappers
        ]
        for signal in (layer.editingStarted, layer.editingStopped):
            signal.connect(self._show_values)

    def load(self) -> None:
        self._show_values()

    def _show_values(self) -> None:
        for stand_in in self._stand_ins:
            stand_in.show_value()
            stand_in.editor.setReadOnly(not self.form.layer().isEditable())
