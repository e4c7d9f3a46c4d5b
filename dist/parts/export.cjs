var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  exportModel: () => exportModel
});
module.exports = __toCommonJS(stdin_exports);

// src/syntax/fresh-names.ts
var FreshNames = class {
  /** `reserved` is not copied, so it may be large and serve many. */
  constructor(taken, reserved) {
    this.reserved = reserved;
    this.taken = new Set(taken);
  }
  reserved;
  taken;
  counts = /* @__PURE__ */ new Map();
  /** `wish`, or else `wish_2`, `wish_3` and so on. Primes stay at the end, where .tso wants them. */
  take(wish) {
    let name = wish;
    let count = this.counts.get(wish) ?? 1;
    while (this.taken.has(name) || this.reserved?.has(name)) name = withSuffix(wish, `_${++count}`);
    this.counts.set(wish, count);
    this.taken.add(name);
    return name;
  }
};
function withSuffix(name, suffix) {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return name.slice(0, end) + suffix + name.slice(end);
}

// src/program/value.ts
function toValue(exact) {
  const number2 = Number(exact);
  return Number.isSafeInteger(number2) ? number2 : exact;
}
function signed(value2, bits) {
  if (typeof value2 === "bigint" || bits > 32 && bits < 54)
    return toValue(BigInt.asIntN(bits, BigInt(value2)));
  return bits > 32 ? value2 + 0 : value2 << 32 - bits >> 32 - bits;
}
function unsigned(value2, bits) {
  if (typeof value2 === "number" && bits <= 32) return value2 << 32 - bits >>> 32 - bits;
  return toValue(BigInt.asUintN(bits, BigInt(value2)));
}

// src/program/expression.ts
function applyUnary(operator, operand, bits = 32) {
  switch (operator) {
    case "!":
      return +(operand === 0);
    case "-":
      return applyBinary("-", 0, operand, bits);
    case "~":
      return applyBinary("^", operand, -1);
    case "signed":
      return signed(operand, bits);
    case "unsigned":
      return signed(unsigned(operand, bits), 64);
  }
}
function applyBinary(operator, left, right, bits = 32) {
  switch (operator) {
    case "<":
      return +(left < right);
    case "<=":
      return +(left <= right);
    case ">":
      return +(left > right);
    case ">=":
      return +(left >= right);
    case "==":
      return +(left === right);
    case "!=":
      return +(left !== right);
    case "<u":
      return +(left < 0 === right < 0 ? left < right : right < 0);
    case "<=u":
      return +(left < 0 === right < 0 ? left <= right : right < 0);
    case "&&":
      return +(left !== 0 && right !== 0);
    case "||":
      return +(left !== 0 || right !== 0);
    default:
      return (typeof left === "number" && typeof right === "number" ? onNumbers(operator, left, right, bits) : void 0) ?? onBigInts(operator, left, right, bits);
  }
}
function onNumbers(operator, left, right, bits) {
  if (operator === "+" || operator === "-" || operator === "*") {
    const exact = operator === "+" ? left + right : operator === "-" ? left - right : left * right;
    return Number.isSafeInteger(exact) ? signed(exact, bits) : void 0;
  }
  if ((left | 0) !== left || (right | 0) !== right) return void 0;
  if (operator === "&") return left & right;
  if (operator === "^") return left ^ right;
  if (operator === "|") return left | right;
  if (bits !== 32) return void 0;
  if (operator === "/") return left / right | 0;
  if (operator === "%") return left % right | 0;
  if (operator === "<<") return left << right;
  return operator === ">>" ? left >> right : void 0;
}
function onBigInts(operator, left, right, bits) {
  if (operator === "&") return toValue(BigInt(left) & BigInt(right));
  if (operator === "^") return toValue(BigInt(left) ^ BigInt(right));
  if (operator === "|") return toValue(BigInt(left) | BigInt(right));
  const read = operator.endsWith("u") ? unsigned : signed;
  const [a, b] = [BigInt(read(left, bits)), BigInt(read(right, bits))];
  const count = BigInt(right) & (bits > 32 ? 63n : 31n);
  switch (operator) {
    case "+":
      return signed(a + b, bits);
    case "-":
      return signed(a - b, bits);
    case "*":
      return signed(a * b, bits);
    case "/":
    case "/u":
      return b === 0n ? 0 : signed(a / b, bits);
    case "%":
    case "%u":
      return b === 0n ? 0 : signed(a % b, bits);
    case "<<":
      return signed(a << count, bits);
    default:
      return signed(a >> count, bits);
  }
}
function evaluate(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary":
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self), expression.bits);
    case "binary":
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self),
        expression.bits
      );
    case "conditional": {
      const holds = evaluate(expression.condition, registers, self) !== 0;
      return evaluate(holds ? expression.ifTrue : expression.ifFalse, registers, self);
    }
  }
}
function operandsOf(expression) {
  switch (expression.kind) {
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.condition, expression.ifTrue, expression.ifFalse];
    default:
      return [];
  }
}
function leavesOf(expression, leaves = []) {
  const operands = operandsOf(expression);
  if (operands.length === 0) leaves.push(expression);
  for (const operand of operands) leavesOf(operand, leaves);
  return leaves;
}
function registersOf(expression) {
  return leavesOf(expression).flatMap((leaf) => leaf.kind === "register" ? [leaf.register] : []);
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

// src/attacks/instrument-flatten.ts
function flatten(model) {
  const { original, threads, goal } = model;
  const stride = strideFor(model);
  const names = new FreshNames(new Set(original.shared.map(({ name }) => name)));
  const declare = (name, address2) => [
    name,
    { name: names.take(name), address: address2, length: 1, isArray: false, initial: 0 }
  ];
  const layout = Object.fromEntries([
    ...PLANES.slice(1).map((plane, index) => declare(plane, (index + 1) * stride)),
    ...VARIABLES.map((name, index) => declare(name, PLANES.length * stride + index))
  ]);
  const flat = threads.map((code, index) => flattenThread(original.threads[index], code, layout));
  if (goal !== void 0) flat.push(observer(original, goal, layout));
  const shared = [...original.shared, ...Object.values(layout)];
  return { program: { name: original.name, shared, threads: flat }, stride, success: layout.success.name };
}
function strideFor(model) {
  const declared = model.original.shared.flatMap(
    ({ address: address2, length }) => Array.from({ length }, (_, offset) => address2 + offset)
  );
  const constants = [...addressesOf(model)].filter((address2) => address2 !== void 0);
  const known = /* @__PURE__ */ new Set([...VARIABLES.keys(), ...declared, ...constants]);
  const collides = (stride2) => [...known].some((address2) => PLANES.some((_, plane) => known.has(address2 + (plane + 1) * stride2 | 0)));
  let stride = 4e8;
  while (collides(stride)) stride -= 1000003;
  return stride;
}
function flattenThread(thread, { labels, rules }, layout) {
  const writer = new Writer(thread.registers, layout);
  for (const { label, mode } of labels) {
    writer.addLabel(mode === "original" ? thread.labels[label] : `${mode}_${thread.labels[label]}`);
  }
  for (const rule of rules) {
    const { span, instruction } = thread.transitions[rule.origin];
    const [before, after] = [rule.from, rule.to].map((label) => labels[label].locked);
    const body = writer.instructionsFor(rule);
    const needsLock = !before && body.length > 1 && isShared(rule);
    if (!before && (after || needsLock)) body.unshift({ kind: "lock" });
    if (!after && (before || needsLock)) body.push({ kind: "unlock" });
    writer.connect(rule.from, body.length > 0 ? body : [withoutEffect(instruction)], rule.to, span);
  }
  return { name: thread.name, copies: thread.copies, span: thread.span, ...writer.code };
}
function withoutEffect(instruction) {
  if (instruction.kind === "expect") return { kind: "skip" };
  return instruction.kind === "membarrier" ? { kind: "mfence" } : instruction;
}
function observer({ threads }, goal, layout) {
  const { span } = threads[0];
  const writer = new Writer([], layout);
  const body = writer.instructionsFor({ guards: [goal], effects: [set(variable("success"), number(1))] });
  writer.connect(
    writer.addLabel("watch"),
    [{ kind: "lock" }, ...body, { kind: "unlock" }],
    writer.addLabel("found"),
    span
  );
  return {
    name: new FreshNames(new Set(threads.map(({ name }) => name))).take("observer"),
    span,
    ...writer.code
  };
}
var Writer = class {
  constructor(registers, layout) {
    this.layout = layout;
    this.registers = [...registers];
    this.registerNames = new FreshNames(new Set(registers.map(({ name }) => name)));
    this.firstTemporary = registers.length;
  }
  layout;
  labels = [];
  transitions = [];
  registers;
  labelNames = new FreshNames(/* @__PURE__ */ new Set());
  registerNames;
  firstTemporary;
  get code() {
    const { labels, transitions, registers } = this;
    return { labels, transitions, registers, initial: 0, sites: [] };
  }
  addLabel(name) {
    return this.labels.push(this.labelNames.take(name)) - 1;
  }
  connect(start, instructions, end, span) {
    let from = start;
    instructions.forEach((instruction, index) => {
      const to = index === instructions.length - 1 ? end : this.addLabel(`${this.labels[start]}_x`);
      this.transitions.push({ from, to, instruction, span });
      from = to;
    });
  }
  instructionsFor({ guards = [], effects = [] }) {
    const instructions = [];
    let nextTemporary = this.firstTemporary;
    const addressOf = (location) => {
      if (location.kind === "variable") return this.constant(location.variable);
      const address2 = read(location.address);
      if (location.plane === "memory") return address2;
      return { kind: "binary", operator: "+", left: this.constant(location.plane), right: address2 };
    };
    const read = (term) => {
      if ("expression" in term) return term.expression;
      if (term.kind === "register") return term;
      if (term.kind === "binary") return { ...term, left: read(term.left), right: read(term.right) };
      const address2 = addressOf(term);
      const register2 = nextTemporary++;
      this.registers[register2] ??= { name: this.registerNames.take("aux"), initial: 0 };
      instructions.push({ kind: "load", register: register2, address: address2 });
      return { kind: "register", register: register2 };
    };
    for (const guard of guards) instructions.push({ kind: "assert", condition: read(guard) });
    for (const { target, value: value2 } of effects) {
      if (target.kind !== "register") {
        instructions.push({ kind: "store", address: addressOf(target), value: read(value2) });
      } else if (value2.kind === "cell") {
        instructions.push({ kind: "load", register: target.register, address: addressOf(value2) });
      } else instructions.push({ kind: "assign", register: target.register, value: read(value2) });
    }
    return instructions;
  }
  constant(key) {
    return { kind: "constant", value: this.layout[key].address, name: this.layout[key].name };
  }
};

// src/program/control-flow.ts
var edgesByThread = /* @__PURE__ */ new WeakMap();
function edgesOf(thread) {
  let edges = edgesByThread.get(thread.transitions);
  if (edges === void 0) {
    const outgoing = thread.labels.map(() => []);
    const incoming = thread.labels.map(() => []);
    thread.transitions.forEach(({ from, to }, index) => {
      outgoing[from].push(index);
      incoming[to].push(index);
    });
    edges = { outgoing, incoming };
    edgesByThread.set(thread.transitions, edges);
  }
  return edges;
}
function drainsBuffer({ kind }) {
  return kind === "mfence" || kind === "membarrier" || kind === "lock" || kind === "unlock";
}
function reach(thread, direction, starts, passes = () => true) {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === "forward";
  const reached = new Uint8Array(thread.labels.length);
  const work = [...starts];
  for (const label of work) reached[label] = 1;
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of forward ? outgoing[label] : incoming[label]) {
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes(transition, index)) {
        reached[next] = 1;
        work.push(next);
      }
    }
  }
  return reached;
}
var UNLOCKED = 1;
var LOCKED = 2;
function lockStates(thread) {
  const { outgoing } = edgesOf(thread);
  const states = new Uint8Array(thread.labels.length);
  states[thread.initial] = UNLOCKED;
  const work = [thread.initial];
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of outgoing[label]) {
      const { instruction, to } = thread.transitions[index];
      let after = states[label];
      if (instruction.kind === "lock") after = after & UNLOCKED ? LOCKED : 0;
      else if (instruction.kind === "unlock") after = after & LOCKED ? UNLOCKED : 0;
      if (after & ~states[to]) {
        states[to] |= after;
        work.push(to);
      }
    }
  }
  return states;
}

// src/program/partial-values.ts
var UNKNOWN = Infinity;
function evaluatePartial(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary": {
      const operand = evaluatePartial(expression.operand, registers, self);
      return operand === UNKNOWN ? UNKNOWN : applyUnary(expression.operator, operand, expression.bits);
    }
    case "binary": {
      const { operator } = expression;
      const left = evaluatePartial(expression.left, registers, self);
      const right = evaluatePartial(expression.right, registers, self);
      if (left !== UNKNOWN && right !== UNKNOWN) return applyBinary(operator, left, right, expression.bits);
      const known = left === UNKNOWN ? right : left;
      if (operator === "&&" && known === 0) return 0;
      return operator === "||" && known !== 0 && known !== UNKNOWN ? 1 : UNKNOWN;
    }
    case "conditional": {
      const condition = evaluatePartial(expression.condition, registers, self);
      const ifTrue = condition === 0 ? void 0 : evaluatePartial(expression.ifTrue, registers, self);
      if (ifTrue !== void 0 && condition !== UNKNOWN) return ifTrue;
      const ifFalse = evaluatePartial(expression.ifFalse, registers, self);
      return ifTrue === void 0 || ifTrue === ifFalse ? ifFalse : UNKNOWN;
    }
  }
}
function asAddress(value2) {
  return typeof value2 === "number" ? value2 : UNKNOWN;
}
function mayHold(addresses, address2) {
  return addresses.has(address2) || addresses.has(UNKNOWN);
}

// src/program/program.ts
var sortedShared = /* @__PURE__ */ new WeakMap();
function sharedAt({ shared }, address2) {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if (address2 < sorted[middle].address) high = middle;
    else if (address2 >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return void 0;
}
function initialValue(program, address2, bytes = 1) {
  if (program.memory !== void 0) return program.memory.initial(address2, bytes);
  const shared = sharedAt(program, address2);
  if (shared === void 0) return 0;
  return typeof shared.initial === "object" ? shared.initial[address2 - shared.address] : shared.initial;
}
function addressName(program, address2, bytes = 1) {
  if (program.memory !== void 0) return program.memory.name(address2, bytes);
  const shared = sharedAt(program, address2);
  return shared?.isArray ? `${shared.name}[${address2 - shared.address}]` : shared?.name;
}
function faultOf({ memory }, { kind, bytes = 1 }, address2) {
  return memory?.fault(address2, bytes, kind);
}
function faultOfFree({ memory }, block) {
  return typeof block === "number" && memory?.blockOf(block) === block ? void 0 : "what is not the start of an allocated block";
}
function expressionsOf(instruction) {
  switch (instruction.kind) {
    case "load":
      return [instruction.address];
    case "store":
      return [instruction.address, instruction.value];
    case "assign":
      return [instruction.value];
    case "assert":
    case "expect":
      return [instruction.condition];
    case "allocate":
    case "free":
      return [instruction.block];
    default:
      return [];
  }
}

// src/program/roles.ts
function firstUseOfSelf(thread) {
  return thread.transitions.find(
    ({ instruction }) => expressionsOf(instruction).some((expression) => leavesOf(expression).some(({ kind }) => kind === "self"))
  );
}
function expressionKey(expression) {
  switch (expression.kind) {
    case "constant":
      return `${expression.value}`;
    case "register":
      return `r${expression.register}`;
    case "self":
      return "self";
    case "unary":
      return `(${expression.operator}:${expression.bits} ${expressionKey(expression.operand)})`;
    case "binary":
      return `(${expressionKey(expression.left)} ${expression.operator}:${expression.bits} ${expressionKey(expression.right)})`;
    case "conditional":
      return `(? ${operandsOf(expression).map(expressionKey).join()})`;
  }
}
function codeKey({ initial, labels, registers, transitions, critical = [] }) {
  let key = `${initial} ${labels.length} ${registers.map((register2) => register2.initial).join()}`;
  for (const block of critical) key += `;${JSON.stringify(block.name)} ${block.labels.join()}`;
  for (const { from, to, instruction, spurious, waits } of transitions) {
    const target = "register" in instruction ? instruction.register : "";
    if ("bytes" in instruction) key += `:${instruction.bytes}`;
    if (instruction.kind === "expect") key += `:${instruction.failure?.kind}`;
    if (spurious || waits) key += spurious ? "?" : "!";
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}
function rolesOf(program) {
  const roles = /* @__PURE__ */ new Map();
  const codes = /* @__PURE__ */ new Map();
  program.threads.forEach((code, thread) => {
    const { copies = 1 } = code;
    const unbounded = copies === "any";
    const text = unbounded ? `any ${thread}` : codeKey(code);
    if (!codes.has(text)) codes.set(text, thread);
    const first = codes.get(text);
    const usesSelf = !unbounded && copies > 1 && firstUseOfSelf(code) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = usesSelf ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}

// src/program/slice.ts
var PAIRS_PER_WATCH = 4096;
var Slice = class {
  constructor(role) {
    this.role = role;
    this.live = role.code.labels.map(() => []);
    this.needed = new Uint8Array(role.code.transitions.length);
    this.registers = role.code.registers.map(() => 0);
  }
  role;
  /** For each label, the registers whose value may still matter there. */
  live;
  /** For each transition, whether the value that it loads, stores, assigns or tests matters. */
  needed;
  registers;
  initial() {
    const { initial, registers } = this.role.code;
    return this.live[initial].map((register2) => registers[register2].initial);
  }
  /** Only for an address, or for the value of a needed transition: other expressions read dead registers. */
  evaluate(expression, label, valuation) {
    if (expression.kind === "constant") return expression.value;
    return evaluatePartial(expression, this.spread(label, valuation), this.role.self);
  }
  /** The valuation after `transition`, where `result` is what it loads or assigns. */
  after({ from, to, instruction }, valuation, result) {
    const live = this.live[to];
    if (live.length === 0) return live;
    const registers = this.spread(from, valuation);
    if (instruction.kind === "load" || instruction.kind === "assign")
      registers[instruction.register] = result;
    return live.map((register2) => registers[register2]);
  }
  spread(label, valuation) {
    const live = this.live[label];
    for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
    return this.registers;
  }
};
function sliceRoles(roles, table, criterion, watch) {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = /* @__PURE__ */ new Set();
  const isLive = roles.map(() => []);
  const storesTo = /* @__PURE__ */ new Map();
  const work = [];
  const watchesProperties = criterion === "expects" || criterion === "stores";
  let livePairs = 0;
  const enliven = (role, label, register2) => {
    const labels = isLive[role][register2] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register2);
    work.push([role, label, register2]);
  };
  const use = (role, label, expression) => {
    for (const register2 of registersOf(expression)) enliven(role, label, register2);
  };
  const needContents = (address2) => {
    if (relevant.has(address2)) return;
    relevant.add(address2);
    for (const key of address2 === UNKNOWN ? [...storesTo.keys()] : [address2, UNKNOWN]) {
      for (const [role, index] of storesTo.get(key) ?? []) need(role, index);
      storesTo.delete(key);
    }
  };
  const need = (role, index) => {
    if (byRole[role].needed[index]) return;
    byRole[role].needed[index] = 1;
    const { from, instruction } = roles[role].code.transitions[index];
    if (instruction.kind === "load") table[role][index].forEach(needContents);
    else for (const expression of expressionsOf(instruction)) use(role, from, expression);
  };
  roles.forEach(({ code }, role) => {
    code.transitions.forEach(({ from, instruction }, index) => {
      if (instruction.kind === "assert" && (criterion !== "addresses" || registersOf(instruction.condition).length === 0))
        need(role, index);
      if (watchesProperties && (instruction.kind === "expect" || "block" in instruction)) need(role, index);
      if (instruction.kind === "load" || instruction.kind === "store") use(role, from, instruction.address);
      if (instruction.kind !== "store") return;
      for (const address2 of table[role][index]) {
        if (!storesTo.has(address2)) storesTo.set(address2, []);
        storesTo.get(address2)?.push([role, index]);
      }
    });
  });
  if (criterion === "stores") needContents(UNKNOWN);
  for (let item = work.pop(); item !== void 0; item = work.pop()) {
    const [role, label, register2] = item;
    const { code } = roles[role];
    for (const index of edgesOf(code).incoming[label]) {
      const { from, instruction } = code.transitions[index];
      const defines = "register" in instruction && instruction.register === register2;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register2);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register2);
    }
  }
  return { byRole, relevant };
}

// src/program/addresses.ts
var VALUES_PER_ADDRESS = 64;
var VALUATIONS_PER_LABEL = 256;
var VALUATIONS_IN_ALL = 2e5;
var MOST_WORK = 2e7;
var MOST_WORK_FOR_C = 2e6;
var WORK_PER_VALUATION = 8;
var ARRIVALS_PER_LOOK_AT_THE_CLOCK = 256;
var TooMuchWork = class extends Error {
};
var NONE = /* @__PURE__ */ new Set();
var analyses = /* @__PURE__ */ new WeakMap();
function analyse(program, isLate2 = () => false) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const roles = rolesOf(program);
    const rolesOfThread = program.threads.map(() => []);
    roles.forEach(({ members }, role) => {
      for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
    });
    analysis = { roles, rolesOfThread, addresses: addressesOf2(program, roles, isLate2) };
    analyses.set(program, analysis);
  }
  return analysis;
}
function addressesOf2(program, roles, isLate2) {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written, isLate2).run();
  } catch (error) {
    if (error instanceof TooMuchWork) return written;
    throw error;
  }
}
function writtenAddresses(roles) {
  return roles.map(({ code, self }) => {
    const registers = code.registers.map(() => UNKNOWN);
    return code.transitions.map(
      ({ instruction }) => "address" in instruction ? /* @__PURE__ */ new Set([asAddress(evaluatePartial(instruction.address, registers, self))]) : NONE
    );
  });
}
var ValueFlow = class {
  constructor(program, roles, written, isLate2) {
    this.program = program;
    this.isLate = isLate2;
    this.mostWork = program.memory === void 0 ? MOST_WORK : MOST_WORK_FOR_C;
    this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
      if (livePairs > this.mostWork || isLate2()) throw new TooMuchWork();
    }).byRole;
    this.table = roles.map(({ code }) => code.transitions.map(() => /* @__PURE__ */ new Set()));
    this.arrivals = roles.map(() => []);
    const accesses = written.reduce((sum, role) => sum + role.filter((set2) => set2 !== NONE).length, 0);
    this.perLabel = Math.max(2, Math.min(VALUATIONS_PER_LABEL, Math.floor(VALUATIONS_IN_ALL / accesses)));
  }
  program;
  isLate;
  slices;
  table;
  arrivals;
  memory = /* @__PURE__ */ new Map();
  work = [];
  perLabel;
  /** Set by a store that may go anywhere. */
  clobbered = false;
  workDone = 0;
  arrived = 0;
  mostWork;
  run() {
    this.slices.forEach((slice, role) => this.arrive(role, slice.role.code.initial, slice.initial()));
    for (let item = this.work.pop(); item !== void 0; item = this.work.pop()) {
      const [role, label, valuation] = item;
      for (const index of edgesOf(this.slices[role].role.code).outgoing[label])
        this.step(role, index, valuation);
    }
    return this.table;
  }
  arrive(role, label, valuation) {
    this.workDone += WORK_PER_VALUATION + valuation.length;
    if (this.workDone > this.mostWork || ++this.arrived % ARRIVALS_PER_LOOK_AT_THE_CLOCK === 0 && this.isLate())
      throw new TooMuchWork();
    const arrivals = this.arrivals[role][label] ??= { seen: /* @__PURE__ */ new Set() };
    const key = valuation.join();
    if (arrivals.seen.has(key)) return;
    if (arrivals.seen.size < this.perLabel) {
      arrivals.seen.add(key);
      this.work.push([role, label, valuation]);
      return;
    }
    const before = arrivals.merged;
    if (before?.every((value2, i) => value2 === UNKNOWN || value2 === valuation[i])) return;
    arrivals.merged = before?.map((value2, i) => value2 === valuation[i] ? value2 : UNKNOWN) ?? valuation;
    this.work.push([role, label, arrivals.merged]);
  }
  step(role, index, valuation) {
    const slice = this.slices[role];
    const transition = slice.role.code.transitions[index];
    const { from, instruction } = transition;
    const proceed = (result) => this.arrive(role, transition.to, slice.after(transition, valuation, result));
    let address2 = UNKNOWN;
    if ("address" in instruction) {
      const exact = slice.evaluate(instruction.address, from, valuation);
      if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== void 0) return;
      address2 = asAddress(exact);
      this.table[role][index].add(address2);
    }
    if (!slice.needed[index]) return proceed(UNKNOWN);
    switch (instruction.kind) {
      case "load":
        return this.load(address2, instruction.bytes, proceed);
      case "store":
        this.store(address2, slice.evaluate(instruction.value, from, valuation));
        return proceed(UNKNOWN);
      case "assign":
        return proceed(slice.evaluate(instruction.value, from, valuation));
      default:
        if (instruction.kind !== "assert" || slice.evaluate(instruction.condition, from, valuation) !== 0)
          proceed(UNKNOWN);
    }
  }
  contents(address2) {
    let contents = this.memory.get(address2);
    if (contents === void 0) {
      contents = { values: new Set(this.clobbered || address2 === UNKNOWN ? [UNKNOWN] : []), readers: [] };
      this.memory.set(address2, contents);
    }
    return contents;
  }
  load(address2, bytes, reader) {
    const { values, readers } = this.contents(address2);
    if (values.has(UNKNOWN)) return reader(UNKNOWN);
    readers.push(reader);
    for (const value2 of /* @__PURE__ */ new Set([initialValue(this.program, address2, bytes), ...values])) reader(value2);
  }
  store(address2, stored) {
    if (address2 === UNKNOWN && !this.clobbered) {
      this.clobbered = true;
      for (const known of this.memory.keys()) this.store(known, UNKNOWN);
    }
    const { values, readers } = this.contents(address2);
    if (values.has(stored) || values.has(UNKNOWN)) return;
    const value2 = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
    values.add(value2);
    for (const reader of readers) reader(value2);
  }
};

// src/program/properties.ts
function inRanges(ranges, address2) {
  return ranges.some((range) => address2 >= range.address && address2 < range.address + range.length);
}

// src/attacks/candidates.ts
function keepsDelaying(fences) {
  const fenced = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced.has(from);
}
function unlockedAccesses(code) {
  const states = lockStates(code);
  const stores = [];
  const loads = [];
  code.transitions.forEach(({ from, instruction: { kind } }, index) => {
    if (!(states[from] & UNLOCKED)) return;
    if (kind === "store") stores.push(index);
    if (kind === "load") loads.push(index);
  });
  return { stores, loads };
}
function connected(code, pairs, passes) {
  const { transitions } = code;
  const open = pairs.loads.filter((load) => passes(transitions[load], load));
  const before = reach(
    code,
    "backward",
    open.map((load) => transitions[load].from),
    passes
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes
  );
  return { stores, loads: open.filter((load) => after[transitions[load].from]) };
}
function controlFlowGoals(program) {
  return program.threads.map((code, thread) => ({
    thread,
    fences: [],
    ...connected(code, unlockedAccesses(code), keepsDelaying([]))
  })).filter(({ stores }) => stores.length > 0);
}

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

// src/engines/coverability/pnml.ts
var import_diagnostic2 = require("../parts/diagnostic.cjs");

// src/program/features.ts
function usesInstruction({ threads }, kind) {
  return threads.some(({ transitions }) => transitions.some(({ instruction }) => instruction.kind === kind));
}
function judgesRest(program) {
  return (program.finally?.length ?? 0) > 0 || program.main !== void 0;
}
function hasProperties(program) {
  return judgesRest(program) || program.memory !== void 0 || program.threads.some(({ critical }) => (critical?.length ?? 0) > 0) || usesInstruction(program, "expect");
}

// src/program/sharing.ts
function accessedBy({ roles, addresses }, role, ...kinds) {
  const accessed = /* @__PURE__ */ new Set();
  roles[role].code.transitions.forEach(({ instruction: { kind } }, index) => {
    if (kinds.some((each) => each === kind))
      for (const address2 of addresses[role][index]) accessed.add(address2);
  });
  return accessed;
}
function quietAddresses(analysis, relevant) {
  const written = /* @__PURE__ */ new Set();
  const users = /* @__PURE__ */ new Map();
  analysis.roles.forEach(({ members, unbounded }, role) => {
    for (const address2 of accessedBy(analysis, role, "store")) written.add(address2);
    for (const address2 of accessedBy(analysis, role, "load", "store"))
      users.set(address2, (users.get(address2) ?? 0) + (unbounded ? Infinity : members.length));
  });
  const isPrivate = (address2) => (users.get(address2) ?? 0) + (users.get(UNKNOWN) ?? 0) <= 1;
  return (address2) => address2 !== UNKNOWN && (!mayHold(written, address2) || isPrivate(address2) && !mayHold(relevant, address2));
}

// src/engines/engine.ts
function now() {
  return process.uptime() * 1e3;
}
var GRACE_MILLISECONDS = 700;
function isLate({ deadline }, milliseconds = 0) {
  return now() + milliseconds > deadline + GRACE_MILLISECONDS;
}
var TIMEOUT = {
  kind: "timeout",
  message: "The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges."
};
var OUT_OF_MEMORY = {
  kind: "memory",
  message: "The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges."
};
var OUT_OF_HEAP = {
  kind: "memory",
  message: "Node's heap limit ended the search. Raise it with NODE_OPTIONS=--max-old-space-size=MIB, or try fewer threads or smaller value ranges."
};

// src/engines/builtin/cells.ts
var import_diagnostic = require("../parts/diagnostic.cjs");

// src/engines/builtin/move.ts
var LOAD = 0;
var STORE = 1;
var LOCK = 2;
var UNLOCK = 3;
var LOCAL = 4;
var FENCE = 5;
var MEMBARRIER = 6;
var FAIL = 7;
var MARK_BLOCK = 8;
var DONE = 0;
var NO_CELL = -1;
var ONLY_LOADED = -1;
function pathOf(end) {
  const path = [];
  for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}

// src/engines/builtin/cells.ts
var BYTES_PER_VALUE = 48;
var BYTES_PER_CELL = 400;
var FREED = 1;
function accessOf({ transition }) {
  return transition.instruction;
}
function keyOf(address2, bytes) {
  return bytes === void 0 ? address2 : 32 * address2 + bytes;
}
var Cells = class {
  /** Where the initial value `isNeverRead`, number 0 stands for no value that anybody stores. */
  constructor(program, relevant, meter, isNeverRead) {
    this.program = program;
    this.relevant = relevant;
    this.meter = meter;
    this.isNeverRead = isNeverRead;
    this.frees = usesInstruction(program, "free");
  }
  program;
  relevant;
  meter;
  isNeverRead;
  /** By cell. A cell that holds a block's status has the block's address, negated. */
  addresses = [];
  /** By cell. Number 0 is the initial value. */
  values = [];
  cellOf = /* @__PURE__ */ new Map();
  /** By cell; nothing where the contents do not matter. */
  numberOf = [];
  /** By byte, one access of each shape and kind. */
  claims = /* @__PURE__ */ new Map();
  frees;
  cell(address2, bytes) {
    let cell2 = this.cellOf.get(keyOf(address2, bytes));
    if (cell2 === void 0) {
      const initial = initialValue(this.program, address2, bytes);
      const numbers = new Map(this.isNeverRead?.(address2) ? [] : [[initial, 0]]);
      cell2 = this.add(address2, [initial], mayHold(this.relevant, address2) ? numbers : void 0);
      this.cellOf.set(keyOf(address2, bytes), cell2);
    }
    return cell2;
  }
  /** Where the contents do not matter, every value is number 0. */
  number(cell2, value2) {
    const numbers = this.numberOf[cell2];
    if (numbers === void 0) return 0;
    let number2 = numbers.get(value2);
    if (number2 === void 0) {
      number2 = this.values[cell2].push(value2) - 1;
      numbers.set(value2, number2);
      this.meter.charge(BYTES_PER_VALUE);
    }
    return number2;
  }
  /** The cell that says whether the block is `FREED`. */
  statusOf(block) {
    const cell2 = this.cellOf.get(-block) ?? this.add(-block, [0, FREED]);
    this.cellOf.set(-block, cell2);
    return cell2;
  }
  isStatus(cell2) {
    return this.program.memory !== void 0 && this.addresses[cell2] < 0;
  }
  mayBeFreed(address2) {
    return this.frees && this.program.memory?.blockOf(address2) !== void 0;
  }
  statusAround(address2) {
    const block = this.frees ? this.program.memory?.blockOf(address2) : void 0;
    return block === void 0 ? NO_CELL : this.statusOf(block);
  }
  /** Cells cannot overlap, so this throws if a thread stores to bytes that one accesses in another shape. */
  claim(address2, transition) {
    const own = { address: address2, transition };
    const { bytes, kind } = accessOf(own);
    if (bytes === void 0) return;
    const sameShape = (other) => other.address === address2 && accessOf(other).bytes === bytes;
    if (this.claims.get(address2)?.some((other) => sameShape(other) && accessOf(other).kind === kind)) return;
    for (let byte = address2; byte < address2 + bytes; byte++) {
      const others = this.claims.get(byte) ?? [];
      const clash = others.find(
        (other) => !sameShape(other) && [kind, accessOf(other).kind].includes("store")
      );
      if (clash !== void 0) throw this.mixedSizes(own, clash);
      this.claims.set(byte, [...others, own]);
    }
  }
  add(address2, values, numbers) {
    this.values.push(values);
    this.numberOf.push(numbers);
    this.meter.charge(BYTES_PER_CELL);
    return this.addresses.push(address2) - 1;
  }
  mixedSizes(own, other) {
    const describe = (claim) => {
      const { kind, bytes } = accessOf(claim);
      const name = addressName(this.program, claim.address, bytes);
      return `${kind} of ${bytes} ${bytes === 1 ? "byte" : "bytes"}${name === void 0 ? "" : ` (${name})`}`;
    };
    const { line, path } = other.transition.span;
    const where = `line ${line}${path === own.transition.span.path ? "" : ` of ${path ?? "the harness"}`}`;
    return new import_diagnostic.ToolError(
      "mixed-size",
      `This ${describe(own)} overlaps the ${describe(other)} on ${where}. Accesses of different sizes to the same shared bytes cannot be modelled.`,
      own.transition.span
    );
  }
};

// src/engines/builtin/local-steps.ts
var UnknownAddress = class extends Error {
};
var LocalSteps = class {
  constructor(slice, compilation) {
    this.slice = slice;
    this.compilation = compilation;
    this.outgoing = edgesOf(slice.role.code).outgoing;
    this.transitions = slice.role.code.transitions;
    this.reached = new Uint8Array(this.transitions.length);
  }
  slice;
  compilation;
  outgoing;
  transitions;
  /** By transition: whether some local state that the search came to can take it. */
  reached;
  /** Takes the transition if it is a local step, and otherwise says what kind of move it makes. */
  attempt(trail, index) {
    const { instruction } = this.transitions[index];
    const { purpose } = this.compilation;
    switch (instruction.kind) {
      case "assert":
        return this.slice.evaluate(instruction.condition, trail.label, trail.valuation) === 0 ? "blocked" : this.take(trail, index, 0);
      case "assign":
        return this.take(trail, index, this.computed(trail, index));
      case "load":
      case "store":
        return this.attemptAccess(trail, index, instruction);
      case "lock":
        return LOCK;
      case "unlock":
        return UNLOCK;
      case "mfence":
      case "membarrier":
        if (purpose === "tso") return instruction.kind === "mfence" ? FENCE : MEMBARRIER;
        break;
      case "allocate":
      case "free": {
        if (purpose === "attacks") break;
        const block = this.slice.evaluate(instruction.block, trail.label, trail.valuation);
        return faultOfFree(this.compilation.program, block) === void 0 ? MARK_BLOCK : FAIL;
      }
      case "expect": {
        if (purpose === "attacks") break;
        const value2 = this.slice.evaluate(instruction.condition, trail.label, trail.valuation);
        if (value2 === 0 || value2 === UNKNOWN) return FAIL;
        break;
      }
      case "skip":
    }
    return this.take(trail, index, 0);
  }
  take(previous, index, result) {
    this.compilation.meter.tick();
    this.reached[index] = 1;
    const transition = this.transitions[index];
    const valuation = this.slice.after(transition, previous.valuation, result);
    return { label: transition.to, valuation, transition: index, previous };
  }
  /** The move that `attempt` announced, or for `LOCAL` the one that ends at `trail`. */
  move(kind, from, trail, transition) {
    const { cells, purpose } = this.compilation;
    let [cell2, value2, block] = [0, 0, NO_CELL];
    if (kind !== LOCAL) this.reached[transition] = 1;
    if (kind !== LOCAL && kind !== FAIL) {
      const { instruction } = this.transitions[transition];
      if ("block" in instruction) {
        cell2 = cells.statusOf(this.addressAt(trail, instruction.block));
        if (instruction.kind === "free") [value2, block] = [FREED, cell2];
      } else if ("address" in instruction) {
        const address2 = this.addressAt(trail, instruction.address);
        cell2 = cells.cell(address2, instruction.bytes);
        if (kind === STORE) value2 = cells.number(cell2, this.computed(trail, transition));
        if (purpose !== "attacks") block = cells.statusAround(address2);
      }
    }
    return {
      kind,
      from,
      trail,
      transition,
      cell: cell2,
      value: value2,
      block,
      spurious: this.isSpurious(trail),
      next: [],
      sections: void 0
    };
  }
  attemptAccess(trail, index, access) {
    const { program, purpose, cells, isQuiet } = this.compilation;
    const exact = this.slice.evaluate(access.address, trail.label, trail.valuation);
    const kind = access.kind === "load" ? LOAD : STORE;
    if (exact !== UNKNOWN && faultOf(program, access, exact) !== void 0)
      return purpose === "attacks" ? "blocked" : FAIL;
    const address2 = asAddress(exact);
    if (address2 === UNKNOWN) return kind;
    cells.claim(address2, this.transitions[index]);
    if (!isQuiet(address2) || purpose !== "attacks" && cells.mayBeFreed(address2)) return kind;
    return this.take(trail, index, initialValue(program, address2, access.bytes));
  }
  addressAt({ label, valuation }, expression) {
    const address2 = asAddress(this.slice.evaluate(expression, label, valuation));
    if (address2 === UNKNOWN) throw new UnknownAddress();
    return address2;
  }
  /** The value that an assignment or a store computes, if it matters. */
  computed({ label, valuation }, index) {
    const transition = this.transitions[index];
    if (!this.slice.needed[index] || !("value" in transition.instruction)) return 0;
    const value2 = this.slice.evaluate(transition.instruction.value, label, valuation);
    return this.compilation.widen(transition, value2);
  }
  isSpurious(end) {
    for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
      if (this.transitions[trail.transition].spurious) return true;
    return false;
  }
};

// src/engines/builtin/automaton.ts
var LOCAL_STEPS = 256;
var BYTES_PER_LOCAL = 220;
var BYTES_PER_MOVE = 280;
var Automaton = class {
  constructor(slice, compilation, view) {
    this.slice = slice;
    this.compilation = compilation;
    this.view = view;
    this.steps = new LocalSteps(slice, compilation);
  }
  slice;
  compilation;
  view;
  /** By local state; filled by `expand`. */
  moves = [[]];
  /** By local state. `DONE` has -1. */
  labels = [-1];
  valuations = [[]];
  steps;
  observer;
  ids = /* @__PURE__ */ new Map();
  entries = /* @__PURE__ */ new Map();
  get size() {
    return this.labels.length;
  }
  initial() {
    return this.intern(this.start());
  }
  after(move, loaded) {
    return move.next[loaded] ??= this.follow(move, loaded);
  }
  /** The local state after a store that another automaton of the role offers. */
  enter(move) {
    let local = this.entries.get(move);
    if (local === void 0) this.entries.set(move, local = this.follow(move));
    return local;
  }
  /** The transitions that lead to the initial local state. */
  initialPath() {
    return pathOf(this.start());
  }
  /** The transitions from the local state that offers `move` to the one after it, and the move's own position. */
  path(move, loaded) {
    return { transitions: pathOf(this.finish(move, loaded)), position: pathOf(move.trail).length };
  }
  expand(local) {
    const { steps, view } = this;
    const moves = [];
    const trails = [{ label: this.labels[local], valuation: this.valuations[local] }];
    const seen = /* @__PURE__ */ new Set();
    for (const trail of trails) {
      const last = trail.transition;
      if (last !== void 0 && (trails.length > LOCAL_STEPS || view.stopsAfter?.(steps.transitions[last]))) {
        moves.push(steps.move(LOCAL, local, trail, -1));
        continue;
      }
      for (const index of steps.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (typeof outcome === "number") moves.push(steps.move(outcome, local, trail, index));
        if (typeof outcome !== "object" || !view.alive[outcome.label]) continue;
        const key = keyOf2(outcome);
        if (!seen.has(key)) trails.push(outcome);
        else if (view.showsLoops) moves.push(steps.move(LOCAL, local, outcome, -1));
        seen.add(key);
      }
    }
    this.compilation.meter.charge(BYTES_PER_MOVE * moves.length + BYTES_PER_LOCAL / 2 * trails.length);
    this.moves[local] = moves;
    this.observer?.expanded(this, local);
    return moves;
  }
  intern(trail) {
    const { label, valuation } = trail;
    if (label < 0 || !this.view.alive[label]) return DONE;
    if (this.steps.outgoing[label].length === 0 && !this.view.staysAt?.(label)) return DONE;
    const key = keyOf2(trail);
    let id = this.ids.get(key);
    if (id === void 0) {
      id = this.labels.push(label) - 1;
      this.valuations.push(valuation);
      this.moves.push(void 0);
      this.ids.set(key, id);
      this.compilation.meter.charge(BYTES_PER_LOCAL + 16 * valuation.length);
    }
    return id;
  }
  follow(move, loaded) {
    const local = this.intern(this.finish(move, loaded ?? 0));
    this.observer?.followed(this, move, loaded, local);
    return local;
  }
  start() {
    return this.settle({ label: this.slice.role.code.initial, valuation: this.slice.initial() });
  }
  finish(move, loaded) {
    if (move.kind === LOCAL) return move.trail;
    const result = move.kind === LOAD ? this.compilation.cells.values[move.cell][loaded] : 0;
    return this.settle(this.steps.take(move.trail, move.transition, result));
  }
  /** Takes local steps for as long as the thread has no choice, so that fewer local states differ. */
  settle(from) {
    const { steps, view } = this;
    let trail = from;
    for (let count = 0; count < LOCAL_STEPS && view.alive[trail.label]; count++) {
      let only;
      for (const index of steps.outgoing[trail.label]) {
        const outcome = this.attempt(trail, index);
        if (outcome === "blocked") continue;
        if (typeof outcome === "number" || only !== void 0 || view.stopsBefore?.(steps.transitions[index]))
          return trail;
        only = outcome;
      }
      if (only === void 0) return view.staysAt?.(trail.label) ? trail : { ...trail, label: -1 };
      trail = only;
    }
    return trail;
  }
  attempt(trail, index) {
    return this.view.allows?.(this.steps.transitions[index]) === false ? "blocked" : this.steps.attempt(trail, index);
  }
};
function keyOf2({ label, valuation }) {
  return `${label} ${valuation.join()}`;
}

// src/engines/builtin/reductions/interference.ts
function loadsWhileDelaying(code, addresses, { stores, fences }) {
  const { transitions } = code;
  const passes = keepsDelaying(fences);
  const delaying = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes
  );
  const loads = [...transitions.entries()].filter(
    ([, { from, instruction }]) => instruction.kind === "load" && delaying[from]
  );
  const labelsAfter = /* @__PURE__ */ new Map();
  return (label, address2) => {
    let after = labelsAfter.get(address2);
    if (after === void 0) {
      const starts = loads.flatMap(([index, { to }]) => mayHold(addresses[index], address2) ? [to] : []);
      labelsAfter.set(address2, after = reach(code, "forward", starts, passes));
    }
    return after[label] === 1;
  };
}

// src/engines/builtin/reductions/memory-liveness.ts
var MemoryLiveness = class {
  constructor(program, slices, purpose) {
    this.program = program;
    this.slices = slices;
    for (const { addresses } of purpose === "attacks" ? [] : program.finally ?? []) {
      const registers = addresses.map(() => UNKNOWN);
      for (const address2 of addresses) this.judged.add(asAddress(evaluatePartial(address2, registers, 0)));
    }
    const table = analyse(program).addresses;
    this.known = slices.map(() => /* @__PURE__ */ new Map());
    this.loads = slices.map(({ role: { code }, needed }, role) => {
      const loads = /* @__PURE__ */ new Map();
      code.transitions.forEach(({ from, instruction }, index) => {
        if (instruction.kind !== "load" || !needed[index]) return;
        for (const address2 of table[role][index])
          if (!loads.get(address2)?.push(from)) loads.set(address2, [from]);
      });
      return loads;
    });
  }
  program;
  slices;
  /** What `finally` may read. */
  judged = /* @__PURE__ */ new Set();
  /** By role: the loads whose value matters, by each address that they may read. */
  loads;
  known;
  isAlwaysLive(address2) {
    const isBlockStatus = this.program.memory !== void 0 && address2 < 0;
    return isBlockStatus || mayHold(this.judged, address2);
  }
  /** By label. Nothing, if the role never reads the address. */
  liveAt(role, address2) {
    if (this.known[role].has(address2)) return this.known[role].get(address2);
    const starts = [address2, UNKNOWN].flatMap((key) => this.loads[role].get(key) ?? []);
    const addresses = analyse(this.program).addresses[role];
    const live = starts.length === 0 ? void 0 : reach(this.slices[role].role.code, "backward", starts, ({ instruction }, index) => {
      const overwrites = addresses[index].size === 1 && addresses[index].has(address2);
      return instruction.kind !== "store" || !overwrites;
    });
    this.known[role].set(address2, live);
    return live;
  }
  isDeadAtFirst(address2) {
    return !this.isAlwaysLive(address2) && this.slices.every(({ role: { code } }, role) => !this.liveAt(role, address2)?.[code.initial]);
  }
};

// src/engines/builtin/views.ts
var TOUCHES_MEMORY = ["load", "store", "lock", "unlock"];
var MAY_FAIL = [...TOUCHES_MEMORY, "expect", "allocate", "free"];
function labelsWith(code, kinds) {
  return code.transitions.flatMap(
    ({ from, instruction }) => kinds.includes(instruction.kind) ? [from] : []
  );
}
function helperView(code) {
  return { alive: reach(code, "backward", labelsWith(code, TOUCHES_MEMORY)), allows: ({ waits }) => !waits };
}
function attackerView(code, { loads, fences }) {
  const allows = keepsDelaying(fences);
  const ends = loads.map((load) => code.transitions[load].from);
  return { alive: reach(code, "backward", ends, allows), allows };
}
function criticalNames(code) {
  const names = code.labels.map(() => void 0);
  for (const { name, labels } of code.critical ?? [])
    for (const label of labels) if (!names[label]?.includes(name)) (names[label] ??= []).push(name);
  return names;
}
function propertyView(code, judgesRest2) {
  const { outgoing } = edgesOf(code);
  const inside = criticalNames(code);
  const exceeds = (a, b) => !!inside[a]?.some((name) => !inside[b]?.includes(name));
  const barriers = new Set(labelsWith(code, ["membarrier"]));
  const watched = [...labelsWith(code, MAY_FAIL), ...(code.critical ?? []).flatMap(({ labels }) => labels)];
  const ends = (label) => outgoing[label].length === 0;
  return {
    alive: judgesRest2 ? new Uint8Array(code.labels.length).fill(1) : reach(code, "backward", watched),
    stopsBefore: ({ from, to, spurious }) => !!spurious || exceeds(from, to),
    stopsAfter: ({ from, to }) => exceeds(to, from) || barriers.has(to) || judgesRest2 && ends(to),
    staysAt: (label) => inside[label] !== void 0 || judgesRest2 && !ends(label),
    showsLoops: judgesRest2
  };
}

// src/engines/builtin/compiled-program.ts
var Coarsened = class extends Error {
};
var MOST_NEW_STARTS = 32;
var HIGHEST_CAP = 64;
var BYTES_PER_LIVE_PAIR = 16;
var CompiledProgram = class _CompiledProgram {
  constructor(program, meter, purpose = "attacks", variant = {}, slices = slicesFor(program, purpose, meter)) {
    this.program = program;
    this.meter = meter;
    this.purpose = purpose;
    this.variant = variant;
    this.slices = slices;
    const analysis = analyse(program);
    const { byRole, relevant } = slices;
    this.roles = analysis.roles;
    const liveness = variant.forgetsDeadMemory ? new MemoryLiveness(program, byRole, purpose) : void 0;
    this.liveness = liveness;
    this.cells = new Cells(
      program,
      relevant,
      meter,
      liveness && ((address2) => liveness.isDeadAtFirst(address2))
    );
    this.isQuiet = quietAddresses(analysis, relevant);
    this.automata = byRole.map((slice) => {
      const { code } = slice.role;
      const view = purpose === "attacks" ? helperView(code) : propertyView(code, judgesRest(program));
      return new Automaton(slice, this, view);
    });
    if (program.memory === void 0) this.numberConstants();
  }
  program;
  meter;
  purpose;
  variant;
  slices;
  roles;
  /** By role: its original code. */
  automata;
  cells;
  isQuiet;
  liveness;
  /** The values that each arithmetic instruction has computed so far. */
  computed = /* @__PURE__ */ new Map();
  /** The same program with tables of its own, which its `meter` gives back all at once. */
  varied(variant) {
    return new _CompiledProgram(
      this.program,
      this.meter.branch(),
      this.purpose,
      { ...this.variant, ...variant },
      this.slices
    );
  }
  attacker(role, goal) {
    const { slice } = this.automata[role];
    const { code } = slice.role;
    const chosen = new Uint8Array(code.transitions.length);
    for (const index of [...goal.stores, ...goal.loads]) chosen[index] = 1;
    const { waived: waived2 } = goal;
    const isWaived = ({ transition, cell: cell2 }) => waived2 !== void 0 && code.transitions[transition].instruction.kind === "load" && inRanges(waived2, this.cells.addresses[cell2]);
    return {
      role,
      chooses: (move) => chosen[move.transition] === 1 && !isWaived(move),
      automaton: new Automaton(slice, this, attackerView(code, goal)),
      loaded: accessedBy(analyse(this.program), role, "load")
    };
  }
  /** For a search with a slot for every thread. It finds the same attacks in fewer states. */
  undisturbedAttacker(role, goal) {
    const addresses = analyse(this.program).addresses[role];
    return {
      ...this.attacker(role, goal),
      mayHaveLoaded: loadsWhileDelaying(this.roles[role].code, addresses, goal)
    };
  }
  widen(transition, value2) {
    const { abstraction } = this.variant;
    if (!canGrow(transition)) return value2;
    if (abstraction?.always.has(transition)) return UNKNOWN;
    const values = this.computed.get(transition) ?? /* @__PURE__ */ new Set();
    this.computed.set(transition, values);
    if (values.has(value2)) return value2;
    if (abstraction !== void 0 && values.size >= abstraction.cap) {
      if (abstraction.always.size >= MOST_NEW_STARTS) return UNKNOWN;
      abstraction.always.add(transition);
      throw new Coarsened();
    }
    if (values.size <= HIGHEST_CAP) values.add(value2);
    if (abstraction === void 0) this.meter.growth.note(transition, value2);
    return value2;
  }
  /** Only once a search has been through all states. */
  reached() {
    const transitions = analyse(this.program).rolesOfThread.map(
      (roles) => roles.map((role) => this.automata[role].steps.reached).reduce((a, b) => a.map((bit, index) => bit | b[index]))
    );
    return { transitions, rest: true };
  }
  /** The instructions that have computed more than `cap` values. */
  growing(cap) {
    const growing = /* @__PURE__ */ new Set();
    for (const [transition, values] of this.computed) if (values.size > cap) growing.add(transition);
    return growing;
  }
  /** Numbering what is known beforehand makes the first layout fit for longer. */
  numberConstants() {
    const { addresses } = analyse(this.program);
    this.roles.forEach(({ code }, role) => {
      code.transitions.forEach(({ instruction }, index) => {
        if (instruction.kind !== "store" || addresses[role][index].size !== 1) return;
        const [address2] = addresses[role][index];
        if (address2 === UNKNOWN || this.isQuiet(address2)) return;
        const cell2 = this.cells.cell(address2);
        if (instruction.value.kind === "constant") this.cells.number(cell2, instruction.value.value);
      });
    });
  }
};
var growers = /* @__PURE__ */ new WeakMap();
function canGrow(transition) {
  let grows = growers.get(transition);
  if (grows === void 0) {
    const { instruction } = transition;
    grows = "value" in instruction && instruction.value.kind !== "register" && registersOf(instruction.value).length > 0;
    growers.set(transition, grows);
  }
  return grows;
}
function slotsOf({ roles }, copies) {
  return roles.flatMap(
    ({ members, unbounded }, role) => Array(unbounded ? copies : members.length).fill(role)
  );
}
function slicesFor(program, purpose, meter) {
  const { roles, addresses } = analyse(program, () => isLate(meter.limits));
  const criterion = purpose === "attacks" ? "guards" : judgesRest(program) ? "stores" : "expects";
  return sliceRoles(roles, addresses, criterion, (livePairs) => meter.check(BYTES_PER_LIVE_PAIR * livePairs));
}

// src/program/heap.ts
var import_node_module = require("node:module");
var OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;
function oldSpaceLimit() {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const last = [...options.matchAll(OLD_SPACE_OPTION)].at(-1);
  return last === void 0 ? Infinity : Number(last[1]) * 2 ** 20;
}
function measureHeap() {
  const v8 = (0, import_node_module.createRequire)(process.execPath)("node:v8");
  const heap = v8.getHeapStatistics();
  return { limit: Math.min(heap.heap_size_limit, oldSpaceLimit()), used: heap.used_heap_size };
}

// src/engines/builtin/growth.ts
var LEAST_RECORDS = 16;
var MOST_NAMED = 3;
function nameOf({ threads, memory }, transition) {
  const { instruction } = transition;
  if (memory !== void 0) return void 0;
  if (instruction.kind === "store")
    return leavesOf(instruction.address).flatMap((leaf) => leaf.kind === "constant" && leaf.name || [])[0];
  const code = threads.find(({ transitions }) => transitions.includes(transition));
  const name = instruction.kind === "assign" ? code?.registers[instruction.register].name : void 0;
  return name?.startsWith("$") ? void 0 : name;
}
var Growth = class {
  /** Counts the search's work. */
  clock = 0;
  extremes = /* @__PURE__ */ new Map();
  note(transition, value2) {
    const known = this.extremes.get(transition);
    if (known === void 0) {
      this.extremes.set(transition, {
        least: value2,
        most: value2,
        latest: value2,
        records: 1,
        when: this.clock
      });
    } else if (value2 > known.most || value2 < known.least) {
      known[value2 > known.most ? "most" : "least"] = known.latest = value2;
      known.records++;
      known.when = this.clock;
    }
  }
  /** The limit, with the counters that were still growing in the last half of the work. */
  explain(program, limit) {
    const growing = [...this.extremes].filter(([, { records, when }]) => records >= LEAST_RECORDS && 2 * when >= this.clock).sort(([a], [b]) => a.span.line - b.span.line);
    const feedsItself = ({ instruction }) => instruction.kind === "assign" && leavesOf(instruction.value).some(
      (leaf) => leaf.kind === "register" && leaf.register === instruction.register
    );
    const counters = growing.some(([each]) => feedsItself(each)) ? growing.filter(([each]) => feedsItself(each)) : growing;
    const described = /* @__PURE__ */ new Map();
    for (const [transition, { latest }] of counters) {
      const { line, path } = transition.span;
      const name = nameOf(program, transition);
      const what = name === void 0 ? "the value computed" : `the counter '${name}'`;
      described.set(`${what} on line ${line}${path === void 0 ? "" : ` of ${path}`}`, latest);
    }
    if (described.size === 0 || limit.kind === "incomplete") return limit;
    const list = [...described].slice(0, MOST_NAMED).map(([what, value2]) => `${what} had reached ${value2}`);
    const advice = "Give it a small bound, wrap it as in (n + 1) % 4, or make what it decides a free choice.";
    return {
      ...limit,
      message: `${limit.message} Values were still growing: ${list.join(", and ")}. ${advice}`
    };
  }
};

// src/engines/builtin/meter.ts
var TICKS_PER_CHECK = 1024;
var MILLISECONDS_BETWEEN_HEAP_CHECKS = 100;
var BYTES_PER_WITNESS_STEP = 2e3;
var USABLE_SHARE_OF_HEAP = 0.7;
var LimitReached = class extends Error {
  constructor(limit) {
    super(limit.message);
    this.limit = limit;
  }
  limit;
};
var Totals = class {
  bytes = 0;
  states = 0;
  ticks = 0;
  witnessSteps = 0;
  lastHeapCheck = now();
  growth = new Growth();
};
var Meter = class _Meter {
  constructor(limits, effort, trunk) {
    this.limits = limits;
    this.effort = effort;
    this.trunk = trunk;
    this.totals = trunk?.totals ?? new Totals();
  }
  limits;
  effort;
  trunk;
  totals;
  /** The share of this meter and its branches. */
  ownBytes = 0;
  get bytes() {
    return this.totals.bytes;
  }
  get growth() {
    return this.totals.growth;
  }
  /** A meter for work whose memory is given back all at once. */
  branch() {
    return new _Meter(this.limits, this.effort, this);
  }
  /** Call before allocating, so that a refusal leaves everything as it was. */
  reserve(bytes) {
    if (this.bytes + bytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    this.charge(bytes);
  }
  /** For small objects, whose size is an estimate. The next `check` notices an excess. */
  charge(bytes) {
    this.ownBytes += bytes;
    if (this.trunk !== void 0) return this.trunk.charge(bytes);
    const { totals, effort } = this;
    totals.bytes += bytes;
    if (totals.bytes <= effort.peakBytes) return;
    effort.peakBytes = totals.bytes;
    effort.peakStates = totals.states;
  }
  countState() {
    this.totals.states++;
    this.effort.states++;
  }
  release(bytes, states = 0) {
    this.totals.states -= states;
    this.charge(-bytes);
  }
  releaseAll() {
    this.release(this.ownBytes, this.trunk === void 0 ? this.totals.states : 0);
  }
  /** Call in every loop that a model can make long. Reading the clock is slow, so most calls do nothing. */
  tick(ticks = 1) {
    if ((this.totals.ticks += ticks) < TICKS_PER_CHECK) return;
    this.totals.ticks = 0;
    this.growth.clock++;
    this.check();
  }
  /** A few states can stand for millions of steps, and each witness is kept until the report is written. */
  checkWitness(steps) {
    this.check(BYTES_PER_WITNESS_STEP * (this.totals.witnessSteps + steps));
  }
  keepWitness(steps) {
    this.checkWitness(steps);
    this.totals.witnessSteps += steps;
  }
  /** Once this has thrown, every later check does, so it may interrupt a change to shared states. */
  checkTime() {
    if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
  }
  check(scratchBytes = 0) {
    this.checkTime();
    if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    if (now() - this.totals.lastHeapCheck < MILLISECONDS_BETWEEN_HEAP_CHECKS) return;
    this.totals.lastHeapCheck = now();
    const heap = measureHeap();
    if (heap.used + scratchBytes > USABLE_SHARE_OF_HEAP * heap.limit) throw new LimitReached(OUT_OF_HEAP);
  }
};

// src/engines/builtin/layout.ts
var PHASE = 0;
var TARGET = 1;
var ATTACKER = 2;
var FIRST_SLOT = 3;
var SEQUENTIAL = 0;
var DELAYING_ALONE = 1;
var DELAYING = 2;
var CLOSING = 3;
function slotValue(local, onPath) {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}
function localOf(held) {
  return held >> 1;
}
function isOnPath(held) {
  return (held & 1) === 1;
}
function some(number2) {
  return number2 + 1;
}
var NONE2 = 0;
function valueOfSome(field) {
  return field - 1;
}
var Outgrown = class extends Error {
  constructor(field = PHASE, value2 = 0) {
    super("A state outgrew its layout.");
    this.field = field;
    this.value = value2;
  }
  field;
  value;
};
var Layout = class {
  constructor(slots, widths) {
    this.widths = widths;
    this.firstCell = FIRST_SLOT + slots;
    this.cells = (widths.length - this.firstCell) / 2;
    this.spots = new Int32Array(3 * widths.length);
    const bits = [0];
    let used = 0;
    const placed = [];
    const place = (sequential) => {
      widths.forEach((width, field) => {
        const isSequential = field < this.firstCell ? field >= FIRST_SLOT : (field - this.firstCell) % 2 === 0;
        if (isSequential !== sequential) return;
        if (used + width > 32) {
          bits.push(0);
          used = 0;
        }
        const mask = 2 ** width - 1;
        this.spots[3 * field] = bits.length - 1;
        this.spots[3 * field + 1] = used;
        this.spots[3 * field + 2] = mask;
        if (sequential) bits[bits.length - 1] |= mask << used;
        used += width;
        if (width > 0) placed.push(field);
      });
      return bits.length;
    };
    this.sequentialWords = place(true);
    this.sequentialFields = Int32Array.from(placed);
    this.words = place(false);
    this.fields = Int32Array.from(placed);
    this.sequentialBits = Int32Array.from(bits);
  }
  widths;
  words;
  /** How many words a `SEQUENTIAL` state needs: its other fields are 0 and lie at the end. */
  sequentialWords;
  cells;
  /** By word, the bits of the fields that `SEQUENTIAL` states use. */
  sequentialBits;
  firstCell;
  fields;
  sequentialFields;
  /** Three numbers a field: word, shift and mask. */
  spots;
  /** The field with the number of the cell's value in memory. */
  memory(cell2) {
    return this.firstCell + 2 * cell2;
  }
  /**
   * The field for the paper's two auxiliary addresses, which are never needed at the same time: (a, d), the
   * buffered value as `some` number, while the attacker delays; and (a, hb), the access type, when `CLOSING`.
   */
  auxiliary(cell2) {
    return this.firstCell + 2 * cell2 + 1;
  }
  /** The cell that a field belongs to. Negative for the fields before the cells. */
  cellOf(field) {
    return field - this.firstCell >> 1;
  }
  /** The fields that have bits, without those that a state of its phase leaves 0. */
  fieldsIn(state) {
    return this.get(state, PHASE) === SEQUENTIAL ? this.sequentialFields : this.fields;
  }
  /** Sets all the bits of a field. */
  fill(state, field) {
    this.set(state, field, this.spots[3 * field + 2]);
  }
  get(state, field) {
    const { spots } = this;
    const at = 3 * field;
    return state[spots[at]] >> spots[at + 1] & spots[at + 2];
  }
  set(state, field, value2) {
    const { spots } = this;
    const at = 3 * field;
    const word = spots[at];
    const shift = spots[at + 1];
    const mask = spots[at + 2];
    if (value2 > mask) throw new Outgrown(field, value2);
    state[word] = state[word] & ~(mask << shift) | value2 << shift;
  }
};

// src/engines/builtin/state-store.ts
var CHUNK_BITS = 13;
var CHUNK = 1 << CHUNK_BITS;
var FIRST_CAPACITY = 16;
function hash(words, offset, count) {
  let h = 625341585;
  for (let i = 0; i < count; i++) {
    h = Math.imul(h ^ words[offset + i], 2654435761);
    h ^= h >>> 15;
  }
  h = Math.imul(h, 2246822507);
  return h ^ h >>> 13;
}
var StateStore = class {
  constructor(words, meter) {
    this.words = words;
    this.meter = meter;
  }
  words;
  meter;
  size = 0;
  capacity = 0;
  chunks = [];
  /** Open addressing. The bits that index the table hold a state's number plus 1, and the rest its hash. */
  table = new Int32Array(0);
  /** Gives the state's number, which is `size - 1` if it is new. */
  add(state, origin) {
    if (this.size === this.capacity) this.growChunks();
    if (this.size * 4 >= this.table.length * 3) this.growTable();
    const { table, words } = this;
    const mask = table.length - 1;
    const code = hash(state, 0, words);
    let at = code & mask;
    for (let entry = table[at]; entry !== 0; entry = table[at]) {
      if (((entry ^ code) & ~mask) === 0 && this.matches((entry & mask) - 1, state))
        return (entry & mask) - 1;
      at = at + 1 & mask;
    }
    const id = this.size++;
    table[at] = code & ~mask | id + 1;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words + 1);
    for (let i = 0; i < words; i++) chunk[offset + i] = state[i];
    chunk[offset + words] = origin;
    this.meter.countState();
    return id;
  }
  matches(id, state) {
    const { words } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words + 1);
    for (let i = 0; i < words; i++) if (chunk[offset + i] !== state[i]) return false;
    return true;
  }
  /** Words of `into` that the store does not keep become 0. */
  read(id, into) {
    const { words } = this;
    const chunk = this.chunks[id >>> CHUNK_BITS];
    const offset = (id & CHUNK - 1) * (words + 1);
    for (let i = 0; i < words; i++) into[i] = chunk[offset + i];
    for (let i = words; i < into.length; i++) into[i] = 0;
  }
  origin(id) {
    return this.chunks[id >>> CHUNK_BITS][(id & CHUNK - 1) * (this.words + 1) + this.words];
  }
  /** How much more the store would take with states of `words` words. */
  extraBytes(words) {
    return 4 * this.capacity * (words - this.words);
  }
  /** Rewrites every state, keeping its number. The caller has reserved `extraBytes(words)`. */
  repack(words, scratch, convert) {
    this.chunks.forEach((old, index, chunks2) => {
      const length = old.length / (this.words + 1);
      const chunk = words === this.words ? old : new Int32Array(length * (words + 1));
      for (let id = index * CHUNK, at = 0; id < this.size && at < chunk.length; id++, at += words + 1) {
        this.read(id, scratch);
        const state = convert(scratch);
        chunk[at + words] = this.origin(id);
        for (let i = 0; i < words; i++) chunk[at + i] = state[i];
      }
      chunks2[index] = chunk;
    });
    this.words = words;
    this.fillTable(this.table.fill(0));
  }
  release() {
    this.meter.release(4 * (this.capacity * (this.words + 1) + this.table.length), this.size);
    this.size = this.capacity = 0;
    this.chunks = [];
    this.table = new Int32Array(0);
  }
  growChunks() {
    const added = Math.min(CHUNK, Math.max(FIRST_CAPACITY, this.capacity));
    const stride = this.words + 1;
    this.meter.reserve(4 * added * stride);
    if (this.capacity >= CHUNK) {
      this.chunks.push(new Int32Array(CHUNK * stride));
    } else {
      const first = new Int32Array((this.capacity + added) * stride);
      if (this.capacity > 0) first.set(this.chunks[0]);
      this.chunks[0] = first;
    }
    this.capacity += added;
  }
  growTable() {
    const old = this.table.length;
    const length = Math.max(2 * FIRST_CAPACITY, 2 * old);
    this.meter.reserve(4 * length);
    this.table = new Int32Array(length);
    this.meter.release(4 * old);
    this.fillTable(this.table);
  }
  fillTable(table) {
    const { words } = this;
    const mask = table.length - 1;
    for (let id = 0; id < this.size; id++) {
      const code = hash(this.chunks[id >>> CHUNK_BITS], (id & CHUNK - 1) * (words + 1), words);
      let at = code & mask;
      while (table[at] !== 0) at = at + 1 & mask;
      table[at] = code & ~mask | id + 1;
    }
  }
};

// src/engines/builtin/state-space.ts
var FITTED_CELLS = 32;
var SPARE_CELLS = 4;
var LEAST_LOCAL_BITS = 5;
var STATES_PER_LOOK_AT_THE_CLOCK = 64;
var MOST_MOVES_PER_STATE = 3;
function bitsFor(highest) {
  return 32 - Math.clz32(highest);
}
var StateSpace = class {
  /** `slotRoles` gives each slot's role, with the slots of one role side by side. Those are `sorted` unless states name slots. */
  constructor(compiled, slotRoles, sorted = true) {
    this.compiled = compiled;
    this.slotRoles = slotRoles;
    this.sorted = sorted;
    this.layout = this.fit([]);
    this.current = new Int32Array(this.layout.words);
    this.next = new Int32Array(this.layout.words);
  }
  compiled;
  slotRoles;
  sorted;
  layout;
  /** The state being expanded, and the successor being built. */
  current;
  next;
  repacked = 0;
  /** Each store, and whether it holds only `SEQUENTIAL` states. */
  stores = /* @__PURE__ */ new Map();
  createStore(phases) {
    const sequential = phases === "sequential";
    const store = new StateStore(
      sequential ? this.layout.sequentialWords : this.layout.words,
      this.compiled.meter
    );
    this.stores.set(store, sequential);
    return store;
  }
  release(stores = this.stores.keys()) {
    for (const store of stores) {
      store.release();
      this.stores.delete(store);
    }
  }
  /** Runs `steps` until they fit the layout. They must be safe to start again, and hold no state across a start. */
  run(steps) {
    for (; ; ) {
      try {
        this.requireCells();
        return steps();
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        const widths = [...this.layout.widths];
        const isSlot = error.field >= ATTACKER && this.layout.cellOf(error.field) < 0;
        widths[error.field] = Math.max(widths[error.field], bitsFor(error.value) + (isSlot ? 1 : 0));
        const stored = [...this.stores.keys()].reduce((sum, { size }) => sum + size, 0);
        this.repacked += stored;
        this.adopt(this.fit(widths, this.repacked > MOST_MOVES_PER_STATE * stored + 4096));
      }
    }
  }
  /** Call before expanding a state, which may copy it once for each slot. */
  tick() {
    this.compiled.meter.tick(1 + (this.slotRoles.length * this.layout.words >> 6));
  }
  /** Call after an automaton has been expanded, which may number new cells. */
  requireCells() {
    if (this.compiled.cells.addresses.length > this.layout.cells) throw new Outgrown();
  }
  /** A layout with at least the given widths, and room for all that has been numbered so far. */
  fit(least, isRoomy = false) {
    const { automata, cells } = this.compiled;
    const room = isRoomy ? 1 : 0;
    const counts = cells.values.map((values) => values.length << room);
    if (counts.length > FITTED_CELLS) {
      const most = counts.slice(FITTED_CELLS).reduce((a, b) => Math.max(a, b));
      counts.length = 2 ** bitsFor(counts.length - 1);
      counts.fill(most, FITTED_CELLS);
    } else if (isRoomy) {
      counts.push(...Array(SPARE_CELLS).fill(4));
    }
    const widths = [2, bitsFor(counts.length), LEAST_LOCAL_BITS];
    for (const role of this.slotRoles)
      widths.push(1 + Math.max(LEAST_LOCAL_BITS, bitsFor(automata[role].size) + room));
    for (const count of counts) widths.push(bitsFor(count - 1), Math.max(2, bitsFor(count)));
    const fields = Math.max(widths.length, least.length);
    return new Layout(
      this.slotRoles.length,
      Array.from({ length: fields }, (_, field) => Math.max(widths[field] ?? 0, least[field] ?? 0))
    );
  }
  adopt(layout) {
    const old = this.layout;
    const wordsOf = (sequential) => sequential ? layout.sequentialWords : layout.words;
    let extra = 0;
    for (const [store, sequential] of this.stores) extra += store.extraBytes(wordsOf(sequential));
    this.compiled.meter.reserve(extra);
    const next = new Int32Array(layout.words);
    let converted = 0;
    const convert = (state) => {
      if (++converted % STATES_PER_LOOK_AT_THE_CLOCK === 0) this.compiled.meter.checkTime();
      for (let word = 0; word < next.length; word++) next[word] = 0;
      const fields = old.fieldsIn(state);
      for (let i = 0; i < fields.length; i++) {
        const value2 = old.get(state, fields[i]);
        if (value2 !== 0) layout.set(next, fields[i], value2);
      }
      return next;
    };
    for (const [store, sequential] of this.stores) store.repack(wordsOf(sequential), this.current, convert);
    this.layout = layout;
    this.current = new Int32Array(layout.words);
    this.next = next;
  }
  /** Builds the initial state in `next`. */
  buildInitial() {
    this.next.fill(0);
    this.slotRoles.forEach((role, slot) => {
      this.layout.set(this.next, FIRST_SLOT + slot, slotValue(this.compiled.automata[role].initial(), false));
    });
  }
  /** Starts `next` as a copy of `current`. */
  copy() {
    const { current, next } = this;
    for (let i = 0; i < next.length; i++) next[i] = current[i];
  }
  /** Writes the `effects` of a section to the memory of `next`. */
  store(effects) {
    const { layout, next } = this;
    for (let i = 0; i < effects.length; i += 2)
      if (effects[i + 1] !== ONLY_LOADED) layout.set(next, layout.memory(effects[i]), effects[i + 1]);
  }
  /** What the slot holds in `current`. */
  held(slot) {
    return this.layout.get(this.current, FIRST_SLOT + slot);
  }
  /** The number of the cell's value in the memory of `current`. */
  memory(cell2) {
    return this.layout.get(this.current, this.layout.memory(cell2));
  }
  /** Whether the thread in the slot before is just like this one, and so stands for it. */
  repeats(slot) {
    const { slotRoles } = this;
    return slot > 0 && slotRoles[slot - 1] === slotRoles[slot] && this.sorted && this.held(slot - 1) === this.held(slot);
  }
  movesOf(automaton, local) {
    const moves = automaton.moves[local] ?? automaton.expand(local);
    this.requireCells();
    return moves;
  }
  /** Writes a slot of `next` and keeps the slots of its role sorted, so that symmetric states are equal. */
  setSlot(slot, value2) {
    const { layout, next, slotRoles } = this;
    const role = this.sorted ? slotRoles[slot] : void 0;
    let at = slot;
    for (; at > 0 && slotRoles[at - 1] === role; at--) {
      const left = layout.get(next, FIRST_SLOT + at - 1);
      if (left <= value2) break;
      layout.set(next, FIRST_SLOT + at, left);
    }
    for (; at + 1 < slotRoles.length && slotRoles[at + 1] === role; at++) {
      const right = layout.get(next, FIRST_SLOT + at + 1);
      if (right >= value2) break;
      layout.set(next, FIRST_SLOT + at, right);
    }
    layout.set(next, FIRST_SLOT + at, value2);
  }
};

// src/engines/coverability/marking.ts
var OMEGA = Infinity;
function covers(larger, smaller) {
  if (larger.size < smaller.size) return false;
  for (const [place, count] of smaller) if ((larger.get(place) ?? 0) < count) return false;
  return true;
}
function moved(marking, from, to) {
  const result = new Map(marking);
  if (from !== void 0) {
    const left = (result.get(from) ?? 0) - 1;
    if (left > 0) result.set(from, left);
    else result.delete(from);
  }
  if (to !== void 0) result.set(to, (result.get(to) ?? 0) + 1);
  return result;
}
function accelerate(marking, ancestor) {
  for (const [place, count] of marking) if (count > (ancestor.get(place) ?? 0)) marking.set(place, OMEGA);
}

// src/engines/coverability/net.ts
var GOAL = -1;
var BYTES_PER_LIST = 160;
var BYTES_PER_TRANSITION = 64;
var Net = class {
  constructor(space, rules) {
    this.space = space;
    const { roles, automata } = space.compiled;
    this.shared = space.createStore("all");
    this.rules = rules((isGoal) => this.record(isGoal));
    const guests = [];
    space.slotRoles.forEach((role, slot) => {
      (roles[role].unbounded ? guests : this.fixedSlots).push(slot);
      if (roles[role].unbounded && automata[role].initial() !== DONE)
        this.initialPlaces.push(this.place(slot, slotValue(automata[role].initial(), false)));
    });
    space.run(() => {
      space.buildInitial();
      for (const slot of guests) space.setSlot(slot, DONE);
      this.shared.add(space.next, 0);
    });
  }
  space;
  /** Each holds any number of tokens at first, when the shared state is number 0. */
  initialPlaces = [];
  known = [];
  bytes = 0;
  shared;
  rules;
  fixedSlots = [];
  guest;
  found = [];
  /** The transitions from a shared state that take a token from `place`, or that take none. */
  transitions(shared, place) {
    const known = this.known[shared] ??= this.space.run(() => this.expandOwn(shared));
    if (place === void 0) return known.own;
    if (!known.helpersMove) return [];
    let transitions = known.byPlace.get(place);
    if (transitions === void 0) {
      transitions = this.space.run(() => this.expandGuest(shared, place));
      known.byPlace.set(place, transitions);
    }
    return transitions;
  }
  /** Whether two threads are inside one critical block. */
  isCrowded(shared, marking) {
    const { space, rules } = this;
    if (rules.isCrowded === void 0) return false;
    const slots = space.slotRoles.length;
    this.shared.read(shared, space.current);
    const threads = this.fixedSlots.map((slot) => ({ slot, local: localOf(space.held(slot)) }));
    for (const [place, count] of marking) {
      const copy = { slot: place % slots, local: localOf(Math.floor(place / slots)) };
      threads.push(...count > 1 ? [copy, copy] : [copy]);
    }
    return rules.isCrowded(threads);
  }
  /** The thread whose copies a place counts. */
  threadOf(place) {
    const { slotRoles, compiled } = this.space;
    return compiled.roles[slotRoles[place % slotRoles.length]].code.name;
  }
  /** Accounts for memory that lives as long as the net. */
  charge(bytes) {
    this.bytes += bytes;
    this.space.compiled.meter.charge(bytes);
  }
  release() {
    this.space.compiled.meter.release(this.bytes);
    this.space.release();
  }
  place(slot, held) {
    return held * this.space.slotRoles.length + slot;
  }
  begin(shared, guest) {
    this.shared.read(shared, this.space.current);
    this.guest = guest;
    this.found = [];
    this.charge(BYTES_PER_LIST);
  }
  expandOwn(shared) {
    this.begin(shared);
    const helpersMove = this.rules.own();
    if (helpersMove) for (const slot of this.fixedSlots) this.rules.step(slot);
    return { own: this.found, helpersMove, byPlace: /* @__PURE__ */ new Map() };
  }
  expandGuest(shared, place) {
    const slots = this.space.slotRoles.length;
    const slot = place % slots;
    this.begin(shared, slot);
    this.space.layout.set(this.space.current, FIRST_SLOT + slot, Math.floor(place / slots));
    this.rules.step(slot);
    return this.found;
  }
  record(isGoal) {
    const { space, guest } = this;
    let place;
    if (guest !== void 0) {
      const held = space.layout.get(space.next, FIRST_SLOT + guest);
      if (held !== DONE) place = this.place(guest, held);
      space.setSlot(guest, DONE);
    }
    this.found.push({ shared: isGoal ? GOAL : this.shared.add(space.next, 0), place });
    this.charge(BYTES_PER_TRANSITION);
  }
};

// src/engines/coverability/karp-miller.ts
var STEPS_PER_STATE = 8;
var BYTES_PER_NODE = 300;
var BYTES_PER_PLACE = 56;
var Coverability = class {
  constructor(space, rules) {
    this.space = space;
    this.net = new Net(space, rules);
    this.add(0, new Map(this.net.initialPlaces.map((place) => [place, OMEGA])));
  }
  space;
  net;
  /** Whether some instance reaches the goal. */
  covered = false;
  /** By shared state, the markings that no other covers. */
  maximal = [];
  work = [];
  steps = 0;
  advance(states) {
    const goesOn = this.construct(states);
    return this.covered ? "reachable" : goesOn ? "undecided" : "unreachable";
  }
  /** Does about as much as a search does for `states` states, and tells whether anything is left. */
  construct(states) {
    for (const until = this.steps + STEPS_PER_STATE * states; this.steps < until; this.steps++) {
      const node = this.work.pop();
      if (node === void 0) return false;
      if (!node.subsumed) this.expand(node);
    }
    return true;
  }
  release() {
    this.net.release();
  }
  expand(node) {
    const { shared, marking } = node;
    this.covered ||= this.net.isCrowded(shared, marking);
    for (const place of [void 0, ...marking.keys()]) {
      for (const transition of this.net.transitions(shared, place)) {
        if (transition.shared === GOAL) this.covered = true;
        else this.add(transition.shared, moved(marking, place, transition.place), node);
        if (node.subsumed) return;
      }
    }
  }
  add(shared, marking, parent) {
    this.space.compiled.meter.tick();
    const rivals = this.maximal[shared] ?? [];
    this.steps += marking.size + rivals.length;
    if (rivals.some((rival) => covers(rival.marking, marking))) return;
    for (let ancestor = rivals.length > 0 ? parent : void 0; ancestor !== void 0; ancestor = ancestor.parent) {
      if (ancestor.shared === shared && covers(marking, ancestor.marking))
        accelerate(marking, ancestor.marking);
    }
    this.saturate(shared, marking);
    for (const rival of rivals) if (covers(marking, rival.marking)) rival.subsumed = true;
    const node = { shared, marking, parent };
    this.maximal[shared] = [...rivals.filter(({ subsumed }) => !subsumed), node];
    this.work.push(node);
    this.net.charge(BYTES_PER_NODE + BYTES_PER_PLACE * marking.size);
    this.space.compiled.meter.effort.states++;
  }
  /** A step that leaves the shared state alone can be taken by any number of copies, if any number are ready. */
  saturate(shared, marking) {
    const unbounded = [...marking.keys()].filter((place) => marking.get(place) === OMEGA);
    for (const from of unbounded) {
      for (const { shared: after, place } of this.net.transitions(shared, from)) {
        if (after !== shared || place === void 0 || marking.get(place) === OMEGA) continue;
        marking.set(place, OMEGA);
        unbounded.push(place);
      }
    }
  }
};

// src/engines/builtin/sections.ts
var SHORT = 16;
var MOST_REMEMBERED_READS = 4;
var BYTES_PER_BRANCH = 500;
function indexIn(effects, cell2) {
  let at = 0;
  while (at < effects.length && effects[at] !== cell2) at += 2;
  return at;
}
function seenBy({ effects }, cell2, memory) {
  const at = indexIn(effects, cell2);
  return at < effects.length && effects[at + 1] !== ONLY_LOADED ? effects[at + 1] : memory.memory(cell2);
}
function extend(automaton, previous, move, memory) {
  let { effects } = previous;
  const { kind, cell: cell2, block } = move;
  const spurious = previous.spurious || move.spurious;
  if (kind === FAIL || block !== NO_CELL && seenBy(previous, block, memory) === FREED)
    return { move, loaded: 0, previous, local: previous.local, effects, fails: true, spurious };
  const loaded = kind === LOAD ? seenBy(previous, cell2, memory) : 0;
  const stores = kind === STORE || kind === MARK_BLOCK;
  const at = indexIn(effects, cell2);
  if (stores || kind === LOAD && at === effects.length) {
    const changed = effects.slice();
    changed[at] = cell2;
    changed[at + 1] = stores ? move.value : ONLY_LOADED;
    effects = changed;
  }
  return { move, loaded, previous, local: automaton.after(move, loaded), effects, fails: false, spurious };
}
function completeSections(space, automaton, lock, memory = space) {
  let tree = lock.sections;
  while (tree !== void 0 && tree.cell !== NO_CELL) tree = tree.branches[memory.memory(tree.cell)];
  if (tree?.sections !== void 0) return tree.sections;
  const read = /* @__PURE__ */ new Map();
  const sections = runSections(space, automaton, lock, {
    memory: (cell2) => read.set(cell2, memory.memory(cell2)).get(cell2)
  });
  if (read.size > MOST_REMEMBERED_READS) return sections;
  tree = lock.sections ??= { cell: NO_CELL, branches: [] };
  for (const [cell2, number2] of read) {
    tree.cell = cell2;
    tree = tree.branches[number2] ??= { cell: NO_CELL, branches: [] };
  }
  space.compiled.meter.charge(BYTES_PER_BRANCH * (1 + sections.length));
  return tree.sections = sections;
}
function runSections(space, automaton, lock, memory) {
  const complete = [];
  const local = automaton.after(lock, 0);
  const open = [
    { move: lock, loaded: 0, previous: void 0, local, effects: [], fails: false, spurious: false }
  ];
  let seen;
  let scratchBytes = 0;
  for (let section = open.pop(), steps = 0; section !== void 0; section = open.pop(), steps++) {
    if (steps > SHORT) {
      const key = `${section.local} ${section.effects.join()} ${section.spurious}`;
      if ((seen ??= /* @__PURE__ */ new Set()).has(key)) continue;
      seen.add(key);
      scratchBytes += 200 + 16 * section.effects.length;
      if (seen.size % 256 === 0) space.compiled.meter.check(scratchBytes);
    }
    for (const move of space.movesOf(automaton, section.local)) {
      if (move.kind === LOCK) continue;
      const longer = extend(automaton, section, move, memory);
      (move.kind === UNLOCK || longer.fails ? complete : open).push(longer);
    }
  }
  return complete;
}

// src/engines/builtin/successors.ts
var LOAD_ACCESS2 = 1;
var STORE_ACCESS2 = 2;
var NO_SLOT = -1;
var Attackers = class {
  constructor(all) {
    this.all = all;
  }
  all;
  withRole(role) {
    for (const attacker of this.all) if (attacker.role === role) return attacker;
    return void 0;
  }
  field(attacker, local) {
    return local * this.all.length + this.all.indexOf(attacker);
  }
  attackerOf(field) {
    return this.all[field % this.all.length];
  }
  localOf(field) {
    return field / this.all.length | 0;
  }
};
var Successors = class {
  constructor(space, emit) {
    this.space = space;
    this.emit = emit;
  }
  space;
  emit;
  /** Whether a helper has accessed the address of the delayed store in `space.next`: the paper's success flag. */
  isGoal() {
    const { layout, next } = this.space;
    return layout.get(next, PHASE) === CLOSING && layout.get(next, layout.auxiliary(valueOfSome(layout.get(next, TARGET)))) !== NONE2;
  }
  /** The steps of every thread in a slot. Of equal threads in equal local states, one stands for all. */
  helpers() {
    const { space } = this;
    for (let slot = 0; slot < space.slotRoles.length; slot++) if (!space.repeats(slot)) this.helper(slot);
  }
  helper(slot) {
    const { space } = this;
    const { layout, current, next } = space;
    const automaton = space.compiled.automata[space.slotRoles[slot]];
    const held = space.held(slot);
    const closing = layout.get(current, PHASE) === CLOSING;
    const mustJoin = closing && !isOnPath(held);
    const moves = space.movesOf(automaton, localOf(held));
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      const { kind, cell: cell2 } = move;
      if (kind === LOCK) {
        this.section(slot, automaton, move, closing, mustJoin);
      } else if (kind === LOAD) {
        if (mustJoin && !this.joins(cell2, LOAD_ACCESS2)) continue;
        const loaded = space.memory(cell2);
        const local = automaton.after(move, loaded);
        if (!closing && (local === DONE || local === localOf(held))) continue;
        this.begin(slot, local, closing);
        if (closing) this.mark(cell2, LOAD_ACCESS2);
        this.emit(slot, move, loaded);
      } else if (kind === STORE) {
        if (mustJoin && !this.joins(cell2, STORE_ACCESS2)) continue;
        this.begin(slot, automaton.after(move, 0), closing);
        layout.set(next, layout.memory(cell2), move.value);
        if (closing) this.mark(cell2, STORE_ACCESS2);
        this.emit(slot, move, 0);
      } else if (kind === LOCAL && !mustJoin) {
        this.begin(slot, automaton.after(move, 0), closing);
        this.emit(slot, move, 0);
      }
    }
  }
  /** From a `SEQUENTIAL` state: the thread in `slot`, if it may attack, delays its first store. */
  startDelaying(attackers, slot) {
    const { space } = this;
    const attacker = attackers.withRole(space.slotRoles[slot]);
    if (attacker === void 0 || space.repeats(slot)) return;
    const { layout, next } = space;
    for (const move of space.movesOf(space.compiled.automata[attacker.role], localOf(space.held(slot)))) {
      if (move.kind !== STORE || !attacker.chooses(move)) continue;
      const local = attacker.automaton.enter(move);
      if (local === DONE) continue;
      this.begin(slot, DONE, false);
      layout.set(next, PHASE, DELAYING_ALONE);
      layout.set(next, TARGET, some(move.cell));
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      this.buffer(attacker, move);
      this.emit(slot, move, 0);
    }
  }
  /**
   * The attacker's steps while it delays. Tells whether the helpers must be tried in this state too: only
   * between two of its loads from memory, since its other steps commute with all of theirs.
   */
  delay(attackers) {
    const { space } = this;
    const { layout, current, next } = space;
    const field = layout.get(current, ATTACKER);
    const attacker = attackers.attackerOf(field);
    const { automaton, mayHaveLoaded } = attacker;
    let readsMemory = false;
    for (const move of space.movesOf(automaton, attackers.localOf(field))) {
      let loaded = 0;
      let fromMemory = false;
      if (move.kind === LOAD) {
        const buffered = layout.get(current, layout.auxiliary(move.cell));
        fromMemory = buffered === NONE2;
        loaded = fromMemory ? space.memory(move.cell) : valueOfSome(buffered);
        if (fromMemory && attacker.chooses(move)) this.overtake(move, loaded);
        readsMemory ||= fromMemory;
      }
      const local = automaton.after(move, loaded);
      if (local === DONE) continue;
      space.copy();
      layout.set(next, ATTACKER, attackers.field(attacker, local));
      if (fromMemory && mayHaveLoaded === void 0) layout.set(next, PHASE, DELAYING);
      if (move.kind === STORE) this.buffer(attacker, move);
      this.emit(NO_SLOT, move, loaded);
    }
    if (!readsMemory || layout.get(current, PHASE) === DELAYING) return readsMemory;
    if (mayHaveLoaded !== void 0) this.disturb(mayHaveLoaded, automaton.labels[attackers.localOf(field)]);
    return false;
  }
  /** Whether some helper's very next step can overwrite the cell, as the first step of a path must. */
  canOverwrite(cell2) {
    const { space } = this;
    for (let slot = 0; slot < space.slotRoles.length; slot++) {
      for (const move of space.movesOf(
        space.compiled.automata[space.slotRoles[slot]],
        localOf(space.held(slot))
      ))
        if (move.kind === LOCK || move.kind === STORE && move.cell === cell2) return true;
    }
    return false;
  }
  /** The helpers' steps that overwrite what the attacker, now at `label`, may have loaded. Any other could have come before the delay. */
  disturb(mayHaveLoaded, label) {
    const { space } = this;
    const { layout, next, compiled } = space;
    const { addresses } = compiled.cells;
    for (let slot = 0; slot < space.slotRoles.length; slot++) {
      if (space.repeats(slot)) continue;
      const automaton = compiled.automata[space.slotRoles[slot]];
      for (const move of space.movesOf(automaton, localOf(space.held(slot)))) {
        if (move.kind === STORE && mayHaveLoaded(label, addresses[move.cell])) {
          this.begin(slot, automaton.after(move, 0), false);
          layout.set(next, PHASE, DELAYING);
          layout.set(next, layout.memory(move.cell), move.value);
          this.emit(slot, move, 0);
        }
        if (move.kind !== LOCK) continue;
        for (const section of completeSections(space, automaton, move)) {
          const { effects, local } = section;
          let at = 0;
          while (at < effects.length && (effects[at + 1] === ONLY_LOADED || !mayHaveLoaded(label, addresses[effects[at]])))
            at += 2;
          if (at === effects.length) continue;
          this.begin(slot, local, false);
          layout.set(next, PHASE, DELAYING);
          space.store(effects);
          this.emit(slot, move, 0, section);
        }
      }
    }
  }
  /** The attack's load. The attacker stops, so states no longer differ by where it is or what it has buffered. */
  overtake(move, loaded) {
    const { layout, current, next } = this.space;
    for (let i = 0; i < next.length; i++) next[i] = current[i] & layout.sequentialBits[i];
    layout.set(next, PHASE, CLOSING);
    layout.set(next, TARGET, layout.get(current, TARGET));
    layout.set(next, layout.auxiliary(move.cell), LOAD_ACCESS2);
    this.emit(NO_SLOT, move, loaded);
  }
  buffer(attacker, { cell: cell2, value: value2 }) {
    const { layout, next, compiled } = this.space;
    if (mayHold(attacker.loaded, compiled.cells.addresses[cell2]))
      layout.set(next, layout.auxiliary(cell2), some(value2));
  }
  section(slot, automaton, lock, closing, mustJoin) {
    const { layout, next } = this.space;
    for (const section of completeSections(this.space, automaton, lock)) {
      const { effects } = section;
      let allowed = !mustJoin;
      this.begin(slot, section.local, closing);
      for (let i = 0; i < effects.length; i += 2) {
        const cell2 = effects[i];
        const access = effects[i + 1] === ONLY_LOADED ? LOAD_ACCESS2 : STORE_ACCESS2;
        allowed ||= this.joins(cell2, access);
        if (access === STORE_ACCESS2) layout.set(next, layout.memory(cell2), effects[i + 1]);
        if (closing) this.mark(cell2, access);
      }
      if (allowed) this.emit(slot, lock, 0, section);
    }
  }
  /** A store follows any earlier access of the path, and a load follows a store. */
  joins(cell2, access) {
    const { layout, current } = this.space;
    return layout.get(current, layout.auxiliary(cell2)) >= (access === STORE_ACCESS2 ? LOAD_ACCESS2 : STORE_ACCESS2);
  }
  mark(cell2, access) {
    const { layout, next } = this.space;
    if (layout.get(next, layout.auxiliary(cell2)) < access) layout.set(next, layout.auxiliary(cell2), access);
  }
  begin(slot, local, onPath) {
    this.space.copy();
    this.space.setSlot(slot, slotValue(local, onPath));
  }
};

// src/engines/coverability/rules.ts
function attackRules(space, attacker) {
  const attackers = new Attackers([attacker]);
  const phase = () => space.layout.get(space.current, PHASE);
  return (emit) => {
    const successors = new Successors(space, () => emit(successors.isGoal()));
    return {
      own: () => phase() === SEQUENTIAL || phase() === CLOSING || successors.delay(attackers),
      step(slot) {
        successors.helper(slot);
        if (phase() === SEQUENTIAL) successors.startDelaying(attackers, slot);
      }
    };
  };
}

// src/engines/coverability/pnml.ts
var SECONDS = 60;
var MEBIBYTES = 128;
function xml(text) {
  const printable = text.replace(/[\u0000-\u001f\ufffe\uffff]/g, "\uFFFD");
  return printable.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
var Page = class {
  places = /* @__PURE__ */ new Map();
  transitions = [];
  place(id, name, tokens = 0) {
    const marking = tokens > 0 ? `<initialMarking><text>${tokens}</text></initialMarking>` : "";
    this.places.set(id, `<place id="${id}"><name><text>${xml(name)}</text></name>${marking}</place>`);
    return id;
  }
  transition(inputs, outputs) {
    const id = `t${this.transitions.length}`;
    const arcs = [
      ...inputs.map((place, i) => `<arc id="${id}i${i}" source="${place}" target="${id}"/>`),
      ...outputs.map((place, i) => `<arc id="${id}o${i}" source="${id}" target="${place}"/>`)
    ];
    this.transitions.push(`<transition id="${id}"/>${arcs.join("")}`);
  }
  lines() {
    return [...this.places.values(), ...this.transitions];
  }
};
function addNet(page, net, prefix, attacker) {
  const shared = (id) => id === GOAL ? "success" : page.place(`${prefix}s${id}`, `${attacker} attacks: shared state ${id}`);
  const local = (place) => place === void 0 ? [] : [
    page.place(
      `${prefix}l${place}`,
      `${attacker} attacks: ${net.threadOf(place)} in local state ${place}`
    )
  ];
  page.transition(["start"], [shared(0)]);
  for (const place of net.initialPlaces) page.transition([], local(place));
  net.known.forEach((known, id) => {
    if (known === void 0) return;
    for (const [place, transitions] of [[void 0, known.own], ...known.byPlace]) {
      for (const to of transitions)
        page.transition([shared(id), ...local(place)], [shared(to.shared), ...local(to.place)]);
    }
  });
}
function buildPage(program) {
  const limits = { deadline: now() + SECONDS * 1e3, maxBytes: MEBIBYTES * 2 ** 20 };
  const compiled = new CompiledProgram(program, new Meter(limits, { states: 0, peakBytes: 0 }));
  const page = new Page();
  page.place("start", "no attacker chosen yet", 1);
  page.place("success", "an attack has succeeded");
  for (const goal of controlFlowGoals(program)) {
    compiled.roles.forEach(({ members }, role) => {
      if (!members.some(({ thread }) => thread === goal.thread)) return;
      const space = new StateSpace(compiled, slotsOf(compiled, 1));
      const coverability = new Coverability(space, attackRules(space, compiled.attacker(role, goal)));
      while (coverability.construct(2048)) compiled.meter.check();
      addNet(page, coverability.net, `a${goal.thread}r${role}`, program.threads[goal.thread].name);
    });
  }
  return page;
}
function toPnml(program) {
  let page;
  try {
    page = buildPage(program);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    throw new import_diagnostic2.ToolError(
      "net-too-large",
      `The Petri net was not complete within ${SECONDS} s and ${MEBIBYTES} MiB. Bound the model's counters, or use fewer fixed threads.`
    );
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">',
    '  <net id="robustness" type="http://www.pnml.org/version-2009/grammar/ptnet">',
    `    <name><text>${xml(program.name)}</text></name>`,
    '    <toolspecific tool="tso-lint" version="1"><target><place idref="success"><text>1</text></place></target></toolspecific>',
    '    <page id="page">',
    ...page.lines().map((line) => `      ${line}`),
    "    </page>",
    "  </net>",
    "</pnml>",
    ""
  ].join("\n");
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

// src/engines/spin/machine/buffers.pml?raw
var buffers_default = '/* The store buffers of x86. A running thread is known by its number, `me`. */\n#if SLOTS < 256\n#define SLOT byte\n#else\n#define SLOT int\n#endif\n\n/* The oldest store comes first. Unused entries are 0, so that they do not tell states apart. */\ntypedef Buffer { short used; SLOT cell[BUFFER]; int datum[BUFFER] };\nBuffer buffers[THREADS];\nbool buffer_full;\n\n/* How many stores a buffer may hold. With 0, each reaches memory at once. */\nhidden int room;\n/* Whether a store waits for room. That leaves executions out, so otherwise it fails an assertion. */\nhidden byte waits_for_room;\n\n#define is_drained (buffers[me].used == 0)\n#define may_store (buffers[me].used < room || room == 0 || !waits_for_room)\n\n#ifdef MEMBARRIER\n/* For a thread in `membarrier`: the buffers that have not been empty since it began, and their number. */\nbool awaited[THREADS * THREADS];\nbyte awaiting[THREADS];\n\ninline begin_membarrier() {\n  for (nth : 0 .. THREADS - 1) {\n    awaited[me * THREADS + nth] = (buffers[nth].used > 0);\n    awaiting[me] = awaiting[me] + (buffers[nth].used > 0)\n  };\n  nth = 0\n}\n#endif\n\n/* Sets `the_datum` to the thread\'s newest buffered store to `the_cell`, or else to what memory holds. */\ninline load() {\n  the_datum = memory[the_cell];\n  for (nth : 0 .. buffers[me].used - 1) {\n    the_datum = (buffers[me].cell[nth] == the_cell -> buffers[me].datum[nth] : the_datum)\n  };\n  nth = 0\n}\n\n/* A locked section begins and ends with an empty buffer, and nobody looks in between, so it needs none. */\ninline store() {\n  if\n  :: room == 0 || locked ->\n    printf("flush %d\\n", me);\n    memory[the_cell] = the_datum\n  :: room > 0 && !locked && buffers[me].used < room ->\n    buffers[me].cell[buffers[me].used] = the_cell;\n    buffers[me].datum[buffers[me].used] = the_datum;\n    buffers[me].used++\n  :: else ->\n    buffer_full = true;\n    assert(!(buffer_full))\n  fi\n}\n\nproctype drain(byte me) {\n  do\n  :: STEP {\n       !locked && !is_drained ->\n       printf("flush %d\\n", me);\n       memory[buffers[me].cell[0]] = buffers[me].datum[0];\n       buffers[me].used--;\n       for (nth : 0 .. buffers[me].used - 1) {\n         buffers[me].cell[nth] = buffers[me].cell[nth + 1];\n         buffers[me].datum[nth] = buffers[me].datum[nth + 1]\n       };\n       buffers[me].cell[buffers[me].used] = 0;\n       buffers[me].datum[buffers[me].used] = 0;\n#ifdef MEMBARRIER\n       for (nth : 0 .. THREADS - 1) {\n         awaiting[nth] = awaiting[nth] - (awaited[nth * THREADS + me] && is_drained);\n         awaited[nth * THREADS + me] = (awaited[nth * THREADS + me] && !is_drained)\n       };\n#endif\n       nth = 0\n     }\n  od\n}\n';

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

// src/engines/spin/machine/process.ts
var DRAINING = ["mfence", "membarrier", "lock"];
var LOCAL2 = ["assign", "assert", "skip"];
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
    const isLocal = LOCAL2.includes(instruction.kind) && crossings.length === 0 && !this.decidesRest(rule.from);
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
    ...header(program),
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
function header(program) {
  return [
    comment(`Program ${program.name} on x86, with its properties. Written by tso-lint.`),
    "/* spin -a -o1 -o2 -o3 FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -m1000000 -E */",
    `/* A property fails if the assertion ${ASSERTIONS.expect}, ${ASSERTIONS.critical} or ${ASSERTIONS.finally} does.`,
    `   If ${ASSERTIONS.buffer} fails, give spin a larger -DBUFFER=N, or -DBOUNDED, which leaves out the`,
    "   executions that need longer buffers and so proves nothing. -DSEQUENTIAL runs it with no buffers. */",
    ...copiesMacros(program)
  ];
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
    ...header2(model),
    "",
    ...skeleton.memory(spare),
    ...goal === void 0 ? [] : auxiliaryState(switches.count),
    ...processes,
    ...goal === void 0 ? [] : observer2(goal, slots, step),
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
function header2({ original, goal }) {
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
function observer2(goal, slots, step) {
  const reached = printTerm(goal, { slots, registers: [], located: [] });
  return [
    "",
    "proctype observer() {",
    `  ${step} { !locked && ${reached} -> success = true; assert(${ASSERTIONS.attack}) }`,
    "}"
  ];
}

// src/check/export.ts
var import_diagnostic3 = require("../parts/diagnostic.cjs");

// src/syntax/precedence.ts
var PRECEDENCE = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  "<": 7,
  "<=": 7,
  ">": 7,
  ">=": 7,
  "<u": 7,
  "<=u": 7,
  "<<": 8,
  ">>": 8,
  ">>u": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10,
  "/u": 10,
  "%u": 10
};

// src/syntax/print-instruction.ts
var UNARY = 11;
function printExpression(expression, spelling, within2 = 0) {
  switch (expression.kind) {
    case "constant":
      return spelling.constant?.(expression) ?? expression.name ?? String(expression.value);
    case "register":
      return spelling.registers[expression.register].name;
    case "self":
      return "self";
    case "unary": {
      const { operator, operand, bits = 32 } = expression;
      if (operator.length > 1 || bits !== 32)
        return `${operator}.${bits}(${printExpression(operand, spelling)})`;
      const text = printExpression(operand, spelling, UNARY);
      return operator + (text.startsWith("-") ? `(${text})` : text);
    }
    case "binary": {
      const { operator, left, right, bits = 32 } = expression;
      const own = PRECEDENCE[operator];
      const sign = bits === 32 ? operator : `${operator}.${bits}`;
      const text = `${printExpression(left, spelling, own)} ${sign} ${printExpression(right, spelling, own + 1)}`;
      return own < within2 ? `(${text})` : text;
    }
    case "conditional": {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map(
        (operand, index) => printExpression(operand, spelling, index === 0 ? 1 : 0)
      );
      const text = `${condition} ? ${ifTrue} : ${ifFalse}`;
      return within2 > 0 ? `(${text})` : text;
    }
  }
}
function printInstruction(instruction, thread) {
  const [first, second] = expressionsOf(instruction).map((expression) => printExpression(expression, thread));
  const cell2 = `mem${"bytes" in instruction && instruction.bytes ? `.${8 * instruction.bytes}` : ""}[${first}]`;
  switch (instruction.kind) {
    case "load":
      return `${thread.registers[instruction.register].name} <- ${cell2}`;
    case "store":
      return `${cell2} <- ${second}`;
    case "assign":
      return `${thread.registers[instruction.register].name} <- ${first}`;
    case "assert":
    case "expect":
    case "allocate":
    case "free":
      return `${instruction.kind} ${first}`;
    default:
      return instruction.kind;
  }
}
function printFinally({ addresses, condition }, constant2) {
  const registers = [];
  const spelling = { registers, constant: constant2 };
  for (const address2 of addresses) registers.push({ name: `mem[${printExpression(address2, spelling)}]` });
  return `finally ${printExpression(condition, spelling)}`;
}

// src/syntax/dot.ts
function quote(text) {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;");
  return `"${escaped.replace(/[^ -~\u00a0-\uffff]/g, "?")}"`;
}
function cluster(thread, index) {
  const { name, copies, labels, initial, transitions } = thread;
  const node = (label) => `t${index}_${label}`;
  const critical = /* @__PURE__ */ new Map();
  for (const block of thread.critical ?? []) {
    const words = `critical ${block.name}`.trim();
    for (const label of block.labels)
      critical.set(label, critical.has(label) ? `${critical.get(label)}, ${words}` : words);
  }
  const look = (label) => {
    const blocks = critical.get(label);
    if (blocks !== void 0) return `, style=filled, xlabel=${quote(blocks)}`;
    return label === initial ? ", style=bold" : "";
  };
  return [
    `  subgraph cluster_${index} {`,
    `    label=${quote(copies === void 0 ? name : `${name}[${copies === "any" ? "*" : copies}]`)};`,
    ...labels.map((text, label) => `    ${node(label)} [label=${quote(text)}${look(label)}];`),
    ...transitions.map(
      ({ from, to, instruction }) => `    ${node(from)} -> ${node(to)} [label=${quote(printInstruction(instruction, thread))}];`
    ),
    "  }"
  ];
}
function printDot(program) {
  const notes = (program.finally ?? []).map(
    (property, index) => `  finally_${index} [shape=note, label=${quote(printFinally(property))}];`
  );
  return [`digraph ${quote(program.name)} {`, ...program.threads.flatMap(cluster), ...notes, "}", ""].join(
    "\n"
  );
}

// src/syntax/addresses.ts
function codeOfFinally({ addresses, condition, span }) {
  const loads = addresses.map((address2, register2) => ({ kind: "load", register: register2, address: address2 }));
  const instructions = [...loads, { kind: "expect", condition }];
  return { transitions: instructions.map((instruction) => ({ instruction, span })) };
}
function codesOf(program) {
  return [...program.threads, ...(program.finally ?? []).map(codeOfFinally)];
}
function looseAddresses({ transitions }, isAddress) {
  return transitions.flatMap(
    ({ instruction }) => "address" in instruction && baseOf(instruction.address, isAddress) === void 0 ? [instruction.address] : []
  );
}
function baseOf(address2, isAddress) {
  if (address2.kind !== "binary") return isAddress(address2) ? address2 : void 0;
  if (address2.operator === "+") return baseOf(address2.left, isAddress) ?? baseOf(address2.right, isAddress);
  return address2.operator === "-" ? baseOf(address2.left, isAddress) : void 0;
}

// src/syntax/listing.ts
var LISTING_HEADER = `# This is a listing. It has forms that .tso lacks, so it does not read back.
# A number after a dot is a width in bits, and an operator that ends in u is unsigned.
`;
var isWide2 = (value2) => signed(value2, 32) !== value2;
function isBeyondTso(expression) {
  if (expression.kind === "constant") return isWide2(expression.value);
  if ("operator" in expression && (/[a-z]/.test(expression.operator) || (expression.bits ?? 32) !== 32))
    return true;
  return operandsOf(expression).some(isBeyondTso);
}
function needsListing(program) {
  const cells = [...program.shared, ...program.threads.flatMap(({ registers }) => registers)];
  return program.memory !== void 0 || program.main !== void 0 || cells.flatMap(({ initial }) => initial).some(isWide2) || codesOf(program).some(
    ({ transitions }) => transitions.some(
      ({ instruction }) => "block" in instruction || "bytes" in instruction && instruction.bytes !== void 0 || expressionsOf(instruction).some(isBeyondTso)
    )
  );
}
function remarkOn({ instruction, span, spurious }) {
  const failure = instruction.kind === "expect" ? instruction.failure?.kind : void 0;
  const place = span.path === void 0 ? `line ${span.line}` : `${span.path}:${span.line}`;
  return [place, failure, spurious && "spurious"].filter(Boolean).join(", ");
}

// src/syntax/print.ts
function printProgram(program) {
  const sharedNames = legalNames(
    program.shared.map(({ name }) => name),
    "value"
  );
  const renamed = new Map(
    program.shared.map(({ name, address: address2 }, index) => [`${address2} ${name}`, sharedNames[index]])
  );
  const nameOf2 = (leaf) => leaf.kind === "constant" && leaf.name !== void 0 ? renamed.get(`${leaf.value} ${leaf.name}`) : void 0;
  const isListing = needsListing(program);
  const style = {
    sharedNames: new Set(sharedNames),
    constant: (constant2) => nameOf2(constant2) ?? (isListing && constant2.name || String(constant2.value)),
    waivers: (program.waivers ?? []).map(
      (waiver) => printWaiver(waiver, isListing, (range) => {
        const shared = sharedAt(program, range.address);
        if (shared === void 0) return String(range.address);
        const name = renamed.get(`${shared.address} ${shared.name}`) ?? "";
        return range.length === shared.length ? name : `${name}[${range.address - shared.address}]`;
      })
    ),
    isListing
  };
  const pinned = !isAllocatedInOrder(program.shared) || codesOf(program).some((code) => looseAddresses(code, (leaf) => nameOf2(leaf) !== void 0).length > 0);
  const head = [
    `program ${legalNames([program.name], "label")[0]}`,
    ...program.shared.map(
      ({ address: address2, length, isArray, initial }, index) => `shared ${sharedNames[index]}${isArray || length > 1 ? `[${length}]` : ""}${pinned ? ` @ ${address2}` : ""}${printInitial(initial)}`
    ),
    ...program.require ? [`require ${program.require}`] : [],
    ...(program.finally ?? []).map((property) => `${printFinally(property, style.constant)};`)
  ];
  const threadNames = legalNames(
    program.threads.map(({ name }) => name),
    "label"
  );
  const threads = program.threads.map(
    (thread, index) => printThread({ ...thread, name: threadNames[index] }, style)
  );
  return (isListing ? LISTING_HEADER : "") + [`${head.join("\n")}
`, ...threads].join("\n");
}
function printWaiver({ names, reason, addresses }, asWritten, variable2) {
  const variables = addresses === "any" || asWritten ? names : addresses.map(variable2);
  return comment2(`tso-lint: allow ${variables.join(", ")} -- ${reason}`);
}
function comment2(text) {
  return `# ${text.replace(/\s+/g, " ")}`;
}
function printThread(thread, { sharedNames, constant: constant2, waivers, isListing }) {
  const labels = legalNames(thread.labels, "label");
  const names = legalNames(
    thread.registers.map(({ name }) => name),
    "value",
    sharedNames
  );
  const spelling = { registers: names.map((name) => ({ name })), constant: constant2 };
  const registers = thread.registers.map(({ initial }, index) => names[index] + printInitial(initial));
  const copies = thread.copies === void 0 ? "" : `[${thread.copies === "any" ? "*" : thread.copies}]`;
  const mentioned = new Set(thread.critical ? thread.transitions.flatMap(({ from, to }) => [from, to]) : []);
  return [
    `thread ${thread.name}${copies}`,
    ...registers.length > 0 ? [`regs ${registers.join(", ")}`] : [],
    `init ${labels[thread.initial]}`,
    "begin",
    ...thread.transitions.flatMap((transition) => {
      const { from, to, instruction } = transition;
      const line = `  ${labels[from]}: ${printInstruction(instruction, spelling)}; goto ${labels[to]};`;
      const above = instruction.kind === "store" ? transition.waivers ?? [] : [];
      return [
        ...above.map((index) => `  ${waivers[index]}`),
        isListing ? `${line}  ${comment2(remarkOn(transition))}` : line
      ];
    }),
    ...(thread.critical ?? []).map(({ name, labels: inside }) => {
      const members = inside.filter((label) => mentioned.has(label)).map((label) => labels[label]);
      return `  critical ${name && `${name} `}{ ${members.join(", ")} }`;
    }),
    "end\n"
  ].join("\n");
}
function printInitial(initial) {
  if (typeof initial === "object") return ` = {${initial.join(", ")}}`;
  return initial === 0 ? "" : ` = ${initial}`;
}
function isAllocatedInOrder(shared) {
  return shared.every(
    ({ address: address2 }, index) => address2 === (index === 0 ? 1 : shared[index - 1].address + shared[index - 1].length)
  );
}
function legalNames(names, role, taken) {
  const legalized = names.map((name) => {
    const legal = (/^\w+'*$/.test(name) ? name : name.normalize().replace(/[^\p{L}\d_']|'+(?=[^'])|^'/gu, "_")) || "_";
    let free = role === "value" && /^(\d|(true|false|self|init|begin)$)/i.test(legal) ? `_${legal}` : legal;
    while (taken?.has(free)) free = `_${free}`;
    return free;
  });
  const kept = new Set(names.filter((name, index) => name === legalized[index]));
  const fresh = new FreshNames(kept, taken);
  return names.map((name, index) => kept.delete(name) ? name : fresh.take(legalized[index]));
}

// src/check/export.ts
function flattened(program) {
  if (program.memory === void 0) return flatten(instrument(program));
  throw new import_diagnostic3.ToolError(
    "cannot-export",
    "A C program cannot be exported with --instrumented, as its memory has no room for the auxiliary cells."
  );
}
function printPromela(program, instrumented) {
  const reason = tooWideForSpin(program);
  if (reason !== void 0)
    throw new import_diagnostic3.ToolError("cannot-export", `This cannot be exported to Promela. ${reason}`);
  if (instrumented) return toPromela(instrument(program)).text;
  return (hasProperties(program) ? toMachine(program) : toPromela(uninstrumented(program))).text;
}
function printInstrumented(original) {
  const { program, stride, success } = flattened(original);
  return [
    `# Instrumented for all attacks: the original is robust exactly if mem[${success}] cannot become 1 under SC.`,
    `# Auxiliary cells lie at multiples of ${stride} from their address, and computed addresses must keep clear of them.`,
    printProgram(program)
  ].join("\n");
}
function exportModel(program, { to, instrumented }) {
  switch (to) {
    case "tso":
      return instrumented ? printInstrumented(program) : printProgram(program);
    case "dot":
      return printDot(instrumented ? flattened(program).program : program);
    case "promela":
      return printPromela(program, instrumented);
    case "pnml":
      return toPnml(program);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  exportModel
});
