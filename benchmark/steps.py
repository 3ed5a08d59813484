"""Every step and every conversion between models, on a synthetic town and on one of ten times its size."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from bench import Bench, Measure
from checkout import ROOT

_START = "import gc, checkout\ncheckout.register()\nimport noise_cadastre as nc\ngc.set_threshold(100_000)\n"
_BASIS = "{'ZONES': 'zones.gpkg', 'ZONE_FIELD': 'es', 'RESIDENTS': 'residents.gpkg', 'RESIDENTS_FIELD': 'people'}"
_TO_FEDERAL = "{'PROPAGATION_MODEL': 'synthetic', 'SIGNALLED_SPEED': 1, 'SURFACE_CORRECTION': 0, 'TRAFFIC_YEAR': 2025}"
_TO_ZURICH = (
    "{'STATE': 'Istzustand', 'GEOIV': 'KGeoIV_Id_144_C', 'OFFICE': 'x', 'COMMUNE_NUMBER': 9999, 'LEVELS_OK': 1,"
    " 'VALID_FROM': '2025-01-01', 'ROADS': 'Gemeindestrassen', 'PROGRAM_VERSION': '1'}"
)
_COMMAND = "from noise_cadastre.cli import main; raise SystemExit(main({}))"
_IN_QGIS = "import os; running = checkout.start_qgis(); checkout.run_algorithm({}); os._exit(0)"
_ABROAD = "{'EVENING_SHARE': 15, 'HEAVY_SHARE': 50}"


class Job(NamedTuple):
    title: str
    call: str
    start: str = ""
    """The dataset that is copied to work.gpkg first."""
    kept_as: str = ""
    target: float | None = None
    """Times the validation of the town."""


def _conversion(title: str, source: str, target: str, model: str, parameters: str, most: float | None = None) -> Job:
    return Job(title, f"nc.convert('{source}.gpkg', '{target}.gpkg', '{model}', parameters={parameters})", target=most)


def _jobs(database: str) -> Iterator[Job]:
    levels, town = "'work.gpkg', None, 'levels.csv'", "town.gpkg"
    yield Job("`validate`", "nc.validate('town.gpkg')")
    yield Job("`load_layer`, all levels", f"nc.load_layer({levels}, 'Ermittlung_Punkt', update=True)", town, target=2)
    yield Job("`load_results`, with the free field", f"nc.load_results({levels})", town, target=2)
    yield Job(
        "`facade_points`, for as many points",
        "nc.facade_points('calculation.gpkg', 'made.gpkg', 'houses.gpkg', height=12, ground=400)",
    )
    yield Job("`screen`", "nc.screen('town.gpkg')")
    yield Job("`assess`", "nc.assess('work.gpkg', None, 'zones.gpkg', 'es')", town, "assessed.gpkg")
    yield Job("`dominant_points`", "nc.dominant_points('work.gpkg')", "assessed.gpkg")
    yield Job(
        "`affected_persons`", "nc.affected_persons('work.gpkg', None, 'residents.gpkg', 'people')", "assessed.gpkg"
    )
    own = "other_owner='KGeoIV_Id_144_A'"
    yield Job("`main_source`", f"nc.main_source({levels}, {own})", town)
    yield Job("`maxima`", "nc.maxima('work.gpkg')", town)
    yield Job("`update`, naming the basis", f"nc.update('work.gpkg', {_BASIS})", town, "updated.gpkg")
    yield Job("`undo` of that", "nc.undo('work.gpkg')", "updated.gpkg")
    yield Job("`set_sections`", "nc.set_sections('work.gpkg', None, {'speed': 30})", town)
    yield Job(
        "`drape`, the sections",
        "nc.drape('work.gpkg', None, 'terrain.tif', replace=True)",
        town,
        "draped.gpkg",
    )
    yield Job("`cut_by_gradient`", "nc.cut_by_gradient('work.gpkg', None)", "draped.gpkg")
    yield Job("`new_version`, with the points", "nc.new_version('work.gpkg', None, year=2099, with_points=True)", town)
    yield Job("`project_traffic`", "nc.project_traffic('work.gpkg', None, 2045, scale_levels=True)", town)
    yield Job(
        "`merge`, with an empty dataset",
        "nc.new_dataset('empty.gpkg', 'zurich'); nc.merge(['town.gpkg', 'empty.gpkg'], 'merged.gpkg')",
    )
    yield Job("`export_for_software`", "nc.export_for_software('town.gpkg', 'input.gpkg', terrain='terrain.tif')")
    yield Job("`compare`, with the updated town", _COMMAND.format(["compare", town, "updated.gpkg", "--json"]))
    yield Job("`exportmap`, with QGIS's start", _IN_QGIS.format("'exportmap', INPUT='updated.gpkg', OUTPUT='map.pdf'"))
    yield Job("`extract`, the whole command", "nc.extract('updated.gpkg', 'Musterstrasse 7')")
    yield Job("`list_exceedances`", "nc.list_exceedances('updated.gpkg', 'list.xlsx')")
    with_zones = f"{_TO_FEDERAL} | {{'ZONES': 'zones.gpkg', 'ZONE_FIELD': 'es'}}"
    yield _conversion("Zürich → federal, with zones", "town", "federal", "federal", with_zones, 4)
    yield _conversion("Federal → Zürich", "federal", "zurich", "zurich", _TO_ZURICH)
    for name, title in (("flanders", "Flanders"), ("citygml", "CityGML")):
        yield _conversion(f"Zürich → {title}", "town", name, name, _ABROAD)
        yield _conversion(f"Federal → {title}", "federal", "abroad", name, _ABROAD)
    yield _conversion("Flanders → CityGML", "flanders", "other", "citygml", "{}")
    yield _conversion("CityGML → Flanders", "citygml", "other", "flanders", "{'HEAVY_SHARE': 50}")
    yield Job("GeoPackage → CityGML file", "nc.convert('citygml.gpkg', 'town.gml', force=True)")
    yield Job("CityGML file → GeoPackage", "nc.convert('town.gml', 'other.gpkg')")
    yield Job("GeoPackage → PostGIS", f"nc.convert('town.gpkg', {database!r}, schema='town')")
    yield Job("PostGIS → GeoPackage", f"nc.convert({database!r}, 'other.gpkg', schema='town')")


@contextmanager
def _database() -> Iterator[str]:
    """The tests' own server."""
    sys.path.append(str(ROOT / "tests"))
    from support.postgis import running

    with running() as server:
        yield server.new_database().connection()


def _run(bench: Bench, job: Job) -> Measure:
    if job.start:
        shutil.copy(bench.folder / job.start, bench.folder / "work.gpkg")
    measure = bench.time("-c", _START + job.call)
    if job.kept_as:
        (bench.folder / "work.gpkg").replace(bench.folder / job.kept_as)
    return measure


def steps(bench: Bench) -> None:
    sizes, found = (bench.points // 2, 5 * bench.points), []
    with _database() as database:
        jobs = list(_jobs(database))
        bench.make("zurich", "calculation.gpkg", 0)
        for size in sizes:
            bench.make("town", "town.gpkg", size)
            found.append([_run(bench, job) for job in jobs])
    print(f"\n| Step | {sizes[0]:,} points | {sizes[1]:,} points | Memory | × `validate` | At most |")
    print("|---" * 6 + "|")
    for job, small, large in zip(jobs, *found):
        ratio = large.seconds / found[1][0].seconds
        verdict = "" if job.target is None else f"{job.target:g}" + " **missed**" * (ratio > job.target)
        cells = (
            job.title,
            f"{small.seconds:.2g} s",
            f"{large.seconds:.3g} s",
            f"{large.megabytes:.0f} MB",
            f"{ratio:.1f}",
            verdict,
        )
        print(f"| {' | '.join(cells)} |", flush=True)
