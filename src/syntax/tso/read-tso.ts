import type { Reading } from '../../program/diagnostic.js';
import type { Thread } from '../../program/program.js';
import { codeOfFinally } from '../addresses.js';
import { parse } from '../grammar/parse.js';
import { childOf, childrenOf, optionalChild, type Node } from '../grammar/tree.js';
import { LIMITS } from '../limits.js';
import type { Lines, Range } from '../lines.js';
import type { Model } from '../model.js';
import type { Problems } from '../problems.js';
import { modelOf, type ReadThread } from '../threads.js';
import { tsoComments } from '../waivers/comments.js';
import { readWaived } from '../waivers/read-waived.js';
import { Declarations, valueOf, type DraftRegister } from './declarations.js';
import { warnOfDirectives } from './directives.js';
import { readLabelled } from './labelled-thread.js';
import { Procedures } from './procedures.js';
import { readFinally, readRequirement } from './properties.js';
import { nameAt } from './scope.js';
import { StructuredThread, type File } from './structured-thread.js';
import grammar from './tso.generated.js';

/** A thread before addresses are allocated, which the initial values of its registers may need. */
interface Draft extends Omit<ReadThread, 'registers'> {
  readonly registers: readonly DraftRegister[];
}

export async function readTso(lines: Lines): Promise<Reading<Model>> {
  const tree = await parse(grammar, lines, () => import('./advice.js'));
  if (!tree.ok) return tree;
  const comments = (): Range[] => tsoComments(lines.text);
  return readWaived(lines, comments, (problems) => {
    const model = readProgram(tree.value, problems);
    warnOfDirectives(comments, problems);
    return model;
  });
}

function readProgram(node: Node, problems: Problems): Model {
  const declarations = new Declarations(node, problems);
  const procedures = new Procedures(node, declarations, problems);
  const finalNodes = childrenOf(node, 'Finally');
  const file = { declarations, procedures, hasFinally: finalNodes.length > 0 };
  const drafts = childrenOf(node, 'Thread').map((thread) => readThread(thread, file, problems));
  // Where no shared name is declared, only the threads make them known.
  const finals = finalNodes.map((final) => readFinally(final, declarations.terms));
  const require = readRequirement(node, problems);
  declarations.terms.scope.warnOfUnused();
  procedures.warnOfUnused();
  const shared = declarations.allocate([...drafts, ...finals.map(codeOfFinally)]);
  const threads = drafts.map((draft) => ({
    ...draft,
    registers: draft.registers.map(({ name, initial }) => ({ name, initial: valueOf(initial) })),
  }));
  const head = {
    name: nameAt(childOf(node, 'label'), problems),
    shared,
    ...(require && { require }),
    ...(file.hasFinally && { finally: finals }),
  };
  return modelOf(head, threads, problems);
}

function readThread(node: Node, file: File, problems: Problems): Draft {
  const { declarations } = file;
  const label = childOf(node, 'label');
  const copies = copiesOf(node, declarations);
  const terms = declarations.termsOfThread(copies);
  const structured = optionalChild(node, 'Structured');
  const code = structured ?? childOf(node, 'Labelled');
  const registers = declarations.registers(childrenOf(code, 'Register'), terms);
  const body = structured
    ? new StructuredThread(file, terms, registers).lower(code)
    : readLabelled(code, terms);
  terms.scope.warnOfUnused();
  return { name: nameAt(label, problems), copies, span: problems.lines.span(label), registers, ...body };
}

function copiesOf(thread: Node, declarations: Declarations): Thread['copies'] {
  const count = optionalChild(thread, 'Copies')?.children[0];
  if (count === undefined) return undefined;
  if (count.rule === 'anyNumber') return 'any';
  return declarations.count(count, 'The number of copies', LIMITS.copies, 'too-many-copies');
}
