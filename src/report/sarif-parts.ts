// The small objects that a SARIF log is made of.
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';

/** The rules for verdicts. Each diagnostic's code is a rule too. */
export const RULES: Readonly<Record<string, { readonly title: string; readonly help: string }>> = {
  unsafe: {
    title: 'Store buffering breaks a property',
    help: 'On x86 a store waits in a buffer while later loads of its thread go ahead. Here that makes a property of the program fail. `tso-lint fix` inserts the cheapest fences that make it hold.',
  },
  'logic-bug': {
    title: 'A property fails on any processor',
    help: 'The failure needs no store buffer: a plain interleaving of the threads shows it. No fence mends it.',
  },
  waived: {
    title: 'A waiver accepts a reordering',
    help: 'A load can overtake a buffered store, and a comment says that this is harmless. Nothing has checked that.',
  },
  'not-robust': {
    title: 'A load can overtake a buffered store',
    help: 'On x86 a store waits in a buffer while later loads of its thread go ahead. Here other threads can tell: the model has an execution that no interleaving matches. `tso-lint fix` inserts the cheapest fences that rule it out.',
  },
  unknown: {
    title: 'A limit ended the search',
    help: 'The model was neither proved to pass nor shown to fail. Raise the limit, or make the model smaller.',
  },
  'spin-unconfirmed': {
    title: 'SPIN did not confirm the verdict',
    help: "The verdict is the built-in engine's alone, because SPIN could not run, finish or decide this model.",
  },
};

interface Where {
  readonly line: number;
  readonly column: number;
  readonly endColumn?: number;
  /** Set when it lies in another file than the one checked. */
  readonly path?: string;
}

export const WHOLE_FILE: Where = { line: 1, column: 1 };

/** In a message, brackets would make a link and braces a placeholder. */
export function message(text: string): Sarif.Message {
  return { text: text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

export function artifact(path: string): Sarif.ArtifactLocation {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  const segments = path
    .replaceAll(sep, '/')
    .replace(/^(\.\/)+(?=.)/, '')
    .split('/');
  return { uri: segments.map(encodeURIComponent).join('/') };
}

export function location(
  checked: string,
  { line, column, endColumn, path = checked }: Where,
  text?: string,
): Sarif.Location {
  return {
    physicalLocation: {
      artifactLocation: artifact(path),
      region: { startLine: line, startColumn: column, endLine: line, endColumn },
    },
    message: text === undefined ? undefined : message(text),
  };
}

export function rule(id: string, level: Sarif.Result.level | undefined): Sarif.ReportingDescriptor {
  const title = id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const words = RULES[id] ?? { title, help: `${title}: the result's message says what to change.` };
  return {
    id,
    shortDescription: { text: words.title },
    fullDescription: { text: words.help },
    help: { text: words.help },
    defaultConfiguration: { level },
  };
}
