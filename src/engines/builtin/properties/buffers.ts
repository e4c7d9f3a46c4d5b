import type { Meter } from '../meter.js';

const BYTES_PER_BUFFER = 400;
const BYTES_PER_ENTRY = 48;

/** A buffered store. Equal ones are one object. */
export interface Entry {
  readonly id: number;
  readonly cell: number;
  /** The number of the value. */
  readonly value: number;
  /** Where buffers fold, and not loosely: the local state that the store led to. Otherwise 0. */
  readonly local: number;
}

/** The entries in their order. */
interface Exact {
  readonly entries: readonly Entry[];
}

/** Every buffer that begins with `first`, ends with `last`, and whose neighbours are all among the `pairs`. */
interface Folded {
  readonly first: Entry;
  readonly last: Entry;
  readonly pairs: readonly (readonly [Entry, Entry])[];
}

/** A store buffer, or a set of them. Equal ones are one object. */
export class Buffer {
  /** What the oldest store can leave behind; filled on demand. */
  rests?: readonly Buffer[];
  readonly pushed = new Map<Entry, Buffer | undefined>();
  /** Nothing if it is empty. */
  readonly oldest: Entry | undefined;
  /** Infinite once it is folded. */
  readonly length: number;

  /** `newest` has, for exactly the cells with a buffered store, the number that the thread's own load gets. */
  constructor(
    readonly id: number,
    readonly shape: Exact | Folded,
    readonly newest: ReadonlyMap<number, number>,
  ) {
    this.oldest = 'first' in shape ? shape.first : shape.entries.at(0);
    this.length = 'first' in shape ? Infinity : shape.entries.length;
  }
}

/** How a buffer is kept finite. */
export interface Capacity {
  /** How often it holds one entry exactly. */
  readonly repeats: number;
  /** Past that it is folded, which keeps all its behaviour and adds some. Otherwise it is full, which loses some. */
  readonly folds: boolean;
  /** A folded buffer knows only which store comes before which, and not which comes next. Such are far fewer. */
  readonly isLoose?: boolean;
}

function closure(start: Entry, pairs: Folded['pairs'], from: 0 | 1): Set<Entry> {
  const reached = new Set([start]);
  for (const entry of reached)
    for (const pair of pairs) if (pair[from] === entry) reached.add(pair[1 - from]);
  return reached;
}

function transitive(pairs: Folded['pairs']): Folded['pairs'] {
  return pairs.flatMap(([before, next]) =>
    [...closure(next, pairs, 0)].map((later) => [before, later] as const),
  );
}

/** The buffers of one role. */
export class Buffers {
  readonly empty: Buffer;
  /** Whether a store has had to wait for room, so that the search proves nothing. */
  wasFull = false;
  private readonly entries = new Map<string, Entry>();
  private readonly known = new Map<string, Buffer>();

  constructor(
    private readonly capacity: Capacity,
    private readonly meter: Meter,
  ) {
    this.empty = this.exact([]);
  }

  entry(cell: number, value: number, local: number): Entry {
    const own = {
      id: this.entries.size,
      cell,
      value,
      local: this.capacity.folds && !this.capacity.isLoose ? local : 0,
    };
    const key = `${cell} ${value} ${own.local}`;
    if (!this.entries.has(key)) this.entries.set(key, own);
    return this.entries.get(key) as Entry;
  }

  /** Nothing if it is full. */
  push(buffer: Buffer, entry: Entry): Buffer | undefined {
    const known = buffer.pushed.get(entry);
    if (known !== undefined) return known;
    if (!buffer.pushed.has(entry)) buffer.pushed.set(entry, this.longer(buffer, entry));
    return buffer.pushed.get(entry);
  }

  /** What a buffer that is not empty can be once its oldest store has reached memory. */
  rests(buffer: Buffer): readonly Buffer[] {
    const { shape, newest } = buffer;
    if (buffer.rests !== undefined) return buffer.rests;
    if ('entries' in shape) return (buffer.rests = [this.exact(shape.entries.slice(1))]);
    const { first, last, pairs } = shape;
    const cases = [newest];
    if (newest.get(first.cell) === first.value)
      cases.push(new Map([...newest].filter(([cell]) => cell !== first.cell)));
    const rests = cases.flatMap((left) =>
      left.size === 0
        ? first === last
          ? [this.empty]
          : []
        : pairs.flatMap(([before, next]) =>
            before === first ? (this.folded({ first: next, last, pairs }, left) ?? []) : [],
          ),
    );
    return (buffer.rests = rests);
  }

  /** The buffer of this role whose entries are the images of another's. */
  renamed(
    { shape, newest }: Buffer,
    image: (entry: Entry) => Entry,
    access: (cell: number, value: number) => [number, number],
  ): Buffer {
    if ('entries' in shape) return this.exact(shape.entries.map(image));
    const pairs = shape.pairs.map(([a, b]) => [image(a), image(b)] as const);
    const latest = new Map([...newest].map(([cell, value]) => access(cell, value)));
    return this.folded({ first: image(shape.first), last: image(shape.last), pairs }, latest) as Buffer;
  }

  private longer({ shape, newest }: Buffer, entry: Entry): Buffer | undefined {
    const latest = new Map(newest).set(entry.cell, entry.value);
    if ('first' in shape)
      return this.folded({ ...shape, last: entry, pairs: [...shape.pairs, [shape.last, entry]] }, latest);
    const entries = [...shape.entries, entry];
    if (shape.entries.filter((other) => other === entry).length < this.capacity.repeats)
      return this.exact(entries);
    if (!this.capacity.folds) return void (this.wasFull = true);
    const pairs = shape.entries.map((before, index) => [before, entries[index + 1]] as const);
    return this.folded({ first: entries[0], last: entry, pairs }, latest);
  }

  private exact(entries: readonly Entry[]): Buffer {
    const newest = new Map(entries.map(({ cell, value }) => [cell, value]));
    return this.intern(entries.map(({ id }) => id).join(), { entries }, newest, entries.length);
  }

  /** Keeps the pairs that some buffer can have. Nothing if there is no such buffer. */
  private folded(
    { first, last, pairs: given }: Folded,
    newest: ReadonlyMap<number, number>,
  ): Buffer | undefined {
    this.meter.tick(given.length);
    const kept = given.filter((pair) => pair.every(({ cell }) => newest.has(cell)));
    const possible = this.capacity.isLoose ? transitive(kept) : kept;
    const [after, before] = [closure(first, possible, 0), closure(last, possible, 1)];
    const held = [...after].filter((entry) => before.has(entry) && newest.has(entry.cell));
    const isHeld = ([cell, value]: [number, number]): boolean =>
      held.some((entry) => entry.cell === cell && entry.value === value);
    if (!held.includes(last) || ![...newest].every(isHeld)) return undefined;
    const pairs = new Map(
      possible
        .filter(([a, b]) => after.has(a) && before.has(b))
        .map((pair) => [`${pair[0].id}-${pair[1].id}`, pair]),
    );
    const key = `${first.id};${last.id};${[...pairs.keys()].sort().join()};${[...newest].map(String).sort().join(' ')}`;
    return this.intern(key, { first, last, pairs: [...pairs.values()] }, newest, pairs.size);
  }

  private intern(
    key: string,
    shape: Exact | Folded,
    newest: ReadonlyMap<number, number>,
    size: number,
  ): Buffer {
    let buffer = this.known.get(key);
    if (buffer === undefined) {
      this.known.set(key, (buffer = new Buffer(this.known.size, shape, newest)));
      this.meter.charge(BYTES_PER_BUFFER + BYTES_PER_ENTRY * size);
      this.meter.tick(size);
    }
    return buffer;
  }
}
