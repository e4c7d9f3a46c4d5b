// Builds dist/, which is committed so that a clone, the Action and the hook run with nothing installed.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { build } from 'esbuild';
import { asCommonJs } from './common-js.js';

const ENTRY_POINTS = { action: 'src/action/main.ts', worker: 'src/check/worker.ts' };

// Every `import()` starts a part, and what several parts share becomes a part of its own. But each file takes about
// a millisecond to load, so all that these modules import stays together.
const CORE = [
  'cli/run',
  'syntax/grammar/parse',
  'syntax/fresh-names',
  'syntax/labelled',
  'syntax/precedence',
  'syntax/threads',
  'syntax/numbers',
  'syntax/tso/c-names',
  'syntax/grammar/tree',
  'syntax/waivers/read-waived',
  'syntax/waivers/comments',
].map((name) => `src/${name}.ts`);

/** esbuild puts modules into one file when the same entry points lead to them, so all are made to lead to the core. */
const oneCore = {
  name: 'one-core',
  setup({ onLoad }) {
    const imports = CORE.map((path) => `import ${JSON.stringify(resolve(path))};`).join('');
    const starts = new Set([...Object.values(ENTRY_POINTS), CORE[0]].map((path) => resolve(path)));
    const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
    for (const path of sources.map((name) => resolve('src', name)))
      for (const [, target] of readFileSync(path, 'utf8').matchAll(/\bimport\('(\.[^']*)\.js'\)/g))
        starts.add(resolve(dirname(path), `${target}.ts`));
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      starts.has(path) ? { contents: readFileSync(path, 'utf8') + imports, loader: 'ts' } : undefined,
    );
  },
};

const common = { platform: 'node', target: 'node20', bundle: true, logLevel: 'warning' };

const { metafile, outputFiles } = await build({
  ...common,
  entryPoints: [...Object.values(ENTRY_POINTS), CORE[0]],
  entryNames: '[name]',
  // Only ES modules can be split.
  format: 'esm',
  splitting: true,
  outdir: 'dist',
  write: false,
  metafile: true,
  // The Dockerfile, which has no extension, is embedded, as are the fixed parts of SPIN's models.
  loader: { '': 'text', '.pml': 'text', '.c': 'text' },
  // The package's main file is UMD, whose require() calls esbuild cannot follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  plugins: [oneCore],
});

/** esbuild's names have a hash. These stay the same from one build to the next, so that diffs are small. */
function nameOf({ entryPoint, inputs }) {
  const program = Object.keys(ENTRY_POINTS).find((name) => ENTRY_POINTS[name] === entryPoint);
  if (program !== undefined) return `dist/${program}.cjs`;
  if (CORE[0] in inputs && entryPoint === undefined) return 'dist/core.cjs';
  const source = entryPoint ?? Object.keys(inputs).at(-1);
  const name = /.*node_modules\/([^/]+)/.exec(source)?.[1] ?? source.replace(/^src\/|\.ts$/g, '');
  return `dist/parts/${name.replaceAll('/', '-')}${entryPoint ? '' : '.shared'}.cjs`;
}

const pathFrom = (from, to) => posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');

const names = new Map(
  Object.entries(metafile.outputs).map(([path, output]) => [resolve(path), nameOf(output)]),
);
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/parts', { recursive: true });
for (const { path, text } of outputFiles) {
  const name = names.get(path);
  // The command takes `run` straight from the core.
  if (name === 'dist/parts/cli-run.cjs') {
    if (!/^ {2}run$/m.test(text.split('export')[0]))
      throw new Error('The core does not export `run` by that name.');
    continue;
  }
  const renamed = (_, file) => JSON.stringify(pathFrom(name, names.get(resolve('dist', file))));
  const code = asCommonJs(text.replace(/"(\.\/[\w.-]+-[A-Z\d]{8}\.js)"/g, renamed), name);
  writeFileSync(name, code, { flag: 'wx' });
}

// See src/cli/main.ts.
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/tso-lint.cjs',
  format: 'cjs',
  supported: { 'dynamic-import': false },
  plugins: [
    {
      name: 'command',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^\.\/run\.js$/ }, () => ({ path: './core.cjs', external: true })),
    },
  ],
});

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
}

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
writeFileSync(
  'dist/licenses.txt',
  [...new Set(packages)]
    .sort()
    .map(licenceOf)
    .join(`\n${'-'.repeat(80)}\n\n`),
);
