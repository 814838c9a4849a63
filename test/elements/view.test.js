import { expect } from 'chai';
import { html } from 'lit';
import { drawn, part, reply, settled } from '../support/elements.js';
import { eventually, mount, pause, testViewer } from '../support/page.js';

const textOf = async (template) => (await drawn(template)).shadowRoot.textContent;

describe('x-view', () => {
  it('shows its value', async () => {
    expect(await textOf(html`<x-view value="2024-03-01"></x-view>`)).to.equal('Mar 1, 2024');
    expect(
      await textOf(
        html`<x-view value="19.99" as="currency" options='{"currency":"EUR"}' locale="de"></x-view>`,
      ),
    ).to.equal('19,99\u00a0€');
    expect(await textOf(html`<x-view .value=${new Date(0)} time-zone="UTC"></x-view>`)).to.equal(
      'Jan 1, 1970, 12:00 AM',
    );
    expect(await textOf(html`<x-view .value=${Promise.resolve(false)}></x-view>`)).to.equal('No');
    expect(await textOf(html`<x-view blank="–"></x-view>`)).to.equal('–');
  });

  it('reads a JSON child, also one that comes late', async () => {
    const element = await drawn(html`<x-view></x-view>`);
    element.append(
      Object.assign(document.createElement('script'), { type: 'application/json', textContent: '[1, 2]' }),
    );
    await eventually(() => expect(element.shadowRoot.textContent).to.equal('1 and 2'));
  });

  it('follows its viewer', async () => {
    const viewer = testViewer();
    const element = await drawn(html`<x-view .value=${true} .viewer=${viewer}></x-view>`);
    viewer.configure({ locale: 'de' });
    expect((await settled(element)).shadowRoot.textContent).to.equal('Ja');
  });

  it('shows a mistake, fires view-error once, and recovers', async () => {
    const errors = [];
    const page = mount(
      html`<p @view-error=${({ detail }) => errors.push(detail.error.code)}><x-view value="1" as="curency"></x-view></p>`,
    );
    const element = await settled(page.querySelector('x-view'));
    expect(part(element, 'error').textContent).to.equal(
      'Unknown formatter "curency". Did you mean "currency"?',
    );
    element.value = 2;
    await settled(element);
    expect(errors).to.deep.equal(['unknown-formatter']);
    element.as = 'currency';
    expect((await settled(element)).shadowRoot.textContent).to.equal('$2.00');
  });

  it('shows what is wrong with its options', async () => {
    expect(await textOf(html`<x-view value="1" options="{a:1}"></x-view>`)).to.equal(
      'The attribute "options" must be JSON. The JSON has an unexpected "a" at line 1, column 2.',
    );
  });

  it('takes data and a viewer from the nearest providers', async () => {
    const viewer = testViewer({ locale: 'de' });
    const page = mount(
      html`<x-view-provider .viewer=${viewer} .resource=${'outer'} .collection=${[{ on: false }]}><x-view-provider .resource=${{ on: true }}><x-view></x-view><x-definition-list-for></x-definition-list-for><x-table-for></x-table-for></x-view-provider></x-view-provider>`,
    );
    const shown = () =>
      [...page.querySelectorAll('x-view-provider > :not(x-view-provider)')].map(
        ({ shadowRoot }) => shadowRoot.querySelector('dd, td')?.textContent,
      );
    await eventually(() => expect(shown()).to.deep.equal(['Ja', 'Ja', 'Nein']));
    page.firstElementChild.collection = [{ on: 5 }];
    await eventually(() => expect(shown()).to.deep.equal(['Ja', 'Ja', '5']));
  });

  it('can be loaded twice', async () => {
    const defined = customElements.get('x-view');
    await import('/src/elements/index.ts?again');
    expect(customElements.get('x-view')).to.equal(defined);
  });

  describe('src', () => {
    const load = (body, query, path) =>
      textOf(html`<x-view src=${reply(body, query)} .path=${path}></x-view>`);
    const utf16 = (text, littleEndian) =>
      [...text].flatMap((letter) => (littleEndian ? [letter.charCodeAt(0), 0] : [0, letter.charCodeAt(0)]));
    const JSON_TEXT = '[\r\n"é",\r\n2\r\n]\r\n';

    it('reads the same however the file was saved', async () => {
      const files = [
        JSON_TEXT,
        `\ufeff${JSON_TEXT}`,
        [0xff, 0xfe, ...utf16(JSON_TEXT, true)],
        [0xfe, 0xff, ...utf16(JSON_TEXT)],
        utf16(JSON_TEXT, true),
        utf16(JSON_TEXT),
        '"é"\r\n\r\n2\r\n',
      ];
      for (const file of files) expect(await load(file)).to.equal('é and 2');
      expect(await load([0x22, 0xe9, 0x22], { type: 'application/json; charset=iso-8859-1' })).to.equal('é');
    });

    it('keeps every digit of large numbers', async () => {
      expect(
        await load(
          '[12345678901234567891, "12345678901234567891\\"", 0.30000000000000004, 12345678901234567891.25]',
        ),
      ).to.equal('12,345,678,901,234,567,891, 12345678901234567891", 0.3, and 12345678901234567891.25');
    });

    it('reads objects one after another', async () => {
      const csv = (body) =>
        mount(html`<x-table-for src=${reply(body)}></x-table-for>`).firstElementChild.toCSV();
      expect(await csv('{\n  "a": 1\n}\n{\n  "a": 2\n}{"a": 3}')).to.equal('A\r\n1\r\n2\r\n3\r\n');
    });

    it('makes a row of each line of declared JSON Lines, however few', async () => {
      const type = 'application/x-ndjson';
      expect(await load('[1,2,3]\n', { type }, '0')).to.equal('1, 2, and 3');
      expect(await load('[\n1,\n2]\n', { type }, '0')).to.equal('1');
      const table = await drawn(html`<x-table-for src=${reply('', { type })} empty="None"></x-table-for>`);
      expect(part(table, 'note').textContent).to.equal('None');
    });

    it('marks the depth of very deep JSON', async () => {
      const body = `${'{"a":'.repeat(5000)}12345678901234567${'}'.repeat(5000)}`;
      const list = html`<x-definition-list-for src="data:application/json,${body}"></x-definition-list-for>`;
      expect(await textOf(list)).to.include('Nested too deeply');
    });

    it('follows a path, and names a step that is missing', async () => {
      expect(await load('{"data":{"items":[1,2]}}', {}, 'data.items')).to.equal('1 and 2');
      expect(await load('{"data":{"items":[1,2]}}', {}, 'data.itmes')).to.equal(
        'The path "data.itmes" finds no "itmes". Did you mean "items"?',
      );
    });

    for (const [body, query, cause] of [
      ['<!doctype html><h1>Sign in</h1>', {}, 'It is an HTML or XML page, not JSON.'],
      ['{}', { status: 503 }, 'The server answered 503 Service Unavailable.'],
      ['[\n{"a": 1},\n{"a": "tw', {}, 'The JSON is cut off at line 3, column 10.'],
      ['[1, tru', {}, 'The JSON is cut off at line 1, column 5.'],
      [[0x5b, 0x22, 0xc3], {}, 'The JSON is cut off at line 1, column 3.'],
      [
        '{\n  "a": 1,\n}',
        {},
        'The JSON has an unexpected "}" at line 3, column 1. JSON allows no comma after the last item.',
      ],
      [
        '[\n  // none yet\n]',
        {},
        'The JSON has an unexpected "/" at line 2, column 3. JSON allows no comments.',
      ],
      ['id,name\n1,Ada\n', {}, 'It looks like CSV, not JSON.'],
      ['"id";"name"\r\n1;"Ada"', {}, 'It looks like CSV, not JSON.'],
      [
        [0x1f, 0x8b, 8, 0],
        {},
        'It is compressed with gzip. Unpack it, or serve it with Content-Encoding: gzip.',
      ],
      ['{"a":1}\n{"a":\n{"a":3}\n', {}, 'The JSON is cut off at line 2, column 6.'],
      ['{\n"a":NaN\n}\n{\n"a":?\n}', {}, 'The JSON has an unexpected "?" at line 5, column 5.'],
      ['1 2', {}, 'The JSON has an unexpected "2" at line 1, column 3.'],
      ['{"a":1}\n{"a":oops}\n', {}, 'The JSON has an unexpected "o" at line 2, column 6.'],
      [' ', {}, 'It is empty.'],
      [
        [0x22, 0xe9, 0x22],
        { type: 'image/x-unknown' },
        'It is not valid UTF-8 or UTF-16. Save it as UTF-8, or declare its charset.',
      ],
    ]) {
      it(`says: ${cause}`, async () => {
        expect(await load(body, query)).to.equal(`The data could not be loaded. ${cause}Try again`);
      });
    }

    it('stops at its limit, and can try again', async () => {
      const viewer = testViewer({ limits: { src: 3 } });
      const element = await drawn(html`<x-view src=${reply('[1,2]')} .viewer=${viewer}></x-view>`);
      expect(part(element, 'error').textContent).to.include('larger than limits.src, 3 bytes');
      viewer.configure({ limits: { src: undefined } });
      part(element, 'button').click();
      expect((await settled(element)).shadowRoot.textContent).to.equal('1 and 2');
    });

    it('shows that it is loading, and drops a stale reply', async () => {
      const element = mount(html`<x-view src=${reply('"old"', { delay: 150 })}></x-view>`).firstElementChild;
      await element.updateComplete;
      expect(element.shadowRoot.textContent).to.equal('Loading…');
      element.src = reply('"new"');
      await pause(300);
      expect((await settled(element)).shadowRoot.textContent).to.equal('new');
    });
  });
});
