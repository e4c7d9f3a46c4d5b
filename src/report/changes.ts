// The edits of a whole run, by the file that they change. Harnesses that share a header each bring edits to it.
import { posix } from 'node:path';
import type { FileReport } from '../check/report.js';
import type { Fence } from '../program/places.js';
import { encode, type Source } from '../syntax/encoding.js';
import { applyEdits, type Edit } from '../syntax/model.js';
import { sourceOf } from './evidence.js';

export interface Rewrite {
  readonly path: string;
  readonly source: Source;
  /** Disjoint, and in order. */
  readonly edits: readonly Pick<Edit, 'start' | 'end' | 'text'>[];
}

export interface Change extends Rewrite {
  readonly edits: readonly Edit[];
  /** The reports that ask for it. */
  readonly reports: readonly FileReport[];
  /** False if a fence was left out because its edits collide with another's. A second check finds it again. */
  readonly isWhole: boolean;
}

/** What one report asks of one file. */
interface Request {
  readonly report: FileReport;
  readonly source: Source;
  readonly edits: readonly Edit[];
}

/** Needs no declaration, so it compiles in every harness that includes the file. */
const BUILTIN_FENCE = '__atomic_thread_fence';

export function fencedBytes({ source, edits }: Omit<Rewrite, 'path'>): Uint8Array {
  return encode({ ...source, text: applyEdits(source.text, edits) });
}

/** Edits that only make sense together, as a fence and the braces around it do. */
function inseparable(edits: readonly Edit[]): Edit[][] {
  let groups: Edit[][] = [];
  for (const edit of edits) {
    const isTied = (group: readonly Edit[]): boolean =>
      group.some(({ fences }) => fences.some((fence) => edit.fences.includes(fence)));
    groups = [...groups.filter((group) => !isTied(group)), [...groups.filter(isTied).flat(), edit]];
  }
  return groups;
}

/** Nothing if they collide. Two fences in one brace-less body bring the same braces, which go in once. */
function joined(accepted: readonly Edit[], added: readonly Edit[]): Edit[] | undefined {
  const edits = [...accepted];
  for (const edit of added) {
    const at = edits.findIndex(({ start, end }) => start <= edit.end && edit.start <= end);
    if (at < 0) edits.push(edit);
    else if (edits[at].start !== edit.start || edits[at].end !== edit.end) return undefined;
    else if (edit.text.includes(edits[at].text)) edits[at] = edit;
    else if (!edits[at].text.includes(edit.text)) return undefined;
  }
  // Nested bodies end at one offset, and each needs its own closing brace there.
  const inserted = edits.map(({ text }) => text).join('');
  const isBalanced = inserted.split('{').length === inserted.split('}').length;
  return isBalanced ? edits.sort((a, b) => a.start - b.start) : undefined;
}

/** Each report numbers its fences in its own way, so they are compared by their places. */
function placesIn({ fences }: FileReport, edits: readonly Edit[]): string[] {
  const numbers = new Set<Fence>(edits.flatMap((edit) => edit.fences));
  const places = fences?.places.filter(({ fence }) => numbers.has(fence)) ?? [];
  return places.map(({ line, column, kind }) => `${line} ${column} ${kind}`);
}

function unite(path: string, requests: readonly Request[]): Change {
  const isPortable = ({ edits }: Request): boolean => edits.some(({ text }) => text.includes(BUILTIN_FENCE));
  const [first, ...others] = requests.toSorted((a, b) => +isPortable(b) - +isPortable(a));
  const fenced = new Set(others.length === 0 ? [] : placesIn(first.report, first.edits));
  let { edits } = first;
  let isWhole = true;
  for (const { report, source, edits: own } of others) {
    for (const group of inseparable(own)) {
      const places = placesIn(report, group);
      if (places.every((place) => fenced.has(place))) continue;
      const union = source.text === first.source.text ? joined(edits, group) : undefined;
      isWhole &&= union !== undefined;
      if (union === undefined) continue;
      edits = union;
      for (const place of places) fenced.add(place);
    }
  }
  return { path, source: first.source, edits, reports: requests.map(({ report }) => report), isWhole };
}

/** The union of the files' fences, each inserted once. `nameOf` must give all paths of one file the same name. */
export function changesOf(
  files: readonly FileReport[],
  nameOf = (path: string): string => posix.normalize(path),
): Change[] {
  const requests = new Map<string, Request[]>();
  for (const report of files) {
    const all = report.fences?.edits ?? [];
    for (const path of new Set(all.map((edit) => edit.path))) {
      const source = sourceOf(report, path);
      if (source === undefined) continue;
      const name = nameOf(path ?? report.path);
      const edits = all.filter((edit) => edit.path === path);
      requests.set(name, [...(requests.get(name) ?? []), { report, source, edits }]);
    }
  }
  return [...requests].map(([path, own]) => unite(path, own));
}
