// What the owner of a harmless attack can do in place of adding a fence.
import type { WitnessStep } from '../attacks/witness.js';
import { isHarness } from '../c/options.js';
import { accessPathOf } from '../c/text/access-path.js';
import { lineOf } from '../check/describe.js';
import type { AttackReport, FileReport } from '../check/report.js';
import type { Format } from '../syntax/model.js';
import { formatOf } from '../syntax/read-model.js';
import { outsideWrappers, sourceOf } from './evidence.js';

export interface WayOut {
  /** Plain text, which quotes the language in backticks. */
  readonly advice: string;
  /** One line for the user's file. */
  readonly paste?: string;
}

type Language = Format | 'c';

/** The marks that open a comment, the usual one first. */
const OPENERS: Readonly<Record<Language, readonly string[]>> = {
  tso: ['#', '//', '/*'],
  c: ['//', '/*'],
  litmus: ['(*'],
  trencher: ['#'],
};
const CLOSERS: Readonly<Record<string, string>> = { '/*': ' */', '(*': ' *)' };

/** In the style that the text uses most. */
function comment(language: Language, text: string, words: string): string {
  const used = Array.from(
    text.matchAll(/(?<=^|\s)(?:(\/\*)[^]*?(?:\*\/|(?![^]))|(#|\/\/).*)/gm),
    (match) => match[1] ?? match[2],
  );
  const uses = (opener: string): number => used.filter((each) => each === opener).length;
  const [opener] = OPENERS[language].toSorted((a, b) => uses(b) - uses(a));
  return `${opener} tso-lint: ${words}${CLOSERS[opener] ?? ''}`;
}

/** `tail` for `atomic_load(&q->tail)`, and `slot` for `q->slot[i]`. */
function memberIn(text: string): string | undefined {
  return accessPathOf(text)?.findLast((part) => !part.startsWith('['));
}

/** A waiver in C names a load as the source does, in its own text or in a call of its wrapper. */
function nameInC(load: WitnessStep): string {
  const wrappers = load.calls?.slice(outsideWrappers(load).calls?.length ?? 0) ?? [];
  const written = [...wrappers, load].flatMap(({ text }) => memberIn(text) ?? []);
  const words: readonly string[] = load.name?.match(/\w+/g) ?? [];
  return written.find((name) => name === words.findLast((word) => /^\D/.test(word))) ?? written.at(0) ?? '*';
}

function waiver(file: FileReport, language: Language, { witness, cycle }: AttackReport): WayOut {
  const [store, load] = [outsideWrappers(witness[cycle[0].from]), witness[cycle[0].to]];
  // An element goes by its array, as the next copy or round loads another.
  const name = language === 'c' ? nameInC(load) : (load.name?.replace(/\[\d+]$/, '') ?? load.address);
  return {
    advice: `If this is harmless, waive it above ${lineOf(store)}:`,
    paste: comment(language, sourceOf(file, store.path)?.text ?? '', `allow ${name} -- why it is harmless`),
  };
}

function property({ safety, source }: FileReport, language: Language): WayOut | undefined {
  if (language === 'trencher') return undefined;
  if (language === 'litmus')
    return {
      advice: 'Or judge only its final condition, with `--require safe` or the input `require: safe`.',
    };
  const paste = language === 'c' ? comment(language, source?.text ?? '', 'require safe') : 'require safe';
  const where = language === 'c' ? 'to the harness' : 'to its declarations';
  if (safety === 'safe')
    return { advice: `Or, if its properties say all that matters, add this ${where}:`, paste };
  const forms = language === 'c' ? '`assert`' : '`expect`, `critical` or `finally`';
  return { advice: `Or say what must hold, with ${forms}, and add this ${where}:`, paste };
}

/** A waiver, and a property under `require safe`. Nothing where harm is shown or the fences are in. */
export function waysOut(file: FileReport, attack: AttackReport | undefined): WayOut[] {
  if (attack === undefined || file.verdict !== 'not-robust' || file.fixed) return [];
  const language = isHarness(file.path) ? 'c' : formatOf(file.path, file.source?.text ?? '');
  return [waiver(file, language, attack), property(file, language)].filter((way) => way !== undefined);
}
