"""What every measurement needs: databases, processes, requests and a load."""

import http.client
import json
import re
import socket
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

CONNECTIONS = 16
SECONDS = 15


@dataclass
class Bench:
    binary: Path
    alerta: Path
    folder: Path
    postgres: str
    rabbitmq: str

    def new_database(self, name: str, template: str = "template1") -> str:
        sql(self.postgres, f"CREATE DATABASE {name} TEMPLATE {template}")
        sql(self.postgres, "CHECKPOINT")
        return f"{self.postgres.rsplit('/', 1)[0]}/{name}"

    @contextmanager
    def running(self, name: str, command: Sequence[object]) -> Iterator[int]:
        """Gives the identifier of the process."""
        log = self.folder / f"{name}.log"
        with log.open("w") as output:
            process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output)
        try:
            yield process.pid
        except Exception:
            print(log.read_text()[-2_000:])
            raise
        finally:
            process.terminate()
            process.wait()

    def hammer(self, client: "Client", path: str, body: object, success: str) -> int:
        """Posts for SECONDS with wrk, and counts the answers. Each UNIQUE in the body is replaced."""
        (self.folder / "body.json").write_text(json.dumps(body))
        command = [
            *("wrk", "--threads=1", f"--connections={CONNECTIONS}", f"--duration={SECONDS}s"),
            f"--script={Path(__file__).with_name('post.lua')}",
            *(f"--header={name}: {value}" for name, value in client.headers.items()),
            *(f"http://127.0.0.1:{client.port}{path}", "--", self.folder / "body.json", success),
        ]
        printed = output_of(command)
        assert "Socket errors" not in printed and "failed: 0\n" in printed, printed
        return int(figure(r"(\d+) requests in", printed))


class Client:
    """One connection that is kept alive."""

    def __init__(self, port: int, authorization: str) -> None:
        self.port = port
        self.headers = {"authorization": authorization, "content-type": "application/json"}
        self.connection = http.client.HTTPConnection("127.0.0.1", port)

    def fetch(self, path: str, body: bytes | None = None) -> bytes:
        self.connection.request("POST" if body else "GET", path, body, self.headers)
        response = self.connection.getresponse()
        answer = response.read()
        assert response.status < 300, answer
        return answer

    def ask(self, query: str, **variables: object) -> Any:
        answer = json.loads(self.fetch("/graphql", operation(query, **variables)))
        assert "errors" not in answer, answer
        return next(iter(answer["data"].values()))

    def answers(self, path: str) -> bool:
        try:
            self.fetch(path)
        except (OSError, AssertionError):
            self.connection.close()
            return False
        return True

    def median_milliseconds(self, path: str, body: bytes | None = None) -> float:
        def timed() -> float:
            began = time.perf_counter()
            self.fetch(path, body)
            return (time.perf_counter() - began) * 1_000

        return statistics.median(timed() for _ in range(200))


def operation(query: str, **variables: object) -> bytes:
    return json.dumps({"query": query, "variables": variables}, separators=(",", ":")).encode()


def output_of(command: Sequence[object]) -> str:
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True).stdout


def sql(database: str, statement: str) -> str:
    return output_of(["psql", database, "--no-psqlrc", "--quiet", "--tuples-only", "--command", statement]).strip()


def figure(pattern: str, text: str) -> float:
    found = re.search(pattern, text)
    assert found, text
    return float(found[1])


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as held:
        return int(held.getsockname()[1])


def until(what: str, holds: Callable[[], bool]) -> None:
    give_up = time.monotonic() + 600
    while not holds():
        assert time.monotonic() < give_up, f"waited in vain for {what}"
        time.sleep(0.1)


def peak_mebibytes(process: int) -> float:
    """The most that it and its children have had resident."""
    children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
    own = figure(r"VmHWM:\s+(\d+)", Path(f"/proc/{process}/status").read_text()) / 1_024
    return own + sum(peak_mebibytes(int(child)) for child in children)


def processor_times() -> list[int]:
    """Linux's counts of what the processors did. The last is the time that was stolen from them."""
    return [int(ticks) for ticks in Path("/proc/stat").read_text().split()[1:9]]


def show(what: str, value: float, unit: str) -> None:
    print(f"| {what} | {value:,.{0 if value >= 100 else 1}f} {unit} |", flush=True)
