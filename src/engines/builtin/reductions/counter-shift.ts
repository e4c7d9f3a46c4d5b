import { applyBinary } from '../../../program/expression.js';
import { signed, type Value } from '../../../program/value.js';
import type { Automaton } from '../automaton.js';
import { DONE } from '../move.js';
import type { StateSpace } from '../state-space.js';
import type { Counters } from './counter-analysis.js';
import { renameField, type Meaning, type Renaming } from './renaming.js';

/** A counter holds a value that is wider than its sums, so lowering it would lose bits. */
export class WiderThanItsSums extends Error {}

/** Lowers all the counters of one kind by as much as the first has grown, so that only their distances count. */
export class CounterShift {
  private readonly cells: readonly number[];
  /** By the number of the first counter's value. */
  private readonly renamings: (Renaming | undefined)[] = [];

  constructor(
    private readonly space: StateSpace,
    private readonly counters: Counters,
    private readonly meaning: Meaning,
  ) {
    // A counter that no thread has touched yet is lowered too.
    this.cells = counters.cells.map(({ address, bytes }) => space.compiled.cells.cell(address, bytes));
  }

  lower(state: Int32Array): void {
    const { space, meaning, counters } = this;
    const { layout, compiled } = space;
    const number = layout.get(state, layout.memory(this.cells[0]));
    const values = compiled.cells.values[this.cells[0]];
    const grown = applyBinary(
      '&',
      applyBinary('-', values[number], values[0], counters.bits),
      -counters.period,
    );
    if (grown === 0) return;
    const renaming = (this.renamings[number] ??= this.lowering(grown));
    for (let field = 0; field < layout.widths.length; field++) {
      const value = layout.get(state, field);
      const cell = layout.cellOf(field);
      if (value !== 0 || (field === layout.memory(cell) && this.cells.includes(cell)))
        layout.set(state, field, renameField(space, meaning, [field, value], renaming)[1]);
    }
  }

  private lowering(amount: Value): Renaming {
    const { cells, roles } = this.space.compiled;
    const { bits, hasRegister } = this.counters;
    const lower = (value: Value): Value => {
      if (signed(value, bits) !== value) throw new WiderThanItsSums();
      return applyBinary('-', value, amount, bits);
    };
    const locals = new Map<Automaton, number[]>();
    const lowerLocal = (automaton: Automaton, local: number): number => {
      const label = automaton.labels[local];
      const role = roles.indexOf(automaton.slice.role);
      const live = automaton.slice.live[label];
      const valuation = automaton.valuations[local].map((value, i) =>
        hasRegister(role, label, live[i]) ? lower(value) : value,
      );
      return automaton.intern({ label, valuation });
    };
    return {
      role: (role) => role,
      cell: (cell) => cell,
      value: (cell, number) =>
        this.cells.includes(cell) ? cells.number(cell, lower(cells.values[cell][number])) : number,
      local: (automaton, local) => {
        const known = locals.get(automaton) ?? [DONE];
        locals.set(automaton, known);
        return (known[local] ??= lowerLocal(automaton, local));
      },
    };
  }
}
