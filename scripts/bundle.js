// Builds dist/, which is committed so that a clone, the Action and the hook run with nothing installed.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const entryPoints = Object.fromEntries(
  Object.entries({
    'tso-lint': 'src/cli/main.ts',
    cli: 'src/cli/start.ts',
    action: 'src/action/main.ts',
    worker: 'src/check/worker.ts',
  }).filter(([, path]) => existsSync(path)),
);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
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
  logLevel: 'warning',
});

// Pure ASCII loads faster. esbuild escapes everything but comments and regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.cjs', readFileSync('dist/cli.cjs', 'utf8').replace(/[\u0080-\uffff]/g, escape));
