"""The plugin installed outside the checkout in three ways, each running the main job."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import package
import pytest
from checkout import ROOT

from noise_cadastre import Job, convert, facade_points, load_layer
from noise_cadastre.core.sample import village
from support.datasets import content, filled_dataset, rows
from support.reference import ilivalidator


def run(*command, **options):
    result = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, errors="replace", timeout=300, check=False, **options
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository, so that uncommitted changes are tested too."""
    folder = tmp_path_factory.mktemp("origin") / "noise-cadastre"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info"))
    for command in (
        ["init", "-q"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "Test"],
    ):
        run("git", *command, cwd=folder)
    return folder


@pytest.fixture
def transfer(tmp_path):
    convert(filled_dataset(tmp_path / "start.gpkg", "federal"), tmp_path / "in.xtf")
    return tmp_path / "in.xtf"


class Profile:
    """A clean QGIS profile with the plugin switched on."""

    def __init__(self, folder, plugin, locale):
        self.folder, home = folder, folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        (home / "QGIS").mkdir()
        settings = f"[PythonPlugins]\n{plugin}=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        (home / "QGIS" / "QGIS3.ini").write_text(settings)

    def process(self, algorithm, **parameters):
        # Debian 12's wrapper around the program is broken.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = {"PATH": "/usr/bin", "HOME": str(self.folder), "LANG": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen"}
        arguments = [f"{name}={value}" for name, value in parameters.items()]
        return run(
            program,
            "run",
            algorithm,
            "--",
            *arguments,
            cwd=self.folder,
            env={**environment, "QGIS_CUSTOM_CONFIG_PATH": str(self.folder)},
        )

    def main_job(self, transfer):
        log = self.process("noisecadastre:importxtf", INPUT=transfer, OUTPUT=self.folder / "data.gpkg")
        self.process("noisecadastre:exportxtf", INPUT=self.folder / "data.gpkg", OUTPUT=self.folder / "out.xtf")
        self.process("noisecadastre:exportmap", INPUT=self.folder / "data.gpkg", OUTPUT=self.folder / "map.png", DPI=50)
        assert (self.folder / "out.xtf").read_bytes() == transfer.read_bytes()
        assert (self.folder / "map.png").stat().st_size > 5000
        assert rows(self.folder / "data.gpkg", "layer_styles")
        return log


@pytest.fixture
def zip_profile(plugin_zip, tmp_path):
    profile = Profile(tmp_path / "profile", "noise_cadastre", "de_CH")
    shutil.unpack_archive(plugin_zip, profile.plugins)
    return profile


def test_zip_in_a_clean_profile_in_german(zip_profile, transfer):
    assert "Fehler: 0." in zip_profile.main_job(transfer)


def test_clone_in_the_plugin_folder_in_french(repository, transfer, tmp_path):
    profile = Profile(tmp_path / "profile", "noise-cadastre", "fr")
    run("git", "clone", "-q", repository, cwd=profile.plugins)
    assert "Erreurs" in profile.main_job(transfer)


def test_pip_install_from_a_git_url(repository, transfer, tmp_path):
    run("/usr/bin/python3", "-m", "venv", "--system-site-packages", tmp_path / "venv")
    run(tmp_path / "venv" / "bin" / "pip", "install", "-q", f"git+{repository.as_uri()}")
    command = tmp_path / "venv" / "bin" / "noise-cadastre"
    for source, target in (("in.xtf", "data.gdb"), ("data.gdb", "end.gpkg")):
        run(command, "convert", source, target, cwd=tmp_path)
    assert "Errori: 0." in run(command, "validate", "end.gpkg", "--language", "it", cwd=tmp_path)
    assert content(tmp_path / "end.gpkg", "federal") == content(tmp_path / "start.gpkg", "federal")


@pytest.mark.parametrize("release_1", [False, True])
def test_delivery_model_runs_from_qgis_process(zip_profile, tmp_path, shared, release_1):
    folder = (
        ROOT / "tests/compatibility/release-1.0" if release_1 else zip_profile.plugins / "noise_cadastre/processing"
    )
    surroundings = tmp_path / "surroundings.gpkg"
    buildings, zones, communes = (f"{surroundings}|layername={name}" for name in ("buildings", "zones", "communes"))
    village.write_surroundings(surroundings)
    village.write_roads(tmp_path / "roads.gpkg", Job())
    facade_points(tmp_path / "roads.gpkg", tmp_path / "points.gpkg", buildings, ground=village.GROUND, spacing=20)
    village.write_levels(tmp_path / "points.gpkg", tmp_path / "levels.csv")
    load_layer(
        tmp_path / "points.gpkg", tmp_path / "levels.gpkg", tmp_path / "levels.csv", "Ermittlung_Punkt", update=True
    )
    zip_profile.process(
        folder / "delivery.model3",
        INPUT=tmp_path / "levels.gpkg",
        ZONES=zones,
        ZONE_FIELD="level",
        RESIDENTS=buildings,
        RESIDENTS_FIELD="residents",
        COMMUNES=communes,
        PROPAGATION_MODEL="synthetic",
        **{"zurich:GDB": tmp_path / "zurich.gdb", "federal:XTF": tmp_path / "federal.xtf"},
    )
    assert rows(tmp_path / "zurich.gdb", "Betroffenen_Analyse")[0]["IGW_Einwohner"] > 0
    assert "affected_analysis" in (tmp_path / "federal.xtf").read_text(encoding="utf-8")
    convert(tmp_path / "federal.xtf", tmp_path / "again.xtf", write_catalogue=True)
    assert ilivalidator(shared / "interlis", tmp_path / "again_catalogue.xml", tmp_path / "federal.xtf") == (True, [])


def test_zip_follows_the_rules_of_the_plugin_repository(plugin_zip, tmp_path):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert {name.partition("/")[0] for name in names} == {"noise_cadastre"}
    assert not [name for name in names if "__pycache__" in name or "/." in name or "/tests/" in name]
    assert plugin_zip.stat().st_size < 20 * 2**20
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "noise_cadastre" / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert all(general[key] for key in ("name", "description", "about", "author", "tags", "license"))
    assert set(package.PUBLISHERS_FIELDS) <= set(general)
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"], general["hasProcessingProvider"]) == (
        "3.22",
        "4.99",
        "yes",
    )
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    assert {f"noise_cadastre/{name}" for name in ("LICENSE", "__init__.py", general["icon"])} <= set(names)
    assert "No issues identified" in run(
        sys.executable, "-m", "bandit", "--ignore-nosec", "-r", tmp_path / "noise_cadastre"
    )


WITHOUT_LIBRARIES = """
import sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
sys.modules.update(dict.fromkeys(sys.argv[1].split(",")))
import checkout
by_qgis = {*sys.modules}
application, plugin = checkout.start_qgis()
print("loaded", sorted({"osgeo", "numpy", "noise_cadastre.core.models.federal"} & {*sys.modules} - by_qgis))
feedback = QgsProcessingFeedback()
QgsApplication.processingRegistry().createAlgorithmById("noisecadastre:validate").run({"INPUT": sys.argv[2]}, QgsProcessingContext(), feedback)
print(feedback.textLog(), flush=True)
import os; os._exit(0)
"""


@pytest.mark.parametrize(("library", "name"), [("lxml", "zh.xtf"), ("shapely", "zh.gpkg")])
def test_without_a_library_the_plugin_loads_lightly_and_says_what_to_install(tmp_path, library, name):
    village.write_roads(tmp_path / "zh.gpkg", Job())
    convert(tmp_path / "zh.gpkg", tmp_path / "zh.xtf")
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    output = run(sys.executable, "-c", WITHOUT_LIBRARIES, library, tmp_path / name, env=environment, cwd=tmp_path)
    assert "loaded []" in output
    assert f"needs the Python library {library}" in output
    assert "Traceback" not in output
