import { anyOf, binary, equals, not, numberOf } from '../terms.js';
import { calleesOf, routinesOf } from './callees.js';
import type { Request, ThreadContext } from './context.js';
import { scalarsOf, type Datum } from './datum.js';

const CHANGED =
  'This calls a pointer that was overwritten as if it had another type, which cannot be modelled.';
const UNFITTING = 'This calls a pointer that leads to no function of a fitting type.';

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
  const guessed = source && unit.guessCallee(source.address);
  const candidates = guessed ? [guessed] : startsThread ? routinesOf(thread) : calleesOf(thread, request);
  const terms = scalarsOf(request.type).map(() => code.register());
  const arms = candidates.map(({ name }) => ({
    guard: binary('==', pointer, unit.globals.address(name).terms[0]),
    body: (): void => {
      const result = thread.call(name, request);
      terms.forEach((register, index) => code.set(register, result.terms[index]));
    },
  }));
  const refuse = (): void => {
    if (guessed) code.emit({ kind: 'wrong-guess', source });
    code.failIf(equals(pointer, 0), 'invalid-access', 'This calls a null pointer.');
    code.fail('unsupported', guessed ? CHANGED : UNFITTING);
  };
  code.choose([...arms, { guard: not(anyOf(arms.map(({ guard }) => guard))), body: refuse }]);
  return { type: request.type, terms };
}
