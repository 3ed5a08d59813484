"""The two libraries that a QGIS installation may lack, and how to get them."""

from __future__ import annotations

from importlib.util import find_spec

from .errors import CadastreError
from .language import tr

LIBRARIES = ("lxml", "shapely")


def missing() -> list[str]:
    return [name for name in LIBRARIES if find_spec(name) is None]


def advice(name: str) -> str:
    return tr(
        "Noise Cadastre needs the Python library {name}. On Windows, select python3-{name} in the OSGeo4W setup, "
        "or run 'python -m pip install {name}' in the OSGeo4W shell. On Debian and Ubuntu, install the package "
        "python3-{name}. Then restart QGIS."
    ).format(name=name)


def require(name: str) -> None:
    if find_spec(name) is None:
        raise CadastreError(advice(name))
