"""Noise Cadastre: road-noise cadastres in QGIS, on the command line and from Python.

docs/batch-jobs.md describes the functions that this package offers. They are loaded on first use.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

# On unloading, QGIS forgets only the modules that an import statement named. The others would outlive an update.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]

_PUBLIC = {
    "exchange.operations": ("convert", "findings", "new_dataset", "validate"),
    "capture.load_layer": ("load_layer",),
    "capture.drape": ("drape",),
    "roads.take_roads": ("take_roads",),
    "roads.assign_traffic": ("assign_traffic",),
    "roads.set_sections": ("set_sections",),
    "roads.gradient_cuts": ("cut_by_gradient",),
    "roads.new_version": ("new_version",),
    "comparison.compare": ("compare",),
    "assessment.facade_points": ("facade_points",),
    "assessment.assess": ("assess",),
    "assessment.dominant_points": ("dominant_points",),
    "enquiry.extract": ("extract",),
    "enquiry.exceedances": ("list_exceedances",),
    "assessment.maxima": ("maxima",),
    "software.screen": ("screen",),
    "software.write_input": ("export_for_software",),
    "software.load_results": ("load_results",),
    "steps.levels.confirm_levels": ("confirm_levels",),
    "steps.levels.scale_emissions": ("scale_emissions",),
    "assessment.main_source": ("main_source",),
    "assessment.affected_persons": ("affected_persons",),
    "assessment.traffic_projection": ("project_traffic",),
    "assessment.merge": ("merge",),
    "assessment.update": ("update",),
    "results.undoing": ("history", "undo"),
    "runtime.errors": ("CadastreError", "Cancelled", "ExportRefused", "InputError", "OutputError"),
    "runtime.job": ("Job",),
}


def __getattr__(name: str) -> Any:
    for module, names in _PUBLIC.items():
        if name in names:
            return getattr(import_module(f".core.{module}", __name__), name)
    raise AttributeError(name)


def classFactory(iface: Any) -> Any:
    """What QGIS calls. `iface` is None in qgis_process."""
    from .plugin import Plugin

    return Plugin(iface)
