"use strict";
const {
  bytesIn,
  endingOf,
  instrument,
  isSameRange,
  isShared,
  reachedIn,
  spareSlots,
  statesIn,
  toMachine,
  toPromela,
  tooWideForSpin
} = require("./engines-spin-machine-model.shared.cjs");
const {
  OUT_OF_MEMORY,
  TIMEOUT,
  ToolError,
  instancesOf,
  isParameterized
} = require("../core.cjs");

// src/engines/spin/verifier.ts
var Verifier = class {
  constructor(shell, build, limits, effort) {
    this.shell = shell;
    this.build = build;
    this.limits = limits;
    this.effort = effort;
    this.folder = shell.createFolder({ "model.pml": build.model.text });
  }
  shell;
  build;
  limits;
  effort;
  folder;
  compiled = false;
  /** Over all its searches. */
  states = 0;
  async search(query) {
    this.compiled ||= await this.compile();
    if (!this.compiled) return { kind: "timeout" };
    let counted = 0;
    const watch = (line) => {
      const added = Math.max(0, (statesIn(line) ?? 0) - counted);
      counted += added;
      this.states += added;
      this.effort.states += added;
      const peakBytes = bytesIn(line) ?? 0;
      if (peakBytes > this.effort.peakBytes) Object.assign(this.effort, { peakBytes, peakStates: counted });
      return line.startsWith("Depth=") && counted > query.budget ? "stop" : void 0;
    };
    const options = ["-E", "-n", "-w18", ...query.atDepth === "stop" ? ["-b"] : []];
    return endingOf(await this.run(this.pan(query, options), watch));
  }
  /** What the model prints along the trail that `search` has just written. Nothing after a time-out. */
  async replay(query) {
    const finished = await this.run(this.pan(query, ["-S", "-w10"]));
    return succeeded("pan", finished) ? finished.lines : void 0;
  }
  discard() {
    this.shell.removeFolder(this.folder);
  }
  async compile() {
    const { vectorBytes, optimised } = this.build;
    const spin = ["spin", "-DREAD_QUERY", "-o1", "-o2", "-o3", "-a", "model.pml"];
    const gcc = [
      ...["gcc", optimised ? "-O2" : "-O0", "-fwrapv", "-fno-strict-aliasing", "-w", "-pipe"],
      ...["-DSAFETY", "-DNOFAIR", "-DFREQ=50000", `-DVECTORSZ=${vectorBytes}`],
      `-DMEMLIM=${Math.max(1, Math.min(Math.floor(this.limits.maxBytes / 2 ** 20), 2 ** 30))}`,
      ...["-o", "pan", "pan.c"]
    ];
    return succeeded("spin", await this.run(spin)) && succeeded("gcc", await this.run(gcc));
  }
  pan({ question, depth }, options) {
    return ["env", ...this.build.model.environment(question), "./pan", `-m${depth}`, ...options];
  }
  run(command, watch) {
    return this.shell.run({ folder: this.folder, command, deadline: this.limits.deadline, watch });
  }
};
function succeeded(tool, { status, lines }) {
  if (status === 0 || status === "timeout") return status === 0;
  const reason = lines.find((line) => /error/i.test(line)) ?? lines.at(-1) ?? `exit status ${status}`;
  throw new ToolError(
    "spin-failed",
    `${tool} failed on the generated model (${reason.slice(0, 200)}). Try --engine builtin.`
  );
}

// src/engines/spin/searcher.ts
var MOST_SPARE_SLOTS = 4096;
var MOST_DEPTH = 2 ** 30;
var DEPTHS = { stop: { first: 1e4, factor: 16 }, turn: { first: 32, factor: 1.5 } };
var GLANCE = { depths: [24, 48, 96, 192], states: 2e5 };
var beyondSpin = (reason) => ({
  kind: "incomplete",
  message: `${reason} Try --engine builtin.`
});
var TOO_MANY_ADDRESSES = beyondSpin(
  `The model computes over ${MOST_SPARE_SLOTS} addresses, more than SPIN's table holds.`
);
var TOO_WIDE = beyondSpin("The model computes a value that may not fit in SPIN's 32-bit integers.");
var REST_UNSETTLED = beyondSpin(
  "A thread does too much by itself for SPIN to tell whether it has come to rest."
);
var FULL_BUFFER = beyondSpin("A store buffer was full.");
var OVER_BUDGET = beyondSpin("The search had too many states.");
var unknown = (limit) => ({ kind: "unknown", limit });
var Searcher = class {
  /** `print` gives the model with room for `spare` computed addresses. */
  constructor(workplace, print, spare) {
    this.workplace = workplace;
    this.print = print;
    this.spare = spare;
  }
  workplace;
  print;
  spare;
  verifier;
  atDepth = "stop";
  /** Gives up with `OVER_BUDGET` once a search has stored about `mostStates`. */
  async search(question, mostStates = Infinity) {
    const outcome = await this.deepen(question, mostStates);
    if (outcome.kind !== "unknown" || this.atDepth === "turn") return outcome;
    if (outcome.limit !== OUT_OF_MEMORY && outcome.limit !== TOO_MANY_ADDRESSES) return outcome;
    this.atDepth = "turn";
    return this.deepen(question, mostStates);
  }
  discard() {
    this.verifier?.discard();
  }
  async deepen(question, mostStates) {
    const { atDepth } = this;
    let depth = DEPTHS[atDepth].first;
    let glanced = atDepth === "turn";
    for (; ; ) {
      const verifier = this.verifier ?? this.rebuild();
      const { build } = verifier;
      const budget = mostStates < Infinity ? mostStates : budgetOf(build) - verifier.states;
      const query = { question, depth, atDepth, budget };
      const ending = await verifier.search(query);
      if (!glanced && (ending.kind === "depth" || ending.kind === "slots")) {
        glanced = true;
        const lucky = await glance(verifier, question);
        if (lucky !== void 0) return follow(verifier, lucky);
      }
      switch (ending.kind) {
        case "complete":
          return ending;
        case "goal":
          return follow(verifier, query);
        case "stopped":
          if (mostStates < Infinity) return unknown(OVER_BUDGET);
          this.use({ ...build, optimised: true });
          break;
        case "vector":
          this.use({ ...build, vectorBytes: build.vectorBytes * 4 });
          break;
        case "slots":
          if (this.spare >= MOST_SPARE_SLOTS) return unknown(TOO_MANY_ADDRESSES);
          this.spare = Math.min(this.spare * 4, MOST_SPARE_SLOTS);
          this.rebuild();
          break;
        case "depth":
          if (depth >= this.deepest()) return unknown(OUT_OF_MEMORY);
          depth = Math.min(Math.ceil(depth * DEPTHS[atDepth].factor), this.deepest());
          break;
        case "failed": {
          const message = `SPIN's verifier did not finish: ${ending.reason}. If the machine ran out of memory, lower --max-memory.`;
          return unknown({ kind: "incomplete", message });
        }
        default:
          return unknown(LIMITS[ending.kind]);
      }
    }
  }
  /** A step on the stack takes a frame, a saved state and a stored one: no less than 128 bytes. */
  deepest() {
    return Math.min(Math.floor(this.workplace.limits.maxBytes / 128), MOST_DEPTH);
  }
  rebuild() {
    const model = this.print(this.spare);
    return this.use({ model, vectorBytes: 1024 + model.globalBytes, optimised: false });
  }
  use(build) {
    const { shell, limits, effort } = this.workplace;
    this.discard();
    return this.verifier = new Verifier(shell, build, limits, effort);
  }
};
var LIMITS = {
  memory: OUT_OF_MEMORY,
  timeout: TIMEOUT,
  width: TOO_WIDE,
  rest: REST_UNSETTLED,
  buffer: FULL_BUFFER
};
async function glance(verifier, question) {
  for (const depth of GLANCE.depths) {
    const query = { question, depth, atDepth: "turn", budget: GLANCE.states };
    const { kind } = await verifier.search(query);
    if (kind !== "depth") return kind === "goal" ? query : void 0;
  }
  return void 0;
}
async function follow(verifier, query) {
  const trail = await verifier.replay(query);
  return trail === void 0 ? unknown(TIMEOUT) : { kind: "goal", trail };
}
function budgetOf({ model, optimised }) {
  return optimised ? Infinity : 1e6 + 20 * model.text.length;
}

// src/engines/spin/machine/computation.ts
function computationOf(program, lines) {
  const instances = instancesOf(program);
  const events = [];
  let section = [];
  let owner;
  for (const line of lines) {
    const match = /^\s*(?:step (\d+) (\d+)|flush (\d+))$/.exec(line);
    if (match === null) continue;
    const instance = instances[Number(match[1] ?? match[3])];
    const event = match[1] === void 0 ? { ...instance, flush: true } : { ...instance, transition: Number(match[2]) };
    const { transitions } = program.threads[instance.thread];
    const kind = "transition" in event ? transitions[event.transition].instruction.kind : void 0;
    if (kind === "lock") owner = instance;
    (instance === owner ? section : events).push(event);
    if (kind !== "unlock") continue;
    for (const locked of section) events.push(locked);
    [section, owner] = [[], void 0];
  }
  return { events: events.concat(section) };
}

// src/engines/spin/machine/failure-search.ts
var SHORT = 8;
var LONG = 64;
var LENGTHENING = [
  ...[1, 2, 4, SHORT].map((room) => ({ room, whenFull: "wait" })),
  { room: LONG, whenFull: "stop" },
  ...[16, 32, LONG].map((room) => ({ room, whenFull: "wait" }))
];
var MOST_STATES = 5e5;
var FailureSearch = class {
  constructor(workplace, program) {
    this.workplace = workplace;
    this.program = program;
  }
  workplace;
  program;
  searchers = /* @__PURE__ */ new Map();
  async search({ under, fences }) {
    if (under === "sc") return this.answer(await this.ask({ room: 0, whenFull: "stop", fences: [] }));
    const exact = await this.ask({ room: SHORT, whenFull: "stop", fences });
    if (exact.kind !== "unknown" || exact.limit !== FULL_BUFFER) return this.answer(exact);
    let covered = 0;
    for (const { room, whenFull } of LENGTHENING) {
      const outcome = await this.ask({ room, whenFull, fences }, covered === 0 ? Infinity : MOST_STATES);
      if (outcome.kind === "goal" || outcome.kind === "complete" && whenFull === "stop")
        return this.answer(outcome);
      if (outcome.kind === "complete") covered = room;
      else if (outcome.limit === OVER_BUDGET && whenFull === "wait") break;
      else if (outcome.limit !== FULL_BUFFER && outcome.limit !== OVER_BUDGET)
        return { kind: "unknown", limit: covered === 0 ? outcome.limit : coverage(covered, outcome.limit) };
    }
    return { kind: "unknown", limit: coverage(covered) };
  }
  discard() {
    for (const searcher of this.searchers.values()) searcher.discard();
  }
  ask(question, mostStates) {
    const shape = {
      capacity: question.room <= SHORT ? SHORT : LONG,
      takesFences: question.fences.some((labels) => labels.length > 0)
    };
    const key = JSON.stringify(shape);
    const searcher = this.searchers.get(key) ?? new Searcher(
      this.workplace,
      (spare) => toMachine(this.program, shape, spare),
      spareSlots(this.program)
    );
    this.searchers.set(key, searcher);
    return searcher.search(question, mostStates);
  }
  answer(outcome) {
    if (outcome.kind === "goal")
      return { kind: "fails", computation: computationOf(this.program, outcome.trail) };
    return outcome.kind === "complete" ? { kind: "holds", reached: reachedIn(this.program, outcome.output) } : outcome;
  }
};
function coverage(room, cause) {
  const found = `SPIN found no failure with up to ${room} ${room === 1 ? "store" : "stores"} in a buffer, but this model can buffer more.`;
  return {
    kind: cause?.kind ?? "incomplete",
    message: `${found} ${cause?.message ?? "Only the built-in engine covers buffers of any length."}`
  };
}

// src/engines/spin/trail.ts
function scheduleOf({ threads }, lines) {
  const taken = [];
  let section = [];
  let length = 0;
  for (const line of lines) {
    const match = /^\s*thread (\d+) copy (\d+) rule (\d+)$/.exec(line);
    if (match === null) continue;
    const [thread, copy, index] = match.slice(1).map(Number);
    const { rules, labels } = threads[thread];
    const rule = rules[index];
    const step = { thread, copy, transition: rule.origin, rule };
    if (labels[rule.to].locked) {
      section.push(step);
      continue;
    }
    const unlocks = labels[rule.from].locked;
    if (unlocks) {
      for (const locked of section) taken.push(locked);
      section = [];
    }
    taken.push(step);
    if (unlocks || isShared(rule)) length = taken.length;
  }
  return {
    steps: taken.slice(0, length).map(({ thread, copy, transition }) => ({ thread, copy, transition })),
    store: taken.findIndex(({ rule }) => rule.role === "store"),
    load: taken.findIndex(({ rule }) => rule.role === "load")
  };
}

// src/engines/spin/session.ts
var MOST_INSTANCES = { attacks: 253, properties: 126 };
function rounds(goals) {
  const result = [];
  const seen = [];
  for (const goal of goals) {
    const round = seen[goal.thread] ?? 0;
    seen[goal.thread] = round + 1;
    (result[round] ??= []).push(goal);
  }
  return result;
}
var SpinSession = class {
  constructor(shell, program, limits, effort) {
    this.program = program;
    this.workplace = { shell, limits, effort };
    this.failures = new FailureSearch(this.workplace, program);
  }
  program;
  workplace;
  failures;
  attacks;
  /** Queries take turns, because they share the verifier's trail file and the memory limit. */
  queue = Promise.resolve();
  search(goals) {
    return this.inTurn(() => this.searchAttacks(goals));
  }
  searchFailure(goal) {
    return this.inTurn(async () => {
      const limit = this.obstacle(MOST_INSTANCES.properties);
      return limit === void 0 ? this.failures.search(goal) : { kind: "unknown", limit };
    });
  }
  async close() {
    await this.queue;
    this.attacks?.searcher.discard();
    this.failures.discard();
  }
  inTurn(work) {
    const answer = this.queue.then(work);
    this.queue = answer.catch(() => void 0);
    return answer;
  }
  /** What keeps SPIN from searching this program at all. */
  obstacle(mostInstances) {
    if (isParameterized(this.program)) {
      throw new ToolError(
        "spin-parameterized",
        "SPIN needs a fixed number of threads. Use --engine builtin."
      );
    }
    const reason = tooWideForSpin(this.program);
    if (reason !== void 0) return beyondSpin(reason);
    return instancesOf(this.program).length > mostInstances ? beyondSpin(`SPIN runs at most ${mostInstances} threads.`) : void 0;
  }
  async searchAttacks(goals) {
    const limit = this.obstacle(MOST_INSTANCES.attacks);
    const ruledOut = [];
    for (const round of rounds(goals)) {
      if (limit !== void 0) return { kind: "unknown", limit };
      const { instrumented, searcher } = this.attackSearch(goals);
      const outcome = await searcher.search(round);
      if (outcome.kind === "goal")
        return { kind: "reachable", schedule: scheduleOf(instrumented, outcome.trail) };
      if (outcome.kind === "unknown") return { ...outcome, ruledOut };
      ruledOut.push(...round);
    }
    return { kind: "unreachable" };
  }
  /** One that can waive what the goals do. It knows the program's waivers from the start, so it is seldom replaced. */
  attackSearch(goals) {
    const waivable = [...this.attacks?.instrumented.waivable ?? []];
    const wanted = [
      ...(this.program.waivers ?? []).flatMap(({ addresses }) => addresses === "any" ? [] : addresses),
      ...goals.flatMap(({ waived = [] }) => waived)
    ];
    for (const range of wanted)
      if (!waivable.some((known) => isSameRange(known, range))) waivable.push(range);
    if (this.attacks?.instrumented.waivable.length === waivable.length) return this.attacks;
    this.attacks?.searcher.discard();
    const instrumented = instrument(this.program, waivable);
    const searcher = new Searcher(
      this.workplace,
      (spare) => toPromela(instrumented, spare),
      spareSlots(this.program)
    );
    return this.attacks = { instrumented, searcher };
  }
};
module.exports = {
  SpinSession
};
