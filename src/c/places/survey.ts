// Tells from the preprocessor's output which functions a harness uses, long before a compiler could. It is a guess,
// which `markAhead` holds against what clang emits.
import type { LineRun } from '../text/source-file.js';
import { LANDMARKS } from '../text/tokens.js';

/** A part of the output that ends with a brace outside all others, from one of the user's files. */
interface Definition extends LineRun {
  readonly path: string;
  readonly isFunction: boolean;
  readonly bodyLine: number;
  readonly start: number;
  readonly end: number;
}

/** Of one file. */
export interface Survey {
  /** The lines on which the bodies of the functions in use start. */
  readonly bodies: number[];
  /** The functions that can be blanked out, in order. */
  readonly unused: LineRun[];
}

export interface OwnFiles {
  /** The real path of a file that is the user's. */
  readonly pathOf: (name: string) => string | undefined;
  readonly canBlank: (path: string, definition: LineRun) => boolean;
}

const LANDMARK = new RegExp(LANDMARKS, 'gm');
const LINE_MARKER = /^# (\d+) "(.*)"/;
const BLANK = /\s*/y;
/** The head of a function that is left out unless it is named, and that name. */
const STATIC_HEAD =
  /^(?![^]*(?:=|structor\b|\bused\b))(?=[^]*\bstatic\b)[^]*\b(\w+)\s*\((?:[^()]|\([^()]*\))*\)\s*$/;
const LONGEST_HEAD = 1000;
const WORD = /[A-Za-z_]\w*/g;

/** An old-style definition has no head after its last semicolon. */
function endsParameters(head: string): boolean {
  return ')]'.includes(head.trimEnd().slice(-1));
}

/** A line marker writes a path as a string of C. */
function unescaped(text: string): string {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : ({ t: '\t', n: '\n' }[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

/** A position in the output, and where that lies in the source. It only moves forward. */
class Cursor {
  path?: string;
  private line = 1;
  private lineEnd = -1;

  constructor(private readonly output: string) {}

  /** The line that begins after `lineEnd` is this one. */
  jump(path: string | undefined, line: number, lineEnd: number): void {
    this.path = path;
    this.line = line - 1;
    this.lineEnd = lineEnd;
  }

  lineAt(offset: number): number {
    for (; this.lineEnd >= 0 && this.lineEnd < offset; this.line++)
      this.lineEnd = this.output.indexOf('\n', this.lineEnd + 1);
    return this.line;
  }
}

/** The definitions in the user's files, and the texts outside them that may name a function. */
interface Scan {
  readonly used: Definition[];
  /** By name, those that are left out unless they are named. */
  readonly unused: Map<string, Definition[]>;
  readonly named: string[];
}

function scan(output: string, ownPath: OwnFiles['pathOf']): Scan {
  const { used, unused, named }: Scan = { used: [], unused: new Map(), named: [] };
  const paths = new Map<string, string | undefined>();
  const cursor = new Cursor(output);
  let [depth, after, start, firstLine, bodyLine, head] = [0, 0, 0, 0, 0, ''];

  const noteInitializers = (text: string): void => {
    if (text.includes('=')) text.match(/=[^;]*/g)?.forEach((each) => named.push(each));
  };
  LANDMARK.lastIndex = 0;
  for (let match; (match = LANDMARK.exec(output)) !== null;) {
    const { index } = match;
    const text = match[0];
    if (text === '{' && depth++ === 0 && cursor.path !== undefined) {
      const before = output.slice(after, index);
      noteInitializers(before);
      BLANK.lastIndex = after + before.lastIndexOf(';') + 1;
      BLANK.test(output);
      start = BLANK.lastIndex;
      head = output.slice(start, index);
      firstLine = cursor.lineAt(start);
      bodyLine = cursor.lineAt(index);
    } else if (text === '}' && depth > 0 && --depth === 0) {
      after = index + 1;
      const { path } = cursor;
      if (path === undefined) continue;
      const definition = {
        path,
        isFunction: endsParameters(head),
        firstLine,
        bodyLine,
        lastLine: cursor.lineAt(index),
        start,
        end: after,
      };
      const name = head.length < LONGEST_HEAD ? STATIC_HEAD.exec(head)?.[1] : undefined;
      if (name === undefined) used.push(definition);
      else if (!unused.get(name)?.push(definition)) unused.set(name, [definition]);
    } else if (text[0] === '#') {
      if (depth === 0) {
        if (cursor.path !== undefined) noteInitializers(output.slice(after, index));
        after = LANDMARK.lastIndex;
      }
      const marker = LINE_MARKER.exec(text);
      if (marker === null) continue;
      if (!paths.has(marker[2])) paths.set(marker[2], ownPath(unescaped(marker[2])));
      cursor.jump(paths.get(marker[2]), Number(marker[1]), LANDMARK.lastIndex);
    }
  }
  noteInitializers(output.slice(after));
  return { used, unused, named };
}

export function surveyOf(output: string, files: OwnFiles): Map<string, Survey> {
  const { used, unused, named } = scan(output, files.pathOf);
  const take = (text: string, into: Definition[]): void =>
    text.match(WORD)?.forEach((word) => {
      unused.get(word)?.forEach((each) => into.push(each));
      unused.delete(word);
    });
  const surveys = new Map<string, Survey>();
  const surveyAt = (path: string): Survey =>
    surveys.get(path) ?? (surveys.set(path, { bodies: [], unused: [] }).get(path) as Survey);
  named.forEach((text) => take(text, used));
  for (const definition of used) {
    take(output.slice(definition.start, definition.end), used);
    if (definition.isFunction) surveyAt(definition.path).bodies.push(definition.bodyLine);
  }
  // What stays in the text must still compile. Its head names it, so it is taken itself.
  const staying = [...unused.values()].flat().filter((each) => !files.canBlank(each.path, each));
  for (const { start, end } of staying) take(output.slice(start, end), staying);
  unused.forEach((all) => all.forEach((definition) => surveyAt(definition.path).unused.push(definition)));
  surveys.forEach((survey) => survey.unused.sort((a, b) => a.firstLine - b.firstLine));
  return surveys;
}
