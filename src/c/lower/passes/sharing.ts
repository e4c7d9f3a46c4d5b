import { stepsOf, type Flow, type Step } from '../flow.js';
import type { AddressSpace, MemoryObject } from '../memory/address-space.js';
import type { Image } from '../memory/image.js';
import { numberOf } from '../terms.js';
import { EXPOSED, pointersOf, type Access, type Target } from './pointers.js';
import type { FixedCells } from './propagate.js';

/** Some bytes of an object. */
export interface Extent {
  readonly object: MemoryObject;
  readonly start: number;
  readonly end: number;
}

interface Use {
  readonly flow: Flow;
  readonly kind: Access['kind'];
  readonly step?: Step;
  readonly start: number;
  readonly end: number;
}

/** A load that is gone from the flow, as its cell was taken to be fixed. The thread still depends on that cell. */
export type FoldedLoad = Extent & { readonly flow: Flow };

export function wholeOf(object: MemoryObject): Extent {
  return { object, start: -Infinity, end: Infinity };
}

/** Which threads may do what to which bytes, in any execution. */
export class Sharing {
  private readonly uses = new Map<Target, Use[]>();
  private readonly exposed: Set<Target>;

  constructor(
    flows: readonly Flow[],
    space: AddressSpace,
    exposedAtStart: Iterable<MemoryObject>,
    private readonly folded: FoldedLoad[],
  ) {
    for (const load of folded) this.add(load.object, { ...load, kind: 'load' });
    this.exposed = new Set(exposedAtStart);
    for (const flow of flows) {
      const { accesses, exposed } = pointersOf(flow, space);
      for (const target of exposed) this.exposed.add(target);
      for (const { step, kind, address, bytes, targets } of accesses) {
        const known = numberOf(address);
        const [start, end] =
          known === undefined || bytes === undefined ? [-Infinity, Infinity] : [known, known + bytes];
        for (const target of targets) this.add(target, { flow, kind, step, start, end });
      }
      for (const step of stepsOf(flow))
        if ('local' in step) this.add(step.local, { flow, kind: 'free', ...wholeOf(step.local) });
    }
  }

  /** Whether some use of these bytes passes the test. */
  some({ object, start, end }: Extent, test: (use: Use) => boolean): boolean {
    const overlaps = (use: Use): boolean => use.start < end && start < use.end && test(use);
    const mayReach = (use: Use): boolean => (use.kind !== 'free' || object.kind === 'heap') && test(use);
    return (
      (this.uses.get(object) ?? []).some(overlaps) ||
      (this.exposed.has(object) && (this.uses.get(EXPOSED) ?? []).some(mayReach))
    );
  }

  isStoredTo(extent: Extent): boolean {
    return extent.object.kind !== 'constant' && this.some(extent, ({ kind }) => kind === 'store');
  }

  isPrivate(object: MemoryObject, flow: Flow): boolean {
    return !this.exposed.has(object) && !this.some(wholeOf(object), (use) => use.flow !== flow);
  }

  /** The cells that no thread stores to. Adds those that the flow asks for to `folded`. */
  fixedCells(image: Image, flow: Flow): FixedCells {
    const known = new Map<string, ReturnType<FixedCells>>();
    const judge: FixedCells = (address, bytes) => {
      const object = image.space.locate(address)?.object;
      if (object === undefined || image.fault(address, bytes, 'load') !== undefined) return undefined;
      const extent = { object, start: address, end: address + bytes };
      if (this.isStoredTo(extent)) return undefined;
      this.folded.push({ ...extent, flow });
      return {
        value: image.read(address, bytes),
        mayBeFreed: this.some(extent, ({ kind }) => kind === 'free') ? object : undefined,
      };
    };
    return (address, bytes) => {
      const key = `${address} ${bytes}`;
      if (!known.has(key)) known.set(key, judge(address, bytes));
      return known.get(key);
    };
  }

  private add(target: Target, use: Use): void {
    if (!this.uses.has(target)) this.uses.set(target, []);
    this.uses.get(target)?.push(use);
  }
}
