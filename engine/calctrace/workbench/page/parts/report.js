// A report with its contents. A long one is shown a section at a time, so that it follows each edit quickly.
import { h, iconButton } from "../core/dom.js";
import { set, t } from "../core/state.js";
import { frameView } from "./frame.js";

/** @import { Page } from "../types.js" */

/**
 * The section to ask the server for; null for the whole report.
 * @type {(page: Page) => number | null}
 */
export const wantedSection = (page) => (page.section === undefined ? 0 : page.section);

/**
 * @param {Page} page
 * @param {{html: string, contents: [string, number][], section: number | null, long: boolean}} report
 * @param {() => void} ask asks for the report anew
 * @param {{isStale: boolean, follow?: (name: string) => void, moved?: (name?: any) => boolean}} options
 */
export function reportView(page, { html, contents, section, long }, ask, options) {
  /** @type {(number: number | null) => void} */
  function show(number) {
    if (section === null && number !== null && !long) {
      /** @type {HTMLIFrameElement | null} */
      const frame = document.querySelector(".report iframe:not(.loading)");
      frame?.contentDocument?.getElementById(`section${number}`)?.scrollIntoView();
      return set(page, {});
    }
    set(page, { section: number });
    ask();
  }
  const chosen = long ? wantedSection(page) : null;
  const onchange = (/** @type {{target: HTMLSelectElement}} */ { target }) =>
    show(target.value ? Number(target.value) : null);
  const bar = h(
    ".contents",
    h(
      "select",
      { "aria-label": t("Contents"), value: String(chosen ?? ""), onchange },
      h("option", { value: "" }, long ? t("The whole report") : t("Contents")),
      contents.map(([title, level], number) => h("option", { value: number }, "\u2003".repeat(level - 1) + title)),
    ),
    chosen !== null && [
      iconButton("up", t("Previous section"), () => show(chosen - 1), { disabled: chosen === 0 }),
      iconButton("down", t("Next section"), () => show(chosen + 1), { disabled: chosen >= contents.length - 1 }),
    ],
  );
  return [
    contents.length > 1 && bar,
    h(
      ".report",
      { key: `section ${section}` },
      frameView(html, { title: t("Report"), isLong: long && section === null, ...options }),
    ),
  ];
}
