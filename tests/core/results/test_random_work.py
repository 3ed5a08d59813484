"""Random edits, steps and undos: the results always equal computing from scratch, and undo restores every value."""

import os
import random

import pytest
from osgeo import ogr

import noise_cadastre as nc
from noise_cadastre.core.results import saved_edits
from support.cadastres import ANALYSIS, POINTS, bands, by_tid, dump, edit, rules, zones
from support.datasets import rows
from support.from_scratch import OTHER, from_scratch
from support.zurich import CALCULATION, EAST, NORTH, at, point, write_layer, zurich_dataset

YEARS = {"1": 2025, "2": 2040}
USES = ("Wohnen", None, "Betriebsraum_mit_Bonus", "Betriebsraum_ohne_Bonus", "nicht_laermempfindlich")


class Work:
    def __init__(self, folder, seed):
        self.folder, self.rng, self.made = folder, random.Random(seed), 0
        calculations = [{**CALCULATION, "tid": f"c{n}", "LBK_Id": n, "Referenzjahr": year} for n, year in YEARS.items()]
        calculations[1]["Zustand_Art"] = "Planungshorizont"
        # One point of each state is never touched: generated points that are left alone stand for themselves.
        anchors = [
            {**point(0, Punkt=at(-40, 40), EGID=99, Ausbreitungsberechnung=n), "tid": f"anchor{n}"} for n in YEARS
        ]
        points = [self.new_point() for _ in range(30)]
        for values in points:
            values["Punkt"] = at(*values.pop("place"))
        self.path = zurich_dataset(folder / "work.gpkg", calculations=calculations, points=[*anchors, *points])
        self.basis = {"zones": ("II", "III"), "whole": False, "residents": [], "own": {}}
        nc.update(self.path, zones(folder))

    def facts(self):
        rng = self.rng
        return {
            "Lr_Tag": rng.choice([None, 60.0, 70.0, *(rng.randint(500, 760) / 10 for _ in range(9))]),
            "Lr_Nacht": rng.choice([50.0, *(rng.randint(400, 680) / 10 for _ in range(5))]),
            "Nutzung": rng.choice(USES),
            "EGID": rng.choice([None, None, rng.randint(1, 9)]),
            "Adresse": rng.choice([None, f"Weg {rng.randint(1, 6)}"]),
            "place": (9 * rng.randrange(24) + 0.5, rng.choice([0, 7])),
            "Ermittlungsort": rng.choice(["Fassadenpunkt"] * 7 + ["Freifeldpunkt"]),
            "Ausbreitungsberechnung": rng.choice("112"),
        }

    def new_point(self):
        self.made += 1
        return point(self.made, **self.facts())

    def file(self):
        self.made += 1
        return self.folder / f"input{self.made}.gpkg"

    def own_tids(self):
        return [tid for tid in by_tid(self.path) if tid[1:].isdigit()]

    def save_edits(self):
        """As QGIS does: only the surroundings are computed again."""
        fids = self.fids()
        tids = self.rng.sample(self.own_tids(), self.rng.randint(1, 3))
        saved = {fids[tid] for tid in tids}
        earlier = saved_edits.before_saving(self.path, POINTS, saved)
        for tid in tids:
            self.change(tid)
        if self.rng.random() < 0.4:
            saved.add(self.add())
        report = saved_edits.follow(self.path, {POINTS: saved}, {POINTS: earlier}, nc.Job())
        return "local" if not report.is_whole else "whole"

    def fids(self):
        file = ogr.Open(str(self.path))
        return {feature["tid"]: feature.GetFID() for feature in file.GetLayerByName(POINTS)}

    def change(self, tid):
        facts = {**self.facts(), "work_es_set": self.rng.choice([None, "I", "III"])}
        edit(
            self.path,
            tid,
            **dict(self.rng.sample(sorted(facts.items(), key=str), self.rng.choice([0, 1, 1, 1, 2, 3, 3]))),
        )

    def add(self):
        values, file = self.new_point(), ogr.Open(str(self.path), update=True)
        layer = file.GetLayerByName(POINTS)
        feature, (x, y) = ogr.Feature(layer.GetLayerDefn()), values.pop("place")
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({EAST + x} {NORTH + y} 402)"))
        for name in set(values) - {"Punkt"}:
            feature[name] = values[name]
        layer.CreateFeature(feature)
        return feature.GetFID()

    def edit_outside(self):
        """Another GIS edits any point, a generated one too. Validation must notice exactly if a result is wrong."""
        self.change(self.rng.choice([tid for tid in by_tid(self.path) if not tid.startswith("anchor")]))
        is_reported = any(rule == "out-of-date" for _, rule, _ in rules(self.path))
        (points, people), (right_points, right_people) = self.stored(), self.expected()
        # An empty value is missing, and not out of date.
        values = (zip(points[tid], right_points[tid]) for tid in points.keys() & right_points.keys())
        is_wrong = any(stored not in (None, right) for pairs in values for stored, right in pairs)
        is_wrong |= points.keys() != right_points.keys() or people != right_people
        assert is_wrong <= is_reported <= bool(nc.update(self.path).changes)

    def load_levels(self):
        lines = [f"{tid[1:]};{self.rng.randint(500, 760) / 10}" for tid in self.rng.sample(self.own_tids(), 5)]
        (self.folder / "levels.csv").write_text("\n".join(["Ermittlung_Punkt_Id;Lr_Tag", *lines]))
        nc.load_layer(self.path, None, self.folder / "levels.csv", update=True)

    def give_zones(self):
        chosen = {
            "zones": (self.rng.choice(["I", "II"]), self.rng.choice(["II", "III"])),
            "whole": self.rng.random() < 0.5,
        }
        self.basis = {**self.basis, **chosen}
        nc.assess(
            self.path,
            None,
            *zones(self.folder, *chosen["zones"], self.file().stem).values(),
            whole_decibels=chosen["whole"],
        )

    def give_residents(self):
        rng = self.rng
        people = [
            (
                rng.choice([None, None, rng.randint(1, 12)]),
                (rng.uniform(0, 220), rng.uniform(-5, 12)),
                rng.randint(1, 30),
            )
            for _ in range(25)
        ]
        self.basis = {**self.basis, "residents": people}
        table = [(f"POINT ({EAST + x} {NORTH + y})", {"EGID": egid, "n": number}) for egid, (x, y), number in people]
        nc.update(self.path, {"RESIDENTS": write_layer(self.file(), table), "RESIDENTS_FIELD": "n"})

    def give_own_levels(self):
        own = {
            tid[1:]: (self.rng.randint(500, 700) / 10, self.rng.randint(400, 600) / 10) for tid in self.own_tids()[::2]
        }
        self.basis = {**self.basis, "own": {**self.basis["own"], **own}}
        table = [
            (None, {"Ermittlung_Punkt_Id": name, "Lr_Tag": day, "Lr_Nacht": night})
            for name, (day, night) in own.items()
        ]
        nc.main_source(self.path, None, write_layer(self.file(), table), other_owner=OTHER, calculation="1")

    def stored(self):
        names = ("Belastungsgrenzwert", "Lr_TagNacht", "Hauptlaermquelle_Gebaeude", "Lr_Tag")
        years = [row["Referenzjahr"] for row in rows(self.path, ANALYSIS)]
        return {tid: tuple(map(row.get, names)) for tid, row in by_tid(self.path).items()}, dict(
            zip(years, bands(self.path))
        )

    def expected(self):
        return from_scratch([row for row in rows(self.path, POINTS) if "-" not in row["tid"]], YEARS, self.basis)


@pytest.mark.parametrize("seed", range(int(os.environ.get("SEEDS", 6))))
def test_random_work(tmp_path, seed):
    work = Work(tmp_path, seed)
    work.give_residents()
    steps = [work.save_edits] * 6 + [work.load_levels, work.give_zones, work.give_residents, work.give_own_levels]
    undoable, done = [], []
    for _ in range(30):
        before, basis, entries = dump(work.path), work.basis, len(nc.history(work.path))
        action = work.rng.choice([*steps, work.edit_outside, *[None] * 3 * bool(undoable)])
        if action is None:
            nc.undo(work.path)
            state, work.basis = undoable.pop()
            assert dump(work.path) == state
        else:
            done.append(action())
            if action == work.edit_outside or len(nc.history(work.path)) == entries:
                undoable = []  # that edit is in no step, so there is no earlier state to come back to
            else:
                undoable = [*undoable[-10:], (before, basis)]
        for stored, expected in zip(work.stored(), work.expected()):
            assert stored == expected, action
        assert [finding for finding in rules(work.path) if finding[1] == "out-of-date"] == []
    assert "local" in done
