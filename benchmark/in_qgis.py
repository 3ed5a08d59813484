"""The parts of the benchmark that run inside QGIS: `in_qgis.py PART POINTS REPEAT`, in a scratch folder."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from bench import SHARED, row
from checkout import run_algorithm, start_qgis
from screenshots import run_desktop
from synthetic import side, write_points, write_zones

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


def timed(action: Callable[[], Any], repeat: int = 1) -> float:
    times = []
    for _ in range(repeat):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return median(times)


def load(_points: int, repeat: int) -> None:
    """Importing and starting it on the real desktop, in German."""
    runs = [run_desktop("startup", Path.cwd(), "de", False, script="first_minute")["seconds"] for _ in range(repeat)]
    print(f"| Loading the plugin | {1000 * median(runs):.0f} ms | | | | 100 ms |", flush=True)


def form(_points: int, _repeat: int) -> None:
    """On the real desktop, in German, from the call until the window is drawn."""
    for name, seconds in run_desktop("form_times", Path.cwd(), "de", script="commune").items():
        verdict = "0.3 s" + " **missed**" * (median(seconds[1:]) > 0.3)
        times = f"{median(seconds[1:]):.2f} s; the first time {seconds[0]:.2f} s"
        print(f"| A section's form, {name} | {times} | | | | {verdict} |", flush=True)


def window(points: int, _repeat: int) -> None:
    """The longest that QGIS's window stands still, while no progress is shown and while it is."""
    write_points("town", Path("work.gpkg"), 5 * points)
    for name, (bare, shown) in run_desktop("times", Path.cwd(), "de", script="waits").items():
        verdict = "0.3 s" + " **missed**" * (bare > 0.3)
        print(f"| Longest wait without progress: {name} | {bare:.2f} s; with it {shown:.1f} s | | | | {verdict} |")


def redraw(points: int, repeat: int) -> None:
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle, QgsVectorLayer
    from qgis.PyQt.QtCore import QSize

    from noise_cadastre.styles.apply import apply_style

    def draw(layer: Any, scale: int) -> None:
        settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(layer.crs())
        settings.setOutputSize(QSize(1600, 1000))
        settings.setOutputDpi(96)
        metres = scale * 0.0254 / 96
        settings.setExtent(QgsRectangle.fromCenterAndSize(layer.extent().center(), 1600 * metres, 1000 * metres))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()

    for model, title, table in (
        ("federal", "federal points", "pointofdetermination"),
        ("zurich", "Zürich points", "Ermittlung_Punkt"),
        ("dominant", "Zürich points, all of them dominant,", "Ermittlung_Punkt"),
    ):
        source = f"{write_points(model, Path(f'redraw-{model}.gpkg'), points)}|layername={table}"
        plain, styled = QgsVectorLayer(source, "", "ogr"), QgsVectorLayer(source, "", "ogr")
        apply_style(styled)
        for scale in (10_000, 100_000):
            pairs = [[timed(partial(draw, layer, scale)) for layer in (styled, plain)] for _ in range(3 * repeat)]
            ours, theirs = map(median, zip(*pairs))
            row(f"Redraw the {title} at 1:{scale:,}", ours, "single symbol", theirs, 2)


def assess(points: int, _repeat: int) -> None:
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    native = QgsNativeAlgorithms()
    QgsApplication.processingRegistry().addProvider(native)
    count = 10 * points
    dataset = write_points("federal", Path("assess.gpkg").resolve(), count)
    zones = write_zones(Path("zones.gpkg").resolve(), 5000, side(count))
    ours = timed(
        lambda: run_algorithm(
            "assess", INPUT=dataset, ZONES=zones, ZONE_FIELD="es", OUTPUT=dataset.with_name("assessed.gpkg")
        )
    )
    join: dict[str, Any] = {
        "INPUT": f"{dataset}|layername=pointofdetermination",
        "JOIN": zones,
        "PREDICATE": [0],
        "METHOD": 1,
    }
    theirs = timed(
        lambda: run_algorithm("native:joinattributesbylocation", OUTPUT=dataset.with_name("joined.gpkg"), **join)
    )
    row(f"`assess`, {count:,} points and 5,000 zones", ours, "Join attributes by location", theirs, 1)


def facades(_points: int, repeat: int) -> None:
    from noise_cadastre.core.assessment.facade_points import facade_points
    from noise_cadastre.core.dataset.store import Dataset
    from noise_cadastre.core.runtime.gdal_access import gdal

    geneva = SHARED / "data" / "geneva-osm.gpkg"
    if not geneva.exists():
        return
    dataset, per_point = write_points("zurich", Path("empty.gpkg"), 0), 0.0
    for step in (4, 2, 1):
        gdal.VectorTranslate(f"part{step}.gpkg", str(geneva), layers=["buildings"], where=f"fid <= {11714 // step}")
        seconds = timed(
            partial(facade_points, dataset, "facades.gpkg", f"part{step}.gpkg", height=12, ground=380), repeat
        )
        with Dataset.open("facades.gpkg") as result:
            count = result.count("Ermittlung_Punkt")
        per_point = per_point or seconds / count
        row(
            f"`facadepoints`, {11714 // step:,} buildings of Geneva, {count:,} points",
            seconds,
            "in proportion to the first",
            per_point * count,
            None,
        )


def cancel(points: int, _repeat: int) -> None:
    """The longest that a conversion goes without asking whether it was cancelled."""
    from noise_cadastre import Job, convert

    class Watch(Job):
        last, longest = 0.0, 0.0

        def is_cancelled(self) -> bool:
            now = time.perf_counter()
            self.last, self.longest = now, max(self.longest, now - (self.last or now))
            return False

    write_points("federal", Path("cancel.gpkg"), 10 * points)
    longest = 0.0
    for name in ("cancel.xtf", "cancel.gdb", "cancel-shp"):
        for source, target in (("cancel.gpkg", name), (name, "cancel-back.gpkg")):
            convert(source, target, job=(watch := Watch()))
            longest = max(longest, watch.longest)
    print(
        f"| Longest wait for Cancel in any conversion, {10 * points:,} points | {longest:.2g} s | | | | 1 s |",
        flush=True,
    )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (load, form, window, redraw, assess, facades, cancel)}
    running = start_qgis()
    parts[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3]))
    # QGIS's providers outlive Python's objects at exit; nothing is left to save.
    os._exit(0)
