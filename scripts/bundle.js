// Builds dist/, which is committed so that a clone, the Action and the hook run with nothing installed.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

const COMMAND = 'src/cli/main.ts';

// Few runs need these, and merely reading past them would slow down every other. Each gets a file of its own.
const SELDOM_USED = ['csv-parse/sync', 'diff', 'javascript-lp-solver', 'jsonc-parser', 'ohm-js'];
const fileOf = (name) => `packages/${name.split('/')[0]}.cjs`;

// The same goes for these modules of ours, which few runs import. A part has its own copy of what it imports, so no class
// may cross its border. ToolError must, and so it is a part too.
const PARTS = {
  diagnostic: ['src/program/diagnostic.ts'],
  c: ['src/c/read-harness.ts', 'src/c/includes.ts'],
  spin: ['src/engines/spin/runtime.ts', 'src/engines/spin/session.ts', 'src/check/second-opinion.ts'],
  litmus: ['src/syntax/litmus/read-litmus.ts'],
  costs: ['src/fences/costs/read-costs.ts'],
  export: ['src/check/export.ts'],
  markup: ['src/report/sarif.ts', 'src/report/markdown/report.ts'],
};

/** For a file that will lie in `dist` as seen from it, and is the part `own`, if any. */
const keepApart = (dist, own) => ({
  name: 'keep-apart',
  setup({ onResolve }) {
    const filter = new RegExp(`^(${SELDOM_USED.join('|')})$`);
    onResolve({ filter }, ({ path }) => ({ path: `${dist}/${fileOf(path)}`, external: true }));
    onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, resolveDir }) => {
      // See src/cli/main.ts.
      if (importer === resolve(COMMAND)) return { path: './cli.cjs', external: true };
      const source = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/').replace(/js$/, 'ts');
      const part = Object.keys(PARTS).find((name) => name !== own && PARTS[name].includes(source));
      return part && { path: `${dist}/parts/${part}.cjs`, external: true };
    });
  },
});

const common = {
  // CommonJS starts faster than an ES module, and some bundled packages call require().
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  bundle: true,
  metafile: true,
  logLevel: 'warning',
};

const ours = {
  ...common,
  // import() would start Node's slow ES module loader.
  supported: { 'dynamic-import': false },
  // The Dockerfile, which has no extension, is embedded, as are the fixed parts of SPIN's models.
  loader: { '': 'text', '.pml': 'text', '.c': 'text' },
};

rmSync('dist', { recursive: true, force: true });
const builds = await Promise.all([
  build({
    ...ours,
    entryPoints: {
      'tso-lint': COMMAND,
      cli: 'src/cli/run.ts',
      action: 'src/action/main.ts',
      worker: 'src/check/worker.ts',
    },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    plugins: [keepApart('.')],
  }),
  ...Object.entries(PARTS).map(([name, sources]) =>
    build({
      ...ours,
      stdin: {
        contents: sources.map((source) => `export * from './${source}';`).join('\n'),
        resolveDir: '.',
      },
      outfile: `dist/parts/${name}.cjs`,
      plugins: [keepApart('..', name)],
    }),
  ),
  ...SELDOM_USED.map((name) =>
    build({
      ...common,
      stdin: { contents: `module.exports = require('${name}');`, resolveDir: '.' },
      outfile: `dist/${fileOf(name)}`,
      // The package's main file is UMD, whose require() calls esbuild cannot follow.
      alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    }),
  ),
]);

// Pure ASCII loads faster. esbuild escapes everything but comments and regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.cjs', readFileSync('dist/cli.cjs', 'utf8').replace(/[\u0080-\uffff]/g, escape));

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
}

const packages = builds
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
writeFileSync(
  'dist/licenses.txt',
  [...new Set(packages)]
    .sort()
    .map(licenceOf)
    .join(`\n${'-'.repeat(80)}\n\n`),
);
