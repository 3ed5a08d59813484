"""What a point's form makes of the results: it shows them, and leads away from editing them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import (
    QgsAction,
    QgsAttributeEditorAction,
    QgsEditFormConfig,
    QgsProperty,
    QgsPropertyCollection,
)

from ..core import models
from ..core.cadastre import working_columns as working
from ..core.cadastre.basis import Basis
from ..core.cadastre.copies import KEPT_COPY
from ..core.cadastre.limit_values import LEVELS
from ..core.dataset.schema import MARK_PREFIX
from ..core.dataset.store import Dataset
from ..core.models.declaration import Attribute, FeatureClass, optional
from ..core.models.roles import roles_of
from ..core.models.swiss import DB
from ..core.models.types import Code, Codelist, Number, Text
from ..core.runtime.language import mark, tr

NOTICE = mark("This point is generated and follows the point that it copies. Edit that one.")
_LEVELS = Codelist("ES", (*(Code(level, level) for level in LEVELS), Code("keine", mark("no sensitivity level"))))
_APPLIES = Codelist("PW", (Code("Ja", mark("yes")), Code("Nein", mark("no"))))
_ACTION = "noise_cadastre_original"


class Columns(NamedTuple):
    """What a table has beyond its class."""

    extras: Collection[str] = ()
    derived: Collection[str] = ()
    """The attributes that the basis gives every object."""
    working: tuple[Attribute, ...] = ()
    """The working columns that a form shows like attributes."""

    @staticmethod
    def of(dataset: Dataset, cls: FeatureClass) -> Columns:
        extras = list(dataset.extra_columns(cls, working=True))
        roles = roles_of(dataset.model).points if dataset.model.name in models.SWISS else None
        if roles is None or roles.cls != cls.name:
            return Columns(extras)
        shown = (
            optional("", working.SENSITIVITY, Text(), mark("Sensitivity level")),
            optional("", working.EXCEEDANCE, Number(decimals=1, unit=DB), mark("Excess over the immission limit")),
            optional("", working.SET_SENSITIVITY, _LEVELS, mark("Sensitivity level set for this point")),
            optional("", working.PLANNING_APPLIES, _APPLIES, mark("The planning value applies at this point")),
            optional("", working.FACADE, Number(), mark("Number of the facade")),
            optional("", working.MAXIMUM_OF["facade"], Number(), mark("The loudest of each facade")),
            optional("", working.MAXIMUM_OF["floor"], Number(), mark("The loudest of each floor")),
            optional("", working.MAXIMUM_OF["vertical"], Number(), mark("The loudest of each vertical")),
        )
        group = cls.by_name[roles.classes.columns[0]].group
        classes = roles.classes.columns if Basis(dataset).gives_sensitivity else ()
        derived = (*classes, working.SENSITIVITY, working.EXCEEDANCE, *working.MAXIMUM_OF.values())
        return Columns(extras, derived, tuple(replace(a, group=group) for a in shown if a.name in extras))

    @property
    def marks(self) -> list[str]:
        return [name for name in self.extras if name.startswith(MARK_PREFIX)]

    @property
    def others(self) -> list[str]:
        """For the form's last tab."""
        return [name for name in self.extras if name not in (*self.marks, *(a.name for a in self.working))]


def lock_generated(config: Any, layer: Any) -> None:
    """From QGIS 3.30. Before that, only the constraint keeps a generated point's form from being confirmed."""
    editable = getattr(QgsEditFormConfig.DataDefinedProperty, "Editable", None)
    for index, name in enumerate(layer.fields().names()) if editable is not None else ():
        properties = QgsPropertyCollection()
        # The property would overrule a field's being read-only.
        if not config.readOnly(index):
            properties.setProperty(editable, QgsProperty.fromExpression(f"NOT {KEPT_COPY}"))
        config.setDataDefinedFieldProperties(name, properties)


def button_to_original(layer: Any, container: Any) -> Any:
    for earlier in layer.actions().actions():
        if earlier.name() == _ACTION:
            layer.actions().removeAction(earlier.id())
    package = str(__package__).rpartition(".")[0]
    command = f"from {package}.gui.visiting import open_original\nopen_original('[% @layer_id %]', [% $id %])"
    kind = getattr(QgsAction, "ActionType", QgsAction).GenericPython
    action = QgsAction(kind, _ACTION, command, "", False, tr("Open the point that it copies"), {"Form"})
    layer.actions().addAction(action)
    return QgsAttributeEditorAction(action, container)
