import functools
import gc
import json
import os
import shutil
import tempfile
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from calctrace.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# These run first, in this order, so that no core is left with a long test at the end.
LONGEST = (
    "tests/test_releases.py",
    "tests/workbench/test_boiler_page.py",
    "tests/workbench/test_tutorial.py",
    "tests/test_worked_cases.py",
    "tests/test_starting.py",
    "tests/test_docs.py",
    "tests/workbench/",
)


def pytest_configure(config):
    if "CALCTRACE_TEST_CACHES" not in os.environ:  # the workers of one run inherit it, and so share the caches
        os.environ["CALCTRACE_TEST_CACHES"] = tempfile.mkdtemp(prefix="calctrace-")
        config.add_cleanup(functools.partial(shutil.rmtree, os.environ["CALCTRACE_TEST_CACHES"], ignore_errors=True))
    use_cache("library")  # some tests read the project's cases as they are collected
    os.environ["CALCTRACE_DEBUG"] = "1"
    os.environ.pop("COLUMNS", None)
    gc.set_threshold(50_000)  # at the usual 700, rescanning the compiled methods takes an eighth of the time


def pytest_collection_modifyitems(items):
    def turn(item):
        return next((index for index, path in enumerate(LONGEST) if item.nodeid.startswith(path)), len(LONGEST))

    items.sort(key=turn)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    """Tests that take `root` run the project's own specs, and have a cache to themselves.

    So a whole boiler is compiled once, and is not pushed out by the thousands of specs that the other tests write.
    """
    use_cache("library" if "root" in item.fixturenames else "written")


def use_cache(name):
    os.environ["CALCTRACE_CACHE"] = os.path.join(os.environ["CALCTRACE_TEST_CACHES"], name)


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[1]


@pytest.fixture(scope="module")
def browser():
    """The headless shell has no window to build, so it opens a page in less than half the time."""
    from playwright.sync_api import sync_playwright

    path = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    if not path and not os.environ.get("CI"):
        pytest.skip("chromium is not installed")
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@pytest.fixture
def write(tmp_path):
    """write("spec.yaml", text) puts a file in the test's folder; YAML with no format line gets `format: 2`."""

    def write(name, text):
        text = textwrap.dedent(text).lstrip("\n")
        if name.endswith(".yaml") and "format:" not in text:
            text = "format: 2\n" + text
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def make_case(write):
    """make_case(spec_text, case_text) writes both and returns the case's path."""

    def make_case(spec, case=""):
        write("spec.yaml", spec)
        return write("case.yaml", "spec: spec.yaml\n" + textwrap.dedent(case).lstrip("\n"))

    return make_case


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """cli("run", case, …) runs the command in this process."""

    def cli(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return cli
