// Random structured programs. Each is a tree, which the direct interpreter runs, and a text in one of several layouts.
import fc from 'fast-check';

export const ADDRESSES = { x: 1, y: 2, a: 3 };

const LAYOUTS = [
  { unit: '  ', eol: '\n' },
  { unit: '\t', eol: '\r\n' },
  { unit: '', eol: ' ' },
];

const of = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const weighted = (...options) =>
  fc.oneof(...options.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })));
const number = (value) => ({ kind: 'number', value });
const name = (text) => ({ kind: 'name', name: text });
const binary = (operator, left, right) => ({ kind: 'binary', operator, left, right });
const small = fc.integer({ min: 0, max: 2 }).map(number);
const register = fc.constantFrom('r', 's');

/** Mostly the `favourite`, so that two threads often make the pattern of store buffering. */
function addresses(favourite) {
  const element = register.map((r) => binary('+', name('a'), binary('&', name(r), number(1))));
  return weighted([6, fc.constant(name(favourite))], [1, fc.constantFrom('x', 'y').map(name)], [1, element]);
}

function expressions(thread, depth) {
  const { other, wild, extended, callable } = thread;
  const load = of('load', { address: addresses(other) });
  if (depth === 0) return weighted([2, small], [2, register.map(name)], [3, load]);
  const inner = expressions(thread, depth - 1);
  const bounded = ['==', '!=', '<', '&&', '||', '&', '&&', '||'];
  const operator = fc.constantFrom(
    ...bounded,
    ...(wild ? ['+', '-', '*', '^', '|', '<=', '>', '>='] : []),
    ...(wild && extended ? ['<<', '>>'] : []),
  );
  return weighted(
    [4, inner],
    [5, of('binary', { operator, left: inner, right: inner })],
    [
      1,
      of('unary', {
        operator: fc.constantFrom('!', ...(wild ? ['-'] : []), ...(wild && extended ? ['~'] : [])),
        operand: inner,
      }),
    ],
    [1, lockedInstructions(thread, inner)],
    [
      wild ? 1 : 0,
      of('binary', { operator: fc.constantFrom('/', '%'), left: inner, right: fc.constant(number(2)) }),
    ],
    [wild ? 1 : 0, of('load', { address: inner.map((offset) => binary('+', name('a'), offset)) })],
    [extended ? 2 : 0, of('conditional', { condition: inner, ifTrue: inner, ifFalse: inner })],
    [callable > 0 ? 2 : 0, invocations(thread, inner)],
  );
}

/** Calls of the procedures whose numbers are below `callable`. */
function invocations({ callable }, argument) {
  return of('invoke', { procedure: fc.nat(Math.max(0, callable - 1)), argument });
}

function lockedInstructions({ own, wild }, operand) {
  const address = addresses(own);
  return weighted(
    [2, of('cas', { operands: fc.tuple(address, operand, operand) })],
    [1, of('xchg', { operands: fc.tuple(address, operand) })],
    [wild ? 1 : 0, of('xadd', { operands: fc.tuple(address, operand) })],
  );
}

function statements(outer, { depth, inLoop, inAtomic }) {
  // Only the first procedure is fit to run inside `atomic`.
  const thread = inAtomic ? { ...outer, callable: Math.min(1, outer.callable) } : outer;
  const { own, other, wild, width, extended, callable, inProcedure } = thread;
  const value = expressions(thread, wild ? 2 : 1);
  // The mask keeps a loop that only computes from running through all integers.
  const assigned = wild ? value.map((inner) => binary('&', inner, number(3))) : value;
  const simple = [
    [8, of('store', { address: addresses(own), value: weighted([3, fc.constant(number(1))], [1, value]) })],
    [6, of('assign', { register, value: of('load', { address: addresses(other) }) })],
    [2, of('assign', { register, value: assigned })],
    [1, of('assert', { condition: value })],
    [1, fc.oneof(of('skip'), of('mfence'), of('call', { call: lockedInstructions(thread, small) }))],
    [1, of('goto', { target: fc.nat(5) })],
    [inLoop ? 3 : 0, fc.oneof(of('break'), of('continue'))],
    [extended ? 1 : 0, of('expect', { condition: value })],
    [extended && !inAtomic ? 1 : 0, of('await', { condition: value })],
    [callable > 0 ? 3 : 0, of('call', { call: invocations(thread, value) })],
    [inProcedure ? 2 : 0, of('return', { value: assigned })],
  ];
  if (depth === 0) return labelled(weighted(...simple), inAtomic);
  const block = (changes = {}) =>
    fc.array(statements(thread, { depth: depth - 1, inLoop, inAtomic, ...changes }), { maxLength: width });
  const arm = fc.record({ condition: value, body: block() });
  const loopBody = block({ inLoop: true });
  const loops = fc.oneof(
    of('while', { condition: value, body: loopBody }),
    of('do', { condition: value, body: loopBody }),
    of('loop', { body: loopBody }),
  );
  return labelled(
    weighted(
      ...simple,
      [
        4,
        of('if', { arms: fc.array(arm, { minLength: 1, maxLength: width }), otherwise: fc.option(block()) }),
      ],
      [inAtomic ? 0 : 6, loops],
      [2, of('either', { branches: fc.array(block(), { minLength: 2, maxLength: Math.max(2, width) }) })],
      [2, of('atomic', { body: block({ inAtomic: true }) })],
      [extended && !inAtomic ? 3 : 0, of('critical', { name: fc.constantFrom('', 'a'), body: block() })],
      [
        extended && !inAtomic ? 2 : 0,
        of('for', {
          first: fc.option(of('assign', { register, value: assigned })),
          condition: fc.option(value),
          step: fc.option(of('assign', { register, value: assigned })),
          body: loopBody,
        }),
      ],
    ),
    inAtomic,
  );
}

function labelled(statement, inAtomic) {
  return fc
    .tuple(statement, fc.nat(3))
    .map(([plain, dice]) => ({ ...plain, labelled: !inAtomic && dice === 3 }));
}

export function blocksOf(statement) {
  if (statement.kind === 'if')
    return [...statement.arms.map(({ body }) => body), ...(statement.otherwise ? [statement.otherwise] : [])];
  return statement.branches ?? (statement.body ? [statement.body] : []);
}

/** Names the labels, and points each `goto` at one of them. */
function linked(generated) {
  const body = JSON.parse(JSON.stringify(generated));
  const flatten = (block) =>
    block.flatMap((statement) => [statement, ...blocksOf(statement).flatMap(flatten)]);
  const all = flatten(body);
  // No `goto` may enter a `critical` block.
  const inCritical = new Set(all.flatMap(({ kind, body }) => (kind === 'critical' ? flatten(body) : [])));
  const labels = all
    .filter((statement) => statement.labelled && !inCritical.has(statement))
    .map((statement, index) => (statement.label = `l${index}`));
  for (const statement of all.filter(({ kind }) => kind === 'goto')) {
    if (labels.length === 0) statement.kind = 'skip';
    else statement.target = labels[statement.target % labels.length];
  }
  return body;
}

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'].map((level) =>
  level.split(' '),
);

/** With no more brackets than C needs, so that the reader's precedence is tested too. */
function showExpression(expression, least = -1) {
  switch (expression.kind) {
    case 'number':
      return String(expression.value);
    case 'name':
      return expression.name;
    case 'load':
      return `mem[${showExpression(expression.address)}]`;
    case 'unary':
      return expression.operator + showExpression(expression.operand, LEVELS.length);
    case 'binary': {
      const level = LEVELS.findIndex((operators) => operators.includes(expression.operator));
      const text = `${showExpression(expression.left, level)} ${expression.operator} ${showExpression(expression.right, level + 1)}`;
      return level < least ? `(${text})` : text;
    }
    case 'conditional': {
      const { condition, ifTrue, ifFalse } = expression;
      const text = `${showExpression(condition, 0)} ? ${showExpression(ifTrue)} : ${showExpression(ifFalse)}`;
      return least < 0 ? text : `(${text})`;
    }
    case 'invoke':
      return `p${expression.procedure}(${showExpression(expression.argument)})`;
    default:
      return `${expression.kind}(${expression.operands.map((operand) => showExpression(operand)).join(', ')})`;
  }
}

function showBlock(block, layout, indent, first = []) {
  const inner = indent + layout.unit;
  const lines = [
    ...first,
    ...block.map(
      (statement) =>
        (statement.label ? `${statement.label}: ` : '') + showStatement(statement, layout, inner),
    ),
  ];
  return lines.length === 0
    ? '{}'
    : `{${lines.map((line) => layout.eol + inner + line).join('')}${layout.eol}${indent}}`;
}

function showStatement(statement, layout, indent) {
  const block = (body) => showBlock(body, layout, indent);
  const { kind, condition, body } = statement;
  switch (kind) {
    case 'store':
      return `mem[${showExpression(statement.address)}] <- ${showExpression(statement.value)};`;
    case 'assign':
      return `${statement.register} <- ${showExpression(statement.value)};`;
    case 'assert':
    case 'expect':
    case 'await':
      return `${kind} ${showExpression(condition)};`;
    case 'return':
      return `return ${showExpression(statement.value)};`;
    case 'critical':
      return `critical ${statement.name} ${block(body)}`;
    case 'for': {
      const [first, step] = [statement.first, statement.step].map((part) =>
        part ? showStatement(part) : ';',
      );
      return `for (${first} ${condition ? showExpression(condition) : ''}; ${step.slice(0, -1)}) ${block(body)}`;
    }
    case 'call':
      return `${showExpression(statement.call)};`;
    case 'goto':
      return `goto ${statement.target};`;
    case 'if': {
      const arms = statement.arms.map((arm) => `if (${showExpression(arm.condition)}) ${block(arm.body)}`);
      return [...arms, ...(statement.otherwise ? [block(statement.otherwise)] : [])].join(' else ');
    }
    case 'while':
      return `while (${showExpression(condition)}) ${block(body)}`;
    case 'do':
      return `do ${block(body)} while (${showExpression(condition)});`;
    case 'either':
      return `either ${statement.branches.map(block).join(' or ')}`;
    default:
      return body ? `${kind} ${block(body)}` : `${kind};`;
  }
}

/**
 * `{ bodies, procedures, text }` for a program of two threads. `length` bounds a thread's own statements, `width`
 * those of a block in it, and `depth` the nesting. A program has finitely many SC states unless it is `wild`.
 * An `extended` one also has two procedures, `expect`, `critical`, `await`, `for` and `?:`.
 */
export function structuredPrograms({
  length = 3,
  width = 2,
  depth = 1,
  wild = false,
  extended = false,
} = {}) {
  const options = { wild, width, extended, callable: extended ? 2 : 0 };
  const thread = (own, other) =>
    fc
      .array(statements({ ...options, own, other }, { depth }), { minLength: 2, maxLength: length })
      .map(linked);
  const procedure = (callable) => {
    const code = { ...options, own: 'x', other: 'y', callable, inProcedure: true };
    return fc
      .array(statements(code, { depth: 1, inAtomic: callable === 0 }), { maxLength: length })
      .map((body) => linked([...body, { kind: 'return', value: name('s') }]));
  };
  return fc
    .tuple(
      thread('x', 'y'),
      thread('y', 'x'),
      fc.constantFrom(...LAYOUTS),
      ...(extended ? [0, 1] : []).map(procedure),
    )
    .map(([first, second, layout, ...procedures]) => {
      const bodies = [first, second];
      const parts = [
        ...procedures.map(
          (body, index) => `proc p${index}(r) ${showBlock(body, layout, '', ['regs s = 1;'])}`,
        ),
        ...bodies.map((body, index) => `thread t${index} ${showBlock(body, layout, '', ['regs r, s;'])}`),
      ];
      return {
        bodies,
        procedures,
        text: ['program Random', 'shared x, y, a[2]', ...parts, ''].join(layout.eol),
      };
    });
}

/** Just the texts of `structuredPrograms`. */
export function structuredSources(options) {
  return structuredPrograms(options).map(({ text }) => text);
}
