// Reads the output of `pan`, the verifier that SPIN generates. Its exit status is 0 whatever it finds, and
// it counts some of its own limits as errors and others not at all.
import type { Finished } from './shell.js';

/** Those of our models, as `pan` prints them. */
export const ASSERTIONS = {
  attack: '!(success)',
  expect: '!(expect_failed)',
  critical: '!(critical_failed)',
  finally: '!(finally_failed)',
  /** More addresses occur than there are slots. */
  slots: '!(slots_full)',
  /** A store finds no room in its buffer. */
  buffer: '!(buffer_full)',
  /** A value needs more than 32 bits. */
  width: '!(too_wide)',
  /** The test for a state at rest has run out of room. */
  rest: '!(rest_full)',
} as const;

const GOALS: readonly string[] = [
  ASSERTIONS.attack,
  ASSERTIONS.expect,
  ASSERTIONS.critical,
  ASSERTIONS.finally,
];
const SHORTAGES = ['slots', 'buffer', 'width', 'rest'] as const;

export type Ending =
  | { readonly kind: 'goal' }
  | { readonly kind: 'complete'; readonly output: readonly string[] }
  /** What ran out. */
  | { readonly kind: 'depth' | 'vector' | 'memory' | 'timeout' | (typeof SHORTAGES)[number] }
  /** We stopped it ourselves. */
  | { readonly kind: 'stopped' }
  | { readonly kind: 'failed'; readonly reason: string };

export function endingOf({ status, lines }: Finished): Ending {
  if (typeof status === 'string') return { kind: status };
  if (status > 128) return { kind: 'failed', reason: `it was killed by signal ${status - 128}` };
  const says = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  const violated = (assertion: string): boolean =>
    lines.some((line) => /^pan:1: assertion violated +(.*) \(at depth/.exec(line)?.[1] === assertion);

  if (GOALS.some(violated)) return { kind: 'goal' };
  const shortage = SHORTAGES.find((kind) => violated(ASSERTIONS[kind]));
  if (shortage !== undefined) return { kind: shortage };
  if (says(/VECTORSZ (is )?too small/)) return { kind: 'vector' };
  if (says(/^pan: (reached -DMEMLIM bound|out of memory)/)) return { kind: 'memory' };
  if (says(/max search depth too small/)) return { kind: 'depth' };
  const complete =
    status === 0 &&
    says(/^Full statespace search/) &&
    says(/^State-vector .*, errors: 0$/) &&
    !says(/Search not completed|^error:|^pan:\d+:/);
  if (complete) return { kind: 'complete', output: lines };
  return {
    kind: 'failed',
    reason: lines.find((line) => /^(pan|error)/.test(line)) ?? `exit status ${status}`,
  };
}

/** The number of states so far, from a line of progress or of the closing statistics. */
export function statesIn(line: string): number | undefined {
  const match = /^Depth=.* States= *(\S+)|^ *(\S+) states, stored/.exec(line);
  return match === null ? undefined : Number(match[1] ?? match[2]);
}

export function bytesIn(line: string): number | undefined {
  const match = /^Depth=.* Memory= *([\d.]+)|^ *([\d.]+)\ttotal actual memory usage/.exec(line);
  return match === null ? undefined : Math.round(Number(match[1] ?? match[2]) * 2 ** 20);
}
