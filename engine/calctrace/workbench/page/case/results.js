// The answer: key results, with the checks, warnings and plots beside them.
import { h, icon } from "../core/dom.js";
import { refresh } from "../core/editing.js";
import { fieldAt, focusSoon, set, t } from "../core/state.js";
import { problemList } from "../parts/problems.js";
import { isLacking } from "./entry.js";
import { follow } from "./follow.js";
import { reveal } from "./form.js";
import { allInputs } from "./inputs.js";
import { earlier, resultRow } from "./result-row.js";

/** @import { Check, Form, Page, Problem, ResultRow } from "../types.js" */

const MOST_LACKING = 12; // that are named
const MOST_UNFOLDED = 3; // checks

/** @type {(check: Check) => boolean} */
const passes = (check) => check.items.every((item) => item.state === "good");
/** @type {(check: Check) => boolean} */
const fails = (check) => check.items.some((item) => item.state === "bad");
/** @type {(page: Page, check: Check) => boolean} */
const hasTurned = (page, check) =>
  check.items.some((item) => (earlier(page, "checks", item.name)?.state ?? item.state) !== item.state);

/** @type {(page: Page, check: Check) => unknown} */
function checkView(page, check) {
  const missed = check.items.filter((item) => item.state !== "good");
  const { name, state } = missed[0] ?? check.items[0];
  return h(
    "button.check",
    {
      class: [state, hasTurned(page, check) && "moved"],
      title: missed.length > 0 && [check.title, check.advice].filter(Boolean).join("\n"),
      "data-name": name,
      onclick: () => follow(page, name),
    },
    icon({ good: "tick", warn: "warn", bad: "cross" }[state]),
    h(
      "span",
      missed.length > 0 && h("b", t("Not met"), ": "),
      check.title,
      missed[0]?.label && ` (${missed.map((item) => item.label).join(", ")})`,
      missed.length > 0 && check.advice && h("span.advice", check.advice),
    ),
  );
}

/**
 * What the case must still be given, each with a way to its field.
 * @type {(page: Page, form: Form) => {title: string, route: unknown, go: () => void}[]}
 */
function lacks(page, form) {
  const titles = new Map(form.names.map(([name, , title]) => [name, title || name]));
  const inputs = [...allInputs(form), ...form.pins, ...form.measured, ...form.expect]
    .filter((field) => isLacking(page, field))
    .map(({ section, name, route }) => ({
      title: titles.get(name) ?? name,
      route,
      go: () => reveal(page, section, name),
    }));
  const repeats = form.repeats
    .filter((repeat) => !repeat.labels.length)
    .map(({ name, title, route }) => {
      function go() {
        set(page, { tab: "form", filter: "" });
        focusSoon(fieldAt(`item/${name}`), "center");
      }
      return { title, route, go };
    });
  return [...repeats, ...inputs];
}

/**
 * An error that stands at its field is only named here, and one of missing inputs gives way to their list.
 * @type {(page: Page, form: Form, problems: Problem[]) => unknown[]}
 */
function obstacles(page, form, problems) {
  const lacking = page.view("results").problems.length ? lacks(page, form) : [];
  /** @type {(problem: Problem) => boolean} */
  const isListed = (problem) =>
    lacking.length > 0 && (problem.wants || lacking.some(({ route }) => String(route) === String(problem.route)));
  /** @type {(problem: Problem) => Problem} */
  const brief = (problem) =>
    problem.file === page.file && problem.route.length > 1
      ? { ...problem, mend: "", excerpt: "", answers: [] }
      : problem;
  const chips = lacking.slice(0, MOST_LACKING).map(({ title, go }) => h("button.chip", { onclick: go }, title));
  return [
    chips.length > 0 &&
      h(".lacking-list", t("To calculate, fill in:"), " ", chips, lacking.length > chips.length && "…"),
    page.tab === "form" && page.data && problemList(problems.filter((problem) => !isListed(problem)).map(brief)),
  ];
}

/** @type {(checks: Check[], misses: string[]) => unknown[]} */
function verdicts(checks, misses) {
  const met = misses.filter((miss) => !miss).length;
  const items = checks.flatMap((check) => check.items);
  const passed = items.filter((item) => item.state === "good").length;
  let verdict = passed === items.length ? "good" : "warn";
  if (checks.some(fails)) verdict = "bad";
  return [
    misses.length > 0 &&
      h("span.tag", { class: met === misses.length ? "good" : "bad" }, t("Expected: {} of {}", met, misses.length)),
    items.length > 0 && h("span.tag", { class: verdict }, t("Checks: {} of {}", passed, items.length)),
  ];
}

/** @type {(page: Page) => unknown} */
function plotsView(page) {
  const view = page.view("plots");
  /** @type {{title: string, image: string}[]} */
  const plots = view.good?.plots ?? [];
  if (!plots.length) return null;
  // The plots of the parts that a method includes come before its own.
  const index = Math.min(page.plotIndex ?? plots.length, plots.length - 1);
  const { title, image } = plots[index];
  const onchange = (/** @type {{target: HTMLSelectElement}} */ { target }) =>
    set(page, { plotIndex: Number(target.value) });
  const options = plots.map((plot, value) => h("option", { value }, plot.title));
  const enlarging = {
    "aria-expanded": Boolean(page.isPlotLarge),
    title: t("Enlarge the plot"),
    onclick: () => set(page, { isPlotLarge: !page.isPlotLarge }),
    onblur: () => page.isPlotLarge && set(page, { isPlotLarge: false }),
    onkeydown: (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && set(page, { isPlotLarge: false }),
  };
  return h(
    ".plots",
    { class: view.round !== page.view("results").round && "behind" },
    plots.length > 1
      ? h("select", { "aria-label": t("Plots"), value: String(index), onchange }, options)
      : h("h3", title),
    h("button.plot", enlarging, page.isPlotLarge && title, h("img", { src: image, alt: title })),
  );
}

/** @type {(page: Page, found: {results: ResultRow[], checks: Check[], warnings: any[]}) => unknown} */
function answerView(page, { results, checks, warnings }) {
  const canFold = checks.length > MOST_UNFOLDED;
  const folded = checks.filter((check) => canFold && passes(check) && !hasTurned(page, check));
  const count = folded.flatMap((check) => check.items).length;
  /** @type {(some: Check[]) => unknown[]} */
  const listed = (some) => some.map((check) => checkView(page, check));
  const failed = checks.filter((check) => !passes(check)).sort((a, b) => +fails(b) - +fails(a));
  const rows = results.map((row) => resultRow(page, row));
  return h(
    ".answer-sheet",
    { class: page.view("results").isStale && "stale" },
    h(".check-list.failed", { class: failed.length > 1 && "brief" }, listed(failed)),
    h(
      ".figures",
      h(".result-list", rows),
      h(
        ".check-list",
        warnings.map(({ title, text }) => h(".check.warn", icon("warn"), h("span", title && `${title}: `, text))),
        listed(checks.filter((check) => passes(check) && !folded.includes(check))),
        count > 0 && h("details", h("summary", t("Checks that pass: {}", count)), listed(folded)),
      ),
    ),
    plotsView(page),
  );
}

/** @type {(page: Page, problems: Problem[]) => unknown} */
export function resultsView(page, problems) {
  const view = page.view("results");
  const [found, form] = [view.good, page.view("form").good];
  const again = h("button", { onclick: () => refresh(page) }, t("Calculate again"));
  const tags =
    found && (view.isStale ? h("span.tag.warn", t("stale")) : verdicts(found.checks, Object.values(found.misses)));
  return h(
    "section.pane.results",
    { "aria-label": t("Key results"), tabindex: -1 },
    h(".pane-head", h("h2", t("Key results")), h("span.gap"), h(".verdicts", { role: "status" }, tags)),
    h(
      ".pane-scroll",
      view.isCancelled && h(".lacking-list", t("The calculation was cancelled."), " ", again),
      form && obstacles(page, form, problems),
      found && answerView(page, found),
    ),
  );
}
