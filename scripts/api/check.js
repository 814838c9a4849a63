// Compares the built package with the report of its public interface in api/.
//   --update         records additions and widenings
//   --accept <text>  with --update, also records the breaks whose message contains the text
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compare } from './compare.js';
import { describe } from './describe.js';

const FILES = { names: 'api/names.txt', types: 'api/types.txt' };
const SHOWN = 40;

function list(heading, lines) {
  const rest = lines.length > SHOWN ? [`and ${lines.length - SHOWN} more`] : [];
  return [heading, ...lines.slice(0, SHOWN), ...rest].join('\n  ');
}

function fail(...messages) {
  console.error(messages.join('\n'));
  process.exit(1);
}

const { update, accept = [] } = parseArgs({
  options: { update: { type: 'boolean' }, accept: { type: 'string', multiple: true } },
}).values;
const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r', '') : '');
const recorded = { names: read(FILES.names), types: read(FILES.types) };
const current = describe('.');
const { breaks, added } = compare(recorded, current);
const refused = breaks.filter(
  (problem) => !(update && accept.some((text) => text && problem.includes(text))),
);

if (refused.length)
  fail(
    list('BREAKING: the public interface lost or narrowed something.', refused),
    'Restore it. If no program can notice, record it with: npm run api -- --update --accept "<part of the line>"',
  );

if (update) {
  mkdirSync('api', { recursive: true });
  for (const [part, file] of Object.entries(FILES)) writeFileSync(file, current[part]);
  if (breaks.length) console.log(list('Accepted these breaks. Give the reason in the commit.', breaks));
  console.log(
    list(
      'The report in api/ is up to date.',
      added.map((name) => `+ ${name}`),
    ),
  );
} else if (recorded.names !== current.names || recorded.types !== current.types) {
  fail(
    list(
      'Nothing breaks, but the report in api/ lacks an addition or a compatible change.',
      added.map((name) => `+ ${name}`),
    ),
    'Record it with: npm run api -- --update',
  );
} else console.log('The public interface matches the report in api/.');
