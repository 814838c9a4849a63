import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { createPrinter } from './print.js';

const OPTIONS = {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** The lists of an element's manifest, and what the report calls their items. */
const ELEMENT_LISTS = {
  attributes: 'attribute',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssProperties: 'CSS property',
};

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const isOwnFile = ({ fileName }) => !fileName.includes('/node_modules/');

/** Programs share the files that they have in common, which take most of the time to parse. */
const host = ts.createCompilerHost(OPTIONS);
const { getSourceFile } = host;
const foreignFiles = new Map();
host.getSourceFile = (fileName, ...rest) => {
  const file = foreignFiles.get(fileName) ?? getSourceFile(fileName, ...rest);
  if (!isOwnFile({ fileName })) foreignFiles.set(fileName, file);
  return file;
};

/** The exports of each entry, as `[entry and name, symbol]`. */
function load(entries) {
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    OPTIONS,
    host,
  );
  const checker = program.getTypeChecker();
  const exports = entries.flatMap(({ entry, file }) => {
    if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run build" first.`);
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return (module ? checker.getExportsOfModule(module) : [])
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((symbol) => ({
        name: `${entry} ${symbol.name}`,
        symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        typeOnly: symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration),
      }));
  });
  return { checker, exports };
}

/** An interface may be filled by merging, so its members are those that its entry brings in alone. */
function interfaceMembers(entry) {
  const { checker, exports } = load([entry]);
  return exports
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Interface)
    .flatMap(({ name, symbol }) =>
      checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .filter((member) => !member.name.startsWith('__@'))
        .map((member) => `member ${name}.${member.name}`),
    );
}

function keysIn(words, prefix) {
  return Object.entries(words).flatMap(([key, value]) =>
    typeof value === 'object' ? keysIn(value, `${prefix}${key}.`) : prefix + key,
  );
}

/** The names that have no type: entries, languages, translation keys and what the manifest lists. */
function untypedNames(root, { exports, customElements }) {
  const hasLocales = existsSync(join(root, 'locales'));
  const modules = customElements ? readJson(root, customElements).modules : [];
  return [
    ...Object.keys(exports).map((entry) => `entry ${entry}`),
    ...(hasLocales ? readdirSync(join(root, 'locales')).map((file) => `locale ${file}`) : []),
    ...(hasLocales ? keysIn(readJson(root, 'locales/en.json'), 'translation ') : []),
    ...modules
      .flatMap(({ declarations }) => declarations)
      .flatMap((element) => [
        `<${element.tagName}>`,
        ...Object.entries(ELEMENT_LISTS).flatMap(([list, kind]) =>
          (element[list] ?? []).map(({ name }) => `<${element.tagName}> ${kind} ${name || '(default)'}`),
        ),
      ]),
  ];
}

/** The public interface of the built package in `root`, as the text of the report's two files. */
export function describe(root) {
  const manifest = readJson(root, 'package.json');
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => target.types && target.default)
    .map(([entry, target]) => ({ entry: manifest.name + entry.slice(1), file: resolve(root, target.types) }))
    .sort((a, b) => (a.entry < b.entry ? -1 : 1));
  const { checker, exports } = load(entries);
  const printer = createPrinter(checker, isOwnFile);
  const sections = { Provided: [], Accepted: [], Types: [] };
  const add = (section, name, text) => sections[section].push(`  ${JSON.stringify(name)}: ${text};\n`);
  const addValue = (section, name, symbol) =>
    add(section, name, printer.print(checker.getTypeOfSymbol(symbol), [symbol.name]));
  const addedTo = (name) =>
    checker
      .getDeclaredTypeOfSymbol(checker.resolveName(name, undefined, ts.SymbolFlags.Type, false))
      .getProperties()
      .filter(({ declarations }) => isOwnFile(declarations[0].getSourceFile()))
      .sort((a, b) => (a.name < b.name ? -1 : 1));

  const types = exports.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type);
  const typeNames = printer.declareExports(types.map(({ symbol }) => symbol));
  for (const { name, symbol } of types) add('Types', name, typeNames.get(symbol));
  for (const { name, symbol, typeOnly } of exports)
    if (symbol.flags & ts.SymbolFlags.Value && !typeOnly) addValue('Provided', name, symbol);
  for (const event of addedTo('HTMLElementEventMap')) addValue('Provided', `event ${event.name}`, event);
  for (const tag of addedTo('HTMLElementTagNameMap'))
    for (const member of printer.membersOf(checker.getTypeOfSymbol(tag))) {
      const isSet = member.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor);
      addValue(isSet ? 'Accepted' : 'Provided', `<${tag.name}>.${member.name}`, member);
    }

  const names = new Set([...untypedNames(root, manifest), ...entries.flatMap(interfaceMembers)]);
  return {
    names: `${[...names].sort().join('\n')}\n`,
    types: `${[
      '// Written by "npm run api -- --update". Names that start with _ or $ are not public.',
      ...Object.entries(sections).map(([name, lines]) => `interface ${name} {\n${lines.join('')}}`),
      ...printer.declarations(),
    ].join('\n')}\n`,
  };
}
