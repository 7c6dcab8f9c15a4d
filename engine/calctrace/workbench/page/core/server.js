// Calls to the server.
import {redraw, set, state, t} from './state.js';

const SLOW = 600;  // ms before a calculation is shown as under way

export async function call(name, given = {}, signal = undefined) {
  try {
    const isFile = given instanceof File, body = isFile ? given : JSON.stringify(given);
    const answer = await fetch(`${name}?lang=${state.lang}${isFile ? `&name=${encodeURIComponent(given.name)}` : ''}`, {method: 'POST', body, signal});
    if (answer.status === 403) throw new Error('another server has this port');
    if (!answer.ok && answer.headers.get('content-type') !== 'application/json') return {problems: [{cause: t('calctrace itself failed. Please report it with your files.'), answers: [], route: [], mend: ''}]};
    const found = await (answer.headers.get('content-type') === 'application/json' ? answer.json() : answer.blob());
    if (state.offline) set(state, {offline: false});
    // An error in a case speaks by titles. Beside the file's text it is shown as it came.
    for (const problem of [...found.problems ?? [], ...found.remarks ?? []]) Object.assign(problem, {raw: {...problem}}, problem.titled);
    return found;
  } catch {
    if (!signal?.aborted) set(state, {offline: true});
    return {cancelled: true};
  }
}

// For a call that the user asked for by a button: its errors are shown at the top, and nothing is returned.
export async function act(name, given) {
  const found = await call(name, given);
  set(state, {notice: found.problems ? {problems: found.problems} : null});
  return found.problems || found.cancelled ? null : found;
}

// One view that follows the edits. `good` is its last answer without errors, and `problems` those since.
export class View {
  good = null;
  problems = [];
  reads = [];
  isCancelled = false;
  isWaiting = false;  // for another view, before it can be asked
  round = '';  // that its last answer is of
  #flight = null;

  constructor(name) {
    this.name = name;
  }

  get isBusy() { return this.#flight !== null; }
  get isSlow() { return this.isBusy && performance.now() - this.#flight.since >= SLOW - 20; }
  get isStale() { return this.problems.length > 0 || this.isCancelled || this.isSlow || this.isWaiting; }

  // The server gives up a call that is dropped.
  drop() {
    this.#flight?.stop.abort();
    this.#flight = null;
  }

  // Resolves to the answer, or to null if it was dropped or cancelled.
  async ask(given) {
    const since = this.#flight?.since ?? performance.now();
    this.drop();
    const flight = this.#flight = {stop: new AbortController(), since}, timer = setTimeout(redraw, SLOW);
    const seen = state.page?.doc?.seen, found = await call(this.name, given, flight.stop.signal);
    clearTimeout(timer);
    if (flight !== this.#flight) return null;
    this.#flight = null;
    this.isWaiting = false;
    this.isCancelled = Boolean(found.cancelled);
    redraw();
    if (found.cancelled) return null;
    for (const problem of found.problems ?? found.errors ?? []) problem.seen = seen;
    this.problems = found.problems ?? [];
    this.reads = found.reads ?? [];
    this.round = given.round;
    if (!found.problems) this.good = found;
    return found;
  }
}

export function cancel(page) {
  for (const view of page.views().filter(own => own.isBusy)) {
    view.drop();
    view.isCancelled = true;
    if (view.name === 'form') page.view('results').isCancelled = true;
  }
  redraw();
  call('cancel');
}

export async function download(page, given, name, view = 'download') {
  const found = await page.view(view).ask(given);
  if (found instanceof Blob) saveBlob(found, name);
  else if (found) set(state, {notice: found});
}

export function saveBlob(blob, name) {
  const address = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {href: address, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
