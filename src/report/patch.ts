import { structuredPatch } from 'diff';
import type { FileReport, Report } from '../check/report.js';
import { encode } from '../syntax/encoding.js';
import { applyEdits } from '../syntax/model.js';

/** The file's bytes with its fences inserted, or nothing where there are none to insert. */
export function fencedBytes({ source, fences }: FileReport): Uint8Array | undefined {
  if (source === undefined || fences === null || fences.edits.length === 0) return undefined;
  return encode({ ...source, text: applyEdits(source.text, fences.edits) });
}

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

function filePatch(file: FileReport): string[] {
  const fenced = fencedBytes(file);
  if (fenced === undefined || file.source === undefined) return [];
  const { hunks } = structuredPatch('', '', byteString(encode(file.source)), byteString(fenced), '', '', {
    context: 3,
  });
  // No `diff --git` line: with one, git takes the paths from the top of the repository,
  // and in a subdirectory it skips them without a word.
  return [
    `--- ${quotePath(`a/${file.path}`)}`,
    `+++ ${quotePath(`b/${file.path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
}

/**
 * A patch for `git apply` that inserts every file's fences; empty where there are none. It is in the
 * files' own bytes, so it is UTF-8 only if they are. Paths must be relative, with `/` and no `.` or `..`.
 */
export function renderPatch({ files }: Report): Uint8Array {
  const lines = files.flatMap(filePatch);
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}
