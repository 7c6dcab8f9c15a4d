"""Every file that the project ships is valid, and every case gives what it expects."""

from pathlib import Path

import pytest

import calctrace
from calctrace.read.case import read_case
from calctrace.review.validation import holds_case

ROOT = Path(__file__).resolve().parents[1]
FILES = sorted(path for folder in ("specs", "cases") for path in (ROOT / folder).rglob("*.yaml"))
EXPECTING = [path for path in FILES if holds_case(path) and read_case(path).expect]
pytestmark = pytest.mark.usefixtures("root")  # for the cache of the library; see conftest.py


def short(path):
    return path.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("path", FILES, ids=short)
def test_file_has_no_errors_or_warnings(path):
    assert calctrace.check(path) == []


@pytest.mark.parametrize("path", EXPECTING, ids=short)
def test_case_gives_what_it_expects(path, cli):
    result = cli("test", path)
    assert result.status == 0, result.out + result.err
