/** What lowering refuses to go beyond. docs/c-reference.md states the same numbers. */
export const C_LIMITS = {
  /** With `main`. A set of waiting threads is one 64-bit cell. */
  threads: 62,
  /** From one `pthread_create` in a loop whose count we can work out, and in one where we cannot. */
  threadsPerLoop: 32,
  threadsPerUnknownLoop: 4,
  /** How often a function may be active at once: the first of these for which the code stays small. */
  recursion: [24, 8, 4, 2, 1],
  recursiveSteps: 10_000,
  callDepth: 128,
  /** In all threads together, once every call is expanded. */
  steps: 500_000,
  objectBytes: 16 * 2 ** 20,
  /** Of all objects that have been written before the threads start. */
  imageBytes: 256 * 2 ** 20,
  /** From one call in a loop, in one thread. */
  blocksPerCall: 256,
  /** Of a block whose size differs between executions. */
  varyingBytes: 16_383,
  alignment: 4096,
  keys: 8,
  atomicDepth: 8,
} as const;

/** A construct that we cannot model. It is an error only if a thread reaches it. The message is a sentence. */
export class Refusal extends Error {}

/** The program as a whole is past a limit. The message is a sentence. */
export class TooLarge extends Error {}
