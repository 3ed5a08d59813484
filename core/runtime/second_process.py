"""Calls one of our functions in a second Python process, whose log, progress and errors arrive at the caller's job.

The two exchange lines of JSON over the child's standard input and output. No shell is involved.
"""

from __future__ import annotations

import asyncio
import json
import os
import sqlite3
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from . import errors, language
from .job import Job
from .language import tr

PYTHON_VARIABLE = "NOISE_CADASTRE_PYTHON"
_OURS = b"noise-cadastre "
_NO_CONSOLE: dict[str, Any] = {"creationflags": 0x08000000} if os.name == "nt" else {}
# The plugin's folder may have any name, and QGIS adds to the module path as it runs.
_START = """
import sys
sys.path[:] = sys.argv[2:]
from importlib import import_module, util
spec = util.spec_from_file_location("noise_cadastre", sys.argv[1])
sys.modules[spec.name] = util.module_from_spec(spec)
import_module("noise_cadastre.core.runtime.second_process").serve()
"""


def python() -> Path:
    """The interpreter of this installation. Inside QGIS, `sys.executable` may be QGIS itself."""
    if named := os.environ.get(PYTHON_VARIABLE):
        return Path(named)
    prefix, program, versioned = Path(sys.prefix), Path(sys.executable), "python{}.{}".format(*sys.version_info)
    candidates = [prefix / "bin" / versioned, prefix / "python.exe"]
    candidates += [program] if program.name.lower().startswith("python") else []
    candidates += [program.parent / name for name in ("python.exe", versioned, f"bin/{versioned}", "python")]
    return next((path for path in candidates if path.is_file()), candidates[0])


def call(
    function: Callable[..., Any],
    arguments: Sequence[Any],
    job: Job,
    serve_request: Callable[..., None],
    environment: Mapping[str, str],
) -> Any:
    """The result of `function(job, *arguments)` over there, where `ask` runs `serve_request` here."""
    module = function.__module__.removeprefix(__name__.rsplit(".", 2)[0])
    job.advance()
    with _child(environment, job) as child:
        child.send([module, function.__name__, language.current(), *arguments])
        while True:
            kind, *values = child.receive()
            if kind == "progress":
                job.advance(*values)
            elif kind == "message":
                (job.warn if values[1] else job.note)(values[0])
            elif kind == "request":
                serve_request(*values)
                child.send([])
            elif kind == "error":
                raise _error(*values)
            else:
                for what, number, is_harmless in values[1]:
                    (job.tally if is_harmless else job.count)(what, number)
                return values[0]


def _error(kind: str, *values: Any) -> Exception:
    known: dict[str, type[Exception]] = {"OSError": OSError, "sqlite3": sqlite3.OperationalError, **vars(errors)}
    return known.get(kind, RuntimeError)(*values)


class _Child:
    """Only asyncio can wait for a pipe on Windows and yet stop waiting. Its loop has a thread, as ours may have one."""

    def __init__(self, pool: ThreadPoolExecutor, job: Job) -> None:
        self._job, self._loop = job, asyncio.new_event_loop()
        self._running = pool.submit(self._loop.run_forever)
        self._process: Any = None

    def _begin(self, work: Any) -> Future[Any]:
        return asyncio.run_coroutine_threadsafe(work, self._loop)

    def start(self, environment: Mapping[str, str]) -> None:
        command = [str(python()), "-c", _START, str(Path(__file__).parents[2] / "__init__.py"), *map(str, sys.path)]
        pipes = {
            "stdin": asyncio.subprocess.PIPE,
            "stdout": asyncio.subprocess.PIPE,
            "stderr": asyncio.subprocess.STDOUT,
        }
        options = {**pipes, "limit": 2**28, "env": {**os.environ, **environment}, **_NO_CONSOLE}
        try:
            self._process = self._begin(asyncio.create_subprocess_exec(*command, **options)).result()
        except OSError as error:
            raise _failed(error.strerror or str(error)) from error

    def send(self, values: list[Any]) -> None:
        self._loop.call_soon_threadsafe(self._process.stdin.write, json.dumps(values).encode() + b"\n")

    def receive(self) -> list[Any]:
        said = b""
        while True:
            pending = self._begin(self._process.stdout.readline())
            while not wait([pending], timeout=0.1).done:
                self._job.advance()
            other, is_ours, values = pending.result().partition(_OURS)
            if is_ours and values.endswith(b"\n"):
                return list(json.loads(values))
            if not other:
                raise _failed(said.decode(errors="replace") or str(self._begin(self._process.wait()).result()))
            said = other.strip() or said

    def close(self) -> None:
        """The child's files are free afterwards."""
        try:
            if self._process is not None:
                self._begin(self._end()).result()
        finally:
            self._loop.call_soon_threadsafe(self._loop.stop)
            self._running.result()
            self._loop.close()

    async def _end(self) -> None:
        self._process.stdin.close()
        # A child that is done or waits for us leaves by itself.
        try:
            await asyncio.wait_for(self._process.wait(), 0.2)
        except asyncio.TimeoutError:
            with suppress(ProcessLookupError):
                self._process.kill()
            await self._process.wait()
        await self._process.stdout.read()


@contextmanager
def _child(environment: Mapping[str, str], job: Job) -> Iterator[_Child]:
    with ThreadPoolExecutor(1) as pool:
        child = _Child(pool, job)
        try:
            child.start(environment)
            yield child
        finally:
            child.close()


def _failed(cause: str) -> errors.CadastreError:
    message = tr(
        "XML is read by a second Python process, but {python} did not start or did not finish ({cause}). "
        "If that is not the Python of this installation, name it in the environment variable {variable}."
    )
    return errors.CadastreError(message.format(python=python(), cause=cause, variable=PYTHON_VARIABLE))


def _tell(*values: Any) -> None:
    sys.stdout.buffer.write(_OURS + json.dumps(values).encode() + b"\n")
    sys.stdout.buffer.flush()


def ask(*values: Any) -> None:
    """In the second process: have the first do something, and wait until it is done."""
    _tell("request", *values)
    if not sys.stdin.buffer.readline():
        raise SystemExit


class _Forwarding(Job):
    _told = -1.0

    def on_message(self, message: str, warning: bool) -> None:
        _tell("message", message, warning)

    def on_progress(self, fraction: float) -> None:
        if abs(fraction - self._told) >= 0.005:
            self._told = fraction
            _tell("progress", fraction)


def serve() -> None:
    """The whole life of the second process. If the first is gone, the next report fails and ends it."""
    module, function, locale, *arguments = json.loads(sys.stdin.buffer.readline())
    language.use(locale)
    job = _Forwarding()
    try:
        _tell(
            "result",
            getattr(import_module(module, __name__.rsplit(".", 2)[0]), function)(job, *arguments),
            job.counts(),
        )
    except errors.CadastreError as error:
        _tell("error", type(error).__name__, str(error))
    except OSError as error:
        _tell("error", "OSError", *error.args)
    except sqlite3.Error as error:
        _tell("error", "sqlite3", str(error))
    except Exception:
        _tell("error", "", traceback.format_exc())
