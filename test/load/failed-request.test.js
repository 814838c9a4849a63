import { expect } from 'chai';
import { html } from 'lit';
import { part, reply } from '../support/elements.js';
import { mount } from '../support/page.js';

const MASK = '••••••••';

/** The error of `view-error`, which must also be the text on the page. */
async function failure(properties) {
  const table = Object.assign(document.createElement('x-table-for'), properties);
  const told = new Promise((resolve) => table.addEventListener('view-error', resolve));
  mount(html`${table}`);
  const { error } = (await told).detail;
  expect(part(table, 'error').textContent).to.equal(
    `The data could not be loaded. ${error.message}Try again`,
  );
  return error;
}

const refused = (body, query, request) =>
  failure({
    src: reply(typeof body === 'string' ? body : JSON.stringify(body), { status: 403, ...query }),
    request,
  });

describe('a status that is no success', () => {
  it('has the words in UTF-8, or else in the charset that the server declares', async () => {
    for (const body of [[0x66, 0xfc, 0x72], 'für']) {
      const src = reply(body, { status: 403, type: 'text/plain; charset=iso-8859-1' });
      expect((await failure({ src })).message).to.contain('für');
    }
  });

  for (const [body, words, type = 'application/json'] of [
    [
      { type: 'about:blank', title: 'No credit', detail: 'Your balance is 30.', status: 403 },
      'No credit. Your balance is 30.',
      'application/problem+json',
    ],
    [{ message: 'Ask an <b>admin</b>\n  first' }, 'Ask an <b>admin</b> first.'],
    [{ Message: 'Denied!' }, 'Denied!'],
    [{ error: 'invalid_scope', error_description: 'No such scope' }, 'invalid_scope. No such scope.'],
    [{ error: { code: 7, message: { lang: 'en', value: 'Locked' } } }, 'Locked.'],
    [{ errors: [{ message: 'A' }, 'B', { title: 'A', detail: 'C' }] }, 'A. B. C.'],
    [{ title: 'Invalid', errors: { name: ['is too short'] } }, 'Invalid. name: is too short.'],
    [[{ message: 'Expired', errorCode: 'X' }], 'Expired.'],
    ['Members only\n', 'Members only.', 'text/plain'],
    [{ message: 'x'.repeat(1000) }, `${'x'.repeat(300)}…`],
    [
      { message: `${'x'.repeat(280)} db://a:hunter2hunter2hunter2@h` },
      `${'x'.repeat(280)} db://a:${MASK}@h.`,
    ],
    [{ message: "The key 'sk_live_abcd1234efgh' is revoked" }, `The key '${MASK}' is revoked.`],
    [{ detail: 'Refused /a?token=abc123xyz for now' }, `Refused /a?token=${MASK} for now.`],
    [{ title: 'Forbidden' }, ''],
    [{ error: true, password: 'hunter2', data: { message: 'A record' } }, ''],
    ['<h1>Forbidden here</h1>', '', 'text/html'],
    ['{"message":"cut', '', 'text/plain'],
  ])
    it(`shows ${JSON.stringify(body).slice(0, 90)}`, async () => {
      const { message, status, code } = await refused(body, { type });
      expect([message, status, code]).to.deep.equal([
        `The server answered 403 Forbidden. ${words}`.trim(),
        403,
        'load-failed',
      ]);
    });

  it('masks the credentials of request, if the server repeats them', async () => {
    const headers = { authorization: 'Bearer opensesame', 'x-api-key': 'letmein', 'x-team': 'billing' };
    expect(
      (await refused({ message: 'Not opensesame or letmein in billing' }, {}, { headers })).message,
    ).to.equal(`The server answered 403 Forbidden. Not ${MASK} or ${MASK} in billing.`);
  });

  for (const [status, wait, message] of [
    [429, '120', '429 Too Many Requests. Slow down. Try again in 120 seconds.'],
    [429, '1', '429 Too Many Requests. Slow down. Try again in 1 second.'],
    [
      503,
      'Fri, 31 Dec 2100 23:59:59 GMT',
      '503 Service Unavailable. Slow down. Try again after Fri, 31 Dec 2100 23:59:59 GMT.',
    ],
    [
      503,
      'Sun Nov  6 08:49:37 2101',
      '503 Service Unavailable. Slow down. Try again after Sun, 06 Nov 2101 08:49:37 GMT.',
    ],
    [503, '-5', '503 Service Unavailable. Slow down.'],
    [503, 'Room 12', '503 Service Unavailable. Slow down.'],
  ])
    it(`reads Retry-After: ${wait}`, async () => {
      const error = await refused(
        { error: 'Slow down' },
        { status, headers: JSON.stringify({ 'retry-after': wait }) },
      );
      expect([error.message, error.status]).to.deep.equal([`The server answered ${message}`, status]);
    });

  it('does not wait for a body that stalls, never ends or breaks', async () => {
    for (const pull of [
      () => new Promise(() => {}),
      (stream) => stream.enqueue(new Uint8Array(1000).fill(120)),
      (stream) => stream.error(new Error('Reset')),
    ]) {
      const request = () => new Response(new ReadableStream({ pull }), { status: 500 });
      expect((await failure({ src: '/rows', request })).message).to.equal('The server answered 500.');
    }
  });
});
