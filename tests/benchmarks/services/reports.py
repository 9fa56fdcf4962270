"""How many reports are taken in and paged, and how soon."""

import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

from bench import CONNECTIONS, Bench, peak_mebibytes, show, until
from installation import BACKLOGS, FILE_REPORT, SEND_POSITIONS, Installation, serving

SUSTAINED = 3_000
MAILS_FOR_EACH = 2
PACE = 20
PACED = 600
FLOODERS = 16
POSITIONS_IN_A_CALL = 5_000


def intake(bench: Bench) -> None:
    with serving(bench, "intake", "gateway") as it:
        body = {"query": FILE_REPORT, "variables": {"input": it.demo["exampleReport"], "key": "UNIQUE"}}
        began = time.perf_counter()
        filed = bench.hammer(it.client(), "/graphql", body, '"reference":"QB-')
        until("the relay", lambda: it.holds_no("outbox"))
        show("`fileReport`, until RabbitMQ has it", filed / (time.perf_counter() - began), "a second")


def sustained(bench: Bench) -> None:
    with serving(bench, "sustained") as it:

        def file_share(first: int) -> list[str]:
            client = it.client()
            return [it.file(client, number) for number in range(first, SUSTAINED, CONNECTIONS)]

        # So that the world map is in memory too.
        it.client("ncmc").ask(SEND_POSITIONS, input=it.positions(1, datetime.now(UTC)))
        began = time.perf_counter()
        with ThreadPoolExecutor(CONNECTIONS) as filers:
            references = list(itertools.chain(*filers.map(file_share, range(CONNECTIONS))))
        until("the mail", lambda: all(len(it.sink.accepted[each]) >= MAILS_FOR_EACH for each in references))
        mailed = time.perf_counter()
        until("the rest", lambda: it.holds_no(*BACKLOGS))
        show("Report to case to mail", SUSTAINED / (mailed - began), "a second")
        show("The same, until each is traced and sealed too", SUSTAINED / (time.perf_counter() - began), "a second")
        show("Memory of all services in one process", peak_mebibytes(it.process), "MiB")
        show("`/metrics`, with all those in the last day", it.client().median_milliseconds("/metrics"), "ms")


def first_page(bench: Bench) -> None:
    with serving(bench, "first_page") as it:
        time_pages(it, f"Report to first page, at {PACE} a second", PACE, PACED)


def flood(bench: Bench) -> None:
    with serving(bench, "flood") as it, ThreadPoolExecutor(FLOODERS) as flooders:
        enough, began = threading.Event(), time.perf_counter()
        floods = [flooders.submit(send_positions, it, number, enough) for number in range(FLOODERS)]
        try:
            time_pages(it, "Report to first page, in a flood of positions", 4, 100)
        finally:
            enough.set()
        show("That flood", sum(each.result() for each in floods) / (time.perf_counter() - began), "positions a second")
        show("Memory in that flood", peak_mebibytes(it.process), "MiB")


def time_pages(it: Installation, what: str, pace: int, count: int) -> None:
    """Counts from when each report was due to be sent, so that a slow answer hides no later delay."""
    client, began = it.client(), time.perf_counter()
    due_at = {}
    for number in range(count):
        due = began + number / pace
        time.sleep(max(0, due - time.perf_counter()))
        due_at[it.file(client, number)] = due
    until("the mail", lambda: all(it.sink.accepted[each] for each in due_at))
    waits = sorted((it.sink.accepted[each][0] - due) * 1_000 for each, due in due_at.items())
    for percent in (50, 99):
        show(f"{what}: p{percent}", waits[count * percent // 100 - 1], "ms")


def send_positions(it: Installation, flooder: int, enough: threading.Event) -> int:
    """Sends as fast as they are taken, and counts them."""
    client, sent, start = it.client("ncmc"), 0, datetime.now(UTC) - timedelta(days=30 + 5 * flooder)
    while not enough.is_set():
        positions = it.positions(POSITIONS_IN_A_CALL, start + timedelta(seconds=sent))
        sent += client.ask(SEND_POSITIONS, input=positions)["stored"]
    return sent
