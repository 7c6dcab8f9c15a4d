// What a user of spreadsheets types or pastes into a method, and what an equation needs besides its text.
import { keyOf, members, packed, pastedRows } from "../core/data.js";
import { h, icon } from "../core/dom.js";
import { edit, isSettled } from "../core/editing.js";
import { fieldAt, focusSoon, set, state, t } from "../core/state.js";
import { endField, labelled, routeChoice, routeField } from "../parts/fields.js";

/** @import { Change, Offer, Page, Route } from "../types.js" */

const NAME = /^\p{L}[\p{L}\d_]*$/u;
const NUMBER = /^[-+−]?[\d.,]/;

/**
 * The button for a formula that is typed as in Excel, or is an equation. It stands in place of the row's errors.
 * @param {Page} page
 * @param {Route} route
 */
export function habitView(page, route) {
  const view = page.view("quantities");
  /** @type {Offer[]} */
  const offers = view.good?.offers.filter((/** @type {Offer} */ one) => keyOf(one.route) === keyOf(route)) ?? [];
  if (!offers.length || page.doc.library) return null;
  const isEquation = offers[0].changes.some((change) => change.name === "solve");
  /** @param {Offer} offer */
  function take(offer) {
    if (!isSettled() || view.isBusy) return; // it was made for what was typed before
    page.typed.clear();
    edit(offer.changes);
    focusSoon(fieldAt(keyOf(isEquation ? [...route, "bracket", 0] : (offer.changes[0].route ?? []))));
  }
  const cause = isEquation
    ? t("This is an equation, not a formula.")
    : t("A formula is written a little differently here.");
  const buttons = offers.map((offer) =>
    h("button", { onclick: () => take(offer), "aria-disabled": !isSettled() || view.isBusy }, offer.title),
  );
  return h(".problem.question", icon("warn"), h("div", h("b", cause), h(".buttons", buttons)));
}

/**
 * The fields of a search. Each shows its key too, as errors name it by that.
 * @param {Route} route
 * @param {string} rule solve, minimize or maximize
 */
export function searchView(route, rule) {
  /** @type {(title: string, key: string) => unknown[]} */
  const keyed = (title, key) => [title, h("code", ` ${key}`)];
  const roots = [
    ["", t("there must be one")],
    ["lowest", t("the lowest")],
    ["highest", t("the highest")],
  ];
  return h(
    ".details",
    [t("Search from"), t("Search to")].map((title, end) =>
      labelled(keyed(title, "bracket"), endField([...route, "bracket"], end, { label: title }), "medium"),
    ),
    rule === "solve" && [
      labelled(keyed(t("Or start at"), "guess"), routeField([...route, "guess"], {}), "medium"),
      labelled(keyed(t("Which root"), "root"), routeChoice([...route, "root"], roots, {}), "medium"),
    ],
    labelled(keyed(t("Intervals"), "scan"), routeField([...route, "scan"], { placeholder: "48" })),
  );
}

/**
 * Rows of name, value and unit become inputs. A title may stand before the name or after the unit.
 * @param {Page} page
 * @param {Route} holder
 * @param {ClipboardEvent} event
 */
export function pasteInputs(page, holder, event) {
  /** @type {string[][] | null} */
  const rows = pastedRows(event);
  if (!rows) return;
  const taken = new Set(members(page.data, holder));
  /** @type {Change[]} */
  const changes = [];
  for (const cells of rows) {
    const hasTitleFirst = cells.length > 2 && NAME.test(cells[1]) && NUMBER.test(cells[2]);
    const [name, value, unit, title] = hasTitleFirst ? [cells[1], cells[2], cells[3], cells[0]] : cells;
    if (!NAME.test(name) || taken.has(name) || (value && !NUMBER.test(value))) {
      const cause = t("This row is not a new name, a value and a unit, so nothing was pasted: {}", cells.join(" | "));
      return set(state, { notice: { problems: [{ cause, answers: [] }] } });
    }
    taken.add(name);
    const keys = Object.entries({ title, unit: unit === "-" ? "" : unit, default: value }).filter(([, text]) => text);
    changes.push({ do: "put", route: [...holder, name], value: packed(new Map(keys)) });
  }
  edit(changes);
}
