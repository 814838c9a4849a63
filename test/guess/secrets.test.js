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
});
