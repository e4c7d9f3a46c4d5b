import { ToolError } from '../../../program/diagnostic.js';
import { tuneForLongWork } from '../../../program/v8-tuning.js';
import { quote } from '../../../syntax/nearest.js';
import type { IrFunction, IrModule } from '../../ir/module.js';
import { OUT_OF_TIME } from '../../options.js';
import type { SourceView } from '../../source-view.js';
import { C_LIMITS, TooLarge } from '../limits.js';
import { AddressSpace, type MemoryObject } from '../memory/address-space.js';
import type { Image } from '../memory/image.js';
import { Positions } from '../origin.js';
import { factsOf } from './function-facts.js';
import { Globals } from './globals.js';

/** Steps, once every call is expanded. */
const LONG = 30_000;

/** What all the threads of one harness have in common. */
export class Unit {
  readonly space = new AddressSpace();
  readonly globals: Globals;
  readonly positions: Positions;
  /** While this is set, a function pointer is taken to stay as it is here, which saves expanding all the others. */
  guesses?: Image;
  private readonly internals = new Map<string, MemoryObject>();
  private readonly taken = new Map<string, IrFunction[]>();
  private steps = 0;
  private readonly stepsIn = new Map<IrFunction, number>();

  constructor(
    readonly module: IrModule,
    readonly source: SourceView,
    private readonly isLate: () => boolean,
  ) {
    this.globals = new Globals(module, this.space);
    this.positions = new Positions(module.debug, source);
  }

  /** The one object of this name that the threads library keeps. It starts as zeros. */
  internal(name: string, size: number): MemoryObject {
    const object =
      this.internals.get(name) ?? this.space.add({ kind: 'internal', name: () => name, size, fill: 0 });
    this.internals.set(name, object);
    return object;
  }

  addressTaken(except: readonly string[]): IrFunction[] {
    const functions =
      this.taken.get(except.join()) ??
      this.module.addressTaken(except).flatMap((name) => this.module.function(name) ?? []);
    this.taken.set(except.join(), functions);
    return functions;
  }

  guessCallee(cell: number): IrFunction | undefined {
    if (this.guesses === undefined || this.guesses.fault(cell, 8, 'load') !== undefined) return undefined;
    const name = this.globals.functionAt(Number(this.guesses.read(cell, 8)));
    return name === undefined ? undefined : this.module.function(name);
  }

  checkTime(): void {
    if (this.isLate())
      throw new ToolError(OUT_OF_TIME, 'The time limit came before the search could begin. Raise --timeout.');
  }

  /** Counts one more expanded call against the limit. */
  charge(definition: IrFunction): void {
    this.checkTime();
    const { instructions } = factsOf(definition);
    this.stepsIn.set(definition, (this.stepsIn.get(definition) ?? 0) + instructions);
    if (this.steps > LONG) tuneForLongWork();
    if ((this.steps += instructions) <= C_LIMITS.steps) return;
    const [{ name }] = [...this.stepsIn].reduce((most, each) => (each[1] > most[1] ? each : most));
    throw new TooLarge(
      `With every call expanded, the program has more than ${C_LIMITS.steps} steps. The largest share is in the calls of ${quote(name)}.`,
    );
  }
}
