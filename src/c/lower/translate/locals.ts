import type { Expression } from '../../../program/expression.js';
import type { CType } from '../../ir/c-types.js';
import type { Variable as SourceVariable } from '../../ir/debug-info.js';
import type { IrInstruction } from '../../ir/instruction.js';
import type { IrFunction } from '../../ir/module.js';
import { POINTER, type IrType } from '../../ir/types.js';
import type { MemoryObject } from '../memory/address-space.js';
import { viewOf } from '../memory/views.js';
import { binary, constant, fresh, FRESH_BYTE, plus, ZERO, type Variable } from '../terms.js';
import { noteAssignment, targetOf } from './accesses.js';
import type { ThreadContext } from './context.js';
import { scalar, undefinedDatum, type Datum } from './datum.js';
import { factsOf } from './function-facts.js';
import { addressOf } from './globals.js';

/** A local that needs no memory. Without a register it is an alias of its one value. */
interface Direct {
  readonly register?: Variable;
  readonly target?: CType;
  last?: Datum;
}

/** The locals of one expanded call. */
export class Locals {
  private readonly direct = new Map<string, Direct>();
  private readonly objects: MemoryObject[] = [];
  /** For each array of variable length: its address, and `height` as of its making, or 0 while there is none. */
  private readonly arrays = new Map<IrInstruction, { address: Variable; height: Variable }>();
  /** How many such arrays there are. */
  private readonly height: Expression = ZERO;

  constructor(
    private readonly thread: ThreadContext,
    private readonly definition: IrFunction,
  ) {
    const { code } = thread;
    for (const alloca of factsOf(definition).sizedAllocas)
      this.arrays.set(alloca, { address: code.variable(ZERO), height: code.variable(ZERO) });
    if (this.arrays.size > 0) this.height = code.variable(ZERO);
  }

  /** Gives the local's address, if it has one. */
  declare(alloca: IrInstruction, count: Datum | undefined): Datum | undefined {
    const { result = '', element = POINTER, align } = alloca;
    const storage = factsOf(this.definition).storage.get(result);
    if (count !== undefined)
      return this.declareArray(alloca, binary('*', count.terms[0], constant(element.size)));
    if (storage === 'memory') return this.object(element.size, this.variable(result), align);
    const { code } = this.thread;
    const { name = '', type } = this.variable(result) ?? {};
    const register = storage === 'register' ? code.register(name) : undefined;
    if (register !== undefined) code.set(register, fresh('bits' in element ? element.bits : 64));
    this.direct.set(result, { register, target: targetOf(type) });
    return undefined;
  }

  /** What the source calls the local at this address. */
  variable(address: string): SourceVariable | undefined {
    const id = this.definition.variables.get(address);
    return id === undefined ? undefined : this.thread.unit.module.debug.variable(id);
  }

  /** New memory that lives as long as the call. */
  object(size: number, variable?: SourceVariable, align?: number): Datum {
    const { unit, code, identity } = this.thread;
    const name = (): string => `${identity.name}::${variable?.name || 'temporary'}`;
    const local = unit.space.add({
      kind: 'local',
      name,
      owner: identity.handle,
      size,
      align,
      type: variable?.type,
      fill: FRESH_BYTE,
    });
    this.objects.push(local);
    code.emit({ kind: 'enter', local });
    return addressOf(local);
  }

  /** Nothing, if the local is in memory. */
  read(address: string, type: IrType): Datum | undefined {
    const local = this.direct.get(address);
    if (local === undefined) return undefined;
    const { register, target, last } = local;
    const terms =
      register === undefined ? (last ?? undefinedDatum(type)).terms : [this.thread.code.keep(register)];
    // A pointer to `void` or `char` says less than the value that it was given.
    const view = (target?.size ?? 1) > 1 ? viewOf(target) : (last?.view ?? viewOf(target));
    return { type, terms, view, allocation: last?.allocation, source: last?.source };
  }

  /** False, if the local is in memory. */
  write(address: string, value: Datum): boolean {
    const local = this.direct.get(address);
    if (local === undefined) return false;
    if (local.register !== undefined) this.thread.code.set(local.register, value.terms[0]);
    noteAssignment(value, local.target);
    local.last = value;
    return true;
  }

  saveStack(): Expression {
    return this.thread.code.keep(this.height);
  }

  /** Ends the arrays of variable length that were made after `saveStack` gave this. */
  restoreStack(saved: Expression): void {
    const { code } = this.thread;
    for (const { address, height } of this.arrays.values()) {
      code.when(binary('>', height, saved), () => {
        code.emit({ kind: 'free' }, [address]);
        code.set(height, ZERO);
      });
    }
    if (this.height.kind === 'register') code.set(this.height, saved);
  }

  /** Ends them all. */
  leave(): void {
    this.restoreStack(ZERO);
    for (const local of this.objects) this.thread.code.emit({ kind: 'leave', local });
  }

  private declareArray(alloca: IrInstruction, size: Expression): Datum {
    const { code } = this.thread;
    const { name, type } = this.variable(alloca.result ?? '') ?? {};
    const array = this.arrays.get(alloca) as { address: Variable; height: Variable };
    const address = code.compute(
      { kind: 'malloc', allocation: { name: name ?? 'alloca', kind: 'stack', type } },
      [size],
    );
    code.set(this.height as Variable, plus(this.height, 1));
    code.set(array.address, address);
    code.set(array.height, this.height);
    return scalar(POINTER, address, viewOf(type));
  }
}
