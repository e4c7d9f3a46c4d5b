import type { Span } from '../../program/diagnostic.js';
import type { Call, Program, Site, Thread, Transition } from '../../program/program.js';

export function keyOf({ start, path }: Span): string {
  return `${start} ${path ?? ''}`;
}

/**
 * The called functions in which more than one access is written, their callees' included. Any other only wraps
 * an access, or none: it is the project's word for a load, a store or a pause, and stands for its call.
 */
export function functionsWithWork({ threads }: Program): Set<string> {
  const firstAccess = new Map<string, string>();
  const found = new Set<string>();
  for (const { transitions } of threads) {
    // The accesses that one macro writes have one span, but one call makes them all.
    const firstInCall = new Map<Call, number | undefined>();
    for (const { instruction, span, call: innermost, access: number } of transitions) {
      if (instruction.kind !== 'load' && instruction.kind !== 'store') continue;
      let access = keyOf(span);
      for (let call = innermost; call !== undefined; call = call.caller) {
        if ((firstAccess.get(call.callee) ?? access) !== access) found.add(call.callee);
        if ((firstInCall.get(call) ?? number) !== number) found.add(call.callee);
        firstAccess.set(call.callee, access);
        firstInCall.set(call, number);
        access += `\n${keyOf(call.span)}`;
      }
    }
  }
  return found;
}

/** A step's own span, and then those of the calls of wrappers that it runs in. */
export function spansThroughWrappers({ span, call }: Transition, withWork: ReadonlySet<string>): Span[] {
  const spans = [span];
  for (; call !== undefined && !withWork.has(call.callee); call = call.caller) spans.push(call.span);
  return spans;
}

/** Those of a thread's sites that lie in the function that it starts in, which no call leads to. */
function sitesInEntry({ transitions, sites }: Thread): Site[] {
  const called = new Set<string | undefined>();
  for (const transition of transitions) {
    for (let { call } = transition; call !== undefined; call = call.caller) called.add(call.callee);
  }
  const uncalled = sites.filter(({ procedure }) => !called.has(procedure));
  // An empty function leaves no step that would show its call, but it has only one place.
  return uncalled.filter((site) =>
    uncalled.some(({ procedure, span }) => procedure === site.procedure && span.start !== site.span.start),
  );
}

/** A fence in a wrapper would slow down every use of it, so its place is at the call. */
export function withoutSitesInWrappers(program: Program, withWork: ReadonlySet<string>): Program {
  const threads = program.threads.map((thread) => {
    const inEntry = new Set(sitesInEntry(thread));
    return {
      ...thread,
      sites: thread.sites.filter((site) => inEntry.has(site) || withWork.has(site.procedure ?? '')),
    };
  });
  return { ...program, threads };
}

/** Reports show an access at the call of its wrapper, where the source says which variable it is. */
export function withWrappersMarked(program: Program, withWork: ReadonlySet<string>): Program {
  const marked = new Map<Call, Call>();
  const mark = (call: Call): Call => {
    const own = marked.get(call) ?? {
      ...call,
      ...(call.caller && { caller: mark(call.caller) }),
      ...(!withWork.has(call.callee) && { wrapper: true }),
    };
    marked.set(call, own);
    return own;
  };
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map((each) => (each.call ? { ...each, call: mark(each.call) } : each)),
  }));
  return { ...program, threads };
}
