import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Reading } from '../program/diagnostic.js';
import { tuneForReadingC } from '../program/v8-tuning.js';
import type { Program } from '../program/program.js';
import type { HarnessOptions } from './clang/compiler.js';
import { Files, type HarnessInput } from './files.js';
import { HarnessError } from './harness-error.js';
import type { Harness } from './harness.js';
import { mark, probe } from './places/mark.js';
import { FENCE_FORM, fenceStatement } from './settings/directives.js';
import { settingsOf, type Settings } from './settings/settings.js';
import { compileUnit, type Unit } from './unit.js';

/** Characters of IR. Lowering more takes longer than clang does to find the places, so it is not done twice. */
const LONG_IR = 250_000;

/** What the caller has to do while clang works. */
export interface Sidelines {
  /** During the first run. */
  readonly meanwhile?: () => Promise<unknown>;
  /** Sees the program without places, and can spare the two runs that find them. If it does not, fences are expected: close the harness. */
  readonly needsPlaces?: (program: Program, secondsLeft: number) => Promise<boolean>;
}

async function compilePlain(settings: Settings, { meanwhile }: Sidelines): Promise<Unit> {
  const getReady = async (): Promise<void> => {
    // Here and below, a pause lets clang start.
    await setImmediate();
    settings.compiler.expect('preprocess');
    await Promise.all([import('./harness.js'), meanwhile?.()]);
    tuneForReadingC();
  };
  const compiling = compileUnit(settings);
  await Promise.allSettled([compiling, getReady()]);
  return compiling;
}

/** Compiles a C file with the system's clang, and gives its model or placed errors. */
export async function readHarness(
  input: HarnessInput,
  options: HarnessOptions,
  sidelines: Sidelines = {},
): Promise<Reading<Harness>> {
  const deadline = process.uptime() + options.timeout;
  let settings: Settings | undefined;
  let staysOpen = false;
  try {
    const written = options.c?.fenceText;
    const fenceText = written === undefined ? undefined : fenceStatement(written);
    if (written !== undefined && fenceText === undefined) throw HarnessError.of('unusable-fence', FENCE_FORM);
    settings = settingsOf(new Files(input, options.c?.workspace), options);
    const plain = await compilePlain(settings, sidelines);
    const marking = probe(plain).then((probed) => mark(plain, probed));
    // Its failure counts only if the places are needed.
    marking.catch(() => undefined);
    settings.compiler.expect('compile');
    const { harnessOf } = await import('./harness.js');
    if (sidelines.needsPlaces !== undefined) {
      if (plain.ir.length < LONG_IR) {
        await setTimeout(1);
        const reading = harnessOf(plain, deadline, fenceText);
        await setTimeout(2);
        const isWanted = await sidelines.needsPlaces(reading.value.program, deadline - process.uptime());
        // Once the time is over, the clang that finds the places would get the blame.
        if (!isWanted || process.uptime() > deadline) return reading;
      }
      settings.compiler.expect('compile');
    }
    const reading = harnessOf(await marking, deadline, fenceText);
    staysOpen = sidelines.needsPlaces !== undefined;
    return reading;
  } catch (error) {
    if (error instanceof HarnessError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  } finally {
    if (!staysOpen) await settings?.compiler.close();
  }
}
