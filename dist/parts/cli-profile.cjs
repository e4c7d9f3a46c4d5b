"use strict";
const {
  anchorOf,
  hasLabel,
  ownersOf,
  positionKey
} = require("./fences-costs-keys.shared.cjs");
require("./fences-costs-prices.shared.cjs");
const {
  DEFAULT_COST,
  FORMULA
} = require("./fences-costs-cost-map.shared.cjs");
const {
  convert
} = require("./cli-convert.shared.cjs");
const {
  edgesOf,
  evaluate,
  faultOf,
  initialValue,
  instancesOf,
  instantiate,
  placesOf
} = require("../core.cjs");

// src/fences/costs/print.ts
function printCostMap(subject, costs, format) {
  const owners = ownersOf(subject.program).map((owner) => ({
    name: owner.name,
    lines: linesOf(subject, owner, costs)
  }));
  if (format === "csv") {
    const rows = owners.flatMap(
      ({ name, lines }) => lines.map(({ key, cost, anchor }) => `${csvCell(name)},${csvCell(key)},${cost},${csvCell(anchor)}
`)
    );
    return `thread,label,cost,anchor
${rows.join("")}`;
  }
  const byOwner = (membersOf) => jsonObject(
    owners.map(({ name, lines }) => [name, jsonObject(lines.flatMap(membersOf), "    ")]),
    "  "
  );
  const fields = [
    ["version", 1],
    ["default", DEFAULT_COST],
    ["costs", byOwner(({ key, cost }) => [[key, cost]])]
  ];
  if (owners.some(({ lines }) => lines.some(({ anchor }) => anchor !== ""))) {
    fields.push([
      "anchors",
      byOwner(({ key, anchor }) => anchor === "" ? [] : [[key, JSON.stringify(anchor)]])
    ]);
  }
  return `${jsonObject(fields, "")}
`;
}
function linesOf(subject, { places }, costs) {
  const names = /* @__PURE__ */ new Set();
  return [...places].map(([fence, place]) => {
    const isFirst = !names.has(place.name);
    names.add(place.name);
    return {
      key: isFirst ? place.name : positionKey(place),
      cost: costs[fence],
      anchor: isFirst && hasLabel(place) ? "" : anchorOf(subject, place)
    };
  });
}
function jsonObject(members, indent) {
  const lines = members.map(([key, value]) => `
${indent}  ${JSON.stringify(key)}: ${value}`);
  return lines.length === 0 ? "{}" : `{${lines.join(",")}
${indent}}`;
}
function csvCell(name) {
  const text = FORMULA.test(name) ? `'${name}` : name;
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// src/fences/sample-execution.ts
var LONGEST_SECTION = 500;
function sampleExecution(program, steps, random, visits) {
  const values = /* @__PURE__ */ new Map();
  const memory = {
    allows: (access, address) => faultOf(program, access, address) === void 0,
    load: (address, bytes) => values.get(address) ?? initialValue(program, Number(address), bytes),
    store: (address, value) => values.set(address, value)
  };
  const running = instancesOf(program).map(
    ({ thread, copy }) => new Runner(program.threads[thread], copy, memory, visits[thread])
  );
  for (let step = 0; step < steps && running.length > 0; step++) {
    const index = random(running.length);
    running[index].takeTurn(random);
    if (running[index].hasEnded()) running.splice(index, 1)[0].finish();
  }
  for (const runner of running) runner.finish();
}
var Runner = class {
  constructor(thread, self, memory, visits) {
    this.thread = thread;
    this.self = self;
    this.memory = memory;
    this.visits = visits;
    this.outgoing = edgesOf(thread).outgoing;
    this.label = thread.initial;
    this.registers = thread.registers.map(({ initial }) => initial);
    this.checkpoint = { label: this.label, registers: [...this.registers] };
    visits[this.label]++;
  }
  thread;
  self;
  memory;
  visits;
  outgoing;
  label;
  registers;
  checkpoint;
  /** The labels reached since the checkpoint, in this attempt and in the blocked one that got furthest. */
  path = [];
  furthest = [];
  /** The stores of the open locked section, which take effect at its `unlock`. */
  section;
  turnsOwed = 0;
  /** A locked section runs in one turn and is paid for in the next ones, so that it starves no other thread. */
  takeTurn(random) {
    if (this.turnsOwed > 0) {
      this.turnsOwed--;
      return;
    }
    for (; ; this.turnsOwed++) {
      if (this.turnsOwed === LONGEST_SECTION || !this.step(random)) this.goBack();
      if (this.section === void 0) return;
    }
  }
  hasEnded() {
    return this.outgoing[this.label].length === 0;
  }
  finish() {
    if (!this.hasEnded() && this.furthest.length > this.path.length) this.path = this.furthest;
    this.commit();
  }
  step(random) {
    const { transitions } = this.thread;
    const enabled = this.outgoing[this.label].filter((index) => {
      const { spurious, skipsTurns, instruction: instruction2 } = transitions[index];
      return !spurious && !skipsTurns && this.allows(instruction2);
    });
    if (enabled.length === 0) return false;
    const { instruction, to } = transitions[enabled[random(enabled.length)]];
    this.label = to;
    this.path.push(to);
    this.execute(instruction);
    return true;
  }
  allows(instruction) {
    if (instruction.kind === "assert") return this.valueOf(instruction.condition) !== 0;
    if (instruction.kind === "load" || instruction.kind === "store")
      return this.memory.allows(instruction, this.valueOf(instruction.address));
    if (instruction.kind === "lock") return this.section === void 0;
    return instruction.kind !== "unlock" || this.section !== void 0;
  }
  /** Without buffers the fences do nothing. Neither do `expect`, `allocate` and `free`, which only judge an execution. */
  execute(instruction) {
    if (instruction.kind === "assign") {
      this.registers[instruction.register] = this.valueOf(instruction.value);
    } else if (instruction.kind === "load") {
      const address = this.valueOf(instruction.address);
      this.registers[instruction.register] = this.section?.get(address) ?? this.memory.load(address, instruction.bytes);
    } else if (instruction.kind === "store") {
      const store = [this.valueOf(instruction.address), this.valueOf(instruction.value)];
      if (this.section) this.section.set(...store);
      else this.publish([store]);
    } else if (instruction.kind === "lock") {
      this.section = /* @__PURE__ */ new Map();
    } else if (instruction.kind === "unlock") {
      this.publish(this.section ?? []);
      this.section = void 0;
    }
  }
  valueOf(expression) {
    return evaluate(expression, this.registers, this.self);
  }
  publish(stores) {
    for (const [address, value] of stores) this.memory.store(address, value);
    this.commit();
  }
  commit() {
    for (const label of this.path) this.visits[label]++;
    this.path = [];
    this.furthest = [];
    this.checkpoint = { label: this.label, registers: [...this.registers] };
  }
  goBack() {
    if (this.section === void 0 && this.path.length > this.furthest.length) this.furthest = this.path;
    this.path = [];
    this.section = void 0;
    this.label = this.checkpoint.label;
    this.registers = [...this.checkpoint.registers];
  }
};

// src/fences/profile.ts
var DEFAULT_SEED = 1;
var DEFAULT_RUNS = 100;
var COPIES_OF_ANY = 3;
function profileProgram(program, options = {}) {
  const instance = instantiate(program, () => COPIES_OF_ANY);
  const { seed = DEFAULT_SEED, runs = DEFAULT_RUNS, steps = defaultSteps(instance) } = options;
  const random = seededRandom(seed);
  const visits = program.threads.map(({ labels }) => new Float64Array(labels.length));
  for (let run = 0; run < runs; run++) sampleExecution(instance, steps, random, visits);
  return placesOf(program).map(
    ({ sites }) => sites.reduce(
      (sum, { thread, site }) => sum + visits[thread][program.threads[thread].sites[site].label],
      0
    )
  );
}
function defaultSteps(program) {
  const size = instancesOf(program).reduce(
    (sum, { thread }) => sum + program.threads[thread].transitions.length,
    0
  );
  return Math.min(Math.max(1e4, 4 * size), 4e5);
}
function seededRandom(seed) {
  let state = Math.imul(seed, 2654435769);
  return (bound) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return Math.floor(state / 2 ** 32 * bound);
  };
}

// src/cli/profile.ts
function profile(commandLine) {
  const { seed, format = "json" } = commandLine.values;
  return convert(commandLine, (subject) => ({
    ok: true,
    value: printCostMap(subject, profileProgram(subject.program, { seed }), format),
    diagnostics: []
  }));
}
module.exports = {
  profile
};
