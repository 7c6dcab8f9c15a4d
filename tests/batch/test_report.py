"""The report of a whole batch."""

import datetime
import io
import math

import docx
import pytest

from calctrace import limits
from calctrace.studies import calculator

DAY = """time,flow,t_in,t_out,quality
15.01.2024 08:00,36,40,90,Good
15.01.2024 09:00,72,40,90,Good
15.01.2024 10:00,-1,40,90,Good
15.01.2024 11:00,-2.5,40,90,Good
15.01.2024 12:00,18,40,90,Good
15.01.2024 13:00,36,40,90,Bad
15.01.2024 14:00,-3,40,90,Good
15.01.2024 15:00,1800,40,90,Good
"""


@pytest.mark.parametrize("rows", [2, 100])
def test_figures_and_failures_whatever_the_chunks(plant, monkeypatch, rows):
    monkeypatch.setattr(calculator, "_ROWS", (rows, rows))
    result = plant(DAY, "--format", "md", "--outputs", "Q,modest")
    text = " ".join(result.out.replace("\\", "").replace("<br>", " ").split())
    assert result.status == 1
    assert "from 15.01.2024 08:00 to 15.01.2024 15:00" in text
    total = 2100 + 4200 + 1050  # an hour each; the last row ends the period
    assert f"| 1050 15.01.2024 12:00 | {total / 3:.0f} | 105000 15.01.2024 15:00 | {total} kWh | 3 h | 4 |" in text
    assert "period of 7 h" in text and "not computed leave gaps of 4 h in all" in text
    assert "flow = … t/h is outside its range such as: flow = -1 t/h is outside its range | 3 | 3–4, 7 |" in text
    assert 'the row has the quality "Bad" | 1 | 6 | 15.01.2024 13:00 |' in text
    assert "check failed: modest | 1 | 8 |" in text
    assert "yes: 3; no: 1" in text
    assert "c = 4.2 kJ/(kg*K)" in text


def test_a_reason_of_many_rows_loses_its_values_and_none_of_its_words(reported):
    spec = """
        inputs: {flow: {}}
        steps: {Q: {formula: 2 * flow}}
        checks: {forward: {title: "Flow, where it enters", condition: flow > 0, severity: refuse}}
    """
    (failure,) = reported("flow\n" + "".join(f"-{n}\n" for n in range(1, 31)), spec=spec, inputs="{flow: 1}").failures
    assert failure.count == 30
    assert failure.reason == 'the inputs fail the condition "Flow, where it enters": flow > …'
    assert failure.reason.get("ru").endswith('"Flow, where it enters": flow > …')
    assert failure.example.endswith(", where flow = -1")


def test_each_format_has_the_plot_and_keeps_text_as_text(plant, tmp_path):
    text = DAY.replace("Bad", "<b>Bad</b> #x $y")
    for name in ("day.html", "day.docx", "day.pdf"):
        assert plant(text, "-o", tmp_path / name, "--lang", "ru").status == 1
    page = (tmp_path / "day.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Bad" in page and "svg" in page and "Наибольшее" in page and "outside its range" not in page
    document = docx.Document(io.BytesIO((tmp_path / "day.docx").read_bytes()))
    assert len(document.inline_shapes) == 1
    assert any("<b>Bad</b> #x $y" in cell.text for table in document.tables for cell in table._cells)
    assert (tmp_path / "day.pdf").read_bytes().startswith(b"%PDF")


def test_thinning_keeps_every_peak_and_a_long_gap(reported, monkeypatch):
    monkeypatch.setattr(calculator, "_ROWS", (3000, 3000))
    flows = [36 + math.sin(n) for n in range(20_000)]
    flows[777], flows[12_345], flows[19_000] = 72, 18, 54
    start = datetime.datetime(2024, 1, 15)
    lines = (f"{start + datetime.timedelta(minutes=n)},{'' if 5000 < n < 6000 else x}\n" for n, x in enumerate(flows))
    (course,) = reported("time,flow\n" + "".join(lines), inputs="{t_in: 40, t_out: 90}").courses
    minutes = [(x - 1_705_276_800) / 60 for x in course.x]
    points = dict(zip(minutes, course.y, strict=True))
    assert len(points) <= 1402
    assert [points[n] for n in (777, 12_345, 19_000)] == pytest.approx([4200, 1050, 3150])
    assert {y for n, y in points.items() if 5000 < n < 6000} == {None}
    assert course.mean == pytest.approx(sum(flows[:5001] + flows[6000:-1]) / 19_000 * 2100 / 36)


@pytest.mark.parametrize(
    ("times", "axis", "x"),
    [
        (["1970-01-02T03:00+03:00", "1970-01-01T00:00:01Z"], "dated", [1, 86_400]),
        (["1/2/1970", "1/13/1970"], "dated", [86_400, 12 * 86_400]),
        (["2 января 1970 0:00", "Jan 2 1970 1:00 PM"], "dated", [86_400, 37 * 3600]),
        (["1/2/1970", "1/3/1970"], "rows", [1, 2]),
        (["8:00", "9:30"], "hours", [8, 9.5]),
        (["23:00", "1:00"], "rows", [1, 2]),
        (["0.5", "2"], "counted", [0.5, 2]),
        (["dawn", "dusk"], "rows", [1, 2]),
    ],
)
def test_the_axis(reported, times, axis, x):
    found = reported("time,flow\n" + "".join(f"{time},1\n" for time in times))
    assert (found.axis, list(found.courses[0].x)) == (axis, x)


def test_a_log_with_no_good_row_still_says_why(reported):
    found = reported("flow\n" + "".join(f"fault {chr(1040 + n)}\n" for n in range(60)).replace("fault А", "-1"))
    assert (found.courses[0].mean, sum(own.count for own in found.failures), len(found.failures)) == (None, 60, 41)


def test_the_limit_on_outputs(plant, monkeypatch, tmp_path):
    monkeypatch.setattr(limits, "BATCH_REPORT_OUTPUTS", 1)
    assert "whose limit is 1" in plant(DAY, "--outputs", "Q,flow", "-o", tmp_path / "day.pdf").err
