// The shell: which file is open, the bar above it, and the keys that work everywhere.
import {bring, broughtView} from './brought.js';
import {caseTools, caseView, followCase, revealInCase} from './case/page.js';
import {recordView} from './case/studies.js';
import {at} from './core/data.js';
import {h, iconButton, patch} from './core/dom.js';
import {command, isSettled, open, refresh} from './core/editing.js';
import {View, cancel, saveBlob} from './core/server.js';
import {drawWith, focusSoon, link, redraw, set, state, t} from './core/state.js';
import {completionList} from './parts/completion.js';
import {askName, conflictView, goToNew, nameDialog} from './parts/dialogs.js';
import {stepThrough} from './parts/fields.js';
import {menu} from './parts/menu.js';
import {problemList} from './parts/problems.js';
import {takeDrops} from './parts/upload.js';
import {followSpec, revealInSpec, specTools, specView} from './spec/page.js';
import {loadStart, startView} from './start.js';

const KINDS = {
  case: {view: caseView, tools: caseTools, follow: followCase, reveal: revealInCase},
  spec: {view: specView, tools: specTools, follow: followSpec, reveal: revealInSpec},
  record: {view: recordView, tools: () => null, follow: page => page.view('study').ask({file: page.file, study: 'verify'}), reveal: () => false},
};

function kindOf({data, doc, kind}) {
  const has = key => data ? at(data, [key]) !== undefined : new RegExp(`^${key}:`, 'm').test(doc.text);
  if (!data && kind) return kind;
  return has('case') ? 'record' : !has('steps') && ['spec', 'extends', 'pins', 'expect'].some(has) ? 'case' : 'spec';
}

function newPage(file) {
  const views = new Map(), page = {
    file, doc: null, data: null, tab: 'form', typed: new Map(), opened: new Set(),
    view: (name, key = name) => views.get(key) ?? views.set(key, new View(name)).get(key),
    views: () => [...views.values()],
    refresh: why => KINDS[page.kind = kindOf(page)].follow(page, why),
  };
  return page;
}

async function navigate() {
  const wishes = new URLSearchParams(location.hash.slice(1)), file = wishes.get('file');
  if (wishes.has('lang')) await setLanguage(wishes.get('lang'));
  if (file !== state.page?.file) state.page?.views().forEach(own => own.drop());
  if (!file) {
    set(state, {page: null, notice: null});
    focusSoon('#search');
    return loadStart();
  }
  if (file !== state.page?.file) {
    set(state, {page: Object.assign(newPage(file), {from: wishes.get('from')}), notice: null});
    focusSoon('main .pane');
    await open(state.page);
  }
  const page = state.page;
  if (file !== page?.file) return;  // another was chosen meanwhile
  history.replaceState(null, '', link(file));
  if (!wishes.has('line') || !page?.doc) return;
  const isShown = page.data && page.tab === 'form' && KINDS[page.kind].reveal(page, JSON.parse(wishes.get('route') ?? '[]'));
  set(page, isShown ? {} : {tab: 'text', line: Math.max(1, Number(wishes.get('line')))});
}

async function setLanguage(lang) {
  if (lang === 'ru' && !state.russian.Save) state.russian = await (await fetch('ru.json')).json();
  localStorage.lang = document.documentElement.lang = state.lang = lang === 'ru' ? 'ru' : 'en';
  state.page?.typed.clear();
  redraw();
}

async function switchLanguage(lang) {
  await setLanguage(lang);
  if (state.page?.doc) refresh(state.page);
  else if (!state.page) loadStart();
}

function fileBar(page) {
  const {doc, file} = page, stem = file.split(/[/:]/).at(-1).replace(/\.\w+$/, ''), isSlow = page.views().some(view => view.isSlow);
  const isUnsaved = doc.unsaved || !isSettled() || page.deferred?.length > 0;
  const named = (title, value, verb, name, given) => [`${title}…`, '', () => askName(title, value, verb, typed => goToNew(name, {...given, name: typed}))];
  return [
    h('span.slash', '/'),
    doc.library || page.kind === 'record' ? h('b.file', doc.library ? stem : file) : menu('file', h('b.file', file), [
      named(t('Rename'), stem, t('Rename'), 'rename', {file}),
      named(t('Make a copy'), `${stem}-2`, t('Copy'), 'new', {kind: 'copy', of: file}),
      doc.unsaved && [t('Discard unsaved edits'), '', () => command('settle', {choice: 'theirs'})],
    ]),
    h('span.state', {role: 'status', class: isUnsaved && 'unsaved'}, doc.library ? t('library, read only') : isUnsaved ? t('unsaved') : t('saved')),
    h('span.gap'),
    isSlow && h('span.busy', {role: 'status'}, t('Calculating…'), h('button', {title: 'Esc', onclick: () => cancel(page)}, t('Cancel'))),
    !doc.library && page.kind !== 'record' && [
      iconButton('undo', t('Undo'), () => command('undo'), {disabled: !doc.undo, title: `${t('Undo')}, Ctrl+Z`}),
      iconButton('redo', t('Redo'), () => command('redo'), {disabled: !doc.redo, title: `${t('Redo')}, Ctrl+Y`}),
      h('button', {class: doc.unsaved && 'primary', title: 'Ctrl+S', onclick: () => command('save')}, t('Save')),
    ],
    KINDS[page.kind].tools(page),
  ];
}

function banners(page) {
  const {notice, offline} = state, reads = page?.kind === 'case' ? page.view('results').reads : [];
  const unsaved = reads.filter(file => page.doc.others.includes(file));
  const rescue = page?.doc && h('button', {onclick: () => saveBlob(new Blob([page.typed.get('text') ?? page.doc.text]), page.file.split('/').at(-1))}, t('Download this file'));
  return [
    offline && h('.banner.bad', {role: 'alert'},
      page?.doc?.unkept ? t('The server does not answer, and your unsaved edits are in this page alone. Download the file before you close it.')
        : page?.hasUnsent ? t('The server does not answer. Start calctrace serve again and open its new address: all but your last edit is kept.')
          : t('The server does not answer. Start calctrace serve again and open its new address: your unsaved edits are kept.'),
      rescue),
    !offline && page?.doc?.unkept && h('.banner.bad', {role: 'alert'}, t('Unsaved edits will be lost when the server stops: {}', page.doc.unkept), rescue),
    page?.doc?.mended.length > 0 && h('.banner', t('Changed to match, and saved with this file:'), page.doc.mended.map(file => h('a', {href: link(file)}, file))),
    page?.doc?.unmended.length > 0 && h('.banner.warn', t('Check these files. They could not be changed to match, so their numbers may now mean something else:'), page.doc.unmended.map(file => h('a', {href: link(file)}, file))),
    notice && h('.banner.notice', {role: 'alert', class: notice.problems && 'bad'},
      notice.problems ? h('div', problemList(notice.problems)) : h('span', notice.text, ' ', h('a', {href: link(notice.file)}, notice.file)),
      notice.saving && notice.problems[0].mend.includes('UTF-8') && h('button', {onclick: () => command('save', {utf8: true})}, t('Save as UTF-8')),
      iconButton('cross', t('Close'), () => set(state, {notice: null}))),
    unsaved.length > 0 && h('.banner.warn', t('These results rest on unsaved edits in:'), unsaved.map(file => h('a', {href: link(file, {from: page.file})}, file))),
    page?.doc?.conflict && conflictView(page),
  ];
}

function view() {
  const {page} = state;
  document.title = page ? `${page.doc?.unsaved ? '• ' : ''}${page.file} – calctrace` : 'calctrace';
  patch(document.getElementById('app'), [
    h('header.bar',
      h('a.home', {href: '#', title: t('All files')}, h('img', {src: 'icon.svg', alt: ''}), 'calctrace'),
      page?.doc ? fileBar(page) : h('span.gap'),
      h('.languages', [['en', 'English'], ['ru', 'Русский']].map(([lang, name]) =>
        h('button', {lang, 'aria-label': name, 'aria-pressed': lang === state.lang, onclick: () => switchLanguage(lang)}, lang.toUpperCase())))),
    banners(page),
    h('.body', {key: `file ${page?.file}`, inert: state.offline && Boolean(page)},
      !page ? (location.hash === '#brought' && state.brought ? broughtView(state.brought) : startView()) : page.doc ? KINDS[page.kind].view(page) : h('main.waiting', problemList(page.unreadable ?? []))),
    state.dialog && nameDialog(),
    completionList(),
  ]);
}

function shortcuts(event) {
  const {page} = state, {target, shiftKey} = event;
  if (event.defaultPrevented || !page?.doc || state.dialog) return;
  if (event.key === 'Escape' && page.views().some(own => own.isSlow)) cancel(page);
  if (event.key === 'F6') {
    const panes = [...document.querySelectorAll('header.bar, .conflict, .pane')], index = panes.findIndex(pane => pane.contains(target));
    const next = panes.at((index + (shiftKey ? -1 : 1)) % panes.length);
    (next.querySelector('[aria-selected=true], a[href], button:enabled') ?? next).focus();
    event.preventDefault();
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();  // in any layout
  const name = {s: 'save', z: shiftKey ? 'redo' : 'undo', y: 'redo'}[letter];
  if (!name || (name !== 'save' && target.matches('input:not([data-field])'))) return;
  event.preventDefault();
  if (name === 'save') target.dispatchEvent(new Event('change'));  // a name that is being typed counts
  command(name);
}

drawWith(view);
takeDrops(bring);
addEventListener('keydown', stepThrough);
addEventListener('keydown', shortcuts);
addEventListener('hashchange', navigate);
addEventListener('focus', () => state.page || loadStart());
await setLanguage(localStorage.lang ?? navigator.language.slice(0, 2));
navigate();
