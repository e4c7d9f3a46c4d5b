import type { Expression } from '../../../program/expression.js';
import type { Builder } from '../builder.js';
import { binary, constant, not, unary, ZERO, type Variable } from '../terms.js';
import { UnknownAssembly, type Operands, type Place } from './operands.js';

type Flag = 'zero' | 'sign' | 'carry' | 'overflow';

function unknownFlag(code: Builder, name: Flag): Variable {
  const refusal = `The assembly depends on the ${name} flag where its value cannot be modelled.`;
  return code.compute({ kind: 'unknown', refusal });
}

/** The registers, flags and memory as one `asm` statement sees them. */
export class Processor {
  /** Whether the instruction at hand is. */
  isLocked = false;
  private readonly flags = new Map<Flag, Variable>();

  /** `start` builds what runs before the first instruction. */
  constructor(
    readonly code: Builder,
    private readonly start: Builder,
    readonly operands: Operands,
  ) {}

  read(place: Place, bits: number): Expression {
    if (place.kind === 'memory') return this.code.load(place.address, bits / 8, { view: place.view });
    if (place.kind === 'immediate') return unary('signed', place.value, bits);
    if (place.kind !== 'register') throw new UnknownAssembly();
    return this.code.keep(unary('signed', place.variable, bits));
  }

  write(place: Place, bits: number, value: Expression): void {
    if (place.kind === 'memory') return this.code.store(place.address, bits / 8, value, { view: place.view });
    if (place.kind !== 'register') throw new UnknownAssembly();
    // Writing 32 bits clears the rest of a register, and writing fewer keeps it.
    const kept = bits < 32 ? binary('&', place.variable, constant(-1 << bits)) : ZERO;
    this.code.set(place.variable, binary('|', kept, unary('unsigned', value, bits)));
  }

  results(): Expression[] {
    return this.operands.results(this.code, (condition) => this.holds(condition));
  }

  flag(name: Flag): Variable {
    const flag = this.flags.get(name) ?? unknownFlag(this.start, name);
    this.flags.set(name, flag);
    return flag;
  }

  /** The code must not depend on those that are `undefined`. */
  setFlags(values: Partial<Record<Flag, Expression | undefined>>): void {
    for (const [name, value] of Object.entries(values) as [Flag, Expression | undefined][])
      this.code.set(this.flag(name), value ?? unknownFlag(this.code, name));
  }

  /** Sets the flags for `a operator b`, and gives it. */
  calculate(
    operator: '+' | '-' | '&' | '|' | '^',
    a: Expression,
    b: Expression,
    bits: number,
    setsCarry = true,
  ): Expression {
    const result = this.code.keep(binary(operator, a, b, bits));
    const differ = (x: Expression, y: Expression): Expression => binary('<', binary('^', x, y), ZERO);
    let [carry, overflow] = [ZERO, ZERO];
    if (operator === '+')
      [carry, overflow] = [binary('<u', result, a), binary('&&', differ(a, result), differ(b, result))];
    if (operator === '-')
      [carry, overflow] = [binary('<u', a, b), binary('&&', differ(a, b), differ(a, result))];
    this.setFlags({
      zero: not(result),
      sign: binary('<', result, ZERO),
      overflow,
      ...(setsCarry && { carry }),
    });
    return result;
  }

  /** A condition code, as it follows `j`, `set` or `cmov`. */
  holds(condition: string): Expression {
    const opposite = { a: 'be', ae: 'b', g: 'le', ge: 'l' }[condition] ?? /^n(.+)/.exec(condition)?.[1];
    if (opposite !== undefined) return not(this.holds(opposite));
    switch (condition) {
      case 'e':
      case 'z':
        return this.flag('zero');
      case 'b':
      case 'c':
        return this.flag('carry');
      case 's':
        return this.flag('sign');
      case 'o':
        return this.flag('overflow');
      case 'l':
        return binary('!=', this.flag('sign'), this.flag('overflow'));
      case 'be':
      case 'le':
        return binary('||', this.holds(condition[0]), this.flag('zero'));
      default:
        throw new UnknownAssembly();
    }
  }
}
