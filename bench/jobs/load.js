import { contenders, OURS, stage } from '../stage.js';
import { longestStall, pause, untilPainted } from '../timing.js';

const PEER = 'response.json()';

async function byBrowser(url) {
  const start = performance.now();
  await (await fetch(url)).json();
  return performance.now() - start;
}

export async function measure(name, shape, ids, rows) {
  // `response.json()` cannot read JSON Lines, so it gets the same rows as an array.
  const url = `/reply?${new URLSearchParams({ shape: name === PEER && shape === 'lines' ? 'array' : shape, ids, rows })}`;
  // The server makes the reply before the clock starts.
  await fetch(url, { method: 'HEAD' });
  await contenders[OURS]();
  await pause(200);
  let total, firstRows;
  const stall = await longestStall(async () => {
    if (name === PEER) return (firstRows = total = await byBrowser(url));
    const table = Object.assign(document.createElement('x-table-for'), { src: url });
    if (shape === 'envelope') table.path = 'result.data.items';
    table.style.height = '600px';
    const find = (selector) => table.shadowRoot.querySelector(selector);
    let start;
    total = await untilPainted(
      () => ((start = performance.now()), stage().append(table)),
      () => {
        if (find('[part=error]')) throw new Error(find('[part=error]').textContent);
        const id = find('[aria-rowindex="2"] [data-field=id]')?.textContent;
        if (id !== (ids === 'long' ? '123456789012345671' : '1')) return false;
        firstRows ??= performance.now() - start;
        return !find('progress') && +find('table').ariaRowCount === rows + 1;
      },
    );
  });
  return { total, firstRows, stall };
}

export async function report({ compare, judge, rows }) {
  // With the usual number of rows, this is about 100 MB.
  const count = rows * 5;
  for (const ids of ['short', 'long']) {
    for (const shape of ['array', 'lines', 'envelope', 'keyed']) {
      const work = `${shape}, ${ids} IDs`;
      const times = await compare(`Loading ${count} rows: ${work} (ms)`, [OURS, PEER], shape, ids, count);
      judge(`${work}: time, to ${PEER}`, times[OURS].total / times[PEER]?.total, 2);
      judge(`${work}: longest stall, to its time`, times[OURS].stall / times[PEER]?.total, 0.1);
    }
  }
}
