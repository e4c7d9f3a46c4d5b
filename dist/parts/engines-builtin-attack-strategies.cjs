"use strict";
const {
  attackRules
} = require("./engines-coverability-rules.shared.cjs");
const {
  CalmRun,
  Reducer,
  Reduction,
  UnboundedCounters,
  renameParts,
  renameSlot,
  withRenamings
} = require("./engines-builtin-reductions-reduction.shared.cjs");
const {
  Coverability
} = require("./engines-coverability-karp-miller.shared.cjs");
const {
  ATTACKER,
  AttackSearch,
  Attackers,
  DONE,
  FIRST_SLOT,
  MANY_PERMUTATIONS,
  NO_SLOT,
  PHASE,
  Prefix,
  QUANTUM,
  StateSpace,
  TARGET,
  afterTurns,
  exhaust,
  growingInstances,
  isOnPath,
  isParameterized,
  keyOf,
  localOf,
  paced,
  race,
  searchFrom,
  slotValue,
  slotsOf,
  some,
  valueOfSome,
  whilst
} = require("../core.cjs");

// src/engines/builtin/attack-meaning.ts
var AttackMeaning = class {
  constructor(space, attackers) {
    this.space = space;
    this.attackers = attackers;
  }
  space;
  attackers;
  /** The attacker has left a slot of its role, and every empty one may be that. */
  label(state, slot) {
    const { attackers } = this;
    const { layout, slotRoles, compiled } = this.space;
    const local = localOf(layout.get(state, FIRST_SLOT + slot));
    if (local === DONE && attackers !== void 0) {
      const field = layout.get(state, ATTACKER);
      const { role, automaton } = attackers.attackerOf(field);
      if (role === slotRoles[slot]) return automaton.labels[attackers.localOf(field)];
    }
    return compiled.automata[slotRoles[slot]].labels[local];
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

// src/engines/builtin/reductions/attack-reductions.ts
var AttackReductions = class {
  constructor(space, equivalences) {
    this.space = space;
    this.equivalences = equivalences;
    this.ofHelpers = new Reduction(space, equivalences, new AttackMeaning(space));
    this.run = equivalences.races && new CalmRun(space, equivalences.races, equivalences.symmetry);
  }
  space;
  equivalences;
  /** For the states in which no attacker delays. */
  ofHelpers;
  run;
  /** For the states in which one of these delays. */
  of(attackers) {
    const { space, equivalences } = this;
    equivalences.symmetry?.adopt(attackers.all);
    return new Reduction(space, equivalences, new AttackMeaning(space, attackers));
  }
  /** Call before believing that a search has ended. */
  verify() {
    this.equivalences.symmetry?.catchUp();
  }
  /** A stored path with its permutations undone, so that the role `attacker` delays. */
  inOwnNames(hops, attacker) {
    const { space } = this;
    const { symmetry } = this.equivalences;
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
var TURNS_PER_SUBSET = 8;
var TURNS_FOR_SUBSETS = 128;
var LARGEST_SUBSET = 3;
var PLAIN_TURNS = 8;
var STATES_PER_TRANSITION = 8;
var RESTS_BESIDE_SYMMETRY = 63;
function plainTurns({ roles }) {
  const transitions = roles.reduce((sum, { code }) => sum + code.transitions.length, 0);
  return PLAIN_TURNS + Math.floor(STATES_PER_TRANSITION * transitions / QUANTUM);
}
function* searchApart(compiled, slots, attacker) {
  const space = new StateSpace(compiled, slots);
  try {
    return yield* searchFrom(new Prefix(space), attacker);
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
    const space = reduced.createSpace(slotsOf(reduced.compiled, 0));
    this.prefix = new Prefix(space, new AttackReductions(space, reduced.equivalences));
  }
  reduced;
  prefix;
  running = /* @__PURE__ */ new Map();
  ruledOut = /* @__PURE__ */ new Set();
  *search(role, goal, seeks) {
    const { compiled, equivalences } = this.reduced;
    const roles = equivalences.symmetry?.orbits.find((orbit) => orbit.includes(role)) ?? [role];
    const key = `${roles[0]};${keyOf(goal)}`;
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
      advance: (work) => shared.attack.advance(work),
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
  constructor(plain, hasTickets = false, races) {
    this.plain = plain;
    this.hasTickets = hasTickets;
    this.reducer = new Reducer(plain.compiled, races);
    this.counters = new UnboundedCounters(this.reducer);
  }
  plain;
  hasTickets;
  reducer;
  counters;
  /** `begun` is the attacker's plain search, if that has had a turn already. */
  decide(attacker, goal, begun) {
    const { plain, reducer } = this;
    const { compiled } = plain;
    const prove = (reduced) => plain.noting(reduced.compiled, searchReduced(reduced, attacker.role, goal, "proof"));
    if (isParameterized(compiled.program)) {
      const instances = growingInstances(
        (copies) => witnessOnly(searchApart(compiled, slotsOf(compiled, copies), attacker))
      );
      return race(
        instances,
        plain.noting(compiled, cover(compiled, attacker)),
        fewHelpers(compiled, attacker),
        ...this.counters.provers(prove)
      );
    }
    const shortcut = afterTurns(
      compiled.program.memory === void 0 ? 0 : PLAIN_TURNS,
      paced(
        fewHelpers(compiled, attacker),
        () => this.isSymmetric && reducer.hasBegun ? RESTS_BESIDE_SYMMETRY : 0
      )
    );
    return race(this.exhaustively(attacker, goal, begun), shortcut, ...this.counters.provers(prove));
  }
  get isSymmetric() {
    return this.hasTickets || this.reducer.isSymmetric;
  }
  *exhaustively(attacker, goal, begun) {
    const { plain, reducer } = this;
    const reduced = () => reducer.run(
      (tables) => plain.noting(tables.compiled, searchReduced(tables, attacker.role, goal, "either"))
    );
    const plainly = () => begun ? afterTurns(1, begun) : plain.search(attacker);
    if (plain.compiled.program.memory !== void 0) return yield* reduced();
    const beginsWithSymmetry = this.hasTickets || reducer.permutations >= MANY_PERMUTATIONS;
    if (beginsWithSymmetry && !reducer.hasBegun) yield;
    return (beginsWithSymmetry ? yield* whilst(reduced(), () => this.isSymmetric) : void 0) ?? (yield* whilst(plainly(), (turns) => turns < plainTurns(plain.compiled))) ?? (yield* reduced());
  }
};
module.exports = {
  AttackStrategies,
  cover,
  fewHelpers,
  searchReduced
};
