// The import rules of docs/architecture.md.

/** A package imports only from the rows above its own. */
const layers = [
  ['data-types'],
  ['language'],
  ['orb'],
  ['runtime'],
  ['compiler'],
  ['idl', 'data-tools', 'migrate'],
  ['project'],
  ['language-server', 'debug-adapter'],
  ['unit-test', 'remote', 'services', 'team-server'],
  ['cli', 'vscode-extension'],
  ['workbench'],
];

const furtherExports = [
  // The ORB's index loads sockets, which every build would pay for through the IDL compiler.
  '^packages/orb/src/descriptions\\.ts$',
  // The runtime's index is part of every built program, and what only the data tools use must not be.
  '^packages/runtime/src/data-access\\.ts$',
  // That index reserves a run's storage as it loads, so the tools take these on their own.
  '^packages/runtime/src/control/transfer-codes\\.ts$',
  '^packages/runtime/src/control/library-format\\.ts$',
  '^packages/runtime/src/debug/attach/protocol\\.ts$',
  '^packages/runtime/src/environment/settings\\.ts$',
  '^packages/runtime/src/files/draft\\.ts$',
  '^packages/runtime/src/libraries\\.ts$',
  // The IDE's page does without the analyser.
  '^packages/language/src/source-text\\.ts$',
  // A browser translates these, and the project's index needs Node.
  '^packages/project/src/messages\\.ts$',
];

const inPackages = names => `^packages/(${names.join('|')})/`;

const layerRules = layers.flatMap((row, index) =>
  row.map(name => ({
    name: 'layers',
    comment: `${name} may import only from the packages above it.`,
    from: { path: inPackages([name]) },
    to: { path: '^packages/', pathNot: inPackages([name, ...layers.slice(0, index).flat()]) },
  })),
);

const rules = [
  ...layerRules,
  {
    name: 'package-has-no-layer',
    comment: 'Give a new package its row in this file.',
    from: { path: '^packages/', pathNot: inPackages(layers.flat()) },
    to: {},
  },
  {
    name: 'runtime-without-language',
    comment: 'The runtime is part of every built program, and the parser must not be.',
    from: { path: inPackages(['runtime', 'orb']) },
    to: { path: inPackages(['language']) },
  },
  {
    name: 'language-does-no-io',
    comment: 'Its caller reads the files, so that the editor can supply unsaved text.',
    from: { path: inPackages(['language', 'data-types']) },
    to: { dependencyTypes: ['core'], pathNot: '^(node:)?(assert|buffer|crypto|path|string_decoder|util)(/|$)' },
  },
  {
    name: 'only-through-the-index',
    comment: "What a package's index.ts exports is all that it promises.",
    from: { path: '^packages/([^/]+)/' },
    to: { path: '^packages/', pathNot: ['^packages/$1/', '^packages/[^/]+/src/index\\.ts$', ...furtherExports] },
  },
  {
    name: 'frontend-apart-from-backend',
    from: { path: '^packages/workbench/src/(browser|node|common)/' },
    to: { path: '^packages/workbench/src/(browser|node)/', pathNot: '^packages/workbench/src/$1/' },
  },
  {
    name: 'page-without-analyser',
    comment: 'Import values from @cobol-studio/language/source-text: the index would slow every start of the IDE.',
    from: { path: '^packages/workbench/src/(browser|common)/' },
    to: { path: '^packages/language/src/index\\.ts$', dependencyTypesNot: ['type-only', 'type-import'] },
  },
  {
    name: 'no-cycles',
    comment: 'Type-only imports do not count.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } },
  },
  {
    name: 'unresolved',
    comment: 'An import that cannot be followed would escape the other rules.',
    from: {},
    to: { couldNotResolve: true, pathNot: '^vscode$' },
  },
];

module.exports = {
  forbidden: rules.map(rule => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types', 'typings'],
    },
  },
};
