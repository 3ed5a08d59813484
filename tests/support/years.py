"""A synthetic town for what happens to a cadastre over the years. Its road runs along y = 0, its houses stand at y = 20."""

import csv
import datetime
from contextlib import contextmanager

from osgeo import ogr

import noise_cadastre as nc
from noise_cadastre.core.dataset.store import Dataset
from noise_cadastre.core.results.status import status_of

from .cadastres import POINTS, residents
from .datasets import rows, write_dataset
from .roads import federal_line, stl86
from .states import calculation, version
from .zurich import EAST, NORTH, at, box, line, point, section, write_layer, zurich_dataset

YEAR = datetime.date.today().year
HORIZON, RULED = "Planungshorizont", "Verfuegt"
STALE_LEVEL, STALE_EMISSION, OFF_BUILDING = "stale-level", "stale-emission", "point-off-building"
OUTLIVED = "result-outlived"
DOUBTS = {STALE_LEVEL, STALE_EMISSION, OFF_BUILDING, "road-twice", "residents-unmatched", "out-of-date", OUTLIVED}
DOUBTS |= {
    "point-twice",
    "point-uncounted",
    "ruling-unmatched",
    "analysis-missing",
    "level-overruled",
    "building-missing",
    "version-outdated",
}
FEDERAL_POINTS, FEDERAL_ANALYSIS = "pointofdetermination", "affected_analysis"
TO_FEDERAL = {"PROPAGATION_MODEL": "ISO 9613-2", "SIGNALLED_SPEED": True}
TO_ZURICH = {"STATE": "Istzustand", "GEOIV": "KGeoIV_Id_144_C", "COMMUNE_NUMBER": 191, "ROADS": "Gemeindestrassen"}
TO_ZURICH |= {"PROGRAM_VERSION": "1", "OFFICE": "Bauamt", "VALID_FROM": "2019-10-25", "LEVELS_OK": True}
OWN_COMMUNE = {"COMMUNE_NUMBER": 191, "COMMUNE_NAME": "Luegisland"}
NEIGHBOUR = {"Gemeinde_Nr": 198, "Gemeinde": "Oberwil"}
EMISSION_VERSION = version(1, Erhebung_Jahr=2019)


def in_days(days):
    return (datetime.date.today() + datetime.timedelta(days)).isoformat()


def road(number=1, y=0, **changes):
    """Make a section of 2 km with 450 vehicles an hour by day, and 70 by night."""
    values = {"Linie": line((-1000, y), (1000, y)), "Strassenname": "Talstrasse", "Lre_Tag": 76.2, "Lre_Nacht": 64.0}
    values |= {
        "Nn": 70.0,
        "P_Nt2": 10.0,
        "P_Nn2": 5.0,
        "Vt": 50,
        "Vn": 50,
        "Steigung": 0.0,
        "Belagkorrektur_StL86": 0.0,
    }
    return section(number, **(values | changes))


def home(number, day=None, night=None, x=0, y=20, z=403.0, **changes):
    """Make a point at a flat. Its number is its id, and by default its EGID."""
    values = {"Punkt": at(x, y, z), "EGID": number, "Lr_Tag": day, "Lr_Nacht": night, "Nutzung": "Wohnen"}
    return point(number, **(values | changes))


def town(folder, points=(), roads=None, versions=(EMISSION_VERSION,), calculations=None, name="town", **others):
    """Write a Zürich dataset that has no basis yet."""
    if calculations is None:
        calculations = [calculation(1)]
    return zurich_dataset(
        folder / f"{name}.gpkg", versions, [road()] if roads is None else roads, calculations, points, **others
    )


def assessed_town(folder, points, people=None, **objects):
    """Write a Zürich dataset that is up to date, in a zone of sensitivity level II."""
    path = town(folder, points, **objects)
    nc.update(path, zone(folder) | (residents(folder, people) if people else {}))
    return path


def federal_calculation(number, year=2024):
    values = {"tid": f"d{number}", "model_dispersion": "ISO 9613-2", "application_dispersion": "none"}
    return values | {"refyear_register": year, "NPR_name": "synthetic"}


def federal_home(number, day, night, code, x=0, **changes):
    values = {"tid": f"p{number}", "ID_pod": str(number), "geometry_pod": at(x, 20, 403.0), "EGID": number}
    values |= {"Lr_day": day, "Lr_night": night, "commercial_use": "k4w2", "pointofdetermination_t": "k3w1"}
    values |= {"day_exposure_limit_value": code, "night_exposure_limit_value": code}
    return values | {"dispersion_calculation": "d1", **changes}


def federal_town(folder, points, calculations=None, **others):
    """Write a federal dataset with the same road."""
    objects = {
        "streetemission": [federal_line(1, geometry_E=line((-1000, 0), (1000, 0)), lrEday=76.2, lrEnight=64.0)],
        "inputdata_EStl86": [stl86(1, Nn=70.0, aDTF=7760.0)],
        "dispersion_calculation": calculations or [federal_calculation(1)],
    }
    return write_dataset(folder / "federal.gpkg", "federal", {**objects, **others, FEDERAL_POINTS: points})


def zone(folder, level="II", reach=9000, **values):
    area = [(box(-reach, -reach, reach, reach), {"es": level, **values})]
    return {"ZONES": write_layer(folder / f"zone_{level}.gpkg", area), "ZONE_FIELD": "es"}


def communes(folder):
    """Give the own commune west of x = 1000, and its neighbour east of it."""
    areas = [
        (box(-1000, -1000, 1000, 1000), {"BFS_NUMMER": 191, "NAME": "Luegisland"}),
        (box(1000, -1000, 6000, 1000), {"BFS_NUMMER": 198, "NAME": "Oberwil"}),
    ]
    return {"COMMUNES": write_layer(folder / "communes.gpkg", areas)}


def unused(folder, suffix):
    """Name a file that the folder does not have yet."""
    return folder / f"file_{len(list(folder.iterdir()))}{suffix}"


def footprints(folder, *houses):
    """Write houses of 8 × 8 m. Each is the x and y of the middle of its south facade, and its values."""
    shapes = [(box(x - 4, y + 0.05, x + 4, y + 8.05), values) for x, y, values in houses]
    return write_layer(unused(folder, ".gpkg"), shapes)


def table(folder, *records):
    path = unused(folder, ".csv")
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(records[0]))
        writer.writeheader()
        writer.writerows(records)
    return path


def place(x, y=20, z=403.0):
    return {"x": EAST + x, "y": NORTH + y, "z": z}


def load_levels(path, levels, **options):
    """Load a day and a night level for each id, and return the log."""
    records = ({"id": name, "Lr_Tag": day, "Lr_Nacht": night} for name, (day, night) in levels.items())
    nc.load_results(path, None, table(path.parent, *records), job=(job := nc.Job()), **options)
    return "\n".join(job.messages)


def make_points(path, *houses, **options):
    """Make one point at each facade of some houses, and return the log."""
    layer = footprints(path.parent, *houses)
    nc.facade_points(path, None, layer, ground=400, height=3, spacing=10, job=(job := nc.Job()), **options)
    return "\n".join(job.messages)


def calculate_the_rest(path, day, night):
    """Load the same levels for all points that have none."""
    waiting = [row["Ermittlung_Punkt_Id"] for row in rows(path, POINTS) if "Lr_Tag" not in row]
    load_levels(path, dict.fromkeys(waiting, (day, night)))


def by_sql(path, *statements):
    """Change a dataset as another GIS would."""
    file = ogr.Open(str(path), update=True)
    for statement in statements:
        file.ExecuteSQL(statement)


def blob(geometry):
    """Write a geometry as an SQL value."""
    return f"X'{geometry.hex()}'"


def values(path, name, *columns):
    """Read some columns of a table, in the order of its rows."""
    return [tuple(row.get(column) for column in columns) for row in rows(path, name)]


def facade_values(path, *columns):
    """Read some columns of the points that are no generated copies."""
    found = values(path, POINTS, "Ermittlungsort", *columns)
    return [row[1:] for row in found if row[0] == "Fassadenpunkt"]


def doubts(source):
    """Find the errors, and the warnings that put figures in doubt. Gives the objects by rule."""
    found = {}
    for finding in nc.validate(source):
        if finding.rule in DOUBTS or finding.severity.value == "error":
            found.setdefault(finding.rule, []).append(finding.id)
    return found


def answer(source, query, **options):
    """Give the extract of the one building that is meant."""
    (building,) = nc.extract(source, query, **options)
    return building


def status(path, state=None, day=None):
    with Dataset.open(path) as dataset:
        return status_of(dataset, state, day)


def converted(source, name, model=None, **parameters):
    """Convert into a file beside the source, and return that."""
    needed = {"federal": TO_FEDERAL, "zurich": TO_ZURICH}.get(model, {})
    nc.convert(source, source.parent / name, model, parameters=needed | parameters)
    return source.parent / name


def workbook(source, **options):
    """List the buildings over the limits. Gives the rows of each sheet, by its name."""
    target = unused(source.parent, ".xlsx")
    nc.list_exceedances(source, target, **options)
    file = ogr.Open(str(target))
    return {sheet.GetName(): [list(row.items().values()) for row in sheet] for sheet in file}


@contextmanager
def in_noise_software(path, **options):
    """Export for the noise software. The block sets the levels in the file, whose receivers are then loaded."""
    exported = unused(path.parent, ".gpkg")
    nc.export_for_software(path, exported, **options)
    by_sql(exported, "ALTER TABLE receivers ADD Lr_Tag REAL", "ALTER TABLE receivers ADD Lr_Nacht REAL")
    yield exported
    nc.load_results(path, None, f"{exported}|layername=receivers")
