// Models of any length whose state spaces grow only in step with it, so that they measure reading and analysis.

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

// Only their fences keep the long threads from store buffering with this one.
const OTHER = 'thread other { regs r; mem[y] <- 1; mfence; r <- mem[x]; }';
const INSTRUCTIONS = ['mem[x] <- 1', 'mfence', 'r <- mem[y]', 'assert r == 0'];
const TRANSITIONS = ['write 1 1', 'mfence', 'read r 2', 'check == r 0'];
const STATEMENTS = ['mem[x] <- 1;', 'mfence;', 'while (mem[y] == 1 && r < 2) {', '}'];

const labelled = (lines) =>
  `program P ${OTHER} thread t regs r init l0 begin
${repeated(lines, (n) => `l${n}: ${INSTRUCTIONS[n % 4]}; goto l${n + 1};`)} end`;
const structured = (lines) =>
  `program P ${OTHER} thread t { regs r = 1;\n${repeated(lines, (n) => STATEMENTS[n % 4])} }`;

/** Each is a name, a file extension, the exit status of `check`, and the text for a number of lines. */
export const LONG_MODELS = [
  ['labelled', 'tso', 0, labelled],
  ['structured', 'tso', 0, structured],
  [
    'structured, one fence missing',
    'tso',
    1,
    (lines) => structured(lines).replace(/mfence;(?=[^;]*$)/, 'skip;'),
  ],
  [
    'one chain of else if',
    'tso',
    0,
    (lines) =>
      `program P ${OTHER} thread t { if (mem[y]) {}\n${repeated(lines, (n) => `else if (mem[y] == ${n}) { mem[x] <- 1; }`)} }`,
  ],
  [
    "Trencher's format",
    'txt',
    0,
    (lines) => `thread other initial a transition a b write 1 2 end thread t initial l0
${repeated(lines, (n) => `transition l${n} l${n + 1} ${TRANSITIONS[n % 4]}`)} end`,
  ],
  ['syntax error in the last line', 'tso', 2, (lines) => structured(lines).replace(/}$/, 'r <- ; }')],
];
