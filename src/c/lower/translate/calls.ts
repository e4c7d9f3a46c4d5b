import type { IrFunction } from '../../ir/module.js';
import { anyOf, binary, equals, not, numberOf } from '../terms.js';
import type { Request, ThreadContext } from './context.js';
import { scalarsOf, type Datum } from './datum.js';

const THREAD_STARTERS = ['pthread_create', 'thrd_create'];

function fits({ parameters, variadic, result }: IrFunction, { args, type }: Request): boolean {
  const hasCount = variadic ? args.length >= parameters.length : args.length === parameters.length;
  return (
    hasCount &&
    parameters.every((parameter, index) => parameter.type.size === args[index].type.size) &&
    (type.kind === 'void' || type.size === result.size)
  );
}

/** A call through a pointer is a choice among the functions that it may point to. */
export function callPointer(
  thread: ThreadContext,
  { terms: [pointer], source }: Datum,
  request: Request,
  startsThread = false,
): Datum {
  const { code, unit } = thread;
  const known = unit.globals.functionAt(numberOf(pointer) ?? 0);
  if (known !== undefined) return thread.call(known, request);
  const guessed = source === undefined ? undefined : unit.guessCallee(source);
  const candidates = guessed
    ? [guessed]
    : unit
        .addressTaken(startsThread ? [] : THREAD_STARTERS)
        .filter((callee) =>
          startsThread ? callee.parameters.length <= 1 && callee.blocks.size > 0 : fits(callee, request),
        );
  const terms = scalarsOf(request.type).map(() => code.register());
  const arms = candidates.map(({ name }) => ({
    guard: binary('==', pointer, unit.globals.address(name).terms[0]),
    body: (): void =>
      code.refusing(() => {
        const result = thread.call(name, request);
        terms.forEach((register, index) => code.set(register, result.terms[index]));
      }),
  }));
  const refuse = (): void => {
    if (guessed !== undefined) code.emit({ kind: 'wrong-guess' });
    code.failIf(equals(pointer, 0), 'invalid-access', 'This calls a null pointer.');
    code.fail('unsupported', 'This calls a pointer that leads to no function of a fitting type.');
  };
  code.choose([...arms, { guard: not(anyOf(arms.map(({ guard }) => guard))), body: refuse }]);
  return { type: request.type, terms };
}
