"""Writes down what a served demo's parties hold. The arguments are its URL, its demo.json and a release's folder."""

import gzip
import json
import sys
import urllib.request
from datetime import UTC, datetime
from pathlib import Path

URL, DEMO, RELEASE = sys.argv[1], json.loads(Path(sys.argv[2]).read_text()), Path(sys.argv[3])


def fetch(path: str, role: str = "reporter", body: bytes | None = None) -> bytes:
    headers = {"authorization": f"Bearer {DEMO['tokens'][role]}", "content-type": "application/json"}
    request = urllib.request.Request(URL + path, body, headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return bytes(response.read())


frozen_at = datetime.now(UTC).isoformat()
question = json.dumps({"query": (RELEASE / "holdings.graphql").read_text(), "variables": {"until": frozen_at}})
roles = [role for role in DEMO["tokens"] if role != "ncmc"]
answers = {role: json.loads(fetch("/graphql", role, question.encode())) for role in roles}
assert not any("errors" in answer for answer in answers.values()), [it.get("errors") for it in answers.values()]
(RELEASE / "holdings.json.gz").write_bytes(gzip.compress(json.dumps(answers).encode(), mtime=0))

case = answers["reporter"]["data"]["cases"]["nodes"][0]["id"]
(RELEASE / "case-file.zip").write_bytes(fetch(f"/cases/{case}/file.zip"))
(RELEASE / "export.jsonl.gz").write_bytes(gzip.compress(fetch("/audit/export"), mtime=0))
facts = {
    "note": "All of this is fictional. Its tokens and keys open nothing else.",
    "frozenAt": frozen_at,
    "verifierKey": fetch("/checkpoint.key").decode().strip(),
    "tokens": DEMO["tokens"],
    "exampleReport": DEMO["exampleReport"],
}
(RELEASE / "facts.json").write_text(json.dumps(facts, indent=2) + "\n")
