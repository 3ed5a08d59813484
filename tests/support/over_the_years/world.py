"""The files that the moves work on, each with its oracle, and the calendar."""

import copy
import datetime
import random
import shutil
from dataclasses import replace

import noise_cadastre as nc
from noise_cadastre.core.cadastre import basis, timeline
from noise_cadastre.core.dataset import blobs

from ..states import calculation, version
from ..years import communes, road, unused
from ..zurich import EAST, NORTH, box, line, write_layer, zurich_dataset
from .answers import rows
from .oracle import Calculation, Oracle, Section, Version
from .town import CANTON, COMMUNES, CURRENT, LUEGISLAND, OBERWIL, PLOTS, ROADS, RULED, WALLS

FOUNDED, START = "2019-10-25", "2025-03-01"
FIRST_SECTION = Section((450.0, 70.0), (76.2, 64.0), (450.0, 70.0))


def days_after(day, days):
    return (datetime.date.fromisoformat(day) + datetime.timedelta(days)).isoformat()


def top_of_wall(commune, height):
    wall = WALLS[commune]
    return blobs.line(2056, [(EAST + x, NORTH + wall.y, height) for x in (wall.west, wall.east)])


class Cadastre:
    """One file, with what it must say."""

    def __init__(self, path, oracle):
        self.path, self.oracle = path, oracle
        self.undoable = []
        """For each step in the history: the oracle before it, and the edits that other programs have made since."""

    def key_of(self, record):
        """Look up the id of a version, as a user does in its table."""
        wanted = (record.owner.geoiv, record.owner.commune, record.state, record.first)
        columns = ("GeoIV_Identifikator", "Gemeinde_Nr", "Zustand_Art", "Gueltig_ab")
        (found,) = (row for row in rows(self.path, "Version_Emission") if tuple(map(row.get, columns)) == wanted)
        return found["Emi_Version_Id"]


class World:
    """Each commune begins with a file of its own. That of the first also has the canton's road."""

    def __init__(self, folder):
        self.folder, self.rng, self.today = folder, random.Random("beginning"), START
        self.log = []
        self.horizons = 0
        """How many were projected, so that each gets a year of its own."""
        self.basis = _zones(folder) | _residents(folder) | communes(folder)
        self.cadastres = [self._found(LUEGISLAND, CANTON), self._found(OBERWIL)]

    def copy(self, folder, seed):
        """Begin a seed with copies of the files."""
        world = copy.copy(self)
        world.folder, world.rng, world.log = folder, random.Random(seed), []
        world.cadastres = [
            Cadastre(shutil.copy(one.path, unused(folder, ".gpkg")), one.oracle.copy()) for one in self.cadastres
        ]
        return world

    def set_calendar(self, monkeypatch):
        """Let the plugin take this world's day for today."""
        world = self

        class Date(datetime.date):
            @classmethod
            def today(cls):
                return datetime.date.fromisoformat(world.today)

        for module in (timeline, basis):
            monkeypatch.setattr(module, "date", Date)

    def _found(self, *owners):
        """Write the roads, and calculations without points. Both files use the same ids."""
        oracle, versions, sections, calculations = Oracle(self.today), [], [], []
        for number, owner in enumerate(owners, 1):
            named = {"GeoIV_Identifikator": owner.geoiv, "Gemeinde_Nr": owner.commune}
            named |= {"Gemeinde": COMMUNES[owner.commune]}
            own = [one for one in ROADS if one.owner == owner]
            versions.append(version(number, Erhebung_Jahr=2019, Gueltig_ab=FOUNDED, **named))
            oracle.versions.append(Version(owner, CURRENT, FOUNDED, 2019, dict.fromkeys(own, FIRST_SECTION)))
            for one in own:
                values = {"Linie": line((one.west, one.y), (one.east, one.y)), "Strassenname": one.name}
                values |= {"Version_Emission": str(number), "Gemeinde_Nr": owner.commune}
                sections.append(road(len(sections) + 1, **values))
            for state, first in ((CURRENT, FOUNDED), (RULED, "2015-01-01")):
                year = int(first[:4])
                values = {"Referenzjahr": year, "Beruecksichtigte_Strassen": owner.roads, **named}
                calculations.append(calculation(len(calculations) + 1, state, **values))
                oracle.calculations.append(Calculation(owner, state, first, year))
        commune = owners[0].commune
        oracle.walls[commune] = 403
        wall = {"tid": "w1", "LSW_Id": str(commune), "LSW_Typ": "Wand", "Erfasst_am": FOUNDED}
        walls = [wall | {"Linie": top_of_wall(commune, 403)}]
        path = zurich_dataset(
            unused(self.folder, ".gpkg"), versions, sections, calculations, Laermschutzwand_Linie=walls
        )
        nc.update(path, self.basis)
        return Cadastre(path, oracle)

    def pass_days(self, days):
        self.today = days_after(self.today, days)
        for cadastre in self.cadastres:
            cadastre.oracle = replace(cadastre.oracle, today=self.today)

    def footprints(self, houses):
        features = [
            (box(*one.outline), {"EGID": one.plot.egid, "address": one.plot.address, "use": one.use}) for one in houses
        ]
        return write_layer(unused(self.folder, ".gpkg"), features)


def _zones(folder):
    areas = [(box(plot.x - 10, 0, plot.x + 10, 50), {"es": plot.sensitivity}) for plot in PLOTS]
    return {"ZONES": write_layer(folder / "zones.gpkg", areas), "ZONE_FIELD": "es"}


def _residents(folder):
    homes = [(f"POINT ({EAST + one.x} {NORTH + 24})", {"EGID": one.egid, "n": one.residents}) for one in PLOTS]
    return {"RESIDENTS": write_layer(folder / "residents.gpkg", homes), "RESIDENTS_FIELD": "n"}
