"""Every algorithm takes a layer as QGIS shows it."""

import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)

from noise_cadastre import InputError, facade_points, update
from noise_cadastre.core import models
from noise_cadastre.core.formats.transformation_method import describe
from noise_cadastre.styles.qml import memory_layer
from support import shown_layers
from support.cadastres import ABOVE_LIMIT, ANALYSIS, POINTS, WITHIN, bands, by_tid, cadastre, house, logged, zones
from support.datasets import rows
from support.rasters import terrain
from support.zurich import EAST, NORTH, box, line, section, write_layer, zurich_dataset

# With 62 and 52 dB, a point keeps the planning value in level IV (65/55) and is over the limit in level I (55/45).
STREET = [*house(1, 10, (62.0, 52.0)), *house(3, 150, (62.0, 52.0))]
ZONES = {"ZONE_FIELD": "es"}
PEOPLE = {"RESIDENTS_FIELD": "n", "NUMBER_FIELD": "n", "NAME_FIELD": "name"}
OWN = {"ID_FIELD": "pid", "DAY_FIELD": "day", "NIGHT_FIELD": "night"}
HOUSES = {"ADDRESS_FIELD": "name"}


def of_points(path, column):
    return [by_tid(path)[tid][column] for tid in ("p10", "p30")]


def has_zones(path):
    assert of_points(path, "Belastungsgrenzwert") == [WITHIN, ABOVE_LIMIT]


def has_people(path):
    # In the zones II and III of the basis, the points are over the limit and over the planning value.
    counted = {row["Gemeinde"]: band for row, band in zip(rows(path, ANALYSIS), bands(path))}
    assert (sum(counted["Rötelweg 1"]) > 0, max(counted["Rötelweg 1"]), max(counted["Côte 3"])) == (True, 2, 11)


def has_own_levels(path):
    assert of_points(path, "Hauptlaermquelle_Gebaeude") == ["KGeoIV_Id_144_C", "GeoIV_Id_142"]


def has_facades(path):
    made = [row for row in rows(path, POINTS) if row.get("Adresse")]
    assert [sum(row["Adresse"] == name for row in made) for name in ("Rötelweg 1", "Côte 3")] == [16, 16]
    assert len(made) == 32
    assert all(abs(ogr.CreateGeometryFromWkt(row["geometry"]).GetY() - NORTH - 10) < 12 for row in made)


def has_levels(path):
    assert (of_points(path, "Lr_Tag"), of_points(path, "Adresse")) == ([61.5, 41.5], ["Rötelweg 1", "Côte 3"])


def has_federal_classes(path):
    assert [row["day_exposure_limit_value"] for row in rows(path, "pointofdetermination")][:2] == ["k8w5", "k8w2"]


def has_all(path):
    has_zones(path)
    has_own_levels(path)


MAPPING = ["pid", "Ermittlung_Punkt_Id", "day", "Lr_Tag", "name", "Adresse"]
OTHER = {"OTHER_OWNER": 0}
USES = {
    "assess": (["ZONES"], ZONES, has_zones),
    "affectedpersons": (["RESIDENTS", "COMMUNES"], PEOPLE, has_people),
    "mainsource": (["OWN_LEVELS"], OWN | OTHER, has_own_levels),
    "facadepoints": (["BUILDINGS"], HOUSES | {"HEIGHT": 4, "GROUND": 400}, has_facades),
    "loadlayer": (["SOURCE"], {"CLASS": POINTS, "UPDATE": True, "MAPPING": MAPPING}, has_levels),
    "convertmodel": (
        ["ZONES"],
        ZONES | {"MODEL": models.NAMES.index("federal"), "PROPAGATION_MODEL": 0},
        has_federal_classes,
    ),
    "update": (
        ["ZONES", "RESIDENTS", "COMMUNES", "OWN_LEVELS", "BUILDINGS"],
        ZONES | PEOPLE | OWN | OTHER | HOUSES,
        has_all,
    ),
}


def test_the_table_has_every_layer_of_every_algorithm(provider):
    taken = {
        (algorithm.name(), parameter.name())
        for algorithm in provider.algorithms()
        for parameter in algorithm.parameterDefinitions()
        if parameter.type() in ("source", "vector", "layer", "multilayer") and not hasattr(algorithm, "childAlgorithms")
    }
    # Merge takes whole cadastres. Style and the map leave their layers to QGIS. Lines have a test of their own.
    apart = (
        "extract",
        "loadresults",
        "exportforsoftware",
        "merge",
        "applystyle",
        "exportmap",
        "takeroads",
        "assigntraffic",
        "setsections",
        "cutbygradient",
        "confirmlevels",
        "scalelevels",
    )
    assert {entry for entry in taken if entry[0] not in apart} == {
        (name, parameter) for name, (parameters, *_) in USES.items() for parameter in parameters
    }


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return cadastre(tmp_path_factory.mktemp("street"), STREET).read_bytes()


@pytest.mark.parametrize("kind", shown_layers.KINDS)
def test_every_algorithm_on_each_kind_of_layer(run, project, original, tmp_path, kind):
    layer = kind(tmp_path, project)
    if hasattr(layer, "id"):
        project.addMapLayer(layer)
    for name, (parameters, others, check) in USES.items():
        path = tmp_path / f"{name}.gpkg"
        path.write_bytes(original)
        output = {"OUTPUT": tmp_path / "federal.gpkg"} if name == "convertmodel" else {}
        check(run(name, INPUT=path, LOAD=False, **dict.fromkeys(parameters, layer), **others, **output)["OUTPUT"])


def test_roads_and_traffic_from_a_selection_in_degrees_with_a_virtual_field(run, project, tmp_path):
    roads = project.addMapLayer(QgsVectorLayer("LineString?crs=EPSG:4326&field=name:string", "roads", "memory"))
    roads.startEditing()
    for number, name in enumerate("ABC"):
        road = QgsFeature(roads.fields())
        road.setGeometry(QgsGeometry.fromWkt(f"LineString (8.6 47.{number}, 8.601 47.{number})"))
        road["name"] = name
        roads.addFeature(road)
    roads.addExpressionField("1000 * length(name)", memory_layer("None", {"DTV": "INTEGER"}).fields().at(0))
    roads.selectByExpression("name <> 'B'")
    path = zurich_dataset(tmp_path / "in.gpkg")
    assert run("takeroads", INPUT=path, ROADS=QgsProcessingFeatureSourceDefinition(roads.id(), True))["ADDED"] == 2
    sections = next(one for one in project.mapLayers().values() if one.source().endswith("=Emissionsabschnitt_Linie"))
    sections.selectByIds([2])
    chosen = QgsProcessingFeatureSourceDefinition(sections.id(), True)
    assert run("assigntraffic", INPUT=path, SOURCE=roads, SECTIONS=chosen)["MATCHED"] == 1
    assert run("setsections", INPUT=path, VALUES=["speed", 30], SECTIONS=chosen)["UPDATED"] == 1
    assert run("cutbygradient", INPUT=path, SECTIONS=chosen)["ADDED"] == 0
    found = [(row["Strassenname"], row.get("DTV"), row.get("Vn")) for row in rows(path, "Emissionsabschnitt_Linie")]
    assert found == [("A", None, None), ("C", 1000, 30)]


def test_footprints_outside_switzerland_are_reported(run, tmp_path):
    path, layer = zurich_dataset(tmp_path / "in.gpkg"), shown_layers.mislabelled(tmp_path)
    log = run("facadepoints", INPUT=path, BUILDINGS=layer, HEIGHT=4, GROUND=400, LOAD=False)["log"]
    assert "outside the model's range of coordinates: 2" in log


def test_an_empty_row_is_counted_and_an_invalid_area_is_not_skipped(run, original, tmp_path):
    (path := tmp_path / "in.gpkg").write_bytes(original)
    layer = shown_layers.in_memory(shown_layers.ROWS)
    layer.dataProvider().addFeature(QgsFeature(layer.fields()))
    assert (
        "empty rows were skipped (count: 1)"
        in run("loadlayer", INPUT=path, SOURCE=layer, LOAD=False, **USES["loadlayer"][1])["log"]
    )
    path.write_bytes(original)
    spiked = shown_layers.ROWS[0][0].replace("))", f", {EAST - 9} {NORTH}, {EAST} {NORTH}))")
    layer = shown_layers.in_memory([(spiked, shown_layers.WEST), shown_layers.ROWS[1]])
    has_zones(run("assess", INPUT=path, ZONES=layer, LOAD=False, **ZONES)["OUTPUT"])


def test_a_key_column_is_a_field(run, tmp_path):
    file = write_layer(tmp_path / "a.gpkg", [(box(0, 0, 9, 9), {"egid": 4711})], options=["FID=egid"])
    path = zurich_dataset(tmp_path / "in.gpkg")
    run("facadepoints", INPUT=path, BUILDINGS=shown_layers.opened(file), HEIGHT=4, GROUND=400, LOAD=False)
    assert {row["EGID"] for row in rows(path, POINTS)} == {4711}


def test_a_terrain_model_whose_system_was_corrected(run, tmp_path):
    layer = QgsRasterLayer(str(terrain(tmp_path / "dem.tif", origin=(EAST - 2e6, NORTH - 1e6))))
    path = zurich_dataset(tmp_path / "in.gpkg", sections=[section(1, Linie=line((20, 50), (60, 50)))])
    assert run("drape", INPUT=path, DEM=layer, REPLACE=True, LOAD=False)["DRAPED"] == 0
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:21781"))
    results = run("drape", INPUT=path, DEM=layer, REPLACE=True, LOAD=False)
    assert (results["DRAPED"], "accurate to about" in results["log"]) == (1, True)


@pytest.mark.parametrize("as_in_qgis", [None, ""])
@pytest.mark.parametrize("page", [None, "1252", "CP1252", "ANSI 1252", "windows-1252", "UTF-8"])
@pytest.mark.parametrize("address", ["Rötelweg 1 – œ", "Weg 1"])
def test_windows_1252_in_values_and_field_names(tmp_path, as_in_qgis, page, address):
    row = (box(0, 0, 9, 9), {"Höhe": 4.0, "Straße": address})
    file = shown_layers.encoded(tmp_path / "a.shp", [row], "CP1252")
    file.with_suffix(".cpg").write_text(page) if page else file.with_suffix(".cpg").unlink()
    path = zurich_dataset(tmp_path / "in.gpkg")
    with shown_layers.shape_encoding(as_in_qgis):
        facade_points(path, None, file, ground=400, height_field="Höhe", address_field="Straße")
    assert {row["Adresse"] for row in rows(path, POINTS)} == {address}


def test_residents_from_a_spreadsheets_csv(tmp_path):
    path, table = zurich_dataset(tmp_path / "in.gpkg", points=STREET), tmp_path / "people.csv"
    given = {**zones(tmp_path), "RESIDENTS": table, "RESIDENTS_FIELD": "Bevölkerung"}
    table.write_text("Stand 2025\nEGID;Bevölkerung\n1;2\n3;11\n4;\n", encoding="cp1252")
    assert "rows without a number of residents (count: 1)" in logged(update, path, given)
    assert bands(path) == [(0, 2, 11)]
    table.write_text("EGID,Bevölkerung\n1,2,5\n", encoding="utf-8")
    with pytest.raises(InputError, match="row 2: The row has 3 cells"):
        update(path, given)


# The names, codes and accuracies are those of the EPSG register.
@pytest.mark.parametrize(
    ("source", "target", "said"),
    [
        (4326, 2056, ["CH1903+ to WGS 84 (1) (EPSG:1676", "about 1 m"]),
        (3857, 2056, ["EPSG:1676"]),
        (25832, 2056, ["CH1903+ to ETRS89 (1) (EPSG:1647", "about 0.1 m"]),
        (4150, 2056, ["map projection alone"]),
        (4326, 31370, ["BD72 to WGS 84", "about 1 m"]),
        (21781, 31370, ["accura"]),
        (4301, 2056, ["accura"]),
    ],
)
def test_a_reprojection_names_its_method_and_accuracy(source, target, said):
    text = describe(source, target)
    assert [part for part in said if part not in text] == [], text


def test_the_reported_files(run, shared, tmp_path):
    cases = shared / "cases"
    for name, epsg in (("cp1252", 2056), ("wrong-prj", 21781)):
        layer, path = shown_layers.opened(cases / name / "buildings.shp"), zurich_dataset(tmp_path / f"{name}.gpkg")
        layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{epsg}"))
        address = [field.name() for field in layer.fields() if field.name().lower().startswith(("adr", "addr"))]
        run(
            "facadepoints",
            INPUT=path,
            BUILDINGS=layer,
            HEIGHT=4,
            GROUND=400,
            ADDRESS_FIELD=next(iter(address), None),
            LOAD=False,
        )
        assert min(ogr.CreateGeometryFromWkt(row["geometry"]).GetX() for row in rows(path, POINTS)) > 2e6
    assert "Rötelweg 1" in {row["Adresse"] for row in rows(tmp_path / "cp1252.gpkg", POINTS)}
    layer = shown_layers.opened(cases / "zones.gdb")
    field = [field.name() for field in layer.fields()][-1]
    assert run("assess", INPUT=path, ZONES=layer, ZONE_FIELD=field, LOAD=False)["OUTPUT"] == str(path)
