"""Fills in a real attribute form as a person does: typing text and choosing entries by label or code."""

from qgis.core import QgsGeometry, QgsVectorLayerTools, QgsVectorLayerUtils
from qgis.gui import (
    QgsAbstractRelationEditorWidget,
    QgsAttributeEditorContext,
    QgsAttributeForm,
    QgsEditorWidgetWrapper,
)
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDialogButtonBox, QGroupBox, QLabel, QPushButton, QTabWidget, QWidget


class NoDesktop(QgsVectorLayerTools):
    """A child editor cannot be built without these, which the desktop provides."""


TOOLS = NoDesktop()


class Form:
    def __init__(self, layer, feature=None, form=None, geometry=None):
        """For `feature`, for a new one, or around a `form` that QGIS has opened."""
        context = QgsAttributeEditorContext()
        context.setVectorLayerTools(TOOLS)
        self.form = form or QgsAttributeForm(
            layer, feature or QgsVectorLayerUtils.createFeature(layer, geometry or QgsGeometry()), context
        )
        if form is None and feature is None:
            self.form.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
        wrappers = self.form.findChildren(QgsEditorWidgetWrapper)
        self._wrappers = {wrapper.field().name(): wrapper for wrapper in wrappers if wrapper.layer() is layer}

    def names(self):
        return set(self._wrappers)

    def widget(self, name):
        """A field of the form, or of the input data that its emission model calls for."""
        if name in self._wrappers:
            return self._wrappers[name].widget()
        self._road().review()
        for counts in self._road().counts:
            if name in counts.attributes:
                counts.build()
                return counts.editors[name]
        for tab in self._road().tabs:
            if self.tab_widget().isAncestorOf(tab) and name in tab.cls.by_name and self._page_of(tab) >= 0:
                tab.editors.build()
                return tab.editors.editors[name]
        raise KeyError(name)

    def _page_of(self, widget):
        pages = self.tab_widget()
        return next((at for at in range(pages.count()) if pages.widget(at).isAncestorOf(widget)), -1)

    def _road(self):
        hooks = self.form.findChildren(QgsAbstractRelationEditorWidget)
        return next((hook.companion for hook in hooks if hasattr(getattr(hook, "companion", None), "review")), None)

    def input(self, table):
        return self.form.findChild(QWidget, table)

    def click(self, name):
        self._road().review()
        self.form.findChild(QPushButton, name).click()

    def notes(self):
        self._road().review()
        return self.form.findChild(QLabel, "notes").text()

    def estimate(self):
        return self.form.findChild(QLabel, "estimate").text()

    def marked(self):
        self._road().review()
        return [title for at, title in enumerate(self.tabs()) if self.tab_widget().tabToolTip(at)]

    def can_confirm(self):
        self._road().review()
        return self.form.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).isEnabled()

    def choices(self, name):
        return [self.widget(name).itemText(index) for index in range(self.widget(name).count())]

    def enter(self, **texts):
        for name, text in texts.items():
            widget = self.widget(name)
            if isinstance(widget, QComboBox):
                codes = [repr(widget.itemData(index)) for index in range(widget.count())]
                widget.setCurrentIndex(
                    codes.index(repr(text)) if repr(text) in codes else self.choices(name).index(text)
                )
            else:
                widget.clear()
                QTest.keyClicks(widget, text)

    def refused(self):
        own = self._road().refused() if self._road() else []
        return sorted({*own, *(name for name, wrapper in self._wrappers.items() if wrapper.isBlockingCommit())})

    def groups(self):
        return {box.title() for box in self.form.findChildren(QGroupBox) if not box.isHidden()}

    def tab_widget(self):
        return self.form.findChild(QTabWidget)

    def tabs(self):
        return [self.tab_widget().tabText(index) for index in range(self.tab_widget().count())]

    def save(self):
        return self.form.save()
