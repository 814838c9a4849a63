import { html, nothing, render } from 'lit';
import { configure, viewStyles } from 'lit-auto-view';
import 'lit-auto-view/elements';
import { select } from './controls.js';
import { data } from './pages/data.js';
import { docs } from './pages/docs.js';
import { formatters } from './pages/formatters.js';
import { large } from './pages/large.js';
import { orders } from './pages/orders.js';
import { playground } from './pages/playground.js';
import { presenters } from './pages/presenters.js';
import { onChange, state, update } from './state.js';

const PAGES = {
  data: ['Replies', data],
  orders: ['Orders', orders],
  playground: ['Playground', playground],
  formatters: ['Formatters', formatters],
  large: ['Large tables', large],
  presenters: ['Presenters', presenters],
  docs: ['Docs', docs],
};

const labelled = (values, labelOf) => Object.fromEntries(values.map((value) => [value, labelOf(value)]));
const LANGUAGES = labelled(
  'en-US en-GB ar cs de es fa fr he hi id it ja ko nl pl pt ru sv tr uk zh zh-Hant'.split(' '),
  (tag) => new Intl.DisplayNames(tag, { type: 'language' }).of(tag),
);
const ZONES = labelled([state.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')], (zone) =>
  zone.replaceAll('_', ' '),
);
const THEMES = { 'light dark': 'System', light: 'Light', dark: 'Dark' };

function localize(changes) {
  configure(changes);
  update(changes);
}

function draw() {
  const asked = location.hash.slice(1).split('/')[0];
  const current = Object.hasOwn(PAGES, asked) ? asked : 'data';
  const [title, page] = PAGES[current];
  document.title = `${title} · lit-auto-view`;
  document.documentElement.style.colorScheme = state.theme;
  render(
    html`<header>
        <b class="brand">lit-auto-view</b>
        <nav aria-label="Demo">${Object.entries(PAGES).map(([name, [label]]) => html`<a href="#${name}" aria-current=${name === current ? 'page' : nothing}>${label}</a>`)}</nav>
        <div class="settings">
          ${select('Language', 'language', state.locale, LANGUAGES, (locale) => localize({ locale }))}
          ${select('Time zone', 'zone', state.timeZone, ZONES, (timeZone) => localize({ timeZone }))}
          ${select('Theme', 'theme', state.theme, THEMES, (theme) => update({ theme }))}
        </div>
      </header>
      <main>${page()}</main>
      <footer>Movies, penguins, earthquakes, bird strikes and flights come from the <a href="https://github.com/vega/vega-datasets">vega-datasets</a> package, which lists their sources and licences. The other data is invented.</footer>`,
    document.body,
  );
}

document.adoptedStyleSheets = [viewStyles.styleSheet];
configure({ locale: state.locale });
onChange(draw);
addEventListener('hashchange', draw);
draw();
