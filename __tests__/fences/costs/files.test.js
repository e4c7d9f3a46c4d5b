// Cost maps as people save them, and broken ones, through the bundle.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkJson, root, runCli, scratch } from '../../support/cli.js';

const MODEL = `program Choice
shared x, y
thread é { regs r; mem[x] <- 1; tôt: r <- 1; tard: r <- mem[y]; }
thread b { regs r; mem[y] <- 1; only: r <- mem[x]; }
`;
const JSON_MAP =
  '{\n  "version": 1,\n  "costs": {\n    "é": { "tôt": 250, "tard": 0.5 },\n    "b": { "only": 3 }\n  }\n}\n';
const CSV_MAP = 'thread,label,cost\né,tôt,250\né,tard,0.5\nb,only,3\n';

const SAVED_AS = {
  plain: (text) => text,
  'byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n').replace(/(?<!\r)\n/, '\r'),
  tabs: (text) => text.replaceAll(',', ',\t'),
  'non-breaking spaces': (text) => text.replaceAll(',', '\u00A0,\u00A0'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'no final newline': (text) => text.trimEnd(),
};

const SPREADSHEETS = {
  'semicolons and decimal commas': CSV_MAP.replaceAll(',', ';').replace('.', ','),
  'tabs between cells': CSV_MAP.replaceAll(',', '\t'),
  quotes: CSV_MAP.replace(/[^,\n]+/g, '"$&"'),
  'spaces around quotes': CSV_MAP.replace(/[^,\n]+/g, ' "$&" '),
  'a quoted decimal comma': CSV_MAP.replace('0.5', '"0,5"'),
  'empty rows': `\n${CSV_MAP.replaceAll('\n', '\n\n,,\n')}`,
  'an underlined title': `Profile\n=======\n${CSV_MAP}`,
  'a title': `sep=,\nThe 5" profile; by thread, label\n\n${CSV_MAP}`,
  'comments and two headers': CSV_MAP.replace('b,', '# next\nthread,label,cost\nb,'),
  'other columns': ',COUNT,Note,Label,Thread\n0,250,"a, b",tôt,é\n1,0.5,,tard,é\n2,3,,only,b\n',
};

/** Checks one copy of the model for each of `[name, extension, content]`, all in one call. */
function checkWith(maps) {
  const files = maps.flatMap(([name, extension, content]) => [
    [`${name}.tso`, MODEL],
    [`${name}.costs.${extension}`, content],
  ]);
  const result = checkJson(
    maps.map(([name]) => `${name}.tso`),
    { cwd: scratch(Object.fromEntries(files)) },
  );
  expect(result.files).toHaveLength(maps.length);
  return result;
}

it('gives the same fences however the map was saved', () => {
  const { files, status } = checkWith([
    ...Object.entries(SAVED_AS).flatMap(([name, save]) => [
      [`json ${name}`, 'json', save(JSON_MAP)],
      [`csv ${name}`, 'csv', save(CSV_MAP)],
    ]),
    ...Object.entries(SPREADSHEETS).map(([name, content]) => [name, 'csv', content]),
  ]);
  expect(status).toBe(1);
  for (const { path, diagnostics, fences } of files) {
    expect({ path, diagnostics, fences }).toMatchObject({
      path,
      diagnostics: [],
      fences: { cost: 3.5, places: [{ label: 'tard' }, { label: 'only' }], fewest: { count: 2, cost: 253 } },
    });
  }
});

it('refuses a broken map with a placed error, and no stack trace', () => {
  const conflict = (text) => text.replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> main\n');
  const cases = [
    ['json', '', 1, 'empty-file'],
    ['csv', ' \n', 1, 'empty-file'],
    ['json', JSON_MAP.slice(0, 45), 4, 'cost-map-syntax'],
    ['csv', CSV_MAP.slice(0, 32), 3, 'invalid-cost'],
    ['csv', Buffer.from('504b0304140000000800000021009c', 'hex'), 1, 'binary-file'],
    ['json', conflict(JSON_MAP), 2, 'merge-conflict'],
    ['csv', conflict(CSV_MAP), 2, 'merge-conflict'],
    ['json', JSON_MAP.replace('tard', 'tôt'), 4, 'duplicate-cost'],
    ['csv', CSV_MAP.replace('250', '1e400'), 2, 'invalid-cost'],
    ['csv', 'thread;label;cost\nb;only;1,234\n', 2, 'ambiguous-cost'],
    ['json', JSON_MAP + ' '.repeat(9 * 2 ** 20), 1, 'file-too-large'],
  ];
  const { files, status, stderr } = checkWith(
    cases.map(([extension, content], index) => [index, extension, content]),
  );
  expect([status, stderr]).toEqual([2, '']);
  cases.forEach(([extension, , line, code], index) => {
    expect(files.find(({ path }) => path === `${index}.tso`)).toMatchObject({
      verdict: 'error',
      diagnostics: [{ severity: 'error', code, line, path: `${index}.costs.${extension}` }],
    });
  });
});

it('prefers --costs to the map beside the model, and refuses one that is missing', () => {
  const cwd = scratch({ 'm.tso': MODEL, 'm.costs.json': JSON_MAP, other: 'thread,label,cost\nb,only,9\n' });
  expect(checkJson(['m.tso', '--costs', 'other'], { cwd }).files[0].fences.cost).toBe(10);
  const missing = runCli(['check', 'm.tso', '--costs', 'gone.csv'], { cwd });
  expect([missing.status, missing.stdout + missing.stderr]).toEqual([2, expect.stringContaining('gone.csv')]);
});

it('warns of a fence that a partial map leaves unpriced, unless the map has a default', () => {
  const model = join(root, 'examples/hot-loop.tso');
  const check = (input) => checkJson([model, '--costs', '-'], { input }).files[0];
  const partial = 'thread,label,count\nworker,16,100\nworker,20,100\nworker,poll,10000\n';
  const { diagnostics, fences } = check(partial);
  const guessed = fences.places.filter(({ cost }) => cost === 1);
  expect(guessed).not.toEqual([]);
  expect(diagnostics).toMatchObject(guessed.map(({ line }) => ({ code: 'unpriced-fence', line })));
  expect(check(`${partial}*,*,1000`)).toMatchObject({ diagnostics: [], fences: { cost: 1200 } });
});
