import fc from 'fast-check';

const register = fc.constantFrom('a', 'b');
const small = fc.integer({ min: 0, max: 2 }).map(String);
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const format = (parts, print) => fc.tuple(...parts).map((values) => print(...values));

// Every value stays between 0 and 2, so that programs with loops are finite and any value is a useful address.
const address = weighted(
  [7, small],
  [1, fc.constant('PRIVATE')],
  [1, register],
  [1, register.map((r) => `(${r} + 1) % 3`)],
);
// Threads lean towards storing at one address and loading their neighbour's, or few programs would be non-robust.
const leaning = (usual) => weighted([2, fc.constant(usual)], [3, address]);
const value = weighted([4, small], [1, register], [1, register.map((r) => `(${r} + 1) % 3`)]);
const load = weighted(
  [8, format([register, leaning('THEIRS')], (r, a) => `${r} <- mem[${a}]`)],
  [1, register.map((r) => `${r} <- mem[${r}]`)],
);
const store = format([leaning('MINE'), value], (a, v) => `mem[${a}] <- ${v}`);
const condition = format(
  [register, fc.constantFrom('==', '!=', '<'), small],
  (r, op, n) => `${r} ${op} ${n}`,
);
const guard = condition.map((c) => `assert ${c}`);
const access = fc.oneof(load, store);
const local = weighted(
  [3, format([register, value], (r, v) => `${r} <- ${v}`)],
  [1, guard],
  [1, fc.constant('mfence')],
);
const section = fc
  .array(weighted([5, access], [1, guard]), { minLength: 1, maxLength: 3 })
  .map((body) => ['lock', ...body, 'unlock']);

// A block is a choice between ways. A way is some instructions, and how many blocks ahead it then goes.
const way = (instructions, jump = 1) => ({ instructions, jump });
const blockOf = (jump) =>
  weighted(
    [6, store.map((i) => [way([i])])],
    [6, load.map((i) => [way([i])])],
    [1, local.map((i) => [way([i])])],
    [2, section.map((body) => [way(body)])],
    [2, format([condition, jump], (c, j) => [way([`assert ${c}`]), way([`assert !(${c})`], j)])],
    [1, format([access, access, jump], (x, y, j) => [way([x]), way([y], j)])],
  );

function printThread({ blocks, repeats, copies, usesSelf }, index) {
  const lines = blocks.flatMap((ways, at) =>
    ways.flatMap(({ instructions, jump }, choice) => {
      const target = Math.max(0, Math.min(blocks.length, at + jump));
      const end = `q${repeats && target === blocks.length ? 0 : target}`;
      const label = (i) => (i === 0 ? `q${at}` : i === instructions.length ? end : `q${at}_${choice}_${i}`);
      return instructions.map((instruction, i) => `  ${label(i)}: ${instruction}; goto ${label(i + 1)};`);
    }),
  );
  const mine = usesSelf && copies === '[2]' ? 'self' : `${index % 2}`;
  const text = lines
    .join('\n')
    .replaceAll('PRIVATE', `${10 + index}`)
    .replaceAll('MINE', mine)
    .replaceAll('THEIRS', `1 - ${mine}`);
  return `thread t${index}${copies} regs a b init q0 begin\n${text}\nend\n`;
}

/** Texts of labelled programs with locks, branches, computed addresses and `r <- mem[r]`, one instruction a line. */
export function labelledPrograms({ loops = false, threads = [2, 3], blocks = 4, copies = [''] } = {}) {
  const thread = fc.record({
    blocks: fc.array(blockOf(fc.integer({ min: loops ? -2 : 1, max: 3 })), {
      minLength: 3,
      maxLength: blocks,
      size: 'max',
    }),
    repeats: loops ? fc.boolean() : fc.constant(false),
    copies: fc.constantFrom(...copies),
    usesSelf: fc.boolean(),
  });
  const threadList = fc.array(thread, { minLength: threads[0], maxLength: threads[1] });
  return fc.noBias(threadList).map((list) => `program Random\n${list.map(printThread).join('')}`);
}

/** The same under `require safe`, where some guards and stores have become `expect`, with or without a `finally`. */
export function labelledPropertyPrograms(shape) {
  const atRest = format([small, small, small], (a, b, v) => `finally mem[${a}] + mem[${b}] != ${v};`);
  const parts = fc.tuple(
    labelledPrograms(shape),
    fc.option(atRest, { freq: 2, nil: '' }),
    fc.nat(5),
    condition,
  );
  return fc
    .noBias(parts)
    .map(([text, declaration, every, test]) => {
      let count = 0;
      const code = text.replace(/assert [^;]+|mem\[[^;]+ <- [^;]+/g, (found) =>
        count++ % 6 === every ? `expect ${test} || a != b` : found,
      );
      return code.replace('\n', `\nrequire safe\n${declaration}\n`);
    })
    .filter((text) => /expect|finally/.test(text));
}
