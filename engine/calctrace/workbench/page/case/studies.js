// Questions to ask of a case: a sweep, a comparison, a goal, an uncertainty, a fit, a log; and verifying a record.
// A study's settings go into the case, under `studies`, when it is run.
import { at } from "../core/data.js";
import { h, icon } from "../core/dom.js";
import { edit } from "../core/editing.js";
import { download } from "../core/server.js";
import { set, state, t } from "../core/state.js";
import { goToNew } from "../parts/dialogs.js";
import { labelled } from "../parts/fields.js";
import { frameView } from "../parts/frame.js";
import { menu } from "../parts/menu.js";
import { problemList } from "../parts/problems.js";
import { chooser, listChooser } from "./chooser.js";
import { entryChange, rowView } from "./entry.js";
import { adder } from "./form.js";
import { allInputs } from "./inputs.js";
import { columnsView, importOffer, logChooser } from "./log.js";

/** @import { Form, Page, Problem } from "../types.js" */
/** @typedef {ReturnType<typeof controlsFor>} Controls */
/** @typedef {(key: string) => string} Setting */
/**
 * @typedef {object} Study
 * @property {unknown[]} controls
 * @property {string} hint
 * @property {(setting: Setting) => object} given what to ask the server
 * @property {unknown} [data] what else it needs of the case
 */

export const studyNames = () => ({
  sweep: t("Sweep"),
  compare: t("Compare"),
  solve: t("Goal seek"),
  uncertainty: t("Uncertainty"),
  calibrate: t("Calibrate"),
  log: t("Log"),
});

/** @type {(text: string) => string[]} */
const listed = (text) =>
  text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean);

/** @type {(text: string, ending: string) => string} */
const without = (text, ending) => (text.endsWith(ending) ? text.slice(0, -ending.length) : text);

/**
 * Not a label, which would pass a click on its list or its caption to the first button in it.
 * @type {(caption: string, content: unknown) => unknown}
 */
const captioned = (caption, content) => h(".labelled.long", h("span", caption), content);

/** @type {Record<string, (field: Controls, page: Page, form: Form, problems: Problem[]) => Study>} */
const STUDIES = {
  sweep: (field, _, { sweeps }) => ({
    controls: [
      field.input("vary", t("Vary"), !sweeps),
      field.number("from", t("From"), "vary", !sweeps),
      field.number("to", t("To"), "vary", !sweeps),
      field.number("step", t("Step"), "vary", false),
      field.names("outputs", t("Results"), "step", false),
    ],
    hint: t("Runs the case over a span of one input, and plots the results."),
    given: (setting) => ({
      over: setting("vary") ? [[setting("vary"), ["from", "to", "step"].map(setting).filter(Boolean).join(":")]] : [],
      outputs: listed(setting("outputs")),
    }),
  }),
  compare: (field, page) => ({
    controls: [field.choice("with", t("With the case"), otherCases(page), true)],
    hint: t(
      "Puts two cases side by side: inputs, formulas, results and checks. To get a second case, make a copy from the menu under the file name.",
    ),
    given: (setting) => ({ other: setting("with") }),
  }),
  solve: (field) => ({
    controls: [
      field.input("find", t("Find"), true),
      field.number("from", t("From"), "find", true),
      field.number("to", t("To"), "find", true),
      field.name("target", t("So that")),
      field.number("value", t("Equals"), "target", true),
    ],
    hint: t("Finds the value of an input at which a result meets a target."),
    given(setting) {
      const [unknown, low, high, target, value] = ["find", "from", "to", "target", "value"].map(setting);
      return { unknown, low, high, target, value };
    },
  }),
  uncertainty: (field) => ({
    controls: [field.names("outputs", t("Results"), "step", false)],
    hint: t(
      "Says how far the results can be trusted. Give inputs their uncertainty under the button at the end of their row.",
    ),
    given: (setting) => ({ outputs: listed(setting("outputs")) }),
  }),
  calibrate: (field, page, form, problems) => ({
    controls: [field.names("find", t("Inputs to find"), "input", true)],
    data: [
      form.measured.map((measured) => rowView(page, "measured", measured, problems, { isRemovable: true })),
      adder(page, form, "measured", t("Measured quantity"), ["step"]),
    ],
    hint: t("Finds the inputs that best fit what was measured. Give each measurement with its uncertainty."),
    given: (setting) => ({ unknowns: listed(setting("find")) }),
  }),
  log: (field, page, form) => ({
    controls: [logChooser(page), field.names("outputs", t("Results"), "step", false)],
    data: at(page.data, ["studies", "log", "file"]) && [importOffer(page), columnsView(page, form)],
    hint: t(
      "Runs the case for each row of a plant's log. Drop a CSV or Excel file on this page, then choose what its columns give.",
    ),
    given: (setting) => ({ log: setting("file"), outputs: listed(setting("outputs")) }),
  }),
};

/** @type {(page: Page) => string[][]} */
function otherCases(page) {
  const view = page.view("start");
  if (page.listedAt !== page.side) view.ask({});
  /** @type {{kind: string, file: string, title: string}[]} */
  const files = view.good?.files ?? [];
  return files
    .filter(({ kind, file }) => kind === "case" && file !== page.file)
    .map(({ file, title }) => [file, title ? `${file} – ${title}` : file]);
}

/**
 * @param {Page} page
 * @param {Form} form
 * @param {Setting} setting
 * @param {Record<string, string>} typed
 * @param {Record<string, string | undefined>} units gets the unit of each setting that is a number, as a file spells it
 */
function controlsFor(page, form, setting, typed, units) {
  /** @type {(key: string, required: boolean) => object} */
  const bound = (key, required) => ({
    value: setting(key),
    required,
    spellcheck: "false",
    oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => set(typed, { [key]: target.value }),
  });
  /** @type {(key: string, label: string, options: string[][], required: boolean) => unknown} */
  function choice(key, label, options, required) {
    const all = [["", "—"], ...options].map(([value, title]) => h("option", { value }, title));
    return labelled(label, h("select", { ...bound(key, required), "aria-label": label }, all), "leading");
  }
  return {
    choice,
    /**
     * `of` is the setting that names its quantity.
     * @type {(key: string, label: string, of: string, required: boolean) => unknown}
     */
    number(key, label, of, required) {
      const [, , , unit, spelling] = form.names.find(([name]) => name === setting(of).trim()) ?? [];
      units[key] = spelling;
      const value = typed[key] ?? without(setting(key), ` ${spelling}`);
      const field = h("input", { ...bound(key, required), value, "aria-label": label });
      return labelled([label, unit && `, ${unit}`], field);
    },
    /** @type {(key: string, label: string) => unknown} */
    name(key, label) {
      const choose = (/** @type {string} */ name) => set(typed, { [key]: name });
      const options = { label, roles: ["step"], chosen: setting(key), placeholder: t("a result"), required: true };
      return captioned(label, chooser(page, form, { ...options, choose, isSetting: true }));
    },
    /** @type {(key: string, label: string, role: string, required: boolean) => unknown} */
    names(key, label, role, required) {
      const change = (/** @type {string[]} */ names) => set(typed, { [key]: names.join(", ") });
      const options = { label, roles: [role], placeholder: required ? "" : t("key results"), required };
      return captioned(label, listChooser(page, form, listed(setting(key)), change, options));
    },
    /** @type {(key: string, label: string, required: boolean) => unknown} */
    input(key, label, required) {
      const usable = allInputs(form).filter((field) => field.rank !== "idle" && !field.options?.length);
      const names = new Set([setting(key), ...usable.map((field) => field.name)]);
      const options = form.names
        .filter(([name, role]) => role === "input" && names.has(name))
        .map(([name, , title, unit]) => [name, [title || name, unit].filter(Boolean).join(", ")]);
      return choice(key, label, options, required);
    },
  };
}

/**
 * @param {ReturnType<Page["view"]>} view
 * @param {{title: string, hint: string, isStale?: boolean, startsAt?: string | null}} options
 */
export function outcomeView(view, { hint, ...options }) {
  if (view.problems.length) return h(".pane-scroll", problemList(view.problems));
  if (view.isBusy) return h(".waiting", t("Calculating…"));
  if (view.isCancelled) return h(".waiting", t("The calculation was cancelled."));
  if (!view.good) return h(".waiting", hint);
  return [
    options.isStale && h(".stale-mark", t("Stale: the case has been edited since")),
    frameView(view.good.html, options),
  ];
}

/**
 * What a study has found that the case can take.
 * @type {(page: Page, answer: {found?: Record<string, any>, fitted?: string}) => unknown}
 */
function findingView(page, { found, fitted }) {
  if (fitted) {
    const copy = {
      kind: "copy",
      of: page.file,
      name: `${page.file.replace(/^.*\/|\.\w+$/g, "")}-fitted`,
      text: fitted,
    };
    return h(".found", h("button", { onclick: () => goToNew("new", copy) }, t("Make a case with the fitted values")));
  }
  if (!found) return null;
  const take = () => {
    page.typed.clear();
    edit(entryChange("inputs", found.name, "value", found.unit)(found.value));
  };
  const answer = h(
    "div",
    h("b", found.sentence),
    found.warnings.map((/** @type {string} */ text) => h("p.warn", text)),
  );
  return h(".found", { role: "status" }, answer, h("button", { onclick: take }, t("Put it into the case")));
}

/** @type {(page: Page, form: Form, problems: Problem[]) => unknown} */
export function studyView(page, form, problems) {
  /** @type {keyof ReturnType<typeof studyNames>} */
  const name = page.side;
  const view = page.view("study", name);
  view.typed ??= {};
  /** @type {Setting} */
  const setting = (key) => view.typed[key] ?? [at(page.data, ["studies", name, key]) ?? []].flat().join(", ");
  /** @type {Record<string, string | undefined>} */
  const units = {};
  const study = STUDIES[name](controlsFor(page, form, setting, view.typed, units), page, form, problems);
  page.listedAt = page.side;

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const changes = Object.entries(view.typed).map(([key, value]) => ({
      do: "type",
      route: ["studies", name, key],
      value,
      unit: units[key],
    }));
    await edit(changes);
    if (state.notice) return;
    view.typed = {};
    view.given = { file: page.file, study: name, ...study.given(setting) };
    view.ask(view.given);
    set(view, { askedIn: page.round });
  }
  const formats = Object.entries({ docx: "Word", pdf: "PDF", html: t("Web page") }).map(([format, title]) => [
    title,
    `.${format}`,
    () => download(page, { ...view.given, format }, `${name}.${format}`),
  ]);
  if (name === "log")
    formats.push([t("Rows with their results"), ".xlsx", () => download(page, view.given, "rows.xlsx", "rows")]);
  const isStale = view.askedIn !== page.round;
  const isAnswered = view.good && !view.problems.length && !view.isBusy;
  return h(
    ".pane-body",
    { key: name, class: (view.good || (name === "log" && study.data)) && "roomy" },
    h(
      ".controls",
      h("form", { onsubmit }, study.controls, h("button.primary", t("Run"))),
      view.good && menu("study", icon("download"), formats, { "aria-label": t("Download the study") }),
    ),
    study.data && h(".study-data", { class: isAnswered && !isStale && "short" }, study.data),
    isAnswered && !isStale && findingView(page, view.good),
    outcomeView(view, {
      title: studyNames()[name],
      hint: study.hint,
      isStale,
      startsAt: ["sweep", "solve"].includes(name) ? "figure" : "h2",
    }),
  );
}

/** @type {(page: Page) => unknown} */
export function recordView(page) {
  const outcome = outcomeView(page.view("study"), { title: t("Records"), hint: t("Calculating…") });
  return h("main.record", h("section.pane", h(".pane-body", outcome)));
}
