import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import type { IrFunction } from '../../ir/module.js';
import { Builder } from '../builder.js';
import { newBlock } from '../flow.js';
import { MAIN_HANDLE, type Identity } from '../identity.js';
import { C_LIMITS, Refusal } from '../limits.js';
import type { MemoryObject } from '../memory/address-space.js';
import type { Origin } from '../origin.js';
import { constant, ZERO, type Variable } from '../terms.js';
import { convert } from './arithmetic.js';
import type { Activation, Library, Request, ThreadContext } from './context.js';
import { scalarsOf, undefinedDatum, type Datum } from './datum.js';
import { Frame } from './frame.js';
import { addressOf } from './globals.js';
import type { Unit } from './unit.js';

/** Recursion has made the code too large, and a lower limit on it is to be tried. */
export class TooMuchRecursion extends Error {
  /** Any limit above `deepest` would give the same code. */
  constructor(readonly deepest: number) {
    super();
  }
}

/** Expands the calls of one thread into one flow. */
export class ThreadTranslator implements ThreadContext {
  readonly code: Builder;
  /** Where the thread goes when its function returns or it calls `pthread_exit`, with its `result`. */
  threadExit = newBlock();
  readonly result: Variable;
  programExit = newBlock();
  private readonly frames: Frame[] = [];
  /** The most calls of one function that were active when it was called again. */
  private deepest = 0;
  readonly threadLocals = new Map<string, MemoryObject>();

  constructor(
    readonly unit: Unit,
    readonly library: Library,
    readonly identity: Identity,
    origin: Origin,
    private readonly recursion: number,
  ) {
    this.code = new Builder({ entry: newBlock(), registers: [], origin });
    this.result = this.code.variable(ZERO);
  }

  get isMain(): boolean {
    return this.identity.handle === MAIN_HANDLE;
  }

  get frame(): Frame {
    const frame = this.frames.at(-1);
    if (frame === undefined) throw new Refusal('This function cannot be the start of a thread.');
    return frame;
  }

  isRunning(definition: IrFunction): boolean {
    return this.frames.some((frame) => frame.definition === definition);
  }

  outlivesProgram(frame: Activation): boolean {
    return this.isMain && frame === this.frames[0] && frame.definition.name === 'main';
  }

  address(name: string): Datum {
    const { globals, module } = this.unit;
    if (module.mayBeMissing(name) && !this.library.hasModel(name))
      throw new Refusal(`The weak function ${quote(name)} has no body, so its address cannot be modelled.`);
    const global = globals.declaration(name);
    if (!global?.threadLocal) return globals.address(name);
    const object = this.threadLocals.get(name) ?? globals.instance(global, this.identity);
    this.threadLocals.set(name, object);
    return addressOf(object);
  }

  libraryLocal(name: string, size: number): Expression {
    const object =
      this.threadLocals.get(name) ??
      this.unit.space.add({
        kind: 'local',
        owner: this.identity.handle,
        name: () => `${this.identity.name}::${name}`,
        size,
        fill: 0,
      });
    this.threadLocals.set(name, object);
    return addressOf(object).terms[0];
  }

  scratch(size: number): Expression {
    const { handle: owner } = this.identity;
    const name = (): string => `${this.identity.name}::temporary`;
    return constant(this.unit.space.add({ kind: 'internal', name, owner, size, fill: 0 }).address);
  }

  call(name: string, request: Request): Datum {
    const definition = this.unit.module.function(name);
    if (definition === undefined || definition.blocks.size === 0 || this.library.overrides(name))
      return this.library.call(this, name, request);
    const expand = (): Datum => this.expand(definition, request);
    const result = this.library.isAtomic(name) ? this.code.locked(expand) : expand();
    const { type } = request;
    if ('bits' in type && 'bits' in result.type) return convert(result, type, 'signed');
    return result.terms.length === scalarsOf(type).length ? result : undefinedDatum(type);
  }

  exitThread(result: Expression): void {
    this.code.set(this.result, result);
    for (const frame of this.frames) frame.locals.leave();
    this.code.jump(this.threadExit);
  }

  private expand(definition: IrFunction, { args }: Request): Datum {
    const { code, frames } = this;
    const { length: active, 0: outermost } = frames.filter((frame) => frame.definition === definition);
    if (active >= this.recursion)
      throw new Refusal(
        `The recursion of ${quote(definition.name)} goes deeper than the ${active} calls that can be modelled here.`,
      );
    this.deepest = Math.max(this.deepest, active);
    if (active > 0 && code.size - outermost.sizeBefore > C_LIMITS.recursiveSteps)
      throw new TooMuchRecursion(this.deepest);
    if (frames.length >= C_LIMITS.callDepth)
      throw new Refusal(`Calls are nested more than ${C_LIMITS.callDepth} deep.`);
    this.unit.charge(definition);
    const { origin } = code;
    const frame = new Frame(this, definition, args);
    frames.push(frame);
    try {
      return frame.expand();
    } finally {
      frames.pop();
      code.origin = origin;
    }
  }
}
