// The definition of robustness, run as it stands: every TSO computation, with real buffers in all threads.
// It knows nothing of attacks. The program must have no loops.
import { evaluate } from '../../src/program/expression.js';
import { initialValue, instancesOf } from '../../src/program/program.js';

/** Whether program order, store order, source and conflict form a cycle, with a locked section as one node. */
function hasCycle({ threads, order }) {
  const edges = new Map();
  const events = new Map(threads.flatMap((thread) => thread.events).map((event) => [event.id, event]));
  const add = (from, to) => {
    const [a, b] = [events.get(from)?.node, events.get(to)?.node];
    if (a && b && a !== b) edges.set(a, [...(edges.get(a) ?? []), b]);
  };
  for (const thread of threads) thread.events.forEach((event, i) => add(event.id, thread.events[i + 1]?.id));
  for (const stores of Object.values(order)) stores.forEach((id, i) => add(id, stores[i + 1]));
  for (const { id, address, source, isLoad } of events.values()) {
    if (!isLoad) continue;
    add(source, id);
    add(id, order[address]?.[order[address].indexOf(source) + 1]);
  }
  const state = new Map();
  const visit = (node) => {
    if (state.has(node)) return state.get(node) === 'open';
    state.set(node, 'open');
    const found = (edges.get(node) ?? []).some(visit);
    state.set(node, 'closed');
    return found;
  };
  return [...edges.keys()].some(visit);
}

function* successors(program, instances, state, fenced) {
  for (const [i, self] of state.threads.entries()) {
    const change = (mine, shared = {}) => ({
      ...state,
      ...shared,
      threads: state.threads.with(i, { ...self, ...mine }),
    });
    const free = state.lock === -1 || state.lock === i;
    if (self.buffer.length > 0 && free) {
      const [write, ...buffer] = self.buffer;
      const order = { ...state.order, [write.address]: [...(state.order[write.address] ?? []), write.id] };
      yield change({ buffer }, { memory: { ...state.memory, [write.address]: write }, order });
    }
    const { thread, copy } = instances[i];
    if (self.buffer.length > 0 && fenced(thread, self.label)) continue;
    for (const { from, to: label, instruction } of program.threads[thread].transitions) {
      if (from !== self.label) continue;
      const valueOf = (expression) => evaluate(expression, self.registers, copy);
      const id = `${i}.${self.events.length}`;
      const node = state.lock === i ? self.section : id;
      const drained = self.buffer.length === 0;
      if (instruction.kind === 'load' && free) {
        const address = valueOf(instruction.address);
        const write = self.buffer.findLast((entry) => entry.address === address) ?? state.memory[address];
        const registers = self.registers.with(
          instruction.register,
          write?.value ?? initialValue(program, address),
        );
        yield change({
          label,
          registers,
          events: [...self.events, { id, node, address, source: write?.id, isLoad: true }],
        });
      } else if (instruction.kind === 'store') {
        const write = { id, address: valueOf(instruction.address), value: valueOf(instruction.value) };
        yield change({ label, buffer: [...self.buffer, write], events: [...self.events, { id, node }] });
      } else if (instruction.kind === 'assign') {
        yield change({
          label,
          registers: self.registers.with(instruction.register, valueOf(instruction.value)),
        });
      } else if (instruction.kind === 'lock' && drained && state.lock === -1) {
        yield change({ label, section: id }, { lock: i });
      } else if (instruction.kind === 'unlock' && drained && state.lock === i) {
        yield change({ label }, { lock: -1 });
      } else if (
        instruction.kind === 'skip' ||
        (instruction.kind === 'mfence' && drained) ||
        (instruction.kind === 'assert' && valueOf(instruction.condition) !== 0)
      ) {
        yield change({ label });
      }
    }
  }
}

/** `fenced(thread, label)` adds fences. Gives `undefined` past `mostStates`. */
export function isRobustByDefinition(program, fenced = () => false, mostStates = 20_000) {
  const instances = instancesOf(program);
  const threads = instances.map(({ thread }) => {
    const { initial, registers } = program.threads[thread];
    return {
      label: initial,
      registers: registers.map((register) => register.initial),
      buffer: [],
      events: [],
    };
  });
  const work = [{ threads, memory: {}, order: {}, lock: -1 }];
  const seen = new Set();
  for (let state; (state = work.pop());) {
    if (state.lock === -1 && state.threads.every(({ buffer }) => buffer.length === 0) && hasCycle(state))
      return false;
    for (const next of successors(program, instances, state, fenced)) {
      const key = JSON.stringify(next);
      if (!seen.has(key)) work.push(next);
      seen.add(key);
    }
    if (seen.size > mostStates) return undefined;
  }
  return true;
}
