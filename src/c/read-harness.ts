import type { Reading } from '../program/diagnostic.js';
import { tuneForReadingC } from '../program/v8-tuning.js';
import type { HarnessOptions } from './clang/compiler.js';
import { Files, type HarnessInput } from './files.js';
import { HarnessError } from './harness-error.js';
import type { Harness } from './harness.js';
import { withMarkedUnit } from './places/marked-unit.js';
import { FENCE_FORM, fenceStatement } from './settings/directives.js';
import { settingsOf } from './settings/settings.js';

/**
 * Compiles a C file with the system's clang, and gives its model or placed errors. A clang waits to compile its
 * fences until the model is closed. `loadAhead` runs while this thread would only wait.
 */
export async function openHarness(
  input: HarnessInput,
  options: HarnessOptions,
  loadAhead?: () => Promise<unknown>,
): Promise<Reading<Harness>> {
  const deadline = process.uptime() + options.timeout;
  let close: (() => Promise<void>) | undefined;
  try {
    const written = options.c?.fenceText;
    const fenceText = written === undefined ? undefined : fenceStatement(written);
    if (written !== undefined && fenceText === undefined) throw HarnessError.of('unusable-fence', FENCE_FORM);
    const settings = settingsOf(new Files(input, options.c?.workspace), options);
    const { compiler } = settings;
    close = () => compiler.close();
    compiler.during('survey', () => import('./harness.js').then(() => compiler.expect('preprocess')));
    compiler.during('preprocess', () => compiler.expect('marked'));
    compiler.during('marked', () => Promise.all([compiler.expect('compile'), loadAhead?.()]));
    return await withMarkedUnit(settings, async (unit) => {
      const { harnessOf } = await import('./harness.js');
      tuneForReadingC();
      return harnessOf(unit, deadline, fenceText);
    });
  } catch (error) {
    await close?.();
    if (error instanceof HarnessError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  }
}

/** For a caller that asks for no fences. */
export async function readHarness(input: HarnessInput, options: HarnessOptions): Promise<Reading<Harness>> {
  const reading = await openHarness(input, options);
  if (reading.ok) await reading.value.close();
  return reading;
}
