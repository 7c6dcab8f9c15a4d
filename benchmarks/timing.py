"""Clocks and scales for the benchmarks."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass

CALCTRACE = (sys.executable, "-m", "calctrace")


@dataclass(frozen=True)
class Figure:
    """One row of the table."""

    work: str
    measured: str
    baseline: str
    ratio: str
    goal: str
    holds: bool


def seconds(action, clock=time.perf_counter):
    start = clock()
    action()
    return clock() - start


def in_turns(first, second, times, clock=time.perf_counter):
    """The median time of each action. They take turns, so that a busy spell weighs on both."""
    pairs = [(seconds(first, clock), seconds(second, clock)) for _ in range(times)]
    return tuple(statistics.median(own) for own in zip(*pairs, strict=True))


def process(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, encoding="utf-8")
    if done.returncode:
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {done.returncode}:\n{done.stderr}")


def peak_megabytes(*command):
    """The most resident memory of a process and its children together, sampled 20 times a second."""
    import psutil

    peak = 0
    with psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as running:
        while running.poll() is None:
            try:
                peak = max(peak, sum(one.memory_info().rss for one in (running, *running.children(recursive=True))))
            except psutil.Error:  # one of them ended just now
                continue
            time.sleep(0.05)
    if running.returncode:
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {running.returncode}")
    return peak / 1e6


def use_cache(folder):
    os.environ["CALCTRACE_CACHE"] = str(folder)
