import { describe, expect, it } from 'vitest';
import { extentAt } from '../../src/c/text/extent.js';
import { Code, indexAt, isCode, tokenize } from '../../src/c/text/tokens.js';
import { encode } from '../../src/syntax/encoding.js';
import { CLANGS, lacksClang, unitOf } from './support.js';

it.each([
  ['a; q->tail ^= t + 1; b;', 'q->tail = t + 1'],
  ['if (c) *p ^= f(a, b) ? 1 : 2;', '*p = f(a, b) ? 1 : 2'],
  ['else *(volatile int *)&x ^= 1;', '*(volatile int *)&x = 1'],
  ['for (i = 0, j ^= 1; ; )', 'j = 1'],
  ['case 1: a = b ^+= 2;', 'b += 2'],
  ['t = 1 + q->slot[i].^next + 2;', 'q->slot[i].next'],
  ['t = q->^head->next;', 'q->head'],
  ['if (c) ((T *)p)->^x++;', '((T *)p)->x'],
  ['t = ^q->slot[i % N].next;', 'q->slot[i % N]'],
  ['t = a * ^*p->x + 1;', '*p->x'],
  ['t = ^*(volatile int *)&x & 1;', '*(volatile int *)&x'],
  ['while (^atomic_load(&q->head) == t) ;', 'atomic_load(&q->head)'],
  ['while (a && load(&h) ^== t + 1) ;', 'load(&h) == t + 1'],
  ['^while (a && b) ;', 'a && b'],
  ['^for (int i = 0, j; i < f(n); i++)', 'i < f(n)'],
  ['if (a || b && c ^&& d)', 'b && c'],
  ['if (c) q->n^++;', 'q->n++'],
  ['^--q->n;', '--q->n'],
  ['int ^r = x + 1, s;', 'r = x + 1'],
  ['^return a + b;', 'return a + b'],
  ['^asm volatile("mfence" ::: "memory");', 'asm volatile("mfence" ::: "memory")'],
  ['x = 1; ^}', '}'],
  ['^f(a', 'f('],
])('the point in %s stands for %s', (pointed, expected) => {
  const text = pointed.replace('^', '');
  const code = new Code(tokenize(text).filter(isCode));
  const { start, end } = extentAt(code, indexAt(code.tokens, pointed.indexOf('^')));
  expect(text.slice(start, end)).toBe(expected);
});

/** The text of each store to a global, by the debug information of a unit whose functions all lie in `path`. */
function storesIn({ ir, view, files }, path) {
  return [...ir.matchAll(/^ {2}store .* @\w+,.*!dbg (!\d+)/gm)].map(([, id]) => {
    const [, line, column] = new RegExp(`^${id} = !DILocation\\(line: (\\d+), column: (\\d+)`, 'm').exec(ir);
    const span = view.spanAt({ directory: '', file: path, line: Number(line), column: Number(column) });
    return `${span.line}:${span.column} ${files.find((file) => file.path === span.path).text.slice(span.start, span.end)}`;
  });
}

describe.skipIf(lacksClang)('positions count UTF-16 units of the text as it was written', () => {
  const header =
    'int x; void f(void) { /* é€ */ x = 1;\r\n\tif (x) x = 2; "é"; x = 3;\r\n#line 70 "other.c"\r\nx = 4; }\r\n';
  const encodings = [
    { encoding: 'utf-8', bom: true },
    { encoding: 'utf-8', bom: false },
    { encoding: 'windows-1252', bom: false },
  ];
  it.each(encodings.map((each, index) => ({ ...each, clang: CLANGS[index % CLANGS.length] })))(
    'in $encoding under $clang',
    async ({ clang, ...encoding }) => {
      const name = 'süß #$.h';
      const files = { 'a.c': `#include "${name}"\n`, [name]: encode({ text: header, ...encoding }) };
      const unit = await unitOf(files, { clang });
      expect(storesIn(unit, name)).toEqual(['1:32 x = 1', '2:9 x = 2', '2:21 x = 3', '4:1 x = 4']);
      expect(unit.candidates).toHaveLength(7);
      expect(
        unit.view.spanAt({ directory: '/usr', file: 'include/stdio.h', line: 1, column: 1 }),
      ).toBeUndefined();
    },
  );
});
