"""A real PostgreSQL server with PostGIS, on a free port of the loopback, for the length of the test run."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

PASSWORD = "tr0ub4dor h0rse"


class Server:
    def __init__(self, programs, port):
        self.programs, self.port, self._count = programs, port, 0

    def run(self, statement, database="postgres", *more):
        """With psql, as the superuser. Returns the rows as text."""
        command = [self.programs / "psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-h", "127.0.0.1", "-p", str(self.port)]
        environment = {**os.environ, "PGPASSWORD": PASSWORD, "PGCLIENTENCODING": "UTF8"}
        done = subprocess.run(
            [*command, "-U", "postgres", "-d", database, *more],
            input=statement,
            env=environment,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    def new_database(self):
        self._count += 1
        self.run(f"CREATE DATABASE d{self._count} TEMPLATE spatial")
        return Database(self, f"d{self._count}")


class Database:
    def __init__(self, server, name):
        self.server, self.name = server, name

    def __call__(self, statement):
        return self.server.run(statement, self.name)

    def address(self, user="postgres", password=PASSWORD):
        return f"host=127.0.0.1 port={self.server.port} dbname={self.name} user={user} password='{password}'"

    def connection(self, **login):
        return f"PG:{self.address(**login)}"


@contextmanager
def running():
    programs = max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent
    # The server's user may not reach a private temporary folder.
    folder = Path(tempfile.mkdtemp(prefix="postgis-", dir="/tmp"))
    # PostgreSQL refuses to run as root.
    user = {"user": "postgres"} if os.geteuid() == 0 else {}
    (folder / "password").write_text(PASSWORD)
    if user:
        shutil.chown(folder, "postgres")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def control(program, *arguments):
        subprocess.run(
            [programs / program, "-D", folder / "data", *arguments],
            cwd=folder,
            check=True,
            stdout=subprocess.DEVNULL,
            **user,
        )

    control(
        "initdb",
        "-U",
        "postgres",
        "-A",
        "scram-sha-256",
        "--pwfile",
        folder / "password",
        "-E",
        "UTF8",
        "--no-locale",
        "-N",
    )
    options = f"-h 127.0.0.1 -p {port} -k '' -c fsync=off -c dynamic_shared_memory_type=mmap"
    control("pg_ctl", "-w", "-l", folder / "log", "-o", options, "start")
    try:
        server = Server(programs, port)
        server.run(f"CREATE DATABASE spatial; CREATE ROLE colleague LOGIN PASSWORD '{PASSWORD}'")
        server.run('CREATE EXTENSION postgis; CREATE EXTENSION "uuid-ossp"', "spatial")
        yield server
    finally:
        control("pg_ctl", "-w", "-m", "immediate", "stop")
        shutil.rmtree(folder)
