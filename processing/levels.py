"""What a user can do about stale levels, other than calculating them again."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
)

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .roads import selected_tids
from .step import Step

_LINES, _POINTS = QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPoint


class ConfirmLevels(Step):
    NAME, TITLE = "confirmlevels", mark("Confirm stale levels")
    HELP = mark(
        "Confirms that stale levels still hold, although what they were calculated from has changed.\n\n"
        "They then rest on the roads, barriers and footprints as they are now. The history keeps the reason, and the "
        "step can be undone.\n\n"
        "It needs a Swiss dataset."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        kinds = [tr("Rating levels at points"), tr("Emission levels of sections")]
        self.add(QgsProcessingParameterEnum("KIND", tr("Kind of levels (default: both)"), kinds, optional=True))
        title = tr("Only these sections or points")
        self.add(QgsProcessingParameterFeatureSource("SELECTED", title, [_LINES, _POINTS], optional=True))
        self.add_text("REASON", tr("Why they still hold"))
        self.add_view()
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("UPDATED", tr("Objects updated")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.steps.levels.confirm_levels import confirm_levels

        source, target, (state, day) = call.path("INPUT"), call.target(), call.view()
        confirmed = confirm_levels(
            source,
            target,
            of_points=call.choice("KIND", (True, False)),
            selected=selected_tids(call, "SELECTED"),
            reason=call.text("REASON"),
            state=state,
            day=day,
            job=call.job,
        )
        return {"OUTPUT": str(target or source), "UPDATED": sum(confirmed)}


class ScaleLevels(Step):
    NAME, TITLE, GROUP = "scalelevels", mark("Scale stale emission levels"), "capture"
    HELP = mark(
        "Lets stale emission levels follow their traffic, where nothing but the counts has changed.\n\n"
        "A level changes with the logarithm of the traffic and with the correction K1, as in the projection. The "
        "rating "
        "levels nearby still need a new calculation.\n\n"
        "It needs a Swiss dataset."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterFeatureSource("SECTIONS", tr("Only these sections"), [_LINES], optional=True))
        self.add_view()
        self.add_copy_output()
        self.addOutput(QgsProcessingOutputNumber("UPDATED", tr("Objects updated")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.steps.levels.scale_emissions import scale_emissions

        source, target, (state, day) = call.path("INPUT"), call.target(), call.view()
        selected = selected_tids(call, "SECTIONS")
        count = scale_emissions(source, target, selected=selected, state=state, day=day, job=call.job)
        return {"OUTPUT": str(target or source), "UPDATED": count}
