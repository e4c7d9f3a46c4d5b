import type { Diagnostic } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';
import { codesOf } from '../addresses.js';
import { LIMITS } from '../limits.js';
import type { Lines } from '../lines.js';
import type { Format } from '../model.js';
import type { Finding } from './finding.js';
import { misspeltLabels, unreachableCode } from './labels.js';
import { unbalancedLocks } from './locks.js';
import { unwrittenMemory } from './memory.js';
import {
  addressesAsValues,
  followsPointers,
  offsetsOutOfRange,
  unwrittenRegisters,
  type SharedOf,
} from './values.js';

/** Warnings of mistakes that can make "robust" an empty statement. */
export function lint(program: Program, format: Format, lines: Lines): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  // The code of a procedure is met once for each call.
  const reported = new Set<string>();
  for (const { range, code, message } of findings(program, format)) {
    const key = `${range.start} ${code} ${code.endsWith('written') ? message : ''}`;
    if (reported.has(key)) continue;
    reported.add(key);
    if (warnings.push(lines.diagnosticAt(range, 'warning', code, message)) === LIMITS.warnings) break;
  }
  return warnings;
}

function* findings(program: Program, format: Format): Generator<Finding> {
  const { threads, shared } = program;
  if (threads.length === 1 && (threads[0].copies ?? 1) === 1) {
    const message = 'There is only one thread, and a thread on its own is always robust.';
    yield { range: threads[0].span, code: 'single-thread', message };
  }
  const byName = new Map(shared.map((declaration) => [declaration.name, declaration]));
  const sharedOf: SharedOf = (leaf) => (leaf.kind === 'constant' ? byName.get(leaf.name ?? '') : undefined);
  for (const thread of threads) {
    yield* unreachableCode(thread);
    // A litmus test has no loose labels or locks, and uses its registers' initial zeros on purpose.
    if (format === 'litmus') continue;
    yield* misspeltLabels(thread);
    yield* unbalancedLocks(thread);
    yield* unwrittenRegisters(thread);
  }
  if (format !== 'tso' || shared.length === 0) return;
  const codes = codesOf(program);
  const hasPointers = followsPointers(codes, sharedOf);
  for (const code of codes) {
    yield* addressesAsValues(code, sharedOf, hasPointers);
    yield* offsetsOutOfRange(code, sharedOf);
  }
  yield* unwrittenMemory(program, codes, sharedOf);
}
