import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PROFILE_BYTES } from '../../../src/fences/costs/beside.js';
import { LIMITS } from '../../../src/syntax/limits.js';
import { seeded } from '../../support/check.js';
import { mutated } from '../../syntax/mutations.js';
import { expectPlaced, placed } from '../../syntax/support.js';
import {
  GCOV,
  harnessOf,
  HEADER,
  LCOV,
  MAIN_RECORD,
  PUSH,
  PUSH_LINES,
  readProfile,
  record,
} from './support.js';

const subject = await harnessOf(PUSH, 'push(10);');
const read = (content) => readProfile(subject, content);
const push = (path, lines = PUSH_LINES) => record(path, 'push', 2, lines);

/** Before the loop 3, at the end of the `if` 6, and at the end of the loop 30. The last two are in `main`. */
const COUNTS = [3, 3, 3, 30, 30, 6, 6, 30, 3, 0, 1, 1];
const NO_HEADER = [...Array(10).fill(2), 1, 1];
const LCOV_2 = LCOV.replace('FN:2,push\nFNDA:3,push', 'VER:abc\nFNL:0,2,12\nFNA:0,3,push\nMCDC:5,1,t,1,0,c');

describe('formats', () => {
  it.each([
    ['LCOV', LCOV],
    ['LCOV with end lines', LCOV.replace('FN:2,', 'FN:2,12,')],
    ['LCOV from lcov 2.2', `# a comment\n${LCOV_2}`],
    [
      'LCOV with the names of static functions',
      LCOV.replaceAll(',push', ',a.c:push').replace('DA:11,3', '$&\nDA:12,3'),
    ],
    ['LCOV from PowerShell', Buffer.from(`\ufeff${LCOV.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['LCOV larger than a model may be', LCOV + `#${'-'.repeat(LIMITS.fileBytes)}`],
    ['gcov', GCOV],
    ['gcov, laid out in a list', JSON.stringify([JSON.parse(GCOV)], null, 2)],
  ])('reads %s', async (_, content) => {
    expect(await read(content)).toMatchObject({ value: { costs: COUNTS }, diagnostics: [] });
  });

  it.each([
    ['records', LCOV + LCOV.replace('/inc/', '/src/../inc/')],
    ['documents', `${GCOV}\n${GCOV}`],
    ['gzipped files', Buffer.concat([gzipSync(GCOV), gzipSync(GCOV)])],
  ])('adds up several %s', async (_, content) => {
    expect((await read(content)).value.costs).toEqual(COUNTS.map((count) => 2 * count));
  });

  it.each([
    [LCOV.slice(0, LCOV.indexOf('DA:6')), '2:1 profile-syntax', 'cut off'],
    [LCOV.replace('DA:4,3', 'DA:4,many'), '7:1 profile-syntax', 'DA:LINE,COUNT'],
    ['TN:\nDA:1,1\n', '2:1 profile-syntax', "no 'SF:'"],
    ['Reading tracefile a.info', '1:1 profile-syntax', 'not valid LCOV'],
    [`${GCOV}\n${GCOV.slice(0, -9)}`, '2:1 profile-syntax', 'cut off'],
    [GCOV.replace('"count":33', '"count":"33"'), '1:1 profile-syntax', "'count' must be"],
    [`{"files":${'['.repeat(1e5)}`, '1:109 profile-syntax', 'too deeply'],
    ['{"data":[],"type":"llvm.coverage.json.export"}', '1:1 profile-syntax', '-format=lcov'],
    [gzipSync(GCOV).subarray(0, 60), '1:1 profile-syntax', 'gzip'],
    [Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 20)))), '1:1 file-too-large', '64 MiB'],
  ])('refuses case %#', async (content, where, cause) => {
    const reading = await read(content);
    expect([reading.ok, placed(reading)]).toEqual([false, [where]]);
    expect(reading.diagnostics[0].message).toContain(cause);
  });

  it('refuses a profile over the limit', async () => {
    expect(placed(await read(Buffer.alloc(PROFILE_BYTES + 1, 'TN:\n')))).toEqual(['1:1 file-too-large']);
  });

  it.each([
    ['LCOV', [LCOV, LCOV_2]],
    ['gcov', [GCOV, `${GCOV}\n${GCOV}`]],
  ])('answers damaged %s with placed errors, or with valid costs', async (_, seeds) => {
    let accepted = 0;
    const property = fc.asyncProperty(mutated(seeds), async (text) => {
      const reading = await read(text);
      expectPlaced(reading, text);
      if (!reading.ok) return;
      accepted++;
      expect(reading.value.costs.filter((cost) => cost >= 0 && cost < Infinity)).toHaveLength(COUNTS.length);
    });
    await fc.assert(property, seeded(500));
    expect(accepted).toBeGreaterThan(10);
  });
});

describe('paths', () => {
  it('match by their longest common end', async () => {
    const reading = await read(push('/usr/include/ring.h', { 2: 9, 11: 9 }) + push('/ci/spring.h') + LCOV);
    expect(reading).toMatchObject({ value: { costs: COUNTS }, diagnostics: [] });
  });

  it.each([
    ['two records fit as well', push('/a/inc/ring.h') + push('/b/inc/ring.h'), [], 'ambiguous-profile'],
    ['the record fits two of our files', push('/ci/ring.h'), ['old/ring.h'], 'ambiguous-profile'],
    ['the record fits another file better', push('/ci/old/ring.h'), ['old/ring.h'], 'not-in-profile'],
    ['there is no record', '', [], 'not-in-profile'],
    ['the record lacks the function', record('inc/ring.h', 'pop', 1, { 1: 5 }), [], 'not-in-profile'],
  ])('give no counts where %s', async (_, records, others, code) => {
    const included = new Map([...subject.included, ...others.map((path) => [path, { text: '' }])]);
    const { value, diagnostics } = await readProfile({ ...subject, included }, records + MAIN_RECORD);
    expect([value.costs, diagnostics]).toMatchObject([NO_HEADER, [{ code, path: 'ring.costs.info' }]]);
    expect(value.warningsFor([1, 10])).toMatchObject([
      { code: 'unpriced-fence', path: HEADER, line: 4, excerpt: '  mem[x]  = 1;' },
    ]);
  });
});

describe('counts', () => {
  it.each([
    ['starts elsewhere', LCOV.replace('FN:2', 'FN:3')],
    ['ends elsewhere', LCOV.replace('FN:2', 'FN:2,11')],
    ['had more lines', LCOV.replace('DA:11', 'DA:13')],
    ['had other text', LCOV.replace('DA:4,3', 'DA:4,3,KSwOaznbPfuz+LXrKZnecg')],
  ])('are not used where the function %s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      value: { costs: NO_HEADER },
      diagnostics: [{ code: 'stale-profile' }],
    });
  });

  it.each(['-2', '18446744073709551614'])(
    'that a race has made %s come from their neighbours',
    async (count) => {
      const reading = await read(LCOV.replace('DA:7,30', `DA:7,${count}`));
      expect(reading).toMatchObject({ value: { costs: COUNTS }, diagnostics: [{ code: 'invalid-count' }] });
    },
  );

  it('that do not determine a place give it an upper bound', async () => {
    const oneLine = await harnessOf('proc f(    n) {\nif (mem[y]) { mem[x] <- 1; }\nreturn 0;\n}', 'f(1);');
    const { value } = await readProfile(oneLine, record('ring.h', 'f', 2, { 2: 8, 3: 8, 4: 8 }));
    expect(value.costs).toEqual([8, 8, 8, 8, 0, 9, 9]);
  });

  it('of a line that goes round by itself, as a macro may, are not those of the place before it', async () => {
    const spinning = await harnessOf('proc f(    n) {\nawait mem[y] == 1;\nreturn 0;\n}', 'f(1);');
    const { value } = await readProfile(spinning, record('ring.h', 'f', 2, { 2: 8, 3: 5000, 4: 8 }));
    expect(value.costs.slice(0, 2)).toEqual([8, 8]);
  });
});
