import { expect, test } from 'vitest';
import { endingOf } from '../../../src/engines/spin/pan.js';

const COMPLETE = ['Full statespace search for:', 'State-vector 20 byte, depth reached 3, errors: 0'];
const FAILED = ['Warning: Search not completed', COMPLETE[0], COMPLETE[1].replace(/0$/, '1')];

test.each([
  ['complete', 0, COMPLETE],
  ['goal', 0, ['pan:1: assertion violated  !(success) (at depth 2)', ...FAILED]],
  ['buffer', 0, ['pan:1: assertion violated  !(buffer_full) (at depth 2)', ...FAILED]],
  ['depth', 0, ['error: max search depth too small', ...COMPLETE]],
  ['memory', 0, ['pan: reached -DMEMLIM bound', 'Warning: Search not completed', ...COMPLETE]],
  ['failed', 0, ['Interrupted', 'Warning: Search not completed', ...COMPLETE]],
  ['failed', 0, ['pan:1: assertion violated - invalid array index (at depth 2)', ...FAILED]],
  ['failed', 0, ['pan:1: block in d_step seq (at depth 2)', ...FAILED]],
  ['failed', 0, ['Bit statespace search for:', COMPLETE[1]]],
  ['failed', 0, []],
  ['failed', 1, COMPLETE],
  ['failed', 137, COMPLETE],
])('%s: status %i after %j', (kind, status, lines) => {
  expect(endingOf({ status, lines }).kind).toBe(kind);
});
