import type { Expression } from '../../program/expression.js';
import type { Failure } from '../../program/properties.js';
import { quote } from '../../syntax/nearest.js';
import {
  blocksFrom,
  newBlock,
  type AccessTraits,
  type Action,
  type Block,
  type Exit,
  type Flow,
  type Step,
} from './flow.js';
import { Refusal } from './limits.js';
import type { Origin } from './origin.js';
import { not, ONE, valueOf, type Variable } from './terms.js';

type Body = () => void;
type ExitTraits = Pick<Exit, 'holds' | 'synthetic' | 'spurious' | 'waits'>;

/** Appends structured code to a flow. A body that control cannot reach is not run. */
export class Builder {
  origin: Origin;
  /** How many steps and exits it has added. */
  size = 0;
  private readonly first: Block;
  private readonly reached = new Set<Block>();
  /** Those that are meant to have no way out. */
  private readonly stopped = new Set<Block>();

  constructor(
    readonly flow: Flow,
    public block = flow.entry,
  ) {
    this.origin = flow.origin;
    this.first = block;
    this.reached.add(block);
  }

  get isReached(): boolean {
    return this.reached.has(this.block);
  }

  /** Whether a path just breaks off. A thread would wait there for ever, and all that should follow would pass unseen. */
  get hasLooseEnd(): boolean {
    return blocksFrom(this.first).some(
      (block) => block.exits.length === 0 && block !== this.block && !this.stopped.has(block),
    );
  }

  emit(action: Action, operands: readonly Expression[] = [], register?: number): void {
    this.size++;
    // Adding fields after a spread would be several times slower.
    this.block.steps.push({ operands, register, origin: this.origin, ...action });
  }

  /** Emits a step, and gives its result. */
  compute(action: Action, operands: readonly Expression[] = []): Variable {
    const result = this.register();
    this.emit(action, operands, result.register);
    return result;
  }

  register(name = ''): Variable {
    return { kind: 'register', register: this.flow.registers.push(name) - 1 };
  }

  variable(initial: Expression): Variable {
    return this.compute({ kind: 'assign' }, [initial]);
  }

  /** What a function or an instruction gives, where the program must not depend on that. */
  unknown(name: string): Variable {
    const refusal = `What ${quote(name)} gives cannot be modelled, and the code depends on it.`;
    return this.compute({ kind: 'unknown', refusal });
  }

  set({ register }: Variable, value: Expression): void {
    this.emit({ kind: 'assign' }, [value], register);
  }

  /** The term's value as of now. */
  keep(term: Expression): Expression {
    return term.kind === 'constant' ? term : this.variable(term);
  }

  load(address: Expression, bytes: number, traits?: AccessTraits): Variable {
    return this.compute({ kind: 'load', bytes, ...traits }, [address]);
  }

  store(address: Expression, bytes: number, value: Expression, traits?: AccessTraits): void {
    this.emit({ kind: 'store', bytes, ...traits }, [address, value]);
  }

  locked<T>(body: () => T, traits?: Pick<AccessTraits, 'synthetic' | 'removable'>): T {
    this.emit({ kind: 'lock', ...traits });
    const result = body();
    this.emit({ kind: 'unlock', ...traits });
    return result;
  }

  /** Adds a way out of the current block, and tells whether control may take it. */
  exit(to: Block, guard = ONE, traits?: ExitTraits): boolean {
    if (!this.isReached || valueOf(guard) === 0) return false;
    this.size++;
    this.block.exits.push({
      to,
      origin: this.origin,
      guard: guard.kind === 'constant' ? undefined : guard,
      holds: traits?.holds,
      synthetic: traits?.synthetic,
      spurious: traits?.spurious,
      waits: traits?.waits,
    });
    this.reached.add(to);
    return true;
  }

  /** Leaves the current block as it is. Nothing that follows is reached, until `block` is set. */
  stop(): void {
    if (this.block.exits.length === 0) this.stopped.add(this.block);
    this.block = newBlock();
  }

  jump(to: Block): void {
    this.exit(to);
    this.stop();
  }

  /** Goes on in `block`, although the exits that lead to it may be yet to come. */
  resumeAt(block: Block): void {
    this.continueAt(block);
    this.reached.add(block);
  }

  /** Goes on in `block`, which other exits may lead to as well. */
  continueAt(block: Block): void {
    this.exit(block);
    this.block = block;
  }

  /** Runs any one of the arms whose guard holds. */
  choose(arms: readonly (ExitTraits & { guard?: Expression; body?: Body })[]): void {
    const { origin } = this;
    const after = newBlock();
    const starts = arms.map(({ guard, holds, synthetic, spurious, waits }) => {
      const start = newBlock();
      return this.exit(start, guard, { holds, synthetic, spurious, waits }) ? start : undefined;
    });
    this.stop();
    starts.forEach((start, index) => {
      if (start === undefined) return;
      this.block = start;
      const { body } = arms[index];
      if (body !== undefined) this.refusing(body);
      this.origin = origin;
      this.exit(after);
    });
    this.block = after;
  }

  when(condition: Expression, body: Body, otherwise?: Body): void {
    if (condition.kind === 'constant') return (condition.value === 0 ? otherwise : body)?.();
    this.choose([
      { guard: condition, body },
      { guard: not(condition), body: otherwise },
    ]);
  }

  /** Repeats the body until it jumps to `done`. */
  loop(body: (done: Block) => void): void {
    const [head, done] = [newBlock(), newBlock()];
    this.continueAt(head);
    this.refusing(() => body(done));
    this.exit(head);
    this.block = done;
  }

  while(condition: Expression, body: Body): void {
    this.loop((done) => this.when(condition, body, () => this.jump(done)));
  }

  /**
   * Spins on a locked section until the condition that `look` gives holds, and then runs `act` in that section.
   * `giveUp` may run in place of any further try.
   */
  waitUntil(
    look: () => Expression,
    act?: Body,
    {
      giveUp = [],
      synthetic,
    }: { giveUp?: readonly (ExitTraits & { body: Body })[]; synthetic?: boolean } = {},
  ): void {
    this.loop((done) => {
      const leaving = (body: Body) => (): void => {
        body();
        this.jump(done);
      };
      if (giveUp.length > 0) this.choose([{}, ...giveUp.map((way) => ({ ...way, body: leaving(way.body) }))]);
      this.emit({ kind: 'lock', synthetic });
      const isReady = look();
      const unlock = (): void => this.emit({ kind: 'unlock', synthetic });
      const succeed = (): void => {
        act?.();
        unlock();
      };
      this.choose([
        { guard: isReady, body: leaving(succeed) },
        { guard: not(isReady), waits: true, body: unlock },
      ]);
    });
  }

  fail(kind: Failure['kind'], message: string): void {
    this.emit({ kind: 'fail', failure: { kind, message } });
    this.stop();
  }

  /**
   * Where `build` meets what cannot be modelled, the thread fails on getting there. Whatever opens several paths
   * builds each under this, since a refusal that left it would leave the others unfinished.
   */
  refusing(build: Body): void {
    try {
      build();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.fail('unsupported', error.message);
    }
  }

  /** Puts all that it has built in front of the flow. */
  prepend(): void {
    this.exit(this.flow.entry);
    this.flow.entry = this.first;
  }

  /** Notes that the program exits with this status. */
  complainIf(status: Expression): void {
    const body = (): void => this.emit({ kind: 'complaint' });
    if (status.kind === 'constant') return this.when(status, body);
    // As the two arms of a branch, which can go if the status is not known.
    this.choose([
      { guard: status, holds: true, synthetic: true, body },
      { guard: not(status), holds: false, synthetic: true },
    ]);
  }

  failIf(condition: Expression, kind: Failure['kind'], message: string): void {
    this.when(condition, () => this.fail(kind, message));
  }
}

/** Replaces each step for which `expand` gives a body by the code that this body builds. */
export function expandSteps(
  flow: Flow,
  expand: (step: Step, block: Block) => ((builder: Builder) => void) | undefined,
): boolean {
  // All bodies are chosen first, as `expand` may look at the flow.
  const plans = blocksFrom(flow.entry)
    .map((block) => ({ block, bodies: block.steps.map((step) => expand(step, block)) }))
    .filter(({ bodies }) => bodies.some((body) => body !== undefined));
  for (const { block, bodies } of plans) {
    const { steps, exits } = block;
    Object.assign(block, newBlock());
    const builder = new Builder(flow, block);
    steps.forEach((step, index) => {
      builder.origin = step.origin;
      const body = bodies[index];
      if (body === undefined) builder.block.steps.push(step);
      else body(builder);
    });
    builder.block.exits = exits;
  }
  return plans.length > 0;
}

/** Gives an expanded step's register its value. */
export function setResult(builder: Builder, { register }: Step, value: Expression): void {
  if (register !== undefined) builder.set({ kind: 'register', register }, value);
}
