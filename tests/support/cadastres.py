"""A small synthetic cadastre with its basis, and editing it from outside as another GIS would."""

import sqlite3
from contextlib import closing

from osgeo import ogr

from noise_cadastre import Job, update, validate

from .datasets import rows
from .zurich import EAST, NORTH, at, box, point, section, write_layer, zurich_dataset

POINTS, ANALYSIS = "Ermittlung_Punkt", "Betroffenen_Analyse"
ALARM, ABOVE_LIMIT = "Alarmwert_ueberschritten", "Immissionsgrenzwert_ueberschritten"
ABOVE_PLANNING, WITHIN = "Planungswert_ueberschritten", "Planungswert_eingehalten"
DOMINANT, MAXIMUM = "Dominanter_Punkt", "Gebaeude_Maximum_dominante_Punkte"


def house(egid, x, *levels, **values):
    """One stack, with a point for each pair of levels. Its points are numbered egid × 10 + floor."""
    return [
        point(10 * egid + floor, Punkt=at(x, 10, 402 + 3 * floor), EGID=egid, Lr_Tag=day, Lr_Nacht=night, **values)
        for floor, (day, night) in enumerate(levels)
    ]


STREET = [*house(1, 10, (57.4, 48.0), (56.0, 47.0)), *house(2, 50, (62.0, 52.0)), *house(3, 150, (62.0, 52.0))]
PEOPLE = {1: 2, 2: 5, 3: 11}


def zones(folder, west="II", east="III", name="zones"):
    """The border is at x = 100, and there is no zone beyond 200."""
    areas = [(box(-50, -50, 100, 50), {"es": west}), (box(100, -50, 200, 50), {"es": east})]
    return {"ZONES": write_layer(folder / f"{name}.gpkg", areas), "ZONE_FIELD": "es"}


def residents(folder, people=PEOPLE, name="people"):
    table = [(None, {"EGID": egid, "n": number}) for egid, number in people.items()]
    return {"RESIDENTS": write_layer(folder / f"{name}.gpkg", table), "RESIDENTS_FIELD": "n"}


def cadastre(folder, points=STREET, people=PEOPLE, **objects):
    """Up to date, with zones and residents."""
    path = zurich_dataset(folder / "cadastre.gpkg", sections=[section(1)], points=points, **objects)
    update(path, {**zones(folder), **residents(folder, people)})
    return path


def edit(path, tid, table=POINTS, **values):
    """With plain GDAL. `place` moves the point; without any value the object is deleted. Returns its fid."""
    file = ogr.Open(str(path), update=True)
    layer = file.GetLayerByName(table)
    layer.SetAttributeFilter(f"tid = '{tid}'")
    (feature,) = layer
    if not values:
        layer.DeleteFeature(feature.GetFID())
    else:
        if place := values.pop("place", None):
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({EAST + place[0]} {NORTH + place[1]} 402)"))
        for name, value in values.items():
            feature[name] = value
        assert layer.SetFeature(feature) == 0
    return feature.GetFID()


def by_tid(path, table=POINTS):
    return {row["tid"]: row for row in rows(path, table)}


def bands(path):
    return [(row["AW_Einwohner"], row["IGW_Einwohner"], row["PW_Einwohner"]) for row in rows(path, ANALYSIS)]


def rules(path):
    return sorted((finding.severity.value, finding.rule, finding.id or "") for finding in validate(path))


def logged(function, *arguments, **options):
    function(*arguments, job=(job := Job()), **options)
    return "\n".join(job.messages)


def dump(path, but=("sqlite_sequence", "gpkg_contents", "gpkg_ogr_contents", "nc_counted", "nc_undo", "layer_styles")):
    """Every value that is not empty, by table and row. It also holds the file and its spatial indexes to be sound."""
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        found = {}
        for (table,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            if table.endswith(("_node", "_parent", "_rowid")) or table in but:
                continue
            cursor = connection.execute(f'SELECT * FROM "{table}"')
            names = [column[0] for column in cursor.description]
            content = [{n: v for n, v in zip(names, row) if v is not None} for row in cursor]
            if table.startswith("rtree_"):
                assert connection.execute("SELECT rtreecheck(?)", (table,)).fetchone() == ("ok",)
                content = [row["id"] for row in content]
            found[table] = sorted(content, key=repr)
        return {table: content for table, content in found.items() if content}
