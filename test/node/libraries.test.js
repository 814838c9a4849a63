import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { create } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import { Timestamp } from '@firebase/firestore/lite';
import { tableFromArrays } from 'apache-arrow';
import Big from 'big.js';
import { Binary, Decimal128, Double, EJSON, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { fromJS, List, Record } from 'immutable';
import Long from 'long';
import { DateTime, Duration } from 'luxon';
import { installJsdom, settled, textsIn } from './support/test-dom.js';

await installJsdom();
const { createViewer } = await import('../../dist/index.js');
await import('../../dist/elements/index.js');
const viewer = createViewer({ locale: 'en-US', timeZone: 'UTC' });
const text = (value, as) => viewer.viewText(value, as).replaceAll('\u202f', ' ');
const tableOf = (rows) =>
  settled(document.body.appendChild(Object.assign(document.createElement('x-table-for'), { viewer, rows })));
const raw = async (...values) =>
  (await (await tableOf(values.map((one) => ({ one })))).toCSV()).split('\r\n').slice(1, -1);

test('decimals keep every digit', async () => {
  const digits = '1234567890123456789012.34';
  for (const value of [new Decimal(digits), new Big(digits), Decimal128.fromString(digits)]) {
    assert.equal(text(value, 'currency'), '$1,234,567,890,123,456,789,012.34');
    assert.deepEqual(await raw(value), [digits]);
  }
  assert.equal(text(new Big('-1.234567890123456789e-8'), 'number'), '-0.00000001234567890123456789');
  assert.equal(text([new Decimal('1.5'), new Big('2.5')], { as: 'json', indent: 0 }), '["1.5","2.5"]');
});

test('timestamps are dates, with their nanoseconds in a raw file', async () => {
  const [seconds, nanos] = [-157766400 + 3600, 123456789];
  const stamp = new Timestamp(seconds, nanos);
  const forms = [
    stamp,
    stamp.toJSON(),
    create(TimestampSchema, { seconds: BigInt(seconds), nanos }),
    { seconds: String(seconds), nanos },
    { seconds: Long.fromNumber(seconds), nanos },
  ];
  assert.deepEqual(
    forms.map((form) => text(form)),
    Array(5).fill('Jan 1, 1965, 1:00 AM'),
  );
  assert.deepEqual(await raw(...forms), Array(5).fill('1965-01-01T01:00:00.123456789Z'));
  assert.equal(text(create(TimestampSchema, { seconds: 60n })), 'Jan 1, 1970, 12:01 AM');
  assert.doesNotMatch(text({ _seconds: '', _nanoseconds: 0 }), /1970/);
  assert.match(text(create(DurationSchema, { seconds: 200000000n })), /200,000,000/);
});

test('dates of other libraries are ISO 8601 in a raw file', async () => {
  const iso = '2024-03-01T18:30:05.123Z';
  assert.deepEqual(await raw(DateTime.fromISO(iso), dayjs(iso), Duration.fromISO('PT90M')), [
    iso,
    iso,
    'PT90M',
  ]);
  setFlagsFromString('--harmony-temporal');
  const { Instant, PlainDate } = runInNewContext('Temporal');
  const exact = '2024-03-01T18:30:05.123456789Z';
  assert.deepEqual(await raw(Instant.from(exact), PlainDate.from('2024-03-01')), [exact, '2024-03-01']);
});

test('bson values show as themselves', () => {
  const id = '3b241101-e2bb-4255-8caf-4136c566a962';
  for (const value of [new UUID(id), new Binary(new UUID(id).buffer, 4), EJSON.serialize(new UUID(id))])
    assert.equal(text(value), id);
  assert.equal(text(new ObjectId('65e21f28aa01bb02cc03dd04')), '65e21f28aa01bb02cc03dd04');
  assert.equal(text(EJSON.serialize(new Double(-Infinity))), '-∞');
});

test("Go's nullable values are blank, or their value", () => {
  const values = [
    { V: 0, Valid: false },
    { V: 7, Valid: true },
    { Int16: 3, Valid: true },
    { Byte: 0, Valid: false },
  ];
  assert.deepEqual(
    values.map((value) => text(value)),
    ['', '7', '3', ''],
  );
});

test('rows of Arrow and Immutable show their values', async () => {
  const arrow = tableFromArrays({ name: ['Nut'], qty: Int32Array.of(2) });
  const Part = Record({ name: '', qty: 0 });
  assert.equal(text(Record({ password: 'hunter2' })()).includes('hunter2'), false);
  const cells = [];
  for (const rows of [
    arrow,
    arrow.toArray(),
    fromJS([{ name: 'Nut', qty: 2 }]),
    List([Part({ name: 'Nut', qty: 2 })]),
  ])
    cells.push(textsIn(await tableOf(rows), 'th, td').join());
  assert.deepEqual(cells, Array(4).fill('Name,Qty,Nut,2'));
  assert.deepEqual(textsIn(await tableOf([new Set([1, 2]), List([3, 4])]), 'td'), ['1 and 2', '3 and 4']);
});
