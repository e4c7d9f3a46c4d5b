import { fileDiagnostic, type Diagnostic, type Reading } from '../program/diagnostic.js';
import type { Requirement } from '../program/properties.js';
import { LIMITS } from './limits.js';
import { Lines } from './lines.js';
import { lint } from './lint/lint.js';
import type { Format, Model } from './model.js';
import { inOrder } from './problems.js';

// A grammar may pass over a whole conflict as free text. A lone marker may be a comment's decoration.
export const OPEN_CONFLICT = /^<{7}(?= )/m;
const ANY_MARKER = /^(<{7,}|>{7,}|\|{7,})(?=\s|$)|^={7}$/m;

/** A model's format goes by its file's name or, where that says nothing, by its first word. */
export function formatOf(path: string, text: string): Format {
  if (/\.tso$/i.test(path)) return 'tso';
  if (/\.litmus$/i.test(path)) return 'litmus';
  const commentOrWord = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)|\(\*[^]*?(?:\*\)|$)|(\w+)/g;
  let word: string | undefined;
  for (const match of text.matchAll(commentOrWord)) if ((word = match[1]) !== undefined) break;
  if (word === 'program') return 'tso';
  if (/^(X86(_64)?|AArch64|ARM|PPC|RISCV|MIPS)$/i.test(word ?? '')) return 'litmus';
  // What is piped and has lost its first line is more likely ours, and gets our reader's errors.
  const isPiped = /^(-$|<stdin>$|\/dev\/(stdin$|fd\/)|\/proc\/self\/fd\/)/.test(path);
  const mayBeTrencher = /^(thread|memory_size)$/i.test(word ?? '') && /\binitial\b/i.test(text);
  return isPiped && !mayBeTrencher ? 'tso' : 'trencher';
}

export interface ReadOptions {
  /** With `safe`, the final condition of a litmus test becomes its property. No other format is read differently. */
  readonly require?: Requirement;
  /** For a text whose warnings nobody will see. */
  readonly skipsLint?: boolean;
}

/** The model in a decoded text with its lint warnings, or placed errors. */
export async function readModel(
  path: string,
  text: string,
  options: ReadOptions = {},
): Promise<Reading<Model>> {
  const lines = new Lines(text);
  if (text.trim() === '') {
    return { ok: false, diagnostics: [fileDiagnostic('error', 'empty-file', 'The file is empty.')] };
  }
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict !== undefined) return { ok: false, diagnostics: conflict };
  const reading = await readFormat(path, lines, options);
  if (!reading.ok) return { ok: false, diagnostics: mergeConflict(lines) ?? reading.diagnostics };
  if (options.skipsLint) return reading;
  const warnings = [...lint(reading.value.program, formatOf(path, text), lines), ...reading.diagnostics];
  return { ...reading, diagnostics: inOrder(warnings.slice(0, LIMITS.warnings)) };
}

// A run loads only the readers that it needs.
async function readFormat(path: string, lines: Lines, { require }: ReadOptions): Promise<Reading<Model>> {
  const format = formatOf(path, lines.text);
  if (format === 'tso') return (await import('./tso/read-tso.js')).readTso(lines);
  if (format === 'litmus')
    return (await import('./litmus/read-litmus.js')).readLitmus(lines, require === 'safe');
  const name =
    path
      .split(/[\\/]/)
      .pop()
      ?.replace(/(?<=.)\.[^.]*$/, '') ?? path;
  return (await import('./trencher/read-trencher.js')).readTrencher(name, lines);
}

/** Git's markers say more than whatever error they cause. */
export function mergeConflict(lines: Lines, pattern = ANY_MARKER): Diagnostic[] | undefined {
  const marker = pattern.exec(lines.text);
  if (marker === null) return undefined;
  const range = { start: marker.index, end: marker.index + marker[0].length };
  const message = 'This is a merge-conflict marker. Resolve the conflict first.';
  return [lines.diagnosticAt(range, 'error', 'merge-conflict', message)];
}
