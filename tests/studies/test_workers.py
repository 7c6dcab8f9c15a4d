"""Work on several cores: the same bytes, and nothing left behind by a stop."""

import signal
import subprocess
import sys
import time

import psutil
import pytest

from calctrace import CalculationError
from calctrace.studies import calculator, workers

IN_PARALLEL = (
    "import sys; from calctrace.cli import main; from calctrace.studies import calculator, workers; "
    "workers._ALONE_SECONDS, workers.cores, calculator._ROWS = 0, lambda: 2, (2, 2); sys.exit(main())"
)


@pytest.fixture
def parallel(monkeypatch):
    def switch_on():
        monkeypatch.setattr(workers, "_ALONE_SECONDS", 0)
        monkeypatch.setattr(workers, "cores", lambda: 2)
        monkeypatch.setattr(calculator, "_ROWS", (7, 7))

    return switch_on


def test_workers_give_the_same_bytes(cli, pipe, write, parallel):
    rows = write("rows.csv", "flow,fuel\n" + "".join(f"{n * 77 if n % 9 else ''},oil\n" for n in range(100)))
    alone = cli("batch", pipe, rows, "--outputs", "y,size")
    of_other_tests = set(psutil.Process().children())  # such as the workbench's shared server
    parallel()
    assert cli("batch", pipe, rows, "--outputs", "y,size") == alone
    assert set(psutil.Process().children()) <= of_other_tests


def test_a_workers_error_or_death_is_raised(parallel):
    parallel()
    with pytest.raises(ValueError, match="one"), workers.mapped(int, ["one"]) as results:
        list(results)
    with pytest.raises(CalculationError, match="worker"), workers.mapped(sys.exit, [0]) as results:
        list(results)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("stop", "name"), [(signal.SIGINT, "out.csv"), (signal.SIGTERM, "out.xlsx")])
def test_a_stop_leaves_the_old_file_and_no_workers(pipe, write, tmp_path, stop, name):
    rows, target = write("rows.csv", "flow\n" + "1\n" * 1_000_000), write(name, "old")
    before = set(tmp_path.iterdir())
    start = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); " + IN_PARALLEL
    with psutil.Popen([sys.executable, "-c", start, "batch", pipe, rows, "-o", target], stderr=subprocess.PIPE) as run:
        while len(children := run.children()) < 2:
            assert run.poll() is None, run.stderr.read().decode()
            time.sleep(0.05)
        run.send_signal(stop)
        _, said = run.communicate()
    assert (run.returncode, said) == (128 + stop, b"")
    assert not psutil.wait_procs(children, timeout=60)[1]
    assert (set(tmp_path.iterdir()), target.read_text()) == (before, "old")


def test_a_worker_whose_parent_left_before_a_word_ends_quietly(capfd):
    with workers.Worker(b"").process as process:
        process.stdin.close()
    assert (process.returncode, capfd.readouterr().err) == (0, "")


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_no_stop_is_lost_while_csv_is_read():
    script = """
import os, signal, threading, pyarrow as pa, pyarrow.csv, calctrace.batch.readers.csv
caught = []
signal.signal(signal.SIGTERM, lambda *_: caught.append(1))
for sent in range(1, 301):
    (stop := threading.Timer(0.001, os.kill, (os.getpid(), signal.SIGTERM))).start()
    while stop.is_alive():
        pyarrow.csv.read_csv(pa.BufferReader(b"a\\n1\\n"), pyarrow.csv.ReadOptions(use_threads=False))
    assert any(len(caught) == sent or threading.Event().wait(0.01) for _ in range(500)), "a stop was lost"
"""
    subprocess.run([sys.executable, "-c", script], check=True)
