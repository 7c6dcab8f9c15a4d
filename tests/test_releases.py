"""The library and cases of each release keep their values.

releases/ holds each release's specs and cases, with a record that it made of every case. Never edit those.
"""

import os
import subprocess
import sys
import tarfile

import pytest

# The command, with the released library in place of today's.
WITH_ITS_LIBRARY = """
import gc, pathlib, sys
gc.set_threshold(50_000)  # as in conftest.py
import calctrace.read.library as library
library.LIBRARY = pathlib.Path("specs").resolve()
from calctrace.cli import main
from calctrace.review.records import verification
if sys.argv[1:]:
    assert main(sys.argv[1:]) == 0
for record in sorted(pathlib.Path("cases").rglob("*.record")):
    found = verification(record)
    print("checked", record.stem, found.changed, bool(found.library))
"""


RECORDS = {"0.1.0": 44, "0.2.0": 59}
# Their values rest on a formula or a table of the library that has been corrected since; docs/upgrading.md says which.
CORRECTED = {"0.1.0": set(), "0.2.0": {"drum-coal", "tgmp-314-gas", "tgmp-314-oil"}}


def unpacked(root, version, folder):
    with tarfile.open(root / f"tests/releases/{version}.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


@pytest.fixture
def release(root, tmp_path):
    """The first release, whose files are of format 1."""
    return unpacked(root, "0.1.0", tmp_path)


def verdicts(folder, *command):
    environment = os.environ | {"CALCTRACE_CACHE": str(folder / "cache")}  # no other test has a use for its library
    arguments = [sys.executable, "-c", WITH_ITS_LIBRARY, *command]
    printed = subprocess.check_output(arguments, cwd=folder, env=environment, text=True)
    return [line.split()[1:] for line in printed.splitlines() if line.startswith("checked ")]


@pytest.mark.parametrize("version", RECORDS)
def test_with_its_own_library(root, tmp_path, version):
    found = verdicts(unpacked(root, version, tmp_path))
    assert len(found) == RECORDS[version]
    assert [name for name, *flags in found if flags != ["False", "False"]] == []


def test_after_migrate(release):
    found = verdicts(release, "migrate", "specs")
    assert len(found) == RECORDS["0.1.0"]
    assert [name for name, *flags in found if flags != ["False", "True"]] == []
    assert [spec.name for spec in release.glob("specs/*/*.yaml") if "format: 2" not in spec.read_text("utf-8")] == []


@pytest.mark.parametrize("version", RECORDS)
def test_on_todays_library(root, tmp_path, cli, version):
    for record in sorted(unpacked(root, version, tmp_path).rglob("*.record")):
        result = cli("verify", record)
        if record.stem in CORRECTED[version]:
            assert result.status == 1, result.out
            assert "t_exit" in result.out  # the case still runs, and its results are compared
        else:
            assert result.status == 0, result.out
        if version == "0.1.0":
            assert "only the library's text has changed" in result.out


def test_a_changed_case_or_value_is_still_found(release, cli):
    record, case = (release / f"cases/pk47/heat-balance.{suffix}" for suffix in ("record", "yaml"))
    recorded = record.read_text(encoding="utf-8")
    record.write_text(recorded.replace("  eta: 93.", "  eta: 94."), encoding="utf-8")
    assert [one["name"] for one in cli("verify", record, "--format", "json").json["results"]] == ["eta"]
    record.write_text(recorded, encoding="utf-8")
    case.write_text(case.read_text(encoding="utf-8") + "# edited\n", encoding="utf-8")
    assert cli("verify", record).status == 1
