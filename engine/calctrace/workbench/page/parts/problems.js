// An error or a question, with its answers as buttons.
import {keyOf, startsWith} from '../core/data.js';
import {h, icon} from '../core/dom.js';
import {edit, isSettled} from '../core/editing.js';
import {fieldAt, focusSoon, link, state, t} from '../core/state.js';

export const problemsAt = (problems, route) =>
  route ? problems.filter(problem => problem.file === state.page.file && startsWith(problem.route, route)) : [];

// An answer holds only for the text that the question was asked of.
function answers(problem) {
  const {file, doc} = state.page, isApt = problem.file === file && !doc.library && problem.seen === doc.seen;
  function take(change) {
    if (!isSettled()) return;
    edit(change, {exact: true});
    focusSoon(`${fieldAt(keyOf(problem.route))}, ${fieldAt(`${keyOf(problem.route)}/value`)}`);
  }
  return h('.answers', problem.answers.map(({reading, outcome, change}) => h('.answer',
    h('output', outcome),
    h('button', {disabled: !isApt, onclick: () => take(change)}, reading))));
}

// With `placed`, it stands away from its field and says where that is.
export function problemView(problem, {placed = false, extra = null} = {}) {
  const {file, line, opens, excerpt, column, width} = problem, isQuestion = problem.answers.length > 0;
  const isPlaceInForm = problem.titled && opens && state.page?.tab === 'form';
  const place = isPlaceInForm ? (file.startsWith('library:') || file === state.page.view('form').good?.spec.file ? t('Show in the method') : file === state.page.file ? t('Show') : file) : `${file}${line ? `:${line}` : ''}`, start = Math.max(column - 1, 0);
  return h('.problem', {class: isQuestion ? 'question' : problem.isWarning && 'warning'}, icon('warn'), h('div',
    h('b', problem.cause),
    placed && file && !(isPlaceInForm && file === state.page.file && problem.route.length < 2) && [' ', opens ? h('a', {href: link(file, {line, route: JSON.stringify(problem.route)})}, place) : place],
    placed && line > 0 && excerpt && h('code', excerpt.slice(0, start).trimStart().slice(-80),
      h('mark', excerpt.slice(start, start + width)), excerpt.slice(start + width, start + width + 80)),
    problem.advice && h('p', problem.advice),
    isQuestion ? answers(problem) : problem.mend && (!problem.wants || state.page.tab === 'text') && h('p', problem.mend),
    extra));
}

export const problemList = problems => problems.map(problem => problemView(problem, {placed: true}));

export function errorCount(problems) {
  return problems.length > 0 && h('span.count.bad', {title: t('Errors')}, problems.length);
}
