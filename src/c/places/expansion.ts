import type { Range } from '../../syntax/lines.js';
import { Code, isCode, LANDMARKS, tokenize, type Token } from '../text/tokens.js';
import type { Probe, Probes } from './probes.js';

/** What lies between two tokens of the preprocessor's output. */
export interface Gap {
  readonly probes: Probe[];
  /** Whether a pragma comes before the first probe that leads a token. It may belong to that token's statement. */
  followsPragma?: boolean;
}

interface Overview {
  /** The files that were entered and are not the system's, as clang names them. */
  readonly userFiles: ReadonlySet<string>;
  /** The part of the output in which C11's fence is declared and means what the standard says. */
  readonly standardFence: Range;
  readonly definesNdebug: boolean;
}

/** The preprocessor's output on the probed copies. */
export interface Expansion extends Overview {
  /** Of the definitions that have probes. */
  readonly code: Code;
  /** By the index of the token after each. */
  readonly gaps: ReadonlyMap<number, Gap>;
}

const LANDMARK = new RegExp(String.raw`${LANDMARKS}|\batomic_thread_fence\b`, 'gm');
const LINE_MARKER = /^# \d+ "(.*)"([ \d]*)$/;
const DEFINITION = /^#(?:define|undef) (atomic_thread_fence|memory_order_seq_cst|NDEBUG)\b/;
const LOOSE_PRAGMA = /^#pragma (GCC|clang) diagnostic\b/;

/** Clang writes each byte that is not printable ASCII in octal. */
function unescaped(name: string): string {
  if (!name.includes('\\')) return name;
  const bytes = name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3
      ? String.fromCharCode(parseInt(code, 8))
      : code === 't'
        ? '\t'
        : code === 'n'
          ? '\n'
          : code,
  );
  return Buffer.from(bytes, 'latin1').toString();
}

/** Passes quickly over all of the output. Large headers make that long, and few of their functions have probes. */
function skim(output: string, probes: Probes): Overview & { definitions: Range[] } {
  const definitions: Range[] = [];
  const userFiles = new Set<string>();
  const standardFence = { start: Infinity, end: Infinity };
  let [inSystem, definesNdebug, hasProbes, depth, start] = [false, false, false, 0, 0];

  for (const { 0: text, index } of output.matchAll(LANDMARK)) {
    if (text === '{' || text === '<%') depth++;
    else if (text === '}' || text === '%>') {
      if ((depth = Math.max(depth - 1, 0)) > 0) continue;
      if (hasProbes) definitions.push({ start, end: index + text.length });
      [hasProbes, start] = [false, index + text.length];
    } else if (text.startsWith('# ')) {
      const [, name, flags = ''] = LINE_MARKER.exec(text) ?? [];
      inSystem = flags.includes('3');
      if (flags === ' 1' && !name.startsWith('<')) userFiles.add(unescaped(name));
      if (depth === 0 && /[12]/.test(flags)) start = index;
    } else if (text.startsWith('#')) {
      const name = DEFINITION.exec(text)?.[1];
      if (name === 'NDEBUG') definesNdebug = text.startsWith('#define');
      else if (name !== undefined && !inSystem) standardFence.end = Math.min(standardFence.end, index);
    } else if (text === 'atomic_thread_fence') {
      if (inSystem) standardFence.start = Math.min(standardFence.start, index);
    } else if (depth > 0 && !inSystem) hasProbes ||= probes.of(text) !== undefined;
  }
  return { definitions, userFiles, standardFence, definesNdebug };
}

export function readExpansion(output: string, probes: Probes): Expansion {
  const { definitions, ...overview } = skim(output, probes);
  const tokens: Token[] = [];
  const gaps = new Map<number, Gap>();
  for (const { start, end } of definitions) {
    let [inSystem, pragmaAt] = [false, -1];
    for (const token of tokenize(output.slice(start, end))) {
      const { kind, text } = token;
      if (isCode(token)) tokens.push({ kind, text, start: start + token.start, end: start + token.end });
      else if (text.startsWith('# ')) inSystem = LINE_MARKER.exec(text)?.[2].includes('3') ?? inSystem;
      else if (text.startsWith('#pragma') && !LOOSE_PRAGMA.test(text)) pragmaAt = tokens.length;
      const probe = kind === 'comment' && !inSystem ? probes.of(text) : undefined;
      if (probe === undefined) continue;
      const gap = gaps.get(tokens.length) ?? { probes: [] };
      gap.probes.push(probe);
      if (probe.side === 'before') gap.followsPragma ??= pragmaAt === tokens.length;
      gaps.set(tokens.length, gap);
    }
  }
  return { ...overview, code: new Code(tokens), gaps };
}
