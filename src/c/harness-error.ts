import { fileDiagnostic, type Diagnostic } from '../program/diagnostic.js';

/** Ends the reading of a harness. At least one of its diagnostics is an error. */
export class HarnessError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0].message);
  }

  /** For what concerns the whole harness. */
  static of(code: string, message: string): HarnessError {
    return new HarnessError([fileDiagnostic('error', code, message)]);
  }
}
