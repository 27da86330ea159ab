// A folder imports only from itself and from rows above its own; see docs/architecture.md.
const rows = [
  ['core'],
  ['physics'],
  ['fields'],
  ['document'],
  ['site'],
  ['features'],
  ['study'],
  ['analysis'],
  ['formats'],
  ['report'],
  ['cli', 'app'],
];

const layerRules = rows.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-upwards`,
    severity: 'error',
    from: { path: `^src/${folder}/` },
    to: { path: '^src/', pathNot: `^src/(${[folder, ...rows.slice(0, index).flat()].join('|')})/` },
  })),
);

const PARTS = '(schema|validate|model|result|warnings|report|index|kinds|starter)';
const REPORT = '^src/(document/|(site|features/[^/]+)/report[/.])';

const featureRules = [
  {
    name: 'feature-imports-insides',
    severity: 'error',
    from: { path: '^src/features/([^/]+)/' },
    to: { path: '^src/features/', pathNot: '^src/features/($1/|[^/]+/(report/)?index\\.ts$)' },
  },
  {
    name: 'feature-has-the-usual-parts',
    severity: 'error',
    from: {},
    to: { path: '^src/features/', pathNot: `^src/features/[^/]+/${PARTS}(/|\\.ts$)` },
  },
  {
    name: 'computing-imports-report',
    severity: 'error',
    from: { path: '^src/(site|features|study|analysis)/', pathNot: [REPORT, '/kinds\\.ts$'] },
    to: { path: REPORT, dependencyTypesNot: ['type-only'] },
  },
];

export default {
  forbidden: [
    ...layerRules,
    ...featureRules,
    {
      name: 'folder-has-a-row',
      severity: 'error',
      from: {},
      to: { path: '^src/.+/', pathNot: `^src/(${rows.flat().join('|')})/` },
    },
    {
      name: 'library-has-no-front-end',
      severity: 'error',
      from: { path: '^src/index' },
      to: { path: '^src/(cli|app)/' },
    },
    { name: 'node-only-in-cli', severity: 'error', from: { pathNot: '^src/cli/' }, to: { dependencyTypes: ['core'] } },
    {
      name: 'no-dev-dependency',
      severity: 'error',
      // The workbench is only shipped built.
      from: { pathNot: '^src/app/' },
      to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], pathNot: 'dejavu-fonts-ttf|@types/|bullmq|ioredis' },
    },
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
