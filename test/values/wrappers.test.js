import { shows } from '../support/page.js';

describe('wrapped values', () => {
  shows([
    [{ $oid: '65e21f28c2a4b1d3e5f60718' }, undefined, '65e21f28c2a4b1d3e5f60718'],
    [{ $date: { $numberLong: '1709317800000' } }, 'date', 'Mar 1, 2024'],
    [{ $numberLong: '1234567890123456789' }, undefined, '1,234,567,890,123,456,789'],
    [{ $numberDecimal: '19.90' }, 'currency', '$19.90'],
    [{ _seconds: 1709317800, _nanoseconds: 0 }, undefined, 'Mar 1, 2024, 10:30 AM'],
    [{ seconds: 90, nanos: 0 }, 'sentence', 'Seconds: 90, Nanos: 0'],
    [{ L: [{ S: 'a' }, { N: '2' }, { NULL: true }] }, undefined, 'a and 2'],
    [{ N: 5 }, 'sentence', 'N: 5'],
    [{ __typename: 'Tags', edges: [{ node: { name: 'a' } }, { node: { name: 'b' } }] }, undefined, 'a and b'],
    [{ edges: [{ node: 1, weight: 2 }] }, 'sentence', 'Edges: (Node: 1, Weight: 2)'],
    [{ boolValue: true }, undefined, 'Yes'],
    [{ intValue: '48213' }, undefined, '48,213'],
    [{ kvlistValue: { values: [{ key: 'tries', value: { intValue: 2 } }] } }, 'sentence', 'Tries: 2'],
    [{ Valid: false, String: '' }, undefined, ''],
  ]);
});
