"""The benchmarks of `update` beside release 1.0, of a correction on the desktop, and of `compare`."""

from __future__ import annotations

import io
import shutil
import subprocess
import tarfile
from statistics import median

from bench import Bench, row
from checkout import ROOT
from screenshots import run_desktop

RELEASE_1_0 = "cbd7c3f"
THREE_STEPS = """
import sys
sys.path.append("release/scripts")
import checkout
checkout.register()
import noise_cadastre as nc
nc.assess("facades.gpkg", "one.gpkg", "zones.gpkg", "es")
nc.dominant_points("one.gpkg", "two.gpkg")
nc.affected_persons("two.gpkg", "three.gpkg", "residents.gpkg", "people")
"""
# The release cannot read a later format, and the points are the same in both.
AS_FORMAT_1 = """
import sqlite3
with sqlite3.connect("facades.gpkg") as connection:
    connection.execute("UPDATE nc_meta SET value = '1' WHERE key = 'format_version'")
"""
SHIFT_LEVELS = """
import sqlite3
with sqlite3.connect("work.gpkg") as connection:
    for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
        connection.create_function(name, 1, lambda shape: 0)
    some = "fid % {step} = 1 AND fid <= {last}"
    connection.execute("UPDATE Ermittlung_Punkt SET Lr_Tag = round(Lr_Tag + 1, 1) WHERE " + some)
"""
RENUMBER = SHIFT_LEVELS.replace('Lr_Tag = round(Lr_Tag + 1, 1) WHERE " + some', "Ermittlung_Punkt_Id = 'n' || fid\"")
BASIS = ("ZONES=zones.gpkg", "ZONE_FIELD=es", "RESIDENTS=residents.gpkg", "RESIDENTS_FIELD=people")


def update(bench: Bench) -> None:

    count = 5 * bench.points
    bench.make("facades", "facades.gpkg", count)
    bench.time("-c", AS_FORMAT_1)
    archive = subprocess.run(["git", "archive", RELEASE_1_0], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as release:
        release.extractall(bench.folder / "release")
    rounds = []
    for _ in range(bench.repeat):
        shutil.copy(bench.folder / "facades.gpkg", bench.folder / "work.gpkg")
        measures = [
            bench.time("-c", THREE_STEPS),
            bench.ours("update", "work.gpkg", *(f"--set={part}" for part in BASIS)),
        ]
        for step in (count, 2):
            bench.time("-c", SHIFT_LEVELS.format(step=step, last=count))
            measures.append(bench.ours("update", "work.gpkg"))
        rounds.append(measures)
    theirs, *ours = (median(measure.seconds for measure in job) for job in zip(*rounds))
    titles = (
        "taking in the basis and making every result",
        "after one corrected level",
        "after half the levels changed",
    )
    for at, (title, seconds) in enumerate(zip(titles, ours), 1):
        memory = max(measures[at].megabytes for measures in rounds)
        row(f"`update`, {count:,} points, {title}", seconds, "the three steps of 1.0", theirs, 0.5, memory)
    waits = run_desktop("timed_corrections", bench.folder, "de", script="correction")["seconds"]
    times = f"{median(waits):.2f} s, at most {max(waits):.2f} s"
    print(f"| From saving a level to the redrawn map, {count:,} points | {times} | | | | 1 s |", flush=True)


def compare(bench: Bench) -> None:

    count = 5 * bench.points
    bench.make("facades", "old.gpkg", count)
    for title, change in (("half the levels changed", SHIFT_LEVELS), ("the same, and renumbered", RENUMBER)):
        if change is SHIFT_LEVELS:
            shutil.copy(bench.folder / "old.gpkg", bench.folder / "work.gpkg")
        bench.time("-c", change.format(step=2, last=count))
        both = sum(bench.ours("validate", name).seconds for name in ("old.gpkg", "work.gpkg"))
        ours = bench.ours("compare", "old.gpkg", "work.gpkg", "--json")
        row(f"`compare`, {count:,} points, {title}", ours.seconds, "validating both", both, 2, ours.megabytes)


def enquiry(bench: Bench) -> None:
    count = 5 * bench.points
    bench.make("facades", "work.gpkg", count)
    bench.ours("update", "work.gpkg", *(f"--set={part}" for part in BASIS))
    seen = run_desktop("times", bench.folder, "de", script="enquiry")
    for title, name, target in (("A search", "search", "0.2 s"), ("A building's card", "card", "0.3 s")):
        times = f"{median(seen[name]):.2f} s, at most {max(seen[name]):.2f} s"
        print(f"| {title}, {count:,} points | {times} | | | | {target} |", flush=True)
    print(f"| Preparing that search, after each change | {seen['prepared']:.2f} s | | | | |", flush=True)
