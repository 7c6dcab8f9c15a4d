// Fields that edit the file, and moving between them by keyboard.
import {at, keyOf, listAt, wording} from '../core/data.js';
import {h} from '../core/dom.js';
import {edit} from '../core/editing.js';
import {state} from '../core/state.js';

// Enter and the arrows go down and up a column, as in a spreadsheet.
export function stepThrough(event) {
  const {target, key} = event, column = target.dataset.column;
  const isArrow = target.tagName === 'INPUT' && ['ArrowDown', 'ArrowUp'].includes(key);
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.isComposing || !column) return;
  if (key !== 'Enter' && !isArrow) return;
  event.preventDefault();
  const fields = [...document.querySelectorAll(`[data-column="${CSS.escape(column)}"]`)].filter(own => own.offsetParent);
  let next = fields[fields.indexOf(target) + (key === 'ArrowUp' || event.shiftKey ? -1 : 1)];
  if (next?.disabled) next = next.closest('tr')?.querySelector('input:enabled');  // a new row starts with its name
  if (!next) target.dispatchEvent(new Event('change'));
  next?.focus();
  next?.select?.();
}

function shared(key, {label, column, problems = [], ...props}) {
  return {
    'data-field': key, 'data-column': column, 'aria-label': label, 'aria-invalid': problems.length ? 'true' : null,
    'aria-description': problems.map(problem => problem.cause).join('. ') || null,
    spellcheck: 'false', autocomplete: 'off', ...props,
  };
}

const SIZES_ITSELF = CSS.supports('field-sizing', 'content');

function grow(area) {
  if (area.grownFor === area.value) return;
  area.grownFor = area.value;
  area.style.height = 0;
  area.style.height = `${area.scrollHeight + 2}px`;
}

// `change` turns what is typed into changes of the file.
export function textField(key, value, change, {tag = 'input', ...props}) {
  return h(tag, {
    value: state.page.typed.get(key) ?? value, readonly: state.page.doc.library,
    oninput: ({target}) => edit(change(target.value), {field: key, typed: target.value}),
    ...tag === 'textarea' && !SIZES_ITSELF && {own: grow}, ...shared(key, props),
  });
}

// For names, which change the file only when they are finished.
export function nameField(key, value, commit, props) {
  const {typed, doc} = state.page;
  const finish = ({target}) => {
    const name = target.value.trim(), wasTyped = typed.delete(key);
    if (wasTyped && name && name !== value) commit(name);
    else target.value = value;
  };
  return h('input.name', {
    value: typed.get(key) ?? value, readonly: doc.library, onchange: finish, onblur: finish,
    oninput: event => { typed.set(key, event.target.value); props.ontype?.(); },
    ...shared(key, {...props, ontype: undefined}),
  });
}

export function choiceField(key, value, options, change, props) {
  value = state.page.typed.get(key) ?? value;
  const all = options.some(([option]) => option === value) ? options : [...options, [value, value]];
  return h('select', {
    value, disabled: state.page.doc.library, class: !value && 'unset',
    onchange: ({target}) => edit(change(target.value), {field: key, typed: target.value, run: Math.random()}),
    ...shared(key, props),
  }, all.map(([option, title]) => h('option', {value: option}, title)));
}

export function flagField(key, isOn, change, label) {
  return h('label.flag', h('input', {
    type: 'checkbox', 'data-field': key, disabled: state.page.doc.library,
    checked: Boolean(state.page.typed.get(key) ?? isOn),
    onchange: ({target}) => edit(change(target.checked ? 'true' : ''), {field: key, typed: target.checked}),
  }), label);
}

const typing = route => value => ({do: 'type', route, value});
export const textAt = route => wording(at(state.page.data, route), state.lang);

export const routeField = (route, props) => textField(keyOf(route), textAt(route), typing(route), props);
// Arithmetic that is typed into it is worked out.
export const numberField = (route, props) => textField(keyOf(route), textAt(route), value => ({...typing(route)(value), unit: ''}), props);
export const routeChoice = (route, options, props) => choiceField(keyOf(route), textAt(route), options, typing(route), props);
export const routeFlag = (route, label) => flagField(keyOf(route), /^true$/i.test(textAt(route)), typing(route), label);

// One end of a pair such as a range.
export function endField(route, end, props) {
  const ends = [0, 1].map(index => state.page.typed.get(keyOf([...route, index])) ?? listAt(state.page.data, route)[index]);
  return textField(keyOf([...route, end]), ends[end] ?? '', typed => {
    const value = ends.with(end, typed).map(own => own?.trim() || null);
    return value.some(Boolean) ? {do: 'put', route, value} : {do: 'remove', route};
  }, props);
}

export const labelled = (label, field, kind = '') => h('label.labelled', {class: kind}, h('span', label), field);
