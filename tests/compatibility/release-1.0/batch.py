"""A user's batch job for release 1.0, with a copy after each step. It runs there as it is; never change it.

In the working folder it expects roads.gpkg, and the village's surroundings.gpkg.
"""

import csv
import sqlite3
from contextlib import closing

import noise_cadastre as nc
from noise_cadastre.core.capture.load_layer import load_layer

buildings, zones, communes = (f"surroundings.gpkg|layername={name}" for name in ("buildings", "zones", "communes"))
job = nc.Job()
nc.facade_points("roads.gpkg", "points.gpkg", buildings, height=6, ground=400, spacing=20, job=job)
with closing(sqlite3.connect("points.gpkg")) as points, open("levels.csv", "w", newline="") as file:
    found = points.execute("SELECT Ermittlung_Punkt_Id, 50 + EGID % 25, 40 + EGID % 25 FROM Ermittlung_Punkt")
    csv.writer(file).writerows([("Ermittlung_Punkt_Id", "Lr_Tag", "Lr_Nacht"), *found])
assert not load_layer("points.gpkg", "levels.gpkg", "levels.csv", "Ermittlung_Punkt", update=True).rejected
nc.assess("levels.gpkg", "assessed.gpkg", zones, "level", job=job)
nc.dominant_points("assessed.gpkg", "dominant.gpkg")
nc.affected_persons("dominant.gpkg", "zurich.gpkg", buildings, "residents")
nc.convert("zurich.gpkg", "zurich.gdb")
given = {"PROPAGATION_MODEL": "synthetic", "SIGNALLED_SPEED": 1}
nc.convert("zurich.gpkg", "converted.gpkg", "federal", parameters=given)
nc.affected_persons("converted.gpkg", "federal.gpkg", buildings, "residents", communes=communes)
summary = nc.convert("federal.gpkg", "federal.xtf", write_catalogue=True)
assert summary.errors == 0
assert [finding.rule for finding in nc.findings("federal.xtf") if finding.severity.value == "error"] == []
