import { expect } from 'chai';
import { tableFor } from 'lit-auto-view';
import { cells, mount, testViewer } from '../support/page.js';

describe('secrets', () => {
  it('are masked at any depth, in markup and in text', () => {
    const viewer = testViewer();
    viewer.addRule((value) => `[${value}]`, String);
    const rows = [
      {
        login: 'a',
        password_hash: 'x1',
        config: { deep: [{ 'X-API-Key': 'x1' }], auth: new Map([['accessToken', 'x1']]) },
      },
    ];
    for (const as of [
      'table',
      'json',
      { as: 'table', overrides: { password_hash: { label: 'Hash', block: (f) => f.value } } },
    ]) {
      expect(mount(viewer.view(rows, as)).innerHTML)
        .to.include('••••••••')
        .and.not.include('x1');
      expect(viewer.viewText(rows, as)).to.not.include('x1');
    }
  });

  it('show when the field is named', () => {
    expect(cells(mount(tableFor([{ token: 'x1' }], { fields: ['token'] })))).to.deep.equal([['x1']]);
    expect(cells(mount(tableFor([{ token: 'x1' }], { overrides: { token: 'text' } })))).to.deep.equal([
      ['x1'],
    ]);
  });

  it('are not what only sounds like one', () => {
    const row = {
      secretary: 'Ada',
      has_password: true,
      total_tokens: 512,
      token_type: 'Bearer',
      password: null,
    };
    expect(cells(mount(tableFor([row])))).to.deep.equal([['Ada', 'Yes', '512', 'Bearer', '']]);
  });

  it('can be added to, or decided by a function', () => {
    const shown = (sensitiveFields) =>
      cells(mount(testViewer({ sensitiveFields }).tableFor([{ doorCode: 'a', tax: 'b', token: 'c' }])))[0];
    expect(shown(['door_code', /^tax/])).to.deep.equal(Array(3).fill('••••••••'));
    expect(shown((name, builtIn) => builtIn && name !== 'token')).to.deep.equal(['a', 'b', 'c']);
  });

  it('are known by what the name is about', () => {
    const isMasked = (name) =>
      testViewer()
        .viewText({ [name]: 'x1', other: 1 })
        .includes('••');
    const secret =
      'pass pw pin sessionid cookies app_key privkey cc_number mfa_code token_for_log_in secret_access_key refreshTokenHash'.split(
        ' ',
      );
    const ordinary =
      'token_id token_address cookie_consent authorization_amount next_page_token prompt_tokens_details boarding_pass spin'.split(
        ' ',
      );
    expect([...secret, ...ordinary].filter(isMasked)).to.deep.equal(secret);
    expect(cells(mount(tableFor([{ input_tokens: '120', total_tokens: 12n }])))).to.deep.equal([
      ['120', '12'],
    ]);
  });

  it('are masked in headers, queries and the pairs of a Map', () => {
    const viewer = testViewer();
    expect(viewer.viewText(new Headers({ authorization: 'x1', accept: 'a' }))).to.equal(
      'Accept: a\nAuthorization: ••••••••',
    );
    expect(viewer.viewText(new URLSearchParams('password=x1&tag=a&tag=b'))).to.equal(
      'Password: ••••••••\nTag: a and b',
    );
    for (const as of ['table', 'list', 'sentence'])
      expect(viewer.viewText(new Map([['password', 'x1']]), as))
        .to.include('••')
        .and.not.include('x1');
  });

  it('are masked in a Map that also has objects as keys', () => {
    const map = new Map([
      [{ name: 'Depot' }, 1],
      ['password', 'x1'],
    ]);
    for (const as of ['table', 'json'])
      expect(testViewer().viewText([{ map }], as))
        .to.include('••••••••')
        .and.not.include('x1');
  });
});
