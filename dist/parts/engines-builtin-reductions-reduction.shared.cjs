"use strict";
const {
  AT_EPILOGUE,
  Coarsened,
  DELAYING_ALONE,
  DONE,
  FREED,
  HIGHEST_CAP,
  IN_EPILOGUE,
  LOAD,
  MARK_BLOCK,
  NO_CELL,
  ONLY_LOADED,
  PHASE,
  STORE,
  StateSpace,
  ToolError,
  UNKNOWN,
  UnknownAddress,
  analyse,
  applyBinary,
  completeSections,
  criticalNames,
  epilogueOf,
  expressionsOf,
  guessOrbits,
  isParameterized,
  operandsOf,
  permutationsOf,
  regroup,
  signed,
  usesInstruction,
  whilst
} = require("../core.cjs");

// src/engines/builtin/reductions/swap.ts
var Asymmetry = class extends Error {
  constructor(swap) {
    super("The threads are not interchangeable.");
    this.swap = swap;
  }
  swap;
};
function swapped(position, at) {
  return position === at ? at + 1 : position === at + 1 ? at : position;
}
var Swap = class {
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
  /** Nothing, for a cell that no paired move touches. */
  partnerOf(cell) {
    return this.cells[cell];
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

// src/engines/builtin/reductions/symmetry.ts
var BYTES_PER_PAIR = 40;
var Symmetry = class {
  /** The automata must be new. What `main` does in an `epilogue` is left to `Unfolding`. */
  constructor(compiled, orbits, epilogue) {
    this.compiled = compiled;
    this.orbits = orbits;
    this.epilogue = epilogue;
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
  epilogue;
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
    if (this.isUnfolded(automaton, local)) return;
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
    if (this.isUnfolded(automaton, move.from)) return;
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
  /** Whether it is a local state of the epilogue, or the one in which that begins. */
  isUnfolded({ slice, labels }, local) {
    return slice.role.members[0].thread === this.compiled.program.main && !!this.epilogue?.stages[labels[local]];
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

// src/engines/builtin/reductions/renaming.ts
function renameField({ layout }, meaning, [field, value], renaming) {
  const cell = layout.cellOf(field);
  return cell >= 0 && field === layout.memory(cell) ? [layout.memory(renaming.cell(cell)), renaming.value(cell, value)] : meaning.rename(field, value, renaming);
}
function renameFields(space, meaning, fields, renaming, state, image) {
  const { layout } = space;
  for (const field of fields) {
    const value = layout.get(state, field);
    if (value !== 0) layout.set(image, ...renameField(space, meaning, [field, value], renaming));
  }
}
function renameSlot({ slotRoles }, slot, renaming) {
  const role = renaming.role(slotRoles[slot]);
  return role === slotRoles[slot] ? slot : slotRoles.indexOf(role);
}

// src/engines/builtin/reductions/unfolding.ts
var LITTLE_WORK = 4096;
var LongEpilogue = class extends Error {
};
var Unfolding = class {
  constructor(space, symmetry, meaning, epilogue) {
    this.space = space;
    this.symmetry = symmetry;
    this.meaning = meaning;
    this.epilogue = epilogue;
    const { slotRoles, compiled } = space;
    this.slot = slotRoles.findIndex(
      (role) => compiled.roles[role].members[0].thread === compiled.program.main
    );
  }
  space;
  symmetry;
  meaning;
  epilogue;
  slot;
  hasImages = false;
  /** The work in the epilogue, less that before it. */
  excess = 0;
  /** Whether `space.next`, which follows from `space.current`, must stay as it is. */
  keepsNext() {
    const { current, next } = this.space;
    const label = this.meaning.label(current, this.slot);
    if (label < 0 || this.epilogue.stages[label]) return true;
    if (this.stageIn(next) === IN_EPILOGUE) throw new Asymmetry();
    return false;
  }
  /** If the epilogue begins in `space.current`, builds its image under each swap in `space.next`, and says how that moved the threads. */
  unfold(visit) {
    const { space, symmetry, meaning } = this;
    if (this.stageIn(space.current) !== AT_EPILOGUE) return;
    symmetry.catchUp();
    space.requireCells();
    const { layout, current, next } = space;
    symmetry.swaps.forEach((swap, at) => {
      if (swap === void 0) return;
      renameFields(space, meaning, layout.fieldsIn(current), swap, current, next.fill(0));
      this.hasImages ||= next.some((word, index) => word !== current[index]);
      visit(symmetry.threads.map((_, position) => swapped(position, at)));
    });
  }
  /** Call with the work that `space.current` has taken. */
  charge(work) {
    this.excess += this.stageIn(this.space.current) ? work : -work;
    if (this.excess > LITTLE_WORK && this.hasImages && this.epilogue.mayGiveUp) throw new LongEpilogue();
  }
  stageIn(state) {
    const label = this.meaning.label(state, this.slot);
    return label < 0 ? 0 : this.epilogue.stages[label];
  }
};

// src/engines/builtin/reductions/reducer.ts
var FEWEST_PERMUTATIONS = 4;
var MOST_FAILED_SWAPS = 24;
var NeedsDeadMemory = class extends Error {
};
function canPermute({ program, purpose }) {
  return !isParameterized(program) && !(purpose === "tso" && usesInstruction(program, "membarrier"));
}
function worthwhile(orbits) {
  return permutationsOf(orbits) < FEWEST_PERMUTATIONS ? [] : orbits;
}
var Reducer = class {
  constructor(original, races = /* @__PURE__ */ new Set(), variant = {}, guessed = canPermute(original) ? worthwhile(guessOrbits(original)) : []) {
    this.original = original;
    this.races = races;
    this.variant = variant;
    this.guessed = guessed;
    this.orbits = guessed;
  }
  original;
  races;
  variant;
  guessed;
  orbits;
  failed = [];
  forgetsDeadMemory = true;
  /** In the order in which they are tried. */
  epilogue = "unfolded if short";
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
        if (error instanceof Asymmetry && this.epilogue === "matched") this.epilogue = "unfolded";
        else if (error instanceof Asymmetry) this.giveUp(error.swap);
        else if (error instanceof NeedsDeadMemory) this.forgetsDeadMemory = false;
        else if (error instanceof LongEpilogue) this.epilogue = "matched";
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
    const { threads, main } = compiled.program;
    const stages = main === void 0 || this.epilogue === "matched" ? void 0 : epilogueOf(threads[main]);
    const epilogue = stages && { stages, mayGiveUp: this.epilogue !== "unfolded" };
    return {
      compiled,
      equivalences: {
        symmetry: this.isSymmetric ? new Symmetry(compiled, this.orbits, epilogue) : void 0,
        races: this.races
      },
      createSpace: (slots, sorted) => this.spaces[this.spaces.push(new StateSpace(compiled, slots, sorted)) - 1]
    };
  }
};

// src/engines/builtin/reductions/counter-analysis.ts
var Kind = class {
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
function periodOf({ operator, right }) {
  if (right.kind !== "constant" || typeof right.value !== "number" || right.value <= 0 || right.value > 1024)
    return void 0;
  if (operator === "&") return 2 ** (32 - Math.clz32(right.value));
  return operator === "%u" && (right.value & right.value - 1) === 0 ? right.value : void 0;
}
var Inference = class {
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

// src/engines/builtin/reductions/counter-shift.ts
var WiderThanItsSums = class extends Error {
};
var CounterShift = class {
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

// src/engines/builtin/reductions/unbounded-counters.ts
var CAPS = [2, 4, HIGHEST_CAP];
var LOOKS_LIKE_A_COUNTER = 12;
var HEAD_START = 6;
var LONG_HEAD_START = 48;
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
    equivalences: { counters, races: /* @__PURE__ */ new Set() },
    createSpace: (slots, sorted) => new StateSpace(compiled, slots, sorted)
  };
}
var UnboundedCounters = class {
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
        // It has races that the program has not, and keeps them to itself.
        new Reducer(exact.original, new Set(exact.races), {
          abstraction: { cap, always: exact.compiled.growing(cap) }
        })
      );
    const reducer = abstractions.get(cap);
    try {
      return reducer && (yield* reducer.run(prove));
    } catch (error) {
      if (!(error instanceof UnknownAddress || error instanceof ToolError)) throw error;
      abstractions.set(cap, void 0);
      reducer?.release();
      return void 0;
    }
  }
  *abstractly(prove) {
    for (let turn = 0; turn < LONG_HEAD_START; turn++) {
      if (turn >= HEAD_START && this.exact.compiled.growing(LOOKS_LIKE_A_COUNTER).size > 0) break;
      yield;
    }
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

// src/engines/builtin/reductions/calm-cells.ts
var SEVERAL = -2;
var SHORTEST_PASS = 64;
var MOST_PASSES = 3;
var LITTLE_WORK2 = 4096;
var CalmCells = class {
  /** `races` has the addresses of those found so far, by any search. */
  constructor(cells, races, symmetry) {
    this.cells = cells;
    this.races = races;
    this.symmetry = symmetry;
  }
  cells;
  races;
  symmetry;
  /** By cell. It changes only when the search starts again, so that its steps can be retraced. */
  isCalm = [];
  raced = /* @__PURE__ */ new Set();
  /** How many states have been entered: in all, and before the last start. */
  visit = 0;
  discarded = 0;
  longestPass = 0;
  hasGivenUp = false;
  // By cell: the visit in which it was last accessed, and then by whom and whether with a store.
  visits = [];
  users = [];
  isStored = [];
  /** Whether to start again now. A pass that does not end by itself is as long as all before it. */
  get isDue() {
    return this.raced.size > 0 && this.visit - this.discarded >= Math.max(SHORTEST_PASS, this.discarded);
  }
  has(cell) {
    if (cell >= this.isCalm.length) this.addCells();
    return this.isCalm[cell];
  }
  enterState() {
    this.visit++;
  }
  /** The thread in the slot can access the cell in its next step. */
  note(slot, cell, stores) {
    if (!this.has(cell)) return;
    const { visits, users, isStored } = this;
    if (visits[cell] !== this.visit) {
      visits[cell] = this.visit;
      users[cell] = slot;
      isStored[cell] = stores;
    } else {
      if (users[cell] !== slot) users[cell] = SEVERAL;
      isStored[cell] ||= stores;
    }
    if (users[cell] === SEVERAL && isStored[cell]) this.raced.add(cell);
  }
  /** Call before believing that a search has ended. */
  areBorneOut() {
    return this.areSymmetric() && this.raced.size === 0;
  }
  /** A state stands for its permutations, so their cells must be as calm. Races from another search need not see to that. */
  areSymmetric() {
    this.symmetry?.catchUp();
    this.addCells();
    const odd = this.withImages([...this.isCalm.keys()].filter((cell) => !this.isCalm[cell])).filter(
      (cell) => this.isCalm[cell]
    );
    for (const cell of odd) this.raced.add(cell);
    return odd.length === 0;
  }
  /** For a search that starts again. */
  renew() {
    const { cells, races, raced, isCalm } = this;
    this.symmetry?.catchUp();
    for (const cell of this.withImages(raced)) races.add(cells.addresses[cell]);
    raced.clear();
    this.longestPass = Math.max(this.longestPass, this.visit - this.discarded);
    this.discarded = this.visit;
    this.hasGivenUp ||= this.discarded > Math.max(LITTLE_WORK2, MOST_PASSES * this.longestPass);
    isCalm.forEach((_, cell) => isCalm[cell] = this.seemsCalm(cell));
  }
  withImages(cells) {
    const all = new Set(cells);
    for (const cell of all)
      for (const swap of this.symmetry?.swaps ?? []) all.add(swap?.partnerOf(cell) ?? cell);
    return [...all];
  }
  /** No run changes the status of a block, so a race for that need not be known. */
  seemsCalm(cell) {
    return !this.hasGivenUp && !this.cells.isStatus(cell) && !this.races.has(this.cells.addresses[cell]);
  }
  addCells() {
    while (this.isCalm.length < this.cells.addresses.length) {
      this.isCalm.push(this.seemsCalm(this.isCalm.length));
      this.visits.push(0);
      this.users.push(0);
      this.isStored.push(false);
    }
  }
};

// src/engines/builtin/reductions/calm-run.ts
var LONGEST_RUN = 64;
var CalmRun = class {
  constructor(space, races, symmetry) {
    this.space = space;
    this.symmetry = symmetry;
    this.cells = new CalmCells(space.compiled.cells, races, symmetry);
  }
  space;
  symmetry;
  cells;
  hasStored = false;
  slot = 0;
  length = 0;
  moves = [];
  /** By position: the number that a load has read, or that a store has overwritten in memory. */
  numbers = [];
  storesToMemory = false;
  /** Call before the steps of a state. A wider layout may have interrupted those of the last. */
  enterState() {
    this.cells.enterState();
    this.hasStored = false;
    this.length = 0;
  }
  /** Gives the thread's moves after the run. That stops short of a choice, so only an empty run has several. */
  begin(slot, automaton, local, pending) {
    const { cells } = this;
    this.slot = slot;
    let moves = this.space.movesOf(automaton, local);
    if (moves.length === 1 && this.isCalm(moves[0])) moves = this.follow(automaton, moves, pending);
    for (let m = 0; m < moves.length; m++) {
      const move = moves[m];
      if (this.isCalm(move)) cells.note(this.user, move.cell, move.kind === STORE);
    }
    return moves;
  }
  /** What a section reads counts even where it then blocks, since another value might let it pass. */
  sections(automaton, lock) {
    const sections = completeSections(this.space, automaton, lock, this);
    for (let s = 0; s < sections.length; s++) {
      const { effects } = sections[s];
      for (let at = 0; at < effects.length; at += 2)
        if (effects[at + 1] !== ONLY_LOADED && this.cells.has(effects[at]))
          this.cells.note(this.user, effects[at], true);
    }
    return sections;
  }
  memory(cell) {
    if (this.cells.has(cell)) this.cells.note(this.user, cell, false);
    return this.space.memory(cell);
  }
  end() {
    if (this.length === 0) return;
    const { layout, current } = this.space;
    if (this.hasStored && this.storesToMemory) {
      for (let at = this.length - 1; at >= 0; at--) {
        const { kind, cell } = this.moves[at];
        if (kind === STORE) layout.set(current, layout.memory(cell), this.numbers[at]);
      }
    }
    this.hasStored = false;
    this.length = 0;
  }
  parts() {
    return this.moves.slice(0, this.length).map((move, at) => ({ move, loaded: move.kind === LOAD ? this.numbers[at] : 0 }));
  }
  /** The next slot is not expanded if its thread is just like this one. */
  get user() {
    return this.space.repeats(this.slot + 1) ? SEVERAL : this.slot;
  }
  isCalm({ kind, cell }) {
    return (kind === LOAD || kind === STORE) && this.cells.has(cell);
  }
  /** Searches take turns by states, and a run through a loop that counts would fill the tables meanwhile. */
  closesLoop({ labels }, last, after) {
    const label = labels[after];
    for (let at = 0; at < this.length; at++) if (labels[this.moves[at].from] === label) return true;
    return labels[last.from] === label;
  }
  follow(automaton, first, pending) {
    const { space, cells, user } = this;
    const { layout, current } = space;
    this.storesToMemory = pending === void 0;
    let moves = first;
    while (this.length < LONGEST_RUN && this.isCalm(moves[0])) {
      const move = moves[0];
      const { kind, cell, block } = move;
      if (block !== NO_CELL && space.memory(block) === FREED) break;
      const number = pending?.newest(cell) ?? space.memory(cell);
      const after = automaton.after(move, kind === LOAD ? number : 0);
      const further = space.movesOf(automaton, after);
      if (further.length !== 1 || this.symmetry?.isUnfolded(automaton, after)) break;
      if (this.closesLoop(automaton, move, after)) break;
      if (kind === STORE) {
        if (pending === void 0) layout.set(current, layout.memory(cell), move.value);
        else if (!pending.push(move)) break;
        this.hasStored = true;
      }
      cells.note(user, cell, kind === STORE);
      this.moves[this.length] = move;
      this.numbers[this.length++] = number;
      moves = further;
    }
    return moves;
  }
};

// src/engines/builtin/reductions/dead-memory.ts
var FIRST_MASKS = 64;
var KEEPS_ALL = -1;
var DeadMemory = class {
  constructor(space, liveness, meaning) {
    this.space = space;
    this.liveness = liveness;
    this.meaning = meaning;
    this.chosen = new Int32Array(space.slotRoles.length);
  }
  space;
  liveness;
  meaning;
  /** By slot: the offset of its mask in the state at hand. */
  chosen;
  /** The slot that last kept all cells alive. */
  reader = 0;
  // The masks are of the bits to keep. They hold for one layout and so many cells.
  layout;
  cells = 0;
  always = new Int32Array(0);
  /** By role, then by label: where the mask lies in `masks`, or 0 if there is none yet. */
  offsets = [];
  masks = new Int32Array(0);
  used = 0;
  /** By cell, then by role, then by label. Nothing for a cell that is always live. */
  live = [];
  clear(state) {
    const { layout, compiled } = this.space;
    if (this.layout !== layout || this.cells !== compiled.cells.addresses.length) this.reset();
    const { chosen, always } = this;
    for (let tried = 0, slot = this.reader; tried < chosen.length; tried++) {
      if ((chosen[slot] = this.maskOf(state, slot)) === KEEPS_ALL) return void (this.reader = slot);
      if (++slot === chosen.length) slot = 0;
    }
    const { masks } = this;
    for (let word = 0; word < always.length; word++) {
      let kept = always[word];
      for (let slot = 0; slot < chosen.length; slot++) kept |= masks[chosen[slot] + word];
      state[word] &= kept;
    }
  }
  isDead(state, cell) {
    const { slotRoles } = this.space;
    const live = this.liveIn(cell);
    if (live === void 0) return false;
    for (let slot = 0; slot < slotRoles.length; slot++) {
      const label = this.meaning.label(state, slot);
      if (label >= 0 && live[slotRoles[slot]]?.[label]) return false;
    }
    return true;
  }
  /** The mask at 0 is empty. */
  maskOf(state, slot) {
    const role = this.space.slotRoles[slot];
    const label = this.meaning.label(state, slot);
    return label < 0 ? 0 : this.offsets[role][label] || (this.offsets[role][label] = this.addMask(role, label));
  }
  liveIn(cell) {
    while (this.live.length <= cell) this.addCell();
    return this.live[cell];
  }
  addCell() {
    const { liveness, live } = this;
    const { cells, roles } = this.space.compiled;
    const address = cells.addresses[live.length];
    live.push(
      liveness.isAlwaysLive(address) ? void 0 : roles.map((_, role) => liveness.liveAt(role, address))
    );
  }
  reset() {
    const { layout, compiled } = this.space;
    this.space.requireCells();
    const cells = compiled.cells.addresses.length;
    const cleared = new Int32Array(layout.sequentialWords);
    for (let cell = 0; cell < cells; cell++) if (this.liveIn(cell)) layout.fill(cleared, layout.memory(cell));
    this.always = cleared.map((word) => ~word);
    this.offsets = compiled.roles.map(
      ({ code }, role) => this.offsets[role]?.fill(0) ?? new Int32Array(code.labels.length)
    );
    this.used = cleared.length;
    if (this.masks.length < this.used) this.masks = new Int32Array(FIRST_MASKS * this.used);
    this.masks.fill(0);
    this.layout = layout;
    this.cells = cells;
  }
  addMask(role, label) {
    const { layout, compiled } = this.space;
    compiled.meter.tick(this.cells >> 3);
    if (this.live.every((live) => live === void 0 || live[role]?.[label])) return KEEPS_ALL;
    const offset = this.used;
    this.used += this.always.length;
    if (this.used > this.masks.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.masks);
      this.masks = larger;
    }
    const mask = this.masks.subarray(offset, this.used);
    for (let cell = 0; cell < this.cells; cell++)
      if (this.live[cell]?.[role]?.[label]) layout.fill(mask, layout.memory(cell));
    return offset;
  }
};

// src/engines/builtin/reductions/facts.ts
var MOST_IMAGES = 5e4;
var BYTES_PER_IMAGE = 200;
function mix(a, b) {
  const hash = Math.imul(a ^ Math.imul(b, 2654435761), 2246822507);
  return Math.imul(hash ^ hash >>> 15, 3266489909) ^ hash >>> 13;
}
var Facts = class {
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
    const work = [[first, this.threadsIn(first)]];
    let count = 0;
    for (const [image, about] of work) {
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
        if (swap !== void 0)
          work.push([
            renameField(this.space, this.meaning, image, swap),
            about.map((thread) => swapped(thread, at))
          ]);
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

// src/engines/builtin/reductions/representative.ts
var Representative = class {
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
    const { present, links, colours, order, moved } = this;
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
      moved[order[at]] = at;
      changes ||= order[at] !== at;
    }
    if (!changes) return;
    for (let word = 0; word < state.length; word++) state[word] = 0;
    for (let i = 0; i < facts; i++) {
      const { about, images } = present[i];
      let index = 0;
      for (let at = 0; at < about.length; at++) index = index * moved.length + moved[about[at]];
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

// src/engines/builtin/reductions/reduction.ts
var Reduction = class {
  constructor(space, { symmetry, counters = [] }, meaning) {
    this.space = space;
    const { liveness } = space.compiled;
    this.deadMemory = liveness && new DeadMemory(space, liveness, meaning);
    this.shifts = counters.map((each) => new CounterShift(space, each, meaning));
    this.representative = symmetry && new Representative(space, symmetry, meaning);
    this.unfolding = symmetry?.epilogue && new Unfolding(space, symmetry, meaning, symmetry.epilogue);
  }
  space;
  deadMemory;
  unfolding;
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
    if (this.unfolding?.keepsNext()) this.isAsItCame = true;
    else this.representative?.choose(next);
  }
  /** How the last call permuted the threads. */
  moved() {
    const moved = this.representative?.moved ?? [];
    return [...this.isAsItCame ? moved.keys() : moved];
  }
};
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
  return threads.map((_, first) => hops.reduce((position, { moved }) => moved[position] ?? position, first));
}
function renameParts(parts, renaming) {
  return parts.map(({ move, loaded }) => ({
    move: renaming.move(move),
    loaded: move.kind === LOAD ? renaming.value(move.cell, loaded) : 0
  }));
}

module.exports = {
  renameFields,
  renameSlot,
  CalmRun,
  Asymmetry,
  Reduction,
  withRenamings,
  namesThatEndUnchanged,
  renameParts,
  NeedsDeadMemory,
  Reducer,
  UnboundedCounters
};
