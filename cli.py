"""The command line."""

from __future__ import annotations

import argparse
import gc
import json
import os
import sys
from collections import deque
from collections.abc import Iterable, Sequence

from .core import models
from .core.runtime import language
from .core.runtime.errors import CadastreError, ExportRefused, InputError
from .core.runtime.job import Job
from .core.runtime.language import tr

DONE, DATA_HAS_ERRORS, UNUSABLE, INTERRUPTED = 0, 1, 2, 130


class _ConsoleJob(Job):
    def on_message(self, message: str, warning: bool) -> None:
        print(message, file=sys.stderr)


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="noise-cadastre", description="Convert, validate, update and compare road-noise cadastres."
    )
    commands = main.add_subparsers(dest="command", required=True)
    formats = ".gpkg, .xtf, .gdb, .gml, or a .zip or folder of shapefiles"

    convert = commands.add_parser("convert", help="convert between formats, editions and models")
    convert.add_argument("source", help=f"{formats}, or a database as PG:...")
    convert.add_argument("target", help=f"{formats}, or a database as PG:...")
    convert.add_argument("--schema", metavar="NAME", help="the schema of the database")
    convert.add_argument("--internal", action="store_true", help="publish the states that Zurich keeps internal too")
    convert.add_argument("--model", choices=models.NAMES, help="convert to this model")
    convert.add_argument("--edition", help="the edition to write, such as V1_3 (default), V1_2, V1_1 or draft-2021")
    convert.add_argument("--force", action="store_true", help="export even if the data has errors")
    convert.add_argument("--write-catalogue", action="store_true", help="write the catalogue beside a federal XTF")
    convert.add_argument("--points", metavar="KIND", help="deliver only these: facade, floor, vertical or dominant")
    convert.add_argument("--template", metavar="GDB", help="export into a copy of this geodatabase")
    convert.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="STATE, DAY, or a parameter of the conversion to --model",
    )

    validate = commands.add_parser("validate", help="check a cadastre against its model")
    validate.add_argument("source", help=formats)
    validate.add_argument("--json", action="store_true", help="print every finding as JSON")
    validate.add_argument("--edition", help="check against this edition")

    update = commands.add_parser("update", help="bring a dataset's results up to date, in place")
    update.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="a part of the basis, such as ZONES=zones.shp"
    )
    update.add_argument("--preview", action="store_true", help="say what would change, and change nothing")
    undo = commands.add_parser("undo", help="take back a dataset's last step")
    history = commands.add_parser("history", help="list a dataset's steps")
    history.add_argument("--json", action="store_true", help="print them as JSON")

    compare = commands.add_parser("compare", help="list what differs between two cadastres, or two states of one")
    compare.add_argument("old", help=formats)
    compare.add_argument("new", nargs="?", help="by default the same, with other states or days")
    compare.add_argument("--json", action="store_true", help="print every change as JSON")
    for side in ("old", "new"):
        compare.add_argument(
            f"--{side}-state",
            metavar="STATE",
            help="such as Istzustand; Verfuegt as the old one lists what exceeds a ruling",
        )
        compare.add_argument(f"--{side}-day", metavar="DATE", help="by default today")
    extract = commands.add_parser("extract", help="say how loud it is at a building")
    extract.add_argument("source", help=formats)
    extract.add_argument("query", help="an address or an EGID")
    extract.add_argument("--json", action="store_true", help="print the facts as JSON")
    extract.add_argument("--state", help="by default Istzustand")
    extract.add_argument("--day", metavar="DATE", help="by default today")
    for command in (update, undo, history):
        command.add_argument("dataset", help="a .gpkg")
    for command in (convert, validate):
        command.add_argument("--catalogue", metavar="XML", help="the official catalogue of the federal model")
    for command, run in (
        (convert, _convert),
        (validate, _validate),
        (update, _update),
        (undo, _undo),
        (history, _history),
        (compare, _compare),
        (extract, _extract),
    ):
        command.set_defaults(run=run)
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
        return int(options.run(options))
    except CadastreError as error:
        print(error, file=sys.stderr)
        return DATA_HAS_ERRORS if isinstance(error, ExportRefused) else UNUSABLE
    except ModuleNotFoundError as error:
        text = tr("The Python library {name} is missing. Run this with the Python that comes with QGIS.")
        print(text.format(name=error.name), file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        return INTERRUPTED


def _settings(options: argparse.Namespace) -> dict[str, str]:
    return {name: value for name, _, value in (setting.partition("=") for setting in options.set)}


def _update(options: argparse.Namespace) -> int:
    from .core.assessment.update import update

    # An empty value forgets a part of the basis, which a slip must not do.
    if bare := [setting for setting in options.set if "=" not in setting]:
        raise InputError(tr("Write {setting} as NAME=VALUE.").format(setting=bare[0]))
    update(options.dataset, _settings(options), preview=options.preview, job=_ConsoleJob())
    return DONE


def _undo(options: argparse.Namespace) -> int:
    from .core.results.undoing import undo

    undo(options.dataset, job=_ConsoleJob())
    return DONE


def _history(options: argparse.Namespace) -> int:
    from .core.results.undoing import history

    entries = history(options.dataset)
    if options.json:
        print(json.dumps([entry._asdict() for entry in entries], indent=1))
    else:
        _print([line for entry in entries for line in entry.lines()] or [tr("The dataset has no history yet.")])
    return DONE


def _print(lines: Iterable[str]) -> None:
    """A Windows console or pipe may lack a character."""
    encoding = sys.stdout.encoding or "utf-8"
    for line in lines:
        print(line.encode(encoding, "replace").decode(encoding))


def _compare(options: argparse.Namespace) -> int:
    from .core.checks.report import write_json
    from .core.comparison import report
    from .core.comparison.compare import compared

    views = {name: getattr(options, name) for name in ("old_state", "new_state", "old_day", "new_day")}
    with compared(options.old, options.new, job=_ConsoleJob(), **views) as found:
        if options.json:
            deque(write_json(found.changes(), sys.stdout), 0)
        else:
            _print(found.cautions)
            _print(map(report.as_line, found.changes()))
            _print(["", *report.as_lines(found.heading(), found.tables())])
    return DONE


def _extract(options: argparse.Namespace) -> int:
    from .core.enquiry.directory import Directory
    from .core.enquiry.extract import as_json, as_text, asked_for, viewed

    with viewed(options.source, options.state, options.day, _ConsoleJob()) as view:
        directory = Directory(view)
        found = asked_for(view, directory, options.query)
        if options.json:
            print(json.dumps([as_json(building, directory) for building in found], indent=1))
        else:
            nothing = tr("No building was found for {query}.").format(query=options.query)
            _print([line for building in found for line in as_text(building, directory)] or [nothing])
    return DONE


def _convert(options: argparse.Namespace) -> int:
    from .core.exchange.operations import convert

    convert(
        options.source,
        options.target,
        options.model,
        options.edition,
        options.force,
        catalogue=options.catalogue,
        write_catalogue=options.write_catalogue,
        template=options.template,
        parameters=_settings(options),
        schema=options.schema,
        internal=options.internal,
        points=options.points,
        job=_ConsoleJob(),
    )
    return DONE


def _validate(options: argparse.Namespace) -> int:
    from .core.checks.findings import Summary
    from .core.checks.report import write_json
    from .core.exchange.operations import findings

    job = _ConsoleJob()
    found = findings(options.source, options.edition, options.catalogue, job)
    summary = Summary().add(write_json(found, sys.stdout) if options.json else found)
    summary.log_to(job)
    return DATA_HAS_ERRORS if summary.errors else DONE
