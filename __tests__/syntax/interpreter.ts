// Runs the tree of a random structured thread as the language describes it, with no automaton in between.
import { ADDRESSES, blocksOf } from '../support/structured.js';

const STOP = Symbol('blocked, or the trace is long enough');

// prettier-ignore
const OPERATORS = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b,
  '&': (a, b) => a & b, '|': (a, b) => a | b, '^': (a, b) => a ^ b, '==': (a, b) => a === b, '!=': (a, b) => a !== b,
  '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b,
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
export function interpret(body, length) {
  const traces = new Set();
  const places = placesOf(body);
  for (const scripts = [[]]; scripts.length > 0;) {
    const { trace } = new Run(body, places, length, scripts);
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

  constructor(body, places, length, scripts) {
    Object.assign(this, { places, length, scripts, script: scripts.pop() });
    try {
      let jump = this.block(body);
      while (jump) jump = this.block(body, jump.target);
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
    if (this.places.has(place)) this.emit(`place ${this.places.get(place)}`);
  }

  /** Gives the `break`, `continue` or `goto` that leaves the block, if any. With `label`, starts there. */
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
    if (kind === 'while' || kind === 'do' || kind === 'loop') return this.loop(statement, label);
    if (label !== undefined)
      return this.block(
        blocksOf(statement).find((block) => holds(block, label)),
        label,
      );
    switch (kind) {
      case 'store':
        return this.emit(`store ${this.value(statement.address)} ${this.value(statement.value)}`);
      case 'assign':
        return void (this.registers[statement.register] = this.value(statement.value));
      case 'assert':
        if (this.value(statement.condition) === 0) throw STOP;
        return undefined;
      case 'call':
        return void this.value(statement.call);
      case 'mfence':
        return this.emit('mfence');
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

  loop({ kind, condition, body }, label) {
    if (kind === 'while' && label === undefined && this.value(condition) === 0) return undefined;
    do {
      const jump = this.block(body, label);
      label = undefined;
      if (jump?.kind === 'break') break;
      if (jump?.kind === 'goto') return jump;
    } while (kind === 'loop' || this.value(condition) !== 0);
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
    if (kind === 'unary')
      return (operator === '!' ? !this.value(expression.operand) : -this.value(expression.operand)) | 0;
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
