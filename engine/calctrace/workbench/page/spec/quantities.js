// Inputs, steps or checks as the rows of a table. The last row is blank, and becomes real when it is named.
import {at, keyOf, listAt, members, packed} from '../core/data.js';
import {h, icon, iconButton} from '../core/dom.js';
import {edit} from '../core/editing.js';
import {fieldAt, focusSoon, redraw, set, state, t, toggle} from '../core/state.js';
import {endField, nameField, numberField, routeField, textAt} from '../parts/fields.js';
import {problemView, problemsAt} from '../parts/problems.js';
import {detailsView} from './details.js';
import {habitView, pasteInputs, searchView} from './habits.js';
import {formulaSource, unitSource} from './words.js';

export const declare = (route, name) => ({do: 'put', route: [...route, name], value: packed(new Map())});

export function unlessTaken(page, route, name, action) {
  if (!members(page.data, route).includes(name)) return action();
  set(state, {notice: {problems: [{cause: t('The name {} is taken.', name), answers: []}]}});
}

const fullName = route => route[0] === 'repeats' ? `${route[1]}.${route.at(-1)}` : route.at(-1);
const ruleKey = (page, route) => route.at(-2) === 'checks' ? 'condition' :
  ['solve', 'minimize', 'maximize'].find(key => at(page.data, [...route, key]) !== undefined) ?? 'formula';

function withResult(page, name, isWanted) {
  const value = [...listAt(page.data, ['results']).filter(own => own !== name), ...isWanted ? [name] : []];
  return {do: value.length ? 'put' : 'remove', route: ['results'], value};
}

function valueView(page, route) {
  const trial = page.view('trial'), values = trial.good?.values[(route.at(-2) === 'checks' ? 'check:' : '') + fullName(route)] ?? [];
  const shown = values.filter(Boolean), text = shown.slice(0, 3).join('; ') + (shown.length > 3 ? '; …' : '');
  return h('output', {class: trial.isStale && 'stale', title: shown.join('; ') || null, 'aria-live': 'off', 'data-name': fullName(route)}, text);
}

function offers(page, route, problem, typeset) {
  if (!problem.unknown || page.doc.library) return null;
  const body = route.slice(0, -2), names = [...new Set([problem.unknown, ...typeset?.unknown ?? []])];
  function make(section, some) {
    edit(some.map(name => declare([...body, section], name)));
    focusSoon(fieldAt(keyOf([...body, section, some[0], 'title'])));
  }
  return h('.buttons',
    names.map(name => h('button', {onclick: () => make('inputs', [name])}, icon('plus'), t('Make {} an input', name))),
    names.length > 1 && h('button', {onclick: () => make('inputs', names)}, t('Make them all inputs')),
    h('button', {onclick: () => make('steps', [problem.unknown])}, t('Make {} a step', problem.unknown)));
}

function tools(page, route) {
  const name = route.at(-1), isResult = listAt(page.data, ['results']).includes(fullName(route));
  const reshape = (...changes) => { page.typed.clear(); edit(changes); };
  return h('.buttons',
    h('button', {onclick: () => reshape({do: 'move', route, by: -1})}, icon('up'), t('Move up')),
    h('button', {onclick: () => reshape({do: 'move', route, by: 1})}, icon('down'), t('Move down')),
    h('button.danger', {onclick: () => reshape({do: 'remove', route}, ...isResult ? [withResult(page, fullName(route), false)] : [])}, t('Remove {}', name)));
}

function rowView(page, holder, name, index, problems, typesets) {
  const section = holder.at(-1), route = [...holder, name], key = keyOf(route), isBlank = name === '', rule = ruleKey(page, route);
  const repeat = holder[0] === 'repeats' ? holder[1] : '', isOpen = page.opened.has(key), typeset = typesets.get(key);
  const isUnwritten = section !== 'inputs' && !(page.typed.get(`${key}/${rule}`) ?? textAt([...route, rule])).trim();
  const own = isBlank || isUnwritten ? [] : problemsAt(problems, route), isResult = listAt(page.data, ['results']).includes(fullName(route));
  const props = (part, label, more) => ({
    label: t('{} of {}', label, name), column: `${keyOf(holder)} ${part}`, disabled: isBlank && !page.typed.get(`${key}/name`)?.trim(),
    problems: problemsAt(own, [...route, part]).filter(problem => !problem.isWarning), ...more,
  });
  const commit = typed => unlessTaken(page, holder, typed, () => edit(isBlank ? declare(holder, typed) : {do: 'rename', route, name: typed, everywhere: true}));
  const habit = !isUnwritten && habitView(page, route);
  const newLabel = {inputs: t('New input'), steps: t('New step'), checks: t('New check')}[section];
  return h('tbody', {key: index, class: [isBlank && 'blank', page.revealed === key && 'revealed']},
    textAt([...route, 'section']) && h('tr.section', h('td', {colspan: 7}, textAt([...route, 'section']))),
    h('tr',
      h('td', nameField(`${key}/name`, name, commit, {
        label: isBlank ? newLabel : t('{} of {}', t('Name'), name), placeholder: isBlank ? `+ ${newLabel}` : null, column: `${keyOf(holder)} name`, ontype: redraw,
        onpaste: isBlank && section === 'inputs' ? event => pasteInputs(page, holder, event) : null,
      })),
      h('td', {colspan: section === 'checks' ? 2 : 1}, routeField([...route, 'title'], props('title', t('Title'), {tag: 'textarea', rows: 1}))),
      section !== 'checks' && h('td', routeField([...route, 'unit'], props('unit', t('Unit'), {class: 'code', ...unitSource(page)}))),
      section === 'inputs' ? [
        h('td', numberField([...route, 'default'], props('default', t('Default'), {class: 'code', placeholder: textAt([...route, 'otherwise']) || null}))),
        h('td', h('.ends', [[t('From'), textAt([...route, 'above']) && `> ${textAt([...route, 'above'])}`], [t('To'), '']].map(([label, placeholder], end) =>
          endField([...route, 'range'], end, props('range', label, {class: 'code', column: `${keyOf(holder)} ${end}`, placeholder}))))),
      ] : [
        h('td', routeField([...route, rule], props(rule, section === 'checks' ? t('Condition') : t('Formula'), {
          tag: 'textarea', rows: 1, column: `${keyOf(holder)} rule`, class: ['code', isUnwritten && !isBlank && 'lacking'],
          placeholder: isBlank ? null : t('required'), ...formulaSource(page, repeat),
        }))),
        h('td.typeset', h('div', {html: isUnwritten ? '' : typeset?.html ?? page.lastSet.get(key) ?? '', class: !typeset && 'stale'})),
      ],
      h('td.outcome', !isBlank && valueView(page, route)),
      h('td.end', !isBlank && [
        section === 'steps' && iconButton('star', t('Key result: {}', name), () => edit(withResult(page, fullName(route), !isResult)), {'aria-pressed': isResult, disabled: page.doc.library}),
        iconButton('more', t('More about {}', name), () => toggle(page.opened, key), {'aria-expanded': isOpen}),
      ])),
    section === 'steps' && rule !== 'formula' && h('tr.under', h('td', {colspan: 7}, searchView(route, rule))),
    (own.length > 0 || habit) && h('tr.under', h('td', {colspan: 7}, habit || own.map(problem => problemView(problem, {extra: offers(page, route, problem, typeset)})))),
    isOpen && h('tr.under', h('td', {colspan: 7}, detailsView(page, route, repeat, rule), !page.doc.library && tools(page, route))));
}

export function quantitiesTable(page, holder, problems) {
  const section = holder.at(-1), names = [...members(page.data, holder), ...page.doc.library ? [] : ['']];
  const typesets = new Map(page.view('quantities').good?.formulas.map(found => [keyOf(found.route), found]));
  page.lastSet ??= new Map();  // stays, dimmed, while a formula is half typed
  for (const [key, {html}] of typesets) page.lastSet.set(key, html);
  const heads = {
    inputs: [t('Unit'), t('Default'), t('Range: from, to')], steps: [t('Unit'), t('Formula'), t('As printed')], checks: ['', t('Condition'), t('As printed')],
  }[section];
  return h('table.quantities',
    h('thead', h('tr', [t('Name'), t('Title'), ...heads, t('Value'), ''].map(title => h('th', title)))),
    names.map((name, index) => rowView(page, holder, name, index, problems, typesets)));
}
