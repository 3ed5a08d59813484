"""The card that says how loud it is at a building, and the ways to it: a search result, or a click."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingUtils,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from ..core.cadastre.houses import House
from ..core.cadastre.view import View
from ..core.dataset.store import Dataset
from ..core.enquiry.directory import Directory, directory_of
from ..core.enquiry.facts import Building, read_buildings
from ..core.models.roles import roles_of
from ..core.runtime import language
from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..forms.own_layers import class_of
from ..processing.algorithm import FeedbackJob
from ..processing.enquiry import LANGUAGES
from ..project.extract_page import card, print_extracts
from ..project.layers import cadastres_in, chosen_view, layers_of
from .messages import tell, warn
from .printing import background_layer, office, remember_office
from .waiting import waiting

_WIDTH, _CLICK = 430, 12


class Card(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("How loud is it here?"), iface.mainWindow())
        self.setObjectName("NoiseCadastreCard")
        self._iface, self._shown, self._document = iface, (Path(), 0), None
        self._text = QTextBrowser(objectName="card", minimumWidth=_WIDTH)
        self._office = QLineEdit(objectName="office", placeholderText=tr("Responsible office"))
        self._language = QComboBox(objectName="language", toolTip=tr("Language"))
        self._language.addItems(LANGUAGES.values())
        self._language.setCurrentIndex(list(LANGUAGES).index(language.current()))
        self.setWidget(QWidget())
        layout, row = QVBoxLayout(self.widget()), QHBoxLayout()
        layout.setContentsMargins(2, 0, 2, 2)
        layout.addWidget(self._text)
        layout.addLayout(row)
        for widget in (
            self._office,
            self._language,
            QPushButton(tr("Print the extract"), objectName="print", clicked=self._print),
        ):
            row.addWidget(widget)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self.hide()

    @contextmanager
    def _opened(self, path: Path) -> Iterator[View]:
        with Dataset.open(path) as dataset:
            yield View(dataset, *chosen_view(QgsProject.instance(), path))

    def show_found(self, path: Path, is_building: bool, fids: list[int]) -> None:
        try:
            with self._opened(path) as view:
                if not is_building:
                    self._select_road(view, fids)
                elif house := directory_of(view).with_point(fids[0]):
                    places = self._show(view, directory_of(view), house).places
                    if len(places):
                        self._zoom(view, QgsRectangle(*(places.min(axis=0) - 30), *(places.max(axis=0) + 30)))
        except CadastreError as error:
            warn(self._iface, [str(error)])

    def show_clicked(self, place: Any, *_: Any) -> None:
        from ..core.geometry.planar import Point

        canvas = self._iface.mapCanvas()
        try:
            for path in cadastres_in(QgsProject.instance()):
                with self._opened(path) as view:
                    if not view.is_swiss:
                        continue
                    ours = self._transform(view).transform(place, Qgis.TransformDirection.Reverse)
                    reach = min(100, max(3, _CLICK * canvas.scale() * 0.0254 / 96))
                    if house := directory_of(view).beside(view, Point(ours.x(), ours.y()), reach):
                        self._show(view, directory_of(view), house)
                        return
            warn(self._iface, [tr("No open cadastre has a building here.")], 4)
        except CadastreError as error:
            warn(self._iface, [str(error)])

    def refresh(self, path: str) -> None:
        """The cadastre, or the state that is shown, has changed."""
        if self.isVisible() and Path(path) == self._shown[0]:
            with self._opened(Path(path)) as view:
                if house := directory_of(view).with_point(self._shown[1]) or directory_of(view).like(self._house):
                    self._show(view, directory_of(view), house)
                else:
                    self.hide()

    def _show(self, view: View, directory: Directory, house: House) -> Building:
        (building,) = read_buildings(view, [house])
        self._shown, self._house = (view.dataset.path, house.fids[0]), house
        document = card(
            building, directory, max(_WIDTH, self._text.width() * self.isVisible()) - 34, self.devicePixelRatioF()
        )
        self._text.setDocument(document)
        self._document = document
        self._office.setText(building.imprint().office or office())
        self.setUserVisible(True)
        return building

    def _transform(self, view: View) -> Any:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{view.dataset.epsg}")
        return QgsCoordinateTransform(
            crs, self._iface.mapCanvas().mapSettings().destinationCrs(), QgsProject.instance()
        )

    def _zoom(self, view: View, box: Any) -> None:
        self._iface.mapCanvas().setExtent(self._transform(view).transformBoundingBox(box))
        self._iface.mapCanvas().refresh()

    def _select_road(self, view: View, fids: list[int]) -> None:
        table = roles_of(view.model).traffic.lines
        for layer in [one for one in layers_of(QgsProject.instance(), view.dataset.path) if class_of(one) == table][:1]:
            layer.selectByIds(fids)
            self._iface.setActiveLayer(layer)
            self._zoom(view, layer.boundingBoxOfSelected().buffered(30))

    def _print(self, *_: Any) -> None:
        """It opens in the system's viewer, from which it is printed or saved."""
        path, fid = self._shown
        try:
            with self._opened(path) as view:
                directory = directory_of(view)
                if (house := directory.with_point(fid)) is None:
                    return
                (building,), given = read_buildings(view, [house]), self._office.text().strip()
                if given != building.imprint().office:
                    remember_office(given)
                target = Path(QgsProcessingUtils.generateTempFilename(f"{tr('Extract')} {house.egid or fid}.pdf"))
                background, chosen = background_layer(path, True), list(LANGUAGES)[self._language.currentIndex()]
                with waiting(self._iface, tr("Print the extract")) as log, language.using(chosen):
                    print_extracts([building], directory, target, FeedbackJob(log), given, background)
        except CadastreError as error:
            warn(self._iface, [str(error)])
            return
        tell(self._iface, tr("{file} is written.").format(file=target))
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(target)))
