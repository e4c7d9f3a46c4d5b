import { execFileSync } from 'node:child_process';
import { FIXED } from '../../../src/c/clang/arguments.js';
import { lowerModule } from '../../../src/c/lower/lower-module.js';
import { decide } from '../../../src/check/decide.js';
import { describeDecision } from '../../../src/check/describe-decision.js';
import { DEFAULT_OPTIONS } from '../../../src/check/options.js';
import { builtinEngine } from '../../../src/engines/builtin/engine.js';
import { now } from '../../../src/engines/engine.js';
import { unitCosts } from '../../../src/fences/synthesis.js';
import { ToolError } from '../../../src/program/diagnostic.js';
import { CLANGS } from '../support.js';

export const CASES = `${import.meta.dirname}/cases`;

/** What clang writes for a text, which may include the headers of the cases. */
export function irOf(text, { clang = CLANGS.at(-1), flags = [] } = {}) {
  const args = [...FIXED, '-S', '-emit-llvm', `-I${CASES}`, ...flags, '-o', '-', '-x', 'c', '-'];
  return execFileSync(clang, args, { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** Takes clang's positions as they are, and has a place for each marker. */
export const VIEW = {
  name: 'harness',
  spanAt: ({ file, line, column }) =>
    file.startsWith('/usr/')
      ? undefined
      : { line, column, start: 1000 * line + column, end: 1000 * line + column },
  place: (marker) => ({
    name: `${marker}`,
    kind: 'statement',
    span: { line: marker, column: 1, start: marker, end: marker },
  }),
};

export function programOf(text, options = {}) {
  const reading = lowerModule(irOf(text, options), VIEW);
  if (!reading.ok) throw new Error(JSON.stringify(reading.diagnostics));
  return reading.value;
}

/** The verdict, or the kind of failure, or `unsupported`; and for those two, the line and the message. */
export async function outcomeOf(program, seconds = 60) {
  const job = {
    input: { path: 'harness.c' },
    source: { text: '' },
    diagnostics: [],
    options: DEFAULT_OPTIONS,
    model: { program },
    costs: unitCosts(program),
    requirement: 'robust',
    attackers: [...program.threads.keys()],
  };
  const limits = { deadline: now() + 1000 * seconds, maxBytes: 2 ** 31 };
  const effort = { states: 0, peakBytes: 0 };
  try {
    const decision = await decide(job, { engine: builtinEngine, limits, effort });
    const { verdict, violation, robustness, safety } = await describeDecision(job, decision);
    const { states } = effort;
    if (violation === undefined) return { answer: verdict, robustness, safety, states };
    const { kind, under, line, message } = violation;
    return { answer: under === 'sc' ? kind : `${kind} on x86`, line, message, robustness, safety, states };
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    return { answer: 'unsupported', line: error.span?.line, message: error.message };
  }
}
