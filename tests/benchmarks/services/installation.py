"""A copy of the demo's fictional world, served by `quietband serve`."""

import json
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from bench import Bench, Client, free_port, sql, until
from sink import Sink

FILE_REPORT = """mutation ($input: ReportInput!, $key: String) {
  fileReport(input: $input, idempotencyKey: $key) { id reference case { id } }
}"""
SEND_POSITIONS = "mutation ($input: SendPositionsInput!) { sendPositions(input: $input) { stored } }"
BACKLOGS = ["outbox", "audit_queue", "pages WHERE status = 'PENDING'", "watches WHERE changes > traced"]


@dataclass
class Installation:
    port: int
    process: int
    database: str
    demo: dict[str, Any]
    sink: Sink
    network: str = ""

    def client(self, role: str = "reporter") -> Client:
        return Client(self.port, f"Bearer {self.demo['tokens'][role]}")

    def report(self, number: int) -> dict[str, Any]:
        """Each is from another place, and so opens a case. It names the network, whose two desks are paged."""
        example = self.demo["exampleReport"]
        place = f"{37 + number % 250 * 0.025:.3f} N {8.5 - number // 250 * 0.05:.3f} W"
        return {
            **example,
            "victim": {**example["victim"], "location": place},
            "frequency": f"{27_600 + number % 61 * 25} MHz",
            "suspect": {"network": self.network},
        }

    def positions(self, count: int, start: datetime) -> dict[str, Any]:
        """Of one ship in mid-ocean, a second apart."""
        times = (f"{start + timedelta(seconds=step):%FT%TZ}" for step in range(count))
        each = [{"terminal": "999000101", "time": at, "latitude": 40, "longitude": -20} for at in times]
        return {"network": self.network, "positions": each}

    def file(self, client: Client, number: int) -> str:
        return str(client.ask(FILE_REPORT, input=self.report(number), key=f"report {number}")["reference"])

    def holds_no(self, *backlogs: str) -> bool:
        return sql(self.database, "SELECT " + " OR ".join(f"EXISTS (SELECT FROM {it})" for it in backlogs)) == "f"


def seeded(bench: Bench) -> dict[str, Any]:
    description = bench.folder / "seed/demo.json"
    if not description.exists():
        place = ["--data", description.parent, "--database-url", bench.new_database("seed")]
        with bench.running("seed", [bench.binary, "demo", "--listen=127.0.0.1:0", "--page-burst=0", *place]):
            until("the demo", description.exists)
    return dict(json.loads(description.read_text()))


@contextmanager
def serving(bench: Bench, name: str, *services: str, rate_limited: bool = False) -> Iterator[Installation]:
    demo, port, sink = seeded(bench), free_port(), Sink()
    database, data = bench.new_database(name, "seed"), shutil.copytree(bench.folder / "seed", bench.folder / name)
    threading.Thread(target=sink.serve_forever, daemon=True).start()
    command = [
        *(bench.binary, "serve", *services, f"--listen=127.0.0.1:{port}", f"--data={data}"),
        *(f"--database-url={database}", f"--amqp-url={bench.rabbitmq}", f"--amqp-prefix={name}"),
        *(f"--smtp-url=smtp://127.0.0.1:{sink.server_address[1]}", "--page-burst=0"),
        *([] if rate_limited else ["--rate-limit=0"]),
    ]
    with sink, bench.running(name, command) as process:
        it = Installation(port, process, database, demo, sink)
        until("Quietband", lambda: it.client().answers("/readyz"))
        fleet = it.client("operator").ask("{ esims(first: 1) { nodes { network { id } } } }")
        it.network = fleet["nodes"][0]["network"]["id"]
        yield it
        sink.shutdown()
    sql(bench.postgres, f"DROP DATABASE {name} WITH (FORCE)")
