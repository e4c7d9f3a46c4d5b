import { describe, expect, it } from 'vitest';
import { changesOf } from '../../src/report/changes.js';
import { applyEdits } from '../../src/syntax/model.js';

const HEADER = 'if (a) if (b) x(); y();';
const [OUTER, INNER, END, NEXT] = ['if (b)', 'x()', ' y()', 'y()'].map((text) => HEADER.indexOf(text));

/** A harness that wants these fences in the header. Each is its place's column, and then its insertions. */
function asking(...fences) {
  return {
    path: 'a.tso.c',
    included: { 'h.h': { text: HEADER } },
    fences: {
      places: fences.map(([column], fence) => ({ line: 1, column, kind: 'statement', fence })),
      edits: fences.flatMap(([, ...insertions], fence) =>
        insertions.map(([at, text]) => ({ path: 'h.h', start: at, end: at, text, fences: [fence] })),
      ),
    },
  };
}

function united(...reports) {
  const [{ edits, isWhole }, ...others] = changesOf(reports);
  expect(others).toEqual([]);
  return [applyEdits(HEADER, edits), isWhole];
}

describe('the edits of harnesses that share a header', () => {
  const beforeX = [INNER, [INNER, '{ F; '], [END, ' }']];
  const beforeY = [NEXT, [NEXT, 'F; ']];

  it('insert each fence once', () => {
    expect(united(asking(beforeY), asking(beforeX, beforeY), asking(beforeX))).toEqual([
      'if (a) if (b) { F; x(); } F; y();',
      true,
    ]);
  });

  it('share the braces of one body', () => {
    const afterX = [END, [INNER, '{ '], [END, ' F; }']];
    expect(united(asking(beforeX), asking(afterX))).toEqual(['if (a) if (b) { F; x(); F; } y();', true]);
  });

  it('prefer the fence that needs no declaration', () => {
    const builtin = [NEXT, [NEXT, '__atomic_thread_fence(5); ']];
    expect(united(asking(beforeY), asking(builtin))).toEqual([
      'if (a) if (b) x(); __atomic_thread_fence(5); y();',
      true,
    ]);
  });

  it('leave out a whole fence that would unbalance the braces, and say so', () => {
    const beforeIf = [OUTER, [OUTER, '{ F; '], [END, ' }']];
    expect(united(asking(beforeX), asking(beforeIf))).toEqual(['if (a) if (b) { F; x(); } y();', false]);
  });
});
