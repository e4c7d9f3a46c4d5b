// npm run bench [SUITE…]: prints Markdown tables, and fails if any answer is wrong. See docs/performance.md.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { LONG_MODELS } from './long-models.js';
import { LIMIT, median, ours, scratch, timeOnce, trencher, tsoLint } from './measure.js';

const root = resolve(import.meta.dirname, '..');
const corpus = resolve(process.env.TSO_LINT_CORPUS ?? join(root, '../shared/corpus'));
const hasCorpus = existsSync(join(corpus, 'expected.json'));
const expected = hasCorpus ? JSON.parse(readFileSync(join(corpus, 'expected.json'), 'utf8')) : {};

const filesIn = (folder) => readdirSync(join(corpus, folder)).map((name) => join(corpus, folder, name));
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const seconds = (value) => `${value.toFixed(value < 1 ? 3 : 1)} s`;
const memory = ({ mebibytes }) => (mebibytes === undefined ? '' : `${Math.round(mebibytes)} MiB`);
const count = (value) => value.toLocaleString('en');

function table(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

function answer({ verdict, fences, limit }) {
  if (verdict !== 'not-robust') return limit ? `${verdict} (${limit.kind})` : verdict;
  return `cost ${fences?.cost}${fences?.optimal ? '' : ', not proved least'}`;
}

function wrong(path, what) {
  console.error(`WRONG: ${path}: ${what}`);
  process.exitCode = 1;
}

// Too large for the tools behind expected.json. Each of the seqlock's writers loads only what is in its own buffer.
const KNOWN_VERDICTS = { 'frontier/seqlock10.txt': 'robust', 'unbounded/bakery.txt': 'not-robust' };

function verify(file) {
  const name = file.path.slice(corpus.length + 1);
  const { verdict = KNOWN_VERDICTS[name], cost } = expected[name] ?? {};
  const agrees =
    (verdict === undefined || file.verdict === verdict) &&
    (cost === undefined || (file.fences?.cost === cost && file.fences.optimal));
  if (!agrees || file.verdict === 'error') wrong(file.path, answer(file));
}

function againstTrencher(folder) {
  table(folder, 'Program', 'Answer', 'Time', 'States', 'Peak memory', 'Trencher', 'Its memory', 'Ratio');
  const ratios = [];
  for (const path of filesIn(folder)) {
    const run = ours([path]);
    const [file] = run.files;
    verify(file);
    const peer = trencher(path, file.verdict === 'robust');
    if (peer && !peer.timedOut && peer.fences !== file.fences?.cost)
      wrong(path, `Trencher has ${peer.fences} fences`);
    const ratio = peer && peer.seconds / run.seconds;
    if (peer && !peer.timedOut) ratios.push(ratio);
    const over = peer?.timedOut ? 'over ' : '';
    const theirs = peer
      ? [over + seconds(peer.timedOut ? LIMIT : peer.seconds), memory(peer), over + ratio.toFixed(0)]
      : ['', '', ''];
    row(
      basename(path),
      answer(file),
      seconds(run.seconds),
      count(file.statistics.states),
      memory(run),
      ...theirs,
    );
  }
  if (ratios.length < filesIn(folder).length) return;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`\nGeometric mean of the ratios: ${mean.toFixed(0)}`);
}

function stateSize() {
  table('bytes a state', 'Program', 'States', 'Store and table', 'Bytes a state');
  const path = join(corpus, 'speed/mcs-4.txt');
  const { peakStates, peakBytes } = ours([path]).files[0].statistics;
  row(basename(path), count(peakStates), `${count(peakBytes)} bytes`, (peakBytes / peakStates).toFixed(1));
}

function startUp() {
  const empty = join(scratch, 'empty.cjs');
  writeFileSync(empty, '');
  const peterson = tsoLint('check', join(root, 'examples/peterson.tso'));
  const commands = [
    ['Node on an empty file', [process.execPath, empty], 0],
    ['`check examples/peterson.tso`', peterson, 1],
    ['The same with no bytecode cache', ['env', 'NODE_DISABLE_COMPILE_CACHE=1', ...peterson], 1],
    ...(hasCorpus ? [["`check` on the paper's 16 files", tsoLint('check', ...filesIn('paper')), 1]] : []),
  ];
  // Taking turns spreads any drift of the machine over all commands alike.
  const rounds = Array.from({ length: 41 }, () => commands.map(([, command]) => timeOnce(command)));
  const times = commands.map((_, i) => median(rounds.map((round) => round[i].seconds)));
  table('start-up', 'Command', 'Time', 'Ratio');
  commands.forEach(([name, , status], i) => {
    if (rounds.some((round) => round[i].status !== status)) wrong(name, 'exit status');
    row(name, `${(times[i] * 1000).toFixed(0)} ms`, (times[i] / times[0]).toFixed(2));
  });
}

function spin() {
  table('SPIN', 'Programs', 'Engine', 'Time');
  for (const engine of ['builtin', 'spin', 'both']) {
    const run = ours(filesIn('paper'), '--engine', engine);
    run.files.forEach(verify);
    if (engine === 'both' && !run.files.every((file) => file.spin.confirmed))
      wrong('paper', 'SPIN did not confirm');
    row("the paper's 16 files", engine, seconds(run.seconds));
  }
}

function threads() {
  table('growth with the number of threads', 'Model', 'Threads', 'Answer', 'Time', 'States', 'Peak memory');
  const families = [
    ['examples/mcs-lock.tso', 'robust', [2, 3, 4, 5, 6]],
    ['bench/models/guarded-section.tso', 'robust', [2, 64, 1024]],
    ['bench/models/filter-lock.tso', 'not-robust', [2, 4, 8, 16]],
  ];
  for (const [model, verdict, sizes] of families) {
    for (const size of sizes) {
      const path = join(scratch, basename(model));
      writeFileSync(
        path,
        readFileSync(join(root, model), 'utf8').replace(/const N = \d+/, `const N = ${size}`),
      );
      const run = ours([path]);
      const [file] = run.files;
      if (![verdict, 'unknown'].includes(file.verdict)) wrong(model, answer(file));
      row(
        basename(model),
        size,
        answer(file),
        seconds(run.seconds),
        count(file.statistics.states),
        memory(run),
      );
    }
  }
}

function parameterized() {
  table('any number of threads', 'Program', 'Answer', 'Time', 'States');
  const checkRow = (label, path, ...flags) => {
    const run = ours([path], ...flags);
    const [file] = run.files;
    row(label, answer(file), seconds(run.seconds), count(file.statistics.states));
    return file;
  };
  const examples = readdirSync(join(root, 'examples')).filter((name) => name.endsWith('-any.tso'));
  for (const path of [...filesIn('parameterized'), ...examples.map((name) => join(root, 'examples', name))])
    verify(checkRow(basename(path), path));
  for (const name of ['paper/cilk-the-wsq.txt', 'speed/filter-3.txt', 'speed/ticket-4.txt']) {
    const file = checkRow(
      `${basename(name)} with \`--parameterized\``,
      join(corpus, name),
      '--parameterized',
    );
    // More copies keep every witness, so they can only raise the cost.
    if (file.verdict === 'error' || file.fences?.cost < expected[name].cost) wrong(name, answer(file));
  }
}

function length() {
  const sizes = [2000, 20_000];
  table('growth with the length', 'Model', ...sizes.map((lines) => `${count(lines)} lines`));
  for (const [name, extension, status, source] of LONG_MODELS) {
    const cells = sizes.map((lines) => {
      const path = join(scratch, `long.${extension}`);
      writeFileSync(path, source(lines));
      const run = ours([path]);
      if (run.status !== status) wrong(name, answer(run.files[0]));
      return `${seconds(run.seconds)}, ${memory(run)}`;
    });
    row(name, ...cells);
  }
}

const onCorpus = (suite) => () =>
  hasCorpus ? suite() : console.log('\nSkipped a suite: TSO_LINT_CORPUS names no corpus.');
const SUITES = {
  'start-up': startUp,
  ...Object.fromEntries(
    ['speed', 'frontier', 'unbounded'].map((folder) => [folder, onCorpus(() => againstTrencher(folder))]),
  ),
  state: onCorpus(stateSize),
  parameterized: onCorpus(parameterized),
  spin: onCorpus(spin),
  threads,
  length,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!chosen.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`The suites are ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) SUITES[name]();
