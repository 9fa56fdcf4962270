"""What others achieve on the same machine and the same PostgreSQL."""

import json
import os
from urllib.parse import urlsplit

from bench import (
    CONNECTIONS,
    SECONDS,
    Bench,
    Client,
    figure,
    free_port,
    output_of,
    peak_mebibytes,
    show,
    sql,
    until,
)

ALERTS = 6_000


def pgbench(bench: Bench) -> None:
    database, script = bench.new_database("pgbench"), bench.folder / "two-inserts.sql"
    inserts = ""
    for table in ("facts", "news"):
        sql(database, f"CREATE TABLE {table} (id BIGSERIAL PRIMARY KEY, body TEXT NOT NULL)")
        inserts += f"INSERT INTO {table} (body) VALUES (repeat('x', 1024));\n"
    script.write_text(f"BEGIN;\n{inserts}COMMIT;\n")
    load = [f"--client={CONNECTIONS}", f"--time={SECONDS}", f"--file={script}"]
    printed = output_of(["pgbench", "--no-vacuum", *load, database])
    show("`pgbench`, two 1 KB inserts in a transaction", figure(r"tps = ([\d.]+)", printed), "a second")


def alerta(bench: Bench) -> None:
    database, pool_port, port = bench.new_database("alerta"), free_port(), free_port()
    pool, settings = bench.folder / "pgbouncer.ini", bench.folder / "alertad.conf"
    pool.write_text(
        f"[databases]\nalerta = host=127.0.0.1 port={urlsplit(database).port} user=quietband\n"
        f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {pool_port}\nunix_socket_dir =\n"
        "auth_type = any\nlog_connections = 0\nlog_disconnections = 0\n"
    )
    settings.write_text(
        f"DATABASE_URL = 'postgres://quietband@127.0.0.1:{pool_port}/alerta'\n"
        "AUTH_REQUIRED = True\nADMIN_USERS = ['desk@example.org']\nSECRET_KEY = 'for this run alone'\n"
    )
    # PgBouncer refuses to run as root.
    bouncer = ["/usr/sbin/pgbouncer", *(["--user=postgres"] if os.geteuid() == 0 else []), pool]
    configured = ["env", f"ALERTA_SVR_CONF_FILE={settings}"]
    # Workers that each load Alerta can deadlock as they set up its tables.
    gunicorn = [bench.alerta / "bin/gunicorn", "--no-control-socket", "--preload", "--workers=4"]
    server = [*gunicorn, f"--bind=127.0.0.1:{port}", "alerta:create_app()"]
    with bench.running("pgbouncer", bouncer):
        until("PgBouncer", lambda: "process up" in (bench.folder / "pgbouncer.log").read_text())
        key = output_of([*configured, bench.alerta / "bin/alertad", "key", "--all"]).split()[0]
        with bench.running("alerta", [*configured, *server]) as process:
            client = Client(port, f"Key {key}")
            until("Alerta", lambda: client.answers("/alerts"))
            alert = {"resource": "UNIQUE", "event": "interference", "environment": "Production", "service": ["link"]}
            stored = bench.hammer(client, "/alert", alert, '"alert"')
            show("Alerta, `POST /alert`", stored / SECONDS, "a second")
            while stored < ALERTS:
                stored += bench.hammer(client, "/alert", alert, '"alert"')
            sql(database, f"DELETE FROM alerts WHERE id NOT IN (SELECT id FROM alerts LIMIT {ALERTS})")
            sql(database, "VACUUM ANALYZE")
            page = "/alerts?page-size=50"
            assert len(json.loads(client.fetch(page))["alerts"]) == 50
            show("Alerta, a page of 50 among 6,000", client.median_milliseconds(page), "ms")
            show("Alerta, memory", peak_mebibytes(process), "MiB")
