import type { Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { Edit } from '../syntax/model.js';
import type { Job } from './job.js';

export interface Patched {
  readonly fences: readonly Fence[];
  readonly edits: readonly Edit[];
  /** What the edited text reads as. */
  readonly program: Program;
}

export async function patch({ model }: Job, fences: readonly Fence[]): Promise<Patched> {
  const edits = model.insertFences(fences);
  return { fences, edits, program: await model.readEdited(edits) };
}
