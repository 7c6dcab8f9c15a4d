// The first page: a few things to do, the folder's files, and the library with its examples.
import { bring, REPORTS, WORKBOOKS } from "./brought.js";
import { levelled } from "./core/data.js";
import { h, icon } from "./core/dom.js";
import { call } from "./core/server.js";
import { focusSoon, link, set, state, t } from "./core/state.js";
import { goToNew } from "./parts/dialogs.js";
import { problemList } from "./parts/problems.js";
import { fileButton, MOST_MEGABYTES } from "./parts/upload.js";

/**
 * A file of the folder, or a method of the library.
 * @typedef {object} Listed
 * @property {string} file
 * @property {string} title
 * @property {string} note
 * @property {string} source
 * @property {string} words to search in
 * @property {string} kind
 * @property {string} spec
 * @property {boolean} unsaved
 * @property {string} id
 * @property {string} subject
 * @property {string} heading
 * @property {boolean} part whether it is only a part of other methods
 * @property {(Listed & {name: string})[]} examples
 */

const typed = { search: "", name: "" };

export async function loadStart() {
  const start = await call("start", { library: true });
  if (!start.cancelled) set(state, { start });
}

/** @type {(item: Listed) => boolean} */
function matches({ file, words, examples = [] }) {
  const text = levelled([file, words, ...examples.map((example) => example.words)].join(" "));
  return levelled(typed.search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** @type {(kind: string, of?: string) => Promise<void>} */
async function make(kind, of = "") {
  if (await goToNew("new", { kind, of, name: typed.name })) typed.name = "";
}

/** @type {(item: Listed, kind: string, name: string, detail?: string) => unknown} */
function row(item, kind, name, detail = "") {
  const about = h("span.muted", h("code", name), detail && ` · ${detail}`);
  const blank = { "aria-label": t("New case of {}", name), onclick: () => make("case", item.file) };
  const examples = (item.examples ?? []).map((example) =>
    h(
      "button.example",
      { title: example.note || null, onclick: () => make("example", example.name) },
      icon("copy"),
      example.title || example.name,
    ),
  );
  return h(
    "li",
    { key: item.file },
    icon(kind),
    h("a", { href: link(item.file), title: item.note || null }, h("b", item.title || name), about),
    item.unsaved && h("span.tag.warn", t("unsaved")),
    kind === "spec" && h("button", blank, icon("plus"), t("New case")),
    examples.length > 0 && h(".examples", { role: "group", "aria-label": t("Start from an example") }, examples),
  );
}

/** @type {(title: string, items: Listed[], view: (item: Listed) => unknown) => unknown} */
function group(title, items, view) {
  const heading = h("h3", title, h("span.count", items.length));
  return items.length > 0 && h("section", { key: title }, heading, h("ul.files", items.map(view)));
}

/** @type {(key: keyof typeof typed, props: object) => unknown} */
function field(key, props) {
  const oninput = (/** @type {{target: HTMLInputElement}} */ { target }) => set(typed, { [key]: target.value });
  return h("input", { value: typed[key], oninput, spellcheck: "false", ...props });
}

function thingsToDo() {
  /** @type {(picture: string, title: string, hint: string) => unknown[]} */
  const face = (picture, title, hint) => [icon(picture), h("span", h("b", title), h("span.muted", hint))];
  const limit = t("Drop a file here, up to {} MB", MOST_MEGABYTES);
  function toExamples() {
    typed.search = "";
    focusSoon("button.example");
  }
  return h(
    ".things",
    h(
      "button",
      { onclick: toExamples },
      face("copy", t("Start from an example"), t("Copy it, and enter your own data")),
    ),
    h(
      "button",
      { onclick: () => make("spec") },
      face("spec", t("Write a method"), t("Your own inputs, formulas and checks")),
    ),
    fileButton(face("table", t("Import a workbook"), limit), WORKBOOKS, bring),
    fileButton(face("record", t("Proofread a Word report"), limit), REPORTS, bring),
  );
}

/** @type {(start: {folder: string, path: string, files: Listed[]}) => unknown} */
function folderView({ folder, path, files }) {
  const found = files.filter(matches);
  /** @type {(kind: string) => Listed[]} */
  const ofKind = (kind) => found.filter((item) => item.kind === kind);
  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    make("spec");
  }
  const name = field("name", { "aria-label": t("Name of the new file"), placeholder: t("file name, if you like") });
  const advice = t(
    "A method holds the formulas, and a case gives it numbers. Write a method of your own, or start a case of one from the library.",
  );
  return h(
    ".column",
    h(
      "header",
      h("div", h("h2", folder), h("p.muted.path", path)),
      h("form", { onsubmit }, name, h("button", icon("plus"), t("New method"))),
    ),
    !files.length && h(".empty", h("b", t("This folder has no cases or methods yet.")), h("p", advice)),
    files.length > 0 && !found.length && h("p.muted", t("Nothing here matches.")),
    group(t("Cases"), ofKind("case"), (item) =>
      row(item, "case", item.file, item.spec.replace(/^library:|\.yaml$/g, "")),
    ),
    group(t("Methods"), ofKind("spec"), (item) => row(item, "spec", item.file)),
    group(t("Records"), ofKind("record"), (item) => row(item, "record", item.file)),
  );
}

/** @type {(library: Listed[]) => unknown} */
function libraryView(library) {
  const found = library
    .filter(matches)
    .sort((a, b) => a.subject.localeCompare(b.subject) || b.examples.length - a.examples.length);
  /** @type {(items: Listed[]) => unknown[]} */
  const bySubject = (items) =>
    [...Map.groupBy(items, (item) => item.heading)].map(([heading, some]) =>
      group(heading, some, (item) => row(item, "spec", item.id, item.source)),
    );
  const parts = found.filter((item) => item.part);
  return h(
    ".column",
    h(
      "header",
      h(
        "div",
        h("h2", t("Library")),
        h("p.muted", t("Methods that come with calctrace. Under each are its examples, to copy.")),
      ),
    ),
    !found.length && h("p.muted", t("Nothing here matches.")),
    bySubject(found.filter((item) => !item.part)),
    parts.length > 0 &&
      h(
        "details.parts",
        { open: Boolean(typed.search) },
        h("summary", t("Parts of these methods: {}", parts.length)),
        bySubject(parts),
      ),
  );
}

export function startView() {
  /** @type {any} */
  const start = state.start;
  if (!start) return h("main.waiting", t("Opening the folder…"));
  if (start.problems) return h("main.start", problemList(start.problems));
  const search = {
    type: "search",
    id: "search",
    "aria-label": t("Search"),
    placeholder: t("Search the folder and the library"),
  };
  return h(
    "main.start",
    thingsToDo(),
    h(".search", icon("search"), field("search", search)),
    folderView(start),
    libraryView(start.library),
  );
}
