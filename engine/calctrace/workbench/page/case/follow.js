// One number: how it is worked out, where it comes from and what it feeds.
import {h, iconButton} from '../core/dom.js';
import {focusSoon, link, set, t} from '../core/state.js';
import {problemList} from '../parts/problems.js';
import {chooser} from './chooser.js';
import {addEntry, reveal} from './form.js';
import {hasMoved} from './result-row.js';

export function askFollowed(page) {
  return page.trail?.length ? page.view('follow').ask({file: page.file, round: page.round, name: page.trail.at(-1)}) : null;
}

// The card of another quantity goes at once, or its buttons would act on that one.
export function follow(page, name, trail = page.trail ?? []) {
  if (name !== page.trail?.at(-1)) Object.assign(page.view('follow'), {good: null, problems: []});
  set(page, {side: 'follow', trail: trail.at(-1) === name ? trail : [...trail, name]});
  askFollowed(page);
  focusSoon('.followed');
}

function neighbours(page, title, items, none) {
  return h('section', {'aria-label': title}, h('h3', title, h('span.count', items.length)),
    items.length ? items.map(({name, title: words, symbol, text, unit, label, state}) =>
      h('button.neighbour', {class: hasMoved(page, name) && 'moved', 'data-name': name, title: name, onclick: () => follow(page, name)},
        h('span.symbol', {html: symbol}), h('span.what', words || name, label && h('span.muted', ` ${label}`)),
        h('b', {class: state}, text), h('span.unit', unit))) : h('p.muted', none));
}

function card(page, found) {
  const {name, role, title, symbol, text, unit, working, definition: {file, line, route}} = found, plain = name.replace('check:', '');
  const onclick = ({target}) => target.closest('[data-name]') && follow(page, target.closest('[data-name]').dataset.name);
  return [
    h('.followed', {tabindex: -1, role: 'group', 'aria-label': plain},
      h('.what', {title: plain}, title || plain, found.label && h('span.muted', ` ${found.label}`)),
      h('.headline', symbol && [h('span', {html: symbol}), ' = '], h('b', {class: found.state}, text), ` ${unit}`),
      found.advice && h('p.warn', found.advice),
      h('.working', {html: working, onclick}),
      h('.buttons',
        file && h('a.button', {href: link(file, {line, route: JSON.stringify(route), from: page.file})}, t('Go to its definition')),
        role === 'input' && h('button', {onclick: () => reveal(page, 'inputs', name)}, t('Change it')),
        role === 'step' && h('button', {onclick: () => addEntry(page, 'pins', name, found.typed)}, t('Pin it')),
        role !== 'input' && h('button', {onclick: () => addEntry(page, 'expect', plain, found.typed)}, t('Expect this value')))),
    h('.neighbours',
      neighbours(page, t('Comes from'), found.from, role === 'input' ? t('It is given.') : t('No other quantity.')),
      neighbours(page, t('Feeds'), found.feeds, t('No other quantity.'))),
  ];
}

export function followView(page) {
  const view = page.view('follow'), form = page.view('form').good, trail = page.trail ?? [];
  return h('.pane-body.follow',
    h('.controls',
      iconButton('back', t('Back'), () => follow(page, trail.at(-2), trail.slice(0, -2)), {type: 'button', disabled: trail.length < 2}),
      form && chooser(page, form, {label: t('Quantity to follow'), roles: ['input', 'step', 'check'], choose: name => follow(page, name)})),
    h('.pane-scroll', {class: page.view('results').isStale && !view.problems.length && 'stale'},
      view.problems.length ? problemList(view.problems) : view.good ? card(page, view.good)
        : h('.waiting', view.isBusy ? t('Calculating…') : t('Click a number in the results or the report to see where it comes from.'))));
}
