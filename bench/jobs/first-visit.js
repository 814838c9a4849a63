// This job opens pages of its own, so it has no `measure`. Its code is for Node, and stays out of the shared page.
const VISITS = '../first-visit/visits.js';

export async function report({ judge }) {
  const { compareVisits } = await import(/* @vite-ignore */ VISITS);
  const table = await compareVisits();
  for (const name of ['code-split', 'single file'])
    judge(`a first visit, ${name}: to Observable`, table[name].paint / table.Observable?.paint, 1.4);
}
