"""Reads what the plugin says about one state on one day."""

import sqlite3
import struct
from contextlib import closing
from typing import NamedTuple

from osgeo import ogr

import noise_cadastre as nc

from ..years import unused
from ..zurich import EAST, NORTH
from .town import STREET, plot_at


class Export(NamedTuple):
    """What the noise software is given."""

    path: object
    roads: list
    receivers: list
    buildings: list


def place_of(row):
    """Read a point's place. Its geometry ends in three coordinates."""
    (shape,) = (value for value in row.values() if isinstance(value, bytes))
    x, y, _ = struct.unpack("<3d", shape[-24:])
    return round(x - EAST, 2), round(y - NORTH, 2)


def key_in(row):
    """Give the id of the calculation that an exported receiver belongs to."""
    return row["belongs_to"].split("|")[0]


def rows(path, table):
    """Read a table of a GeoPackage, if it is there. Plain SQLite is much faster at that than GDAL."""
    with closing(sqlite3.connect(path)) as connection:
        if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (table,)).fetchone():
            return []
        cursor = connection.execute(f'SELECT * FROM "{table}"')
        return [dict(zip((column[0] for column in cursor.description), row)) for row in cursor]


def export(path, state, day):
    target = unused(path.parent, ".gpkg")
    nc.export_for_software(path, target, state=state, day=day)
    return Export(target, rows(target, "roads"), rows(target, "receivers"), rows(target, "buildings"))


def extracts(path, state, day):
    """Ask for the whole street. Gives each building with its plot; one without an address is not among them."""
    found = nc.extract(path, STREET, state=state, day=day)
    # A point's id begins with its easting in centimetres.
    return [(plot_at(int(one["points"][0]["id"].split("_")[0]) / 100 - EAST), one) for one in found]


def listed(path, state, day):
    """List the buildings over the limits. Gives plot, day level, night level and text of each, and the cautions."""
    target, job = unused(path.parent, ".xlsx"), nc.Job()
    count = nc.list_exceedances(path, target, state=state, day=day, job=job)
    file = ogr.Open(str(target))
    sheets = {sheet.GetName(): [list(row.items().values()) for row in sheet] for sheet in file}
    # GDAL takes the headings for a row if no row of numbers follows them.
    buildings = [(plot_at(row[-2] - EAST), row[3], row[4], row[9]) for row in sheets["Buildings"] if count]
    return buildings, " ".join(row[0] for row in sheets.get("Caution", ()))
