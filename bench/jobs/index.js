// A job is one file with two exports. `measure(contender, ...args)` runs on a fresh page and returns
// numbers. `report(bench)` runs in Node: it asks for measurements and sets them against their targets.
// To add a job, write its file and name it here.
import * as csv from './csv.js';
import * as filter from './filter.js';
import * as firstVisit from './first-visit.js';
import * as kinds from './kinds.js';
import * as leaks from './leaks.js';
import * as live from './live.js';
import * as load from './load.js';
import * as memory from './memory.js';
import * as overview from './overview.js';
import * as paint from './paint.js';
import * as scale from './scale.js';
import * as search from './search.js';
import * as sort from './sort.js';
import * as summaries from './summaries.js';
import * as whole from './whole.js';
import * as wide from './wide.js';

export const jobs = {
  paint,
  overview,
  search,
  kinds,
  sort,
  csv,
  live,
  filter,
  summaries,
  wide,
  load,
  'first-visit': firstVisit,
  scale,
  memory,
  leaks,
  whole,
};
