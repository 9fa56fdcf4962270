"""Sends the positions of 5,000 simulated ships to a running demo, and times it and its tracing.

The arguments are the demo's demo.json and the URL of its database.
"""

import json
import math
import random
import statistics
import subprocess
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

SHIPS = 5_000
BETWEEN_FIXES = timedelta(minutes=2)
# Each is one call, with one position of every ship.
ROUNDS = 100
REPORTS = 15
# South, north, west and east: Biscay, the North Sea, the western Mediterranean, and off Iberia.
SEAS = [(44, 47, -10, -2.5), (54, 58, 1, 7), (37.5, 41, 1, 8), (36, 44, -16, -9.6)]

DEMO = json.loads(Path(sys.argv[1]).read_text())
START = datetime.now(UTC) - 2 * ROUNDS * BETWEEN_FIXES


@dataclass
class Ship:
    name: str
    lat: float
    lon: float
    heading: float
    channel: int
    phase: int

    def place(self, step: int) -> tuple[float, float]:
        degrees = 0.003 * step
        return (
            round(self.lat + degrees * math.cos(self.heading), 5),
            round(self.lon + degrees * math.sin(self.heading), 5),
        )

    def sends(self, step: int) -> bool:
        return (step + self.phase) % 45 < 30

    def frequency(self) -> int:
        return 28_000 + 6 * self.channel

    def position(self, step: int) -> dict[str, Any]:
        lat, lon = self.place(step)
        return {
            "terminal": self.name,
            "time": moment(step),
            "latitude": lat,
            "longitude": lon,
            "transmitting": self.sends(step),
            "frequency": self.frequency(),
        }


def moment(step: float) -> str:
    return (START + step * BETWEEN_FIXES).strftime("%Y-%m-%dT%H:%M:%SZ")


def post(role: str, path: str, body: bytes) -> Any:
    headers = {"authorization": f"Bearer {DEMO['tokens'][role]}", "content-type": "application/json"}
    request = urllib.request.Request(DEMO["url"] + path, body, headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        answer = json.load(response)
    if "errors" in answer:
        sys.exit(str(answer["errors"][0]))
    return answer


def encoded(query: str, **variables: Any) -> bytes:
    return json.dumps({"query": query, "variables": variables}, separators=(",", ":")).encode()


def ask(role: str, query: str, **variables: Any) -> Any:
    return next(iter(post(role, "/graphql", encoded(query, **variables))["data"].values()))


def sql(statement: str) -> str:
    command = ["psql", sys.argv[2], "--no-psqlrc", "--quiet", "--tuples-only", "--command", statement]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def wait_for_mail() -> None:
    while sql("SELECT 1 FROM outbox UNION SELECT 1 FROM pages WHERE status = 'PENDING'"):
        time.sleep(0.5)


def register(ships: list[Ship]) -> None:
    for first in range(0, len(ships), 1_000):
        rows = (f"EXAMPLESAT-30W,{it.name},maritime,Example Sea 100\n" for it in ships[first : first + 1_000])
        sheet = "network,terminal,kind,type\n" + "".join(rows)
        file = post("operator", "/uploads?name=fleet.csv", sheet.encode())
        ask(
            "operator",
            "mutation ($file: UploadInput!) { importSheet(input: { sheet: TERMINALS, file: $file }) { applied } }",
            file={"id": file["id"], "sha256": file["sha256"]},
        )


def send(ships: list[Ship], steps: range) -> float:
    """Positions a second, over two connections. The calls are encoded beforehand."""
    query = "mutation ($input: SendPositionsInput!) { sendPositions(input: $input) { stored } }"
    network = DEMO["exampleReport"]["suspect"]["network"]
    calls = [encoded(query, input={"network": network, "positions": [it.position(n) for it in ships]}) for n in steps]
    began = time.perf_counter()
    with ThreadPoolExecutor(2) as pool:
        answers = list(pool.map(lambda call: post("ncmc", "/graphql", call), calls))
    stored: int = sum(answer["data"]["sendPositions"]["stored"] for answer in answers)
    return stored / (time.perf_counter() - began)


def add_history(copies: range) -> None:
    """Copies the first rounds into the past, by SQL. It stands for what was sent earlier."""
    sql(f"""
        INSERT INTO positions (esim_id, time, latitude, longitude, cell, transmitting, frequency_mhz)
        SELECT esim_id, time - copy * interval '{ROUNDS * 2} minutes', latitude, longitude, cell, transmitting, frequency_mhz
        FROM generate_series({copies.start}, {copies.stop - 1}) AS copy, positions
        WHERE time >= '{moment(0)}' AND time < '{moment(ROUNDS)}' AND frequency_mhz < 28100
        ORDER BY 2""")
    sql("VACUUM ANALYZE positions")
    sql("CHECKPOINT")


def trace(ship: Ship) -> tuple[float, bool]:
    """Seconds from filing a report until its operator can read the ranking, and whether the ship leads it."""
    on = next(step for step in range(25, ROUNDS) if ship.sends(step) and not ship.sends(step - 1))
    lat, lon = ship.place(on + 15)
    report = {
        "victim": {"location": f"{lat - 0.15:.4f}, {lon:.4f}", "bearings": "0"},
        "frequency": f"{ship.frequency()} MHz",
        "periods": [{"start": moment(on - 0.5), "end": moment(on + 29.5)}],
    }
    began = time.perf_counter()
    filed = ask("reporter", "mutation ($input: ReportInput!) { fileReport(input: $input) { id } }", input=report)
    case = filed["id"].replace("report_", "case_")
    newest = "{ cases(first: 1) { nodes { id suspects(first: 1) { nodes { esim { name } } } } } }"
    while (seen := ask("operator", newest)["nodes"][0])["id"] != case or not seen["suspects"]["nodes"]:
        if time.perf_counter() - began > 60:
            sys.exit("tracing found nothing")
        time.sleep(0.01)
    took = time.perf_counter() - began
    ask("reporter", "mutation ($case: ID!) { resolveCase(input: { case: $case, outcome: WITHDRAWN }) { id } }", case=case)
    wait_for_mail()
    return took, seen["suspects"]["nodes"][0]["esim"]["name"] == ship.name


def report_tracing(sources: list[Ship]) -> None:
    wait_for_mail()
    times, leads = zip(*map(trace, sources), strict=True)
    print(
        f"among {int(sql('SELECT count(*) FROM positions')):,} positions: tracing takes"
        f" {statistics.median(times):.3f} s (median), {max(times):.3f} s at most;"
        f" the source leads in {sum(leads)} of {len(leads)}"
    )


def main() -> None:
    draw = random.Random(169)
    ships = []
    for number in range(SHIPS):
        south, north, west, east = draw.choice(SEAS)
        place = draw.uniform(south, north), draw.uniform(west, east)
        ships.append(Ship(f"Ship {number}", *place, draw.uniform(0, math.tau), draw.randrange(8), draw.randrange(45)))
    register(ships)
    sources = draw.sample(ships, REPORTS)

    print(f"into an empty table: {send(ships, range(ROUNDS)):,.0f} positions a second")
    print(f"  {sql('SELECT count(*) FROM findings')} episodes, of {sql('SELECT sum(positions) FROM findings')} offences")
    add_history(range(1, 2))
    report_tracing(sources)
    add_history(range(2, 20))
    report_tracing(sources)
    print(f"on top of those: {send(ships, range(ROUNDS, 2 * ROUNDS)):,.0f} positions a second")


main()
