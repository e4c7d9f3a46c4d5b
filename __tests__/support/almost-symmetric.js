import fc from 'fast-check';

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const format = (parts, print) => fc.tuple(...parts).map((values) => print(...values));

// `p` and `last` hold a worker's number plus 1, or 0 for none, and `link` holds such a value for each worker.
const symmetric = weighted(
  [
    5,
    fc.constantFrom(
      'mem[x] <- 1; p <- mem[last];',
      'mem[last] <- ME + 1; r <- mem[x];',
      'mem[flag + ME] <- 1; p <- xchg(last, ME + 1);',
    ),
  ],
  [
    3,
    fc.constantFrom(
      'mem[flag + ME] <- 1;',
      'mem[flag + ME] <- 0;',
      'mem[link + ME] <- p;',
      'mem[last] <- ME + 1;',
    ),
  ],
  [2, fc.constantFrom('p <- mem[last];', 'p <- xchg(last, ME + 1);', 'p <- mem[link + ME];')],
  [
    3,
    fc
      .constantFrom('r <- mem[flag + p - 1];', 'mem[link + p - 1] <- ME + 1;', 'mem[flag + p - 1] <- 0;')
      .map((s) => `if (p != 0) { ${s} }`),
  ],
  [
    1,
    fc.constantFrom(
      'await mem[flag + ME] == 0;',
      'assume p != ME + 1;',
      'cas(last, ME + 1, 0);',
      'mfence;',
      'r <- mem[x];',
      'mem[x] <- 1;',
    ),
  ],
);

// Each tells the workers apart, often only in one worker or only deep in a run.
const telling = format(
  [
    fc.constantFrom(
      'ME == 2',
      'ME == 0',
      'p == 3',
      'p == 1',
      'ME + 1 < p',
      'mem[flag + 2] == 1',
      'mem[flag + (ME + 1) % 3] == 1',
    ),
    symmetric,
  ],
  (condition, statement) => `if (${condition}) { ${statement} }`,
);

const PROPERTIES = [
  { tail: 'expect r == 0 || p != ME + 1;' },
  { tail: 'expect r == 0 || p == 0 || p == ME + 1;' },
  { tail: 'if (p == 0) { critical {} }' },
  { tail: 'if (p != 0 && r == 1) { critical {} }' },
  { tail: 'expect p != 3 || r == 0;' },
  { head: 'finally mem[link + 2] != 1;' },
  { head: 'finally mem[link + 0] == 0;' },
  { head: 'finally mem[link + 0] <= mem[link + 1] + mem[link + 2];' },
  { head: 'finally mem[last] != 0 || mem[x] == 0;' },
];

/** Texts with three workers that are interchangeable, or would be but for one statement, initial value or property. */
export function almostSymmetricPrograms({ properties = false } = {}) {
  const parts = fc.record({
    body: fc.array(symmetric, { minLength: 2, maxLength: 4, size: 'max' }),
    odd: fc.option(fc.tuple(fc.nat(4), telling), { freq: 2 }),
    initial: weighted([5, fc.constant(0)], [1, fc.constantFrom(1, 3)]),
    property: fc.constantFrom(...PROPERTIES),
    repeats: weighted([4, fc.constant(false)], [1, fc.constant(true)]),
    writtenOut: fc.boolean(),
    onlooker: fc.constantFrom('', '', 'r <- mem[last];', 'mem[x] <- 1; r <- mem[flag + 1];'),
  });
  return fc.noBias(parts).map(({ body, odd, initial, property, repeats, writtenOut, onlooker }) => {
    const { head = '', tail = '' } = properties ? property : {};
    const once = [...(odd ? body.toSpliced(odd[0], 0, odd[1]) : body), tail].join('\n');
    const code = `{ regs p, r;\n${repeats ? `loop {\n${once}\n}` : once}\n}`;
    const workers = writtenOut
      ? [0, 1, 2].map((id) => `thread w${id} ${code.replaceAll('ME', id)}`)
      : [`thread w[3] ${code.replaceAll('ME', 'self')}`];
    const others = onlooker ? [`thread onlooker { regs r; ${onlooker} }`] : [];
    return [
      'program Workers',
      `shared flag[3], link[3], x, last = ${initial}`,
      head,
      ...workers,
      ...others,
      '',
    ].join('\n');
  });
}
