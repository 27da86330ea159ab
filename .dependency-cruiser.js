// A folder imports only from itself and from rows above its own; see docs/architecture.md.
const rows = [
  ['text', 'math'],
  ['geometry'],
  ['radiation'],
  ['fires'],
  ['compartment', 'structure'],
  ['effects'],
  ['study'],
  ['explore'],
  ['formats', 'report'],
  ['dossier'],
  ['cli', 'app'],
];

const layerRules = rows.flatMap((row, rank) =>
  row.map((folder) => ({
    name: `${folder}-imports-upwards`,
    severity: 'error',
    from: { path: `^src/${folder}/` },
    to: { path: '^src/', pathNot: `^src/(${[folder, ...rows.slice(0, rank).flat()].join('|')})/` },
  })),
);

export default {
  forbidden: [
    ...layerRules,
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
