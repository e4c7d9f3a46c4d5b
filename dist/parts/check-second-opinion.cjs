"use strict";
const {
  replayFailure
} = require("./violations-replay.shared.cjs");
const {
  ToolError,
  attackOf,
  controlFlowGoals,
  copiesIn,
  hasProperties,
  instantiate,
  isParameterized,
  isWaived,
  passes,
  shorten,
  usesInstruction,
  withSession
} = require("../core.cjs");

// src/check/confirm.ts
var WHERE = { sc: "without any store buffer", tso: "on x86" };
var Disagreement = class extends ToolError {
  constructor(builtin, spin) {
    super(
      "engines-disagree",
      `The engines disagree. The built-in engine: ${builtin}. SPIN: ${spin}. This is a bug in tso-lint; please report it with the model.`
    );
  }
};
var unfinished = ({ message }) => new ToolError("spin-unfinished", message);
function attackInWords(program, witness) {
  const { thread, store, load } = attackOf(witness);
  const { name, transitions } = program.threads[thread];
  return `in thread ${name} the load on line ${transitions[load].span.line} overtakes the store on line ${transitions[store].span.line}`;
}
function failureInWords({ threads }, { harm, actions }) {
  if (harm.kind === "finally") return `the finally on line ${harm.declaration.span.line} fails`;
  if (harm.kind === "critical") return `the critical block on line ${harm.inside[0].block.span.line} fails`;
  const { thread, transition } = actions[actions.length - 1].step;
  return `the expect on line ${threads[thread].transitions[transition].span.line} fails`;
}
function withoutWaived({ threads, waivers = [] }, goal) {
  const waiversAt = (transition) => threads[goal.thread].transitions[transition].waivers ?? [];
  const alike = new Map(goal.stores.map((store) => [waiversAt(store).join(), waiversAt(store)]));
  return [...alike].flatMap(([key, own]) => {
    const covered = own.map((index) => waivers[index].addresses);
    const loads = goal.loads.filter((load) => !waiversAt(load).some((index) => own.includes(index)));
    if (covered.includes("any") || loads.length === 0) return [];
    const stores = goal.stores.filter((store) => waiversAt(store).join() === key);
    return [
      { ...goal, stores, loads, waived: covered.flatMap((ranges) => ranges === "any" ? [] : ranges) }
    ];
  });
}
var Confirm = class {
  constructor(session, program, name) {
    this.session = session;
    this.program = program;
    this.name = name;
  }
  session;
  program;
  name;
  /**
   * SPIN gets every attack that control flow allows, so it checks the static arguments as well as the search.
   * Tells whether there was any.
   */
  async noAttack(attackers, waivers) {
    const { program, name } = this;
    const all = controlFlowGoals(program).filter(({ thread }) => attackers.includes(thread));
    const goals = waivers === "heeded" ? all.flatMap((goal) => withoutWaived(program, goal)) : all;
    const witness = await this.attack(goals);
    if (witness === void 0) return goals.length > 0;
    throw new Disagreement(
      waivers === "heeded" ? `every attack on ${name} is waived` : `${name} is robust`,
      `not robust, as ${attackInWords(program, witness)}`
    );
  }
  async attacks(witnesses) {
    const { program } = this;
    const distinct = new Map(witnesses.map((witness) => [JSON.stringify(attackOf(witness)), witness]));
    for (const witness of distinct.values()) {
      const { thread, store, load } = attackOf(witness);
      const goal = { thread, stores: [store], loads: [load], fences: [] };
      if (await this.attack(isWaived(program, witness) ? [goal] : withoutWaived(program, goal)) === void 0)
        throw new Disagreement(
          `not robust, as ${attackInWords(program, witness)}`,
          "that attack is not feasible"
        );
    }
  }
  /** SPIN looks for any failure, so the one that it finds may be of another property. */
  async fails(under, violation) {
    if (await this.failure(under) !== void 0) return;
    const words = `${failureInWords(this.program, violation)} ${WHERE[under]}`;
    throw new Disagreement(words, `every property holds ${WHERE[under]}`);
  }
  /** Without `isProved`, the built-in engine has only not found a failure, and one that SPIN finds is no contradiction. */
  async holds(under, isProved = true) {
    const violation = await this.failure(under);
    if (violation === void 0) return;
    const words = `${failureInWords(this.program, violation)} ${WHERE[under]}`;
    if (isProved) throw new Disagreement(`every property of ${this.name} holds ${WHERE[under]}`, words);
    throw unfinished({ message: `SPIN found that ${words}.` });
  }
  /** Where SPIN's buffers are too short, a program that it finds robust needs only the search under SC. */
  async holdsOnX86() {
    try {
      await this.holds("tso");
    } catch (error) {
      if (!(error instanceof ToolError) || error.code !== "spin-unfinished") throw error;
      if (usesInstruction(this.program, "membarrier")) throw error;
      if ((await this.session.search(controlFlowGoals(this.program))).kind !== "unreachable") throw error;
      await this.holds("sc");
    }
  }
  /** Throws unless SPIN's own witness replays. */
  async attack(goals) {
    const answer = await this.session.search(goals);
    if (answer.kind === "unknown") throw unfinished(answer.limit);
    return answer.kind === "reachable" ? shorten(this.program, answer.schedule) : void 0;
  }
  async failure(under) {
    const fences = this.program.threads.map(() => []);
    const answer = await this.session.searchFailure({ under, fences }, Infinity);
    if (answer.kind === "paused") throw new Error("A search with no end of patience has paused.");
    if (answer.kind === "unknown") throw unfinished(answer.limit);
    return answer.kind === "fails" ? replayFailure(this.program, answer.computation) : void 0;
  }
};

// src/check/statements.ts
function noAttack({ attackers }, waivers, words) {
  return { words, decides: true, isProof: true, check: (confirm) => confirm.noAttack(attackers, waivers) };
}
function propertiesHold({ model }, isRobust, words) {
  const check = (confirm) => isRobust ? confirm.holds("sc") : confirm.holdsOnX86();
  return hasProperties(model.program) ? [{ words, decides: true, isProof: true, check }] : [];
}
function ofFailure({ violation, holdsUnderSc = false }) {
  if (violation === void 0) return [];
  const under = violation.isUnderSc ? "sc" : "tso";
  const fails = {
    words: `that a property fails ${under === "sc" ? "without any store buffer" : "on x86"}`,
    decides: true,
    isProof: false,
    check: (confirm) => confirm.fails(under, violation)
  };
  const needsBuffer = {
    words: "that none fails without a store buffer",
    decides: false,
    isProof: true,
    check: (confirm) => confirm.holds("sc", holdsUnderSc)
  };
  return under === "sc" ? [fails] : [fails, needsBuffer];
}
function feasible(words, witnesses, decides) {
  return witnesses.length === 0 ? [] : [{ words, decides, isProof: false, check: (confirm) => confirm.attacks(witnesses) }];
}
function statementsOnModel(job, decision) {
  const { verdict, witnesses, waived, safety } = decision;
  const holds = propertiesHold(job, verdict === "robust", "that every property holds on x86");
  switch (verdict) {
    case "robust":
      return [noAttack(job, "ignored", "that the model is robust"), ...holds];
    case "safe":
      return holds;
    case "waived":
      return [
        noAttack(job, "heeded", "that every feasible attack is waived"),
        ...holds,
        ...feasible("the attacks that the waivers list", waived?.witnesses.flat() ?? [], false)
      ];
    case "not-robust":
      return [
        ...feasible("the attacks", witnesses, true),
        ...safety === "safe" ? holds.map((each) => ({ ...each, decides: false })) : []
      ];
    case "unsafe":
      return [
        ...ofFailure(decision),
        ...feasible("the attacks", job.requirement === "robust" ? witnesses : [], false)
      ];
    case "unknown":
      return [];
  }
}
function statementsOnRepair(job, { holdsUnderSc }) {
  const words = "that every property holds with the fences";
  if (job.requirement === "safe") return propertiesHold(job, false, words);
  if (job.model.program.waivers?.length)
    return [
      noAttack(job, "heeded", "that the fences leave only waived attacks"),
      ...propertiesHold(job, false, words)
    ];
  return [
    noAttack(job, "ignored", "that the fences make the model robust"),
    // Fences for robustness are offered even where a limit left the properties open.
    ...holdsUnderSc ? propertiesHold(job, true, words) : []
  ];
}

// src/check/second-opinion.ts
var SMALL_INSTANCE = 2;
var noOpinion = (message) => ({ decided: false, confirmed: false, message });
function reasonIn(error) {
  if (!(error instanceof ToolError) || error instanceof Disagreement) throw error;
  return error.message;
}
function instanceFor(program, { witnesses, waived, violation }, run) {
  const failing = violation?.computation.copies;
  const used = failing ? [failing] : [...witnesses, ...waived?.witnesses.flat() ?? []].map((witness) => copiesIn(program, witness.steps));
  const copies = program.threads.map(
    (_, thread) => used.reduce((most, counts) => Math.max(most, counts[thread]), used.length > 0 ? 1 : SMALL_INSTANCE)
  );
  const parts = program.threads.flatMap(
    ({ name, copies: declared }, thread) => declared === "any" ? [`${copies[thread]} ${copies[thread] === 1 ? "copy" : "copies"} of ${name}`] : []
  );
  return {
    words: parts.length === 0 ? "" : ` with ${parts.join(" and ")}`,
    ask(repaired, use) {
      const instance = instantiate(repaired ?? program, (thread) => copies[thread]);
      const name = repaired === void 0 ? "the model" : "the model with the fences";
      return withSession(run, instance, (session) => use(new Confirm(session, instance, name)));
    }
  };
}
async function onRobustness({ model, attackers }, decision, instance) {
  const { words } = instance;
  const fixed = !isParameterized(model.program);
  const beyond = fixed ? "" : " It cannot prove robustness for any number of copies: that rests on the built-in engine alone.";
  const isRobust = (repaired) => instance.ask(repaired, (confirm) => confirm.noAttack(attackers, "ignored"));
  let decided = false;
  try {
    if (decision.verdict === "robust") {
      const message2 = await isRobust() ? `SPIN confirmed that the model is robust${words}.${beyond}` : "SPIN had nothing to search: no store can reach a load without passing a fence.";
      return { decided: fixed, confirmed: true, message: message2 };
    }
    await instance.ask(void 0, (confirm) => confirm.attacks(decision.witnesses));
    decided = true;
    if (decision.repair === void 0)
      return { decided, confirmed: true, message: `SPIN confirmed the attacks${words}.` };
    const message = await isRobust(decision.repair.patched.program) ? `SPIN confirmed the attacks, and that the fences make the model robust${words && `,${words}`}.${beyond}` : `SPIN confirmed the attacks${words}. With the fences, no store can reach a load without passing one.`;
    return { decided, confirmed: true, message };
  } catch (error) {
    const missing = decided ? `SPIN confirmed the attacks${words}, but did not confirm the fences` : "SPIN did not confirm this verdict";
    return { decided, confirmed: false, message: `${missing}. ${reasonIn(error)}` };
  }
}
function listed(statements, conjunction) {
  const parts = statements.map(({ words }) => words);
  return parts.map((part, index) => index > 0 && index === parts.length - 1 ? `${conjunction} ${part}` : part).join(", ");
}
async function onStatements(job, decision, instance) {
  const agreed = [];
  const open = [];
  const reasons = /* @__PURE__ */ new Set();
  const askAll = (statements, repaired) => instance.ask(repaired, async (confirm) => {
    for (const statement of statements) {
      try {
        await statement.check(confirm);
        agreed.push(statement);
      } catch (error) {
        reasons.add(reasonIn(error));
        open.push(statement);
      }
    }
  });
  const fixed = !isParameterized(job.model.program);
  const onModel = statementsOnModel(
    job,
    fixed || !decision.violation ? decision : { ...decision, witnesses: [] }
  );
  await askAll(onModel);
  const decided = !open.some(({ decides }) => decides) && (fixed || !passes(decision.verdict));
  if (decision.repair !== void 0)
    await askAll(statementsOnRepair(job, decision), decision.repair.patched.program);
  const sentences = [
    agreed.length > 0 && `SPIN confirmed${instance.words && `,${instance.words},`} ${listed(agreed, "and")}.`,
    !fixed && agreed.some(({ isProof }) => isProof) && "It proves nothing about other numbers of copies.",
    open.length > 0 && `SPIN did not confirm ${listed(open, "nor")}.`,
    ...reasons
  ];
  return { decided, confirmed: open.length === 0, message: sentences.filter(Boolean).join(" ") };
}
async function secondOpinion(job, decision, run) {
  const { program } = job.model;
  if (program.memory !== void 0)
    return noOpinion("SPIN does not cover C, so this rests on the built-in engine alone.");
  if (decision.verdict === "unknown")
    return noOpinion("SPIN did not confirm anything, as there is no verdict.");
  try {
    await run.engine.prepare();
  } catch (error) {
    return noOpinion(`SPIN did not confirm this verdict. ${reasonIn(error)}`);
  }
  const opinionOn = hasProperties(program) || program.waivers?.length ? onStatements : onRobustness;
  return opinionOn(job, decision, instanceFor(program, decision, run));
}
module.exports = {
  secondOpinion
};
