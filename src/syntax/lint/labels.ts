import { edgesOf, reach } from '../../program/control-flow.js';
import type { Thread } from '../../program/program.js';
import { quote, slipsBetween } from '../nearest.js';
import type { Finding } from './finding.js';

// Each is compared with all labels, and a real thread has a handful.
const MOST_ENDS_CHECKED = 50;

/** One finding for each stretch of dead code, at its head. */
export function* unreachableCode(thread: Thread): Generator<Finding> {
  const covered = reach(thread, 'forward', [thread.initial]);
  if (!covered.includes(0)) return;
  const { incoming } = edgesOf(thread);
  // The only statement of one character is a stray `;`, which is no code.
  const sites = thread.sites.filter(
    ({ kind, span }) => kind === 'label' || (kind === 'statement' && span.end - span.start > 1),
  );
  const candidates = [
    ...sites.filter(({ label }) => incoming[label].length === 0),
    ...sites,
    // What is inside `atomic` has no place. Its closing `unlock` is not the user's code.
    ...thread.transitions
      .filter(({ synthetic, instruction }) => !synthetic && instruction.kind !== 'unlock')
      .map(({ from, span }) => ({ label: from, span, kind: 'statement' })),
  ];
  // A procedure's code is not dead if one call of it is alive.
  const alive = new Set(
    [
      ...thread.sites.filter(({ label, procedure }) => procedure !== undefined && covered[label]),
      ...thread.transitions.filter(({ from, call }) => call !== undefined && covered[from]),
    ].map(({ span }) => span.start),
  );
  for (const { label, span, kind } of candidates) {
    if (covered[label] || alive.has(span.start)) continue;
    reach(thread, 'forward', [label]).forEach((reached, other) => (covered[other] |= reached));
    const [code, what] =
      kind === 'label'
        ? ['unreachable-label', `label ${quote(thread.labels[label])}`]
        : ['unreachable-statement', 'this statement'];
    yield {
      range: span,
      code,
      message: `Thread ${quote(thread.name)} never reaches ${what}, so the code from here on is not checked.`,
    };
  }
}

/** A label without an instruction ends its thread, so a misspelt one silently cuts the thread short. */
export function* misspeltLabels(thread: Thread): Generator<Finding> {
  const written = thread.sites.filter(({ kind }) => kind === 'label');
  if (written.length === 0) return;
  const { outgoing, incoming } = edgesOf(thread);
  const reached = reach(thread, 'forward', [thread.initial]);
  const ends = [...thread.labels.keys()].filter((label) => reached[label] && outgoing[label].length === 0);
  for (const end of ends.slice(0, MOST_ENDS_CHECKED)) {
    const name = thread.labels[end];
    const meant = written.find(({ label }) =>
      looksLikeSlip(name, thread.labels[label], label !== thread.initial && incoming[label].length === 0),
    );
    if (meant === undefined) continue;
    yield {
      range: incoming[end].length > 0 ? thread.transitions[incoming[end][0]].span : thread.span,
      code: 'label-typo',
      message: `Label ${quote(name)} has no instruction, so the thread ends there. Did you mean ${quote(thread.labels[meant.label])}?`,
    };
  }
}

/** `l2` after `l1` is no slip, however close it is, unless nothing leads to the label that was perhaps meant. */
function looksLikeSlip(name: string, other: string, isOrphan: boolean): boolean {
  if (Math.abs(name.length - other.length) > 1) return false;
  const slips = slipsBetween(name, other);
  if (slips > 1) return false;
  if (isOrphan || slips === 0) return true;
  const stem = (label: string): string => label.replace(/[\d_']/g, '');
  return Math.max(stem(name).length, stem(other).length) >= 4 && stem(name) !== stem(other);
}
