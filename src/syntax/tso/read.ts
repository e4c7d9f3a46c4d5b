import type { Reading } from '../../program/diagnostic.js';
import type { Expression } from '../../program/expression.js';
import type { Thread } from '../../program/program.js';
import { parse } from '../grammar/parse.js';
import { childOf, childrenOf, optionalChild, type Node } from '../grammar/tree.js';
import { LIMITS } from '../limits.js';
import type { Lines } from '../lines.js';
import type { Model } from '../model.js';
import { Problems } from '../problems.js';
import { modelOf, type ReadThread } from '../threads.js';
import { advise } from './advice.js';
import { Declarations, valueOf } from './declarations.js';
import { readLabelled } from './labelled-thread.js';
import { nameAt } from './scope.js';
import { lowerStructured } from './structured-thread.js';
import grammar from './tso.generated.js';

/** A thread before addresses are allocated, which the initial values of its registers may need. */
interface Draft extends Omit<ReadThread, 'registers'> {
  readonly registers: readonly { readonly name: string; readonly initial?: Expression }[];
}

export async function readTso(lines: Lines): Promise<Reading<Model>> {
  const tree = await parse(grammar, lines, advise);
  return tree.ok ? Problems.collect(lines, (problems) => readProgram(tree.value, problems)) : tree;
}

function readProgram(node: Node, problems: Problems): Model {
  const declarations = new Declarations(node, problems);
  const drafts = childrenOf(node, 'Thread').map((thread) => readThread(thread, declarations, problems));
  declarations.terms.scope.warnOfUnused();
  const shared = declarations.allocate(drafts);
  const threads = drafts.map((draft) => ({
    ...draft,
    registers: draft.registers.map(({ name, initial }) => ({
      name,
      initial: initial ? valueOf(initial) : 0,
    })),
  }));
  return modelOf({ name: nameAt(childOf(node, 'label'), problems), shared }, threads, problems);
}

function readThread(node: Node, declarations: Declarations, problems: Problems): Draft {
  const label = childOf(node, 'label');
  const copies = copiesOf(node, declarations);
  const terms = declarations.termsOfThread(copies);
  const structured = optionalChild(node, 'Structured');
  const code = structured ?? childOf(node, 'Labelled');
  const declared = childrenOf(code, 'Register').map((declaration, register) => {
    const [name] = declaration.children;
    terms.scope.declare(name, 'register', { kind: 'register', register });
    return { name: nameAt(name, problems), initial: declarations.initialValue(declaration, terms) };
  });
  const { temporaries, ...body } = structured
    ? lowerStructured(code, terms, declared.length)
    : { ...readLabelled(code, terms), temporaries: 0 };
  terms.scope.warnOfUnused();
  // No name in a source has a dollar sign.
  const registers = [
    ...declared,
    ...Array.from({ length: temporaries }, (_, index) => ({ name: `$${index + 1}` })),
  ];
  return { name: nameAt(label, problems), copies, span: problems.lines.span(label), registers, ...body };
}

function copiesOf(thread: Node, declarations: Declarations): Thread['copies'] {
  const count = optionalChild(thread, 'Copies')?.children[0];
  if (count === undefined) return undefined;
  if (count.rule === 'anyNumber') return 'any';
  return declarations.count(count, 'The number of copies', LIMITS.copies, 'too-many-copies');
}
