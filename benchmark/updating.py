"""The benchmarks of `update` and `validate` beside earlier releases, of edits on the desktop, and of `compare`."""

from __future__ import annotations

import io
import shutil
import subprocess
import tarfile
from statistics import median

from bench import Bench, row
from checkout import ROOT
from screenshots import run_desktop

RELEASE_1_0, RELEASE_2_0 = "cbd7c3f", "0f2ad20"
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
RELEASED_VALIDATION = """
import sys
sys.path.append("release/scripts")
import checkout
checkout.register()
from noise_cadastre.cli import main
sys.exit(main(["validate", "released.gpkg"]))
"""
# A release refuses a later format, whose further tables it would not read anyway.
SET_FORMAT = """
import sqlite3, sys
with sqlite3.connect(sys.argv[1]) as connection:
    connection.execute("UPDATE nc_meta SET value = ? WHERE key = 'format_version'", sys.argv[2:])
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


def _unpack_release(bench: Bench, commit: str) -> None:
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as release:
        release.extractall(bench.folder / "release")


def _print_waits(title: str, seconds: list[float], target: str) -> None:
    print(f"| {title} | {median(seconds):.2f} s, at most {max(seconds):.2f} s | | | | {target} |", flush=True)


def update(bench: Bench) -> None:
    count = 5 * bench.points
    bench.make("facades", "facades.gpkg", count)
    bench.time("-c", SET_FORMAT, "facades.gpkg", "1")
    _unpack_release(bench, RELEASE_1_0)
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


def stale(bench: Bench) -> None:
    """Time what it costs to know of stale levels, in a town with roads and a basis."""
    count = 5 * bench.points
    bench.make("town", "work.gpkg", count)
    bench.ours("update", "work.gpkg", *(f"--set={part}" for part in BASIS))
    shutil.copy(bench.folder / "work.gpkg", bench.folder / "released.gpkg")
    bench.time("-c", SET_FORMAT, "released.gpkg", "2")
    _unpack_release(bench, RELEASE_2_0)
    rounds = [(bench.time("-c", RELEASED_VALIDATION), bench.ours("validate", "work.gpkg")) for _ in range(bench.repeat)]
    theirs, ours = (median(measure.seconds for measure in job) for job in zip(*rounds))
    memory = max(measure.megabytes for _, measure in rounds)
    row(f"`validate`, {count:,} points with a basis", ours, "release 2.0", theirs, 1.25, memory)
    for title, scenario, target in (
        ("From saving a level to the redrawn map", "timed_corrections", "1 s"),
        ("From saving a road to its stale points in the panel", "timed_road_changes", "2 s"),
    ):
        waits = run_desktop(scenario, bench.folder, "de", script="correction")["seconds"]
        _print_waits(f"{title}, {count:,} points", waits, target)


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
        _print_waits(f"{title}, {count:,} points", seen[name], target)
    print(f"| Preparing that search, after each change | {seen['prepared']:.2f} s | | | | |", flush=True)
