// The program's expressions as text. Promela and C write them alike, but for the conditional.
import { constantOf } from '../../attacks/instrumented.js';
import { operandsOf, type Expression } from '../../program/expression.js';
import { literal } from './names.js';
import { narrow } from './narrow.js';

export type Language = 'promela' | 'c';

/** Sums and products wrap because the verifier is compiled with -fwrapv. */
export function printValue(
  expression: Expression,
  registers: readonly string[],
  language: Language = 'promela',
): string {
  const choose = (condition: string, ifTrue: string, ifFalse: string): string =>
    `(${condition} ${language === 'c' ? '?' : '->'} ${ifTrue} : ${ifFalse})`;

  const print = (part: Expression): string => {
    const [first, second, third] = operandsOf(part).map(print);
    switch (part.kind) {
      case 'constant':
        return literal(part.value);
      case 'register':
        return registers[part.register];
      case 'self':
        return 'self';
      case 'unary':
        return `(${part.operator}${first})`;
      case 'conditional':
        return choose(first, second, third);
      case 'binary': {
        const { operator } = part;
        if (operator === '<<' || operator === '>>') return `(${first} ${operator} (${second} & 31))`;
        const plain = `(${first} ${operator} ${second})`;
        if (operator !== '/' && operator !== '%') return plain;
        // The processor traps on a divisor of 0, and on the least integer divided by -1.
        const divisor = constantOf(part.right) ?? 0;
        if (divisor !== 0 && divisor !== -1) return plain;
        const instead = operator === '/' ? `(${first} * ${second})` : '0';
        return choose(`(${second} == 0 || ${second} == (-1))`, instead, plain);
      }
    }
  };
  return print(narrow(expression).value);
}

/** A condition under which 32 bits are enough for all of the expressions. Nothing if they always are. */
export function printExactness(
  expressions: readonly Expression[],
  registers: readonly string[],
  language: Language = 'promela',
): string | undefined {
  const conditions = expressions.flatMap((expression) => narrow(expression).exactIf);
  const texts = new Set(conditions.map((condition) => printValue(condition, registers, language)));
  return texts.size === 0 ? undefined : [...texts].join(' && ');
}
