import type { Range } from '../../syntax/lines.js';
import type { Problems } from '../../syntax/problems.js';
import { Coverage } from './counts.js';

/** gcov's documents are at most 8 deep. */
const DEEPEST = 100;

class WrongShape extends Error {}

/** `gcov --stdout` writes one document for each object file, and so does `cat` on their files. */
function documentsIn(problems: Problems): Range[] {
  const { text } = problems.lines;
  const fail = (start: number, cause: string): never =>
    problems.fatal({ start, end: start + 1 }, 'profile-syntax', `The profile is not valid JSON: ${cause}.`);
  const documents: Range[] = [];
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === '\\') at++;
      else inString = character !== '"';
    } else if (character === '{' || character === '[') {
      if (depth++ === 0) start = at;
      if (depth > DEEPEST) fail(at, 'this is nested too deeply');
    } else if (depth === 0) {
      if (/\S/.test(character)) fail(at, "expected '{'");
    } else if (character === '}' || character === ']') {
      if (--depth === 0) documents.push({ start, end: at + 1 });
    } else inString = character === '"';
  }
  if (depth > 0) fail(start, 'this document is never closed, so it may be cut off');
  return documents;
}

function fieldOf(object: unknown, name: string): unknown {
  return typeof object === 'object' && object !== null ? Reflect.get(object, name) : undefined;
}

function listIn(object: unknown, name: string): unknown[] {
  const value = fieldOf(object, name);
  if (Array.isArray(value)) return value;
  throw new WrongShape(`'${name}' must be a list`);
}

function numberIn(object: unknown, name: string): number {
  const value = fieldOf(object, name);
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  throw new WrongShape(`'${name}' must be a whole number`);
}

function textIn(object: unknown, name: string): string {
  const value = fieldOf(object, name);
  if (typeof value === 'string') return value;
  throw new WrongShape(`'${name}' must be a string`);
}

function take(coverage: Coverage, document: unknown, at: Range): void {
  if (fieldOf(document, 'data') !== undefined)
    throw new WrongShape('give `llvm-cov export` the flag -format=lcov');
  const directory = fieldOf(document, 'current_working_directory');
  for (const record of listIn(document, 'files')) {
    const path = textIn(record, 'file');
    const isRelative = typeof directory === 'string' && !/^([a-z]:)?[\\/]/i.test(path);
    const file = coverage.file(isRelative ? `${directory}/${path}` : path, at);
    for (const line of listIn(record, 'lines'))
      file.addLine(numberIn(line, 'line_number'), numberIn(line, 'count'));
    for (const each of listIn(record, 'functions')) {
      file.addFunction(textIn(each, 'name'), {
        start: numberIn(each, 'start_line'),
        end: numberIn(each, 'end_line'),
        calls: numberIn(each, 'execution_count'),
      });
    }
  }
}

/** Reads what `gcov --json-format` writes: any number of documents, one after the other or in a list. */
export function parseGcov(problems: Problems): Coverage {
  const coverage = new Coverage();
  for (const range of documentsIn(problems)) {
    const at = { start: range.start, end: range.start + 1 };
    try {
      const parsed: unknown = JSON.parse(problems.textOf(range));
      for (const document of [parsed].flat()) take(coverage, document, at);
    } catch (error) {
      if (!(error instanceof WrongShape || error instanceof SyntaxError)) throw error;
      const cause = error instanceof WrongShape ? error.message : 'this document has a syntax error';
      problems.fatal(at, 'profile-syntax', `The profile is not gcov's JSON: ${cause}.`);
    }
  }
  return coverage;
}
