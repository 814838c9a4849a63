import fc from 'fast-check';

const boom = () => {
  throw new Error('boom');
};

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

/** Text that would be markup, a URL, a translation or a number if anything took it for one. */
export const trickyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constantFrom(
    '<marquee onstart="window.ran=1">x</marquee>',
    '"><marquee x="',
    'javascript:window.ran=1',
    ' JaVa\tScript:window.ran=1',
    'data:text/html,<marquee>',
    'blob:null/1',
    '/api/reply/"onerror="x',
    'a@example.com',
    '$t(pending) {{count}} ${1} lit$1$',
    '\ud800',
    '\u202eabc',
    '2024-03-01',
    '2024-03-01T18:30:00Z',
    '-12.50',
    'PT1H',
    '',
  ),
);

const key = fc.oneof(
  trickyText,
  fc.constantFrom(
    '__proto__',
    'constructor',
    'toString',
    'name',
    'url',
    'filename',
    'then',
    'length',
    '_$litType$',
    'strings',
    '$date',
    'edges',
    'value',
  ),
);

const awkward = fc.constantFrom(
  () => Symbol('s'),
  () => boom,
  () => revoked({}),
  () => revoked(() => {}),
  () => new Proxy({}, { get: boom, ownKeys: boom, getPrototypeOf: boom }),
  () => Object.defineProperty({ a: 1 }, 'name', { get: boom, enumerable: true }),
  () =>
    Object.defineProperty({}, 'a', {
      get() {
        throw revoked({});
      },
      enumerable: true,
    }),
  () => ({ toString: boom }),
  () => ({ toDate: boom }),
  () => ({ [Symbol.iterator]: boom }),
  () => ({ [Symbol.toStringTag]: 'Date', a: 1 }),
  () => ({ _$litType$: 1, strings: ['<marquee></marquee>'], values: [] }),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => new Array(3),
  () => new Error('<marquee>'),
  () => new Float64Array([1.5, NaN]),
  () => new WeakMap(),
  () => ({
    *[Symbol.iterator]() {
      for (;;) yield 1;
    },
  }),
);

/** Frozen, so that changing it throws. */
const record = (entries, cyclic) => {
  const object = Object.fromEntries(entries);
  if (cyclic) object.loop = Object.freeze([object]);
  return Object.freeze(object);
};

const plain = fc.oneof(
  trickyText,
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  fc.date(),
  fc.constantFrom(null, undefined),
);
const made = (makers) => makers.map((make) => make());

/** Makes any value that data can hold. It is a function because fast-check itself trips over some of them. */
export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof({ arbitrary: plain.map((value) => () => value), weight: 4 }, { arbitrary: awkward, weight: 1 }),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => () => Object.freeze(made(items))),
    fc.tuple(fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }), fc.boolean()).map(
      ([entries, cyclic]) =>
        () =>
          record(
            entries.map(([name, make]) => [name, make()]),
            cyclic,
          ),
    ),
    fc
      .array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 })
      .map((entries) => () => new Map(entries.map(made))),
    fc.array(tie('value'), { maxLength: 2 }).map((items) => () => new Set(made(items))),
  ),
})).value;
