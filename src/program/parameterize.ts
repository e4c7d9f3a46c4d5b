import type { Diagnostic, Reading } from './diagnostic.js';
import type { Program } from './program.js';
import { firstUseOfSelf } from './roles.js';

/** Makes every thread `[*]`, which a thread that reads `self` cannot be. */
export function parameterize(program: Program): Reading<Program> {
  const diagnostics = program.threads.flatMap((thread): Diagnostic[] => {
    const use = firstUseOfSelf(thread);
    if (use === undefined) return [];
    const message = `Thread ${thread.name} uses self, so it cannot run in any number of copies. Leave out --parameterized and write [*] on the threads that can.`;
    const { line, column } = use.span;
    return [{ severity: 'error', code: 'self-in-parameterized', message, line, column }];
  });
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const threads = program.threads.map((thread) => ({ ...thread, copies: 'any' as const }));
  return { ok: true, value: { ...program, threads }, diagnostics };
}
