import type { Expression } from '../../../program/expression.js';
import { toValue } from '../../../program/value.js';
import { binary, constant, not, plus, unary, ZERO, type Variable } from '../terms.js';
import { ERRORS, type LibraryCall } from './model.js';

/** The threads that sleep on something, as a cell with one bit for each. */
export class Waiters {
  private readonly own: Expression;

  constructor(
    private readonly call: LibraryCall,
    private readonly cell: Expression,
  ) {
    this.own = constant(toValue(1n << BigInt(call.thread.identity.handle - 1)));
  }

  /** These three belong in a locked section. */
  enlist(): void {
    this.call.code.store(this.cell, 8, binary('|', this.read(), this.own));
  }

  wakeAll(): void {
    this.call.code.store(this.cell, 8, ZERO);
  }

  /** Wakes any `most` of them, or all if there are fewer. Gives how many. */
  wake(most: Expression): Expression {
    const { code } = this.call;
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
    code.when(woken, () => code.store(this.cell, 8, asleep));
    return woken;
  }

  /** Waits until the thread is woken. Where `timesOut` holds it may give up, and then sets `error`. */
  sleep(wakesSpuriously: boolean, timesOut = ZERO, error?: Variable): void {
    const { code } = this.call;
    const withdraw = (onStillAsleep?: () => void) => (): void =>
      code.locked(() => {
        const asleep = this.read();
        code.store(this.cell, 8, binary('&', asleep, unary('~', this.own)));
        if (onStillAsleep !== undefined) code.when(binary('&', asleep, this.own), onStillAsleep);
      });
    const giveUp = [
      ...(wakesSpuriously ? [{ spurious: true, body: withdraw() }] : []),
      ...(error === undefined
        ? []
        : [{ guard: timesOut, body: withdraw(() => code.set(error, constant(ERRORS.ETIMEDOUT))) }]),
    ];
    code.waitUntil(() => not(binary('&', this.read(), this.own)), undefined, { giveUp });
  }

  private read(): Expression {
    return this.call.code.load(this.cell, 8);
  }
}
