"""Makes this checkout importable as `noise_cadastre`, whatever its folder is called, and starts QGIS without a window.

The root never goes on `sys.path`: there, our `processing` folder would hide QGIS's module of that name.
"""

from __future__ import annotations

import importlib.util
import os
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def register() -> None:
    if "noise_cadastre" not in sys.modules:
        spec = importlib.util.spec_from_file_location("noise_cadastre", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(f"{ROOT} is not a checkout")
        sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[spec.name])


def start_qgis() -> tuple[Any, Any]:
    """The application and the plugin with its algorithms registered. Keep both until the script ends."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    register()
    plugin = sys.modules["noise_cadastre"].classFactory(None)
    plugin.initProcessing()
    return application, plugin


def run_algorithm(name: str, verbose: bool = False, **parameters: Any) -> dict[str, Any]:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        name if ":" in name else f"noisecadastre:{name}"
    )
    given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    results, succeeded = algorithm.run(given, QgsProcessingContext(), feedback)
    if verbose or not succeeded:
        print(feedback.textLog(), end="")
    if not succeeded:
        raise SystemExit(f"{name} failed")
    return dict(results)


if __name__ == "__main__":
    # The command line, straight from the checkout.
    register()
    sys.exit(importlib.import_module("noise_cadastre.cli").main())
