"use strict";
const {
  addressName,
  edgesOf,
  evaluate,
  expressionsOf,
  initialValue,
  judgesRest,
  keepsDelaying,
  leavesOf,
  operandsOf,
  reach,
  registersOf,
  usesInstruction
} = require("../core.cjs");

// src/attacks/instrument-translate.ts
function translate(thread, moves) {
  const { outgoing } = edgesOf(thread);
  const loads = thread.transitions.filter(({ instruction }) => instruction.kind === "load");
  const beforeLoad = reach(
    thread,
    "backward",
    loads.map(({ from }) => from),
    keepsDelaying([])
  );
  const labels = [];
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (label) => {
    const key = `${label.mode} ${label.locked} ${label.label}`;
    const index = indices.get(key) ?? labels.push(label) - 1;
    indices.set(key, index);
    return index;
  };
  const rules = [];
  indexOf({ label: thread.initial, mode: "original", locked: false });
  for (const [from, at] of labels.entries()) {
    for (const origin of outgoing[at.label]) {
      const { instruction, to } = thread.transitions[origin];
      if (instruction.kind === (at.locked ? "lock" : "unlock")) continue;
      const locked = instruction.kind === "lock" || at.locked && instruction.kind !== "unlock";
      for (const { mode, ...action } of moves(instruction, at, origin)) {
        if (mode === "delaying" && !beforeLoad[to]) continue;
        rules.push({ ...action, from, to: indexOf({ label: to, mode, locked }), origin });
      }
    }
  }
  return { labels, rules };
}

// src/attacks/instrumented.ts
var PLANES = ["memory", "delayed", "buffer", "access", "section"];
var VARIABLES = ["attacking", "attacked", "hb", "sections", "success"];
var value = (expression) => ({ kind: "value", expression });
var address = (expression) => ({ kind: "address", expression });
var number = (constant2) => value({ kind: "constant", value: constant2 });
var register = (index) => ({ kind: "register", register: index });
var variable = (name) => ({ kind: "variable", variable: name });
var cell = (plane, at) => ({ kind: "cell", plane, address: at });
var set = (target, to) => ({ target, value: to });
function binary(left, operator, right) {
  return { kind: "binary", operator, left, right };
}
function subterms(term) {
  if (term.kind === "cell") return [term, ...subterms(term.address)];
  return term.kind === "binary" ? [term, ...subterms(term.left), ...subterms(term.right)] : [term];
}
function termsOf({ guards = [], effects = [], expects }) {
  const inEffects = effects.flatMap((effect) => [effect.target, effect.value]);
  return [...guards, ...inEffects, ...expects === void 0 ? [] : [expects]].flatMap(subterms);
}
function isShared(action) {
  return termsOf(action).some(({ kind }) => kind === "cell" || kind === "variable");
}
function constantOf(expression) {
  const isConstant = leavesOf(expression).every(({ kind }) => kind === "constant");
  return isConstant ? Number(evaluate(expression, [], 0)) : void 0;
}
function addressesOf({ threads }) {
  const terms = threads.flatMap(({ rules }) => rules.flatMap(termsOf));
  return new Set(terms.flatMap((term) => term.kind === "address" ? [constantOf(term.expression)] : []));
}

// src/attacks/instrument.ts
var NO_ACCESS = number(0);
var LOAD_ACCESS = number(1);
var STORE_ACCESS = number(3);
var FALSE = number(0);
var TRUE = number(1);
var is = (left, right) => binary(left, "==", right);
var isNot = (left, right) => binary(left, "!=", right);
var isAccess = (instruction) => instruction.kind === "load" || instruction.kind === "store";
function execute(instruction) {
  switch (instruction.kind) {
    case "load":
      return { effects: [set(register(instruction.register), cell("memory", address(instruction.address)))] };
    case "store":
      return { effects: [set(cell("memory", address(instruction.address)), value(instruction.value))] };
    case "assign":
      return { effects: [set(register(instruction.register), value(instruction.value))] };
    case "assert":
      return { guards: [value(instruction.condition)] };
    default:
      return {};
  }
}
function mark(access) {
  const level = cell("access", address(access.address));
  return set(level, access.kind === "store" ? STORE_ACCESS : binary(level, "|", LOAD_ACCESS));
}
function executeOnPath(instruction, ...also) {
  const action = execute(instruction);
  return isAccess(instruction) ? { effects: [...also, mark(instruction), ...action.effects ?? []] } : action;
}
function joins(access, level) {
  return access.kind === "load" ? is(level, STORE_ACCESS) : isNot(level, NO_ACCESS);
}
function delay(store) {
  const at = address(store.address);
  return [set(cell("delayed", at), TRUE), set(cell("buffer", at), value(store.value))];
}
var beginAttack = (instruction, at, transition) => {
  if (instruction.kind !== "store" || at.locked) return [];
  return [
    {
      mode: "delaying",
      role: "store",
      unless: [{ kind: "store", index: transition }],
      guards: [is(variable("attacking"), FALSE)],
      effects: [
        set(variable("attacking"), TRUE),
        set(variable("attacked"), address(instruction.address)),
        ...delay(instruction)
      ]
    }
  ];
};
function waived(load, waivable) {
  const at = value(load.address);
  return waivable.map(({ address: first, length }, index) => ({
    kind: "range",
    index,
    where: binary(binary(at, ">=", number(first)), "&&", binary(at, "<=", number(first + length - 1)))
  }));
}
var keepDelaying = (instruction, at, transition, waivable) => {
  const unless = [{ kind: "fence", index: at.label }];
  const stay = { mode: "delaying", unless };
  switch (instruction.kind) {
    case "store":
      return [{ ...stay, effects: delay(instruction) }];
    case "load": {
      const from = address(instruction.address);
      const notEarly = is(cell("delayed", from), FALSE);
      const attackLoad = {
        mode: "done",
        role: "load",
        unless: [...unless, { kind: "load", index: transition }, ...waived(instruction, waivable)],
        guards: [notEarly],
        effects: [set(variable("hb"), TRUE), mark(instruction)],
        forgets: ["delayed", "buffer"]
      };
      return [
        attackLoad,
        { ...stay, ...execute(instruction), guards: [notEarly] },
        {
          ...stay,
          guards: [is(cell("delayed", from), TRUE)],
          effects: [set(register(instruction.register), cell("buffer", from))]
        }
      ];
    }
    case "mfence":
    case "membarrier":
    case "lock":
    case "unlock":
      return [];
    default:
      return [{ ...stay, ...execute(instruction) }];
  }
};
var stayOffPath = (instruction, at) => {
  const stops = !at.locked && (isAccess(instruction) || instruction.kind === "lock");
  return [
    { mode: "original", ...execute(instruction), ...stops && { guards: [is(variable("hb"), FALSE)] } }
  ];
};
var enterPath = (instruction, at) => {
  if (at.locked) return [];
  if (instruction.kind === "lock") {
    const sections = variable("sections");
    return [
      {
        mode: "joining",
        guards: [is(variable("hb"), TRUE)],
        effects: [set(sections, binary(sections, "+", number(1)))]
      }
    ];
  }
  if (!isAccess(instruction)) return [];
  const level = cell("access", address(instruction.address));
  return [{ mode: "helping", ...executeOnPath(instruction), guards: [joins(instruction, level)] }];
};
var joinInSection = (instruction) => {
  if (instruction.kind === "unlock") return [];
  if (!isAccess(instruction)) return [{ mode: "joining", ...execute(instruction) }];
  const at = address(instruction.address);
  const before = binary(cell("access", at), "*", isNot(cell("section", at), variable("sections")));
  const sign = set(cell("section", at), variable("sections"));
  const moves = [
    {
      mode: "helping",
      ...executeOnPath(instruction),
      guards: [joins(instruction, before)],
      forgets: ["section"]
    },
    { mode: "joining", ...executeOnPath(instruction, sign), guards: [is(before, NO_ACCESS)] }
  ];
  if (instruction.kind === "load") {
    moves.push({ mode: "joining", ...execute(instruction), guards: [is(before, LOAD_ACCESS)] });
  }
  return moves;
};
var extendPath = (instruction) => [{ mode: "helping", ...executeOnPath(instruction) }];
var INSTRUMENTATION = {
  original: [beginAttack, enterPath, stayOffPath],
  delaying: [keepDelaying],
  joining: [joinInSection],
  helping: [extendPath],
  done: []
};
function instrument(program, waivable = []) {
  const moves = (instruction, at, transition) => INSTRUMENTATION[at.mode].flatMap((of) => of(instruction, at, transition, waivable));
  return {
    original: program,
    waivable,
    threads: program.threads.map((thread) => translate(thread, moves)),
    goal: isNot(cell("access", variable("attacked")), NO_ACCESS)
  };
}
function uninstrumented(program) {
  const unchanged = (instruction, { mode }) => [
    {
      mode,
      ...execute(instruction),
      ...instruction.kind === "expect" && { expects: value(instruction.condition) }
    }
  ];
  return {
    original: program,
    waivable: [],
    threads: program.threads.map((thread) => translate(thread, unchanged))
  };
}

// src/engines/spin/names.ts
function identifier(prefix, index, name) {
  return `${prefix}${index}_${name.replace(/\W/g, "_").slice(0, 24)}`;
}
function comment(text) {
  return `/* ${text.replace(/[^ -~]|[\\?]|\*(?=\/)|\/(?=\*)/g, "_")} */`;
}
function literal(value2) {
  if (value2 === -2147483648) return "(-2147483647 - 1)";
  return value2 < 0 ? `(${value2})` : `${value2}`;
}

// src/engines/spin/pan.ts
var ASSERTIONS = {
  attack: "!(success)",
  expect: "!(expect_failed)",
  critical: "!(critical_failed)",
  finally: "!(finally_failed)",
  /** More addresses occur than there are slots. */
  slots: "!(slots_full)",
  /** A store finds no room in its buffer. */
  buffer: "!(buffer_full)",
  /** A value needs more than 32 bits. */
  width: "!(too_wide)",
  /** The test for a state at rest has run out of room. */
  rest: "!(rest_full)"
};
var GOALS = [
  ASSERTIONS.attack,
  ASSERTIONS.expect,
  ASSERTIONS.critical,
  ASSERTIONS.finally
];
var SHORTAGES = ["slots", "buffer", "width", "rest"];
function endingOf({ status, lines }) {
  if (typeof status === "string") return { kind: status };
  if (status > 128) return { kind: "failed", reason: `it was killed by signal ${status - 128}` };
  const says = (pattern) => lines.some((line) => pattern.test(line));
  const violated = (assertion) => lines.some((line) => /^pan:1: assertion violated +(.*) \(at depth/.exec(line)?.[1] === assertion);
  if (GOALS.some(violated)) return { kind: "goal" };
  const shortage = SHORTAGES.find((kind) => violated(ASSERTIONS[kind]));
  if (shortage !== void 0) return { kind: shortage };
  if (says(/VECTORSZ (is )?too small/)) return { kind: "vector" };
  if (says(/^pan: (reached -DMEMLIM bound|out of memory)/)) return { kind: "memory" };
  if (says(/max search depth too small/)) return { kind: "depth" };
  const complete = status === 0 && says(/^Full statespace search/) && says(/^State-vector .*, errors: 0$/) && !says(/Search not completed|^error:|^pan:\d+:/);
  if (complete) return { kind: "complete", output: lines };
  return {
    kind: "failed",
    reason: lines.find((line) => /^(pan|error)/.test(line)) ?? `exit status ${status}`
  };
}
function statesIn(line) {
  const match = /^Depth=.* States= *(\S+)|^ *(\S+) states, stored/.exec(line);
  return match === null ? void 0 : Number(match[1] ?? match[2]);
}
function bytesIn(line) {
  const match = /^Depth=.* Memory= *([\d.]+)|^ *([\d.]+)\ttotal actual memory usage/.exec(line);
  return match === null ? void 0 : Math.round(Number(match[1] ?? match[2]) * 2 ** 20);
}

// src/engines/spin/slots.ts
function spareSlots({ shared }) {
  const inArrays = shared.reduce((sum, { isArray, length }) => sum + (isArray ? length : 0), 0);
  return 12 + Math.min(inArrays, 52);
}
function nonZeroRuns({ shared }) {
  const runs = [];
  const add = (first, last, value2) => {
    const previous = runs.at(-1);
    if (previous?.value === value2 && previous.last === first - 1) previous.last = last;
    else if (value2 !== 0) runs.push({ first, last, value: value2 });
  };
  for (const { address: address2, length, initial } of shared) {
    if (typeof initial !== "object") add(address2, address2 + length - 1, initial);
    else initial.forEach((value2, offset) => add(address2 + offset, address2 + offset, value2));
  }
  return runs;
}
var Slots = class {
  /** Whether any address is computed, and so has to be looked up as the search goes. */
  hasTable;
  /** Whether a computed address can have an initial value other than 0. */
  hasInitialValues;
  program;
  ranges;
  names = /* @__PURE__ */ new Map();
  /** `addresses` are the constant ones, and `undefined` if any is computed. */
  constructor(original, addresses) {
    for (const address2 of addresses) {
      if (address2 === void 0) continue;
      const name = addressName(original, address2)?.replace(/\]$/, "") ?? `at_${address2}`;
      this.names.set(address2, identifier("A", this.names.size, name));
    }
    this.program = original;
    this.hasTable = addresses.has(void 0);
    this.ranges = nonZeroRuns(original);
    this.hasInitialValues = this.hasTable && this.ranges.length > 0;
  }
  /** The slot of a constant address. */
  nameOf(address2) {
    return this.names.get(address2);
  }
  /** How many ranges of addresses the table knows to start at a value other than 0. */
  get rangeCount() {
    return this.ranges.length;
  }
  /** Converts either way between a value and what memory holds for it: see `initial_in` in the table. */
  relative(value2, slot) {
    return this.hasInitialValues ? `(${value2} ^ initial_in[${slot}])` : value2;
  }
  /** `spare` is the number of slots for addresses that no constant names. */
  count(spare) {
    return Math.max(1, this.names.size + (this.hasTable ? spare : 0));
  }
  /** `storage` is `hidden ` where SPIN leaves hidden variables alone when it backtracks. */
  declarations(spare, storage) {
    return [
      "/* Each address has a slot in the arrays below. */",
      ...[...this.names.values()].map((name, slot) => `#define ${name} ${slot}`),
      "#ifndef SLOTS",
      `#define SLOTS ${this.count(spare)}`,
      "#endif",
      ...this.hasTable ? this.table(storage) : []
    ];
  }
  /** Statements that give constant addresses their slots and initial values, and fill the table's ranges. */
  setUp() {
    const statements = [...this.names].flatMap(([address2, name]) => {
      const initial = initialValue(this.program, address2);
      return [
        ...this.hasTable ? [`address_in[${name}] = ${literal(address2)}`] : [],
        ...initial === 0 ? [] : [`memory[${name}] = ${literal(initial)}`]
      ];
    });
    const ranges = this.ranges.flatMap(({ first, last, value: value2 }, range) => [
      `range_first[${range}] = ${literal(first)}`,
      `range_last[${range}] = ${literal(last)}`,
      `range_value[${range}] = ${literal(value2)}`
    ]);
    return this.hasTable ? [...statements, ...ranges, `slots_used = ${this.names.size}`] : statements;
  }
  table(storage) {
    const { length } = this.ranges;
    const rangeDeclarations = [
      "/* The ranges of addresses that do not start at 0. Slots do, so memory holds value ^ initial value. */",
      `hidden int range_first[${length}], range_last[${length}], range_value[${length}];`,
      `${storage}int range, initial_in[SLOTS];`
    ];
    const findInitialValue = [
      `    for (range : 0 .. ${length - 1}) {`,
      "      if",
      "      :: range_first[range] <= wanted && wanted <= range_last[range] -> initial_in[slot] = range_value[range]",
      "      :: else -> skip",
      "      fi",
      "    };"
    ];
    return [
      "",
      "/* A computed address takes the next free slot when it first occurs. If the assertion fails, raise SLOTS. */",
      `${storage}int wanted, slots_used, address_in[SLOTS];`,
      "bool slots_full;",
      ...this.hasInitialValues ? rangeDeclarations : [],
      // The address is no parameter, because SPIN garbles a long argument of an `inline`.
      "inline locate(slot) {",
      "  slot = 0;",
      "  do",
      "  :: slot < slots_used && address_in[slot] != wanted -> slot++",
      "  :: else -> break",
      "  od;",
      "  if",
      "  :: slot == slots_used ->",
      "    slots_full = (slots_used == SLOTS);",
      `    assert(${ASSERTIONS.slots});`,
      "    address_in[slot] = wanted;",
      ...this.hasInitialValues ? findInitialValue : [],
      "    slots_used++",
      "  :: else -> skip",
      "  fi;",
      "  wanted = 0",
      "}"
    ];
  }
};

// src/engines/spin/narrow.ts
var LEAST = -(2 ** 31);
var ROOT = 46340;
var constant = (value2) => ({ kind: "constant", value: value2 });
var binary2 = (left, operator, right) => ({
  kind: "binary",
  operator,
  left,
  right: typeof right === "number" ? constant(right) : right
});
var within = (value2, least, most) => binary2(binary2(value2, ">=", least), "&&", binary2(value2, "<=", most));
var signExtended = (value2, bits) => bits < 32 ? binary2(binary2(value2, "<<", 32 - bits), ">>", 32 - bits) : value2;
var isWide = (value2) => value2 < LEAST || value2 >= -LEAST;
function narrow(expression) {
  const exactIf = [];
  const visit = (part) => {
    switch (part.kind) {
      case "unary":
        return narrowUnary(part.operator, visit(part.operand), part.bits ?? 32, exactIf);
      case "binary":
        return narrowBinary(visit(part.left), part.operator, visit(part.right), part.bits ?? 32, exactIf);
      case "conditional": {
        const [condition, ifTrue, ifFalse] = [part.condition, part.ifTrue, part.ifFalse].map(visit);
        return { kind: "conditional", condition, ifTrue, ifFalse };
      }
      default:
        return part;
    }
  };
  return { value: visit(expression), exactIf };
}
function narrowUnary(operator, operand, bits, exactIf) {
  switch (operator) {
    case "-":
      return narrowBinary(constant(0), "-", operand, bits, exactIf);
    case "signed":
      return signExtended(operand, bits);
    case "unsigned":
      if (bits < 32) return binary2(operand, "&", 2 ** bits - 1);
      if (bits < 64) exactIf.push(binary2(operand, ">=", 0));
      return operand;
    default:
      return { kind: "unary", operator, operand };
  }
}
function narrowBinary(left, operator, right, bits, exactIf) {
  switch (operator) {
    case "<u":
    case "<=u":
      return binary2(binary2(left, "^", LEAST), operator === "<u" ? "<" : "<=", binary2(right, "^", LEAST));
    case "/u":
    case "%u":
    case ">>u":
      for (const operand of operator === ">>u" ? [left] : [left, right])
        exactIf.push(binary2(signExtended(operand, bits), ">=", 0));
      return narrowBinary(left, operator.slice(0, -1), right, bits, exactIf);
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
    case "<<":
    case ">>": {
      if (bits > 32) exactIf.push(staysNarrow(left, operator, right));
      const second = operator === "<<" || operator === ">>" ? right : signExtended(right, bits);
      return signExtended(binary2(signExtended(left, bits), operator, second), bits);
    }
    default:
      return binary2(left, operator, right);
  }
}
function staysNarrow(left, operator, right) {
  const result = binary2(left, operator, right);
  const signFlips = binary2(left, "^", result);
  switch (operator) {
    case "+":
      return binary2(binary2(signFlips, "&", binary2(right, "^", result)), ">=", 0);
    case "-":
      return binary2(binary2(signFlips, "&", binary2(left, "^", right)), ">=", 0);
    case "*":
      return binary2(within(left, -ROOT, ROOT), "&&", within(right, -ROOT, ROOT));
    case "<<":
      return binary2(within(right, 0, 31), "&&", binary2(binary2(result, ">>", right), "==", left));
    case ">>":
      return within(right, 0, 31);
    default:
      return binary2(left, "!=", LEAST);
  }
}
function tooWideForSpin({
  memory,
  shared,
  threads,
  finally: finals = []
}) {
  if (memory !== void 0)
    return "SPIN does not cover C: its integers have 32 bits, and its memory no bytes.";
  const expressions = [
    ...threads.flatMap(
      ({ transitions }) => transitions.flatMap(({ instruction }) => expressionsOf(instruction))
    ),
    ...finals.flatMap(({ addresses, condition }) => [...addresses, condition])
  ];
  const wide = [
    ...shared.flatMap(({ initial }) => initial),
    ...threads.flatMap(({ registers }) => registers.map(({ initial }) => initial)),
    ...expressions.flatMap((each) => leavesOf(each)).flatMap((leaf) => leaf.kind === "constant" ? [leaf.value] : [])
  ].find(isWide);
  return wide === void 0 ? void 0 : `The value ${wide} does not fit in SPIN's 32-bit integers.`;
}

// src/engines/spin/liveness.ts
function registersWritten({ effects = [] }) {
  return effects.flatMap(({ target }) => target.kind === "register" ? [target.register] : []);
}
function registersRead(rule) {
  return termsOf(rule).flatMap((term) => "expression" in term ? registersOf(term.expression) : []);
}
function onlyAssigns({ guards = [], effects = [] }) {
  return guards.length === 0 && effects.length === 1 && effects[0].target.kind === "register" && effects[0].value.kind === "value";
}
function liveRegisters({ labels, rules }) {
  const live = labels.map(() => /* @__PURE__ */ new Set());
  const incoming = labels.map(() => []);
  const work = [];
  for (const rule of rules) {
    incoming[rule.to].push(rule);
    if (!onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
  }
  for (const [label, register2] of work) {
    if (live[label].has(register2)) continue;
    live[label].add(register2);
    for (const rule of incoming[label]) {
      if (!registersWritten(rule).includes(register2)) work.push([rule.from, register2]);
      else if (onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
    }
  }
  return live;
}
function dyingRegisters(live, rule) {
  return [.../* @__PURE__ */ new Set([...live[rule.from], ...registersWritten(rule)])].filter(
    (register2) => !live[rule.to].has(register2)
  );
}

// src/engines/spin/values.ts
function printValue(expression, registers, language = "promela") {
  const choose = (condition, ifTrue, ifFalse) => `(${condition} ${language === "c" ? "?" : "->"} ${ifTrue} : ${ifFalse})`;
  const print = (part) => {
    const [first, second, third] = operandsOf(part).map(print);
    switch (part.kind) {
      case "constant":
        return literal(part.value);
      case "register":
        return registers[part.register];
      case "self":
        return "self";
      case "unary":
        return `(${part.operator}${first})`;
      case "conditional":
        return choose(first, second, third);
      case "binary": {
        const { operator } = part;
        if (operator === "<<" || operator === ">>") return `(${first} ${operator} (${second} & 31))`;
        const plain = `(${first} ${operator} ${second})`;
        if (operator !== "/" && operator !== "%") return plain;
        const divisor = constantOf(part.right) ?? 0;
        if (divisor !== 0 && divisor !== -1) return plain;
        const instead = operator === "/" ? `(${first} * ${second})` : "0";
        return choose(`(${second} == 0 || ${second} == (-1))`, instead, plain);
      }
    }
  };
  return print(narrow(expression).value);
}
function printExactness(expressions, registers, language = "promela") {
  const conditions = expressions.flatMap((expression) => narrow(expression).exactIf);
  const texts = new Set(conditions.map((condition) => printValue(condition, registers, language)));
  return texts.size === 0 ? void 0 : [...texts].join(" && ");
}

// src/engines/spin/skeleton.ts
var MOST_D_STEPS = 2e3;
var STATEMENTS_IN_A_STEP = 200;
var DEFAULT_COPIES = 2;
var Skeleton = class {
  /** `steps` is how many indivisible steps the processes have. */
  constructor(slots, steps) {
    this.slots = slots;
    this.setUp = chunks(slots.setUp(), STATEMENTS_IN_A_STEP);
    this.step = steps + this.setUp.length < MOST_D_STEPS ? "d_step" : "atomic";
    this.storage = this.step === "d_step" ? "hidden " : "";
  }
  slots;
  step;
  /** For scratch variables. In an `atomic` step, backtracking would undo only part of a hidden one's work. */
  storage;
  setUp;
  memory(spare) {
    return [
      ...this.slots.declarations(spare, this.storage),
      "",
      "int memory[SLOTS];",
      "bool locked;",
      "bool too_wide; /* a value needs more than 32 bits */"
    ];
  }
  /** `start` runs once memory has its initial values, and may count with `copy`. */
  init(start) {
    return [
      "init {",
      "  byte copy;",
      "  atomic {",
      ...this.setUp.map((statements) => `    ${this.step} { ${statements.join("; ")} };`),
      ...start,
      "  }",
      "}",
      ""
    ];
  }
};
function readSwitches(array) {
  return `    c_code { const char *q = getenv("QUERY"); int i; for (i = 0; q[i]; i++) ${array}[i] = q[i] - 48; };`;
}
function expressionsIn(rules) {
  return rules.flatMap(termsOf).flatMap((term) => "expression" in term ? [term.expression] : []);
}
function widthCheck(rules, registers) {
  const exact = printExactness(expressionsIn(rules), registers);
  if (exact === void 0) return [];
  return [`  :: atomic { !(${exact}) -> too_wide = true; assert(${ASSERTIONS.width}) }; goto stop`];
}
function proctypeName(thread, index) {
  return identifier("t", index, thread.name);
}
function copiesOf({ threads }, thread) {
  const { copies = 1, name } = threads[thread];
  return copies === "any" ? identifier("COPIES", thread, name) : `${copies}`;
}
function copiesMacros(program) {
  return program.threads.flatMap(({ copies }, thread) => {
    if (copies !== "any") return [];
    const macro = copiesOf(program, thread);
    return [
      "",
      "/* SPIN checks one number of copies at a time, which proves nothing about more. */",
      `#ifndef ${macro}`,
      `#define ${macro} ${DEFAULT_COPIES}`,
      "#endif"
    ];
  });
}
function chunks(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, at) => items.slice(at * size, (at + 1) * size)
  );
}

// src/engines/spin/terms.ts
function printTerm(term, scope) {
  switch (term.kind) {
    case "value":
      return printValue(term.expression, scope.registers);
    case "address": {
      const address2 = constantOf(term.expression);
      if (address2 !== void 0) return scope.slots.nameOf(address2);
      return `slot${scope.located.indexOf(printValue(term.expression, scope.registers))}`;
    }
    case "register":
      return scope.registers[term.register];
    case "variable":
      return term.variable;
    case "cell":
      return relativeToInitial(printLocation(term, scope), term, scope);
    case "binary":
      return `(${printTerm(term.left, scope)} ${term.operator} ${printTerm(term.right, scope)})`;
  }
}
function printEffect({ target, value: value2 }, scope) {
  return `${printLocation(target, scope)} = ${relativeToInitial(printTerm(value2, scope), target, scope)}`;
}
function planeName(plane) {
  return plane === "memory" ? plane : `${plane}_at`;
}
function printLocation(term, scope) {
  return term.kind === "cell" ? `${planeName(term.plane)}[${printTerm(term.address, scope)}]` : printTerm(term, scope);
}
function relativeToInitial(text, location, scope) {
  if (location.kind !== "cell" || location.plane !== "memory") return text;
  return scope.slots.relative(text, printTerm(location.address, scope));
}

// src/engines/spin/proctype.ts
var Proctype = class {
  constructor(index, thread, code, model) {
    this.index = index;
    this.thread = thread;
    this.code = code;
    this.model = model;
    this.registers = thread.registers.map(({ name }, register2) => identifier("r", register2, name));
    this.outgoing = code.labels.map(() => []);
    code.rules.forEach(({ from }, rule) => this.outgoing[from].push(rule));
    this.located = this.outgoing.map((rules) => this.computedAddresses(rules));
    this.live = liveRegisters(code);
  }
  index;
  thread;
  code;
  model;
  registers;
  outgoing;
  located;
  live;
  print() {
    const { thread, registers } = this;
    const slotCount = this.located.reduce((most, { length }) => Math.max(most, length), 0);
    const start = this.lookUps(0);
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `proctype ${proctypeName(thread, this.index)}(byte self) {`,
      ...thread.registers.map(
        ({ initial }, index) => `  int ${registers[index]} = ${literal(this.live[0].has(index) ? initial : 0)};`
      ),
      ...Array.from({ length: slotCount }, (_, slot) => `  int slot${slot};`),
      ...start.length > 0 ? [`  ${this.model.step} { ${start.join("; ")} };`] : [],
      ...this.outgoing.flatMap(
        (rules, label) => rules.length === 0 ? [] : [
          `${this.labelName(label)}:`,
          "  if",
          ...widthCheck(
            rules.map((rule) => this.code.rules[rule]),
            registers
          ),
          ...rules.flatMap((rule) => this.printRule(rule)),
          "  fi;"
        ]
      ),
      "stop:",
      "  false",
      "}"
    ];
  }
  computedAddresses(rules) {
    const addresses = rules.flatMap((rule) => termsOf(this.code.rules[rule])).flatMap(
      (term) => term.kind === "address" && constantOf(term.expression) === void 0 ? [printValue(term.expression, this.registers)] : []
    );
    return [...new Set(addresses)];
  }
  labelName(index) {
    if (this.outgoing[index].length === 0) return "stop";
    const { mode, label } = this.code.labels[index];
    return identifier(mode, index, this.thread.labels[label]);
  }
  /** A guard cannot run a loop, so a label's addresses are looked up on the way to it. */
  lookUps(label) {
    return this.located[label].map((address2, slot) => `wanted = ${address2}; locate(slot${slot})`);
  }
  /** Values that no longer matter are cleared, so that they do not tell states apart. */
  clearing(rule) {
    return [
      ...(rule.forgets ?? []).map((plane) => `forget(${planeName(plane)})`),
      ...dyingRegisters(this.live, rule).map((register2) => `${this.registers[register2]} = 0`),
      ...this.located[rule.from].map((_, slot) => `slot${slot} = 0`).slice(this.located[rule.to].length)
    ];
  }
  printRule(index) {
    const rule = this.code.rules[index];
    const { slots, step, hasLocks, switchOf } = this.model;
    const scope = { slots, registers: this.registers, located: this.located[rule.from] };
    const [before, after] = [rule.from, rule.to].map((label) => this.code.labels[label].locked);
    const guards = [
      ...hasLocks && !before && (after || isShared(rule)) ? ["!locked"] : [],
      ...(rule.unless ?? []).map((exclusion) => {
        const where = exclusion.where === void 0 ? "" : ` && ${printTerm(exclusion.where, scope)}`;
        return `!(excluded[${switchOf(exclusion)}]${where})`;
      }),
      ...(rule.guards ?? []).map((guard) => printTerm(guard, scope))
    ];
    const statements = [
      `printf("thread ${this.index} copy %d rule ${index}\\n", self)`,
      ...before === after ? [] : [`locked = ${after}`],
      ...(rule.effects ?? []).map((effect) => printEffect(effect, scope)),
      ...this.clearing(rule),
      ...this.lookUps(rule.to)
    ];
    const { span, instruction } = this.thread.transitions[rule.origin];
    const what = rule.role === void 0 ? instruction.kind : `the attack's ${rule.role}`;
    return [
      `  :: ${step} { ${comment(`line ${span.line}: ${what}`)}`,
      ...guards.length > 0 ? [`       ${guards.join(" && ")} ->`] : [],
      `       ${statements.join(";\n       ")}`,
      `     }; goto ${this.labelName(rule.to)}`
    ];
  }
};

// src/engines/spin/promela.ts
function toPromela(model, spare = spareSlots(model.original)) {
  const { original, threads, goal } = model;
  const slots = new Slots(original, addressesOf(model));
  const switches = new Switches(model.waivable);
  const skeleton = new Skeleton(
    slots,
    threads.reduce((sum, { rules }) => sum + rules.length + 1, 0)
  );
  const { step } = skeleton;
  const hasLocks = threads.some(({ labels }) => labels.some(({ locked }) => locked));
  const processes = threads.flatMap((code, index) => {
    const switchOf = (exclusion) => switches.indexOf(index, exclusion);
    return [
      "",
      ...new Proctype(index, original.threads[index], code, { slots, step, hasLocks, switchOf }).print()
    ];
  });
  const lines = [
    ...header(model),
    "",
    ...skeleton.memory(spare),
    ...goal === void 0 ? [] : auxiliaryState(switches.count),
    ...processes,
    ...goal === void 0 ? [] : observer(goal, slots, step),
    "",
    ...skeleton.init([
      ...goal === void 0 ? [] : ["#ifdef READ_QUERY", readSwitches("excluded"), "#endif"],
      ...original.threads.map(
        (thread, index) => `    for (copy : 1 .. ${copiesOf(original, index)}) { run ${proctypeName(thread, index)}(copy - 1) };`
      ),
      goal === void 0 ? "    skip" : "    run observer()"
    ])
  ];
  return {
    text: lines.join("\n"),
    globalBytes: 64 + 20 * slots.count(spare),
    environment: (goals) => [`QUERY=${switches.query(goals)}`]
  };
}
function isSameRange(one, other) {
  return one.address === other.address && one.length === other.length;
}
var Switches = class {
  constructor(waivable) {
    this.waivable = waivable;
  }
  waivable;
  all = [];
  indices = /* @__PURE__ */ new Map();
  get count() {
    return this.all.length;
  }
  indexOf(thread, exclusion) {
    const key = `${thread} ${exclusion.kind} ${exclusion.index}`;
    const index = this.indices.get(key) ?? this.all.push({ ...exclusion, thread }) - 1;
    this.indices.set(key, index);
    return index;
  }
  query(goals) {
    const excluded = this.all.map(({ thread, kind, index }) => {
      const goal = goals.find((candidate) => candidate.thread === thread);
      if (goal === void 0) return true;
      if (kind === "fence") return goal.fences.includes(index);
      if (kind === "range")
        return (goal.waived ?? []).some((range) => isSameRange(range, this.waivable[index]));
      return !(kind === "store" ? goal.stores : goal.loads).includes(index);
    });
    return excluded.map(Number).join("");
  }
};
function header({ original, goal }) {
  const what = goal === void 0 ? "under sequential consistency" : "instrumented for all attacks on TSO robustness";
  return [
    comment(`Program ${original.name}, ${what}. Written by tso-lint.`),
    "/* spin -a FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -E */",
    ...goal === void 0 ? [] : [`/* The program is not robust exactly if the assertion ${ASSERTIONS.attack} can fail. */`],
    ...copiesMacros(original)
  ];
}
function auxiliaryState(switchCount) {
  return [
    "",
    "bool attacking;         /* some thread has delayed a store */",
    "int attacked;           /* the slot of that store */",
    "bool delayed_at[SLOTS]; /* the attacker has a store to this slot in its buffer */",
    "int buffer_at[SLOTS];   /* the value of the latest one */",
    "bool hb;                /* the attack's load has run and begun the happens-before path */",
    "byte access_at[SLOTS];  /* accesses on the path: 0 none, 1 a load, 3 a store */",
    "byte sections;          /* locked sections that have set out to join the path */",
    "byte section_at[SLOTS]; /* the one that was the first to access this slot */",
    "bool success;           /* the path has come back to the attacked slot */",
    "",
    "/* Switches stores and loads off for attacks, and fences and waivers on. All 0 asks for any attack. */",
    `hidden byte excluded[${Math.max(1, switchCount)}];`,
    "",
    "int forgotten;",
    "#define forget(plane) for (forgotten : 0 .. SLOTS - 1) { plane[forgotten] = 0 }; forgotten = 0"
  ];
}
function observer(goal, slots, step) {
  const reached = printTerm(goal, { slots, registers: [], located: [] });
  return [
    "",
    "proctype observer() {",
    `  ${step} { !locked && ${reached} -> success = true; assert(${ASSERTIONS.attack}) }`,
    "}"
  ];
}

// src/engines/spin/machine/reached.ts
var REST_NOTE = "reached a state at rest";
var NOTE_MACRO = [
  "#ifdef READ_QUERY",
  '#define note(thread, step) c_code { static int said; if (!said) printf("reached %d %d\\n", thread, step); said = 1; }',
  "#else",
  "#define note(thread, step) skip",
  "#endif"
];
function isNoted({ transitions, critical = [] }, transition) {
  const { instruction, from, to } = transitions[transition];
  return instruction.kind === "expect" || critical.some(({ labels }) => labels.includes(to) && !labels.includes(from));
}
function note(thread, transition) {
  return `note(${thread}, ${transition})`;
}
function reachedIn({ threads }, output) {
  const said = new Set(output);
  const transitions = threads.map((code, thread) => {
    const mayRun = (index) => !isNoted(code, index) || said.has(`reached ${thread} ${index}`);
    const labels = reach(code, "forward", [code.initial], (_, index) => mayRun(index));
    return Uint8Array.from(code.transitions, ({ from }, index) => +(labels[from] === 1 && mayRun(index)));
  });
  return { transitions, rest: said.has(REST_NOTE) };
}

// src/engines/spin/machine/buffers.pml?raw
var buffers_default = '/* The store buffers of x86. A running thread is known by its number, `me`. */\n#if SLOTS < 256\n#define SLOT byte\n#else\n#define SLOT int\n#endif\n\n/* The oldest store comes first. Unused entries are 0, so that they do not tell states apart. */\ntypedef Buffer { short used; SLOT cell[BUFFER]; int datum[BUFFER] };\nBuffer buffers[THREADS];\nbool buffer_full;\n\n/* How many stores a buffer may hold. With 0, each reaches memory at once. */\nhidden int room;\n/* Whether a store waits for room. That leaves executions out, so otherwise it fails an assertion. */\nhidden byte waits_for_room;\n\n#define is_drained (buffers[me].used == 0)\n#define may_store (buffers[me].used < room || room == 0 || !waits_for_room)\n\n#ifdef MEMBARRIER\n/* For a thread in `membarrier`: the buffers that have not been empty since it began, and their number. */\nbool awaited[THREADS * THREADS];\nbyte awaiting[THREADS];\n\ninline begin_membarrier() {\n  for (nth : 0 .. THREADS - 1) {\n    awaited[me * THREADS + nth] = (buffers[nth].used > 0);\n    awaiting[me] = awaiting[me] + (buffers[nth].used > 0)\n  };\n  nth = 0\n}\n#endif\n\n/* Sets `the_datum` to the thread\'s newest buffered store to `the_cell`, or else to what memory holds. */\ninline load() {\n  the_datum = memory[the_cell];\n  for (nth : 0 .. buffers[me].used - 1) {\n    the_datum = (buffers[me].cell[nth] == the_cell -> buffers[me].datum[nth] : the_datum)\n  };\n  nth = 0\n}\n\n/* A locked section begins and ends with an empty buffer, and nobody looks in between, so it needs none. */\ninline store() {\n  if\n  :: room == 0 || locked ->\n    printf("flush %d\\n", me);\n    memory[the_cell] = the_datum\n  :: room > 0 && !locked && buffers[me].used < room ->\n    buffers[me].cell[buffers[me].used] = the_cell;\n    buffers[me].datum[buffers[me].used] = the_datum;\n    buffers[me].used++\n  :: else ->\n    buffer_full = true;\n    assert(!(buffer_full))\n  fi\n}\n\nproctype drain(byte me) {\n  do\n  :: STEP {\n       !locked && !is_drained ->\n       printf("flush %d\\n", me);\n       memory[buffers[me].cell[0]] = buffers[me].datum[0];\n       buffers[me].used--;\n       for (nth : 0 .. buffers[me].used - 1) {\n         buffers[me].cell[nth] = buffers[me].cell[nth + 1];\n         buffers[me].datum[nth] = buffers[me].datum[nth + 1]\n       };\n       buffers[me].cell[buffers[me].used] = 0;\n       buffers[me].datum[buffers[me].used] = 0;\n#ifdef MEMBARRIER\n       for (nth : 0 .. THREADS - 1) {\n         awaiting[nth] = awaiting[nth] - (awaited[nth * THREADS + me] && is_drained);\n         awaited[nth * THREADS + me] = (awaited[nth * THREADS + me] && !is_drained)\n       };\n#endif\n       nth = 0\n     }\n  od\n}\n';

// src/engines/spin/machine/code.ts
function codeOf(index, thread, unfolded) {
  const outgoing = unfolded.labels.map(() => []);
  for (const rule of unfolded.rules) outgoing[rule.from].push(rule);
  return {
    ...unfolded,
    index,
    thread,
    outgoing,
    live: liveRegisters(unfolded),
    state: identifier("s", index, thread.name),
    fields: thread.registers.map(({ name }, register2) => identifier("r", register2, name))
  };
}

// src/engines/spin/machine/process.ts
var DRAINING = ["mfence", "membarrier", "lock"];
var LOCAL = ["assign", "assert", "skip"];
var Process = class {
  constructor(code, machine) {
    this.code = code;
    this.machine = machine;
    this.registers = code.fields.map((field) => `${code.state}[self].${field}`);
  }
  code;
  machine;
  registers;
  /** The state is global so that the test for rest can read it, and `local` as no other process changes it. */
  print(copies) {
    const { thread, index, state, fields, live, outgoing } = this.code;
    const registers = thread.registers.map(
      ({ initial }, register2) => `; int ${fields[register2]} = ${literal(live[0].has(register2) ? initial : 0)}`
    );
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `typedef Thread${index} { int at${registers.join("")} };`,
      `local Thread${index} ${state}[${copies}];`,
      "",
      `proctype ${proctypeName(thread, index)}(byte me; byte self) {`,
      ...outgoing.flatMap(
        (rules, label) => rules.length === 0 ? [] : [
          `${this.labelName(label)}:`,
          "  if",
          ...widthCheck(rules, this.registers),
          ...rules.flatMap((rule) => this.printRule(rule)),
          "  fi;"
        ]
      ),
      "stop:",
      "  false",
      "}"
    ];
  }
  labelName(index) {
    const { outgoing, thread, labels } = this.code;
    return outgoing[index].length === 0 ? "stop" : identifier("at", index, thread.labels[labels[index].label]);
  }
  printRule(rule) {
    const { index, thread, labels, state, live } = this.code;
    const { instruction, span, from } = thread.transitions[rule.origin];
    const { firstFence } = this.machine;
    const own = this.effectOf(instruction);
    const crossings = this.crossings(rule);
    const isLocal = LOCAL.includes(instruction.kind) && crossings.length === 0 && !this.decidesRest(rule.from);
    const outsideSection = [
      ...isLocal ? [] : ["!locked"],
      ...DRAINING.includes(instruction.kind) ? ["is_drained"] : [],
      ...firstFence === void 0 ? [] : [`(!fenced[${firstFence + from}] || is_drained)`]
    ];
    const guards = [...labels[rule.from].locked ? [] : outsideSection, ...own.guards];
    const statements = [
      `printf("step %d ${rule.origin}\\n", me)`,
      ...isNoted(thread, rule.origin) ? [note(index, rule.origin)] : [],
      ...own.statements,
      ...crossings,
      ...dyingRegisters(live, rule).map((register2) => `${this.registers[register2]} = 0`),
      `${state}[self].at = ${rule.to}`
    ];
    const steps = instruction.kind === "membarrier" ? [
      { guards, statements: ["begin_membarrier()"] },
      { guards: ["!locked", "awaiting[me] == 0"], statements }
    ] : [{ guards, statements }];
    return [
      `  :: ${comment(`line ${span.line}: ${instruction.kind}`)}`,
      ...steps.flatMap(printStep),
      `     goto ${this.labelName(rule.to)}`
    ];
  }
  /**
   * SPIN takes a local step before all others, the observer's too. That keeps a state at rest where the step is the
   * thread's only one. Where it has a choice, SPIN may follow only the way that blocks, so no step there is local.
   */
  decidesRest(label) {
    const { outgoing, thread } = this.code;
    if (!this.machine.atRest || outgoing[label].length < 2) return false;
    const [first, second, ...others] = outgoing[label].map(({ origin }) => {
      const { instruction } = thread.transitions[origin];
      return instruction.kind === "assert" ? printValue(instruction.condition, this.registers) : "true";
    });
    const isBranch = others.length === 0 && (second === `(!${first})` || first === `(!${second})`);
    return !isBranch;
  }
  effectOf(instruction) {
    const { slots } = this.machine;
    const valueOf = (expression) => printValue(expression, this.registers);
    const does = (...statements) => ({ guards: [], statements });
    const locate = (address2) => {
      const constant2 = constantOf(address2);
      return constant2 === void 0 ? `wanted = ${valueOf(address2)}; locate(the_cell)` : `the_cell = ${slots.nameOf(constant2)}`;
    };
    switch (instruction.kind) {
      case "load": {
        const result = `${this.registers[instruction.register]} = ${slots.relative("the_datum", "the_cell")}`;
        return does(locate(instruction.address), "load()", result);
      }
      case "store": {
        const datum = `the_datum = ${slots.relative(valueOf(instruction.value), "the_cell")}`;
        return { ...does(locate(instruction.address), datum, "store()"), guards: ["may_store"] };
      }
      case "assign":
        return does(`${this.registers[instruction.register]} = ${valueOf(instruction.value)}`);
      case "assert":
        return { ...does(), guards: [valueOf(instruction.condition)] };
      case "expect":
        return does(
          `expect_failed = (${valueOf(instruction.condition)} == 0)`,
          `assert(${ASSERTIONS.expect})`
        );
      case "lock":
      case "unlock":
        return does(`locked = ${instruction.kind === "lock"}`);
      default:
        return does();
    }
  }
  /** Counts the thread out of the critical blocks that the step leaves, and into those that it enters. */
  crossings(rule) {
    const { critical = [], transitions } = this.code.thread;
    const { from, to } = transitions[rule.origin];
    return this.machine.blocks.flatMap((name, block) => {
      const [before, after] = [from, to].map(
        (label) => critical.some((each) => each.name === name && each.labels.includes(label))
      );
      if (before === after) return [];
      if (before) return [`inside[${block}]--`];
      return [
        `inside[${block}]++`,
        `critical_failed = (inside[${block}] > 1)`,
        `assert(${ASSERTIONS.critical})`
      ];
    });
  }
};
function printStep({ guards, statements }) {
  return [
    `     STEP { ${guards.length > 0 ? guards.join(" && ") : "true"} ->`,
    `       ${statements.join(";\n       ")}`,
    "     };"
  ];
}

// src/engines/spin/machine/rest.c?raw
var rest_default = '/*\n * Whether one thread is at rest: on no path does it change memory, and on some path it ends or goes on for\n * ever. "On no path" is more than a step of Promela can say, so this is a search of its own. Memory stands\n * still in it, which is why each thread can be judged alone.\n */\n\n/* A state of the thread. Only the `written` first writes are in use. */\nstruct alone {\n  int label;\n  /* Inside a locked section, 1 + the index of the state that it began in; otherwise 0. */\n  int section;\n  int r[REGISTERS];\n  /* Where the section so far differs from memory. That counts only if it reaches its end. */\n  int written;\n  struct { int address, value; } writes[REST_WRITES];\n};\n\n/* Calls `arrive` for each step from a state. */\ntypedef void (*steps_from)(const struct alone *from, int self);\n\nstatic struct alone rest_states[REST_STATES], rest_next;\nstatic int rest_count, rest_buckets[2 * REST_STATES], rest_bucket_of[REST_STATES];\nstatic char rest_on_path[REST_STATES];\nstatic const steps_from *rest_code;\nstatic int rest_self, rest_changes, rest_lasts, rest_is_full, rest_is_too_wide;\n\nstatic int in_memory(int address) {\n  int i, initial = 0;\n  for (i = 0; i < TABLE(slots_used); i++) {\n    if (TABLE(address_in)[i] != address) continue;\n#if RANGES > 0\n    initial = TABLE(initial_in)[i];\n#endif\n    return now.memory[i] ^ initial;\n  }\n#if RANGES > 0\n  for (i = 0; i < RANGES; i++) {\n    if (range_first[i] <= address && address <= range_last[i]) initial = range_value[i];\n  }\n#endif\n  return initial;\n}\n\nstatic size_t size_in_use(const struct alone *state) {\n  return (const char *) &state->writes[state->written] - (const char *) state;\n}\n\nstatic void leave(const struct alone *from) {\n  memcpy(&rest_next, from, size_in_use(from));\n}\n\nstatic int write_to(int address) {\n  int i = 0;\n  while (i < rest_next.written && rest_next.writes[i].address != address) i++;\n  return i;\n}\n\nstatic int load_alone(int address) {\n  int i = write_to(address);\n  return i < rest_next.written ? rest_next.writes[i].value : in_memory(address);\n}\n\nstatic void store_alone(int address, int value) {\n  int i = write_to(address);\n  if (i < rest_next.written) rest_next.writes[i] = rest_next.writes[--rest_next.written];\n  if (value == in_memory(address)) return;\n  if (rest_next.written == REST_WRITES) {\n    rest_is_full = 1;\n    return;\n  }\n  rest_next.writes[rest_next.written].address = address;\n  rest_next.writes[rest_next.written++].value = value;\n}\n\n/* Goes on, depth first, from `rest_next` at this label. */\nstatic void arrive(const struct alone *from, int label, int is_locked) {\n  unsigned bucket = 0;\n  size_t at, size = size_in_use(&rest_next);\n  int index;\n  if (!is_locked && rest_next.written > 0) rest_changes = 1;\n  if (rest_changes) return;\n  rest_next.label = label;\n  rest_next.section = !is_locked ? 0 : from->section ? from->section : 1 + (int) (from - rest_states);\n\n  for (at = 0; at < size; at++) bucket = bucket * 16777619u ^ ((const unsigned char *) &rest_next)[at];\n  for (;; bucket++) {\n    bucket %= 2 * REST_STATES;\n    index = rest_buckets[bucket];\n    /* A bucket is in use only if its state points back at it, so the table never needs clearing. */\n    if (index >= rest_count || rest_bucket_of[index] != (int) bucket) break;\n    if (memcmp(&rest_states[index], &rest_next, size) != 0) continue;\n    /* A loop inside one section is no way to go on: a section that never ends has no effect. */\n    if (rest_on_path[index] && !is_locked) rest_lasts = 1;\n    return;\n  }\n  if (rest_count == REST_STATES) {\n    rest_is_full = 1;\n    return;\n  }\n  index = rest_buckets[bucket] = rest_count++;\n  rest_bucket_of[index] = bucket;\n  memcpy(&rest_states[index], &rest_next, size);\n  rest_on_path[index] = 1;\n  rest_code[label](&rest_states[index], rest_self);\n  rest_on_path[index] = 0;\n}\n\nstatic void ends(const struct alone *from, int self) {\n  rest_lasts = 1;\n}\n\n/* Starts from `rest_next`. 0 only if the thread is surely not at rest; 1 is sure unless room or bits ran out. */\nstatic int may_rest(const steps_from *code, int self) {\n  rest_code = code;\n  rest_self = self;\n  rest_count = rest_changes = rest_lasts = rest_next.written = 0;\n  arrive(&rest_next, rest_next.label, 0);\n  return !rest_changes && (rest_lasts || rest_is_full || rest_is_too_wide);\n}\n';

// src/engines/spin/machine/rest.ts
var fragment = (lines) => ["c_code {", ...lines, "}"];
function restObserver(program, codes, slots, { storage }) {
  return [
    "",
    "/* How many states of one thread, and changed addresses in one section, the test for rest has room for. */",
    ...["#ifndef REST_STATES", "#define REST_STATES 16384", "#endif"],
    ...["#ifndef REST_WRITES", "#define REST_WRITES 256", "#endif"],
    `#define REGISTERS ${codes.reduce((most, { fields }) => Math.max(most, fields.length), 1)}`,
    `#define RANGES ${slots.rangeCount}`,
    `#define TABLE(name) ${storage === "" ? "now." : ""}name`,
    "bool rest_full;",
    "",
    ...fragment([rest_default]),
    ...codes.flatMap((code) => threadAlone(code, copiesOf(program, code.index))),
    ...fragment([
      "static int fails_at_rest(void) {",
      "  static int has_rested;",
      "  int i, holds = 1;",
      "  rest_is_full = rest_is_too_wide = 0;",
      "  for (i = 0; i < THREADS; i++) if (now.buffers[i].used > 0) return 0;",
      ...(program.finally ?? []).flatMap(judge),
      "  if (rest_is_too_wide) holds = 0;",
      `  if ((holds && has_rested)${codes.map(({ index }) => ` || !rests_${index}()`).join("")}) return 0;`,
      `  if (!has_rested) puts("${REST_NOTE}");`,
      "  has_rested = 1;",
      "  return !holds;",
      "}"
    ]),
    "",
    "proctype observer() {",
    "  do",
    "  :: STEP { !locked ->",
    "       c_code {",
    "         now.finally_failed = fails_at_rest();",
    "         now.too_wide = now.finally_failed && rest_is_too_wide;",
    "         now.rest_full = now.finally_failed && rest_is_full;",
    "       };",
    ...[ASSERTIONS.width, ASSERTIONS.rest, ASSERTIONS.finally].map((each) => `       assert(${each});`),
    "     }",
    "  od",
    "}"
  ];
}
function noteWidth(expressions, registers) {
  const exact = printExactness(expressions, registers, "c");
  return exact === void 0 ? [] : [`  if (!(${exact})) rest_is_too_wide = 1;`];
}
function judge({ addresses, condition, span }) {
  const values = addresses.map((_, index) => `value${index}`);
  return [
    `  { ${comment(`line ${span.line}: finally`)}`,
    ...addresses.map(
      (address2, index) => `    int ${values[index]} = in_memory(${printValue(address2, values, "c")});`
    ),
    ...noteWidth([...addresses, condition], values),
    `    if (!${printValue(condition, values, "c")}) holds = 0;`,
    "  }"
  ];
}
function threadAlone(code, copies) {
  const { index, thread, labels, outgoing, state, fields } = code;
  const registers = fields.map((_, register2) => `from->r[${register2}]`);
  const goesOn = new Set(thread.transitions.map(({ from }) => from));
  const isEnd = labels.map(({ label, locked }) => !locked && !goesOn.has(label));
  const names = labels.map((_, label) => isEnd[label] ? "ends" : `steps_${index}_${label}`);
  return [
    ...outgoing.flatMap(
      (rules, label) => isEnd[label] ? [] : fragment([
        `static void ${names[label]}(const struct alone *from, int self) {`,
        ...noteWidth(expressionsIn(rules), registers),
        ...rules.map((rule) => stepAlone(code, rule, registers)),
        "}"
      ])
    ),
    ...fragment([
      `static int rests_${index}(void) {`,
      `  static const steps_from code[] = { ${names.join(", ")} };`,
      "  int self;",
      `  for (self = 0; self < ${copies}; self++) {`,
      "    memset(rest_next.r, 0, sizeof rest_next.r);",
      `    rest_next.label = now.${state}[self].at;`,
      ...fields.map((field, register2) => `    rest_next.r[${register2}] = now.${state}[self].${field};`),
      "    if (!may_rest(code, self)) return 0;",
      "  }",
      "  return 1;",
      "}"
    ])
  ];
}
function stepAlone({ thread, labels, live }, rule, registers) {
  const { instruction } = thread.transitions[rule.origin];
  const valueOf = (expression) => printValue(expression, registers, "c");
  const statements = [
    "leave(from);",
    ...effectAlone(instruction, valueOf),
    ...dyingRegisters(live, rule).map((register2) => `rest_next.r[${register2}] = 0;`),
    `arrive(from, ${rule.to}, ${+labels[rule.to].locked});`
  ].join(" ");
  return instruction.kind === "assert" ? `  if (${valueOf(instruction.condition)}) { ${statements} }` : `  ${statements}`;
}
function effectAlone(instruction, valueOf) {
  switch (instruction.kind) {
    case "load":
      return [`rest_next.r[${instruction.register}] = load_alone(${valueOf(instruction.address)});`];
    case "store":
      return [`store_alone(${valueOf(instruction.address)}, ${valueOf(instruction.value)});`];
    case "assign":
      return [`rest_next.r[${instruction.register}] = ${valueOf(instruction.value)};`];
    default:
      return [];
  }
}

// src/engines/spin/machine/model.ts
var EXPORTED = { capacity: 8, takesFences: false };
var OWN_STEPS = 2;
function toMachine(program, { capacity, takesFences } = EXPORTED, spare = spareSlots(program)) {
  const { threads } = program;
  const plain = uninstrumented(program);
  const codes = threads.map((thread, index) => codeOf(index, thread, plain.threads[index]));
  const atRest = judgesRest(program);
  const slots = new Slots(program, atRest ? addressesOf(plain).add(void 0) : addressesOf(plain));
  const hasMembarrier = usesInstruction(program, "membarrier");
  const rules = codes.reduce((sum, code) => sum + code.rules.length, 0);
  const skeleton = new Skeleton(slots, OWN_STEPS + (hasMembarrier ? 2 * rules : rules));
  const blocks = [...new Set(threads.flatMap(({ critical = [] }) => critical.map(({ name }) => name)))];
  const copies = threads.map((_, index) => copiesOf(program, index));
  let labelCount = 0;
  const processes = codes.flatMap((code, index) => {
    const firstFence = takesFences ? labelCount : void 0;
    labelCount += code.thread.labels.length;
    return ["", ...new Process(code, { slots, blocks, atRest, firstFence }).print(copies[index])];
  });
  const lines = [
    ...header2(program),
    "",
    ...["#ifndef BUFFER", `#define BUFFER ${capacity}`, "#endif"],
    `#define THREADS (${copies.join(" + ")})`,
    `#define STEP ${skeleton.step}`,
    ...hasMembarrier ? ["#define MEMBARRIER"] : [],
    ...NOTE_MACRO,
    "",
    ...skeleton.memory(spare),
    `${skeleton.storage}int the_cell, the_datum, nth;`,
    "bool expect_failed, critical_failed, finally_failed;",
    ...blocks.length > 0 ? [`byte inside[${blocks.length}]; /* the threads in each critical block */`] : [],
    ...takesFences ? [`hidden byte fenced[${labelCount}];`] : [],
    "",
    buffers_default.trimEnd(),
    ...processes,
    ...atRest ? restObserver(program, codes, slots, skeleton) : [],
    "",
    ...skeleton.init([
      ...readQuestion(takesFences),
      // SPIN tries the youngest process first, so buffers fill up before they drain.
      "    for (copy : 1 .. THREADS) { run drain(copy - 1) };",
      ...threads.map((thread, index) => {
        const me = [...copies.slice(0, index), "copy - 1"].join(" + ");
        return `    for (copy : 1 .. ${copies[index]}) { run ${proctypeName(thread, index)}(${me}, copy - 1) };`;
      }),
      atRest ? "    run observer()" : "    skip"
    ])
  ];
  const bytesOfCopies = threads.map(
    ({ copies: count, registers }) => (Number(count) || 1) * (32 + 8 * capacity + 4 * registers.length)
  );
  return {
    text: lines.join("\n"),
    globalBytes: bytesOfCopies.reduce((sum, bytes) => sum + bytes, 64 + 12 * slots.count(spare)),
    environment: ({ room, whenFull, fences }) => [
      `ROOM=${room}`,
      `WAITS=${+(whenFull === "wait")}`,
      `QUERY=${threads.flatMap(({ labels }, thread) => labels.map((_, label) => +!!fences[thread]?.includes(label))).join("")}`
    ]
  };
}
function readQuestion(takesFences) {
  return [
    "#if defined(READ_QUERY)",
    '    c_code { room = atoi(getenv("ROOM")); waits_for_room = atoi(getenv("WAITS")); };',
    ...takesFences ? [readSwitches("fenced")] : [],
    "#elif defined(SEQUENTIAL)",
    "    room = 0;",
    "#elif defined(BOUNDED)",
    "    room = BUFFER; waits_for_room = true;",
    "#else",
    "    room = BUFFER;",
    "#endif"
  ];
}
function header2(program) {
  return [
    comment(`Program ${program.name} on x86, with its properties. Written by tso-lint.`),
    "/* spin -a -o1 -o2 -o3 FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -m1000000 -E */",
    `/* A property fails if the assertion ${ASSERTIONS.expect}, ${ASSERTIONS.critical} or ${ASSERTIONS.finally} does.`,
    `   If ${ASSERTIONS.buffer} fails, give spin a larger -DBUFFER=N, or -DBOUNDED, which leaves out the`,
    "   executions that need longer buffers and so proves nothing. -DSEQUENTIAL runs it with no buffers. */",
    ...copiesMacros(program)
  ];
}

module.exports = {
  PLANES,
  VARIABLES,
  number,
  variable,
  set,
  isShared,
  addressesOf,
  instrument,
  uninstrumented,
  endingOf,
  statesIn,
  bytesIn,
  spareSlots,
  reachedIn,
  tooWideForSpin,
  toMachine,
  toPromela,
  isSameRange
};
