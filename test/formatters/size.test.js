import { view } from 'lit-auto-view';
import { refuses, shows } from '../support/page.js';

describe('size', () => {
  shows([
    [1999, 'size', '2 kB'],
    [1999, { as: 'size', base: 1024 }, '1.95 KiB'],
    [1023, { as: 'size', base: 1024 }, '1,023 bytes'],
    [1, 'size', '1 byte'],
    [999_999, 'size', '1 MB'],
    [1_500_000_000n, { as: 'size', precision: 2 }, '1.50 GB'],
  ]);

  it('knows two bases', () => refuses(() => view(1, { as: 'size', base: 10 }), 'bad-option', '1000 or 1024'));
});
