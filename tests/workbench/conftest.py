import contextlib
import http.client
import json
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

PATIENCE = 60_000  # ms; a test waits this long only if it is failing
expect.set_options(timeout=PATIENCE)


class Server:
    """`calctrace serve` on a folder, as a process of its own."""

    def __init__(self, folder, before=""):
        """`before` is Python that the process runs first."""
        self.folder = folder
        start = f"{before}\nfrom calctrace.cli import start; start()"
        command = [sys.executable, "-c", start, "serve", str(folder), "--no-browser"]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self.url = urlsplit(self.address)

    def request(self, method, path, body=None, headers=()):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.url.port, timeout=60)) as connection:
            connection.request(method, path, body, dict(headers))
            answer = connection.getresponse()
            return answer.status, answer.read()

    def call(self, name, /, **given):
        status, body = self.request("POST", self.url.path + name, json.dumps(given))
        assert status == 200
        return json.loads(body)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def stop(self):
        self.process.terminate()
        self.process.communicate()


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    """One server for the tests that need no folder to themselves."""
    folder = tmp_path_factory.mktemp("workbench") / "work"
    folder.mkdir()
    server = Server(folder)
    yield server
    server.stop()


@pytest.fixture
def serve():
    servers = []
    yield lambda *given: servers.append(Server(*given)) or servers[-1]
    for server in servers:
        server.stop()


@pytest.fixture
def visit(browser):
    """visit(server, file) opens a page. The test fails if a script does, or if anything is fetched from elsewhere."""
    pages, faults = [], []

    def visit(server, file="", lang="en"):
        page = browser.new_page(viewport={"width": 1366, "height": 768}, locale=lang)
        page.set_default_timeout(PATIENCE)
        own = (f"http://{server.url.netloc}/", "data:", "blob:")
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page.goto(server.address + (f"#file={file}" if file else ""))
        page.field = lambda key: page.locator(f'[data-field="{key}"]')
        page.button = lambda name: page.get_by_role("button", name=name, exact=True)
        page.result = lambda name: page.locator(f'.results [data-name="{name}"]')
        page.report = page.frame_locator(".pane-body:not(.aside) iframe:not(.loading)").locator("body")
        page.paste = lambda key, text: page.field(key).evaluate(_PASTE, text)
        page.save = lambda: page.keyboard.press("Control+s") or expect(page.locator(".state")).to_have_text("saved")
        pages.append(page)
        return page

    yield visit
    for page in pages:
        page.close()
    assert faults == []


_PASTE = """(field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    field.focus();
    field.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
}"""
