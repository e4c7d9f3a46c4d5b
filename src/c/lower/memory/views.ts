import type { CType, Member } from '../../ir/c-types.js';

/**
 * What the source takes a pointer to point at: a place in an object of a type, or in an array of such objects.
 * It is a hint for names and for the cutting of copies. A wrong one can cost a verdict, but never changes one.
 */
export interface View {
  readonly type: CType;
  readonly offset: number;
}

export function viewOf(type: CType | undefined): View | undefined {
  return type && { type, offset: 0 };
}

export function shifted(view: View | undefined, bytes: number): View | undefined {
  return view === undefined || view.offset + bytes < 0 ? undefined : { ...view, offset: view.offset + bytes };
}

export function membersAt(type: CType, offset: number): Member[] {
  if (!('members' in type)) return [];
  return type.members.filter((member) => offset >= member.offset && offset < member.offset + member.size);
}

/** Whether it ends in an array of unknown length, so that what lies past its size is no second one. */
export function isOpenEnded(type: CType): boolean {
  const last = 'members' in type ? type.members.at(-1) : undefined;
  return type.size === Infinity || (last !== undefined && isOpenEnded(last.type));
}

/** The same place, within the one element of an array of the view's type. */
export function wrapped(view: View): View {
  const { type, offset } = view;
  return offset < type.size || isOpenEnded(type) ? view : { type, offset: offset % type.size };
}

/** One level further in: the element or member at the place. Of a union, the first member that `fits`. */
export function inner({ type, offset }: View, fits: (view: View) => boolean = () => true): View | undefined {
  if (type.kind === 'array') return { type: type.element, offset: offset % type.element.size };
  const views = membersAt(type, offset)
    .filter(({ isBitField }) => !isBitField)
    .map((member) => ({ type: member.type, offset: offset - member.offset }));
  return (views.length > 1 ? views.find(fits) : undefined) ?? views[0];
}

/** The scalar or pointer that is exactly these bytes. */
export function scalarAt(outermost: View | undefined, bytes: number): CType | undefined {
  if (outermost === undefined) return undefined;
  const view = wrapped(outermost);
  if (view.type.kind === 'scalar' || view.type.kind === 'pointer')
    return view.offset === 0 && view.type.size === bytes ? view.type : undefined;
  return scalarAt(
    inner(view, (member) => scalarAt(member, bytes) !== undefined),
    bytes,
  );
}

/** The element at the place, of the outermost array around it whose elements have this size. */
export function elementView(outermost: View | undefined, size: number): View | undefined {
  for (let view = outermost && wrapped(outermost); view !== undefined; view = inner(view))
    if (view.type.kind === 'array' && view.type.element.size === size) return inner(view);
  return outermost;
}

/** Whether these bytes of a struct are neither one scalar, nor bit-fields and padding alone. */
export function spansFields(view: View | undefined, bytes: number): boolean {
  if (view?.type.kind !== 'struct' || scalarAt(view, bytes) !== undefined) return false;
  const isInField = (place: View | undefined): boolean =>
    place !== undefined &&
    ((place.type.kind !== 'struct' && place.type.kind !== 'array') || isInField(inner(place)));
  return Array.from({ length: bytes }, (_, byte) => wrapped({ ...view, offset: view.offset + byte })).some(
    isInField,
  );
}

/** Whether the place lies in an array of bytes, past its start. */
export function isWithinBytes(outermost: View | undefined): boolean {
  for (let view = outermost && wrapped(outermost); view !== undefined; view = inner(view))
    if (view.type.kind === 'array' && view.type.element.size === 1) return view.offset > 0;
  return false;
}
