import fc from 'fast-check';

const TYPES = ['_Bool', 'char', ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`])];
const type = fc.constantFrom(...TYPES);
const EDGES = [7, 8, 15, 16, 28, 31, 32, 52, 53, 63].flatMap((bit) =>
  [-1n, 0n, 1n].map((near) => (1n << BigInt(bit)) + near),
);

const literal = fc
  .tuple(fc.oneof(fc.bigInt(-9n, 9n), fc.constantFrom(...EDGES), fc.bigInt(0n, 2n ** 64n - 1n)), type)
  .map(([value, as]) => `(${as})${BigInt.asUintN(64, value)}ull`);

const field = fc.oneof(
  type.map((as) => (name) => `${as} ${name};`),
  fc
    .tuple(
      fc.constantFrom(['int', 32], ['unsigned', 32], ['long', 64], ['unsigned long', 64], ['short', 16]),
      fc.nat(),
    )
    .map(
      ([[as, bits], width]) =>
        (name) =>
          `${as} ${name} : ${1 + (width % bits)};`,
    ),
);

const FIELDS = ['a', 'b', 'c', 'd', 'e'];
const STRUCTS = ['local', 'other', 'shared->one', 'shared->many[0]', 'shared->many[1]'];
const SCALARS = [
  ...['x', 'y', 'z', 'shared->scalar', 'array[0]', 'array[1]', 'array[2]', 'array[3]'],
  ...['word.whole', 'word.halves[1]', 'word.quarters[1]', 'word.bytes[5]'],
  ...STRUCTS.flatMap((struct) => FIELDS.map((name) => `${struct}.${name}`)),
];

const { statements } = fc.letrec((tie) => {
  const [value, struct] = [tie('value'), tie('struct')];
  const of = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((texts) => texts.join(''));
  const any = (list) => fc.constantFrom(...list.split(' '));
  const target = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...SCALARS) },
    of(any('array[ word.quarters[ word.bytes['), fc.constantFrom('x', 'y', 'z'), ' & 3]'),
    of(struct, '.', fc.constantFrom(...FIELDS)),
  );
  return {
    struct: fc.oneof(fc.constantFrom(...STRUCTS), of('shared->many[', any('x y z'), ' & 1]')),
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      target,
      literal,
      of('(', type, ')(', value, ')'),
      of(any('- ~ !'), '(', value, ')'),
      of('(', value, ' ', any('+ - * & | ^'), ' ', value, ')'),
      of('(', value, ' ', any('< <= > >= == != && ||'), ' ', value, ')'),
      of('(', value, ' ', any('<< >>'), ' (', value, ' & 31))'),
      of('((', any('int64_t uint64_t'), ')(', value, ') ', any('<< >>'), ' (', value, ' & 63))'),
      // The divisor is neither 0 nor -1.
      of('(', value, ' ', any('/ %'), ' ((', value, ' | 1) & ~2))'),
      of('(', value, ' ? ', value, ' : ', value, ')'),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthSize: 'large' },
      { weight: 8, arbitrary: of(target, ' ', any('= = += -= *= &= |= ^='), ' ', value, ';') },
      of(target, any('++ --'), ';'),
      of(struct, ' = ', struct, ';'),
      of(struct, ' = changed(', struct, ', ', value, ');'),
      of('if (', value, ') {', tie('statement'), '} else {', tie('statement'), '}'),
      of('for (int i = ', value, ' & 3; i > 0; i--) {', tie('statement'), '}'),
      of(
        'switch (',
        value,
        ' & 3) { case 0: ',
        tie('statement'),
        ' case 2: ',
        tie('statement'),
        ' break; default: x++; }',
      ),
    ),
    statements: fc.array(tie('statement'), { minLength: 25, maxLength: 25 }),
  };
});

/** The text of `test_N`, which passes each of its variables to `CHECK` at its end, and of what that needs. */
export const randomTest = fc
  .record({
    fields: fc.array(field, { minLength: FIELDS.length, maxLength: FIELDS.length }),
    packed: fc.boolean(),
    types: fc.array(type, { minLength: 5, maxLength: 5 }),
    initial: fc.array(literal, { minLength: SCALARS.length, maxLength: SCALARS.length }),
    statements,
  })
  .map(
    ({ fields, packed, types, initial, statements }) =>
      (n) => `
struct ${packed ? '__attribute__((packed))' : ''} s${n} { ${fields.map((each, index) => each(FIELDS[index])).join(' ')} };
static struct { struct s${n} one, many[2]; ${types[0]} scalar; } memory${n}, *volatile address${n} = &memory${n};
static struct s${n} changed${n}(struct s${n} s, long by) { s.b += by; return s; }
static void test_${n}(void) {
  __auto_type shared = address${n};
  __auto_type changed = changed${n};
  struct s${n} local, other;
  ${types[1]} x; ${types[2]} y; ${types[3]} z; ${types[4]} array[4];
  union { int64_t whole; uint32_t halves[2]; int16_t quarters[4]; uint8_t bytes[8]; } word;
  ${SCALARS.map((name, index) => `${name} = ${index % 3 === 2 ? initial[index] : `opaque(${initial[index]})`};`).join('\n  ')}
  ${statements.join('\n  ')}
  ${SCALARS.map((name) => `CHECK(${name});`).join('\n  ')}
}`,
  );
