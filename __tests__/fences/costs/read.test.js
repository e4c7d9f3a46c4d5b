import { describe, expect, it } from 'vitest';
import { costMapPaths, modelPaths } from '../../../src/fences/costs/beside.js';
import { placed } from '../../syntax/support.js';
import { read } from './support.js';

const json = (costs, more = '') => read(`{"version": 1,${more}\n"costs": ${costs}}`, 'm.costs.json');
const csv = (...rows) => read(rows.join('\n'), 'm.costs.csv');
const rows = (...lines) => csv('thread,label,cost', ...lines);

it.each([
  ['a/b.tso', 'a/b'],
  ['a.b/c', 'a.b/c'],
  ['SB+po.v2.litmus', 'SB+po.v2'],
  ['a/.hidden', 'a/.hidden'],
])('looks for the map of %s beside it', (model, stem) => {
  expect(costMapPaths(model)).toEqual([`${stem}.costs.json`, `${stem}.costs.csv`]);
});

it('looks for the profile of a harness under both its names, and finds the harness again', () => {
  const maps = ['ring.tso', 'ring'].flatMap((name) =>
    ['json', 'csv', 'info'].map((end) => `${name}.costs.${end}`),
  );
  expect(costMapPaths('ring.tso.c')).toEqual(maps);
  for (const map of maps) expect(modelPaths(map)).toContain('ring.tso.c');
  expect(modelPaths('ring.costs.info')).toEqual(['ring.tso.c']);
  expect(modelPaths('ring.tso')).toEqual([]);
});

describe('keys', () => {
  it('gives each place its cost, and the others the default', async () => {
    expect(await json('{"t1": {"l1": 0.5}, "t2": {"9": 0, "wait": 250}}', '"default": 7,')).toMatchObject({
      ok: true,
      diagnostics: [],
      value: [
        [7, 0.5],
        [0, 7, 7, 250, 7, 7],
      ],
    });
  });

  it('lets a line name every place on it, a label outrank it, and a column outrank both', async () => {
    expect((await rows('t1,5,3', 't2,11,4')).value).toEqual([
      [1, 3],
      [1, 1, 4, 4, 4, 1],
    ]);
    expect((await rows('t2,11@38,6', 't2,wait,5', 't2,11.0,4')).value[1]).toEqual([1, 1, 4, 5, 6, 1]);
  });

  it('adds up the copies of a thread, since one fence runs in all of them', async () => {
    expect((await rows('t2[0],wait,2', 't2[1],wait,3', 't2[*],9,8')).value[1]).toEqual([8, 1, 1, 5, 1, 1]);
  });

  it('never takes a number for a line where labels are numbers', async () => {
    const text = 'thread t\ninitial 4\ntransition 4 7 noop\ntransition 7 8 noop\nend';
    const reading = await read('thread,label,cost\nt,4,9\nt,3,5', 'm.csv', text, 'm.txt');
    expect([reading.value, placed(reading)]).toEqual([[[9, 1]], ['3:3 unknown-cost-place']]);
  });

  it('takes a procedure for a thread, and prices its places once for all calls', async () => {
    const model = 'program P proc f() { a: skip; b: skip; } thread t { f(); f(); } thread u { f(); }';
    const reading = await read('thread,label,cost\nf,b,7\n*,*,2', 'm.csv', model);
    expect([reading.value[0].slice(0, 2), reading.diagnostics]).toEqual([[2, 7], []]);
  });

  it('takes the names of Object.prototype like any others', async () => {
    const model = 'program P thread __proto__ { constructor: skip; } thread other { toString: skip; }';
    const reading = await read(
      '{"costs": {"__proto__": {"constructor": 4}, "valueOf": {"a": 1}}}',
      'm.json',
      model,
    );
    expect(reading.value.map(([first]) => first)).toEqual([4, 1]);
    expect(placed(reading)).toEqual(['1:45 unknown-cost-thread']);
  });

  it.each([
    ['T1,l1,2', '2:1 unknown-cost-thread', "Did you mean 't1'?"],
    ['t2[2],wait,2', '2:1 unknown-cost-thread', "Did you mean 't2'?"],
    ['Total,,2', '2:1 unknown-cost-thread', "It has 't1', 't2'."],
    ['t2,wiat,2', '2:4 unknown-cost-place', "Did you mean 'wait'?"],
    ['t2,7,2', '2:4 unknown-cost-place', "Did you mean '9'?"],
  ])('warns of %s and ignores it', async (row, where, hint) => {
    const reading = await rows(row);
    expect(placed(reading)).toEqual([where]);
    expect(reading.diagnostics[0]).toMatchObject({ severity: 'warning', path: 'm.costs.csv', excerpt: row });
    expect(reading.diagnostics[0].message).toContain(hint);
    expect(new Set(reading.value.flat())).toEqual(new Set([1]));
  });

  it('counts a repeated row once, and refuses two different costs', async () => {
    const repeated = await rows('t1,l1,2', 't1,l1,2');
    expect([repeated.value[0], placed(repeated)]).toEqual([[1, 2], ['3:4 duplicate-cost']]);
    for (const reading of [await rows('t1,l1,2', 't1,l1,3'), await rows('t2,9,2', 't2[0],9,2')]) {
      expect([reading.ok, placed(reading)]).toEqual([false, [expect.stringMatching(/^3:\d duplicate-cost/)]]);
    }
    expect((await json('{"t1": {"l1": 2, "l1": 3}}')).ok).toBe(false);
  });
});

describe('JSON', () => {
  it('allows comments and trailing commas, and warns of an unknown field', async () => {
    const reading = await json('{"t1": {"l1": 2e1, /* hot */},}', '"defualt": 3,');
    expect([reading.value[0], placed(reading)]).toEqual([[1, 20], ['1:15 unknown-cost-field']]);
    expect(reading.diagnostics[0].message).toContain("Did you mean 'default'?");
  });

  it.each([
    ['{"version": 2, "costs": {}}', '1:13 cost-map-version'],
    ['{"costs": {"t1": {"l1": -1}}}', '1:25 invalid-cost'],
    ['{"costs": {"t1": {"l1": "3"}}}', '1:25 invalid-cost'],
    ['{"costs": {"t1": {"l1": null}}}', '1:25 invalid-cost'],
    ['{"costs": {"t1": {"l1": 1e999}}}', '1:25 invalid-cost'],
    ['{"costs": {"nobody": {"l1": -1}}}', '1:29 invalid-cost'],
    ['{"default": -0.5}', '1:13 invalid-cost'],
    ['{"costs": {"t1": {"l1": 1,234}}}', '1:27 cost-map-syntax'],
    ['{"costs": {"t1": {"l1": NaN}}}', '1:25 cost-map-syntax'],
    ['{"costs": {"t1": 5}}', '1:18 cost-map-shape'],
    ['{"t1": {"l1": 5}}', '1:2 cost-map-shape'],
    ['{"costs": {}, "costs": {}}', '1:15 duplicate-cost'],
    ['[]', '1:1 cost-map-shape'],
    ['// nothing', '1:11 cost-map-syntax'],
    ['['.repeat(100_000), '1:101 cost-map-shape'],
    ['[}'.repeat(100_000), '1:201 cost-map-shape'],
  ])('refuses case %#', async (text, where) => {
    const reading = await read(text, 'm.json');
    expect([reading.ok, placed(reading)]).toEqual([false, [where]]);
  });
});

describe('CSV', () => {
  it.each([
    [',', ['1.234', '5'], [1.234, 5]],
    [',', ['"1,234"', '0.5'], [1234, 0.5]],
    [',', ['"1,234,567"', '"1,234"'], [1234567, 1234]],
    [',', ['"0,5"', '1.234'], [0.5, 1234]],
    [',', ['1.5E+06', '+.5'], [1.5e6, 0.5]],
    [';', ['1,234', '0,5'], [1.234, 0.5]],
    [';', ['1.234,5', '1.234'], [1234.5, 1234]],
    [';', ['1\u202F234,5', "1'000"], [1234.5, 1000]],
    [';', ['0,125', '1,2340'], [0.125, 1.234]],
    ['\t', ['0.125', '1.500'], [0.125, 1.5]],
  ])('with %j reads %j as %j', async (delimiter, [first, second], costs) => {
    const table = [
      ['thread', 'label', 'cost'],
      ['t1', 'début', first],
      ['t1', 'l1', second],
    ];
    const reading = await csv(...table.map((cells) => cells.join(delimiter)));
    expect([reading.diagnostics, reading.value[0]]).toEqual([[], costs]);
  });

  it.each([
    [['thread,label,cost', 't1,l1,"1,234"'], '2:8 ambiguous-cost', 'Write 1234 for the one or 1,2340'],
    [['thread;label;cost', 't1;l1;1.234'], '2:7 ambiguous-cost', 'thousands'],
    [['thread;label;cost', 't1;l1;1,234', 't2;9;0,5', 't2;10;0.5'], '2:7 ambiguous-cost', 'thousands'],
    [['thread,label,cost', 't1,l1,1,234'], '2:9 cost-map-syntax', 'A comma inside a number'],
    [['thread,label,cost,', 't1,l1,0,5'], '2:9 cost-map-syntax', 'A comma inside a number'],
    [['thread,label,cost', 't1,l1,-2'], '2:7 invalid-cost', 'negative'],
    [['thread,label,cost', 't1,début,12%'], '2:10 invalid-cost', 'not a number'],
    [['thread,label,cost', 't1,l1,0x10'], '2:7 invalid-cost', 'not a number'],
    [['thread,label,cost', 't1,l1,'], '2:7 invalid-cost', 'missing'],
    [['thread,label,cost', 't1,l'], '2:5 invalid-cost', 'missing'],
    [['thread,label,cost', '', 't1,"l1,2', 't2,9,1'], '3:4 cost-map-syntax', 'quote'],
    [['Title', 'thread,place,cost'], '2:1 cost-map-header', "no column 'label'"],
    [['t1,l1,2'], '1:1 cost-map-header', 'no header'],
    [['thread,label,count,cost'], '1:20 cost-map-header', 'synonym'],
  ])('refuses %j', async (lines, where, cause) => {
    const reading = await csv(...lines);
    expect([reading.ok, placed(reading)]).toEqual([false, [where]]);
    expect(reading.diagnostics[0].message).toContain(cause);
  });

  it.each(['*,*,9', 'default,,9', '*,Default,9'])('takes %s for the default', async (row) => {
    const reading = await rows('t1,l1,2', row);
    expect([reading.value[0], reading.diagnostics]).toEqual([[9, 2], []]);
    expect((await rows(row, '*,*,8')).ok).toBe(false);
  });

  it('warns of a header with nothing under it', async () => {
    expect(placed(await rows())).toEqual(['1:1 empty-cost-map']);
  });

  it('places an error after a cell of several lines', async () => {
    const reading = await csv('note,thread,label,cost\r', '"é, ""t1""\r\nand on",t1,l1,2\r', 'x,t1,début,?');
    expect(placed(reading)).toEqual(['4:12 invalid-cost']);
  });
});
