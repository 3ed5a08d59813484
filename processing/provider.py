"""Registers the algorithms."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingProvider

from .algorithm import icon
from .assessment import AffectedPersons, Assess, DominantPoints, FacadePoints, MainSource
from .citygml import ExportCityGml, ImportCityGml
from .datasets import ConvertModel, Merge, ProjectTraffic
from .drape import Drape
from .enquiry import Extract, ListExceedances
from .geodatabase import ExportGeodatabase, ImportGeodatabase
from .levels import ConfirmLevels, ScaleLevels
from .load_layer import LoadLayer
from .maps import ApplyStyle, ExportMap
from .new_dataset import NewDataset
from .postgis import ImportPostgis, PublishPostgis
from .roads import AssignTraffic, CutByGradient, SetSections, TakeRoads
from .shapefile import ExportShapefiles, ImportShapefiles
from .software import ExportForSoftware, LoadResults, Maxima, Screen
from .states import Compare, NewVersion
from .updating import History, Undo, Update
from .validate import Validate
from .xtf import ExportXtf, ImportXtf, LoadCatalogue

PROVIDER_ID = "noisecadastre"
DELIVERY_MODEL = Path(__file__).with_name("delivery.model3")
ALGORITHMS = (
    NewDataset,
    LoadLayer,
    TakeRoads,
    AssignTraffic,
    SetSections,
    Drape,
    CutByGradient,
    ImportXtf,
    ImportGeodatabase,
    ImportShapefiles,
    ImportCityGml,
    ImportPostgis,
    LoadCatalogue,
    ExportXtf,
    ExportGeodatabase,
    ExportShapefiles,
    ExportCityGml,
    PublishPostgis,
    Validate,
    Compare,
    ApplyStyle,
    ExportMap,
    Extract,
    ListExceedances,
    Screen,
    FacadePoints,
    ExportForSoftware,
    LoadResults,
    ScaleLevels,
    ConfirmLevels,
    Assess,
    DominantPoints,
    Maxima,
    MainSource,
    AffectedPersons,
    NewVersion,
    ProjectTraffic,
    Merge,
    ConvertModel,
    Update,
    Undo,
    History,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return PROVIDER_ID

    def name(self) -> str:
        return "Noise Cadastre"

    def icon(self) -> Any:
        return icon("plugin")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
