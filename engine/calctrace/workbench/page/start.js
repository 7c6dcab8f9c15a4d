// The first page: the folder's files, and the library.
import {h, icon} from './core/dom.js';
import {call} from './core/server.js';
import {link, set, state, t} from './core/state.js';
import {goToNew} from './parts/dialogs.js';
import {problemList} from './parts/problems.js';

const typed = {search: '', name: ''};

export async function loadStart() {
  const start = await call('start', {library: true});
  if (!start.cancelled) set(state, {start});
}

function matches(item) {
  const text = `${item.file} ${item.words}`.toLowerCase().replaceAll('ё', 'е');
  return typed.search.toLowerCase().replaceAll('ё', 'е').split(/\s+/).every(word => text.includes(word));
}

async function make(kind, of = '') {
  if (await goToNew('new', {kind, of, name: typed.name})) typed.name = '';
}

function row(item, kind, name, detail) {
  return h('li', {key: item.file},
    icon(kind),
    h('a', {href: link(item.file), title: item.note || null}, h('b', item.title || name), h('span.muted', h('code', name), detail && ` · ${detail}`)),
    item.unsaved && h('span.tag.warn', t('unsaved')),
    kind === 'spec' && h('button', {'aria-label': t('New case of {}', name), onclick: () => make('case', item.file)}, icon('plus'), t('New case')));
}

function group(title, items, view) {
  return items.length > 0 && h('section', {key: title}, h('h3', title, h('span.count', items.length)), h('ul.files', items.map(view)));
}

export function startView() {
  const {start} = state;
  if (!start) return h('main.waiting', t('Opening the folder…'));
  if (start.problems) return h('main.start', problemList(start.problems));
  const files = start.files.filter(matches), library = start.library.filter(matches);
  const own = kind => files.filter(item => item.kind === kind);
  const local = (key, props) => h('input', {value: typed[key], oninput: ({target}) => set(typed, {[key]: target.value}), spellcheck: 'false', ...props});
  return h('main.start',
    h('.search', icon('search'), local('search', {type: 'search', id: 'search', 'aria-label': t('Search'), placeholder: t('Search the folder and the library')})),
    h('.column',
      h('header', h('div', h('h2', start.folder), h('p.muted.path', start.path)),
        h('form', {onsubmit: event => { event.preventDefault(); make('spec'); }},
          local('name', {'aria-label': t('Name of the new file'), placeholder: t('file name, if you like')}),
          h('button.primary', icon('plus'), t('New method')))),
      !start.files.length && h('.empty', h('b', t('This folder has no cases or methods yet.')),
        h('p', t('A method holds the formulas, and a case gives it numbers. Write a method of your own, or start a case of one from the library.'))),
      start.files.length > 0 && !files.length && h('p.muted', t('Nothing here matches.')),
      group(t('Cases'), own('case'), item => row(item, 'case', item.file, item.spec.replace(/^library:|\.yaml$/g, ''))),
      group(t('Methods'), own('spec'), item => row(item, 'spec', item.file)),
      group(t('Records'), own('record'), item => row(item, 'record', item.file))),
    h('.column',
      h('header', h('div', h('h2', t('Library')), h('p.muted', t('Methods that come with calctrace')))),
      !library.length && h('p.muted', t('Nothing here matches.')),
      [...Map.groupBy(library, item => item.subject)].sort(([a], [b]) => a.localeCompare(b)).map(([subject, items]) =>
        group(items[0].heading, items, item => row(item, 'spec', item.id, item.source)))));
}
