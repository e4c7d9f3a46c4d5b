import type { Expression } from '../../program/expression.js';
import type { Node } from '../grammar/tree.js';
import type { Body } from '../threads.js';
import { Automaton } from './automaton.js';
import type { Declarations, DraftRegister } from './declarations.js';
import { Evaluation } from './evaluation.js';
import type { Output } from './frame.js';
import { Layout } from './layout.js';
import { checkDepth, type Procedure, type Procedures } from './procedures.js';
import { lowerBody } from './statements.js';
import { isFixed, substitute } from './substitution.js';
import type { CallTerm, Terms } from './terms.js';

/** What the threads of a file share. */
export interface File {
  readonly declarations: Declarations;
  readonly procedures: Procedures;
  readonly hasFinally: boolean;
}

/** A procedure's names in one thread. No call of it runs within another, so all of them share these registers. */
interface Locals {
  readonly terms: Terms;
  /** The register of its first parameter. The others follow, and then its `regs`. */
  readonly first: number;
}

/** Lowers a structured thread, with a copy of the procedure in place of each call. */
export class StructuredThread {
  private readonly output: Output;
  private readonly locals = new Map<Procedure, Locals>();

  /** Temporaries and the registers of procedures are added to `registers`. */
  constructor(
    private readonly file: File,
    private readonly terms: Terms,
    registers: DraftRegister[],
  ) {
    const { lines } = terms.scope.problems;
    const automaton = new Automaton(lines, registers);
    const evaluation = new Evaluation(automaton, (...call) => this.expand(...call), file.hasFinally);
    this.output = { automaton, evaluation, layout: new Layout(lines) };
  }

  lower(body: Node): Body {
    const { automaton, layout } = this.output;
    const initial = automaton.label(body.start);
    lowerBody(body, this.terms, this.output);
    return {
      labels: automaton.labelNames(),
      initial,
      transitions: automaton.transitions,
      ...layout.finish(),
    };
  }

  private expand(term: CallTerm, values: readonly Expression[], result?: number): void {
    const { automaton } = this.output;
    const { procedures } = this.file;
    const { problems } = this.terms.scope;
    const procedure = procedures.resolve(term, result !== undefined);
    // Each copy of a faulty procedure would look for the same advice again.
    if (procedure === undefined || problems.hasErrors) return;
    procedures.charge(procedure, term);
    checkDepth(automaton.depth, term, problems);
    const { terms, first } = this.localsOf(procedure);
    const exit = { label: automaton.label(term.start), section: automaton.section };
    this.enter(procedure, first, values, term);
    const { call: caller } = automaton;
    const call = { callee: procedure.name, span: problems.lines.span(term), ...(caller && { caller }) };
    automaton.within(call, () => {
      lowerBody(procedure.body, terms, this.output, { procedure: procedure.name, exit, result });
    });
    values.forEach((_, index) => automaton.fixed.delete(first + index));
    automaton.at = exit.label;
  }

  /**
   * Passes the arguments and starts the registers afresh. A constant argument is written into the copy, so
   * that `acquire(lock)` names its address as plainly as the same code in the thread would.
   */
  private enter(procedure: Procedure, first: number, values: readonly Expression[], call: CallTerm): void {
    const { automaton } = this.output;
    values.forEach((written, index) => {
      const [register, value] = [first + index, substitute(written, automaton.fixed)];
      if (isFixed(value) && !procedure.written.has(index)) automaton.fixed.set(register, value);
      else automaton.add({ kind: 'assign', register, value }, call);
    });
    for (let index = values.length; index < values.length + procedure.registers.length; index++) {
      if (!procedure.written.has(index)) continue;
      const register = first + index;
      automaton.add(
        { kind: 'assign', register, value: automaton.registers[register].initial },
        call,
        undefined,
        true,
      );
    }
    // The procedure's first site needs a label of its own.
    automaton.jump(automaton.label(procedure.body.start), call);
  }

  private localsOf(procedure: Procedure): Locals {
    let locals = this.locals.get(procedure);
    if (locals !== undefined) return locals;
    const { declarations } = this.file;
    const { registers } = this.output.automaton;
    const terms = declarations.termsOfThread(this.terms.scope.thread?.copies);
    this.locals.set(procedure, (locals = { terms, first: registers.length }));
    const declared = declarations.registers(
      [...procedure.parameters, ...procedure.registers],
      terms,
      locals.first,
    );
    for (const { name, initial } of declared) registers.push({ name: `${procedure.name}.${name}`, initial });
    return locals;
  }
}
