import { fileDiagnostic, type Reading } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';
import { UnreadableIr } from '../ir/limits.js';
import { IrModule } from '../ir/module.js';
import type { SourceView } from '../source-view.js';
import { Refusal, TooLarge } from './limits.js';
import { lower } from './pipeline.js';
import { Unit } from './translate/unit.js';

function failure(code: string, message: string): Reading<Program> {
  return { ok: false, diagnostics: [fileDiagnostic('error', code, message)] };
}

/** From the text of `clang -O0 -g -S -emit-llvm` for x86-64 to a program. Gives up once it `isLate`. */
export function lowerModule(ir: string, source: SourceView, isLate = (): boolean => false): Reading<Program> {
  try {
    const module = new IrModule(ir);
    if (!module.function('main')?.blocks.size)
      return failure(
        'no-main',
        "The file defines no 'main'. A harness has a 'main' that starts threads and calls the code to check.",
      );
    return { ok: true, value: lower(new Unit(module, source, isLate)), diagnostics: [] };
  } catch (error) {
    if (error instanceof UnreadableIr)
      return failure('unreadable-clang-output', `What clang wrote cannot be read: ${error.message}.`);
    if (error instanceof TooLarge || error instanceof Refusal) return failure('too-large', error.message);
    throw error;
  }
}
