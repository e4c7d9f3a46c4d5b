/** Hands out names that differ from each other and from those that were there before. */
export class FreshNames {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  /** `reserved` is not copied, so it may be large and serve many. */
  constructor(
    taken: Iterable<string>,
    private readonly reserved?: ReadonlySet<string>,
  ) {
    this.taken = new Set(taken);
  }

  /** `wish`, or else `wish_2`, `wish_3` and so on. Primes stay at the end, where .tso wants them. */
  take(wish: string): string {
    let name = wish;
    let count = this.counts.get(wish) ?? 1;
    while (this.taken.has(name) || this.reserved?.has(name)) name = withSuffix(wish, `_${++count}`);
    this.counts.set(wish, count);
    this.taken.add(name);
    return name;
  }
}

export function withSuffix(name: string, suffix: string): string {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return name.slice(0, end) + suffix + name.slice(end);
}
