import { expect } from 'chai';
import { explain, tableFor } from 'lit-auto-view';
import { definePresenter } from 'lit-auto-view/presenters';
import { fieldsOf, orders } from '../support/overview.js';
import { cells, mount, testViewer } from '../support/page.js';

const overview = true;
const ranked = (rows, viewer = { explain }) => viewer.explain(rows, { overview });
const chosen = (rows) => ranked(rows).flatMap((field) => (field.overview ? field.name : []));
const titles = (rows, viewer) =>
  ranked(rows, viewer).flatMap((field) => (field.overview === 'title' ? field.name : []));
const reasonOf = (rows, name) => ranked(rows).find((field) => field.name === name).reason;
const times = (length, make) => Array.from({ length }, (_, at) => make(at));

describe('the title of an overview', () => {
  for (const [what, make, expected] of [
    ['the label', (n) => ({ id: n, code: `c${n}`, title: `Post ${n}` }), ['title']],
    [
      'both parts of a name',
      (n) => ({ id: n, last_name: `Test${n}`, first_name: 'Ada' }),
      ['first_name', 'last_name'],
    ],
    [
      'a number, if the label tells no rows apart',
      (n) => ({ id: n, name: 'Order', invoice_no: `I-${n}` }),
      ['invoice_no'],
    ],
    [
      'a number before the name of something else',
      (n) => ({ plan_name: `Plan ${n}`, number: 50 + n }),
      ['number'],
    ],
    [
      'a subject before the sender’s name',
      (n) => ({ sender_name: `Desk ${n}`, subject: `Help ${n}` }),
      ['subject'],
    ],
    [
      'a nested name',
      (n) => ({ metadata: { name: `pod-${n}`, uid: n }, status: { phase: 'Running' }, spec: { a: 1 } }),
      ['metadata.name'],
    ],
    ['the time of a series', (n) => ({ level: n % 2, at: `2024-03-0${n + 1}` }), ['at']],
    ['its own ID among others', (n) => ({ ImageId: `i${n}`, DiskId: `d${n}`, DiskType: 'ssd' }), ['DiskId']],
  ])
    it(`is ${what}`, () => expect(titles(times(6, make))).to.eql(expected));

  it('follows guessingMethods', () => {
    const rows = times(3, (n) => ({ name: `Name ${n}`, callsign: `K${n}` }));
    expect(titles(rows, testViewer({ guessingMethods: ['callsign'] }))).to.eql(['callsign']);
  });

  it('holds nothing that is excepted, replaced or masked', () => {
    class Account {
      constructor(id) {
        Object.assign(this, { id, name: `hidden${id}`, password: `hidden${id}`, city: `Town ${id}` });
      }
      toString() {
        return this.password;
      }
    }
    class Labelled extends Account {
      toLabel() {
        return `Account ${this.name}`;
      }
    }
    for (const Model of [Account, Labelled])
      for (const options of [
        { except: ['name'] },
        { overrides: { name: { get: () => '*' } } },
        { overrides: { name: 'masked' } },
      ]) {
        const table = tableFor(
          times(3, (id) => new Model(id)),
          { overview, ...options },
        );
        expect(mount(table).innerHTML + table).to.not.include('hidden');
      }
  });

  it('is the label that a presenter works out', () => {
    const presenter = {
      for: 'Seat',
      global: false,
      fields: { row: true, place: true },
      label: (seat) => `Seat ${seat.row}${seat.place}`,
    };
    const viewer = testViewer({ presenters: [definePresenter(presenter)] });
    const rows = times(2, (n) => ({ __typename: 'Seat', row: n + 1, place: 'A' }));
    expect(cells(mount(viewer.tableFor(rows, { overview }))).map(([title]) => title)).to.eql([
      'Seat 1A',
      'Seat 2A',
    ]);
  });
});

describe('the ranks of an overview', () => {
  const rows = orders(12);

  it('put first what people choose', () => {
    expect(chosen(rows).slice(0, 6)).to.eql([
      'order_number',
      'status',
      'total',
      'customer',
      'created_at',
      'id',
    ]);
  });

  for (const [name, reason] of [
    ['archived_at', 'blank in every row'],
    ['api_key', 'masked'],
    ['self', "API's own links"],
    ['currency', 'the cells of total show it'],
    ['account_id', 'the same in every sampled row'],
    ['receipt_url', 'URL'],
  ])
    it(`keep ${name} for the record, and say why`, () => {
      expect(chosen(rows)).to.not.include(name);
      expect(reasonOf(rows, name)).to.include(reason);
    });

  it('keep a status that differs in only a few of many rows', () => {
    expect(chosen(orders(1000, (at) => ({ status: at % 100 === 7 ? 'failed' : 'ok' })))[1]).to.equal(
      'status',
    );
  });

  it('take the total among amounts in cents', () => {
    const bills = times(3, (n) => ({
      name: `Bill ${n}`,
      discount_cents: n,
      tax_cents: 90 + n,
      total_cents: 990 + n,
      currency: 'USD',
    }));
    expect(chosen(bills)[1]).to.equal('total_cents');
  });

  it('leave out a repeat', () => {
    const twice = times(3, (n) => ({
      name: `Shop ${n}`,
      email: `s${n}@example.com`,
      contact_email: `s${n}@example.com`,
    }));
    expect(chosen(twice)).to.eql(['name', 'email']);
  });

  it('keep the currency beside an amount whose cell lacks it', () => {
    const charges = times(3, (n) => ({
      currency: 'usd',
      name: `Charge ${n}`,
      created: 1.7e9 + n,
      amount: 500 + n,
    }));
    expect(chosen(charges)).to.eql(['name', 'amount', 'currency', 'created']);
  });

  it('take the state of an address for no status', () => {
    const places = times(3, (n) => ({
      name: `Shop ${n}`,
      city: `Town ${n}`,
      state: ['Ohio', 'Utah', 'Iowa'][n],
    }));
    expect(mount(tableFor(places, { overview })).querySelector('[part~=badge]')).to.equal(null);
  });

  it('lift a nested value under its path', () => {
    const pods = times(2, (n) => ({
      metadata: { name: `pod-${n}`, labels: { a: n } },
      spec: { x: {} },
      status: { phase: 'Running', conditions: [{}] },
    }));
    const page = mount(tableFor(pods, { overview }));
    expect(fieldsOf(page)).to.eql(['metadata.name', 'status.phase']);
    expect(cells(page)[0].slice(0, 2)).to.eql(['pod-0', 'Running']);
  });

  it('lift nothing that is excepted, or from a field that does not open', () => {
    const pods = times(2, (n) => ({
      id: n,
      size: n + 5,
      metadata: { name: `pod-${n}` },
      status: { phase: 'Running', since: 1 },
    }));
    const options = { overview, except: ['metadata.name'], overrides: { status: { expand: false } } };
    expect(fieldsOf(mount(tableFor(pods, options)))).to.eql(['id', 'size']);
  });

  it('obey a field’s own option', () => {
    const overrides = {
      warehouse_id: { overview: 'title' },
      api_version: { overview: true },
      status: { overview: false },
      'internal.bin': { overview: true },
    };
    const fields = fieldsOf(mount(tableFor(rows, { overview, overrides })));
    expect(fields[0]).to.equal('warehouse_id');
    expect(fields).to.include.members(['api_version', 'internal.bin']).and.not.include('status');
  });

  it('are the order of fields, where those are given', () => {
    const fields = ['warehouse_id', 'archived_at', 'status'];
    expect(fieldsOf(mount(tableFor(rows, { overview, fields })))).to.eql(fields);
  });

  it('can be pasted back as fields', () => {
    const guessed = mount(tableFor(rows, { overview }));
    const pasted = mount(tableFor(rows, { overview, fields: ranked(rows) }));
    expect([fieldsOf(pasted), cells(pasted)]).to.eql([fieldsOf(guessed), cells(guessed)]);
  });
});
