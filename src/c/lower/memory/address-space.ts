import type { Value } from '../../../program/value.js';
import type { CType } from '../../ir/c-types.js';
import { alignUp } from '../../ir/types.js';
import { C_LIMITS, Refusal, TooLarge } from '../limits.js';
import { END_OF_ADDRESSES, FIRST_ADDRESS, mayBeAddress } from '../terms.js';

/** The heap lies from here on, and everything else below. */
export const FIRST_HEAP_ADDRESS = 0x5000_0000;
/** Rows of blocks whose size varies are vast, so they lie apart and leave the other addresses small. */
const FIRST_VARYING_ADDRESS = 2 ** 40;

/** At least this many bytes on either side of an object belong to no other. */
const MARGIN = 8192;
/** So far before a block of the heap, `realloc` can load its size. */
export const SIZE_CELL_DISTANCE = 4088;
const VARYING_STRIDE = 2 ** 15;

export interface ObjectTraits {
  /** `internal` holds what the threads library keeps to itself, and `undefined` is only declared. */
  readonly kind: 'global' | 'constant' | 'function' | 'undefined' | 'internal' | 'local' | 'heap';
  /** Threads get their names last, and the names of their objects depend on them. */
  readonly name: () => string;
  /** The handle of the thread whose local it is. */
  readonly owner?: number;
  readonly size: number;
  readonly align?: number;
  readonly type?: CType;
  /** What each byte starts as, unless there is `content`. */
  readonly fill: number;
  readonly content?: Uint8Array;
  /**
   * Makes it a row of `blocksPerCall` blocks, which one call hands out in turn. As an address must tell the size of
   * its block, a `varying` row has that many for each size up to `size`.
   */
  readonly row?: 'fixed' | 'varying';
}

export interface MemoryObject extends ObjectTraits {
  readonly address: number;
  /** From one block of a row to the next. */
  readonly stride: number;
  readonly blocks: number;
}

/** The block that an address lies in or near. `offset` may be outside it. */
export interface Located {
  readonly object: MemoryObject;
  readonly start: number;
  readonly size: number;
  readonly offset: number;
  /** Which of its call's blocks it is. */
  readonly turn: number;
}

interface Area {
  next: number;
  readonly end: number;
  readonly objects: MemoryObject[];
}

/** Gives every object an address of its own, for good. */
export class AddressSpace {
  private readonly areas: readonly Area[] = [
    { next: FIRST_ADDRESS, end: FIRST_HEAP_ADDRESS, objects: [] },
    { next: FIRST_HEAP_ADDRESS, end: FIRST_VARYING_ADDRESS, objects: [] },
    { next: FIRST_VARYING_ADDRESS, end: END_OF_ADDRESSES, objects: [] },
  ];

  add(traits: ObjectTraits): MemoryObject {
    const { kind, size, row, align = 1 } = traits;
    if (!(size >= 0 && size <= C_LIMITS.objectBytes))
      throw new Refusal(`An object of more than ${C_LIMITS.objectBytes / 2 ** 20} MiB cannot be modelled.`);
    const area = this.areas[row === 'varying' ? 2 : kind === 'heap' || row !== undefined ? 1 : 0];
    const stride = row === 'varying' ? VARYING_STRIDE : alignUp(size, C_LIMITS.alignment) + 2 * MARGIN;
    const blocks = row === undefined ? 1 : C_LIMITS.blocksPerCall * (row === 'varying' ? size + 1 : 1);
    const address = alignUp(area.next + MARGIN, Math.max(align, C_LIMITS.alignment));
    area.next = address - MARGIN + blocks * stride;
    if (!(area.next <= area.end)) throw new TooLarge('The program has too many objects in memory.');
    const object = { ...traits, address, stride, blocks };
    area.objects.push(object);
    return object;
  }

  locate(address: Value): Located | undefined {
    if (!mayBeAddress(address)) return undefined;
    const { objects } = this.areas.find(({ end }) => address < end) as Area;
    let [low, high] = [0, objects.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (address < objects[middle].address - MARGIN) high = middle;
      else low = middle + 1;
    }
    if (low === 0) return undefined;
    const object = objects[low - 1];
    const index = Math.floor((address - object.address + MARGIN) / object.stride);
    if (index >= object.blocks) return undefined;
    const start = object.address + index * object.stride;
    const size = object.row === 'varying' ? Math.floor(index / C_LIMITS.blocksPerCall) : object.size;
    return { object, start, size, offset: address - start, turn: index % C_LIMITS.blocksPerCall };
  }
}

export function contains({ offset, size }: Located, bytes: number): boolean {
  return offset >= 0 && offset + bytes <= size;
}
