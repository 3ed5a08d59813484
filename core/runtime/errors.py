"""The failures that a user can act on. Each message names the cause."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from .language import tr


class CadastreError(Exception):
    """Base of every failure that is reported as a message, not as a traceback."""


class InputError(CadastreError):
    """A source or an argument cannot be used."""


class OutputError(CadastreError):
    """A target cannot be written. Whatever was there before is unchanged."""


class ExportRefused(CadastreError):
    """The data has errors and the export was not forced. Nothing was written."""


class Cancelled(CadastreError):
    """The user stopped the job. Nothing was written."""


def no_such_file(path: Path) -> InputError:
    if str(path).lstrip().lower().startswith(("pg:", "postgresql:")):
        # It may hold a password.
        return InputError(tr("Only 'convert' takes a database. Import the schema into a dataset first."))
    return InputError(tr("{file} does not exist.").format(file=path))


def which_layer(path: Path, names: Iterable[str]) -> InputError:
    message = tr("Name one layer of {file}, as in 'file|layername=name'. Its layers are: {layers}.")
    return InputError(message.format(file=path.name, layers=", ".join(names)))
