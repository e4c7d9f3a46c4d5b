import type { Mismatch } from '../grammar/mismatch.js';
import { hintForName } from './c-names.js';

const TYPE =
  '(void|int|long|short|char|bool|_Bool|float|double|unsigned|signed|volatile|static|extern|inline|register|auto|_Atomic|atomic_\\w+|\\w+_t|[us](8|16|32|64)|var|let|reg)';
const IN_FULL = "An assignment is written in full, as in 'r <- r + 1' or 'mem[x] <- mem[x] + 1'.";
const FIELDS = "There are no structs. Name each offset with 'const NEXT = 1', and write 'mem[p + NEXT]'.";
const NO_TYPES =
  "There are no types. Declare names with 'regs a, b;' or 'shared x, y', and constants with 'const N = 2'.";
const BRACES = "A body needs its braces, even an empty one: '{}'.";

/** A pattern for a statement's text, in which `‸` marks the mismatch, and what to say. */
type Habit = readonly [pattern: string, hint: string];

/** These say more than the name of a function in the statement could. */
const DECLARATIONS: readonly Habit[] = [
  ['\\b(struct|union|class)\\b', FIELDS],
  ['^‸?(typedef )?enum\\b', "There is no 'enum'. Write 'const IDLE = 0, BUSY = 1'."],
  ['^‸?typedef\\b', NO_TYPES],
  [`^‸?(${TYPE}[ *‸]+)+main ?\\(`, "There is no 'main'. Each 'thread name { }' runs from the start."],
  [
    `^‸?((${TYPE}|fn|func|function|def|procedure)[ *‸]+)+\\w+ ?\\(`,
    "A function is written 'proc name(a, b) { regs r; … return r; }', with no types, outside the threads.",
  ],
  ['^proc ‸\\w+ ?\\(', "A 'proc' is declared outside the threads."],
  ['^proc \\w+ ?‸\\{', "A procedure needs its brackets, even with no parameter: 'proc name() { }'."],
  ['^proc .*‸', "A procedure has no types: 'proc name(a, b) { }'."],
  [
    '^thread \\w+ ?‸\\(',
    "A thread has no parameters. 'thread name[2] { }' makes two copies, which 'self' tells apart.",
  ],
  ['^‸?(__)?asm(__)?\\b', "Write 'mfence;' for a full fence. A compiler barrier needs nothing."],
];

const STATEMENTS: readonly Habit[] = [
  ['^(case|default)\\b', "There is no 'switch'. Use 'if' and 'else if'."],
  ['^(elif|elsif|elseif)\\b', "Write 'else if'."],
  ['^(else|do|loop|atomic) ‸\\w', BRACES],
  ['^(if|while|for) ‸[\\w!]', "The head of an 'if', 'while' or 'for' goes in brackets."],
  ['^critical ?\\(', "Write 'critical name { }'."],
  ['^finally ‸\\{', "'finally' takes a condition, as in 'finally mem[done] == 1;'."],
  ['^(finally|require) ‸', "'finally' and 'require' stand outside the threads."],
  ['^(expect|assert|assume) ?\\(.*‸,', "It takes one condition and no message: 'expect e;'."],
  [
    '\\b(cas|xchg|xadd) ?\\(.*memory_order',
    'A locked instruction takes no memory order: it is always a full fence.',
  ],
  [
    `\\( ?${TYPE}[ *]*(\\) ?‸|‸\\))`,
    'There are no casts. Every value is an integer of 32 bits, and can be an address.',
  ],
  [`(^|\\(|\\b(const|shared) )‸?${TYPE}\\b[ *‸(]|^‸?(std‸?::|atomic ?‸?<)|^std:‸:`, NO_TYPES],
  ['‸(\\+\\+|--|([-+*/%&|^]|<<|>>)=)|(\\+\\+|--) ?‸|[-+*/%&|^]‸=', IN_FULL],
  ['‸->|-‸>|[\\w\\])]‸\\.[A-Za-z_]', FIELDS],
  [
    '(^|[-=(,!&|+<>[]) ?‸\\*[\\w(]|^(return|await|expect) ‸\\*',
    "What an address holds is written 'mem[address]'.",
  ],
  ['[-=(,] ?‸&\\w', "A shared name is an address already, and needs no '&'."],
  ['^shared .*\\[ ?‸]', "An array needs its length, as in 'shared k[2] = {3, 5}'."],
  ['] ?‸\\[', "An array has one dimension. Write 'mem[a + row * WIDTH + column]'."],
  ['^regs .*‸\\[', "A register holds one value. An array is declared with 'shared a[N]'."],
  ['‸(0x[\\da-fA-F]+|\\d+)[uUlL]+\\b', 'A number takes no suffix.'],
  ['‸0[bB][01]+\\b|\\d‸\\.\\d', 'A number is a decimal or hexadecimal integer.'],
  ['‸["\']', 'There are no strings or characters. Use a number.'],
  ['\\bsizeof ‸', "Each value takes one address. Name a length with 'const N = 4'."],
  ['^\\w+ ?<-[^(]*‸,', "Each assignment is a statement of its own, which ends in ';'."],
  ['^‸\\{', "A block belongs to a statement such as 'if' or 'atomic'. Leave these braces out."],
  ['\\b(program|thread|shared|regs) \\w+‸[-.]\\w', "A name has only letters, digits and '_'."],
  ['\\bshared [^;{]*\\w ‸\\w+ ?([,;[]|thread\\b|$)', 'Shared names are separated by commas.'],
];

const CONTEXT = 120;
const OWN_WORDS = /^(assert|assume|else|do|loop|atomic|critical|either)$/i;

/** The statement or declaration around a mismatch, on one line and without comments. */
export function statementAt({ text, start, after }: Mismatch): string {
  const plain = (part: string): string => part.replace(/(#|\/\/).*|\/\*.*?\*\//g, ' ');
  const lead =
    plain(text.slice(Math.max(0, after - CONTEXT), after)) +
    text.slice(after, start).replace(/[^\r\n]+/g, ' ');
  // The head of a `for` holds semicolons.
  const before = /(\bfor\s*\([^{}\r\n]*|[^;{}\r\n]*)$/.exec(lead.slice(-CONTEXT))?.[0] ?? '';
  const rest = /^[^]?[^;{}\r\n]*/.exec(plain(text.slice(start, start + CONTEXT)))?.[0] ?? '';
  return `${before}‸${rest}`.replace(/\s+/g, ' ').trim();
}

function firstFit(habits: readonly Habit[], statement: string): string | undefined {
  return habits.find(([pattern]) => new RegExp(pattern).test(statement))?.[1];
}

/** What to write in place of a form that C has and this language lacks. */
export function hintForHabit(statement: string, text: string): string | undefined {
  const names = Array.from(statement.replace('‸', '').matchAll(/(\w+) ?\(/g), ([, name]) => name).filter(
    (name) => !OWN_WORDS.test(name) && !new RegExp(`\\bproc\\s+${name}\\b`).test(text),
  );
  // A declaration may follow another on its line, with nothing to end that.
  const fromMismatch = statement.slice(statement.indexOf('‸'));
  return (
    firstFit(DECLARATIONS, statement) ??
    firstFit(DECLARATIONS, fromMismatch) ??
    names.map(hintForName).find(Boolean) ??
    firstFit(STATEMENTS, statement) ??
    (new RegExp(`^‸${TYPE}\\b`).test(fromMismatch) ? NO_TYPES : undefined)
  );
}
