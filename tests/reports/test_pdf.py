import re
import subprocess

import pytest

from calctrace.report.formats import render

MM = 72 / 25.4


@pytest.fixture(scope="module")
def data(awkward):
    return render(awkward, "pdf", "ru")


def words(pdf_text, data):
    pattern = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    return [(*map(float, found[:4]), found[4]) for found in re.findall(pattern, pdf_text(data, "-bbox"))]


def test_everything_stays_within_the_margins_of_a4(data, pdf_text):
    found = words(pdf_text, data)
    assert len(found) > 1000
    assert [word for word in found if word[0] < 19.5 * MM or word[2] > 200.5 * MM] == []
    assert pdf_text(data).count("8765") == 2  # the end of wide_fraction, in symbols and in numbers


def test_fonts_are_the_bundled_ones_and_there_is_no_date(data, program):
    fonts = subprocess.run([program("pdffonts"), "-"], input=data, capture_output=True, check=True).stdout.decode()
    assert set(re.findall(r"\+(Libertinus|NewCM|\w+)", fonts)) - {"DejaVuSansMono"} == {"Libertinus", "NewCM"}
    assert not re.search(rb"CreationDate|ModDate|CreateDate", data)


def test_a_row_taller_than_a_page_is_all_there(make_case, cli, tmp_path, pdf_text):
    note = " ".join(f"word{number}" for number in range(900))
    case = make_case(f"steps: {{y: {{formula: 1 + 1, note: {note}}}}}")
    assert cli("run", case, "-o", tmp_path / "report.pdf").status == 0
    found = [word for word in words(pdf_text, (tmp_path / "report.pdf").read_bytes()) if word[4].startswith("word")]
    assert [word[4] for word in found] == note.split()
    assert max(word[3] for word in found) < 282 * MM
