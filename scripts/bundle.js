// Builds dist/, which is committed so that a clone, the Action and the hook run with nothing installed.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    'tso-lint': 'src/cli/main.ts',
    cli: 'src/cli/start.ts',
    action: 'src/action/main.ts',
    worker: 'src/check/worker.ts',
  },
  outdir: 'dist',
  // CommonJS starts faster than an ES module, and some bundled packages call require().
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  bundle: true,
  // import() would start Node's slow ES module loader, and does not work in a script with cached bytecode.
  supported: { 'dynamic-import': false },
  // The package's main file is UMD, whose require() calls esbuild cannot follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // The Dockerfile, which has no extension, is embedded.
  loader: { '': 'text' },
  metafile: true,
  logLevel: 'warning',
});

// Pure ASCII loads faster. esbuild escapes everything but comments and regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.cjs', readFileSync('dist/cli.cjs', 'utf8').replace(/[\u0080-\uffff]/g, escape));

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
