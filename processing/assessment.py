"""The assessment of points: facade points, limit values, dominant points, main source and affected persons."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.crosswalks.parameters import GEOIV, PLANNING_VALUE, WHOLE_DECIBELS
from ..core.language import mark, tr
from .algorithm import Algorithm, Call

_LEVELS = ("I", "II", "III", "IV")
_OWNERS = tuple(getattr(GEOIV.type, "by_value", ()))
AREAS, TABLE = QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVector


class Step(Algorithm):
    """Reads a dataset and writes a changed copy."""

    GROUP = "assessment"

    def add_layer(self, name: str, title: str, kind: Any, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, title, [kind], optional=optional))

    def add_field(self, name: str, title: str, layer: str, optional: bool = True) -> None:
        self.add(QgsProcessingParameterField(name, title, parentLayerParameterName=layer, optional=optional))

    def add_number(self, name: str, title: str, default: float | None = None, whole: bool = False) -> None:
        kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
        self.add(QgsProcessingParameterNumber(name, title, kind, default, optional=default is None))

    def add_text(self, name: str, title: str) -> None:
        self.add(QgsProcessingParameterString(name, title, optional=True))

    def add_calculation(self) -> None:
        self.add_text("CALCULATION", tr("Propagation calculation, if the dataset has several"))

    def add_zones(self, optional: bool) -> None:
        self.add_layer("ZONES", tr("Sensitivity zones"), AREAS, optional)
        self.add_field("ZONE_FIELD", tr("Field with the sensitivity level"), "ZONES", optional)

    def step(self, call: Call, function: Any, *arguments: Any, **options: Any) -> dict[str, Any]:
        target = call.output()
        given = {name: value for name, value in options.items() if value is not None}
        function(call.path("INPUT"), target, *arguments, job=call.job, **given)
        return {"OUTPUT": str(target)}


def _named(read: Any, *names: str) -> dict[str, Any]:
    """Parameters that the core function takes under the same names."""
    return {name.lower(): read(name) for name in names}


class FacadePoints(Step):
    NAME, TITLE = "facadepoints", mark("Facade points")
    HELP = mark(
        "Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until "
        "'Load a layer or table' brings them back from the noise software.\n\n"
        "Points stand 5 cm outside each facade, at most the spacing apart, and not on shared walls. The first is "
        "2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height "
        "(Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor.\n\n"
        "It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain "
        "raster, a field, a constant or the footprints' Z."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_layer("BUILDINGS", tr("Building footprints"), AREAS)
        self.add_number("SPACING", tr("Greatest spacing along a facade [m]"), 5.0)
        self.add_field("HEIGHT_FIELD", tr("Field with the building's height [m]"), "BUILDINGS")
        self.add_number("HEIGHT", tr("Height of the other buildings [m]"))
        self.add(QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain model"), optional=True))
        self.add_field("GROUND_FIELD", tr("Field with the lowest ground [m above sea level]"), "BUILDINGS")
        self.add_number("GROUND", tr("Ground of the other buildings [m above sea level]"))
        self.add_field("EGID_FIELD", tr("Field with the EGID"), "BUILDINGS")
        self.add_field("ADDRESS_FIELD", tr("Field with the address"), "BUILDINGS")
        self.add_field("USE_FIELD", tr("Field with the use, as a code or label"), "BUILDINGS")
        self.add_number("FIRST_HEIGHT", tr("Height of the lowest point [m]"), 2.5)
        self.add_number("FLOOR_HEIGHT", tr("Floor height [m]"), 2.8)
        self.add_calculation()
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.facade_points import facade_points

        terrain = call.read("RasterLayer", "TERRAIN")
        return self.step(
            call,
            facade_points,
            call.layer_source("BUILDINGS"),
            terrain=Path(terrain.source()) if terrain is not None else None,
            **_named(call.number, "SPACING", "HEIGHT", "GROUND", "FIRST_HEIGHT", "FLOOR_HEIGHT"),
            **_named(
                call.text, "HEIGHT_FIELD", "GROUND_FIELD", "EGID_FIELD", "ADDRESS_FIELD", "USE_FIELD", "CALCULATION"
            ),
        )


class Assess(Step):
    NAME, TITLE = "assess", mark("Assess limit values")
    HELP = mark(
        "Gives each point its limit-value class. Sensitivity level and exceedance are kept as working columns.\n\n"
        "The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it "
        "is greater, and at the alarm value when it is greater or equal. Business rooms' values are 5 dB higher in "
        "levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter "
        "counts.\n\n"
        "It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_zones(optional=False)
        self.add(
            QgsProcessingParameterEnum(
                "FALLBACK_LEVEL", tr("Level for points in no zone"), list(_LEVELS), optional=True
            )
        )
        for parameter in (WHOLE_DECIBELS, PLANNING_VALUE):
            self.add(QgsProcessingParameterBoolean(parameter.name, tr(parameter.label), False))
        self.add(
            QgsProcessingParameterBoolean("BUSINESS_AT_NIGHT", tr("Judge Zürich's business rooms by night too"), False)
        )
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.assess import assess

        return self.step(
            call,
            assess,
            call.layer_source("ZONES"),
            call.text("ZONE_FIELD"),
            fallback_level=call.choice("FALLBACK_LEVEL", _LEVELS),
            planning_value_applies=call.flag("PLANNING_VALUE"),
            **_named(call.flag, "WHOLE_DECIBELS", "BUSINESS_AT_NIGHT"),
        )


class DominantPoints(Step):
    NAME, TITLE = "dominantpoints", mark("Dominant points")
    HELP = mark(
        "Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map "
        "draws.\n\n"
        "Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). Running it "
        "again replaces these copies and adds nothing.\n\n"
        "It needs a Zürich dataset on which 'Assess limit values' has run."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.dominant_points import dominant_points

        return self.step(call, dominant_points)


class MainSource(Step):
    NAME, TITLE = "mainsource", mark("Main source")
    HELP = mark(
        "Notes for each building whose roads are its main source of noise.\n\n"
        "The own roads are the main source if the total level is at most 3 dB above theirs, at the building's loudest "
        "point: by night where people live, otherwise by day (Zürich 4.3.5).\n\n"
        "It needs a Zürich dataset with the total levels, and a table with the levels of the own roads by point id."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_layer("OWN_LEVELS", tr("Levels of the own roads"), TABLE)
        self.add_field("ID_FIELD", tr("Field with the point id"), "OWN_LEVELS")
        self.add_field("DAY_FIELD", tr("Field with the level by day"), "OWN_LEVELS")
        self.add_field("NIGHT_FIELD", tr("Field with the level by night"), "OWN_LEVELS")
        self.add(
            QgsProcessingParameterEnum("OTHER_OWNER", tr("Owner of the other roads"), list(_OWNERS), optional=True)
        )
        self.add_calculation()
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.main_source import main_source

        fields = _named(call.text, "ID_FIELD", "DAY_FIELD", "NIGHT_FIELD", "CALCULATION")
        other = call.choice("OTHER_OWNER", _OWNERS)
        return self.step(call, main_source, call.layer_source("OWN_LEVELS"), other_owner=other, **fields)


class AffectedPersons(Step):
    NAME, TITLE = "affectedpersons", mark("Affected persons")
    HELP = mark(
        "Counts the people above each limit value, by commune.\n\n"
        "All who live in a building count once, with its worst point. The federal model counts cumulatively, by day "
        "and by night; Zürich's counts in bands. Residents who match no point are reported.\n\n"
        "It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or "
        "footprints), and the communes as a layer or, for one commune, its number and name."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_layer("RESIDENTS", tr("Residents by building"), TABLE)
        self.add_field("RESIDENTS_FIELD", tr("Field with the number of residents"), "RESIDENTS", optional=False)
        self.add_field("EGID_FIELD", tr("Field with the EGID"), "RESIDENTS")
        self.add_number("DISTANCE", tr("Greatest distance from a point of residents to a facade point [m]"), 15.0)
        self.add_layer("COMMUNES", tr("Communes"), AREAS, optional=True)
        self.add_field("NUMBER_FIELD", tr("Field with the commune's number"), "COMMUNES")
        self.add_field("NAME_FIELD", tr("Field with the commune's name"), "COMMUNES")
        self.add_number("COMMUNE_NUMBER", tr("Or the number of the one commune"), whole=True)
        self.add_text("COMMUNE_NAME", tr("And its name"))
        self.add_number("YEAR", tr("Year of the analysis (default: this year)"), whole=True)
        self.add_calculation()
        self.add_dataset_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.affected_persons import affected_persons

        return self.step(
            call,
            affected_persons,
            call.layer_source("RESIDENTS"),
            call.text("RESIDENTS_FIELD"),
            communes=call.layer_source("COMMUNES"),
            distance=call.number("DISTANCE"),
            **_named(call.integer, "COMMUNE_NUMBER", "YEAR"),
            **_named(call.text, "EGID_FIELD", "NUMBER_FIELD", "NAME_FIELD", "COMMUNE_NAME", "CALCULATION"),
        )
