// The paper's instrumented program, one instruction a step, with no pruning, slicing, merging or symmetry.
import { evaluate } from '../../src/program/expression.js';
import { initialValue, instancesOf } from '../../src/program/program.js';

const raise = (marks, address, access) => ({ ...marks, [address]: Math.max(marks[address] ?? 0, access) });

function* steps(program, instances, state, i, fenced) {
  const { thread, copy } = instances[i];
  const self = state.threads[i];
  const delaying = state.attacker === i;
  const closing = state.load !== undefined;
  if ((delaying && (closing || fenced(thread, self.label))) || (state.lock !== -1 && state.lock !== i))
    return;

  for (const { from, to, instruction, span } of program.threads[thread].transitions) {
    if (from !== self.label) continue;
    const valueOf = (expression) => evaluate(expression, self.registers, copy);
    const go = (shared = {}, mine = {}) => ({
      ...state,
      ...shared,
      threads: state.threads.with(i, { ...self, label: to, ...mine }),
    });
    const assign = (value) => ({ registers: self.registers.with(instruction.register, value) });
    const { kind } = instruction;

    if (kind === 'load' || kind === 'store') {
      const address = valueOf(instruction.address);
      const inMemory = state.memory[address] ?? initialValue(program, address);
      if (kind === 'store' && (delaying || (state.attacker === -1 && state.lock === -1))) {
        const first = delaying ? {} : { attacker: i, target: address, store: span.line };
        yield go({ ...first, buffer: { ...state.buffer, [address]: valueOf(instruction.value) } });
      }
      if (delaying) {
        if (kind === 'load') yield go({}, assign(state.buffer[address] ?? inMemory));
        if (kind === 'load' && !(address in state.buffer))
          yield go({ load: span.line, loaded: address, buffer: {}, marks: { [address]: 1 } });
        continue;
      }
      const shared =
        kind === 'store' ? { memory: { ...state.memory, [address]: valueOf(instruction.value) } } : {};
      const mine = kind === 'load' ? assign(inMemory) : {};
      const access = kind === 'load' ? 1 : 2;
      const onPath = self.onPath || (state.marks[address] ?? 0) >= 3 - access;
      if (!closing) yield go(shared, mine);
      else if (state.lock === i)
        yield go({ ...shared, pending: raise(state.pending, address, access) }, { ...mine, onPath });
      else if (onPath)
        yield go({ ...shared, marks: raise(state.marks, address, access) }, { ...mine, onPath });
    } else if (kind === 'lock') {
      if (!delaying && state.lock === -1) yield go({ lock: i });
    } else if (kind === 'unlock') {
      const marks = Object.entries(state.pending).reduce(
        (all, [address, access]) => raise(all, address, access),
        state.marks,
      );
      if (state.lock === i && (!closing || self.onPath)) yield go({ lock: -1, marks, pending: {} });
    } else if (!closing || self.onPath || state.lock === i) {
      if (kind === 'assign') yield go({}, assign(valueOf(instruction.value)));
      else if (kind === 'assert' ? valueOf(instruction.condition) !== 0 : kind === 'skip' || !delaying)
        yield go();
    }
  }
}

/**
 * The feasible attacks as `thread:storeLine:loadLine`, sorted, or only the first. `undefined` past `mostStates`.
 * `counts` picks among them by the store's line and the address that the load reads.
 */
export function feasibleAttacks(
  program,
  { fenced = () => false, counts = () => true, firstOnly = false, mostStates = 15_000 } = {},
) {
  const instances = instancesOf(program);
  const threads = instances.map(({ thread }) => {
    const { initial, registers } = program.threads[thread];
    return { label: initial, registers: registers.map((register) => register.initial), onPath: false };
  });
  const work = [{ threads, memory: {}, buffer: {}, marks: {}, pending: {}, lock: -1, attacker: -1 }];
  const seen = new Set();
  const attacks = new Set();
  for (let state; (state = work.pop());) {
    if (state.load !== undefined && !counts(state.store, state.loaded)) continue;
    if (state.marks[state.target] !== undefined) {
      attacks.add(`${program.threads[instances[state.attacker].thread].name}:${state.store}:${state.load}`);
      if (firstOnly) break;
      continue;
    }
    for (const i of instances.keys()) {
      for (const next of steps(program, instances, state, i, fenced)) {
        const key = JSON.stringify(next);
        if (!seen.has(key)) work.push(next);
        seen.add(key);
      }
    }
    if (seen.size > mostStates) return undefined;
  }
  return [...attacks].sort();
}
