import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import type { Operand } from '../../ir/instruction.js';
import { INT, POINTER, VOID } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import { newBlock, type Flow } from '../flow.js';
import type { Identity } from '../identity.js';
import { C_LIMITS } from '../limits.js';
import { writeValue } from '../memory/image.js';
import type { Origin } from '../origin.js';
import { constant, ONE, ZERO } from '../terms.js';
import { callPointer } from './calls.js';
import type { Library } from './context.js';
import { scalar } from './datum.js';
import { ThreadTranslator, TooMuchRecursion } from './thread.js';
import type { Unit } from './unit.js';

/** What a thread runs. */
export interface Launch {
  readonly routine: Expression;
  readonly argument: Expression;
}

function translate(
  unit: Unit,
  library: Library,
  identity: Identity,
  origin: Origin,
  build: (thread: ThreadTranslator) => void,
): Flow {
  for (let recursion: number = C_LIMITS.recursion[0]; ;) {
    const thread = new ThreadTranslator(unit, library, identity, origin, recursion);
    try {
      build(thread);
      if (thread.code.hasLooseEnd) throw new Error(`A path of ${identity.name} was left unfinished.`);
      return thread.code.flow;
    } catch (error) {
      if (!(error instanceof TooMuchRecursion)) throw error;
      // With the last limit nothing recurses.
      recursion = C_LIMITS.recursion.find((limit) => limit <= error.deepest) as number;
    }
  }
}

/** The constructors or destructors, by rising priority. */
function listed(unit: Unit, list: string): string[] {
  const partsOf = (operand?: Operand): readonly Operand[] =>
    operand?.kind === 'aggregate' ? operand.elements : [];
  const nameOf = (operand?: Operand): string[] => {
    if (operand?.kind === 'expression') return nameOf(operand.instruction.operands[0]);
    return operand?.kind === 'global' ? [operand.name] : [];
  };
  const priorityOf = ([first]: readonly Operand[]): number =>
    first?.kind === 'integer' ? Number(first.value) : 0;
  return partsOf(unit.globals.declaration(list)?.initializer)
    .map(partsOf)
    .sort((a, b) => priorityOf(a) - priorityOf(b))
    .flatMap((entry) => nameOf(entry[1]));
}

function refuseLoaderLists({ module }: Unit, code: Builder): void {
  const list = module.globals.find(({ section }) =>
    /^"\.((pre)?init_array|fini_array|[cd]tors)\b/.test(section ?? ''),
  );
  if (list === undefined) return;
  const advice = "Use the attribute 'constructor' or 'destructor'.";
  code.fail(
    'unsupported',
    `The loader calls what ${quote(list.name)} holds, which cannot be modelled. ${advice}`,
  );
}

/** `argv` for a program that is run with no arguments. Its end serves as the empty environment. */
function argumentVector({ space, globals }: Unit): number {
  const text = Uint8Array.from(Buffer.from('harness\0'));
  const name = space.add({
    kind: 'global',
    name: () => '*argv[0]',
    size: text.length,
    fill: 0,
    content: text,
  });
  globals.exposed.add(name);
  const content = new Uint8Array(16);
  writeValue(content, 0, 8, name.address);
  return space.add({ kind: 'global', name: () => 'argv', size: content.length, fill: 0, content }).address;
}

function finishThread(thread: ThreadTranslator): void {
  const { code } = thread;
  code.block = thread.threadExit;
  if (!code.isReached) return;
  code.refusing(() => thread.library.finishThread(thread));
  for (const local of thread.threadLocals.values()) code.emit({ kind: 'leave', local });
}

export function translateMain(unit: Unit, library: Library, identity: Identity): Flow {
  const argv = argumentVector(unit);
  const args = [scalar(INT, ONE), scalar(POINTER, constant(argv)), scalar(POINTER, constant(argv + 8))];
  const origin = { location: unit.module.function('main')?.debug };
  return translate(unit, library, identity, origin, (thread) => {
    const { code } = thread;
    const run = (name: string): void => {
      code.origin = { ...origin, isThreadStart: true };
      code.refusing(() => {
        if (!code.isReached) return;
        const hasStatus = name === 'main' && unit.module.function(name)?.result.kind === 'integer';
        const { terms } = thread.call(name, { args, type: hasStatus ? INT : VOID });
        code.origin = origin;
        if (hasStatus) code.complainIf(terms[0]);
      });
      code.origin = origin;
    };
    refuseLoaderLists(unit, code);
    [...listed(unit, 'llvm.global_ctors'), 'main'].forEach(run);
    code.jump(thread.programExit);
    // After `pthread_exit` in `main`, the program ends with its last thread.
    finishThread(thread);
    code.emit({ kind: 'join-all' });
    code.continueAt(thread.programExit);
    [thread.programExit, thread.threadExit] = [newBlock(), newBlock()];
    listed(unit, 'llvm.global_dtors').reverse().forEach(run);
    code.jump(thread.programExit);
    code.block = thread.threadExit;
    code.fail('unsupported', 'A destructor that ends its thread cannot be modelled.');
    code.block = thread.programExit;
    code.emit({ kind: 'end' }, [ZERO]);
  });
}

/** `begin` builds whatever the thread does before its function runs. */
export function translateThread(
  unit: Unit,
  library: Library,
  identity: Identity,
  creation: Origin,
  begin: (code: Builder) => Launch,
): Flow {
  // The thread's own steps stand at its `pthread_create`, but its function is not called from there.
  const origin = { location: creation.location };
  return translate(unit, library, identity, origin, (thread) => {
    const { code } = thread;
    const { routine, argument } = begin(code);
    code.origin = { ...origin, isThreadStart: true };
    code.refusing(() => {
      const request = { args: [scalar(POINTER, argument)], type: POINTER } as const;
      code.set(thread.result, callPointer(thread, scalar(POINTER, routine), request, true).terms[0]);
    });
    code.origin = origin;
    code.jump(thread.threadExit);
    finishThread(thread);
    code.emit({ kind: 'end' }, [thread.result]);
  });
}
