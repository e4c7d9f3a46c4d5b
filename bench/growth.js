// How the time and memory of `tso-lint check` grow with the length of a model: node bench/growth.js
// The models' state spaces grow only in step with their length, so this measures reading and analysis.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SIZES = [2000, 20_000];
const RUNS = 3;
const bundle = join(import.meta.dirname, '../dist/tso-lint.cjs');

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

// Only their fences keep the long threads from store buffering with this one.
const OTHER = 'thread other { regs r; mem[y] <- 1; mfence; r <- mem[x]; }';
const INSTRUCTIONS = ['mem[x] <- 1', 'mfence', 'r <- mem[y]', 'assert r == 0'];
const TRANSITIONS = ['write 1 1', 'mfence', 'read r 2', 'check == r 0'];
const STATEMENTS = ['mem[x] <- 1;', 'mfence;', 'while (mem[y] == 1 && r < 2) {', '}'];

const labelled = (lines) =>
  `program P ${OTHER} thread t regs r init l0 begin
${repeated(lines, (n) => `l${n}: ${INSTRUCTIONS[n % 4]}; goto l${n + 1};`)} end`;
const structured = (lines) =>
  `program P ${OTHER} thread t { regs r = 1;\n${repeated(lines, (n) => STATEMENTS[n % 4])} }`;

const MODELS = [
  ['labelled', 'tso', 0, labelled],
  ['structured', 'tso', 0, structured],
  [
    'structured, one fence missing',
    'tso',
    1,
    (lines) => structured(lines).replace(/mfence;(?=[^;]*$)/, 'skip;'),
  ],
  [
    'one chain of else if',
    'tso',
    0,
    (lines) =>
      `program P ${OTHER} thread t { if (mem[y]) {}\n${repeated(lines, (n) => `else if (mem[y] == ${n}) { mem[x] <- 1; }`)} }`,
  ],
  [
    "Trencher's format",
    'txt',
    0,
    (lines) => `thread other initial a transition a b write 1 2 end thread t initial l0
${repeated(lines, (n) => `transition l${n} l${n + 1} ${TRANSITIONS[n % 4]}`)} end`,
  ],
  ['syntax error in the last line', 'tso', 2, (lines) => structured(lines).replace(/}$/, 'r <- ; }')],
];

// The process reports its own use, since Node cannot ask that of a child.
const REPORT_USE = `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;

function measure(folder, path, status) {
  const runs = Array.from({ length: RUNS }, () => {
    const args = ['--require', join(folder, 'use.cjs'), bundle, 'check', '--jobs', '1', path];
    const result = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit', 'pipe'] });
    if (result.status !== status) throw new Error(`${path}: expected status ${status}, got ${result.status}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(result.output[3]);
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: maxRSS / 1024 };
  });
  const [{ seconds, mebibytes }] = runs.sort((a, b) => a.seconds - b.seconds);
  return `${seconds.toFixed(2)} s, ${mebibytes.toFixed(0)} MiB`;
}

const folder = mkdtempSync(join(tmpdir(), 'tso-lint-growth-'));
try {
  writeFileSync(join(folder, 'use.cjs'), REPORT_USE);
  console.log(
    `| Model | ${SIZES.map((lines) => `${lines.toLocaleString('en')} lines`).join(' | ')} |\n| --- | --- | --- |`,
  );
  for (const [name, extension, status, source] of MODELS) {
    const cells = SIZES.map((lines) => {
      const path = join(folder, `model.${extension}`);
      writeFileSync(path, source(lines));
      return measure(folder, path, status);
    });
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
