/** What the readers refuse to go beyond. docs/language.md states the same numbers. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  /** Nodes of the syntax tree. They bound the memory that a dense file takes; a line has some 10 to 30. */
  syntaxNodes: 2_000_000,
  /** Of blocks, and of the operators and brackets of an expression. Later layers recurse on expressions. */
  nesting: 256,
  /** Each copy counts, and `[*]` counts once. */
  threads: 4096,
  copies: 1024,
  arrayLength: 65_536,
  sharedAddresses: 1_048_576,
  /** Nodes of the syntax tree that calls add, each a copy of its procedure. Twenty procedures can make a million calls. */
  expandedNodes: 1_000_000,
  errors: 20,
  warnings: 100,
} as const;
