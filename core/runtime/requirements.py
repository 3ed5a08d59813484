"""The two libraries that a QGIS installation may lack, and how to get them."""

from __future__ import annotations

from importlib.util import find_spec

from .errors import CadastreError
from .language import tr

LIBRARIES = ("lxml", "shapely")


def missing() -> list[str]:
    return [name for name in LIBRARIES if find_spec(name) is None]


def advice(name: str) -> str:
    if name == "lxml":
        # PyPI's build has a libxml2 of its own. OSGeo4W's shares GDAL's, and can crash QGIS in any plugin that uses it.
        on_windows = tr("run 'python -m pip install lxml' in the OSGeo4W shell")
    else:
        on_windows = tr("select python3-{name} in the OSGeo4W setup").format(name=name)
    return tr(
        "Noise Cadastre needs the Python library {name}. On Windows, {how}. On Debian and Ubuntu, install the package "
        "python3-{name}. Then restart QGIS."
    ).format(name=name, how=on_windows)


def require(name: str) -> None:
    if find_spec(name) is None:
        raise CadastreError(advice(name))
