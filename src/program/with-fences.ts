import { edgesOf } from './control-flow.js';
import type { Program, Thread, Transition } from './program.js';

function fenced(code: Thread, fences: readonly number[]): Thread {
  if (fences.length === 0) return code;
  const { outgoing, incoming } = edgesOf(code);
  const after = new Map(fences.map((label, index) => [label, code.labels.length + index]));
  const added = [...after].map(([from, to]): Transition => {
    const { span } = code.transitions[outgoing[from][0] ?? incoming[from][0]] ?? code;
    return { from, to, instruction: { kind: 'mfence' }, span };
  });
  return {
    ...code,
    labels: [...code.labels, ...fences.map((label) => `${code.labels[label]} fenced`)],
    transitions: [
      ...code.transitions.map((each) =>
        after.has(each.from) ? { ...each, from: after.get(each.from) as number } : each,
      ),
      ...added,
    ],
    critical: code.critical?.map((block) => ({
      ...block,
      labels: [...block.labels, ...block.labels.flatMap((label) => after.get(label) ?? [])],
    })),
  };
}

/** The program with an `mfence` at these labels, by thread. Its own transitions keep their indices, and the fences come last. */
export function withFences(program: Program, labels: readonly (readonly number[])[]): Program {
  if (labels.every((own) => own.length === 0)) return program;
  return { ...program, threads: program.threads.map((code, thread) => fenced(code, labels[thread] ?? [])) };
}
