"""Measures calctrace beside its baselines, and prints the table of docs/speed.md.

The exit status is 1 if a goal is missed.
"""

import argparse
import importlib.metadata
import platform
import re
import sys
import tempfile
from pathlib import Path

import edits
import fitting
import keystrokes
import proofreading
import psutil
import questions
import rows
import whole_boiler
import workbooks
from timing import use_cache

from calctrace.studies.workers import cores

BENCHMARKS = {
    "csv": rows.csv,
    "arrays": rows.arrays,
    "chain": rows.chain,
    "edit-case": edits.edit_case,
    "edit-spec": edits.edit_spec,
    "boiler": whole_boiler.edit_case,
    "calibrate": fitting.calibrate,
    "type-balance": keystrokes.type_heat_balance,
    "type-pk47": keystrokes.type_pk47,
    "type-boiler": keystrokes.type_boiler,
    "type-report": keystrokes.type_boiler_report,
    "type-whole": keystrokes.type_whole_report,
    "repeat": keystrokes.repeated_run,
    "compile": edits.compiling,
    "questions": questions.in_a_repeat,
    "proof": proofreading.proof,
    "import": workbooks.importing,
    "import-run": workbooks.imported_run,
    "memory": rows.memory,
    "long-log": rows.long_log,
    "report": rows.report,
}
LIBRARIES = ("numpy", "seuif97", "CoolProp", "iapws", "pyarrow")


def hardware():
    facts = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", facts.read_text()) if facts.exists() else None
    processor = named[1] if named else platform.processor() or platform.machine()
    libraries = ", ".join(f"{n} {importlib.metadata.version(n)}" for n in LIBRARIES)
    memory = f"{psutil.virtual_memory().total / 2**30:.0f} GB"
    return (
        f"{processor}, {cores()} cores, {memory}; {platform.system()}, Python {platform.python_version()}, {libraries}."
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(BENCHMARKS)}; all by default")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(BENCHMARKS)}")
    print(f"Measured on {hardware()}\n")
    print("| Name | Work | calctrace | Baseline | Ratio | Goal |\n|---|---|---|---|---|---|", flush=True)
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        use_cache(Path(scratch) / "cache")
        for name in names:
            figure = BENCHMARKS[name](Path(scratch))
            goal = f"{figure.goal}: {'met' if figure.holds else '**missed**'}"
            cells = (f"`{name}`", figure.work, figure.measured, figure.baseline, figure.ratio, goal)
            print(f"| {' | '.join(cells)} |", flush=True)
            missed |= not figure.holds
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
