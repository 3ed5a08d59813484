"""Calls into GDAL that fail loudly, whether or not the host program has switched GDAL's exceptions on."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from osgeo import gdal, ogr, osr

from .errors import CadastreError
from .job import Job
from .language import tr

__all__ = ["configured", "gdal", "ogr", "osr", "progress", "reporting", "spatial_reference", "translate"]

# That switch is global and belongs to QGIS, so we leave it alone and GDAL's reminder does not apply.
warnings.filterwarnings("ignore", r"Neither \w+\.UseExceptions", FutureWarning)


@contextmanager
def reporting(error: type[CadastreError], prefix: str, job: Job | None = None) -> Iterator[list[str]]:
    """Turn a GDAL failure in the block into `error`. Yields the list that collects GDAL's warnings."""
    failures: list[str] = []
    remarks: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        kept = failures if level >= gdal.CE_Failure else remarks
        if level >= gdal.CE_Warning and len(kept) < 100:
            kept.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield remarks
    except RuntimeError as exception:
        failures.append(str(exception))
    except (SystemError, UnicodeDecodeError):
        # The bindings fail on a message of GDAL's that quotes damaged bytes.
        failures.append(tr("it holds bytes that are no characters"))
    except AttributeError:
        # Without exceptions, a failed call returns None and the next line trips over it.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if job is not None:
        job.advance()
    if failures:
        raise error(f"{prefix} ({failures[0]}).")


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL configuration for this thread and this block only."""
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)


def translate(target: Any, source: Any, options: Any) -> Any:
    """GDAL's ogr2ogr, feature by feature. Its newer columnar route refuses fields whose types differ."""
    with configured(OGR2OGR_USE_ARROW_API="NO"):
        return gdal.VectorTranslate(target, source, options=options)


def progress(job: Job) -> Callable[..., int]:
    """A GDAL progress callback that moves the job's progress and stops GDAL on Cancel."""

    def callback(fraction: float, *_: Any) -> int:
        if job.is_cancelled():
            return 0
        job.advance(fraction)
        return 1

    return callback


def spatial_reference(definition: int | str) -> Any:
    """From an EPSG code or WKT, with east before north. Code 0 stands for an unknown system."""
    reference = osr.SpatialReference()
    if isinstance(definition, str):
        reference.ImportFromWkt(definition)
    elif definition:
        reference.ImportFromEPSG(definition)
    else:
        return None
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
