"""New cadastre on the real desktop."""

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from support.desktop import dialog, trigger


def fill(window, **values):
    for name, value in values.items():
        editor = window.findChild(QWidget, name)
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findData(value))
        else:
            editor.setText(value)


def start_new(model, path):
    trigger("NoiseCadastreNew")
    window = yield dialog
    fill(window, model=model)
    window.findChild(QgsFileWidget, "file").setFilePath(str(path))
    return window
