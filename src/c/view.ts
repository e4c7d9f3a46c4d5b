import { basename, isAbsolute, sep } from 'node:path';
import type { Files } from './files.js';
import { spanOf, type Candidate } from './places/candidates.js';

import type { DebugLocation, SourceView } from './source-view.js';
import type { Copy } from './text/copy.js';

export function pathOf({ directory, file }: Pick<DebugLocation, 'directory' | 'file'>): string {
  return isAbsolute(file) || directory === '' ? file : directory + sep + file;
}

/** The way back from clang's output on these copies, whose markers are those of `candidates`. */
export function viewOf(files: Files, copies: readonly Copy[], candidates: readonly Candidate[]): SourceView {
  const byPath = new Map(copies.map((copy) => [copy.file.realPath, copy]));
  return {
    name: basename(files.entry).replace(/(\.tso)?\.c$/i, ''),
    spanAt(location) {
      const copy = byPath.get(files.realPath(pathOf(location)));
      return copy?.file.span(copy.rangeAt(location.line, location.column));
    },
    place(marker) {
      const candidate = candidates[marker] as Candidate | undefined;
      if (candidate === undefined) return undefined;
      const span = spanOf(candidate);
      return { name: String(span.line), kind: candidate.kind, span };
    },
  };
}
