"""Writes the Processing model of the delivery steps. Run it with the oldest QGIS that is supported."""

from __future__ import annotations

from typing import Any

from checkout import start_qgis
from lxml import etree
from qgis.core import (
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QPointF

Origin = QgsProcessingModelChildParameterSource
_PEOPLE = ("RESIDENTS", "RESIDENTS_FIELD", "COMMUNES", "NUMBER_FIELD", "NAME_FIELD")
# Step, algorithm, the step before it, the model's inputs that it takes, and its place on the canvas
STEPS = (
    ("assess", "assess", None, ("INPUT", "ZONES", "ZONE_FIELD"), (420, 80)),
    ("dominant", "dominantpoints", "assess", (), (420, 200)),
    ("people", "affectedpersons", "dominant", _PEOPLE, (420, 320)),
    ("zurich", "exportgdb", "people", (), (760, 320)),
    ("convert", "convertmodel", "people", ("PROPAGATION_MODEL", "SIGNALLED_SPEED"), (420, 480)),
    ("federal", "exportxtf", "convert", (), (760, 480)),
)
OUTPUTS = {"zurich": "GDB", "federal": "XTF"}


def inputs() -> list[Any]:
    """A model is not translated; its labels are in German, like the Zürich model."""
    areas, table = [QgsProcessing.SourceType.TypeVectorPolygon], [QgsProcessing.SourceType.TypeVector]
    return [
        QgsProcessingParameterFile(
            "INPUT", "Zürcher Datensatz mit Pegeln (ein Zustand)", fileFilter="GeoPackage (*.gpkg)"
        ),
        QgsProcessingParameterFeatureSource("ZONES", "Empfindlichkeitsstufen", areas),
        QgsProcessingParameterField("ZONE_FIELD", "Feld mit der Empfindlichkeitsstufe", None, "ZONES"),
        QgsProcessingParameterFeatureSource("RESIDENTS", "Einwohner je Gebäude", table),
        QgsProcessingParameterField("RESIDENTS_FIELD", "Feld mit der Einwohnerzahl", None, "RESIDENTS"),
        QgsProcessingParameterFeatureSource("COMMUNES", "Gemeinden", areas),
        QgsProcessingParameterField(
            "NUMBER_FIELD", "Feld mit der Gemeindenummer", "BFS_NUMMER", "COMMUNES", optional=True
        ),
        QgsProcessingParameterField("NAME_FIELD", "Feld mit dem Gemeindenamen", "NAME", "COMMUNES", optional=True),
        QgsProcessingParameterString("PROPAGATION_MODEL", "Ausbreitungsmodell"),
        QgsProcessingParameterEnum(
            "SIGNALLED_SPEED", "Geschwindigkeiten sind signalisiert", ["nein", "ja"], optional=True
        ),
    ]


def build() -> Any:
    model = QgsProcessingModelAlgorithm("Abgabe an Kanton und Bund", "Noise Cadastre")
    for position, definition in enumerate(inputs()):
        box = QgsProcessingModelParameter(definition.name())
        box.setPosition(QPointF(120, 60 + 65 * position))
        model.addModelParameter(definition, box)
    model.setParameterOrder([definition.name() for definition in inputs()])
    for name, algorithm, before, given, place in STEPS:
        child = QgsProcessingModelChildAlgorithm(f"noisecadastre:{algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(*place))
        for parameter in given:
            child.addParameterSources(parameter, [Origin.fromModelParameter(parameter)])
        if before:
            child.addParameterSources("INPUT", [Origin.fromChildOutput(before, "OUTPUT")])
        if name in OUTPUTS:
            output = QgsProcessingModelOutput(OUTPUTS[name], OUTPUTS[name])
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            output.setPosition(QPointF(place[0] + 260, place[1]))
            child.setModelOutputs({OUTPUTS[name]: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def main() -> None:
    application, plugin = start_qgis()
    from write_styles import in_order

    from noise_cadastre.core.runtime import language
    from noise_cadastre.processing.provider import DELIVERY_MODEL

    language.use("de")
    build().toFile(str(DELIVERY_MODEL))
    DELIVERY_MODEL.write_text(
        "<!DOCTYPE model>\n" + in_order(etree.parse(str(DELIVERY_MODEL)).getroot()), encoding="utf-8"
    )
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()
