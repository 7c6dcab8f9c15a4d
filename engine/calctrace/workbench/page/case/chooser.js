// Choosing a case's quantities by their titles. Typed words narrow the list; a symbol or a name finds one too.
import { levelled } from "../core/data.js";
import { h, iconButton } from "../core/dom.js";
import { set, t } from "../core/state.js";

/** @import { Form, Page } from "../types.js" */
/** @typedef {{name: string, title: string, unit: string, symbol: string}} Choice */
/** @typedef {{key: string, field: HTMLInputElement, text: string, index: number}} Choosing the one that is open */

const MOST = 60; // that are listed
const HEIGHT = 300; // px, of the list at most

/** @type {(form: Form, name: string) => string} */
const titleOf = (form, name) => form.names.find(([known]) => known === name)?.[2] || name;

/**
 * Key results come first. Last are those with no title, or with no value in this case.
 * @type {(page: Page, form: Form, roles: string[], typed: string) => Choice[]}
 */
function choices(page, form, roles, typed) {
  const [words, values] = [levelled(typed).split(/\s+/), page.view("results").good?.values ?? {}];
  /** @type {(choice: Choice) => number} */
  function rank({ name, title, symbol }) {
    if (name === typed) return 0;
    if (typed && [title, symbol].includes(typed)) return 1;
    if (title === name || values[name] === null) return 4;
    return form.results.includes(name) ? 2 + form.results.indexOf(name) / form.results.length : 3;
  }
  return form.names
    .filter(([, role]) => roles.includes(role))
    .map(([name, , title, unit, , symbol]) => ({ name, title: title || name, unit, symbol }))
    .filter(({ name, title, symbol }) => words.every((word) => levelled(`${title} ${symbol} ${name}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST);
}

/** @type {(open: Choosing, found: Choice[], take: (name: string) => void) => unknown} */
function listView({ field, index }, found, take) {
  const { left, top, bottom } = field.getBoundingClientRect();
  const below = innerHeight - bottom - 8;
  const side = below > HEIGHT / 2 ? `top:${bottom + 2}px` : `bottom:${innerHeight - top + 2}px`;
  const height = below > HEIGHT / 2 ? Math.min(below, HEIGHT) : HEIGHT;
  const style = `left:min(${left}px, 100vw - 41rem);max-height:${height}px;${side}`;
  const hasTwin = (/** @type {string} */ title) => found.filter((choice) => choice.title === title).length > 1;
  const options = found.map(({ name, title, unit, symbol }, place) =>
    h(
      "div",
      { role: "option", id: `choice-${place}`, "aria-selected": place === index, onclick: () => take(name) },
      h("span", title),
      h("i", [hasTwin(title) && symbol, unit].filter(Boolean).join(", ")),
    ),
  );
  const onmousedown = (/** @type {MouseEvent} */ event) => event.preventDefault(); // the field keeps the focus
  const props = { id: "choices", role: "listbox", tabindex: -1, style, onmousedown };
  return h(".popup.completion.choices", props, options.length ? options : h("p.muted", t("Nothing here matches.")));
}

/**
 * @param {Page} page
 * @param {Form} form
 * @param {object} options
 * @param {string} options.label
 * @param {string[]} options.roles of the quantities to offer
 * @param {(name: string) => void} options.choose
 * @param {string} [options.chosen] the name of the one that it shows
 * @param {boolean} [options.isSetting] whether leaving the field takes a title that is typed in full
 * @param {string} [options.placeholder]
 * @param {boolean} [options.required]
 */
export function chooser(page, form, { label, roles, choose, chosen = "", isSetting = false, ...props }) {
  /** @type {Choosing | null} */
  const open = page.choosing?.key === label ? page.choosing : null;
  const found = open ? choices(page, form, roles, open.text.trim()) : [];
  const exact = found.find(({ name, title }) => [name, title].includes(open?.text.trim() ?? ""));
  /** @type {(field: HTMLInputElement, text: string) => void} */
  const start = (field, text) => set(page, { choosing: { key: label, field, text, index: text ? 0 : -1 } });
  const close = () => page.choosing?.key === label && set(page, { choosing: null });
  /** @param {string} name */
  function take(name) {
    close();
    choose(name);
  }
  /** @param {KeyboardEvent & {target: HTMLInputElement}} event */
  function onkeydown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && open) {
      set(open, { index: Math.max(0, Math.min(open.index + step, found.length - 1)) });
      document.getElementById(`choice-${open.index}`)?.scrollIntoView({ block: "nearest" });
    } else if (step) start(event.target, "");
    else if (event.key === "Escape" && open) close();
    else if (event.key === "Enter" && open && open.index >= 0) {
      if (found[open.index]) take(found[open.index].name);
      if (exact && exact === found[open.index] && isSetting) return; // so the study is run as well
    } else return;
    event.preventDefault();
  }
  const field = h("input", {
    role: "combobox",
    "aria-label": label,
    "aria-controls": "choices",
    "aria-activedescendant": open && `choice-${open.index}`,
    spellcheck: "false",
    autocomplete: "off",
    placeholder: label,
    ...props,
    value: open?.text || (chosen && titleOf(form, chosen)),
    title: chosen ? titleOf(form, chosen) : null,
    onfocus: (/** @type {{target: HTMLInputElement}} */ { target }) => target.select(),
    onclick: (/** @type {{target: HTMLInputElement}} */ { target }) => open || start(target, ""),
    oninput(/** @type {{target: HTMLInputElement}} */ { target }) {
      if (chosen) choose("");
      start(target, target.value);
    },
    onblur: () => (exact && isSetting ? take(exact.name) : close()),
    onkeydown,
  });
  return h(".chooser", field, open && listView(open, found, take));
}

/**
 * Several quantities, each with a button to remove it.
 * @param {Page} page
 * @param {Form} form
 * @param {string[]} names
 * @param {(names: string[]) => void} change
 * @param {{label: string, roles: string[], placeholder: string, required: boolean}} options
 */
export function listChooser(page, form, names, change, options) {
  const choose = (/** @type {string} */ name) => change([...new Set([...names, name])]);
  const more = names.length ? { placeholder: t("one more"), required: false } : {};
  const chips = names.map((name) => {
    const remove = () => change(names.filter((other) => other !== name));
    const title = titleOf(form, name);
    return h(
      "span.chosen-name",
      h("span", title),
      iconButton("cross", t("Remove {}", title), remove, { type: "button" }),
    );
  });
  return h(".chosen-names", chips, chooser(page, form, { ...options, ...more, choose, isSetting: true }));
}
