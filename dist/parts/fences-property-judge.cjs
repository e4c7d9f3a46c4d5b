"use strict";
const {
  rowOfViolation
} = require("./fences-violation-rows.shared.cjs");
const {
  delaysOf,
  replayFailure
} = require("./violations-replay.shared.cjs");
const {
  ReplayError,
  ToolError,
  causesOf,
  copiesIn,
  fenceAt,
  fencedLabels,
  placesOf,
  renumberCopies
} = require("../core.cjs");

// src/violations/order.ts
var MOST_WORK = 5e6;
var Order = class {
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
      if (node === to || (this.work += 1 + this.edges[node].length) > MOST_WORK) return true;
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

// src/violations/simplify.ts
function eventOf({ kind, step }) {
  return kind === "store" ? { thread: step.thread, copy: step.copy, flush: true } : step;
}
function shorten(program, violation) {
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
  const short = shorten(program, violation);
  try {
    return hasten(program, short);
  } catch (error) {
    if (error instanceof ReplayError && short.actions.at(-1)?.freedBy !== void 0) return short;
    throw error;
  }
}

// src/fences/property-judge.ts
var FIRST_PATIENCE = 2e4;
var HEAD_START = 8e4;
var UNDECIDED = {
  kind: "incomplete",
  message: "The properties were not decided on x86, as the model fails without them."
};
function refuseUnsupported({ threads }, { harm, actions }) {
  if (harm.kind !== "step") return;
  const { step } = actions[actions.length - 1];
  const { instruction, span } = threads[step.thread].transitions[step.transition];
  if (instruction.kind === "expect" && instruction.failure?.kind === "unsupported")
    throw new ToolError("unsupported", instruction.failure.message ?? "This cannot be modelled.", span);
}
var PropertyJudge = class {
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
  /** What is known of the program on x86 without fences, and under SC. */
  unfenced;
  underSc;
  /** A violation that needs no store buffer, so that no fence mends it. */
  get logicBug() {
    return this.violations.find(({ isUnderSc }) => isUnderSc);
  }
  get holdsUnderSc() {
    return this.underSc?.kind === "holds" || this.unfenced?.kind === "holds";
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
    if (this.underSc !== void 0 || this.holdsUnderSc) return;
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
    const isUnfenced = fences.length === 0;
    for (let patience = FIRST_PATIENCE, spent = 0; ; patience *= 2) {
      const isEarly = isUnfenced && patience <= HEAD_START;
      if (isUnfenced && robust === "paused") robust = await this.attacks.isRobust(fences, patience);
      if (robust === "no" && spent >= ration) break;
      const sc = isEarly && robust === "no" && real.kind === "paused" ? this.underSc ?? real : await this.searchUnderSc(robust === "yes" ? Infinity : patience);
      if (sc.kind === "fails" || sc.kind !== "paused" && robust === "yes") return sc;
      if (real.kind === "paused" && (!isUnfenced || robust === "no" || sc.kind === "holds" && !isEarly))
        real = await this.ask("tso", fences, patience);
      if (!isUnfenced && robust === "paused" && (real.kind === "paused" || real.kind === "unknown"))
        robust = await this.attacks.isRobust(fences, patience);
      if (robust === "yes") continue;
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
module.exports = {
  PropertyJudge
};
