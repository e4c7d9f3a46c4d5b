"use strict";
const {
  FreshNames,
  UNKNOWN,
  addressName,
  allocator,
  analyse,
  applyBinary,
  applyEdits,
  checkThreads,
  childOf,
  childrenOf,
  counted,
  didYouMean,
  evaluate,
  lastOf,
  litmusComments,
  optionalChild,
  parse,
  placesOf,
  quote,
  readWaived,
  signed,
  toValue
} = require("../core.cjs");

// src/syntax/litmus/context.ts
var PAGE = 4096;
var Context = class {
  constructor(dialect, problems, sections) {
    this.dialect = dialect;
    this.problems = problems;
    this.numbers = sections.flatMap(numberNodes).map((node) => literal(problems.textOf(node)));
    this.allocate = allocator(new Set(this.numbers.map((number) => Math.floor(Number(number) / PAGE))));
  }
  dialect;
  problems;
  shared = [];
  /** Every number in the parts of the test that count, as the test means it. */
  numbers;
  /** Set once the instructions are read, and before any is lowered. */
  word = 32;
  locations = /* @__PURE__ */ new Map();
  allocate;
  /** A name, the same however its accents are composed. */
  nameAt(range) {
    return this.problems.textOf(range).normalize();
  }
  /** A number of at most `bits`, signed or not. */
  valueAt(range, bits) {
    const written = this.problems.textOf(range);
    const value = literal(written);
    if (fitsIn(value, bits)) return value;
    this.problems.error(range, "number-out-of-range", `${quote(written)} does not fit in ${bits} bits.`);
    return 1;
  }
  /** A length, an index or an offset. */
  numberAt(range) {
    return Number(signed(this.valueAt(range, 32), 32));
  }
  isLocation(name) {
    return this.locations.has(name);
  }
  /** The address of a location. As in herdtools7, one that is not declared comes to be when it is used. */
  addressOf(name) {
    const { address, name: shown } = this.locations.get(name) ?? this.declare(name, [name], 0)[0];
    return { kind: "constant", value: address, name: shown };
  }
  /** Lays out `cells`, each `bytes` after the one before, and has `name` stand for the first. */
  declare(name, cells, bytes) {
    const start = this.reserve(cells.length * bytes);
    const shared = cells.map((cell, index) => ({
      name: cell,
      address: start + index * bytes,
      length: 1,
      isArray: false,
      initial: 0
    }));
    this.locations.set(name, shared[0]);
    for (const cell of shared) this.shared.push(cell);
    return shared;
  }
  /** The start of that many bytes, and at least a page, which no location has and no number in the test names. */
  reserve(bytes) {
    return this.allocate(Math.floor(bytes / PAGE) + 1) * PAGE;
  }
};
function numberNodes(node) {
  return node.rule === "number" ? [node] : node.children.flatMap(numberNodes);
}
function fitsIn(value, bits) {
  return value >= -(2 ** (bits - 1)) && value < 2 ** bits;
}
function literal(written) {
  const digits = written.replace(/^- */, "");
  const magnitude = Number(digits) > 2 ** 65 ? 2n ** 65n : BigInt(digits);
  const value = digits === written ? magnitude : -magnitude;
  return fitsIn(value, 64) ? signed(value, 64) : toValue(value);
}

// src/syntax/litmus/expressions.ts
function constant(value, bits = 32) {
  return { kind: "constant", value: signed(value, Math.max(bits, 32)) };
}
function binary(left, operator, right, bits = 32) {
  const operand = typeof right === "number" ? constant(right) : right;
  return { kind: "binary", operator, left, right: operand, ...bits === 64 && { bits } };
}
function not(operand) {
  return { kind: "unary", operator: "!", operand };
}
function times(value, factor, bits = 32) {
  return factor === 1 ? value : binary(value, "*", factor, bits);
}
function shifted(value, count, bits) {
  return bits === 64 ? binary(value, "<<", count, bits) : times(value, 2 ** count);
}
function truncated(value, bits, word) {
  if (bits >= word) return value;
  if (bits === 32) {
    if (value.kind !== "constant") return { kind: "unary", operator: "signed", operand: value, bits };
    return { ...value, value: signed(value.value, bits) };
  }
  const mask = (1 << bits) - 1;
  return value.kind === "constant" ? constant(applyBinary("&", value.value, mask)) : binary(value, "&", mask);
}
function zeroExtended(value, word) {
  return word === 32 ? value : { kind: "unary", operator: "unsigned", operand: value, bits: 32 };
}

// src/syntax/litmus/condition.ts
var ConditionReader = class {
  constructor(state, initial, context) {
    this.state = state;
    this.initial = initial;
    this.context = context;
  }
  state;
  initial;
  context;
  /** The outcome of `exists` or `~exists` must not occur, and that of `forall` must, where the `filter` holds. */
  read(final) {
    const { problems } = this.context;
    const node = optionalChild(final, "Condition_quantified") ?? optionalChild(final, "Condition_observed");
    if (node === void 0) return void 0;
    const written = problems.textOf(node.children[0]).toLowerCase();
    const [isNegated, isUniversal] = [/^(~|not)/.test(written), written.endsWith("forall")];
    const outcome = node.rule === "Condition_observed" ? this.observations(node) : this.proposition(lastOf(node));
    const filter = optionalChild(final, "Filter");
    const premises = [...filter ? [this.proposition(lastOf(filter))] : [], ...this.state.ended()];
    const condition = joined("||", [...premises.map(not), isUniversal ? outcome : not(outcome)]);
    return {
      quantifier: isUniversal === isNegated ? "exists" : isUniversal ? "forall" : "~exists",
      property: { addresses: this.state.addresses, condition, span: problems.lines.span(node) }
    };
  }
  /** `observed` lists outcomes, parted by `and`. As in herdtools7, it asks whether one of them exists. */
  observations({ children }) {
    const outcomes = [[constant(1)]];
    for (const node of children.slice(1)) {
      if (node.rule === "and") outcomes.push([constant(1)]);
      else outcomes[outcomes.length - 1].push(this.comparison(node));
    }
    return joined(
      "||",
      outcomes.map((parts) => joined("&&", parts))
    );
  }
  /** As in herdtools7, `=>` binds most tightly, then `/\`, then `\/`. */
  proposition({ children }) {
    const split = (nodes, connective) => {
      const parts = [[]];
      for (const node of nodes) {
        if (node.rule === "connective" && this.context.problems.textOf(node) === connective) parts.push([]);
        else parts[parts.length - 1].push(node);
      }
      return parts;
    };
    const implication = (nodes) => {
      const parts = split(nodes, "=>").map(([node]) => this.negation(node));
      return joined("||", [...parts.slice(0, -1).map(not), parts[parts.length - 1]]);
    };
    const conjunction = (nodes) => joined("&&", split(nodes, "/\\").map(implication));
    return joined("||", split(children, "\\/").map(conjunction));
  }
  negation(node) {
    const operand = lastOf(node);
    const value = operand.rule === "Parenthesized" ? this.proposition(operand.children[0]) : operand.rule === "Comparison" ? this.comparison(operand) : constant(+/^t/i.test(this.context.problems.textOf(operand)));
    return childrenOf(node, "not").length % 2 === 1 ? not(value) : value;
  }
  comparison(node) {
    const { problems } = this.context;
    const [left, relation, right] = node.children;
    const [target] = left.children;
    const isList = right.rule === "Value_array";
    const observed = isList ? this.state.elementsOf(target) : [this.state.observe(target)];
    const others = (isList ? right.children : [right]).map((side) => this.side(side));
    if (observed.length !== others.length) {
      const message = `${quote(problems.textOf(left))} has ${counted(observed.length, "element")}, not ${others.length}.`;
      problems.fatal(right, "unsupported-condition", message);
    }
    const equal = joined(
      "&&",
      observed.map((one, index) => this.equality(one, others[index]))
    );
    return problems.textOf(relation).startsWith("=") ? equal : not(equal);
  }
  /** On the right, a bare name is its address. What a location holds is written `[x]` or `*x`. */
  side(node) {
    const { initial, context } = this;
    if (node.rule !== "State") {
      const value = initial.valueOf(node.rule === "Scalar" ? node : childOf(node, "Scalar"), context.word);
      return { value: constant(value, context.word), bits: 0 };
    }
    const [target] = node.children;
    if (target.rule !== "Element" || target.start > node.start) return this.state.observe(target);
    return { value: constant(initial.addressesAt(target, false)[0]), bits: 0 };
  }
  /** At the size that the test uses, so that a byte of 255 is also -1. It is not 511. */
  equality(left, right) {
    const { word } = this.context;
    const bits = Math.max(left.bits, right.bits);
    if (right.value.kind === "constant" && !fitsIn(right.value.value, bits)) return constant(0);
    return binary(truncated(left.value, bits, word), "==", truncated(right.value, bits, word));
  }
};
function joined(operator, operands) {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  return binary(joined(operator, operands.slice(0, half)), operator, joined(operator, operands.slice(half)));
}

// src/syntax/litmus/flags.ts
var FLAGS = ["ZF", "SF", "CF", "OF"];
var less = (flag) => binary(flag("SF"), "!=", flag("OF"));
var CONDITIONS = [
  ["e z", "ne nz", (flag) => flag("ZF")],
  ["s", "ns", (flag) => flag("SF")],
  ["o", "no", (flag) => flag("OF")],
  ["b c nae", "nb nc ae", (flag) => flag("CF")],
  ["be na", "nbe a", (flag) => binary(flag("CF"), "||", flag("ZF"))],
  ["l nge lt", "nl ge", less],
  ["le ng", "nle g gt", (flag) => binary(flag("ZF"), "||", less(flag))]
];
function conditionNamed(name) {
  for (const [holds, fails, condition] of CONDITIONS) {
    if (holds.split(" ").includes(name)) return condition;
    if (fails.split(" ").includes(name)) return (flag) => not(condition(flag));
  }
  return void 0;
}
function aligned(value, bits) {
  return times(value, bits < 32 ? 2 ** (32 - bits) : 1);
}
var isNegative = (value) => binary(value, "<", 0);
var isBelow = (left, right, bits) => bits === 64 ? binary(left, "<u", right) : binary(binary(left, "^", 2 ** 31), "<", binary(right, "^", 2 ** 31));
function resultFlags(result) {
  return { ZF: binary(result, "==", 0), SF: isNegative(result) };
}
function logicFlags(result, bits) {
  const cleared = { kind: "constant", value: 0 };
  return { ...resultFlags(aligned(result, bits)), CF: cleared, OF: cleared };
}
function arithmeticFlags(left, operator, right, bits) {
  const [a, b] = [aligned(left, bits), aligned(right, bits)];
  const result = binary(a, operator, b, bits);
  const signsDiffer = binary(b, "^", operator === "+" ? result : a);
  return {
    ...resultFlags(result),
    CF: operator === "+" ? isBelow(result, a, bits) : isBelow(a, b, bits),
    OF: isNegative(binary(binary(a, "^", result), "&", signsDiffer))
  };
}
function shiftFlags(value, count, bits) {
  if (count === 0) return {};
  const beforeLast = shifted(aligned(value, bits), count - 1, bits);
  const result = shifted(beforeLast, 1, bits);
  return {
    ...resultFlags(result),
    CF: isNegative(beforeLast),
    OF: isNegative(binary(beforeLast, "^", result))
  };
}

// src/syntax/litmus/registers.ts
function registerPart(written, dialect) {
  const name = written.toLowerCase();
  const numbered = /^(r(?:[89]|1[0-5]))([dwb]?)$/.exec(name);
  if (numbered !== null) {
    const bits = { d: 32, w: 16, b: 8 }[numbered[2]] ?? 64;
    return dialect === "att" ? { register: numbered[1], bits, shift: 0 } : void 0;
  }
  const whole = (stem) => wholeRegister(stem, dialect);
  const word = /^([re]?)([abcd]x|[sd]i|[sb]p)$/.exec(name);
  if (word !== null) return { register: whole(word[2]), bits: { r: 64, e: 32 }[word[1]] ?? 16, shift: 0 };
  if (/^[abcd][lh]$/.test(name)) {
    return { register: whole(`${name[0]}x`), bits: 8, shift: name[1] === "h" ? 8 : 0 };
  }
  return /^([sd]i|[sb]p)l$/.test(name) ? { register: whole(name.slice(0, 2)), bits: 8, shift: 0 } : void 0;
}
function symbolicRegister(name) {
  return { register: `%${name}`, shift: 0 };
}
function wholeRegister(stem, dialect) {
  return dialect === "att" ? `r${stem}` : `E${stem.toUpperCase()}`;
}
function extract({ bits = 64, shift }, whole, word) {
  return shift === 0 ? truncated(whole, bits, word) : binary(binary(whole, "&", 65280), "/", 256);
}
function merge({ bits = 64, shift }, whole, value, word) {
  if (bits >= 32) return bits === 32 ? zeroExtended(value, word) : value;
  const kept = binary(whole, "&", ~((1 << bits) - 1 << shift));
  return binary(kept, "|", times(truncated(value, bits, word), 1 << shift));
}

// src/syntax/litmus/initial-state.ts
var LONGEST_ARRAY = 1024;
var QUALIFIERS = ["_Atomic", "volatile", "signed", "unsigned"];
var BYTES_OF_TYPE = new Map([
  ...[1, 2, 4, 8].flatMap(
    (bytes) => ["int", "uint"].map((type) => [`${type}${8 * bytes}_t`, bytes])
  ),
  ...Object.entries({ char: 1, short: 2, int: 4, atomic_t: 4, atomic_int: 4, long: 8 })
]);
var POINTER_TYPES = ["void", "intptr_t", "uintptr_t", "size_t"];
function isSpecialRegister(name) {
  return [...FLAGS, "EIP", "RIP", "CS"].includes(name);
}
var InitialState = class {
  /** `threads` holds the number of each thread in the table. */
  constructor(block, threads, context) {
    this.threads = threads;
    this.context = context;
    const declarations = childrenOf(block, "Declaration");
    for (const declaration of declarations) this.declareArray(declaration);
    for (const declaration of declarations) this.assign(declaration);
  }
  threads;
  context;
  arrays = /* @__PURE__ */ new Map();
  /** By address for memory. By `THREAD:REGISTER` for registers, where a symbolic one may have no thread. */
  values = /* @__PURE__ */ new Map();
  ofRegister(thread, register) {
    const value = this.values.get(`${thread}:${register}`) ?? this.values.get(`:${register}`);
    return value && signed(value, this.context.word);
  }
  ofAddress(address) {
    return signed(this.values.get(address) ?? 0, this.context.word);
  }
  /** The addresses of the array that a bare name stands for. */
  arrayAt({ rule, children }) {
    if (rule !== "Element" || children.length > 1) return void 0;
    return this.arrays.get(this.context.nameAt(children[0]))?.map(({ address }) => address);
  }
  declareArray(declaration) {
    const { context } = this;
    const bytes = this.bytesOf(declaration);
    const [nameNode, lengthNode] = optionalChild(declaration, "Element")?.children ?? [];
    if (lengthNode === void 0 || optionalChild(declaration, "Type") === void 0) return;
    const [name, length] = [context.nameAt(nameNode), context.numberAt(lengthNode)];
    if (length < 1 || length > LONGEST_ARRAY) {
      const message = `An array in a litmus test has from 1 to ${LONGEST_ARRAY} elements.`;
      context.problems.fatal(lengthNode, "number-out-of-range", message);
    }
    if (this.arrays.has(name)) {
      context.problems.fatal(nameNode, "duplicate-name", `${quote(name)} is declared twice.`);
    }
    const names = Array.from({ length }, (_, index) => `${name}[${index}]`);
    this.arrays.set(name, context.declare(name, names, bytes));
  }
  bytesOf(declaration) {
    const { problems, dialect } = this.context;
    const types = childrenOf(declaration, "Type").map((node) => {
      const type = problems.textOf(node.children[0]);
      const known = [...BYTES_OF_TYPE.keys(), ...POINTER_TYPES, ...QUALIFIERS];
      if (known.includes(type)) return type;
      const hint = didYouMean(type, known) || " If it is a location, a ';' is missing after it.";
      return problems.fatal(node.children[0], "unknown-type", `${quote(type)} is not a known type.${hint}`);
    });
    const pointerBytes = dialect === "att" ? 8 : 4;
    if (optionalChild(declaration, "pointer") || types.some((type) => POINTER_TYPES.includes(type))) {
      return pointerBytes;
    }
    if (types.filter((type) => type === "long").length === 1) return pointerBytes;
    return types.map((type) => BYTES_OF_TYPE.get(type)).find((bytes) => bytes !== void 0) ?? 4;
  }
  assign(declaration) {
    const [target, value] = declaration.children.filter(({ rule }) => rule !== "Type" && rule !== "pointer");
    const scalars = value === void 0 ? [] : value.rule === "Scalar" ? [value] : value.children;
    const isRegister = target.rule === "Target_register" || target.rule === "Target_symbolic";
    const [thread, part] = isRegister ? this.registerAt(target) : [];
    const keys = part ? [`${thread}:${part.register}`] : this.addressesAt(target, optionalChild(declaration, "Type") !== void 0);
    const { problems } = this.context;
    if (value !== void 0 && scalars.length !== keys.length) {
      const message = `${quote(problems.textOf(target))} takes ${keys.length} initial value${keys.length === 1 ? "" : "s"}, not ${scalars.length}.`;
      problems.fatal(value, "invalid-initial-value", message);
    }
    const isWide = this.context.dialect === "att" || this.bytesOf(declaration) === 8;
    const bits = Math.max(32, part?.bits ?? (isWide ? 64 : 32));
    scalars.forEach((scalar, index) => {
      const number = this.valueOf(scalar, bits);
      const whole = part ? evaluate(merge(part, constant(0), constant(number, 64), 32), [], 0) : number;
      if ((this.values.get(keys[index]) ?? whole) !== whole) {
        problems.error(target, "duplicate-name", `${quote(problems.textOf(target))} has two initial values.`);
      }
      this.values.set(keys[index], whole);
    });
  }
  /** The thread is empty for a symbolic register that names none. */
  registerAt({ children }) {
    const { problems, dialect } = this.context;
    const nameNode = children[children.length - 1];
    const thread = children.length === 1 ? "" : Number(problems.textOf(children[0]).replace(/p/i, ""));
    if (thread !== "" && !this.threads.includes(thread)) {
      problems.fatal(children[0], "unknown-thread", `The test has no thread P${thread}.`);
    }
    const name = this.context.nameAt(nameNode).replace("%", "");
    const upper = name.toUpperCase();
    const part = isSpecialRegister(upper) ? { register: upper, shift: 0 } : registerPart(name, dialect);
    if (part === void 0 && nameNode.rule !== "symbol") {
      problems.fatal(nameNode, "unknown-register", `${quote(name)} is not a general-purpose register.`);
    }
    return [thread, part ?? symbolicRegister(name)];
  }
  /** The one address that `x` or `t[1]` names, or all those of an array that is being declared. */
  addressesAt(element, declares) {
    const { context } = this;
    const [nameNode, indexNode] = element.children;
    const name = context.nameAt(nameNode);
    if (indexNode === void 0) return [context.addressOf(name).value];
    const cells = this.arrays.get(name) ?? [];
    if (declares) return cells.map(({ address }) => address);
    const cell = cells[context.numberAt(indexNode)];
    if (cell === void 0) {
      const message = `${quote(context.problems.textOf(element))} is not an element of a declared array.`;
      return context.problems.fatal(element, "invalid-initial-value", message);
    }
    return [cell.address];
  }
  /** A `Scalar` node: a number of at most `bits`, or an address. */
  valueOf({ children: [node] }, bits) {
    return node.rule === "number" ? this.context.valueAt(node, bits) : this.addressesAt(node, false)[0];
  }
};

// src/syntax/litmus/automaton.ts
var Automaton = class {
  constructor(sourceLabels, initialValue) {
    this.initialValue = initialValue;
    this.names = new FreshNames(sourceLabels);
  }
  initialValue;
  labels = [];
  transitions = [];
  registers = [];
  registerIndices = /* @__PURE__ */ new Map();
  names;
  /** Transitions whose target is whatever comes next. */
  open = [];
  current;
  /** A new label, with the source's name for it or a made-up one. */
  label(line, name = this.names.take(`line${line}`)) {
    return this.labels.push(name) - 1;
  }
  register(name) {
    let register = this.registerIndices.get(name);
    if (register === void 0) {
      register = this.registers.push({ name, initial: this.initialValue(name) }) - 1;
      this.registerIndices.set(name, register);
    }
    return { kind: "register", register };
  }
  /** Makes what `lower` emits the way from `entry` to `next`. A witness shows at least one step of it. */
  instruction(entry, next, span, lower) {
    const current = this.current = { entry, span, shown: false };
    lower();
    if (!current.shown) this.emit({ kind: "skip" });
    this.goto(next);
  }
  emit(instruction, synthetic = false) {
    this.leave(this.here(), instruction, synthetic);
  }
  choose(condition, whenTrue, whenFalse) {
    const from = this.here();
    this.leave(from, { kind: "assert", condition }, false);
    whenTrue();
    const ends = this.open;
    this.leave(from, { kind: "assert", condition: not(condition) }, false);
    whenFalse?.();
    this.open.push(...ends);
  }
  goto(to) {
    for (const transition of this.open.splice(0)) this.transitions.push({ ...transition, to });
  }
  here() {
    const { entry, span } = this.current;
    if (this.open.length === 0) return entry;
    const label = this.label(span.line);
    this.goto(label);
    return label;
  }
  leave(from, instruction, synthetic) {
    const current = this.current;
    current.shown ||= !synthetic;
    this.open = [{ from, instruction, span: current.span, ...synthetic && { synthetic } }];
  }
};

// src/syntax/litmus/semantics.ts
var LOGIC = { and: "&", or: "|", xor: "^", test: "&" };
var Semantics = class {
  constructor(operation, thread) {
    this.operation = operation;
    this.thread = thread;
    this.automaton = thread.automaton;
    this.word = thread.word;
    this.bits = Math.min(operation.bits ?? thread.defaultBits, thread.word);
  }
  operation;
  thread;
  automaton;
  word;
  bits;
  /** `target` is the label where a jump or `ret` goes. */
  lower(target) {
    if (this.operation.locked) this.automaton.emit({ kind: "lock" });
    this.execute(target);
    if (this.operation.locked) this.automaton.emit({ kind: "unlock" });
  }
  execute(target) {
    const { automaton } = this;
    const { mnemonic, operands } = this.operation;
    const [destination, source] = operands;
    switch (mnemonic) {
      case "nop":
        return;
      case "mfence":
        return automaton.emit({ kind: "mfence" });
      case "jmp":
      case "ret":
        automaton.emit({ kind: "skip" });
        return automaton.goto(target);
      case "j":
        return automaton.choose(this.condition(), () => automaton.goto(target));
      case "set":
        return this.write(destination, this.condition());
      case "cmov": {
        const value = this.read(source, "operand");
        const keep = () => this.write(destination, this.read(destination, "old"));
        const clears = this.bits === 32 && this.word === 64;
        return automaton.choose(
          this.condition(),
          () => this.write(destination, value),
          clears ? keep : void 0
        );
      }
      case "mov":
        return this.move(destination, source);
      case "lea":
        return this.write(destination, this.addressOf(source));
      case "xchg":
      case "xadd":
        return this.exchange(destination, source);
      case "cmpxchg":
        return this.compareAndExchange(destination, source);
      default:
        return this.calculate(destination, source);
    }
  }
  move(destination, source) {
    const isWhole = destination.kind === "register" && Math.min(this.bits, destination.bits ?? 64) >= this.word;
    if (isWhole && source.kind === "memory") this.read(source, destination.register);
    else this.write(destination, this.read(source, "operand"));
  }
  calculate(destination, source) {
    const { mnemonic } = this.operation;
    const right = source === void 0 ? constant(1) : this.read(source, "operand");
    const [result, flags] = this.outcome(this.read(destination, "old"), right);
    this.setFlags(flags);
    if (mnemonic !== "cmp" && mnemonic !== "test") this.write(destination, result);
  }
  outcome(left, right) {
    const { bits } = this;
    const { mnemonic } = this.operation;
    switch (mnemonic) {
      case "and":
      case "or":
      case "xor":
      case "test": {
        const result = binary(left, LOGIC[mnemonic], right);
        return [result, logicFlags(result, bits)];
      }
      case "not":
        return [binary(left, "^", -1), {}];
      case "neg":
        return [binary(constant(0), "-", left, bits), arithmeticFlags(constant(0), "-", left, bits)];
      case "shl": {
        const count = shiftCount(this.operation);
        return [shifted(left, count, bits), shiftFlags(left, count, bits)];
      }
      default: {
        const operator = ["add", "inc", "xadd"].includes(mnemonic) ? "+" : "-";
        const flags = arithmeticFlags(left, operator, right, bits);
        const keepsCarry = mnemonic === "inc" || mnemonic === "dec";
        return [binary(left, operator, right, bits), keepsCarry ? { ...flags, CF: void 0 } : flags];
      }
    }
  }
  /** The register is written last, since the address may depend on it. */
  exchange(destination, source) {
    const old = this.snapshot(destination);
    const value = this.read(source, "operand");
    const [result, flags] = this.operation.mnemonic === "xadd" ? this.outcome(old, value) : [value, {}];
    this.setFlags(flags);
    this.write(destination, result);
    const isSame = destination.kind === "register" && destination.register === source.register && destination.shift === source.shift;
    if (!isSame) this.write(source, old);
  }
  /** As in herdtools7, and as `cas` does, a failed comparison stores nothing. */
  compareAndExchange(destination, source) {
    const register = wholeRegister("ax", this.thread.dialect);
    const accumulator = { kind: "register", register, bits: this.bits, shift: 0 };
    const [expected, old] = [this.read(accumulator, "operand"), this.read(destination, "old")];
    this.setFlags(arithmeticFlags(expected, "-", old, this.bits));
    this.automaton.choose(
      binary(expected, "==", old),
      () => this.write(destination, this.read(source, "operand")),
      () => this.write(accumulator, old)
    );
  }
  /** The operand's value, in a register that writing to the operand leaves alone. */
  snapshot(operand) {
    const value = this.read(operand, "old");
    if (operand.kind === "memory") return value;
    const copy = this.automaton.register("old");
    this.automaton.emit({ kind: "assign", register: copy.register, value }, true);
    return copy;
  }
  /** An operand in memory is loaded into the register `scratch`. */
  read(operand, scratch) {
    const { automaton, bits, word } = this;
    if (operand.kind === "immediate") return truncated(operand.value, bits, word);
    if (operand.kind === "register") {
      const part = { ...operand, bits: Math.min(bits, operand.bits ?? bits) };
      return extract(part, automaton.register(operand.register), word);
    }
    const address = this.addressOf(operand);
    const loaded = automaton.register(scratch);
    automaton.emit({ kind: "load", register: loaded.register, address });
    return truncated(loaded, bits, word);
  }
  write(operand, result) {
    const { automaton, bits, word } = this;
    const value = truncated(result, bits, word);
    if (operand.kind === "memory") automaton.emit({ kind: "store", address: this.addressOf(operand), value });
    if (operand.kind !== "register") return;
    const whole = automaton.register(operand.register);
    const synthetic = this.operation.operands.some(({ kind }) => kind === "memory");
    automaton.emit(
      { kind: "assign", register: whole.register, value: merge(operand, whole, value, word) },
      synthetic
    );
  }
  /** An address that is made of 32-bit registers has 32 bits. */
  addressOf({ address }) {
    const { automaton, word } = this;
    const bits = address.some((summand) => summand.kind === "scaled" && summand.part.bits === 32) ? 32 : word;
    const summands = address.map(
      (summand) => summand.kind === "scaled" ? times(extract(summand.part, automaton.register(summand.part.register), word), summand.scale, bits) : summand
    );
    const sum = summands.reduce((left, right) => binary(left, "+", right, bits));
    return bits === 32 ? zeroExtended(sum, word) : sum;
  }
  condition() {
    return this.operation.condition?.((flag) => this.automaton.register(flag)) ?? constant(1);
  }
  setFlags(values) {
    for (const flag of FLAGS) {
      const value = values[flag];
      if (value === void 0 || !this.thread.flags.has(flag)) continue;
      this.automaton.emit({ kind: "assign", register: this.automaton.register(flag).register, value }, true);
    }
  }
};
function shiftCount({ operands: [, count], bits }) {
  const value = count.kind === "immediate" && count.value.kind === "constant" ? count.value.value : 0;
  return Number(value) & (bits === 64 ? 63 : 31);
}

// src/syntax/litmus/thread.ts
function lowerThread(source, initial, defaultBits, context) {
  const { lines } = context.problems;
  const labelNodes = [...source.entries.map(({ labels: labels2 }) => labels2), source.endLabels];
  const targets = jumpTargets(labelNodes, context);
  const automaton = new Automaton(
    targets.keys(),
    (register) => initial.ofRegister(source.number, register) ?? defaultValue(register, source, context)
  );
  const names = labelNodes.map(([label]) => label && context.nameAt(label.children[0]));
  const sites = source.entries.map(({ instruction }, index) => {
    const span = lines.span(instruction);
    const label = automaton.label(span.line, names[index]);
    return { label, name: names[index] ?? String(span.line), kind: "statement", span };
  });
  const end = automaton.label((sites.at(-1)?.span.line ?? 0) + 1, names.at(-1));
  const { dialect, word } = context;
  const thread = { automaton, dialect, word, defaultBits, flags: testedFlags(source.operations) };
  source.operations.forEach((operation, index) => {
    const target = operation.target ? resolve(operation.target, targets, context) : end;
    const semantics = new Semantics(operation, thread);
    automaton.instruction(index, index + 1, sites[index].span, () => semantics.lower(target));
  });
  const { registers, labels, transitions } = automaton;
  const name = `P${source.number}`;
  return { name, span: lines.span(source.head), registers, labels, initial: 0, transitions, sites };
}
function canLoop({ entries, operations }, context) {
  const passed = /* @__PURE__ */ new Set();
  return operations.some(({ target }, index) => {
    for (const label of entries[index].labels) passed.add(context.nameAt(label.children[0]));
    return target !== void 0 && passed.has(context.nameAt(target));
  });
}
function jumpTargets(labelNodes, context) {
  const targets = /* @__PURE__ */ new Map();
  labelNodes.forEach((labels, index) => {
    for (const [word] of labels.map(({ children }) => children)) {
      const name = context.nameAt(word);
      if (targets.has(name)) {
        context.problems.error(word, "duplicate-name", `This thread already has a label ${quote(name)}.`);
      }
      targets.set(name, index);
    }
  });
  return targets;
}
function resolve(word, targets, context) {
  const name = context.nameAt(word);
  const message = () => `This thread has no label ${quote(name)}.${didYouMean(name, targets.keys())}`;
  return targets.get(name) ?? context.problems.fatal(word, "unknown-label", message());
}
function testedFlags(operations) {
  const flags = /* @__PURE__ */ new Set();
  for (const { condition } of operations) {
    condition?.((flag) => {
      flags.add(flag);
      return constant(0);
    });
  }
  return flags;
}
function defaultValue(register, { operations }, context) {
  if (register !== wholeRegister("sp", context.dialect)) return 0;
  const isStack = operations.flatMap(
    ({ operands }) => operands.flatMap((operand) => operand.kind === "memory" ? operand.address : [])
  ).some((summand) => summand.kind === "scaled" && summand.part.register === register);
  return isStack ? context.reserve(0) + PAGE / 2 : 0;
}

// src/syntax/litmus/word-size.ts
var SMALL = 2 ** 30;
function wordSizeOf(threads, context) {
  if (!context.numbers.every((number) => fitsIn(number, 32))) return 64;
  const operations = threads.flatMap((thread) => thread.operations);
  const mayBeNegative = context.numbers.some((number) => number < 0 || number >= 2 ** 31) || operations.some(({ mnemonic }) => ["sub", "dec", "neg", "not"].includes(mnemonic));
  if (mayBeNegative && threads.some((thread) => readsHalvesWhole(thread.operations, context))) return 64;
  if (!operations.some(({ bits, operands }) => bits === 64 && operands.length > 0)) return 32;
  const growsFast = ({ doublings, step }) => doublings > 0 || step > 1;
  if (threads.some((thread) => canLoop(thread, context) && thread.operations.map(growthOf).some(growsFast)))
    return 64;
  return largestValue(operations, context) < SMALL ? 32 : 64;
}
function defaultBitsOf(operations, word) {
  const hasHalves = operations.some(
    ({ bits, operands }) => bits === 32 && operands.some(({ kind }) => kind === "memory")
  );
  return hasHalves ? 32 : word;
}
function registersUsedAt(bits, operations, context) {
  return new Set(
    operations.filter((each) => (each.bits ?? 64) === bits).flatMap((each) => registersOf(each, each.operands, context))
  );
}
function growthOf(operation) {
  const { mnemonic, operands } = operation;
  const source = operands.at(1);
  if (mnemonic === "shl") return { step: 0, doublings: shiftCount(operation) };
  if (["inc", "dec", "neg", "not"].includes(mnemonic)) return { step: 1, doublings: 0 };
  if (mnemonic === "lea" && source?.kind === "memory") {
    const factor = source.address.reduce(
      (sum, term) => sum + (term.kind === "scaled" ? Math.abs(term.scale) : 1),
      0
    );
    return { step: 0, doublings: Math.log2(Math.max(1, factor)) };
  }
  if (!["add", "sub", "xadd"].includes(mnemonic)) return { step: 0, doublings: 0 };
  return source?.kind === "immediate" && source.value.kind === "constant" ? { step: Math.abs(Number(source.value.value)), doublings: 0 } : { step: 0, doublings: 1 };
}
function largestValue(operations, { numbers, shared }) {
  const masks = operations.map(({ bits = 32 }) => bits < 32 ? 2 ** bits : 0);
  let sum = [...numbers, ...masks, ...shared.map(({ address }) => address)].reduce(
    (largest, number) => Math.max(largest, Math.abs(Number(number))),
    0
  );
  let doublings = 0;
  for (const operation of operations) {
    const growth = growthOf(operation);
    sum += growth.step;
    doublings += growth.doublings + +["or", "xor", "and"].includes(operation.mnemonic);
  }
  return sum * 2 ** doublings;
}
function readsHalvesWhole(operations, context) {
  const halves = new Set(
    operations.filter((operation) => operation.bits === 32 && !isPlainlyPositive(operation)).flatMap(
      (each) => registersOf(each, each.operands.slice(0, each.mnemonic.startsWith("x") ? 2 : 1), context)
    )
  );
  return operations.some((operation) => {
    const { bits, mnemonic, operands } = operation;
    const indices = operands.flatMap((operand) => operand.kind === "memory" ? operand.address : []).flatMap((term) => term.kind === "scaled" && term.part.bits === 64 ? [term.part.register] : []);
    const read = bits === 64 ? registersOf(operation, operands.slice(mnemonic === "mov" ? 1 : 0), context) : [];
    return [...indices, ...read].some((name) => halves.has(name));
  });
}
function registersOf({ mnemonic }, operands, { dialect }) {
  const named = operands.flatMap((operand) => operand.kind === "register" ? [operand.register] : []);
  return mnemonic === "cmpxchg" ? [...named, wholeRegister("ax", dialect)] : named;
}
function isPlainlyPositive({ mnemonic, operands: [destination, source] }) {
  if (mnemonic === "cmp" || mnemonic === "test" || mnemonic === "set") return true;
  if (mnemonic === "mov")
    return source.kind === "immediate" && source.value.kind === "constant" && source.value.value >= 0;
  return mnemonic === "xor" && source.kind === "register" && destination.kind === "register" && source.register === destination.register;
}

// src/syntax/litmus/final-state.ts
var FinalState = class {
  /** `sizeAt` gives the size of the accesses to an address. */
  constructor(sources, threads, sizeAt, initial, context) {
    this.sources = sources;
    this.threads = threads;
    this.sizeAt = sizeAt;
    this.initial = initial;
    this.context = context;
    this.reports = threads.map(() => /* @__PURE__ */ new Map());
  }
  sources;
  threads;
  sizeAt;
  initial;
  context;
  /** Those of the `Finally`. */
  addresses = [];
  loaded = /* @__PURE__ */ new Map();
  /** By thread, then by the name of the cell. */
  reports;
  observe(target) {
    const isRegister = target.rule === "Target_register" || target.rule === "Target_symbolic";
    return isRegister ? this.register(target) : this.location(this.initial.addressesAt(target, false)[0]);
  }
  elementsOf(target) {
    const addresses = this.initial.arrayAt(target);
    return addresses?.map((address) => this.location(address)) ?? [this.observe(target)];
  }
  /** Tests that each thread has ended. One without a loop has, by the time that memory is at rest. */
  ended() {
    return this.sources.flatMap(
      (source, thread) => canLoop(source, this.context) ? [this.report(thread, `${source.number}:ended`, constant(1))] : []
    );
  }
  /** The threads with the stores that the observations so far need. */
  reportingThreads(span) {
    return this.threads.map((thread, index) => {
      const [labels, transitions] = [[...thread.labels], [...thread.transitions]];
      const names = new FreshNames(labels);
      let from = this.sources[index].entries.length;
      for (const instruction of this.reports[index].values()) {
        const to = labels.push(names.take("reported")) - 1;
        transitions.push({ from, to, instruction, span, synthetic: true });
        from = to;
      }
      return { ...thread, labels, transitions };
    });
  }
  location(address) {
    return { value: this.load(address), bits: this.sizeAt(address) ?? this.context.word };
  }
  register(target) {
    const { problems, word } = this.context;
    const [number, part] = this.initial.registerAt(target);
    if (number === "" || isSpecialRegister(part.register)) {
      const message = `A condition cannot test ${quote(problems.textOf(target))}. Name a general-purpose register with its thread, as in '0:EAX'.`;
      return problems.fatal(target, "unsupported-condition", message);
    }
    const thread = this.sources.findIndex((source) => source.number === number);
    const register = this.threads[thread].registers.findIndex(({ name }) => name === part.register);
    const start = this.initial.ofRegister(number, part.register) ?? 0;
    const whole = register < 0 ? constant(start, word) : { kind: "register", register };
    const value = extract(part, this.report(thread, `${number}:${part.register}`, whole), word);
    const isWide = !fitsIn(start, 32) || registersUsedAt(64, this.sources[thread].operations, this.context).has(part.register);
    return { value, bits: Math.min(part.bits ?? word, isWide ? word : 32) };
  }
  report(thread, name, value) {
    const address = this.context.addressOf(name);
    this.reports[thread].set(name, { kind: "store", address, value });
    return this.load(address.value);
  }
  load(address) {
    let register = this.loaded.get(address);
    if (register === void 0) {
      const name = this.context.shared.find((cell) => cell.address === address)?.name;
      register = {
        kind: "register",
        register: this.addresses.push({ kind: "constant", value: address, name }) - 1
      };
      this.loaded.set(address, register);
    }
    return register;
  }
};

// src/syntax/litmus/table.ts
function columnsOf(rows, count, problems) {
  const columns = Array.from({ length: count }, () => ({ entries: [], endLabels: [] }));
  for (const row of rows) {
    const cells = childrenOf(row, "Cell");
    if (cells.every(({ children }) => children.length === 0)) continue;
    if (cells.length !== count) {
      const message = `This row has ${cells.length} of the table's ${count} cells. Part them with '|', and end each row with ';'.`;
      const tooMany = `This row has ${cells.length} cells, but the table has only ${count}. End each row with ';'.`;
      const at = { start: startOf(row), end: row.end };
      problems.fatal(at, "row-width", cells.length < count ? message : tooMany);
    }
    cells.forEach((cell, index) => {
      const column = columns[index];
      for (const label of childrenOf(cell, "Label")) column.endLabels.push(label);
      const instruction = optionalChild(cell, "Instruction");
      if (instruction) column.entries.push({ row, instruction, labels: column.endLabels.splice(0) });
    });
  }
  return columns;
}
function startOf({ children: [cell, separator] }) {
  return (cell.children[0] ?? separator).start;
}

// src/syntax/litmus/insert-fences.ts
var FENCE = "MFENCE";
function fenceRows(fences, places, columns, lines) {
  const entryOf = (fence) => {
    const [{ thread, site }] = places[fence].sites;
    return columns[thread].entries[site];
  };
  const rows = /* @__PURE__ */ new Map();
  for (const fence of [...new Set(fences)].sort((a, b) => a - b)) {
    const { row } = entryOf(fence);
    rows.set(row, [...rows.get(row) ?? [], fence]);
  }
  return [...rows].map(([row, inRow]) => ({ ...rowAbove(row, inRow.map(entryOf), lines), fences: inRow })).sort((a, b) => a.start - b.start);
}
function rowAbove(row, entries, lines) {
  const start = startOf(row);
  const moved = entries.flatMap(({ labels }) => labels.filter((label) => label.start >= start));
  const end = moved.at(-1)?.end ?? start;
  const withoutLabels = applyEdits(
    lines.text.slice(start, end),
    moved.flatMap(({ children }) => children).map((token) => ({
      start: token.start - start,
      end: token.end - start,
      text: blank(lines.text, token)
    }))
  );
  const text = fenceRow(row, entries, moved, lines) + lines.separatorBefore(start) + withoutLabels;
  return { start, end, text };
}
function fenceRow(row, entries, labels, lines) {
  const { text } = lines;
  const kept = [
    ...row.children.filter(({ rule }) => rule !== "Cell"),
    ...labels.flatMap(({ children }) => children)
  ].map(({ start, end }) => ({ start, word: text.slice(start, end) }));
  const fences = entries.map(({ instruction }) => ({ start: instruction.start, word: FENCE }));
  let result = "";
  let position = startOf(row);
  for (const { start, word } of [...kept, ...fences].sort((a, b) => a.start - b.start)) {
    result += blank(text, { start: position, end: start }) + word;
    position = start + word.length;
    if (text.slice(start, position).includes("	")) {
      result += " ".repeat(
        Math.max(0, displayColumn(position, lines) - displayColumn(start, lines) - word.length)
      );
    }
  }
  return result.replace(/\s+/g, (spaces) => /[\r\n]/.test(spaces) ? " " : spaces);
}
function blank(text, { start, end }) {
  return text.slice(start, end).replace(/\S/g, " ");
}
function displayColumn(offset, lines) {
  const before = lines.text.slice(lines.startOf(lines.lineAt(offset)), offset);
  return [...before].reduce((column, character) => character === "	" ? (column | 7) + 1 : column + 1, 0);
}

// src/syntax/litmus/litmus.generated.ts
var litmus_generated_default = {
  "start": '["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]]',
  "spaces": '["star",["rule",38],false]',
  "rules": [
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",1]],["skip",["rule",89]]]]'
    },
    {
      "node": "Test",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Xx",
      "step": '["sequence",[["skip",["rule",2]],["rule",3],["skip",["rule",8]],["skip",["rule",26]],["star",["skip",["rule",28]],true],["skip",["rule",61]]]]'
    },
    {
      "node": "x86",
      "isQuiet": false,
      "opening": "Xx",
      "step": '["token",["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]'
    },
    {
      "node": "preamble",
      "isQuiet": false,
      "opening": null,
      "step": '["token",["star",["choice",[["rule",4],["rule",5],["rule",7],["set",[123,123],[],true]]],false]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "(",
      "step": '["sequence",[["text","(*"],["star",["choice",[["sequence",[["not",["choice",[["text","(*"],["text","*)"]]]],["set",[],[],true]]],["rule",4]]],false],["text","*)"]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": '"',
      "step": '["sequence",[["set",[34,34],[],false],["star",["set",[34,34,10,10,13,13],[],true],false],["set",[34,34],[],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\n\r",
      "step": '["sequence",[["set",[10,10,13,13],[],false],["star",["set",[32,32,9,9],[],false],false],["rule",6],["star",["set",[32,32,9,9],[],false],false],["set",[61,61],[],false],["star",["set",[10,10,13,13],[],true],false]]]'
    },
    {
      "node": "InitialState",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/{",
      "step": '["sequence",[["skip",["token",["set",[123,123],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",9]],["sequence",[]]]]]],true],["skip",["token",["set",[125,125],[],false]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "Declaration",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["star",["skip",["rule",10]],true],["choice",[["skip",["rule",15]],["sequence",[]]]],["skip",["rule",16]],["choice",[["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",22]]]],["sequence",[]]]]]]'
    },
    {
      "node": "Type",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",11]],["choice",[["ahead",["skip",["token",["set",[42,42],[],false]]]],["ahead",["skip",["token",["set",[37,37],[],false]]]],["ahead",["skip",["rule",12]]],["ahead",["skip",["rule",13]]],["ahead",["skip",["rule",11]]]]]]]'
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["sequence",[["set",[97,122,65,90,95,95,46,46],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]]]'
    },
    {
      "node": "Target_bracketed",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/[",
      "step": '["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "number",
      "isQuiet": false,
      "opening": "-0123456789",
      "step": '["token",["sequence",[["choice",[["sequence",[["set",[45,45],[],false],["star",["set",[32,32],[],false],false]]],["sequence",[]]]],["choice",[["rule",14],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0",
      "step": '["sequence",[["caseless","0X"],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]'
    },
    {
      "node": "pointer",
      "isQuiet": false,
      "opening": "*",
      "step": '["token",["sequence",[["set",[42,42],[],false],["star",["set",[42,42],[],false],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",17]],["skip",["rule",20]],["skip",["rule",12]],["skip",["rule",21]]]]'
    },
    {
      "node": "Target_register",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/0123456789Pp",
      "step": '["sequence",[["skip",["rule",18]],["skip",["token",["set",[58,58],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]]]]'
    },
    {
      "node": "threadNumber",
      "isQuiet": false,
      "opening": "0123456789Pp",
      "step": '["token",["sequence",[["choice",[["caseless","P"],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]'
    },
    {
      "node": "symbol",
      "isQuiet": false,
      "opening": "%",
      "step": '["token",["sequence",[["set",[37,37],[],false],["rule",6]]]]'
    },
    {
      "node": "Target_symbolic",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(/",
      "step": '["skip",["rule",19]]'
    },
    {
      "node": "Element",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",11]],["choice",[["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",13]],["skip",["token",["set",[93,93],[],false]]]]],["sequence",[]]]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #&(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz{",
      "step": '["choice",[["skip",["rule",23]],["skip",["rule",25]],["skip",["rule",24]]]]'
    },
    {
      "node": "Value_array",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/{",
      "step": '["sequence",[["skip",["token",["set",[123,123],[],false]]],["skip",["rule",24]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",24]]]],true],["skip",["token",["set",[125,125],[],false]]]]]'
    },
    {
      "node": "Scalar",
      "isQuiet": false,
      "opening": "	\n\v\f\r #&(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["token",["set",[38,38],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",13]],["skip",["rule",21]]]]]]'
    },
    {
      "node": "Value_atomic",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/A",
      "step": '["sequence",[["skip",["token",["text","ATOMIC_INIT"]]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",24]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "Threads",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Pp",
      "step": '["sequence",[["skip",["rule",27]],["star",["sequence",[["skip",["token",["set",[124,124],[],false]]],["skip",["rule",27]]]],true],["skip",["token",["set",[59,59],[],false]]]]]'
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Pp",
      "step": '["token",["sequence",[["caseless","P"],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]'
    },
    {
      "node": "Row",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz|",
      "step": '["sequence",[["skip",["rule",29]],["star",["sequence",[["skip",["rule",59]],["skip",["rule",29]]]],true],["skip",["rule",60]]]]'
    },
    {
      "node": "Cell",
      "isQuiet": false,
      "opening": null,
      "step": '["sequence",[["star",["skip",["rule",30]],true],["choice",[["skip",["rule",32]],["sequence",[]]]]]]'
    },
    {
      "node": "Label",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",11]],["skip",["rule",31]]]]'
    },
    {
      "node": "colon",
      "isQuiet": false,
      "opening": ":",
      "step": '["token",["set",[58,58],[],false]]'
    },
    {
      "node": "Instruction",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["sequence",[["skip",["rule",33]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",35]],["choice",[["sequence",[["skip",["rule",46]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",46]]]],true]]],["sequence",[]]]]]]'
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["rule",34]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": '["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "mnemonic",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["sequence",[["not",["choice",[["rule",42],["rule",43],["rule",44],["rule",45]]]],["rule",6]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Nn",
      "step": '["sequence",[["caseless","NOT"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#/",
      "step": '["sequence",[["choice",[["sequence",[["set",[35,35],[],false],["not",["set",[48,57],[],false]]]],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #(/",
      "step": '["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",4],["rule",37]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": '["sequence",[["caseless","EXISTS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FORALL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FINAL"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "EFNefn~",
      "step": '["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": '["sequence",[["caseless","LOCATIONS"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FILTER"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Oo",
      "step": '["sequence",[["caseless","OBSERVED"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #$%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",47]],["skip",["rule",48]]]]'
    },
    {
      "node": "Immediate",
      "isQuiet": false,
      "opening": "	\n\v\f\r #$(/",
      "step": '["sequence",[["skip",["token",["set",[36,36],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",11]]]]]]'
    },
    {
      "node": "Reference",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["rule",49]],["sequence",[]]]],["choice",[["skip",["rule",51]],["sequence",[]]]],["ahead",["skip",["rule",52]]],["choice",[["sequence",[["skip",["rule",53]],["choice",[["skip",["rule",55]],["sequence",[]]]]]],["sequence",[["choice",[["skip",["rule",53]],["sequence",[]]]],["skip",["rule",55]]]]]]]]'
    },
    {
      "node": "Width",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/BDQWbdqw",
      "step": '["sequence",[["skip",["rule",50]],["choice",[["skip",["token",["caseless","PTR"]]],["ahead",["skip",["token",["set",[91,91],[],false]]]]]]]]'
    },
    {
      "node": "width",
      "isQuiet": false,
      "opening": "BDQWbdqw",
      "step": '["token",["sequence",[["choice",[["caseless","BYTE"],["caseless","WORD"],["caseless","DWORD"],["caseless","QWORD"]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]'
    },
    {
      "node": "Segment",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["skip",["token",["set",[58,58],[],false]]]]]'
    },
    {
      "node": "operandStart",
      "isQuiet": false,
      "opening": "%(-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["set",[91,91,40,40,37,37,45,45,97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]'
    },
    {
      "node": "Sum",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",54]],["star",["sequence",[["choice",[["skip",["token",["set",[43,43],[],false]]],["ahead",["skip",["token",["set",[45,45],[],false]]]]]],["skip",["rule",54]]]],true]]]'
    },
    {
      "node": "Term",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[42,42],[],false]]],["choice",[["skip",["rule",13]],["skip",["rule",19]],["skip",["rule",11]]]]]],["sequence",[]]]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/[",
      "step": '["choice",[["skip",["rule",56]],["skip",["rule",57]]]]'
    },
    {
      "node": "Group_brackets",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/[",
      "step": '["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",53]],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "Group_parentheses",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/",
      "step": '["sequence",[["token",["not",["skip",["text","(*"]]]],["skip",["token",["set",[40,40],[],false]]],["token",["not",["skip",["set",[41,41],[],false]]]],["choice",[["skip",["rule",53]],["sequence",[]]]],["choice",[["skip",["rule",58]],["sequence",[]]]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "Index",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(,/",
      "step": '["sequence",[["skip",["token",["set",[44,44],[],false]]],["choice",[["skip",["rule",19]],["skip",["rule",11]]]],["choice",[["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",13]]]],["sequence",[]]]]]]'
    },
    {
      "node": "bar",
      "isQuiet": false,
      "opening": "|",
      "step": '["token",["set",[124,124],[],false]]'
    },
    {
      "node": "semicolon",
      "isQuiet": false,
      "opening": ";",
      "step": '["token",["set",[59,59],[],false]]'
    },
    {
      "node": "Final",
      "isQuiet": false,
      "opening": null,
      "step": '["sequence",[["choice",[["skip",["rule",62]],["sequence",[]]]],["choice",[["skip",["rule",66]],["sequence",[]]]],["choice",[["sequence",[["skip",["rule",78]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["choice",[["skip",["rule",85]],["sequence",[]]]],["choice",[["skip",["rule",88]],["sequence",[]]]]]],["sequence",[]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "Locations",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Ll",
      "step": '["sequence",[["skip",["rule",63]],["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]],["star",["sequence",[["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",64]],["sequence",[]]]]]],true],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "locations",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["rule",43]]'
    },
    {
      "node": "Observed",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",65]],["choice",[["skip",["rule",11]],["sequence",[]]]],["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "State",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["token",["set",[42,42],[],false]]],["sequence",[]]]],["skip",["rule",16]]]]'
    },
    {
      "node": "Filter",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Ff",
      "step": '["sequence",[["skip",["rule",67]],["skip",["rule",68]]]]'
    },
    {
      "node": "filter",
      "isQuiet": false,
      "opening": "Ff",
      "step": '["token",["rule",44]]'
    },
    {
      "node": "Proposition",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz~",
      "step": '["sequence",[["skip",["rule",69]],["star",["sequence",[["skip",["rule",77]],["skip",["rule",69]]]],true]]]'
    },
    {
      "node": "Negation",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz~",
      "step": '["sequence",[["star",["skip",["rule",70]],true],["choice",[["skip",["rule",71]],["skip",["rule",72]],["skip",["rule",74]]]]]]'
    },
    {
      "node": "not",
      "isQuiet": false,
      "opening": "Nn~",
      "step": '["token",["choice",[["set",[126,126],[],false],["rule",36]]]]'
    },
    {
      "node": "Parenthesized",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/",
      "step": '["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",68]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "Comparison",
      "isQuiet": false,
      "opening": "	\n\v\f\r #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",65]],["skip",["rule",73]],["choice",[["skip",["rule",65]],["skip",["rule",22]]]]]]'
    },
    {
      "node": "relation",
      "isQuiet": false,
      "opening": "!<=",
      "step": '["choice",[["token",["text","=="]],["token",["set",[61,61],[],false]],["token",["text","!="]],["token",["text","<>"]]]]'
    },
    {
      "node": "truth",
      "isQuiet": false,
      "opening": "FTft",
      "step": '["token",["choice",[["rule",75],["rule",76]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": '["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "connective",
      "isQuiet": false,
      "opening": "/=\\",
      "step": '["choice",[["token",["text","/\\\\"]],["token",["text","\\\\/"]],["token",["text","=>"]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/EFNOefno~",
      "step": '["choice",[["skip",["rule",79]],["skip",["rule",81]]]]'
    },
    {
      "node": "Condition_quantified",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/EFNefn~",
      "step": '["sequence",[["skip",["rule",80]],["skip",["rule",68]]]]'
    },
    {
      "node": "quantifier",
      "isQuiet": false,
      "opening": "EFNefn~",
      "step": '["token",["sequence",[["choice",[["sequence",[["choice",[["set",[126,126],[],false],["rule",36]]],["star",["rule",38],false]]],["sequence",[]]]],["choice",[["rule",39],["rule",40],["rule",41]]]]]]'
    },
    {
      "node": "Condition_observed",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Oo",
      "step": '["sequence",[["skip",["rule",82]],["star",["sequence",[["choice",[["skip",["rule",83]],["sequence",[]]]],["skip",["rule",72]],["skip",["token",["set",[59,59],[],false]]]]],true]]]'
    },
    {
      "node": "observed",
      "isQuiet": false,
      "opening": "Oo",
      "step": '["token",["rule",45]]'
    },
    {
      "node": "and",
      "isQuiet": false,
      "opening": "Aa",
      "step": '["token",["rule",84]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": '["sequence",[["caseless","AND"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Expectations",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/Ww",
      "step": '["sequence",[["skip",["rule",86]],["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",80]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["sequence",[["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",80]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],true]]]'
    },
    {
      "node": "with",
      "isQuiet": false,
      "opening": "Ww",
      "step": '["token",["rule",87]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ww",
      "step": '["sequence",[["caseless","WITH"],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "attachments",
      "isQuiet": false,
      "opening": "<",
      "step": '["token",["sequence",[["text","<<"],["star",["set",[],[],true],false]]]]'
    },
    {
      "node": "Foreign",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["token",["not",["skip",["rule",90]]]],["skip",["rule",91]],["star",["rule",92],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": '["sequence",[["caseless","X86"],["choice",[["text","_64"],["sequence",[]]]],["not",["set",[97,122,65,90,48,57,95,95,46,46,768,879],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "architecture",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["rule",6]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\0\x07\b	\n\v\f\r\x1B !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["token",["set",[],[],true]]'
    }
  ]
};

// src/syntax/litmus/mixed-size.ts
var UNSUPPORTED = "tso-lint checks tests in which accesses to the same bytes have the same address and size.";
function refuseMixedSizes(program, operations, problems) {
  const accesses = accessesOf(program, operations).sort(
    (a, b) => a.address - b.address || (a.bits ?? 0) - (b.bits ?? 0)
  );
  for (const [index, access] of accesses.entries()) {
    const other = access.address === UNKNOWN ? accesses.find((any) => sizesDiffer(any, access)) : accesses.slice(index + 1, index + 2).find((next) => clash(access, next));
    if (other === void 0) continue;
    const [first, second] = [access, other].sort((a, b) => a.span.start - b.span.start);
    const message = `Mixed-size access: this is ${describe(second, program)}, and line ${first.span.line} has ${describe(first, program)}. ${UNSUPPORTED}`;
    problems.fatal(second.span, "mixed-size", message);
  }
  const sizes = new Map(accesses.map(({ address, bits }) => [address, bits]));
  return (address) => sizes.get(address) ?? sizes.get(UNKNOWN);
}
function accessesOf(program, operations) {
  const sizes = new Map(operations.map(({ node, bits }) => [node.start, bits]));
  const { roles, addresses } = analyse(program);
  const accesses = /* @__PURE__ */ new Map();
  roles.forEach(({ members }, role) => {
    for (const { thread } of members) {
      program.threads[thread].transitions.forEach(({ span }, index) => {
        const possible = addresses[role][index];
        for (const address of possible) {
          if (possible.size > 1 && address < PAGE) continue;
          const bits = sizes.get(span.start);
          if (!accesses.has(`${address} ${bits}`))
            accesses.set(`${address} ${bits}`, { address, bits, span });
        }
      });
    }
  });
  return [...accesses.values()];
}
function sizesDiffer({ bits: a }, { bits: b }) {
  return a === void 0 || b === void 0 ? (a ?? b ?? 32) < 32 : a !== b;
}
function clash(lower, higher) {
  if (lower.address === higher.address) return sizesDiffer(lower, higher);
  return higher.address < lower.address + (lower.bits ?? 32) / 8;
}
function describe({ address, bits }, program) {
  const size = bits === void 0 ? "an access of no stated size" : `an access of ${bits} bits`;
  if (address === UNKNOWN) return `${size} through a pointer that may go anywhere`;
  for (let offset = 0; offset < 8; offset++) {
    const name = addressName(program, address - offset);
    if (name !== void 0) return `${size} to ${quote(offset === 0 ? name : `${name}+${offset}`)}`;
  }
  return `${size} to address ${address}`;
}

// src/syntax/litmus/operands.ts
var WIDTHS = { byte: 8, word: 16, dword: 32, qword: 64 };
function readOperand(node, context) {
  const [first] = node.children;
  if (node.rule === "Immediate") {
    return first.rule === "number" ? { kind: "number", range: first } : { kind: "address", value: context.addressOf(context.nameAt(first)) };
  }
  const word = soleWord(node);
  if (word?.rule === "number") return { kind: "number", range: word };
  const part = word && registerAt(word, context);
  if (part) return { kind: "register", ...part };
  const segment = optionalChild(node, "Segment");
  if (segment) context.problems.fatal(segment, "unsupported-operand", "Segment prefixes are not supported.");
  if (word && !context.isLocation(context.nameAt(word))) {
    const message = `${quote(context.nameAt(word))} is no register and no declared location. Write a location in brackets.`;
    context.problems.fatal(word, "unknown-register", message);
  }
  const width = optionalChild(node, "Width")?.children[0];
  return {
    kind: "memory",
    address: termsOf(node).flatMap((term) => summandOf(term, context)),
    bits: width && WIDTHS[context.nameAt(width).toLowerCase()]
  };
}
function soleWord(operand) {
  if (operand.rule === "Immediate") return void 0;
  let node = operand;
  while (node.children.length === 1 && !node.rule.startsWith("Group")) node = node.children[0];
  return node.children.length === 0 ? node : void 0;
}
function termsOf(node) {
  return node.rule === "Term" || node.rule === "Index" ? [node] : node.children.flatMap(termsOf);
}
function summandOf(term, context) {
  const name = term.children.find(({ rule }) => rule !== "number");
  const number = optionalChild(term, "number");
  if (name && term.children.length === 1 && /^%?rip$/i.test(context.nameAt(name))) return [];
  const part = name && registerAt(name, context);
  if (part && (name.rule === "symbol" || (part.bits ?? 32) >= 32) && (number || term.children.length === 1)) {
    return [{ kind: "scaled", part, scale: number ? context.numberAt(number) : 1 }];
  }
  if (term.children.length > 1 || term.rule === "Index") {
    const message = "Only a register can be an index, and only a number its scale.";
    context.problems.fatal(term, "unsupported-operand", message);
  }
  return [
    name ? context.addressOf(context.nameAt(name)) : constant(context.numberAt(childOf(term, "number")))
  ];
}
function registerAt(word, context) {
  const { dialect, problems } = context;
  const written = context.nameAt(word);
  if (word.rule !== "symbol") return registerPart(written, dialect);
  const name = written.slice(1);
  const part = registerPart(name, dialect);
  if (part && dialect === "intel") {
    const message = `${quote(written)} is AT&T syntax, but an X86 test is in Intel's, with the destination first. Drop the '%', or start the file with X86_64.`;
    problems.fatal(word, "wrong-syntax", message);
  }
  if (/^([xyz]?mm\d+|[cdefgs]s|[er]ip)$/i.test(name)) {
    problems.fatal(word, "unknown-register", `${quote(written)} is not a general-purpose register.`);
  }
  return part ?? symbolicRegister(name);
}

// src/syntax/litmus/operations.ts
var FORMS = {
  ...{ mov: ["rm", "rmi"], lea: ["r", "m"], cmov: ["r", "rm"], set: ["rm"] },
  ...{ add: ["rm", "rmi"], sub: ["rm", "rmi"], and: ["rm", "rmi"], or: ["rm", "rmi"], xor: ["rm", "rmi"] },
  ...{ inc: ["rm"], dec: ["rm"], neg: ["rm"], not: ["rm"], shl: ["rm", "n"] },
  ...{ cmp: ["rm", "rmi"], test: ["rm", "rmi"] },
  ...{ xchg: ["rm", "r"], xadd: ["rm", "r"], cmpxchg: ["rm", "r"] },
  ...{ jmp: [], j: [], ret: [], mfence: [], nop: [] }
};
var SYNONYMS = new Map([
  ...["lfence", "sfence", "pause", "endbr64"].map((name) => [name, "nop"]),
  ["sal", "shl"],
  ["movabs", "mov"]
]);
var LOCKABLE = "add sub and or xor inc dec neg not xchg xadd cmpxchg".split(" ");
var SUFFIXES = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));
function readOperation(node, context) {
  const { problems } = context;
  const meaning = meaningAt(childOf(node, "mnemonic"), context);
  const { mnemonic } = meaning;
  const written = node.children.filter(({ rule }) => rule === "Immediate" || rule === "Reference");
  const isJump = mnemonic === "j" || mnemonic === "jmp";
  const isPadding = /^nop/i.test(problems.textOf(childOf(node, "mnemonic"))) && written.length === 1;
  const count = isJump || isPadding ? 1 : FORMS[mnemonic].length;
  if (written.length !== count) {
    const name = quote(problems.textOf(childOf(node, "mnemonic")));
    const wanted = ["no operand", "one operand", "two operands"][count];
    problems.fatal(node, "invalid-operands", `${name} takes ${wanted}, but has ${written.length}.`);
  }
  const operands = FORMS[mnemonic].length === 0 ? [] : operandsOf(mnemonic, written, context);
  const bits = meaning.bits ?? sizeOf(node, operands, context);
  return {
    ...meaning,
    node,
    bits,
    locked: isLocked(node, mnemonic, operands, context),
    operands: operands.map((operand) => withValue(operand, mnemonic === "shl" ? 8 : bits, context)),
    target: isJump ? labelAt(written[0], context) : void 0
  };
}
function meaningAt(word, { problems }) {
  const written = problems.textOf(word);
  const name = written.toLowerCase();
  const bits = SUFFIXES.get(name.slice(-1));
  const unsized = bits === void 0 ? void 0 : meaningOf(name.slice(0, -1));
  const meaning = meaningOf(name) ?? (unsized && { ...unsized, bits });
  if (meaning !== void 0) return meaning;
  const reason = /^(movnt|clflush|clwb)/.test(name) ? " It does not follow x86-TSO, the memory model that is checked." : name.length > 3 ? didYouMean(name, [...Object.keys(FORMS), ...SYNONYMS.keys()]) : "";
  return problems.fatal(
    word,
    "unknown-instruction",
    `The instruction ${quote(written)} is not supported.${reason}`
  );
}
function meaningOf(name) {
  const [, stem, code] = /^(j(?!mp)|set|cmov)(.*)$/.exec(name) ?? [];
  if (stem !== void 0) {
    const condition = conditionNamed(code);
    return condition && { mnemonic: stem, condition };
  }
  const mnemonic = Object.hasOwn(FORMS, name) ? name : SYNONYMS.get(name);
  return mnemonic && { mnemonic };
}
function operandsOf(mnemonic, written, context) {
  const read = written.map((node) => ({ node, operand: readOperand(node, context) }));
  const misfit = (order2) => order2.find(({ operand }, index) => !fits(operand, FORMS[mnemonic][index]))?.node;
  const usual = context.dialect === "att" && mnemonic !== "cmpxchg" ? read.toReversed() : read;
  const mayTurn = ["xchg", "xadd", "cmpxchg", "cmov"].includes(mnemonic);
  const order = mayTurn && misfit(usual) ? usual.toReversed() : usual;
  const wrong = misfit(order);
  if (wrong === void 0 && !mayTurn) warnOfIntelLook(written, context);
  if (wrong === void 0) return order.map(({ operand }) => operand);
  const rule = context.dialect === "att" ? "An X86_64 test is in AT&T syntax, with the destination last." : "An X86 test is in Intel syntax, with the destination first.";
  const message = `${quote(context.problems.textOf(wrong))} cannot be this operand of '${mnemonic}'.`;
  return context.problems.fatal(
    wrong,
    "invalid-operands",
    read.length === 2 ? `${message} ${rule}` : message
  );
}
function warnOfIntelLook(written, { dialect, problems }) {
  const bare = written.find((node) => soleWord(node)?.rule === "name");
  if (dialect === "intel" || !bare || !written.some((node) => optionalChild(node, "Group_brackets"))) return;
  const message = "This looks like Intel's syntax, but an X86_64 test is read in AT&T's, with the destination last.";
  problems.warn(bare, "wrong-syntax", message);
}
function fits({ kind }, form) {
  const letters = { register: /r/, memory: /m/, number: /[in]/, address: /i/ };
  return letters[kind].test(form);
}
function sizeOf(node, operands, { dialect, problems }) {
  const sizes = operands.flatMap(({ bits }) => bits ?? []);
  if (sizes.length === 2 && sizes[0] !== sizes[1]) {
    problems.fatal(
      node,
      "mixed-size",
      `Mixed-size operands: one has ${sizes[0]} bits, the other ${sizes[1]}.`
    );
  }
  return sizes[0] ?? (dialect === "intel" ? 32 : void 0);
}
function isLocked(node, mnemonic, operands, { problems }) {
  const changesMemory = operands[0]?.kind === "memory" && operands[1]?.kind !== "memory";
  const prefix = optionalChild(node, "lock");
  if (prefix && !(changesMemory && LOCKABLE.includes(mnemonic))) {
    const message = "'lock' goes only before an instruction that reads and then writes one location in memory.";
    problems.fatal(node, "invalid-lock", message);
  }
  return prefix !== void 0 || mnemonic === "xchg" && changesMemory;
}
function withValue(operand, bits, context) {
  if (operand.kind === "address") return { kind: "immediate", value: operand.value };
  if (operand.kind !== "number") return operand;
  return { kind: "immediate", value: constant(context.valueAt(operand.range, bits ?? 32), bits) };
}
function labelAt(operand, { problems }) {
  const word = soleWord(operand);
  return word?.rule === "name" ? word : problems.fatal(operand, "invalid-operands", "A jump takes a label.");
}

// src/syntax/litmus/read-litmus.ts
async function readLitmus(lines, withCondition) {
  const tree = await parse(litmus_generated_default, lines, () => (async () => require("./syntax-litmus-advice.cjs"))());
  if (!tree.ok) return tree;
  const test = tree.value.rule === "File" ? tree.value.children[0] : tree.value;
  return readWaived(
    lines,
    () => litmusComments(lines.text, childOf(test, "preamble")),
    (problems) => {
      if (test.rule === "Foreign") {
        const [word] = test.children;
        const message = `The architecture ${quote(problems.textOf(word))} is not supported. A litmus test must start with X86 or X86_64.`;
        problems.fatal(word, "unsupported-architecture", message);
      }
      return readTest(test, withCondition, problems);
    }
  );
}
function readTest(test, withCondition, problems) {
  const [block, rows] = [childOf(test, "InitialState"), childrenOf(test, "Row")];
  const dialect = problems.textOf(childOf(test, "x86")).endsWith("64") ? "att" : "intel";
  const final = childOf(test, "Final");
  const context = new Context(dialect, problems, [block, ...rows, ...withCondition ? [final] : []]);
  const heads = childOf(test, "Threads").children;
  const numbers = heads.map((head) => Number(problems.textOf(head).slice(1)));
  const initial = new InitialState(block, numbers, context);
  const sources = columnsOf(rows, heads.length, problems).map((column, index) => ({
    ...column,
    head: heads[index],
    number: numbers[index],
    operations: column.entries.map(({ instruction }) => readOperation(instruction, context))
  }));
  const operations = sources.flatMap((source) => source.operations);
  context.word = wordSizeOf(sources, context);
  const defaultBits = defaultBitsOf(operations, context.word);
  const threads = sources.map((source) => lowerThread(source, initial, defaultBits, context));
  checkThreads(threads, problems);
  const cells = () => context.shared.map((cell) => ({ ...cell, initial: initial.ofAddress(cell.address) }));
  const program = {
    name: /^[^\S\r\n]*([^\s"({;]+)/.exec(problems.textOf(childOf(test, "preamble")))?.[1] ?? "litmus",
    shared: cells(),
    threads
  };
  const sizeAt = refuseMixedSizes(program, operations, problems);
  checkEnd(test, problems);
  const model = {
    program,
    insertFences: (fences) => fenceRows(fences, placesOf(program), sources, problems.lines)
  };
  if (!withCondition) return model;
  const state = new FinalState(sources, threads, sizeAt, initial, context);
  const condition = new ConditionReader(state, initial, context).read(final);
  if (condition === void 0) return model;
  const { quantifier, property } = condition;
  return {
    ...model,
    quantifier,
    program: {
      ...program,
      shared: cells(),
      threads: state.reportingThreads(property.span),
      finally: [property]
    }
  };
}
function checkEnd(test, problems) {
  if (childOf(test, "Final").children.length > 0) return;
  const last = childrenOf(test, "Row").at(-1);
  const { end } = last ?? childOf(test, "Threads");
  const at = { start: end, end };
  if (last === void 0)
    problems.fatal(at, "unexpected-end", "The table has no rows: the file may be cut off.");
  problems.warn(at, "missing-condition", "The test has no final condition: the file may be cut off.");
}
module.exports = {
  readLitmus
};
