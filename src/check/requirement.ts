import { fileDiagnostic, type Diagnostic } from '../program/diagnostic.js';
import { hasProperties } from '../program/features.js';
import type { Program } from '../program/program.js';
import type { Requirement } from '../program/properties.js';
import { Lines } from '../syntax/lines.js';

const DECLARATION = /^[^\S\r\n]*(require\s+safe)\b/dim;

/** The error for a program of which the requirement cannot be asked. */
export function unmetRequirement(
  program: Program,
  requirement: Requirement,
  text: string,
): Diagnostic | undefined {
  if (requirement === 'safe') {
    if (hasProperties(program)) return undefined;
    const remedy = program.require === undefined ? ", or write 'require robust' in it" : '';
    const message = `The model must be safe, but it states no property, so nothing would be checked. Add an expect, a critical block or a finally${remedy}.`;
    const [start, end] = DECLARATION.exec(text)?.indices?.[1] ?? [];
    return start === undefined || end === undefined
      ? fileDiagnostic('error', 'no-property', message)
      : new Lines(text).diagnosticAt({ start, end }, 'error', 'no-property', message);
  }
  const barrier = program.threads
    .flatMap(
      ({ transitions }) => transitions.find(({ instruction }) => instruction.kind === 'membarrier') ?? [],
    )
    .at(0);
  if (barrier === undefined) return undefined;
  const how =
    program.memory === undefined
      ? "State a property, and write 'require safe'"
      : "Write '// tso-lint: require safe' in the harness";
  const message = `The theory of robustness does not cover membarrier, so it needs require safe. ${how}.`;
  const { line, column, path } = barrier.span;
  return path === undefined
    ? new Lines(text).diagnosticAt(barrier.span, 'error', 'membarrier-needs-safe', message)
    : { severity: 'error', code: 'membarrier-needs-safe', message, line, column, path };
}
