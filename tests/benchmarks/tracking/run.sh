#!/usr/bin/env bash
# Measures the storing and checking of positions, and tracing, on a private PostgreSQL that syncs
# every commit. It takes about five minutes and 3 GB of disk, once the release build is there.
set -euo pipefail
cd "$(dirname "$0")/../../.."

tests/install
cargo build --release --locked --package quietband

work=$(mktemp -d)
chmod a+x "$work"
clean_up() {
    [[ -z ${demo:-} ]] || { kill "$demo" && wait "$demo"; } || true
    tests/servers stop-postgres "$work/postgres"
    rm -rf "$work"
}
trap clean_up EXIT

database=$(tests/servers start-postgres "$work/postgres" -c fsync=on -c shared_buffers=1GB -c max_wal_size=4GB)
"${CARGO_TARGET_DIR:-target}/release/quietband" demo --data "$work/demo" --listen 127.0.0.1:0 \
    --database-url "$database" --rate-limit 0 >/dev/null &
demo=$!
until [[ -f $work/demo/demo.json ]]; do
    kill -0 "$demo"
    sleep 0.2
done

python3 tests/benchmarks/tracking/measure.py "$work/demo/demo.json" "$database"
