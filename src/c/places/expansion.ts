import type { Range } from '../../syntax/lines.js';
import { Code, isCode, LANDMARKS, tokenize, type Token } from '../text/tokens.js';
import type { Probe, Probes } from './probes.js';

/** What lies between two tokens of the preprocessor's output. */
export interface Gap {
  readonly probes: Probe[];
  /** Whether a pragma comes before the first probe that leads a token. It may belong to that token's statement. */
  followsPragma?: boolean;
}

/** The preprocessor's output on the probed copies. */
export interface Expansion {
  /** The part of the output in which C11's fence is declared and means what the standard says. */
  readonly standardFence: Range;
  /** Of the definitions that have probes. */
  readonly code: Code;
  /** By the index of the token after each. */
  readonly gaps: ReadonlyMap<number, Gap>;
}

const LANDMARK = new RegExp(String.raw`${LANDMARKS}|\batomic_thread_fence\b`, 'gm');
const LINE_MARKER = /^# \d+ ".*"([ \d]*)$/;
const REDEFINITION = /^#(?:define|undef) (atomic_thread_fence|memory_order_seq_cst)\b/;
const LOOSE_PRAGMA = /^#pragma (GCC|clang) diagnostic\b/;

/** Passes quickly over all of the output. Large headers make that long, and few of their functions have probes. */
function skim(output: string, probes: Probes): { definitions: Range[]; standardFence: Range } {
  const definitions: Range[] = [];

  const standardFence = { start: Infinity, end: Infinity };
  let [inSystem, hasProbes, depth, start] = [false, false, 0, 0];

  for (const { 0: text, index } of output.matchAll(LANDMARK)) {
    if (text === '{' || text === '<%') depth++;
    else if (text === '}' || text === '%>') {
      if ((depth = Math.max(depth - 1, 0)) > 0) continue;
      if (hasProbes) definitions.push({ start, end: index + text.length });
      [hasProbes, start] = [false, index + text.length];
    } else if (text.startsWith('# ')) {
      const flags = LINE_MARKER.exec(text)?.[1] ?? '';
      inSystem = flags.includes('3');

      if (depth === 0 && /[12]/.test(flags)) start = index;
    } else if (text.startsWith('#')) {
      if (!inSystem && REDEFINITION.test(text)) standardFence.end = Math.min(standardFence.end, index);
    } else if (text === 'atomic_thread_fence') {
      if (inSystem) standardFence.start = Math.min(standardFence.start, index);
    } else if (depth > 0 && !inSystem) hasProbes ||= probes.of(text) !== undefined;
  }
  return { definitions, standardFence };
}

export function readExpansion(output: string, probes: Probes): Expansion {
  const { definitions, standardFence } = skim(output, probes);
  const tokens: Token[] = [];
  const gaps = new Map<number, Gap>();
  for (const { start, end } of definitions) {
    let [inSystem, pragmaAt] = [false, -1];
    for (const token of tokenize(output.slice(start, end))) {
      const { kind, text } = token;
      if (isCode(token)) tokens.push({ kind, text, start: start + token.start, end: start + token.end });
      else if (text.startsWith('# ')) inSystem = LINE_MARKER.exec(text)?.[1].includes('3') ?? inSystem;
      else if (text.startsWith('#pragma') && !LOOSE_PRAGMA.test(text)) pragmaAt = tokens.length;
      const probe = kind === 'comment' && !inSystem ? probes.of(text) : undefined;
      if (probe === undefined) continue;
      const gap = gaps.get(tokens.length) ?? { probes: [] };
      gap.probes.push(probe);
      if (probe.side === 'before') gap.followsPragma ??= pragmaAt === tokens.length;
      gaps.set(tokens.length, gap);
    }
  }
  return { standardFence, code: new Code(tokens), gaps };
}
