import gc
import os
import sys
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.append(str(Path(__file__).resolve().parent.parent / "scripts"))

import checkout
import pytest
from hypothesis import HealthCheck, settings

from support import open_files

checkout.register()
open_files.watch()
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _the_projects_wrapper_stays(qgis_app):
    """If Python collects it, PyQt drops a connection that pytest-qgis wants to undo at the end."""
    from qgis.core import QgsProject

    yield QgsProject.instance()
    # A layer that is collected after QGIS has ended crashes the process.
    gc.collect()


@pytest.fixture(autouse=True)
def _no_open_file_is_moved_or_deleted():
    open_files.OFFENCES.clear()
    yield
    assert open_files.OFFENCES == []


@pytest.fixture(scope="session")
def shared():
    """The specifications, models and sample data, which are not part of the repository."""
    folder = checkout.ROOT.parent / "shared"
    if not (folder / "interlis").is_dir():
        if os.environ.get("CI"):
            pytest.fail("../shared is missing, and under CI the tests that need it must run")
        pytest.skip("../shared (specifications, official models and sample data) is not beside this checkout")
    return folder


@pytest.fixture(scope="session")
def solothurn(shared):
    return shared / "data" / "solothurn-v1_1.xtf"


@pytest.fixture(scope="session")
def postgis():
    from support.postgis import running

    with running() as server:
        yield server


@pytest.fixture
def database(postgis):
    """An empty one. Calling it runs SQL."""
    return postgis.new_database()


@pytest.fixture(scope="session")
def provider(qgis_app):
    from qgis.core import QgsApplication

    from noise_cadastre.processing.provider import Provider

    registered = Provider()
    QgsApplication.processingRegistry().addProvider(registered)
    return registered


@pytest.fixture
def project(qgis_app, qgis_canvas):
    from qgis.core import QgsProject

    # QGIS 3.40 fails to read a GeoPackage if editing starts while the canvas draws it.
    qgis_canvas.freeze(True)
    QgsProject.instance().clear()
    yield QgsProject.instance()
    for layer in QgsProject.instance().mapLayers().values():
        if layer.isEditable():
            layer.rollBack()
    QgsProject.instance().clear()


@pytest.fixture
def run(provider, project):
    """Runs an algorithm as the toolbox does. The results have its log under "log"; a failure raises."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

    contexts = []  # they own the temporary layers

    def run_algorithm(name, **parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"noisecadastre:{name}")
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        context.setProject(project)
        contexts.append(context)
        given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        acceptable, problem = algorithm.checkParameterValues(given, context)
        results, succeeded = algorithm.run(given, context, feedback) if acceptable else ({}, False)
        if not succeeded:
            raise QgsProcessingException(problem or feedback.textLog())
        return {**results, "log": feedback.textLog(), "context": context}

    yield run_algorithm
    contexts.clear()  # after the last test, their layers would outlive QGIS
