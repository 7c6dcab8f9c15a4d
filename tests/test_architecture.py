"""Data flows one way, and so do imports."""

import ast
import functools
from pathlib import Path

import networkx as nx

import calctrace

PACKAGE = Path(calctrace.__file__).parent
STAGES = [
    "version",
    "limits",
    "cache",
    "translation",
    "errors",
    "collector",
    "deferred",
    "system_errors",
    "saving",
    "notation",
    "functions",
    "read",
    "compile",
    "trace",
    "evaluate",
]
STAGES += ["report", "starters", "review", "studies", "batch", "importing", "proof", "api", "workbench", "cli"]


@functools.cache
def imports():
    modules = {
        ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    graph = nx.DiGraph()
    for name, path in modules.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "calctrace":
                source = node.module.partition(".")[2]
                inner = (f"{source}.{alias.name}".lstrip(".") for alias in node.names)
                graph.add_edges_from((name, module if module in modules else source) for module in inner)
    graph.remove_nodes_from(["__init__", "__main__"])
    return graph


def stage(module):
    return module.partition(".")[0]


def test_no_stage_imports_a_later_one():
    assert [(a, b) for a, b in imports().edges if STAGES.index(stage(a)) < STAGES.index(stage(b))] == []


def test_no_import_cycles():
    assert list(nx.simple_cycles(imports())) == []


def test_reports_compute_nothing():
    assert [(a, b) for a, b in imports().edges if (stage(a), stage(b)) == ("report", "evaluate")] == []


def test_only_the_front_ends_know_of_proofreading():
    users = {a for a, b in imports().edges if stage(b) == "proof" and stage(a) not in ("proof", "workbench")}
    assert users == {"cli.proof"}


def test_one_module_knows_of_format_1():
    def is_format_1(module):
        return module.startswith("compile.format1")

    assert {a for a, b in imports().edges if is_format_1(b) and not is_format_1(a)} == {"compile.checking"}
