import { html } from 'lit';

const rows = [
  {
    id: 48213,
    at: '2024-03-01T18:30:00Z',
    paid: true,
    site: 'https://example.com/',
    tags: ['a', -1],
    box: { w: 2 },
  },
  { id: 48214, at: 'never', paid: null, site: null, tags: [], box: { note: 'long '.repeat(20) } },
];

/** The same template on the server and in the browser. */
export const page = ({ view, tableFor, definitionListFor }) =>
  html`<p title=${view(rows[0].at)}>${view(true)} ${view(12345.5, { attrs: { class: 'n' } })} ${view(rows[0].at, 'relative')} ${view('<b>bold</b>', 'html')}</p>
    ${view('Delete', { to: '/a', method: 'delete' })}
    ${tableFor(rows, { caption: 'Orders', overrides: { id: { footer: 'count' } } })}
    ${definitionListFor(rows[0])}
    ${tableFor(rows, { overview: true })}`;

// The markup here is known to be clean. An app passes a real sanitizer.
export const config = { timeZone: 'Europe/Oslo', now: Date.UTC(2024, 2, 4), sanitize: (markup) => markup };
