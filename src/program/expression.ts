export type UnaryOperator = '!' | '-';

// prettier-ignore
export type BinaryOperator =
  | '*' | '/' | '%' | '+' | '-' | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&' | '^' | '|' | '&&' | '||';

/**
 * A pure, total function of one thread's registers, over 32-bit signed integers that wrap. The readers
 * see to it that a divisor is a non-zero `constant`, and that the tree is shallow enough to recurse on.
 */
export type Expression =
  | {
      readonly kind: 'constant';
      readonly value: number;
      /** A shared name or `const`. */ readonly name?: string;
    }
  | { readonly kind: 'register'; readonly register: number }
  | { readonly kind: 'self' }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    };

export function applyUnary(operator: UnaryOperator, operand: number): number {
  return operator === '!' ? +(operand === 0) : -operand | 0;
}

export function applyBinary(operator: BinaryOperator, left: number, right: number): number {
  switch (operator) {
    case '*':
      return Math.imul(left, right);
    case '/':
      return (left / right) | 0;
    case '%':
      return (left % right) | 0;
    case '+':
      return (left + right) | 0;
    case '-':
      return (left - right) | 0;
    case '<':
      return +(left < right);
    case '<=':
      return +(left <= right);
    case '>':
      return +(left > right);
    case '>=':
      return +(left >= right);
    case '==':
      return +(left === right);
    case '!=':
      return +(left !== right);
    case '&':
      return left & right;
    case '^':
      return left ^ right;
    case '|':
      return left | right;
    case '&&':
      return +(left !== 0 && right !== 0);
    case '||':
      return +(left !== 0 || right !== 0);
  }
}

export function evaluate(expression: Expression, registers: ArrayLike<number>, self: number): number {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'register':
      return registers[expression.register];
    case 'self':
      return self;
    case 'unary':
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self));
    case 'binary':
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self),
      );
  }
}

/** The constants, registers and `self`s of an expression, left to right. */
export function leavesOf(expression: Expression, leaves: Expression[] = []): Expression[] {
  if (expression.kind === 'unary') leavesOf(expression.operand, leaves);
  else if (expression.kind === 'binary') leavesOf(expression.right, leavesOf(expression.left, leaves));
  else leaves.push(expression);
  return leaves;
}

export function registersOf(expression: Expression): number[] {
  return leavesOf(expression).flatMap((leaf) => (leaf.kind === 'register' ? [leaf.register] : []));
}
