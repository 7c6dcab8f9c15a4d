// A plant's log beside a case: which file, and which input each of its columns gives.
import { at, members } from "../core/data.js";
import { h } from "../core/dom.js";
import { edit } from "../core/editing.js";
import { set, t } from "../core/state.js";
import { choiceField, labelled, textField } from "../parts/fields.js";
import { problemList } from "../parts/problems.js";
import { fileButton, upload } from "../parts/upload.js";
import { allInputs } from "./inputs.js";

/** @import { Form, Page } from "../types.js" */
/** @typedef {{label: string, reading: string, input: string}} Column `input` is the one that has its name */

const FILE = ["studies", "log", "file"];

/**
 * Resolves to its name in the folder, or to null if it is refused.
 * @type {(page: Page, file: File) => Promise<string | null>}
 */
export async function takeLog(page, file) {
  const name = await upload(file);
  if (!name) return null;
  page.view("columns").log = null;
  set(page, { side: "log" });
  await edit({ do: "type", route: FILE, value: name });
  return name;
}

/**
 * For a workbook that was dropped on the case. The case then forgets it as its log.
 * @type {(page: Page) => unknown}
 */
export function importOffer(page) {
  if (!page.importLog || page.importLog.name !== at(page.data, FILE)) return null;
  const onclick = () => edit({ do: "remove", route: FILE }).then(page.importLog.run);
  return h(
    "p.muted",
    t("Is it a calculation, and not a log?"),
    " ",
    h("button", { onclick }, t("Import it as a method")),
  );
}

/** @type {(page: Page) => unknown} */
export function logChooser(page) {
  const face = at(page.data, FILE) ?? t("Choose a file…");
  const button = fileButton(face, ".csv,.tsv,.txt,.xlsx,.parquet", (file) => takeLog(page, file));
  return labelled(t("Log"), button, "long");
}

/**
 * The choice is written under `tags`, as "input [unit]", where `calctrace batch` finds it too.
 * @type {(page: Page, column: Column, options: string[][]) => unknown}
 */
function columnRow(page, { label, reading, input: byName }, options) {
  const route = ["tags", label];
  const tag = at(page.data, route);
  const text = tag instanceof Map ? tag.get("input") : tag;
  const [, input, bracketed = ""] = (tag === undefined ? byName : (text ?? "")).match(/^(.*?)\s*(?:\[(.*)\])?$/s);
  const unit = (tag instanceof Map && tag.get("unit")) || bracketed;
  /** @type {(name: string, spelling: string) => object[]} */
  function mapped(name, spelling) {
    if (!name) return [byName ? { do: "put", route, value: null } : { do: "remove", route }];
    if (!(tag instanceof Map))
      return [{ do: "put", route, value: spelling.trim() ? `${name} [${spelling.trim()}]` : name }];
    return Object.entries({ input: name, unit: spelling }).map(([key, value]) => ({
      do: "type",
      route: [...route, key],
      value,
    }));
  }
  const choose = (/** @type {string} */ name) => mapped(name, "");
  const declared = page.view("form").good.names.find((/** @type {string[]} */ [name]) => name === input)?.[3];
  const unitProps = {
    label: t("Unit of {}", label),
    placeholder: declared ? t("the file's, or else {}", declared) : null,
    disabled: !input,
  };
  return h(
    "tr",
    { key: label },
    h("th", label),
    h("td.reading", reading),
    h("td", choiceField(`tags/${label}`, input, options, choose, { label: t("Input from {}", label) })),
    h(
      "td",
      textField(`tags/${label}/unit`, unit, (/** @type {string} */ typed) => mapped(input, typed), unitProps),
    ),
  );
}

/** @type {(page: Page, form: Form) => unknown} */
export function columnsView(page, form) {
  const [log, view] = [at(page.data, FILE), page.view("columns")];
  if (typeof log !== "string") return null;
  if (view.log !== log) {
    Object.assign(view, { log, good: null, problems: [] });
    view.ask({ file: page.file, log });
  }
  if (!view.good) return view.problems.length ? problemList(view.problems) : h("p.muted", t("Reading the file…"));
  /** @type {Column[]} */
  const columns = view.good.columns;
  const absent = members(page.data, ["tags"])
    .filter((label) => !columns.some((column) => column.label === label))
    .map((label) => ({ label, reading: "—", input: "" }));
  const usable = new Set(allInputs(form).flatMap((field) => (field.rank === "idle" ? [] : [field.name])));
  const inputs = form.names
    .filter(([name, role]) => role === "input" && usable.has(name))
    .map(([name, , title, unit]) => [name, [title || name, unit].filter(Boolean).join(", ")]);
  const heads = [t("Column"), t("A reading"), t("Gives the input"), t("Unit")].map((title) => h("th", title));
  const rows = [...columns, ...absent].map((column) => columnRow(page, column, [["", "—"], ...inputs]));
  return h("table.grid.mapping", h("thead", h("tr", heads)), h("tbody", rows));
}
