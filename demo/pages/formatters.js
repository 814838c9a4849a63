import { html } from 'lit';
import { view } from 'lit-auto-view';
import { code, output } from '../controls.js';
import { toCode } from '../to-code.js';

const DOT =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mPwd3v6HwAEOgJ6NUuqFwAAAABJRU5ErkJggg==';
const WHEN = '2024-03-01T18:30:00Z';
const threeDaysAgo = new Date(Date.now() - 3 * 86_400_000).toISOString().slice(0, 10);

/** The arguments of `view`. Both the code and the result are made from them, so they cannot differ. */
const GROUPS = {
  'With no options': [
    ['2024-03-01'],
    [0.1 + 0.2],
    [1234567890123456789n],
    [{ title: 'Dr', first_name: 'Sample', last_name: 'Person' }, 'guess'],
    [{ year: 1998, sold: 48213, created_at: 1709317800, password: 'x1' }],
  ],
  Words: [
    [true, 'boolean'],
    [null, { blank: 'Not set' }],
    [48213, 'self'],
    ['Stainless steel hex bolts', { as: 'text', truncate: 16 }],
    [48213, 'identifier'],
    ['in_progress', 'enum'],
    ['4242424242424242', { as: 'masked', last: 4 }],
    ['<b>Sale</b><script>alert(1)</script>', 'html'],
  ],
  Time: [
    [WHEN, { as: 'date', format: 'long' }],
    [WHEN, 'datetime'],
    [WHEN, 'time'],
    [threeDaysAgo, 'relative'],
    [5400000, 'duration'],
  ],
  Numbers: [
    [1998, 'number'],
    [19999.99, 'delimited'],
    [19.99, 'precision'],
    [19.99, { as: 'currency', currency: 'EUR' }],
    [0.25, { as: 'percentage', ratio: true }],
    [1234567, 'human'],
    [1999, { as: 'size', base: 1024 }],
  ],
  Links: [
    [{ title: 'Try your own data' }, { as: 'link', to: '#playground' }],
    ['sales@example.com', 'email'],
    [2025550123, { as: 'phone', areaCode: true }],
    [{ filename: 'report.pdf', url: '#formatters' }, 'fileLink'],
    [DOT, { as: 'image', alt: 'A square', attrs: { width: 32 } }],
  ],
  Collections: [
    [['red', 'green', 'blue'], 'sentence'],
    [[1, 2.5], { as: 'list', each: 'currency' }],
    [
      [
        { sku: 'A', sold: 48213 },
        { sku: 'B', note: 'late' },
      ],
      'table',
    ],
    [{ name: 'Depot', openSince: '2019-06-01' }, 'definitionList'],
    [{ w: 2, tags: ['a'] }, 'json'],
  ],
};

const example = (call) =>
  html`<div class="example">${code(`view(${call.map(toCode).join(', ')})`)}${output(view(...call))}</div>`;

export const formatters = () =>
  html`<h1>Any value, the way a reader expects</h1>
    <p class="lead">One function picks the format, in the reader’s language. Name a formatter when you know better.</p>
    ${Object.entries(GROUPS).map(([title, calls]) => html`<section><h2>${title}</h2><div class="card">${calls.map(example)}</div></section>`)}`;
