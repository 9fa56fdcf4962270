"""How long a page of a list takes, as the log grows to a million entries."""

import json

from bench import Bench, operation, show, sql, until
from installation import BACKLOGS, Installation, serving

ORIGINALS = 100
PAGES = {
    "cases": "{ cases(first: 50) { nodes { id reference status openedAt reporter { name } } } }",
    "the log": "{ auditLog(first: 50) { nodes { id at type event } } }",
}
# In each table, the identifiers that a copy changes.
COPIED = {
    "cases": ["id"],
    "case_views": ["case_id"],
    "audit_log": ["id", "case_id"],
    "audit_readers": ["entry_id", "case_id"],
}


def lists(bench: Bench) -> None:
    with serving(bench, "lists") as it:
        client = it.client()
        references = [it.file(client, number) for number in range(ORIGINALS)]
        until("the mail", lambda: all(it.sink.accepted[each] for each in references) and it.holds_no(*BACKLOGS))
        for table in COPIED:
            sql(it.database, f"CREATE TABLE original_{table} AS TABLE {table}")
        each_copy, copies = int(sql(it.database, "SELECT count(*) FROM audit_log")), 1
        for entries in (100_000, 1_000_000):
            wanted = -(-entries // each_copy)
            copy_into_the_past(it, copies, wanted - 1)
            copies, client = wanted, it.client()
            for name, query in PAGES.items():
                assert len(client.ask(query)["nodes"]) == 50
                median = client.median_milliseconds("/graphql", operation(query))
                show(f"A page of 50 of {name}, among {entries:,} entries", median, "ms")


def copy_into_the_past(it: Installation, first: int, last: int) -> None:
    """An identifier starts with its time, so a copy whose first digits are its number is older than any original."""
    for table, changed in COPIED.items():
        columns = json.loads(sql(it.database, f"SELECT row_to_json({table}) FROM {table} LIMIT 1"))
        values = (
            f"(lpad(to_hex(copy), 8, '0') || substr({name}::text, 9))::uuid" if name in changed else name
            for name in columns
        )
        copies = f"generate_series({first}, {last}) AS copy, original_{table}"
        sql(it.database, f"INSERT INTO {table} SELECT {', '.join(values)} FROM {copies}")
    sql(it.database, "VACUUM ANALYZE")
    # Otherwise the copies are still being written out while the pages are timed.
    sql(it.database, "CHECKPOINT")
