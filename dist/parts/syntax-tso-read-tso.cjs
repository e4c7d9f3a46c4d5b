"use strict";
const {
  FreshNames,
  LIMITS,
  LOCKED,
  PRECEDENCE,
  allocator,
  childOf,
  childrenOf,
  codeOfFinally,
  counted,
  didYouMean,
  evaluate,
  hintForName,
  hintForValue,
  integerAt,
  labelledBody,
  lastOf,
  leavesOf,
  lockStates,
  modelOf,
  numericAddresses,
  operandsOf,
  optionalChild,
  parse,
  quote,
  reach,
  readWaived,
  tsoComments
} = require("../core.cjs");

// src/syntax/tso/directives.ts
var DIRECTIVE = /^#(define[ \t]+\w+|ifn?def[ \t]+\w+|if[ \t]+(0|!?defined)\b|include[ \t]*[<"])/;
var DEFINE = "Write 'const N = 2' for a constant, and a 'proc' for a macro.";
function warnOfDirectives(comments, problems) {
  if (!/#(define|if|include)/.test(problems.lines.text)) return;
  for (const comment of comments()) {
    const [, directive] = DIRECTIVE.exec(problems.textOf(comment)) ?? [];
    if (directive === void 0) continue;
    const advice = directive.startsWith("define") ? DEFINE : directive.startsWith("if") ? "The lines below it always count." : "A model is one file.";
    problems.warn(comment, "ignored-directive", `'#' starts a comment, so this does nothing. ${advice}`);
  }
}
function hintForDefined(name, text) {
  const isDefined = /^\w+$/.test(name) && new RegExp(`#[ \\t]*define[ \\t]+${name}\\b`).test(text);
  return isDefined ? `'#' starts a comment, so '#define' does nothing. ${DEFINE}` : void 0;
}

// src/syntax/tso/scope.ts
var PLACEHOLDER = { kind: "constant", value: 1 };
function nameAt(node, problems) {
  const text = problems.textOf(node);
  return /[^\w']/.test(text) ? text.normalize().replace(/[\u2019\u2032]/g, "'") : text;
}
var Scope = class _Scope {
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

// src/syntax/tso/terms.ts
var Terms = class {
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
function depthOver(operands) {
  return operands.reduce((deepest, { depth }) => Math.max(deepest, depth), 0) + 1;
}

// src/syntax/tso/declarations.ts
var ZERO = { kind: "constant", value: 0 };
var Declarations = class {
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
function valueOf(constant2) {
  return Number(evaluate(constant2, [], 0));
}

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
var lockStatesOf = /* @__PURE__ */ new WeakMap();
function isLocked(body, label) {
  const states = lockStatesOf.get(body) ?? lockStates(body);
  lockStatesOf.set(body, states);
  return (states[label] & LOCKED) !== 0;
}
function readCritical(list, body, problems) {
  const head = criticalHead(list, problems);
  const indices = new Map(body.labels.map((name, label) => [name, label]));
  const labels = /* @__PURE__ */ new Set();
  for (const member of childrenOf(list, "Member")) {
    const name = nameAt(member, problems);
    const label = indices.get(name);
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

// src/syntax/tso/substitution.ts
var LARGEST_REPLACEMENT = 16;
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

// src/syntax/tso/automaton.ts
var SKIP = { kind: "skip" };
var Automaton = class {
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
    this.transitions.push({
      from,
      to,
      instruction,
      span: this.lines.span(range),
      holds,
      synthetic: synthetic || void 0,
      call
    });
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

// src/syntax/tso/evaluation.ts
var constant = (value) => ({ kind: "constant", value });
var not = (operand) => ({ kind: "unary", operator: "!", operand });
var Evaluation = class {
  constructor(automaton, lowerCall, judgesRest) {
    this.automaton = automaton;
    this.lowerCall = lowerCall;
    this.judgesRest = judgesRest;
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
function shortCircuits({ operator, right }) {
  return (operator === "&&" || operator === "||") && right.kind !== "pure";
}

// src/syntax/tso/structured-fences.ts
var FENCE = "mfence;";
function insert(at, text) {
  return { start: at, end: at, text };
}
function fenceBefore({ start }, lines) {
  return insert(start, FENCE + lines.separatorBefore(start));
}
function fenceAtEnd(block, thread, lines) {
  const brace = childOf(block, "Close").end - 1;
  const indent = lines.indentBefore(brace);
  if (indent === void 0) return insert(brace, `${/\s/.test(lines.text[brace - 1]) ? "" : " "}${FENCE} `);
  const inner = indentWithin(block, lines) ?? indent + indentUnit(thread, indent, lines);
  return insert(brace - indent.length, inner + FENCE + lines.lineEndOf(lines.lineAt(brace)));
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

// src/syntax/tso/layout.ts
var Layout = class {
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

// src/syntax/tso/jumps.ts
var Jumps = class {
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

// src/syntax/tso/statements.ts
function lowerBody(body, terms, output, activation) {
  const jumps = new Jumps(output.automaton, terms.scope.problems, activation?.procedure);
  const frame = { ...output, terms, jumps, activation };
  new Statements(body, frame).block(body, output.automaton.at);
  if (activation !== void 0) lowerReturn(closingBraceOf(body), void 0, frame);
  for (const label of jumps.resolveGotos()) output.layout.targeted.add(label);
}
var Statements = class {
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
    const names = node.children.length === 1 ? void 0 : childrenOf(node, "Label").map((label) => frame.jumps.define(label, this.criticalBlock));
    if (automaton.section !== void 0) return;
    frame.layout.addSite(automaton.at, { node, block, body }, names?.at(0), frame.activation?.procedure);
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
function closingBraceOf(block) {
  return lastOf(lastOf(block));
}

// src/syntax/tso/procedures.ts
var NOT_CALLABLE = /^(if|while|for|assert|assume|expect|await|return|cas|xchg|xadd)$/i;
var Procedures = class {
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
    const automaton = new Automaton(lines, registers);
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
      { automaton, evaluation, layout: new Layout(lines) },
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
function checkDepth(depth, call, problems) {
  if (depth <= LIMITS.nesting) return;
  const message = `With the calls that lead here, this is nested more deeply than the limit of ${LIMITS.nesting} levels.`;
  problems.fatal(call, "nesting-too-deep", message);
}
function sizeOf({ children }) {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

// src/syntax/tso/structured-thread.ts
var StructuredThread = class {
  /** Temporaries and the registers of procedures are added to `registers`. */
  constructor(file, terms, registers) {
    this.file = file;
    this.terms = terms;
    const { lines } = terms.scope.problems;
    const automaton = new Automaton(lines, registers);
    const evaluation = new Evaluation(automaton, (...call) => this.expand(...call), file.hasFinally);
    this.output = { automaton, evaluation, layout: new Layout(lines) };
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

// src/syntax/tso/tso.generated.ts
var tso_generated_default = {
  "start": '["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]]',
  "spaces": '["star",["rule",36],false]',
  "rules": [
    {
      "node": "Program",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Pp",
      "step": '["sequence",[["skip",["rule",1]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["star",["skip",["rule",4]],true],["star",["choice",[["skip",["rule",156]],["skip",["rule",67]]]],true]]]'
    },
    {
      "node": "program",
      "isQuiet": false,
      "opening": "Pp",
      "step": '["token",["rule",2]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Pp",
      "step": '["sequence",[["caseless","PROGRAM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "label",
      "isQuiet": false,
      "opening": "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/CFPRScfprs",
      "step": '["choice",[["skip",["rule",5]],["skip",["rule",58]],["skip",["rule",67]]]]'
    },
    {
      "node": "Constants",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Cc",
      "step": '["sequence",[["skip",["rule",6]],["skip",["rule",8]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "const",
      "isQuiet": false,
      "opening": "Cc",
      "step": '["token",["rule",7]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": '["sequence",[["caseless","CONST"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",9]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",9]]]],true]]]'
    },
    {
      "node": "Constant",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",10]],["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]'
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["sequence",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]]'
    },
    {
      "node": "Expression",
      "isQuiet": false,
      "opening": "	\n\v\f\r !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": '["sequence",[["skip",["rule",12]],["star",["sequence",[["skip",["rule",55]],["skip",["rule",12]]]],true],["choice",[["skip",["rule",56]],["sequence",[]]]]]]'
    },
    {
      "node": "Operand",
      "isQuiet": false,
      "opening": "	\n\v\f\r !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": '["sequence",[["star",["skip",["rule",13]],true],["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",17]],["skip",["rule",18]],["skip",["rule",21]],["skip",["rule",31]],["skip",["rule",48]],["skip",["rule",50]],["skip",["rule",52]],["skip",["rule",10]],["skip",["rule",54]]]]]]'
    },
    {
      "node": "prefix",
      "isQuiet": false,
      "opening": "!+-~",
      "step": '["token",["set",[33,33,45,45,43,43,126,126],[],false]]'
    },
    {
      "node": "operand",
      "isQuiet": false,
      "opening": "(0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["choice",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["rule",16],["set",[40,40],[],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0",
      "step": '["sequence",[["set",[48,48],[],false],["set",[120,120,88,88],[],false],["set",[48,57,97,102,65,70],[],false],["star",["set",[48,57,97,102,65,70],[],false],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0123456789",
      "step": '["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "number",
      "isQuiet": false,
      "opening": "0123456789",
      "step": '["token",["sequence",[["choice",[["rule",15],["sequence",[["set",[48,57],[],false],["star",["set",[48,57],[],false],false]]]]],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]]'
    },
    {
      "node": "Memory",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Mm",
      "step": '["sequence",[["skip",["rule",19]],["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "mem",
      "isQuiet": false,
      "opening": "Mm",
      "step": '["token",["rule",20]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": '["sequence",[["caseless","MEM"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/CXcx",
      "step": '["choice",[["skip",["rule",22]],["skip",["rule",25]],["skip",["rule",28]]]]'
    },
    {
      "node": "Locked_cas",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Cc",
      "step": '["sequence",[["skip",["rule",23]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "cas",
      "isQuiet": false,
      "opening": "Cc",
      "step": '["token",["rule",24]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": '["sequence",[["caseless","CAS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Locked_xchg",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Xx",
      "step": '["sequence",[["skip",["rule",26]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "xchg",
      "isQuiet": false,
      "opening": "Xx",
      "step": '["token",["rule",27]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": '["sequence",[["caseless","XCHG"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Locked_xadd",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Xx",
      "step": '["sequence",[["skip",["rule",29]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "xadd",
      "isQuiet": false,
      "opening": "Xx",
      "step": '["token",["rule",30]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": '["sequence",[["caseless","XADD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Call",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",32]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",45]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "callee",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["sequence",[["ahead",["sequence",[["rule",33],["star",["rule",36],false],["set",[40,40],[],false]]]],["not",["choice",[["rule",37],["rule",38],["rule",39],["rule",40],["rule",41],["rule",42],["rule",43],["rule",44],["rule",24],["rule",27],["rule",30]]]],["rule",33]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#/",
      "step": '["sequence",[["choice",[["set",[35,35],[],false],["text","//"]]],["star",["set",[10,10,13,13],[],true],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "/",
      "step": '["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["set",[],[],true]]],false],["text","*/"]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #/",
      "step": '["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",34],["rule",35]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ii",
      "step": '["sequence",[["caseless","IF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ww",
      "step": '["sequence",[["caseless","WHILE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FOR"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": '["sequence",[["caseless","ASSERT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": '["sequence",[["caseless","ASSUME"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": '["sequence",[["caseless","EXPECT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": '["sequence",[["caseless","AWAIT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": '["sequence",[["caseless","RETURN"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["choice",[["skip",["rule",46]],["skip",["rule",47]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": '["sequence",[["skip",["rule",11]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]]]],true]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["sequence",[]]'
    },
    {
      "node": "true",
      "isQuiet": false,
      "opening": "Tt",
      "step": '["token",["rule",49]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": '["sequence",[["caseless","TRUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "false",
      "isQuiet": false,
      "opening": "Ff",
      "step": '["token",["rule",51]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FALSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "self",
      "isQuiet": false,
      "opening": "Ss",
      "step": '["token",["rule",53]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": '["sequence",[["caseless","SELF"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Bracketed",
      "isQuiet": false,
      "opening": "	\n\v\f\r #(/",
      "step": '["sequence",[["skip",["token",["set",[40,40],[],false]]],["skip",["rule",11]],["skip",["token",["set",[41,41],[],false]]]]]'
    },
    {
      "node": "operator",
      "isQuiet": false,
      "opening": "!%&*+-/<=>^|",
      "step": '["token",["choice",[["text","&&"],["text","||"],["text","=="],["text","!="],["text","<="],["text",">="],["text","<<"],["text",">>"],["sequence",[["set",[47,47],[],false],["not",["set",[42,42],[],false]]]],["set",[42,42,37,37,43,43,45,45,60,60,62,62,38,38,94,94,124,124],[],false]]]]'
    },
    {
      "node": "Arms",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/?",
      "step": '["sequence",[["skip",["rule",57]],["skip",["rule",11]],["skip",["token",["set",[58,58],[],false]]],["skip",["rule",11]]]]'
    },
    {
      "node": "question",
      "isQuiet": false,
      "opening": "?",
      "step": '["token",["set",[63,63],[],false]]'
    },
    {
      "node": "SharedNames",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ss",
      "step": '["sequence",[["skip",["rule",59]],["skip",["rule",61]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "shared",
      "isQuiet": false,
      "opening": "Ss",
      "step": '["token",["rule",60]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": '["sequence",[["caseless","SHARED"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",62]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",62]]]],true]]]'
    },
    {
      "node": "Shared",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",63]],["sequence",[]]]],["choice",[["skip",["rule",64]],["sequence",[]]]],["choice",[["skip",["rule",65]],["skip",["rule",66]],["sequence",[]]]]]]'
    },
    {
      "node": "Length",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/[",
      "step": '["sequence",[["skip",["token",["set",[91,91],[],false]]],["skip",["rule",11]],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "Address",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/@",
      "step": '["sequence",[["skip",["token",["set",[64,64],[],false]]],["skip",["rule",11]]]]'
    },
    {
      "node": "Elements",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/=",
      "step": '["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["token",["set",[123,123],[],false]]],["skip",["rule",11]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",11]]]],true],["choice",[["skip",["token",["set",[44,44],[],false]]],["sequence",[]]]],["skip",["token",["set",[125,125],[],false]]]]]'
    },
    {
      "node": "Initial",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/=",
      "step": '["sequence",[["skip",["token",["set",[61,61],[],false]]],["skip",["rule",11]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/FPRfpr",
      "step": '["choice",[["skip",["rule",68]],["skip",["rule",146]],["skip",["rule",149]]]]'
    },
    {
      "node": "Procedure",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Pp",
      "step": '["sequence",[["skip",["rule",69]],["skip",["rule",10]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",71]],["skip",["token",["set",[41,41],[],false]]],["skip",["rule",75]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "proc",
      "isQuiet": false,
      "opening": "Pp",
      "step": '["token",["rule",70]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Pp",
      "step": '["sequence",[["caseless","PROC"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["choice",[["skip",["rule",72]],["skip",["rule",74]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",73]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",73]]]],true]]]'
    },
    {
      "node": "Parameter",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["skip",["rule",10]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["sequence",[]]'
    },
    {
      "node": "Structured",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/{",
      "step": '["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["sequence",[["skip",["rule",76]],["star",["skip",["rule",78]],true],["skip",["token",["set",[59,59],[],false]]]]],true],["star",["skip",["rule",79]],true],["skip",["rule",86]]]]'
    },
    {
      "node": "regs",
      "isQuiet": false,
      "opening": "Rr",
      "step": '["token",["rule",77]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": '["sequence",[["caseless","REGS"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Register",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",10]],["choice",[["skip",["rule",66]],["sequence",[]]]],["choice",[["skip",["token",["set",[44,44],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "Statement",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["ahead",["skip",["rule",80]]],["star",["skip",["rule",81]],true],["skip",["rule",82]]]]'
    },
    {
      "node": "statement",
      "isQuiet": false,
      "opening": "0123456789;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,59,59],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]'
    },
    {
      "node": "Label",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",3]],["token",["not",["skip",["text",":="]]]],["skip",["token",["set",[58,58],[],false]]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",83]],["skip",["rule",90]],["skip",["rule",92]],["skip",["rule",95]],["skip",["rule",105]],["skip",["rule",108]],["skip",["rule",113]],["skip",["rule",116]],["skip",["rule",119]]]]'
    },
    {
      "node": "If",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ii",
      "step": '["sequence",[["skip",["rule",84]],["skip",["rule",54]],["skip",["rule",85]],["star",["sequence",[["skip",["rule",88]],["skip",["rule",84]],["skip",["rule",54]],["skip",["rule",85]]]],true],["choice",[["sequence",[["skip",["rule",88]],["skip",["rule",85]]]],["sequence",[]]]]]]'
    },
    {
      "node": "if",
      "isQuiet": false,
      "opening": "Ii",
      "step": '["token",["rule",37]]'
    },
    {
      "node": "Block",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/{",
      "step": '["sequence",[["skip",["token",["set",[123,123],[],false]]],["star",["skip",["rule",79]],true],["skip",["rule",86]]]]'
    },
    {
      "node": "Close",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz}",
      "step": '["sequence",[["star",["skip",["rule",81]],true],["skip",["rule",87]]]]'
    },
    {
      "node": "closingBrace",
      "isQuiet": false,
      "opening": "}",
      "step": '["token",["set",[125,125],[],false]]'
    },
    {
      "node": "else",
      "isQuiet": false,
      "opening": "Ee",
      "step": '["token",["rule",89]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": '["sequence",[["caseless","ELSE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_while",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ww",
      "step": '["sequence",[["skip",["rule",91]],["skip",["rule",54]],["skip",["rule",85]]]]'
    },
    {
      "node": "while",
      "isQuiet": false,
      "opening": "Ww",
      "step": '["token",["rule",38]]'
    },
    {
      "node": "Action_do",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Dd",
      "step": '["sequence",[["skip",["rule",93]],["skip",["rule",85]],["skip",["rule",91]],["skip",["rule",54]],["skip",["token",["set",[59,59],[],false]]]]]'
    },
    {
      "node": "do",
      "isQuiet": false,
      "opening": "Dd",
      "step": '["token",["rule",94]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Dd",
      "step": '["sequence",[["caseless","DO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_for",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ff",
      "step": '["sequence",[["skip",["rule",96]],["skip",["token",["set",[40,40],[],false]]],["skip",["rule",97]],["skip",["token",["set",[59,59],[],false]]],["choice",[["skip",["rule",11]],["sequence",[]]]],["skip",["token",["set",[59,59],[],false]]],["skip",["rule",97]],["skip",["token",["set",[41,41],[],false]]],["skip",["rule",85]]]]'
    },
    {
      "node": "for",
      "isQuiet": false,
      "opening": "Ff",
      "step": '["token",["rule",39]]'
    },
    {
      "node": "Steps",
      "isQuiet": false,
      "opening": null,
      "step": '["skip",["rule",98]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["choice",[["skip",["rule",99]],["skip",["rule",104]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",100]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",100]]]],true]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",31]],["skip",["rule",101]],["skip",["rule",103]],["skip",["rule",21]]]]'
    },
    {
      "node": "Store",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Mm",
      "step": '["sequence",[["skip",["rule",18]],["skip",["rule",102]],["skip",["rule",11]]]]'
    },
    {
      "node": "arrow",
      "isQuiet": false,
      "opening": "<",
      "step": '["token",["choice",[["text","<-"],["set",[8592,8592],[],false]]]]'
    },
    {
      "node": "Assign",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",10]],["skip",["rule",102]],["skip",["rule",11]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": '["sequence",[]]'
    },
    {
      "node": "Action_loop",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ll",
      "step": '["sequence",[["skip",["rule",106]],["skip",["rule",85]]]]'
    },
    {
      "node": "loop",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["rule",107]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": '["sequence",[["caseless","LOOP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_either",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ee",
      "step": '["sequence",[["skip",["rule",109]],["skip",["rule",85]],["skip",["rule",111]],["skip",["rule",85]],["star",["sequence",[["skip",["rule",111]],["skip",["rule",85]]]],true]]]'
    },
    {
      "node": "either",
      "isQuiet": false,
      "opening": "Ee",
      "step": '["token",["rule",110]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": '["sequence",[["caseless","EITHER"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "or",
      "isQuiet": false,
      "opening": "Oo",
      "step": '["token",["rule",112]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Oo",
      "step": '["sequence",[["caseless","OR"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_atomic",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Aa",
      "step": '["sequence",[["skip",["rule",114]],["skip",["rule",85]]]]'
    },
    {
      "node": "atomic",
      "isQuiet": false,
      "opening": "Aa",
      "step": '["token",["rule",115]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": '["sequence",[["caseless","ATOMIC"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_critical",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Cc",
      "step": '["sequence",[["skip",["rule",117]],["choice",[["skip",["rule",3]],["sequence",[]]]],["skip",["rule",85]]]]'
    },
    {
      "node": "critical",
      "isQuiet": false,
      "opening": "Cc",
      "step": '["token",["rule",118]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": '["sequence",[["caseless","CRITICAL"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Action_simple",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["choice",[["skip",["rule",31]],["skip",["rule",120]],["skip",["rule",135]],["skip",["rule",137]],["skip",["rule",21]],["skip",["rule",139]],["skip",["rule",142]],["skip",["rule",144]],["sequence",[]]]],["skip",["token",["set",[59,59],[],false]]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["choice",[["skip",["rule",101]],["skip",["rule",103]],["skip",["rule",121]],["skip",["rule",123]],["skip",["rule",125]],["skip",["rule",127]],["skip",["rule",129]],["skip",["rule",131]],["skip",["rule",133]]]]'
    },
    {
      "node": "Assert",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Aa",
      "step": '["sequence",[["skip",["rule",122]],["skip",["rule",11]]]]'
    },
    {
      "node": "assert",
      "isQuiet": false,
      "opening": "Aa",
      "step": '["token",["choice",[["rule",40],["rule",41]]]]'
    },
    {
      "node": "Expect",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ee",
      "step": '["sequence",[["skip",["rule",124]],["skip",["rule",11]]]]'
    },
    {
      "node": "expect",
      "isQuiet": false,
      "opening": "Ee",
      "step": '["token",["rule",42]]'
    },
    {
      "node": "mfence",
      "isQuiet": false,
      "opening": "Mm",
      "step": '["token",["rule",126]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": '["sequence",[["caseless","MFENCE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "membarrier",
      "isQuiet": false,
      "opening": "Mm",
      "step": '["token",["rule",128]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": '["sequence",[["caseless","MEMBARRIER"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "skip",
      "isQuiet": false,
      "opening": "Ss",
      "step": '["token",["rule",130]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": '["sequence",[["caseless","SKIP"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["rule",132]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": '["sequence",[["caseless","LOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "unlock",
      "isQuiet": false,
      "opening": "Uu",
      "step": '["token",["rule",134]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Uu",
      "step": '["sequence",[["caseless","UNLOCK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Await",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Aa",
      "step": '["sequence",[["skip",["rule",136]],["skip",["rule",11]]]]'
    },
    {
      "node": "await",
      "isQuiet": false,
      "opening": "Aa",
      "step": '["token",["rule",43]]'
    },
    {
      "node": "Return",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Rr",
      "step": '["sequence",[["skip",["rule",138]],["choice",[["skip",["rule",11]],["sequence",[]]]]]]'
    },
    {
      "node": "return",
      "isQuiet": false,
      "opening": "Rr",
      "step": '["token",["rule",44]]'
    },
    {
      "node": "Goto",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Gg",
      "step": '["sequence",[["skip",["rule",140]],["skip",["rule",3]]]]'
    },
    {
      "node": "goto",
      "isQuiet": false,
      "opening": "Gg",
      "step": '["token",["rule",141]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Gg",
      "step": '["sequence",[["caseless","GOTO"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "break",
      "isQuiet": false,
      "opening": "Bb",
      "step": '["token",["rule",143]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Bb",
      "step": '["sequence",[["caseless","BREAK"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "continue",
      "isQuiet": false,
      "opening": "Cc",
      "step": '["token",["rule",145]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": '["sequence",[["caseless","CONTINUE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Finally",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Ff",
      "step": '["sequence",[["skip",["rule",147]],["skip",["rule",11]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "finally",
      "isQuiet": false,
      "opening": "Ff",
      "step": '["token",["rule",148]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": '["sequence",[["caseless","FINALLY"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Require",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Rr",
      "step": '["sequence",[["skip",["rule",150]],["choice",[["skip",["rule",152]],["skip",["rule",154]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "require",
      "isQuiet": false,
      "opening": "Rr",
      "step": '["token",["rule",151]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": '["sequence",[["caseless","REQUIRE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "safe",
      "isQuiet": false,
      "opening": "Ss",
      "step": '["token",["rule",153]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": '["sequence",[["caseless","SAFE"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "robust",
      "isQuiet": false,
      "opening": "Rr",
      "step": '["token",["rule",155]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": '["sequence",[["caseless","ROBUST"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Thread",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Tt",
      "step": '["sequence",[["skip",["rule",157]],["skip",["rule",3]],["choice",[["skip",["rule",159]],["sequence",[]]]],["choice",[["skip",["rule",75]],["skip",["rule",161]]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Tt",
      "step": '["token",["rule",158]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": '["sequence",[["caseless","THREAD"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "Copies",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/[",
      "step": '["sequence",[["skip",["token",["set",[91,91],[],false]]],["choice",[["skip",["rule",160]],["skip",["rule",11]]]],["skip",["token",["set",[93,93],[],false]]]]]'
    },
    {
      "node": "anyNumber",
      "isQuiet": false,
      "opening": "*",
      "step": '["token",["set",[42,42],[],false]]'
    },
    {
      "node": "Labelled",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/IRir",
      "step": '["sequence",[["choice",[["sequence",[["skip",["rule",76]],["star",["sequence",[["token",["not",["skip",["choice",[["skip",["rule",165]],["skip",["rule",166]],["skip",["rule",167]]]]]]],["skip",["rule",78]]]],true],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]],["sequence",[]]]],["skip",["rule",168]],["skip",["rule",3]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]],["skip",["rule",169]],["star",["choice",[["skip",["rule",170]],["skip",["rule",173]]]],true],["skip",["rule",176]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ii",
      "step": '["sequence",[["caseless","INIT"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false],["star",["sequence",[["set",[39,39,8217,8217,8242,8242],[],false],["star",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false],false]]],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Bb",
      "step": '["sequence",[["caseless","BEGIN"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #/Ii",
      "step": '["sequence",[["skip",["rule",162]],["skip",["rule",163]],["skip",["rule",164]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #/Ii",
      "step": '["sequence",[["skip",["rule",162]],["skip",["rule",163]],["skip",["rule",163]],["skip",["set",[58,58],[],false]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #/Bb",
      "step": '["sequence",[["skip",["rule",164]],["skip",["rule",163]],["skip",["set",[58,58],[],false]]]]'
    },
    {
      "node": "init",
      "isQuiet": false,
      "opening": "Ii",
      "step": '["token",["rule",162]]'
    },
    {
      "node": "begin",
      "isQuiet": false,
      "opening": "Bb",
      "step": '["token",["rule",164]]'
    },
    {
      "node": "Line",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["token",["not",["sequence",[["skip",["rule",171]],["not",["skip",["set",[58,58],[],false]]]]]]],["skip",["rule",3]],["skip",["token",["set",[58,58],[],false]]],["ahead",["skip",["rule",172]]],["skip",["rule",120]],["skip",["token",["set",[59,59],[],false]]],["skip",["rule",140]],["skip",["rule",3]],["skip",["token",["set",[59,59],[],false]]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": '["sequence",[["caseless","END"],["not",["set",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]]]'
    },
    {
      "node": "instruction",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["token",["set",[97,122,65,90,95,95],["\\\\p{Ll}","\\\\p{Lu}","\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}"],false]]'
    },
    {
      "node": "CriticalLabels",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/Cc",
      "step": '["sequence",[["skip",["rule",117]],["choice",[["skip",["rule",3]],["sequence",[]]]],["skip",["token",["set",[123,123],[],false]]],["skip",["rule",174]],["skip",["token",["set",[125,125],[],false]]],["choice",[["skip",["token",["set",[59,59],[],false]]],["sequence",[]]]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["sequence",[["skip",["rule",175]],["star",["sequence",[["skip",["token",["set",[44,44],[],false]]],["skip",["rule",175]]]],true]]]'
    },
    {
      "node": "Member",
      "isQuiet": false,
      "opening": "	\n\v\f\r #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": '["skip",["rule",3]]'
    },
    {
      "node": "endThread",
      "isQuiet": false,
      "opening": "Ee",
      "step": '["token",["rule",171]]'
    }
  ]
};

// src/syntax/tso/read-tso.ts
async function readTso(lines) {
  const tree = await parse(tso_generated_default, lines, () => (async () => require("./syntax-tso-advice.cjs"))());
  if (!tree.ok) return tree;
  const comments = () => tsoComments(lines.text);
  return readWaived(lines, comments, (problems) => {
    const model = readProgram(tree.value, problems);
    warnOfDirectives(comments, problems);
    return model;
  });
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
  return modelOf(head, threads, problems);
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
module.exports = {
  readTso
};
