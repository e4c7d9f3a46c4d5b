import type { Diagnostic } from '../../program/diagnostic.js';
import { placesOf, type Fence } from '../../program/places.js';
import type { Program } from '../../program/program.js';
import type { Source } from '../../syntax/encoding.js';
import { LIMITS } from '../../syntax/limits.js';
import { Lines } from '../../syntax/lines.js';
import { quote } from '../../syntax/nearest.js';

/** A program with the text that its places lie in. */
export interface ProgramText {
  readonly program: Program;
  readonly path: string;
  readonly text: string;
  /** By the `path` of a span. */
  readonly included?: ReadonlyMap<string, Source>;
}

/** What a cost map or a coverage profile says of a program. */
export interface Prices {
  /** By index into `placesOf(program)`. */
  readonly costs: readonly number[];
  /** A warning for each of these fences whose cost is a guess of ours. */
  warningsFor(chosen: readonly Fence[]): Diagnostic[];
}

export function textAt({ text, included }: ProgramText, path: string | undefined): string {
  return path === undefined ? text : (included?.get(path)?.text ?? '');
}

/** The places that `given` leaves out cost `guess`. The `remedy` is for the warning. */
export function pricesWithGuess(
  subject: ProgramText,
  given: readonly (number | undefined)[],
  guess: number,
  remedy: string,
): Prices {
  const warningFor = (fence: Fence): Diagnostic => {
    const { owner, name, span } = placesOf(subject.program)[fence];
    const message = `A fence goes at ${quote(name)} of ${quote(owner)}, which has no price and was taken to cost ${guess}. ${remedy}`;
    const lines = new Lines(textAt(subject, span.path));
    return {
      ...lines.diagnosticAt(span, 'warning', 'unpriced-fence', message),
      ...(span.path !== undefined && { path: span.path }),
    };
  };
  return {
    costs: given.map((cost) => cost ?? guess),
    warningsFor: (chosen) =>
      chosen
        .filter((fence) => given[fence] === undefined)
        .slice(0, LIMITS.warnings)
        .map(warningFor),
  };
}
