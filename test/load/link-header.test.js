import { expect } from 'chai';
import { part, tableWith } from '../support/elements.js';

/** The URLs that a table asks for after its first page, which has this `Link` header. */
async function followed(link) {
  const asked = [];
  const request = (url) => {
    asked.push(url.replace(location.origin, ''));
    return Response.json([{ id: asked.length }], { headers: asked.length > 1 ? {} : { link } });
  };
  const table = await tableWith({ src: '/v1/a', paging: 'auto', request });
  await table.toCSV();
  expect(part(table, 'error')?.textContent).to.equal(undefined);
  return asked.slice(1);
}

describe('a Link header', () => {
  for (const [link, next] of [
    ['</b>; title="a; rel=prev"; rel="next"', '/b'],
    ['</x>; title="a; rel=next"; rel="prev"'],
    ['</x>; title="a\\", </y>; rel=next"; rel=prev, </b>; title="\\\\"; rel=next', '/b'],
    ['</b?ids=1,2;rel=prev>;rel=next,</x>;rel=last', '/b?ids=1,2;rel=prev'],
    ['</b>; REL = "last  NEXT"', '/b'],
    ['</b>; rel="n\\ext"', '/b'],
    ['</b>; crossorigin; rel=next ; type=a', '/b'],
    ['</x>; rel=prev; rel=next'],
    ['</x>; rel; rel=next'],
    ['</x>; rel="next-archive"; rev=next'],
    ['</x>; title="never closed, </y>; rel=next'],
    ['</x>; rel=next; anchor="/v1/other", </b>; rel=next', '/b'],
    ['</x>; rel=next; anchor="#comments"'],
    ['</b>; rel=next; anchor="a"', '/b'],
    ['</b>; rel=next; anchor=""', '/b'],
    ['</x>; rel="previous"; results="false", </b>; rel="next"; results="true"', '/b'],
    ['</x>; rel="next"; results="false"; cursor="0:100:0"'],
  ])
    it(`leads ${next ? `to ${next}` : 'nowhere'}: ${link}`, async () =>
      expect(await followed(link)).to.deep.equal(next ? [next] : []));
});
