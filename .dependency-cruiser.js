/** The folders of `src/`, from the lowest floor to the highest. See docs/architecture.md. */
const FLOORS = [
  ['base', 'vocabulary'],
  ['values'],
  ['contract', 'safety', 'load'],
  ['guess', 'i18n', 'lit'],
  ['dispatch', 'shapes'],
  ['fields'],
  ['formatters', 'rows'],
  ['overview'],
  ['viewer'],
  ['elements', 'presenters'],
];

const inside = (folders) => `^src/(${folders.join('|')})/`;

const floorRules = FLOORS.flatMap((folders, floor) =>
  folders.map((folder) => ({
    name: `floor-of-${folder}`,
    comment: 'A file imports only from its own folder or a lower floor.',
    from: { path: inside([folder]) },
    to: { path: '^src/', pathNot: inside([folder, ...FLOORS.slice(0, floor).flat()]) },
  })),
);

export default {
  forbidden: [
    ...floorRules,
    {
      name: 'folder-without-floor',
      comment: 'Add the new folder to FLOORS.',
      from: {},
      to: { path: '^src/[^/]+/', pathNot: inside(FLOORS.flat()) },
    },
    {
      name: 'formatters-use-the-contract',
      comment: "Built-in formatters and guesses get no more than an app's own: use `tools`.",
      from: { path: inside(['formatters', 'guess']) },
      to: { path: '^src/dispatch/engine' },
    },
    {
      name: 'no-circles-in-presenters',
      comment: 'Move what both files need into a third.',
      from: { path: inside(['presenters']) },
      to: { circular: true },
    },
    {
      name: 'unresolved',
      comment: 'An import that is not resolved would escape the other rules.',
      from: {},
      to: { couldNotResolve: true },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
