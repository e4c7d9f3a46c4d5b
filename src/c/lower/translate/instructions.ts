import { FLOATING_POINT, type IrInstruction, type Operand } from '../../ir/instruction.js';
import { PLACE_MARKER } from '../../source-view.js';
import type { Builder } from '../builder.js';
import { Refusal } from '../limits.js';
import { binary, equals } from '../terms.js';
import { signed } from '../../../program/value.js';
import { compareExchange, load, readModifyWrite, store } from './accesses.js';
import { evaluatePure, isPure } from './arithmetic.js';
import { callPointer } from './calls.js';
import type { Activation, ThreadContext } from './context.js';
import { bitsOf, scalarsOf, type Datum } from './datum.js';
import { factsOf } from './function-facts.js';
import type { Locals } from './locals.js';

/** The call that an instruction runs in. */
export interface Scope extends Activation {
  readonly thread: ThreadContext;
  readonly locals: Locals;
  datum(operand: Operand): Datum;
}

const CONSTRUCTS = new Map(
  Object.entries({
    callbr: "An 'asm goto'",
    indirectbr: "A computed 'goto'",
    invoke: 'A call that may throw',
    nontemporal: 'A non-temporal access',
  }),
);

function constructOf({ opcode, operation = '' }: IrInstruction): string {
  if (FLOATING_POINT.test(opcode) || operation.startsWith('f')) return 'Floating-point arithmetic';
  return CONSTRUCTS.get(opcode) ?? (/element$|vector$/.test(opcode) ? 'A vector' : 'This operation');
}

/** x86 traps on both. */
function checkDivision(code: Builder, opcode: string, [dividend, divisor]: readonly Datum[]): void {
  const bits = bitsOf(divisor.type);
  if (bits > 64) return;
  code.failIf(equals(divisor.terms[0], 0), 'assertion', 'This divides by zero.');
  if (opcode.startsWith('u')) return;
  const isLeast = equals(dividend.terms[0], signed(1n << BigInt(bits - 1), bits));
  code.failIf(binary('&&', isLeast, equals(divisor.terms[0], -1)), 'assertion', 'This division overflows.');
}

function isOnlyTested({ definition }: Scope, { result = '' }: IrInstruction): boolean {
  const uses = factsOf(definition).uses.get(result) ?? [];
  return (
    uses.length > 0 &&
    uses.every(({ instruction: { opcode, operation, operands } }) => {
      const isEquality = opcode === 'icmp' && (operation === 'eq' || operation === 'ne');
      return isEquality && operands[1].kind === 'integer' && operands[1].value === 0n;
    })
  );
}

function call(frame: Scope, instruction: IrInstruction): Datum | undefined {
  const callee = instruction.operands[0];
  const operands = instruction.operands.slice(1);
  if (callee.kind === 'global' && callee.name === PLACE_MARKER) {
    const marker = operands.at(0);
    frame.thread.code.emit({ kind: 'place', marker: marker?.kind === 'integer' ? Number(marker.value) : -1 });
    return undefined;
  }
  const args = operands.map((operand) => ({ ...frame.datum(operand), copiedBytes: operand.byValue?.size }));
  if (callee.kind === 'assembly')
    return frame.thread.library.assembly(frame.thread, callee, args, instruction.type);
  const request = { args, type: instruction.type, isOnlyTested: isOnlyTested(frame, instruction) };
  const isFunction = callee.kind === 'global' && frame.thread.unit.module.hasFunction(callee.name);
  if (isFunction) return frame.thread.call(callee.name, request);
  return callPointer(frame.thread, frame.datum(callee), request);
}

/** Any instruction but a `phi` or the last of its block. Gives its result. */
export function translateInstruction(frame: Scope, instruction: IrInstruction): Datum | undefined {
  const { opcode, operands, type, operation = '' } = instruction;
  const { locals, thread } = frame;
  const { code } = thread;
  if (opcode === 'call' && !instruction.unread) return call(frame, instruction);
  if (FLOATING_POINT.test(opcode) && !instruction.unread) {
    const refusal = `${constructOf(instruction)} cannot be modelled.`;
    return { type, terms: scalarsOf(type).map(() => code.compute({ kind: 'unknown', refusal })) };
  }
  if (instruction.unread || (opcode === 'atomicrmw' && operation.startsWith('f')))
    throw new Refusal(`${constructOf(instruction)} cannot be modelled.`);
  if (opcode === 'load') {
    const [pointer] = operands;
    const direct = pointer.kind === 'local' ? locals.read(pointer.name, type) : undefined;
    return direct ?? load(code, frame.datum(pointer), type, instruction);
  }
  if (opcode === 'store') {
    const [value, pointer] = [frame.datum(operands[0]), operands[1]];
    if (pointer.kind !== 'local' || !locals.write(pointer.name, value))
      store(code, frame.datum(pointer), value, instruction);
    return undefined;
  }
  const data = operands.map((operand) => frame.datum(operand));
  if (/^[su](div|rem)$/.test(opcode)) checkDivision(code, opcode, data);
  if (isPure(instruction)) return evaluatePure(instruction, data, thread.unit.module.debug);
  if (opcode === 'alloca') return locals.declare(instruction, data.at(0));
  if (opcode === 'cmpxchg')
    return { type, terms: compareExchange(code, data[0], data[1], data[2]), isOutcome: true };
  if (opcode === 'atomicrmw') return readModifyWrite(code, operation, data[0], data[1], instruction);
  if (instruction.ordering === 'seq_cst' && !instruction.singleThread) code.emit({ kind: 'mfence' });
  return undefined;
}
