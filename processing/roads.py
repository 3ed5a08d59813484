"""From what exists to emission sections: taking roads, giving them traffic and values, and cutting them."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Call
from .sinks import guard_sink, write_features
from .step import Step
from .table_input import add_pairs, add_table, pairs, table_source

LINES = QgsProcessing.SourceType.TypeVectorLine
COMPLETE = mark("Derive the hourly figures from a daily traffic by the LSV, or the reverse")
_EMISSION_MODELS = {"k2w4": "sonROAD18", "k2w2": "StL86+", "k2w1": "sonROAD", "k2w3": mark("other")}
_WAYS = {
    "id": mark("Section id"),
    "street": mark("Street name"),
    "route": mark("Route and kilometre"),
    "position": mark("Position of the lines"),
}
_FIELDS = {
    "street": mark("Field with the street name"),
    "speed": mark("Field with the speed"),
    "route": mark("Field with the route"),
    "start": mark("Field with the kilometre at the start"),
    "end": mark("Field with the kilometre at the end"),
}


def selected_tids(call: Call, name: str) -> list[str] | None:
    """Read the object ids from a layer of the cadastre, or from its selection. None if none was given."""
    if not call.is_set(name):
        return None
    layer = call.read("Source", name)
    if layer is None or layer.fields().indexOf("tid") < 0:
        raise InputError(tr("Choose a layer of the cadastre itself."))
    from .layer_input import all_features

    return [str(feature["tid"]) for feature in all_features(layer)]


class _OnSections(Step):
    GROUP = "capture"

    def add_choice_of_sections(self, selection: bool = True) -> None:
        if selection:
            self.add_layer("SECTIONS", tr("Only these sections"), LINES)
        self.add_text("VERSION", tr("Emission version, if the dataset has several"))
        self.tuck_away(self.parameterDefinition("VERSION"))

    def results(self, call: Call, target: Any, **counts: Any) -> dict[str, Any]:
        return {"OUTPUT": str(target or call.path("INPUT")), **counts}


class TakeRoads(_OnSections):
    NAME, TITLE, ICON = "takeroads", mark("Take roads from a layer"), "import"
    HELP = mark(
        "Takes the lines of swissTLM3D, OpenStreetMap or a canton's axes as emission sections, with name, bridge, "
        "tunnel, roundabout and speed where the layer has them.\n\n"
        "Lines are cut at junctions, and pieces that differ in nothing are joined. What the cadastre has already is "
        "skipped.\n\n"
        "It needs a Swiss dataset and a layer of lines. Select the roads that matter first."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterFeatureSource("ROADS", tr("Roads"), [LINES]))
        title, models = tr("Emission model (federal model only)"), list(map(tr, _EMISSION_MODELS.values()))
        self.add(QgsProcessingParameterEnum("EMISSION_MODEL", title, models, optional=True))
        for fact, title in _FIELDS.items():
            self.add_field(f"{fact.upper()}_FIELD", tr(title), "ROADS")
            self.tuck_away(self.parameterDefinition(f"{fact.upper()}_FIELD"))
        add_pairs(self, "VALUES", tr("Values for rows that have none"), advanced=True)
        self.add_choice_of_sections(selection=False)
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Objects added")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.roads.take_roads import take_roads

        target, values = call.target(), pairs(call, "VALUES")
        if model := call.choice("EMISSION_MODEL", _EMISSION_MODELS):
            values["emodel_street"] = model
        added = take_roads(
            call.path("INPUT"),
            target,
            call.layer_source("ROADS") or "",
            fields={fact: call.text(f"{fact.upper()}_FIELD") for fact in _FIELDS},
            values=values,
            version=call.text("VERSION"),
            job=call.job,
        )
        return self.results(call, target, ADDED=added)


class AssignTraffic(_OnSections):
    NAME, TITLE, ICON = "assigntraffic", mark("Traffic from a table or layer"), "import"
    HELP = mark(
        "Gives sections their traffic, speed and pavement: from a table by id, street name, or route and kilometre, or "
        "from a layer of lines, such as a traffic model, that is drawn a little elsewhere.\n\n"
        "A section is cut where a range of kilometres ends. A doubtful match is never taken; it comes back in a layer "
        "with its reason and its candidates.\n\n"
        "It needs a Swiss dataset with sections, and columns such as DTV, or Nt, Nn, P_Nt2 and P_Nn2."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        add_table(self)
        ways = list(map(tr, _WAYS.values()))
        self.add(QgsProcessingParameterEnum("BY", tr("Match by (recognised if empty)"), ways, optional=True))
        self.add(QgsProcessingParameterBoolean("COMPLETE", tr(COMPLETE), False))
        self.add(QgsProcessingParameterBoolean("ADD_DIRECTIONS", tr("Add up the rows of the two directions"), False))
        self.add_text("KEY", tr("Column that names the section (recognised if empty)"))
        add_pairs(self, "MAPPING", tr("Columns with other names"), first=tr("Column"), second=tr("Attribute"))
        self.add_number("DISTANCE", tr("Greatest distance between a line and its section [m]"), 15.0)
        self.add(
            QgsProcessingParameterBoolean("MEASURE", tr("Measure a route without kilometres from its start"), False)
        )
        for name in ("KEY", "DISTANCE", "MEASURE"):
            self.tuck_away(self.parameterDefinition(name))
        self.add_choice_of_sections()
        self.add_copy_output()
        self.add(QgsProcessingParameterFeatureSink("DOUBTS", tr("Doubtful matches"), LINES, optional=True))
        for name, title in (("MATCHED", tr("Objects updated")), ("DOUBTFUL", tr("Doubtful matches"))):
            self.addOutput(QgsProcessingOutputNumber(name, title))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.roads.assign_traffic import assign_traffic
        from ..styles.findings import style_doubts

        source, target = table_source(call), call.target()
        guard_sink(call, "DOUBTS", source.path, target)
        outcome = assign_traffic(
            call.path("INPUT"),
            target,
            source,
            by=call.choice("BY", _WAYS),
            key=call.text("KEY"),
            mapping=pairs(call, "MAPPING"),
            distance=call.number("DISTANCE") or 15.0,
            measure=call.flag("MEASURE"),
            add_directions=call.flag("ADD_DIRECTIONS"),
            complete=call.flag("COMPLETE"),
            selected=selected_tids(call, "SECTIONS"),
            version=call.text("VERSION"),
            job=call.job,
        )
        columns = dict.fromkeys(("section", "reason", "candidates"), "TEXT")
        rows = ((doubt.geometry, doubt[:3]) for doubt in outcome.doubtful)
        layer = write_features(call, "DOUBTS", "LineStringZ", columns, outcome.epsg, rows, style_doubts)
        return self.results(call, target, MATCHED=outcome.matched, DOUBTFUL=len(outcome.doubtful), **layer)


class SetSections(_OnSections):
    NAME, TITLE = "setsections", mark("Set values for sections")
    HELP = mark(
        "Gives many sections the same traffic, speed, pavement or other values. In the federal model they go to the "
        "input data of each line's emission model, which is begun where it is missing.\n\n"
        "The name 'speed' stands for all speeds, by day and by night; lorries get at most 80 km/h.\n\n"
        "It needs a Swiss dataset with sections. Without a selection, all are changed."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        add_pairs(self, "VALUES", tr("Values"))
        self.add(QgsProcessingParameterBoolean("ONLY_EMPTY", tr("Only where the value is empty"), False))
        self.add(QgsProcessingParameterBoolean("COMPLETE", tr(COMPLETE), False))
        self.add_choice_of_sections()
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("UPDATED", tr("Objects updated")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.roads.set_sections import set_sections

        target = call.target()
        updated = set_sections(
            call.path("INPUT"),
            target,
            {name: value or None for name, value in pairs(call, "VALUES").items()},
            selected=selected_tids(call, "SECTIONS"),
            version=call.text("VERSION"),
            only_empty=call.flag("ONLY_EMPTY"),
            complete=call.flag("COMPLETE"),
            job=call.job,
        )
        return self.results(call, target, UPDATED=updated)


class CutByGradient(_OnSections):
    NAME, TITLE = "cutbygradient", mark("Cut where the gradient changes")
    HELP = mark(
        "Cuts sections where their gradient changes, as Zürich 4.4.1 demands, and gives each part its own.\n\n"
        "Bumps of less than 20 cm do not count. With the terrain model, a crest between two vertices is found too.\n\n"
        "It needs a Swiss dataset whose sections have heights."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_number("CHANGE", tr("Cut at a change of more than [percentage points]"), 2.0)
        self.add_number("SHORTEST", tr("Shortest section [m]"), 20.0)
        self.add(QgsProcessingParameterRasterLayer("DEM", tr("Terrain model"), optional=True))
        self.add_choice_of_sections()
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Objects added")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.roads.gradient_cuts import cut_by_gradient

        target = call.target()
        added = cut_by_gradient(
            call.path("INPUT"),
            target,
            call.number("CHANGE") or 0,
            shortest=call.number("SHORTEST") or 0,
            terrain=call.raster_source("DEM"),
            selected=selected_tids(call, "SECTIONS"),
            version=call.text("VERSION"),
            job=call.job,
        )
        return self.results(call, target, ADDED=added)
