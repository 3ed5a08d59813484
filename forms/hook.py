"""How the plugin gets into a form of QGIS's: as a type of relation editor.

A project names that type. QGIS puts its own editor in the place of one that it does not know, so the project also
opens without the plugin. An unknown type of field editor would crash it.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

from qgis.gui import (
    QgsAbstractRelationEditorWidget,
    QgsAbstractRelationEditorWidgetFactory,
    QgsAttributeForm,
    QgsAttributeFormInterface,
    QgsEditorWidgetWrapper,
    QgsGui,
    QgsRelationEditorConfigWidget,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QDialogButtonBox, QTabWidget, QVBoxLayout

TYPE = "noise_cadastre"
COMPANION, ROAD, TYPED = "companion", "road", "typed"
"""In the configuration of the one hook that is no child's tab."""
COUNTS = "counts"
"""In that of a hook that stands for the vehicle counts of a group: their names."""
Companions = Callable[[str], type["Companion"]]
_registered: list[Any] = []


def around(widget: Any, kind: str) -> Any:
    while widget is not None and not widget.inherits(kind):
        widget = widget.parentWidget()
    return widget


class Companion(QObject):
    """Adds to the form in which its hook stands."""

    @property
    def form(self) -> Any:
        return sip.cast(around(self.parent(), "QgsAttributeForm"), QgsAttributeForm)

    @cached_property
    def _parts(self) -> list[Any]:
        """Looked for once, as each search wraps every widget of the form."""
        return list(self.form.findChildren((QgsEditorWidgetWrapper, Hook, QDialogButtonBox, QTabWidget)))

    def parts(self, kind: type) -> list[Any]:
        return [part for part in self._parts if isinstance(part, kind) and not sip.isdeleted(part)]

    def wrappers(self) -> dict[str, Any]:
        layer = self.form.layer()
        return {one.field().name(): one for one in self.parts(QgsEditorWidgetWrapper) if one.layer() is layer}

    def complete(self) -> None:
        """When QGIS has built the form."""

    def load(self) -> None:
        """When the form has got a feature."""


class _Interface(QgsAttributeFormInterface):
    def __init__(self, companion: Companion) -> None:
        super().__init__(companion.form)
        self._companion = companion

    def initForm(self) -> None:
        # It outlives its companion if QGIS builds the form anew.
        if not sip.isdeleted(self._companion):
            self._companion.complete()

    def featureChanged(self) -> None:
        if not sip.isdeleted(self._companion):
            self._companion.load()


class Hook(QgsAbstractRelationEditorWidget):
    def __init__(self, config: dict[str, Any], parent: Any, companions: Companions) -> None:
        super().__init__(config, parent)
        self._config, self._companions = config, companions
        self.companion: Companion | None = None
        QVBoxLayout(self).setContentsMargins(0, 0, 0, 0)

    def config(self) -> dict[str, Any]:
        return self._config

    def setConfig(self, config: dict[str, Any]) -> None:
        """QGIS gives the configuration only after it has made the editor."""
        self._config, form = config, around(self, "QgsAttributeForm")
        if config.get(COMPANION) and self.companion is None and form is not None:
            self.companion = self._companions(config[COMPANION])(self)
            # Without a reference of ours, Python would collect its side of the interface.
            self._interface = _Interface(self.companion)
            self.companion.form.addInterface(self._interface)

    def parentFormValueChanged(self, _attribute: str, _value: Any) -> None:
        pass


class _Factory(QgsAbstractRelationEditorWidgetFactory):
    def __init__(self, companions: Companions) -> None:
        super().__init__()
        self._companions = companions

    def type(self) -> str:
        return TYPE

    def name(self) -> str:
        return "Noise Cadastre"

    def create(self, config: dict[str, Any], parent: Any = None) -> Any:
        return Hook(config, parent, self._companions)

    def configWidget(self, relation: Any, parent: Any) -> Any:
        return QgsRelationEditorConfigWidget(relation, parent)


def register(companions: Companions) -> None:
    if not _registered:
        _registered.append(_Factory(companions))
        QgsGui.relationWidgetRegistry().addRelationWidget(_registered[0])


def unregister() -> None:
    if _registered:
        QgsGui.relationWidgetRegistry().removeRelationWidget(TYPE)
        _registered.clear()


def is_registered() -> bool:
    return bool(_registered)
