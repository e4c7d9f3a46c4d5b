"use strict";
const {
  convert
} = require("./cli-convert.shared.cjs");
const {
  attackRules
} = require("./engines-coverability-rules.shared.cjs");
const {
  Coverability,
  GOAL
} = require("./engines-coverability-karp-miller.shared.cjs");
const {
  PLANES,
  VARIABLES,
  addressesOf,
  instrument,
  isShared,
  number,
  set,
  toMachine,
  toPromela,
  tooWideForSpin,
  uninstrumented,
  variable
} = require("./engines-spin-machine-model.shared.cjs");
const {
  CompiledProgram,
  FreshNames,
  LimitReached,
  Meter,
  OPTIONS,
  PRECEDENCE,
  StateSpace,
  ToolError,
  UsageError,
  codesOf,
  controlFlowGoals,
  expressionsOf,
  hasProperties,
  isHarness,
  looseAddresses,
  now,
  operandsOf,
  parameterize,
  sharedAt,
  signed,
  slotsOf,
  usesInstruction
} = require("../core.cjs");

// src/attacks/instrument-flatten.ts
function flatten(model) {
  const { original, threads, goal } = model;
  const stride = strideFor(model);
  const names = new FreshNames(new Set(original.shared.map(({ name }) => name)));
  const declare = (name, address) => [
    name,
    { name: names.take(name), address, length: 1, isArray: false, initial: 0 }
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
    ({ address, length }) => Array.from({ length }, (_, offset) => address + offset)
  );
  const constants = [...addressesOf(model)].filter((address) => address !== void 0);
  const known = /* @__PURE__ */ new Set([...VARIABLES.keys(), ...declared, ...constants]);
  const collides = (stride2) => [...known].some((address) => PLANES.some((_, plane) => known.has(address + (plane + 1) * stride2 | 0)));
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
      const address = read(location.address);
      if (location.plane === "memory") return address;
      return { kind: "binary", operator: "+", left: this.constant(location.plane), right: address };
    };
    const read = (term) => {
      if ("expression" in term) return term.expression;
      if (term.kind === "register") return term;
      if (term.kind === "binary") return { ...term, left: read(term.left), right: read(term.right) };
      const address = addressOf(term);
      const register = nextTemporary++;
      this.registers[register] ??= { name: this.registerNames.take("aux"), initial: 0 };
      instructions.push({ kind: "load", register, address });
      return { kind: "register", register };
    };
    for (const guard of guards) instructions.push({ kind: "assert", condition: read(guard) });
    for (const { target, value } of effects) {
      if (target.kind !== "register") {
        instructions.push({ kind: "store", address: addressOf(target), value: read(value) });
      } else if (value.kind === "cell") {
        instructions.push({ kind: "load", register: target.register, address: addressOf(value) });
      } else instructions.push({ kind: "assign", register: target.register, value: read(value) });
    }
    return instructions;
  }
  constant(key) {
    return { kind: "constant", value: this.layout[key].address, name: this.layout[key].name };
  }
};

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
    throw new ToolError(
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

// src/syntax/print-instruction.ts
var UNARY = 11;
function printExpression(expression, spelling, within = 0) {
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
      return own < within ? `(${text})` : text;
    }
    case "conditional": {
      const [condition, ifTrue, ifFalse] = operandsOf(expression).map(
        (operand, index) => printExpression(operand, spelling, index === 0 ? 1 : 0)
      );
      const text = `${condition} ? ${ifTrue} : ${ifFalse}`;
      return within > 0 ? `(${text})` : text;
    }
  }
}
function printInstruction(instruction, thread) {
  const [first, second] = expressionsOf(instruction).map((expression) => printExpression(expression, thread));
  const cell = `mem${"bytes" in instruction && instruction.bytes ? `.${8 * instruction.bytes}` : ""}[${first}]`;
  switch (instruction.kind) {
    case "load":
      return `${thread.registers[instruction.register].name} <- ${cell}`;
    case "store":
      return `${cell} <- ${second}`;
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
function printFinally({ addresses, condition }, constant) {
  const registers = [];
  const spelling = { registers, constant };
  for (const address of addresses) registers.push({ name: `mem[${printExpression(address, spelling)}]` });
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

// src/syntax/listing.ts
var LISTING_HEADER = `# This is a listing. It has forms that .tso lacks, so it does not read back.
# A number after a dot is a width in bits, and an operator that ends in u is unsigned.
`;
var isWide = (value) => signed(value, 32) !== value;
function isBeyondTso(expression) {
  if (expression.kind === "constant") return isWide(expression.value);
  if ("operator" in expression && (/[a-z]/.test(expression.operator) || (expression.bits ?? 32) !== 32))
    return true;
  return operandsOf(expression).some(isBeyondTso);
}
function needsListing(program) {
  const cells = [...program.shared, ...program.threads.flatMap(({ registers }) => registers)];
  return program.memory !== void 0 || program.main !== void 0 || cells.flatMap(({ initial }) => initial).some(isWide) || codesOf(program).some(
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
    program.shared.map(({ name, address }, index) => [`${address} ${name}`, sharedNames[index]])
  );
  const nameOf = (leaf) => leaf.kind === "constant" && leaf.name !== void 0 ? renamed.get(`${leaf.value} ${leaf.name}`) : void 0;
  const isListing = needsListing(program);
  const style = {
    sharedNames: new Set(sharedNames),
    constant: (constant) => nameOf(constant) ?? (isListing && constant.name || String(constant.value)),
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
  const pinned = !isAllocatedInOrder(program.shared) || codesOf(program).some((code) => looseAddresses(code, (leaf) => nameOf(leaf) !== void 0).length > 0);
  const head = [
    `program ${legalNames([program.name], "label")[0]}`,
    ...program.shared.map(
      ({ address, length, isArray, initial }, index) => `shared ${sharedNames[index]}${isArray || length > 1 ? `[${length}]` : ""}${pinned ? ` @ ${address}` : ""}${printInitial(initial)}`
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
  return comment(`tso-lint: allow ${variables.join(", ")} -- ${reason}`);
}
function comment(text) {
  return `# ${text.replace(/\s+/g, " ")}`;
}
function printThread(thread, { sharedNames, constant, waivers, isListing }) {
  const labels = legalNames(thread.labels, "label");
  const names = legalNames(
    thread.registers.map(({ name }) => name),
    "value",
    sharedNames
  );
  const spelling = { registers: names.map((name) => ({ name })), constant };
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
        isListing ? `${line}  ${comment(remarkOn(transition))}` : line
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
    ({ address }, index) => address === (index === 0 ? 1 : shared[index - 1].address + shared[index - 1].length)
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
  throw new ToolError(
    "cannot-export",
    "A C program cannot be exported with --instrumented, as its memory has no room for the auxiliary cells."
  );
}
function printPromela(program, instrumented) {
  const reason = tooWideForSpin(program);
  if (reason !== void 0)
    throw new ToolError("cannot-export", `This cannot be exported to Promela. ${reason}`);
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

// src/cli/export.ts
function exportCommand(commandLine) {
  const { to, instrumented = false, parameterized } = commandLine.values;
  if (to === void 0) {
    throw new UsageError(`export needs --to, with one of ${OPTIONS.export.to.choices.join(", ")}.`, "export");
  }
  return convert(commandLine, ({ program, path }) => {
    if (parameterized && isHarness(path))
      throw new UsageError(
        "A harness starts its own threads, so --parameterized does not apply to it.",
        "export"
      );
    if ((instrumented || to === "pnml") && usesInstruction(program, "membarrier"))
      throw new ToolError(
        "cannot-export",
        "This form asks about robustness, whose theory does not cover membarrier."
      );
    const chosen = parameterized ? parameterize(program) : { ok: true, value: program, diagnostics: [] };
    if (!chosen.ok) return chosen;
    return { ...chosen, value: exportModel(chosen.value, { to, instrumented }) };
  });
}
module.exports = {
  exportCommand
};
