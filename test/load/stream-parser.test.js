import { expect } from 'chai';
import fc from 'fast-check';
import { parseJson } from '../../src/load/parse.ts';
import { readJson } from '../../src/load/read-json.ts';
import { StreamParser } from '../../src/load/stream-parser.ts';

const SEEDED = { seed: 12, numRuns: 500 };

/** Cuts text or bytes into pieces of these sizes, over and over. */
function cut(whole, sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length;)
    pieces.push(whole.slice(at, (at += sizes[pieces.length % sizes.length])));
  return pieces;
}

function parseInPieces(text, sizes, batchSize) {
  const parser = new StreamParser(false, batchSize);
  for (const piece of cut(text, sizes)) parser.write(piece);
  return parser.end();
}

/** Unlike deep equality, this shows the order of keys. */
const written = (value) => JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));
const outcome = (parse) => {
  try {
    return written(parse());
  } catch {
    return 'refused';
  }
};

const LONG = '98765432109876543210';
const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
const batchSize = fc.nat(40);
const space = fc.constantFrom('', '', ' ', '\r\n');
const text = fc
  .string({ unit: fc.constantFrom(...'"\\,:[]{}1 é😀\n') })
  .map((string) => JSON.stringify(string));
const key = fc.oneof(text, fc.constantFrom('"a"', '"b"', '"1"', '"0"', '"__proto__"', '"toString"'));
/** JSON as text, so that it can repeat a key. */
const { json } = fc.letrec((tie) => ({
  json: fc
    .tuple(space, fc.oneof({ maxDepth: 4 }, tie('scalar'), tie('array'), tie('object')), space)
    .map((parts) => parts.join('')),
  scalar: fc.oneof(
    text,
    fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map(String),
    fc.constantFrom('true', 'null', LONG),
  ),
  array: fc.array(tie('json'), { maxLength: 5 }).map((items) => `[${items}]`),
  object: fc
    .array(fc.tuple(key, tie('json')), { maxLength: 5 })
    .map((members) => `{${members.map((member) => member.join(':'))}}`),
}));
const parseWhole = (source) => JSON.parse(source.replaceAll(LONG, `"${LONG}n"`));

describe('parsing in pieces', () => {
  it('gives what a whole parse gives', () => {
    fc.assert(
      fc.property(json, sizes, batchSize, (source, ...how) => {
        expect(written(parseInPieces(source, ...how))).to.equal(written(parseWhole(source)));
      }),
      SEEDED,
    );
  });

  it('gives a list for values one after another', () => {
    fc.assert(
      fc.property(fc.array(json, { minLength: 2, maxLength: 4 }), sizes, batchSize, (values, ...how) => {
        expect(written(parseInPieces(values.join('\n'), ...how))).to.equal(written(values.map(parseWhole)));
      }),
      SEEDED,
    );
  });

  it('refuses what a whole parse refuses', () => {
    const slip = fc.constantFrom('', ...',:[]}"\\x');
    fc.assert(
      fc.property(
        json,
        fc.nat(),
        fc.nat(1),
        slip,
        sizes,
        batchSize,
        (value, place, removed, added, ...how) => {
          const good = `[${value.replaceAll(LONG, '7').replace(/\d{6,}|[\r\n]/g, (found) => (found[1] ? '7' : ''))}]`;
          const at = place % good.length;
          const source = good.slice(0, at) + added + good.slice(at + removed);
          // An object may follow another value, which `JSON.parse` does not allow.
          fc.pre(!/[^,:[\s]\s*\{/.test(source));
          expect(outcome(() => parseInPieces(source, ...how))).to.equal(outcome(() => JSON.parse(source)));
        },
      ),
      SEEDED,
    );
  });

  it('reads bytes that are cut anywhere', async () => {
    await fc.assert(
      fc.asyncProperty(json, sizes, async (source, lengths) => {
        const pieces = cut(new TextEncoder().encode(`\ufeff${source}`), lengths);
        const body = new ReadableStream({
          pull: (stream) => (pieces.length ? stream.enqueue(pieces.shift()) : stream.close()),
        });
        const data = await readJson(new Response(body), Infinity, new AbortController().signal);
        expect(written(data)).to.equal(written(parseWhole(source)));
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it('leaves half a row out of a snapshot, which later text does not change', () => {
    const parser = new StreamParser(false, 0);
    parser.write(`{"page":1,"rows":[${'{"a":1},'.repeat(100)}`);
    expect(parser.snapshot()).to.equal(undefined);
    parser.write(`${'{"a":1},'.repeat(200)}{"a":2,"b":3,`);
    const snapshot = parser.snapshot();
    parser.write('"c":4}],"total":301}');
    expect(parser.end().rows[300]).to.deep.equal({ a: 2, b: 3, c: 4 });
    expect(snapshot).to.deep.equal({ page: 1, rows: Array(300).fill({ a: 1 }) });
  });
});

describe('numbers in JSON', () => {
  for (const [source, value] of [
    ['9007199254740991', 9007199254740991],
    ['-9007199254740993', -9007199254740993n],
    ['99999999999999.99', '99999999999999.99'],
    ['90000000000000.09', '90000000000000.09'],
    ['1234567890123456.01', '1234567890123456.01'],
    ['1.000000000000000001', '1.000000000000000001'],
    ['1234567890123456.00', 1234567890123456],
    ['19.990000000000000000', 19.99],
    ['0.10000000000000001', 0.1],
    ['1.2345678901234567e+30', 1.2345678901234567e30],
    ['[NaN, Infinity, -Infinity, "NaN"]', [NaN, Infinity, -Infinity, 'NaN']],
  ]) {
    it(`reads ${source}`, () => expect(parseJson(source)).to.deep.equal(value));
  }

  it('takes none for a key', () => {
    expect(() => parseJson(`{${LONG}: 1}`)).to.throw('unexpected "9" at line 1, column 2');
    expect(() => parseJson('{NaN: 1}')).to.throw('unexpected "N" at line 1, column 2');
  });

  it('keeps a long one 5,000 deep', () => {
    let value = parseJson(`${'{"a":'.repeat(5000)}${LONG}${'}'.repeat(5000)}`);
    for (let depth = 0; depth < 5000; depth++) value = value.a;
    expect(value).to.equal(98765432109876543210n);
  });
});
