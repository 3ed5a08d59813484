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
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import benchmark_cantons
import benchmark_data
import benchmark_roads
import benchmark_screening
import benchmark_update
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

    def time(self, *command: Any, makes: str = "", status: int = 0) -> Measure:
        """From the start of the process to its end."""
        target = self.folder / makes
        if makes and target.exists():
            shutil.rmtree(target) if target.is_dir() else target.unlink()
        start, quiet = time.perf_counter(), subprocess.DEVNULL
        process = subprocess.Popen([sys.executable, *map(str, command)], cwd=self.folder, stdout=quiet, stderr=quiet)
        _, outcome, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(outcome) != status:
            raise SystemExit(f"failed: {command}")
        return Measure(time.perf_counter() - start, usage.ru_maxrss / 1024)

    def ours(self, *arguments: str, **options: Any) -> Measure:
        return self.time(ROOT / "scripts" / "checkout.py", *arguments, **options)

    def make(self, kind: str, name: str, count: int) -> None:
        """In a process of its own, as a child's peak memory starts from its parent's."""
        self.time(benchmark_data.__file__, kind, name, count)


def row(job: str, seconds: float, baseline: str, base_seconds: float, target: float | None, memory: float = 0) -> None:
    ratio = seconds / base_seconds
    verdict = "" if target is None else f"{target:g}" + ("" if ratio <= target else " **missed**")
    megabytes = f"{memory:.0f} MB" if memory else ""
    cells = (job, f"{seconds:.3g} s", megabytes, f"{baseline}, {base_seconds:.3g} s", f"{ratio:.2f}", verdict)
    print(f"| {' | '.join(cells)} |", flush=True)


def conversions(stem: str) -> Iterator[tuple[str, str, str, str]]:
    """Title, source, target and the target's driver."""
    for title, name, driver in (
        ("XTF", f"{stem}.xtf", ""),
        ("Geodatabase", f"{stem}.gdb", "OpenFileGDB"),
        ("Shapefile", f"{stem}-shp", "ESRI Shapefile"),
    ):
        yield f"GeoPackage → {title}", f"{stem}.gpkg", name, driver
        yield f"{title} → GeoPackage", name, "back.gpkg", driver and "GPKG"


def one_round(bench: Bench, with_million: bool) -> Iterator[tuple[str, Measure]]:
    """Each job runs right beside its baseline, as a shared machine's speed drifts."""
    for (job, source, target, driver), (_, large_source, large_target, _) in zip(
        conversions("points"), conversions("many")
    ):
        yield job, bench.ours("convert", source, target, makes=target)
        if driver:
            plain = f"plain-{target}"
            yield f"{job}, baseline", bench.time("-c", PLAIN_GDAL, source, plain, driver, makes=plain)
        else:
            yield f"{job}, baseline", bench.time("-c", BARE_PARSE, "points.xtf")
        if with_million:
            yield f"{job}, large", bench.ours("convert", large_source, large_target, makes=large_target)
    yield "bare", bench.time("-c", BARE_PARSE, "points.xtf")
    yield "valid", bench.ours("validate", "points.xtf")
    yield "faulty", bench.ours("validate", "faulty.xtf", status=1)
    yield "json", bench.ours("validate", "faulty.xtf", "--json", status=1)


def convert(bench: Bench, with_million: bool) -> None:
    bench.make("federal", "points.gpkg", bench.points)
    bench.make("federal", "many.gpkg", 10 * bench.points * with_million)
    bench.make("faulty", "faulty.gpkg", bench.points)
    bench.ours("convert", "faulty.gpkg", "faulty.xtf", "--force")
    rounds = [dict(one_round(bench, with_million)) for _ in range(bench.repeat)]

    def show(title: str, job: str, baseline: str, base: str, target: float | None) -> None:
        seconds, base_seconds = (median(measures[key].seconds for measures in rounds) for key in (job, base))
        row(title, seconds, baseline, base_seconds, target, max(measures[job].megabytes for measures in rounds))

    for job, _, target, driver in conversions("points"):
        limit = 2 if driver else 3 if target.endswith(".xtf") else 5
        show(job, job, "VectorTranslate" if driver else "bare parse", f"{job}, baseline", limit)
    show("Validate an XTF", "valid", "bare parse", "bare", 4)
    show("The same, every object with an error", "faulty", "the valid case", "valid", 2)
    show("The same, all findings as JSON", "json", "the valid case", "valid", 2)
    for job, *_ in conversions("many") if with_million else ():
        show(f"{job}, {10 * bench.points:,} points", f"{job}, large", f"{bench.points:,} points", job, 11)
    if SHARED.is_dir():
        bench.ours("convert", "points.gpkg", "points.xtf", "--write-catalogue")
        theirs = bench.time("-c", ILIVALIDATOR, SHARED / "interlis", "points_catalogue.xml", "points.xtf")
        ours = median(measures["valid"].seconds for measures in rounds)
        row("PyPI's ilivalidator on the same XTF", theirs.seconds, "our validation", ours, None, theirs.megabytes)


def in_qgis(bench: Bench, part: str) -> None:
    command = [sys.executable, str(ROOT / "scripts" / "benchmark_qgis.py"), part, str(bench.points), str(bench.repeat)]
    subprocess.run(command, cwd=bench.folder, check=True)


PARTS = (
    "convert",
    "million",
    "update",
    "cantons",
    "roads",
    "compare",
    "screen",
    "enquiry",
    "load",
    "form",
    "redraw",
    "assess",
    "facades",
    "cancel",
)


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
        if "update" in parts:
            benchmark_update.update(bench)
        if "cantons" in parts:
            benchmark_cantons.cantons(bench)
        if "roads" in parts:
            benchmark_roads.roads(bench)
        if "compare" in parts:
            benchmark_update.compare(bench)
        if "screen" in parts:
            benchmark_screening.screening(bench)
        if "enquiry" in parts:
            benchmark_update.enquiry(bench)
        for part in PARTS[8:]:
            if part in parts:
                in_qgis(bench, part)


if __name__ == "__main__":
    main()
