import fc from 'fast-check';

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const format = (parts, print) => fc.tuple(...parts).map((values) => print(...values));
const some = (statement, most) => fc.array(statement, { maxLength: most }).map((list) => list.join(' '));
const value = fc.constantFrom(0, 1, 1, 2, 'r');

function access(...cells) {
  const cell = fc.constantFrom(...cells);
  const load = cell.map((x) => `r <- mem[${x}];`);
  const store = format([cell, value], (x, v) => `mem[${x}] <- ${v};`);
  return weighted(
    [5, load],
    [5, store],
    [2, cell.map((x) => `mem[${x}] <- (mem[${x}] + 1) & 3;`)],
    [1, format([cell, store], (x, s) => `if (mem[${x}] == 1) { ${s} }`)],
    [1, format([load, store], (a, b) => `either { ${a} } or { ${b} }`)],
    [1, cell.map((x) => `r <- xchg(${x}, 1);`)],
  );
}

const own = access('own + ME');
const anywhere = fc.constantFrom('guarded', 'sent', 'own + NEXT', 'own + ME');

// Most accesses keep to a discipline, so that most cells are calm and a race has one chance to be noticed.
const statement = weighted(
  [
    4,
    some(access('guarded', 'own + ME'), 2).map((s) => `while (xchg(lock, 1) == 1) {} ${s} mem[lock] <- 0;`),
  ],
  [2, some(access('sent'), 2).map((s) => `if (ME == 0) { ${s} mem[flag] <- 1; }`)],
  [2, some(access('sent'), 2).map((s) => `if (mem[flag] == 1) { ${s} }`)],
  [2, access('own + NEXT').map((s) => `if (mem[up + NEXT] == 1) { ${s} }`)],
  [4, some(own, 2).map((s) => `mem[up + ME] <- 1; ${s} r <- mem[up + NEXT];`)],
  [3, own],
  [2, access('guarded', 'sent', 'own + NEXT')],
  [1, fc.constantFrom('mfence;', 'await mem[flag] == 1;', 'mem[flag] <- 0;')],
  [1, format([anywhere, anywhere], (x, y) => `atomic { assume mem[${x}] == 1; r <- mem[${y}]; }`)],
);

/**
 * Texts of small models whose data is mostly private, behind a lock or handed over by a flag. Each thread leaves its
 * last value in `out`, and `finally` rules out one outcome. With `alike`, all are copies of one thread.
 */
export function guardedPrograms({ threads, alike = false }) {
  const body = fc.array(statement, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
  const bodies = fc.array(body, { minLength: alike ? 1 : threads, maxLength: alike ? 1 : threads });
  const small = fc.constantFrom(0, 1, 2);
  const watched = fc.constantFrom('out + 1', 'guarded', 'sent', 'own');
  return fc.noBias(fc.tuple(bodies, small, watched, small)).map(([all, first, other, second]) => {
    const thread = (name, code, me) =>
      `thread ${name} {\nregs r;\n${`${code} mem[out + ME] <- r;`
        .replaceAll('NEXT', threads === 2 ? '1 - ME' : `(ME + 1) % ${threads}`)
        .replaceAll('ME', me)
        .replace(/([;{}]) +(?!or)/g, '$1\n')}\n}`;
    const texts = all.map((code, i) =>
      alike ? thread(`t[${threads}]`, code, 'self') : thread(`t${i}`, code, i),
    );
    return `program Guarded
shared lock, flag, guarded, sent, up[${threads}], own[${threads}], out[${threads}]
finally mem[out] != ${first} || mem[${other}] != ${second};
${texts.join('\n')}\n`;
  });
}
