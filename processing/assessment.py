"""The assessment of points: facade points, limit values, dominant points, main source and affected persons."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterRasterLayer,
)

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .step import AREAS, LEVELS, OWNERS, PRACTICE, Step


def _named(read: Any, *names: str) -> dict[str, Any]:
    """Parameters that the core function takes under the same names."""
    return {name.lower(): read(name) for name in names}


class FacadePoints(Step):
    NAME, TITLE = "facadepoints", mark("Facade points")
    HELP = mark(
        "Adds receivers in front of the facades of buildings, on every floor. Their levels stay empty until "
        "'Load results' brings them back from the noise software.\n\n"
        "Points stand 5 cm outside each facade, at most the spacing apart, and above any neighbour's roof. The first "
        "is 2.5 m above the lowest ground, the others follow every 2.8 m up to the building's height "
        "(Zürich 3.3.3.2, 4.4.3). An id derives from the position and the floor. "
        "When it runs again, the points of an unchanged house keep their levels, and those of a changed one follow "
        "it. The footprints are added to the earlier ones, unless you replace all.\n\n"
        "It needs a Swiss dataset with a propagation calculation, footprints, and the ground height from a terrain "
        "raster, a field, a constant or the footprints' Z."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_layer("BUILDINGS", tr("Building footprints"), AREAS)
        self.add_building_fields()
        self.add_field("EGID_FIELD", tr("Field with the EGID"), "BUILDINGS")
        self.add_number("HEIGHT", tr("Height of the other buildings [m]"))
        self.add(QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain model"), optional=True))
        self.add(
            QgsProcessingParameterRasterLayer("SURFACE", tr("Surface model, for the buildings' heights"), optional=True)
        )
        self.add(
            QgsProcessingParameterBoolean("IN_CORRIDORS", tr("Only buildings in the corridors of the screening"), False)
        )
        self.add_number("GROUND", tr("Ground of the other buildings [m above sea level]"))
        self.add_number("SPACING", tr("Greatest spacing along a facade [m]"), 5.0)
        self.add_number("FIRST_HEIGHT", tr("Height of the lowest point [m]"), 2.5)
        self.add_number("FLOOR_HEIGHT", tr("Floor height [m]"), 2.8)
        title = tr("These footprints replace all earlier ones (otherwise they are added)")
        self.add(QgsProcessingParameterBoolean("REPLACE_ALL", title, False))
        self.add_calculation()
        self.add_text("DAY", tr("For the version that is valid on (default: today)"))
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.facade_points import facade_points

        return self.step(
            call,
            facade_points,
            call.layer_source("BUILDINGS"),
            **_named(call.raster_source, "TERRAIN", "SURFACE"),
            **_named(call.text, "STOREYS_FIELD", "GROUND_USE_FIELD", "DAY"),
            replace_all=call.flag("REPLACE_ALL") or None,
            in_corridors=call.flag("IN_CORRIDORS") or None,
            **_named(call.optional_path, "REGISTER", "ADDRESSES"),
            **_named(call.number, "SPACING", "HEIGHT", "GROUND", "FIRST_HEIGHT", "FLOOR_HEIGHT"),
            **_named(
                call.text, "HEIGHT_FIELD", "GROUND_FIELD", "EGID_FIELD", "ADDRESS_FIELD", "USE_FIELD", "CALCULATION"
            ),
        )


class Assess(Step):
    NAME, TITLE = "assess", mark("Assess limit values")
    HELP = mark(
        "Gives each point its limit-value class. The dataset remembers the zones, and keeps the classes up to date.\n\n"
        "The limit values are those of LSV annex 3. A level is over the planning value or the immission limit when it "
        "is greater, and at the alarm value when it is greater or equal. Business rooms' values are 5 dB higher in "
        "levels I to III (Art. 42); Zürich's are judged by day alone (Art. 41). Where zones overlap, the stricter "
        "counts.\n\n"
        "It needs a Swiss dataset whose points have levels, and zones with a field such as II, 2, ES_II or DS II."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_zones()
        self.add_fallback()
        for name, label in PRACTICE.items():
            self.add(QgsProcessingParameterBoolean(name, tr(label), False))
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.assess import assess

        return self.step(
            call,
            assess,
            call.layer_source("ZONES"),
            call.text("ZONE_FIELD"),
            fallback_level=call.choice("FALLBACK_LEVEL", LEVELS),
            planning_value_applies=call.flag("PLANNING_VALUE"),
            **_named(call.flag, "WHOLE_DECIBELS", "BUSINESS_AT_NIGHT"),
        )


class DominantPoints(Step):
    NAME, TITLE = "dominantpoints", mark("Dominant points")
    HELP = mark(
        "Adds the dominant point of each vertical stack and the maximum of each building, which Zürich's official map "
        "draws.\n\n"
        "Each is a copy of the point with the greatest exceedance of the immission limit (Zürich 4.4.3). From then "
        "on they follow the points.\n\n"
        "It needs a Zürich dataset on which 'Assess limit values' has run."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_copy_output()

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
        self.add_own_levels()
        self.add_calculation()
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.main_source import main_source

        fields = _named(call.text, "ID_FIELD", "DAY_FIELD", "NIGHT_FIELD", "CALCULATION")
        other = call.choice("OTHER_OWNER", OWNERS)
        return self.step(call, main_source, call.layer_source("OWN_LEVELS"), other_owner=other, **fields)


class AffectedPersons(Step):
    NAME, TITLE = "affectedpersons", mark("Affected persons")
    HELP = mark(
        "Counts the people above each limit value, by commune.\n\n"
        "All who live in a building count once, with its worst dwelling point. The federal model counts "
        "cumulatively, by day and by night; Zürich's counts in bands. Residents who match no point are reported.\n\n"
        "It needs an assessed Swiss dataset, the residents of each building (with an EGID, or as points or "
        "footprints), and the communes as a layer or, for one commune, its number and name."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_people(distance=15.0)
        self.add_calculation()
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.affected_persons import affected_persons

        return self.step(
            call,
            affected_persons,
            call.layer_source("RESIDENTS"),
            call.text("RESIDENTS_FIELD"),
            communes=call.layer_source("COMMUNES"),
            **_named(call.number, "DISTANCE", "PERSONS_PER_FLAT"),
            **_named(call.integer, "COMMUNE_NUMBER", "YEAR"),
            **_named(call.text, "EGID_FIELD", "NUMBER_FIELD", "NAME_FIELD", "COMMUNE_NAME", "CALCULATION"),
        )
