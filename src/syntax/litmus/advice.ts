import type { Mismatch } from '../grammar/mismatch.js';

export { default as recipe } from './litmus.recipe.generated.js';

export function advise({ text, start }: Mismatch): string | undefined {
  if (text.startsWith('(*', start)) return 'This comment is never closed.';
  return text.startsWith('/*', start) ? 'A comment goes between (* and *).' : undefined;
}
