import { expect } from 'chai';
import { Map as ImmutableMap, List, OrderedMap, Record } from 'immutable';
import { serialize } from 'lit-auto-view/presenters';
import { observable } from 'mobx/dist/mobx.esm.production.min.js';
import { column, tableWith } from '../../support/elements.js';
import { mount, testViewer } from '../../support/page.js';

const MASK = '••••••••';
const S = 'hunter2';
const RANDOM = `Zq8${S}Lx4Tb9Km2Wv`;

const shownAs = (value, config) => JSON.parse(testViewer(config).viewText(value, 'json'));

describe('a secret shows in no output', () => {
  const names =
    'REDIS_PASS STRIPE_KEY AccountKey GITHUB_TOKEN_PROD SECRETKEY ConnectionStrings DBPASS mail.pass authToken2 password_confirmation secret_key_base PHPSESSID';
  const cases = {
    ...Object.fromEntries(names.split(' ').map((name) => [name, { [name]: S }])),
    'a pair': { name: 'DB_PASSWORD', value: S },
    'a nested pair': { settings: [{ key: 'smtp_password', value: S }] },
    'a prefixed pair': { ParameterKey: 'DbPassword', ParameterValue: S },
    'a pair with two values': { option_name: 'api_key', old_value: S, newValue: S },
    'a wrapped pair': { key: 'db.password', value: { stringValue: S } },
    'a flagged pair': { name: 'x', sensitive: true, value: S },
    'a random key': { key: RANDOM },
    'a list of keys': { api_keys: [{ id: 1, name: 'CI', key: S }] },
    'secrets by name': { secrets: { mail: S } },
    cookies: { cookies: [{ name: 'sid', value: S }] },
    'a database URL': { db: `postgres://app:${S}@db/x` },
    'a web URL': { site: `https://app:${S}@a.example/x` },
    'a URL object': { site: new URL(`https://app:${S}@a.example/x`) },
    'a wrapped URL': { db: { S: `redis://:${S}@db` } },
    'a query': { site: `https://a.example/?q=1&access_token=${S}` },
    'a list of URLs': { hosts: ['a', `amqp://u:${S}@mq`] },
    tuples: { headers: [['Authorization', `Bearer ${S}`]] },
    'a tuple as the row': ['password', S],
    'an environment': { env: ['A=1', `DB_PASSWORD=${S}`] },
    arguments: { args: ['--password', S] },
    'an Immutable map': { map: ImmutableMap({ password: S, port: 1 }) },
    'an Immutable map as the row': OrderedMap({ password: S }),
    'an Immutable record': { record: Record({ password: '' })({ password: S }) },
    'a MobX map': { map: observable.map({ password: S, port: 1 }) },
  };
  for (const [name, row] of Object.entries(cases))
    it(`in ${name}`, async () => {
      const viewer = testViewer();
      const table = await tableWith({ rows: [row] });
      const outputs = [
        ...[undefined, 'table', 'list'].flatMap((as) => [
          viewer.viewText([row], as),
          mount(viewer.view([row], as)).innerHTML,
        ]),
        viewer.viewText([row], 'json'),
        JSON.stringify(serialize([row])),
        await table.toCSV(),
        await table.toCSV({ formatted: true }),
      ];
      for (const output of outputs) expect(output).to.not.include(S);
      expect(viewer.viewText([row], 'json')).to.include(MASK);
      expect(viewer.errors).to.deep.equal([]);
    });

  it('nor in a search or a sort', async () => {
    const rows = ['b', 'c', 'a'].map((letter) => ({ name: `${letter}_password`, value: letter + S }));
    const sorted = await tableWith({ rows, sort: 'value' });
    expect(column(sorted, 'name')).to.deep.equal(['b_password', 'c_password', 'a_password']);
    expect(column(await tableWith({ rows, search: S }), 'name')).to.deep.equal([]);
  });
});

describe('text with a secret inside', () => {
  for (const [text, masked] of [
    ['postgres://app:a/b#1@db/x', 'postgres://app:*@db/x'],
    ['smtp://me@a.example:p@ss@mail:25', 'smtp://me@a.example:*@mail:25'],
    ['app:pw@tcp(db:3306)/x', 'app:*@tcp(db:3306)/x'],
    ['Server=db;User Id=sa;Password=a b;Pool=1', 'Server=db;User Id=sa;Password=*;Pool=1'],
    ['Server=db;Pwd={a;b};Pool=1', 'Server=db;Pwd={*};Pool=1'],
    ['host=db password=pw port=1', 'host=db password=* port=1'],
    ['A=1\nDB_PASSWORD=a;b c\nB=2', 'A=1\nDB_PASSWORD=*\nB=2'],
    ['{"user":"a","password":"p\\"w"}', '{"user":"a","password":"*"}'],
    ['Authorization: Basic YTpi', 'Authorization: *'],
    [`sk_live_${RANDOM}`, '*'],
  ])
    it(`is ${masked}`, () => expect(shownAs({ text }).text).to.equal(masked.replaceAll('*', MASK)));

  it('is shown when the text is the whole value, apart from a URL’s password', () => {
    const { viewText } = testViewer();
    for (const text of ['https://a.example/reset?token=abc123xyz', 'Bearer abc123abc123abc123'])
      expect(viewText(text)).to.equal(text);
    expect(viewText('postgres://app:hunter2@db/x')).to.equal(`postgres://app:${MASK}@db/x`);
  });

  it('is whole when it is named or has a formatter', () => {
    const [{ viewText }, url] = [testViewer(), 'redis://a:b@c'];
    expect(viewText(url, 'text')).to.equal(url);
    expect(viewText([url], { as: 'sentence', each: 'text' })).to.equal(url);
    expect(viewText({ url }, { as: 'definitionList', fields: ['url'] })).to.equal(`URL: ${url}`);
  });

  it('is read at any length', () => {
    for (const piece of ['://a:', 'key=', ' pass=1', '"token":"', '@', '://a:b@', 'Bearer ', 'a-'])
      expect(testViewer().viewText([`${piece.repeat(50_000)}\nPASSWORD=${S}`])).to.not.include(S);
  });
});

describe('ordinary data is not masked', () => {
  for (const row of [
    { pass: 12, fail: 1 },
    { pass: 1200, fail: 1 },
    { tokens: { input: 10, output: 20 } },
    { token: 'USDC', time_to_first_token: 1200, NextToken: RANDOM },
    { failed_password_attempts: 3, password_min_chars: 8, gpio_pin: 17 },
    { api_key_id: 'k1', card_number_last4: '4242', cvc_check: 'pass', credit_card: 'Visa' },
    { work_authorization: 'Citizen', extended_authorization: { status: 'disabled' } },
    { network_token: { used: false }, secret: { secretName: 'tls', defaultMode: 420 }, cookies: [] },
    { secrets: [{ name: 'DEPLOY', created_at: '2024-03-01' }] },
    { key: 'OPS-12', sort_key: 'a1b2c3d4', music_key: 'C minor', monkey: 'Bobo1234', file_key: 'a/1.png' },
    { card_number: '**** **** **** 0002' },
    { name: 'Secret Garden', value: 12 },
    { name: 'DB_HOST', value: 'db', columns: ['password', 'email'] },
    {
      a: 'https://a.example:8080/@me?page=2&key=title',
      b: 'ssh://git@a.example/x',
      c: 'Secret: a short film',
    },
  ])
    it(JSON.stringify(row), () => expect(shownAs(row)).to.deep.equal(row));

  it('beside a secret', () => {
    expect(shownAs({ api_keys: [{ id: 1, name: 'CI', key: 'sk_1' }] })).to.deep.equal({
      api_keys: [{ id: 1, name: 'CI', key: MASK }],
    });
    const number = '4000 0000 0000 0002';
    expect(shownAs({ credit_card: number, card: { number, exp_year: 2030 } })).to.deep.equal({
      credit_card: MASK,
      card: { number: MASK, exp_year: 2030 },
    });
    expect(shownAs([observable.map({ pw: S, a: 1 }), List([1, 2])])).to.deep.equal([
      { pw: MASK, a: 1 },
      [1, 2],
    ]);
  });
});

describe('sensitiveFields', () => {
  const row = { token: 'USDC', db: 'redis://a:b@c', pair: { name: 'door', value: '1' } };

  it('masks what the value would have cleared, and names in pairs', () => {
    for (const sensitiveFields of [['token', 'door'], (name, builtIn) => builtIn || /token|door/.test(name)])
      expect(shownAs(row, { sensitiveFields })).to.deep.equal({
        token: MASK,
        db: `redis://a:${MASK}@c`,
        pair: { name: 'door', value: MASK },
      });
  });

  it('can switch all masking off', () => {
    const all = { ...row, env: ['PASSWORD=a'], pair: { name: 'password', secret: true, value: 'a' } };
    expect(shownAs(all, { sensitiveFields: () => false })).to.deep.equal(all);
  });
});

describe('the time of something that happened to a secret', () => {
  const names =
    'last_password_change lastPasswordReset pwdLastSet password_modified api_key_last_rotated secret_valid_until otp_sent';
  for (const name of names.split(' '))
    it(`is shown under ${name}, and nothing else is`, async () => {
      const values = ['2024-03-01', new Date('2024-03-01T20:00Z'), S, `2024-03-01${S}`, '12:34', [S]];
      const table = await tableWith({ rows: values.map((value) => ({ [name]: value })) });
      expect(column(table, name)).to.deep.equal([
        'Mar 1, 2024',
        'Mar 1, 2024, 12:00 PM',
        MASK,
        MASK,
        MASK,
        MASK,
      ]);
    });

  it('is not a secret that happens to be a date', () => {
    for (const name of [
      'password',
      'last_password',
      'reset_password',
      'secret_answer',
      'password_reset_token',
      'password_reset_code',
    ])
      expect(shownAs({ [name]: '1990-05-17' })).to.deep.equal({ [name]: MASK });
    const row = { last_password_change: '2024-03-01' };
    expect(shownAs(row, { sensitiveFields: ['password'] })).to.deep.equal({ last_password_change: MASK });
  });
});
