/** What the reader of clang's output refuses to go beyond. docs/c-reference.md states the same numbers. */
export const IR_LIMITS = {
  characters: 64 * 1024 * 1024,
  /** Of types, initialisers, scopes and inlined calls, on all of which we recurse. */
  nesting: 200,
} as const;

/** The text is not what clang writes, or is past a limit. */
export class UnreadableIr extends Error {}

export function checkNesting(depth: number): void {
  if (depth > IR_LIMITS.nesting)
    throw new UnreadableIr(`something is nested more than ${IR_LIMITS.nesting} deep`);
}
