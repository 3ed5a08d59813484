"""For tests on the real QGIS desktop under Xvfb. NOISE_CADASTRE_LANGUAGE=de runs them in German."""

import os
import shutil

import pytest

needs_desktop = pytest.mark.skipif(
    not (shutil.which("xvfb-run") and shutil.which("qgis")) and not os.environ.get("CI"),
    reason="needs the QGIS desktop and xvfb-run",
)
LANGUAGE = os.environ.get("NOISE_CADASTRE_LANGUAGE", "en")
