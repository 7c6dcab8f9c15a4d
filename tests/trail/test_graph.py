import html
import os
import re
import shutil
import subprocess

import pytest

ODD = 'a "b" \\N <b>&amp; [x] {y} | #1; `z` %%{init}%% --> \\'
SPEC = f"""
inputs:
  end: {{title: '{ODD}', default: 1}}
  node: {{default: 2}}
  ϑ: {{}}
tables:
  rate: {{arguments: {{x: {{}}}}, values: {{y: {{}}}}, rows: [[0, 0], [10, 20]]}}
repeats:
  r: {{count: 9, steps: {{k: {{formula: "prev(k, ϑ)"}}}}}}
steps:
  graph: {{formula: "if(end > 0, rate(end), node)"}}
  total: {{formula: sum(r.k)}}
checks:
  fits: {{condition: graph < 5}}
"""
OF_FITS = {("end", "graph"), ("node", "graph"), ("rate", "graph"), ("graph", "fits")}


def edges(mermaid):
    names = dict(re.findall(r'(?m)^  (n\d+)\W+"([^"<]*)', mermaid))
    return {(names[a], names[b]) for a, b in re.findall(r"(?m)^  (n\d+) --> (n\d+)$", mermaid)}


def test_the_graph_of_a_spec_whole_and_of_one_value(cli, write):
    spec, column = write("spec.yaml", SPEC), "r.#42;.k"
    assert edges(cli("graph", spec).out) == OF_FITS | {("ϑ", column), (column, column), (column, "total")}
    assert edges(cli("graph", spec, "fits").out) == OF_FITS
    assert edges(cli("graph", spec, "r.1.k").out) == {("ϑ", column)}
    assert ("q2", "q_losses") in edges(cli("graph", "heat-balance", "eta").out)


def test_a_pin_cuts_the_graph_of_a_case(cli, make_case):
    assert edges(cli("graph", make_case(SPEC, "pins: {graph: 1}"), "fits").out) == {("graph", "fits")}


def test_mermaid_labels_hold_no_syntax(cli, write):
    label = re.search(r'\(\["end<br>(.*)"\]\)', cli("graph", write("spec.yaml", SPEC)).out)[1].replace("<br>", " ")
    assert not re.search(r'["<>`%&\\\[\]{}|#;]', re.sub(r"#\d+;", "", label))
    assert re.sub(r"#(\d+);", lambda match: chr(int(match[1])), label) == ODD


@pytest.mark.skipif(not shutil.which("dot") and not os.environ.get("CI"), reason="Graphviz is not installed")
def test_graphviz_draws_an_odd_title_as_it_is(cli, write, tmp_path):
    assert cli("graph", write("spec.yaml", SPEC), "-o", tmp_path / "graph.dot").status == 0
    svg = subprocess.run(["dot", "-Tsvg", tmp_path / "graph.dot"], check=True, capture_output=True).stdout.decode()
    assert ODD in " ".join(map(html.unescape, re.findall("<text[^>]*>(.*?)</text>", svg)))
    assert svg.count('class="edge"') == 7


def test_a_bad_name_or_extension_is_refused(cli, write, tmp_path):
    spec = write("spec.yaml", SPEC)
    for arguments, mend in {("totl",): '"total"', ("-o", tmp_path / "graph.png"): "mermaid, dot"}.items():
        result = cli("graph", spec, *arguments)
        assert result.status == 2 and mend in result.err
