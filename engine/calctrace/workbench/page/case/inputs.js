// A list of inputs that asks only what applies. The rarely given ones wait behind a button.
import { pastedRows } from "../core/data.js";
import { h } from "../core/dom.js";
import { edit } from "../core/editing.js";
import { set, state, t, toggle } from "../core/state.js";
import { isGiven, problemsOf, rowView, valueChange } from "./entry.js";

/** @import { Field, Form, Page, Problem } from "../types.js" */

/** @type {(form: Form) => Field[]} */
export const allInputs = (form) => [
  ...form.groups.flatMap((group) => group.fields),
  ...form.strays,
  ...form.repeats.flatMap((repeat) => repeat.cells.flatMap(Object.values)),
];

/**
 * Whether the words in "Find an input" fit it.
 * @type {(page: Page, field: Field) => boolean}
 */
export const isSought = (page, field) =>
  `${field.name} ${field.title}`.toLowerCase().includes((page.filter ?? "").toLowerCase());

/**
 * Rows of name, value and unit from a spreadsheet. An input goes by its name or its title, among `near` first.
 * @param {Page} page
 * @param {Field[]} near
 * @param {ClipboardEvent} event
 */
function pasteRows(page, near, event) {
  const everywhere = allInputs(page.view("form").good);
  /** @type {(fields: Field[], name: string) => Field[]} */
  const called = (fields, name) =>
    fields.filter(
      (field) =>
        field.name === name || field.name.endsWith(`.${name}`) || field.title?.toLowerCase() === name.toLowerCase(),
    );
  /** @type {string[][] | null} */
  const rows = pastedRows(event, (/** @type {string[]} */ [name]) => called(everywhere, name).length > 0);
  if (!rows) return;
  const changes = [];
  for (const [name, value, unit = ""] of rows) {
    const candidates = [near.filter((one) => one.name === name), called(near, name), called(everywhere, name)];
    const [field, another] = candidates.find((some) => some.length) ?? [];
    if (!field || another || !value) {
      const cause = t("Nothing was pasted: a row needs one input's name or title, then its value. This has {}.", name);
      return set(state, { notice: { problems: [{ cause, answers: [] }] } });
    }
    const option = field.options?.find(([, title]) => title === value)?.[0];
    changes.push(valueChange("inputs", field)(option ?? `${value} ${["-", field.unit].includes(unit) ? "" : unit}`));
  }
  page.typed.clear();
  edit(changes);
}

/**
 * Empty if it has nothing to ask. An input that cannot affect the result is left out, unless it is given or sought.
 * @param {Page} page
 * @param {string} key names the list
 * @param {Field[]} fields
 * @param {Problem[]} problems
 * @returns {unknown[]}
 */
export function inputRows(page, key, fields, problems) {
  const isOpen = page.opened.has(`more ${key}`);
  /** @type {(field: Field) => boolean} */
  const isUsual = (field) =>
    field.rank === "main" ||
    (field.rank === "rare" && page.touched.has(field.name)) ||
    problemsOf(page, field, problems).length > 0;
  /** @type {(field: Field) => boolean} */
  const isFurther = (field) =>
    !isUsual(field) && (field.rank === "rare" || isGiven(field) || page.touched.has(field.name));
  const shown = fields.filter((field) =>
    page.filter ? isSought(page, field) : isUsual(field) || (isOpen && isFurther(field)),
  );
  const further = page.filter ? 0 : fields.filter(isFurther).length;
  if (!shown.length && !further) return [];
  /** @type {(event: ClipboardEvent) => void} */
  const onpaste = (event) => pasteRows(page, fields, event);
  function onclick() {
    for (const field of fields) page.touched.delete(field.name);
    toggle(page.opened, `more ${key}`);
  }
  const more = { "aria-expanded": isOpen, onclick };
  return [
    shown.map((field) => rowView(page, "inputs", field, problems, { onpaste })),
    (further > 0 || (isOpen && !page.filter)) &&
      h("button.fold.more", more, isOpen ? t("Fewer") : t("More: {}", further)),
  ];
}
