"""A PostGIS server of the tests' own, on a Unix socket in a temporary folder."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsVectorLayer

PASSWORD = "s3cret word"


def _program(name):
    folders = sorted(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda f: float(f.parent.name))
    return str(folders[-1] / name) if folders else name


class Server:
    """`postgres` may do anything. `clerk` may create tables, and needs the password."""

    def __init__(self, folder):
        self.folder = folder

    def sql(self, statements):
        """The rows of the answer, with | between their cells."""
        command = [_program("psql"), "-XAtq", "-vON_ERROR_STOP=1", "-c", statements, self.login()]
        done = subprocess.run(command, capture_output=True, text=True)
        assert not done.returncode, done.stderr
        return done.stdout.splitlines()

    def login(self, user="postgres", password=PASSWORD):
        return f"dbname='postgres' host='{self.folder}' port=5432 user={user} password='{password}'"

    def table(self, name, key="id", schema="public", **login):
        uri = QgsDataSourceUri(self.login(**login))
        uri.setDataSource(schema, name, "geom", "", key)
        return f"postgres://{uri.uri(False)}"

    def layer(self, address):
        layer = QgsVectorLayer(address.partition("://")[2], "table", "postgres")
        assert layer.isValid()
        return layer

    def tables(self):
        return self.sql(
            "SELECT tablename FROM pg_tables WHERE schemaname = 'public' "
            "AND tablename <> 'spatial_ref_sys' ORDER BY 1"
        )


@contextmanager
def running_server():
    # These could lead a client to a real server, whose tables the tests would drop.
    for name in [name for name in os.environ if name.startswith("PG")]:
        del os.environ[name]
    # Not under TMPDIR: the path of a socket must be short, and open to the server's user.
    folder = Path(tempfile.mkdtemp(prefix="postgis", dir="/tmp"))
    data, as_user = folder / "data", []
    if os.geteuid() == 0:  # PostgreSQL refuses root.
        shutil.chown(folder, "postgres")
        as_user = ["setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups"]

    def call(name, *arguments):
        command = [*as_user, _program(name), "-D", data, *arguments]
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)

    try:
        call("initdb", "-Upostgres", "-Atrust", "-EUTF8", "--no-locale", "--no-sync")
        (data / "pg_hba.conf").write_text("local all postgres trust\nlocal all all scram-sha-256\n")
        options = f"-k {folder} -p 5432 -c listen_addresses= -c fsync=off"
        call("pg_ctl", "start", "-w", "-l", folder / "log", "-o", options)
        try:
            server = Server(folder)
            server.sql(
                f"CREATE EXTENSION postgis; CREATE ROLE clerk LOGIN PASSWORD '{PASSWORD}';"
                "GRANT CREATE ON SCHEMA public TO clerk"
            )
            yield server
        finally:
            call("pg_ctl", "stop", "-m", "immediate")
    finally:
        shutil.rmtree(folder)
