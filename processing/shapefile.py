"""Import and export of shapefiles."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFolderDestination

from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from .algorithm import Call
from .exchange import Export, Import

_FORMS = {"input": mark("input form (invoer)"), "output": mark("output form (uitvoer)")}


class ImportShapefiles(Import):
    NAME, TITLE = "importshp", mark("Import shapefiles")
    HELP = mark(
        "Reads shapefiles and DBF tables into a dataset, and checks it.\n\n"
        "The model and its classes are recognised by the fields: by our short names, by the full names, or by names "
        "cut to ten characters where that is unambiguous. Codes may be given as labels.\n\n"
        "It needs a folder, a zip or a single shapefile. The files field_names.csv, .prj and .cpg may be missing."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_folder_input(
            tr("Folder"), tr("Or a zip file or one shapefile"), "Shapefile (*.zip *.ZIP *.shp *.SHP *.dbf)"
        )
        self.add_result()


class ExportShapefiles(Export):
    NAME, TITLE = "exportshp", mark("Export shapefiles")
    HELP = mark(
        "Writes each class of a dataset as a shapefile or a DBF table, with .prj, .cpg and field_names.csv, which maps "
        "the short field names back.\n\n"
        "With errors, nothing is written unless you force it. A text of more than 254 bytes goes on in a further "
        "field. Flemish layers get exactly the fields of IMMI's input or output form.\n\n"
        "It needs a dataset without errors, and a new or empty folder or a name that ends in .zip."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        title = tr("Form of the Flemish layers (default: the one that fits the data)")
        self.add(QgsProcessingParameterEnum("FORM", title, [tr(label) for label in _FORMS.values()], optional=True))
        self.add_points()
        self.add_force()
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder, or a name that ends in .zip")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core import formats

        target = call.output()
        if formats.of_target(target) != formats.SHAPEFILE:
            raise InputError(tr("{file} is neither a folder nor a zip file.").format(file=target.name))
        return self.export(call, target, edition=call.choice("FORM", _FORMS))
