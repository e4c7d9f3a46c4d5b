import type { WitnessStep } from '../../attacks/witness.js';
import type { AttackReport } from '../../check/report.js';
import { type Evidence, isAttack, stepNumbers } from '../evidence.js';
import { printable } from '../printable.js';
import { describeCopies, describeStep, explain, introduceExecution, RELATION_WORDS } from '../story.js';
import { type CallRow, type StepRow, witnessTable, type WitnessTable } from '../witness-table.js';
import { code, codeBlock, folded, list, paragraphs, table, text } from './markup.js';

/** Steps in the table that everybody sees, and in the longer one that is folded below it. */
const OPEN_STEPS = 12;
const FOLDED_STEPS = 100;

/** With more, GitHub shrinks the diagram until nobody can read it. */
const NODES_IN_A_ROW = 5;

function cell(row: StepRow | CallRow): string {
  const indentation = '&emsp;'.repeat(row.depth);
  if (row.kind === 'call') return `${indentation}_${text(row.text)}_`;
  const markdown =
    (row.step.action === 'local' ? code(row.text) : text(row.text)) + (row.fails ? ' (fails)' : '');
  return indentation + (row.key ? `**${markdown}**` : markdown);
}

function renderTable({ threads, rows, waits }: WitnessTable): string {
  const only = (column: number, markdown: string): string[] =>
    threads.map((_, index) => (index === column ? markdown : ''));
  return table(
    ['Step', 'Line', ...threads.map(text)],
    [
      ...rows.map((row) =>
        row.kind === 'fold'
          ? ['⋮', '', ...only(0, `_${row.text}_`)]
          : [row.kind === 'step' ? String(row.number) : '', text(row.line), ...only(row.column, cell(row))],
      ),
      ...waits.map(({ column, line }) => ['', text(line), ...only(column, '**waits for ever**')]),
    ],
  );
}

function renderWitness(evidence: Evidence): string {
  const steps = stepNumbers(evidence).size;
  if (steps === 0) return '';
  const title = steps > FOLDED_STEPS ? `${FOLDED_STEPS} of the ${steps} steps` : `All ${steps} steps`;
  const open = witnessTable(evidence, OPEN_STEPS);
  return paragraphs(
    text(isAttack(evidence) ? (describeCopies(evidence) ?? '') : introduceExecution(evidence)),
    renderTable(open),
    open.rows.some(({ kind }) => kind === 'fold') &&
      folded(title, renderTable(witnessTable(evidence, FOLDED_STEPS))),
  );
}

/**
 * Mermaid reads HTML and Markdown inside a label, but not in `#code;` form. It finds `$$mathematics$$` and
 * `fa:fa-icons` even then, so a zero-width space breaks those up.
 */
function mermaidText(plain: string): string {
  return printable(plain)
    .replace(/[$:]/g, '$&\u200b')
    .replace(/[^\p{L}\p{N} =[\]]/gu, (character) => `#${character.codePointAt(0)};`);
}

function renderDiagram(attack: AttackReport): string {
  const numbers = stepNumbers(attack);
  const node = (index: number): string => `s${numbers.get(index)}`;
  const label = (index: number): string => {
    const step: WitnessStep = { ...attack.witness[index], delayed: undefined, early: undefined };
    return `step ${numbers.get(index)}, ${mermaidText(step.thread)}<br>${mermaidText(describeStep(step))}`;
  };
  const nodes = attack.cycle.map(({ from }) => `${node(from)}["${label(from)}"]`);
  const edges = attack.cycle.map(({ from, to, relation }, index) => {
    const words = RELATION_WORDS[relation];
    const lines = index === 0 ? `${words},<br>but overtaken` : words.replace(/(?<=^.{7,}) /, '<br>');
    return `${node(from)} -->|"${lines}"| ${node(to)}`;
  });
  const direction = nodes.length > NODES_IN_A_ROW ? 'TB' : 'LR';
  const overtaking = 'linkStyle 0 stroke:red,stroke-width:3px';
  return codeBlock('mermaid', [`flowchart ${direction}`, ...nodes, ...edges, overtaking].join('\n  '));
}

/** The execution as a table with one column a thread, then why it needs x86. An attack's cycle is also drawn. */
export function renderExecution(evidence: Evidence): string {
  const why = explain(evidence);
  if (why === undefined) return renderWitness(evidence);
  const inWords = paragraphs(list(why.reasons.map(text)), why.conclusion);
  if (!isAttack(evidence)) return paragraphs(renderWitness(evidence), why.lead, inWords);
  return paragraphs(
    renderWitness(evidence),
    'No interleaving of the threads matches this, since each of these steps must come before the next:',
    renderDiagram(evidence),
    folded('The cycle in words', inWords),
  );
}
