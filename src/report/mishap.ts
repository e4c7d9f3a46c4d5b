import type { Diagnostic } from '../program/diagnostic.js';

const MISHAPS = [
  'clang-failed',
  'clang-limit',
  'clang-missing',
  'file-not-found',
  'internal-error',
  'no-models',
  'spin-failed',
  'spin-unavailable',
  'unreadable-file',
  'worker-died',
  'wrong-checkout',
];

/** An error of the run and not of the model: it says nothing about the model, and may be gone on the next run. */
export function isMishap({ code }: Diagnostic): boolean {
  return MISHAPS.includes(code);
}
