import type { CType } from '../../ir/c-types.js';
import { inner, wrapped, type View } from './views.js';

const WORD = 8;

/**
 * Tells where the cells of a type begin and end. They are its scalars, except where the program has been seen to
 * use other ones: in unions, for bit-fields, and where it takes a small struct as one word.
 */
export class Shapes {
  /** By type, the size of the cell at each offset. */
  private readonly used = new Map<CType, Map<number, number>>();

  /** The arrays of bytes that are used as such. Any other is padding, and a word at a time makes fewer steps. */
  private readonly usedByByte = new Set<CType>();
  /** Set once a byte is accessed of which we cannot tell what it is part of. */
  private hasStrayBytes = false;

  /** Some bytes at the place are accessed in a way that need not respect words. */
  noteBytes(outermost: View | undefined): void {
    this.hasStrayBytes ||= (outermost?.type.size ?? 1) === 1;
    for (let view = outermost && wrapped(outermost); view !== undefined; view = inner(view))
      this.usedByByte.add(view.type);
  }

  note(outermost: View, bytes: number): void {
    let view = wrapped(outermost);
    for (let next = inner(view); next !== undefined && view.type.kind !== 'union'; next = inner(view)) {
      if (next.offset + bytes > next.type.size) break;
      view = next;
    }
    if (view.type.kind === 'scalar' || view.type.kind === 'pointer') return;
    const cells = this.used.get(view.type) ?? new Map<number, number>();
    for (const [start, size] of cells)
      if (start < view.offset + bytes && view.offset < start + size) cells.delete(start);
    this.used.set(view.type, cells.set(view.offset, bytes));
  }

  /** How many bytes from the place on belong to its cell. Padding counts as cells too. */
  cellAt(outermost: View | undefined): number {
    if (outermost === undefined) return WORD;
    const view = wrapped(outermost);
    const { type, offset } = view;
    let end = offset < type.size ? type.size : Infinity;
    for (const [start, bytes] of this.used.get(type) ?? []) {
      if (start > offset) end = Math.min(end, start);
      else if (offset < start + bytes) return start + bytes - offset;
    }
    const isPadding =
      type.kind === 'array' && type.element.size === 1 && !this.hasStrayBytes && !this.usedByByte.has(type);
    const next = isPadding ? undefined : inner(view);
    if (next !== undefined) return Math.min(end - offset, this.cellAt(next));
    for (const member of 'members' in type ? type.members : [])
      if (member.offset > offset && !member.isBitField) end = Math.min(end, member.offset);
    return Math.min(end - offset, WORD - (offset % WORD));
  }
}
