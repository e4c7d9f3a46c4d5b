import type { Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { applyEdits, type Edit } from '../syntax/model.js';
import { readAs, type Job } from './job.js';

export interface Patched {
  readonly fences: readonly Fence[];
  readonly edits: readonly Edit[];
  /** What the edited text reads as. */
  readonly program: Program;
}

export async function patch(
  { input, options, source, model }: Job,
  fences: readonly Fence[],
): Promise<Patched> {
  const edits = model.insertFences(fences);
  const reading = await readAs(input.path, applyEdits(source.text, edits), options);
  if (!reading.ok) {
    const error = reading.diagnostics.find(({ severity }) => severity === 'error');
    throw new Error(`The text with the fences does not read back: ${error?.message}`);
  }
  return { fences, edits, program: reading.value.program };
}
