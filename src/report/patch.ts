import { structuredPatch } from 'diff';
import type { Report } from '../check/report.js';
import { encode } from '../syntax/encoding.js';
import { changesOf, fencedBytes, type Rewrite } from './changes.js';

/** One character a byte. To git a line is whatever ends in the byte 10, whatever the encoding. */
function byteString(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

/** A path as git writes it: in quotes, with octal escapes, where it holds anything unusual. */
function quotePath(path: string): string {
  if (/^[\w./+=@,-]+$/.test(path)) return path;
  const escaped = byteString(Buffer.from(path)).replace(
    /[^ -~]|["\\#]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return `"${escaped}"`;
}

function filePatch(rewrite: Rewrite): string[] {
  const [before, after] = [encode(rewrite.source), fencedBytes(rewrite)].map(byteString);
  const { hunks } = structuredPatch('', '', before, after, '', '', {
    context: 3,
  });
  // No `diff --git` line: with one, git takes the paths from the top of the repository,
  // and in a subdirectory it skips them without a word.
  return [
    `--- ${quotePath(`a/${rewrite.path}`)}`,
    `+++ ${quotePath(`b/${rewrite.path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
}

/**
 * A patch for `git apply` that inserts every file's fences; empty where there are none. It is in the
 * files' own bytes, so it is UTF-8 only if they are. Paths must be relative, with `/` and no `..`.
 */
export function renderPatch({ files }: Report): Uint8Array {
  return patchOf(changesOf(files));
}

export function patchOf(rewrites: readonly Rewrite[]): Uint8Array {
  const lines = rewrites.flatMap(filePatch);
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}
