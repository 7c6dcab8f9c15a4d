// A report in a frame where no script runs. A new one loads out of sight and takes over at the same scroll position.
import {h} from '../core/dom.js';

const STYLE = `
  html { scrollbar-width: thin; } body { padding: 1rem 1.25rem !important; } nav { display: none; } thead { top: -1px !important; }
  h2 { scroll-margin-top: 2.5rem; } [data-name] { cursor: pointer; } .moved { background: #fff0b3; box-shadow: 0 0 0 3px #fff0b3; }`;

function fit(frame) {
  const root = frame.contentDocument?.documentElement;
  if (!root || !frame.clientWidth) return;
  root.style.zoom = 1;
  root.style.zoom = Math.max(0.6, Math.min(1, (frame.clientWidth - 4) / root.scrollWidth));
}

function mark(frame, moved) {
  for (const element of frame.contentDocument?.querySelectorAll('span[data-name]') ?? []) {
    element.classList.toggle('moved', moved(element.dataset.name));
  }
}

// The new report starts at the old one's zoom, so it is laid out once. Of a long one only the sections in view are;
// the others take the heights that they had, which keeps the scroll position.
function styleFor(holder) {
  const old = holder.querySelector('iframe:not(.loading)')?.contentDocument;
  const zoom = `html { zoom: ${old ? getComputedStyle(old.documentElement).zoom : 1}; }`;
  if (!holder.options.isLong) return STYLE + zoom;
  const heights = [...old?.querySelectorAll('section') ?? []].map(
    (section, index) => `section:nth-of-type(${index + 1}) { contain-intrinsic-size: auto ${getComputedStyle(section).height}; }`);
  const unseen = 'section { content-visibility: auto; contain-intrinsic-size: auto 900px; overflow-clip-margin: 4rem; }';
  return STYLE + zoom + unseen + heights.join('');
}

function load(holder, html) {
  const frame = Object.assign(document.createElement('iframe'), {title: holder.options.title, className: 'loading'});
  frame.sandbox = 'allow-same-origin';
  frame.srcdoc = html.replace('</head>', `<style>${styleFor(holder)}</style></head>`);
  frame.onload = () => {
    const inner = frame.contentDocument, old = holder.querySelector('iframe:not(.loading)');
    if (!old || inner.documentElement.scrollWidth > inner.documentElement.clientWidth) fit(frame);
    mark(frame, holder.options.moved);
    frame.contentWindow.scrollTo(0, old?.contentWindow.scrollY ?? 0);
    if (!old && holder.options.startsAt) inner.querySelector(holder.options.startsAt)?.scrollIntoView();
    inner.addEventListener('keydown', event => holder.dispatchEvent(new KeyboardEvent('keydown', event)) || event.preventDefault());
    inner.addEventListener('click', event => {
      const anchor = event.target.closest('a[href]'), named = event.target.closest('[data-name]');
      if (anchor) event.preventDefault();
      if (event.target.closest('summary, label, input') || !inner.getSelection().isCollapsed) return;
      if (named && holder.options.follow) holder.options.follow(named.dataset.name);
      else if (anchor) inner.getElementById(anchor.getAttribute('href').slice(1))?.scrollIntoView();
    });
    old?.remove();
    frame.className = '';
  };
  holder.querySelector('.loading')?.remove();
  holder.append(frame);
}

const sizes = new ResizeObserver(changes => changes.forEach(({target}) => target.querySelectorAll('iframe').forEach(fit)));

export function frameView(html, {isStale = false, moved = () => false, ...options}) {
  return h('.frame', {class: isStale && 'stale', own(holder) {
    if (!holder.options) sizes.observe(holder);
    holder.options = {moved, ...options};
    if (html !== holder.shown) load(holder, holder.shown = html);
  }});
}
