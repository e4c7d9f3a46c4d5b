"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/program/value.ts
function toValue(exact) {
  const number = Number(exact);
  return Number.isSafeInteger(number) ? number : exact;
}
function signed(value, bits) {
  if (typeof value === "bigint" || bits > 32 && bits < 54)
    return toValue(BigInt.asIntN(bits, BigInt(value)));
  return bits > 32 ? value + 0 : value << 32 - bits >> 32 - bits;
}
function unsigned(value, bits) {
  if (typeof value === "number" && bits <= 32) return value << 32 - bits >>> 32 - bits;
  return toValue(BigInt.asUintN(bits, BigInt(value)));
}
var init_value = __esm({
  "src/program/value.ts"() {
    "use strict";
  }
});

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
var init_expression = __esm({
  "src/program/expression.ts"() {
    "use strict";
    init_value();
  }
});

// src/program/program.ts
function instanceName(program, { thread, copy }) {
  const { name, copies } = program.threads[thread];
  return copies === void 0 ? name : `${name}[${copy}]`;
}
function isParameterized(program) {
  return program.threads.some((thread) => thread.copies === "any");
}
function instantiate(program, count) {
  return {
    ...program,
    threads: program.threads.map(
      (thread, index) => thread.copies === "any" ? { ...thread, copies: count(index) } : thread
    )
  };
}
function instancesOf(program) {
  return program.threads.flatMap(
    ({ copies = 1 }, thread) => Array.from({ length: copies === "any" ? 0 : copies }, (_, copy) => ({ thread, copy }))
  );
}
function sharedAt({ shared }, address) {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if (address < sorted[middle].address) high = middle;
    else if (address >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return void 0;
}
function initialValue(program, address, bytes = 1) {
  if (program.memory !== void 0) return program.memory.initial(address, bytes);
  const shared = sharedAt(program, address);
  if (shared === void 0) return 0;
  return typeof shared.initial === "object" ? shared.initial[address - shared.address] : shared.initial;
}
function addressName(program, address, bytes = 1) {
  if (program.memory !== void 0) return program.memory.name(address, bytes);
  const shared = sharedAt(program, address);
  return shared?.isArray ? `${shared.name}[${address - shared.address}]` : shared?.name;
}
function faultOf({ memory }, { kind, bytes = 1 }, address) {
  return memory?.fault(address, bytes, kind);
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
var sortedShared;
var init_program = __esm({
  "src/program/program.ts"() {
    "use strict";
    sortedShared = /* @__PURE__ */ new WeakMap();
  }
});

// src/attacks/tso-machine.ts
var ReplayError, TsoMachine;
var init_tso_machine = __esm({
  "src/attacks/tso-machine.ts"() {
    "use strict";
    init_expression();
    init_program();
    ReplayError = class extends Error {
    };
    TsoMachine = class {
      constructor(program) {
        this.program = program;
      }
      program;
      actions = [];
      processors = /* @__PURE__ */ new Map();
      memory = /* @__PURE__ */ new Map();
      /** For each block that is freed now, the action that freed it. */
      freed = /* @__PURE__ */ new Map();
      lock;
      /** Runs one instruction and gives the index of its action. */
      execute(step) {
        const processor = this.processor(step);
        const transition = this.program.threads[step.thread].transitions[step.transition];
        if (transition?.from !== processor.label) throw new ReplayError("a thread jumps to an instruction");
        const { instruction } = transition;
        const { registers } = processor;
        const index = this.actions.length;
        switch (instruction.kind) {
          case "load":
          case "store":
            this.access(step, processor, instruction);
            break;
          case "mfence":
          case "membarrier":
          case "lock":
          case "unlock":
            this.synchronize(step, processor, instruction.kind);
            break;
          case "allocate":
          case "free": {
            const exact = evaluate(instruction.block, registers, step.copy);
            const [block, fault] = [Number(exact), faultOfFree(this.program, exact)];
            const freedBy = instruction.kind === "free" ? this.freed.get(block) : void 0;
            this.record(
              step,
              processor,
              "local",
              (fault ?? freedBy) === void 0 ? {} : { fails: true, fault, freedBy }
            );
            if (instruction.kind === "free") this.freed.set(block, index);
            else this.freed.delete(block);
            break;
          }
          default: {
            if (instruction.kind === "assign")
              registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
            const isFalse = "condition" in instruction && evaluate(instruction.condition, registers, step.copy) === 0;
            if (isFalse && instruction.kind === "assert") throw new ReplayError("a thread passes a false guard");
            this.record(step, processor, "local", isFalse ? { fails: true } : {});
          }
        }
        processor.label = transition.to;
        return index;
      }
      /** Moves the thread's oldest buffered stores to memory. By default, all of them. */
      flush(instance, count) {
        const processor = this.processor(instance);
        if (count !== void 0 && count > processor.buffer.length)
          throw new ReplayError("a store leaves an empty buffer");
        for (const write of processor.buffer.splice(0, count ?? Infinity)) {
          this.requireMemory(processor);
          this.memory.set(write.address, write);
          if (processor.latest.get(write.address) === write) processor.latest.delete(write.address);
          this.record(this.actions[write.issue].step, processor, "store", write);
        }
      }
      /** Whether the actions so far are a whole computation. */
      get isDrained() {
        return this.lock === void 0 && [...this.processors.values()].every(({ buffer }) => buffer.length === 0);
      }
      /** What memory holds, whatever the buffers do. */
      valueAt(address, bytes) {
        return this.memory.get(address)?.value ?? initialValue(this.program, address, bytes);
      }
      stateOf(instance) {
        return this.processor(instance);
      }
      access(step, processor, instruction) {
        const { registers } = processor;
        const { bytes } = instruction;
        const exact = evaluate(instruction.address, registers, step.copy);
        const fault = faultOf(this.program, instruction, exact);
        if (fault !== void 0) return this.record(step, processor, "local", { fails: true, fault });
        const address = Number(exact);
        const block = this.program.memory?.blockOf(address);
        const freedBy = block === void 0 ? void 0 : this.freed.get(block);
        const failure = freedBy === void 0 ? {} : { fails: true, freedBy };
        if (instruction.kind === "load") {
          this.requireMemory(processor);
          const early = processor.latest.get(address);
          const value = early?.value ?? this.valueAt(address, bytes);
          const issue = (early ?? this.memory.get(address))?.issue;
          registers[instruction.register] = value;
          this.record(step, processor, "load", { address, bytes, value, issue, early: !!early, ...failure });
        } else {
          const value = evaluate(instruction.value, registers, step.copy);
          const write = { issue: this.actions.length, address, bytes, value };
          if (processor.buffer.push(write) === 1) processor.filledSince = write.issue;
          processor.latest.set(address, write);
          this.record(step, processor, "issue", { address, bytes, value, ...failure });
        }
      }
      synchronize(step, processor, kind) {
        if (processor.buffer.length > 0) throw new ReplayError(`${kind} runs with a store buffered`);
        if (kind === "membarrier") {
          for (const { buffer, filledSince } of this.processors.values()) {
            if (buffer.length > 0 && filledSince < processor.lastAction)
              throw new ReplayError("membarrier returns before every buffer has been empty");
          }
        } else if (kind === "lock") {
          if (this.lock !== void 0) throw new ReplayError("the lock is taken twice");
          this.lock = { owner: processor, section: this.actions.length };
        }
        this.record(step, processor, kind === "mfence" ? "fence" : kind);
        if (kind === "unlock") {
          if (this.lock?.owner !== processor) throw new ReplayError("unlock runs without the lock");
          this.lock = void 0;
        }
      }
      record(step, processor, kind, access) {
        const section = this.lock?.owner === processor ? this.lock.section : void 0;
        processor.lastAction = this.actions.length;
        this.actions.push({ step, processor: processor.id, kind, section, ...access });
      }
      requireMemory(processor) {
        if (this.lock !== void 0 && this.lock.owner !== processor)
          throw new ReplayError("a thread touches memory during another's locked section");
      }
      processor({ thread, copy }) {
        const key = `${thread} ${copy}`;
        let processor = this.processors.get(key);
        if (processor === void 0) {
          const { copies = 1, initial, registers } = this.program.threads[thread];
          if (copy < 0 || copies !== "any" && copy >= copies) throw new ReplayError("a thread does not exist");
          processor = {
            id: this.processors.size,
            label: initial,
            registers: registers.map((register) => register.initial),
            buffer: [],
            latest: /* @__PURE__ */ new Map(),
            lastAction: -1,
            filledSince: -1
          };
          this.processors.set(key, processor);
        }
        return processor;
      }
    };
  }
});

// src/program/control-flow.ts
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
function reach(thread, direction, starts, passes2 = () => true) {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === "forward";
  const reached = new Uint8Array(thread.labels.length);
  const work2 = [...starts];
  for (const label of work2) reached[label] = 1;
  for (let label = work2.pop(); label !== void 0; label = work2.pop()) {
    for (const index of forward ? outgoing[label] : incoming[label]) {
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes2(transition, index)) {
        reached[next] = 1;
        work2.push(next);
      }
    }
  }
  return reached;
}
function lockStates(thread) {
  const { outgoing } = edgesOf(thread);
  const states = new Uint8Array(thread.labels.length);
  states[thread.initial] = UNLOCKED;
  const work2 = [thread.initial];
  for (let label = work2.pop(); label !== void 0; label = work2.pop()) {
    for (const index of outgoing[label]) {
      const { instruction, to } = thread.transitions[index];
      let after = states[label];
      if (instruction.kind === "lock") after = after & UNLOCKED ? LOCKED : 0;
      else if (instruction.kind === "unlock") after = after & LOCKED ? UNLOCKED : 0;
      if (after & ~states[to]) {
        states[to] |= after;
        work2.push(to);
      }
    }
  }
  return states;
}
function ranksOf(thread) {
  const { outgoing } = edgesOf(thread);
  const ranks = new Int32Array(thread.labels.length);
  const taken = new Int32Array(thread.labels.length).fill(-1);
  taken[thread.initial] = 0;
  let rank = thread.labels.length;
  for (const stack = [thread.initial]; stack.length > 0; ) {
    const label = stack[stack.length - 1];
    if (taken[label] === outgoing[label].length) {
      ranks[label] = rank--;
      stack.pop();
      continue;
    }
    const { to } = thread.transitions[outgoing[label][taken[label]++]];
    if (taken[to] >= 0) continue;
    taken[to] = 0;
    stack.push(to);
  }
  return ranks;
}
var edgesByThread, UNLOCKED, LOCKED;
var init_control_flow = __esm({
  "src/program/control-flow.ts"() {
    "use strict";
    edgesByThread = /* @__PURE__ */ new WeakMap();
    UNLOCKED = 1;
    LOCKED = 2;
  }
});

// src/program/partial-values.ts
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
function asAddress(value) {
  return typeof value === "number" ? value : UNKNOWN;
}
function mayHold(addresses, address) {
  return addresses.has(address) || addresses.has(UNKNOWN);
}
function mayOverlap(few, many) {
  if (few.has(UNKNOWN)) return many.size > 0;
  for (const address of few) if (mayHold(many, address)) return true;
  return false;
}
var UNKNOWN;
var init_partial_values = __esm({
  "src/program/partial-values.ts"() {
    "use strict";
    init_expression();
    UNKNOWN = Infinity;
  }
});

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
  let key = `${initial} ${labels.length} ${registers.map((register) => register.initial).join()}`;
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
function repeatedTransitions({ threads }) {
  return threads.reduce((sum, code) => {
    const { copies = 1, transitions } = code;
    if (copies === "any" || copies === 1 || firstUseOfSelf(code) === void 0) return sum;
    return sum + (copies - 1) * transitions.length;
  }, 0);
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
    const usesSelf2 = !unbounded && copies > 1 && firstUseOfSelf(code) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = usesSelf2 ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}
var init_roles = __esm({
  "src/program/roles.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// src/program/slice.ts
function sliceRoles(roles, table, criterion, watch) {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = /* @__PURE__ */ new Set();
  const isLive = roles.map(() => []);
  const storesTo = /* @__PURE__ */ new Map();
  const work2 = [];
  const watchesProperties = criterion === "expects" || criterion === "stores";
  let livePairs = 0;
  const enliven = (role, label, register) => {
    const labels = isLive[role][register] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register);
    work2.push([role, label, register]);
  };
  const use = (role, label, expression) => {
    for (const register of registersOf(expression)) enliven(role, label, register);
  };
  const needContents = (address) => {
    if (relevant.has(address)) return;
    relevant.add(address);
    for (const key of address === UNKNOWN ? [...storesTo.keys()] : [address, UNKNOWN]) {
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
      for (const address of table[role][index]) {
        if (!storesTo.has(address)) storesTo.set(address, []);
        storesTo.get(address)?.push([role, index]);
      }
    });
  });
  if (criterion === "stores") needContents(UNKNOWN);
  for (let item = work2.pop(); item !== void 0; item = work2.pop()) {
    const [role, label, register] = item;
    const { code } = roles[role];
    for (const index of edgesOf(code).incoming[label]) {
      const { from, instruction } = code.transitions[index];
      const defines = "register" in instruction && instruction.register === register;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register);
    }
  }
  return { byRole, relevant };
}
var PAIRS_PER_WATCH, Slice;
var init_slice = __esm({
  "src/program/slice.ts"() {
    "use strict";
    init_control_flow();
    init_expression();
    init_partial_values();
    init_program();
    PAIRS_PER_WATCH = 4096;
    Slice = class {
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
        return this.live[initial].map((register) => registers[register].initial);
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
        return live.map((register) => registers[register]);
      }
      spread(label, valuation) {
        const live = this.live[label];
        for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
        return this.registers;
      }
    };
  }
});

// src/program/addresses.ts
function wasAnalysed(program) {
  return analyses.has(program);
}
function analyse(program, isLate2 = () => false) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const roles = rolesOf(program);
    const rolesOfThread = program.threads.map(() => []);
    roles.forEach(({ members }, role) => {
      for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
    });
    analysis = { roles, rolesOfThread, addresses: addressesOf(program, roles, isLate2) };
    analyses.set(program, analysis);
  }
  return analysis;
}
function addressesOf(program, roles, isLate2) {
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
var VALUES_PER_ADDRESS, VALUATIONS_PER_LABEL, VALUATIONS_IN_ALL, MOST_WORK, MOST_WORK_FOR_C, WORK_PER_VALUATION, ARRIVALS_PER_LOOK_AT_THE_CLOCK, TooMuchWork, NONE, analyses, ValueFlow;
var init_addresses = __esm({
  "src/program/addresses.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    init_program();
    init_roles();
    init_slice();
    VALUES_PER_ADDRESS = 64;
    VALUATIONS_PER_LABEL = 256;
    VALUATIONS_IN_ALL = 2e5;
    MOST_WORK = 2e7;
    MOST_WORK_FOR_C = 2e6;
    WORK_PER_VALUATION = 8;
    ARRIVALS_PER_LOOK_AT_THE_CLOCK = 256;
    TooMuchWork = class extends Error {
    };
    NONE = /* @__PURE__ */ new Set();
    analyses = /* @__PURE__ */ new WeakMap();
    ValueFlow = class {
      constructor(program, roles, written, isLate2) {
        this.program = program;
        this.isLate = isLate2;
        this.mostWork = program.memory === void 0 ? MOST_WORK : MOST_WORK_FOR_C;
        this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
          if (livePairs > this.mostWork || isLate2()) throw new TooMuchWork();
        }).byRole;
        this.table = roles.map(({ code }) => code.transitions.map(() => /* @__PURE__ */ new Set()));
        this.arrivals = roles.map(() => []);
        const accesses = written.reduce((sum, role) => sum + role.filter((set) => set !== NONE).length, 0);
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
        if (before?.every((value, i) => value === UNKNOWN || value === valuation[i])) return;
        arrivals.merged = before?.map((value, i) => value === valuation[i] ? value : UNKNOWN) ?? valuation;
        this.work.push([role, label, arrivals.merged]);
      }
      step(role, index, valuation) {
        const slice = this.slices[role];
        const transition = slice.role.code.transitions[index];
        const { from, instruction } = transition;
        const proceed = (result) => this.arrive(role, transition.to, slice.after(transition, valuation, result));
        let address = UNKNOWN;
        if ("address" in instruction) {
          const exact = slice.evaluate(instruction.address, from, valuation);
          if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== void 0) return;
          address = asAddress(exact);
          this.table[role][index].add(address);
        }
        if (!slice.needed[index]) return proceed(UNKNOWN);
        switch (instruction.kind) {
          case "load":
            return this.load(address, instruction.bytes, proceed);
          case "store":
            this.store(address, slice.evaluate(instruction.value, from, valuation));
            return proceed(UNKNOWN);
          case "assign":
            return proceed(slice.evaluate(instruction.value, from, valuation));
          default:
            if (instruction.kind !== "assert" || slice.evaluate(instruction.condition, from, valuation) !== 0)
              proceed(UNKNOWN);
        }
      }
      contents(address) {
        let contents = this.memory.get(address);
        if (contents === void 0) {
          contents = { values: new Set(this.clobbered || address === UNKNOWN ? [UNKNOWN] : []), readers: [] };
          this.memory.set(address, contents);
        }
        return contents;
      }
      load(address, bytes, reader) {
        const { values, readers } = this.contents(address);
        if (values.has(UNKNOWN)) return reader(UNKNOWN);
        readers.push(reader);
        for (const value of /* @__PURE__ */ new Set([initialValue(this.program, address, bytes), ...values])) reader(value);
      }
      store(address, stored) {
        if (address === UNKNOWN && !this.clobbered) {
          this.clobbered = true;
          for (const known of this.memory.keys()) this.store(known, UNKNOWN);
        }
        const { values, readers } = this.contents(address);
        if (values.has(stored) || values.has(UNKNOWN)) return;
        const value = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
        values.add(value);
        for (const reader of readers) reader(value);
      }
    };
  }
});

// src/engines/engine.ts
function now() {
  return process.uptime() * 1e3;
}
function isLate({ deadline }, milliseconds = 0) {
  return now() + milliseconds > deadline + GRACE_MILLISECONDS;
}
async function withSession({ engine, limits, effort }, program, use) {
  const session = engine.open(program, limits, effort);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}
var GRACE_MILLISECONDS, TIMEOUT, OUT_OF_MEMORY, OUT_OF_HEAP;
var init_engine = __esm({
  "src/engines/engine.ts"() {
    "use strict";
    GRACE_MILLISECONDS = 700;
    TIMEOUT = {
      kind: "timeout",
      message: "The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges."
    };
    OUT_OF_MEMORY = {
      kind: "memory",
      message: "The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges."
    };
    OUT_OF_HEAP = {
      kind: "memory",
      message: "Node's heap limit ended the search. Raise it with NODE_OPTIONS=--max-old-space-size=MIB, or try fewer threads or smaller value ranges."
    };
  }
});

// src/engines/coverability/marking.ts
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
var OMEGA;
var init_marking = __esm({
  "src/engines/coverability/marking.ts"() {
    "use strict";
    OMEGA = Infinity;
  }
});

// src/engines/builtin/move.ts
function pathOf(end) {
  const path = [];
  for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
    path.push(trail.transition);
  return path.reverse();
}
var LOAD, STORE, LOCK, UNLOCK, LOCAL, FENCE, MEMBARRIER, FAIL, MARK_BLOCK, DONE, NO_CELL, ONLY_LOADED;
var init_move = __esm({
  "src/engines/builtin/move.ts"() {
    "use strict";
    LOAD = 0;
    STORE = 1;
    LOCK = 2;
    UNLOCK = 3;
    LOCAL = 4;
    FENCE = 5;
    MEMBARRIER = 6;
    FAIL = 7;
    MARK_BLOCK = 8;
    DONE = 0;
    NO_CELL = -1;
    ONLY_LOADED = -1;
  }
});

// src/engines/builtin/layout.ts
function slotValue(local, onPath) {
  return 2 * local + (onPath && local !== DONE ? 1 : 0);
}
function localOf(held) {
  return held >> 1;
}
function isOnPath(held) {
  return (held & 1) === 1;
}
function some(number) {
  return number + 1;
}
function valueOfSome(field) {
  return field - 1;
}
var PHASE, TARGET, ATTACKER, FIRST_SLOT, SEQUENTIAL, DELAYING_ALONE, DELAYING, CLOSING, NONE2, Outgrown, Layout;
var init_layout = __esm({
  "src/engines/builtin/layout.ts"() {
    "use strict";
    init_move();
    PHASE = 0;
    TARGET = 1;
    ATTACKER = 2;
    FIRST_SLOT = 3;
    SEQUENTIAL = 0;
    DELAYING_ALONE = 1;
    DELAYING = 2;
    CLOSING = 3;
    NONE2 = 0;
    Outgrown = class extends Error {
      constructor(field = PHASE, value = 0) {
        super("A state outgrew its layout.");
        this.field = field;
        this.value = value;
      }
      field;
      value;
    };
    Layout = class {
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
      memory(cell) {
        return this.firstCell + 2 * cell;
      }
      /**
       * The field for the paper's two auxiliary addresses, which are never needed at the same time: (a, d), the
       * buffered value as `some` number, while the attacker delays; and (a, hb), the access type, when `CLOSING`.
       */
      auxiliary(cell) {
        return this.firstCell + 2 * cell + 1;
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
      set(state, field, value) {
        const { spots } = this;
        const at = 3 * field;
        const word = spots[at];
        const shift = spots[at + 1];
        const mask = spots[at + 2];
        if (value > mask) throw new Outgrown(field, value);
        state[word] = state[word] & ~(mask << shift) | value << shift;
      }
    };
  }
});

// src/engines/coverability/net.ts
var GOAL, BYTES_PER_LIST, BYTES_PER_TRANSITION, Net;
var init_net = __esm({
  "src/engines/coverability/net.ts"() {
    "use strict";
    init_layout();
    init_move();
    GOAL = -1;
    BYTES_PER_LIST = 160;
    BYTES_PER_TRANSITION = 64;
    Net = class {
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
  }
});

// src/engines/coverability/karp-miller.ts
var STEPS_PER_STATE, BYTES_PER_NODE, BYTES_PER_PLACE, Coverability;
var init_karp_miller = __esm({
  "src/engines/coverability/karp-miller.ts"() {
    "use strict";
    init_marking();
    init_net();
    STEPS_PER_STATE = 8;
    BYTES_PER_NODE = 300;
    BYTES_PER_PLACE = 56;
    Coverability = class {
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
  }
});

// src/engines/builtin/reductions/renaming.ts
function renameField({ layout }, meaning, [field, value], renaming) {
  const cell = layout.cellOf(field);
  return cell >= 0 && field === layout.memory(cell) ? [layout.memory(renaming.cell(cell)), renaming.value(cell, value)] : meaning.rename(field, value, renaming);
}
function renameSlot({ slotRoles }, slot, renaming) {
  const role = renaming.role(slotRoles[slot]);
  return role === slotRoles[slot] ? slot : slotRoles.indexOf(role);
}
var init_renaming = __esm({
  "src/engines/builtin/reductions/renaming.ts"() {
    "use strict";
  }
});

// src/engines/builtin/properties/buffers.ts
function closure(start, pairs, from) {
  const reached = /* @__PURE__ */ new Set([start]);
  for (const entry of reached)
    for (const pair of pairs) if (pair[from] === entry) reached.add(pair[1 - from]);
  return reached;
}
function transitive(pairs) {
  return pairs.flatMap(
    ([before, next]) => [...closure(next, pairs, 0)].map((later) => [before, later])
  );
}
var BYTES_PER_BUFFER, BYTES_PER_ENTRY, Buffer2, Buffers;
var init_buffers = __esm({
  "src/engines/builtin/properties/buffers.ts"() {
    "use strict";
    BYTES_PER_BUFFER = 400;
    BYTES_PER_ENTRY = 48;
    Buffer2 = class {
      /** `newest` has, for exactly the cells with a buffered store, the number that the thread's own load gets. */
      constructor(id, shape, newest) {
        this.id = id;
        this.shape = shape;
        this.newest = newest;
      }
      id;
      shape;
      newest;
      /** What the oldest store can leave behind; filled on demand. */
      rests;
      pushed = /* @__PURE__ */ new Map();
      /** Nothing if it is empty. */
      get oldest() {
        return "first" in this.shape ? this.shape.first : this.shape.entries[0];
      }
      /** Infinite once it is folded. */
      get length() {
        return "first" in this.shape ? Infinity : this.shape.entries.length;
      }
    };
    Buffers = class {
      constructor(capacity, meter) {
        this.capacity = capacity;
        this.meter = meter;
        this.empty = this.exact([]);
      }
      capacity;
      meter;
      empty;
      /** Whether a store has had to wait for room, so that the search proves nothing. */
      wasFull = false;
      entries = /* @__PURE__ */ new Map();
      known = /* @__PURE__ */ new Map();
      entry(cell, value, local) {
        const own = {
          id: this.entries.size,
          cell,
          value,
          local: this.capacity.folds && !this.capacity.isLoose ? local : 0
        };
        const key = `${cell} ${value} ${own.local}`;
        if (!this.entries.has(key)) this.entries.set(key, own);
        return this.entries.get(key);
      }
      /** Nothing if it is full. */
      push(buffer, entry) {
        if (!buffer.pushed.has(entry)) buffer.pushed.set(entry, this.longer(buffer, entry));
        return buffer.pushed.get(entry);
      }
      /** What a buffer that is not empty can be once its oldest store has reached memory. */
      rests(buffer) {
        const { shape, newest } = buffer;
        if (buffer.rests !== void 0) return buffer.rests;
        if ("entries" in shape) return buffer.rests = [this.exact(shape.entries.slice(1))];
        const { first, last, pairs } = shape;
        const cases = [newest];
        if (newest.get(first.cell) === first.value)
          cases.push(new Map([...newest].filter(([cell]) => cell !== first.cell)));
        const rests = cases.flatMap(
          (left) => left.size === 0 ? first === last ? [this.empty] : [] : pairs.flatMap(
            ([before, next]) => before === first ? this.folded({ first: next, last, pairs }, left) ?? [] : []
          )
        );
        return buffer.rests = rests;
      }
      /** The buffer of this role whose entries are the images of another's. */
      renamed({ shape, newest }, image, access) {
        if ("entries" in shape) return this.exact(shape.entries.map(image));
        const pairs = shape.pairs.map(([a, b]) => [image(a), image(b)]);
        const latest = new Map([...newest].map(([cell, value]) => access(cell, value)));
        return this.folded({ first: image(shape.first), last: image(shape.last), pairs }, latest);
      }
      longer({ shape, newest }, entry) {
        const latest = new Map(newest).set(entry.cell, entry.value);
        if ("first" in shape)
          return this.folded({ ...shape, last: entry, pairs: [...shape.pairs, [shape.last, entry]] }, latest);
        const entries = [...shape.entries, entry];
        if (shape.entries.filter((other) => other === entry).length < this.capacity.repeats)
          return this.exact(entries);
        if (!this.capacity.folds) return void (this.wasFull = true);
        const pairs = shape.entries.map((before, index) => [before, entries[index + 1]]);
        return this.folded({ first: entries[0], last: entry, pairs }, latest);
      }
      exact(entries) {
        const newest = new Map(entries.map(({ cell, value }) => [cell, value]));
        return this.intern(entries.map(({ id }) => id).join(), { entries }, newest, entries.length);
      }
      /** Keeps the pairs that some buffer can have. Nothing if there is no such buffer. */
      folded({ first, last, pairs: given }, newest) {
        this.meter.tick(given.length);
        const kept = given.filter((pair) => pair.every(({ cell }) => newest.has(cell)));
        const possible = this.capacity.isLoose ? transitive(kept) : kept;
        const [after, before] = [closure(first, possible, 0), closure(last, possible, 1)];
        const held = [...after].filter((entry) => before.has(entry) && newest.has(entry.cell));
        const isHeld = ([cell, value]) => held.some((entry) => entry.cell === cell && entry.value === value);
        if (!held.includes(last) || ![...newest].every(isHeld)) return void 0;
        const pairs = new Map(
          possible.filter(([a, b]) => after.has(a) && before.has(b)).map((pair) => [`${pair[0].id}-${pair[1].id}`, pair])
        );
        const key = `${first.id};${last.id};${[...pairs.keys()].sort().join()};${[...newest].map(String).sort().join(" ")}`;
        return this.intern(key, { first, last, pairs: [...pairs.values()] }, newest, pairs.size);
      }
      intern(key, shape, newest, size) {
        let buffer = this.known.get(key);
        if (buffer === void 0) {
          this.known.set(key, buffer = new Buffer2(this.known.size, shape, newest));
          this.meter.charge(BYTES_PER_BUFFER + BYTES_PER_ENTRY * size);
          this.meter.tick(size);
        }
        return buffer;
      }
    };
  }
});

// src/engines/builtin/properties/thread-states.ts
var BYTES_PER_STATE, ThreadStates, ThreadMeaning;
var init_thread_states = __esm({
  "src/engines/builtin/properties/thread-states.ts"() {
    "use strict";
    init_layout();
    init_renaming();
    init_buffers();
    BYTES_PER_STATE = 120;
    ThreadStates = class {
      constructor(capacity, meter) {
        this.meter = meter;
        this.buffers = new Buffers(capacity, meter);
      }
      meter;
      buffers;
      busy = [];
      /** By the buffer's number, then by local state. */
      numbers = [];
      held(local, buffer, awaited) {
        if (buffer === this.buffers.empty && awaited === void 0) return 2 * local;
        const numbers = this.numbers[buffer.id] ??= /* @__PURE__ */ new Map();
        const key = awaited === void 0 ? local : `${local};${awaited.join()}`;
        let held = numbers.get(key);
        if (held === void 0) {
          numbers.set(key, held = 2 * this.busy.push({ local, buffer, awaited }) - 1);
          this.meter.charge(BYTES_PER_STATE);
        }
        return held;
      }
      localOf(held) {
        return held & 1 ? this.busy[held >> 1].local : held >> 1;
      }
      bufferOf(held) {
        return held & 1 ? this.busy[held >> 1].buffer : this.buffers.empty;
      }
      awaitedBy(held) {
        return held & 1 ? this.busy[held >> 1].awaited : void 0;
      }
    };
    ThreadMeaning = class {
      /** `states` is by role. */
      constructor(space, states) {
        this.space = space;
        this.states = states;
      }
      space;
      states;
      labels(state, into) {
        const { layout, slotRoles, compiled } = this.space;
        for (let slot = 0; slot < slotRoles.length; slot++) {
          const role = slotRoles[slot];
          into[slot] = compiled.automata[role].labels[this.states[role].localOf(layout.get(state, FIRST_SLOT + slot))];
        }
      }
      rename(field, held, renaming) {
        const slot = field - FIRST_SLOT;
        const role = this.space.slotRoles[slot];
        const automaton = this.space.compiled.automata[role];
        const [own, other] = [this.states[role], this.states[renaming.role(role)]];
        const access = (cell, value) => [
          renaming.cell(cell),
          renaming.value(cell, value)
        ];
        const image = ({ cell, value, local }) => other.buffers.entry(...access(cell, value), renaming.local(automaton, local));
        const buffer = other.buffers.renamed(own.bufferOf(held), image, access);
        const renamed = other.held(renaming.local(automaton, own.localOf(held)), buffer, own.awaitedBy(held));
        return [FIRST_SLOT + renameSlot(this.space, slot, renaming), renamed];
      }
    };
  }
});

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
var init_features = __esm({
  "src/program/features.ts"() {
    "use strict";
  }
});

// src/engines/builtin/cells.ts
function accessOf({ transition }) {
  return transition.instruction;
}
function keyOf(address, bytes) {
  return bytes === void 0 ? address : 32 * address + bytes;
}
var import_diagnostic, BYTES_PER_VALUE, BYTES_PER_CELL, FREED, Cells;
var init_cells = __esm({
  "src/engines/builtin/cells.ts"() {
    "use strict";
    import_diagnostic = require("./parts/diagnostic.cjs");
    init_features();
    init_partial_values();
    init_program();
    init_move();
    BYTES_PER_VALUE = 48;
    BYTES_PER_CELL = 400;
    FREED = 1;
    Cells = class {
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
      cell(address, bytes) {
        let cell = this.cellOf.get(keyOf(address, bytes));
        if (cell === void 0) {
          const initial = initialValue(this.program, address, bytes);
          const numbers = new Map(this.isNeverRead?.(address) ? [] : [[initial, 0]]);
          cell = this.add(address, [initial], mayHold(this.relevant, address) ? numbers : void 0);
          this.cellOf.set(keyOf(address, bytes), cell);
        }
        return cell;
      }
      /** Where the contents do not matter, every value is number 0. */
      number(cell, value) {
        const numbers = this.numberOf[cell];
        if (numbers === void 0) return 0;
        let number = numbers.get(value);
        if (number === void 0) {
          number = this.values[cell].push(value) - 1;
          numbers.set(value, number);
          this.meter.charge(BYTES_PER_VALUE);
        }
        return number;
      }
      /** The cell that says whether the block is `FREED`. */
      statusOf(block) {
        const cell = this.cellOf.get(-block) ?? this.add(-block, [0, FREED]);
        this.cellOf.set(-block, cell);
        return cell;
      }
      isStatus(cell) {
        return this.program.memory !== void 0 && this.addresses[cell] < 0;
      }
      mayBeFreed(address) {
        return this.frees && this.program.memory?.blockOf(address) !== void 0;
      }
      statusAround(address) {
        const block = this.frees ? this.program.memory?.blockOf(address) : void 0;
        return block === void 0 ? NO_CELL : this.statusOf(block);
      }
      /** Cells cannot overlap, so this throws if a thread stores to bytes that one accesses in another shape. */
      claim(address, transition) {
        const own = { address, transition };
        const { bytes, kind } = accessOf(own);
        if (bytes === void 0) return;
        const sameShape = (other) => other.address === address && accessOf(other).bytes === bytes;
        if (this.claims.get(address)?.some((other) => sameShape(other) && accessOf(other).kind === kind)) return;
        for (let byte = address; byte < address + bytes; byte++) {
          const others = this.claims.get(byte) ?? [];
          const clash = others.find(
            (other) => !sameShape(other) && [kind, accessOf(other).kind].includes("store")
          );
          if (clash !== void 0) throw this.mixedSizes(own, clash);
          this.claims.set(byte, [...others, own]);
        }
      }
      add(address, values, numbers) {
        this.values.push(values);
        this.numberOf.push(numbers);
        this.meter.charge(BYTES_PER_CELL);
        return this.addresses.push(address) - 1;
      }
      mixedSizes(own, other) {
        const describe2 = (claim) => {
          const { kind, bytes } = accessOf(claim);
          const name = addressName(this.program, claim.address, bytes);
          return `${kind} of ${bytes} ${bytes === 1 ? "byte" : "bytes"}${name === void 0 ? "" : ` (${name})`}`;
        };
        const { line, path } = other.transition.span;
        const where = `line ${line}${path === own.transition.span.path ? "" : ` of ${path ?? "the harness"}`}`;
        return new import_diagnostic.ToolError(
          "mixed-size",
          `This ${describe2(own)} overlaps the ${describe2(other)} on ${where}. Accesses of different sizes to the same shared bytes cannot be modelled.`,
          own.transition.span
        );
      }
    };
  }
});

// src/engines/builtin/sections.ts
function movesIn(move, loaded, section) {
  if (section === void 0) return [{ move, loaded }];
  const parts = [];
  for (let part = section; part !== void 0; part = part.previous) parts.push(part);
  return parts.reverse();
}
function indexIn(effects, cell) {
  let at = 0;
  while (at < effects.length && effects[at] !== cell) at += 2;
  return at;
}
function seenBy({ effects }, cell, memory) {
  const at = indexIn(effects, cell);
  return at < effects.length && effects[at + 1] !== ONLY_LOADED ? effects[at + 1] : memory.memory(cell);
}
function extend(automaton, previous, move, memory) {
  let { effects } = previous;
  const { kind, cell, block } = move;
  const spurious = previous.spurious || move.spurious;
  if (kind === FAIL || block !== NO_CELL && seenBy(previous, block, memory) === FREED)
    return { move, loaded: 0, previous, local: previous.local, effects, fails: true, spurious };
  const loaded = kind === LOAD ? seenBy(previous, cell, memory) : 0;
  const stores = kind === STORE || kind === MARK_BLOCK;
  const at = indexIn(effects, cell);
  if (stores || kind === LOAD && at === effects.length) {
    const changed = effects.slice();
    changed[at] = cell;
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
    memory: (cell) => read.set(cell, memory.memory(cell)).get(cell)
  });
  if (read.size > MOST_REMEMBERED_READS) return sections;
  tree = lock.sections ??= { cell: NO_CELL, branches: [] };
  for (const [cell, number] of read) {
    tree.cell = cell;
    tree = tree.branches[number] ??= { cell: NO_CELL, branches: [] };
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
var SHORT, MOST_REMEMBERED_READS, BYTES_PER_BRANCH;
var init_sections = __esm({
  "src/engines/builtin/sections.ts"() {
    "use strict";
    init_cells();
    init_move();
    SHORT = 16;
    MOST_REMEMBERED_READS = 4;
    BYTES_PER_BRANCH = 500;
  }
});

// src/program/properties.ts
function inRanges(ranges, address) {
  return ranges.some((range) => address >= range.address && address < range.address + range.length);
}
var init_properties = __esm({
  "src/program/properties.ts"() {
    "use strict";
  }
});

// src/attacks/helper-paths.ts
var MOST_WORK2, WORK_PER_ROLE, HelperPaths;
var init_helper_paths = __esm({
  "src/attacks/helper-paths.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    MOST_WORK2 = 1e7;
    WORK_PER_ROLE = 8;
    HelperPaths = class {
      constructor(analysis) {
        this.analysis = analysis;
        const pass = analysis.roles.reduce((sum, { code }) => sum + WORK_PER_ROLE + code.transitions.length, 0);
        this.questionsLeft = Math.floor(MOST_WORK2 / pass);
        this.lockStates = analysis.roles.map(({ code }) => lockStates(code));
        analysis.roles.forEach(({ code }, role) => {
          code.transitions.forEach(({ from, instruction: { kind } }, index) => {
            if (kind !== "load" && kind !== "store" || !this.lockStates[role][from]) return;
            for (const address of analysis.addresses[role][index]) {
              if (!this.sites[kind].has(address)) this.sites[kind].set(address, []);
              this.sites[kind].get(address)?.push([role, index]);
            }
          });
        });
      }
      analysis;
      sites = { load: /* @__PURE__ */ new Map(), store: /* @__PURE__ */ new Map() };
      lockStates;
      questionsLeft;
      /** The addresses that helpers may access on a path that starts with the attacker's load from one of `loaded`. */
      from(attacker, loaded) {
        if (this.questionsLeft-- <= 0) return /* @__PURE__ */ new Set([UNKNOWN]);
        const { roles, addresses } = this.analysis;
        const helps = (role) => role !== attacker || roles[role].unbounded || roles[role].members.length > 1;
        const accessed = /* @__PURE__ */ new Set();
        const onPath = roles.map(({ code }) => new Uint8Array(code.transitions.length));
        const admitted = { load: /* @__PURE__ */ new Set(), store: /* @__PURE__ */ new Set() };
        const work2 = [];
        const join = (site) => {
          const [role, index] = site;
          if (onPath[role][index] || !helps(role)) return;
          onPath[role][index] = 1;
          work2.push(site);
        };
        const admit = (kind, address) => {
          for (const key of address === UNKNOWN ? this.sites[kind].keys() : [address, UNKNOWN]) {
            if (admitted[kind].has(key)) continue;
            admitted[kind].add(key);
            this.sites[kind].get(key)?.forEach(join);
          }
        };
        for (const address of loaded) admit("store", address);
        for (let site = work2.pop(); site !== void 0; site = work2.pop()) {
          const [role, index] = site;
          const { from, to, instruction } = roles[role].code.transitions[index];
          for (const address of addresses[role][index]) {
            accessed.add(address);
            admit("store", address);
            if (instruction.kind === "store") admit("load", address);
          }
          const { outgoing, incoming } = edgesOf(roles[role].code);
          for (const next of outgoing[to]) join([role, next]);
          if (this.lockStates[role][from] & LOCKED) for (const earlier of incoming[from]) join([role, earlier]);
        }
        return accessed;
      }
    };
  }
});

// src/attacks/candidates.ts
function keepsDelaying(fences) {
  const fenced2 = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced2.has(from);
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
function connected(code, pairs, passes2) {
  const { transitions } = code;
  const open = pairs.loads.filter((load) => passes2(transitions[load], load));
  const before = reach(
    code,
    "backward",
    open.map((load) => transitions[load].from),
    passes2
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes2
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
var MOST_GROUPS, MOST_GROUPS_OF_ALL_COPIES, Candidates;
var init_candidates = __esm({
  "src/attacks/candidates.ts"() {
    "use strict";
    init_addresses();
    init_control_flow();
    init_partial_values();
    init_properties();
    init_helper_paths();
    MOST_GROUPS = 64;
    MOST_GROUPS_OF_ALL_COPIES = 256;
    Candidates = class {
      /** Once it `isLate`, the costly arguments are no longer tried, which only leaves more attacks. */
      constructor(program, isLate2 = () => false) {
        this.program = program;
        this.isLate = isLate2;
      }
      program;
      isLate;
      helperPaths;
      accesses = [];
      groups = [];
      /** Nothing, when `fences` leave the thread no attack. `stores` and `loads` narrow the question. */
      goal(thread, fences, stores, loads) {
        const code = this.program.threads[thread];
        const accesses = this.accesses[thread] ??= unlockedAccesses(code);
        const passes2 = keepsDelaying(fences);
        const possible = connected(
          code,
          { stores: stores ?? accesses.stores, loads: loads ?? accesses.loads },
          passes2
        );
        if (possible.stores.length === 0) return void 0;
        const openLoads = new Set(possible.loads);
        const found = (this.groups[thread] ??= this.groupLoads(thread)).flatMap((group) => {
          const loads2 = group.loads.filter((load) => openLoads.has(load));
          if (loads2.length > 0 && this.isLate()) return [{ stores: possible.stores, loads: loads2 }];
          return loads2.length === 0 ? [] : [this.narrow(thread, group, { stores: possible.stores, loads: loads2 }, passes2)];
        });
        const union = (key) => [...new Set(found.flatMap((pairs) => pairs[key]))].sort((a, b) => a - b);
        const goal = { thread, fences, stores: union("stores"), loads: union("loads") };
        return goal.stores.length === 0 ? void 0 : goal;
      }
      /** Whether every address that the load may read lies in the ranges. */
      readsOnly(thread, load, ranges) {
        const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
        return rolesOfThread[thread].every(
          (role) => [...addresses[role][load]].every((address) => inRanges(ranges, address))
        );
      }
      narrow(thread, group, pairs, passes2) {
        const analysis = analyse(this.program, this.isLate);
        const addresses = analysis.addresses[group.role];
        if (group.reachedStores === void 0) {
          const reached = (this.helperPaths ??= new HelperPaths(analysis)).from(group.role, group.addresses);
          group.reachedStores = new Set(
            this.accesses[thread].stores.filter((store) => mayOverlap(addresses[store], reached))
          );
        }
        const { reachedStores } = group;
        const code = this.program.threads[thread];
        const [only] = group.addresses;
        const shadows = (index) => group.addresses.size === 1 && only !== UNKNOWN && code.transitions[index].instruction.kind === "store" && addresses[index].size === 1 && addresses[index].has(only);
        const stores = pairs.stores.filter((store) => reachedStores.has(store) && !shadows(store));
        if (stores.length === 0) return { stores, loads: [] };
        return connected(code, { stores, loads: pairs.loads }, (step, index) => passes2(step) && !shadows(index));
      }
      groupLoads(thread) {
        const { rolesOfThread, addresses } = analyse(this.program, this.isLate);
        const roles = rolesOfThread[thread];
        const most = Math.min(MOST_GROUPS, Math.floor(MOST_GROUPS_OF_ALL_COPIES / roles.length));
        return roles.flatMap((role) => {
          const groups = /* @__PURE__ */ new Map();
          for (const load of this.accesses[thread].loads) {
            const read = addresses[role][load];
            if (read.size === 0) continue;
            const own = [...read].join();
            const key = groups.has(own) || groups.size < most ? own : "rest";
            const group = groups.get(key) ?? { role, addresses: /* @__PURE__ */ new Set(), loads: [] };
            for (const address of read) group.addresses.add(address);
            group.loads.push(load);
            groups.set(key, group);
          }
          return [...groups.values()];
        });
      }
    };
  }
});

// src/engines/builtin/views.ts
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
var TOUCHES_MEMORY, MAY_FAIL;
var init_views = __esm({
  "src/engines/builtin/views.ts"() {
    "use strict";
    init_candidates();
    init_control_flow();
    TOUCHES_MEMORY = ["load", "store", "lock", "unlock"];
    MAY_FAIL = [...TOUCHES_MEMORY, "expect", "allocate", "free"];
  }
});

// src/engines/builtin/properties/tso-steps.ts
function flowOf(code, buffered) {
  const loads = code.transitions.flatMap(
    ({ from, instruction }) => buffered && instruction.kind === "load" ? [from] : []
  );
  const mayOvertake = reach(code, "backward", loads, ({ instruction }) => !drainsBuffer(instruction));
  return { mayOvertake, ranks: ranksOf(code), critical: criticalNames(code) };
}
function shareCriticalName(threads) {
  const names = threads.flatMap((own) => own ?? []);
  return new Set(names).size < names.length;
}
var LONGEST_EAGER_BUFFER, TsoSteps;
var init_tso_steps = __esm({
  "src/engines/builtin/properties/tso-steps.ts"() {
    "use strict";
    init_control_flow();
    init_features();
    init_cells();
    init_move();
    init_sections();
    init_views();
    LONGEST_EAGER_BUFFER = 32;
    TsoSteps = class {
      constructor(space, states, listener) {
        this.space = space;
        this.states = states;
        this.listener = listener;
        const { roles, purpose, program } = space.compiled;
        this.flows = roles.map(({ code }) => flowOf(code, purpose === "tso"));
        this.hasBarriers = purpose === "tso" && usesInstruction(program, "membarrier");
      }
      space;
      states;
      listener;
      /** By role. */
      flows;
      hasBarriers;
      entries = /* @__PURE__ */ new Map();
      /** The steps of every thread, or one step that loses nothing by going first. Tells whether it was that one. */
      all() {
        const { space } = this;
        const slots = space.slotRoles.length;
        for (let slot = 0; slot < slots && !this.hasBarriers; slot++) if (this.goFirst(slot)) return true;
        for (let slot = 0; slot < slots; slot++) if (!space.repeats(slot)) this.thread(slot);
        return false;
      }
      /** Takes the same steps as `all`, and tells someone else. */
      retell(listener) {
        const usual = this.listener;
        this.listener = listener;
        try {
          this.all();
        } finally {
          this.listener = usual;
        }
      }
      thread(slot) {
        const { space } = this;
        const role = space.slotRoles[slot];
        const states = this.states[role];
        const held = space.held(slot);
        const buffer = states.bufferOf(held);
        const moves = space.movesOf(space.compiled.automata[role], states.localOf(held));
        for (let i = 0; i < moves.length; i++) this.take(slot, moves[i], buffer);
        const { oldest } = buffer;
        if (oldest === void 0) return;
        for (const rest of states.buffers.rests(buffer)) {
          space.copy();
          space.layout.set(space.next, space.layout.memory(oldest.cell), oldest.value);
          if (this.hasBarriers && rest === states.buffers.empty) this.stopAwaiting(slot);
          this.finish("flush", slot, states.held(states.localOf(held), rest));
        }
      }
      /**
       * A step that is its thread's only one, that no other thread can notice or change, and that cannot fail, commutes
       * with all others. It must not close a loop, or the others might never move, nor leave a critical block.
       */
      goFirst(slot) {
        const { space } = this;
        const role = space.slotRoles[slot];
        const [states, automaton] = [this.states[role], space.compiled.automata[role]];
        const held = space.held(slot);
        const moves = space.movesOf(automaton, states.localOf(held));
        if (moves.length !== 1 || moves[0].spurious || moves[0].block !== NO_CELL) return false;
        const [move] = moves;
        const buffer = states.bufferOf(held);
        if (move.kind === STORE && this.isBuffered(role, move)) {
          if (buffer.length >= LONGEST_EAGER_BUFFER || this.pushed(role, buffer, move) === void 0)
            return false;
        } else if ((move.kind !== FENCE || buffer.length > 0) && move.kind !== LOCAL) {
          return false;
        }
        const { ranks, critical } = this.flows[role];
        const [from, to] = [automaton.labels[move.from], automaton.labels[automaton.after(move, 0)]];
        if (critical[from] !== void 0 || to >= 0 && ranks[to] <= ranks[from]) return false;
        this.take(slot, move, buffer);
        return true;
      }
      take(slot, move, buffer) {
        const { space } = this;
        const { kind, cell } = move;
        if (kind === FAIL || move.block !== NO_CELL && space.memory(move.block) === FREED)
          return this.listener.fail(slot, move);
        const role = space.slotRoles[slot];
        const [states, automaton] = [this.states[role], space.compiled.automata[role]];
        const isEmpty = buffer === states.buffers.empty;
        if (kind === LOAD) {
          const loaded = (isEmpty ? void 0 : buffer.newest.get(cell)) ?? space.memory(cell);
          const local = automaton.after(move, loaded);
          if (local === move.from) return;
          space.copy();
          this.finish("move", slot, states.held(local, buffer), move, loaded);
        } else if (kind === STORE && this.isBuffered(role, move)) {
          const longer = this.pushed(role, buffer, move);
          if (longer === void 0) return;
          space.copy();
          this.finish("issue", slot, states.held(automaton.after(move, 0), longer), move);
        } else if (kind === LOCAL || kind === MARK_BLOCK || isEmpty && (kind === STORE || kind === FENCE)) {
          space.copy();
          if (kind === STORE || kind === MARK_BLOCK)
            space.layout.set(space.next, space.layout.memory(cell), move.value);
          this.finish("move", slot, states.held(automaton.after(move, 0), buffer), move);
        } else if (isEmpty && kind === LOCK) {
          this.section(slot, move);
        } else if (isEmpty && kind === MEMBARRIER) {
          this.membarrier(slot, move);
        }
      }
      /** A store that no load can overtake may as well wait for an empty buffer and go straight to memory. */
      isBuffered(role, { transition }) {
        return this.flows[role].mayOvertake[this.space.compiled.roles[role].code.transitions[transition].to] === 1;
      }
      pushed(role, buffer, move) {
        const { buffers } = this.states[role];
        let entry = this.entries.get(move);
        if (entry === void 0) {
          entry = buffers.entry(move.cell, move.value, this.space.compiled.automata[role].after(move, 0));
          this.entries.set(move, entry);
        }
        return buffers.push(buffer, entry);
      }
      section(slot, lock) {
        const { space } = this;
        const role = space.slotRoles[slot];
        const states = this.states[role];
        for (const section of completeSections(space, space.compiled.automata[role], lock)) {
          const { effects, fails, local } = section;
          if (fails) return this.listener.fail(slot, lock, section);
          space.copy();
          space.store(effects);
          this.finish("move", slot, states.held(local, states.buffers.empty), lock, 0, section);
        }
      }
      membarrier(slot, move) {
        const { space } = this;
        const role = space.slotRoles[slot];
        const states = this.states[role];
        const { empty } = states.buffers;
        const begun = states.awaitedBy(space.held(slot));
        const awaited = begun ?? space.slotRoles.flatMap(
          (other, at) => this.states[other].bufferOf(space.held(at)).length > 0 ? [at] : []
        );
        space.copy();
        if (awaited.length === 0)
          this.finish("move", slot, states.held(space.compiled.automata[role].after(move, 0), empty), move);
        else if (begun === void 0)
          this.finish("begin-membarrier", slot, states.held(move.from, empty, awaited), move);
      }
      stopAwaiting(emptied) {
        const { space } = this;
        space.slotRoles.forEach((role, slot) => {
          const [states, held] = [this.states[role], space.held(slot)];
          const awaited = states.awaitedBy(held)?.filter((other) => other !== emptied);
          if (awaited !== void 0)
            space.setSlot(slot, states.held(states.localOf(held), states.buffers.empty, awaited));
        });
      }
      finish(kind, slot, held, move, loaded = 0, section) {
        this.space.setSlot(slot, held);
        this.listener.step(kind, slot, held, move, loaded, section);
      }
    };
  }
});

// src/engines/builtin/successors.ts
var LOAD_ACCESS, STORE_ACCESS, NO_SLOT, Attackers, Successors;
var init_successors = __esm({
  "src/engines/builtin/successors.ts"() {
    "use strict";
    init_partial_values();
    init_layout();
    init_layout();
    init_move();
    init_sections();
    LOAD_ACCESS = 1;
    STORE_ACCESS = 2;
    NO_SLOT = -1;
    Attackers = class {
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
    Successors = class {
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
          const { kind, cell } = move;
          if (kind === LOCK) {
            this.section(slot, automaton, move, closing, mustJoin);
          } else if (kind === LOAD) {
            if (mustJoin && !this.joins(cell, LOAD_ACCESS)) continue;
            const loaded = space.memory(cell);
            const local = automaton.after(move, loaded);
            if (!closing && (local === DONE || local === localOf(held))) continue;
            this.begin(slot, local, closing);
            if (closing) this.mark(cell, LOAD_ACCESS);
            this.emit(slot, move, loaded);
          } else if (kind === STORE) {
            if (mustJoin && !this.joins(cell, STORE_ACCESS)) continue;
            this.begin(slot, automaton.after(move, 0), closing);
            layout.set(next, layout.memory(cell), move.value);
            if (closing) this.mark(cell, STORE_ACCESS);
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
      canOverwrite(cell) {
        const { space } = this;
        for (let slot = 0; slot < space.slotRoles.length; slot++) {
          for (const move of space.movesOf(
            space.compiled.automata[space.slotRoles[slot]],
            localOf(space.held(slot))
          ))
            if (move.kind === LOCK || move.kind === STORE && move.cell === cell) return true;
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
        layout.set(next, layout.auxiliary(move.cell), LOAD_ACCESS);
        this.emit(NO_SLOT, move, loaded);
      }
      buffer(attacker, { cell, value }) {
        const { layout, next, compiled } = this.space;
        if (mayHold(attacker.loaded, compiled.cells.addresses[cell]))
          layout.set(next, layout.auxiliary(cell), some(value));
      }
      section(slot, automaton, lock, closing, mustJoin) {
        const { layout, next } = this.space;
        for (const section of completeSections(this.space, automaton, lock)) {
          const { effects } = section;
          let allowed = !mustJoin;
          this.begin(slot, section.local, closing);
          for (let i = 0; i < effects.length; i += 2) {
            const cell = effects[i];
            const access = effects[i + 1] === ONLY_LOADED ? LOAD_ACCESS : STORE_ACCESS;
            allowed ||= this.joins(cell, access);
            if (access === STORE_ACCESS) layout.set(next, layout.memory(cell), effects[i + 1]);
            if (closing) this.mark(cell, access);
          }
          if (allowed) this.emit(slot, lock, 0, section);
        }
      }
      /** A store follows any earlier access of the path, and a load follows a store. */
      joins(cell, access) {
        const { layout, current } = this.space;
        return layout.get(current, layout.auxiliary(cell)) >= (access === STORE_ACCESS ? LOAD_ACCESS : STORE_ACCESS);
      }
      mark(cell, access) {
        const { layout, next } = this.space;
        if (layout.get(next, layout.auxiliary(cell)) < access) layout.set(next, layout.auxiliary(cell), access);
      }
      begin(slot, local, onPath) {
        this.space.copy();
        this.space.setSlot(slot, slotValue(local, onPath));
      }
    };
  }
});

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
function propertyRules(space) {
  const { roles, automata, meter } = space.compiled;
  const states = roles.map(() => new ThreadStates({ repeats: 0, folds: false }, meter));
  return (emit) => {
    const fail = () => {
      space.copy();
      emit(true);
    };
    const steps = new TsoSteps(space, states, { step: () => emit(false), fail });
    return {
      own: () => true,
      step: (slot) => steps.thread(slot),
      isCrowded: (threads) => shareCriticalName(
        threads.map(
          ({ slot, local }) => steps.flows[space.slotRoles[slot]].critical[automata[space.slotRoles[slot]].labels[local]]
        )
      )
    };
  };
}
var init_rules = __esm({
  "src/engines/coverability/rules.ts"() {
    "use strict";
    init_layout();
    init_thread_states();
    init_tso_steps();
    init_successors();
  }
});

// src/engines/builtin/reductions/counter-shift.ts
var WiderThanItsSums, CounterShift;
var init_counter_shift = __esm({
  "src/engines/builtin/reductions/counter-shift.ts"() {
    "use strict";
    init_expression();
    init_value();
    init_move();
    init_renaming();
    WiderThanItsSums = class extends Error {
    };
    CounterShift = class {
      constructor(space, counters, meaning) {
        this.space = space;
        this.counters = counters;
        this.meaning = meaning;
        this.cells = counters.cells.map(({ address, bytes }) => space.compiled.cells.cell(address, bytes));
      }
      space;
      counters;
      meaning;
      cells;
      /** By the number of the first counter's value. */
      renamings = [];
      lower(state) {
        const { space, meaning, counters } = this;
        const { layout, compiled } = space;
        const number = layout.get(state, layout.memory(this.cells[0]));
        const values = compiled.cells.values[this.cells[0]];
        const grown = applyBinary(
          "&",
          applyBinary("-", values[number], values[0], counters.bits),
          -counters.period
        );
        if (grown === 0) return;
        const renaming = this.renamings[number] ??= this.lowering(grown);
        for (let field = 0; field < layout.widths.length; field++) {
          const value = layout.get(state, field);
          const cell = layout.cellOf(field);
          if (value !== 0 || field === layout.memory(cell) && this.cells.includes(cell))
            layout.set(state, field, renameField(space, meaning, [field, value], renaming)[1]);
        }
      }
      lowering(amount) {
        const { cells, roles } = this.space.compiled;
        const { bits, hasRegister } = this.counters;
        const lower = (value) => {
          if (signed(value, bits) !== value) throw new WiderThanItsSums();
          return applyBinary("-", value, amount, bits);
        };
        const locals = /* @__PURE__ */ new Map();
        const lowerLocal = (automaton, local) => {
          const label = automaton.labels[local];
          const role = roles.indexOf(automaton.slice.role);
          const live = automaton.slice.live[label];
          const valuation = automaton.valuations[local].map(
            (value, i) => hasRegister(role, label, live[i]) ? lower(value) : value
          );
          return automaton.intern({ label, valuation });
        };
        return {
          role: (role) => role,
          cell: (cell) => cell,
          value: (cell, number) => this.cells.includes(cell) ? cells.number(cell, lower(cells.values[cell][number])) : number,
          local: (automaton, local) => {
            const known = locals.get(automaton) ?? [DONE];
            locals.set(automaton, known);
            return known[local] ??= lowerLocal(automaton, local);
          }
        };
      }
    };
  }
});

// src/engines/builtin/reductions/dead-memory.ts
var DeadMemory;
var init_dead_memory = __esm({
  "src/engines/builtin/reductions/dead-memory.ts"() {
    "use strict";
    DeadMemory = class {
      constructor(space, liveness, meaning) {
        this.space = space;
        this.liveness = liveness;
        this.meaning = meaning;
        this.labels = new Int32Array(space.slotRoles.length);
      }
      space;
      liveness;
      meaning;
      labels;
      // The masks are of the bits to keep. They hold for one layout and so many cells.
      layout;
      cells = 0;
      always = new Int32Array(0);
      kept = new Int32Array(0);
      /** By role, then by label. */
      masks = [];
      clear(state) {
        const kept = this.keptIn(state);
        for (let word = 0; word < kept.length; word++) state[word] &= kept[word];
      }
      isDead(state, cell) {
        const { slotRoles, compiled } = this.space;
        const { labels, liveness } = this;
        const address = compiled.cells.addresses[cell];
        if (liveness.isAlwaysLive(address)) return false;
        this.meaning.labels(state, labels);
        for (let slot = 0; slot < labels.length; slot++)
          if (labels[slot] >= 0 && liveness.liveAt(slotRoles[slot], address)?.[labels[slot]]) return false;
        return true;
      }
      keptIn(state) {
        const { layout, slotRoles, compiled } = this.space;
        if (this.layout !== layout || this.cells !== compiled.cells.addresses.length) this.reset();
        const { labels, kept, always } = this;
        this.meaning.labels(state, labels);
        for (let word = 0; word < kept.length; word++) kept[word] = always[word];
        for (let slot = 0; slot < labels.length; slot++) {
          const label = labels[slot];
          if (label < 0) continue;
          const role = slotRoles[slot];
          const mask = this.masks[role][label] ??= this.mask(
            (address) => !!this.liveness.liveAt(role, address)?.[label]
          );
          for (let word = 0; word < kept.length; word++) kept[word] |= mask[word];
        }
        return kept;
      }
      reset() {
        const { layout, compiled } = this.space;
        this.space.requireCells();
        this.always = this.mask((address) => !this.liveness.isAlwaysLive(address)).map((word) => ~word);
        this.kept = new Int32Array(layout.words);
        this.masks = compiled.roles.map(({ code }) => new Array(code.labels.length));
        this.layout = layout;
        this.cells = compiled.cells.addresses.length;
      }
      mask(has) {
        const { layout, compiled } = this.space;
        const mask = new Int32Array(layout.words);
        compiled.meter.tick(compiled.cells.addresses.length >> 3);
        compiled.cells.addresses.forEach(
          (address, cell) => has(address) && layout.fill(mask, layout.memory(cell))
        );
        return mask;
      }
    };
  }
});

// src/engines/builtin/reductions/swap.ts
var Asymmetry, Swap;
var init_swap = __esm({
  "src/engines/builtin/reductions/swap.ts"() {
    "use strict";
    Asymmetry = class extends Error {
      constructor(swap) {
        super("The threads are not interchangeable.");
        this.swap = swap;
      }
      swap;
    };
    Swap = class {
      constructor(first, second) {
        this.first = first;
        this.second = second;
      }
      first;
      second;
      locals = /* @__PURE__ */ new Map();
      moves = /* @__PURE__ */ new Map();
      cells = [];
      values = [];
      role(role) {
        return role === this.first ? this.second : role === this.second ? this.first : role;
      }
      local(automaton, local) {
        return this.known(this.localsOf(automaton)[local]);
      }
      move(move) {
        return this.known(this.moves.get(move));
      }
      cell(cell) {
        return this.known(this.cells[cell]);
      }
      value(cell, number) {
        return this.known(this.values[cell]?.[number]);
      }
      pairLocals(automaton, local, other, image) {
        this.pair(this.localsOf(automaton), local, this.localsOf(other), image);
      }
      pairMoves(move, image) {
        this.moves.set(move, image).set(image, move);
      }
      /** Initial values go with their cells, so the initial state maps to itself. */
      pairCells(cell, image) {
        this.pair(this.cells, cell, this.cells, image);
        this.pairValues(cell, 0, 0);
      }
      pairValues(cell, number, image) {
        this.pair(this.values[cell] ??= [], number, this.values[this.cell(cell)] ??= [], image);
      }
      require(condition) {
        if (!condition) throw new Asymmetry(this);
      }
      localsOf(automaton) {
        let locals = this.locals.get(automaton);
        if (locals === void 0) this.locals.set(automaton, locals = [0]);
        return locals;
      }
      pair(forth, from, back, to) {
        this.require((forth[from] ??= to) === to && (back[to] ??= from) === from);
      }
      known(image) {
        if (image === void 0) throw new Asymmetry(this);
        return image;
      }
    };
  }
});

// src/engines/builtin/reductions/facts.ts
function mix(a, b) {
  const hash2 = Math.imul(a ^ Math.imul(b, 2654435761), 2246822507);
  return Math.imul(hash2 ^ hash2 >>> 15, 3266489909) ^ hash2 >>> 13;
}
var MOST_IMAGES, BYTES_PER_IMAGE, Facts;
var init_facts = __esm({
  "src/engines/builtin/reductions/facts.ts"() {
    "use strict";
    init_renaming();
    init_swap();
    MOST_IMAGES = 5e4;
    BYTES_PER_IMAGE = 200;
    Facts = class {
      constructor(space, symmetry, meaning) {
        this.space = space;
        this.symmetry = symmetry;
        this.meaning = meaning;
      }
      space;
      symmetry;
      meaning;
      /** By field, then by value. */
      known = [];
      kinds = 0;
      of(field, value) {
        return this.known[field]?.[value] ?? this.learn([field, value]);
      }
      /** Lists all the images of a fact that has none yet. */
      learn(first) {
        const { swaps, threads } = this.symmetry;
        const kind = ++this.kinds;
        const images = [];
        const facts = /* @__PURE__ */ new Map();
        const work2 = [[first, this.threadsIn(first)]];
        let count = 0;
        for (const [image, about] of work2) {
          const [field, value] = image;
          const fact = facts.get(image.join()) ?? { field, value, about, images, players: [], parts: [] };
          facts.set(image.join(), fact);
          const index = about.reduce((sum, thread) => sum * threads.length + thread, 0);
          if (images[index] === fact) continue;
          if (images[index] !== void 0 || ++count > MOST_IMAGES || index >= 2 ** 30) throw new Asymmetry();
          images[index] = fact;
          about.forEach((thread, part) => {
            if (!fact.players.includes(thread)) fact.parts[fact.players.push(thread) - 1] = 0;
            const at = fact.players.indexOf(thread);
            fact.parts[at] = fact.parts[at] + mix(kind, part + 1) | 0;
          });
          swaps.forEach((swap, at) => {
            const swapped = (thread) => thread === at ? at + 1 : thread === at + 1 ? at : thread;
            if (swap !== void 0)
              work2.push([renameField(this.space, this.meaning, image, swap), about.map(swapped)]);
          });
        }
        this.space.compiled.meter.charge(BYTES_PER_IMAGE * count);
        for (const fact of facts.values()) {
          while (this.known.length <= fact.field) this.known.push([]);
          this.known[fact.field][fact.value] = fact;
        }
        return facts.get(first.join());
      }
      /** In each orbit, all but the largest set of threads that can be exchanged without changing the fact. */
      threadsIn(fact) {
        const { swaps, orbits, threads } = this.symmetry;
        const isFixedBy = (low, high) => {
          const up = swaps.slice(low, high);
          const word = [...up, ...up.slice(0, -1).reverse()];
          const image = word.reduce(
            (each, swap) => swap ? renameField(this.space, this.meaning, each, swap) : each,
            fact
          );
          return image.join() === fact.join();
        };
        return orbits.flatMap((orbit) => {
          const alike = [];
          for (const thread of orbit.map((role) => threads.indexOf(role)))
            if (!alike.find(([other]) => isFixedBy(other, thread))?.push(thread)) alike.push([thread]);
          return alike.sort((a, b) => a.length - b.length).slice(0, -1).flat();
        });
      }
    };
  }
});

// src/engines/builtin/reductions/representative.ts
var Representative;
var init_representative = __esm({
  "src/engines/builtin/reductions/representative.ts"() {
    "use strict";
    init_facts();
    Representative = class {
      constructor(space, symmetry, meaning) {
        this.space = space;
        this.symmetry = symmetry;
        this.facts = new Facts(space, symmetry, meaning);
        this.moved = [...symmetry.threads.keys()];
        this.colours = new Int32Array(this.moved.length);
        this.refined = new Int32Array(this.moved.length);
        this.order = new Int32Array(this.moved.length);
      }
      space;
      symmetry;
      /** By position: where the last call moved the thread. */
      moved;
      facts;
      present = [];
      /** Those of them that are about several threads. */
      links = [];
      colours;
      refined;
      /** The positions by colour, within each orbit. */
      order;
      choose(state) {
        this.symmetry.catchUp();
        this.space.requireCells();
        const { layout } = this.space;
        const { present, links, colours, order, moved: moved2 } = this;
        const fields = layout.fieldsIn(state);
        let facts = 0;
        let linkCount = 0;
        for (let thread = 0; thread < order.length; thread++) {
          colours[thread] = 0;
          order[thread] = thread;
        }
        for (let i = 0; i < fields.length; i++) {
          const value = layout.get(state, fields[i]);
          if (value === 0) continue;
          const fact = present[facts++] = this.facts.of(fields[i], value);
          const { players, parts } = fact;
          for (let at = 0; at < players.length; at++) colours[players[at]] += parts[at];
          if (players.length > 1) links[linkCount++] = fact;
        }
        for (let ties = this.sort(), before = Infinity; ties > 0 && ties < before && linkCount > 0; ) {
          before = ties;
          this.refine(linkCount);
          ties = this.sort();
        }
        let changes = false;
        for (let at = 0; at < order.length; at++) {
          moved2[order[at]] = at;
          changes ||= order[at] !== at;
        }
        if (!changes) return;
        for (let word = 0; word < state.length; word++) state[word] = 0;
        for (let i = 0; i < facts; i++) {
          const { about, images } = present[i];
          let index = 0;
          for (let at = 0; at < about.length; at++) index = index * moved2.length + moved2[about[at]];
          layout.set(state, images[index].field, images[index].value);
        }
      }
      /** Tells threads apart by the colours of those that they are linked to, as along a queue. */
      refine(linkCount) {
        const { colours, refined, links } = this;
        for (let thread = 0; thread < colours.length; thread++) refined[thread] = colours[thread];
        for (let i = 0; i < linkCount; i++) {
          const { players, parts } = links[i];
          let whole = 0;
          for (let at = 0; at < players.length; at++) whole = whole + mix(parts[at], colours[players[at]]) | 0;
          for (let at = 0; at < players.length; at++) refined[players[at]] += mix(parts[at], whole);
        }
        this.colours = refined;
        this.refined = colours;
      }
      /** Sorts `order`, and counts the neighbours that have one colour. */
      sort() {
        const { order, colours } = this;
        const { swaps } = this.symmetry;
        let ties = 0;
        for (let end = 1; end < order.length; end++) {
          const thread = order[end];
          let at = end;
          for (; at > 0 && swaps[at - 1] !== void 0 && colours[order[at - 1]] > colours[thread]; at--)
            order[at] = order[at - 1];
          order[at] = thread;
          if (at > 0 && swaps[at - 1] !== void 0 && colours[order[at - 1]] === colours[thread]) ties++;
        }
        return ties;
      }
    };
  }
});

// src/engines/builtin/reductions/reduction.ts
function withRenamings(hops, symmetry, first = [...symmetry.threads.keys()]) {
  let names = first;
  return hops.map((hop) => {
    const renaming = symmetry.renaming(names);
    const before = names;
    names = before.map((_, position) => before[hop.moved.indexOf(position)]);
    return [hop, renaming];
  });
}
function namesThatEndUnchanged(hops, { threads }) {
  return threads.map((_, first) => hops.reduce((position, { moved: moved2 }) => moved2[position] ?? position, first));
}
function renameParts(parts, renaming) {
  return parts.map(({ move, loaded }) => ({
    move: renaming.move(move),
    loaded: move.kind === LOAD ? renaming.value(move.cell, loaded) : 0
  }));
}
var Reduction;
var init_reduction = __esm({
  "src/engines/builtin/reductions/reduction.ts"() {
    "use strict";
    init_layout();
    init_move();
    init_counter_shift();
    init_dead_memory();
    init_representative();
    Reduction = class {
      constructor(space, { symmetry, counters = [] }, meaning) {
        this.space = space;
        const { liveness } = space.compiled;
        this.deadMemory = liveness && new DeadMemory(space, liveness, meaning);
        this.shifts = counters.map((each) => new CounterShift(space, each, meaning));
        this.representative = symmetry && new Representative(space, symmetry, meaning);
      }
      space;
      deadMemory;
      shifts;
      representative;
      isAsItCame = false;
      /** Works on `space.next`. */
      apply() {
        const { next, layout } = this.space;
        for (let i = 0; i < this.shifts.length; i++) this.shifts[i].lower(next);
        this.isAsItCame = layout.get(next, PHASE) === DELAYING_ALONE;
        if (this.isAsItCame) return;
        this.deadMemory?.clear(next);
        this.representative?.choose(next);
      }
      /** How the last call permuted the threads. */
      moved() {
        const moved2 = this.representative?.moved ?? [];
        return [...this.isAsItCame ? moved2.keys() : moved2];
      }
    };
  }
});

// src/engines/builtin/schedule-builder.ts
function unfold(space, attacker, hops) {
  const { automata, meter } = space.compiled;
  const steps = [];
  const run2 = (runner, transitions) => {
    meter.checkWitness(steps.length + transitions.length);
    for (const transition of transitions) steps.push({ runner, transition });
  };
  const runners = space.slotRoles.map((role) => ({ role, held: slotValue(automata[role].initial(), false) }));
  for (const runner of runners) run2(runner, automata[runner.role].initialPath());
  let store = -1;
  let load = -1;
  for (const hop of hops) {
    const inCopy = hop.kind === "delaying" || hop.kind === "last-load";
    const runner = inCopy ? steps[store].runner : runners.find(({ role, held }) => role === space.slotRoles[hop.slot] && held === hop.held);
    if (runner === void 0) throw new Error("A path moves a thread that is not there.");
    const helps = !inCopy && hop.kind !== "first-store";
    const automaton = helps ? automata[runner.role] : attacker.automaton;
    for (const { move, loaded } of hop.parts) {
      const { transitions, position } = automaton.path(move, loaded);
      if (hop.kind === "first-store") store = steps.length + position;
      if (hop.kind === "last-load") load = steps.length + position;
      run2(runner, hop.kind === "last-load" ? transitions.slice(0, position + 1) : transitions);
      runner.held = slotValue(helps ? automaton.after(move, loaded) : DONE, hop.kind === "helper-on-path");
    }
  }
  return { steps, store, load };
}
function casting(roles) {
  const instances = /* @__PURE__ */ new Map();
  const free = roles.map(({ members }) => [...members]);
  return (runner, wanted) => {
    let instance = instances.get(runner);
    if (instance !== void 0) return instance;
    const members = free[runner.role];
    [instance] = members.splice(
      members.findIndex((member) => wanted === void 0 || member.thread === wanted),
      1
    );
    if (roles[runner.role].unbounded) members.push({ ...instance, copy: instance.copy + 1 });
    instances.set(runner, instance);
    return instance;
  };
}
function cast(roles, schedule, thread) {
  const instanceOf = casting(roles);
  instanceOf(schedule.steps[schedule.store].runner, thread);
  const steps = schedule.steps.map(({ runner, transition }) => ({ ...instanceOf(runner), transition }));
  return { ...schedule, steps };
}
var init_schedule_builder = __esm({
  "src/engines/builtin/schedule-builder.ts"() {
    "use strict";
    init_layout();
    init_move();
  }
});

// src/program/sharing.ts
function accessedBy({ roles, addresses }, role, ...kinds) {
  const accessed = /* @__PURE__ */ new Set();
  roles[role].code.transitions.forEach(({ instruction: { kind } }, index) => {
    if (kinds.some((each) => each === kind))
      for (const address of addresses[role][index]) accessed.add(address);
  });
  return accessed;
}
function quietAddresses(analysis, relevant) {
  const written = /* @__PURE__ */ new Set();
  const users = /* @__PURE__ */ new Map();
  analysis.roles.forEach(({ members, unbounded }, role) => {
    for (const address of accessedBy(analysis, role, "store")) written.add(address);
    for (const address of accessedBy(analysis, role, "load", "store"))
      users.set(address, (users.get(address) ?? 0) + (unbounded ? Infinity : members.length));
  });
  const isPrivate = (address) => (users.get(address) ?? 0) + (users.get(UNKNOWN) ?? 0) <= 1;
  return (address) => address !== UNKNOWN && (!mayHold(written, address) || isPrivate(address) && !mayHold(relevant, address));
}
var init_sharing = __esm({
  "src/program/sharing.ts"() {
    "use strict";
    init_partial_values();
  }
});

// src/engines/builtin/local-steps.ts
var UnknownAddress, LocalSteps;
var init_local_steps = __esm({
  "src/engines/builtin/local-steps.ts"() {
    "use strict";
    init_control_flow();
    init_partial_values();
    init_program();
    init_cells();
    init_move();
    UnknownAddress = class extends Error {
    };
    LocalSteps = class {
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
            const value = this.slice.evaluate(instruction.condition, trail.label, trail.valuation);
            if (value === 0 || value === UNKNOWN) return FAIL;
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
        let [cell, value, block] = [0, 0, NO_CELL];
        if (kind !== LOCAL) this.reached[transition] = 1;
        if (kind !== LOCAL && kind !== FAIL) {
          const { instruction } = this.transitions[transition];
          if ("block" in instruction) {
            cell = cells.statusOf(this.addressAt(trail, instruction.block));
            if (instruction.kind === "free") [value, block] = [FREED, cell];
          } else if ("address" in instruction) {
            const address = this.addressAt(trail, instruction.address);
            cell = cells.cell(address, instruction.bytes);
            if (kind === STORE) value = cells.number(cell, this.computed(trail, transition));
            if (purpose !== "attacks") block = cells.statusAround(address);
          }
        }
        return {
          kind,
          from,
          trail,
          transition,
          cell,
          value,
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
        const address = asAddress(exact);
        if (address === UNKNOWN) return kind;
        cells.claim(address, this.transitions[index]);
        if (!isQuiet(address) || purpose !== "attacks" && cells.mayBeFreed(address)) return kind;
        return this.take(trail, index, initialValue(program, address, access.bytes));
      }
      addressAt({ label, valuation }, expression) {
        const address = asAddress(this.slice.evaluate(expression, label, valuation));
        if (address === UNKNOWN) throw new UnknownAddress();
        return address;
      }
      /** The value that an assignment or a store computes, if it matters. */
      computed({ label, valuation }, index) {
        const transition = this.transitions[index];
        if (!this.slice.needed[index] || !("value" in transition.instruction)) return 0;
        const value = this.slice.evaluate(transition.instruction.value, label, valuation);
        return this.compilation.widen(transition, value);
      }
      isSpurious(end) {
        for (let trail = end; trail?.transition !== void 0; trail = trail.previous)
          if (this.transitions[trail.transition].spurious) return true;
        return false;
      }
    };
  }
});

// src/engines/builtin/automaton.ts
function keyOf2({ label, valuation }) {
  return `${label} ${valuation.join()}`;
}
var LOCAL_STEPS, BYTES_PER_LOCAL, BYTES_PER_MOVE, Automaton;
var init_automaton = __esm({
  "src/engines/builtin/automaton.ts"() {
    "use strict";
    init_local_steps();
    init_move();
    LOCAL_STEPS = 256;
    BYTES_PER_LOCAL = 220;
    BYTES_PER_MOVE = 280;
    Automaton = class {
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
  }
});

// src/engines/builtin/reductions/interference.ts
function loadsWhileDelaying(code, addresses, { stores, fences }) {
  const { transitions } = code;
  const passes2 = keepsDelaying(fences);
  const delaying = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes2
  );
  const loads = [...transitions.entries()].filter(
    ([, { from, instruction }]) => instruction.kind === "load" && delaying[from]
  );
  const labelsAfter = /* @__PURE__ */ new Map();
  return (label, address) => {
    let after = labelsAfter.get(address);
    if (after === void 0) {
      const starts = loads.flatMap(([index, { to }]) => mayHold(addresses[index], address) ? [to] : []);
      labelsAfter.set(address, after = reach(code, "forward", starts, passes2));
    }
    return after[label] === 1;
  };
}
var init_interference = __esm({
  "src/engines/builtin/reductions/interference.ts"() {
    "use strict";
    init_candidates();
    init_control_flow();
    init_partial_values();
  }
});

// src/engines/builtin/reductions/memory-liveness.ts
var MemoryLiveness;
var init_memory_liveness = __esm({
  "src/engines/builtin/reductions/memory-liveness.ts"() {
    "use strict";
    init_addresses();
    init_control_flow();
    init_partial_values();
    MemoryLiveness = class {
      constructor(program, slices, purpose) {
        this.program = program;
        this.slices = slices;
        for (const { addresses } of purpose === "attacks" ? [] : program.finally ?? []) {
          const registers = addresses.map(() => UNKNOWN);
          for (const address of addresses) this.judged.add(asAddress(evaluatePartial(address, registers, 0)));
        }
        const table = analyse(program).addresses;
        this.known = slices.map(() => /* @__PURE__ */ new Map());
        this.loads = slices.map(({ role: { code }, needed }, role) => {
          const loads = /* @__PURE__ */ new Map();
          code.transitions.forEach(({ from, instruction }, index) => {
            if (instruction.kind !== "load" || !needed[index]) return;
            for (const address of table[role][index])
              if (!loads.get(address)?.push(from)) loads.set(address, [from]);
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
      isAlwaysLive(address) {
        const isBlockStatus = this.program.memory !== void 0 && address < 0;
        return isBlockStatus || mayHold(this.judged, address);
      }
      /** By label. Nothing, if the role never reads the address. */
      liveAt(role, address) {
        if (this.known[role].has(address)) return this.known[role].get(address);
        const starts = [address, UNKNOWN].flatMap((key) => this.loads[role].get(key) ?? []);
        const addresses = analyse(this.program).addresses[role];
        const live = starts.length === 0 ? void 0 : reach(this.slices[role].role.code, "backward", starts, ({ instruction }, index) => {
          const overwrites = addresses[index].size === 1 && addresses[index].has(address);
          return instruction.kind !== "store" || !overwrites;
        });
        this.known[role].set(address, live);
        return live;
      }
      isDeadAtFirst(address) {
        return !this.isAlwaysLive(address) && this.slices.every(({ role: { code } }, role) => !this.liveAt(role, address)?.[code.initial]);
      }
    };
  }
});

// src/engines/builtin/compiled-program.ts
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
var Coarsened, MOST_NEW_STARTS, HIGHEST_CAP, BYTES_PER_LIVE_PAIR, CompiledProgram, growers;
var init_compiled_program = __esm({
  "src/engines/builtin/compiled-program.ts"() {
    "use strict";
    init_addresses();
    init_expression();
    init_features();
    init_partial_values();
    init_properties();
    init_sharing();
    init_slice();
    init_engine();
    init_automaton();
    init_cells();
    init_interference();
    init_memory_liveness();
    init_views();
    Coarsened = class extends Error {
    };
    MOST_NEW_STARTS = 32;
    HIGHEST_CAP = 64;
    BYTES_PER_LIVE_PAIR = 16;
    CompiledProgram = class _CompiledProgram {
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
          liveness && ((address) => liveness.isDeadAtFirst(address))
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
        const { waived } = goal;
        const isWaived2 = ({ transition, cell }) => waived !== void 0 && code.transitions[transition].instruction.kind === "load" && inRanges(waived, this.cells.addresses[cell]);
        return {
          role,
          chooses: (move) => chosen[move.transition] === 1 && !isWaived2(move),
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
      widen(transition, value) {
        const { abstraction } = this.variant;
        if (!canGrow(transition)) return value;
        if (abstraction?.always.has(transition)) return UNKNOWN;
        const values = this.computed.get(transition) ?? /* @__PURE__ */ new Set();
        this.computed.set(transition, values);
        if (values.has(value)) return value;
        if (abstraction !== void 0 && values.size >= abstraction.cap) {
          if (abstraction.always.size >= MOST_NEW_STARTS) return UNKNOWN;
          abstraction.always.add(transition);
          throw new Coarsened();
        }
        if (values.size <= HIGHEST_CAP) values.add(value);
        if (abstraction === void 0) this.meter.growth.note(transition, value);
        return value;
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
            const [address] = addresses[role][index];
            if (address === UNKNOWN || this.isQuiet(address)) return;
            const cell = this.cells.cell(address);
            if (instruction.value.kind === "constant") this.cells.number(cell, instruction.value.value);
          });
        });
      }
    };
    growers = /* @__PURE__ */ new WeakMap();
  }
});

// src/engines/builtin/state-store.ts
function hash(words, offset, count) {
  let h = 625341585;
  for (let i = 0; i < count; i++) {
    h = Math.imul(h ^ words[offset + i], 2654435761);
    h ^= h >>> 15;
  }
  h = Math.imul(h, 2246822507);
  return h ^ h >>> 13;
}
var CHUNK_BITS, CHUNK, FIRST_CAPACITY, StateStore;
var init_state_store = __esm({
  "src/engines/builtin/state-store.ts"() {
    "use strict";
    CHUNK_BITS = 13;
    CHUNK = 1 << CHUNK_BITS;
    FIRST_CAPACITY = 16;
    StateStore = class {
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
        this.chunks.forEach((old, index, chunks) => {
          const length = old.length / (this.words + 1);
          const chunk = words === this.words ? old : new Int32Array(length * (words + 1));
          for (let id = index * CHUNK, at = 0; id < this.size && at < chunk.length; id++, at += words + 1) {
            this.read(id, scratch);
            const state = convert(scratch);
            chunk[at + words] = this.origin(id);
            for (let i = 0; i < words; i++) chunk[at + i] = state[i];
          }
          chunks[index] = chunk;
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
  }
});

// src/engines/builtin/state-space.ts
function bitsFor(highest) {
  return 32 - Math.clz32(highest);
}
var FITTED_CELLS, SPARE_CELLS, LEAST_LOCAL_BITS, STATES_PER_LOOK_AT_THE_CLOCK, MOST_MOVES_PER_STATE, StateSpace;
var init_state_space = __esm({
  "src/engines/builtin/state-space.ts"() {
    "use strict";
    init_layout();
    init_move();
    init_state_store();
    FITTED_CELLS = 32;
    SPARE_CELLS = 4;
    LEAST_LOCAL_BITS = 5;
    STATES_PER_LOOK_AT_THE_CLOCK = 64;
    MOST_MOVES_PER_STATE = 3;
    StateSpace = class {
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
            const value = old.get(state, fields[i]);
            if (value !== 0) layout.set(next, fields[i], value);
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
      memory(cell) {
        return this.layout.get(this.current, this.layout.memory(cell));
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
      setSlot(slot, value) {
        const { layout, next, slotRoles } = this;
        const role = this.sorted ? slotRoles[slot] : void 0;
        let at = slot;
        for (; at > 0 && slotRoles[at - 1] === role; at--) {
          const left = layout.get(next, FIRST_SLOT + at - 1);
          if (left <= value) break;
          layout.set(next, FIRST_SLOT + at, left);
        }
        for (; at + 1 < slotRoles.length && slotRoles[at + 1] === role; at++) {
          const right = layout.get(next, FIRST_SLOT + at + 1);
          if (right >= value) break;
          layout.set(next, FIRST_SLOT + at, right);
        }
        layout.set(next, FIRST_SLOT + at, value);
      }
    };
  }
});

// src/engines/builtin/strategy.ts
function* exhaust(search2, conclude) {
  try {
    for (; ; ) {
      const status = search2.advance(QUANTUM);
      if (status !== "undecided") return conclude(status);
      yield;
    }
  } finally {
    search2.release();
  }
}
function* whilst(strategy, goesOn) {
  try {
    for (let turns = 1; ; turns++) {
      const { done, value } = strategy.next();
      if (done) return value;
      yield;
      if (!goesOn(turns)) return void 0;
    }
  } finally {
    strategy.return(void 0);
  }
}
function* paced(strategy, rests) {
  try {
    for (; ; ) {
      const { done, value } = strategy.next();
      if (done) return value;
      for (let rested = 0; rested <= rests(); rested++) yield;
    }
  } finally {
    strategy.return(void 0);
  }
}
function* race(main, ...others) {
  const running = /* @__PURE__ */ new Set([main, ...others]);
  try {
    for (; ; ) {
      for (const strategy of running) {
        const { done, value } = strategy.next();
        if (done && (value !== void 0 || strategy === main)) return value;
        if (done) running.delete(strategy);
      }
      yield;
    }
  } finally {
    for (const strategy of running) strategy.return(void 0);
  }
}
function* growingInstances(searchWith2) {
  const running = /* @__PURE__ */ new Set();
  try {
    for (let copies = 0, turns = 0; ; turns++) {
      if (running.size === 0 || turns >= 4 ** (running.size + 1)) {
        running.add(searchWith2(++copies));
        turns = 0;
      }
      for (const instance of running) {
        const { done, value } = instance.next();
        if (done && value !== void 0) return value;
        if (done) running.delete(instance);
        yield;
      }
    }
  } finally {
    for (const instance of running) instance.return(void 0);
  }
}
var QUANTUM;
var init_strategy = __esm({
  "src/engines/builtin/strategy.ts"() {
    "use strict";
    QUANTUM = 2048;
  }
});

// src/engines/builtin/reductions/symmetry.ts
function shapeOf({ initial, transitions }) {
  return `${initial};${transitions.map(({ from, to, instruction }) => `${from} ${to} ${instruction.kind}`).join()}`;
}
function guessOrbits({ roles, program }) {
  const shapes = /* @__PURE__ */ new Map();
  const orbits = /* @__PURE__ */ new Map();
  roles.forEach(({ code, members, unbounded }, role) => {
    if (unbounded || members.length > 1 || members[0].thread === program.main) return;
    const shape = shapes.get(code) ?? shapeOf(code);
    shapes.set(code, shape);
    if (!orbits.get(shape)?.push(role)) orbits.set(shape, [role]);
  });
  return [...orbits.values()].filter((orbit) => orbit.length > 1);
}
function regroup(guessed, failed) {
  return guessed.flatMap((orbit) => {
    const groups = [];
    for (const role of orbit) {
      const fits = (group) => !failed.some(({ first, second }) => second === role && group.includes(first));
      if (!groups.find(fits)?.push(role)) groups.push([role]);
    }
    return groups.filter((group) => group.length > 1);
  });
}
var BYTES_PER_PAIR, Symmetry;
var init_symmetry = __esm({
  "src/engines/builtin/reductions/symmetry.ts"() {
    "use strict";
    init_partial_values();
    init_move();
    init_views();
    init_swap();
    BYTES_PER_PAIR = 40;
    Symmetry = class {
      /** The automata must be new. */
      constructor(compiled, orbits) {
        this.compiled = compiled;
        this.orbits = orbits;
        const { automata, roles } = compiled;
        this.threads = orbits.flat();
        this.swaps = orbits.flatMap(
          (orbit) => orbit.map((role, i) => i + 1 < orbit.length ? new Swap(role, orbit[i + 1]) : void 0)
        );
        this.critical = roles.map(({ code }) => criticalNames(code));
        this.stores = roles.map(() => []);
        this.attackers = roles.map(() => []);
        automata.forEach((automaton, role) => {
          this.watch(automaton, { role, family: automata });
          this.pending.push(
            (swap) => this.pairLocals(swap, automaton, automaton.initial(), this.imageOf(automaton, swap).initial())
          );
        });
      }
      compiled;
      orbits;
      /** The roles of all orbits, one orbit after the other. A permutation is of positions in this list. */
      threads;
      /** By position: the swap with the next one, if that is in the same orbit. */
      swaps;
      members = /* @__PURE__ */ new Map();
      critical;
      /** Checks that are owed, for each swap. */
      pending = [];
      checked = 0;
      /** By role: the stores of its original code so far, and its attackers. */
      stores;
      attackers;
      /** The attackers of one goal, for all the roles of an orbit or for one role outside. */
      adopt(attackers) {
        const family = [];
        for (const attacker of attackers) {
          const { role, automaton, chooses } = attacker;
          family[role] = automaton;
          this.watch(automaton, { role, family, chooses });
          this.attackers[role].push(attacker);
          for (const store of this.stores[role])
            this.pending.push((swap) => this.compareChoice(swap, automaton, store));
        }
      }
      expanded(automaton, local) {
        this.pending.push((swap) => {
          const other = this.imageOf(automaton, swap);
          const image = swap.local(automaton, local);
          const [moves, images] = [automaton.moves[local] ?? [], other.moves[image] ?? other.expand(image)];
          swap.require(moves.length === images.length);
          moves.forEach((move, index) => this.pairMoves(swap, automaton, move, images[index]));
        });
        const { role, chooses } = this.memberOf(automaton);
        for (const move of chooses === void 0 ? automaton.moves[local] ?? [] : []) {
          if (move.kind !== STORE) continue;
          this.stores[role].push(move);
          for (const attacker of this.attackers[role])
            this.pending.push((swap) => this.compareChoice(swap, attacker.automaton, move));
        }
      }
      followed(automaton, move, loaded, local) {
        this.pending.push((swap) => {
          const [other, image] = [this.imageOf(automaton, swap), swap.move(move)];
          const value = move.kind === LOAD ? swap.value(move.cell, loaded ?? 0) : 0;
          this.pairLocals(
            swap,
            automaton,
            local,
            loaded === void 0 ? other.enter(image) : other.after(image, value)
          );
        });
      }
      /** Call before relying on any image, and before believing that a search has ended. */
      catchUp() {
        const { pending, compiled } = this;
        if (pending.length === 0) return;
        for (; this.checked < pending.length; this.checked++) {
          for (const swap of this.swaps) if (swap !== void 0) pending[this.checked](swap);
          compiled.meter.charge(BYTES_PER_PAIR * this.swaps.length);
          compiled.meter.tick(this.swaps.length);
        }
        pending.length = this.checked = 0;
      }
      /** The renaming that takes the thread at each position `i` to position `to[i]`. */
      renaming(to) {
        const word = [];
        const order = [...to];
        for (let end = order.length - 1; end > 0; end--) {
          for (let at = 0; at < end; at++) {
            if (order[at] < order[at + 1]) continue;
            [order[at], order[at + 1]] = [order[at + 1], order[at]];
            word.push(this.swaps[at]);
          }
        }
        return {
          role: (role) => word.reduce((image, swap) => swap.role(image), role),
          cell: (cell) => word.reduce((image, swap) => swap.cell(image), cell),
          move: (move) => word.reduce((image, swap) => swap.move(image), move),
          value: (cell, number) => word.reduce(([at, image], swap) => [swap.cell(at), swap.value(at, image)], [cell, number])[1],
          local: (automaton, local) => word.reduce(
            ([at, image], swap) => [this.imageOf(at, swap), swap.local(at, image)],
            [automaton, local]
          )[1]
        };
      }
      watch(automaton, member) {
        this.members.set(automaton, member);
        automaton.observer = this;
      }
      memberOf(automaton) {
        return this.members.get(automaton);
      }
      imageOf(automaton, swap) {
        const { role, family } = this.memberOf(automaton);
        return family[swap.role(role)];
      }
      pairLocals(swap, automaton, local, image) {
        const other = this.imageOf(automaton, swap);
        swap.pairLocals(automaton, local, other, image);
        const observed = (of, id) => {
          const label = of.labels[id];
          return JSON.stringify([
            this.critical[this.memberOf(of).role][label],
            of.steps.outgoing[label]?.length === 0
          ]);
        };
        if (this.compiled.purpose !== "attacks")
          swap.require(observed(automaton, local) === observed(other, image));
      }
      pairMoves(swap, automaton, move, image) {
        const { kind, cell, block } = move;
        swap.require(kind === image.kind && move.spurious === image.spurious);
        swap.require(block === NO_CELL === (image.block === NO_CELL));
        swap.pairMoves(move, image);
        if (block !== NO_CELL) swap.pairCells(block, image.block);
        if (kind === LOAD || kind === STORE || kind === MARK_BLOCK) swap.pairCells(cell, image.cell);
        if (kind === STORE || kind === MARK_BLOCK) swap.pairValues(cell, move.value, image.value);
        if (kind === MARK_BLOCK) swap.require(move.value === image.value);
        if (kind === LOAD) this.compareChoice(swap, automaton, move);
        if (kind === LOAD || kind === STORE)
          swap.require(
            this.treatmentOf(automaton, move) === this.treatmentOf(this.imageOf(automaton, swap), image)
          );
      }
      /** What the other reductions make of an access. A value that they keep must not move to where they would lose it. */
      treatmentOf({ slice }, { kind, transition, cell, value }) {
        const { cells, liveness } = this.compiled;
        const isRead = kind === LOAD && slice.needed[transition] === 1;
        const isUnknown = kind === STORE && cells.values[cell][value] === UNKNOWN;
        return `${isRead} ${isUnknown} ${liveness?.isAlwaysLive(cells.addresses[cell])}`;
      }
      compareChoice(swap, automaton, move) {
        const [own, other] = [automaton, this.imageOf(automaton, swap)].map(
          (each) => this.memberOf(each).chooses
        );
        swap.require(own?.(move) === other?.(swap.move(move)));
      }
    };
  }
});

// src/engines/builtin/reductions/reducer.ts
function canPermute({ program, purpose }) {
  return !isParameterized(program) && !(purpose === "tso" && usesInstruction(program, "membarrier"));
}
function permutationsOf(orbits) {
  return orbits.flatMap((orbit) => [...orbit.keys()]).reduce((product, i) => product * (i + 1), 1);
}
function worthwhile(orbits) {
  return permutationsOf(orbits) < FEWEST_PERMUTATIONS ? [] : orbits;
}
var FEWEST_PERMUTATIONS, MOST_FAILED_SWAPS, NeedsDeadMemory, Reducer;
var init_reducer = __esm({
  "src/engines/builtin/reductions/reducer.ts"() {
    "use strict";
    init_features();
    init_program();
    init_compiled_program();
    init_state_space();
    init_strategy();
    init_swap();
    init_symmetry();
    FEWEST_PERMUTATIONS = 4;
    MOST_FAILED_SWAPS = 24;
    NeedsDeadMemory = class extends Error {
    };
    Reducer = class {
      constructor(original, variant = {}, guessed = canPermute(original) ? worthwhile(guessOrbits(original)) : []) {
        this.original = original;
        this.variant = variant;
        this.guessed = guessed;
        this.orbits = guessed;
      }
      original;
      variant;
      guessed;
      orbits;
      failed = [];
      forgetsDeadMemory = true;
      current;
      spaces = [];
      /** Whether some threads still look interchangeable. */
      get isSymmetric() {
        return this.orbits.length > 0;
      }
      get permutations() {
        return permutationsOf(this.orbits);
      }
      get hasBegun() {
        return this.current !== void 0;
      }
      /** The tables in use. */
      get compiled() {
        return this.current?.compiled ?? this.original;
      }
      *run(start) {
        for (; ; ) {
          const reduced = this.current ??= this.create();
          try {
            const result = yield* whilst(start(reduced), () => this.current === reduced);
            if (this.current === reduced) return result;
          } catch (error) {
            if (error instanceof Asymmetry) this.giveUp(error.swap);
            else if (error instanceof NeedsDeadMemory) this.forgetsDeadMemory = false;
            else if (!(error instanceof Coarsened)) throw error;
            this.release();
          }
        }
      }
      release() {
        for (const space of this.spaces) space.release();
        this.spaces = [];
        this.current?.compiled.meter.releaseAll();
        this.current = void 0;
      }
      giveUp(swap) {
        const goesOn = swap !== void 0 && this.failed.push(swap) <= MOST_FAILED_SWAPS;
        this.orbits = goesOn ? worthwhile(regroup(this.guessed, this.failed)) : [];
      }
      create() {
        const compiled = this.original.varied({ ...this.variant, forgetsDeadMemory: this.forgetsDeadMemory });
        return {
          compiled,
          equivalences: { symmetry: this.isSymmetric ? new Symmetry(compiled, this.orbits) : void 0 },
          createSpace: (slots, sorted) => this.spaces[this.spaces.push(new StateSpace(compiled, slots, sorted)) - 1]
        };
      }
    };
  }
});

// src/engines/builtin/reductions/counter-analysis.ts
function periodOf({ operator, right }) {
  if (right.kind !== "constant" || typeof right.value !== "number" || right.value <= 0 || right.value > 1024)
    return void 0;
  if (operator === "&") return 2 ** (32 - Math.clz32(right.value));
  return operator === "%u" && (right.value & right.value - 1) === 0 ? right.value : void 0;
}
function findCounters(program, slices, isQuiet) {
  const table = analyse(program).addresses;
  const inference = new Inference();
  const { plain } = inference;
  const cells = /* @__PURE__ */ new Map();
  const registerAt = (role, label, register) => inference.holder(`${role} ${label} ${register}`);
  for (const [
    role,
    {
      role: { code },
      live,
      needed
    }
  ] of slices.entries()) {
    for (const [index, { from, to, instruction }] of code.transitions.entries()) {
      const kindOf = (expression) => inference.kindOf(expression, (register) => registerAt(role, from, register));
      const target = "register" in instruction ? instruction.register : void 0;
      for (const register of live[to])
        if (register !== target) registerAt(role, to, register).join(registerAt(role, from, register));
      if ("address" in instruction) plain.join(kindOf(instruction.address));
      if (!needed[index]) continue;
      if (instruction.kind === "assign") {
        registerAt(role, to, instruction.register).join(kindOf(instruction.value));
      } else if ("address" in instruction) {
        const kind = instruction.kind === "load" ? registerAt(role, to, instruction.register) : kindOf(instruction.value);
        for (const address of table[role][index]) {
          if (address === UNKNOWN) return [];
          const cell = cells.get(address) ?? { address, bytes: instruction.bytes };
          cells.set(address, cell);
          if (cell.bytes !== instruction.bytes || isQuiet(address)) plain.join(kind);
          kind.join(inference.holder(`${address}`));
        }
      } else {
        for (const expression of expressionsOf(instruction)) plain.join(kindOf(expression));
      }
    }
  }
  const byKind = /* @__PURE__ */ new Map();
  for (const cell of cells.values()) {
    const kind = inference.holder(`${cell.address}`);
    if (kind !== plain.root && kind.widths.size === 1 && !byKind.get(kind)?.push(cell))
      byKind.set(kind, [cell]);
  }
  return [...byKind].map(([kind, own]) => ({
    cells: own,
    hasRegister: (role, label, register) => registerAt(role, label, register) === kind,
    bits: [...kind.widths][0],
    period: kind.period
  }));
}
var Kind, Inference;
var init_counter_analysis = __esm({
  "src/engines/builtin/reductions/counter-analysis.ts"() {
    "use strict";
    init_addresses();
    init_expression();
    init_partial_values();
    init_program();
    Kind = class {
      parent = this;
      /** The widths of the sums that step it. */
      widths = /* @__PURE__ */ new Set();
      period = 1;
      get root() {
        while (this.parent.parent !== this.parent) this.parent = this.parent.parent;
        return this.parent;
      }
      join(other) {
        const [root, joined] = [this.root, other.root];
        if (root === joined) return root;
        joined.parent = root;
        for (const width of joined.widths) root.widths.add(width);
        root.period = Math.max(root.period, joined.period);
        return root;
      }
    };
    Inference = class {
      /** Values that count for what they are: constants, addresses, truth values. */
      plain = new Kind();
      holders = /* @__PURE__ */ new Map();
      holder(key) {
        const kind = this.holders.get(key) ?? new Kind();
        this.holders.set(key, kind);
        return kind.root;
      }
      /** `<` is left out on purpose: where one side has wrapped and the other has not, it does notice. */
      kindOf(expression, register) {
        if (expression.kind === "register") return register(expression.register);
        const kinds = operandsOf(expression).map((operand) => this.kindOf(operand, register));
        if (expression.kind === "binary") {
          const { operator, left, right, bits = 32 } = expression;
          const step = operator === "+" && left.kind === "constant" ? 1 : (operator === "+" || operator === "-") && right.kind === "constant" ? 0 : void 0;
          const period = periodOf(expression);
          if (step !== void 0 || operator === "-") kinds[step ?? 0].root.widths.add(bits);
          if (step !== void 0) return kinds[step];
          if (period !== void 0) kinds[0].root.period = Math.max(kinds[0].root.period, period);
          else if (operator === "==" || operator === "!=" || operator === "-") kinds[0].join(kinds[1]);
          else for (const kind of kinds) this.plain.join(kind);
        } else {
          for (const kind of kinds) this.plain.join(kind);
        }
        return this.plain;
      }
    };
  }
});

// src/engines/builtin/reductions/unbounded-counters.ts
function byDistances(original) {
  const { program, purpose, automata, isQuiet } = original;
  if (purpose !== "attacks" && program.finally?.length) return void 0;
  if (isParameterized(program)) return void 0;
  const counters = findCounters(
    program,
    automata.map(({ slice }) => slice),
    isQuiet
  );
  if (counters.length === 0) return void 0;
  const compiled = original.varied({});
  return {
    compiled,
    equivalences: { counters },
    createSpace: (slots, sorted) => new StateSpace(compiled, slots, sorted)
  };
}
var import_diagnostic2, CAPS, LOOKS_LIKE_A_COUNTER, HEAD_START, UnboundedCounters;
var init_unbounded_counters = __esm({
  "src/engines/builtin/reductions/unbounded-counters.ts"() {
    "use strict";
    import_diagnostic2 = require("./parts/diagnostic.cjs");
    init_program();
    init_compiled_program();
    init_local_steps();
    init_state_space();
    init_counter_analysis();
    init_counter_shift();
    init_reducer();
    CAPS = [2, 4, HIGHEST_CAP];
    LOOKS_LIKE_A_COUNTER = 12;
    HEAD_START = 6;
    UnboundedCounters = class {
      constructor(exact) {
        this.exact = exact;
      }
      exact;
      /** By cap. Nothing once the abstraction has turned out to be of no use. */
      abstractions = /* @__PURE__ */ new Map();
      distances;
      provers(prove) {
        return [this.abstractly(prove), this.relatively(prove)];
      }
      /** Searches a program in which the instructions that compute more than `cap` values give `UNKNOWN`. */
      *withCap(cap, prove) {
        const { abstractions, exact } = this;
        if (!abstractions.has(cap))
          abstractions.set(
            cap,
            new Reducer(exact.original, { abstraction: { cap, always: exact.compiled.growing(cap) } })
          );
        const reducer = abstractions.get(cap);
        try {
          return reducer && (yield* reducer.run(prove));
        } catch (error) {
          if (!(error instanceof UnknownAddress || error instanceof import_diagnostic2.ToolError)) throw error;
          abstractions.set(cap, void 0);
          reducer?.release();
          return void 0;
        }
      }
      *abstractly(prove) {
        for (let turn = 0; turn < HEAD_START; turn++) yield;
        for (const cap of CAPS) {
          while (this.exact.compiled.growing(cap).size === 0) yield;
          const proof = yield* this.withCap(cap, prove);
          if (proof !== void 0) return proof;
        }
        return void 0;
      }
      *relatively(prove) {
        while (this.exact.compiled.growing(LOOKS_LIKE_A_COUNTER).size === 0) yield;
        const { reduced } = this.distances ??= { reduced: byDistances(this.exact.original) };
        try {
          return reduced && (yield* prove(reduced));
        } catch (error) {
          if (error instanceof WiderThanItsSums) return void 0;
          throw error;
        }
      }
    };
  }
});

// src/program/heap.ts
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
var import_node_module, OLD_SPACE_OPTION;
var init_heap = __esm({
  "src/program/heap.ts"() {
    "use strict";
    import_node_module = require("node:module");
    OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;
  }
});

// src/program/with-fences.ts
function fenced(code, fences) {
  if (fences.length === 0) return code;
  const { outgoing, incoming } = edgesOf(code);
  const after = new Map(fences.map((label, index) => [label, code.labels.length + index]));
  const added = [...after].map(([from, to]) => {
    const { span } = code.transitions[outgoing[from][0] ?? incoming[from][0]] ?? code;
    return { from, to, instruction: { kind: "mfence" }, span };
  });
  return {
    ...code,
    labels: [...code.labels, ...fences.map((label) => `${code.labels[label]} fenced`)],
    transitions: [
      ...code.transitions.map(
        (each) => after.has(each.from) ? { ...each, from: after.get(each.from) } : each
      ),
      ...added
    ],
    critical: code.critical?.map((block) => ({
      ...block,
      labels: [...block.labels, ...block.labels.flatMap((label) => after.get(label) ?? [])]
    }))
  };
}
function withFences(program, labels) {
  if (labels.every((own) => own.length === 0)) return program;
  return { ...program, threads: program.threads.map((code, thread) => fenced(code, labels[thread] ?? [])) };
}
var init_with_fences = __esm({
  "src/program/with-fences.ts"() {
    "use strict";
    init_control_flow();
  }
});

// src/engines/builtin/properties/computation-builder.ts
function unfoldComputation(space, hops) {
  const { automata, meter, roles, program } = space.compiled;
  const instanceOf = casting(roles);
  const events = [];
  const flush = (runner) => void events.push({ ...instanceOf(runner), flush: true });
  const run2 = (runner, transitions, issued = -1) => {
    meter.checkWitness(events.length + transitions.length);
    transitions.forEach((transition, position) => {
      events.push({ ...instanceOf(runner), transition });
      const { pending, role } = runner;
      if (roles[role].code.transitions[transition].instruction.kind !== "store") return;
      if (position === issued) pending.push(1);
      else if (pending.length > 0) pending[pending.length - 1]++;
      else flush(runner);
    });
  };
  const runners = space.slotRoles.map((role) => ({
    role,
    held: slotValue(automata[role].initial(), false),
    pending: []
  }));
  for (const runner of runners) run2(runner, automata[runner.role].initialPath());
  for (const { kind, slot, held, after, parts } of hops) {
    const runner = space.sorted ? runners.find((each) => each.role === space.slotRoles[slot] && each.held === held) : runners[slot];
    if (runner === void 0) throw new Error("A path moves a thread that is not there.");
    runner.held = after;
    if (kind === "flush") for (let count = runner.pending.shift() ?? 0; count > 0; count--) flush(runner);
    if (kind === "flush" || kind === "begin-membarrier") continue;
    for (const part of parts) {
      const { move, loaded } = part;
      if (kind === "fail" && part === parts.at(-1)) {
        run2(runner, pathOf(move.trail));
        events.push({ ...instanceOf(runner), transition: move.transition });
      } else {
        const { transitions, position } = automata[runner.role].path(move, loaded);
        run2(runner, transitions, kind === "issue" ? position : -1);
      }
    }
  }
  if (!roles.some(({ unbounded }) => unbounded)) return { events };
  const copies = program.threads.map(() => 0);
  for (const runner of runners) copies[instanceOf(runner).thread]++;
  return { events, copies };
}
var init_computation_builder = __esm({
  "src/engines/builtin/properties/computation-builder.ts"() {
    "use strict";
    init_layout();
    init_move();
    init_schedule_builder();
  }
});

// src/engines/builtin/properties/races.ts
function conflict(a, b) {
  return a.cell === b.cell && (a.kind === STORE ? b.kind === LOAD || b.kind === STORE : a.kind === LOAD && b.kind === STORE);
}
function findRace(space, states) {
  const { slotRoles, compiled } = space;
  const movesIn2 = (slot) => space.movesOf(compiled.automata[slotRoles[slot]], states[slotRoles[slot]].localOf(space.held(slot)));
  for (let slot = 0; slot < slotRoles.length; slot++) {
    const { transitions } = compiled.roles[slotRoles[slot]].code;
    for (const move of movesIn2(slot)) {
      if (move.kind !== LOAD && move.kind !== STORE || !transitions[move.transition].plain) continue;
      for (let other = 0; other < slotRoles.length; other++) {
        const rival = other === slot ? void 0 : movesIn2(other).find((each) => conflict(move, each));
        if (rival !== void 0)
          return [
            transitions[move.transition],
            compiled.roles[slotRoles[other]].code.transitions[rival.transition]
          ];
      }
    }
  }
  return void 0;
}
var init_races = __esm({
  "src/engines/builtin/properties/races.ts"() {
    "use strict";
    init_move();
  }
});

// src/engines/builtin/properties/rest.ts
var Rest;
var init_rest = __esm({
  "src/engines/builtin/properties/rest.ts"() {
    "use strict";
    init_partial_values();
    init_program();
    init_cells();
    init_move();
    init_reducer();
    init_sections();
    Rest = class {
      constructor(space, states, deadMemory) {
        this.space = space;
        this.states = states;
        this.deadMemory = deadMemory;
        this.isAbstract = space.compiled.variant.abstraction !== void 0;
      }
      space;
      states;
      deadMemory;
      /** Whether the last answer took a dead cell to hold what a thread stores there. */
      guessed = false;
      /** In the last state at rest: whether `main` can only spin. */
      hangs = false;
      /** In the last state at rest: a thread that can only spin, by its index in the program. */
      spinner;
      /** How many local states the threads have been run through alone, in all. */
      work = 0;
      guesses = /* @__PURE__ */ new Map();
      scratch = [];
      isAbstract;
      /** Nothing, if a thread alone goes through more than `allowance` local states, as one that counts its spins does. */
      holds(allowance) {
        const { space, states } = this;
        const { slotRoles, compiled } = space;
        for (let slot = 0; slot < slotRoles.length; slot++) {
          const [role, held] = [slotRoles[slot], space.held(slot)];
          if (states[role].bufferOf(held).length > 0) return false;
        }
        if (this.guesses.size > 0) this.guesses.clear();
        this.hangs = false;
        this.spinner = void 0;
        for (let slot = 0; slot < slotRoles.length; slot++) {
          const role = slotRoles[slot];
          this.scratch.length = 0;
          if (!this.successors(compiled.automata[role], states[role].localOf(space.held(slot)), this.scratch))
            return false;
        }
        for (let slot = 0; slot < slotRoles.length; slot++) {
          const role = slotRoles[slot];
          const outlook = this.outlook(
            compiled.automata[role],
            states[role].localOf(space.held(slot)),
            allowance
          );
          if (outlook === "too-long") return void 0;
          if (outlook === void 0 || outlook === "blocks") return false;
          if (outlook !== "spins") continue;
          const { members } = compiled.roles[role];
          if (!this.isAbstract) this.spinner = members[0].thread;
          this.hangs ||= members.some(({ thread }) => thread === compiled.program.main);
        }
        this.guessed = this.guesses.size > 0;
        return true;
      }
      /** Whether some `finally` may be 0 in a state. */
      breaksFinally(state) {
        const { layout, compiled } = this.space;
        const { program, cells } = compiled;
        const valueAt = (address) => {
          if (address === UNKNOWN) return UNKNOWN;
          const cell = cells.addresses.indexOf(address);
          return cell < 0 ? initialValue(program, address) : cells.values[cell][layout.get(state, layout.memory(cell))];
        };
        return (program.finally ?? []).some(({ addresses, condition }) => {
          const registers = [];
          for (const address of addresses)
            registers.push(valueAt(asAddress(evaluatePartial(address, registers, 0))));
          const value = evaluatePartial(condition, registers, 0);
          return value === 0 || value === UNKNOWN;
        });
      }
      memory(cell) {
        return (this.guesses.size > 0 ? this.guesses.get(cell) : void 0) ?? this.space.memory(cell);
      }
      /** Nothing, if the thread can change memory or fail. */
      outlook(automaton, start, allowance) {
        if (start === DONE) return "ends";
        const first = this.successors(automaton, start);
        if (first === void 0) return void 0;
        const onPath = /* @__PURE__ */ new Map([[start, true]]);
        let outlook = this.ends(automaton, start) ? "ends" : "blocks";
        for (const path = [{ local: start, left: first }]; path.length > 0; ) {
          const { local, left } = path[path.length - 1];
          const next = left.pop();
          if (next === void 0) {
            onPath.set(local, false);
            path.pop();
          } else if (onPath.has(next)) {
            if (onPath.get(next) && this.isAbstract) return "spins";
            if (onPath.get(next) && outlook === "blocks") outlook = "spins";
          } else {
            if (onPath.size > allowance) return "too-long";
            this.work++;
            this.space.compiled.meter.tick();
            const further = this.successors(automaton, next);
            if (further === void 0) return void 0;
            if (this.ends(automaton, next)) outlook = "ends";
            onPath.set(next, true);
            path.push({ local: next, left: further });
          }
        }
        return outlook;
      }
      ends({ steps, labels }, local) {
        return local === DONE || steps.outgoing[labels[local]].length === 0;
      }
      successors(automaton, local, found = []) {
        for (const move of this.space.movesOf(automaton, local)) {
          if (!move.spurious && !this.follow(automaton, move, found) && !this.isAbstract) return void 0;
        }
        return found;
      }
      follow(automaton, move, found) {
        const { kind, cell, value, block } = move;
        if (kind === FAIL || block !== NO_CELL && this.memory(block) === FREED) return false;
        if (kind === LOCK) {
          for (const section of completeSections(this.space, automaton, move, this)) {
            const { effects, fails, local } = section;
            if (section.spurious) continue;
            let disturbs = fails;
            for (let i = 0; i < effects.length && !disturbs; i += 2)
              disturbs = effects[i + 1] !== ONLY_LOADED && this.changes(effects[i], effects[i + 1]);
            if (!disturbs) found.push(local);
            else if (!this.isAbstract) return false;
          }
          return true;
        }
        if (kind === UNLOCK) return true;
        if (kind === STORE && this.changes(cell, value)) return false;
        found.push(automaton.after(move, kind === LOAD ? this.memory(cell) : 0));
        return true;
      }
      changes(cell, number) {
        const { current, compiled } = this.space;
        const held = this.memory(cell);
        if (compiled.cells.isStatus(cell)) return false;
        if (!this.guesses.has(cell) && this.deadMemory?.isDead(current, cell)) {
          if (this.isAbstract) throw new NeedsDeadMemory();
          this.guesses.set(cell, number);
          return false;
        }
        const values = compiled.cells.values[cell];
        return held !== number && values[held] !== UNKNOWN && values[number] !== UNKNOWN;
      }
    };
  }
});

// src/engines/builtin/properties/failure-search.ts
var NO_ORIGIN2, MOST_IMAGES2, FIRST_ALLOWANCE, FailureSearch;
var init_failure_search = __esm({
  "src/engines/builtin/properties/failure-search.ts"() {
    "use strict";
    init_features();
    init_layout();
    init_reducer();
    init_reduction();
    init_renaming();
    init_swap();
    init_sections();
    init_computation_builder();
    init_races();
    init_rest();
    init_thread_states();
    init_tso_steps();
    NO_ORIGIN2 = -1;
    MOST_IMAGES2 = 5040;
    FIRST_ALLOWANCE = 256;
    FailureSearch = class {
      constructor(space, equivalences, capacity) {
        this.space = space;
        this.equivalences = equivalences;
        const { roles, program, meter } = space.compiled;
        this.states = roles.map(() => new ThreadStates(capacity, meter));
        this.meaning = new ThreadMeaning(space, this.states);
        this.reduction = new Reduction(space, equivalences, this.meaning);
        this.store = space.createStore("sequential");
        this.steps = new TsoSteps(space, this.states, {
          step: () => {
            this.reduction.apply();
            this.store.add(space.next, this.expanded);
          },
          fail: (slot, move, section) => {
            const held = space.held(slot);
            this.failingStep ??= {
              kind: "fail",
              slot,
              held,
              after: held,
              parts: movesIn(move, 0, section),
              moved: []
            };
          }
        });
        if (judgesRest(program)) this.rest = new Rest(space, this.states, this.reduction.deadMemory);
        this.hasCritical = roles.some(({ code }) => code.critical?.length);
        this.watchesRaces = roles.some(({ code }) => code.transitions.some(({ plain }) => plain));
      }
      space;
      equivalences;
      states;
      meaning;
      reduction;
      store;
      steps;
      rest;
      hasCritical;
      watchesRaces;
      expanded = 0;
      /** The states that may be at rest, the first of them that is still open, and the work that they have had. */
      putOff = [];
      nextPutOff = 0;
      workOnPutOff = 0;
      /** The state in hand, and in the end the one that fails. */
      state = 0;
      /** Set once a step fails. */
      failingStep;
      restReached = false;
      spinner;
      race;
      /** Whether a store has had to wait for room in its buffer, so that `unreachable` proves nothing. */
      get wasFull() {
        return this.states.some(({ buffers }) => buffers.wasFull);
      }
      advance(work2) {
        const { space, store } = this;
        const until = this.work + work2;
        return space.run(() => {
          if (store.size === 0) {
            space.buildInitial();
            store.add(space.next, NO_ORIGIN2);
          }
          while (this.work < until) {
            const isExhausted = this.expanded === store.size;
            const putOff = isExhausted || 2 * this.workOnPutOff < this.work ? this.putOff.at(this.nextPutOff) : void 0;
            if (isExhausted && putOff === void 0) break;
            space.tick();
            store.read(this.state = putOff?.state ?? this.expanded, space.current);
            const before = this.work;
            if (putOff === void 0 ? this.fails() : this.failsAtRest(putOff.allowance)) return "reachable";
            if (putOff === void 0) {
              this.expanded++;
            } else {
              this.workOnPutOff += this.work - before;
              this.nextPutOff++;
            }
          }
          this.equivalences.symmetry?.catchUp();
          return this.expanded < store.size || this.nextPutOff < this.putOff.length ? "undecided" : "unreachable";
        });
      }
      /** Only once `advance` has said `reachable`. */
      computation() {
        const hops = this.failingStep === void 0 ? [] : [this.failingStep];
        for (let state = this.state; this.store.origin(state) !== NO_ORIGIN2; state = this.store.origin(state)) {
          const to = state;
          hops.push(this.space.run(() => this.hop(to)));
        }
        return unfoldComputation(this.space, this.inOwnNames(hops.reverse()));
      }
      /** Only once `advance` has said `unreachable`. */
      reached() {
        return {
          ...this.space.compiled.reached(),
          rest: this.restReached,
          spinner: this.spinner,
          race: this.race
        };
      }
      release() {
        this.space.release();
      }
      get work() {
        return this.expanded + (this.rest?.work ?? 0);
      }
      fails() {
        if (this.hasCritical && this.isCrowded()) return true;
        const wentFirst = this.steps.all();
        if (this.failingStep !== void 0) return true;
        if (wentFirst) return false;
        if (this.watchesRaces) this.race ??= findRace(this.space, this.states);
        return this.failsAtRest(FIRST_ALLOWANCE);
      }
      failsAtRest(allowance) {
        const { rest } = this;
        if (rest === void 0) return false;
        const isAtRest = rest.holds(allowance);
        if (isAtRest === void 0) this.putOff.push({ state: this.state, allowance: 4 * allowance });
        if (!isAtRest) return false;
        this.restReached = true;
        this.spinner ??= rest.spinner;
        if (!rest.hangs && !rest.breaksFinally(this.space.current)) return this.judgeImages(rest);
        if (rest.guessed) throw new NeedsDeadMemory();
        return true;
      }
      localIn(slot) {
        return this.states[this.space.slotRoles[slot]].localOf(this.space.held(slot));
      }
      isCrowded() {
        const { slotRoles, compiled } = this.space;
        const inside = [];
        for (let slot = 0; slot < slotRoles.length; slot++) {
          const label = compiled.automata[slotRoles[slot]].labels[this.localIn(slot)];
          const names = label < 0 ? void 0 : this.steps.flows[slotRoles[slot]].critical[label];
          if (names !== void 0) inside.push(names);
        }
        return inside.length > 1 && shareCriticalName(inside);
      }
      /** `finally` may name one thread's cells, so it must hold in each state that this one stands for. */
      judgeImages(rest) {
        const { space, meaning } = this;
        const { symmetry } = this.equivalences;
        const { layout, compiled } = space;
        if (symmetry === void 0 || !compiled.program.finally?.length) return false;
        symmetry.catchUp();
        space.requireCells();
        const judged = compiled.cells.addresses.map((_, cell) => layout.memory(cell));
        const images = /* @__PURE__ */ new Map([["", space.current]]);
        for (const state of images.values()) {
          for (const swap of symmetry.swaps) {
            if (swap === void 0) continue;
            const image = new Int32Array(layout.words);
            for (const field of judged) {
              const value = layout.get(state, field);
              if (value !== 0) layout.set(image, ...renameField(space, meaning, [field, value], swap));
            }
            if (images.has(image.join())) continue;
            if (images.size > MOST_IMAGES2 || rest.breaksFinally(image)) throw new Asymmetry();
            images.set(image.join(), image);
            compiled.meter.tick(judged.length);
          }
        }
        return false;
      }
      /** States keep only their origin, so the step between two is found by expanding the first again. */
      hop(to) {
        const { space, store, reduction } = this;
        let found;
        store.read(store.origin(to), space.current);
        this.steps.retell({
          step: (kind, slot, after, move, loaded = 0, section) => {
            if (found !== void 0) return;
            reduction.apply();
            if (!store.matches(to, space.next)) return;
            const parts = move === void 0 ? [] : movesIn(move, loaded, section);
            found = { kind, slot, held: space.held(slot), after, parts, moved: reduction.moved() };
          },
          fail: () => void 0
        });
        if (found === void 0) throw new Error("A stored state does not follow from its origin.");
        return found;
      }
      inOwnNames(hops) {
        const { symmetry } = this.equivalences;
        if (symmetry === void 0) return hops;
        symmetry.catchUp();
        const first = this.space.compiled.program.finally?.length ? namesThatEndUnchanged(hops, symmetry) : void 0;
        return withRenamings(hops, symmetry, first).map(([hop, renaming]) => {
          const [[field, held], [, after]] = [hop.held, hop.after].map(
            (each) => this.meaning.rename(FIRST_SLOT + hop.slot, each, renaming)
          );
          return { ...hop, slot: field - FIRST_SLOT, held, after, parts: renameParts(hop.parts, renaming) };
        });
      }
    };
  }
});

// src/engines/builtin/properties/failure-strategies.ts
function searchWith({ compiled, equivalences, createSpace }, capacity, copies = 0) {
  const namesSlots = compiled.purpose === "tso" && usesInstruction(compiled.program, "membarrier");
  return new FailureSearch(createSpace(slotsOf(compiled, copies), !namesSlots), equivalences, capacity);
}
function* exactly(reduced, copies = 0, begun) {
  for (let repeats = FIRST_REPEATS; ; repeats *= 2) {
    const search2 = searchWith(reduced, { repeats, folds: false }, copies);
    begun?.(search2);
    const answer = yield* exhaust(search2, (status) => {
      if (status === "reachable") return { kind: "fails", computation: search2.computation() };
      return search2.wasFull ? void 0 : { kind: "holds", reached: search2.reached() };
    });
    if (answer !== void 0) return answer;
    yield;
  }
}
function folding(reduced, repeats, isLoose = false) {
  const { compiled } = reduced;
  if (isParameterized(compiled.program)) {
    const space = reduced.createSpace(slotsOf(compiled, 1));
    return exhaust(
      new Coverability(space, propertyRules(space)),
      (status) => status === "unreachable" ? { kind: "holds", reached: compiled.reached() } : void 0
    );
  }
  const search2 = searchWith(reduced, { repeats, folds: true, isLoose });
  return exhaust(
    search2,
    (status) => status === "unreachable" ? { kind: "holds", reached: search2.reached() } : void 0
  );
}
function* foldingLater(reducer, wasFull) {
  while (!wasFull()) yield;
  for (let round = 0; ; round++) {
    const proof = yield* reducer.run(
      (reduced) => round === 0 ? folding(reduced, 1, true) : folding(reduced, 2 ** (round - 1))
    );
    if (proof !== void 0) return proof;
    yield;
  }
}
function* failureWith(reducer, copies) {
  const answer = yield* reducer.run((reduced) => exactly(reduced, copies));
  return answer?.kind === "fails" ? answer : void 0;
}
function* fewCopies(reducer) {
  for (let copies = 1; copies <= FEW_COPIES; copies++) {
    const failure = yield* whilst(failureWith(reducer, copies), (turns) => turns < TURNS_FOR_FEW_COPIES);
    if (failure !== void 0) return failure;
  }
  return ONLY_FEW_COPIES;
}
function decideProperties(compiled) {
  const { program, purpose } = compiled;
  const reducer = new Reducer(compiled);
  const prove = (reduced) => folding(reduced, FIRST_REPEATS);
  const provers = new UnboundedCounters(reducer).provers(prove);
  if (!isParameterized(program)) {
    let latest;
    const exact = reducer.run((reduced) => exactly(reduced, 0, (search2) => latest = search2));
    return race(
      exact,
      foldingLater(reducer, () => !!latest?.wasFull),
      ...provers
    );
  }
  if (purpose === "tso" || judgesRest(program)) return fewCopies(reducer);
  const instances = growingInstances((copies) => failureWith(reducer, copies));
  return race(instances, reducer.run(prove), ...provers);
}
var FIRST_REPEATS, FEW_COPIES, TURNS_FOR_FEW_COPIES, ONLY_FEW_COPIES;
var init_failure_strategies = __esm({
  "src/engines/builtin/properties/failure-strategies.ts"() {
    "use strict";
    init_features();
    init_program();
    init_karp_miller();
    init_rules();
    init_compiled_program();
    init_reducer();
    init_unbounded_counters();
    init_strategy();
    init_failure_search();
    FIRST_REPEATS = 2;
    FEW_COPIES = 3;
    TURNS_FOR_FEW_COPIES = 200;
    ONLY_FEW_COPIES = {
      kind: "unknown",
      limit: {
        kind: "incomplete",
        message: `No failure was found with up to ${FEW_COPIES} copies of each [*] thread. For any number of copies, only expect and critical can be proved, and only in a robust model. Give each thread a fixed number of copies.`
      }
    };
  }
});

// src/engines/builtin/properties/failure-questions.ts
var failure_questions_exports = {};
__export(failure_questions_exports, {
  answerOn: () => answerOn
});
function* answerOn(program, { under, fences }, trunk) {
  const meter = trunk.branch();
  try {
    const fenced2 = under === "sc" ? program : withFences(program, fences);
    const answer = yield* decideProperties(new CompiledProgram(fenced2, meter, under));
    if (answer?.kind !== "fails") return answer;
    const { computation } = answer;
    const events = computation.events.filter(
      (event) => "flush" in event || event.transition < program.threads[event.thread].transitions.length
    );
    return { kind: "fails", computation: { ...computation, events } };
  } finally {
    meter.releaseAll();
  }
}
var init_failure_questions = __esm({
  "src/engines/builtin/properties/failure-questions.ts"() {
    "use strict";
    init_with_fences();
    init_compiled_program();
    init_failure_strategies();
  }
});

// src/fences/exact-costs.ts
function decimal(cost) {
  const [mantissa, power] = cost.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
function inOneUnit(costs) {
  const decimals = costs.map(decimal);
  const exponent = decimals.reduce((least, each) => Math.min(least, each.exponent), 0);
  return { amounts: decimals.map((each) => each.digits * 10n ** BigInt(each.exponent - exponent)), exponent };
}
function costsNoMore(some2, others) {
  const { amounts } = inOneUnit([...some2, ...others]);
  return amounts.reduce((sum, amount, i) => i < some2.length ? sum + amount : sum - amount, 0n) <= 0n;
}
function totalCost(costs) {
  const { amounts, exponent } = inOneUnit(costs);
  return Number(`${amounts.reduce((sum, amount) => sum + amount, 0n)}e${exponent}`);
}
function gcd(a, b) {
  return b === 0n ? a : gcd(b, a % b);
}
var init_exact_costs = __esm({
  "src/fences/exact-costs.ts"() {
    "use strict";
  }
});

// src/program/places.ts
function inSourceOrder({ span: a }, { span: b }) {
  if (a.path === b.path) return a.start - b.start;
  return b.path === void 0 || a.path !== void 0 && a.path < b.path ? -1 : 1;
}
function indexOf({ threads }) {
  let index = indices.get(threads);
  if (index !== void 0) return index;
  const inThreads = [];
  const inProcedures = /* @__PURE__ */ new Map();
  threads.forEach((code, thread) => {
    code.sites.forEach(({ procedure, name, kind, span }, site) => {
      if (procedure === void 0) {
        inThreads.push({ owner: code.name, name, kind, span, sites: [{ thread, site }] });
        return;
      }
      const key = `${span.start} ${kind} ${span.path}`;
      const place = inProcedures.get(key) ?? { owner: procedure, name, kind, span, sites: [] };
      place.sites.push({ thread, site });
      inProcedures.set(key, place);
    });
  });
  const places = [...[...inProcedures.values()].sort(inSourceOrder), ...inThreads];
  const fenceAt2 = threads.map(() => /* @__PURE__ */ new Map());
  places.forEach(({ sites }, fence) => {
    for (const { thread, site } of sites) fenceAt2[thread].set(threads[thread].sites[site].label, fence);
  });
  indices.set(threads, index = { places, fenceAt: fenceAt2 });
  return index;
}
function placesOf(program) {
  return indexOf(program).places;
}
function fenceAt(program, thread, label) {
  return indexOf(program).fenceAt[thread].get(label);
}
function fencedLabels(program, fences) {
  const places = placesOf(program);
  const labels = program.threads.map(() => []);
  for (const fence of fences) {
    for (const { thread, site } of places[fence].sites)
      labels[thread].push(program.threads[thread].sites[site].label);
  }
  return labels;
}
var indices;
var init_places = __esm({
  "src/program/places.ts"() {
    "use strict";
    indices = /* @__PURE__ */ new WeakMap();
  }
});

// src/fences/presolve.ts
function unhit(rows, places) {
  const chosen = new Set(places);
  return rows.filter((row) => !row.some((place) => chosen.has(place)));
}
function without(rows, places) {
  const dropped = new Set(places);
  return rows.map((row) => row.filter((place) => !dropped.has(place)));
}
function placesIn(rows) {
  const places = /* @__PURE__ */ new Set();
  for (const row of rows) for (const place of row) places.add(place);
  return [...places].sort((a, b) => a - b);
}
function columnsOf(rows) {
  const columns = /* @__PURE__ */ new Map();
  rows.forEach((row, index) => {
    for (const place of row) {
      if (!columns.has(place)) columns.set(place, []);
      columns.get(place)?.push(index);
    }
  });
  return columns;
}
function componentsOf(rows) {
  const columns = columnsOf(rows);
  const seen = /* @__PURE__ */ new Set();
  return rows.flatMap((_, first) => {
    if (seen.has(first)) return [];
    const members = /* @__PURE__ */ new Set([first]);
    for (const member of members) {
      seen.add(member);
      for (const place of rows[member]) {
        for (const other of columns.get(place) ?? []) members.add(other);
        columns.delete(place);
      }
    }
    return [[...members].sort((a, b) => a - b).map((member) => rows[member])];
  });
}
function isSubset(small, large) {
  let found = 0;
  for (const item of large) if (item === small[found]) found++;
  return found === small.length;
}
function dropDominatedPlaces(rows, costs, clock) {
  const columns = columnsOf(rows);
  const kept = /* @__PURE__ */ new Set();
  const keptByRow = rows.map(() => []);
  for (const [place, column] of [...columns].sort(([a], [b]) => costs[a] - costs[b] || a - b)) {
    clock.tick();
    if (keptByRow[column[0]].some((better) => isSubset(column, better))) continue;
    kept.add(place);
    for (const row of column) keptByRow[row].push(column);
  }
  return rows.map((row) => row.filter((place) => kept.has(place)));
}
function dropDominatedRows(rows, clock) {
  const keptByFirst = /* @__PURE__ */ new Map();
  return rows.toSorted((a, b) => a.length - b.length).filter((row) => {
    clock.tick();
    if (row.some((place) => keptByFirst.get(place)?.some((shorter) => isSubset(shorter, row))))
      return false;
    keptByFirst.set(row[0], [...keptByFirst.get(row[0]) ?? [], row]);
    return true;
  });
}
function presolve(given, costs, clock) {
  const forced = [];
  const size = (rows) => rows.reduce((sum, row) => sum + row.length, 0);
  for (let rows = given; ; ) {
    const reduced = dropDominatedRows(dropDominatedPlaces(rows, costs, clock), clock);
    for (const row of reduced) if (row.length === 1) forced.push(row[0]);
    const rest = reduced.filter((row) => row.length > 1);
    if (size(rest) === size(rows)) return { forced, rows: rest };
    rows = rest;
  }
}
var init_presolve = __esm({
  "src/fences/presolve.ts"() {
    "use strict";
  }
});

// src/fences/cover/simplex.ts
function perturbed(weights) {
  const unit = weights.reduce((most, weight) => Math.max(most, weight / HEAVIEST), 1);
  return weights.map(
    (weight, place) => weight / unit + MOST_NOISE * (place + 1 + place ** 2 * GOLDEN_RATIO % 1) / weights.length
  );
}
async function solveDual(rows, weights, clock) {
  if (rows.length * weights.length > MOST_CELLS || !weights.every(Number.isFinite)) return void 0;
  const { default: solver } = await Promise.resolve().then(() => __toESM(require("./packages/javascript-lp-solver.cjs"), 1));
  const model = new solver.Model().maximize();
  model.checkForCycles = model.usePresolve = false;
  const capacities = perturbed(weights).map((weight) => model.smallerThan(weight));
  const shares = rows.map((row) => {
    const share = model.addVariable(1);
    for (const place of row) capacities[place].addTerm(1, share);
    return share;
  });
  const { tableau } = model;
  const pivot = tableau.pivot.bind(tableau);
  let pivotsLeft = PIVOTS_PER_VARIABLE * (rows.length + weights.length);
  tableau.pivot = (row, column) => {
    clock.check();
    if (pivotsLeft-- === 0) throw new Stalled();
    pivot(row, column);
  };
  try {
    model.solve();
  } catch (error) {
    if (!(error instanceof Stalled)) throw error;
  }
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const columns = capacities.map(({ index }) => colByVarIndex[index]);
  return {
    fractions: columns.map((column) => column < 0 ? 0 : -matrix[column]),
    sharesFor: (amounts) => shares.map(({ index }) => {
      const row = rowByVarIndex[index];
      if (row < 0) return 0;
      return columns.reduce(
        (sum, column, place) => column < 0 ? sum : sum + matrix[row * width + column] * amounts[place],
        0
      );
    })
  };
}
var MOST_CELLS, PIVOTS_PER_VARIABLE, HEAVIEST, MOST_NOISE, GOLDEN_RATIO, Stalled;
var init_simplex = __esm({
  "src/fences/cover/simplex.ts"() {
    "use strict";
    MOST_CELLS = 2 ** 22;
    PIVOTS_PER_VARIABLE = 10;
    HEAVIEST = 2 ** 30;
    MOST_NOISE = 1e-3;
    GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
    Stalled = class extends Error {
    };
  }
});

// src/fences/cover/lower-bound.ts
function proposedShares(rows, capacities, basis) {
  const shares = rows.map(() => 0n);
  const left = [...capacities];
  for (let round = 0; round < REFINEMENTS; round++) {
    basis?.sharesFor(left.map(Number)).forEach((change, row) => {
      if (change === 0 || !Number.isFinite(change)) return;
      const whole = BigInt(Math.round(change));
      shares[row] += whole;
      for (const place of rows[row]) left[place] -= whole;
    });
  }
  return shares;
}
function grant(rows, capacities, proposed) {
  const left = [...capacities];
  let total = 0n;
  const give = (row, wanted) => {
    if (wanted <= 0n) return;
    const share = row.reduce((most, place) => left[place] < most ? left[place] : most, wanted);
    for (const place of row) left[place] -= share;
    total += share;
  };
  rows.forEach((row, index) => give(row, proposed[index]));
  for (const row of rows) give(row, left[row[0]]);
  return { total, left };
}
async function lowerBound(given, weightOf, clock) {
  const places = placesIn(given);
  const indexOf2 = new Map(places.map((place, index) => [place, index]));
  const rows = given.map((row) => row.map((place) => indexOf2.get(place) ?? 0));
  const unit = places.map(weightOf).reduce(gcd);
  const weights = places.map((place) => weightOf(place) / unit);
  const roundUp = (parts) => (parts + PARTS - 1n) / PARTS * unit;
  const basis = await solveDual(rows, weights.map(Number), clock);
  const capacities = weights.map((weight) => weight * PARTS);
  const { total, left } = grant(rows, capacities, proposedShares(rows, capacities, basis));
  return {
    weight: roundUp(total),
    ruledOut: (limit) => places.filter((_, index) => roundUp(total + left[index]) > limit),
    fractions: new Map(
      places.map((place, index) => [place, basis?.fractions[index] ?? Number(left[index] === 0n)])
    )
  };
}
var PARTS, REFINEMENTS;
var init_lower_bound = __esm({
  "src/fences/cover/lower-bound.ts"() {
    "use strict";
    init_exact_costs();
    init_presolve();
    init_simplex();
    PARTS = 2n ** 32n;
    REFINEMENTS = 2;
  }
});

// src/fences/cover/branch-and-bound.ts
function weigh(rows, costs) {
  const places = placesIn(rows);
  const { amounts } = inOneUnit(places.map((place) => costs[place]));
  const unit = amounts.reduce(gcd) || 1n;
  const sizes = BigInt(Math.min(places.length, rows.length) + 1);
  const weights = new Map(places.map((place, i) => [place, amounts[i] / unit * sizes + 1n]));
  return (place) => weights.get(place) ?? 0n;
}
var WIDEST_RATIO, CoverSearch;
var init_branch_and_bound = __esm({
  "src/fences/cover/branch-and-bound.ts"() {
    "use strict";
    init_exact_costs();
    init_presolve();
    init_lower_bound();
    WIDEST_RATIO = 10n ** 12n;
    CoverSearch = class {
      constructor(rows, costs, clock) {
        this.rows = rows;
        this.costs = costs;
        this.clock = clock;
        this.weightOf = weigh(rows, costs);
      }
      rows;
      costs;
      clock;
      weightOf;
      /** Of the lightest covers, the first in source order. */
      async best() {
        await this.clock.pause();
        const bound = await lowerBound(this.rows, this.weightOf, this.clock);
        const all = placesIn(this.rows);
        let cover2 = await this.branch(this.rows, bound, 0n, this.weight(all)) ?? all;
        const chosen = [];
        for (let open = without(this.rows, bound.ruledOut(this.weight(cover2))); open.length > 0; ) {
          const [next, ...rest] = cover2.toSorted((a, b) => a - b);
          const earlier = placesIn(open).filter((place) => place < next);
          const least = this.weight(cover2);
          const rival = await this.lightest([...open, earlier], least, least);
          if (rival === void 0) {
            chosen.push(next);
            open = without(unhit(open, [next]), earlier);
          }
          cover2 = rival ?? rest;
        }
        return chosen;
      }
      weight(places) {
        return places.reduce((sum, place) => sum + this.weightOf(place), 0n);
      }
      /** A lightest cover, unless all weigh more than `limit`. It is already proved that none weighs less than `floor`. */
      async lightest(given, floor, limit) {
        if (given.some((row) => row.length === 0)) return void 0;
        await this.clock.pause();
        const { forced, rows } = presolve(given, this.costs, this.clock);
        let spare = limit - this.weight(forced);
        const parts = [];
        for (const component of componentsOf(rows)) {
          if (spare < 0n) break;
          const bound = await lowerBound(component, this.weightOf, this.clock);
          parts.push({ component, bound });
          spare -= bound.weight;
        }
        if (spare < 0n) return void 0;
        const covers2 = [forced];
        for (const [index, { component, bound }] of parts.entries()) {
          const most = bound.weight + spare;
          const least = index === parts.length - 1 ? most - (limit - floor) : 0n;
          const cover2 = await this.branch(component, bound, least, most);
          if (cover2 === void 0) return void 0;
          spare -= this.weight(cover2) - bound.weight;
          covers2.push(cover2);
        }
        return covers2.flat();
      }
      /** As `lightest`, for rows whose bound is known. */
      async branch(rows, bound, floor, limit) {
        let best;
        const consider = (cover2) => {
          if (cover2 === void 0 || this.weight(cover2) > limit) return;
          best = cover2;
          limit = this.weight(cover2) - 1n;
        };
        const isSettled = () => bound.weight > limit || floor > limit;
        consider(this.rounded(rows, bound));
        if (isSettled()) return best;
        const place = this.placeToBranchOn(rows, bound);
        if (!bound.ruledOut(limit).includes(place)) {
          const open = without(unhit(rows, [place]), bound.ruledOut(limit));
          const rest = await this.lightest(open, floor - this.weightOf(place), limit - this.weightOf(place));
          consider(rest && [place, ...rest]);
        }
        if (isSettled()) return best;
        consider(await this.lightest(without(rows, [place, ...bound.ruledOut(limit)]), floor, limit));
        return best;
      }
      /** A minimal cover: all places, less each that the others make needless, from the LP's least liked on. */
      rounded(rows, { fractions }) {
        const columns = columnsOf(rows);
        const hits = rows.map((row) => row.length);
        const leastLikedFirst = [...fractions].sort(
          ([a, ofA], [b, ofB]) => ofA - ofB || this.costs[b] - this.costs[a] || b - a
        );
        return leastLikedFirst.flatMap(([place]) => {
          const column = columns.get(place) ?? [];
          if (column.some((row) => hits[row] === 1)) return [place];
          for (const row of column) hits[row]--;
          return [];
        });
      }
      /** Where the LP is undecided, and much depends on it. But weights that lie too far apart come closer once the heaviest is settled. */
      placeToBranchOn(rows, { fractions }) {
        const byWeight = [...fractions.keys()].sort((a, b) => this.costs[b] - this.costs[a]);
        const [heaviest, lightest] = [byWeight[0], byWeight[byWeight.length - 1]];
        if (this.weightOf(heaviest) > this.weightOf(lightest) * WIDEST_RATIO) return heaviest;
        const columns = columnsOf(rows);
        const doubt = (place) => {
          const fraction = fractions.get(place) ?? 0;
          return Math.min(fraction, 1 - fraction) * Number(this.weightOf(place)) * (columns.get(place)?.length ?? 0);
        };
        return byWeight.reduce((a, b) => doubt(b) > doubt(a) ? b : a);
      }
    };
  }
});

// src/fences/cover/clock.ts
var TICKS_BETWEEN_LOOKS, YIELD_MILLISECONDS, OutOfTime, Clock;
var init_clock = __esm({
  "src/fences/cover/clock.ts"() {
    "use strict";
    init_engine();
    TICKS_BETWEEN_LOOKS = 256;
    YIELD_MILLISECONDS = 100;
    OutOfTime = class extends Error {
    };
    Clock = class {
      constructor(deadline) {
        this.deadline = deadline;
      }
      deadline;
      ticks = 0;
      yielded = now();
      check() {
        if (now() > this.deadline) throw new OutOfTime();
      }
      /** For small steps. A problem that takes only a few of them is solved even when time is up. */
      tick() {
        if (++this.ticks % TICKS_BETWEEN_LOOKS === 0) this.check();
      }
      /** Also lets signals and the progress line have their turn. */
      async pause() {
        this.check();
        if (now() - this.yielded < YIELD_MILLISECONDS) return;
        await new Promise((resolve2) => setImmediate(resolve2));
        this.yielded = now();
      }
    };
  }
});

// src/fences/ilp.ts
async function remembered(rows, costs, solve) {
  const key = JSON.stringify([rows, placesIn(rows).map((place) => costs[place])]);
  const cover2 = solved.get(key) ?? await solve();
  if (!solved.delete(key)) rememberedCharacters += key.length;
  solved.set(key, cover2);
  for (const oldest of solved.keys()) {
    if (rememberedCharacters <= MOST_REMEMBERED_CHARACTERS) break;
    solved.delete(oldest);
    rememberedCharacters -= oldest.length;
  }
  return cover2;
}
async function coverComponent(given, costs, clock) {
  const { forced, rows } = presolve(given, costs, clock);
  const covers2 = [forced];
  for (const part of componentsOf(rows)) {
    covers2.push(await remembered(part, costs, () => new CoverSearch(part, costs, clock).best()));
  }
  return covers2.flat();
}
async function cheapestCover(rows, costs, deadline) {
  if (rows.some((row) => row.length === 0)) throw new Error("No set of places hits an empty row.");
  const clock = new Clock(deadline);
  const covers2 = [];
  try {
    for (const component of componentsOf(rows)) {
      covers2.push(await remembered(component, costs, () => coverComponent(component, costs, clock)));
    }
  } catch (error) {
    if (error instanceof OutOfTime) return void 0;
    throw error;
  }
  return covers2.flat().sort((a, b) => a - b);
}
var MOST_REMEMBERED_CHARACTERS, solved, rememberedCharacters;
var init_ilp = __esm({
  "src/fences/ilp.ts"() {
    "use strict";
    init_branch_and_bound();
    init_clock();
    init_presolve();
    MOST_REMEMBERED_CHARACTERS = 2 ** 22;
    solved = /* @__PURE__ */ new Map();
    rememberedCharacters = 0;
  }
});

// src/fences/synthesis.ts
function unitCosts(program) {
  return placesOf(program).map(() => 1);
}
function allOf(...judges) {
  return async (proposal, costs) => {
    for (const judge of judges) {
      const ruling = await judge(proposal, costs);
      if (ruling.kind !== "passes") return ruling;
    }
    return { kind: "passes" };
  };
}
async function synthesize(judge, costs, deadline, known = []) {
  let fences = [];
  for (let rows = known; ; ) {
    if (rows.at(-1)?.length === 0) return { kind: "impossible", rows, fences };
    const cheapest = rows.length === 0 ? [] : await cheapestCover(rows, costs, deadline);
    if (cheapest === void 0) return { kind: "unknown", limit: TIMEOUT, rows, fences };
    fences = cheapest;
    let ruling = await judge({ rows, fences }, costs);
    while (ruling.kind === "replaced")
      ruling = await judge({ rows, fences: fences = ruling.fences }, costs);
    if (ruling.kind === "passes") return { kind: "optimal", rows, fences };
    if (ruling.kind === "unknown") return { ...ruling, rows, fences };
    if (unhit([ruling.row], fences).length === 0)
      throw new Error("An engine found a counterexample that the fences rule out.");
    rows = [...rows, ruling.row];
  }
}
var init_synthesis = __esm({
  "src/fences/synthesis.ts"() {
    "use strict";
    init_engine();
    init_places();
    init_ilp();
    init_presolve();
  }
});

// src/attacks/causes.ts
function causesOf(actions, wanted) {
  const sectionEnd = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, section }, index) => kind === "unlock" && sectionEnd.set(section, index));
  const lastKept = [];
  const want = (index) => {
    if (index === void 0) return;
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  const isKept = (index) => index <= (lastKept[actions[index].processor] ?? -1);
  wanted.forEach(want);
  for (let index = actions.length - 1; index >= 0; index--) {
    if (actions[index].kind === "store" || !isKept(index)) continue;
    want(actions[index].issue);
    want(actions[index].freedBy);
  }
  return actions.filter(({ kind, issue = -1 }, index) => isKept(kind === "store" ? issue : index));
}
function renumberCopies({ threads }, events) {
  const numbers = threads.map(() => /* @__PURE__ */ new Map());
  return events.map((event) => {
    if (threads[event.thread].copies !== "any") return event;
    const copy = numbers[event.thread].get(event.copy) ?? numbers[event.thread].size;
    numbers[event.thread].set(event.copy, copy);
    return { ...event, copy };
  });
}
function copiesIn({ threads }, events) {
  const counts = threads.map(() => 0);
  for (const { thread, copy } of events) counts[thread] = Math.max(counts[thread], copy + 1);
  return counts;
}
var init_causes = __esm({
  "src/attacks/causes.ts"() {
    "use strict";
  }
});

// src/attacks/happens-before.ts
function traceOf(actions) {
  const edges = actions.map(() => []);
  const add = (from, to, relation) => {
    if (from !== void 0 && to !== void 0) edges[from].push({ from, to, relation });
  };
  const lastAccess = [];
  const firstStore = /* @__PURE__ */ new Map();
  const lastStore = /* @__PURE__ */ new Map();
  const overwriter = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, processor, address, issue, section }, index) => {
    if (kind === "store") {
      const previous = lastStore.get(address);
      if (previous === void 0) firstStore.set(address, issue);
      else overwriter.set(previous, issue);
      add(previous, issue, "store");
      lastStore.set(address, issue);
    } else if (kind === "load" || kind === "issue") {
      const previous = lastAccess[processor];
      add(previous, index, "program");
      if (section !== void 0 && previous !== void 0 && previous > section)
        add(index, previous, "atomic");
      lastAccess[processor] = index;
    }
  });
  actions.forEach(({ kind, address, issue }, index) => {
    if (kind !== "load") return;
    add(issue, index, "source");
    add(index, issue === void 0 ? firstStore.get(address) : overwriter.get(issue), "conflict");
  });
  return edges;
}
function cycleThrough(actions, store, load) {
  const attacker = actions[store].processor;
  if (actions[store].kind !== "issue" || actions[load].kind !== "load")
    throw new ReplayError("the attack is not a store and a load");
  if (actions[load].processor !== attacker || load < store)
    throw new ReplayError("the load does not follow the store");
  const edges = traceOf(actions);
  const arrivedBy = /* @__PURE__ */ new Map();
  for (let level = edges[load]; level.length > 0 && !arrivedBy.has(store); ) {
    const further = [];
    for (const edge of level) {
      if (arrivedBy.has(edge.to) || actions[edge.to].processor === attacker && edge.to !== store) continue;
      arrivedBy.set(edge.to, edge);
      for (const next of edges[edge.to]) (next.relation === "program" ? level : further).push(next);
    }
    level = further;
  }
  if (!arrivedBy.has(store)) throw new ReplayError("the computation has no happens-before cycle");
  const backward = [];
  for (let edge = arrivedBy.get(store); edge !== void 0; edge = arrivedBy.get(edge.from)) {
    const later = backward.at(-1);
    const withinThread = edge.relation === "program" || edge.relation === "atomic";
    if (withinThread && later?.relation === edge.relation)
      backward[backward.length - 1] = { ...edge, to: later.to };
    else backward.push(edge);
  }
  return [{ from: store, to: load, relation: "program" }, ...backward.reverse()];
}
var init_happens_before = __esm({
  "src/attacks/happens-before.ts"() {
    "use strict";
    init_tso_machine();
  }
});

// src/attacks/witness-steps.ts
function positionOf({ line, column, path }) {
  return { line, column, ...path !== void 0 && { path } };
}
function callsOf(innermost, textOf2) {
  const calls = [];
  for (let call = innermost; call !== void 0; call = call.caller) {
    const { callee, span, wrapper } = call;
    calls.push({ callee, ...positionOf(span), text: textOf2(span), ...wrapper && { wrapper } });
  }
  return calls.reverse();
}
function accessOf2(program, { address, bytes = 1, value = 0 }) {
  if (address === void 0) return {};
  const name = addressName(program, address, bytes);
  const shown = program.memory?.show(address, bytes, value);
  return {
    address,
    ...name !== void 0 && { name },
    value: typeof value === "bigint" ? `${value}` : value,
    ...shown !== void 0 && { shown }
  };
}
function witnessSteps(program, textOf2, actions) {
  const onOneLine = (span) => textOf2(span).replace(/\s+/g, " ");
  const reachesMemoryAtOnce = (issue) => actions[issue + 1]?.kind === "store" && actions[issue + 1].issue === issue;
  return actions.map((action, index) => {
    const { step, kind, early } = action;
    const { span, synthetic, holds, call } = program.threads[step.thread].transitions[step.transition];
    const issue = kind === "issue" ? index : kind === "store" ? action.issue : void 0;
    return {
      thread: instanceName(program, step),
      ...positionOf(span),
      action: kind,
      ...accessOf2(program, action),
      text: onOneLine(span),
      ...issue !== void 0 && !reachesMemoryAtOnce(issue) && { delayed: true },
      ...early && { early },
      ...holds !== void 0 && { holds },
      ...synthetic && { synthetic },
      ...call !== void 0 && { calls: callsOf(call, onOneLine) }
    };
  });
}
var init_witness_steps = __esm({
  "src/attacks/witness-steps.ts"() {
    "use strict";
    init_program();
  }
});

// src/attacks/replay.ts
function run(program, { steps, store, load }) {
  const attacker = steps[store];
  if (attacker === void 0 || steps[load] === void 0) throw new ReplayError("the attack is missing");
  const machine = new TsoMachine(program);
  const actionOf = steps.map((step, index) => {
    const action = machine.execute(step);
    if (index < store || step.thread !== attacker.thread || step.copy !== attacker.copy) machine.flush(step);
    return action;
  });
  machine.flush(attacker);
  if (!machine.isDrained) throw new ReplayError("the computation ends inside a locked section");
  const { actions } = machine;
  if (actions[actionOf[load]].early) throw new ReplayError("the load reads from the buffer");
  return { actions, cycle: cycleThrough(actions, actionOf[store], actionOf[load]) };
}
function loadedAddress(program, schedule) {
  const { actions, cycle } = run(program, schedule);
  return actions[cycle[0].to].address;
}
function shorten(program, schedule) {
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const causes = causesOf(
    actions,
    cycle.map(({ from }) => from)
  );
  const shorter = causes.flatMap(({ kind, step }) => kind === "store" ? [] : [step]);
  return {
    steps: renumberCopies(program, shorter),
    store: shorter.indexOf(steps[schedule.store]),
    load: shorter.indexOf(steps[schedule.load])
  };
}
function tighten(program, schedule, counts = () => true) {
  const { steps } = schedule;
  const { thread, copy } = steps[schedule.store];
  const { transitions } = program.threads[thread];
  for (let store = schedule.load, tries = 0; store > schedule.store && tries < LATER_STORES; store--) {
    const step = steps[store];
    if (step.thread !== thread || step.copy !== copy || transitions[step.transition].instruction.kind !== "store")
      continue;
    tries++;
    try {
      const later = shorten(program, { ...schedule, store });
      if (counts(later)) return later;
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
    }
  }
  return schedule;
}
function replay(program, textOf2, schedule) {
  const { actions, cycle } = run(program, schedule);
  return { steps: witnessSteps(program, textOf2, actions), cycle };
}
var LATER_STORES;
var init_replay = __esm({
  "src/attacks/replay.ts"() {
    "use strict";
    init_causes();
    init_happens_before();
    init_tso_machine();
    init_witness_steps();
    LATER_STORES = 4;
  }
});

// src/attacks/waivers.ts
function waiversOf(program, witness) {
  const { transitions } = program.threads[witness.steps[witness.store].thread];
  const [store, load] = [witness.store, witness.load].map(
    (step) => transitions[witness.steps[step].transition]
  );
  if (store.waivers === void 0) return [];
  const address = loadedAddress(program, witness);
  return store.waivers.filter((index) => {
    const addresses = program.waivers?.[index].addresses ?? [];
    return addresses === "any" || load.waivers?.includes(index) || inRanges(addresses, address);
  });
}
function isWaived(program, witness) {
  return waiversOf(program, witness).length > 0;
}
function unwaived(candidates, goal) {
  const { threads, waivers = [] } = candidates.program;
  const { transitions } = threads[goal.thread];
  if (goal.stores.every((store) => transitions[store].waivers === void 0)) return [goal];
  const groups = /* @__PURE__ */ new Map();
  for (const store of goal.stores) {
    const key = transitions[store].waivers?.join() ?? "";
    if (!groups.get(key)?.push(store)) groups.set(key, [store]);
  }
  return [...groups.values()].flatMap((stores) => {
    const own = transitions[stores[0]].waivers ?? [];
    const waived = [];
    for (const index of own) {
      const { addresses } = waivers[index];
      if (addresses === "any") return [];
      waived.push(...addresses);
    }
    const loads = goal.loads.filter(
      (load) => !transitions[load].waivers?.some((index) => own.includes(index)) && !candidates.readsOnly(goal.thread, load, waived)
    );
    const narrowed = candidates.goal(goal.thread, goal.fences, stores, loads);
    return narrowed === void 0 ? [] : [{ ...narrowed, ...waived.length > 0 && { waived } }];
  });
}
function outside(ranges) {
  const gaps = [];
  let address = -(2 ** 31);
  for (const range of [
    ...ranges.toSorted((a, b) => a.address - b.address),
    { address: 2 ** 48, length: 0 }
  ]) {
    if (range.address > address) gaps.push({ address, length: range.address - address });
    address = Math.max(address, range.address + range.length);
  }
  return gaps;
}
function acceptedBy({ threads, waivers = [] }, waiver, goal) {
  const { transitions } = threads[goal.thread];
  const { addresses } = waivers[waiver];
  if (!transitions[goal.stores[0]].waivers?.includes(waiver)) return [];
  if (addresses === "any") return [goal];
  const named = goal.loads.filter((load) => transitions[load].waivers?.includes(waiver));
  const others = addresses.length === 0 ? [] : goal.loads.filter((load) => !named.includes(load));
  return [
    { ...goal, loads: named },
    { ...goal, loads: others, waived: outside(addresses) }
  ];
}
var init_waivers = __esm({
  "src/attacks/waivers.ts"() {
    "use strict";
    init_properties();
    init_replay();
  }
});

// src/check/all-attacks.ts
function attackOf({ steps, store, load }) {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load].transition };
}
async function eachAttack({ program, candidates, attackers }, session, select, known = []) {
  const witnesses = [];
  const attacks = known.map(attackOf);
  for (const thread of attackers) {
    for (const store of candidates.goal(thread, [])?.stores ?? []) {
      const found = attacks.filter((attack) => attack.thread === thread && attack.store === store);
      const whole = candidates.goal(thread, [], [store]);
      for (const goal of whole === void 0 ? [] : select(whole)) {
        let loads = goal.loads.filter((load) => !found.some((attack) => attack.load === load));
        while (loads.length > 0) {
          const answer = await session.search([{ ...goal, loads }]);
          if (answer.kind === "unreachable") break;
          if (answer.kind === "unknown") return { witnesses, limit: answer.limit };
          const { load } = attackOf(answer.schedule);
          if (!loads.includes(load)) throw new Error("An engine found an attack that it was not asked for.");
          witnesses.push(shorten(program, answer.schedule));
          loads = loads.filter((other) => other !== load);
        }
      }
    }
  }
  return { witnesses };
}
function remainingAttacks(subject, session, known) {
  return eachAttack(subject, session, (goal) => unwaived(subject.candidates, goal), known);
}
async function waivedAttacks(subject, session) {
  const found = [];
  for (const waiver of subject.program.waivers?.keys() ?? [])
    found.push(await eachAttack(subject, session, (goal) => acceptedBy(subject.program, waiver, goal)));
  return {
    witnesses: found.map(({ witnesses }) => witnesses),
    isComplete: found.every(({ limit }) => !limit)
  };
}
var init_all_attacks = __esm({
  "src/check/all-attacks.ts"() {
    "use strict";
    init_replay();
    init_waivers();
  }
});

// src/engines/rationed.ts
function rationed(session, effort, states) {
  const until = effort.states + states;
  async function within(patience, ask) {
    const left = Math.max(0, until - effort.states);
    const answer = await ask(Math.min(patience, left));
    return answer.kind === "paused" && left <= patience ? { kind: "unknown", limit: SPENT } : answer;
  }
  function search2(goals, patience = Infinity) {
    return within(patience, (left) => session.search(goals, left));
  }
  return {
    search: search2,
    searchFailure: (goal, patience) => within(patience, (left) => session.searchFailure(goal, left)),
    close: () => Promise.resolve()
  };
}
var SPENT;
var init_rationed = __esm({
  "src/engines/rationed.ts"() {
    "use strict";
    SPENT = {
      kind: "incomplete",
      message: "The search was cut short, as the verdict does not depend on it."
    };
  }
});

// src/violations/rest.ts
function waitsAtRest(program, machine) {
  if (!machine.isDrained) return void 0;
  const { roles, addresses, rolesOfThread } = analyse(program);
  const { byRole } = sliceRoles(roles, addresses, "stores", () => void 0);
  try {
    return instancesOf(program).flatMap((instance) => {
      const role = rolesOfThread[instance.thread].find(
        (each) => roles[each].members.some(({ thread, copy }) => thread === instance.thread && copy === instance.copy)
      );
      const loop = new Alone(program, machine, instance, byRole[role].live).loop();
      if (loop === void 0) return [];
      const shown = loop.filter(({ synthetic }) => !synthetic);
      return [
        {
          ...instance,
          at: shown.find(({ instruction }) => instruction.kind === "load") ?? shown[0] ?? loop[0]
        }
      ];
    });
  } catch (error) {
    if (error instanceof NotAtRest) return void 0;
    throw error;
  }
}
var NotAtRest, Alone;
var init_rest2 = __esm({
  "src/violations/rest.ts"() {
    "use strict";
    init_addresses();
    init_control_flow();
    init_expression();
    init_program();
    init_slice();
    NotAtRest = class extends Error {
    };
    Alone = class {
      constructor(program, machine, instance, live) {
        this.program = program;
        this.machine = machine;
        this.instance = instance;
        this.live = live;
      }
      program;
      machine;
      instance;
      live;
      /** Nothing if it can end, and otherwise a loop that it can go round for ever. */
      loop() {
        const code = this.program.threads[this.instance.thread];
        const { outgoing } = edgesOf(code);
        const seen = /* @__PURE__ */ new Map();
        const path = [];
        let loop;
        let ends = false;
        const enter = (state, via) => {
          const registers = this.live[state.label].map((register) => state.registers[register]);
          const began = state.section && path.findLast((each) => each.state.section === void 0)?.key;
          const key = `${state.label} ${registers.join()} ${state.section && [...state.section].join()} ${began}`;
          const position = seen.get(key);
          if (position === void 0) {
            seen.set(key, path.push({ state, key, left: [...outgoing[state.label]], via }) - 1);
            ends ||= outgoing[state.label].length === 0 && state.section === void 0;
          } else if (position >= 0 && loop === void 0) {
            const round = path.slice(position);
            if (round.some((each) => each.state.section === void 0))
              loop = [...round.slice(1), { via }].flatMap((each) => each.via ?? []);
          }
        };
        enter(this.machine.stateOf(this.instance));
        for (let top; top = path.at(-1); ) {
          const index = top.left.shift();
          if (index === void 0) {
            seen.set(top.key, -1);
            path.pop();
            continue;
          }
          const next = this.step(top.state, code.transitions[index]);
          if (next !== void 0) enter(next, code.transitions[index]);
        }
        if (!ends && loop === void 0) throw new NotAtRest();
        return ends ? void 0 : loop;
      }
      step({ registers, section }, { instruction, to: label, spurious }) {
        const valueOf2 = (expression) => evaluate(expression, registers, this.instance.copy);
        if (spurious) return void 0;
        switch (instruction.kind) {
          case "assert":
            return valueOf2(instruction.condition) === 0 ? void 0 : { label, registers, section };
          case "assign":
            return {
              label,
              registers: registers.with(instruction.register, valueOf2(instruction.value)),
              section
            };
          case "load":
          case "store": {
            const { bytes } = instruction;
            if (faultOf(this.program, instruction, valueOf2(instruction.address)) !== void 0)
              throw new NotAtRest();
            const address = Number(valueOf2(instruction.address));
            if (instruction.kind === "load") {
              const value = section?.get(address)?.[0] ?? this.machine.valueAt(address, bytes);
              return { label, registers: registers.with(instruction.register, value), section };
            }
            const stores = new Map(section).set(address, [valueOf2(instruction.value), bytes]);
            return { label, registers, section: section === void 0 ? this.publish(stores) : stores };
          }
          case "lock":
            return section === void 0 ? { label, registers, section: /* @__PURE__ */ new Map() } : void 0;
          case "unlock":
            return section === void 0 ? void 0 : { label, registers, section: this.publish(section) };
          default:
            return { label, registers, section };
        }
      }
      publish(stores) {
        for (const [address, [value, bytes]] of stores)
          if (this.machine.valueAt(address, bytes) !== value) throw new NotAtRest();
        return void 0;
      }
    };
  }
});

// src/violations/replay.ts
function crowding(program, machine) {
  const first = /* @__PURE__ */ new Map();
  for (const instance of instancesOf(program)) {
    const { label } = machine.stateOf(instance);
    const blocks = program.threads[instance.thread].critical?.filter(({ labels }) => labels.includes(label)) ?? [];
    for (const block of blocks) {
      const other = first.get(block.name);
      if (other !== void 0) return { kind: "critical", inside: [other, { ...instance, block }] };
    }
    for (const block of blocks) first.set(block.name, { ...instance, block });
  }
  return void 0;
}
function harmAtRest(program, machine) {
  const waits = judgesRest(program) ? waitsAtRest(program, machine) : void 0;
  if (waits === void 0) return void 0;
  if (waits.some(({ thread }) => thread === program.main)) return { kind: "hang", waits };
  for (const declaration of program.finally ?? []) {
    const memory = /* @__PURE__ */ new Map();
    const registers = [];
    for (const expression of declaration.addresses) {
      const address = Number(evaluate(expression, registers, 0));
      memory.set(address, machine.valueAt(address));
      registers.push(machine.valueAt(address));
    }
    if (evaluate(declaration.condition, registers, 0) === 0)
      return { kind: "finally", declaration, memory, waits };
  }
  return void 0;
}
function replayFailure(given, computation) {
  const { events, copies } = computation;
  const program = copies === void 0 ? given : instantiate(given, (thread) => copies[thread]);
  const machine = new TsoMachine(program);
  const { actions } = machine;
  const violation = (harm2, length) => ({
    computation: { ...computation, events: events.slice(0, length) },
    actions,
    harm: harm2,
    isUnderSc: delaysOf(actions).length === 0
  });
  for (const [index, event] of events.entries()) {
    if ("flush" in event) machine.flush(event, 1);
    else if (actions[machine.execute(event)].fails) return violation({ kind: "step" }, index + 1);
  }
  const harm = crowding(program, machine) ?? harmAtRest(program, machine);
  if (harm === void 0) throw new ReplayError("no property fails");
  return violation(harm, events.length);
}
function oldestBuffered(actions) {
  const buffers = [];
  return actions.map(({ kind, processor }, index) => {
    const buffer = buffers[processor] ??= [];
    const oldest = buffer.at(0);
    if (kind === "issue") buffer.push(index);
    if (kind === "store") buffer.shift();
    return oldest;
  });
}
function delaysOf(actions) {
  const delays = /* @__PURE__ */ new Map();
  oldestBuffered(actions).forEach((store, load) => {
    const { kind, early } = actions[load];
    if (store !== void 0 && kind === "load" && (!early || !delays.has(store))) delays.set(store, load);
  });
  return [...delays].map(([store, load]) => ({ store, load }));
}
var init_replay2 = __esm({
  "src/violations/replay.ts"() {
    "use strict";
    init_tso_machine();
    init_expression();
    init_features();
    init_program();
    init_rest2();
  }
});

// src/fences/rows.ts
function rowAt(program, labels) {
  const fences = labels.flatMap(({ thread, label }) => fenceAt(program, thread, label) ?? []);
  return [...new Set(fences)].sort((a, b) => a - b);
}
function rowOfWitness(program, { steps, store, load }) {
  const { thread, copy } = steps[store];
  const { transitions } = program.threads[thread];
  const delaying = steps.slice(store + 1, load + 1).filter((step) => step.thread === thread && step.copy === copy);
  return rowAt(
    program,
    delaying.map(({ transition }) => ({ thread, label: transitions[transition].from }))
  );
}
function rowOfViolation(program, { actions, isUnderSc }, spared) {
  const labels = oldestBuffered(actions).flatMap((oldest, index) => {
    const { kind, step } = actions[index];
    if (isUnderSc || kind === "store" || oldest === void 0 || oldest === spared) return [];
    return [{ thread: step.thread, label: program.threads[step.thread].transitions[step.transition].from }];
  });
  return rowAt(program, labels);
}
function rowsOfGoal(program, goal) {
  const { thread } = goal;
  const code = program.threads[thread];
  const passes2 = keepsDelaying(goal.fences);
  const previous = new Map(
    goal.stores.map((store) => [code.transitions[store].to, void 0])
  );
  for (const label of previous.keys()) {
    for (const index of edgesOf(code).outgoing[label]) {
      const transition = code.transitions[index];
      if (passes2(transition) && !previous.has(transition.to)) previous.set(transition.to, label);
    }
  }
  const loadLabels = new Set(goal.loads.map((load) => code.transitions[load].from));
  return [...loadLabels].flatMap((end) => {
    const labels = [end];
    for (let label = previous.get(end); label !== void 0; label = previous.get(label)) {
      if (loadLabels.has(label)) return [];
      labels.push(label);
    }
    return [
      rowAt(
        program,
        labels.map((label) => ({ thread, label }))
      )
    ];
  });
}
var init_rows = __esm({
  "src/fences/rows.ts"() {
    "use strict";
    init_candidates();
    init_control_flow();
    init_places();
    init_replay2();
  }
});

// src/fences/attack-judge.ts
async function cutPaths(program, goalsLeftBy, { rows: known, fences: lowerBound2 }, costs) {
  const deadline = now() + GRACE_MILLISECONDS2;
  const cheapest = (row) => row.reduce((a, b) => costs[b] < costs[a] ? b : a);
  let rows = known;
  let fences = lowerBound2;
  for (let goals; (goals = goalsLeftBy(fences)).length > 0; ) {
    rows = [...rows, ...goals.flatMap((goal) => rowsOfGoal(program, goal))];
    if (rows.some((row) => row.length === 0)) return void 0;
    fences = (now() < deadline ? await cheapestCover(rows, costs, deadline) : void 0) ?? [.../* @__PURE__ */ new Set([...fences, ...unhit(rows, fences).map(cheapest)])].sort((a, b) => a - b);
  }
  const costsOf = (set) => set.map((fence) => costs[fence]);
  return { fences, optimal: costsNoMore(costsOf(fences), costsOf(lowerBound2)) };
}
var GRACE_MILLISECONDS2, PATIENCE, AttackJudge;
var init_attack_judge = __esm({
  "src/fences/attack-judge.ts"() {
    "use strict";
    init_replay();
    init_waivers();
    init_engine();
    init_places();
    init_exact_costs();
    init_ilp();
    init_presolve();
    init_rows();
    GRACE_MILLISECONDS2 = 400;
    PATIENCE = 2e5;
    AttackJudge = class _AttackJudge {
      constructor(subject, session, waivers) {
        this.subject = subject;
        this.session = session;
        this.waivers = waivers;
      }
      subject;
      session;
      waivers;
      /** Replayed, in the order they were found. */
      witnesses = [];
      /** By thread: fenced labels with which it is proved to have no attack, as only its own fences matter. */
      proved = /* @__PURE__ */ new Map();
      goals = /* @__PURE__ */ new Map();
      /** A judge that starts with this one's proofs, and asks another session. */
      on(session) {
        const judge = new _AttackJudge(this.subject, session, this.waivers);
        judge.proved = new Map(this.proved);
        return judge;
      }
      /** Where attacks are all that counts, it may answer with another set that is as cheap. */
      judge = async (proposal, costs) => {
        const { rows, fences } = proposal;
        const answer = await this.search(this.openGoals(fences), rows.length > 0 ? PATIENCE : Infinity);
        if (answer.kind !== "paused") return this.rule(answer);
        const cut = await this.cutAllPaths(proposal, costs);
        return cut?.optimal ? { kind: "replaced", fences: cut.fences } : this.judgeAsProposed(proposal, costs);
      };
      judgeAsProposed = async ({ fences }) => this.rule(await this.search(this.openGoals(fences), Infinity));
      /** `no` also where a limit has ended the search. */
      async isRobust(fences, patience) {
        const { kind } = await this.search(this.openGoals(fences), patience);
        return kind === "paused" ? kind : kind === "unreachable" ? "yes" : "no";
      }
      /** The threads that may have an attack with no fences. */
      suspects() {
        return [...new Set(this.openGoals([]).map(({ thread }) => thread))];
      }
      /** Trusts no proof from now on but the static arguments. */
      forgetProofs() {
        this.proved.clear();
      }
      /**
       * A set that is valid without a further search, since it cuts every path that the static arguments and the
       * proofs so far leave. It is `optimal` if it costs no more than the rows demand. Nothing, if some path has no place.
       */
      cutAllPaths(proposal, costs) {
        return cutPaths(this.subject.program, (fences) => this.openGoals(fences), proposal, costs);
      }
      rule(answer) {
        const { program } = this.subject;
        if (answer.kind === "unreachable") return { kind: "passes" };
        if (answer.kind !== "reachable")
          return { kind: "unknown", limit: answer.kind === "unknown" ? answer.limit : TIMEOUT };
        const counts = (witness2) => this.waivers === "ignored" || !isWaived(program, witness2);
        const witness = tighten(program, shorten(program, answer.schedule), counts);
        this.witnesses.push(witness);
        return { kind: "fails", row: rowOfWitness(program, witness) };
      }
      async search(goals, patience) {
        const answer = goals.length === 0 ? { kind: "unreachable" } : await this.session.search(goals, patience);
        const ruledOut = new Set(
          answer.kind === "unreachable" ? goals : answer.kind === "unknown" ? answer.ruledOut : []
        );
        const open = new Set(goals.filter((goal) => !ruledOut.has(goal)).map(({ thread }) => thread));
        for (const { thread, fences } of goals) if (!open.has(thread)) this.proved.set(thread, fences);
        return answer;
      }
      openGoals(fences) {
        const { program, candidates, attackers } = this.subject;
        const labels = fencedLabels(program, fences);
        return attackers.flatMap((thread) => {
          const fenced2 = new Set(labels[thread]);
          if (this.proved.get(thread)?.every((label) => fenced2.has(label))) return [];
          const key = labels[thread].join();
          let known = this.goals.get(thread);
          if (known?.key !== key) {
            const goal = candidates.goal(thread, labels[thread]);
            const goals = goal === void 0 ? [] : this.waivers === "ignored" ? [goal] : unwaived(candidates, goal);
            this.goals.set(thread, known = { key, goals });
          }
          return known.goals;
        });
      }
    };
  }
});

// src/violations/order.ts
var MOST_WORK3, Order;
var init_order = __esm({
  "src/violations/order.ts"() {
    "use strict";
    MOST_WORK3 = 5e6;
    Order = class {
      constructor(actions) {
        this.actions = actions;
        this.nodes = actions.map(({ section }, index) => section ?? index);
        this.edges = actions.map(() => []);
        actions.forEach(({ kind, issue }, index) => kind === "store" && this.flushOf.set(issue, index));
        this.addProgramOrder();
        this.addMemoryOrder();
        actions.forEach(({ freedBy }, index) => this.add(freedBy, index));
        this.addBarriers();
      }
      actions;
      /** By `issue`. */
      flushOf = /* @__PURE__ */ new Map();
      /** By action: the first action of its locked section, or itself. Edges are between those. */
      nodes;
      edges;
      work = 0;
      add(from, to) {
        if (from !== void 0 && to !== void 0 && this.nodes[from] !== this.nodes[to])
          this.edges[this.nodes[from]].push(this.nodes[to]);
      }
      /** Adds all these edges, or none if they would close a cycle. */
      tryToAdd(edges) {
        const added = [];
        for (const [from, to] of edges) {
          if (this.nodes[from] === this.nodes[to]) continue;
          if (this.leadsTo(this.nodes[to], this.nodes[from])) {
            for (const node of added) this.edges[node].pop();
            return false;
          }
          this.add(from, to);
          added.push(this.nodes[from]);
        }
        return true;
      }
      /**
       * All actions in an order that is easy to read: stores reach memory as soon as they can, a thread goes on while it
       * can, and `last` comes as late as it can. An issue that is `prompt` waits until its store can follow at once.
       */
      sequence(prompt, last) {
        const { actions, nodes, edges } = this;
        const members = actions.map(() => []);
        nodes.forEach((node, index) => members[node].push(index));
        const waiting = new Int32Array(actions.length);
        for (const targets of edges) for (const target of targets) waiting[target]++;
        const ready = new Set(nodes.filter((node) => waiting[node] === 0));
        const sequence = [];
        const lastNode = last === void 0 ? void 0 : nodes[last];
        while (ready.size > 0) {
          const running = actions[sequence.at(-1) ?? 0].processor;
          const urgency = (node2) => {
            if (node2 === lastNode) return 3;
            if (actions[node2].kind === "store" || prompt.has(node2))
              return actions[node2].processor === running ? -1 : 0;
            return actions[node2].processor === running ? 1 : 2;
          };
          const node = [...ready].reduce((a, b) => (urgency(b) - urgency(a) || b - a) < 0 ? b : a);
          ready.delete(node);
          const { kind, issue } = actions[node];
          if (kind === "store" && prompt.has(issue)) sequence.push(issue);
          if (!prompt.has(node)) for (const member of members[node]) sequence.push(member);
          if (node === lastNode) break;
          for (const target of edges[node]) if (--waiting[target] === 0) ready.add(target);
        }
        return sequence;
      }
      leadsTo(from, to) {
        const reached = /* @__PURE__ */ new Set([from]);
        for (const node of reached) {
          if (node === to || (this.work += 1 + this.edges[node].length) > MOST_WORK3) return true;
          for (const next of this.edges[node]) reached.add(next);
        }
        return false;
      }
      addProgramOrder() {
        const lastStep = [];
        const lastFlush = [];
        this.actions.forEach(({ kind, processor, issue }, index) => {
          const last = kind === "store" ? lastFlush : lastStep;
          this.add(last[processor], index);
          last[processor] = index;
          if (kind === "store") this.add(issue, index);
        });
      }
      addMemoryOrder() {
        const { actions } = this;
        const latest = /* @__PURE__ */ new Map();
        const first = /* @__PURE__ */ new Map();
        const overwriter = /* @__PURE__ */ new Map();
        actions.forEach(({ kind, address }, index) => {
          if (kind !== "store") return;
          const before = latest.get(address);
          if (before === void 0) first.set(address, index);
          else overwriter.set(before, index);
          this.add(before, index);
          latest.set(address, index);
        });
        actions.forEach(({ kind, address, issue, processor }, index) => {
          if (kind !== "load") return;
          const source = issue === void 0 ? void 0 : this.flushOf.get(issue);
          if (issue !== void 0 && actions[issue].processor !== processor) this.add(source, index);
          this.add(index, source === void 0 ? first.get(address) : overwriter.get(source));
        });
      }
      /** Each other buffer must still be empty at some time between the caller's last action and its barrier. */
      addBarriers() {
        const { actions, flushOf } = this;
        const issues = [];
        actions.forEach(
          ({ kind, processor }, index) => kind === "issue" && (issues[processor] ??= []).push(index)
        );
        const lastStep = [];
        const lastFlush = [];
        const awaited = [];
        actions.forEach(({ kind, processor: caller }, index) => {
          if (kind === "membarrier") {
            const before = [lastStep[caller], lastFlush[caller]];
            const began = Math.max(...before.map((action) => action ?? -1));
            const counts = awaited[caller] ??= [];
            issues.forEach((own, processor) => {
              if (processor === caller) return;
              let next = counts[processor] ?? 0;
              const flush = () => flushOf.get(own[next - 1]);
              while (next < own.length && (own[next] < began || (flush() ?? -1) > own[next])) next++;
              counts[processor] = next;
              for (const earlier of [flush(), ...before]) this.add(earlier, own.at(next));
              this.add(flush(), index);
            });
          }
          (kind === "store" ? lastFlush : lastStep)[caller] = index;
        });
      }
    };
  }
});

// src/violations/simplify.ts
function eventOf({ kind, step }) {
  return kind === "store" ? { thread: step.thread, copy: step.copy, flush: true } : step;
}
function shorten2(program, violation) {
  const { actions, harm, computation } = violation;
  if (harm.kind !== "step" && harm.kind !== "critical") return violation;
  const lastStepOf = ({ thread, copy }) => actions.findLastIndex(
    ({ step, kind }) => kind !== "store" && step.thread === thread && step.copy === copy
  );
  const wanted = harm.kind === "step" ? [actions.length - 1] : harm.inside.map(lastStepOf);
  const events = renumberCopies(program, causesOf(actions, wanted).map(eventOf));
  return replayFailure(program, { events, copies: computation.copies && copiesIn(program, events) });
}
function drained(actions) {
  const flushed = new Set(actions.flatMap(({ kind, issue }) => kind === "store" ? [issue] : []));
  const left = actions.flatMap(
    (action, issue) => action.kind === "issue" && !flushed.has(issue) ? [{ ...action, kind: "store", issue, section: void 0, freedBy: void 0 }] : []
  );
  return [...actions, ...left];
}
function hasten(program, violation) {
  const actions = drained(violation.actions);
  const order = new Order(actions);
  const late = /* @__PURE__ */ new Map();
  const lastIssue = [];
  const prompt = new Set(order.flushOf.keys());
  actions.forEach(({ kind, processor, step }, index) => {
    if (kind === "store") return;
    const flush = order.flushOf.get(lastIssue[processor] ?? -1);
    if (kind === "issue") lastIssue[processor] = index;
    if (flush === void 0 || flush < index) return order.add(flush, index);
    const place = fenceAt(
      program,
      step.thread,
      program.threads[step.thread].transitions[step.transition].from
    );
    if (!late.get(place)?.push([flush, index])) late.set(place, [[flush, index]]);
  });
  const left = [...late].filter(([place, edges]) => place === void 0 || !order.tryToAdd(edges)).flatMap(([, edges]) => edges);
  for (const edge of left.sort((a, b) => a[1] - b[1]))
    if (!order.tryToAdd([edge])) prompt.delete(actions[edge[0]].issue);
  const last = violation.harm.kind === "step" ? violation.actions.length - 1 : void 0;
  for (const issue of prompt)
    if (issue === last || actions[issue].section !== void 0) prompt.delete(issue);
  const events = order.sequence(prompt, last).map((index) => eventOf(actions[index]));
  return replayFailure(program, { ...violation.computation, events });
}
function simplify(program, violation) {
  const short = shorten2(program, violation);
  try {
    return hasten(program, short);
  } catch (error) {
    if (error instanceof ReplayError && short.actions.at(-1)?.freedBy !== void 0) return short;
    throw error;
  }
}
var init_simplify = __esm({
  "src/violations/simplify.ts"() {
    "use strict";
    init_causes();
    init_tso_machine();
    init_places();
    init_order();
    init_replay2();
  }
});

// src/fences/property-judge.ts
var property_judge_exports = {};
__export(property_judge_exports, {
  PropertyJudge: () => PropertyJudge
});
function refuseUnsupported({ threads }, { harm, actions }) {
  if (harm.kind !== "step") return;
  const { step } = actions[actions.length - 1];
  const { instruction, span } = threads[step.thread].transitions[step.transition];
  if (instruction.kind === "expect" && instruction.failure?.kind === "unsupported")
    throw new import_diagnostic3.ToolError("unsupported", instruction.failure.message ?? "This cannot be modelled.", span);
}
var import_diagnostic3, FIRST_PATIENCE, UNDECIDED, PropertyJudge;
var init_property_judge = __esm({
  "src/fences/property-judge.ts"() {
    "use strict";
    import_diagnostic3 = require("./parts/diagnostic.cjs");
    init_places();
    init_replay2();
    init_simplify();
    init_rows();
    FIRST_PATIENCE = 2e4;
    UNDECIDED = {
      kind: "incomplete",
      message: "The properties were not decided on x86, as the model fails without them."
    };
    PropertyJudge = class {
      /** `attacks` must ignore waivers. */
      constructor(program, session, attacks) {
        this.program = program;
        this.session = session;
        this.attacks = attacks;
      }
      program;
      session;
      attacks;
      /** Replayed, in the order they were found. */
      violations = [];
      /** What is known of the program under SC, and on x86 without fences. */
      underSc;
      unfenced;
      /** A violation that needs no store buffer, so that no fence mends it. */
      get logicBug() {
        return this.violations.find(({ isUnderSc }) => isUnderSc);
      }
      judge = async ({ fences }) => {
        const safety = await this.decide(fences);
        if (safety.kind === "holds") return { kind: "passes" };
        if (safety.kind === "unknown") return safety;
        return { kind: "fails", row: rowOfViolation(this.program, safety.violation) };
      };
      /** Once an attack is known, it gives up after about `ration` more states. */
      async decide(fences, ration = Infinity) {
        if (fences.length === 0 && this.unfenced !== void 0 && this.unfenced.kind !== "unknown")
          return this.unfenced;
        const safety = await this.search(fences, ration);
        if (safety.kind === "fails") this.violations.push(safety.violation);
        if (fences.length === 0) this.unfenced = safety;
        return safety;
      }
      /** A failure on x86 may be found long before one under SC, which no fence would mend. */
      async seekLogicBug(patience) {
        if (this.violations.length === 0 || this.underSc !== void 0) return;
        const sc = await this.searchUnderSc(patience);
        if (sc.kind === "fails") this.violations.push(sc.violation);
      }
      /** A violation that needs fewer delays, if a short search finds one. The shortest may have a harmless one too. */
      async withFewerDelays(given) {
        const { program } = this;
        let violation = given;
        let delays = delaysOf(given.actions);
        for (let spared = 0; spared < delays.length && delays.length > 1; ) {
          const open = new Set(rowOfViolation(program, violation, delays[spared].store));
          const fences = [...placesOf(program).keys()].filter((fence) => !open.has(fence));
          const other = await this.ask("tso", fences, FIRST_PATIENCE);
          if (other.kind === "fails" && delaysOf(other.violation.actions).length < delays.length) {
            violation = other.violation;
            delays = delaysOf(violation.actions);
          } else {
            spared++;
          }
        }
        return violation;
      }
      async search(fences, ration) {
        let robust = "paused";
        let real = { kind: "paused" };
        for (let patience = FIRST_PATIENCE, spent = 0; spent < ration; patience *= 2) {
          const sc = await this.searchUnderSc(robust === "yes" ? Infinity : patience);
          if (sc.kind === "fails" || sc.kind !== "paused" && robust === "yes") return sc;
          if (fences.length > 0 && real.kind === "paused") real = await this.ask("tso", fences, patience);
          if (robust === "paused" && (real.kind === "paused" || real.kind === "unknown"))
            robust = await this.attacks.isRobust(fences, patience);
          if (robust === "yes") continue;
          if (fences.length === 0 && real.kind === "paused" && (robust === "no" || sc.kind === "holds"))
            real = await this.ask("tso", fences, patience);
          if (real.kind === "fails") {
            const last = await this.searchUnderSc(4 * patience);
            return last.kind === "fails" ? last : real;
          }
          if (real.kind === "holds" || real.kind === "unknown" && robust === "no" && sc.kind !== "paused")
            return real;
          if (robust === "no") spent += patience;
        }
        return real.kind === "unknown" ? real : { kind: "unknown", limit: UNDECIDED };
      }
      async searchUnderSc(patience) {
        const answer = this.underSc ?? await this.ask("sc", [], patience);
        if (answer.kind !== "paused") this.underSc = answer;
        return answer;
      }
      async ask(under, fences, patience) {
        const { program } = this;
        const answer = await this.session.searchFailure(
          { under, fences: fencedLabels(program, fences) },
          patience
        );
        if (answer.kind !== "fails") return answer;
        const violation = simplify(program, replayFailure(program, answer.computation));
        refuseUnsupported(program, violation);
        return { kind: "fails", violation };
      }
    };
  }
});

// src/check/judges.ts
function subjectOf(program, attackers, { limits }) {
  return { program, candidates: new Candidates(program, () => isLate(limits)), attackers };
}
async function judgesOf(subject, requirement, session) {
  const { program } = subject;
  const robustness = new AttackJudge(subject, session, "ignored");
  const attacks = program.waivers?.length ? new AttackJudge(subject, session, "heeded") : robustness;
  if (!hasProperties(program)) return { attacks, robustness, passing: attacks.judge };
  const { PropertyJudge: PropertyJudge2 } = await Promise.resolve().then(() => (init_property_judge(), property_judge_exports));
  const properties = new PropertyJudge2(program, session, robustness);
  const ofRobust = attacks === robustness ? attacks.judge : allOf(attacks.judgeAsProposed, properties.judge);
  return { attacks, robustness, properties, passing: requirement === "safe" ? properties.judge : ofRobust };
}
var init_judges = __esm({
  "src/check/judges.ts"() {
    "use strict";
    init_candidates();
    init_engine();
    init_attack_judge();
    init_synthesis();
    init_features();
  }
});

// src/syntax/lines.ts
var LONGEST_EXCERPT, BLANK, Lines;
var init_lines = __esm({
  "src/syntax/lines.ts"() {
    "use strict";
    LONGEST_EXCERPT = 2e3;
    BLANK = /\s/;
    Lines = class {
      constructor(text) {
        this.text = text;
        const lineEnd = /\r\n?|\n/g;
        while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
      }
      text;
      starts = [0];
      /** A final line end is followed by one more, empty line. */
      get count() {
        return this.starts.length;
      }
      lineAt(offset) {
        let low = 0;
        let high = this.starts.length;
        while (high - low > 1) {
          const middle = low + high >> 1;
          if (this.starts[middle] <= offset) low = middle;
          else high = middle;
        }
        return low + 1;
      }
      span({ start, end }) {
        const line = this.lineAt(start);
        return { line, column: start - this.startOf(line) + 1, start, end };
      }
      startOf(line) {
        return this.starts[line - 1] ?? this.text.length;
      }
      /** Where the line's text stops, before its line end. */
      endOf(line) {
        if (line >= this.count) return this.text.length;
        const next = this.starts[line];
        return next - (this.text[next - 1] === "\n" && this.text[next - 2] === "\r" ? 2 : 1);
      }
      textOf(line) {
        return this.text.slice(this.startOf(line), this.endOf(line));
      }
      /** The line end to use for a new line next to this one: its own, or else that of the line above. */
      lineEndOf(line) {
        const ended = Math.min(line, this.count - 1);
        return ended === 0 ? "\n" : this.text.slice(this.endOf(ended), this.starts[ended]);
      }
      /** The white space before `offset`, if nothing else precedes it on its line. */
      indentBefore(offset) {
        const start = this.startOf(this.lineAt(offset));
        for (let at = offset - 1; at >= start; at--) if (!BLANK.test(this.text[at])) return void 0;
        return this.text.slice(start, offset);
      }
      /** What sets a new item apart from the one at `offset`: a line of its own if that has one, else a space. */
      separatorBefore(offset) {
        const indent = this.indentBefore(offset);
        return indent === void 0 ? " " : this.lineEndOf(this.lineAt(offset)) + indent;
      }
      diagnosticAt(range, severity, code, message) {
        const { line, column } = this.span(range);
        const length = Math.min(range.end, this.endOf(line)) - range.start;
        const excerpt = this.textOf(line);
        return {
          severity,
          code,
          message,
          line,
          column,
          ...length > 0 && { endColumn: column + length },
          ...excerpt.length <= LONGEST_EXCERPT && { excerpt }
        };
      }
    };
  }
});

// src/check/describe.ts
function textOf({ source, model }, { path, start, end }) {
  return (path === void 0 ? source : model.included?.get(path))?.text.slice(start, end) ?? "";
}
function lineOf({ line, path }) {
  return `line ${line}${path === void 0 ? "" : ` of ${path}`}`;
}
function diagnosticAt(job, span, severity, code, message) {
  const { path } = span;
  const source = (path === void 0 ? void 0 : job.model.included?.get(path)) ?? job.source;
  const lines = linesOfText.get(source) ?? new Lines(source.text);
  linesOfText.set(source, lines);
  return { ...lines.diagnosticAt(span, severity, code, message), ...path !== void 0 && { path } };
}
function positionOf2(job, span) {
  const { line, column, path } = span;
  const [firstLine] = textOf(job, span).split(/[\r\n]/, 1);
  return { line, column, endColumn: column + firstLine.length, ...path !== void 0 && { path } };
}
function describeAttack(job, witness, stoppedBy) {
  const { program } = job.model;
  const attack = attackOf(witness);
  const { name, transitions } = program.threads[attack.thread];
  const { steps, cycle } = replay(program, (span) => textOf(job, span), witness);
  const counts = copiesIn(program, witness.steps);
  const copies = program.threads.flatMap(
    (thread, i) => thread.copies === "any" ? [[thread.name, counts[i]]] : []
  );
  return {
    thread: name,
    store: positionOf2(job, transitions[attack.store].span),
    load: positionOf2(job, transitions[attack.load].span),
    witness: steps,
    cycle,
    stoppedBy,
    ...copies.length > 0 && { copies: Object.fromEntries(copies) }
  };
}
function describeAttacks(job, witnesses, fences) {
  const indexOf2 = new Map(fences.map((fence, index) => [fence, index]));
  const shown = /* @__PURE__ */ new Map();
  for (const witness of witnesses) {
    const { thread, store, load } = attackOf(witness);
    const stops = rowOfWitness(job.model.program, witness).flatMap((fence) => indexOf2.get(fence) ?? []);
    const key = `${thread} ${store} ${load} ${job.options.allAttacks ? "" : stops.join()}`;
    const entry = shown.get(key) ?? { witness, stoppedBy: /* @__PURE__ */ new Set() };
    for (const stop of stops) entry.stoppedBy.add(stop);
    shown.set(key, entry);
  }
  return [...shown.values()].map(
    ({ witness, stoppedBy }) => describeAttack(
      job,
      witness,
      [...stoppedBy].sort((a, b) => a - b)
    )
  ).sort(inSourceOrder2(job));
}
function inSourceOrder2({ model }) {
  const rank = new Map(model.program.threads.map(({ name }, index) => [name, index]));
  const compare = (a, b) => (a.path ?? "").localeCompare(b.path ?? "", "en") || a.line - b.line || a.column - b.column;
  return (a, b) => (rank.get(a.thread) ?? 0) - (rank.get(b.thread) ?? 0) || compare(a.store, b.store) || compare(a.load, b.load);
}
function costOf({ costs }, fences) {
  return totalCost(fences.map((fence) => costs[fence]));
}
function describeFences(job, { fences, edits }, optimal) {
  const places = fences.map((fence) => {
    const { owner, name, kind, span } = placesOf(job.model.program)[fence];
    return { thread: owner, label: name, ...positionOf2(job, span), kind, cost: job.costs[fence], fence };
  });
  return { cost: costOf(job, fences), optimal, places, edits };
}
function describeFile({ input, source, model, diagnostics, prices }, chosen) {
  return {
    path: input.path,
    diagnostics: [...diagnostics, ...prices?.warningsFor(chosen) ?? []],
    source,
    ...model.included !== void 0 && { included: Object.fromEntries(model.included) },
    ...input.costs !== void 0 && { costMap: input.costs.path },
    ...isParameterized(model.program) && { parameterized: true }
  };
}
var linesOfText;
var init_describe = __esm({
  "src/check/describe.ts"() {
    "use strict";
    init_causes();
    init_replay();
    init_exact_costs();
    init_rows();
    init_places();
    init_program();
    init_lines();
    init_all_attacks();
    linesOfText = /* @__PURE__ */ new WeakMap();
  }
});

// src/syntax/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/syntax/limits.ts"() {
    "use strict";
    LIMITS = {
      fileBytes: 8 * 1024 * 1024,
      /** Nodes of the syntax tree. They bound the memory that a dense file takes; a line has some 10 to 30. */
      syntaxNodes: 2e6,
      /** Of blocks, and of the operators and brackets of an expression. Later layers recurse on expressions. */
      nesting: 256,
      /** Each copy counts, and `[*]` counts once. */
      threads: 4096,
      copies: 1024,
      arrayLength: 65536,
      sharedAddresses: 1048576,
      /** Nodes of the syntax tree that calls add, each a copy of its procedure. Twenty procedures can make a million calls. */
      expandedNodes: 1e6,
      errors: 20,
      warnings: 100
    };
  }
});

// src/check/describe-violation.ts
var describe_violation_exports = {};
__export(describe_violation_exports, {
  describeViolation: () => describeViolation
});
function enumerate(parts) {
  const shown = parts.length > MOST_LISTED ? [...parts.slice(0, MOST_LISTED - 1), `${parts.length - MOST_LISTED + 1} more`] : parts;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
function transitionOf({ threads }, { step }) {
  return threads[step.thread].transitions[step.transition];
}
function variableAt(program, address, bytes) {
  return addressName(program, address, bytes) ?? `mem[${address}]`;
}
function quoted(job, span, keyword = "") {
  return `'${keyword}${textOf(job, span).replace(/\s+/g, " ")}'`;
}
function describeCalls({ call }) {
  const lines = [];
  for (; call !== void 0; call = call.caller) lines.push(lineOf(call.span));
  if (lines.length > MOST_CALLS) lines.splice(MOST_CALLS - 1, lines.length - MOST_CALLS, "\u2026");
  return lines.length === 0 ? "" : ` (called from ${lines.join(", from ")})`;
}
function placeOfWait({ at }) {
  let { span, call } = at;
  for (; call?.wrapper; call = call.caller) span = call.span;
  return { span, call };
}
function describeWaits(program, waits) {
  const threadsAt = /* @__PURE__ */ new Map();
  for (const wait of waits) {
    const place = placeOfWait(wait);
    const where = `on ${lineOf(place.span)} for ever${describeCalls(place)}`;
    threadsAt.set(where, [...threadsAt.get(where) ?? [], instanceName(program, wait)]);
  }
  return [...threadsAt].map(
    ([where, names]) => `${enumerate(names)} wait${names.length > 1 ? "" : "s"} ${where}`
  );
}
function loadsOfLastStatement(program, actions) {
  const last = actions[actions.length - 1];
  const statement = transitionOf(program, last).span;
  const isInStatement = ({ path, line, start, end }) => path === statement.path && (program.memory === void 0 ? statement.start <= start && end <= statement.end : line === statement.line);
  const loads = /* @__PURE__ */ new Map();
  for (const action of actions.filter(({ processor }) => processor === last.processor).reverse()) {
    const { span, synthetic } = transitionOf(program, action);
    const { kind, address = 0, bytes = 1, value = 0 } = action;
    if (kind !== "store" && !synthetic && !isInStatement(span)) break;
    const name = kind === "load" && !synthetic ? variableAt(program, address, bytes) : void 0;
    if (name !== void 0 && !loads.has(name))
      loads.set(name, `${name} = ${program.memory?.show(address, bytes, value) ?? value}`);
  }
  return [...loads.values()].reverse();
}
function describeExpectation(job, actions, failure) {
  const { program } = job.model;
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { span } = transition;
  const what = failure?.message === void 0 ? `${quoted(job, span)} fails` : failure.message.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  const loads = loadsOfLastStatement(program, actions);
  const cause = loads.length === 0 ? "" : `, as it loads ${enumerate(loads)}`;
  return {
    // A thread that reaches what we cannot model ends the check with an error, and never gets here.
    kind: failure?.kind ?? "expect",
    span,
    message: `In ${instanceName(program, last.step)}, ${what} on ${lineOf(span)}${describeCalls(transition)}${cause}.`
  };
}
function describeInvalidAccess(program, actions) {
  const last = actions[actions.length - 1];
  const transition = transitionOf(program, last);
  const { instruction, span } = transition;
  const { fault, freedBy, address, bytes, step } = last;
  const verb = instruction.kind === "load" ? "reads" : instruction.kind === "store" ? "writes to" : "frees";
  const object = fault ?? (address === void 0 ? "a block" : variableAt(program, address, bytes));
  const free = freedBy === void 0 ? void 0 : actions[freedBy];
  const freed = free && `, after ${instanceName(program, free.step)} has freed it on ${lineOf(transitionOf(program, free).span)}`;
  return {
    kind: "invalid-access",
    span,
    message: `${instanceName(program, step)} ${verb} ${object} on ${lineOf(span)}${describeCalls(transition)}${freed ?? ""}.`
  };
}
function describeFinally(job, { declaration: { span }, memory, waits }) {
  const { program, quantifier } = job.model;
  const values = [...memory].map(([address, value]) => [variableAt(program, address), value]).filter(([name]) => !name.endsWith(":ended"));
  if (quantifier !== void 0) {
    const state2 = values.length === 0 ? "" : ` with ${enumerate(values.map((each) => each.join(" = ")))}`;
    const relation = quantifier === "forall" ? "breaks its final condition" : "its final condition names";
    return { kind: "finally", span, message: `The test can end${state2}, which ${relation}.` };
  }
  const threads = waits.length === 0 ? "All threads end" : describeWaits(program, waits).join(", ");
  const state = values.length === 0 ? "" : `, and ${enumerate(values.map((each) => each.join(" is ")))}`;
  return {
    kind: "finally",
    span,
    message: `${threads}${state}. That breaks ${quoted(job, span, "finally ")} on ${lineOf(span)}.`
  };
}
function describeHarm(job, { harm, actions }) {
  const { program } = job.model;
  switch (harm.kind) {
    case "step": {
      const { instruction } = transitionOf(program, actions[actions.length - 1]);
      return instruction.kind === "expect" ? describeExpectation(job, actions, instruction.failure) : describeInvalidAccess(program, actions);
    }
    case "critical": {
      const { name, span } = harm.inside[1].block;
      const threads = harm.inside.map((inside) => instanceName(program, inside));
      const lines = [...new Set(harm.inside.map(({ block }) => lineOf(block.span)))];
      const section = `the critical section${name === "" ? "" : ` ${name}`}`;
      return {
        kind: "critical",
        span,
        message: `${enumerate(threads)} are in ${section} at once, on ${enumerate(lines)}.`
      };
    }
    case "hang": {
      const waits = harm.waits.toSorted(
        (a, b) => +(a.thread === program.main) - +(b.thread === program.main)
      );
      return {
        kind: "hang",
        span: placeOfWait(waits[0]).span,
        message: `The program hangs: ${describeWaits(program, waits).join(", and ")}.`
      };
    }
    case "finally":
      return describeFinally(job, harm);
  }
}
function describeViolation(job, violation, fences) {
  const { program } = job.model;
  const { actions, computation, isUnderSc } = violation;
  const { kind, message, span } = describeHarm(job, violation);
  const row = rowOfViolation(program, violation);
  const copies = program.threads.flatMap(
    ({ name, copies: declared }, thread) => declared === "any" ? [[name, computation.copies?.[thread] ?? 0]] : []
  );
  return {
    kind,
    ...positionOf2(job, span),
    message,
    under: isUnderSc ? "sc" : "tso",
    witness: witnessSteps(program, (each) => textOf(job, each), actions),
    delays: delaysOf(actions),
    ..."waits" in violation.harm && {
      waits: violation.harm.waits.map((wait) => ({
        thread: instanceName(program, wait),
        ...positionOf2(job, placeOfWait(wait).span)
      }))
    },
    stoppedBy: fences.flatMap((fence, index) => row.includes(fence) ? [index] : []),
    ...copies.length > 0 && { copies: Object.fromEntries(copies) }
  };
}
var MOST_LISTED, MOST_CALLS;
var init_describe_violation = __esm({
  "src/check/describe-violation.ts"() {
    "use strict";
    init_witness_steps();
    init_rows();
    init_program();
    init_replay2();
    init_describe();
    MOST_LISTED = 6;
    MOST_CALLS = 3;
  }
});

// src/syntax/model.ts
function applyEdits(text, edits) {
  let result = "";
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
var init_model = __esm({
  "src/syntax/model.ts"() {
    "use strict";
  }
});

// src/syntax/addresses.ts
function codeOfFinally({ addresses, condition, span }) {
  const loads = addresses.map((address, register) => ({ kind: "load", register, address }));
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
function baseOf(address, isAddress) {
  if (address.kind !== "binary") return isAddress(address) ? address : void 0;
  if (address.operator === "+") return baseOf(address.left, isAddress) ?? baseOf(address.right, isAddress);
  return address.operator === "-" ? baseOf(address.left, isAddress) : void 0;
}
function valuesInCopies(expression, { copies }) {
  const leaves = leavesOf(expression);
  if (leaves.some(({ kind }) => kind === "register")) return void 0;
  const length = typeof copies === "number" && leaves.some(({ kind }) => kind === "self") ? copies : 1;
  return Array.from({ length }, (_, self) => Number(evaluate(expression, [], self)));
}
function numericAddresses(threads, initialValues, isAddress) {
  const numbers = /* @__PURE__ */ new Set();
  let computed = false;
  for (const thread of threads) {
    for (const address of looseAddresses(thread, isAddress)) {
      const values = leavesOf(address).some(isAddress) ? void 0 : valuesInCopies(address, thread);
      if (values === void 0) computed = true;
      else for (const value of values) numbers.add(value);
    }
  }
  if (!computed) return numbers;
  for (const value of initialValues) numbers.add(value);
  for (const { copies, transitions } of threads) {
    for (const expression of transitions.flatMap(({ instruction }) => expressionsOf(instruction))) {
      const usesSelf2 = typeof copies === "number" && leavesOf(expression).some(({ kind }) => kind === "self");
      for (let self = 0; self < (usesSelf2 ? copies : 1); self++)
        addNumbers(expression, self, isAddress, numbers);
    }
  }
  return numbers;
}
function addNumbers(expression, self, isAddress, numbers) {
  let value;
  if (expression.kind === "unary") {
    const operand = addNumbers(expression.operand, self, isAddress, numbers);
    if (operand !== void 0) value = Number(applyUnary(expression.operator, operand));
  } else if (expression.kind === "binary") {
    const left = addNumbers(expression.left, self, isAddress, numbers);
    const right = addNumbers(expression.right, self, isAddress, numbers);
    if (left !== void 0 && right !== void 0)
      value = Number(applyBinary(expression.operator, left, right));
  } else if (expression.kind === "conditional") {
    for (const operand of operandsOf(expression)) addNumbers(operand, self, isAddress, numbers);
  } else if (expression.kind !== "register" && !isAddress(expression)) {
    value = Number(evaluate(expression, [], self));
  }
  if (value !== void 0) numbers.add(value);
  return value;
}
function allocator(taken) {
  let next = 1;
  return (length) => {
    let start = next;
    for (; next < start + length; next++) if (taken.has(next)) start = next + 1;
    return start;
  };
}
var init_addresses2 = __esm({
  "src/syntax/addresses.ts"() {
    "use strict";
    init_expression();
    init_program();
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports2) {
    "use strict";
    exports2.__esModule = true;
    exports2.distance = exports2.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports2.distance = distance2;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports2.closest = closest;
  }
});

// src/syntax/nearest.ts
function slipsBetween(first, second) {
  if (Math.max(first.length, second.length) > LONGEST_NAME) return Infinity;
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  const edits = (0, import_fastest_levenshtein.distance)(a, b);
  if (edits !== 2) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}
function nearest(name, candidates) {
  let best;
  let fewest = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const slips = slipsBetween(name, candidate);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
function didYouMean(name, candidates) {
  const suggestion = nearest(name, candidates);
  return suggestion === void 0 ? "" : ` Did you mean ${quote(suggestion)}?`;
}
function quote(text) {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
var import_fastest_levenshtein, LONGEST_NAME;
var init_nearest = __esm({
  "src/syntax/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    LONGEST_NAME = 100;
  }
});

// src/syntax/problems.ts
function inOrder(diagnostics) {
  return diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
}
var GaveUp, Problems;
var init_problems = __esm({
  "src/syntax/problems.ts"() {
    "use strict";
    init_limits();
    GaveUp = class extends Error {
    };
    Problems = class _Problems {
      constructor(lines) {
        this.lines = lines;
      }
      lines;
      errors = [];
      warnings = [];
      /** A procedure is read once for each call, and its mistakes are still reported once. */
      reported = /* @__PURE__ */ new Set();
      /** Gives what `read` returns, unless it reported an error: after one, it goes on with made-up values. */
      static collect(lines, read) {
        const problems = new _Problems(lines);
        try {
          const value = read(problems);
          if (problems.errors.length === 0) return { ok: true, value, diagnostics: inOrder(problems.warnings) };
        } catch (error) {
          if (!(error instanceof GaveUp)) throw error;
        }
        return { ok: false, diagnostics: inOrder(problems.errors) };
      }
      get hasErrors() {
        return this.errors.length > 0;
      }
      textOf({ start, end }) {
        return this.lines.text.slice(start, end);
      }
      error(range, code, message) {
        if (!this.isNew(range, message)) return;
        if (this.errors.push(this.lines.diagnosticAt(range, "error", code, message)) >= LIMITS.errors)
          throw new GaveUp();
      }
      /** An error after which reading cannot go on. */
      fatal(range, code, message) {
        this.error(range, code, message);
        throw new GaveUp();
      }
      warn(range, code, message) {
        if (this.warnings.length >= LIMITS.warnings || !this.isNew(range, message)) return;
        this.warnings.push(this.lines.diagnosticAt(range, "warning", code, message));
      }
      isNew({ start }, message) {
        const known = this.reported.size;
        return this.reported.add(`${start} ${message}`).size > known;
      }
    };
  }
});

// src/syntax/grammar/characters.ts
function asciiMembers([, bounds, , negated]) {
  const members = new Uint8Array(128).fill(+negated);
  for (let index = 0; index < bounds.length; index += 2)
    members.fill(+!negated, bounds[index], bounds[index + 1] + 1);
  return members;
}
function beyondAscii([, bounds, patterns, negated]) {
  let pattern;
  const isListed = (code) => {
    for (let index = 0; index < bounds.length; index += 2) {
      if (code >= bounds[index] && code <= bounds[index + 1]) return true;
    }
    return patterns.length > 0 && (pattern ??= new RegExp(patterns.join("|"), "u")).test(String.fromCodePoint(code));
  };
  return (text, at) => {
    const code = text.codePointAt(at);
    if (code === void 0 || isListed(code) === negated) return -1;
    return at + (code > 65535 ? 2 : 1);
  };
}
function oneOf(set) {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    const code = text.charCodeAt(at);
    if (code < 128) return members[code] ? at + 1 : -1;
    return other(text, at);
  };
}
function runOf(set) {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    for (; ; ) {
      const code = text.charCodeAt(at);
      const next = code < 128 ? members[code] ? at + 1 : -1 : other(text, at);
      if (next < 0) return at;
      at = next;
    }
  };
}
function caseless(upperCase) {
  return (text, at) => {
    for (let index = 0; index < upperCase.length; index++, at++) {
      const code = text.charCodeAt(at);
      if ((code >= 97 && code <= 122 ? code - 32 : code) === upperCase.charCodeAt(index)) continue;
      if (code < 128 || text.charAt(at).toUpperCase() !== upperCase[index]) return -1;
    }
    return at;
  };
}
var init_characters = __esm({
  "src/syntax/grammar/characters.ts"() {
    "use strict";
  }
});

// src/syntax/grammar/matcher.ts
function matcherOf(grammar) {
  let matcher = matchers.get(grammar);
  if (matcher === void 0)
    matchers.set(grammar, matcher = new Matcher(JSON.parse(grammar.steps)));
  return matcher;
}
var NO_CHILDREN, FINISHED_ITEMS, BeyondLimit, matchers, Matcher;
var init_matcher = __esm({
  "src/syntax/grammar/matcher.ts"() {
    "use strict";
    init_limits();
    init_characters();
    NO_CHILDREN = [];
    FINISHED_ITEMS = "*";
    BeyondLimit = class extends Error {
      constructor(match) {
        super();
        this.match = match;
      }
      match;
    };
    matchers = /* @__PURE__ */ new WeakMap();
    Matcher = class {
      constructor(steps) {
        this.steps = steps;
        this.depths = new Uint16Array(steps.rules.length);
        this.spaces = this.compile(steps.spaces);
        this.start = this.compile(steps.start);
      }
      steps;
      start;
      spaces;
      rules = [];
      depths;
      /** Finished nodes that wait for their parent. Only those below `size` count, so backtracking is cheap. */
      nodes = [];
      size = 0;
      made = 0;
      mostNodes = 0;
      skippedFrom = -1;
      skippedTo = -1;
      failedAt = -1;
      failedAfter = -1;
      /** For `finishedBefore`: the failure to wait for, and the nodes that were finished when it came. */
      watch;
      match(text, mostNodes = LIMITS.syntaxNodes) {
        this.mostNodes = mostNodes;
        this.size = this.made = 0;
        this.skippedFrom = this.skippedTo = this.failedAt = -1;
        this.depths.fill(0);
        try {
          if (this.start(text, 0) >= 0) return { kind: "tree", tree: this.nodes[0] };
          return { kind: "mismatch", at: this.failedAt, after: this.failedAfter };
        } catch (error) {
          if (error instanceof BeyondLimit) return error.match;
          throw error;
        } finally {
          this.nodes = [];
        }
      }
      /** The runs of list items that matched on the way to a mismatch. Without them, the text fails in the same way. */
      finishedBefore(text, at) {
        this.watch = { at };
        this.match(text);
        const collect = (nodes) => nodes.flatMap((node) => node.rule === FINISHED_ITEMS ? [node] : collect(node.children));
        const ranges = collect(this.watch.nodes ?? []);
        this.watch = void 0;
        return ranges;
      }
      compile(step) {
        switch (step[0]) {
          case "set":
            return oneOf(step);
          case "text":
            return (text, at) => text.startsWith(step[1], at) ? at + step[1].length : -1;
          case "caseless":
            return caseless(step[1]);
          case "sequence":
            return this.sequence(step[1].map((part) => this.compile(part)));
          case "choice":
            return this.choice(step[1].map((part) => this.compile(part)));
          case "star":
            return step[1][0] === "set" ? runOf(step[1]) : this.star(this.compile(step[1]), step[2]);
          case "not":
          case "ahead":
            return this.lookahead(this.compile(step[1]), step[0] === "ahead");
          case "skip":
            return this.skip(this.compile(step[1]));
          case "token":
            return this.token(this.compile(step[1]));
          case "rule":
            return this.rules[step[1]] ??= this.rule(step[1]);
        }
      }
      sequence(parts) {
        return (text, at) => {
          for (let index = 0; index < parts.length && at >= 0; index++) at = parts[index](text, at);
          return at;
        };
      }
      choice(options) {
        return (text, at) => {
          const size = this.size;
          for (let index = 0; index < options.length; index++) {
            const end = options[index](text, at);
            if (end >= 0) return end;
            this.size = size;
          }
          return -1;
        };
      }
      star(item, spaced) {
        return (text, start) => {
          const first = this.size;
          for (let at = start; ; ) {
            const size = this.size;
            const end = item(text, at);
            if (end <= at) {
              this.size = size;
              return at;
            }
            at = end;
            if (spaced && this.watch !== void 0) {
              this.size = first;
              this.nodes[this.size++] = { rule: FINISHED_ITEMS, start, end, children: NO_CHILDREN };
            }
          }
        };
      }
      lookahead(inner, wanted) {
        return (text, at) => {
          const size = this.size;
          const found = inner(text, at) >= 0;
          this.size = size;
          return found === wanted ? at : -1;
        };
      }
      skip(inner) {
        return (text, at) => {
          if (at !== this.skippedFrom && at !== this.skippedTo) {
            this.skippedTo = this.spaces(text, at);
            this.skippedFrom = at;
          }
          return inner(text, this.skippedTo);
        };
      }
      token(inner) {
        return (text, at) => {
          const end = inner(text, at);
          if (end < 0 && at > this.failedAt) {
            this.failedAt = at;
            this.failedAfter = at === this.skippedTo ? this.skippedFrom : at;
            if (this.watch?.at === at) this.watch.nodes = this.nodes.slice(0, this.size);
          }
          return end;
        };
      }
      rule(index) {
        const [rule, step] = this.steps.rules[index];
        const { depths } = this;
        let body;
        return (text, start) => {
          if (depths[index]++ > LIMITS.nesting) throw new BeyondLimit({ kind: "too-deep", at: start });
          const first = this.size;
          const end = (body ??= this.compile(step))(text, start);
          depths[index]--;
          if (end >= 0 && rule !== "") {
            if (++this.made > this.mostNodes)
              throw new BeyondLimit({ kind: "too-large", at: start, mostNodes: this.mostNodes });
            const children = this.size === first ? NO_CHILDREN : this.nodes.slice(first, this.size);
            this.nodes[first] = { rule, start, end, children };
            this.size = first + 1;
          }
          return end;
        };
      }
    };
  }
});

// src/syntax/grammar/expected.ts
function expectedAt(grammar, text, at) {
  const finished = at > SHORT_TEXT ? matcherOf(grammar).finishedBefore(text, at) : [];
  const before = applyEdits(
    text.slice(0, at),
    finished.map(({ start, end }) => ({ start, end, text: " " }))
  );
  if (before.length > LONGEST_TEXT) return [];
  let original = ohmGrammars.get(grammar);
  if (original === void 0) ohmGrammars.set(grammar, original = ohm.makeRecipe(grammar.recipe));
  try {
    const result = original.match(before + text.slice(at, at + LOOKAHEAD));
    const failed = result;
    return result.failed() && failed.getRightmostFailurePosition() === before.length ? wordsFor(failed) : [];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
function wordsFor(failed) {
  const words = failed.getRightmostFailures().filter((failure) => !failure.isFluffy() && !failure.text.startsWith("not ")).map(({ text, type }) => type === "string" ? `'${text}'` : text).map(
    (text) => text.replace(/^"(.*)" \(case-insensitive\)$/, "'$1'").replace("end of input", "the end of the file")
  );
  return [...new Set(words)].reverse();
}
var ohm, SHORT_TEXT, LONGEST_TEXT, LOOKAHEAD, ohmGrammars;
var init_expected = __esm({
  "src/syntax/grammar/expected.ts"() {
    "use strict";
    ohm = __toESM(require("./packages/ohm-js.cjs"), 1);
    init_model();
    init_matcher();
    SHORT_TEXT = 1e3;
    LONGEST_TEXT = 2e4;
    LOOKAHEAD = 500;
    ohmGrammars = /* @__PURE__ */ new WeakMap();
  }
});

// src/syntax/grammar/explain.ts
var explain_exports = {};
__export(explain_exports, {
  explain: () => explain
});
function explain(grammar, lines, match, advice) {
  const { text } = lines;
  TOKEN.lastIndex = match.at;
  const found = TOKEN.exec(text)?.[0] ?? "";
  const range = { start: match.at, end: match.at + found.length };
  if (match.kind === "too-large") {
    const message = match.mostNodes < LIMITS.syntaxNodes ? "From here on the model is too large for Node's heap. Raise that with NODE_OPTIONS=--max-old-space-size=2048." : `The model passes the limit of ${LIMITS.syntaxNodes} syntax nodes here, which is some 100,000 lines.`;
    return lines.diagnosticAt(range, "error", "file-too-large", message);
  }
  if (match.kind !== "mismatch") {
    const message = `This is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
    return lines.diagnosticAt(range, "error", "nesting-too-deep", message);
  }
  const expected = expectedAt(grammar, text, match.at);
  const mismatch = { ...range, text, found, after: match.after, expected };
  const sentences = [
    complaint(mismatch),
    mixedEncodingAdvice(mismatch) || advice?.(mismatch) || codePageAdvice(mismatch)
  ];
  const isMissing = found === "" || /^(an operator,)?';'$/.test(expected.join()) && lines.lineAt(match.after) < lines.lineAt(match.at);
  return lines.diagnosticAt(
    isMissing ? { start: match.after, end: match.after } : range,
    "error",
    found === "" ? "unexpected-end" : "syntax-error",
    sentences.filter(Boolean).join(" ")
  );
}
function complaint({ found, expected }) {
  const choices = [expected.slice(0, -1).join(", "), expected.at(-1)].filter(Boolean).join(" or ");
  if (found === "") return `The file ends too early${choices && `: expected ${choices}`}.`;
  return choices ? `Expected ${choices}, but found ${describe(found)}.` : `Did not expect ${describe(found)} here.`;
}
function describe(found) {
  if (found === "\n" || found === "\r") return "the end of the line";
  if (!INVISIBLE.test(found)) return quote(found);
  return `the character U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
function mixedEncodingAdvice({ text, start, end }) {
  if (!MISREAD_UTF8.test(text.slice(Math.max(0, start - 1), end + 1))) return void 0;
  return "This looks like UTF-8 in a file that also holds another encoding. Save it again as UTF-8.";
}
function codePageAdvice({ found }) {
  if (!/^[\x80-\xFF]/.test(found)) return void 0;
  return "If the file is in a code page other than Windows-1252, save it as UTF-8.";
}
var TOKEN, INVISIBLE, MISREAD_UTF8;
var init_explain = __esm({
  "src/syntax/grammar/explain.ts"() {
    "use strict";
    init_limits();
    init_nearest();
    init_expected();
    TOKEN = /[\p{L}\p{N}\p{M}_]+'*|<-|[<>=!:]=|&&|\|\||[^]|/uy;
    INVISIBLE = /^[\p{C}\p{Z}]$/u;
    MISREAD_UTF8 = /â†|Ã[\xA0-\xBF]/;
  }
});

// src/syntax/grammar/parse.ts
function mostNodesFor(text) {
  if (text.length <= ALWAYS_FITS) return LIMITS.syntaxNodes;
  return Math.min(LIMITS.syntaxNodes, measureHeap().limit / HEAP_BYTES_PER_NODE);
}
async function parse(grammar, lines, advice) {
  const match = matcherOf(grammar).match(lines.text, mostNodesFor(lines.text));
  if (match.kind === "tree") return { ok: true, value: match.tree, diagnostics: [] };
  const { explain: explain2 } = await Promise.resolve().then(() => (init_explain(), explain_exports));
  return { ok: false, diagnostics: [explain2(grammar, lines, match, advice)] };
}
var HEAP_BYTES_PER_NODE, ALWAYS_FITS;
var init_parse = __esm({
  "src/syntax/grammar/parse.ts"() {
    "use strict";
    init_heap();
    init_limits();
    init_matcher();
    HEAP_BYTES_PER_NODE = 500;
    ALWAYS_FITS = 5e4;
  }
});

// src/syntax/grammar/tree.ts
function childrenOf(node, rule) {
  return node.children.filter((child) => child.rule === rule);
}
function optionalChild(node, rule) {
  return node.children.find((child) => child.rule === rule);
}
function lastOf({ children }) {
  return children[children.length - 1];
}
function childOf(node, rule) {
  const child = optionalChild(node, rule);
  if (child === void 0) throw new Error(`${node.rule} has no ${rule}`);
  return child;
}
var init_tree = __esm({
  "src/syntax/grammar/tree.ts"() {
    "use strict";
  }
});

// src/syntax/threads.ts
function modelOf(head, bodies, problems) {
  checkThreads(bodies, problems);
  const threads = bodies.map(
    ({ name, copies, span, registers, labels, initial, transitions, sites, critical }) => ({
      ...{ name, span, registers, labels, initial, transitions, sites },
      ...copies !== void 0 && { copies },
      ...critical !== void 0 && critical.length > 0 && { critical }
    })
  );
  const program = { ...head, threads };
  const insertFences = (fences) => [...new Set(fences)].flatMap((fence) => {
    const [{ thread, site }] = placesOf(program)[fence].sites;
    return bodies[thread].fenceAt(site).map((edit) => ({ ...edit, fences: [fence] }));
  }).sort((a, b) => a.start - b.start);
  return { program, insertFences };
}
function checkThreads(threads, problems) {
  if (threads.length === 0) {
    const end = problems.lines.text.trimEnd().length;
    problems.fatal({ start: end, end }, "no-threads", "The file has no thread: it may be cut off.");
  }
  const firstLines = /* @__PURE__ */ new Map();
  let running = 0;
  for (const { name, copies, span } of threads) {
    const line = firstLines.get(name);
    if (line === void 0) firstLines.set(name, span.line);
    else problems.error(span, "duplicate-name", `There is already a thread ${quote(name)} on line ${line}.`);
    running += typeof copies === "number" ? copies : 1;
    if (running > LIMITS.threads) {
      problems.fatal(
        span,
        "too-many-threads",
        `This is more than the limit of ${LIMITS.threads} threads, copies included.`
      );
    }
  }
}
var init_threads = __esm({
  "src/syntax/threads.ts"() {
    "use strict";
    init_places();
    init_limits();
    init_nearest();
  }
});

// src/syntax/waivers.ts
function parseWaiver(comment) {
  const text = withoutMarks(comment);
  const directive = DIRECTIVE.exec(text);
  if (directive === null) {
    return NEAR_MISS.test(text) ? malformed(`Its text must start with 'tso-lint:'. ${FORM}`) : void 0;
  }
  const [head, word] = directive;
  if (word.toLowerCase() !== "allow") {
    return malformed(
      `${word === "" ? "It says nothing" : `tso-lint does not know ${quote(word)} here`}. ${FORM}`
    );
  }
  const rest = text.slice(head.length);
  const dashes = rest.indexOf("--");
  const reason = dashes < 0 ? "" : rest.slice(dashes + 2).trim();
  if (/^[\s-]*$/.test(reason)) return malformed(`It needs a reason after '--'. ${FORM}`);
  const names = rest.slice(0, dashes).split(",").map((name) => name.trim());
  if (names.some((name) => name === "" || /\s/.test(name))) {
    return malformed(
      "Before '--' it needs the variables whose loads may pass the store, parted by commas, or '*' for any."
    );
  }
  if (names.length > 1 && names.includes("*"))
    return malformed("'*' stands for all variables, so it comes alone.");
  return { kind: "waiver", names, reason };
}
function malformed(problem) {
  return { kind: "malformed", message: `This comment waives nothing. ${problem}` };
}
function withoutMarks(comment) {
  const isBlock = /^\s*[/(]\*/.test(comment);
  let end = comment.trimEnd().length;
  if (isBlock && /^\*[/)]$/.test(comment.slice(end - 2, end))) {
    end -= 2;
    while (comment[end - 1] === "*") end--;
  }
  return comment.slice(0, end).replace(/^\s*(#+|\/\/+|[/(]\*+)!?/, "").split(/[\r\n]+/).map((line, index) => index > 0 ? line.replace(/^\s*\*+/, "") : line).join(" ").replace(/\s+/g, " ").trim();
}
var FORM, DIRECTIVE, NEAR_MISS;
var init_waivers2 = __esm({
  "src/syntax/waivers.ts"() {
    "use strict";
    init_nearest();
    FORM = "Write 'tso-lint: allow NAMES -- REASON'.";
    DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*/i;
    NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)allow\b/i;
  }
});

// src/syntax/waivers/edits.ts
function keepWaiversInPlace(edits, stacks, lines) {
  return edits.flatMap((edit) => {
    const line = lines.lineAt(edit.start);
    const stack = stacks.get(line);
    const lineEnd = /\r\n?|\n/.exec(edit.text);
    if (stack === void 0 || lineEnd === null) return [edit];
    const split = lineEnd.index + lineEnd[0].length;
    const rest = edit.text.slice(split);
    if (!stack.standsAlone)
      return [{ ...edit, text: `${edit.text.slice(0, lineEnd.index)} ${rest.trimStart()}` }];
    const [above, start] = [lines.startOf(stack.firstLine), lines.startOf(line)];
    const text = lines.text.slice(start, edit.start) + edit.text.slice(0, split);
    const newLine = { ...edit, start: above, end: above, text };
    return rest === lines.text.slice(start, edit.end) ? [newLine] : [newLine, { ...edit, start, text: rest }];
  });
}
var init_edits = __esm({
  "src/syntax/waivers/edits.ts"() {
    "use strict";
  }
});

// src/syntax/waivers/variables.ts
var Variables;
var init_variables = __esm({
  "src/syntax/waivers/variables.ts"() {
    "use strict";
    init_expression();
    init_nearest();
    Variables = class {
      ranges = /* @__PURE__ */ new Map();
      constructor({ shared, threads }) {
        for (const { name, address, length } of shared) {
          for (const key of /* @__PURE__ */ new Set([name, name.replace(/\[\d+]$/, "")])) {
            if (!this.ranges.get(key)?.push({ address, length })) this.ranges.set(key, [{ address, length }]);
          }
        }
        for (const { instruction } of threads.flatMap(({ transitions }) => transitions)) {
          if (instruction.kind !== "load") continue;
          const [leaf] = leavesOf(instruction.address);
          if (leaf !== instruction.address || leaf.kind !== "constant" || leaf.name === void 0) continue;
          if (!this.ranges.has(leaf.name))
            this.ranges.set(leaf.name, [{ address: Number(leaf.value), length: 1 }]);
        }
      }
      addressesOf(written) {
        const plain = written.normalize().replace(/[’′]/g, "'");
        const name = this.ranges.has(plain) ? plain : plain.replace(/^(?:mem)?\[(.*)]$/i, "$1");
        if (/^(-?\d+|0x[\da-f]+)$/i.test(name)) {
          return Math.abs(Number(name)) < 2 ** 32 ? [{ address: Number(name) | 0, length: 1 }] : void 0;
        }
        return this.ranges.get(name) ?? this.element(name);
      }
      suggestion(name) {
        return didYouMean(name, this.ranges.keys());
      }
      element(name) {
        const [, array, index] = /^([^[]+)\[(\d+)]$/.exec(name) ?? [];
        const range = this.ranges.get(array)?.[0];
        return range && Number(index) < range.length ? [{ address: range.address + Number(index), length: 1 }] : void 0;
      }
    };
  }
});

// src/syntax/waivers/attach.ts
function withWaivers(model, comments, problems) {
  const { lines } = problems;
  const notes = /tso[-_ ]?lint/i.test(lines.text) ? comments().flatMap((range) => noteAt(range, lines)) : [];
  if (notes.length === 0) return model;
  const stores = storesByLine(model.program, lines);
  const variables = new Variables(model.program);
  const below = linesBelow(notes);
  const waivers = [];
  const waiversOf2 = /* @__PURE__ */ new Map();
  const stacks = /* @__PURE__ */ new Map();
  notes.forEach((note, index) => {
    const { range, parsed, firstLine, lastLine } = note;
    if (parsed.kind === "malformed") return problems.warn(range, "malformed-waiver", parsed.message);
    const line = [firstLine, lastLine, below[index]].find((candidate) => stores.has(candidate));
    if (line === void 0) {
      const message = "This waiver stands at no store. Put it on the line of the store, or on the line just above.";
      return problems.warn(range, "misplaced-waiver", message);
    }
    const addresses = resolve(parsed.names, variables, range, problems);
    if (addresses.length === 0) return;
    for (const store of stores.get(line) ?? []) {
      if (!waiversOf2.get(store)?.push(waivers.length)) waiversOf2.set(store, [waivers.length]);
    }
    waivers.push({ span: lines.span(range), names: parsed.names, reason: parsed.reason, addresses });
    if (line > lastLine && !stacks.has(line)) stacks.set(line, note);
  });
  if (waivers.length === 0) return model;
  const threads = model.program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map(
      (transition) => waiversOf2.has(transition) ? { ...transition, waivers: waiversOf2.get(transition) } : transition
    )
  }));
  return {
    ...model,
    program: { ...model.program, threads, waivers },
    insertFences: (fences) => keepWaiversInPlace(model.insertFences(fences), stacks, lines)
  };
}
function noteAt(range, lines) {
  const parsed = parseWaiver(lines.text.slice(range.start, range.end));
  if (parsed === void 0) return [];
  const [firstLine, lastLine] = [lines.lineAt(range.start), lines.lineAt(range.end)];
  const standsAlone = lines.indentBefore(range.start) !== void 0 && lines.text.slice(range.end, lines.endOf(lastLine)).trim() === "";
  return [{ range, parsed, firstLine, lastLine, standsAlone }];
}
function linesBelow(notes) {
  const below = notes.map(({ lastLine }) => lastLine + 1);
  for (let index = notes.length - 2; index >= 0; index--) {
    const next = notes[index + 1];
    if (next.standsAlone && next.firstLine === below[index]) below[index] = below[index + 1];
  }
  return below;
}
function storesByLine({ threads }, lines) {
  const stores = /* @__PURE__ */ new Map();
  for (const store of threads.flatMap(({ transitions }) => transitions)) {
    if (store.instruction.kind !== "store" || store.synthetic) continue;
    let written = { span: store.span, caller: store.call };
    for (; written !== void 0; written = written.caller) {
      for (let line = lines.lineAt(written.span.end - 1); line >= written.span.line; line--) {
        stores.set(line, (stores.get(line) ?? /* @__PURE__ */ new Set()).add(store));
      }
    }
  }
  return stores;
}
function resolve(names, variables, range, problems) {
  if (names[0] === "*") return "any";
  return names.flatMap((name) => {
    const addresses = variables.addressesOf(name);
    if (addresses !== void 0) return addresses;
    const message = `${quote(name)} is no shared variable, so the waiver accepts no load of it.${variables.suggestion(name)}`;
    problems.warn(range, "unknown-waiver-name", message);
    return [];
  });
}
var init_attach = __esm({
  "src/syntax/waivers/attach.ts"() {
    "use strict";
    init_nearest();
    init_waivers2();
    init_edits();
    init_variables();
  }
});

// src/syntax/waivers/comments.ts
function matchesIn(text, pattern, offset = 0) {
  return Array.from(text.matchAll(pattern), ({ index, 0: { length } }) => ({
    start: offset + index,
    end: offset + index + length
  }));
}
function tsoComments(text) {
  return matchesIn(text, /(#|\/\/)[^\r\n]*|\/\*[^]*?\*\//g);
}
function trencherComments(text, tree) {
  const tokensOf = (node) => node.children.length === 0 ? [node] : node.children.flatMap(tokensOf);
  const tokens = tokensOf(tree);
  return [0, ...tokens.map(({ end }) => end)].flatMap(
    (start, index) => matchesIn(text.slice(start, tokens.at(index)?.start), /#[^\r\n]*/g, start)
  );
}
var init_comments = __esm({
  "src/syntax/waivers/comments.ts"() {
    "use strict";
  }
});

// src/syntax/tso/c-names.ts
function hintForName(name) {
  if (name.length > 64) return void 0;
  return HINTS.find(([pattern]) => new RegExp(`^(${pattern})$`, "i").test(name))?.[1];
}
function hintForValue(name) {
  if (/^(NULL|nullptr)$/.test(name)) return "A null pointer is written 0.";
  if (/^(memory_order|__ATOMIC)_/.test(name)) {
    return "There are no memory orders: 'mem[x]' is x86's load or store, and 'mfence;' its fence.";
  }
  return /^U?INT(32)?_M(AX|IN)$/.test(name) ? "Write the number, or name it with 'const'." : void 0;
}
var PREFIXED, HINTS;
var init_c_names = __esm({
  "src/syntax/tso/c-names.ts"() {
    "use strict";
    PREFIXED = "(__|_?_?c11_|arch_|raw_|q)?atomic(64|_long)?_";
    HINTS = [
      [
        "mfence|skip|membarrier|break|continue|loop|atomic|critical|either|else|do",
        "That keyword takes no brackets."
      ],
      ["mem", "What an address holds is written 'mem[address]'."],
      ["sys_membarrier|FlushProcessWriteBuffers|.*heavy_?(barrier|fence)", "Write 'membarrier;'."],
      [
        "(smp_|dma_|virt_)?[rw]mb|barrier|.*(compiler|read|write|light)_?barrier|(_mm_)?[ls]fence|smp_mb__.*|.*signal_fence",
        "On x86 it orders nothing that is not in order anyway: leave it out. A full fence is 'mfence;'."
      ],
      [
        ".*thread_fence",
        "With memory_order_seq_cst write 'mfence;'. A weaker one is no fence on x86: leave it out."
      ],
      [
        "(smp_|virt_)?mb|.*fence|__sync_synchronize|.*(memory|full)_?barrier",
        "A full fence is written 'mfence;'."
      ],
      ["smp_store_mb", "Write 'xchg(x, v);', which stores and is a fence."],
      [
        ".*(cmpxchg|compare_?(and_)?(exchange|swap|set)).*|.*_cas(_.*)?",
        "Write 'cas(x, old, new)', which gives 1 if it stored and 0 if not. It does not give the old value."
      ],
      [".*(test_and_set|exchange(?!_?add)|_xchg|swap).*|tas", "Write 'xchg(x, v)', which gives the old value."],
      [
        `.*(fetch_(and_)?(or|and(?!_(add|sub))|xor|nand)|(or|and|xor)_(and_)?fetch).*|${PREFIXED}(or|and|xor)|(set|clear)_bit`,
        "Write it as one locked instruction: 'atomic { r <- mem[x]; mem[x] <- r | bit; }'."
      ],
      [
        `.*(fetch_(and_)?(add|sub|inc|dec)|(add|sub)_(and_)?fetch).*|${PREFIXED}(add|sub|inc|dec).*|_?Interlocked(Inc|Dec|Add|ExchangeAdd).*|faa`,
        "Write 'xadd(x, n)', which gives the old value. A negative 'n' subtracts."
      ],
      [
        `${PREFIXED}(load|read).*|READ_ONCE|ACCESS_ONCE|.*load_(acquire|relaxed)|rcu_dereference|load`,
        "A load is written 'mem[x]', whatever its memory order."
      ],
      [
        `${PREFIXED}store.*|store`,
        "Write 'mem[x] <- v;' for a relaxed or release store, and 'xchg(x, v);' for a seq_cst one."
      ],
      [
        `${PREFIXED}(set|flag_clear).*|WRITE_ONCE|.*store_(release|relaxed)|rcu_assign_pointer|__sync_lock_release`,
        "A store is written 'mem[x] <- v;'."
      ],
      [`${PREFIXED}(var_)?init`, "An initial value is declared with 'shared x = 1'."],
      [
        "pthread_(create|join|exit|detach)|thrd_(create|join)|fork",
        "Each 'thread name { }' runs from the start. State what must hold at the end with 'finally'."
      ],
      ["pthread_self|gettid|smp_processor_id", "'self' is the number of a copy of 'thread name[N]'."],
      [
        ".*unlock.*",
        "Release a lock with 'mem[m] <- 0;', or with 'xchg(m, 0);' if that is a fence. A 'proc' can give it a name."
      ],
      ["(.*_)?(try)?(rd|wr)?lock(_.*)?", "Take a lock with 'await cas(m, 0, 1);'. A 'proc' can give it a name."],
      [
        "(pthread_cond|cnd|sem|futex)(_.*)?|(un)?park|wait(_event)?|wake(_up)?|notify.*|signal|schedule",
        "Sleep with 'await mem[signal] == 1;', and wake with 'xchg(signal, 1);'."
      ],
      ["pthread_.*", "Threads are declared with 'thread name { }', and wait with 'await'."],
      [
        "cpu_relax|.*pause|.*yield|u?sleep|nanosleep|[num]delay|f?printf|printk|puts",
        "It touches no shared memory: leave it out, or write 'skip;'."
      ],
      ["(BUG|WARN)_ON.*", "Write 'expect !(e);'."],
      [
        "abort|panic|BUG|exit|reach_error|__VERIFIER_error",
        "To say that this must not be reached, write 'expect false;'."
      ],
      [".*assume", "Write 'assume e;'."],
      [".*assert.*|check", "Write 'expect e;'."],
      ["(un)?likely|__builtin_expect", "Write the condition alone."],
      [".*nondet.*|rand(om)?", "A free choice is written 'either { } or { }'."],
      [
        "[kv]?z?[mc]?alloc|realloc|new",
        "There is no heap. Declare a pool with 'shared node[N]', and hand out 'node + i'."
      ],
      [
        "k?free|delete",
        "There is no heap. Mark the node with 'mem[p] <- FREED;', and have its readers 'expect mem[p] != FREED;'."
      ],
      ["mem(cpy|set|move)", "Write a 'for' loop with one 'mem[a + i] <- v;' for each element."],
      ["sizeof|ARRAY_SIZE", "Each value takes one address. Name a length with 'const N = 4'."],
      ["switch", "There is no 'switch'. Use 'if' and 'else if'."],
      ["(__)?asm(__)?", "Write 'mfence;' for a full fence. A compiler barrier needs nothing."]
    ];
  }
});

// src/syntax/tso/c-habits.ts
function statementAt({ text, start, after }) {
  const plain = (part) => part.replace(/(#|\/\/).*|\/\*.*?\*\//g, " ");
  const lead = plain(text.slice(Math.max(0, after - CONTEXT), after)) + text.slice(after, start).replace(/[^\r\n]+/g, " ");
  const before = /(\bfor\s*\([^{}\r\n]*|[^;{}\r\n]*)$/.exec(lead.slice(-CONTEXT))?.[0] ?? "";
  const rest = /^[^]?[^;{}\r\n]*/.exec(plain(text.slice(start, start + CONTEXT)))?.[0] ?? "";
  return `${before}\u2038${rest}`.replace(/\s+/g, " ").trim();
}
function firstFit(habits, statement) {
  return habits.find(([pattern]) => new RegExp(pattern).test(statement))?.[1];
}
function hintForHabit(statement, text) {
  const names = Array.from(statement.replace("\u2038", "").matchAll(/(\w+) ?\(/g), ([, name]) => name).filter(
    (name) => !OWN_WORDS.test(name) && !new RegExp(`\\bproc\\s+${name}\\b`).test(text)
  );
  const fromMismatch = statement.slice(statement.indexOf("\u2038"));
  return firstFit(DECLARATIONS, statement) ?? firstFit(DECLARATIONS, fromMismatch) ?? names.map(hintForName).find(Boolean) ?? firstFit(STATEMENTS, statement) ?? (new RegExp(`^\u2038${TYPE}\\b`).test(fromMismatch) ? NO_TYPES : void 0);
}
var TYPE, IN_FULL, FIELDS, NO_TYPES, BRACES, DECLARATIONS, STATEMENTS, CONTEXT, OWN_WORDS;
var init_c_habits = __esm({
  "src/syntax/tso/c-habits.ts"() {
    "use strict";
    init_c_names();
    TYPE = "(void|int|long|short|char|bool|_Bool|float|double|unsigned|signed|volatile|static|extern|inline|register|auto|_Atomic|atomic_\\w+|\\w+_t|[us](8|16|32|64)|var|let|reg)";
    IN_FULL = "An assignment is written in full, as in 'r <- r + 1' or 'mem[x] <- mem[x] + 1'.";
    FIELDS = "There are no structs. Name each offset with 'const NEXT = 1', and write 'mem[p + NEXT]'.";
    NO_TYPES = "There are no types. Declare names with 'regs a, b;' or 'shared x, y', and constants with 'const N = 2'.";
    BRACES = "A body needs its braces, even an empty one: '{}'.";
    DECLARATIONS = [
      ["\\b(struct|union|class)\\b", FIELDS],
      ["^\u2038?(typedef )?enum\\b", "There is no 'enum'. Write 'const IDLE = 0, BUSY = 1'."],
      ["^\u2038?typedef\\b", NO_TYPES],
      [`^\u2038?(${TYPE}[ *\u2038]+)+main ?\\(`, "There is no 'main'. Each 'thread name { }' runs from the start."],
      [
        `^\u2038?((${TYPE}|fn|func|function|def|procedure)[ *\u2038]+)+\\w+ ?\\(`,
        "A function is written 'proc name(a, b) { regs r; \u2026 return r; }', with no types, outside the threads."
      ],
      ["^proc \u2038\\w+ ?\\(", "A 'proc' is declared outside the threads."],
      ["^proc \\w+ ?\u2038\\{", "A procedure needs its brackets, even with no parameter: 'proc name() { }'."],
      ["^proc .*\u2038", "A procedure has no types: 'proc name(a, b) { }'."],
      [
        "^thread \\w+ ?\u2038\\(",
        "A thread has no parameters. 'thread name[2] { }' makes two copies, which 'self' tells apart."
      ],
      ["^\u2038?(__)?asm(__)?\\b", "Write 'mfence;' for a full fence. A compiler barrier needs nothing."]
    ];
    STATEMENTS = [
      ["^(case|default)\\b", "There is no 'switch'. Use 'if' and 'else if'."],
      ["^(elif|elsif|elseif)\\b", "Write 'else if'."],
      ["^(else|do|loop|atomic) \u2038\\w", BRACES],
      ["^(if|while|for) \u2038[\\w!]", "The head of an 'if', 'while' or 'for' goes in brackets."],
      ["^critical ?\\(", "Write 'critical name { }'."],
      ["^finally \u2038\\{", "'finally' takes a condition, as in 'finally mem[done] == 1;'."],
      ["^(finally|require) \u2038", "'finally' and 'require' stand outside the threads."],
      ["^(expect|assert|assume) ?\\(.*\u2038,", "It takes one condition and no message: 'expect e;'."],
      [
        "\\b(cas|xchg|xadd) ?\\(.*memory_order",
        "A locked instruction takes no memory order: it is always a full fence."
      ],
      [
        `\\( ?${TYPE}[ *]*(\\) ?\u2038|\u2038\\))`,
        "There are no casts. Every value is an integer of 32 bits, and can be an address."
      ],
      [`(^|\\(|\\b(const|shared) )\u2038?${TYPE}\\b[ *\u2038(]|^\u2038?(std\u2038?::|atomic ?\u2038?<)|^std:\u2038:`, NO_TYPES],
      ["\u2038(\\+\\+|--|([-+*/%&|^]|<<|>>)=)|(\\+\\+|--) ?\u2038|[-+*/%&|^]\u2038=", IN_FULL],
      ["\u2038->|-\u2038>|[\\w\\])]\u2038\\.[A-Za-z_]", FIELDS],
      [
        "(^|[-=(,!&|+<>[]) ?\u2038\\*[\\w(]|^(return|await|expect) \u2038\\*",
        "What an address holds is written 'mem[address]'."
      ],
      ["[-=(,] ?\u2038&\\w", "A shared name is an address already, and needs no '&'."],
      ["^shared .*\\[ ?\u2038]", "An array needs its length, as in 'shared k[2] = {3, 5}'."],
      ["] ?\u2038\\[", "An array has one dimension. Write 'mem[a + row * WIDTH + column]'."],
      ["^regs .*\u2038\\[", "A register holds one value. An array is declared with 'shared a[N]'."],
      ["\u2038(0x[\\da-fA-F]+|\\d+)[uUlL]+\\b", "A number takes no suffix."],
      ["\u20380[bB][01]+\\b|\\d\u2038\\.\\d", "A number is a decimal or hexadecimal integer."],
      [`\u2038["']`, "There are no strings or characters. Use a number."],
      ["\\bsizeof \u2038", "Each value takes one address. Name a length with 'const N = 4'."],
      ["^\\w+ ?<-[^(]*\u2038,", "Each assignment is a statement of its own, which ends in ';'."],
      ["^\u2038\\{", "A block belongs to a statement such as 'if' or 'atomic'. Leave these braces out."],
      ["\\b(program|thread|shared|regs) \\w+\u2038[-.]\\w", "A name has only letters, digits and '_'."],
      ["\\bshared [^;{]*\\w \u2038\\w+ ?([,;[]|thread\\b|$)", "Shared names are separated by commas."]
    ];
    CONTEXT = 120;
    OWN_WORDS = /^(assert|assume|else|do|loop|atomic|critical|either)$/i;
  }
});

// src/syntax/tso/advice.ts
function misspelt(word, words) {
  return /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : "";
}
function advise(mismatch) {
  const { text, start, after, found, expected } = mismatch;
  const previous = /[\w']*$/.exec(text.slice(Math.max(0, after - LONGEST_WORD), after))?.[0] ?? "";
  const expects = (token) => expected.includes(`'${token}'`);
  if (text.startsWith("/*", start)) return "This comment has no closing '*/'.";
  if (expects("program")) return "A .tso file starts with 'program NAME'.";
  if (Object.hasOwn(SIGNS, found)) return `Write '${SIGNS[found]}'.`;
  if (/^thread$/i.test(previous) && expects(":")) return "The thread above has no closing '}' or 'end'.";
  if (DECLARATION.test(previous) && expects("<-") || DECLARATION.test(found) && expects("thread")) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  const statement = statementAt(mismatch);
  const habit = hintForHabit(statement, text);
  if (habit !== void 0) return habit;
  if (found === "=" || found === ":=") {
    return "An assignment is written with '<-', as in 'r <- 1' or 'mem[x] <- 1', and a comparison with '=='.";
  }
  if (found === "[" && previous !== "" && !expects("{")) {
    return didYouMean(previous, ["mem"]).trim() || `An element of an array is written 'mem[${previous} + index]'.`;
  }
  if (expected.join() === "'{'" && previous === "" && found !== "") {
    return "A body needs its braces, even an empty one: '{}'.";
  }
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  const first = expects("<-") ? previous : /^(\w+) ?\(.*‸\{/.exec(statement)?.[1] ?? "";
  return misspelt(found, keywords) || misspelt(first, KEYWORDS.split(" "));
}
var KEYWORDS, SIGNS, DECLARATION, LONGEST_WORD;
var init_advice = __esm({
  "src/syntax/tso/advice.ts"() {
    "use strict";
    init_nearest();
    init_c_habits();
    KEYWORDS = "if else while do for loop either atomic critical break continue goto return assert assume expect await mfence membarrier skip mem cas xchg xadd";
    SIGNS = {
      "\u2260": "!=",
      "\u2264": "<=",
      "\u2265": ">=",
      "\u2212": "-",
      "\u2013": "-",
      "\xAC": "!",
      "\u2227": "&&",
      "\u2228": "||",
      and: "&&",
      or: "||"
    };
    DECLARATION = /^(regs|shared|const)$/i;
    LONGEST_WORD = 40;
  }
});

// src/syntax/tso/directives.ts
function warnOfDirectives(comments, problems) {
  if (!/#(define|if|include)/.test(problems.lines.text)) return;
  for (const comment of comments()) {
    const [, directive] = DIRECTIVE2.exec(problems.textOf(comment)) ?? [];
    if (directive === void 0) continue;
    const advice = directive.startsWith("define") ? DEFINE : directive.startsWith("if") ? "The lines below it always count." : "A model is one file.";
    problems.warn(comment, "ignored-directive", `'#' starts a comment, so this does nothing. ${advice}`);
  }
}
function hintForDefined(name, text) {
  const isDefined = /^\w+$/.test(name) && new RegExp(`#[ \\t]*define[ \\t]+${name}\\b`).test(text);
  return isDefined ? `'#' starts a comment, so '#define' does nothing. ${DEFINE}` : void 0;
}
var DIRECTIVE2, DEFINE;
var init_directives = __esm({
  "src/syntax/tso/directives.ts"() {
    "use strict";
    DIRECTIVE2 = /^#(define[ \t]+\w+|ifn?def[ \t]+\w+|if[ \t]+(0|!?defined)\b|include[ \t]*[<"])/;
    DEFINE = "Write 'const N = 2' for a constant, and a 'proc' for a macro.";
  }
});

// src/syntax/tso/scope.ts
function nameAt(node, problems) {
  const text = problems.textOf(node);
  return /[^\w']/.test(text) ? text.normalize().replace(/[’′]/g, "'") : text;
}
var PLACEHOLDER, Scope;
var init_scope = __esm({
  "src/syntax/tso/scope.ts"() {
    "use strict";
    init_nearest();
    init_c_names();
    init_directives();
    PLACEHOLDER = { kind: "constant", value: 1 };
    Scope = class _Scope {
      constructor(problems, introduce, thread) {
        this.problems = problems;
        this.introduce = introduce;
        this.thread = thread;
      }
      problems;
      introduce;
      thread;
      bindings = /* @__PURE__ */ new Map();
      forThread(copies) {
        return new _Scope(this.problems, this.introduce, { file: this, copies });
      }
      declare(declaration, role, expression) {
        const { problems } = this;
        const name = nameAt(declaration, problems);
        const earlier = role === "parameter" ? this.bindings.get(name) : this.find(name);
        if (/^(true|false|self)$/i.test(name)) {
          problems.error(
            declaration,
            "reserved-name",
            `${quote(name)} has a meaning already. Choose another name.`
          );
        } else if (earlier?.declaration !== void 0) {
          const line = problems.lines.lineAt(earlier.declaration.start);
          problems.error(
            declaration,
            "duplicate-name",
            `There is already a ${earlier.role} ${quote(name)} on line ${line}.`
          );
        }
        this.bindings.set(name, { role, expression, declaration, used: false });
      }
      value(node) {
        const name = nameAt(node, this.problems);
        const binding = this.use(name);
        if (binding !== void 0) return binding.expression;
        if (this.introduce === void 0 || this.thread === void 0) {
          const advice = this.thread ? " Declare it with 'regs', 'shared' or 'const'." : "";
          const hint2 = hintForDefined(name, this.problems.lines.text) ?? hintForValue(name);
          this.unknown(node, name, hint2 ? ` ${hint2}` : didYouMean(name, this.names()) || advice);
          return PLACEHOLDER;
        }
        const hint = hintForValue(name);
        if (hint !== void 0) {
          this.problems.warn(
            node,
            "address-as-value",
            `${quote(name)} is not declared, so it is a shared address. ${hint}`
          );
        }
        const expression = this.introduce(name);
        this.thread.file.bindings.set(name, { role: "shared name", expression, used: true });
        return expression;
      }
      /** The register on the left of an arrow. `value` is the text on its right. */
      target(node, value) {
        const { problems } = this;
        const name = nameAt(node, problems);
        const binding = this.use(name);
        if (binding?.expression.kind === "register") return binding.expression.register;
        const store = quote(`mem[${name}] <- ${problems.textOf(value).replace(/\s+/g, " ")}`);
        if (binding?.role === "constant") {
          problems.error(node, "assignment-to-constant", `${quote(name)} is a constant and cannot be changed.`);
        } else if (binding?.declaration !== void 0) {
          problems.error(
            node,
            "assignment-to-shared",
            `${quote(name)} is a shared address. To store there, write ${store}.`
          );
        } else if (this.introduce !== void 0) {
          const advice = `To store there, write ${store}; for a register, add it to 'regs'.`;
          problems.error(
            node,
            "assignment-to-shared",
            `${quote(name)} is no register, so it is a shared address. ${advice}`
          );
        } else {
          const advice = `${didYouMean(name, this.names())} A new register is declared with ${quote(`regs ${name};`)} at the top of its thread or procedure.`;
          this.unknown(node, name, advice);
        }
        return 0;
      }
      warnOfUnused() {
        for (const [name, { role, declaration, used }] of this.bindings) {
          if (used || declaration === void 0) continue;
          this.problems.warn(declaration, "unused-declaration", `The ${role} ${quote(name)} is never used.`);
        }
      }
      find(name) {
        return this.bindings.get(name) ?? this.thread?.file.find(name);
      }
      names() {
        return [...this.bindings.keys(), ...this.thread?.file.names() ?? []];
      }
      use(name) {
        const binding = this.find(name);
        if (binding !== void 0) binding.used = true;
        return binding;
      }
      unknown(node, name, advice) {
        this.problems.error(node, "unknown-name", `Unknown name ${quote(name)}.${advice}`);
      }
    };
  }
});

// src/syntax/numbers.ts
function integerAt(range, problems, negated = false) {
  const text = problems.textOf(range);
  const value = negated ? -Number(text) : Number(text);
  const isHexadecimal = text[1] === "x" || text[1] === "X";
  if (isHexadecimal ? Math.abs(value) <= 4294967295 : value === (value | 0)) return value | 0;
  const bounds = isHexadecimal ? "0x0 to 0xFFFFFFFF" : "-2147483648 to 2147483647";
  const written = quote(negated ? `-${text}` : text);
  problems.error(range, "number-out-of-range", `${written} does not fit in 32 bits, which hold ${bounds}.`);
  return 1;
}
var init_numbers = __esm({
  "src/syntax/numbers.ts"() {
    "use strict";
    init_nearest();
  }
});

// src/syntax/precedence.ts
var PRECEDENCE;
var init_precedence = __esm({
  "src/syntax/precedence.ts"() {
    "use strict";
    PRECEDENCE = {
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
  }
});

// src/syntax/tso/terms.ts
function depthOver(operands) {
  return operands.reduce((deepest, { depth }) => Math.max(deepest, depth), 0) + 1;
}
var Terms;
var init_terms = __esm({
  "src/syntax/tso/terms.ts"() {
    "use strict";
    init_expression();
    init_tree();
    init_limits();
    init_numbers();
    init_precedence();
    init_scope();
    Terms = class {
      constructor(scope, addresses) {
        this.scope = scope;
        this.addresses = addresses;
      }
      scope;
      addresses;
      /** Applies C's precedence to the flat list of operands and operators. */
      of({ children }) {
        const arms = children.at(-1)?.rule === "Arms" ? children.at(-1) : void 0;
        const length = children.length - (arms ? 1 : 0);
        let next = 0;
        const climb = (least) => {
          let left = this.operand(children[next++]);
          while (next < length) {
            const operator = this.scope.problems.textOf(children[next]);
            if (PRECEDENCE[operator] < least) break;
            next++;
            left = this.binary(operator, left, climb(PRECEDENCE[operator] + 1));
          }
          return left;
        };
        return arms ? this.conditional(climb(0), arms) : climb(0);
      }
      call(node) {
        const operands = childrenOf(node, "Expression").map((operand) => this.of(operand));
        return this.term({ kind: "call", callee: node.children[0], operands }, node, depthOver(operands));
      }
      /** A `Memory` or `Locked` node. */
      access(node) {
        const operands = childrenOf(node, "Expression").map((operand) => this.of(operand));
        const kind = node.rule === "Memory" ? "load" : node.children[0].rule;
        if (kind !== "load" && operands[0].kind === "load") {
          const message = `'${kind}' takes an address, as in '${kind}(x, \u2026)', and this is what one holds. If that is a pointer, load it into a register first.`;
          this.scope.problems.warn(operands[0], "value-as-address", message);
        }
        return this.term({ kind, operands }, node, depthOver(operands));
      }
      /** An expression that has one value throughout a run. That value may be an address. */
      constant(node, what) {
        const term = this.of(node);
        if (term.kind === "pure" && leavesOf(term.expression).every(({ kind }) => kind === "constant")) {
          return term.expression;
        }
        this.scope.problems.error(node, "not-constant", `${what} must be constant.`);
        return PLACEHOLDER;
      }
      /** The value of a term that consists of numbers and of constants that are numbers. */
      number(term, what) {
        if (term.kind === "pure" && this.isNumber(term.expression))
          return Number(evaluate(term.expression, [], 0));
        this.scope.problems.error(term, "not-constant", `${what} must be a constant number.`);
        return 1;
      }
      isNumber(expression) {
        return leavesOf(expression).every((leaf) => leaf.kind === "constant" && !this.addresses.has(leaf));
      }
      operand({ children, end }) {
        const { problems } = this.scope;
        let at = children.length - 1;
        const negated = children[at].rule === "number" && at > 0 && problems.textOf(children[at - 1]) === "-";
        let term = negated ? this.leaf(
          { kind: "constant", value: integerAt(children[at--], problems, true) },
          { start: children[at].start, end }
        ) : this.primary(children[at]);
        while (at-- > 0) {
          const operator = problems.textOf(children[at]);
          if (operator === "+") continue;
          const shape = term.kind === "pure" ? { kind: "pure", expression: { kind: "unary", operator, operand: term.expression } } : { kind: "unary", operator, operand: term };
          term = this.term(shape, { start: children[at].start, end }, term.depth + 1);
        }
        return term;
      }
      primary(node) {
        switch (node.rule) {
          case "name":
            return this.leaf(this.scope.value(node), node);
          case "number":
            return this.leaf({ kind: "constant", value: integerAt(node, this.scope.problems) }, node);
          case "true":
          case "false":
            return this.leaf({ kind: "constant", value: +(node.rule === "true") }, node);
          case "self":
            return this.leaf(this.self(node), node);
          case "Call":
            return this.call(node);
          case "Bracketed": {
            const inner = this.of(node.children[0]);
            return "operands" in inner ? inner : { ...inner, start: node.start, end: node.end };
          }
          default:
            return this.access(node);
        }
      }
      self(node) {
        const { problems, thread } = this.scope;
        if (thread === void 0) {
          problems.error(node, "no-self", "'self' has a meaning only inside a thread.");
          return PLACEHOLDER;
        }
        if (thread.copies === "any") {
          problems.error(node, "no-self", "The copies of a [*] thread are all alike, so they have no 'self'.");
        } else if (thread.copies === void 0) {
          problems.warn(
            node,
            "self-without-copies",
            "'self' numbers the copies of one thread, so here it is always 0."
          );
          return { kind: "constant", value: 0, name: "self" };
        }
        return { kind: "self" };
      }
      binary(operator, left, written) {
        const right = operator === "/" || operator === "%" ? this.divisor(written) : written;
        const shape = left.kind === "pure" && right.kind === "pure" ? {
          kind: "pure",
          expression: { kind: "binary", operator, left: left.expression, right: right.expression }
        } : { kind: "binary", operator, left, right };
        return this.term(shape, { start: left.start, end: right.end }, Math.max(left.depth, right.depth) + 1);
      }
      conditional(condition, arms) {
        const [ifTrue, ifFalse] = childrenOf(arms, "Expression").map((arm) => this.of(arm));
        const shape = condition.kind === "pure" && ifTrue.kind === "pure" && ifFalse.kind === "pure" ? {
          kind: "pure",
          expression: {
            kind: "conditional",
            condition: condition.expression,
            ifTrue: ifTrue.expression,
            ifFalse: ifFalse.expression
          }
        } : { kind: "conditional", condition, ifTrue, ifFalse };
        const range = { start: condition.start, end: ifFalse.end };
        return this.term(shape, range, depthOver([condition, ifTrue, ifFalse]));
      }
      divisor(term) {
        const value = this.number(term, "A divisor");
        if (value === 0) this.scope.problems.error(term, "division-by-zero", "The divisor is 0.");
        return term.kind === "pure" && term.expression.kind === "constant" ? term : this.leaf({ kind: "constant", value }, term);
      }
      leaf(expression, { start, end }) {
        return { kind: "pure", expression, start, end, depth: 0 };
      }
      term(shape, { start, end }, depth) {
        if (depth > LIMITS.nesting) {
          const message = `This expression is deeper than the limit of ${LIMITS.nesting} operators. Split it with registers.`;
          this.scope.problems.fatal({ start, end }, "nesting-too-deep", message);
        }
        return Object.assign(shape, { start, end, depth });
      }
    };
  }
});

// src/syntax/tso/declarations.ts
function valueOf(constant2) {
  return Number(evaluate(constant2, [], 0));
}
var ZERO, Declarations;
var init_declarations = __esm({
  "src/syntax/tso/declarations.ts"() {
    "use strict";
    init_expression();
    init_addresses2();
    init_tree();
    init_limits();
    init_nearest();
    init_scope();
    init_terms();
    ZERO = { kind: "constant", value: 0 };
    Declarations = class {
      constructor(program, problems) {
        this.problems = problems;
        const shared = childrenOf(program, "SharedNames").flatMap((list) => childrenOf(list, "Shared"));
        const scope = new Scope(problems, shared.length > 0 ? void 0 : (name) => this.introduce(name));
        this.terms = new Terms(scope, this.addresses);
        const constants = shared.map(({ children: [name] }) => {
          const constant2 = this.address(nameAt(name, problems));
          scope.declare(name, "shared name", constant2);
          return constant2;
        });
        for (const list of childrenOf(program, "Constants")) {
          for (const constant2 of childrenOf(list, "Constant")) this.declareConstant(constant2);
        }
        shared.forEach((node, index) => this.request(node, constants[index]));
      }
      problems;
      terms;
      addresses = /* @__PURE__ */ new Set();
      requests = [];
      derived = [];
      initialValues = [];
      cells = 0;
      termsOfThread(copies) {
        return new Terms(this.terms.scope.forThread(copies), this.addresses);
      }
      /** Declares `Parameter` and `Register` nodes as the registers from number `first` on. */
      registers(nodes, terms, first = 0) {
        return nodes.map((node, index) => {
          const [name] = node.children;
          const role = node.rule === "Parameter" ? "parameter" : "register";
          terms.scope.declare(name, role, { kind: "register", register: first + index });
          return { name: nameAt(name, this.problems), initial: this.initialValue(node, terms) };
        });
      }
      /** The number of an array's elements or of a thread's copies. */
      count(node, what, limit, code) {
        const count = this.terms.number(this.terms.of(node), what);
        if (count >= 1 && count <= limit) return count;
        const problem = count < 1 ? "must be at least 1" : `is limited to ${limit}`;
        this.problems.error(
          node,
          count < 1 ? "number-out-of-range" : code,
          `${what} ${problem}, but is ${count}.`
        );
        return 1;
      }
      allocate(threads) {
        if (this.requests.length === 0) return [];
        const numbers = this.initialValues.filter((value) => this.terms.isNumber(value)).map(valueOf);
        const taken = numericAddresses(threads, numbers, (leaf) => this.addresses.has(leaf));
        for (const address of this.pinnedAddresses()) taken.add(address);
        const next = allocator(taken);
        for (const { constant: constant2, length, pin } of this.requests)
          if (pin === void 0) constant2.value = next(length);
        for (const { constant: constant2, definition } of this.derived) constant2.value = valueOf(definition);
        return this.requests.map(({ constant: { name, value }, length, isArray, initial }) => ({
          name,
          address: value,
          length,
          isArray,
          initial: Array.isArray(initial) ? initial.map(valueOf) : valueOf(initial)
        }));
      }
      /** What a `Shared` or `Register` node starts with. Evaluate it after `allocate`. */
      initialValue(node, terms) {
        const initial = optionalChild(node, "Initial");
        return initial === void 0 ? ZERO : this.startingValue(initial.children[0], terms);
      }
      startingValue(expression, terms) {
        const value = terms.constant(expression, "An initial value");
        this.initialValues.push(value);
        return value;
      }
      elements(list, name, length) {
        const { children: values } = list;
        if (values.length !== length) {
          const message = `${quote(name)} needs ${counted(length, "value")}, one for each element, but has ${values.length}.`;
          this.problems.error(list, "wrong-value-count", message);
        }
        return values.map((value) => this.startingValue(value, this.terms));
      }
      address(name) {
        const constant2 = { kind: "constant", name, value: 0 };
        this.addresses.add(constant2);
        return constant2;
      }
      introduce(name) {
        const constant2 = this.address(name);
        this.requests.push({ constant: constant2, length: 1, isArray: false, initial: ZERO });
        return constant2;
      }
      declareConstant({ children: [node, value] }) {
        const name = nameAt(node, this.problems);
        const definition = this.terms.constant(value, `The value of ${quote(name)}`);
        if (this.terms.isNumber(definition)) {
          this.terms.scope.declare(node, "constant", { kind: "constant", name, value: valueOf(definition) });
          return;
        }
        const constant2 = this.address(name);
        this.derived.push({ constant: constant2, definition });
        this.terms.scope.declare(node, "constant", constant2);
      }
      request(node, constant2) {
        const size = optionalChild(node, "Length")?.children[0];
        const length = size ? this.count(size, "An array's length", LIMITS.arrayLength, "array-too-large") : 1;
        if ((this.cells += length) > LIMITS.sharedAddresses) {
          const message = `The shared names together are limited to ${LIMITS.sharedAddresses} addresses.`;
          this.problems.fatal(node, "array-too-large", message);
        }
        const pin = optionalChild(node, "Address");
        if (pin !== void 0) constant2.value = this.terms.number(this.terms.of(pin.children[0]), "An address");
        const list = optionalChild(node, "Elements");
        this.requests.push({
          constant: constant2,
          length,
          isArray: size !== void 0,
          initial: list ? this.elements(list, constant2.name, length) : this.initialValue(node, this.terms),
          pin
        });
      }
      pinnedAddresses() {
        const owners = /* @__PURE__ */ new Map();
        for (const { constant: constant2, length, pin } of this.requests) {
          if (pin === void 0) continue;
          if (constant2.value + length > 2 ** 31) {
            this.problems.error(
              pin,
              "number-out-of-range",
              `${quote(constant2.name)} would end beyond the last address.`
            );
          }
          for (let address = constant2.value; address < constant2.value + length; address++) {
            const owner = owners.get(address);
            if (owner !== void 0) {
              this.problems.error(
                pin,
                "overlapping-addresses",
                `Address ${address} belongs to ${quote(owner)} already.`
              );
              break;
            }
            owners.set(address, constant2.name);
          }
        }
        return owners.keys();
      }
    };
  }
});

// src/syntax/fresh-names.ts
function withSuffix(name, suffix) {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return name.slice(0, end) + suffix + name.slice(end);
}
var FreshNames;
var init_fresh_names = __esm({
  "src/syntax/fresh-names.ts"() {
    "use strict";
    FreshNames = class {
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
  }
});

// src/syntax/labelled.ts
function labelledBody(initial, instructions, lines) {
  const indices2 = /* @__PURE__ */ new Map([[initial, 0]]);
  const indexOf2 = (name) => indices2.get(name) ?? indices2.set(name, indices2.size).size - 1;
  const atLabel = [];
  const sites = [];
  const transitions = instructions.map((line) => {
    const from = indexOf2(line.from);
    if ((atLabel[from] ??= []).push(line) === 1) {
      sites.push({ label: from, name: line.from, kind: "label", span: lines.span(line.whole) });
    }
    return {
      from,
      to: indexOf2(line.to),
      instruction: line.instruction,
      span: lines.span(line.instructionRange)
    };
  });
  const labels = [...indices2.keys()];
  let freshLabels;
  const chooseFreshLabels = () => {
    const names = new FreshNames(labels);
    return sites.map(({ name }) => names.take(withSuffix(name, "_f")));
  };
  const fenceAt2 = (place) => {
    const fresh = (freshLabels ??= chooseFreshLabels())[place];
    return atLabel[sites[place].label].map((line, index) => ({
      start: line.fromRange.start,
      end: line.fromRange.end,
      text: index === 0 ? line.fenced(fresh) : fresh
    }));
  };
  return { labels, initial: 0, transitions, sites, fenceAt: fenceAt2 };
}
var init_labelled = __esm({
  "src/syntax/labelled.ts"() {
    "use strict";
    init_fresh_names();
  }
});

// src/syntax/tso/properties.ts
function readRequirement(program, problems) {
  const [first, ...others] = childrenOf(program, "Require");
  for (const other of others) {
    const message = `There is already a 'require' on line ${problems.lines.lineAt(first.start)}.`;
    problems.error(other, "duplicate-require", message);
  }
  return first?.children[1].rule;
}
function readFinally(node, terms) {
  const { problems } = terms.scope;
  const addresses = [];
  const read = (term) => {
    switch (term.kind) {
      case "pure":
        return term.expression;
      case "load":
        return { kind: "register", register: addresses.push(read(term.operands[0])) - 1 };
      case "unary":
        return { kind: "unary", operator: term.operator, operand: read(term.operand) };
      case "binary":
        return { kind: "binary", operator: term.operator, left: read(term.left), right: read(term.right) };
      case "conditional": {
        const [condition, ifTrue, ifFalse] = [term.condition, term.ifTrue, term.ifFalse].map(read);
        return { kind: "conditional", condition, ifTrue, ifFalse };
      }
      default: {
        const message = "'finally' only looks at memory: it takes constants, operators and 'mem[\u2026]'.";
        problems.error(term, "access-in-expression", message);
        return PLACEHOLDER;
      }
    }
  };
  const written = childOf(node, "Expression");
  return { addresses, condition: read(terms.of(written)), span: problems.lines.span(written) };
}
function criticalHead(node, problems) {
  const name = optionalChild(node, "label");
  const { end } = name ?? node.children[0];
  return { name: name ? nameAt(name, problems) : "", span: problems.lines.span({ start: node.start, end }) };
}
function refuseLocked(keyword, range, problems, callLine) {
  const how = callLine === void 0 ? "" : ` The call on line ${callLine} puts it there.`;
  const message = `'${keyword}' cannot be inside 'atomic' or between 'lock' and 'unlock', where no other thread runs.${how}`;
  problems.error(range, "inside-atomic", message);
}
var init_properties2 = __esm({
  "src/syntax/tso/properties.ts"() {
    "use strict";
    init_tree();
    init_scope();
  }
});

// src/syntax/tso/labelled-thread.ts
function readLabelled(node, terms) {
  const { problems } = terms.scope;
  const instructions = childrenOf(node, "Line").map((whole) => {
    const [from, instruction, , to] = whole.children;
    return {
      from: nameAt(from, problems),
      to: nameAt(to, problems),
      instruction: readInstruction(instruction, terms),
      whole,
      fromRange: from,
      instructionRange: instruction,
      fenced: (fresh) => `${problems.textOf(from)}: mfence; goto ${fresh};${problems.lines.separatorBefore(whole.start)}${fresh}`
    };
  });
  const body = labelledBody(nameAt(childOf(node, "label"), problems), instructions, problems.lines);
  for (const { instruction, from, span } of body.transitions) {
    if (instruction.kind === "membarrier" && isLocked(body, from)) refuseLocked("membarrier", span, problems);
  }
  const critical = childrenOf(node, "CriticalLabels").map((list) => readCritical(list, body, problems));
  return { ...body, critical };
}
function isLocked(body, label) {
  const states = lockStatesOf.get(body) ?? lockStates(body);
  lockStatesOf.set(body, states);
  return (states[label] & LOCKED) !== 0;
}
function readCritical(list, body, problems) {
  const head = criticalHead(list, problems);
  const indices2 = new Map(body.labels.map((name, label) => [name, label]));
  const labels = /* @__PURE__ */ new Set();
  for (const member of childrenOf(list, "Member")) {
    const name = nameAt(member, problems);
    const label = indices2.get(name);
    if (label === void 0) {
      const message = `This thread has no label ${quote(name)}.${didYouMean(name, body.labels)}`;
      problems.error(member, "unknown-label", message);
    } else if (label === body.initial) {
      const message = `A thread cannot start inside 'critical'. Put a 'skip' before ${quote(name)}.`;
      problems.error(member, "starts-in-critical", message);
    } else {
      labels.add(label);
    }
  }
  if (body.transitions.some(({ from, to }) => !labels.has(from) && labels.has(to) && isLocked(body, to))) {
    refuseLocked("critical", head.span, problems);
  }
  return { ...head, labels: [...labels] };
}
function readInstruction({ rule, children }, terms) {
  const pure = (term) => {
    if (term.kind === "pure") return term.expression;
    const message = "In a labelled thread, memory is read only by an instruction of its own, 'r <- mem[e]'. Expressions with 'mem', 'cas', 'xchg', 'xadd' or a call need a structured thread.";
    terms.scope.problems.error(term, "access-in-expression", message);
    return PLACEHOLDER;
  };
  switch (rule) {
    case "Store":
      return {
        kind: "store",
        address: pure(terms.of(children[0].children[1])),
        value: pure(terms.of(children[2]))
      };
    case "Assign": {
      const register = terms.scope.target(children[0], children[2]);
      const value = terms.of(children[2]);
      if (value.kind === "load") return { kind: "load", register, address: pure(value.operands[0]) };
      return { kind: "assign", register, value: pure(value) };
    }
    case "Assert":
      return { kind: "assert", condition: pure(terms.of(children[1])) };
    case "Expect":
      return { kind: "expect", condition: pure(terms.of(children[1])) };
    default:
      return { kind: rule };
  }
}
var lockStatesOf;
var init_labelled_thread = __esm({
  "src/syntax/tso/labelled-thread.ts"() {
    "use strict";
    init_control_flow();
    init_tree();
    init_labelled();
    init_nearest();
    init_properties2();
    init_scope();
    lockStatesOf = /* @__PURE__ */ new WeakMap();
  }
});

// src/syntax/tso/substitution.ts
function isFixed(expression) {
  const parts = [expression];
  for (const part of parts) {
    if (part.kind === "register" || parts.push(...operandsOf(part)) > LARGEST_REPLACEMENT) return false;
  }
  return true;
}
function substitute(expression, replacements) {
  const inner = (operand) => substitute(operand, replacements);
  switch (expression.kind) {
    case "register":
      return replacements.get(expression.register) ?? expression;
    case "unary":
      return { ...expression, operand: inner(expression.operand) };
    case "binary":
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case "conditional": {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map(inner);
      return { ...expression, condition, ifTrue, ifFalse };
    }
    default:
      return expression;
  }
}
function substituteIn(instruction, replacements) {
  return {
    ...instruction,
    ..."address" in instruction && { address: substitute(instruction.address, replacements) },
    ..."value" in instruction && { value: substitute(instruction.value, replacements) },
    ..."condition" in instruction && { condition: substitute(instruction.condition, replacements) }
  };
}
var LARGEST_REPLACEMENT;
var init_substitution = __esm({
  "src/syntax/tso/substitution.ts"() {
    "use strict";
    init_expression();
    LARGEST_REPLACEMENT = 16;
  }
});

// src/syntax/tso/automaton.ts
var SKIP, Automaton2;
var init_automaton2 = __esm({
  "src/syntax/tso/automaton.ts"() {
    "use strict";
    init_fresh_names();
    init_declarations();
    init_substitution();
    SKIP = { kind: "skip" };
    Automaton2 = class {
      constructor(lines, registers) {
        this.lines = lines;
        this.registers = registers;
      }
      lines;
      registers;
      transitions = [];
      /** For each label, the offset of what it was made for. */
      origins = [];
      /** The label at which the next instruction goes. */
      at = 0;
      /** The `atomic` block around that instruction. Locked instructions in it take no lock of their own. */
      section;
      /** The call that it runs in. */
      call;
      /** The blocks and operators around it, in all the callers too. */
      depth = 0;
      /** By register, the parameters that stand for a constant throughout the running call. */
      fixed = /* @__PURE__ */ new Map();
      names = /* @__PURE__ */ new Map();
      exactNames = [];
      temporaries = [];
      inUse = 0;
      /** The temporaries of the callers, whose expressions are not finished. */
      held = 0;
      label(origin) {
        return this.origins.push(origin) - 1;
      }
      /** Names the current label, unless it has a name. One that is not `exact` gets a suffix if it must. */
      name(name, exact) {
        if (exact) this.exactNames.push(name);
        if (!this.names.has(this.at)) this.names.set(this.at, { name, exact });
      }
      /** A name for each label: the one that is written, or else one made from its line. */
      labelNames() {
        const fresh = new FreshNames(this.exactNames);
        return this.origins.map((origin, label) => {
          const written = this.names.get(label);
          return written?.exact ? written.name : fresh.take(written?.name ?? `line${this.lines.lineAt(origin)}`);
        });
      }
      /** Adds an instruction at the current label, and moves on to its target. */
      add(written, range, to = this.label(range.start), synthetic = false, holds) {
        const { at: from, call, fixed } = this;
        const instruction = fixed.size === 0 ? written : substituteIn(written, fixed);
        const transition = { from, to, instruction, span: this.lines.span(range), holds };
        this.transitions.push(
          synthetic || call ? { ...transition, ...synthetic && { synthetic }, ...call && { call } } : transition
        );
        this.at = to;
      }
      jump(to, range) {
        this.add(SKIP, range, to, true);
      }
      nested(lower) {
        this.depth++;
        const result = lower();
        this.depth--;
        return result;
      }
      /** Adds what `lower` adds as part of a call. */
      within(call, lower) {
        const { call: caller, held, inUse } = this;
        [this.call, this.held] = [call, inUse];
        lower();
        [this.call, this.held, this.inUse] = [caller, held, inUse];
      }
      temporary() {
        const index = this.inUse++;
        return this.temporaries[index] ??= this.registers.push({ name: `$${index + 1}`, initial: ZERO }) - 1;
      }
      /** No temporary lives from one statement or condition to the next. */
      releaseTemporaries() {
        this.inUse = this.held;
      }
    };
  }
});

// src/syntax/tso/evaluation.ts
function shortCircuits({ operator, right }) {
  return (operator === "&&" || operator === "||") && right.kind !== "pure";
}
var constant, not, Evaluation;
var init_evaluation = __esm({
  "src/syntax/tso/evaluation.ts"() {
    "use strict";
    constant = (value) => ({ kind: "constant", value });
    not = (operand) => ({ kind: "unary", operator: "!", operand });
    Evaluation = class {
      constructor(automaton, lowerCall, judgesRest2) {
        this.automaton = automaton;
        this.lowerCall = lowerCall;
        this.judgesRest = judgesRest2;
      }
      automaton;
      lowerCall;
      judgesRest;
      /** Adds the term's accesses and calls, left to right, and gives what is left to compute. */
      value(term) {
        return term.kind === "pure" ? term.expression : this.automaton.nested(() => this.remainder(term));
      }
      /** A call or a locked instruction whose value nobody needs. */
      perform(term) {
        if (term.kind === "call") this.lowerCall(term, this.operands(term));
        else this.value(term);
      }
      /** Goes on at `yes` if the term holds, and otherwise at `no`. Where there is no such label, the thread blocks. */
      branch(term, yes, no) {
        const { automaton } = this;
        if (term.kind === "unary" && term.operator === "!") {
          return automaton.nested(() => this.branch(term.operand, no, yes));
        }
        if (term.kind !== "binary" || !shortCircuits(term)) return this.test(this.value(term), term, yes, no);
        const undecided = automaton.label(term.right.start);
        automaton.nested(() => {
          if (term.operator === "&&") this.branch(term.left, undecided, no);
          else this.branch(term.left, yes, undecided);
          automaton.at = undecided;
          this.branch(term.right, yes, no);
        });
      }
      remainder(term) {
        switch (term.kind) {
          case "conditional":
            return this.choice(term);
          case "call": {
            const values = this.operands(term);
            const register = this.automaton.temporary();
            this.lowerCall(term, values, register);
            return { kind: "register", register };
          }
          case "unary":
            return { kind: "unary", operator: term.operator, operand: this.value(term.operand) };
          case "binary":
            if (shortCircuits(term)) return this.truthOf(term);
            return {
              kind: "binary",
              operator: term.operator,
              left: this.value(term.left),
              right: this.value(term.right)
            };
          default:
            return { kind: "register", register: this.access(term) };
        }
      }
      operands({ operands }) {
        return operands.map((operand) => this.value(operand));
      }
      /** Only the arm that is chosen touches memory. */
      choice({ condition, ifTrue, ifFalse }) {
        const { automaton } = this;
        if (ifTrue.kind === "pure" && ifFalse.kind === "pure") {
          const arms = { ifTrue: ifTrue.expression, ifFalse: ifFalse.expression };
          return { kind: "conditional", condition: this.value(condition), ...arms };
        }
        const [yes, no, joined] = [ifTrue, ifFalse, condition].map(({ start }) => automaton.label(start));
        this.branch(condition, yes, no);
        const register = automaton.temporary();
        for (const [arm, from] of [
          [ifTrue, yes],
          [ifFalse, no]
        ]) {
          automaton.at = from;
          automaton.add({ kind: "assign", register, value: this.value(arm) }, arm, joined, true);
        }
        return { kind: "register", register };
      }
      test(condition, range, yes, no, synthetic = false) {
        const literal = condition.kind === "constant" && condition.name === void 0 ? condition.value !== 0 : void 0;
        const from = this.automaton.at;
        if (this.judgesRest && literal !== void 0 && (literal ? yes : no) === void 0) {
          return this.automaton.add({ kind: "assert", condition: constant(0) }, range, from, synthetic);
        }
        if (yes !== void 0 && literal !== false)
          this.automaton.add({ kind: "assert", condition }, range, yes, synthetic, true);
        this.automaton.at = from;
        if (no !== void 0 && literal !== true)
          this.automaton.add({ kind: "assert", condition: not(condition) }, range, no, synthetic, false);
      }
      truthOf(term) {
        const [yes, no] = [this.automaton.label(term.start), this.automaton.label(term.start)];
        this.branch(term, yes, no);
        const register = this.automaton.temporary();
        this.join(register, yes, no, term);
        return { kind: "register", register };
      }
      /** Leads both labels to a new one, with 1 in the register if control came from `yes` and else 0. */
      join(register, yes, no, range) {
        const joined = this.automaton.label(range.start);
        for (const from of [yes, no]) {
          this.automaton.at = from;
          this.automaton.add({ kind: "assign", register, value: constant(+(from === yes)) }, range, joined, true);
        }
      }
      /** Gives the register that holds the result. */
      access(term) {
        const [address, first, second] = this.operands(term);
        const register = this.automaton.temporary();
        const old = { kind: "register", register };
        const locks = term.kind !== "load" && this.automaton.section === void 0;
        if (locks) this.automaton.add({ kind: "lock" }, term);
        this.automaton.add({ kind: "load", register, address }, term);
        if (term.kind === "cas") {
          const [equal, unequal] = [this.automaton.label(term.start), this.automaton.label(term.start)];
          this.test({ kind: "binary", operator: "==", left: old, right: first }, term, equal, unequal, true);
          this.automaton.at = equal;
          this.automaton.add({ kind: "store", address, value: second }, term);
          this.join(register, this.automaton.at, unequal, term);
        } else if (term.kind !== "load") {
          const value = term.kind === "xchg" ? first : { kind: "binary", operator: "+", left: old, right: first };
          this.automaton.add({ kind: "store", address, value }, term);
        }
        if (locks) this.automaton.add({ kind: "unlock" }, term);
        return register;
      }
    };
  }
});

// src/syntax/tso/structured-fences.ts
function insert(at, text) {
  return { start: at, end: at, text };
}
function fenceBefore({ start }, lines) {
  return insert(start, FENCE2 + lines.separatorBefore(start));
}
function fenceAtEnd(block, thread, lines) {
  const brace = childOf(block, "Close").end - 1;
  const indent = lines.indentBefore(brace);
  if (indent === void 0) return insert(brace, `${/\s/.test(lines.text[brace - 1]) ? "" : " "}${FENCE2} `);
  const inner = indentWithin(block, lines) ?? indent + indentUnit(thread, indent, lines);
  return insert(brace - indent.length, inner + FENCE2 + lines.lineEndOf(lines.lineAt(brace)));
}
function indentWithin(block, lines) {
  return childrenOf(block, "Statement").map(
    ({ start, children }) => lines.indentBefore(children[children.length - 1].start) ?? lines.indentBefore(start)
  ).reduce(
    (deepest, indent) => (indent?.length ?? -1) >= (deepest?.length ?? 0) ? indent : deepest,
    void 0
  );
}
function indentUnit(thread, indent, lines) {
  const outer = lines.indentBefore(thread.end - 1) ?? "";
  const inner = indentWithin(thread, lines) ?? "";
  return inner.slice(outer.length) || (indent.includes("	") ? "	" : "  ");
}
var FENCE2;
var init_structured_fences = __esm({
  "src/syntax/tso/structured-fences.ts"() {
    "use strict";
    init_tree();
    FENCE2 = "mfence;";
  }
});

// src/syntax/tso/layout.ts
var Layout2;
var init_layout2 = __esm({
  "src/syntax/tso/layout.ts"() {
    "use strict";
    init_tree();
    init_structured_fences();
    Layout2 = class {
      constructor(lines) {
        this.lines = lines;
      }
      lines;
      /** The labels that some `goto` leads to. */
      targeted = /* @__PURE__ */ new Set();
      anchored = [];
      /** By offset. A block in a procedure is one block, however often it is called. */
      critical = /* @__PURE__ */ new Map();
      /** `written` is the name that the text gives the label. */
      addSite(label, anchor, written, procedure) {
        const isEnd = anchor.node.rule === "Close";
        const span = this.lines.span(isEnd ? lastOf(anchor.node) : anchor.node);
        const site = {
          label,
          name: written ?? String(span.line),
          kind: isEnd ? "block-end" : "statement",
          span
        };
        this.anchored.push({ site: procedure === void 0 ? site : { ...site, procedure }, anchor });
      }
      /** The thread is inside the block at the labels from `first` up to, but not including, `end`. */
      addCritical(head, first, end) {
        const block = this.critical.get(head.span.start) ?? { ...head, labels: [] };
        for (let label = first; label < end; label++) block.labels.push(label);
        this.critical.set(head.span.start, block);
      }
      finish() {
        const { lines, targeted } = this;
        const anchored = this.anchored.toSorted((a, b) => a.site.span.start - b.site.span.start);
        return {
          sites: anchored.map(({ site }) => site),
          critical: [...this.critical.values()].sort((a, b) => a.span.start - b.span.start),
          fenceAt: (index) => {
            const { site, anchor } = anchored[index];
            const { node, block, body } = anchor;
            if (node.rule === "Close") return [fenceAtEnd(block, body, lines)];
            return [fenceBefore(targeted.has(site.label) ? lastOf(node) : node, lines)];
          }
        };
      }
    };
  }
});

// src/syntax/tso/jumps.ts
var Jumps;
var init_jumps = __esm({
  "src/syntax/tso/jumps.ts"() {
    "use strict";
    init_nearest();
    init_scope();
    Jumps = class {
      constructor(automaton, problems, procedure) {
        this.automaton = automaton;
        this.problems = problems;
        this.procedure = procedure;
      }
      automaton;
      problems;
      procedure;
      targets = /* @__PURE__ */ new Map();
      gotos = [];
      /** Gives the automaton's current label the name in a `Label` node, and returns that name. */
      define({ children: [node] }, critical) {
        const { problems } = this;
        const name = nameAt(node, problems);
        const line = this.targets.get(name)?.line;
        if (line === void 0)
          this.targets.set(name, { ...this.here(), critical, line: problems.lines.lineAt(node.start) });
        else problems.error(node, "duplicate-name", `There is already a label ${quote(name)} on line ${line}.`);
        this.automaton.name(
          this.procedure === void 0 ? name : `${this.procedure}_${name}`,
          this.procedure === void 0
        );
        return name;
      }
      /** Its label may come later, so it waits for `resolveGotos`. */
      goto(node) {
        this.gotos.push({ from: this.here(), node });
      }
      /** Gives the labels that some `goto` leads to. */
      resolveGotos() {
        const { automaton } = this;
        const { at } = automaton;
        const targeted = [];
        for (const { from, node } of this.gotos) {
          const name = nameAt(node.children[1], this.problems);
          const target = this.targets.get(name);
          if (target === void 0) {
            const message = `This ${this.procedure === void 0 ? "thread" : "procedure"} has no label ${quote(name)}.${didYouMean(name, this.targets.keys())}`;
            this.problems.error(node.children[1], "unknown-label", message);
          } else if (target.critical && (node.start < target.critical.start || node.end > target.critical.end)) {
            const message = "A 'goto' cannot enter a 'critical' block. Put the label before the block.";
            this.problems.error(node, "goto-into-critical", message);
          } else {
            this.leap(target, node, from);
            targeted.push(target.label);
          }
        }
        automaton.at = at;
        return targeted;
      }
      /** A jump out of `atomic` ends the locked section. */
      leap(to, node, from = this.here()) {
        const { automaton, problems } = this;
        automaton.at = from.label;
        if (from.section === to.section) return automaton.jump(to.label, node);
        if (to.section === void 0) return automaton.add({ kind: "unlock" }, node, to.label);
        const message = "A 'goto' cannot enter an 'atomic' block. Put the label before the block.";
        problems.error(node, "goto-into-atomic", message);
      }
      here() {
        return { label: this.automaton.at, section: this.automaton.section };
      }
    };
  }
});

// src/syntax/tso/simple-statements.ts
function lowerSimple(node, next, frame) {
  const { automaton, evaluation, terms, jumps } = frame;
  const { problems } = terms.scope;
  const { rule, children } = node;
  switch (rule) {
    case "Store": {
      const address = evaluation.value(terms.of(children[0].children[1]));
      return automaton.add(
        { kind: "store", address, value: evaluation.value(terms.of(children[2])) },
        node,
        next
      );
    }
    case "Assign":
      return assign(node, next, frame);
    case "Assert":
      if (/^assert$/i.test(problems.textOf(children[0]))) {
        const message = "'assert' checks nothing: where its condition is false, the thread just blocks. Write 'expect' to check the condition, or 'assume' to block on purpose.";
        problems.warn(children[0], "assert-blocks", message);
      }
      return evaluation.branch(terms.of(children[1]), next, void 0);
    case "Expect":
      return automaton.add(
        { kind: "expect", condition: evaluation.value(terms.of(children[1])) },
        node,
        next
      );
    case "Await": {
      const again = automaton.label(node.start);
      automaton.jump(again, children[0]);
      return evaluation.branch(terms.of(children[1]), next, again);
    }
    case "mfence":
      return automaton.add({ kind: automaton.call && automaton.section ? "skip" : "mfence" }, node, next);
    case "membarrier":
      checkUnlocked(rule, node, frame);
      return automaton.add({ kind: rule }, node, next);
    case "skip":
      return automaton.add({ kind: rule }, node, next);
    case "lock":
    case "unlock": {
      const message = `A structured thread has 'atomic { }' in place of '${rule}'.`;
      return problems.error(node, "lock-in-structured", message);
    }
    case "Goto":
      return jumps.goto(node);
    case "break":
    case "continue":
      if (frame.loop !== void 0) return jumps.leap(frame.loop[rule], node);
      return problems.error(node, "outside-loop", `'${rule}' must be inside 'while', 'do', 'for' or 'loop'.`);
    case "Return":
      return lowerReturn(node, children.at(1), frame);
    default:
      evaluation.perform(rule === "Call" ? terms.call(node) : terms.access(node));
      return automaton.jump(next, node);
  }
}
function assign(node, next, { automaton, evaluation, terms }) {
  const { lines } = terms.scope.problems;
  const [target, , value] = node.children;
  const register = terms.scope.target(target, value);
  const term = terms.of(value);
  if (term.kind !== "load") {
    return automaton.add({ kind: "assign", register, value: evaluation.value(term) }, node, next);
  }
  const range = lines.lineAt(term.start) === lines.lineAt(node.start) ? node : term;
  automaton.add({ kind: "load", register, address: evaluation.value(term.operands[0]) }, range, next);
}
function lowerReturn(node, expression, frame) {
  const { automaton, evaluation, terms, activation } = frame;
  if (activation === void 0) {
    const message = "'return' belongs in a 'proc'. To end a thread, 'goto' a label before its closing brace.";
    return terms.scope.problems.error(node, "outside-procedure", message);
  }
  if (expression === void 0) {
    activation.onEmptyReturn?.(automaton.at, node);
  } else {
    const value = evaluation.value(terms.of(expression));
    const register = activation.result;
    if (register !== void 0) automaton.add({ kind: "assign", register, value }, node, void 0, true);
  }
  frame.jumps.leap(activation.exit, node);
}
function checkUnlocked(keyword, range, frame) {
  const { section } = frame.automaton;
  if (section === void 0) return;
  const isInside = ({ start }) => start >= section.start && start < section.end;
  let call = isInside(range) ? void 0 : frame.automaton.call;
  while (call !== void 0 && !isInside(call.span)) call = call.caller;
  refuseLocked(keyword, range, frame.terms.scope.problems, call?.span.line);
}
var init_simple_statements = __esm({
  "src/syntax/tso/simple-statements.ts"() {
    "use strict";
    init_properties2();
  }
});

// src/syntax/tso/statements.ts
function lowerBody(body, terms, output, activation) {
  const jumps = new Jumps(output.automaton, terms.scope.problems, activation?.procedure);
  const frame = { ...output, terms, jumps, activation };
  new Statements(body, frame).block(body, output.automaton.at);
  if (activation !== void 0) lowerReturn(closingBraceOf(body), void 0, frame);
  for (const label of jumps.resolveGotos()) output.layout.targeted.add(label);
}
function closingBraceOf(block) {
  return lastOf(lastOf(block));
}
var Statements;
var init_statements = __esm({
  "src/syntax/tso/statements.ts"() {
    "use strict";
    init_tree();
    init_jumps();
    init_properties2();
    init_simple_statements();
    Statements = class {
      constructor(body, frame) {
        this.body = body;
        this.frame = frame;
        this.problems = frame.terms.scope.problems;
        this.automaton = frame.automaton;
      }
      body;
      frame;
      problems;
      automaton;
      /** The innermost `critical` block of this body around the current statement. */
      criticalBlock;
      /** Leaves the automaton at the block's end. */
      block(block, entry) {
        const { automaton } = this;
        automaton.at = entry;
        for (const node of childrenOf(block, "Statement")) {
          this.mark(node, block);
          automaton.releaseTemporaries();
          const next = automaton.label(node.end);
          automaton.nested(() => this.action(lastOf(node), next));
          automaton.at = next;
        }
        this.mark(lastOf(block), block);
      }
      blockThen(block, entry, next) {
        this.block(block, entry);
        this.automaton.jump(next, closingBraceOf(block));
      }
      /** Makes the current label the node's site, and the target of the labels that are written there. */
      mark(node, block) {
        const { automaton, body, frame } = this;
        automaton.origins[automaton.at] = node.start;
        const names = childrenOf(node, "Label").map((label) => frame.jumps.define(label, this.criticalBlock));
        if (automaton.section !== void 0) return;
        frame.layout.addSite(automaton.at, { node, block, body }, names.at(0), frame.activation?.procedure);
      }
      action(node, next) {
        switch (node.rule) {
          case "If":
            return this.conditional(node, next);
          case "Action_either":
            return this.either(node, next);
          case "Action_atomic":
            return this.atomic(node, next);
          case "Action_critical":
            return this.critical(node, next);
          case "Action_for":
            return this.forLoop(node, next);
          case "Action_simple":
            return node.children.length > 0 ? lowerSimple(node.children[0], next, this.frame) : this.automaton.jump(next, node);
          default:
            return this.repetition(node, next);
        }
      }
      conditional(node, next) {
        const { automaton } = this;
        const conditions = childrenOf(node, "Bracketed");
        const blocks = childrenOf(node, "Block");
        blocks.forEach((block, index) => {
          if (index === conditions.length) return this.blockThen(block, automaton.at, next);
          const yes = automaton.label(block.start);
          const no = index + 1 < blocks.length ? automaton.label(block.end) : next;
          this.condition(conditions[index].children[0], yes, no);
          this.blockThen(block, yes, next);
          automaton.at = no;
        });
      }
      condition(expression, yes, no) {
        this.automaton.releaseTemporaries();
        this.frame.evaluation.branch(this.frame.terms.of(expression), yes, no);
      }
      either(node, next) {
        const { automaton } = this;
        const from = automaton.at;
        for (const block of childrenOf(node, "Block")) {
          automaton.at = from;
          automaton.jump(automaton.label(block.start), node.children[0]);
          this.blockThen(block, automaton.at, next);
        }
      }
      /** `while`, `do` and `loop`. The way round never passes the site before the loop. */
      repetition(node, next) {
        const { automaton } = this;
        const block = childOf(node, "Block");
        const condition = optionalChild(node, "Bracketed");
        const entry = automaton.label(block.start);
        const again = condition ? automaton.label(condition.start) : entry;
        const testsFirst = node.rule === "Action_while";
        automaton.jump(testsFirst ? again : entry, node.children[0]);
        if (condition && testsFirst) this.condition(condition.children[0], entry, next);
        this.loopBody(block, entry, again, next);
        if (condition && !testsFirst) this.condition(condition.children[0], entry, next);
      }
      forLoop(node, next) {
        const { automaton } = this;
        const [keyword] = node.children;
        const [first, each] = childrenOf(node, "Steps");
        const [condition, block] = [optionalChild(node, "Expression"), childOf(node, "Block")];
        const [test, entry, step] = [keyword, block, keyword].map(({ start }) => automaton.label(start));
        this.steps(first);
        automaton.jump(test, keyword);
        if (condition) this.condition(condition, entry, next);
        else automaton.jump(entry, keyword);
        this.loopBody(block, entry, step, next);
        this.steps(each);
        automaton.jump(test, keyword);
      }
      steps({ children }) {
        const { automaton } = this;
        for (const step of children) {
          if (step.rule === "Store") {
            const message = "No fence could follow a store in the head of a 'for'. Count in a register, or move the store before the loop or into its body.";
            this.problems.error(step, "store-in-for", message);
          }
          automaton.releaseTemporaries();
          lowerSimple(step, automaton.label(step.start), this.frame);
        }
      }
      loopBody(block, entry, again, next) {
        const { frame } = this;
        const { loop: outer } = frame;
        const { section } = this.automaton;
        frame.loop = { break: { label: next, section }, continue: { label: again, section } };
        this.blockThen(block, entry, again);
        frame.loop = outer;
      }
      atomic({ children: [keyword, block] }, next) {
        const { automaton } = this;
        if (automaton.section !== void 0) return this.blockThen(block, automaton.at, next);
        automaton.add({ kind: "lock" }, keyword);
        automaton.section = block;
        this.block(block, automaton.at);
        automaton.section = void 0;
        automaton.add({ kind: "unlock" }, closingBraceOf(block), next);
      }
      /** The labels inside are those made for the block: every way out leads to one that is older, or comes later. */
      critical(node, next) {
        const { automaton, criticalBlock: outer } = this;
        const head = criticalHead(node, this.problems);
        checkUnlocked("critical", head.span, this.frame);
        automaton.add({ kind: "skip" }, head.span);
        const entry = automaton.at;
        this.criticalBlock = node;
        this.blockThen(lastOf(node), entry, next);
        this.criticalBlock = outer;
        this.frame.layout.addCritical(head, entry, automaton.origins.length);
      }
    };
  }
});

// src/syntax/tso/procedures.ts
function checkDepth(depth, call, problems) {
  if (depth <= LIMITS.nesting) return;
  const message = `With the calls that lead here, this is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
  problems.fatal(call, "nesting-too-deep", message);
}
function sizeOf({ children }) {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}
var NOT_CALLABLE, Procedures;
var init_procedures = __esm({
  "src/syntax/tso/procedures.ts"() {
    "use strict";
    init_control_flow();
    init_tree();
    init_limits();
    init_nearest();
    init_automaton2();
    init_c_names();
    init_directives();
    init_evaluation();
    init_layout2();
    init_scope();
    init_statements();
    NOT_CALLABLE = /^(if|while|for|assert|assume|expect|await|return|cas|xchg|xadd)$/i;
    Procedures = class {
      constructor(program, declarations, problems) {
        this.declarations = declarations;
        this.problems = problems;
        for (const node of childrenOf(program, "Procedure")) this.declare(node);
        for (const procedure of this.byName.values()) this.check(procedure);
        for (const { calls } of this.byName.values()) {
          for (const { term, needsValue } of calls) this.resolve(term, needsValue);
        }
        this.refuseRecursion();
      }
      declarations;
      problems;
      byName = /* @__PURE__ */ new Map();
      called = /* @__PURE__ */ new Set();
      expandedNodes = 0;
      /** The procedure that a call runs. Nothing, and an error, if the call does not fit one. */
      resolve({ callee, operands, ...range }, needsValue) {
        const { problems } = this;
        const name = nameAt(callee, problems);
        const procedure = this.byName.get(name);
        if (procedure === void 0) {
          const message = `There is no procedure ${quote(name)}.${this.adviceFor(name)}`;
          return void problems.error(callee, "unknown-procedure", message);
        }
        this.called.add(procedure);
        const { parameters, emptyReturn } = procedure;
        if (operands.length !== parameters.length) {
          const message = `${quote(name)} takes ${counted(parameters.length, "argument")}, but is given ${operands.length}.`;
          return void problems.error(range, "wrong-argument-count", message);
        }
        if (needsValue && emptyReturn !== void 0) {
          const line = problems.lines.lineAt(emptyReturn.start);
          const message = `This needs a value, but ${quote(name)} can end on line ${line} without one. End each path with 'return e;'.`;
          return void problems.error(range, "missing-return", message);
        }
        return procedure;
      }
      /** Counts one more copy of the procedure against the file's limit. */
      charge({ size }, call) {
        if ((this.expandedNodes += size) <= LIMITS.expandedNodes) return;
        const message = `Each call is a copy of its procedure, and here the copies pass the limit of ${LIMITS.expandedNodes} syntax nodes. Call from a loop, or make fewer calls.`;
        this.problems.fatal(call, "too-many-calls", message);
      }
      warnOfUnused() {
        for (const procedure of this.byName.values()) {
          if (this.called.has(procedure)) continue;
          const message = `The procedure ${quote(procedure.name)} is never called.`;
          this.problems.warn(procedure.declaration, "unused-declaration", message);
        }
      }
      adviceFor(unknown) {
        const hint = hintForDefined(unknown, this.problems.lines.text) ?? hintForName(unknown);
        const sentences = `${didYouMean(unknown, this.byName.keys())}${hint ? ` ${hint}` : ""}`;
        return sentences || ` Declare one with ${quote(`proc ${unknown}(\u2026) { }`)}.`;
      }
      declare(node) {
        const { problems } = this;
        const [declaration, body] = [childOf(node, "name"), childOf(node, "Structured")];
        const name = nameAt(declaration, problems);
        const earlier = this.byName.get(name);
        if (earlier !== void 0) {
          const line = problems.lines.lineAt(earlier.declaration.start);
          const message = `There is already a procedure ${quote(name)} on line ${line}.`;
          return problems.error(declaration, "duplicate-name", message);
        }
        if (NOT_CALLABLE.test(name)) {
          problems.error(
            declaration,
            "reserved-name",
            `${quote(`${name}(\u2026)`)} has a meaning already. Choose another name.`
          );
        }
        const [parameters, registers] = [childrenOf(node, "Parameter"), childrenOf(body, "Register")];
        this.byName.set(name, {
          ...{ name, declaration, parameters, registers, body },
          ...{ size: sizeOf(node), calls: [], written: /* @__PURE__ */ new Set() }
        });
      }
      /** Lowers the body into an automaton of its own, in which calls are only noted. */
      check(procedure) {
        const { declarations } = this;
        const { lines } = this.problems;
        const terms = declarations.termsOfThread(1);
        const registers = declarations.registers([...procedure.parameters, ...procedure.registers], terms);
        const automaton = new Automaton2(lines, registers);
        const evaluation = new Evaluation(
          automaton,
          (term, _, result) => procedure.calls.push({ term, needsValue: result !== void 0 }),
          false
        );
        const [initial, exit] = [automaton.label(0), automaton.label(0)];
        const emptyReturns = [];
        lowerBody(
          procedure.body,
          terms,
          { automaton, evaluation, layout: new Layout2(lines) },
          { procedure: procedure.name, exit: { label: exit }, onEmptyReturn: (...end) => emptyReturns.push(end) }
        );
        terms.scope.warnOfUnused();
        const { transitions } = automaton;
        const reached = reach({ labels: automaton.labelNames(), initial, transitions }, "forward", [initial]);
        procedure.emptyReturn = emptyReturns.find(([label]) => reached[label])?.[1];
        for (const { instruction } of transitions) {
          if ("register" in instruction) procedure.written.add(instruction.register);
        }
      }
      refuseRecursion() {
        const { problems } = this;
        const finished = /* @__PURE__ */ new Set();
        const visit = (path) => {
          const procedure = path[path.length - 1];
          if (finished.has(procedure)) return;
          for (const { term } of procedure.calls) {
            const callee = this.byName.get(nameAt(term.callee, problems));
            if (callee === void 0) continue;
            if (path.includes(callee)) {
              const circle = [...path.slice(path.indexOf(callee)), callee].map(({ name }) => quote(name));
              const message = `A procedure cannot call itself, and here ${circle[0]} calls ${circle.slice(1).join(", which calls ")}. Use a loop.`;
              problems.fatal(term, "recursive-call", message);
            }
            checkDepth(path.length, term, problems);
            visit([...path, callee]);
          }
          finished.add(procedure);
        };
        for (const procedure of this.byName.values()) visit([procedure]);
      }
    };
  }
});

// src/syntax/tso/structured-thread.ts
var StructuredThread;
var init_structured_thread = __esm({
  "src/syntax/tso/structured-thread.ts"() {
    "use strict";
    init_automaton2();
    init_evaluation();
    init_layout2();
    init_procedures();
    init_statements();
    init_substitution();
    StructuredThread = class {
      /** Temporaries and the registers of procedures are added to `registers`. */
      constructor(file, terms, registers) {
        this.file = file;
        this.terms = terms;
        const { lines } = terms.scope.problems;
        const automaton = new Automaton2(lines, registers);
        const evaluation = new Evaluation(automaton, (...call) => this.expand(...call), file.hasFinally);
        this.output = { automaton, evaluation, layout: new Layout2(lines) };
      }
      file;
      terms;
      output;
      locals = /* @__PURE__ */ new Map();
      lower(body) {
        const { automaton, layout } = this.output;
        const initial = automaton.label(body.start);
        lowerBody(body, this.terms, this.output);
        return {
          labels: automaton.labelNames(),
          initial,
          transitions: automaton.transitions,
          ...layout.finish()
        };
      }
      expand(term, values, result) {
        const { automaton } = this.output;
        const { procedures } = this.file;
        const { problems } = this.terms.scope;
        const procedure = procedures.resolve(term, result !== void 0);
        if (procedure === void 0 || problems.hasErrors) return;
        procedures.charge(procedure, term);
        checkDepth(automaton.depth, term, problems);
        const { terms, first } = this.localsOf(procedure);
        const exit = { label: automaton.label(term.start), section: automaton.section };
        this.enter(procedure, first, values, term);
        const { call: caller } = automaton;
        const call = { callee: procedure.name, span: problems.lines.span(term), ...caller && { caller } };
        automaton.within(call, () => {
          lowerBody(procedure.body, terms, this.output, { procedure: procedure.name, exit, result });
        });
        values.forEach((_, index) => automaton.fixed.delete(first + index));
        automaton.at = exit.label;
      }
      /**
       * Passes the arguments and starts the registers afresh. A constant argument is written into the copy, so
       * that `acquire(lock)` names its address as plainly as the same code in the thread would.
       */
      enter(procedure, first, values, call) {
        const { automaton } = this.output;
        values.forEach((written, index) => {
          const [register, value] = [first + index, substitute(written, automaton.fixed)];
          if (isFixed(value) && !procedure.written.has(index)) automaton.fixed.set(register, value);
          else automaton.add({ kind: "assign", register, value }, call);
        });
        for (let index = values.length; index < values.length + procedure.registers.length; index++) {
          if (!procedure.written.has(index)) continue;
          const register = first + index;
          automaton.add(
            { kind: "assign", register, value: automaton.registers[register].initial },
            call,
            void 0,
            true
          );
        }
        automaton.jump(automaton.label(procedure.body.start), call);
      }
      localsOf(procedure) {
        let locals = this.locals.get(procedure);
        if (locals !== void 0) return locals;
        const { declarations } = this.file;
        const { registers } = this.output.automaton;
        const terms = declarations.termsOfThread(this.terms.scope.thread?.copies);
        this.locals.set(procedure, locals = { terms, first: registers.length });
        const declared = declarations.registers(
          [...procedure.parameters, ...procedure.registers],
          terms,
          locals.first
        );
        for (const { name, initial } of declared) registers.push({ name: `${procedure.name}.${name}`, initial });
        return locals;
      }
    };
  }
});

// src/syntax/tso/tso.generated.ts
var tso_generated_default;
var init_tso_generated = __esm({
  "src/syntax/tso/tso.generated.ts"() {
    "use strict";
    tso_generated_default = {
      "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",36],false],"rules":[["Program",["sequence",[["skip",["rule",1]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["skip",["rule",4]],true],["star",["choice",[["skip",["rule",156]],["skip",["rule",67]]]],true]]]],["program",["token",["rule",2]]],["",["sequence",[["caseless","PROGRAM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["label",["token",["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]],["",["choice",[["skip",["rule",5]],["skip",["rule",58]],["skip",["rule",67]]]]],["Constants",["sequence",[["skip",["rule",6]],["skip",["rule",8]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["const",["token",["rule",7]]],["",["sequence",[["caseless","CONST"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",9]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",9]]]],true]]]],["Constant",["sequence",[["skip",["rule",10]],["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]],["name",["token",["sequence",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]],["Expression",["sequence",[["skip",["rule",12]],["star",["sequence",[["skip",["rule",55]],["skip",["rule",12]]]],true],["choice",[["skip",["rule",56]],["sequence",[]]]]]]],["Operand",["sequence",[["star",["skip",["rule",13]],true],["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",17]],["skip",["rule",18]],["skip",["rule",21]],["skip",["rule",31]],["skip",["rule",48]],["skip",["rule",50]],["skip",["rule",52]],["skip",["rule",10]],["skip",["rule",54]]]]]]],["prefix",["token",["set",[33,33,45,45,43,43,126,126],[],false]]],["operand",["token",["choice",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["rule",16],["set",[40,40],[],false]]]]],["",["sequence",[["set",[48,48],[],false],["set",[120,120,88,88],[],false],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]],["",["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["number",["token",["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]],["Memory",["sequence",[["skip",["rule",19]],["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["mem",["token",["rule",20]]],["",["sequence",[["caseless","MEM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",22]],["skip",["rule",25]],["skip",["rule",28]]]]],["Locked_cas",["sequence",[["skip",["rule",23]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["cas",["token",["rule",24]]],["",["sequence",[["caseless","CAS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Locked_xchg",["sequence",[["skip",["rule",26]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["xchg",["token",["rule",27]]],["",["sequence",[["caseless","XCHG"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Locked_xadd",["sequence",[["skip",["rule",29]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["xadd",["token",["rule",30]]],["",["sequence",[["caseless","XADD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Call",["sequence",[["skip",["rule",32]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",45]],["skip",["token",["set",[41,41],[],false]]]]]],["callee",["token",["sequence",[["ahead",["sequence",[["rule",33],["star",["rule",36],false],["set",[40,40],[],false]]]],["not",["choice",[["rule",37],["rule",38],["rule",39],["rule",40],["rule",41],["rule",42],["rule",43],["rule",44],["rule",24],["rule",27],["rule",30]]]],["rule",33]]]]],["",["sequence",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]],["",["sequence",[["choice",[["set",[35,35],[],false],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]],["",["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["set",[],[],true]]],false],["text","*/"]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",34],["rule",35]]]],["",["sequence",[["caseless","IF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","WHILE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","FOR"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","ASSERT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","ASSUME"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","EXPECT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","AWAIT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["caseless","RETURN"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",46]],["skip",["rule",47]]]]],["",["sequence",[["skip",["rule",11]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]]]],true]]]],["",["sequence",[]]],["true",["token",["rule",49]]],["",["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["false",["token",["rule",51]]],["",["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["self",["token",["rule",53]]],["",["sequence",[["caseless","SELF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Bracketed",["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]],["operator",["token",["choice",[["text","&&"],["text","||"],["text","=="],["text","!="],["text","<="],["text",">="],["text","<<"],["text",">>"],["sequence",[["set",[47,47],[],false],["not",["set",[42,42],[],false]]]],["set",[42,42,37,37,43,43,45,45,60,60,62,62,38,38,94,94,124,124],[],false]]]]],["Arms",["sequence",[["skip",["rule",57]],["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",11]]]]],["question",["token",["set",[63,63],[],false]]],["SharedNames",["sequence",[["skip",["rule",59]],["skip",["rule",61]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["shared",["token",["rule",60]]],["",["sequence",[["caseless","SHARED"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",62]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",62]]]],true]]]],["Shared",["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",63]],["sequence",[]]]],["choice",[["skip",["rule",64]],["sequence",[]]]],["choice",[["skip",["rule",65]],["skip",["rule",66]],["sequence",[]]]]]]],["Length",["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]],["Address",["sequence",[["skip",["token",["set",[64,64],[],false]]],["skip",["rule",11]]]]],["Elements",["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["token",["set",[123,123],[],false]]],["skip",["rule",11]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]]]],true],["choice",[["skip",["token",["set",[44,44],[],false]]],["sequence",[]]]],["skip",["token",["set",[125,125],[],false]]]]]],["Initial",["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]],["",["choice",[["skip",["rule",68]],["skip",["rule",146]],["skip",["rule",149]]]]],["Procedure",["sequence",[["skip",["rule",69]],["skip",["rule",10]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",71]],["skip",["token",["set",[41,41],[],false]]],["skip",["rule",75]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["proc",["token",["rule",70]]],["",["sequence",[["caseless","PROC"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["choice",[["skip",["rule",72]],["skip",["rule",74]]]]],["",["sequence",[["skip",["rule",73]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",73]]]],true]]]],["Parameter",["skip",["rule",10]]],["",["sequence",[]]],["Structured",["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["sequence",[["skip",["rule",76]],["star",["skip",["rule",78]],true],["skip",["token",["set",[59,59],[],false]]]]],true],["star",["skip",["rule",79]],true],["skip",["rule",86]]]]],["regs",["token",["rule",77]]],["",["sequence",[["caseless","REGS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Register",["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",66]],["sequence",[]]]],["choice",[["skip",["token",["set",[44,44],[],false]]],["sequence",[]]]]]]],["Statement",["sequence",[["ahead",["skip",["rule",80]]],["star",["skip",["rule",81]],true],["skip",["rule",82]]]]],["statement",["token",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,59,59],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["Label",["sequence",[["skip",["rule",3]],["token",["not",["skip",["text",":="]]]],["skip",["token",["set",[58,58],[],false]]]]]],["",["choice",[["skip",["rule",83]],["skip",["rule",90]],["skip",["rule",92]],["skip",["rule",95]],["skip",["rule",105]],["skip",["rule",108]],["skip",["rule",113]],["skip",["rule",116]],["skip",["rule",119]]]]],["If",["sequence",[["skip",["rule",84]],["skip",["rule",54]],["skip",["rule",85]],["star",["sequence",[["skip",["rule",88]],["skip",["rule",84]],["skip",["rule",54]],["skip",["rule",85]]]],true],["choice",[["sequence",[["skip",["rule",88]],["skip",["rule",85]]]],["sequence",[]]]]]]],["if",["token",["rule",37]]],["Block",["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["skip",["rule",79]],true],["skip",["rule",86]]]]],["Close",["sequence",[["star",["skip",["rule",81]],true],["skip",["rule",87]]]]],["closingBrace",["token",["set",[125,125],[],false]]],["else",["token",["rule",89]]],["",["sequence",[["caseless","ELSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_while",["sequence",[["skip",["rule",91]],["skip",["rule",54]],["skip",["rule",85]]]]],["while",["token",["rule",38]]],["Action_do",["sequence",[["skip",["rule",93]],["skip",["rule",85]],["skip",["rule",91]],["skip",["rule",54]],["skip",["token",["set",[59,59],[],false]]]]]],["do",["token",["rule",94]]],["",["sequence",[["caseless","DO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_for",["sequence",[["skip",["rule",96]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",97]],["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",11]],["sequence",[]]]],["skip",["token",["set",[59,59],[],false]]],["skip",["rule",97]],["skip",["token",["set",[41,41],[],false]]],["skip",["rule",85]]]]],["for",["token",["rule",39]]],["Steps",["skip",["rule",98]]],["",["choice",[["skip",["rule",99]],["skip",["rule",104]]]]],["",["sequence",[["skip",["rule",100]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",100]]]],true]]]],["",["choice",[["skip",["rule",31]],["skip",["rule",101]],["skip",["rule",103]],["skip",["rule",21]]]]],["Store",["sequence",[["skip",["rule",18]],["skip",["rule",102]],["skip",["rule",11]]]]],["arrow",["token",["choice",[["text","<-"],["set",[8592,8592],[],false]]]]],["Assign",["sequence",[["skip",["rule",10]],["skip",["rule",102]],["skip",["rule",11]]]]],["",["sequence",[]]],["Action_loop",["sequence",[["skip",["rule",106]],["skip",["rule",85]]]]],["loop",["token",["rule",107]]],["",["sequence",[["caseless","LOOP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_either",["sequence",[["skip",["rule",109]],["skip",["rule",85]],["skip",["rule",111]],["skip",["rule",85]],["star",["sequence",[["skip",["rule",111]],["skip",["rule",85]]]],true]]]],["either",["token",["rule",110]]],["",["sequence",[["caseless","EITHER"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["or",["token",["rule",112]]],["",["sequence",[["caseless","OR"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_atomic",["sequence",[["skip",["rule",114]],["skip",["rule",85]]]]],["atomic",["token",["rule",115]]],["",["sequence",[["caseless","ATOMIC"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_critical",["sequence",[["skip",["rule",117]],["choice",[["skip",["rule",3]],["sequence",[]]]],["skip",["rule",85]]]]],["critical",["token",["rule",118]]],["",["sequence",[["caseless","CRITICAL"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Action_simple",["sequence",[["choice",[["skip",["rule",31]],["skip",["rule",120]],["skip",["rule",135]],["skip",["rule",137]],["skip",["rule",21]],["skip",["rule",139]],["skip",["rule",142]],["skip",["rule",144]],["sequence",[]]]],["skip",["token",["set",[59,59],[],false]]]]]],["",["choice",[["skip",["rule",101]],["skip",["rule",103]],["skip",["rule",121]],["skip",["rule",123]],["skip",["rule",125]],["skip",["rule",127]],["skip",["rule",129]],["skip",["rule",131]],["skip",["rule",133]]]]],["Assert",["sequence",[["skip",["rule",122]],["skip",["rule",11]]]]],["assert",["token",["choice",[["rule",40],["rule",41]]]]],["Expect",["sequence",[["skip",["rule",124]],["skip",["rule",11]]]]],["expect",["token",["rule",42]]],["mfence",["token",["rule",126]]],["",["sequence",[["caseless","MFENCE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["membarrier",["token",["rule",128]]],["",["sequence",[["caseless","MEMBARRIER"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["skip",["token",["rule",130]]],["",["sequence",[["caseless","SKIP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["lock",["token",["rule",132]]],["",["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["unlock",["token",["rule",134]]],["",["sequence",[["caseless","UNLOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Await",["sequence",[["skip",["rule",136]],["skip",["rule",11]]]]],["await",["token",["rule",43]]],["Return",["sequence",[["skip",["rule",138]],["choice",[["skip",["rule",11]],["sequence",[]]]]]]],["return",["token",["rule",44]]],["Goto",["sequence",[["skip",["rule",140]],["skip",["rule",3]]]]],["goto",["token",["rule",141]]],["",["sequence",[["caseless","GOTO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["break",["token",["rule",143]]],["",["sequence",[["caseless","BREAK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["continue",["token",["rule",145]]],["",["sequence",[["caseless","CONTINUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Finally",["sequence",[["skip",["rule",147]],["skip",["rule",11]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["finally",["token",["rule",148]]],["",["sequence",[["caseless","FINALLY"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Require",["sequence",[["skip",["rule",150]],["choice",[["skip",["rule",152]],["skip",["rule",154]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["require",["token",["rule",151]]],["",["sequence",[["caseless","REQUIRE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["safe",["token",["rule",153]]],["",["sequence",[["caseless","SAFE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["robust",["token",["rule",155]]],["",["sequence",[["caseless","ROBUST"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Thread",["sequence",[["skip",["rule",157]],["skip",["rule",3]],["choice",[["skip",["rule",159]],["sequence",[]]]],["choice",[["skip",["rule",75]],["skip",["rule",161]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["thread",["token",["rule",158]]],["",["sequence",[["caseless","THREAD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["Copies",["sequence",[["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",160]],["skip",["rule",11]]]],["skip",["token",["set",[93,93],[],false]]]]]],["anyNumber",["token",["set",[42,42],[],false]]],["Labelled",["sequence",[["choice",[["sequence",[["skip",["rule",76]],["star",["sequence",[["token",["not",["skip",["choice",[["skip",["rule",165]],["skip",["rule",166]],["skip",["rule",167]]]]]]],["skip",["rule",78]]]],true],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",168]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["skip",["rule",169]],["star",["choice",[["skip",["rule",170]],["skip",["rule",173]]]],true],["skip",["rule",176]]]]],["",["sequence",[["caseless","INIT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]],["",["sequence",[["caseless","BEGIN"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["",["sequence",[["skip",["rule",162]],["skip",["rule",163]],["skip",["rule",164]]]]],["",["sequence",[["skip",["rule",162]],["skip",["rule",163]],["skip",["rule",163]],["skip",["set",[58,58],[],false]]]]],["",["sequence",[["skip",["rule",164]],["skip",["rule",163]],["skip",["set",[58,58],[],false]]]]],["init",["token",["rule",162]]],["begin",["token",["rule",164]]],["Line",["sequence",[["token",["not",["sequence",[["skip",["rule",171]],["not",["skip",["set",[58,58],[],false]]]]]]],["skip",["rule",3]],["skip",["token",["set",[58,58],[],false]]],["ahead",["skip",["rule",172]]],["skip",["rule",120]],["skip",["token",["set",[59,59],[],false]]],["skip",["rule",140]],["skip",["rule",3]],["skip",["token",["set",[59,59],[],false]]]]]],["",["sequence",[["caseless","END"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]],["instruction",["token",["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]],["CriticalLabels",["sequence",[["skip",["rule",117]],["choice",[["skip",["rule",3]],["sequence",[]]]],["skip",["token",["set",[123,123],[],false]]],["skip",["rule",174]],["skip",["token",["set",[125,125],[],false]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]],["",["sequence",[["skip",["rule",175]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",175]]]],true]]]],["Member",["skip",["rule",3]]],["endThread",["token",["rule",171]]]]}',
      "recipe": `["grammar",{},"Tso",null,"Program",{"Program":["define",{},null,[],["seq",{},["app",{},"program",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["star",{},["app",{},"Declaration",[]]],["star",{},["alt",{},["app",{},"Thread",[]],["app",{},"Anywhere",[]]]]]],"Declaration":["define",{},null,[],["alt",{},["app",{},"Constants",[]],["app",{},"SharedNames",[]],["app",{},"Anywhere",[]]]],"Anywhere":["define",{},null,[],["alt",{},["app",{},"Procedure",[]],["app",{},"Finally",[]],["app",{},"Require",[]]]],"Constants":["define",{},null,[],["seq",{},["app",{},"const",[]],["app",{},"NonemptyListOf",[["app",{},"Constant",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Constant":["define",{},null,[],["seq",{},["app",{},"name",[]],["terminal",{},"="],["app",{},"Expression",[]]]],"SharedNames":["define",{},null,[],["seq",{},["app",{},"shared",[]],["app",{},"NonemptyListOf",[["app",{},"Shared",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Shared":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Length",[]]],["opt",{},["app",{},"Address",[]]],["opt",{},["alt",{},["app",{},"Elements",[]],["app",{},"Initial",[]]]]]],"Length":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Address":["define",{},null,[],["seq",{},["terminal",{},"@"],["app",{},"Expression",[]]]],"Initial":["define",{},null,[],["seq",{},["terminal",{},"="],["app",{},"Expression",[]]]],"Elements":["define",{},null,[],["seq",{},["terminal",{},"="],["terminal",{},"{"],["app",{},"Expression",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Expression",[]]]],["opt",{},["terminal",{},","]],["terminal",{},"}"]]],"Finally":["define",{},null,[],["seq",{},["app",{},"finally",[]],["app",{},"Expression",[]],["opt",{},["terminal",{},";"]]]],"Require":["define",{},null,[],["seq",{},["app",{},"require",[]],["alt",{},["app",{},"safe",[]],["app",{},"robust",[]]],["opt",{},["terminal",{},";"]]]],"Procedure":["define",{},null,[],["seq",{},["app",{},"proc",[]],["app",{},"name",[]],["terminal",{},"("],["app",{},"ListOf",[["app",{},"Parameter",[]],["terminal",{},","]]],["terminal",{},")"],["app",{},"Structured",[]],["opt",{},["terminal",{},";"]]]],"Parameter":["define",{},null,[],["app",{},"name",[]]],"Thread":["define",{},null,[],["seq",{},["app",{},"thread",[]],["app",{},"label",[]],["opt",{},["app",{},"Copies",[]]],["alt",{},["app",{},"Structured",[]],["app",{},"Labelled",[]]],["opt",{},["terminal",{},";"]]]],"Copies":["define",{},null,[],["seq",{},["terminal",{},"["],["alt",{},["app",{},"anyNumber",[]],["app",{},"Expression",[]]],["terminal",{},"]"]]],"Register":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Initial",[]]],["opt",{},["terminal",{},","]]]],"Labelled":["define",{},null,[],["seq",{},["opt",{},["seq",{},["app",{},"regs",[]],["star",{},["seq",{},["not",{},["app",{},"AfterRegisters",[]]],["app",{},"Register",[]]]],["opt",{},["terminal",{},";"]]]],["app",{},"init",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["app",{},"begin",[]],["star",{},["alt",{},["app",{},"Line",[]],["app",{},"CriticalLabels",[]]]],["app",{},"endThread",[]]]],"AfterRegisters_init":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"begin",[]]]],"AfterRegisters_noBegin":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters_noInit":["define",{},null,[],["seq",{},["app",{},"begin",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters":["define",{},null,[],["alt",{},["app",{},"AfterRegisters_init",[]],["app",{},"AfterRegisters_noBegin",[]],["app",{},"AfterRegisters_noInit",[]]]],"Line":["define",{},null,[],["seq",{},["not",{},["seq",{},["app",{},"endThread",[]],["not",{},["terminal",{},":"]]]],["app",{},"label",[]],["terminal",{},":"],["lookahead",{},["app",{},"instruction",[]]],["app",{},"Instruction",[]],["terminal",{},";"],["app",{},"goto",[]],["app",{},"label",[]],["terminal",{},";"]]],"CriticalLabels":["define",{},null,[],["seq",{},["app",{},"critical",[]],["opt",{},["app",{},"label",[]]],["terminal",{},"{"],["app",{},"NonemptyListOf",[["app",{},"Member",[]],["terminal",{},","]]],["terminal",{},"}"],["opt",{},["terminal",{},";"]]]],"Member":["define",{},null,[],["app",{},"label",[]]],"Instruction":["define",{},null,[],["alt",{},["app",{},"Store",[]],["app",{},"Assign",[]],["app",{},"Assert",[]],["app",{},"Expect",[]],["app",{},"mfence",[]],["app",{},"membarrier",[]],["app",{},"skip",[]],["app",{},"lock",[]],["app",{},"unlock",[]]]],"Store":["define",{},null,[],["seq",{},["app",{},"Memory",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assign":["define",{},null,[],["seq",{},["app",{},"name",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assert":["define",{},null,[],["seq",{},["app",{},"assert",[]],["app",{},"Expression",[]]]],"Expect":["define",{},null,[],["seq",{},["app",{},"expect",[]],["app",{},"Expression",[]]]],"Structured":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["seq",{},["app",{},"regs",[]],["star",{},["app",{},"Register",[]]],["terminal",{},";"]]],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Block":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Close":["define",{},null,[],["seq",{},["star",{},["app",{},"Label",[]]],["app",{},"closingBrace",[]]]],"Label":["define",{},null,[],["seq",{},["app",{},"label",[]],["not",{},["terminal",{},":="]],["terminal",{},":"]]],"Statement":["define",{},null,[],["seq",{},["lookahead",{},["app",{},"statement",[]]],["star",{},["app",{},"Label",[]]],["app",{},"Action",[]]]],"Action_while":["define",{},null,[],["seq",{},["app",{},"while",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],"Action_do":["define",{},null,[],["seq",{},["app",{},"do",[]],["app",{},"Block",[]],["app",{},"while",[]],["app",{},"Bracketed",[]],["terminal",{},";"]]],"Action_for":["define",{},null,[],["seq",{},["app",{},"for",[]],["terminal",{},"("],["app",{},"Steps",[]],["terminal",{},";"],["opt",{},["app",{},"Expression",[]]],["terminal",{},";"],["app",{},"Steps",[]],["terminal",{},")"],["app",{},"Block",[]]]],"Action_loop":["define",{},null,[],["seq",{},["app",{},"loop",[]],["app",{},"Block",[]]]],"Action_either":["define",{},null,[],["seq",{},["app",{},"either",[]],["app",{},"Block",[]],["plus",{},["seq",{},["app",{},"or",[]],["app",{},"Block",[]]]]]],"Action_atomic":["define",{},null,[],["seq",{},["app",{},"atomic",[]],["app",{},"Block",[]]]],"Action_critical":["define",{},null,[],["seq",{},["app",{},"critical",[]],["opt",{},["app",{},"label",[]]],["app",{},"Block",[]]]],"Action_simple":["define",{},null,[],["seq",{},["opt",{},["alt",{},["app",{},"Call",[]],["app",{},"Instruction",[]],["app",{},"Await",[]],["app",{},"Return",[]],["app",{},"Locked",[]],["app",{},"Goto",[]],["app",{},"break",[]],["app",{},"continue",[]]]],["terminal",{},";"]]],"Action":["define",{},null,[],["alt",{},["app",{},"If",[]],["app",{},"Action_while",[]],["app",{},"Action_do",[]],["app",{},"Action_for",[]],["app",{},"Action_loop",[]],["app",{},"Action_either",[]],["app",{},"Action_atomic",[]],["app",{},"Action_critical",[]],["app",{},"Action_simple",[]]]],"If":["define",{},null,[],["seq",{},["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]],["star",{},["seq",{},["app",{},"else",[]],["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],["opt",{},["seq",{},["app",{},"else",[]],["app",{},"Block",[]]]]]],"Goto":["define",{},null,[],["seq",{},["app",{},"goto",[]],["app",{},"label",[]]]],"Await":["define",{},null,[],["seq",{},["app",{},"await",[]],["app",{},"Expression",[]]]],"Return":["define",{},null,[],["seq",{},["app",{},"return",[]],["opt",{},["app",{},"Expression",[]]]]],"Steps":["define",{},null,[],["app",{},"ListOf",[["app",{},"Step",[]],["terminal",{},","]]]],"Step":["define",{},null,[],["alt",{},["app",{},"Call",[]],["app",{},"Store",[]],["app",{},"Assign",[]],["app",{},"Locked",[]]]],"Expression":["define",{},null,[],["seq",{},["app",{},"Operand",[]],["star",{},["seq",{},["app",{},"operator",[]],["app",{},"Operand",[]]]],["opt",{},["app",{},"Arms",[]]]]],"Arms":["define",{},null,[],["seq",{},["app",{},"question",[]],["app",{},"Expression",[]],["terminal",{},":"],["app",{},"Expression",[]]]],"Operand":["define",{},null,[],["seq",{},["star",{},["app",{},"prefix",[]]],["lookahead",{},["app",{},"operand",[]]],["alt",{},["app",{},"number",[]],["app",{},"Memory",[]],["app",{},"Locked",[]],["app",{},"Call",[]],["app",{},"true",[]],["app",{},"false",[]],["app",{},"self",[]],["app",{},"name",[]],["app",{},"Bracketed",[]]]]],"Bracketed":["define",{},null,[],["seq",{},["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},")"]]],"Memory":["define",{},null,[],["seq",{},["app",{},"mem",[]],["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Locked_cas":["define",{},null,[],["seq",{},["app",{},"cas",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xchg":["define",{},null,[],["seq",{},["app",{},"xchg",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xadd":["define",{},null,[],["seq",{},["app",{},"xadd",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked":["define",{},null,[],["alt",{},["app",{},"Locked_cas",[]],["app",{},"Locked_xchg",[]],["app",{},"Locked_xadd",[]]]],"Call":["define",{},null,[],["seq",{},["app",{},"callee",[]],["terminal",{},"("],["app",{},"ListOf",[["app",{},"Expression",[]],["terminal",{},","]]],["terminal",{},")"]]],"callee":["define",{},"a name",[],["seq",{},["lookahead",{},["seq",{},["app",{},"name",[]],["app",{},"spaces",[]],["terminal",{},"("]]],["not",{},["alt",{},["app",{},"if",[]],["app",{},"while",[]],["app",{},"for",[]],["app",{},"assert",[]],["app",{},"expect",[]],["app",{},"await",[]],["app",{},"return",[]],["app",{},"cas",[]],["app",{},"xchg",[]],["app",{},"xadd",[]]]],["app",{},"name",[]]]],"instruction":["define",{},"an instruction",[],["app",{},"nameStart",[]]],"statement":["define",{},"a statement",[],["alt",{},["app",{},"namePart",[]],["terminal",{},";"]]],"operand":["define",{},"an expression",[],["alt",{},["app",{},"nameStart",[]],["app",{},"number",[]],["terminal",{},"("]]],"operator":["define",{},"an operator",[],["alt",{},["terminal",{},"&&"],["terminal",{},"||"],["terminal",{},"=="],["terminal",{},"!="],["terminal",{},"<="],["terminal",{},">="],["terminal",{},"<<"],["terminal",{},">>"],["seq",{},["terminal",{},"/"],["not",{},["terminal",{},"*"]]],["terminal",{},"*"],["terminal",{},"%"],["terminal",{},"+"],["terminal",{},"-"],["terminal",{},"<"],["terminal",{},">"],["terminal",{},"&"],["terminal",{},"^"],["terminal",{},"|"]]],"question":["define",{},"an operator",[],["terminal",{},"?"]],"prefix":["define",{},"an expression",[],["alt",{},["terminal",{},"!"],["terminal",{},"-"],["terminal",{},"+"],["terminal",{},"~"]]],"arrow":["define",{},"'<-'",[],["alt",{},["terminal",{},"<-"],["terminal",{},"\u2190"]]],"anyNumber":["define",{},"'*'",[],["terminal",{},"*"]],"closingBrace":["define",{},"'}'",[],["terminal",{},"}"]],"number":["define",{},"a number",[],["seq",{},["alt",{},["app",{},"hexadecimal",[]],["plus",{},["app",{},"digit",[]]]],["not",{},["app",{},"namePart",[]]]]],"hexadecimal":["define",{},null,[],["seq",{},["terminal",{},"0"],["alt",{},["terminal",{},"x"],["terminal",{},"X"]],["plus",{},["app",{},"hexDigit",[]]]]],"name":["define",{},"a name",[],["seq",{},["app",{},"nameStart",[]],["star",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"label":["define",{},"a name",[],["seq",{},["plus",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"nameStart":["define",{},null,[],["alt",{},["app",{},"letter",[]],["terminal",{},"_"]]],"namePart":["define",{},null,[],["alt",{},["app",{},"nameStart",[]],["app",{},"digit",[]],["range",{},"\u0300","\u036F"],["range",{},"\u0591","\u167F"],["range",{},"\u1700","\u1DFF"],["range",{},"\u2080","\u2089"],["range",{},"\u3099","\u309A"]]],"prime":["define",{},null,[],["alt",{},["terminal",{},"'"],["terminal",{},"\u2019"],["terminal",{},"\u2032"]]],"program":["define",{},"'program'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"program"]]]]]],"const":["define",{},"'const'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"const"]]]]]],"shared":["define",{},"'shared'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"shared"]]]]]],"thread":["define",{},"'thread'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"thread"]]]]]],"regs":["define",{},"'regs'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"regs"]]]]]],"init":["define",{},"'init'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"init"]]]]]],"begin":["define",{},"'begin'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"begin"]]]]]],"endThread":["define",{},"'end'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"end"]]]]]],"goto":["define",{},"'goto'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"goto"]]]]]],"mem":["define",{},"'mem'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mem"]]]]]],"assert":["define",{},"'assert'",[],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assert"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assume"]]]]]]],"mfence":["define",{},"'mfence'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mfence"]]]]]],"skip":["define",{},"'skip'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"skip"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"unlock":["define",{},"'unlock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"unlock"]]]]]],"if":["define",{},"'if'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"if"]]]]]],"else":["define",{},"'else'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"else"]]]]]],"while":["define",{},"'while'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"while"]]]]]],"do":["define",{},"'do'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"do"]]]]]],"loop":["define",{},"'loop'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"loop"]]]]]],"either":["define",{},"'either'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"either"]]]]]],"or":["define",{},"'or'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"or"]]]]]],"atomic":["define",{},"'atomic'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"atomic"]]]]]],"break":["define",{},"'break'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"break"]]]]]],"continue":["define",{},"'continue'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"continue"]]]]]],"cas":["define",{},"'cas'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"cas"]]]]]],"xchg":["define",{},"'xchg'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xchg"]]]]]],"xadd":["define",{},"'xadd'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xadd"]]]]]],"true":["define",{},"'true'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"true"]]]]]],"false":["define",{},"'false'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"false"]]]]]],"self":["define",{},"'self'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"self"]]]]]],"expect":["define",{},"'expect'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"expect"]]]]]],"critical":["define",{},"'critical'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"critical"]]]]]],"finally":["define",{},"'finally'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"finally"]]]]]],"require":["define",{},"'require'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"require"]]]]]],"safe":["define",{},"'safe'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"safe"]]]]]],"robust":["define",{},"'robust'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"robust"]]]]]],"membarrier":["define",{},"'membarrier'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"membarrier"]]]]]],"proc":["define",{},"'proc'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"proc"]]]]]],"return":["define",{},"'return'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"return"]]]]]],"await":["define",{},"'await'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"await"]]]]]],"for":["define",{},"'for'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"for"]]]]]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["not",{},["alt",{},["app",{},"namePart",[]],["app",{},"prime",[]]]]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"lineComment",[]],["app",{},"blockComment",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"lineComment":["define",{},null,[],["seq",{},["alt",{},["terminal",{},"#"],["terminal",{},"//"]],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],["app",{},"any",[]]]]]],"blockComment":["define",{},null,[],["seq",{},["terminal",{},"/*"],["star",{},["seq",{},["not",{},["terminal",{},"*/"]],["app",{},"any",[]]]],["terminal",{},"*/"]]]}]`
    };
  }
});

// src/syntax/tso/read-tso.ts
var read_tso_exports = {};
__export(read_tso_exports, {
  readTso: () => readTso
});
async function readTso(lines) {
  const tree = await parse(tso_generated_default, lines, advise);
  return tree.ok ? Problems.collect(lines, (problems) => readProgram(tree.value, problems)) : tree;
}
function readProgram(node, problems) {
  const declarations = new Declarations(node, problems);
  const procedures = new Procedures(node, declarations, problems);
  const finalNodes = childrenOf(node, "Finally");
  const file = { declarations, procedures, hasFinally: finalNodes.length > 0 };
  const drafts = childrenOf(node, "Thread").map((thread) => readThread(thread, file, problems));
  const finals = finalNodes.map((final) => readFinally(final, declarations.terms));
  const require2 = readRequirement(node, problems);
  declarations.terms.scope.warnOfUnused();
  procedures.warnOfUnused();
  const shared = declarations.allocate([...drafts, ...finals.map(codeOfFinally)]);
  const threads = drafts.map((draft) => ({
    ...draft,
    registers: draft.registers.map(({ name, initial }) => ({ name, initial: valueOf(initial) }))
  }));
  const head = {
    name: nameAt(childOf(node, "label"), problems),
    shared,
    ...require2 && { require: require2 },
    ...file.hasFinally && { finally: finals }
  };
  const comments = () => tsoComments(problems.lines.text);
  warnOfDirectives(comments, problems);
  return withWaivers(modelOf(head, threads, problems), comments, problems);
}
function readThread(node, file, problems) {
  const { declarations } = file;
  const label = childOf(node, "label");
  const copies = copiesOf(node, declarations);
  const terms = declarations.termsOfThread(copies);
  const structured = optionalChild(node, "Structured");
  const code = structured ?? childOf(node, "Labelled");
  const registers = declarations.registers(childrenOf(code, "Register"), terms);
  const body = structured ? new StructuredThread(file, terms, registers).lower(code) : readLabelled(code, terms);
  terms.scope.warnOfUnused();
  return { name: nameAt(label, problems), copies, span: problems.lines.span(label), registers, ...body };
}
function copiesOf(thread, declarations) {
  const count = optionalChild(thread, "Copies")?.children[0];
  if (count === void 0) return void 0;
  if (count.rule === "anyNumber") return "any";
  return declarations.count(count, "The number of copies", LIMITS.copies, "too-many-copies");
}
var init_read_tso = __esm({
  "src/syntax/tso/read-tso.ts"() {
    "use strict";
    init_addresses2();
    init_parse();
    init_tree();
    init_limits();
    init_problems();
    init_threads();
    init_attach();
    init_comments();
    init_advice();
    init_declarations();
    init_directives();
    init_labelled_thread();
    init_procedures();
    init_properties2();
    init_scope();
    init_structured_thread();
    init_tso_generated();
  }
});

// src/syntax/trencher/trencher.generated.ts
var trencher_generated_default;
var init_trencher_generated = __esm({
  "src/syntax/trencher/trencher.generated.ts"() {
    "use strict";
    trencher_generated_default = {
      "steps": '{"start":["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]],"spaces":["star",["rule",36],false],"rules":[["File",["sequence",[["choice",[["skip",["rule",1]],["skip",["rule",5]]]],["star",["choice",[["skip",["rule",1]],["skip",["rule",5]]]],true]]]],["MemorySize",["sequence",[["skip",["rule",2]],["skip",["rule",4]]]]],["memorySize",["token",["sequence",[["caseless","MEMORY_SIZE"],["rule",3]]]]],["",["not",["set",[35,35,9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]],["integer",["token",["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["rule",3]]]]],["Thread",["sequence",[["skip",["rule",6]],["skip",["rule",7]],["star",["choice",[["skip",["rule",8]],["skip",["rule",32]]]],true],["skip",["rule",34]]]]],["thread",["token",["sequence",[["caseless","THREAD"],["rule",3]]]]],["name",["token",["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]]],["Transition",["sequence",[["skip",["rule",9]],["skip",["rule",7]],["skip",["rule",7]],["skip",["rule",10]]]]],["transition",["token",["sequence",[["caseless","TRANSITION"],["rule",3]]]]],["",["choice",[["skip",["rule",11]],["skip",["rule",22]],["skip",["rule",24]],["skip",["rule",26]],["skip",["rule",28]],["skip",["rule",29]],["skip",["rule",30]],["skip",["rule",31]]]]],["Instruction_read",["sequence",[["skip",["rule",12]],["skip",["rule",7]],["skip",["rule",13]]]]],["read",["token",["sequence",[["caseless","READ"],["rule",3]]]]],["Expression",["sequence",[["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",4]],["skip",["rule",15]],["skip",["rule",17]],["skip",["rule",19]]]]]]],["operand",["token",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]],["Binary",["sequence",[["skip",["rule",16]],["skip",["rule",13]],["skip",["rule",13]]]]],["operator",["token",["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]]],["Not",["sequence",[["skip",["rule",18]],["skip",["rule",13]]]]],["not",["token",["sequence",[["set",[33,33],[],false],["rule",3]]]]],["register",["token",["sequence",[["not",["choice",[["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false]]],["rule",20],["sequence",[["set",[33,33],[],false],["rule",3]]]]]],["rule",21]]]]],["",["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]],["",["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]],["Instruction_write",["sequence",[["skip",["rule",23]],["skip",["rule",13]],["skip",["rule",13]]]]],["write",["token",["sequence",[["caseless","WRITE"],["rule",3]]]]],["Instruction_check",["sequence",[["skip",["rule",25]],["skip",["rule",13]]]]],["check",["token",["sequence",[["caseless","CHECK"],["rule",3]]]]],["Instruction_local",["sequence",[["skip",["rule",27]],["skip",["rule",7]],["skip",["rule",13]]]]],["local",["token",["sequence",[["caseless","LOCAL"],["rule",3]]]]],["mfence",["token",["sequence",[["caseless","MFENCE"],["rule",3]]]]],["lock",["token",["sequence",[["caseless","LOCK"],["rule",3]]]]],["unlock",["token",["sequence",[["caseless","UNLOCK"],["rule",3]]]]],["noop",["token",["sequence",[["caseless","NOOP"],["rule",3]]]]],["Initial",["sequence",[["skip",["rule",33]],["skip",["rule",7]]]]],["initial",["token",["sequence",[["caseless","INITIAL"],["rule",3]]]]],["endThread",["token",["sequence",[["caseless","END"],["rule",3]]]]],["",["sequence",[["set",[35,35],[],false],["star",["set",[10,10,13,13],[],true],false]]]],["",["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",35]]]]]}',
      "recipe": `["grammar",{},"Trencher",null,"File",{"File":["define",{},null,[],["plus",{},["alt",{},["app",{},"MemorySize",[]],["app",{},"Thread",[]]]]],"MemorySize":["define",{},null,[],["seq",{},["app",{},"memorySize",[]],["app",{},"integer",[]]]],"Thread":["define",{},null,[],["seq",{},["app",{},"thread",[]],["app",{},"name",[]],["star",{},["alt",{},["app",{},"Transition",[]],["app",{},"Initial",[]]]],["app",{},"endThread",[]]]],"Initial":["define",{},null,[],["seq",{},["app",{},"initial",[]],["app",{},"name",[]]]],"Transition":["define",{},null,[],["seq",{},["app",{},"transition",[]],["app",{},"name",[]],["app",{},"name",[]],["app",{},"Instruction",[]]]],"Instruction_read":["define",{},null,[],["seq",{},["app",{},"read",[]],["app",{},"name",[]],["app",{},"Expression",[]]]],"Instruction_write":["define",{},null,[],["seq",{},["app",{},"write",[]],["app",{},"Expression",[]],["app",{},"Expression",[]]]],"Instruction_check":["define",{},null,[],["seq",{},["app",{},"check",[]],["app",{},"Expression",[]]]],"Instruction_local":["define",{},null,[],["seq",{},["app",{},"local",[]],["app",{},"name",[]],["app",{},"Expression",[]]]],"Instruction":["define",{},null,[],["alt",{},["app",{},"Instruction_read",[]],["app",{},"Instruction_write",[]],["app",{},"Instruction_check",[]],["app",{},"Instruction_local",[]],["app",{},"mfence",[]],["app",{},"lock",[]],["app",{},"unlock",[]],["app",{},"noop",[]]]],"Expression":["define",{},null,[],["seq",{},["lookahead",{},["app",{},"operand",[]]],["alt",{},["app",{},"integer",[]],["app",{},"Binary",[]],["app",{},"Not",[]],["app",{},"register",[]]]]],"Binary":["define",{},null,[],["seq",{},["app",{},"operator",[]],["app",{},"Expression",[]],["app",{},"Expression",[]]]],"Not":["define",{},null,[],["seq",{},["app",{},"not",[]],["app",{},"Expression",[]]]],"operand":["define",{},"an expression",[],["app",{},"wordPart",[]]],"integer":["define",{},"an integer",[],["seq",{},["opt",{},["alt",{},["terminal",{},"-"],["terminal",{},"+"]]],["plus",{},["app",{},"digit",[]]],["app",{},"boundary",[]]]],"operator":["define",{},"an operator",[],["seq",{},["alt",{},["terminal",{},"=="],["terminal",{},"!="],["terminal",{},"<="],["terminal",{},">="],["terminal",{},"&&"],["terminal",{},"||"],["terminal",{},"<"],["terminal",{},">"],["terminal",{},"+"],["terminal",{},"-"],["terminal",{},"*"],["terminal",{},"&"]],["app",{},"boundary",[]]]],"not":["define",{},"'!'",[],["seq",{},["terminal",{},"!"],["app",{},"boundary",[]]]],"register":["define",{},"a register",[],["seq",{},["not",{},["alt",{},["seq",{},["opt",{},["alt",{},["terminal",{},"-"],["terminal",{},"+"]]],["app",{},"digit",[]]],["app",{},"operator",[]],["app",{},"not",[]]]],["app",{},"name",[]]]],"name":["define",{},"a name",[],["plus",{},["app",{},"wordPart",[]]]],"memorySize":["define",{},"'memory_size'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"memory_size"]]]]]],"thread":["define",{},"'thread'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"thread"]]]]]],"initial":["define",{},"'initial'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"initial"]]]]]],"transition":["define",{},"'transition'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"transition"]]]]]],"endThread":["define",{},"'end'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"end"]]]]]],"read":["define",{},"'read'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"read"]]]]]],"write":["define",{},"'write'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"write"]]]]]],"check":["define",{},"'check'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"check"]]]]]],"local":["define",{},"'local'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"local"]]]]]],"mfence":["define",{},"'mfence'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mfence"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"unlock":["define",{},"'unlock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"unlock"]]]]]],"noop":["define",{},"'noop'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"noop"]]]]]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["app",{},"boundary",[]]]],"boundary":["define",{},null,[],["not",{},["seq",{},["not",{},["terminal",{},"#"]],["app",{},"wordPart",[]]]]],"wordPart":["define",{},null,[],["seq",{},["not",{},["app",{},"blank",[]]],["app",{},"any",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"comment":["define",{},null,[],["seq",{},["terminal",{},"#"],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],["app",{},"any",[]]]]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"comment",[]]]]}]`
    };
  }
});

// src/syntax/trencher/read-trencher.ts
var read_trencher_exports = {};
__export(read_trencher_exports, {
  readTrencher: () => readTrencher
});
async function readTrencher(name, lines) {
  const tree = await parse(trencher_generated_default, lines, advise2);
  if (!tree.ok) return tree;
  return Problems.collect(lines, (problems) => {
    const threads = childrenOf(tree.value, "Thread").map((node) => new ThreadReader(problems).thread(node));
    const model = modelOf({ name, shared: [] }, threads, problems);
    return withWaivers(model, () => trencherComments(lines.text, tree.value), problems);
  });
}
function advise2({ found, expected }) {
  if (/^(program|x86|x86_64)$/i.test(found)) {
    return "A file whose name ends in neither .tso nor .litmus is read in Trencher's format.";
  }
  const keywords = expected.filter((word) => word.startsWith("'")).map((word) => word.slice(1, -1));
  return didYouMean(found, keywords).trim();
}
var ThreadReader;
var init_read_trencher = __esm({
  "src/syntax/trencher/read-trencher.ts"() {
    "use strict";
    init_parse();
    init_tree();
    init_labelled();
    init_nearest();
    init_numbers();
    init_problems();
    init_threads();
    init_attach();
    init_comments();
    init_trencher_generated();
    ThreadReader = class {
      constructor(problems) {
        this.problems = problems;
      }
      problems;
      registers = /* @__PURE__ */ new Map();
      thread(node) {
        const { problems } = this;
        const name = problems.textOf(node.children[1]);
        const span = problems.lines.span(node.children[1]);
        const initial = childrenOf(node, "Initial").at(-1)?.children[1];
        if (initial === void 0) {
          problems.error(
            span,
            "missing-initial",
            `Thread ${quote(name)} has no line 'initial LABEL' to say where it starts.`
          );
        }
        const instructions = childrenOf(node, "Transition").map((transition) => this.transition(transition));
        const body = labelledBody(initial ? problems.textOf(initial) : "", instructions, problems.lines);
        return {
          name,
          span,
          registers: [...this.registers.keys()].map((name2) => ({ name: name2, initial: 0 })),
          ...body
        };
      }
      transition(whole) {
        const { problems } = this;
        const [keyword, from, to, instruction] = whole.children;
        const gap = (left, right) => {
          const text = problems.textOf({ start: left.end, end: right.start });
          return /^[^\S\r\n]+$/.test(text) ? text : " ";
        };
        return {
          from: problems.textOf(from),
          to: problems.textOf(to),
          instruction: this.instruction(instruction),
          whole,
          fromRange: from,
          instructionRange: instruction,
          fenced: (fresh) => `${problems.textOf(from)}${gap(from, to)}${fresh}${gap(to, instruction)}mfence${problems.lines.separatorBefore(whole.start)}${problems.textOf(keyword)}${gap(keyword, from)}${fresh}`
        };
      }
      instruction({ rule, children: [, first, second] }) {
        switch (rule) {
          case "Instruction_read":
            return { kind: "load", register: this.register(first), address: this.expression(second) };
          case "Instruction_write":
            return { kind: "store", value: this.expression(first), address: this.expression(second) };
          case "Instruction_local":
            return { kind: "assign", register: this.register(first), value: this.expression(second) };
          case "Instruction_check":
            return { kind: "assert", condition: this.expression(first) };
          default:
            return { kind: rule === "noop" ? "skip" : rule };
        }
      }
      expression({ children: [node] }) {
        if (node.rule === "integer") return { kind: "constant", value: integerAt(node, this.problems) };
        if (node.rule === "register") return { kind: "register", register: this.register(node) };
        const [symbol, first, second] = node.children;
        if (node.rule === "Not") return { kind: "unary", operator: "!", operand: this.expression(first) };
        const operator = this.problems.textOf(symbol);
        return { kind: "binary", operator, left: this.expression(first), right: this.expression(second) };
      }
      register(node) {
        const name = this.problems.textOf(node);
        return this.registers.get(name) ?? this.registers.set(name, this.registers.size).size - 1;
      }
    };
  }
});

// src/check/weakened.ts
var weakened_exports = {};
__export(weakened_exports, {
  weakeningWarnings: () => weakeningWarnings
});
function keyOf4({ start, path }) {
  return `${start} ${path}`;
}
function weakened(program, spans) {
  const keys = new Set(spans.map(keyOf4));
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map(
      (transition) => transition.removable && keys.has(keyOf4(transition.span)) ? { ...transition, instruction: { kind: "skip" } } : transition
    )
  }));
  return { ...program, threads };
}
function rulingWithout(spans, job, run2, states) {
  const program = weakened(job.model.program, spans);
  return withSession(run2, program, async (whole) => {
    const session = rationed(whole, run2.effort, LEAST_STATES + 2 * states);
    const { passing, properties } = await judgesOf(
      subjectOf(program, job.attackers, run2),
      job.requirement,
      session
    );
    const { kind } = await passing({ rows: [], fences: [] }, []);
    return properties?.violations.some(({ isUnderSc }) => isUnderSc) ? "unknown" : kind;
  });
}
async function weakeningWarnings(job, run2, states) {
  const removable = job.model.program.threads.flatMap(
    ({ transitions }) => transitions.filter((each) => each.removable)
  );
  const spans = [...new Map(removable.map(({ span }) => [keyOf4(span), span])).values()];
  const together = spans.length === 0 ? "passes" : await rulingWithout(spans, job, run2, states);
  if (together === "passes") return [];
  const warnAt = (at, effect) => at.map(
    (span) => diagnosticAt(job, span, "warning", "weakened-operation", `${CAUSE}, and ${effect}. ${ADVICE}`)
  );
  if (together !== "fails") return warnAt(spans, "it could not be shown that the harness passes then");
  const decisive = [];
  for (const span of spans.slice(0, MOST_TRIED_ALONE))
    if (spans.length === 1 || await rulingWithout([span], job, run2, states) === "fails")
      decisive.push(span);
  return decisive.length > 0 ? warnAt(decisive, "then the harness fails") : warnAt(spans, "the harness fails if it does so to all such operations");
}
var LEAST_STATES, MOST_TRIED_ALONE, CAUSE, ADVICE;
var init_weakened = __esm({
  "src/check/weakened.ts"() {
    "use strict";
    init_engine();
    init_rationed();
    init_describe();
    init_judges();
    LEAST_STATES = 1e5;
    MOST_TRIED_ALONE = 4;
    CAUSE = "An optimiser may turn this atomic operation into a plain load or store, which is no fence";
    ADVICE = "Make it seq_cst, or write the fence.";
  }
});

// src/check/worker.ts
var import_node_worker_threads = require("node:worker_threads");

// src/check/check.ts
init_tso_machine();

// src/c/options.ts
function isHarness(path) {
  return /\.c$/i.test(path);
}
var OUT_OF_TIME = "out-of-time";

// src/engines/builtin/engine.ts
init_addresses();
init_engine();

// src/engines/builtin/attack-strategies.ts
init_program();
init_karp_miller();
init_rules();

// src/engines/builtin/attack-meaning.ts
init_layout();
init_renaming();
var AttackMeaning = class {
  constructor(space, attackers) {
    this.space = space;
    this.attackers = attackers;
  }
  space;
  attackers;
  labels(state, into) {
    const { layout, slotRoles, compiled } = this.space;
    for (let slot2 = 0; slot2 < slotRoles.length; slot2++)
      into[slot2] = compiled.automata[slotRoles[slot2]].labels[localOf(layout.get(state, FIRST_SLOT + slot2))];
    if (this.attackers === void 0) return;
    const field = layout.get(state, ATTACKER);
    const { role, automaton } = this.attackers.attackerOf(field);
    let slot = slotRoles.indexOf(role);
    while (into[slot] >= 0) slot++;
    into[slot] = automaton.labels[this.attackers.localOf(field)];
  }
  rename(field, value, renaming) {
    const { space, attackers } = this;
    const { layout, slotRoles, compiled } = space;
    if (field === PHASE) return [field, value];
    if (field === TARGET) return [field, some(renaming.cell(valueOfSome(value)))];
    if (field === ATTACKER && attackers !== void 0) {
      const { role, automaton } = attackers.attackerOf(value);
      const image = attackers.withRole(renaming.role(role));
      return [field, attackers.field(image, renaming.local(automaton, attackers.localOf(value)))];
    }
    const cell = layout.cellOf(field);
    if (cell >= 0) {
      const auxiliary = attackers === void 0 ? value : some(renaming.value(cell, valueOfSome(value)));
      return [layout.auxiliary(renaming.cell(cell)), auxiliary];
    }
    const slot = field - FIRST_SLOT;
    const local = renaming.local(compiled.automata[slotRoles[slot]], localOf(value));
    return [FIRST_SLOT + renameSlot(space, slot, renaming), slotValue(local, isOnPath(value))];
  }
};

// src/engines/builtin/attack-search.ts
init_layout();
init_reduction();
init_schedule_builder();
init_sections();
init_successors();
var IN_PREFIX = 0;
var IN_DELAYING = 1;
var IN_CLOSING = 2;
var NO_ORIGIN = -1;
var Prefix = class {
  constructor(space, equivalences = {}) {
    this.space = space;
    this.equivalences = equivalences;
    this.store = space.createStore("sequential");
    this.reduction = new Reduction(space, equivalences, new AttackMeaning(space));
    this.successors = new Successors(space, () => {
      this.reduction.apply();
      this.store.add(space.next, 4 * this.expanded + IN_PREFIX);
    });
  }
  space;
  equivalences;
  store;
  expanded = 0;
  successors;
  reduction;
  /** Whether there is a state with this number, which is at most `store.size`. Call inside `space.run`. */
  has(id) {
    const { store, space } = this;
    if (store.size === 0) {
      space.buildInitial();
      store.add(space.next, NO_ORIGIN);
    }
    for (; id >= store.size && this.expanded < store.size; this.expanded++) {
      space.tick();
      store.read(this.expanded, space.current);
      this.successors.helpers();
    }
    return id < store.size;
  }
};
var AttackSearch = class {
  constructor(prefix, attackers) {
    this.prefix = prefix;
    this.attackers = attackers;
    this.space = prefix.space;
    const delaying = new Reduction(this.space, prefix.equivalences, new AttackMeaning(this.space, attackers));
    this.reductions = [prefix.reduction, delaying, prefix.reduction];
    prefix.equivalences.symmetry?.adopt(attackers.all);
    this.stores = [prefix.store, this.space.createStore("all"), this.space.createStore("all")];
    this.successors = new Successors(this.space, (slot, move) => this.keep(slot, move));
  }
  prefix;
  attackers;
  /** How many states have been expanded. */
  work = 0;
  space;
  stores;
  reductions;
  /** For each store, the number of the first state that has not been expanded. */
  cursors = [0, 0, 0];
  successors;
  expanding = NO_ORIGIN;
  goal;
  batch = 1;
  advance(work2) {
    const until = this.work + work2;
    return this.space.run(() => {
      while (this.goal === void 0 && this.work < until) {
        const before = this.work;
        this.drain(IN_PREFIX, this.batch);
        this.drain(IN_DELAYING, 8 * this.batch);
        this.drain(IN_CLOSING, 16 * this.batch);
        this.prefix.equivalences.symmetry?.catchUp();
        if (this.work === before) return "unreachable";
        this.batch = Math.min(this.batch + 1, 64);
      }
      return this.goal === void 0 ? "undecided" : "reachable";
    });
  }
  /** Only once `advance` has said `reachable`. Any role of the attackers can be the one that attacks in it. */
  witness(role) {
    const hops = [];
    for (let state = this.goal ?? NO_ORIGIN, origin; (origin = this.stores[state & 3].origin(state >> 2)) !== NO_ORIGIN; state = origin) {
      const [from, to] = [origin, state];
      hops.push(this.space.run(() => this.hop(from, to)));
    }
    hops.reverse();
    const attacker = this.attackers.withRole(role);
    return unfold(this.space, attacker, this.inOwnNames(hops, role));
  }
  release() {
    this.space.release(this.stores.slice(IN_DELAYING));
  }
  drain(which, most) {
    const store = this.stores[which];
    for (let count = 0; count < most && this.goal === void 0; count++) {
      const id = this.cursors[which];
      if (which === IN_PREFIX ? !this.prefix.has(id) : id === store.size) return;
      this.space.tick();
      this.expanding = 4 * id + which;
      store.read(id, this.space.current);
      this.expand(this.successors, which);
      this.cursors[which]++;
      this.work++;
    }
  }
  expand(successors, which) {
    if (which === IN_PREFIX) {
      for (let slot = 0; slot < this.space.slotRoles.length; slot++)
        successors.startDelaying(this.attackers, slot);
    } else if (which === IN_CLOSING || successors.delay(this.attackers)) {
      successors.helpers();
    }
  }
  keep(slot, move) {
    const { layout, next } = this.space;
    if (layout.get(next, PHASE) !== CLOSING) {
      this.reductions[IN_DELAYING].apply();
      this.stores[IN_DELAYING].add(next, this.expanding);
    } else if (slot !== NO_SLOT || this.successors.canOverwrite(move.cell)) {
      this.reductions[IN_CLOSING].apply();
      const id = this.stores[IN_CLOSING].add(next, this.expanding);
      if (this.successors.isGoal()) this.goal ??= 4 * id + IN_CLOSING;
    }
  }
  /** States keep only their origin, so the step between two is found by expanding the first again. */
  hop(from, to) {
    const { space } = this;
    let found;
    const reduction = this.reductions[to & 3];
    const emit = (slot, move, loaded, section) => {
      const closes = space.layout.get(space.next, PHASE) === CLOSING;
      if (found !== void 0 || closes !== ((to & 3) === IN_CLOSING)) return;
      reduction.apply();
      if (!this.stores[to & 3].matches(to >> 2, space.next)) return;
      let kind = (to & 3) === IN_CLOSING ? "helper-on-path" : "helper";
      if (slot === NO_SLOT) kind = (to & 3) === IN_CLOSING ? "last-load" : "delaying";
      else if ((from & 3) === IN_PREFIX && (to & 3) === IN_DELAYING) kind = "first-store";
      const held = slot === NO_SLOT ? 0 : space.held(slot);
      found = { kind, slot, held, parts: movesIn(move, loaded, section), moved: reduction.moved() };
    };
    const successors = new Successors(space, emit);
    this.stores[from & 3].read(from >> 2, space.current);
    if ((to & 3) === IN_PREFIX) successors.helpers();
    else this.expand(successors, from & 3);
    if (found === void 0) throw new Error("A stored state does not follow from its origin.");
    return found;
  }
  inOwnNames(hops, attacker) {
    const { space } = this;
    const { symmetry } = this.prefix.equivalences;
    if (symmetry === void 0) return hops;
    const found = withRenamings(hops, symmetry).flatMap(
      ([{ kind, slot }, renaming]) => kind === "first-store" ? [renaming.role(space.slotRoles[slot])] : []
    )[0];
    const first = symmetry.threads.map(
      (role) => symmetry.threads.indexOf(role === found ? attacker : role === attacker ? found : role)
    );
    const meaning = new AttackMeaning(space);
    return withRenamings(hops, symmetry, first).map(([hop, renaming]) => {
      const parts = renameParts(hop.parts, renaming);
      if (hop.slot === NO_SLOT) return { ...hop, parts };
      const [field, held] = meaning.rename(FIRST_SLOT + hop.slot, hop.held, renaming);
      return { ...hop, slot: field - FIRST_SLOT, held, parts };
    });
  }
};

// src/engines/builtin/attack-strategies.ts
init_compiled_program();
init_reducer();
init_unbounded_counters();
init_state_space();
init_strategy();
init_successors();
var TURNS_PER_SUBSET = 8;
var TURNS_FOR_SUBSETS = 128;
var LARGEST_SUBSET = 3;
var PLAIN_TURNS = 8;
var MANY_PERMUTATIONS = 12;
var RESTS_BESIDE_SYMMETRY = 63;
function keyOf3({ stores, loads, fences, waived }) {
  return `${stores.join()};${loads.join()};${fences.join()};${JSON.stringify(waived)}`;
}
function search(prefix, attacker) {
  const attack = new AttackSearch(prefix, new Attackers([attacker]));
  return exhaust(attack, (status) => status === "reachable" ? attack.witness(attacker.role) : status);
}
function* searchApart(compiled, slots, attacker) {
  const space = new StateSpace(compiled, slots);
  try {
    return yield* search(new Prefix(space), attacker);
  } finally {
    space.release();
  }
}
function* witnessOnly(strategy) {
  const outcome = yield* strategy;
  return outcome === "unreachable" ? void 0 : outcome;
}
function* subsets(slots, size, from = 0) {
  if (size === 0) yield [];
  for (let i = from; size > 0 && i < slots.length; i++) {
    if (i > from && slots[i] === slots[i - 1]) continue;
    for (const rest of subsets(slots, size - 1, i + 1)) yield [slots[i], ...rest];
  }
}
function* fewHelpers(compiled, attacker) {
  const helpers = slotsOf(compiled, LARGEST_SUBSET + 1);
  helpers.splice(helpers.indexOf(attacker.role), 1);
  let turns = 0;
  for (let size = 1; size <= LARGEST_SUBSET && size < helpers.length; size++) {
    for (const subset of subsets(helpers, size)) {
      const slots = [attacker.role, ...subset].sort((a, b) => a - b);
      const outcome = yield* whilst(
        searchApart(compiled, slots, attacker),
        (taken) => taken < TURNS_PER_SUBSET
      );
      if (typeof outcome === "object") return outcome;
      turns += outcome === void 0 ? TURNS_PER_SUBSET : 1;
      if (turns > TURNS_FOR_SUBSETS) return void 0;
      yield;
    }
  }
  return void 0;
}
function cover(compiled, attacker) {
  const space = new StateSpace(compiled, slotsOf(compiled, 1));
  return exhaust(
    new Coverability(space, attackRules(space, attacker)),
    (status) => status === "unreachable" ? status : void 0
  );
}
var SharedSearches = class {
  constructor(reduced) {
    this.reduced = reduced;
    this.prefix = new Prefix(reduced.createSpace(slotsOf(reduced.compiled, 0)), reduced.equivalences);
  }
  reduced;
  prefix;
  running = /* @__PURE__ */ new Map();
  ruledOut = /* @__PURE__ */ new Set();
  *search(role, goal, seeks) {
    const { compiled, equivalences } = this.reduced;
    const roles = equivalences.symmetry?.orbits.find((orbit) => orbit.includes(role)) ?? [role];
    const key = `${roles[0]};${keyOf3(goal)}`;
    if (this.ruledOut.has(key)) return "unreachable";
    const shared = this.running.get(key) ?? {
      attack: new AttackSearch(
        this.prefix,
        new Attackers(roles.map((each) => compiled.undisturbedAttacker(each, goal)))
      ),
      users: 0
    };
    this.running.set(key, shared);
    shared.users++;
    const own = {
      advance: (work2) => shared.attack.advance(work2),
      release: () => {
        if (--shared.users === 0 && this.running.delete(key)) shared.attack.release();
      }
    };
    return yield* exhaust(own, (status) => {
      if (status === "reachable") return seeks === "proof" ? void 0 : shared.attack.witness(role);
      this.ruledOut.add(key);
      return status;
    });
  }
};
var sharedSearches = /* @__PURE__ */ new WeakMap();
function searchReduced(reduced, role, goal, seeks) {
  const { compiled } = reduced;
  if (isParameterized(compiled.program)) return cover(compiled, compiled.attacker(role, goal));
  const searches = sharedSearches.get(reduced) ?? new SharedSearches(reduced);
  sharedSearches.set(reduced, searches);
  return searches.search(role, goal, seeks);
}
var AttackStrategies = class {
  /** Copies that have drawn `Tickets` are symmetric from the start, only by other means. */
  constructor(compiled, hasTickets = false) {
    this.compiled = compiled;
    this.hasTickets = hasTickets;
    this.prefix = new Prefix(new StateSpace(compiled, slotsOf(compiled, 0)));
    this.reducer = new Reducer(compiled);
    this.counters = new UnboundedCounters(this.reducer);
  }
  compiled;
  hasTickets;
  /** Tables on which a search has been through all SC states. */
  exhausted;
  prefix;
  reducer;
  counters;
  decide(role, goal) {
    const { compiled, reducer } = this;
    const attacker = compiled.attacker(role, goal);
    const prove = (reduced) => this.noting(reduced.compiled, searchReduced(reduced, role, goal, "proof"));
    if (isParameterized(compiled.program)) {
      const instances = growingInstances(
        (copies) => witnessOnly(searchApart(compiled, slotsOf(compiled, copies), attacker))
      );
      return race(
        instances,
        this.noting(compiled, cover(compiled, attacker)),
        fewHelpers(compiled, attacker),
        ...this.counters.provers(prove)
      );
    }
    const shortcut = paced(
      fewHelpers(compiled, attacker),
      () => this.isSymmetric && reducer.hasBegun ? RESTS_BESIDE_SYMMETRY : 0
    );
    return race(this.exhaustively(attacker, goal), shortcut, ...this.counters.provers(prove));
  }
  get isSymmetric() {
    return this.hasTickets || this.reducer.isSymmetric;
  }
  *exhaustively(attacker, goal) {
    const { reducer } = this;
    const reduced = () => reducer.run(
      (tables) => this.noting(tables.compiled, searchReduced(tables, attacker.role, goal, "either"))
    );
    const plain = () => this.noting(this.compiled, search(this.prefix, attacker));
    const beginsWithSymmetry = this.hasTickets || reducer.permutations >= MANY_PERMUTATIONS;
    if (beginsWithSymmetry && !reducer.hasBegun) yield;
    return (beginsWithSymmetry ? yield* whilst(reduced(), () => this.isSymmetric) : void 0) ?? (yield* whilst(plain(), (turns) => turns < PLAIN_TURNS)) ?? (yield* reduced());
  }
  *noting(compiled, strategy) {
    const outcome = yield* strategy;
    if (outcome === "unreachable") this.exhausted ??= compiled;
    return outcome;
  }
};

// src/engines/builtin/engine.ts
init_compiled_program();

// src/engines/builtin/meter.ts
init_heap();
init_engine();

// src/engines/builtin/growth.ts
init_expression();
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
  note(transition, value) {
    const known = this.extremes.get(transition);
    if (known === void 0) {
      this.extremes.set(transition, {
        least: value,
        most: value,
        latest: value,
        records: 1,
        when: this.clock
      });
    } else if (value > known.most || value < known.least) {
      known[value > known.most ? "most" : "least"] = known.latest = value;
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
    const list = [...described].slice(0, MOST_NAMED).map(([what, value]) => `${what} had reached ${value}`);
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

// src/engines/builtin/reductions/tickets.ts
init_control_flow();
init_expression();
init_program();
var FEWEST_COPIES = 4;
var FIRST_COUNTER = 2 ** 40;
function usesSelf(instruction) {
  return expressionsOf(instruction).some((each) => leavesOf(each).some(({ kind }) => kind === "self"));
}
function setsOutWithSelf(code) {
  const { copies, transitions } = code;
  if (typeof copies !== "number" || copies < FEWEST_COPIES) return false;
  const uses = transitions.filter(({ instruction }) => usesSelf(instruction));
  const later = reach(
    code,
    "forward",
    transitions.flatMap(({ to, instruction }) => "address" in instruction ? [to] : [])
  );
  return uses.length > 0 && uses.every(({ from, instruction }) => instruction.kind === "assign" && !later[from]);
}
function replaceSelf(expression, by) {
  const inner = (operand) => replaceSelf(operand, by);
  switch (expression.kind) {
    case "self":
      return by;
    case "unary":
      return { ...expression, operand: inner(expression.operand) };
    case "binary":
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case "conditional":
      return {
        ...expression,
        condition: inner(expression.condition),
        ifTrue: inner(expression.ifTrue),
        ifFalse: inner(expression.ifFalse)
      };
    default:
      return expression;
  }
}
function drawing(code, counter) {
  const constant2 = (value) => ({ kind: "constant", value });
  const register = code.registers.length;
  const ticket = { kind: "register", register };
  const draw = [
    { kind: "lock" },
    { kind: "load", register, address: constant2(counter) },
    // It always holds. The analysis of addresses learns the range from it.
    {
      kind: "assert",
      condition: { kind: "binary", operator: "<", left: ticket, right: constant2(code.copies) }
    },
    {
      kind: "store",
      address: constant2(counter),
      value: { kind: "binary", operator: "+", left: ticket, right: constant2(1) }
    },
    { kind: "unlock" }
  ];
  const first = code.labels.length;
  return {
    ...code,
    registers: [...code.registers, { name: "$self", initial: 0 }],
    labels: [...code.labels, ...draw.map((_, i) => `$draw${i}`)],
    initial: first,
    transitions: [
      ...code.transitions.map(
        (each) => each.instruction.kind === "assign" ? {
          ...each,
          instruction: { ...each.instruction, value: replaceSelf(each.instruction.value, ticket) }
        } : each
      ),
      ...draw.map((instruction, i) => ({
        from: first + i,
        to: i + 1 < draw.length ? first + i + 1 : code.initial,
        instruction,
        span: code.span
      }))
    ]
  };
}
var Tickets = class {
  constructor(original) {
    this.original = original;
    const threads = original.threads.map(
      (code, thread) => setsOutWithSelf(code) ? drawing(code, FIRST_COUNTER + thread) : code
    );
    this.program = threads.every((code, thread) => code === original.threads[thread]) ? original : { ...original, threads };
  }
  original;
  program;
  get areDrawn() {
    return this.program !== this.original;
  }
  schedule(schedule) {
    if (!this.areDrawn) return schedule;
    const steps = this.inOwnNames(schedule.steps);
    const position = (index) => steps.slice(0, index).filter((step) => step !== void 0).length;
    return {
      steps: steps.flatMap((step) => step ?? []),
      store: position(schedule.store),
      load: position(schedule.load)
    };
  }
  computation(computation) {
    return { ...computation, events: this.inOwnNames(computation.events).flatMap((event) => event ?? []) };
  }
  /** Each copy gets the number that it drew. The events of the drawing become nothing. */
  inOwnNames(events) {
    const { original, program } = this;
    const drawn = original.threads.map(() => /* @__PURE__ */ new Map());
    let isDrawing = false;
    return events.map((event) => {
      const { thread, copy } = event;
      if (program.threads[thread] === original.threads[thread]) return event;
      const { transitions } = program.threads[thread];
      if ("transition" in event && event.transition >= original.threads[thread].transitions.length) {
        isDrawing = transitions[event.transition].instruction.kind !== "unlock";
        if (!isDrawing) drawn[thread].set(copy, drawn[thread].size);
        return void 0;
      }
      return isDrawing ? void 0 : { ...event, copy: drawn[thread].get(copy) };
    });
  }
};

// src/engines/builtin/engine.ts
init_schedule_builder();
var MILLISECONDS_BETWEEN_PAUSES = 100;
var ALLOCATION_FAILURE = /allocation failed|Invalid (typed )?array length|maximum size exceeded/i;
var BuiltinSession = class {
  constructor(given, meter) {
    this.meter = meter;
    this.tickets = new Tickets(given);
    this.program = this.tickets.program;
  }
  meter;
  tickets;
  program;
  strategies;
  /** For each role's part of a goal. Threads with the same code and the same fences share one. */
  attackTasks = /* @__PURE__ */ new Map();
  propertyTasks = /* @__PURE__ */ new Map();
  lastPause = now();
  async search(goals, patience = Infinity) {
    const { effort } = this.meter;
    const until = effort.states + patience;
    let tasks = [];
    const unknown = (limit) => {
      const ruledOut = goals.filter((_, i) => tasks.at(i)?.every(({ outcome }) => outcome === "unreachable"));
      return { kind: "unknown", limit: this.meter.growth.explain(this.program, limit), ruledOut };
    };
    try {
      tasks = this.tasksFor(goals);
      const all = [...new Set(tasks.flat())];
      for (; ; ) {
        for (const [i, { thread }] of goals.entries()) {
          const found = tasks[i].find(({ outcome }) => typeof outcome === "object")?.outcome;
          if (typeof found !== "object") continue;
          this.meter.keepWitness(found.steps.length);
          return {
            kind: "reachable",
            schedule: this.tickets.schedule(cast(analyse(this.program).roles, found, thread))
          };
        }
        const open = all.filter(({ outcome, limit: limit2 }) => outcome === void 0 && limit2 === void 0);
        if (open.length === 0) break;
        if (effort.states > until) return { kind: "paused" };
        await this.takeTurns(open);
      }
      const limit = all.find((task) => task.limit !== void 0)?.limit;
      return limit === void 0 ? { kind: "unreachable" } : unknown(limit);
    } catch (error) {
      return unknown(this.giveUp(error));
    }
  }
  async searchFailure(goal, patience) {
    const { program, meter, propertyTasks } = this;
    const { answerOn: answerOn2 } = await Promise.resolve().then(() => (init_failure_questions(), failure_questions_exports));
    const key = goal.under === "sc" ? "sc" : JSON.stringify(goal.fences);
    const task = propertyTasks.get(key) ?? { strategy: answerOn2(program, goal, meter) };
    propertyTasks.set(key, task);
    if (key !== "sc")
      dropUnfinished(propertyTasks, (other) => other === task || other === propertyTasks.get("sc"));
    try {
      for (const until = meter.effort.states + patience; task.outcome === void 0 && task.limit === void 0; ) {
        if (meter.effort.states > until) return { kind: "paused" };
        await this.takeTurns([task]);
      }
      if (task.outcome?.kind === "fails") {
        meter.keepWitness(task.outcome.computation.events.length);
        return { kind: "fails", computation: this.tickets.computation(task.outcome.computation) };
      }
    } catch (error) {
      return { kind: "unknown", limit: meter.growth.explain(program, this.giveUp(error)) };
    }
    return task.outcome ?? { kind: "unknown", limit: meter.growth.explain(program, task.limit) };
  }
  reached() {
    return this.strategies?.exhausted?.reached();
  }
  forget() {
    for (const tasks of [this.attackTasks, this.propertyTasks])
      for (const [key, { outcome }] of tasks) if (outcome === void 0) tasks.delete(key);
    this.strategies = void 0;
    this.meter.releaseAll();
  }
  close() {
    this.forget();
    return Promise.resolve();
  }
  /** The limit may have struck in the middle of a change to the shared states, so none of them is used again. */
  giveUp(error) {
    this.forget();
    if (error instanceof LimitReached) return error.limit;
    if (error instanceof RangeError && ALLOCATION_FAILURE.test(error.message)) return OUT_OF_MEMORY;
    throw error;
  }
  /** Resumes the tasks that an earlier query began, and drops the unfinished ones that this query does not ask for. */
  tasksFor(goals) {
    const { program, meter, attackTasks } = this;
    const tasks = goals.map(
      (goal) => analyse(program).rolesOfThread[goal.thread].map((role) => {
        meter.tick(goal.stores.length + goal.loads.length);
        const key = `${role};${keyOf3(goal)}`;
        const task = attackTasks.get(key) ?? {
          strategy: (this.strategies ??= new AttackStrategies(
            new CompiledProgram(program, meter),
            this.tickets.areDrawn
          )).decide(role, goal)
        };
        attackTasks.set(key, task);
        return task;
      })
    );
    const wanted = new Set(tasks.flat());
    dropUnfinished(attackTasks, (task) => wanted.has(task));
    return tasks;
  }
  /** Tasks take turns, since one may never end while another has a witness. When memory gets short, they queue. */
  async takeTurns(open) {
    const { meter } = this;
    for (const task of meter.bytes > meter.limits.maxBytes / 3 ? open.slice(0, 1) : open) {
      meter.check();
      try {
        const turn = task.strategy?.next();
        if (turn?.done && turn.value === void 0) throw new Error("A search ended without an answer.");
        if (turn?.done) Object.assign(task, { outcome: turn.value, strategy: void 0 });
        if (typeof task.outcome === "object") return;
      } catch (error) {
        if (!(error instanceof LimitReached)) throw error;
        task.limit = error.limit;
      }
      if (now() - this.lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        await new Promise(setImmediate);
        this.lastPause = now();
      }
    }
  }
};
function dropUnfinished(tasks, isWanted) {
  for (const [key, task] of tasks) {
    if (task.outcome !== void 0 || isWanted(task)) continue;
    task.strategy?.return(void 0);
    tasks.delete(key);
  }
}
var builtinEngine = {
  name: "builtin",
  prepare: () => Promise.resolve(),
  open: (program, limits, effort) => new BuiltinSession(program, new Meter(limits, effort))
};

// src/check/check.ts
init_engine();
var import_diagnostic9 = require("./parts/diagnostic.cjs");
init_program();

// src/check/decide.ts
init_candidates();
init_engine();
init_exact_costs();
init_synthesis();
init_features();
init_roles();
init_all_attacks();

// src/check/inquiry.ts
init_rationed();
init_judges();
var LEAST_FOR_AN_EXTRA = 3e5;
async function openInquiry(job, run2, session) {
  const { effort } = run2;
  const statesBefore = effort.states;
  const subject = subjectOf(job.model.program, job.attackers, run2);
  return {
    job,
    run: run2,
    session,
    subject,
    judges: await judgesOf(subject, job.requirement, session),
    forAnExtra: () => rationed(session, effort, LEAST_FOR_AN_EXTRA + 2 * (effort.states - statesBefore))
  };
}

// src/check/decide.ts
init_judges();

// src/check/repair.ts
init_engine();
init_exact_costs();
init_synthesis();
init_judges();

// src/check/patched.ts
async function patch({ model }, fences) {
  const edits = model.insertFences(fences);
  return { fences, edits, program: await model.readEdited(edits) };
}

// src/check/repair.ts
var NO_PLACE = {
  kind: "incomplete",
  message: "No fence can be suggested, as there is no place between the store and the load: they lie in one statement or macro. Write the fence there by hand."
};
var SHORT_READING = 500;
function hasTimeToRead({ readingTime }, { limits }) {
  return readingTime < SHORT_READING || !isLate(limits, readingTime);
}
function checkAgain({ program }, job, requirement, run2) {
  return withSession(run2, program, async (session) => {
    const { passing } = await judgesOf(subjectOf(program, job.attackers, run2), requirement, session);
    const ruling = await passing({ rows: [], fences: [] }, []);
    if (ruling.kind === "fails") throw new Error("The text with the fences still does not pass.");
    return ruling.kind === "unknown" ? ruling.limit : void 0;
  });
}
async function withoutAttacks(job, run2, judge, stopped) {
  const synthesis = stopped ?? await synthesize(judge.judge, job.costs, run2.limits.deadline);
  return synthesis.kind === "optimal" ? { ...synthesis, optimal: true } : judge.cutAllPaths(synthesis, job.costs);
}
async function repair(job, run2, judges, synthesis) {
  if (synthesis.kind === "impossible") return { limit: NO_PLACE };
  const costsOf = (fences) => fences.map((fence) => job.costs[fence]);
  const offer = async (fences, requirement, limit2) => {
    if (!hasTimeToRead(job, run2)) return { limit: limit2 ?? TIMEOUT };
    const patched = await patch(job, fences);
    const cutShort = await checkAgain(patched, job, requirement, run2);
    if (cutShort !== void 0) return { limit: cutShort };
    const optimal = costsNoMore(costsOf(fences), costsOf(synthesis.fences));
    return { repair: { patched, optimal }, limit: optimal ? void 0 : limit2 };
  };
  let limit = synthesis.kind === "unknown" ? synthesis.limit : void 0;
  if (limit === void 0) {
    const offered = await offer(synthesis.fences, job.requirement);
    if (offered.repair !== void 0) return offered;
    limit = offered.limit;
  }
  if (!hasTimeToRead(job, run2)) return { limit };
  const { attacks, robustness, properties, passing } = judges;
  const byAttacks = passing === attacks.judge;
  if (!byAttacks && properties?.underSc?.kind !== "holds") return { limit };
  const judge = byAttacks ? attacks : robustness;
  const stopped = byAttacks ? { ...synthesis, kind: "unknown", limit } : void 0;
  for (const trustsProofs of synthesis.kind === "unknown" && now() < run2.limits.deadline ? [true, false] : [false]) {
    if (!trustsProofs) judge.forgetProofs();
    const cut = await withoutAttacks(job, run2, judge, stopped);
    const offered = cut && await offer(cut.fences, "robust", limit);
    if (offered?.repair !== void 0) return offered;
  }
  return { limit };
}

// src/check/report.ts
function passes(verdict) {
  return verdict === "robust" || verdict === "safe" || verdict === "waived";
}
function errorReport(path, diagnostics) {
  return {
    path,
    verdict: "error",
    engines: [],
    diagnostics,
    attacks: [],
    fences: null,
    robustness: "unknown"
  };
}

// src/check/robustness.ts
init_synthesis();
init_features();
init_all_attacks();
function waivedIn(inquiry) {
  const { subject } = inquiry;
  return subject.program.waivers?.length ? waivedAttacks(subject, inquiry.forAnExtra()) : Promise.resolve(void 0);
}
async function robustnessFrom(inquiry, witnesses) {
  const isProved = witnesses.length === 0 && inquiry.judges.attacks.suspects().length === 0;
  const waived = await waivedIn(inquiry);
  const isRefuted = witnesses.length > 0 || waived?.witnesses.some((own) => own.length > 0);
  return {
    witnesses,
    waived,
    unwaived: witnesses.length > 0 ? "some" : isProved ? "none" : "unknown",
    robustness: isRefuted ? "not-robust" : isProved && waived?.isComplete !== false ? "robust" : "unknown"
  };
}
async function robustnessAsAnExtra(inquiry) {
  const { job, run: run2, judges } = inquiry;
  const { program } = job.model;
  if (usesInstruction(program, "membarrier"))
    return { witnesses: [], unwaived: "unknown", robustness: "unknown" };
  const judge = judges.robustness.on(inquiry.forAnExtra());
  const { kind, rows, fences } = await synthesize(judge.judge, job.costs, run2.limits.deadline);
  const heeding = judges.attacks === judges.robustness ? judge : judges.attacks.on(inquiry.forAnExtra());
  if (heeding !== judge) await synthesize(heeding.judge, job.costs, run2.limits.deadline);
  return {
    witnesses: heeding.witnesses,
    waived: await waivedIn(inquiry),
    unwaived: "unknown",
    robustness: rows.length + heeding.witnesses.length > 0 ? "not-robust" : kind === "optimal" ? "robust" : "unknown",
    robustFences: job.requirement === "safe" && kind === "optimal" && rows.length > 0 ? fences : void 0
  };
}

// src/check/decide.ts
var BYTES_PER_TRANSITION2 = 600;
var GLANCE = 5e4;
var SECOND_LOOK = 4e6;
function verdictOf(requirement, { robustness, unwaived: unwaived2 }, { safety = "safe" }) {
  if (safety === "unsafe") return "unsafe";
  if (requirement === "robust" && unwaived2 === "some") return "not-robust";
  if (safety === "unknown") return "unknown";
  if (robustness === "robust") return "robust";
  if (requirement === "safe") return "safe";
  return unwaived2 === "none" ? "waived" : "unknown";
}
async function safetyOf(properties) {
  if (properties === void 0) return {};
  const { unfenced, underSc, violations, logicBug } = properties;
  const holdsUnderSc = underSc?.kind === "holds";
  if (violations.length > 0)
    return {
      safety: "unsafe",
      holdsUnderSc,
      violation: logicBug ?? await properties.withFewerDelays(violations[0])
    };
  if (unfenced?.kind === "holds") return { safety: "safe", holdsUnderSc, reached: unfenced.reached };
  return {
    safety: "unknown",
    holdsUnderSc,
    limit: unfenced?.kind === "unknown" ? unfenced.limit : void 0
  };
}
async function allAttacks({ job, subject, session, judges }, { witnesses, limit }) {
  if (!job.options.allAttacks || usesInstruction(subject.program, "membarrier")) return {};
  const more = await remainingAttacks(
    { ...subject, attackers: judges.attacks.suspects() },
    session,
    witnesses
  );
  const cutShort = more.limit && {
    ...more.limit,
    message: `There may be more attacks. ${more.limit.message}`
  };
  return { witnesses: [...witnesses, ...more.witnesses], limit: cutShort ?? limit };
}
async function fewestFences(inquiry, cheapest) {
  const { job, run: run2, subject } = inquiry;
  if (job.input.costs === void 0 || cheapest?.kind !== "optimal") return void 0;
  const { passing } = await judgesOf(subject, job.requirement, inquiry.forAnExtra());
  const fewest = await synthesize(passing, unitCosts(subject.program), run2.limits.deadline, cheapest.rows);
  return fewest.kind === "optimal" ? fewest.fences : void 0;
}
function preferringRobust({ costs }, synthesis, robust) {
  const costsOf = (fences2) => fences2.map((fence) => costs[fence]);
  const { kind, fences } = synthesis;
  const isAsGood = kind === "optimal" && robust?.length === fences.length && costsNoMore(costsOf(robust), costsOf(fences));
  return isAsGood ? { ...synthesis, fences: robust } : synthesis;
}
async function inquire(inquiry) {
  const { job, run: run2, session, judges } = inquiry;
  const { properties, passing, attacks } = judges;
  const mustBeRobust = job.requirement === "robust";
  if (mustBeRobust) await properties?.decide([], GLANCE);
  const synthesis = properties?.logicBug ? void 0 : await synthesize(passing, job.costs, run2.limits.deadline);
  const witnesses = [...attacks.witnesses];
  const asAnExtra = mustBeRobust && synthesis ? void 0 : await robustnessAsAnExtra(inquiry);
  let fixes = synthesis?.kind === "unknown" ? { limit: synthesis.limit } : {};
  if (synthesis?.rows.length && !properties?.logicBug) {
    session.forget?.();
    fixes = await repair(job, run2, judges, preferringRobust(job, synthesis, asAnExtra?.robustFences));
  }
  if (mustBeRobust && witnesses.length > 0) await properties?.decide([], SECOND_LOOK);
  if (mustBeRobust) await properties?.seekLogicBug(SECOND_LOOK);
  const robustness = asAnExtra ?? await robustnessFrom(inquiry, witnesses);
  const safety = await safetyOf(properties);
  const verdict = verdictOf(job.requirement, robustness, safety);
  const found = { ...robustness, ...safety, verdict, limit: void 0 };
  if (verdict === "unknown") return { ...found, limit: fixes.limit ?? safety.limit };
  if (passes(verdict))
    return verdict === "robust" && !properties ? { ...found, reached: session.reached?.() } : found;
  const refuted = properties?.logicBug ? found : { ...found, ...fixes };
  return {
    ...refuted,
    ...await allAttacks(inquiry, refuted),
    fewest: refuted.repair && await fewestFences(inquiry, synthesis)
  };
}
async function decide(job, run2) {
  const { program } = job.model;
  const isTooLarge = BYTES_PER_TRANSITION2 * repeatedTransitions(program) > run2.limits.maxBytes;
  if (isTooLarge && (hasProperties(program) || controlFlowGoals(program).length > 0)) {
    const safety = hasProperties(program) ? "unknown" : void 0;
    return { verdict: "unknown", robustness: "unknown", safety, witnesses: [], limit: OUT_OF_MEMORY };
  }
  return withSession(run2, program, async (session) => inquire(await openInquiry(job, run2, session)));
}

// src/check/describe-decision.ts
init_features();
init_describe();

// src/check/vacuity.ts
init_addresses();
init_control_flow();
init_limits();
init_describe();
function neverRun(program, isReached, selects) {
  const key = ({ span }) => `${span.start} ${span.end}`;
  const told = new Set(
    program.threads.flatMap(
      ({ transitions }, thread) => transitions.filter((each, index) => selects(each) && isReached(thread, index)).map(key)
    )
  );
  return program.threads.map((code) => {
    const possible = reach(code, "forward", [code.initial]);
    return code.transitions.filter((each) => selects(each) && possible[each.from] && !told.has(key(each)) && told.add(key(each))).map(({ span }) => span);
  });
}
function unreachedAccesses(program, isReached) {
  const isAccess = ({ instruction, synthetic }) => "address" in instruction && !synthetic;
  return neverRun(program, isReached, isAccess).flatMap((spans, thread) => {
    const others = spans.length === 1 ? "" : `, nor ${spans.length - 1} more of thread ${program.threads[thread].name}`;
    const message = `No execution reaches this access${others}, so no race there was checked. A guard, a branch or a wait before it never passes.`;
    return spans.length === 0 ? [] : [[spans[0], "unreached-access", message]];
  });
}
function unreachedProperties(program, isReached) {
  const expects = neverRun(program, isReached, ({ instruction }) => instruction.kind === "expect").flat();
  const isEntered = (code, thread, labels) => code.transitions.some(({ to }, index) => isReached(thread, index) && labels.includes(to));
  const blocks = /* @__PURE__ */ new Map();
  program.threads.forEach((code, thread) => {
    for (const { span, labels } of code.critical ?? [])
      if (isEntered(code, thread, labels) || !blocks.has(span.start))
        blocks.set(span.start, isEntered(code, thread, labels) ? void 0 : span);
  });
  return [
    ...expects.map((span) => [
      span,
      "unreached-property",
      "No execution reaches this 'expect', so it checks nothing."
    ]),
    ...[...blocks.values()].flatMap(
      (span) => span ? [[span, "unreached-property", "No execution enters this 'critical' block, so it checks nothing."]] : []
    )
  ];
}
function ofModel(program, { reached, verdict }) {
  if (reached === void 0) {
    if (verdict !== "robust" || !wasAnalysed(program)) return [];
    const { addresses, rolesOfThread } = analyse(program);
    return unreachedAccesses(
      program,
      (thread, index) => rolesOfThread[thread].some((role) => addresses[role][index].size > 0)
    );
  }
  const isReached = (thread, index) => reached.transitions[thread][index] === 1;
  const restless = "The model never comes to rest, so this 'finally' checks nothing: some thread always goes on changing memory, or is blocked at a guard.";
  return [
    ...unreachedAccesses(program, isReached),
    ...unreachedProperties(program, isReached),
    ...(reached.rest ? [] : program.finally ?? []).map(({ span }) => [
      span,
      "never-at-rest",
      restless
    ])
  ];
}
function ofHarness({ threads, main = 0 }, { reached }) {
  const warnings = [];
  if (reached?.rest === false)
    warnings.push([
      threads[main].span,
      "never-at-rest",
      "The harness never comes to rest: some thread always goes on changing memory, or is stopped by an assumption. So what main does after joining that thread was not checked."
    ]);
  if (reached?.spinner !== void 0) {
    const { name, span } = threads[reached.spinner];
    const message = `main can return while ${name} waits for ever. That ends the program, so it counts as no hang. If the thread should end, join it.`;
    warnings.push([span, "unjoined-wait", message]);
  }
  if (reached?.race !== void 0) {
    const [own, other] = reached.race;
    const message = `This plain access can race with the one on ${lineOf(other.span)}. The verdict takes it as it is written, but a compiler may repeat, merge or move it. Make it atomic or volatile.`;
    warnings.push([own.span, "plain-race", message]);
  }
  return warnings;
}
function searchWarnings(job, decision) {
  const { program } = job.model;
  const { waived } = decision;
  const unused = (program.waivers ?? []).filter(
    (_, index) => waived?.isComplete && waived.witnesses[index].length === 0
  );
  return [
    ...program.memory === void 0 ? ofModel(program, decision) : ofHarness(program, decision),
    ...unused.map(({ span }) => [
      span,
      "unused-waiver",
      "This waiver covers no feasible attack. Remove it."
    ])
  ].slice(0, LIMITS.warnings).map(([span, code, message]) => diagnosticAt(job, span, "warning", code, message));
}

// src/check/describe-decision.ts
function fenceReport(job, { verdict, repair: repair2, fewest, robustFences }) {
  const priced = (fences) => ({
    count: fences.length,
    cost: costOf(job, fences)
  });
  const chosen = passes(verdict) ? { patched: { fences: [], edits: [] }, optimal: true } : repair2;
  if (chosen === void 0) return null;
  return {
    ...describeFences(job, chosen.patched, chosen.optimal),
    ...fewest !== void 0 && { fewest: priced(fewest) },
    ...robustFences !== void 0 && { robust: priced(robustFences) }
  };
}
function conditionOf({ model }, { safety, violation, holdsUnderSc }) {
  const isDecided = safety === "safe" || violation?.isUnderSc || safety === "unsafe" && holdsUnderSc;
  if (model.quantifier === void 0 || !isDecided) return void 0;
  const trueIfItFails = model.quantifier === "exists";
  return { x86: safety === "unsafe" === trueIfItFails, sc: !!violation?.isUnderSc === trueIfItFails };
}
async function describeDecision(job, decision) {
  const { program } = job.model;
  const { verdict, robustness, safety, violation, waived, limit } = decision;
  const fences = decision.repair?.patched.fences ?? [];
  const condition = conditionOf(job, decision);
  const waivers = program.waivers?.map(({ span, names, reason }, index) => ({
    ...positionOf2(job, span),
    names,
    reason,
    attacks: describeAttacks(job, waived?.witnesses[index] ?? [], [])
  }));
  const file = describeFile(job, fences);
  const hasBarrier = usesInstruction(program, "membarrier");
  return {
    ...file,
    diagnostics: [...file.diagnostics, ...searchWarnings(job, decision)],
    verdict,
    ...!hasBarrier && { robustness },
    ...safety !== void 0 && { safety },
    ...job.requirement === "safe" && { require: "safe" },
    attacks: describeAttacks(job, decision.witnesses, fences),
    fences: fenceReport(job, decision),
    ...violation !== void 0 && {
      violation: (await Promise.resolve().then(() => (init_describe_violation(), describe_violation_exports))).describeViolation(job, violation, fences)
    },
    ...waivers?.length && { waivers },
    ...condition !== void 0 && { condition },
    ...limit !== void 0 && { limit }
  };
}

// src/check/check.ts
init_describe();

// src/check/job.ts
init_engine();
init_synthesis();
var import_diagnostic8 = require("./parts/diagnostic.cjs");

// src/program/parameterize.ts
init_roles();
function parameterize(program) {
  const diagnostics = program.threads.flatMap((thread) => {
    const use = firstUseOfSelf(thread);
    if (use === void 0) return [];
    const message = `Thread ${thread.name} uses self, so it cannot run in any number of copies. Leave out --parameterized and write [*] on the threads that can.`;
    const { line, column } = use.span;
    return [{ severity: "error", code: "self-in-parameterized", message, line, column }];
  });
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  const threads = program.threads.map((thread) => ({ ...thread, copies: "any" }));
  return { ok: true, value: { ...program, threads }, diagnostics };
}

// src/syntax/encoding.ts
var import_diagnostic4 = require("./parts/diagnostic.cjs");
init_limits();
init_lines();
var BOM = "\uFEFF";
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decode(bytes) {
  if (bytes.length > LIMITS.fileBytes) {
    return refuse("file-too-large", `The file is larger than the limit of ${LIMITS.fileBytes >> 20} MiB.`);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("hex", 0, 4);
  if (head === "fffe0000" || head === "0000feff") {
    return refuse("invalid-encoding", "The file is in UTF-32. Save it as UTF-8.");
  }
  const order = head.startsWith("fffe") ? "le" : head.startsWith("feff") ? "be" : guessByteOrder(buffer);
  const source = order === void 0 ? decodeBytes(buffer) : decodeUtf16(buffer, order);
  if (source.text.includes("\0")) {
    const line = new Lines(source.text).lineAt(source.text.indexOf("\0"));
    return refuse("binary-file", `This is a binary file, not text: line ${line} holds a NUL character.`);
  }
  if (order !== void 0 && buffer.length % 2 === 1) {
    const message = "The file is in UTF-16 and stops in the middle of a character: it may be cut off.";
    return refuseAt(source.text, source.text.length, message);
  }
  if (source.encoding === "windows-1252" && head.startsWith("efbbbf")) {
    const text = buffer.toString("utf8", 3);
    const message = "The file is marked as UTF-8, but this character is not. Save it again as UTF-8.";
    return refuseAt(text, text.indexOf("\uFFFD"), message);
  }
  return { ok: true, value: source, diagnostics: [] };
}
function guessByteOrder(buffer) {
  if (!buffer.includes(0)) return void 0;
  const zeros = [0, 0];
  for (let at = 0; at < buffer.length; at++) if (buffer[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) < buffer.length / 8) return void 0;
  return odd > even ? "le" : "be";
}
function decodeUtf16(buffer, order) {
  const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
  return withoutMark((order === "be" ? units.swap16() : units).toString("utf16le"), `utf-16${order}`);
}
function decodeBytes(buffer) {
  const utf8 = buffer.toString("utf8");
  if (!utf8.includes("\uFFFD") || buffer.equals(Buffer.from(utf8))) return withoutMark(utf8, "utf-8");
  const text = buffer.toString("latin1").replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 128]);
  return { text, encoding: "windows-1252", bom: false };
}
function withoutMark(text, encoding) {
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding, bom };
}
function refuse(code, message) {
  return { ok: false, diagnostics: [(0, import_diagnostic4.fileDiagnostic)("error", code, message)] };
}
function refuseAt(text, start, message) {
  const range = { start, end: start + 1 };
  return {
    ok: false,
    diagnostics: [new Lines(text).diagnosticAt(range, "error", "invalid-encoding", message)]
  };
}

// src/check/job.ts
init_model();

// src/syntax/read-model.ts
var import_diagnostic5 = require("./parts/diagnostic.cjs");
init_limits();
init_lines();

// src/syntax/lint/lint.ts
init_addresses2();
init_limits();

// src/syntax/lint/labels.ts
init_control_flow();
init_nearest();
var MOST_ENDS_CHECKED = 50;
function* unreachableCode(thread) {
  const covered = reach(thread, "forward", [thread.initial]);
  if (!covered.includes(0)) return;
  const { incoming } = edgesOf(thread);
  const sites = thread.sites.filter(
    ({ kind, span }) => kind === "label" || kind === "statement" && span.end - span.start > 1
  );
  const candidates = [
    ...sites.filter(({ label }) => incoming[label].length === 0),
    ...sites,
    // What is inside `atomic` has no place. Its closing `unlock` is not the user's code.
    ...thread.transitions.filter(({ synthetic, instruction }) => !synthetic && instruction.kind !== "unlock").map(({ from, span }) => ({ label: from, span, kind: "statement" }))
  ];
  const alive = new Set(
    [
      ...thread.sites.filter(({ label, procedure }) => procedure !== void 0 && covered[label]),
      ...thread.transitions.filter(({ from, call }) => call !== void 0 && covered[from])
    ].map(({ span }) => span.start)
  );
  for (const { label, span, kind } of candidates) {
    if (covered[label] || alive.has(span.start)) continue;
    reach(thread, "forward", [label]).forEach((reached, other) => covered[other] |= reached);
    const [code, what] = kind === "label" ? ["unreachable-label", `label ${quote(thread.labels[label])}`] : ["unreachable-statement", "this statement"];
    yield {
      range: span,
      code,
      message: `Thread ${quote(thread.name)} never reaches ${what}, so the code from here on is not checked.`
    };
  }
}
function* misspeltLabels(thread) {
  const written = thread.sites.filter(({ kind }) => kind === "label");
  if (written.length === 0) return;
  const { outgoing, incoming } = edgesOf(thread);
  const reached = reach(thread, "forward", [thread.initial]);
  const ends = [...thread.labels.keys()].filter((label) => reached[label] && outgoing[label].length === 0);
  for (const end of ends.slice(0, MOST_ENDS_CHECKED)) {
    const name = thread.labels[end];
    const meant = written.find(
      ({ label }) => looksLikeSlip(name, thread.labels[label], label !== thread.initial && incoming[label].length === 0)
    );
    if (meant === void 0) continue;
    yield {
      range: incoming[end].length > 0 ? thread.transitions[incoming[end][0]].span : thread.span,
      code: "label-typo",
      message: `Label ${quote(name)} has no instruction, so the thread ends there. Did you mean ${quote(thread.labels[meant.label])}?`
    };
  }
}
function looksLikeSlip(name, other, isOrphan) {
  if (Math.abs(name.length - other.length) > 1) return false;
  const slips = slipsBetween(name, other);
  if (slips > 1) return false;
  if (isOrphan || slips === 0) return true;
  const stem = (label) => label.replace(/[\d_']/g, "");
  return Math.max(stem(name).length, stem(other).length) >= 4 && stem(name) !== stem(other);
}

// src/syntax/lint/locks.ts
init_control_flow();
var isLock = ({ instruction }) => instruction.kind === "lock";
var isUnlock = ({ instruction }) => instruction.kind === "unlock";
function* unbalancedLocks(thread) {
  const brackets = thread.transitions.filter((transition) => isLock(transition) || isUnlock(transition));
  if (brackets.length === 0) return;
  const states = lockStates(thread);
  const leaks = leakingLabels(thread, brackets);
  for (const transition of brackets) {
    const { from, to, span: range } = transition;
    if (isUnlock(transition)) {
      if (!(states[from] & UNLOCKED)) continue;
      yield {
        range,
        code: "unlock-without-lock",
        message: "Some path reaches this 'unlock' with no 'lock' before it, and blocks here for ever."
      };
    } else if (states[from] & UNLOCKED && leaks[to]) {
      yield {
        range,
        code: "lock-never-unlocked",
        message: "Some path from this lock never reaches an 'unlock', and what it does on that path has no effect."
      };
    } else if (states[from] === LOCKED) {
      yield {
        range,
        code: "lock-never-unlocked",
        message: "The thread holds the lock already, so it blocks here for ever."
      };
    }
  }
}
function leakingLabels(thread, brackets) {
  const inside = (transition) => !isLock(transition) && !isUnlock(transition);
  const canUnlock = reach(
    thread,
    "backward",
    brackets.filter(isUnlock).map(({ from }) => from),
    inside
  );
  return reach(
    thread,
    "backward",
    [...thread.labels.keys()].filter((label) => !canUnlock[label]),
    inside
  );
}

// src/syntax/lint/memory.ts
init_expression();
init_program();
init_addresses2();
init_nearest();
function* unwrittenMemory(program, codes, sharedOf) {
  const written = possiblyWritten(program, codes, sharedOf);
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of codes.flatMap(({ transitions }) => transitions)) {
    const shared = instruction.kind === "load" ? baseName(instruction.address, sharedOf) : void 0;
    if (shared?.initial !== 0 || written.has(shared) || reported.has(shared)) continue;
    reported.add(shared);
    const suggestion = didYouMean(
      shared.name,
      shared.name.length > 2 ? [...written].map(({ name }) => name) : []
    );
    const message = `${quote(shared.name)} is read but never written, so it is always 0.${suggestion}`;
    yield { range: span, code: "memory-never-written", message };
  }
}
function baseName(address, sharedOf) {
  const base = baseOf(address, (leaf) => sharedOf(leaf) !== void 0);
  return base && sharedOf(base);
}
function possiblyWritten(program, codes, sharedOf) {
  const addresses = [];
  let hasPointers = false;
  for (const code of codes) {
    for (const { instruction } of code.transitions) {
      if (instruction.kind !== "store") continue;
      const [base, exact] = [
        baseName(instruction.address, sharedOf),
        valuesInCopies(instruction.address, code)
      ];
      addresses.push(...base ? [base.address] : [], ...exact ?? []);
      hasPointers ||= base === void 0 && exact === void 0;
    }
  }
  const all = hasPointers ? [...addresses, ...pointerValues(program, codes, sharedOf)] : addresses;
  return new Set(all.flatMap((address) => sharedAt(program, address) ?? []));
}
function pointerValues({ shared, threads }, codes, sharedOf) {
  const initial = [...shared, ...threads.flatMap(({ registers }) => registers)].flatMap(
    (cell) => cell.initial
  );
  const named = codes.flatMap(({ transitions }) => transitions).filter(({ instruction }) => instruction.kind !== "load" || !baseName(instruction.address, sharedOf)).flatMap(({ instruction }) => expressionsOf(instruction).flatMap((expression) => leavesOf(expression))).flatMap((leaf) => leaf.kind === "constant" && leaf.name !== void 0 ? [leaf.value] : []);
  return [...initial, ...named].map(Number);
}

// src/syntax/lint/values.ts
init_expression();
init_program();
init_addresses2();
init_nearest();
function* unwrittenRegisters({ registers, transitions }) {
  const excused = registers.map(({ name, initial }) => initial !== 0 || name.startsWith("$"));
  for (const { instruction } of transitions)
    if ("register" in instruction) excused[instruction.register] = true;
  if (!excused.includes(false)) return;
  for (const { instruction, span } of transitions) {
    for (const register of expressionsOf(instruction).flatMap(registersOf)) {
      if (excused[register]) continue;
      excused[register] = true;
      const message = `Register ${quote(registers[register].name)} is read but never written, so it is always 0.`;
      yield { range: span, code: "register-never-written", message };
    }
  }
}
function followsPointers(threads, sharedOf) {
  return threads.some(
    (thread) => looseAddresses(thread, (leaf) => sharedOf(leaf) !== void 0).some(
      (address) => registersOf(address).length > 0
    )
  );
}
function* addressesAsValues({ transitions }, sharedOf, hasPointers) {
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of transitions) {
    const shared = misusedName(instruction, sharedOf, hasPointers);
    if (shared === void 0 || reported.has(span.start)) continue;
    reported.add(span.start);
    const verb = "condition" in instruction ? "tests" : "uses";
    const message = `This ${verb} the address of ${quote(shared.name)}. Its value is ${quote(`mem[${shared.name}]`)}.`;
    yield { range: span, code: "address-as-value", message };
  }
}
function misusedName(instruction, sharedOf, hasPointers) {
  if (hasPointers)
    return "condition" in instruction ? testedName(instruction.condition, sharedOf) : void 0;
  const value = "value" in instruction ? instruction.value : "condition" in instruction && instruction.condition;
  return value ? leavesOf(value).map(sharedOf).find(Boolean) : void 0;
}
function testedName(condition, sharedOf) {
  if (condition.kind === "unary") return testedName(condition.operand, sharedOf);
  if (condition.kind === "conditional") return testedName(condition.condition, sharedOf);
  if (condition.kind !== "binary") return sharedOf(condition);
  const { operator, left, right } = condition;
  if (operator === "&&" || operator === "||")
    return testedName(left, sharedOf) ?? testedName(right, sharedOf);
  if (!/^([<>]=?|[=!]=)$/.test(operator)) return void 0;
  const isNumber = (side) => leavesOf(side).every((leaf) => leaf.kind !== "register" && !sharedOf(leaf));
  return (isNumber(right) ? sharedOf(left) : void 0) ?? (isNumber(left) ? sharedOf(right) : void 0);
}
function* offsetsOutOfRange(thread, sharedOf) {
  const reported = /* @__PURE__ */ new Set();
  for (const { instruction, span } of thread.transitions) {
    if (!("address" in instruction) || instruction.address.kind !== "binary" || reported.has(span.start))
      continue;
    const base = baseOf(instruction.address, (leaf) => sharedOf(leaf) !== void 0);
    const shared = base && sharedOf(base);
    if (shared === void 0) continue;
    const offset = valuesInCopies(instruction.address, thread)?.map((address) => address - shared.address).find((index) => index < 0 || index >= shared.length);
    if (offset === void 0) continue;
    reported.add(span.start);
    const size = shared.length === 1 ? "one address" : `${shared.length} addresses`;
    const message = `Offset ${offset} is outside ${quote(shared.name)}, which has ${size}, and may hit another name.`;
    yield { range: span, code: "offset-out-of-range", message };
  }
}

// src/syntax/lint/lint.ts
function lint(program, format, lines) {
  const warnings = [];
  const reported = /* @__PURE__ */ new Set();
  for (const { range, code, message } of findings(program, format)) {
    const key = `${range.start} ${code} ${code.endsWith("written") ? message : ""}`;
    if (reported.has(key)) continue;
    reported.add(key);
    if (warnings.push(lines.diagnosticAt(range, "warning", code, message)) === LIMITS.warnings) break;
  }
  return warnings;
}
function* findings(program, format) {
  const { threads, shared } = program;
  if (threads.length === 1 && (threads[0].copies ?? 1) === 1) {
    const message = "There is only one thread, and a thread on its own is always robust.";
    yield { range: threads[0].span, code: "single-thread", message };
  }
  const byName = new Map(shared.map((declaration) => [declaration.name, declaration]));
  const sharedOf = (leaf) => leaf.kind === "constant" ? byName.get(leaf.name ?? "") : void 0;
  for (const thread of threads) {
    yield* unreachableCode(thread);
    if (format === "litmus") continue;
    yield* misspeltLabels(thread);
    yield* unbalancedLocks(thread);
    yield* unwrittenRegisters(thread);
  }
  if (format !== "tso" || shared.length === 0) return;
  const codes = codesOf(program);
  const hasPointers = followsPointers(codes, sharedOf);
  for (const code of codes) {
    yield* addressesAsValues(code, sharedOf, hasPointers);
    yield* offsetsOutOfRange(code, sharedOf);
  }
  yield* unwrittenMemory(program, codes, sharedOf);
}

// src/syntax/read-model.ts
init_problems();
var OPEN_CONFLICT = /^<{7}(?= )/m;
var ANY_MARKER = /^(<{7,}|>{7,}|\|{7,})(?=\s|$)|^={7}$/m;
function formatOf(path, text) {
  if (/\.tso$/i.test(path)) return "tso";
  if (/\.litmus$/i.test(path)) return "litmus";
  const commentOrWord = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)|\(\*[^]*?(?:\*\)|$)|(\w+)/g;
  let word;
  for (const match of text.matchAll(commentOrWord)) if ((word = match[1]) !== void 0) break;
  if (word === "program") return "tso";
  if (/^(X86(_64)?|AArch64|ARM|PPC|RISCV|MIPS)$/i.test(word ?? "")) return "litmus";
  const isPiped = /^(-$|<stdin>$|\/dev\/(stdin$|fd\/)|\/proc\/self\/fd\/)/.test(path);
  const mayBeTrencher = /^(thread|memory_size)$/i.test(word ?? "") && /\binitial\b/i.test(text);
  return isPiped && !mayBeTrencher ? "tso" : "trencher";
}
async function readModel(path, text, options = {}) {
  const lines = new Lines(text);
  if (text.trim() === "") {
    return { ok: false, diagnostics: [(0, import_diagnostic5.fileDiagnostic)("error", "empty-file", "The file is empty.")] };
  }
  const conflict2 = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict2 !== void 0) return { ok: false, diagnostics: conflict2 };
  const reading = await readFormat(path, lines, options);
  if (!reading.ok) return { ok: false, diagnostics: mergeConflict(lines) ?? reading.diagnostics };
  const warnings = [...lint(reading.value.program, formatOf(path, text), lines), ...reading.diagnostics];
  return { ...reading, diagnostics: inOrder(warnings.slice(0, LIMITS.warnings)) };
}
async function readFormat(path, lines, { require: require2 }) {
  const format = formatOf(path, lines.text);
  if (format === "tso") return (await Promise.resolve().then(() => (init_read_tso(), read_tso_exports))).readTso(lines);
  if (format === "litmus")
    return (await Promise.resolve().then(() => __toESM(require("./parts/litmus.cjs"), 1))).readLitmus(lines, require2 === "safe");
  const name = path.split(/[\\/]/).pop()?.replace(/(?<=.)\.[^.]*$/, "") ?? path;
  return (await Promise.resolve().then(() => (init_read_trencher(), read_trencher_exports))).readTrencher(name, lines);
}
function mergeConflict(lines, pattern = ANY_MARKER) {
  const marker = pattern.exec(lines.text);
  if (marker === null) return void 0;
  const range = { start: marker.index, end: marker.index + marker[0].length };
  const message = "This is a merge-conflict marker. Resolve the conflict first.";
  return [lines.diagnosticAt(range, "error", "merge-conflict", message)];
}

// src/check/needs-places.ts
init_engine();
init_rationed();
init_attack_judge();
var import_diagnostic6 = require("./parts/diagnostic.cjs");
init_features();
init_judges();
var GLANCE2 = 1e4;
async function needsPlaces(program, { timeout, maxMemory }) {
  if (usesInstruction(program, "membarrier")) return true;
  const effort = { states: 0, peakBytes: 0 };
  const limits = { deadline: now() + timeout * 1e3, maxBytes: maxMemory * 2 ** 20 };
  const run2 = { engine: builtinEngine, limits, effort };
  try {
    return await withSession(run2, program, async (session) => {
      const subject = subjectOf(program, [...program.threads.keys()], run2);
      const { judge } = new AttackJudge(subject, rationed(session, effort, GLANCE2), "ignored");
      return (await judge({ rows: [], fences: [] }, [])).kind !== "passes";
    });
  } catch (error) {
    if (error instanceof import_diagnostic6.ToolError) return true;
    throw error;
  }
}

// src/check/requirement.ts
var import_diagnostic7 = require("./parts/diagnostic.cjs");
init_features();
init_lines();
var DECLARATION2 = /^[^\S\r\n]*(require\s+safe)\b/dim;
function unmetRequirement(program, requirement, text) {
  if (requirement === "safe") {
    if (hasProperties(program)) return void 0;
    const remedy = program.require === void 0 ? ", or write 'require robust' in it" : "";
    const message2 = `The model must be safe, but it states no property, so nothing would be checked. Add an expect, a critical block or a finally${remedy}.`;
    const [start, end] = DECLARATION2.exec(text)?.indices?.[1] ?? [];
    return start === void 0 || end === void 0 ? (0, import_diagnostic7.fileDiagnostic)("error", "no-property", message2) : new Lines(text).diagnosticAt({ start, end }, "error", "no-property", message2);
  }
  const barrier = program.threads.flatMap(
    ({ transitions }) => transitions.find(({ instruction }) => instruction.kind === "membarrier") ?? []
  ).at(0);
  if (barrier === void 0) return void 0;
  const how = program.memory === void 0 ? "State a property, and write 'require safe'" : "Write '// tso-lint: require safe' in the harness";
  const message = `The theory of robustness does not cover membarrier, so it needs require safe. ${how}.`;
  const { line, column, path } = barrier.span;
  return path === void 0 ? new Lines(text).diagnosticAt(barrier.span, "error", "membarrier-needs-safe", message) : { severity: "error", code: "membarrier-needs-safe", message, line, column, path };
}

// src/check/share.ts
init_features();
init_places();
function isDivisible(program) {
  return !hasProperties(program) && !program.waivers?.length && placesOf(program).every(({ sites }) => sites.every(({ thread }) => thread === sites[0].thread));
}
function shareOf(program, share) {
  const threads = [...program.threads.keys()];
  if (share === void 0) return threads;
  const divides = isDivisible(program);
  return threads.filter((thread) => (divides ? thread : 0) % share.stride === share.offset % share.stride);
}
var EMPTY_SHARE = { verdict: "robust", engines: [], attacks: [], fences: null };

// src/check/job.ts
async function readAs(path, text, options) {
  const reading = await readModel(path, text, { require: options.require });
  if (!reading.ok || !options.parameterized) return reading;
  const program = parameterize(reading.value.program);
  if (!program.ok) return program;
  const insertFences = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, program: program.value, insertFences } };
}
async function readEditable(input, text, options, purpose) {
  if (isHarness(input.path)) {
    const mayLackPlaces = purpose === "verdict" && input.costs === void 0;
    const test = mayLackPlaces ? (program) => needsPlaces(program, options) : void 0;
    if (!options.parameterized)
      return (await Promise.resolve().then(() => __toESM(require("./parts/c.cjs"), 1))).readHarness(input, options, test);
    const message = "A harness starts its own threads, so it cannot be checked for any number of them. Leave out --parameterized.";
    return { ok: false, diagnostics: [(0, import_diagnostic8.fileDiagnostic)("error", "c-parameterized", message)] };
  }
  const reading = await readAs(input.path, text, options);
  if (!reading.ok) return reading;
  const readEdited = async (edits) => {
    const edited = await readAs(input.path, applyEdits(text, edits), options);
    if (edited.ok) return edited.value.program;
    const error = edited.diagnostics.find(({ severity }) => severity === "error");
    throw new Error(`The text with the fences does not read back: ${error?.message}`);
  };
  const insertFences = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, insertFences, readEdited } };
}
async function readJob(input, options, purpose) {
  const start = now();
  const decoded = decode(input.bytes);
  if (!decoded.ok) return errorReport(input.path, decoded.diagnostics);
  const source = decoded.value;
  const reading = await readEditable(input, source.text, options, purpose);
  let diagnostics = [...decoded.diagnostics, ...reading.diagnostics];
  if (!reading.ok) return { ...errorReport(input.path, diagnostics), source };
  const model = reading.value;
  const requirement = model.program.require ?? options.require ?? "robust";
  const unmet = unmetRequirement(model.program, requirement, source.text);
  if (unmet !== void 0) return { ...errorReport(input.path, [...diagnostics, unmet]), source };
  if (options.require === "robust" && requirement === "safe") {
    const message = "This file says 'require safe', which wins over the option that asks for robustness. Remove that line to have it checked for robustness.";
    diagnostics = [...diagnostics, (0, import_diagnostic8.fileDiagnostic)("warning", "requirement-of-file", message)];
  }
  let prices;
  if (input.costs !== void 0) {
    const { readCosts } = await Promise.resolve().then(() => __toESM(require("./parts/costs.cjs"), 1));
    const map = await readCosts({ ...model, path: input.path, text: source.text }, input.costs);
    diagnostics = [...diagnostics, ...map.diagnostics];
    if (!map.ok) return { ...errorReport(input.path, diagnostics), source };
    prices = map.value;
  }
  const costs = prices?.costs ?? unitCosts(model.program);
  return {
    input,
    options,
    source,
    model,
    costs,
    prices,
    requirement,
    attackers: shareOf(model.program, input.share),
    diagnostics,
    readingTime: now() - start
  };
}

// src/check/check.ts
async function spinFor(job, { spin }) {
  if (spin === void 0)
    throw new Error(`The engine ${job.options.engine} was chosen, and SPIN was not set up.`);
  if (job.model.program.memory !== void 0) return spin;
  if (job.options.engine === "both") {
    await spin.prepare().catch(() => void 0);
  } else if (isParameterized(job.model.program)) {
    throw new import_diagnostic9.ToolError(
      "spin-parameterized",
      "SPIN cannot decide robustness for any number of threads. Use the engine builtin or both, or give each thread a fixed number of copies."
    );
  } else {
    await spin.prepare();
  }
  return spin;
}
async function checkJob(job, context) {
  const { options } = job;
  if (job.attackers.length === 0 && !isDivisible(job.model.program))
    return { ...describeFile(job, []), ...EMPTY_SHARE };
  const spin = options.engine === "builtin" ? void 0 : await spinFor(job, context);
  const engine = options.engine === "spin" && spin !== void 0 ? spin : builtinEngine;
  const effort = context.effort ?? { states: 0, peakBytes: 0 };
  const start = { time: now(), states: effort.states };
  effort.peakBytes = effort.peakStates = 0;
  const limits = {
    deadline: start.time - job.readingTime + options.timeout * 1e3,
    maxBytes: options.maxMemory * 2 ** 20
  };
  const decision = await decide(job, { engine, limits, effort });
  const opinion = options.engine === "both" && spin !== void 0 ? await (await Promise.resolve().then(() => __toESM(require("./parts/spin.cjs"), 1))).secondOpinion(job, decision, { engine: spin, limits, effort }) : void 0;
  const report = await describeDecision(job, decision);
  const weakenings = job.model.program.memory !== void 0 && passes(decision.verdict) ? await (await Promise.resolve().then(() => (init_weakened(), weakened_exports))).weakeningWarnings(job, { engine, limits, effort }, effort.states - start.states) : [];
  return {
    ...report,
    diagnostics: [...report.diagnostics, ...weakenings],
    engines: decision.verdict === "unknown" ? [] : opinion?.decided ? ["builtin", "spin"] : [engine.name],
    ...opinion !== void 0 && { spin: { confirmed: opinion.confirmed, message: opinion.message } },
    statistics: {
      states: effort.states - start.states,
      peakBytes: effort.peakBytes,
      peakStates: effort.peakStates,
      milliseconds: now() - start.time
    }
  };
}
function diagnosticOf(error, job) {
  if (error instanceof import_diagnostic9.ToolError && error.span && job)
    return diagnosticAt(job, error.span, "error", error.code, error.message);
  if (error instanceof import_diagnostic9.ToolError) return (0, import_diagnostic9.fileDiagnostic)("error", error.code, error.message);
  const text = error instanceof Error ? error.message : String(error);
  const what = error instanceof ReplayError ? `A witness did not replay: ${text}.` : text;
  return (0, import_diagnostic9.fileDiagnostic)(
    "error",
    "internal-error",
    `Internal error. ${what} Please report this with the model.`
  );
}
async function reportOn(input, options, work2) {
  let job;
  try {
    const reading = await readJob(input, options, "verdict");
    return "verdict" in reading ? reading : await work2(job = reading);
  } catch (error) {
    if (error instanceof import_diagnostic9.ToolError && error.code === OUT_OF_TIME)
      return {
        ...errorReport(input.path, []),
        verdict: "unknown",
        limit: { ...TIMEOUT, message: error.message }
      };
    return {
      ...errorReport(input.path, [...job?.diagnostics ?? [], diagnosticOf(error, job)]),
      source: job?.source
    };
  }
}
function checkModel(input, options, context = {}) {
  return reportOn(input, options, (job) => checkJob(job, context));
}

// src/check/claims.ts
function* claims(owners, id) {
  for (let index = 0; index < owners.length; index++) {
    if (Atomics.compareExchange(owners, index, 0, id) === 0) yield index;
  }
}

// src/check/worker.ts
var PROGRESS_INTERVAL = 250;
function send(message) {
  import_node_worker_threads.parentPort?.postMessage(message);
}
async function work({ inputs, options, owners, id }) {
  for (const index of claims(owners, id)) {
    const effort = { states: 0, peakBytes: 0 };
    const timer = setInterval(() => send({ index, effort }), PROGRESS_INTERVAL).unref();
    const report = await checkModel(inputs[index], options, { effort });
    clearInterval(timer);
    send({ index, report });
  }
}
void work(import_node_worker_threads.workerData);
