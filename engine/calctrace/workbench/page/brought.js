// A file that is brought to the page: a workbook is imported, a Word report proofread, and a log goes to the open case.
import { takeLog } from "./case/log.js";
import { outcomeView } from "./case/studies.js";
import { h, icon } from "./core/dom.js";
import { download, View } from "./core/server.js";
import { link, set, state, t } from "./core/state.js";
import { problemList } from "./parts/problems.js";
import { upload } from "./parts/upload.js";

/** @import { Page } from "./types.js" */
/** @typedef {{file: string, view: any}} Brought */

export const WORKBOOKS = ".xlsx,.xlsm,.xls,.ods";
export const REPORTS = ".docx,.doc,.odt,.rtf";

/** @type {(name: string, endings: string) => boolean} */
const endsIn = (name, endings) => endings.split(",").some((ending) => name.toLowerCase().endsWith(ending));

/** @param {File} file */
export async function bring(file) {
  const page = /** @type {Page | null} */ (state.page);
  const isReport = endsIn(file.name, REPORTS);
  if (page?.kind === "case" && !isReport) {
    const name = await takeLog(page, file);
    // A workbook may be a log or a calculation, and only its owner knows which.
    return set(page, { importLog: name && endsIn(name, WORKBOOKS) && { name, run: () => openBrought(name) } });
  }
  if (!isReport && !endsIn(file.name, WORKBOOKS)) {
    const cause = t(
      "{} is neither a workbook nor a Word document. If it is a log, open its case and drop it there.",
      file.name,
    );
    return set(state, { notice: { problems: [{ cause, answers: [] }] } });
  }
  const name = await upload(file);
  if (name) openBrought(name);
}

/**
 * Imports a workbook of the folder, or proofreads a report.
 * @param {string} name
 */
function openBrought(name) {
  const view = new View(endsIn(name, REPORTS) ? "study" : "import");
  view.ask({ file: name, study: "proof" });
  set(state, { brought: { file: name, view } });
  location.hash = "brought";
}

/** @type {(title: string, remarks: string[][]) => unknown} */
function remarksView(title, remarks) {
  const items = remarks.map(([cell, text]) => h("li", h("code", cell), " ", text));
  return items.length > 0 && [h("h3", title), h("ul", items)];
}

/** @type {(view: any) => unknown} */
function importView({ good, problems }) {
  if (problems.length) return h(".pane-scroll", problemList(problems));
  if (!good) return h(".waiting", t("Importing…"));
  return h(
    ".pane-scroll.help",
    h("h2", t("Formulas that give the workbook's own values: {} of {}", good.reproduced, good.formulas)),
    good.unverified > 0 && h("p.warn", t("Unverified, as the workbook stores no values for them: {}", good.unverified)),
    h("p", t("The names and the units are a draft. Look them over in the method.")),
    h(
      ".buttons",
      h("a.button", { href: link(good.case) }, icon("case"), t("Open the case")),
      h("a.button", { href: link(good.spec) }, icon("spec"), t("Open the method")),
    ),
    remarksView(t("Cells that differ"), good.differing),
    remarksView(t("Frozen at their stored values, so that they do not follow the inputs"), good.frozen),
    remarksView(t("Findings, the worst first"), good.findings),
  );
}

/** @type {(brought: Brought) => unknown} */
export function broughtView({ file, view }) {
  const isProof = view.name === "study";
  const name = file.replace(/\.\w+$/, "-marked.docx");
  const onclick = () => download({ view: (/** @type {string} */ call) => new View(call) }, { file }, name, "marked");
  return h(
    "main.record",
    h(
      "section.pane",
      h(
        ".pane-head",
        h("h2", file),
        h("span.gap"),
        isProof && view.good && h("button", { onclick }, icon("download"), t("A copy with comments")),
        h("a", { href: "#" }, t("All files")),
      ),
      h(".pane-body", isProof ? outcomeView(view, { title: file, hint: "" }) : importView(view)),
    ),
  );
}
