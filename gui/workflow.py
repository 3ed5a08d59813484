"""What the panel's buttons do. Each runs an algorithm on the panel's cadastre, and asks only for what that lacks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt.QtWidgets import QMenu

from ..core import models
from ..core.cadastre import basis as parts
from ..core.cadastre.basis import Basis
from ..core.capture.first_records import next_record
from ..core.crosswalks import parameters as crosswalk
from ..core.dataset.history import entries
from ..core.dataset.store import Dataset
from ..core.models.roles import roles_of
from ..core.runtime.language import mark, tr
from ..processing.step import LEVELS, PRACTICE
from .basis_dialog import CHOICES, BasisDialog
from .history_dialog import HistoryDialog
from .printing import Printing
from .road_work import RoadWork
from .running import algorithm_named
from .software_work import SoftwareWork
from .state_work import StateWork
from .step_dialog import advanced
from .visiting import layer_to_edit

_BUILDING_FIELDS = ("HEIGHT_FIELD", "GROUND_FIELD", "ADDRESS_FIELD", "USE_FIELD")
_RARE_FIELDS = ("EGID_FIELD", "STOREYS_FIELD", "GROUND_USE_FIELD")
_REGISTERS = ("REGISTER", "ADDRESSES")
_COMMUNES = ("COMMUNES", "NUMBER_FIELD", "NAME_FIELD", "COMMUNE_NUMBER", "COMMUNE_NAME")
# For each part of the basis, the parameters of `update` that give it: the usual ones, and the others.
_GIVING: dict[str, tuple[Sequence[str], Sequence[str]]] = {
    "ZONES": (("ZONES", "ZONE_FIELD"), ()),
    "BUILDINGS": (("BUILDINGS", *_BUILDING_FIELDS, *_REGISTERS), _RARE_FIELDS[1:]),
    "RESIDENTS": (("RESIDENTS", "RESIDENTS_FIELD", "PERSONS_PER_FLAT", "YEAR"), ("EGID_FIELD", "DISTANCE")),
    "COMMUNES": (_COMMUNES, ()),
    "OWN_LEVELS": (("OWN_LEVELS", "ID_FIELD", "DAY_FIELD", "NIGHT_FIELD", "OTHER_OWNER"), ("CALCULATION",)),
    CHOICES: ((*PRACTICE, "FALLBACK_LEVEL"), ()),
}
# By model: title, algorithm and the ending of the file's name. The usual delivery comes first.
_TO_CONFEDERATION = (mark("To the Confederation (XTF)"), "convertmodel", "-144.1.xtf")
_GEODATABASE, _XTF = (mark("Export File Geodatabase"), "exportgdb", ".gdb"), (mark("Export XTF"), "exportxtf", ".xtf")
_SHAPEFILES = (mark("Export shapefiles"), "exportshp", "")
_DELIVERIES = {
    "zurich": ((mark("To the canton (File Geodatabase)"), *_GEODATABASE[1:]), _TO_CONFEDERATION, _XTF, _SHAPEFILES),
    "federal": ((_TO_CONFEDERATION[0], *_XTF[1:]), _GEODATABASE, _SHAPEFILES),
    "citygml": ((mark("Export CityGML"), "exportcitygml", ".gml"), _GEODATABASE, _SHAPEFILES),
}


class Workflow(Printing, RoadWork, SoftwareWork, StateWork):
    def _basis(self) -> Basis:
        with Dataset.open(self._path) as dataset:
            return Basis(dataset)

    def add_calculation(self) -> None:
        points = roles_of(self._model).points
        cls = self._model.by_name[self._model.by_name[points.cls].links[points.calculation].parent]
        with Dataset.open(self._path) as dataset:
            known = next_record(dataset, cls)
        if (layer := layer_to_edit(self._iface, self._path, cls.name)) is None:
            return
        values = {layer.fields().indexOf(name): value for name, value in known.items()}
        if self._iface.vectorLayerTools().addFeature(layer, values, QgsGeometry())[0]:
            layer.commitChanges()

    def facade_points(self) -> None:
        basis, measures = self._basis(), ("SPACING", "FIRST_HEIGHT", "FLOOR_HEIGHT")
        values = {name: basis.get(name) for name in (*measures, "HEIGHT", "GROUND") if basis.get(name) is not None}
        asked: tuple[str, ...] = ("HEIGHT", "SURFACE", "TERRAIN", "GROUND", "SPACING", "IN_CORRIDORS")
        more: tuple[str, ...] = (*measures[1:], *_RARE_FIELDS, "CALCULATION")
        if basis.origin(parts.BUILDINGS):
            # Without a layer, the footprints of the basis are taken.
            asked, more = ("BUILDINGS", "REPLACE_ALL", *asked), (*_BUILDING_FIELDS, *_REGISTERS, *more)
        else:
            asked = ("BUILDINGS", *_BUILDING_FIELDS, *_REGISTERS, *asked)
        self._last.get(tr("Facade points"), {}).pop("REPLACE_ALL", None)
        if given := self._ask("facadepoints", tr("Facade points"), values, asked, more):
            self._run("facadepoints", given)

    def name_zones(self) -> None:
        self._give("ZONES")

    def name_residents(self) -> None:
        from ..core.results.series import knows_communes

        with Dataset.open(self._path) as dataset:
            basis = Basis(dataset)
            has_communes = knows_communes(basis)
        if basis.origin(parts.RESIDENTS) and not has_communes:
            self._give("COMMUNES")
        else:
            self._give("RESIDENTS", () if has_communes else _COMMUNES)

    def show_basis(self) -> None:
        with Dataset.open(self._path) as dataset:
            dialog = BasisDialog(self._iface.mainWindow(), Basis(dataset))
        if dialog.exec():
            self._give(dialog.chosen)
        dialog.deleteLater()

    def _give(self, part: str, further: Sequence[str] = ()) -> None:
        """It first tries what that would do, and asks before any result becomes another."""
        basis, (usual, more) = self._basis(), _GIVING[part]
        values: dict[str, Any] = {}
        if part == CHOICES:
            fallback = basis.get("FALLBACK_LEVEL")
            values = {name: int(bool(basis.get(name))) for name in PRACTICE}
            values["FALLBACK_LEVEL"] = LEVELS.index(fallback) if fallback else None
        title = next((tr(known.title) for known in parts.PARTS if known.name == part), tr("Choices of practice"))
        if given := self._ask("update", title, values, (*usual, *further), more, remembers=part != CHOICES):
            # A level that is given wins over forgetting it.
            given["FORGET"] = [1] if part == CHOICES else None
            self._try("update", given, partial(self._offer_basis, given))

    def _offer_basis(self, given: dict[str, Any], results: Mapping[str, Any], _log: Any) -> None:
        if results["REPLACED"]:
            text = tr("With this basis, results that the cadastre has now would change: {count}.")
            text = f"{text.format(count=results['REPLACED'])}\n\n{results['CHANGES']}"
            self._confirm(tr("Basis"), text, partial(self._run, "update", given))
        else:
            self._run("update", given)

    def update(self) -> None:
        self._run("update", {})

    def show_history(self) -> None:
        with Dataset.open(self._path) as dataset:
            known = entries(dataset)
        dialog = HistoryDialog(self._iface.mainWindow(), self._path.stem, known)
        if dialog.exec():
            self._run("undo", {})
        dialog.deleteLater()

    def deliveries(self, parent: Any) -> Any:
        menu = QMenu(parent, objectName="NoiseCadastreDeliveries")
        for title, name, ending in _DELIVERIES.get(self._model.name, (_SHAPEFILES, _GEODATABASE)):
            menu.addAction(tr(title) + "…").triggered.connect(partial(self._deliver, tr(title), name, ending))
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def _deliver(self, title: str, name: str, ending: str, *_: Any) -> None:
        algorithm = algorithm_named(name)
        values: dict[str, Any] = {"OUTPUT": str(self._path.with_name(self._path.stem + ending))}
        more = advanced(algorithm)
        asked = [
            p.name() for p in algorithm.parameterDefinitions() if p.name() not in (*more, "INPUT", "LOAD", "FORCE")
        ]
        if name == "convertmodel":
            from ..core.crosswalks import steps

            values["MODEL"] = models.NAMES.index("federal")
            used = {p.name for step in steps(self._model.name, "federal") for p in step.all_parameters()}
            used -= {crosswalk.ZONES.name, crosswalk.ZONE_FIELD.name} if self._basis().gives_sensitivity else set()
            used |= {"OUTPUT", "POINTS", "CATALOGUE", "WRITE_CATALOGUE"}
            asked, more = ([name for name in names if name in used - set(PRACTICE)] for names in (asked, more))
        if given := self._ask(name, title, values, asked, more):
            self._run(name, given)
