// A case as a form.
import { at } from "../core/data.js";
import { h } from "../core/dom.js";
import { edit } from "../core/editing.js";
import { fieldAt, focusSoon, set, t, toggle } from "../core/state.js";
import { labelled, routeChoice, routeField } from "../parts/fields.js";
import { problemList, problemsAt, problemView } from "../parts/problems.js";
import { tableGrid } from "../parts/table-grid.js";
import { chooser } from "./chooser.js";
import { rowView } from "./entry.js";
import { allInputs, inputRows } from "./inputs.js";
import { itemsView } from "./items.js";

/** @import { Field, Form, Page, Problem } from "../types.js" */

const MANY_FIELDS = 20; // from which the form can be searched

/**
 * Goes to a value's field, wherever it is folded away.
 * @type {(page: Page, section: string, name: string) => void}
 */
export function reveal(page, section, name) {
  /** @type {Form} */
  const form = page.view("form").good;
  for (const repeat of form.repeats) {
    const index = repeat.labels.findIndex((label) => name.startsWith(`${repeat.name}.${label}.`));
    if (index >= 0) page.chosen.set(repeat.name, index);
  }
  page.touched.add(name);
  const isIdle = section === "inputs" && allInputs(form).some((field) => field.name === name && field.rank === "idle");
  set(page, section === "measured" ? { side: "calibrate" } : { tab: "form", filter: isIdle ? name : "" });
  focusSoon(fieldAt(`${section}/${name}/value`), "center");
}

/**
 * A pin or an expected value starts with no number unless one is given, so that none is put there unseen.
 * @type {(page: Page, section: "pins" | "expect" | "measured", name: string, value?: string) => void}
 */
export function addEntry(page, section, name, value = "") {
  /** @type {Form} */
  const form = page.view("form").good;
  if (!form[section].some((field) => field.name === name)) {
    const unit = form.names.find(([known]) => known === name)?.[4];
    edit(
      value
        ? { do: "entry", section, name, key: "value", value, unit }
        : { do: "put", route: [section, name], value: null },
    );
  }
  reveal(page, section, name);
}

/** @type {(page: Page, form: Form, section: "pins" | "expect" | "measured", label: string, roles: string[]) => unknown} */
export function adder(page, form, section, label, roles) {
  const choose = (/** @type {string} */ name) => addEntry(page, section, name);
  return h(".adder", chooser(page, form, { label, roles, choose, placeholder: `+ ${label}` }));
}

/** @type {(page: Page, table: any, problems: Problem[]) => unknown} */
function tableView(page, table, problems) {
  const [route, key] = [["tables", table.name], `table ${table.name}`];
  // How it starts is settled once: the first edit makes it the case's own, and must not fold it.
  page.startsOpen ??= new Map();
  if (!page.startsOpen.has(key)) page.startsOpen.set(key, table.wanted || table.given);
  const isOpen = page.opened.has(key) !== page.startsOpen.get(key);
  let origin = h("span.tag", t("from the method"));
  if (table.given) origin = h("span.tag", t("from the case"));
  else if (table.wanted) origin = h("span.tag.warn", t("no data"));
  const fold = { "aria-expanded": isOpen, onclick: () => toggle(page.opened, key) };
  return h(
    ".table",
    { key },
    h("button.fold", fold, table.title || table.name, origin),
    isOpen && [
      table.about && h("p.muted", table.about),
      table.file ? h("p", t("The rows are read from {}.", table.file)) : tableGrid(route, table, table, problems),
      at(page.data, route) !== undefined &&
        h(
          ".details",
          labelled(t("Note"), routeField([...route, "note"], {}), "note"),
          h("button", { onclick: () => edit({ do: "remove", route }) }, t("Remove these data")),
        ),
    ],
    problemsAt(problems, route).map((/** @type {Problem} */ problem) => problemView(problem)),
  );
}

function reportOptions() {
  /** @type {(key: string, label: string, props?: object) => unknown} */
  const text = (key, label, props = {}) => labelled(label, routeField(["report", key], props));
  /** @type {(key: string, label: string, options: Record<string, string>) => unknown} */
  const choice = (key, label, options) =>
    labelled(label, routeChoice(["report", key], [["", t("by default")], ...Object.entries(options)], {}));
  return h(
    "details.block",
    h("summary", t("Report and title block")),
    h(
      ".details.even",
      choice("detail", t("Detail"), { summary: t("Summary"), working: t("Working"), full: t("Full trace") }),
      choice("units", t("Units"), { spec: t("As in the method"), si: t("SI") }),
      text("digits", t("Digits"), { placeholder: "4" }),
      text("organisation", t("Organisation")),
      text("object", t("Object")),
      text("number", t("Document number")),
      text("revision", t("Revision")),
      text("calculated", t("Calculated by")),
      text("checked", t("Checked by")),
    ),
  );
}

/** @type {(title: string, hint: string, ...content: unknown[]) => unknown} */
const block = (title, hint, ...content) =>
  h("section.block", { key: title, "data-title": title }, h("h2", title, hint && h("span.muted", hint)), content);

/**
 * What a case has besides its inputs.
 * @type {(page: Page, form: Form, problems: Problem[]) => unknown[]}
 */
function furtherBlocks(page, form, problems) {
  const results = page.view("results");
  const found = results.isStale ? null : results.good;
  /** @type {(field: Field) => unknown} */
  function pinRow(field) {
    const computed = found?.computed[field.name];
    const aside = computed && h(".remarks", t("The formula gives {}", computed));
    return rowView(page, "pins", field, problems, { aside, isRemovable: true });
  }
  /** @type {(field: Field) => unknown} */
  function expectedRow(field) {
    const miss = found?.misses[field.name];
    const aside = miss !== undefined && h(".remarks.whole", { class: miss ? "bad" : "good" }, miss || t("as expected"));
    return rowView(page, "expect", field, problems, { aside, isRemovable: true });
  }
  page.hasAtmosphere ??= page.data.has("atmosphere");
  const atmosphere = { placeholder: t("101.325 kPa"), problems: problemsAt(problems, ["atmosphere"]) };
  const tables = form.tables.map((table) => tableView(page, table, problems));
  return [
    tables.length > 0 && block(t("Tables"), "", tables),
    block(
      t("Pins"),
      t("a reading in place of a computed step"),
      form.pins.map(pinRow),
      adder(page, form, "pins", t("Step to pin"), ["step"]),
    ),
    block(
      t("Expected results"),
      t("figures that later edits must still give"),
      form.expect.map(expectedRow),
      adder(page, form, "expect", t("Result to expect"), ["step", "check"]),
    ),
    h(
      "details.block",
      { open: page.hasAtmosphere },
      h("summary", t("Gauge pressures")),
      h(".details", labelled(t("Atmospheric pressure"), routeField(["atmosphere"], atmosphere), "medium")),
    ),
    reportOptions(),
  ];
}

/** @type {(page: Page, titles: string[]) => unknown} */
function finder(page, titles) {
  /** @param {{target: HTMLSelectElement}} event */
  function goTo({ target }) {
    document.querySelector(`.form [data-title="${CSS.escape(target.value)}"]`)?.scrollIntoView();
    target.value = "";
  }
  return h(
    ".finder",
    h("input.filter", {
      type: "search",
      value: page.filter ?? "",
      "aria-label": t("Find an input"),
      placeholder: t("Find an input"),
      oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => set(page, { filter: target.value }),
    }),
    h(
      "select",
      { "aria-label": t("Go to"), onchange: goTo },
      h("option", { value: "" }, `${t("Go to")}…`),
      titles.map((title) => h("option", { value: title }, title)),
    ),
  );
}

/** @type {(page: Page, form: Form | null, problems: Problem[]) => unknown} */
export function formView(page, form, problems) {
  if (!form) return h(".form", problems.length ? problemList(problems) : h(".waiting", t("Reading the method…")));
  const groups = form.groups
    .map(({ title, fields }) => ({ title: title || t("Inputs"), rows: inputRows(page, title, fields, problems) }))
    .filter(({ rows }) => rows.length);
  const strays = form.strays.map((field) => rowView(page, "inputs", field, problems, { isRemovable: true }));
  const titles = [...groups, ...form.repeats].map(({ title }) => title);
  return [
    allInputs(form).length > MANY_FIELDS && finder(page, [...titles, t("Pins"), t("Expected results")]),
    h(
      ".form",
      h(
        ".heading",
        routeField(["title"], { label: t("Title"), placeholder: t("Title of the case"), class: "title" }),
        routeField(["note"], { label: t("Note"), placeholder: t("Note"), class: "subtitle" }),
      ),
      strays.length > 0 && block(t("Not in the method"), "", strays),
      groups.map(({ title, rows }) => block(title, "", rows)),
      form.repeats.map((repeat) => itemsView(page, repeat, problems)),
      !page.filter && furtherBlocks(page, form, problems),
    ),
  ];
}
