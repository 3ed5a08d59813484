"""The command line: `noise-cadastre convert` and `noise-cadastre validate`."""

from __future__ import annotations

import argparse
import gc
import os
import sys
from collections.abc import Sequence

from .core import language, models
from .core.errors import CadastreError, ExportRefused
from .core.job import Job
from .core.language import tr

DONE, DATA_HAS_ERRORS, UNUSABLE, INTERRUPTED = 0, 1, 2, 130


class _ConsoleJob(Job):
    def on_message(self, message: str, warning: bool) -> None:
        print(message, file=sys.stderr)


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(prog="noise-cadastre", description="Convert and validate road-noise cadastres.")
    commands = main.add_subparsers(dest="command", required=True)
    formats = ".gpkg, .xtf, .gdb, .gml, or a .zip or folder of shapefiles"

    convert = commands.add_parser("convert", help="convert between formats, editions and models")
    convert.add_argument("source", help=formats)
    convert.add_argument("target", help=formats)
    convert.add_argument("--model", choices=models.NAMES, help="convert to this model")
    convert.add_argument("--edition", help="the edition to write, such as V1_3 (default), V1_2, V1_1 or draft-2021")
    convert.add_argument("--force", action="store_true", help="export even if the data has errors")
    convert.add_argument("--write-catalogue", action="store_true", help="write the catalogue beside a federal XTF")
    convert.add_argument("--template", metavar="GDB", help="export into a copy of this geodatabase")
    convert.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="a parameter of the conversion to --model"
    )

    validate = commands.add_parser("validate", help="check a cadastre against its model")
    validate.add_argument("source", help=formats)
    validate.add_argument("--json", action="store_true", help="print every finding as JSON")
    validate.add_argument("--edition", help="check against this edition")

    for command in (convert, validate):
        command.add_argument("--catalogue", metavar="XML", help="the official catalogue of the federal model")
        command.add_argument("--language", choices=("en", *language.TRANSLATED), default="en", help="of the messages")
    return main


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(arguments)
    # NumPy would start a thread for every core, which takes longer than what we use it for.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The rows of a batch hold no cycles, so frequent collections would only search them in vain.
    gc.set_threshold(100_000)
    language.use(options.language)
    try:
        return _convert(options) if options.command == "convert" else _validate(options)
    except CadastreError as error:
        print(error, file=sys.stderr)
        return DATA_HAS_ERRORS if isinstance(error, ExportRefused) else UNUSABLE
    except ModuleNotFoundError as error:
        text = tr("The Python library {name} is missing. Run this with the Python that comes with QGIS.")
        print(text.format(name=error.name), file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        return INTERRUPTED


def _convert(options: argparse.Namespace) -> int:
    from .core.operations import convert

    convert(
        options.source,
        options.target,
        options.model,
        options.edition,
        options.force,
        catalogue=options.catalogue,
        write_catalogue=options.write_catalogue,
        template=options.template,
        parameters={name: value for name, _, value in (setting.partition("=") for setting in options.set)},
        job=_ConsoleJob(),
    )
    return DONE


def _validate(options: argparse.Namespace) -> int:
    from .core.checks.findings import Summary
    from .core.checks.report import write_json
    from .core.operations import findings

    job = _ConsoleJob()
    found = findings(options.source, options.edition, options.catalogue, job)
    summary = Summary().add(write_json(found, sys.stdout) if options.json else found)
    summary.log_to(job)
    return DATA_HAS_ERRORS if summary.errors else DONE
