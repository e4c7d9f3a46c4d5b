import { reach } from '../../program/control-flow.js';
import { childOf, childrenOf, type Node } from '../grammar/tree.js';
import { LIMITS } from '../limits.js';
import type { Range } from '../lines.js';
import { counted, didYouMean, quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { Automaton } from './automaton.js';
import { hintForName } from './c-names.js';
import type { Declarations } from './declarations.js';
import { hintForDefined } from './directives.js';
import { Evaluation } from './evaluation.js';
import { Layout } from './layout.js';
import { nameAt } from './scope.js';
import { lowerBody } from './statements.js';
import type { CallTerm } from './terms.js';

export interface Procedure {
  readonly name: string;
  readonly declaration: Node;
  readonly parameters: readonly Node[];
  readonly registers: readonly Node[];
  readonly body: Node;
  /** In nodes of the syntax tree. */
  readonly size: number;
  readonly calls: { readonly term: CallTerm; readonly needsValue: boolean }[];
  /** Its parameters and registers that it writes, by their number within it. */
  readonly written: Set<number>;
  /** A `return;` or the closing brace, if some path gets there. */
  emptyReturn?: Range;
}

// `callee` in the grammar leaves these out.
const NOT_CALLABLE = /^(if|while|for|assert|assume|expect|await|return|cas|xchg|xadd)$/i;

/** The procedures of a file. Each is checked on its own, whether or not a thread calls it. */
export class Procedures {
  private readonly byName = new Map<string, Procedure>();
  private readonly called = new Set<Procedure>();
  private expandedNodes = 0;

  constructor(
    program: Node,
    private readonly declarations: Declarations,
    private readonly problems: Problems,
  ) {
    for (const node of childrenOf(program, 'Procedure')) this.declare(node);
    for (const procedure of this.byName.values()) this.check(procedure);
    for (const { calls } of this.byName.values()) {
      for (const { term, needsValue } of calls) this.resolve(term, needsValue);
    }
    this.refuseRecursion();
  }

  /** The procedure that a call runs. Nothing, and an error, if the call does not fit one. */
  resolve({ callee, operands, ...range }: CallTerm, needsValue: boolean): Procedure | undefined {
    const { problems } = this;
    const name = nameAt(callee, problems);
    const procedure = this.byName.get(name);
    if (procedure === undefined) {
      const message = `There is no procedure ${quote(name)}.${this.adviceFor(name)}`;
      return void problems.error(callee, 'unknown-procedure', message);
    }
    this.called.add(procedure);
    const { parameters, emptyReturn } = procedure;
    if (operands.length !== parameters.length) {
      const message = `${quote(name)} takes ${counted(parameters.length, 'argument')}, but is given ${operands.length}.`;
      return void problems.error(range, 'wrong-argument-count', message);
    }
    if (needsValue && emptyReturn !== undefined) {
      const line = problems.lines.lineAt(emptyReturn.start);
      const message = `This needs a value, but ${quote(name)} can end on line ${line} without one. End each path with 'return e;'.`;
      return void problems.error(range, 'missing-return', message);
    }
    return procedure;
  }

  /** Counts one more copy of the procedure against the file's limit. */
  charge({ size }: Procedure, call: Range): void {
    if ((this.expandedNodes += size) <= LIMITS.expandedNodes) return;
    const message = `Each call is a copy of its procedure, and here the copies pass the limit of ${LIMITS.expandedNodes} syntax nodes. Call from a loop, or make fewer calls.`;
    this.problems.fatal(call, 'too-many-calls', message);
  }

  warnOfUnused(): void {
    for (const procedure of this.byName.values()) {
      if (this.called.has(procedure)) continue;
      const message = `The procedure ${quote(procedure.name)} is never called.`;
      this.problems.warn(procedure.declaration, 'unused-declaration', message);
    }
  }

  private adviceFor(unknown: string): string {
    const hint = hintForDefined(unknown, this.problems.lines.text) ?? hintForName(unknown);
    const sentences = `${didYouMean(unknown, this.byName.keys())}${hint ? ` ${hint}` : ''}`;
    return sentences || ` Declare one with ${quote(`proc ${unknown}(…) { }`)}.`;
  }

  private declare(node: Node): void {
    const { problems } = this;
    const [declaration, body] = [childOf(node, 'name'), childOf(node, 'Structured')];
    const name = nameAt(declaration, problems);
    const earlier = this.byName.get(name);
    if (earlier !== undefined) {
      const line = problems.lines.lineAt(earlier.declaration.start);
      const message = `There is already a procedure ${quote(name)} on line ${line}.`;
      return problems.error(declaration, 'duplicate-name', message);
    }
    if (NOT_CALLABLE.test(name)) {
      problems.error(
        declaration,
        'reserved-name',
        `${quote(`${name}(…)`)} has a meaning already. Choose another name.`,
      );
    }
    const [parameters, registers] = [childrenOf(node, 'Parameter'), childrenOf(body, 'Register')];
    this.byName.set(name, {
      ...{ name, declaration, parameters, registers, body },
      ...{ size: sizeOf(node), calls: [], written: new Set() },
    });
  }

  /** Lowers the body into an automaton of its own, in which calls are only noted. */
  private check(procedure: Procedure): void {
    const { declarations } = this;
    const { lines } = this.problems;
    const terms = declarations.termsOfThread(1);
    const registers = declarations.registers([...procedure.parameters, ...procedure.registers], terms);
    const automaton = new Automaton(lines, registers);
    const evaluation = new Evaluation(
      automaton,
      (term, _, result) => procedure.calls.push({ term, needsValue: result !== undefined }),
      false,
    );
    const [initial, exit] = [automaton.label(0), automaton.label(0)];
    const emptyReturns: [number, Range][] = [];
    lowerBody(
      procedure.body,
      terms,
      { automaton, evaluation, layout: new Layout(lines) },
      { procedure: procedure.name, exit: { label: exit }, onEmptyReturn: (...end) => emptyReturns.push(end) },
    );
    terms.scope.warnOfUnused();
    const { transitions } = automaton;
    const reached = reach({ labels: automaton.labelNames(), initial, transitions }, 'forward', [initial]);
    procedure.emptyReturn = emptyReturns.find(([label]) => reached[label])?.[1];
    for (const { instruction } of transitions) {
      if ('register' in instruction) procedure.written.add(instruction.register);
    }
  }

  private refuseRecursion(): void {
    const { problems } = this;
    const finished = new Set<Procedure>();
    const visit = (path: readonly Procedure[]): void => {
      const procedure = path[path.length - 1];
      if (finished.has(procedure)) return;
      for (const { term } of procedure.calls) {
        const callee = this.byName.get(nameAt(term.callee, problems));
        if (callee === undefined) continue;
        if (path.includes(callee)) {
          const circle = [...path.slice(path.indexOf(callee)), callee].map(({ name }) => quote(name));
          const message = `A procedure cannot call itself, and here ${circle[0]} calls ${circle.slice(1).join(', which calls ')}. Use a loop.`;
          problems.fatal(term, 'recursive-call', message);
        }
        checkDepth(path.length, term, problems);
        visit([...path, callee]);
      }
      finished.add(procedure);
    };
    for (const procedure of this.byName.values()) visit([procedure]);
  }
}

export function checkDepth(depth: number, call: Range, problems: Problems): void {
  if (depth <= LIMITS.nesting) return;
  const message = `With the calls that lead here, this is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
  problems.fatal(call, 'nesting-too-deep', message);
}

function sizeOf({ children }: Node): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}
