"""The manual's examples run, and its links lead somewhere.

A yaml block that starts with `# file: NAME` is saved under that name. Each `calctrace` line of an sh block
must exit with 0, or with N if it ends in `# exit N`. Python blocks are executed.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import calctrace
from calctrace.read.library import library_specs
from calctrace.review.validation import holds_case

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])
pytestmark = pytest.mark.usefixtures("root")  # for the cache of the library; see conftest.py
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def has_examples(page):
    return any(kind in ("sh", "python") or body.startswith("# file:") for kind, body in blocks(page))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_examples_run(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "cases", tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    printed, names = "", {}
    for kind, body in blocks(page):
        if named := re.match(r"# file: (\S+)", body):
            path = Path(named[1])
            path.write_text(body, encoding="utf-8")
            if kind == "yaml":
                calctrace.check(path)
            if kind == "yaml" and not holds_case(path) and page.name == "language.md":
                Path("case.yaml").write_text(f"format: 2\nspec: {path}\n")
                assert calctrace.run("case.yaml").passed
        elif kind == "python":
            exec(body, names)
        elif kind == "sh":
            for line in re.findall(r"^(?:\.venv/bin/)?calctrace (.*)", body.replace("\\\n", ""), re.MULTILINE):
                status = re.search(r"# exit (\d)", line)
                result = cli(*shlex.split(line, comments=True))
                assert result.status == (int(status[1]) if status else 0), f"{line}\n{result.err}"
                printed += result.out
        elif kind == "console":  # a piece of what the commands above it print
            assert " ".join(body.split()) in " ".join(printed.split())


@each_page
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_references_are_complete(cli):
    assert [name for name in library_specs() if f"`{name}`" not in text("docs/library.md")] == []
    assert [name for name in calctrace.__all__ if name not in text("docs/python.md")] == []
    assert [page.name for page in PAGES if page.parent.name == "docs" and page.name not in text("README.md")] == []
    commands = re.findall(r"^    (\w+)", cli("--help").out, re.MULTILINE)
    assert len(commands) > 10
    for command in commands:
        flags = set(re.findall(r"--[a-z-]+", cli(command, "--help").out)) - {"--help", "--output"}
        assert [word for word in (f"`{command}", *flags) if word not in text("docs/commands.md")] == []
