import type { Action } from '../attacks/tso-machine.js';

/** In edges followed. Past it, the remaining stores stay as late as they were. */
const MOST_WORK = 5_000_000;

/**
 * The order among a computation's actions that keeps what each load reads and what memory ends up with. Any
 * sequence that respects it is a TSO computation with the same trace. Every store must have its `store` action.
 */
export class Order {
  /** By `issue`. */
  readonly flushOf = new Map<number, number>();
  /** By action: the first action of its locked section, or itself. Edges are between those. */
  private readonly nodes: readonly number[];
  private readonly edges: number[][];
  private work = 0;

  constructor(private readonly actions: readonly Action[]) {
    this.nodes = actions.map(({ section }, index) => section ?? index);
    this.edges = actions.map(() => []);
    actions.forEach(({ kind, issue }, index) => kind === 'store' && this.flushOf.set(issue as number, index));
    this.addProgramOrder();
    this.addMemoryOrder();
    actions.forEach(({ freedBy }, index) => this.add(freedBy, index));
    this.addBarriers();
  }

  add(from: number | undefined, to: number | undefined): void {
    if (from !== undefined && to !== undefined && this.nodes[from] !== this.nodes[to])
      this.edges[this.nodes[from]].push(this.nodes[to]);
  }

  /** Adds all these edges, or none if they would close a cycle. */
  tryToAdd(edges: readonly (readonly [from: number, to: number])[]): boolean {
    const added: number[] = [];
    for (const [from, to] of edges) {
      if (this.nodes[from] === this.nodes[to]) continue;
      if (this.leadsTo(this.nodes[to], this.nodes[from])) {
        for (const node of added) this.edges[node].pop();
        return false;
      }
      this.add(from, to);
      added.push(this.nodes[from]);
    }
    return true;
  }

  /**
   * All actions in an order that is easy to read: stores reach memory as soon as they can, a thread goes on while it
   * can, and `last` comes as late as it can. An issue that is `prompt` waits until its store can follow at once.
   */
  sequence(prompt: ReadonlySet<number>, last?: number): number[] {
    const { actions, nodes, edges } = this;
    const members = actions.map((): number[] => []);
    nodes.forEach((node, index) => members[node].push(index));
    const waiting = new Int32Array(actions.length);
    for (const targets of edges) for (const target of targets) waiting[target]++;
    const ready = new Set(nodes.filter((node) => waiting[node] === 0));
    const sequence: number[] = [];
    const lastNode = last === undefined ? undefined : nodes[last];
    while (ready.size > 0) {
      const running = actions[sequence.at(-1) ?? 0].processor;
      const urgency = (node: number): number => {
        if (node === lastNode) return 3;
        if (actions[node].kind === 'store' || prompt.has(node))
          return actions[node].processor === running ? -1 : 0;
        return actions[node].processor === running ? 1 : 2;
      };
      const node = [...ready].reduce((a, b) => ((urgency(b) - urgency(a) || b - a) < 0 ? b : a));
      ready.delete(node);
      const { kind, issue } = actions[node];
      if (kind === 'store' && prompt.has(issue as number)) sequence.push(issue as number);
      if (!prompt.has(node)) for (const member of members[node]) sequence.push(member);
      if (node === lastNode) break;
      for (const target of edges[node]) if (--waiting[target] === 0) ready.add(target);
    }
    return sequence;
  }

  private leadsTo(from: number, to: number): boolean {
    const reached = new Set([from]);
    for (const node of reached) {
      if (node === to || (this.work += 1 + this.edges[node].length) > MOST_WORK) return true;
      for (const next of this.edges[node]) reached.add(next);
    }
    return false;
  }

  private addProgramOrder(): void {
    const lastStep: number[] = [];
    const lastFlush: number[] = [];
    this.actions.forEach(({ kind, processor, issue }, index) => {
      const last = kind === 'store' ? lastFlush : lastStep;
      this.add(last[processor], index);
      last[processor] = index;
      if (kind === 'store') this.add(issue, index);
    });
  }

  private addMemoryOrder(): void {
    const { actions } = this;
    const latest = new Map<number | undefined, number>();
    const first = new Map<number | undefined, number>();
    const overwriter = new Map<number | undefined, number>();
    actions.forEach(({ kind, address }, index) => {
      if (kind !== 'store') return;
      const before = latest.get(address);
      if (before === undefined) first.set(address, index);
      else overwriter.set(before, index);
      this.add(before, index);
      latest.set(address, index);
    });
    actions.forEach(({ kind, address, issue, processor }, index) => {
      if (kind !== 'load') return;
      const source = issue === undefined ? undefined : this.flushOf.get(issue);
      // A thread reads its own store whether or not that has reached memory.
      if (issue !== undefined && actions[issue].processor !== processor) this.add(source, index);
      this.add(index, source === undefined ? first.get(address) : overwriter.get(source));
    });
  }

  /** Each other buffer must still be empty at some time between the caller's last action and its barrier. */
  private addBarriers(): void {
    const { actions, flushOf } = this;
    const issues: number[][] = [];
    actions.forEach(
      ({ kind, processor }, index) => kind === 'issue' && (issues[processor] ??= []).push(index),
    );
    const lastStep: number[] = [];
    const lastFlush: number[] = [];
    /** By caller, then by processor: how many of its stores the caller's barriers have waited for. */
    const awaited: number[][] = [];
    actions.forEach(({ kind, processor: caller }, index) => {
      if (kind === 'membarrier') {
        const before = [lastStep[caller], lastFlush[caller]];
        const began = Math.max(...before.map((action) => action ?? -1));
        const counts = (awaited[caller] ??= []);
        issues.forEach((own, processor) => {
          if (processor === caller) return;
          let next = counts[processor] ?? 0;
          const flush = (): number | undefined => flushOf.get(own[next - 1]);
          while (next < own.length && (own[next] < began || (flush() ?? -1) > own[next])) next++;
          counts[processor] = next;
          for (const earlier of [flush(), ...before]) this.add(earlier, own.at(next));
          this.add(flush(), index);
        });
      }
      (kind === 'store' ? lastFlush : lastStep)[caller] = index;
    });
  }
}
