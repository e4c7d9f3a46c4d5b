import { signed, type Value } from '../../../program/value.js';
import { C_LIMITS, TooLarge } from '../limits.js';
import {
  contains,
  SIZE_CELL_DISTANCE,
  type AddressSpace,
  type Located,
  type MemoryObject,
} from './address-space.js';
import { isFutexQueue } from './futex-queues.js';

const NULL_PAGE = 65_536;

function isSizeCell({ object, offset }: Located, bytes: number): boolean {
  return object.kind === 'heap' && offset === -SIZE_CELL_DISTANCE && bytes === 8;
}

export function writeValue(content: Uint8Array, offset: number, bytes: number, value: Value): void {
  if (typeof value === 'number' && bytes <= 4) {
    for (let index = 0; index < bytes; index++) content[offset + index] = value >> (8 * index);
    return;
  }
  for (let index = 0, rest = BigInt(value); index < bytes; index++, rest >>= 8n)
    content[offset + index] = Number(rest & 0xffn);
}

/** The bytes of all objects at one moment. */
export class Image {
  readonly freed = new Set<MemoryObject>();
  private readonly written = new Map<MemoryObject, Uint8Array>();
  private writtenBytes = 0;

  constructor(readonly space: AddressSpace) {}

  /** As `ByteMemory.fault`. */
  fault(address: Value, bytes: number, access: 'load' | 'store'): string | undefined {
    if (isFutexQueue(address)) return undefined;
    if (address > -NULL_PAGE && address < NULL_PAGE) return 'a null pointer';
    const located = this.space.locate(address);
    if (located === undefined) return 'an address that belongs to no object';
    const { object } = located;
    if (object.kind === 'function') return `the code of ${object.name()}`;
    if (object.kind === 'undefined') return `${object.name()}, which has no definition`;
    if (this.freed.has(object))
      return `${object.name()} after ${object.kind === 'heap' ? 'it was freed' : 'its life has ended'}`;
    if (access === 'load' && isSizeCell(located, bytes)) return undefined;
    if (!contains(located, bytes)) return `memory outside the bounds of ${object.name()}`;
    return access === 'store' && object.kind === 'constant'
      ? `${object.name()}, which is read-only`
      : undefined;
  }

  /** Only where there is no fault. */
  read(address: number, bytes: number): Value {
    const located = this.space.locate(address);
    if (located === undefined) return 0;
    if (isSizeCell(located, bytes)) return located.size;
    const { object, offset } = located;
    const content = this.written.get(object) ?? object.content;
    const word = (from: number, to: number): number => {
      let value = 0;
      for (let index = to - 1; index >= from; index--)
        value = value * 256 + (content?.[offset + index] ?? object.fill);
      return value;
    };
    if (bytes <= 4) return signed(word(0, bytes), 8 * bytes);
    const high = word(4, bytes);
    return high === 0 ? word(0, 4) : signed((BigInt(high) << 32n) | BigInt(word(0, 4)), 8 * bytes);
  }

  /** A window on bytes without a fault, through which they can be changed. */
  bytesAt(address: number, length: number): Uint8Array {
    const { object, offset } = this.space.locate(address) as Located;
    let content = this.written.get(object);
    if (content === undefined) {
      this.writtenBytes += object.size;
      if (this.writtenBytes > C_LIMITS.imageBytes)
        throw new TooLarge(`The program sets up more than ${C_LIMITS.imageBytes / 2 ** 20} MiB of memory.`);
      content = object.content?.slice() ?? new Uint8Array(object.size).fill(object.fill);
      this.written.set(object, content);
    }
    return content.subarray(offset, offset + length);
  }
}
