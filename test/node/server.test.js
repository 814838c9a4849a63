import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { tableFor } from 'lit-auto-view';

const markupOf = (rows) => collectResultSync(render(html`${tableFor(rows)}`));

test('a server writes out a long value, and never the fields behind a label', () => {
  const parcel = { note: 'Leave it with the neighbour if nobody answers the door', weight: 'heavy' };
  const markup = markupOf([{ id: 1, to: { name: 'Depot', street: '8 Mill Road' }, parcel }]);
  assert.match(markup, /Depot[^]*<dl[^]*heavy/);
  assert.doesNotMatch(markup, /Mill/);
});

test('a server stops shared and deeply nested values at the limits', () => {
  const nested = [1, 2, 3, 4].reduce((inner) => Array(90).fill(inner), 'x');
  assert.ok(markupOf([{ id: 1, nested }]).split('<td').length < 11_000);
});

test('a server writes an overview with each row’s record, and stops at a cycle', () => {
  const rows = [1, 2].map((id) => ({
    id,
    name: `Shop ${id}`,
    status: 'open',
    depot: { street: `${id} Mill Road`, gate: 2 },
  }));
  for (const row of rows) row.others = rows;
  const markup = collectResultSync(render(html`${tableFor(rows, { overview: true })}`));
  assert.match(markup, /Shop 1[^]*part="badge neutral"[^]*<details[^]*1 Mill Road[^]*Shop 2/);
});
