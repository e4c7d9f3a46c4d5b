import { quote } from '../../../syntax/nearest.js';
import { POINTER } from '../../ir/types.js';
import { translateAssembly } from '../assembly/assembly.js';
import { Refusal } from '../limits.js';
import type { Library, Request, ThreadContext } from '../translate/context.js';
import { convert } from '../translate/arithmetic.js';
import { scalar, scalarsOf, zeroed, type Datum } from '../translate/datum.js';
import { ATOMICS } from './atomics.js';
import { BITS } from './bits.js';
import { CONDITIONS } from './conditions.js';
import { HEAP } from './heap.js';
import { INTRINSICS } from './intrinsics.js';
import { KEYS, runKeyDestructors } from './keys.js';
import { LOCKS } from './locks.js';
import type { Model } from './model.js';
import { MATHEMATICS } from './mathematics.js';
import { MUTEXES } from './mutexes.js';
import { PROCESS } from './process.js';
import { RANDOM } from './random.js';
import { SORTING } from './sorting.js';
import { STRINGS } from './strings.js';
import { SYSTEM_CALLS, systemCall } from './system-calls.js';
import { THREADS } from './threads.js';
import { VERIFIER } from './verifier.js';

const MOST_ARGUMENTS = 7;
const UNUSED = Array<Datum>(MOST_ARGUMENTS).fill(zeroed(POINTER));

let models: ReadonlyMap<string, Model> | undefined;

function modelOf(name: string): Model | undefined {
  models ??= new Map(
    [
      ATOMICS,
      BITS,
      CONDITIONS,
      HEAP,
      INTRINSICS,
      KEYS,
      LOCKS,
      MATHEMATICS,
      MUTEXES,
      PROCESS,
      RANDOM,
      SORTING,
      STRINGS,
      SYSTEM_CALLS,
      THREADS,
      VERIFIER,
    ]
      .flatMap((group) => Object.entries(group))
      .flatMap(([names, model]) => names.split(' ').map((each) => [each, model] as const)),
  );
  // An intrinsic's name ends in the types that it is used with.
  return models.get(name.startsWith('llvm.') ? name.replace(/(\.([if]\d+|p\d+\w*))+$/, '') : name);
}

/** Harnesses give these a body so that they link, and mean what checkers make of them. */
function overridesDefinition(name: string): boolean {
  return /^(__VERIFIER_(assume|atomic_begin|atomic_end|error)|reach_error)$/.test(name);
}

function isAtomicFunction(name: string): boolean {
  return name.startsWith('__VERIFIER_atomic_');
}

function refusalOf(name: string): string {
  if (name.startsWith('llvm.'))
    return `The builtin ${quote(name.slice(5).replace(/(\.[a-z]\d\w*)+$/, ''))} cannot be modelled.`;
  return `The function ${quote(name)} has no body and cannot be modelled. Define it in the harness, or include the file that does.`;
}

function callLibrary(thread: ThreadContext, name: string, request: Request): Datum {
  const model = modelOf(name);
  if (model === undefined) throw new Refusal(refusalOf(name));
  const { type, isOnlyTested } = request;
  // Callers of `syscall` leave out the arguments that they take to be unused.
  const args = request.args.concat(UNUSED.slice(request.args.length));
  const call = { args, type, isOnlyTested, name, thread, code: thread.code };
  const result = model(call, ...args.map(({ terms }) => terms[0]));
  if (result === undefined || type.kind === 'void') return zeroed(type);
  if (!('terms' in result)) return convert(scalar(POINTER, result), type, 'signed');
  if (result.terms.length !== scalarsOf(type).length)
    throw new Refusal(`${quote(name)} is declared with a wrong type.`);
  return { ...result, type };
}

export const LIBRARY: Library = {
  hasModel: (name) => modelOf(name) !== undefined,
  overrides: overridesDefinition,
  isAtomic: isAtomicFunction,
  call: callLibrary,
  assembly: (thread, ...statement) =>
    translateAssembly(thread.code, (args) => systemCall({ thread, code: thread.code }, args), ...statement),
  finishThread: runKeyDestructors,
};
