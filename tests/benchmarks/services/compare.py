"""Runs the measurements in turn, and prints a row for each figure. tests/benchmarks/run starts it."""

from argparse import ArgumentParser
from pathlib import Path

from bench import Bench, processor_times, show
from limits import limits, overload
from lists import lists
from reports import first_page, flood, intake, sustained
from yardsticks import alerta, pgbench

IN_TURN = (alerta, pgbench, intake, sustained, first_page, flood, lists, overload, limits)
PARTS = {part.__name__: part for part in IN_TURN}

parser = ArgumentParser()
for path in ("--binary", "--alerta", "--folder"):
    parser.add_argument(path, type=Path, required=True)
for url in ("--postgres", "--rabbitmq"):
    parser.add_argument(url, required=True)
parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all when none is named")
options = vars(parser.parse_args())
chosen = options.pop("parts") or list(PARTS)
if unknown := set(chosen) - set(PARTS):
    parser.error(f"there is no part {', '.join(unknown)}: choose among {', '.join(PARTS)}")

print("| Work | Measured |\n|---|---|")
for name in chosen:
    before = processor_times()
    PARTS[name](Bench(**options))
    spent = [now - then for now, then in zip(processor_times(), before, strict=True)]
    if (stolen := 100 * spent[-1] / sum(spent)) >= 1:
        show(f"Processor time that the virtual machine's host took during `{name}`", stolen, "%")
