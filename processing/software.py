"""The screening, the way to the noise software and back, and the loudest points."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .sinks import guard_sink, write_features
from .step import LEVELS, Step
from .table_input import add_table, table_source

_KINDS = QgsProcessing.SourceType
SCREENED = {
    "CORRIDORS": (mark("Corridors (screening without obstacles)"), _KINDS.TypeVectorPolygon),
    "SECTIONS": (mark("Sections that matter (screening without obstacles)"), _KINDS.TypeVectorLine),
    "POINTS": (mark("Free field (screening without obstacles)"), _KINDS.TypeVectorPoint),
}


class Screen(Step):
    NAME, TITLE = "screen", mark("Screen the roads")
    HELP = mark(
        "Finds the roads that matter (Zürich 2.3.1, 3.2). This is a screening without obstacles, not a rating "
        "level.\n\n"
        "It computes the free field of the emission lines, or of the estimate from their traffic. It gives the "
        "corridors in which the planning value and the immission limit can be exceeded, the sections that can bring a "
        "building over a limit, and the level at each point.\n\n"
        "It needs a Swiss cadastre whose sections have levels or traffic."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(
            QgsProcessingParameterEnum(
                "LEVEL", tr("One sensitivity level instead of the zones"), list(LEVELS), optional=True
            )
        )
        self.add_view()
        for name, (title, kind) in SCREENED.items():
            self.add(QgsProcessingParameterFeatureSink(name, tr(title), kind, optional=True))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.dataset import blobs
        from ..core.models.attribute_roles import Role
        from ..core.screening.limits import CODES
        from ..core.software.screen import screened
        from ..styles import screening as styles

        for name in SCREENED:
            guard_sink(call, name, call.path("INPUT"))
        job, results = call.job, dict[str, Any]()
        with screened(call.path("INPUT"), call.choice("LEVEL", LEVELS), *call.view(), job) as found:
            epsg = found.view.dataset.epsg
            if call.is_set("POINTS"):
                with job.part(0.1, 0.4):
                    rows: Any = _point_rows(found.receivers, found.levels(), epsg, job)
                columns = {"id": "TEXT", "free_day": "REAL", "free_night": "REAL"}
                results |= write_features(call, "POINTS", "PointZ", columns, epsg, rows, styles.style_free_field)
            if call.is_set("SECTIONS"):
                rows = (
                    (
                        road.line[road.cls.geometry_column or ""],
                        [road.name, road.get(Role.STREET), CODES[limit], is_estimated],
                    )
                    for road, limit, is_estimated in found.sections()
                )
                columns = {"id": "TEXT", "street": "TEXT", "limit": "TEXT", "estimated": "BOOLEAN"}
                with job.part(0.5, 0.7):
                    results |= write_features(call, "SECTIONS", "LineStringZ", columns, epsg, rows, styles.style_limits)
            if call.is_set("CORRIDORS"):
                with job.part(0.7, 1):
                    rows = [
                        (blobs.from_wkb(epsg, area.wkb, (0, 0, 0, 0)), [CODES[limit], level])
                        for limit, level, whole in found.corridors()
                        for area in getattr(whole, "geoms", [whole])
                    ]
                columns = {"limit": "TEXT", "level": "TEXT"}
                results |= write_features(call, "CORRIDORS", "Polygon", columns, epsg, rows, styles.style_limits)
        return results


def _point_rows(receivers: Any, levels: Any, epsg: int, job: Any) -> Any:
    from ..core.dataset import blobs
    from ..core.dataset.store import BATCH

    for start in range(0, len(receivers), BATCH):
        job.advance()
        some = slice(start, start + BATCH)
        for name, place, both in zip(receivers.ids[some], receivers.places[some].tolist(), levels[some].tolist()):
            shape = blobs.point(epsg, *place) if place[0] == place[0] else None
            yield shape, [name, *(level if level == level else None for level in both)]


class ExportForSoftware(Step):
    NAME, TITLE, GROUP, ICON = "exportforsoftware", mark("Export for the noise software"), "export", "export"
    HELP = mark(
        "Writes roads with their traffic in one flat table, barriers, buildings with ground and height, receivers, and "
        "terrain points (Zürich 3.3).\n\n"
        "A building's height is the mean of the surface model 1 m inside its outline, or else comes from the basis. "
        "The terrain beside the roads is thinned to a tolerance.\n\n"
        "It needs a Swiss cadastre. A name that does not end in .gpkg becomes a folder of shapefiles."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain model"), optional=True))
        self.add(
            QgsProcessingParameterRasterLayer("SURFACE", tr("Surface model, for the buildings' heights"), optional=True)
        )
        self.add(
            QgsProcessingParameterBoolean("ONLY_OUTDATED", tr("Only the points that need a new calculation"), False)
        )
        self.add_number("WIDTH", tr("Terrain beside the roads [m]"), 50.0)
        self.add_number("TOLERANCE", tr("Tolerance of the terrain [m]"), 0.2)
        self.add_view()
        kinds = f"GeoPackage (*.gpkg);;{tr('All files')} (*.*)"
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("GeoPackage, or a folder for shapefiles"), kinds))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.software.write_input import export_for_software

        state, day = call.view()
        # QGIS gives a name without an ending that of the first filter.
        given = call.parameters.get("OUTPUT")
        target = given if isinstance(given, str) and given != "TEMPORARY_OUTPUT" else str(call.output())
        export_for_software(
            call.path("INPUT"),
            target,
            terrain=call.raster_source("TERRAIN"),
            surface=call.raster_source("SURFACE"),
            only_outdated=call.flag("ONLY_OUTDATED"),
            width=call.read("Double", "WIDTH"),
            tolerance=call.read("Double", "TOLERANCE"),
            state=state,
            day=day,
            job=call.job,
        )
        return {"OUTPUT": target}


class LoadResults(Step):
    NAME, TITLE = "loadresults", mark("Load results")
    HELP = mark(
        "Takes rating levels or emission levels from the noise software's table or layer.\n\n"
        "It finds the column with the ids by its values. Other rows are matched by position and height, or become new "
        "points. Values such as -99 are counted and not stored. It names the points that got no level, those more "
        "than 6 dB above the free field, and those that are louder by night. "
        "Rows with the column belongs_to of our export go back to their own state and calculation.\n\n"
        "It needs a Swiss dataset, and the names of the two columns if they do not tell day from night."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        add_table(self)
        kinds = [tr("Rating levels at points"), tr("Emission levels of sections")]
        self.add(
            QgsProcessingParameterEnum("KIND", tr("Kind of levels (default: as the table shows)"), kinds, optional=True)
        )
        self.add_text("DAY_FIELD", tr("Field with the level by day"))
        self.add_text("NIGHT_FIELD", tr("Field with the level by night"))
        self.add_text("ID_FIELD", tr("Field with the id (default: found by its values)"))
        self.add_text("PARENT", tr("Calculation or emission version, if the dataset has several"))
        self.add(QgsProcessingParameterBoolean("ADD_POINTS", tr("Add the points that the software made itself"), True))
        self.add(QgsProcessingParameterBoolean("PREVIEW", tr("Only show what would match"), False))
        self.add_view()
        self.add(
            QgsProcessingParameterFeatureSink(
                "SUSPECTS", tr("Levels that look wrong"), _KINDS.TypeVectorPoint, None, True, False
            )
        )
        self.add_copy_output()
        for name, title in (
            ("MATCHED", tr("Objects updated")),
            ("ADDED", tr("Objects added")),
            ("REJECTED", tr("Rows not taken")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, title))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.dataset import blobs
        from ..core.software.load_results import load_results
        from ..styles.screening import style_suspects

        source, table, self.changed_nothing = call.path("INPUT"), table_source(call), call.flag("PREVIEW")
        target = None if self.changed_nothing else call.target()
        guard_sink(call, "SUSPECTS", source, target, table.path)
        state, day = call.view()
        found = load_results(
            source,
            target,
            table,
            of_points=call.choice("KIND", (True, False)),
            **{name.lower(): call.text(name) for name in ("ID_FIELD", "DAY_FIELD", "NIGHT_FIELD", "PARENT")},
            add_points=call.flag("ADD_POINTS"),
            preview=self.changed_nothing,
            state=state,
            day=day,
            job=call.job,
        )
        rows = ((blobs.plan_point(found.epsg, *one.place[:2].tolist()), one[:2]) for one in found.suspects)
        results = write_features(
            call, "SUSPECTS", "Point", {"id": "TEXT", "reason": "TEXT"}, found.epsg, rows, style_suspects
        )
        counts = {"MATCHED": found.by_id + found.by_position, "ADDED": found.added, "REJECTED": len(found.rejected)}
        return {"OUTPUT": str(target or source), **results, **counts}


class Maxima(Step):
    NAME, TITLE = "maxima", mark("Maxima by facade, floor and vertical")
    HELP = mark(
        "Marks the loudest point of each facade, floor and vertical (Zürich 3.3.3.2, 4.4.3), and keeps the marks up to "
        "date.\n\n"
        "The loudest is that with the highest level by day, and then by night. An export can hold only one kind of "
        "them.\n\n"
        "It needs a Swiss dataset whose points have levels, and for the facades the footprints in its basis."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.maxima import maxima

        return self.step(call, maxima)
