import { evaluate, leavesOf } from '../../../program/expression.js';
import type { Operand } from '../../ir/instruction.js';
import { checkNesting, UnreadableIr } from '../../ir/limits.js';
import type { IrGlobal, IrModule } from '../../ir/module.js';
import { partOf, POINTER } from '../../ir/types.js';
import { quote } from '../../../syntax/nearest.js';
import type { Identity } from '../identity.js';
import { C_LIMITS, Refusal, TooLarge } from '../limits.js';
import type { AddressSpace, MemoryObject, ObjectTraits } from '../memory/address-space.js';
import { writeValue } from '../memory/image.js';
import { viewOf } from '../memory/views.js';
import { constant, FRESH_BYTE, valueOf } from '../terms.js';
import { evaluatePure } from './arithmetic.js';
import { datumOf, scalar, scalarsOf, type Datum } from './datum.js';

/** Output calls do nothing, so these need only be there. */
const STREAMS = new Set(['stdin', 'stdout', 'stderr']);

export function addressOf(object: MemoryObject): Datum {
  return scalar(POINTER, constant(object.address), viewOf(object.type));
}

/** The variables outside functions, and the functions' addresses. Each gets its memory when it is first named. */
export class Globals {
  /** The objects whose address some initialiser holds. */
  readonly exposed = new Set<MemoryObject>();
  private readonly declarations: ReadonlyMap<string, IrGlobal>;
  private readonly objects = new Map<string, MemoryObject>();
  private readonly functions = new Map<number, string>();
  /** Initialisers wait here, so that a long list of nodes that point to each other takes no deep recursion. */
  private readonly unwritten: [Operand, Uint8Array][] = [];
  private contentBytes = 0;
  private refusal?: Refusal;

  constructor(
    private readonly module: IrModule,
    private readonly space: AddressSpace,
  ) {
    this.declarations = new Map(module.globals.map((global) => [global.name, global]));
  }

  declaration(name: string): IrGlobal | undefined {
    return this.declarations.get(name);
  }

  functionAt(address: number): string | undefined {
    return this.functions.get(address);
  }

  /** The address of a global that all threads share, or of a function. */
  address(name: string): Datum {
    const datum = this.named(name, 0);
    const object = this.objects.get(name);
    if (object?.kind === 'undefined')
      throw new Refusal(`The variable ${quote(name)} has no definition. Include the file that defines it.`);
    this.writeInitializers();
    return datum;
  }

  /** A new copy of a thread-local. */
  instance(global: IrGlobal, owner: Identity): MemoryObject {
    if (global.initializer === undefined)
      throw new Refusal(`The variable ${quote(global.name)} has no definition.`);
    const traits = this.traitsOf(global);
    const object = this.space.add({
      ...traits,
      kind: 'local',
      owner: owner.handle,
      name: () => `${owner.name}::${traits.name()}`,
    });
    this.writeInitializers();
    return object;
  }

  /** The text of the constant string at an address. */
  stringAt(address: number): string | undefined {
    const located = this.space.locate(address);
    if (located?.object.kind !== 'constant' || located.object.content === undefined) return undefined;
    return Buffer.from(located.object.content.subarray(located.offset)).toString().split('\0')[0];
  }

  private named(name: string, depth: number): Datum {
    checkNesting(depth);
    const global = this.declarations.get(name);
    if (global?.kind === 'alias') return this.constant(global.initializer as Operand, depth + 1);
    let object = this.objects.get(name);
    if (object === undefined) {
      if (global === undefined && !this.module.hasFunction(name))
        throw new UnreadableIr('a name is not declared');
      object = this.space.add(
        global ? this.traitsOf(global) : { kind: 'function', name: () => name, size: 1, fill: 0 },
      );
      this.objects.set(name, object);
      if (global === undefined) this.functions.set(object.address, name);
    }
    return addressOf(object);
  }

  private constant(operand: Operand, depth: number): Datum {
    return datumOf(operand, (inner) => {
      if (inner.kind === 'global') return this.named(inner.name, depth);
      if (inner.kind !== 'expression') return undefined;
      const operands = inner.instruction.operands.map((each) => this.constant(each, depth));
      return evaluatePure(inner.instruction, operands, this.module.debug);
    });
  }

  private traitsOf({ name, kind, initializer, type: { size }, align, debug }: IrGlobal): ObjectTraits {
    const variable = debug === undefined ? undefined : this.module.debug.variable(debug);
    const unnamed = initializer?.kind === 'bytes' ? 'a string' : 'a literal';
    const shown = variable?.name || (/^\w+$/.test(name) ? name : unnamed);
    const traits = { name: () => shown, size, align, type: variable?.type };
    if (initializer === undefined)
      return { ...traits, kind: STREAMS.has(name) ? 'constant' : 'undefined', fill: FRESH_BYTE };
    let content: Uint8Array | undefined;
    if (initializer.kind !== 'zero' && size <= C_LIMITS.objectBytes) {
      if ((this.contentBytes += size) > C_LIMITS.imageBytes)
        throw new TooLarge(`The program sets up more than ${C_LIMITS.imageBytes / 2 ** 20} MiB of memory.`);
      this.unwritten.push([initializer, (content = new Uint8Array(size))]);
    }
    return { ...traits, kind: kind === 'constant' ? kind : 'global', fill: 0, content };
  }

  private writeInitializers(): void {
    try {
      for (let next = this.unwritten.pop(); next !== undefined; next = this.unwritten.pop())
        this.write(...next, 0);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusal = new Refusal(`An initialiser that this depends on is refused. ${error.message}`);
    }
    // Any global may lead to the one that is only half written.
    if (this.refusal !== undefined) throw this.refusal;
  }

  private write(operand: Operand, content: Uint8Array, offset: number): void {
    if (operand.kind === 'zero' || operand.kind === 'undefined') return;
    if (operand.kind === 'bytes') operand.bytes.forEach((byte, index) => (content[offset + index] = byte));
    else if (operand.kind === 'aggregate')
      operand.elements.forEach((part, index) =>
        this.write(part, content, offset + partOf(operand.type, index).offset),
      );
    else {
      const { terms } = this.constant(operand, 0);
      scalarsOf(operand.type).forEach(({ offset: at, bits }, index) => {
        writeValue(content, offset + at, Math.ceil(bits / 8), evaluate(terms[index], [], 0));
        for (const leaf of leavesOf(terms[index])) {
          const target = this.space.locate(valueOf(leaf) ?? 0);
          if (target !== undefined) this.exposed.add(target.object);
        }
      });
    }
  }
}
