import type { Span } from './diagnostic.js';
import type { Program, Site } from './program.js';

/** A fence at `placesOf(program)[fence]`. */
export type Fence = number;

/** Where a fence can go in the source. It is paid for once, however many labels it stands for. */
export interface Place {
  /** The thread, procedure or C function that it is written in. */
  readonly owner: string;
  readonly name: string;
  readonly kind: Site['kind'];
  readonly span: Span;
  /** Each indexes `program.threads[thread].sites`. Only a place in a procedure has several. */
  readonly sites: readonly { readonly thread: number; readonly site: number }[];
}

interface Index {
  readonly places: readonly Place[];
  /** By thread, then by label. */
  readonly fenceAt: readonly ReadonlyMap<number, Fence>[];
}

const indices = new WeakMap<Program['threads'], Index>();

/** Included files come first, so that of two sets of one cost the one in the library wins, and not the one in its harness. */
function inSourceOrder({ span: a }: Place, { span: b }: Place): number {
  if (a.path === b.path) return a.start - b.start;
  return b.path === undefined || (a.path !== undefined && a.path < b.path) ? -1 : 1;
}

function indexOf({ threads }: Program): Index {
  let index = indices.get(threads);
  if (index !== undefined) return index;
  const inThreads: Place[] = [];
  const inProcedures = new Map<string, Place & { sites: Place['sites'][number][] }>();
  threads.forEach((code, thread) => {
    code.sites.forEach(({ procedure, name, kind, span }, site) => {
      if (procedure === undefined) {
        inThreads.push({ owner: code.name, name, kind, span, sites: [{ thread, site }] });
        return;
      }
      const key = `${span.start} ${kind} ${span.path}`;
      const place = inProcedures.get(key) ?? { owner: procedure, name, kind, span, sites: [] };
      place.sites.push({ thread, site });
      inProcedures.set(key, place);
    });
  });
  const places = [...[...inProcedures.values()].sort(inSourceOrder), ...inThreads];
  const fenceAt = threads.map(() => new Map<number, Fence>());
  places.forEach(({ sites }, fence) => {
    for (const { thread, site } of sites) fenceAt[thread].set(threads[thread].sites[site].label, fence);
  });
  indices.set(threads, (index = { places, fenceAt }));
  return index;
}

/** Those in procedures by file and position, then those of each thread. */
export function placesOf(program: Program): readonly Place[] {
  return indexOf(program).places;
}

/** As `placesOf(program).length`, which a long model that needs no fence would take a while to list. */
export function countPlaces(program: Program): number {
  const { threads } = program;
  const hasProcedures = threads.some(({ sites }) => sites.some(({ procedure }) => procedure !== undefined));
  return hasProcedures ? placesOf(program).length : threads.reduce((sum, { sites }) => sum + sites.length, 0);
}

/** The fence that would run at this label, if one can go there. */
export function fenceAt(program: Program, thread: number, label: number): Fence | undefined {
  return indexOf(program).fenceAt[thread].get(label);
}

/** By thread, the labels at which these fences run. */
export function fencedLabels(program: Program, fences: readonly Fence[]): number[][] {
  const labels = program.threads.map((): number[] => []);
  for (const fence of fences) {
    for (const { thread, site } of placesOf(program)[fence].sites)
      labels[thread].push(program.threads[thread].sites[site].label);
  }
  return labels;
}
