import { Refusal } from '../limits.js';
import { conditional, constant, plus, unary, ZERO } from '../terms.js';
import { bitsOf } from '../translate/datum.js';
import { nothing, type LibraryCall, type Models } from './model.js';

/** The offsets in a `va_list` at which it has used up the registers of each kind. */
const INTEGER_REGISTERS_END = 48;
const VECTOR_REGISTERS_END = 176;
const VA_LIST_BYTES = 24;

/** Lays all the further arguments out in memory, and tells the list that none came in registers. */
function startArguments({ thread, code, args: [{ terms }] }: LibraryCall): void {
  const { args, definition } = thread.frame;
  const further = args.slice(definition.parameters.length);
  if (further.some(({ type, copiedBytes }) => copiedBytes !== undefined || bitsOf(type) > 64))
    throw new Refusal("A struct among the arguments for a '...' cannot be modelled.");
  const area = thread.scratch(8 * further.length);
  further.forEach(({ type, terms: [term] }, index) => code.store(plus(area, 8 * index), type.size, term));
  code.store(terms[0], 4, constant(INTEGER_REGISTERS_END));
  code.store(plus(terms[0], 4), 4, constant(VECTOR_REGISTERS_END));
  code.store(plus(terms[0], 8), 8, area);
}

export const INTRINSICS: Models = {
  'llvm.expect llvm.expect.with.probability llvm.threadlocal.address llvm.annotation llvm.ptr.annotation': ({
    args,
  }) => args[0],
  'llvm.lifetime.start llvm.lifetime.end llvm.assume llvm.donothing llvm.var.annotation llvm.va_end': nothing,
  'llvm.prefetch llvm.is.constant llvm.experimental.noalias.scope.decl': nothing,
  'llvm.x86.sse2.pause llvm.x86.sse2.lfence llvm.x86.sse.sfence': nothing,
  'llvm.x86.sse2.mfence': ({ code }) => code.emit({ kind: 'mfence' }),
  'llvm.objectsize': (_, _pointer, wantsLeast) => conditional(wantsLeast, ZERO, unary('~', ZERO)),
  'llvm.trap llvm.debugtrap llvm.ubsantrap': ({ code }) => code.fail('assertion', 'The program traps.'),
  'llvm.stacksave': ({ thread }) => thread.frame.locals.saveStack(),
  'llvm.stackrestore': ({ thread }, saved) => thread.frame.locals.restoreStack(saved),
  'llvm.va_start': startArguments,
  'llvm.va_copy': ({ code, args }, to, from) =>
    code.emit({ kind: 'copy', views: [args[0].view, args[1].view] }, [to, from, constant(VA_LIST_BYTES)]),
};
