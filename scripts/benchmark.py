"""Times whole commands beside their baselines, on synthetic points. docs/performance.md has the results.

benchmark.py [--points N] [--repeat N] [PART ...]
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import benchmark_data
from checkout import ROOT

SHARED = ROOT.parent / "shared"
# The cheapest way to have lxml parse a transfer: no event but for the objects, which are freed at once.
BARE_PARSE = """
import sys
from lxml import etree
tag = "{http://www.interlis.ch/INTERLIS2.3}LBK_Haupt_uebrigeStrassen_V1_3.Immission_Strasse.pointofdetermination"
for _, element in etree.iterparse(sys.argv[1], tag=tag):
    element.clear()
"""
PLAIN_GDAL = """
import sys
from osgeo import gdal
gdal.PushErrorHandler("CPLQuietErrorHandler")
layers = ["pointofdetermination", "dispersion_calculation"]
sys.exit(gdal.VectorTranslate(sys.argv[2], sys.argv[1], format=sys.argv[3], layers=layers) is None)
"""
ILIVALIDATOR = """
import sys
from ilivalidator import Ilivalidator as V
sys.exit(not V.validate(sys.argv[2:], {V.SETTING_ILIDIRS: sys.argv[1], V.SETTING_ALL_OBJECTS_ACCESSIBLE: True}))
"""


class Measure(NamedTuple):
    seconds: float
    megabytes: float


class Bench:
    def __init__(self, folder: Path, points: int, repeat: int) -> None:
        self.folder, self.points, self.repeat = folder, points, repeat

    def time(self, *command: Any, makes: str = "", status: int = 0, repeat: int = 0) -> Measure:
        """The fastest of several runs, from the start of the process to its end."""
        measures = []
        for _ in range(repeat or self.repeat):
            target = self.folder / makes
            if makes and target.exists():
                shutil.rmtree(target) if target.is_dir() else target.unlink()
            start = time.perf_counter()
            quiet = subprocess.DEVNULL
            process = subprocess.Popen(
                [sys.executable, *map(str, command)], cwd=self.folder, stdout=quiet, stderr=quiet
            )
            _, outcome, usage = os.wait4(process.pid, 0)
            if os.waitstatus_to_exitcode(outcome) != status:
                raise SystemExit(f"failed: {command}")
            measures.append(Measure(time.perf_counter() - start, usage.ru_maxrss / 1024))
        return min(measures)

    def ours(self, *arguments: str, **options: Any) -> Measure:
        return self.time(ROOT / "scripts" / "checkout.py", *arguments, **options)

    def convert(self, source: str, target: str, repeat: int = 0) -> Measure:
        return self.ours("convert", source, target, makes=target, repeat=repeat)

    def make(self, kind: str, name: str, count: int) -> None:
        """In a process of its own, as a child's peak memory starts from its parent's."""
        if not (self.folder / name).exists():
            self.time(benchmark_data.__file__, kind, name, count, repeat=1)

    def conversions(self, stem: str, count: int, repeat: int = 0) -> dict[str, Measure]:
        self.make("federal", f"{stem}.gpkg", count)
        measures = {}
        for title, name in (("XTF", f"{stem}.xtf"), ("Geodatabase", f"{stem}.gdb"), ("Shapefile", f"{stem}-shp")):
            measures[f"GeoPackage → {title}"] = self.convert(f"{stem}.gpkg", name, repeat)
            measures[f"{title} → GeoPackage"] = self.convert(name, "back.gpkg", repeat)
        return measures


def row(job: str, seconds: float, baseline: str, base_seconds: float, target: float | None, memory: float = 0) -> None:
    ratio = seconds / base_seconds
    verdict = "" if target is None else f"{target:g}" + ("" if ratio <= target else " **missed**")
    megabytes = f"{memory:.0f} MB" if memory else ""
    print(
        f"| {job} | {seconds:.3g} s | {megabytes} | {baseline}, {base_seconds:.3g} s | {ratio:.2g} | {verdict} |",
        flush=True,
    )


def convert(bench: Bench, with_million: bool) -> None:
    ours = bench.conversions("points", bench.points)
    bare = bench.time("-c", BARE_PARSE, "points.xtf").seconds

    def show(job: str, measure: Measure, baseline: str, seconds: float, target: float | None) -> None:
        row(job, measure.seconds, baseline, seconds, target, measure.megabytes)

    show("XTF → GeoPackage", ours["XTF → GeoPackage"], "bare parse", bare, 5)
    show("GeoPackage → XTF", ours["GeoPackage → XTF"], "bare parse", bare, 3)
    valid = bench.ours("validate", "points.xtf")
    show("Validate an XTF", valid, "bare parse", bare, 4)
    bench.make("faulty", "faulty.gpkg", bench.points)
    bench.ours("convert", "faulty.gpkg", "faulty.xtf", "--force", repeat=1)
    for job, flags in (("The same, every object with an error", ()), ("The same, all findings as JSON", ("--json",))):
        show(job, bench.ours("validate", "faulty.xtf", *flags, status=1), "the valid case", valid.seconds, 2)
    for title, driver, name, plain in (
        ("Geodatabase", "OpenFileGDB", "points.gdb", "plain.gdb"),
        ("Shapefile", "ESRI Shapefile", "points-shp", "plain-shp"),
    ):
        there = bench.time("-c", PLAIN_GDAL, "points.gpkg", plain, driver, makes=plain).seconds
        back = bench.time("-c", PLAIN_GDAL, name, "plain.gpkg", "GPKG", makes="plain.gpkg").seconds
        for job, baseline in ((f"GeoPackage → {title}", there), (f"{title} → GeoPackage", back)):
            show(job, ours[job], "VectorTranslate", baseline, 2)
    if with_million:
        for job, measure in bench.conversions("many", 10 * bench.points, repeat=min(bench.repeat, 2)).items():
            show(f"{job}, {10 * bench.points:,} points", measure, f"{bench.points:,} points", ours[job].seconds, 11)
    if SHARED.is_dir():
        bench.ours("convert", "points.gpkg", "points.xtf", "--write-catalogue", repeat=1)
        theirs = bench.time("-c", ILIVALIDATOR, SHARED / "interlis", "points_catalogue.xml", "points.xtf", repeat=1)
        show("PyPI's ilivalidator on the same XTF", theirs, "our validation", valid.seconds, None)


def in_qgis(bench: Bench, part: str) -> None:
    command = [sys.executable, str(ROOT / "scripts" / "benchmark_qgis.py"), part, str(bench.points), str(bench.repeat)]
    subprocess.run(command, cwd=bench.folder, check=True)


PARTS = ("convert", "million", "load", "redraw", "assess", "facades", "cancel")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--points", type=int, default=100_000)
    parser.add_argument("--repeat", type=int, default=3)
    options = parser.parse_args()
    parts = options.parts or PARTS
    print("| Job | Time | Memory | Baseline | Ratio | At most |\n|---|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="noise-cadastre-benchmark-") as folder:
        bench = Bench(Path(folder), options.points, options.repeat)
        if "convert" in parts or "million" in parts:
            convert(bench, with_million="million" in parts)
        for part in PARTS[2:]:
            if part in parts:
                in_qgis(bench, part)


if __name__ == "__main__":
    main()
