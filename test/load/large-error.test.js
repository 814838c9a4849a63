import { expect } from 'chai';
import { html } from 'lit';
import 'lit-auto-view/elements';
import { mount } from '../support/page.js';

/** The message for a text that arrives in pieces of `size` bytes. */
function messageFor(text, size) {
  const bytes = new TextEncoder().encode(text);
  let at = 0;
  const pull = (stream) =>
    at < bytes.length ? stream.enqueue(bytes.slice(at, (at += size))) : stream.close();
  const request = () => new Response(new ReadableStream({ pull }));
  const table = mount(html`<x-table-for src="/rows" .request=${request}></x-table-for>`).firstElementChild;
  return table.toCSV().catch(({ message }) => message);
}

describe('an error far into a file', () => {
  const row = '{"a":"é\\u00e9","b":[-1.5e3,true,null]}';
  for (const [name, text, message] of [
    ['lines', `${row}\r\n`.repeat(20_000) + '{"a":"t', 'The JSON is cut off at line 20001, column 8.'],
    ['one line', `[${`${row},`.repeat(20_000)}tru`, 'The JSON is cut off at line 1, column 780002.'],
    ['one string', `["${'a'.repeat(500_000)}`, 'The JSON is cut off at line 1, column 500003.'],
    [
      'blank lines',
      `[1,${' \r\n'.repeat(100_000)}]`,
      'The JSON has an unexpected "]" at line 100001, column 1. JSON allows no comma after the last item.',
    ],
  ])
    it(`has its place in ${name}, which is never decoded whole`, async () => {
      const { decode } = TextDecoder.prototype;
      let longest = 0;
      TextDecoder.prototype.decode = function (bytes, options) {
        longest = Math.max(longest, bytes?.length ?? 0);
        return decode.call(this, bytes, options);
      };
      try {
        for (const size of [997, 1e6]) expect(await messageFor(text, size)).to.equal(message);
      } finally {
        TextDecoder.prototype.decode = decode;
      }
      expect(longest).to.equal(65_536);
    });
});
