import { expect } from 'chai';
import { html, render } from 'lit';
import { tableFor, view, viewText } from 'lit-auto-view';
import { cells, eventually, mount, pause, refuses, testViewer, texts } from '../support/page.js';

describe('the dispatcher', () => {
  it('gives text to an attribute and markup to a child', () => {
    const line = mount(html`<p title=${view('2024-03-01')}>${view('2024-03-01')}</p>`).firstElementChild;
    expect([line.title, line.firstElementChild.localName]).to.deep.equal(['Mar 1, 2024', 'time']);
  });

  it('gives text to parents that take no elements', () => {
    const page = mount(
      html`<svg><text>${view('2024-03-01')}</text></svg><textarea>${view('2024-03-01')}</textarea>`,
    );
    expect(page.querySelector('time')).to.equal(null);
    expect([page.querySelector('text').textContent, page.querySelector('textarea').value]).to.deep.equal([
      'Mar 1, 2024',
      'Mar 1, 2024',
    ]);
  });

  it('names the nearest formatter or option', () => {
    refuses(
      () => view(null, 'curency'),
      'unknown-formatter',
      'Unknown formatter "curency". Did you mean "currency"?',
    );
    refuses(() => view(1, 'zzz'), 'unknown-formatter', 'Choose from: auto, guess');
    refuses(() => view(1, { as: 'currency', curency: 'EUR' }), 'unknown-option', 'Did you mean "currency"?');
    refuses(() => view(1, { precison: 1 }), 'unknown-option', 'Did you mean "precision"?');
    refuses(
      () => view(1, { as: 'boolean', colour: 'red' }),
      'unknown-option',
      '"boolean" has no option "colour"',
    );
    refuses(() => view(1, 5), 'bad-option', '"as"');
  });

  it('puts attrs on the outer tag, or on a span', () => {
    expect(mount(view('2024-03-01', { attrs: { class: 'when' } })).querySelector('.when').localName).to.equal(
      'time',
    );
    expect(
      mount(
        view(5, { attrs: { hidden: true, 'aria-busy': false, title: null } }),
      ).firstElementChild.cloneNode().outerHTML,
    ).to.equal('<span hidden="" aria-busy="false"></span>');
  });

  describe('blocks', () => {
    it('get the result, the value and the options', () => {
      let seen;
      const page = mount(
        view(19.99, { as: 'precision', mine: 1 }, (f) => html`<b>${(seen = f).content}</b>`),
      );
      expect(texts(page, 'b')).to.deep.equal(['19.990']);
      expect([seen.text, String(seen), seen.value]).to.deep.equal(['19.990', '19.990', 19.99]);
      expect(seen.options).to.deep.equal({ precision: 3 });
      expect(seen.allOptions).to.deep.equal({ precision: 3, as: 'precision', mine: 1 });
    });

    it('have a text form', () => {
      expect(
        viewText(
          5,
          (f) => html`<a href="/x" title=${'no'}>\n ${f.content} &amp; <!-- <b> --> it's ${view(true)}</a>`,
        ),
      ).to.equal("5 & it's Yes");
    });

    it('are not called for a blank', () => {
      expect(viewText(null, () => 'called')).to.equal('');
      expect(viewText(null, 'boolean', () => 'called')).to.equal('No');
    });
  });

  describe('faults', () => {
    const boom = () => {
      throw new Error('boom');
    };

    it('cost one cell, visibly, and reach onError', () => {
      const heard = [];
      const viewer = testViewer({
        onError: (error, { field, index }) => heard.push([error.message, field, index]),
      });
      const rows = [
        { a: 1, b: 2, c: 3 },
        Object.defineProperty({ b: 0, c: 3 }, 'a', { get: boom, enumerable: true }),
      ];
      const page = mount(viewer.tableFor(rows, { overrides: { b: { block: (f) => f.value || boom() } } }));
      expect(cells(page)).to.deep.equal([
        ['1', '2', '3'],
        ['⚠ Cannot be shown', '⚠ Cannot be shown', '3'],
      ]);
      expect(page.querySelector('.view-fault').title).to.equal('boom');
      expect(heard).to.deep.equal([
        ['boom', 'a', 1],
        ['boom', 'b', 1],
      ]);
    });

    it('do not hide a mistake made inside a block', () => {
      refuses(() => viewText(1, (f) => view(f.value, 'dat')), 'unknown-formatter', '"date"');
    });
  });

  describe('promises', () => {
    it('show pending, then their result', async () => {
      const promise = Promise.resolve(5);
      const page = mount(
        html`<p title=${view(promise, 'currency')}>${view(promise, 'currency')}</p>${tableFor([{ promise }])}`,
      );
      const seen = () => [page.firstElementChild.title, ...texts(page, 'p, td')];
      expect(seen()).to.deep.equal(['Loading…', 'Loading…', 'Loading…']);
      await pause();
      expect(seen()).to.deep.equal(['$5.00', '$5.00', '5']);
    });

    it('never overwrite a newer value', async () => {
      for (const newer of ['new', Promise.resolve('new')]) {
        const page = mount(view(pause(20).then(() => 'old')));
        render(view(newer), page);
        await pause(40);
        expect(page.textContent).to.equal('new');
      }
    });

    it('mark a rejection', async () => {
      const viewer = testViewer();
      const page = mount(viewer.tableFor(Promise.reject(new Error('offline'))));
      await pause();
      expect([page.textContent, viewer.errors[0].message]).to.deep.equal(['⚠ Cannot be shown', 'offline']);
    });
  });

  it('lets dropped DOM be collected', async function () {
    if (!window.gc) this.skip();
    const dropped = (() => {
      const page = document.createElement('div');
      render(html`${view(true)}${view(Date.now(), 'relative')}${view(new Promise(() => {}))}`, page);
      return new WeakRef(page);
    })();
    await eventually(async () => {
      await window.gc({ type: 'major', execution: 'async' });
      expect(dropped.deref()).to.equal(undefined);
    });
  });
});
