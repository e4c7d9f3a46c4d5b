import { operandsOf, type Expression } from '../program/expression.js';
import { expressionsOf, type Program, type Transition } from '../program/program.js';
import { signed, type Value } from '../program/value.js';
import { codesOf } from './addresses.js';

export const LISTING_HEADER = `# This is a listing. It has forms that .tso lacks, so it does not read back.
# A number after a dot is a width in bits, and an operator that ends in u is unsigned.
`;

const isWide = (value: Value): boolean => signed(value, 32) !== value;

function isBeyondTso(expression: Expression): boolean {
  if (expression.kind === 'constant') return isWide(expression.value);
  if ('operator' in expression && (/[a-z]/.test(expression.operator) || (expression.bits ?? 32) !== 32))
    return true;
  return operandsOf(expression).some(isBeyondTso);
}

/** Whether a program, such as one from C or a litmus test with wide values, has no text in .tso. */
export function needsListing(program: Program): boolean {
  const cells = [...program.shared, ...program.threads.flatMap(({ registers }) => registers)];
  return (
    program.memory !== undefined ||
    program.main !== undefined ||
    cells.flatMap(({ initial }) => initial).some(isWide) ||
    codesOf(program).some(({ transitions }) =>
      transitions.some(
        ({ instruction }) =>
          'block' in instruction ||
          ('bytes' in instruction && instruction.bytes !== undefined) ||
          expressionsOf(instruction).some(isBeyondTso),
      ),
    )
  );
}

/** What a listing says of an instruction beyond its text: where it comes from, and what its failure means. */
export function remarkOn({ instruction, span, spurious }: Transition): string {
  const failure = instruction.kind === 'expect' ? instruction.failure?.kind : undefined;
  const place = span.path === undefined ? `line ${span.line}` : `${span.path}:${span.line}`;
  return [place, failure, spurious && 'spurious'].filter(Boolean).join(', ');
}
