"""Times whole commands beside their baselines, on synthetic points. docs/performance.md has the results.

make benchmark ARGS="[--points N] [--repeat N] [PART ...]"
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median

from bench import SHARED, Bench, Measure, row
from cantons import cantons
from roads import roads
from screening import screening
from steps import steps
from updating import compare, enquiry, stale, update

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
        limit = 1 if target.endswith(".xtf") else 2
        show(job, job, "VectorTranslate" if driver else "bare parse", f"{job}, baseline", limit)
    show("Validate an XTF", "valid", "bare parse", "bare", 2)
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
    command = [sys.executable, str(Path(__file__).with_name("in_qgis.py")), part, str(bench.points), str(bench.repeat)]
    subprocess.run(command, cwd=bench.folder, check=True)


_PARTS: dict[str, Callable[[Bench], None]] = {
    "update": update,
    "stale": stale,
    "cantons": cantons,
    "roads": roads,
    "compare": compare,
    "screen": screening,
    "enquiry": enquiry,
    **{
        part: partial(in_qgis, part=part)
        for part in ("load", "form", "window", "redraw", "assess", "facades", "cancel")
    },
    "steps": steps,
}


def main() -> None:
    parser, known = argparse.ArgumentParser(description=__doc__), ("convert", "million", *_PARTS)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(known)}; by default all")
    parser.add_argument("--points", type=int, default=100_000)
    parser.add_argument("--repeat", type=int, default=3)
    options = parser.parse_args()
    parts = options.parts or known
    print("| Job | Time | Memory | Baseline | Ratio | At most |\n|---|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="noise-cadastre-benchmark-") as folder:
        # As on a user's machine, Python compiles each module once.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(folder) / "compiled")
        chosen = [_PARTS[name] for name in _PARTS if name in parts]
        if "convert" in parts or "million" in parts:
            chosen.insert(0, partial(convert, with_million="million" in parts))
        for part in chosen:
            with tempfile.TemporaryDirectory(dir=folder) as own:
                part(Bench(Path(own), options.points, options.repeat))


if __name__ == "__main__":
    main()
