"""Each limit at its default: just under it, and far over. A wrong answer, or one past the caps, ends the run."""

import io
import itertools
import json
import socket
import subprocess
import threading
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from http.client import HTTPResponse
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from bench import Bench, operation, peak_mebibytes, show, until
from bomb import bomb
from installation import SEND_POSITIONS, Installation, serving

MIB = 1 << 20
MOST_MEBIBYTES = 512
REFUSED_WITHIN = 2
CROWD = 600


def post(it: Installation, role: str, path: str, pieces: Iterable[bytes]) -> tuple[HTTPResponse, str]:
    """Streams the body, and reads the answer even if that comes before the body has all gone."""
    head = "".join(f"{name}: {value}\r\n" for name, value in it.client(role).headers.items())
    with socket.create_connection(("127.0.0.1", it.port)) as connection:
        with suppress(ConnectionError):
            connection.sendall(f"POST {path} HTTP/1.1\r\nhost: test\r\ntransfer-encoding: chunked\r\n{head}\r\n".encode())
            for piece in itertools.chain(pieces, [b""]):
                connection.sendall(b"%x\r\n%b\r\n" % (len(piece), piece))
        response = HTTPResponse(connection)
        response.begin()
        return response, response.read().decode()


@contextmanager
def capped(it: Installation, what: str, seconds: float) -> Iterator[None]:
    Path(f"/proc/{it.process}/clear_refs").write_text("5")
    began = time.perf_counter()
    yield
    took, peak = time.perf_counter() - began, peak_mebibytes(it.process)
    print(f"| {what} | {took:.2f} s, {peak:.0f} MiB |", flush=True)
    assert took < seconds and peak < MOST_MEBIBYTES


def positions(it: Installation, count: int) -> bytes:
    return operation(SEND_POSITIONS, input=it.positions(count, datetime.now(UTC) - timedelta(days=20)))


def nested(depth: int) -> bytes:
    return operation("{ viewer { organisation { " + "sponsor { " * (depth - 3) + "id" + "}" * depth)


def aliased(count: int) -> bytes:
    return operation("{" + "".join(f"a{n}: cases(first: 200) {{ nodes {{ id status }} }} " for n in range(count)) + "}")


def page(rows: int) -> bytes:
    return operation(f"{{ auditLog(first: {rows}) {{ nodes {{ id }} }} }}")


def filler(mebibytes: int) -> Iterable[bytes]:
    return itertools.repeat(b" " * MIB, mebibytes)


def log(mebibytes: int) -> Iterator[bytes]:
    """Few positions for its size, since each row has a long remark."""
    yield b"terminal,time,lat,lon,remark\n"
    start = datetime.now(UTC) - timedelta(days=10)
    for step in range(mebibytes * 256):
        yield f"999000101,{start + timedelta(seconds=step):%FT%TZ},40,-20,".ljust(4_095, "x").encode() + b"\n"


def workbook(mebibytes: int) -> bytes:
    """One position, and white space."""
    rows = [("terminal", "time", "lat", "lon"), ("999000101", f"{datetime.now(UTC):%FT%TZ}", "40", "-20")]
    cells = ("".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in row) for row in rows)
    sheet = "".join(f"<row>{row}</row>" for row in cells) + " " * (mebibytes * MIB)
    links = '<Relationships><Relationship Id="1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}" Target="{}"/></Relationships>'
    packed = io.BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr("_rels/.rels", links.format("officeDocument", "xl/workbook.xml"))
        archive.writestr("xl/_rels/workbook.xml.rels", links.format("worksheet", "worksheets/log.xml"))
        archive.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="log" r:id="1"/></sheets></workbook>')
        archive.writestr("xl/worksheets/log.xml", f"<worksheet><sheetData>{sheet}</sheetData></worksheet>")
    return packed.getvalue()


def limits(bench: Bench) -> None:
    with serving(bench, "limits") as it:
        for what, role, under, over, named in [
            ("A request: 1 MiB, and 1 GiB", "operator", page(1).ljust(MIB), filler(1_024), "1048576 bytes"),
            ("Depth: 15, and 50,000", "operator", nested(15), [nested(50_000)], "at most 15"),
            ("Complexity: 124 full pages, and 15,000", "operator", aliased(124), [aliased(15_000)], "at most 50000"),
            ("Rows: 200, and a thousand million", "operator", page(200), [page(10**9)], "at most 200 rows"),
            ("Positions: 5,000, and 12,000", "ncmc", positions(it, 5_000), [positions(it, 12_000)], "at most 5000"),
        ]:
            with capped(it, what, 2 * REFUSED_WITHIN):
                assert '"errors"' not in (answer := post(it, role, "/graphql", [under])[1]), answer
                assert named in (answer := post(it, role, "/graphql", over)[1]), answer

        with capped(it, "An attachment: 25 MiB, and 10 GiB", 4 * REFUSED_WITHIN):
            assert post(it, "operator", "/uploads?name=plot", filler(25))[0].status == 201
            assert "26214400 bytes" in post(it, "operator", "/uploads?name=plot", filler(10_240))[1]
        with capped(it, "A log of 1,023 MiB, uploaded and stored", 300):
            assert imported(it, log(1_023)) == {"status": "STORED", "fault": None, "tally": {"stored": 1_023 * 256}}
        with capped(it, "A log of 10 GiB", 120):
            assert "1073741824 bytes" in post(it, "ncmc", "/uploads?name=log&for=positions", filler(10_240))[1]
        archive = workbook(99)
        with capped(it, "A workbook that unpacks to 99 MiB", 30):
            assert imported(it, [archive]) == {"status": "STORED", "fault": None, "tally": {"stored": 1}}
        archive = bomb()
        with capped(it, "A workbook that unpacks to 512 MiB", REFUSED_WITHIN):
            assert "100 MiB" in str(imported(it, [archive])["fault"])
        with capped(it, "A mail: 24 MiB, and 1 GiB", 30):
            for mebibytes in (24, 1_024):
                deliver(bench, it, mebibytes)
            sorted_all = "mails WHERE status = 'WAITING'", "timers WHERE due_at < now()", "alarms"
            until("the mail to be sorted", lambda: it.holds_no(*sorted_all))
            assert not it.holds_no("mails WHERE reason = 'TOO_LARGE'")
            assert not it.holds_no("mails WHERE reason IS DISTINCT FROM 'TOO_LARGE' AND subject = '24'")
    rate(bench)
    track(bench)


def rate(bench: Bench) -> None:
    with serving(bench, "rate", "gateway", rate_limited=True) as it, capped(it, "Requests: 1,000, and 10,000", 60):
        began = time.perf_counter()
        statuses = [post(it, "reporter", "/graphql", [operation("{ __typename }")])[0].status for _ in range(10_000)]
        allowed = 1_000 + 100 * (time.perf_counter() - began)
        assert set(statuses[:1_000]) == {200} and set(statuses) == {200, 429} and statuses.count(200) <= allowed


def track(bench: Bench) -> None:
    file, examples = bench.folder / "track.csv", Path(__file__).parents[3] / "examples"
    capped_check = ["prlimit", f"--data={MOST_MEBIBYTES * MIB}", str(bench.binary), "check"]
    command, began = [*capped_check, f"--station={examples / 'ship.toml'}", str(file)], time.perf_counter()
    with file.open("wb") as output:
        output.writelines(log(1_023))
        output.flush()
        under = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
        assert under.returncode == 0, under
        output.truncate(10_240 * MIB)
    over = subprocess.run(command, capture_output=True, text=True, timeout=REFUSED_WITHIN, check=False)
    assert over.returncode == 2 and "1024 MiB" in over.stderr, over
    file.unlink()
    print(f"| A track for `check`: 1,023 MiB, and 10 GiB | {time.perf_counter() - began:.2f} s |")


def imported(it: Installation, content: Iterable[bytes]) -> dict[str, object]:
    stored = json.loads(post(it, "ncmc", "/uploads?name=log&for=positions", content)[1])
    file, operator = {"id": stored["id"], "sha256": stored["sha256"]}, it.client("operator")
    mutation = "mutation ($input: ImportPositionsInput!) { importPositions(input: $input) { id } }"
    begun = operator.ask(mutation, input={"network": it.network, "file": file})
    query = "query ($id: ID!) { positionFile(id: $id) { status fault tally { stored } } }"
    until("the import", lambda: operator.ask(query, **begun)["status"] != "READING")
    return dict(operator.ask(query, **begun))


def deliver(bench: Bench, it: Installation, mebibytes: int) -> None:
    command = ["prlimit", f"--data={MOST_MEBIBYTES * MIB}", str(bench.binary), "mail", "deliver"]
    with subprocess.Popen([*command, f"--database-url={it.database}"], stdin=subprocess.PIPE) as process:
        assert process.stdin
        process.stdin.write(f"From: desk@example.org\nSubject: {mebibytes}\n\n".encode())
        process.stdin.writelines(itertools.repeat((b"x" * 63 + b"\n") * (MIB // 64), mebibytes))
    assert process.returncode == 0


def overload(bench: Bench) -> None:
    """Far more calls of the largest kind than can be served, all at one moment."""
    with serving(bench, "overload") as it, ThreadPoolExecutor(CROWD) as crowd:
        body, start = positions(it, 5_000), threading.Barrier(CROWD)

        def call(_: int) -> tuple[str, float]:
            start.wait()
            began = time.perf_counter()
            response, answer = post(it, "ncmc", "/graphql", [body])
            assert response.status == 200 or (response.status, response.getheader("retry-after")) == (503, "1"), answer
            outcome = "turned away" if '"limit-' in answer else "timed out" if "errors" in answer else "served"
            return outcome, time.perf_counter() - began

        outcomes = list(crowd.map(call, range(CROWD)))
        counts = ", ".join(f"{count} {name}" for name, count in Counter(name for name, _ in outcomes).items())
        print(f"| {CROWD} calls with 5,000 positions each, at once | {counts} |")
        show("The slowest to be turned away", max(took for name, took in outcomes if name == "turned away"), "s")
        show("Memory in that overload", peak_mebibytes(it.process), "MiB")
