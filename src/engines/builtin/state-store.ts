import type { Meter } from './meter.js';

/** States lie in chunks, so that growing never needs room for a second copy of them all. */
const CHUNK_BITS = 13;
const CHUNK = 1 << CHUNK_BITS;
const FIRST_CAPACITY = 16;

function hash(words: Int32Array, offset: number, count: number): number {
  let h = 0x2545f491;
  for (let i = 0; i < count; i++) {
    h = Math.imul(h ^ words[offset + i], 0x9e3779b1);
    h ^= h >>> 15;
  }
  h = Math.imul(h, 0x85ebca6b);
  return h ^ (h >>> 13);
}

/** The state has `count` words, and its further ones count as 0. */
function moveBits(
  words: Int32Array,
  offset: number,
  count: number,
  runs: Int32Array,
  into: Int32Array,
): void {
  for (let i = 0; i < into.length; i++) into[i] = 0;
  for (let i = 0; i < runs.length && runs[i] < count; i += 5) {
    const bits = (words[offset + runs[i]] >>> runs[i + 1]) & runs[i + 2];
    if (bits !== 0) into[runs[i + 3]] |= bits << runs[i + 4];
  }
}

/**
 * An exact set of packed states, numbered in the order of their arrival, which makes it the queue of a
 * breadth-first search as well. Each state is followed by one word that says where it came from.
 */
export class StateStore {
  size = 0;
  private capacity = 0;
  private chunks: Int32Array[] = [];
  /** Open addressing. The bits that index the table hold a state's number plus 1, and the rest its hash. */
  private table = new Int32Array(0);

  constructor(
    public words: number,
    private readonly meter: Meter,
  ) {}

  /** Gives the state's number, which is `size - 1` if it is new. */
  add(state: Int32Array, origin: number): number {
    if (this.size === this.capacity) this.growChunks();
    if (this.size * 4 >= this.table.length * 3) this.growTable();
    const { table, words } = this;
    const mask = table.length - 1;
    const code = hash(state, 0, words);
    let at = code & mask;
    for (let entry = table[at]; entry !== 0; entry = table[at]) {
      if (((entry ^ code) & ~mask) === 0 && this.matches((entry & mask) - 1, state))
        return (entry & mask) - 1;
      at = (at + 1) & mask;
    }
    const id = this.size++;
    table[at] = (code & ~mask) | (id + 1);
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & (CHUNK - 1)) * (words + 1);
    for (let i = 0; i < words; i++) chunk[offset + i] = state[i];
    chunk[offset + words] = origin;
    this.meter.countState();
    return id;
  }

  matches(id: number, state: Int32Array): boolean {
    const { words } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & (CHUNK - 1)) * (words + 1);
    for (let i = 0; i < words; i++) if (chunk[offset + i] !== state[i]) return false;
    return true;
  }

  /** Words of `into` that the store does not keep become 0. */
  read(id: number, into: Int32Array): void {
    const { words } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & (CHUNK - 1)) * (words + 1);
    for (let i = 0; i < words; i++) into[i] = chunk[offset + i];
    for (let i = words; i < into.length; i++) into[i] = 0;
  }

  origin(id: number): number {
    return this.chunks[id >>> CHUNK_BITS][(id & (CHUNK - 1)) * (this.words + 1) + this.words];
  }

  /** How much more the store would take with states of `words` words. */
  extraBytes(words: number): number {
    return 4 * this.capacity * (words - this.words);
  }

  /** Moves the `runs` of bits in every state, which keeps its number. The caller has reserved `extraBytes(words)`. */
  repack(words: number, runs: Int32Array): void {
    const { chunks } = this;
    const state = new Int32Array(words);
    for (let index = 0; index < chunks.length; index++) {
      this.meter.checkTime();
      const old = chunks[index];
      const chunk =
        words === this.words ? old : new Int32Array((old.length / (this.words + 1)) * (words + 1));
      const count = Math.min(CHUNK, this.size - index * CHUNK);
      for (let id = 0; id < count; id++) {
        moveBits(old, id * (this.words + 1), this.words, runs, state);
        chunk[id * (words + 1) + words] = old[id * (this.words + 1) + this.words];
        for (let i = 0; i < words; i++) chunk[id * (words + 1) + i] = state[i];
      }
      chunks[index] = chunk;
    }
    this.words = words;
    this.fillTable(this.table.fill(0));
  }

  release(): void {
    this.meter.release(4 * (this.capacity * (this.words + 1) + this.table.length), this.size);
    this.size = this.capacity = 0;
    this.chunks = [];
    this.table = new Int32Array(0);
  }

  private growChunks(): void {
    const added = Math.min(CHUNK, Math.max(FIRST_CAPACITY, this.capacity));
    const stride = this.words + 1;
    this.meter.reserve(4 * added * stride);
    if (this.capacity >= CHUNK) {
      this.chunks.push(new Int32Array(CHUNK * stride));
    } else {
      const first = new Int32Array((this.capacity + added) * stride);
      if (this.capacity > 0) first.set(this.chunks[0]);
      this.chunks[0] = first;
    }
    this.capacity += added;
  }

  private growTable(): void {
    const old = this.table.length;
    const length = Math.max(2 * FIRST_CAPACITY, 2 * old);
    this.meter.reserve(4 * length);
    this.table = new Int32Array(length);
    this.meter.release(4 * old);
    this.fillTable(this.table);
  }

  private fillTable(table: Int32Array): void {
    const { words } = this;
    const mask = table.length - 1;
    for (let id = 0; id < this.size; id++) {
      const code = hash(this.chunks[id >>> CHUNK_BITS], (id & (CHUNK - 1)) * (words + 1), words);
      let at = code & mask;
      while (table[at] !== 0) at = (at + 1) & mask;
      table[at] = (code & ~mask) | (id + 1);
    }
  }
}
