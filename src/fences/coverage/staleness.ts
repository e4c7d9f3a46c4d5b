// Neither format says which text it was made from, unless lcov was given --checksum. But both say where
// functions start and which lines hold code, and an edit that adds or removes a line moves those.
import { createHash } from 'node:crypto';
import { Lines } from '../../syntax/lines.js';
import type { FileCounts } from './counts.js';

const NOT_CODE = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/g;
const ENDLESS_LOOP = /\bfor\s*\([^;]*;\s*;|\bwhile\s*\(\s*(?:1|true)\s*\)/;
const LEAVES = /\b(?:return|goto|abort|\w*exit|\w*unreachable)\b[^;]*;/g;

/** The lines of a function's name and braces. */
interface Definition {
  readonly name: number;
  readonly open: number;
  readonly close: number;
}

export interface Doubt {
  readonly cause: string;
  /** False where an optimising compiler can leave the same trace. */
  readonly isSure: boolean;
}

/** The text with spaces for its comments and literals. */
export function codeOf(text: string): Lines {
  return new Lines(text.replace(NOT_CODE, (found) => found.replace(/[^\r\n]/g, ' ')));
}

/** Each `name(…) {…}`. Under `#if` a name may have several, and one that a macro defines has none. */
function definitionsIn(code: Lines): Map<string, Definition[]> {
  const definitions = new Map<string, Definition[]>();
  const parentheses: RegExpExecArray[] = [];
  const braces: { head?: RegExpExecArray; at: number }[] = [];
  for (const token of code.text.matchAll(/(?:\b(\w+)\s*)?\(|\)(?:\s*\{)?|[{}]/g)) {
    const at = token.index + token[0].length - 1;
    const head = token[0].startsWith(')') ? parentheses.pop() : undefined;
    if (code.text[at] === '(') parentheses.push(token);
    else if (code.text[at] === '{') braces.push({ head, at });
    else if (code.text[at] === '}') {
      const block = braces.pop();
      if (block?.head?.[1] === undefined) continue;
      const { 1: name, index } = block.head;
      if (!definitions.has(name)) definitions.set(name, []);
      definitions
        .get(name)
        ?.push({ name: code.lineAt(index), open: code.lineAt(block.at), close: code.lineAt(at) });
    }
  }
  return definitions;
}

function hasChecksum(line: string, checksum: string): boolean {
  // The sum is of bytes, whose encoding and line end on the other machine we do not know.
  if (/[^\0-~]/.test(line)) return true;
  return [line, `${line}\r`].some((text) =>
    createHash('md5').update(text).digest('base64').startsWith(checksum),
  );
}

/** Whether gcov may count no later line: control leaves the function there by a jump, or never leaves. */
function mayEndAt(code: Lines, { open, close }: Definition, line: number): boolean {
  const start = code.startOf(open);
  const body = code.text.slice(start, code.endOf(close));
  if (ENDLESS_LOOP.test(body)) return true;
  const jump = [...body.matchAll(LEAVES)].at(-1);
  if (jump === undefined) return false;
  return (
    code.lineAt(start + jump.index) <= line && line <= code.lineAt(start + jump.index + jump[0].length - 1)
  );
}

/** By name, the functions whose counts do not fit the text. */
export function staleFunctions(record: FileCounts, text: string, code: Lines): Map<string, Doubt> {
  const lines = new Lines(text);
  const definitions = definitionsIn(code);
  const counted = [...record.lines.keys()].sort((a, b) => b - a);
  const located = [...record.functions].flatMap(([name, { start, end }]) =>
    start === undefined ? [] : [{ name, start, end }],
  );
  const doubts = new Map<string, Doubt>();
  let taken = 0;
  // From the end of the file, so that each function takes the counted lines up to the next one.
  for (const { name, start, end } of located.sort((a, b) => b.start - a.start)) {
    const own = [];
    while (counted[taken] >= start) own.push(counted[taken++]);
    const doubt = (cause: string, isSure = true): void => void doubts.set(name, { cause, isSure });
    const edited = own.findLast((line) => !hasChecksum(lines.textOf(line), record.checksums.get(line) ?? ''));
    const candidates = definitions.get(name) ?? [];
    const definition = candidates.find((each) => each.name <= start && start <= each.open);
    const last = end ?? own.at(0) ?? definition?.close ?? start;
    if (definition === undefined && candidates.length > 0) {
      doubt(`started on line ${start}, and now starts on line ${candidates[0].name}`);
    } else if (edited !== undefined) {
      doubt(`had other text on line ${edited}`);
    } else if (definition === undefined) {
      if (last > lines.count) doubt(`reached line ${last}, which the file no longer has`);
    } else if (last !== definition.close) {
      const isSure = end !== undefined || last > definition.close;
      // gcov counts nothing for the return that `main` may leave out.
      if (isSure || record.isFromLlvm || (name !== 'main' && !mayEndAt(code, definition, last))) {
        doubt(`ended on line ${last}, and now ends on line ${definition.close}`, isSure);
      }
    }
  }
  return doubts;
}
