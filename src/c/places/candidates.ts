import type { Span } from '../../program/diagnostic.js';
import { extentAt } from '../text/extent.js';
import type { SourceFile } from '../text/source-file.js';
import { indexAt } from '../text/tokens.js';
import type { Expansion } from './expansion.js';
import type { Probe } from './probes.js';
import { boundariesOf, type Boundary, type Stretch } from './statements.js';

/** The first and the last token of the body of an `if`, `else` or loop that has no braces. */
export interface BareBody {
  readonly first: number;
  readonly last: number;
}

/** A boundary between statements that is written in a file. Its numbers index that file's code. */
export interface Candidate {
  readonly file: SourceFile;
  readonly kind: 'statement' | 'block-end';
  /** The fence goes before this token, except at the end of `body`, where this is the last one. */
  readonly token: number;
  /** The statement's last token, where that is written in the file too. */
  readonly last?: number;
  readonly body?: BareBody;
  /** The token to line up with, where that is not `token`. */
  readonly neighbour?: number;
  readonly hasStandardFence: boolean;
}

export function endsBody({ kind, body }: Candidate): boolean {
  return kind === 'block-end' && body !== undefined;
}

export function spanOf({ file, token, last }: Candidate): Span {
  const { start } = file.code.tokens[token];
  return file.span({
    start,
    end: last === undefined ? extentAt(file.code, token).end : file.code.tokens[last].end,
  });
}

/** The first, because what expands to nothing here may be part of the statement under other flags. */
function probeBefore({ gaps }: Expansion, token: number): Probe | undefined {
  const gap = gaps.get(token);
  return gap?.followsPragma ? undefined : gap?.probes.find(({ side }) => side === 'before');
}

function lastTokenOf({ gaps }: Expansion, { end }: Stretch, file: SourceFile): number | undefined {
  const probe = gaps.get(end)?.probes[0];
  return probe?.side === 'after' && probe.file === file ? probe.token : undefined;
}

/** Braces that are right in one branch of an `#if` may be wrong in another, so no directive may come between. */
function bareBody(expansion: Expansion, body: Stretch, file: SourceFile): BareBody | undefined {
  const start = probeBefore(expansion, body.first);
  const last = lastTokenOf(expansion, body, file);
  if (start?.file !== file || start.token === 0 || last === undefined || last < start.token) return undefined;
  const stretch = file.code.range(start.token - 1, last);
  const tokens = file.tokens.slice(indexAt(file.tokens, stretch.start), indexAt(file.tokens, stretch.end));
  return tokens.some(({ kind }) => kind === 'directive') ? undefined : { first: start.token, last };
}

function probeAt(expansion: Expansion, { kind, next, body }: Boundary): Probe | undefined {
  if (kind !== 'block-end') return probeBefore(expansion, next.first);
  const probes = expansion.gaps.get(next.first)?.probes;
  if (body !== undefined) return probes?.[0];
  const probe = probes?.at(-1);
  // A block that a macro closes is the macro's.
  return probe?.side === 'before' && probe.file.code.text(probe.token) === '}' ? probe : undefined;
}

/** A declaration that runs nothing is passed over, as the point after it is the same one. */
function runs({ code }: Expansion, { first, end }: Stretch): boolean {
  const texts = code.tokens.slice(first, end).map(({ text }) => text);
  return texts.includes('=') && !['static', 'typedef', 'enum'].includes(texts[0]);
}

function candidateAt(
  expansion: Expansion,
  boundary: Boundary,
  { file, token }: Probe,
): Candidate | undefined {
  const { kind, next, previous } = boundary;
  const body = boundary.body && bareBody(expansion, boundary.body, file);
  if (boundary.body !== undefined && body === undefined) return undefined;
  const neighbour = previous === undefined ? undefined : probeBefore(expansion, previous);
  const { standardFence, code } = expansion;
  const { start } = code.tokens[next.first];
  const last = kind === 'block-end' ? token : lastTokenOf(expansion, next, file);
  return {
    file,
    kind: kind === 'block-end' ? kind : 'statement',
    token,
    last,
    body,
    neighbour:
      (kind === 'label' || kind === 'block-end') && neighbour?.file === file ? neighbour.token : undefined,
    hasStandardFence: standardFence.start < start && start < standardFence.end,
  };
}

/** With `declaresFirst`, none stands before a declaration. */
export function candidatesOf(expansion: Expansion, declaresFirst: boolean): Candidate[] {
  const found = new Map<Probe, Candidate[]>();
  for (const boundary of boundariesOf(expansion.code)) {
    if (boundary.kind === 'declaration' && (declaresFirst || !runs(expansion, boundary.next))) continue;
    const probe = probeAt(expansion, boundary);
    const candidate = probe && candidateAt(expansion, boundary, probe);
    if (probe && candidate && !found.get(probe)?.push(candidate)) found.set(probe, [candidate]);
  }
  // A file that is included twice gets one marker for both times, so they must agree.
  const times = new Map<Probe, number>();
  for (const { probes } of expansion.gaps.values()) {
    for (const probe of probes) times.set(probe, (times.get(probe) ?? 0) + 1);
  }
  return [...found].flatMap(([probe, all]) => {
    const [first] = all;
    const agree = all.every(
      ({ body }) => body?.first === first.body?.first && body?.last === first.body?.last,
    );
    if (!agree || all.length !== times.get(probe)) return [];
    return all.every(({ hasStandardFence }) => hasStandardFence)
      ? first
      : { ...first, hasStandardFence: false };
  });
}
