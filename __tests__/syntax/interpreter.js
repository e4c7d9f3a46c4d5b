// Runs the tree of a random structured thread as the language describes it, with no automaton in between.
import { ADDRESSES, blocksOf } from '../support/structured.js';

const STOP = Symbol('blocked, or the trace is long enough');

// prettier-ignore
const OPERATORS = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b,
  '&': (a, b) => a & b, '|': (a, b) => a | b, '^': (a, b) => a ^ b, '==': (a, b) => a === b, '!=': (a, b) => a !== b,
  '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b, '>>': (a, b) => a >> b,
};

/** Numbers each statement and each block (for its end) outside `atomic`, in the order of the text. */
export function placesOf(block, places = new Map()) {
  for (const statement of block) {
    places.set(statement, places.size);
    if (statement.kind !== 'atomic') for (const inner of blocksOf(statement)) placesOf(inner, places);
  }
  return places.set(block, places.size);
}

/** As `tracesOf`, with an event for each place that is passed and one for the registers at the end. */
export function interpret(body, procedures, length) {
  const traces = new Set();
  const places = new Map(
    [body, ...procedures].flatMap((code, index) =>
      [...placesOf(code)].map(([place, number]) => [
        place,
        `${index === 0 ? '' : `p${index - 1}`}:${number}`,
      ]),
    ),
  );
  for (const scripts = [[]]; scripts.length > 0;) {
    const { trace } = new Run(body, procedures, places, length, scripts);
    trace.forEach((_, index) => traces.add(trace.slice(0, index + 1).join('; ')));
  }
  return [...traces].sort();
}

const holds = (block, label) =>
  block.some(
    (statement) => statement.label === label || blocksOf(statement).some((inner) => holds(inner, label)),
  );

/** One execution. It follows a script of choices, and leaves scripts for the choices that it did not take. */
class Run {
  trace = [];
  registers = { r: 0, s: 0 };
  made = [];
  locked = false;
  calls = 0;
  critical = [];

  constructor(body, procedures, places, length, scripts) {
    Object.assign(this, { procedures, places, length, scripts, script: scripts.pop() });
    try {
      this.body(body);
      this.emit(`end ${this.registers.r} ${this.registers.s}`);
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
    }
  }

  choose(count) {
    const scripted = this.script[this.made.length];
    for (let other = 1; scripted === undefined && other < count; other++)
      this.scripts.push([...this.made, other]);
    this.made.push(scripted ?? 0);
    return scripted ?? 0;
  }

  emit(event) {
    if (this.trace.push(event) === this.length) throw STOP;
  }

  pass(place) {
    if (!this.locked) this.emit(`place ${this.places.get(place)} in [${this.critical.toSorted()}]`);
  }

  /** Gives the value that it returns, if any. */
  body(body) {
    let jump = this.block(body);
    while (jump?.kind === 'goto') jump = this.block(body, jump.target);
    return jump?.result;
  }

  invoke({ procedure, argument }) {
    const [r, { registers }] = [this.value(argument), this];
    this.registers = { r, s: 1 };
    this.calls++;
    const result = this.body(this.procedures[procedure]);
    this.calls--;
    this.registers = registers;
    return result;
  }

  /** Gives the `break`, `continue`, `goto` or `return` that leaves the block, if any. With `label`, starts there. */
  block(block, label) {
    for (const statement of block) {
      if (label !== undefined && !holds([statement], label)) continue;
      if (statement.label === label) label = undefined;
      if (label === undefined) this.pass(statement);
      const jump = this.statement(statement, label);
      if (jump) return jump;
      label = undefined;
    }
    return this.pass(block);
  }

  statement(statement, label) {
    const { kind } = statement;
    if (['while', 'do', 'loop', 'for'].includes(kind)) return this.loop(statement, label);
    if (label !== undefined)
      return this.block(
        blocksOf(statement).find((block) => holds(block, label)),
        label,
      );
    switch (kind) {
      case 'store':
        return this.emit(`store ${this.value(statement.address)} ${this.value(statement.value)}`);
      case 'assign': {
        const value = this.value(statement.value);
        return void (this.registers[statement.register] = value);
      }
      case 'expect':
        return this.emit(`expect ${this.value(statement.condition)}`);
      case 'await':
        for (
          let events = this.trace.length;
          this.value(statement.condition) === 0;
          events = this.trace.length
        )
          if (events === this.trace.length) throw STOP;
        return undefined;
      case 'return':
        return { kind, result: this.value(statement.value) };
      case 'critical': {
        this.critical.push(`'${statement.name}'`);
        const jump = this.block(statement.body);
        this.critical.pop();
        return jump;
      }
      case 'assert':
        if (this.value(statement.condition) === 0) throw STOP;
        return undefined;
      case 'call':
        return void this.value(statement.call);
      case 'mfence':
        return this.locked && this.calls > 0 ? undefined : this.emit('mfence');
      case 'skip':
        return undefined;
      case 'if': {
        const block =
          statement.arms.find(({ condition }) => this.value(condition) !== 0)?.body ?? statement.otherwise;
        return block && this.block(block);
      }
      case 'either':
        return this.block(statement.branches[this.choose(statement.branches.length)]);
      case 'atomic':
        return this.atomically(() => this.block(statement.body));
      default:
        return statement;
    }
  }

  loop({ kind, first, condition, step, body }, label) {
    const holds = () => !condition || this.value(condition) !== 0;
    if (first && label === undefined) this.statement(first);
    if (kind !== 'do' && label === undefined && !holds()) return undefined;
    do {
      const jump = this.block(body, label);
      label = undefined;
      if (jump?.kind === 'break') break;
      if (jump && jump.kind !== 'continue') return jump;
      if (step) this.statement(step);
    } while (holds());
    return undefined;
  }

  atomically(action) {
    if (this.locked) return action();
    this.emit('lock');
    this.locked = true;
    const result = action();
    this.locked = false;
    this.emit('unlock');
    return result;
  }

  load(address) {
    const value = this.choose(2);
    this.emit(`load ${address} ${value}`);
    return value;
  }

  value(expression) {
    const { kind, operator } = expression;
    if (kind === 'number') return expression.value;
    if (kind === 'name') return this.registers[expression.name] ?? ADDRESSES[expression.name];
    if (kind === 'load') return this.load(this.value(expression.address));
    if (kind === 'invoke') return this.invoke(expression);
    if (kind === 'conditional')
      return this.value(this.value(expression.condition) === 0 ? expression.ifFalse : expression.ifTrue);
    if (kind === 'unary') {
      const operand = this.value(expression.operand);
      return { '!': !operand, '-': -operand, '~': ~operand }[operator] | 0;
    }
    if (operator === '&&') return +(this.value(expression.left) !== 0 && this.value(expression.right) !== 0);
    if (operator === '||') return +(this.value(expression.left) !== 0 || this.value(expression.right) !== 0);
    if (kind === 'binary')
      return OPERATORS[operator](this.value(expression.left), this.value(expression.right)) | 0;
    const [address, first, second] = expression.operands.map((operand) => this.value(operand));
    return this.atomically(() => {
      const old = this.load(address);
      if (kind === 'cas' && old !== first) return 0;
      this.emit(`store ${address} ${{ cas: second, xchg: first, xadd: old + first }[kind]}`);
      return kind === 'cas' ? 1 : old;
    });
  }
}
