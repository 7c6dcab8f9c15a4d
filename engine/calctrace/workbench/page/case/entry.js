// One value of a case, with its note and its uncertainty.
import { h, iconButton } from "../core/dom.js";
import { edit, isSettled } from "../core/editing.js";
import { fieldAt, focusSoon, numberText, redraw, state, t, toggle } from "../core/state.js";
import { choiceField, flagField, labelled, textField } from "../parts/fields.js";
import { problemsAt, problemView } from "../parts/problems.js";

/** @import { Change, Field, Page, Problem } from "../types.js" */

const NUMBER = /^[-+−]?[\d\s.,]+(e[-+]?\d+)?/i;
const LIKE_THOUSANDS = /^[-+]?[1-9]\d{0,2},\d{3}$/; // its comma is a decimal one

/** @type {(section: string, field: Field, key?: string) => string} */
export const fieldKey = (section, field, key = "value") => `${section}/${field.name}/${key}`;

/** @type {(page: Page, section: string, field: Field, key?: string) => string} */
const typedIn = (page, section, field, key = "value") =>
  page.typed.get(fieldKey(section, field, key)) ?? field.own[key] ?? "";

/** @type {(page: Page, field: Field) => boolean} */
export const isLacking = (page, field) => Boolean(field.required) && !typedIn(page, field.section, field).trim();

/** @type {(field: Field) => boolean} */
export const isGiven = (field) => Boolean(field.origin || field.route);

/**
 * With `unit`, the server works out arithmetic, and writes that unit after a bare number.
 * @type {(section: string, name: string, key?: string, unit?: string) => (value: string) => Change}
 */
export const entryChange =
  (section, name, key = "value", unit = undefined) =>
  (value) => ({ do: "entry", section, name, key, value, unit });

/** @type {(section: string, field: Field) => (value: string) => Change} */
export const valueChange = (section, field) => entryChange(section, field.name, "value", field.spelling);

/**
 * An empty field that must be filled says so itself.
 * @param {Page} page
 * @param {Field} field
 * @param {Problem[]} problems
 * @returns {Problem[]}
 */
export function problemsOf(page, field, problems) {
  /** @type {Problem[]} */
  const found = isLacking(page, field) ? [] : problemsAt(problems, field.route);
  const mend = t("Type a value, or clear what is said of it too.");
  return hasOnlyRemarks(field) ? found.map((problem) => ({ ...problem, mend })) : found;
}

/**
 * Whether its value is cleared and its note is left.
 * @type {(field: Field) => boolean}
 */
const hasOnlyRemarks = (field) => !field.fallback && !field.own.value && Object.values(field.own).some(Boolean);

/**
 * The value that the last sound calculation had for it.
 * @type {(page: Page, field: Field) => unknown}
 */
function calculated(page, field) {
  const results = page.view("results");
  return results.isStale ? undefined : results.good?.values[field.name];
}

/** @type {(typed?: string) => string} */
const withDecimalSign = (typed = "") => (state.lang === "ru" ? typed.replace(/^([-+]?\d+)\.(?=\d)/, "$1,") : typed);

/**
 * What stands if the field is left empty.
 * @type {(page: Page, field: Field) => string}
 */
function fallbackOf(page, field) {
  if (field.required) return t("required");
  if (!field.computed) return field.spelling === undefined ? (field.fallback ?? "") : withDecimalSign(field.fallback);
  const value = field.own.value ? undefined : calculated(page, field);
  if (typeof value === "number") return numberText(value, 4);
  return value === undefined || value === null ? t("calculated") : String(value);
}

/**
 * @param {Page} page
 * @param {string} section
 * @param {Field} field
 * @param {Problem[]} problems
 * @param {Record<string, unknown>} props
 */
export function valueField(page, section, field, problems, props) {
  const key = fieldKey(section, field);
  const [value, change, fallback] = [field.own.value ?? "", valueChange(section, field), fallbackOf(page, field)];
  const shared = { label: field.title || field.name, problems: problemsOf(page, field, problems), ...props };
  const lacking = isLacking(page, field) && "lacking";
  if (field.options?.length) {
    const titles = new Map(field.options.map(([option, title]) => [option, title || option]));
    const unset = field.required ? fallback : fallback && `(${titles.get(fallback) ?? fallback})`;
    const options = [["", unset || "—"], ...titles];
    return choiceField(key, value, options, change, { ...shared, class: ["choice", !value && "unset", lacking] });
  }
  let title = null;
  if (field.origin) title = t("From {}", field.origin);
  else if (fallback && !field.required) title = t("By default: {}", fallback);
  // Arithmetic gives way to its result when the field is left.
  function onblur() {
    if (isSettled() && page.formSeen === page.doc.seen && page.typed.delete(key)) redraw();
  }
  return textField(key, value, change, { placeholder: fallback, title, onblur, ...shared, class: ["value", lacking] });
}

/**
 * A value that is typed with a unit of its own, or as arithmetic, is shown in the declared unit too.
 * @type {(page: Page, section: string, field: Field) => unknown}
 */
function unitView(page, section, field) {
  const typed = (typedIn(page, section, field) || field.fallback || "").trim();
  if (state.lang === "en" && LIKE_THOUSANDS.test(typed)) {
    return h("span.unit", `= ${Number(typed.replace(",", "."))} ${field.unit}`);
  }
  const number = typed.match(NUMBER)?.[0] ?? (typed.startsWith("=") ? "" : null);
  if (number === null || number.trim() === typed) return h("span.unit", { title: field.unit }, field.unit);
  const value = section === "measured" ? undefined : calculated(page, field);
  const isNews = typeof value === "number" && Number(number.replace(/\s/g, "").replace(",", ".")) !== value;
  return h("span.unit.muted", isNews && `= ${numberText(value)} ${field.unit}`);
}

/** @type {(section: string, field: Field, key: string, props: object, unit?: string) => unknown} */
const keyField = (section, field, key, props, unit = undefined) =>
  textField(fieldKey(section, field, key), field.own[key] ?? "", entryChange(section, field.name, key, unit), props);

/** @type {(section: string, field: Field) => unknown} */
export function detailsView(section, field) {
  const note = keyField(section, field, "note", { placeholder: field.inherited || t("where the value comes from") });
  // Beside a value, a bare uncertainty is in that value's unit.
  const unit = field.own.value ? undefined : field.spelling;
  const isReading = /^true$/i.test(field.own.reading ?? "");
  const readingChange = entryChange(section, field.name, "reading");
  return h(
    ".details",
    field.about && h("p.muted", field.about),
    labelled(t("Note"), note, "note"),
    ["inputs", "pins"].includes(section) &&
      !field.options?.length &&
      labelled(t("Uncertainty"), keyField(section, field, "uncertainty", { placeholder: t("1 rel%") }, unit)),
    section === "inputs" &&
      flagField(fieldKey(section, field, "reading"), isReading, readingChange, t("Read off a chart")),
  );
}

/** @type {(page: Page, section: string, field: Field) => string} */
export function remarksOn(page, section, field) {
  const spread = section !== "measured" && typedIn(page, section, field, "uncertainty");
  const note = typedIn(page, section, field, "note") || field.inherited;
  return [spread && `± ${spread}`, note].filter(Boolean).join(" · ");
}

/**
 * What stands after the value: its unit, or how far it may be off.
 * @type {(page: Page, section: string, field: Field) => unknown}
 */
function afterValue(page, section, field) {
  const name = field.title || field.name;
  const placeholder = `± ${field.unit ?? ""}`;
  if (section === "expect") {
    return keyField(section, field, "tolerance", { label: t("Tolerance of {}", name), placeholder }, field.spelling);
  }
  if (section === "measured") {
    return keyField(section, field, "uncertainty", { label: t("Uncertainty of {}", name), placeholder });
  }
  return unitView(page, section, field);
}

/**
 * A value with its title, symbol and unit.
 * @param {Page} page
 * @param {string} section
 * @param {Field} field
 * @param {Problem[]} problems
 * @param {{aside?: unknown, isRemovable?: boolean, onpaste?: (event: ClipboardEvent) => void}} options
 */
export function rowView(page, section, field, problems, { aside = null, isRemovable = false, onpaste } = {}) {
  const key = `${section}/${field.name}`;
  const [name, remarks, isOpen] = [field.title || field.name, remarksOn(page, section, field), page.opened.has(key)];
  const remove = () => edit({ do: "remove", route: field.route });
  const onfocus = () => page.touched.add(field.name); // so that clearing it does not hide it
  return h(
    ".row",
    { key: field.name, class: isOpen && "open" },
    h(
      ".what",
      {
        title: [field.about, field.name].filter(Boolean).join("\n"),
        onclick: () => focusSoon(fieldAt(fieldKey(section, field))),
      },
      name,
      ["expect", "measured"].includes(section) && field.unit && h("span.unit", `, ${field.unit}`),
      section === "inputs" && field.range && h("span.range", field.range),
      field.rank === "idle" && [" ", h("span.tag", t("not used in this case"))],
    ),
    h("span.symbol", { html: field.symbol ?? "" }),
    valueField(page, section, field, problems, { column: "form", onfocus, onpaste }),
    !field.options?.length && afterValue(page, section, field),
    h(
      "span.tools",
      iconButton("more", t("Note on {}", name), () => toggle(page.opened, key), { "aria-expanded": isOpen }),
      isRemovable && field.route && iconButton("cross", t("Remove {}", name), remove, {}),
    ),
    isOpen ? detailsView(section, field) : remarks && h(".remarks", { title: remarks }, remarks),
    aside,
    section === "inputs" &&
      hasOnlyRemarks(field) &&
      h(".remarks", h("button", { onclick: remove }, t("Leave it out, with its note"))),
    problemsOf(page, field, problems).map((problem) => problemView(problem)),
  );
}
