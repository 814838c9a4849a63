import { expect } from 'chai';
import { view } from 'lit-auto-view';
import { mount, shows } from '../support/page.js';

describe('email', () => {
  shows([
    ['ada@example.com', 'email', 'ada@example.com'],
    ['none', 'email', 'none'],
    [{ name: 'Ada', email: 'ada@example.com' }, 'email', 'Ada'],
  ]);

  it('lets an address add nothing to the message', () => {
    expect(mount(view('a@example.com?subject=Hi', 'email')).querySelector('a').href).to.equal(
      'mailto:a@example.com%3Fsubject%3DHi',
    );
  });
});
