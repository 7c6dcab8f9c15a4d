import lxml.html
import pytest

from calctrace.report.formats import render


@pytest.fixture
def show(browser, tmp_path):
    def show(report):
        path = tmp_path / "report.html"
        path.write_bytes(report)
        page, requests = browser.new_page(viewport={"width": 1300, "height": 700}), []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
        return page

    return show


def target_in_view(page):
    return page.evaluate("""() => {
        const target = document.querySelector(':target'), row = target.closest('tbody') ?? target;
        const top = row.getBoundingClientRect().top;
        return top >= 0 && top < innerHeight ? row.innerText : 'out of view';
    }""")


def test_symbols_lead_to_their_definitions_and_back(show, awkward):
    page = show(render(awkward, "html"))
    page.locator('[id="q-storeys"] .equation mfrac a').first.click()
    assert target_in_view(page).startswith("First")
    page.locator('[id="q-a"] summary').click()
    page.locator('[id="q-a"] .feeds a[href="#q-choice"]').click()
    assert target_in_view(page).startswith("choice")
    page.locator('[id="q-total"] .equation a[href="#q-nodes.1.x"]').first.click()
    assert target_in_view(page).startswith("x")
    page.locator("nav").get_by_text("5. Checks").click()
    assert target_in_view(page) == "5. Checks"
    assert page.evaluate("document.images[0].naturalWidth") > 0


@pytest.fixture(scope="module", params=["awkward", "boiler"])
def report(request):
    return render(request.getfixturevalue(request.param), "html", "ru")


def test_nothing_leaves_its_cell_or_the_page(show, report):
    page = show(report)
    page.set_viewport_size({"width": 750, "height": 700})
    page.evaluate("document.querySelectorAll('details').forEach(own => { own.open = true; })")
    assert page.evaluate("document.documentElement.scrollWidth") <= 750
    for media in ("screen", "print"):
        page.emulate_media(media=media)
        outside = page.evaluate("""() => [...document.querySelectorAll('math, table')].filter(own => {
            const frame = own.parentElement.closest('td, th, main');
            return own.getBoundingClientRect().right > frame.getBoundingClientRect().right + 1;
        }).map(own => own.textContent.slice(0, 80))""")
        assert outside == []
    assert page.evaluate("document.querySelector('main').offsetWidth") <= 180 / 25.4 * 96


def test_every_link_has_one_target_and_every_symbol_a_link(report):
    page = lxml.html.fromstring(report)
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {href.removeprefix("#") for href in page.xpath("//@href")} <= set(ids)
    unlinked = page.xpath("//p[starts-with(@class, 'equation')]//mi[not(@mathvariant)][not(ancestor::a)]/text()")
    assert set(unlinked) <= set("itcρμλϑνx")  # the index, and the symbols of look-ups
