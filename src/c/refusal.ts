import { fileDiagnostic, type Diagnostic } from '../program/diagnostic.js';

/** Ends the reading of a harness. At least one of its diagnostics is an error. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0].message);
  }

  /** For what concerns the whole harness. */
  static of(code: string, message: string): Refusal {
    return new Refusal([fileDiagnostic('error', code, message)]);
  }
}
