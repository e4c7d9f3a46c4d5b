import type { Expression } from '../../../program/expression.js';
import { toValue } from '../../../program/value.js';
import { binary, constant, not, plus, unary, ZERO, type Variable } from '../terms.js';
import { ERRORS, SYNTHETIC, type Caller } from './model.js';

/** The threads that sleep on something, as a cell with one bit for each. */
export class Waiters {
  private readonly own: Expression;

  constructor(
    private readonly call: Caller,
    private readonly cell: Expression,
    /** If given, a word that counts the threads from enlisting until they have last looked at the cell. */
    private readonly visitors?: Expression,
  ) {
    this.own = constant(toValue(1n << BigInt(call.thread.identity.handle - 1)));
  }

  /** Not 0 if any thread sleeps. A store may be overtaken by this load, so a witness shows it. */
  look(): Expression {
    return this.call.code.load(this.cell, 8);
  }

  /** These three belong in a locked section. */
  enlist(): void {
    this.call.code.emit({ kind: 'note' });
    this.write(binary('|', this.read(), this.own));
    this.countVisitors(1);
  }

  wakeAll(): void {
    this.call.code.emit({ kind: 'note' });
    this.write(ZERO);
  }

  /** Wakes any `most` of them, or all if there are fewer. Gives how many. */
  wake(most: Expression): Expression {
    const { code } = this.call;
    code.emit({ kind: 'note' });
    const [asleep, woken] = [code.variable(this.read()), code.variable(ZERO)];
    code.while(binary('&&', asleep, binary('<', woken, most)), () => {
      const rest = code.variable(asleep);
      const others = binary('&', rest, plus(rest, -1));
      code.loop((done) =>
        code.choose([{ body: () => code.jump(done) }, { guard: others, body: () => code.set(rest, others) }]),
      );
      code.set(asleep, binary('^', asleep, binary('&', rest, unary('-', rest))));
      code.set(woken, plus(woken, 1));
    });
    code.when(woken, () => this.write(asleep));
    return woken;
  }

  /** Waits until the thread is woken. Where `timesOut` holds it may give up, and then sets `error`. */
  sleep(wakesSpuriously: boolean, timesOut = ZERO, error?: Variable): void {
    const { code } = this.call;
    const withdraw = (onStillAsleep?: () => void) => (): void =>
      code.locked(() => {
        const asleep = this.read();
        this.write(binary('&', asleep, unary('~', this.own)));
        this.countVisitors(-1);
        if (onStillAsleep !== undefined) code.when(binary('&', asleep, this.own), onStillAsleep);
      }, SYNTHETIC);
    const giveUp = [
      ...(wakesSpuriously ? [{ spurious: true, body: withdraw() }] : []),
      ...(error === undefined
        ? []
        : [{ guard: timesOut, body: withdraw(() => code.set(error, constant(ERRORS.ETIMEDOUT))) }]),
    ];
    code.waitUntil(
      () => not(binary('&', this.read(), this.own)),
      () => this.countVisitors(-1),
      { giveUp, ...SYNTHETIC },
    );
  }

  /** For a new object, whose memory may hold anything. */
  initialize(): void {
    this.wakeAll();
    if (this.visitors !== undefined) this.call.code.store(this.visitors, 4, ZERO, SYNTHETIC);
  }

  /** Waits until no thread sleeps here or is yet to notice that it was woken. */
  awaitDeparture(): void {
    const {
      call: { code },
      visitors,
    } = this;
    if (visitors !== undefined)
      code.waitUntil(
        () => not(code.load(visitors, 4, SYNTHETIC)),
        () => code.emit({ kind: 'note' }),
        SYNTHETIC,
      );
  }

  private countVisitors(change: number): void {
    const {
      call: { code },
      visitors,
    } = this;
    if (visitors !== undefined)
      code.store(visitors, 4, plus(code.load(visitors, 4, SYNTHETIC), change), SYNTHETIC);
  }

  private read(): Expression {
    return this.call.code.load(this.cell, 8, SYNTHETIC);
  }

  private write(asleep: Expression): void {
    this.call.code.store(this.cell, 8, asleep, SYNTHETIC);
  }
}
