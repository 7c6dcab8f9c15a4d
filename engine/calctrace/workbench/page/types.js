// The shapes of what the server sends and the page keeps. This file holds no code.

/** @import { View } from "./core/server.js" */

/** @typedef {(string | number)[]} Route the keys and list positions that lead to a value of the file */
/** @typedef {{do: string, route?: Route, name?: string, [key: string]: unknown}} Change see workbench/calls.py */
/** @typedef {{route: Route, title: string, changes: Change[]}} Offer */

/**
 * @typedef {object} Problem
 * @property {string} cause
 * @property {string} mend
 * @property {string} excerpt
 * @property {string} file
 * @property {Route} route
 * @property {boolean} wants whether the case merely lacks inputs
 * @property {unknown[]} answers
 * @property {Problem} [raw] with names for titles, as the text needs it
 */

/**
 * One value of a case: an input, a pin, a measurement or an expected result.
 * @typedef {object} Field
 * @property {string} name
 * @property {string} section of the case
 * @property {Route | null} route where this file has it
 * @property {Record<string, string>} own what this file says of it: its value, note and so on
 * @property {string} [title]
 * @property {string} [symbol] as MathML
 * @property {string} [unit] as it is shown
 * @property {string} [spelling] its unit as a file spells it; absent unless it is a number
 * @property {string} [range]
 * @property {string} [about]
 * @property {[string, string][]} [options]
 * @property {string} [fallback] the default, or the value in the case that this one extends
 * @property {string} [origin] that case
 * @property {string} [inherited] that case's note
 * @property {boolean} [computed] whether a formula gives it unless the case does
 * @property {boolean} [required]
 * @property {"main" | "rare" | "idle"} [rank] an idle input cannot affect the result as the case stands
 */

/**
 * @typedef {object} Repeat
 * @property {string} name
 * @property {string} title
 * @property {string[]} labels
 * @property {string[]} titles what reports call the items
 * @property {string[]} columns
 * @property {Record<string, Field>[]} cells for each item, by column
 * @property {boolean} counted whether an input gives the number of items
 * @property {Route | null} route
 * @property {unknown} whole all the items, for a case that has yet to list them itself
 * @property {Route[]} dotted
 */

/** @typedef {{title: string, note: string, source: string, fields: Field[]}} Group */

/**
 * @typedef {object} Form
 * @property {{file: string, title: string, source: string, note: string}} spec
 * @property {Group[]} groups
 * @property {Field[]} strays
 * @property {Repeat[]} repeats
 * @property {any[]} tables
 * @property {Field[]} pins
 * @property {Field[]} expect
 * @property {Field[]} measured
 * @property {[string, string, string, string, string, string][]} names name, role, title, unit, its spelling, symbol
 * @property {string[]} results the names of the key results
 * @property {boolean} sweeps
 */

/** @typedef {{name: string, label: string, text: string, state: "good" | "warn" | "bad"}} ResultItem */
/** @typedef {{title: string, symbol: string, unit: string, items: ResultItem[]}} ResultRow one quantity, in each item */
/** @typedef {{title: string, advice: string, items: ResultItem[]}} Check */

/**
 * The open file. The page's parts keep their further state on it.
 * @typedef {object} OpenFile
 * @property {string} file
 * @property {{text: string, seen: string, library: boolean}} doc
 * @property {any} data the file as Maps, arrays and strings
 * @property {Map<string, string>} typed what the fields hold until the views have caught up
 * @property {Set<string>} opened
 * @property {(name: string, key?: string) => Omit<View, "good" | "problems"> & Answers} view
 */
/** @typedef {{good: any, problems: Problem[], [key: string]: any}} Answers */
/** @typedef {OpenFile & Record<string, any>} Page */

export {};
