// Every function that a pointer may lead to is expanded at the call, so each one too many multiplies the code.
import type { IrFunction, IrModule } from '../../ir/module.js';
import { POINTER, type IrType } from '../../ir/types.js';
import type { Request, ThreadContext } from './context.js';

const THREAD_STARTERS = ['pthread_create', 'thrd_create'];

const reachable = new WeakMap<IrFunction, ReadonlySet<IrFunction>>();

/** The function, and those that it gets to by calls that name them. */
function reachableFrom(start: IrFunction, module: IrModule): ReadonlySet<IrFunction> {
  const known = reachable.get(start);
  if (known !== undefined) return known;
  const found = new Set([start]);
  for (const { blocks } of found) {
    for (const { opcode, operands } of [...blocks.values()].flat()) {
      const [target] = operands;
      const callee =
        opcode === 'call' && target?.kind === 'global' ? module.function(target.name) : undefined;
      if (callee !== undefined) found.add(callee);
    }
  }
  reachable.set(start, found);
  return found;
}

function fits({ parameters, variadic, result }: IrFunction, { args, type }: Request): boolean {
  const hasCount = variadic ? args.length >= parameters.length : args.length === parameters.length;
  return (
    hasCount &&
    parameters.every((parameter, index) => parameter.type.size === args[index].type.size) &&
    (type.kind === 'void' || type.size === result.size)
  );
}

/** Of a function that fits: whether only a cast can have made the call's pointer lead to it. */
function needsCast({ parameters, result }: IrFunction, { args, type }: Request): boolean {
  const differ = (a: IrType, b: IrType): boolean => a.kind !== b.kind || (a === POINTER) !== (b === POINTER);
  return (
    differ(result, type) || parameters.some((parameter, index) => differ(parameter.type, args[index].type))
  );
}

/** The functions that a call through a pointer is expanded for. To get to any other is refused. */
export function calleesOf(thread: ThreadContext, request: Request): IrFunction[] {
  const { unit } = thread;
  // A thread's own function fits many a callback, and would then seem to call itself.
  const reenters = (callee: IrFunction): boolean =>
    [...reachableFrom(callee, unit.module)].some((each) => thread.isRunning(each));
  return unit
    .addressTaken(THREAD_STARTERS)
    .filter((callee) => fits(callee, request) && !(needsCast(callee, request) && reenters(callee)));
}

/** The same for the start of a thread. */
export function routinesOf({ unit }: ThreadContext): IrFunction[] {
  return unit.addressTaken([]).filter(({ parameters, blocks }) => parameters.length <= 1 && blocks.size > 0);
}
