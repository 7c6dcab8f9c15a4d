// A case: its form beside its results and its report.
import { startsWith } from "../core/data.js";
import { h, icon } from "../core/dom.js";
import { command, forgetTyped, isSettled, settled } from "../core/editing.js";
import { act, download } from "../core/server.js";
import { link, set, state, t } from "../core/state.js";
import { menu } from "../parts/menu.js";
import { errorCount } from "../parts/problems.js";
import { reportView, wantedSection } from "../parts/report.js";
import { paneSizes, splitter } from "../parts/splitter.js";
import { tabs } from "../parts/tabs.js";
import { textEditor } from "../parts/text-editor.js";
import { askFollowed, follow, followView } from "./follow.js";
import { formView, reveal } from "./form.js";
import { helpView } from "./help.js";
import { allInputs } from "./inputs.js";
import { hasMoved } from "./result-row.js";
import { resultsView } from "./results.js";
import { studyNames, studyView } from "./studies.js";

/** @import { Field, Form, Page, Problem, Route } from "../types.js" */

const REPORT_DELAY = 250; // ms of quiet before the report is set anew

/** @type {(page: unknown) => boolean} */
const isOpen = (page) => page === state.page;

/** @type {(page: Page) => void} */
function prepare(page) {
  Object.assign(page, { side: "report", chosen: new Map(), touched: new Set(), deferred: [] });
  // What moved is judged against the results from before the field was entered.
  page.beginEdit = () => Object.assign(page, { before: page.view("results").good });
  // An action that restates what the form shows waits until the form has every earlier edit in it.
  page.withCurrentForm = (/** @type {(form: Form) => void} */ action) => {
    if (isSettled() && page.formSeen === page.doc.seen) action(page.view("form").good);
    else set(page, { deferred: [...page.deferred, action] });
  };
}

/** @type {(page: Page) => Promise<unknown>} */
async function askForm(page) {
  const { seen } = page.doc;
  const found = await page.view("form").ask({ file: page.file });
  if (found && isSettled() && seen === page.doc.seen) {
    forgetTyped(page);
    page.formSeen = seen;
    if (found.problems) page.deferred = [];
    for (const action of page.deferred.splice(0)) action(found);
  }
  return found;
}

/** @type {(page: Page) => Promise<void>} */
async function askReport(page) {
  const given = { file: page.file, round: page.round };
  const found = isOpen(page) && (await page.view("report").ask({ ...given, section: wantedSection(page) }));
  if (found && !found.problems && page.view("plots").round !== given.round) page.view("plots").ask(given);
}

/**
 * Brings the views up to date. Each call starts a round, and a view from an earlier round is behind.
 * @type {(page: Page, why: "typing" | "shape" | "outside") => Promise<void>}
 */
export async function followCase(page, why) {
  if (!page.chosen) prepare(page);
  const [form, results] = [page.view("form"), page.view("results")];
  page.round = crypto.randomUUID();
  clearTimeout(page.reportTimer);
  // A keystroke changes the results first of all; any other edit may change the form itself, and need compiling.
  const isFormFirst = why !== "typing" || (form.isBusy && page.isFormFirst);
  page.isFormFirst = isFormFirst;
  for (const name of ["form", "report", "plots", "follow"]) page.view(name).drop();
  if (isFormFirst) {
    results.drop();
    results.isWaiting = true;
    if (!(await askForm(page))) return;
  }
  // While the case is sound and compiled, the report need not wait for the results.
  const isReportEarly = !isFormFirst && !results.problems.length;
  if (isReportEarly) page.reportTimer = setTimeout(askReport, REPORT_DELAY, page);
  if (!(await results.ask({ file: page.file, round: page.round }))) return;
  if (!isFormFirst) askForm(page);
  if (results.problems.length) return clearTimeout(page.reportTimer);
  askFollowed(page);
  if (!isReportEarly) page.reportTimer = setTimeout(askReport, isFormFirst ? 0 : REPORT_DELAY, page);
}

/** @type {(page: Page, route: Route) => boolean} */
export function revealInCase(page, route) {
  /** @type {Form | null} */
  const form = page.view("form").good;
  const sections = form
    ? { inputs: allInputs(form), pins: form.pins, expect: form.expect, measured: form.measured }
    : {};
  for (const [section, fields] of Object.entries(sections)) {
    const field = fields.find((/** @type {Field} */ one) => one.route && startsWith(route, one.route));
    if (field) {
      reveal(page, section, field.name);
      return true;
    }
  }
  return false;
}

/** @type {(page: Page) => unknown} */
export function caseTools(page) {
  const stem = page.file.replace(/^.*\/|\.\w+$/g, "");
  const formats = {
    docx: "Word",
    pdf: "PDF",
    xlsx: t("Excel, with live formulas"),
    html: t("Web page"),
    md: "Markdown",
    txt: t("Plain text"),
    json: "JSON",
  };
  /** @param {string} extension */
  async function fetchReport(extension) {
    await settled();
    download(page, { file: page.file, format: extension.replace("txt", "text") }, `${stem}.${extension}`);
  }
  async function record() {
    await command("save");
    const made = !state.notice && (await act("record", { file: page.file }));
    const text = t("The record is written. Open it at any time to verify that nothing has changed:");
    if (made) set(state, { notice: { text, file: made.file } });
  }
  const reports = Object.entries(formats).map(([end, title]) => [title, `.${end}`, () => fetchReport(end)]);
  return menu(
    "download",
    [icon("download"), t("Download")],
    [...reports, [t("Save, and write a record"), ".record", record]],
  );
}

/** @type {(page: Page) => unknown} */
function reportPane(page) {
  const [report, results] = [page.view("report"), page.view("results")];
  const isBroken =
    results.problems.length > 0 || report.problems.length > 0 || results.isCancelled || report.isCancelled;
  if (!report.good) {
    return h(".waiting", isBroken ? t("The report appears once the case can be calculated.") : t("Calculating…"));
  }
  return [
    isBroken && h(".stale-mark", t("Stale: this is the last good report")),
    reportView(page, report.good, () => askReport(page), {
      isStale: isBroken || report.round !== page.round || report.isSlow,
      follow: (name) => follow(page, name),
      moved: (name) => hasMoved(page, name),
    }),
  ];
}

/** @type {(page: Page, form: Form | null, problems: Problem[]) => unknown} */
function sidePane(page, form, problems) {
  const isAside = page.side !== "report";
  const names = { report: t("Report"), follow: t("Follow"), ...studyNames() };
  if (page.side === "help") Object.assign(names, { help: t("Help") });
  const choose = (/** @type {string} */ side) => set(page, { side });
  let other = null;
  if (page.side === "follow") other = followView(page);
  else if (form && isAside) other = page.side === "help" ? helpView(page, form) : studyView(page, form, problems);
  return h(
    "section.pane.side",
    { "aria-label": t("Report") },
    h(".pane-head", tabs(t("Report"), names, page.side, choose)),
    h(".pane-body", { class: isAside && "aside", inert: isAside }, reportPane(page)),
    other,
  );
}

/** @type {(page: Page) => unknown} */
export function caseView(page) {
  const [results, form] = [page.view("results"), page.view("form").good];
  const remarks = [
    ...(results.good?.remarks ?? []),
    ...(results.round === page.round ? page.view("report").problems : []),
  ];
  const problems = results.problems.length ? results.problems : remarks;
  const isText = page.tab === "text" || !page.data;
  const choose = (/** @type {string} */ tab) => set(page, { tab });
  const head = h(
    ".pane-head",
    tabs(t("Case"), { form: t("Form"), text: t("Text") }, isText ? "text" : "form", choose),
    errorCount(problems.filter((problem) => !problem.wants)),
    form && [
      h(
        "a.spec-link",
        { href: link(form.spec.file, { from: page.file }), title: form.spec.title },
        icon("spec"),
        form.spec.title,
      ),
      h("button.help-link", { onclick: () => set(page, { side: "help" }) }, t("Help")),
    ],
  );
  return h(
    "main.case",
    { style: paneSizes("form-width", "results-height") },
    h(
      "section.pane.editor",
      { "aria-label": t("Case"), tabindex: -1 },
      head,
      isText
        ? textEditor(problems.map((/** @type {Problem} */ problem) => ({ ...problem, ...problem.raw })))
        : formView(page, form, problems),
    ),
    splitter("form-width", "vertical", t("Width of the form")),
    resultsView(page, problems),
    splitter("results-height", "horizontal", t("Height of the results")),
    sidePane(page, form, problems),
  );
}
