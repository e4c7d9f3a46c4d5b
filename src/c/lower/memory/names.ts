import type { ByteMemory } from '../../../program/byte-memory.js';
import { unsigned, type Value } from '../../../program/value.js';
import type { CType } from '../../ir/c-types.js';
import { contains, type AddressSpace, type Located } from './address-space.js';
import { futexOf, isFutexQueue } from './futex-queues.js';
import type { Image } from './image.js';
import { isOpenEnded, membersAt, scalarAt } from './views.js';

/** The way into a type, such as `[1].next`, down to the outermost part at the offset that `isWanted`. */
function pathIn(type: CType, offset: number, bytes: number, isWanted: (type: CType) => boolean): string {
  if (offset === 0 && isWanted(type)) return '';
  if (type.kind === 'array') {
    const { element } = type;
    return `[${Math.floor(offset / element.size)}]${pathIn(element, offset % element.size, bytes, isWanted)}`;
  }
  const members = membersAt(type, offset);
  const member =
    members.find((each) => scalarAt({ type: each.type, offset: offset - each.offset }, bytes)) ??
    members.at(0);
  if (member === undefined) return offset === 0 ? '' : `+${offset}`;
  // Such names belong to the C library: the insides of a mutex mean nothing to its user.
  if (member.name.startsWith('__')) return '';
  const rest = member.isBitField ? '' : pathIn(member.type, offset - member.offset, bytes, isWanted);
  return member.name === '' ? rest : `.${member.name}${rest}`;
}

function nameOf(located: Located, bytes: number, isWanted: (type: CType) => boolean): string {
  const { object, offset, size, turn } = located;
  const name = object.row === undefined ? object.name() : `${object.name()}.${turn + 1}`;
  const { type } = object;
  if (type === undefined || offset < 0) return offset <= 0 ? name : `${name}+${offset}`;
  if (object.kind !== 'heap') return name + pathIn(type, offset, bytes, isWanted);
  const isArray = size >= 2 * type.size && !isOpenEnded(type);
  const path = pathIn(isArray ? { kind: 'array', element: type, size } : type, offset, bytes, isWanted);
  return name + path.replace(/^\./, '->');
}

export function cellName(space: AddressSpace, address: number, bytes: number): string | undefined {
  if (isFutexQueue(address)) return `the waiters on ${cellName(space, futexOf(address), 4) ?? 'a futex'}`;
  const located = space.locate(address);
  return located && nameOf(located, bytes, (type) => type.size <= bytes && type.kind === 'scalar');
}

export function pointerName(space: AddressSpace, value: Value, target?: CType): string | undefined {
  const located = space.locate(value);
  if (located === undefined || !contains(located, 0)) return undefined;
  const { object, offset, size } = located;
  if (object.kind === 'function') return object.name();
  // What is left over from a whole target is most likely a tag in the low bits.
  const tag = offset === size ? offset : offset % Math.min(8, lowestBit(target?.size ?? 1));
  const isWanted = (type: CType): boolean =>
    target === undefined || type === target || type.size < target.size;
  const name = nameOf({ ...located, offset: offset - tag }, target?.size ?? 1, isWanted);
  const isBlock = object.kind === 'heap' && !/->|\[\d+](\.|$)/.test(name);
  return `${isBlock ? '' : '&'}${name}${tag === 0 ? '' : ` + ${tag}`}`;
}

function lowestBit(size: number): number {
  return size & -size || 1;
}

function show(space: AddressSpace, address: number, bytes: number, value: Value): string | undefined {
  const located = space.locate(address);
  const type = located?.object.type && scalarAt({ type: located.object.type, offset: located.offset }, bytes);
  if (type?.kind === 'pointer' && value === 0) return 'NULL';
  const target = type?.kind === 'pointer' ? type.target() : undefined;
  const pointer = bytes === 8 ? pointerName(space, value, target) : undefined;
  if (pointer !== undefined) return pointer;
  if (type?.kind === 'pointer' && (value < 0 || value > 0xffff))
    return `0x${unsigned(value, 64).toString(16)}`;
  return type?.kind === 'scalar' && type.unsigned && value < 0 ? `${unsigned(value, 8 * bytes)}` : undefined;
}

/** The memory in which the search starts, in the words of the source. */
export function byteMemoryOf(image: Image): ByteMemory {
  const { space } = image;
  return {
    fault: (address, bytes, access) => image.fault(address, bytes, access),
    initial: (address, bytes) => image.read(address, bytes),
    name: (address, bytes) => cellName(space, address, bytes),
    show: (address, bytes, value) => show(space, address, bytes, value),
    blockOf(address) {
      const located = space.locate(address);
      if (located === undefined || image.freed.has(located.object)) return undefined;
      return located.object.kind === 'heap' || located.object.kind === 'local' ? located.start : undefined;
    },
  };
}
