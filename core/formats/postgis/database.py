"""A connection in one transaction. Whatever the server or GDAL says passes here, and loses the password."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from urllib.parse import unquote

from ...runtime.errors import CadastreError, InputError
from ...runtime.gdal_access import gdal, reporting
from ...runtime.job import Job
from ...runtime.language import tr

_PASSWORD = re.compile(
    r"""password\s*=\s*(?:'((?:\\.|[^'\\])*)'|(.*?)(?=\s+\w+\s*=|&\w+=|$))|://[^:/]*:(.*)@""", re.IGNORECASE
)


def without_password(text: str, connection: str) -> str:
    """Also each word of it, as libpq quotes back the one at which a badly quoted password stops it."""
    secrets = [secret for found in _PASSWORD.findall(connection) for secret in found if secret]
    pieces = {
        piece
        for secret in secrets
        for form in (secret, unquote(secret))
        for piece in (form, *re.split(r"[\s'\\@/]+", form))
    }
    for piece in sorted(filter(None, pieces), key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(piece)}(?!\w)", "…", text)
    return text


class Database:
    def __init__(self, source: Any, guard: Any) -> None:
        self.source, self.guarded = source, guard
        """`guarded()` is the block for any call into GDAL."""

    def execute(self, statement: str) -> None:
        self.select(statement)

    def select(self, statement: str) -> list[list[Any]]:
        with self.guarded():
            result = self.source.ExecuteSQL(statement)
            if result is None:
                return []
            try:
                return [list(feature.items().values()) for feature in result]
            finally:
                self.source.ReleaseResultSet(result)

    def commit(self) -> None:
        with self.guarded():
            if self.source.CommitTransaction():
                raise RuntimeError("COMMIT")


@contextmanager
def connected(connection: str, schema: str, error: type[CadastreError], problem: str, job: Job) -> Iterator[Database]:
    """A failure raises `error`, with `problem` before its cause. What is not committed is rolled back."""

    @contextmanager
    def guarded() -> Iterator[None]:
        try:
            with reporting(error, problem):
                yield
        except error as failure:
            job.advance()
            # GDAL may add the whole statement.
            cause = " ".join(str(failure).removeprefix(problem).split("\nLINE ")[0].split())[:600]
            raise error(f"{problem} {without_password(cause, connection)}") from None

    if not schema or len(schema.encode()) > 63 or "," in schema:
        raise InputError(tr("Name the database's schema, in at most 63 bytes and without a comma."))
    if gdal.GetDriverByName("PostgreSQL") is None:
        raise error(tr("This installation of GDAL has no driver for PostgreSQL."))
    address = connection.strip()
    address = address if address.lower().startswith("pg:") else f"PG:{address}"
    if "connect_timeout" not in address and "://" not in address:
        address += " connect_timeout=15"
    flags = gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | (0 if error is InputError else gdal.OF_UPDATE)
    database = Database(None, guarded)
    try:
        with guarded():
            database.source = gdal.OpenEx(address, flags, ["PostgreSQL"], [f"SCHEMAS={schema}", "LIST_ALL_TABLES=YES"])
            database.source.StartTransaction()
        yield database
    finally:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        # After a commit or a lost connection there is nothing to roll back.
        with suppress(RuntimeError, AttributeError):
            database.source.RollbackTransaction()
        database.source = None
        gdal.PopErrorHandler()
