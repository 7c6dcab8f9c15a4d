"""The benchmarks of the workbench, in a real browser, and of repeating a run. Each takes a scratch folder."""

import compileall
import contextlib
import functools
import shutil
import statistics
import subprocess

from by_hand import ROOT
from timing import CALCTRACE, Figure, in_turns, process, seconds

import calctrace

# From the key going down to the frame after the result has changed, and to that after a new report has taken over.
_STOPWATCH = """name => {
    const result = () => document.querySelector(`.results [data-name="${name}"]`).textContent;
    const report = () => document.querySelector('.report iframe:not(.loading)');
    const pressed = new Promise(done => addEventListener('keydown', done, {once: true, capture: true}));
    const change = (look, before = look()) => pressed.then(({timeStamp}) => new Promise((done, fail) => {
        setTimeout(fail, 60000, new Error(`${name} or the report did not change`));
        const watcher = new MutationObserver(() => {
            if (look() === before) return;
            watcher.disconnect();
            requestAnimationFrame(() => setTimeout(() => done((performance.now() - timeStamp) / 1000)));
        });
        watcher.observe(document.body, {subtree: true, characterData: true, childList: true});
    }));
    window.took = Promise.all([change(result), change(report)]);
}"""


@contextlib.contextmanager
def _page(case):
    from playwright.sync_api import sync_playwright

    command = [*CALCTRACE, "serve", case, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            with sync_playwright() as playwright:
                quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.set_default_timeout(120_000)
                page.goto(server.stdout.readline().strip())
                yield page
        finally:
            server.terminate()


def _keystroke(case, name, result, section=None, heading=None):
    """The median seconds to new results, to the new report, and of a cached run.

    Each keystroke replaces the second digit of the input `name`, so each value is one not met before.
    `section` is chosen in the report's contents, and `heading` shows that it has come.
    """
    compileall.compile_dir(ROOT / "engine", quiet=1)
    process(*CALCTRACE, "run", case)
    times = []
    with _page(case) as page:
        field, report = page.locator(f'[data-field="inputs/{name}/value"]'), page.frame_locator(".report iframe")
        if section:
            titles = page.locator(".contents option", has_text=section)
            page.locator(".contents select").select_option(titles.first.get_attribute("value"))
        report.get_by_role("heading", name=heading or section).first.wait_for()
        for digit in "1356789":
            page.locator(".behind, .stale, .busy").first.wait_for(state="detached")
            run = seconds(lambda: process(*CALCTRACE, "run", case))
            field.evaluate("field => { field.focus(); field.setSelectionRange(1, 2); }")
            page.evaluate(_STOPWATCH, result)
            page.keyboard.press(digit)
            times.append((*page.evaluate("took"), run))
    return [statistics.median(column) for column in zip(*times, strict=True)]


def _figure(work, ours, run, share):
    baseline = f"a cached `run` process: {run:.2f} s"
    return Figure(
        work, f"{ours:.3f} s", baseline, f"{ours / run:.2f} times as long", f"{share} or less", ours <= share * run
    )


def _copy(folder, name):
    case = ROOT / "cases" / name
    return shutil.copytree(case.parent, folder / "typing" / case.parent.name, dirs_exist_ok=True) / case.name


def type_heat_balance(folder):
    results, _, run = _keystroke(_copy(folder, "pk47/heat-balance.yaml"), "t_steam", "B")
    return _figure("From a keystroke in the workbench to new results, for the heat balance", results, run, 0.25)


def type_pk47(folder):
    results, _, run = _keystroke(_copy(folder, "pk47/load-100.yaml"), "t_cold", "eta")
    return _figure("The same for the whole ПК-47", results, run, 0.25)


@functools.cache
def _in_boiler(folder):
    return _keystroke(_copy(folder, "boiler/drum-coal.yaml"), "t_cold", "eta", section="Hot superheater")


def type_boiler(folder):
    results, _, run = _in_boiler(folder)
    return _figure("The same for a whole boiler with eight surfaces", results, run, 0.25)


def type_boiler_report(folder):
    _, report, run = _in_boiler(folder)
    return _figure("From that keystroke to the new report, open at one surface's section", report, run, 1)


def type_whole_report(folder):
    case = _copy(folder / "whole", "boiler/drum-coal.yaml")
    _, report, run = _keystroke(case, "t_cold", "eta", section="The whole report", heading="Hot superheater")
    return _figure("The same with the whole report open", report, run, 1)


def repeated_run(_):
    from iapws import IAPWS97

    case = ROOT / "cases/pk47/heat-balance.yaml"
    given = calctrace.run(case)
    ends = ("steam", "feed", "reheat_in", "reheat_out")
    states = [(given[f"p_{end}"] * 0.0980665, given[f"t_{end}"] + 273.15) for end in ends]
    ours, theirs = in_turns(lambda: calctrace.run(case)["B"], lambda: [IAPWS97(P=p, T=t).h for p, t in states], 300)
    return Figure(
        "`calctrace.run` of the heat balance, repeated, and reading one result",
        f"{ours * 1000:.2f} ms",
        f"its four iapws states: {theirs * 1000:.2f} ms",
        f"{ours / theirs:.1f} times as long",
        "6 or less",
        ours <= 6 * theirs,
    )
