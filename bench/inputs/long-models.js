// Models of any length. Each has a file name, a title, the verdict, and its text for a number of lines.

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

// Only their fences keep the long threads from store buffering with this one.
const OTHER = 'thread other { regs r; mem[y] <- 1; mfence; r <- mem[x]; }';
const INSTRUCTIONS = ['mem[x] <- 1', 'mfence', 'r <- mem[y]', 'assert r == 0'];
const TRANSITIONS = ['write 1 1', 'mfence', 'read r 2', 'check == r 0'];
const STATEMENTS = ['mem[x] <- 1;', 'mfence;', 'while (mem[y] == 1 && r < 2) {', '}'];

const structured = (lines) =>
  `program P ${OTHER} thread t { regs r = 1;\n${repeated(lines, (n) => STATEMENTS[n % 4])} }`;
const withoutLastFence = (text) => text.replace(/mfence;(?![^]*?mfence;)/, 'skip;');

/** Their state spaces grow only in step with the length, so they measure reading and analysis. */
export const ONE_LONG_THREAD = [
  {
    file: 'labelled.tso',
    title: 'labelled',
    verdict: 'robust',
    text: (lines) => `program P ${OTHER} thread t regs r init l0 begin
${repeated(lines, (n) => `l${n}: ${INSTRUCTIONS[n % 4]}; goto l${n + 1};`)} end`,
  },
  { file: 'structured.tso', title: 'structured', verdict: 'robust', text: structured },
  {
    file: 'fence-missing.tso',
    title: 'structured, one fence missing',
    verdict: 'not-robust',
    text: (lines) => withoutLastFence(structured(lines)),
  },
  {
    file: 'else-if.tso',
    title: 'one chain of else if',
    verdict: 'robust',
    text: (lines) =>
      `program P ${OTHER} thread t { if (mem[y]) {}\n${repeated(lines, (n) => `else if (mem[y] == ${n}) { mem[x] <- 1; }`)} }`,
  },
  {
    file: 'transitions.txt',
    title: "Trencher's format",
    verdict: 'robust',
    text: (lines) => `thread other initial a transition a b write 1 2 end thread t initial l0
${repeated(lines, (n) => `transition l${n} l${n + 1} ${TRANSITIONS[n % 4]}`)} end`,
  },
  {
    file: 'syntax-error.tso',
    title: 'syntax error in the last line',
    verdict: 'error',
    text: (lines) => structured(lines).replace(/}$/, 'r <- ; }'),
  },
];

/** Two threads that each store to their own cell and load the other's, over and over, with `between` in between. */
function rivals(lines, between, edit = (thread) => thread) {
  const thread = (name, own, other) => {
    const round = [`mem[${own}] <- 1;`, between, `r <- mem[${other}];`, `mem[${own}] <- r;`];
    return edit(`thread ${name} { regs r;\n${repeated(lines, (n) => round[n % 4])} }`);
  };
  return `program P shared x, y\n${thread('left', 'x', 'y')}\n${thread('right', 'y', 'x')}\n`;
}

/** The first has a state space that grows with the square of the length, and the second needs thousands of fences. */
export const TWO_LONG_THREADS = [
  {
    file: 'two-threads.tso',
    title: 'two threads, the last fence of each missing',
    verdict: 'not-robust',
    text: (lines) => rivals(lines, 'mfence;', withoutLastFence),
  },
  {
    file: 'two-threads-unfenced.tso',
    title: 'two threads with no fence',
    verdict: 'not-robust',
    text: (lines) => rivals(lines, 'skip;'),
  },
];

/** The longest of each, with its number of `lines` a thread. */
export const LONGEST = [
  ...ONE_LONG_THREAD.map((model) => ({ ...model, lines: 20_000 })),
  ...TWO_LONG_THREADS.map((model) => ({ ...model, lines: 40_000 })),
];
