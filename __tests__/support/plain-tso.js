// The definitions of the properties, run as they stand: every state of the TSO machine, with real buffers and
// one instruction a step. It shares only the evaluation of expressions with the engine.
import { evaluate } from '../../src/program/expression.js';
import { initialValue, instancesOf } from '../../src/program/program.js';

const FAILS = Symbol('fails');

class Machine {
  wasFull = false;

  constructor(program, fences, bound) {
    Object.assign(this, { program, fences, bound, instances: instancesOf(program) });
    this.outgoing = program.threads.map(({ labels, transitions }) =>
      labels.map((_, label) => transitions.filter(({ from }) => from === label)),
    );
  }

  start() {
    const threads = this.instances.map(({ thread }) => {
      const { initial, registers } = this.program.threads[thread];
      return { label: initial, registers: registers.map((each) => each.initial), buffer: [], awaited: null };
    });
    return { threads, memory: {}, lock: -1 };
  }

  read({ memory }, address) {
    return memory[address] ?? initialValue(this.program, address);
  }

  /** Memory lists only what differs from the initial values, so that equal states have equal keys. */
  write(state, address, value) {
    const memory = { ...state.memory, [address]: value };
    if (value === initialValue(this.program, address)) delete memory[address];
    return { ...state, memory };
  }

  /** With `direct`, stores skip the buffer. They always do in a locked section, where nobody can tell. */
  *steps(state, i, direct = this.bound === 0) {
    const self = state.threads[i];
    const { thread, copy } = this.instances[i];
    const change = (mine, from = state) => ({
      ...from,
      threads: from.threads.with(i, { ...self, awaited: null, ...mine }),
    });
    const drained = self.buffer.length === 0;
    if (!drained) {
      const [[address, value], ...buffer] = self.buffer;
      const next = change({ buffer }, this.write(state, address, value));
      const release = (other) => ({
        ...other,
        awaited: other.awaited && other.awaited.filter((j) => j !== i),
      });
      yield buffer.length > 0 ? next : { ...next, threads: next.threads.map(release) };
      if (this.fences[thread]?.includes(self.label)) return;
    }
    for (const { to: label, instruction } of this.outgoing[thread][self.label]) {
      const { kind, register } = instruction;
      const valueOf = (expression) => evaluate(expression, self.registers, copy);
      if (kind === 'load') {
        const address = valueOf(instruction.address);
        const value = self.buffer.findLast(([at]) => at === address)?.[1] ?? this.read(state, address);
        yield change({ label, registers: self.registers.with(register, value) });
      } else if (kind === 'store') {
        const store = [valueOf(instruction.address), valueOf(instruction.value)];
        if (direct || state.lock === i) yield change({ label }, this.write(state, ...store));
        else if (self.buffer.length < this.bound) yield change({ label, buffer: [...self.buffer, store] });
        else this.wasFull = true;
      } else if (kind === 'assign') {
        yield change({ label, registers: self.registers.with(register, valueOf(instruction.value)) });
      } else if (kind === 'lock' || kind === 'unlock') {
        if (drained && state.lock === (kind === 'lock' ? -1 : i))
          yield { ...change({ label }), lock: kind === 'lock' ? i : -1 };
      } else if (kind === 'membarrier') {
        const awaited =
          self.awaited ?? [...state.threads.keys()].filter((j) => state.threads[j].buffer.length > 0);
        if (drained) yield change(awaited.length === 0 ? { label } : { awaited });
      } else if (kind === 'expect' && valueOf(instruction.condition) === 0) {
        yield FAILS;
      } else if (kind === 'mfence' ? drained : kind !== 'assert' || valueOf(instruction.condition) !== 0) {
        yield change({ label });
      }
    }
  }

  isCrowded({ threads }) {
    const names = threads.flatMap(({ label }, i) => [
      ...new Set(
        this.program.threads[this.instances[i].thread].critical
          ?.filter(({ labels }) => labels.includes(label))
          .map(({ name }) => name),
      ),
    ]);
    return new Set(names).size < names.length;
  }

  /** Alone, the thread never changes memory, and can end or go on for ever. */
  rests(start, i) {
    const memory = JSON.stringify(start.memory);
    const graph = new Map();
    for (const work = [start]; work.length > 0;) {
      const state = work.pop();
      if (graph.has(JSON.stringify(state))) continue;
      if (state.lock === -1 && JSON.stringify(state.memory) !== memory) return false;
      const next = [...this.steps(state, i, true)].filter((each) => each !== FAILS);
      const ends = this.outgoing[this.instances[i].thread][state.threads[i].label].length === 0;
      graph.set(JSON.stringify(state), { ends, next: next.map((each) => JSON.stringify(each)) });
      work.push(...next);
    }
    for (let size; size !== graph.size;) {
      size = graph.size;
      for (const [key, { ends, next }] of graph)
        if (!ends && !next.some((each) => graph.has(each))) graph.delete(key);
    }
    return graph.size > 0;
  }

  breaksFinally(state) {
    const isFalse = ({ addresses, condition }) => {
      const registers = [];
      for (const address of addresses) registers.push(this.read(state, evaluate(address, registers, 0)));
      return evaluate(condition, registers, 0) === 0;
    };
    const { threads, lock } = state;
    return (
      lock === -1 &&
      threads.every(({ buffer }) => buffer.length === 0) &&
      this.program.finally?.some(isFalse) &&
      threads.every((_, i) => this.rests(state, i))
    );
  }
}

/**
 * `unsafe`, `safe`, or `bounded` if nothing fails but a buffer was full. Nothing past `mostStates`.
 * A `bound` of 0 is SC. `fences` has the fenced labels of each thread. No locked section may loop.
 */
export function searchPlainly(program, { fences = [], bound = 4, mostStates = 20_000 } = {}) {
  const machine = new Machine(program, fences, bound);
  const seen = new Set();
  for (const work = [machine.start()]; work.length > 0;) {
    const state = work.pop();
    if (machine.isCrowded(state) || machine.breaksFinally(state)) return 'unsafe';
    for (const i of state.lock === -1 ? state.threads.keys() : [state.lock]) {
      for (const next of machine.steps(state, i)) {
        if (next === FAILS) return 'unsafe';
        if (seen.size < seen.add(JSON.stringify(next)).size) work.push(next);
      }
    }
    if (seen.size > mostStates) return undefined;
  }
  return machine.wasFull ? 'bounded' : 'safe';
}
