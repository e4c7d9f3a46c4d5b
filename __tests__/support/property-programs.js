import fc from 'fast-check';

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const format = (parts, print) => fc.tuple(...parts).map((values) => print(...values));
const bit = fc.constantFrom(0, 1);

// Threads lean towards raising their own flag and reading the other's, or few programs would depend on a buffer.
const stored = weighted([4, fc.constant('MINE')], [2, fc.constant('z')], [1, fc.constant('THEIRS')]);
const loaded = weighted([4, fc.constant('THEIRS')], [2, fc.constant('z')], [1, fc.constant('MINE')]);
const store = format([stored, fc.constantFrom(0, 1, 1, 2, 'r')], (x, v) => `mem[${x}] <- ${v};`);
const condition = format([loaded, fc.constantFrom('==', '!='), bit], (x, op, v) => `mem[${x}] ${op} ${v}`);

function simple(barriers) {
  return weighted(
    [8, store],
    [3, loaded.map((x) => `r <- mem[${x}];`)],
    [1, fc.constant(barriers ? 'membarrier;' : 'mfence;')],
    [1, format([stored, bit], (x, v) => `r <- xchg(${x}, ${v});`)],
    [1, format([loaded, bit, bit], (x, a, b) => `r <- cas(${x}, ${a}, ${b});`)],
  );
}

function statement({ endless, barriers }) {
  const step = simple(barriers);
  return weighted(
    [12, step],
    [2, format([condition, step], (c, s) => `if (${c}) { ${s} }`)],
    [1, format([step, step], (a, b) => `either { ${a} } or { ${b} }`)],
    [1, condition.map((c) => `await ${c};`)],
    [1, condition.map((c) => `assume ${c};`)],
    [1, loaded.map((x) => `while (xchg(${x}, 1) == 1) {}`)],
    [1, format([condition, store], (c, s) => `atomic { assume ${c}; ${s} }`)],
    [
      endless ? 5 : 0,
      format(
        [condition, fc.array(store, { minLength: 1, maxLength: 2 })],
        (c, body) => `while (${c}) { ${body.join(' ')} }`,
      ),
    ],
  );
}

// Each shape is right under SC and wrong on x86, until the statements around it say otherwise.
const SHAPES = [
  { body: (a, b) => `mem[MINE] <- 1; ${a} if (mem[THEIRS] == 0) { critical { ${b} } }` },
  { body: (a, b) => `mem[MINE] <- 1; ${a} if (mem[THEIRS] == 0) { expect xadd(won, 1) == 0; } ${b}` },
  {
    head: 'finally mem[won] == 1;',
    body: (a, b) => `mem[MINE] <- 1; ${a} if (mem[THEIRS] != 0) { mem[won] <- 1; } await mem[won] == 1; ${b}`,
  },
  { body: (a, b) => `${a} mem[z] <- 1; mem[MINE] <- 2; ${b} if (mem[THEIRS] == 2) { expect mem[z] == 1; }` },
  { head: 'finally mem[x] != mem[z] || mem[y] == 1;', body: (a, b) => `${a} ${b} mem[MINE] <- r;` },
];

/**
 * Texts of small models under `require safe`. With `endless`, threads may store in a loop that has no fence.
 * With `procedure`, they all call one procedure, each with its own flag.
 */
export function propertyPrograms({
  endless = false,
  barriers = false,
  procedure = false,
  threads = [2, 2],
  copies = [''],
} = {}) {
  const some = fc.array(statement({ endless, barriers }), { maxLength: 2 }).map((list) => list.join(' '));
  const thread = fc.tuple(some, some, fc.constantFrom(...copies));
  const list = fc.array(thread, { minLength: threads[0], maxLength: threads[1] });
  return fc.noBias(fc.tuple(fc.constantFrom(...SHAPES), list)).map(([{ head = '', body }, all]) => {
    const block = ([a, b], mine, theirs) => {
      const code = body(a, b).replaceAll('MINE', mine).replaceAll('THEIRS', theirs);
      return `{\nregs r;\n${code.replace(/([;{}]) +(?!or)/g, '$1\n')}\n}`;
    };
    const texts = all.map((parts, i) => {
      const [mine, theirs] = i % 2 === 0 ? 'xy' : 'yx';
      return `thread t${i}${parts[2]} ${procedure ? `{ run(${mine}, ${theirs}); }` : block(parts, mine, theirs)}`;
    });
    if (procedure) texts.unshift(`proc run(mine, theirs) ${block(all[0], 'mine', 'theirs')}`);
    return `program Random\nshared x, y, z, won\nrequire safe\n${head}\n${texts.join('\n')}\n`;
  });
}
