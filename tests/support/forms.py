"""Fills in a real attribute form as a person does: typing text and choosing entries by label or code."""

from qgis.core import QgsVectorLayerTools, QgsVectorLayerUtils
from qgis.gui import QgsAttributeEditorContext, QgsAttributeForm, QgsEditorWidgetWrapper
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QGroupBox, QTabWidget


class NoDesktop(QgsVectorLayerTools):
    """A child editor cannot be built without these, which the desktop provides."""


TOOLS = NoDesktop()


class Form:
    def __init__(self, layer, feature=None, form=None):
        """For `feature`, for a new one, or around a `form` that QGIS has opened."""
        context = QgsAttributeEditorContext()
        context.setVectorLayerTools(TOOLS)
        self.form = form or QgsAttributeForm(layer, feature or QgsVectorLayerUtils.createFeature(layer), context)
        if form is None and feature is None:
            self.form.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
        wrappers = self.form.findChildren(QgsEditorWidgetWrapper)
        self._wrappers = {wrapper.field().name(): wrapper for wrapper in wrappers if wrapper.layer() is layer}

    def names(self):
        return set(self._wrappers)

    def widget(self, name):
        return self._wrappers[name].widget()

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
        return sorted(name for name, wrapper in self._wrappers.items() if wrapper.isBlockingCommit())

    def groups(self):
        return {box.title() for box in self.form.findChildren(QGroupBox) if not box.isHidden()}

    def tab_widget(self):
        return self.form.findChild(QTabWidget)

    def tabs(self):
        return [self.tab_widget().tabText(index) for index in range(self.tab_widget().count())]

    def save(self):
        return self.form.save()
