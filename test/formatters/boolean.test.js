import { shows } from '../support/page.js';

describe('boolean', () => {
  shows([true, 1, 'yes', 'anything', [0]].map((value) => [value, 'boolean', 'Yes']));
  shows(
    [false, 0, null, '', [], 'false', 'FALSE', '0', 'No', ' off '].map((value) => [value, 'boolean', 'No']),
  );
  shows(
    [
      [true, undefined, 'Yup'],
      [false, undefined, 'No'],
    ],
    { translations: { en: { booleans: { true: 'Yup' } } } },
  );
});
