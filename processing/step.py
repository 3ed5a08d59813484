"""What the steps of the assessment share: the parameters of the basis, and running in place."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.crosswalks.parameters import GEOIV, PLANNING_VALUE, WHOLE_DECIBELS
from ..core.runtime.language import mark, tr
from .algorithm import Algorithm, Call

LEVELS = ("I", "II", "III", "IV")
OWNERS = tuple(getattr(GEOIV.type, "by_value", ()))
PRACTICE = {parameter.name: parameter.label for parameter in (WHOLE_DECIBELS, PLANNING_VALUE)}
PRACTICE["BUSINESS_AT_NIGHT"] = mark("People stay in business rooms by night too")
AREAS, TABLE = QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVector


class Step(Algorithm):
    """Changes a dataset in place, or writes a changed copy."""

    GROUP = "assessment"

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """The zones' official transfer is no layer that QGIS can load."""
        from .layer_input import transfer_in

        others = {name: value for name, value in parameters.items() if not (name == "ZONES" and transfer_in(value))}
        return super().checkParameterValues(others, context)

    def add_layer(self, name: str, title: str, kind: Any) -> None:
        """Optional, as the dataset remembers it."""
        self.add(QgsProcessingParameterFeatureSource(name, title, [kind], optional=True))

    def add_field(self, name: str, title: str, layer: str) -> None:
        self.add(QgsProcessingParameterField(name, title, parentLayerParameterName=layer, optional=True))

    def add_number(self, name: str, title: str, default: float | None = None, whole: bool = False) -> None:
        kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
        self.add(QgsProcessingParameterNumber(name, title, kind, default, optional=default is None))

    def add_text(self, name: str, title: str) -> None:
        self.add(QgsProcessingParameterString(name, title, optional=True))

    def add_calculation(self) -> None:
        self.add_text("CALCULATION", tr("Propagation calculation, if the dataset has several"))

    def add_zones(self) -> None:
        self.add_layer("ZONES", tr("Sensitivity zones"), AREAS)
        self.add_field("ZONE_FIELD", tr("Field with the sensitivity level"), "ZONES")

    def add_fallback(self) -> None:
        self.add(
            QgsProcessingParameterEnum("FALLBACK_LEVEL", tr("Level for points in no zone"), list(LEVELS), optional=True)
        )

    def add_building_fields(self) -> None:
        self.add_field("HEIGHT_FIELD", tr("Field with the building's height [m]"), "BUILDINGS")
        self.add_field("GROUND_FIELD", tr("Field with the lowest ground [m above sea level]"), "BUILDINGS")
        self.add_field("ADDRESS_FIELD", tr("Field with the address"), "BUILDINGS")
        self.add_field("USE_FIELD", tr("Field with the use, as a code or label"), "BUILDINGS")
        self.add_field("GROUND_USE_FIELD", tr("Field with another use of the ground floor"), "BUILDINGS")
        self.add_field("STOREYS_FIELD", tr("Field with the number of storeys"), "BUILDINGS")
        tables = f"CSV (*.csv *.CSV *.tsv *.txt);;{tr('All files')} (*.*)"
        for name, title in (
            ("REGISTER", tr("Building register (GWR)")),
            ("ADDRESSES", tr("Address directory, or the register's entrances")),
        ):
            self.add(QgsProcessingParameterFile(name, title, optional=True, fileFilter=tables))

    def add_own_levels(self) -> None:
        self.add_layer("OWN_LEVELS", tr("Levels of the own roads"), TABLE)
        self.add_field("ID_FIELD", tr("Field with the point id"), "OWN_LEVELS")
        self.add_field("DAY_FIELD", tr("Field with the level by day"), "OWN_LEVELS")
        self.add_field("NIGHT_FIELD", tr("Field with the level by night"), "OWN_LEVELS")
        self.add(QgsProcessingParameterEnum("OTHER_OWNER", tr("Owner of the other roads"), list(OWNERS), optional=True))

    def add_people(self, distance: float | None) -> None:
        self.add_layer("RESIDENTS", tr("Residents by building"), TABLE)
        self.add_field("RESIDENTS_FIELD", tr("Field with the number of residents"), "RESIDENTS")
        self.add_field("EGID_FIELD", tr("Field with the EGID"), "RESIDENTS")
        self.add_number("PERSONS_PER_FLAT", tr("Persons per flat, for an estimate from the building register"))
        self.add_number("DISTANCE", tr("Greatest distance from a point of residents to a facade point [m]"), distance)
        self.add_number("YEAR", tr("Year of the population data (default: this year)"), whole=True)
        self.add_layer("COMMUNES", tr("Communes"), AREAS)
        self.add_field("NUMBER_FIELD", tr("Field with the commune's number"), "COMMUNES")
        self.add_field("NAME_FIELD", tr("Field with the commune's name"), "COMMUNES")
        self.add_number("COMMUNE_NUMBER", tr("Or the number of the one commune"), whole=True)
        self.add_text("COMMUNE_NAME", tr("And its name"))

    def step(self, call: Call, function: Any, *arguments: Any, **options: Any) -> dict[str, Any]:
        source, target = call.path("INPUT"), call.target()
        given = {name: value for name, value in options.items() if value is not None}
        function(source, target, *arguments, job=call.job, **given)
        return {"OUTPUT": str(target or source)}
