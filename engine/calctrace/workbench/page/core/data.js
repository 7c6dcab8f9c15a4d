// A file's data: Maps, arrays and strings. Mappings travel as pairs, which keeps their order.

export function unpacked(data) {
  if (data?.pairs) return new Map(data.pairs.map(([key, value]) => [key, unpacked(value)]));
  return Array.isArray(data) ? data.map(unpacked) : data;
}

export function packed(data) {
  if (data instanceof Map) return {pairs: [...data].map(([key, value]) => [key, packed(value)])};
  return Array.isArray(data) ? data.map(packed) : data;
}

export function at(data, route) {
  for (const step of route) data = data instanceof Map ? data.get(step) : Array.isArray(data) ? data[step] : undefined;
  return data;
}

export function members(data, route) {
  const found = at(data, route);
  return found instanceof Map ? [...found.keys()] : [];
}

// A list, where a lone value counts as a list of one.
export const listAt = (data, route) => [at(data, route) ?? []].flat();

export function wording(value, lang) {
  if (value instanceof Map) return value.get(lang) || value.get('en') || value.get('ru') || '';
  return typeof value === 'string' ? value : '';
}

export const keyOf = route => route.join('/');
export const startsWith = (route, start) => start.every((step, index) => route[index] === step);

// Does to the page's copy what the server is about to do to the text, so that a new row is there at once.
export function foresee(data, change) {
  if (!['put', 'remove', 'rename'].includes(change.do) || change.route.some(step => typeof step !== 'string')) return;
  const last = change.route.at(-1);
  for (const step of change.route.slice(0, -1)) {
    if (!(data.get(step) instanceof Map)) data.set(step, new Map());
    data = data.get(step);
  }
  if (change.do === 'put') data.set(last, unpacked(change.value));
  else if (change.do === 'remove') data.delete(last);
  else if (!data.has(change.name)) {
    const pairs = [...data];
    data.clear();
    for (const [key, value] of pairs) data.set(key === last ? change.name : key, value);
  }
}

// Cells copied from a spreadsheet, or null for a single value. A cell with a line break or a quote comes in quotes.
export function pastedCells(event) {
  const text = event.clipboardData.getData('text/plain').replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  if (!/[\t\n]/.test(text)) return null;
  event.preventDefault();
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, ' ').trim());
    if (!end) break;
    if (end === '\n') rows.push([]);
  }
  return rows.filter(row => row.some(Boolean));
}

// Pasted rows of names and values, less a heading: a first row of several words above one that has a number.
export function pastedRows(event, isData) {
  const rows = pastedCells(event), hasNumber = row => row.some(cell => /^[-+−=]?[\d.,]/.test(cell));
  const hasHeading = rows?.length > 1 && rows[0].filter(Boolean).length > 1 && !hasNumber(rows[0]) && hasNumber(rows[1]);
  return hasHeading && !isData?.(rows[0]) ? rows.slice(1) : rows;
}

/**
 * For searching in.
 * @type {(text: string) => string}
 */
export const levelled = text => text.toLowerCase().replaceAll('ё', 'е');
