import { applyBinary, applyUnary, type Expression } from '../../../program/expression.js';
import type { Value } from '../../../program/value.js';
import type { Step, StepOf } from '../flow.js';
import { C_LIMITS } from '../limits.js';
import type { Located, MemoryObject } from '../memory/address-space.js';
import { isFutexQueue } from '../memory/futex-queues.js';
import { writeValue, type Image } from '../memory/image.js';
import { disguises } from '../terms.js';
import { wholeOf, type Extent } from './sharing.js';

export interface Observer {
  touch(extent: Extent, writes: boolean): void;
  allocate(step: StepOf<'malloc'>, size: number): MemoryObject;
}

/** Runs the steps that concern registers and memory alone, on an image. */
export class Interpreter {
  readonly registers: Value[] = [];
  /** The objects whose address has been stored or disguised. */
  readonly exposed = new Set<MemoryObject>();

  constructor(
    readonly image: Image,
    private readonly observer: Observer,
  ) {}

  evaluate(term: Expression): Value {
    switch (term.kind) {
      case 'constant':
        return term.value;
      case 'register':
        return this.registers[term.register] ?? 0;
      case 'unary': {
        const operand = this.evaluate(term.operand);
        const result = applyUnary(term.operator, operand, term.bits);
        if (disguises(term.operator, operand, result)) this.expose(operand);
        return result;
      }
      case 'binary': {
        const left = this.evaluate(term.left);
        const right = this.evaluate(term.right);
        const result = applyBinary(term.operator, left, right, term.bits);
        if (disguises(term.operator, left, result)) this.expose(left);
        if (disguises(term.operator, right, result)) this.expose(right);
        return result;
      }
      case 'conditional':
        return this.evaluate(this.evaluate(term.condition) === 0 ? term.ifFalse : term.ifTrue);
      default:
        return 0;
    }
  }

  /** False, with nothing changed, for a step that fails or is of another kind. */
  execute(step: Step): boolean {
    const { image, observer } = this;
    if (step.kind === 'assign') return this.give(step, this.evaluate(step.operands[0]));
    const [first, second, third] = step.operands.map((operand) => this.evaluate(operand));
    switch (step.kind) {
      case 'load':
        return this.touch(first, step.bytes, 'load') && this.give(step, image.read(first, step.bytes));
      case 'store':
        if (!this.touch(first, step.bytes, 'store')) return false;
        this.expose(second);
        writeValue(image.bytesAt(first, step.bytes), 0, step.bytes, second);
        return true;
      case 'copy':
      case 'fill': {
        if (third === 0) return true;
        if (typeof third !== 'number' || third < 0 || !this.touch(first, third, 'store')) return false;
        if (step.kind === 'fill') image.bytesAt(first, third).fill(Number(second));
        else if (this.touch(second, third, 'load'))
          image.bytesAt(first, third).set(image.bytesAt(second, third));
        else return false;
        return true;
      }
      case 'malloc':
        return (
          first >= 0 &&
          first <= C_LIMITS.objectBytes &&
          this.give(step, observer.allocate(step, Number(first)).address)
        );
      case 'free': {
        const object = image.space.locate(first)?.object;
        return object?.address === first && !image.freed.has(object) && this.setAlive(object, false);
      }
      case 'enter':
      case 'leave':
        return this.setAlive(step.local, step.kind === 'enter');
      default:
        return step.kind === 'place' || step.kind === 'note' || step.kind === 'mfence';
    }
  }

  give({ register }: Step, value: Value): true {
    if (register !== undefined) this.registers[register] = value;
    return true;
  }

  private setAlive(object: MemoryObject, isAlive: boolean): true {
    this.observer.touch(wholeOf(object), true);
    if (isAlive) this.image.freed.delete(object);
    else this.image.freed.add(object);
    return true;
  }

  private touch(address: Value, bytes: number, access: 'load' | 'store'): address is number {
    if (this.image.fault(address, bytes, access) !== undefined || isFutexQueue(address)) return false;
    const { object } = this.image.space.locate(address) as Located;
    this.observer.touch({ object, start: Number(address), end: Number(address) + bytes }, access === 'store');
    return true;
  }

  private expose(value: Value): void {
    const located = this.image.space.locate(value);
    if (located !== undefined) this.exposed.add(located.object);
  }
}
