"use strict";
const {
  Asymmetry,
  CalmRun,
  NeedsDeadMemory,
  Reducer,
  Reduction,
  UnboundedCounters,
  namesThatEndUnchanged,
  renameFields,
  renameParts,
  renameSlot,
  withRenamings
} = require("./engines-builtin-reductions-reduction.shared.cjs");
const {
  Coverability
} = require("./engines-coverability-karp-miller.shared.cjs");
const {
  CompiledProgram,
  DONE,
  FAIL,
  FENCE,
  FIRST_SLOT,
  FREED,
  LOAD,
  LOCAL,
  LOCK,
  MARK_BLOCK,
  MEMBARRIER,
  NO_CELL,
  ONLY_LOADED,
  STORE,
  UNKNOWN,
  UNLOCK,
  asAddress,
  casting,
  changesNothing,
  completeSections,
  criticalNames,
  drainsBuffer,
  evaluatePartial,
  exhaust,
  growingInstances,
  initialValue,
  isParameterized,
  judgesRest,
  movesIn,
  pathOf,
  race,
  ranksOf,
  reach,
  slotValue,
  slotsOf,
  usesInstruction,
  whilst,
  withFences
} = require("../core.cjs");

// src/engines/builtin/properties/flow.ts
function flowOf(code, buffered) {
  const loads = code.transitions.flatMap(
    ({ from, instruction }) => buffered && instruction.kind === "load" ? [from] : []
  );
  const mayOvertake = reach(code, "backward", loads, ({ instruction }) => !drainsBuffer(instruction));
  return {
    mayBeOvertaken: Uint8Array.from(code.transitions, ({ to }) => mayOvertake[to]),
    ranks: ranksOf(code),
    critical: criticalNames(code)
  };
}
function shareCriticalName(threads) {
  const names = threads.flatMap((own) => own ?? []);
  return new Set(names).size < names.length;
}

// src/engines/builtin/properties/buffers.ts
var BYTES_PER_BUFFER = 400;
var BYTES_PER_ENTRY = 48;
var Buffer = class {
  /** `newest` has, for exactly the cells with a buffered store, the number that the thread's own load gets. */
  constructor(id, shape, newest) {
    this.id = id;
    this.shape = shape;
    this.newest = newest;
    this.oldest = "first" in shape ? shape.first : shape.entries.at(0);
    this.length = "first" in shape ? Infinity : shape.entries.length;
  }
  id;
  shape;
  newest;
  /** What the oldest store can leave behind; filled on demand. */
  rests;
  pushed = /* @__PURE__ */ new Map();
  /** Nothing if it is empty. */
  oldest;
  /** Infinite once it is folded. */
  length;
};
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
var Buffers = class {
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
    const known = buffer.pushed.get(entry);
    if (known !== void 0) return known;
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
      this.known.set(key, buffer = new Buffer(this.known.size, shape, newest));
      this.meter.charge(BYTES_PER_BUFFER + BYTES_PER_ENTRY * size);
      this.meter.tick(size);
    }
    return buffer;
  }
};

// src/engines/builtin/properties/thread-states.ts
var BYTES_PER_STATE = 120;
var ThreadStates = class {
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
var ThreadMeaning = class {
  /** `states` is by role. */
  constructor(space, states) {
    this.space = space;
    this.states = states;
  }
  space;
  states;
  label(state, slot) {
    const { layout, slotRoles, compiled } = this.space;
    const role = slotRoles[slot];
    return compiled.automata[role].labels[this.states[role].localOf(layout.get(state, FIRST_SLOT + slot))];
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

// src/engines/builtin/properties/tso-steps.ts
var LONGEST_EAGER_BUFFER = 32;
var TsoSteps = class {
  constructor(space, states, listener, run) {
    this.space = space;
    this.states = states;
    this.listener = listener;
    this.run = run;
    const { roles, purpose, program } = space.compiled;
    this.flows = roles.map(({ code }) => flowOf(code, purpose === "tso"));
    this.buffer = states[0].buffers.empty;
    this.hasBarriers = purpose === "tso" && usesInstruction(program, "membarrier");
  }
  space;
  states;
  listener;
  run;
  /** By role. */
  flows;
  /** By slot, after `all` has expanded every thread: its next moves, past any calm run. */
  offered = [];
  hasBarriers;
  entries = /* @__PURE__ */ new Map();
  /** The thread that is on a calm run, and its buffer so far. */
  runner = 0;
  buffer;
  /** The steps of every thread, or one step that loses nothing by going first. Tells whether it was that one. */
  all() {
    const { space } = this;
    const slots = space.slotRoles.length;
    this.run?.enterState();
    for (let slot = 0; slot < slots && !this.hasBarriers; slot++) if (this.goFirst(slot)) return true;
    for (let slot = 0; slot < slots; slot++) {
      if (space.repeats(slot)) this.offered[slot] = this.offered[slot - 1];
      else this.thread(slot);
    }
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
    const { space, run } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const held = space.held(slot);
    const start = states.localOf(held);
    const buffer = states.bufferOf(held);
    this.runner = role;
    this.buffer = buffer;
    const moves = run === void 0 ? space.movesOf(automaton, start) : run.begin(slot, automaton, start, buffer.length > 0 ? this : void 0);
    this.offered[slot] = moves;
    for (let i = 0; i < moves.length; i++) this.take(slot, moves[i], this.buffer);
    run?.end();
    if (buffer.length > 0) this.flush(slot, start, buffer);
  }
  newest(cell) {
    return this.buffer.newest.get(cell);
  }
  push(store) {
    const { runner, buffer } = this;
    const longer = this.isBuffered(runner, store) ? this.pushed(runner, buffer, store) : void 0;
    this.buffer = longer ?? buffer;
    return longer !== void 0;
  }
  /** The oldest store reaches memory, and takes along those to calm cells that come right behind it. */
  flush(slot, local, buffer) {
    const { space } = this;
    const { layout, next } = space;
    const states = this.states[space.slotRoles[slot]];
    const { cell, value } = buffer.oldest;
    const rests = states.buffers.rests(buffer);
    for (let i = 0; i < rests.length; i++) {
      let rest = rests[i];
      space.copy();
      layout.set(next, layout.memory(cell), value);
      while (rest.oldest !== void 0 && rest.length < Infinity && this.isCalm(rest.oldest.cell)) {
        layout.set(next, layout.memory(rest.oldest.cell), rest.oldest.value);
        rest = states.buffers.rests(rest)[0];
      }
      if (this.hasBarriers && rest === states.buffers.empty) this.stopAwaiting(slot);
      this.finish("flush", slot, states.held(local, rest));
    }
  }
  isCalm(cell) {
    return this.run !== void 0 && this.run.cells.has(cell);
  }
  /**
   * A step that is its thread's only one, that no other thread can notice or change, and that cannot fail, commutes
   * with all others. It must not close a loop, or the others might never move, nor leave a critical block.
   */
  goFirst(slot) {
    const { space } = this;
    const role = space.slotRoles[slot];
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const held = space.held(slot);
    const moves = space.movesOf(automaton, states.localOf(held));
    if (moves.length !== 1) return false;
    const move = moves[0];
    if (move.kind === LOAD || move.spurious || move.block !== NO_CELL) return false;
    const buffer = states.bufferOf(held);
    if (move.kind === STORE && this.isBuffered(role, move)) {
      if (this.isCalm(move.cell)) return false;
      if (buffer.length >= LONGEST_EAGER_BUFFER || this.pushed(role, buffer, move) === void 0)
        return false;
    } else if ((move.kind !== FENCE || buffer.length > 0) && move.kind !== LOCAL) {
      return false;
    }
    const { ranks, critical } = this.flows[role];
    const from = automaton.labels[move.from];
    const to = automaton.labels[automaton.after(move, 0)];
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
    const states = this.states[role];
    const automaton = space.compiled.automata[role];
    const isEmpty = buffer === states.buffers.empty;
    if (kind === LOAD) {
      const loaded = (isEmpty ? void 0 : buffer.newest.get(cell)) ?? space.memory(cell);
      const local = automaton.after(move, loaded);
      if (local === move.from && !this.run?.hasStored) return;
      space.copy();
      this.finish("move", slot, states.held(local, buffer), move, loaded);
    } else if (kind === STORE && this.isBuffered(role, move) && !(isEmpty && this.isCalm(cell))) {
      const longer = this.pushed(role, buffer, move);
      if (longer === void 0) return;
      space.copy();
      this.finish(
        this.isCalm(cell) ? "move" : "issue",
        slot,
        states.held(automaton.after(move, 0), longer),
        move
      );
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
    return this.flows[role].mayBeOvertaken[transition] === 1;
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
    const automaton = space.compiled.automata[role];
    const sections = this.run?.sections(automaton, lock) ?? completeSections(space, automaton, lock);
    for (let i = 0; i < sections.length; i++) {
      const section = sections[i];
      const { effects, fails, local } = section;
      if (fails) return this.listener.fail(slot, lock, section);
      if (changesNothing(section, lock) && !this.run?.hasStored) continue;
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

// src/engines/coverability/property-rules.ts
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

// src/engines/builtin/properties/computation-builder.ts
function unfoldComputation(space, hops) {
  const { automata, meter, roles, program } = space.compiled;
  const instanceOf = casting(roles);
  const events = [];
  const flush = (runner) => void events.push({ ...instanceOf(runner), flush: true });
  const run = (runner, transitions, issued = -1) => {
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
  for (const runner of runners) run(runner, automata[runner.role].initialPath());
  for (const { kind, slot, held, after, parts } of hops) {
    const runner = space.sorted ? runners.find((each) => each.role === space.slotRoles[slot] && each.held === held) : runners[slot];
    if (runner === void 0) throw new Error("A path moves a thread that is not there.");
    runner.held = after;
    if (kind === "flush") for (let count = runner.pending.shift() ?? 0; count > 0; count--) flush(runner);
    if (kind === "flush" || kind === "begin-membarrier") continue;
    for (const part of parts) {
      const { move, loaded } = part;
      if (kind === "fail" && part === parts.at(-1)) {
        run(runner, pathOf(move.trail));
        events.push({ ...instanceOf(runner), transition: move.transition });
      } else {
        const { transitions, position } = automata[runner.role].path(move, loaded);
        run(runner, transitions, kind === "issue" && part === parts.at(-1) ? position : -1);
      }
    }
  }
  if (!roles.some(({ unbounded }) => unbounded)) return { events };
  const copies = program.threads.map(() => 0);
  for (const runner of runners) copies[instanceOf(runner).thread]++;
  return { events, copies };
}

// src/engines/builtin/properties/final-images.ts
var MOST_IMAGES = 5040;
function judgeImages(space, meaning, symmetry, rest) {
  const { layout, compiled } = space;
  if (!compiled.program.finally?.length) return;
  symmetry.catchUp();
  space.requireCells();
  const judged = compiled.cells.addresses.map((_, cell) => layout.memory(cell));
  const images = /* @__PURE__ */ new Map([["", space.current]]);
  for (const state of images.values()) {
    for (const swap of symmetry.swaps) {
      if (swap === void 0) continue;
      const image = new Int32Array(layout.words);
      renameFields(space, meaning, judged, swap, state, image);
      if (images.has(image.join())) continue;
      if (images.size > MOST_IMAGES || rest.breaksFinally(image)) throw new Asymmetry();
      images.set(image.join(), image);
      compiled.meter.tick(judged.length);
    }
  }
}

// src/engines/builtin/properties/races.ts
function conflict(a, b) {
  return a.cell === b.cell && (a.kind === STORE ? b.kind === LOAD || b.kind === STORE : a.kind === LOAD && b.kind === STORE);
}
function findRace(space, offered) {
  const { slotRoles, compiled } = space;
  for (let slot = 0; slot < slotRoles.length; slot++) {
    const moves = offered[slot];
    for (let i = 0; i < moves.length; i++) {
      for (let other = 0; moves[i].plain && other < slotRoles.length; other++) {
        const rivals = offered[other];
        for (let k = 0; other !== slot && k < rivals.length; k++) {
          if (!conflict(moves[i], rivals[k])) continue;
          return [
            compiled.roles[slotRoles[slot]].code.transitions[moves[i].transition],
            compiled.roles[slotRoles[other]].code.transitions[rivals[k].transition]
          ];
        }
      }
    }
  }
  return void 0;
}

// src/engines/builtin/properties/rest.ts
var FEW_STEPS = 12;
var Rest = class {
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
  /** The slot that last kept a state from being at rest. */
  restless = 0;
  isAbstract;
  /** Nothing, if a thread alone goes through more than `allowance` local states, as one that counts its spins does. */
  holds(allowance) {
    const { space, states } = this;
    const { slotRoles, compiled } = space;
    for (let slot = 0; slot < slotRoles.length; slot++)
      if (states[slotRoles[slot]].bufferOf(space.held(slot)).length > 0) return false;
    if (this.guesses.size > 0) this.guesses.clear();
    this.hangs = false;
    this.spinner = void 0;
    for (let tried = 0; tried < slotRoles.length; tried++) {
      if (this.soonChangesMemory(this.restless)) return false;
      this.restless = (this.restless + 1) % slotRoles.length;
    }
    for (let slot = 0; slot < slotRoles.length; slot++) {
      const role = slotRoles[slot];
      const automaton = compiled.automata[role];
      const local = states[role].localOf(space.held(slot));
      const outlook = this.outlook(automaton, local, allowance);
      if (outlook === "too-long") return void 0;
      if (outlook === void 0 || outlook === "blocks") return false;
      if (outlook !== "spins") continue;
      const { code, members } = compiled.roles[role];
      const hasStarted = !code.waitsToStart || local !== automaton.initial();
      if (!this.isAbstract && hasStarted) this.spinner = members[0].thread;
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
  /** Follows the thread's first way for a few steps. */
  soonChangesMemory(slot) {
    const { space, scratch } = this;
    const role = space.slotRoles[slot];
    const start = this.states[role].localOf(space.held(slot));
    for (let local = start, steps = 0; steps < FEW_STEPS; steps++) {
      while (scratch.length > 0) scratch.pop();
      if (this.successors(space.compiled.automata[role], local, scratch) === void 0) return true;
      if (scratch.length === 0 || scratch[0] === start || scratch[0] === local) break;
      local = scratch[0];
    }
    return false;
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
    const moves = this.space.movesOf(automaton, local);
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i];
      if (!move.spurious && !this.follow(automaton, move, found) && !this.isAbstract) return void 0;
    }
    return found;
  }
  follow(automaton, move, found) {
    const { kind, cell, value, block } = move;
    if (kind === FAIL || block !== NO_CELL && this.memory(block) === FREED) return false;
    if (kind === LOCK) {
      const sections = completeSections(this.space, automaton, move, this);
      for (let k = 0; k < sections.length; k++) {
        const section = sections[k];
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

// src/engines/builtin/properties/failure-search.ts
var NO_ORIGIN = -1;
var FIRST_ALLOWANCE = 256;
var FailureSearch = class {
  constructor(space, equivalences, capacity) {
    this.space = space;
    this.equivalences = equivalences;
    const { roles, program, meter } = space.compiled;
    this.states = roles.map(() => new ThreadStates(capacity, meter));
    this.meaning = new ThreadMeaning(space, this.states);
    this.reduction = new Reduction(space, equivalences, this.meaning);
    this.store = space.createStore("sequential");
    this.hasCritical = roles.some(({ code }) => code.critical?.length);
    if (equivalences.races && !this.hasCritical && !usesInstruction(program, "membarrier"))
      this.run = new CalmRun(space, equivalences.races, equivalences.symmetry);
    this.steps = new TsoSteps(
      space,
      this.states,
      {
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
            parts: this.partsOf(move, 0, section),
            moved: []
          };
        }
      },
      this.run
    );
    if (judgesRest(program)) this.rest = new Rest(space, this.states, this.reduction.deadMemory);
    this.watchesRaces = roles.some(({ code }) => code.transitions.some(({ plain }) => plain));
  }
  space;
  equivalences;
  states;
  meaning;
  reduction;
  store;
  steps;
  run;
  rest;
  hasCritical;
  watchesRaces;
  expanded = 0;
  /** The states that were expanded before the search last started again. */
  discarded = 0;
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
  advance(work) {
    const { space, store } = this;
    const until = this.work + work;
    return space.run(() => {
      while (this.work < until) {
        if (this.run?.cells.isDue) this.startAgain();
        if (store.size === 0) {
          space.buildInitial();
          store.add(space.next, NO_ORIGIN);
        }
        const isExhausted = this.expanded === store.size;
        const putOff = isExhausted || 2 * this.workOnPutOff < this.work ? this.putOff.at(this.nextPutOff) : void 0;
        if (isExhausted && putOff === void 0) {
          this.equivalences.symmetry?.catchUp();
          if (this.run?.cells.areBorneOut() ?? true) return "unreachable";
          this.startAgain();
          continue;
        }
        space.tick();
        store.read(this.state = putOff?.state ?? this.expanded, space.current);
        const before = this.work;
        if (putOff === void 0 ? this.fails() : this.failsAtRest(putOff.allowance)) {
          if (this.run?.cells.areSymmetric() ?? true) return "reachable";
          this.startAgain();
          continue;
        }
        if (putOff === void 0) {
          this.expanded++;
        } else {
          this.workOnPutOff += this.work - before;
          this.nextPutOff++;
        }
        this.reduction.unfolding?.charge(this.work - before);
      }
      this.equivalences.symmetry?.catchUp();
      return "undecided";
    });
  }
  /** Only once `advance` has said `reachable`. */
  computation() {
    const hops = this.failingStep === void 0 ? [] : [this.failingStep];
    for (let state = this.state; this.store.origin(state) !== NO_ORIGIN; state = this.store.origin(state)) {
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
    return this.discarded + this.expanded + (this.rest?.work ?? 0);
  }
  startAgain() {
    this.run?.cells.renew();
    this.store.release();
    this.discarded += this.expanded;
    this.expanded = this.nextPutOff = this.putOff.length = 0;
    this.race = this.failingStep = void 0;
  }
  partsOf(move, loaded, section) {
    return [...this.run?.parts() ?? [], ...movesIn(move, loaded, section)];
  }
  fails() {
    if (this.hasCritical && this.isCrowded()) return true;
    this.reduction.unfolding?.unfold(this.keepImage);
    const wentFirst = this.steps.all();
    if (this.failingStep !== void 0) return true;
    if (wentFirst) return false;
    if (this.watchesRaces) this.race ??= findRace(this.space, this.steps.offered);
    return this.failsAtRest(FIRST_ALLOWANCE);
  }
  keepImage = () => void this.store.add(this.space.next, this.expanded);
  failsAtRest(allowance) {
    const { rest } = this;
    if (rest === void 0) return false;
    const isAtRest = rest.holds(allowance);
    if (isAtRest === void 0) this.putOff.push({ state: this.state, allowance: 4 * allowance });
    if (!isAtRest) return false;
    this.restReached = true;
    this.spinner ??= rest.spinner;
    const { symmetry } = this.equivalences;
    const fails = rest.hangs || rest.breaksFinally(this.space.current);
    if (fails && rest.guessed) throw new NeedsDeadMemory();
    if (!fails && symmetry !== void 0) judgeImages(this.space, this.meaning, symmetry, rest);
    return fails;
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
  /** States keep only their origin, so the step between two is found by expanding the first again. */
  hop(to) {
    const { space, store, reduction } = this;
    let found;
    store.read(store.origin(to), space.current);
    reduction.unfolding?.unfold((moved) => {
      if (store.matches(to, space.next)) found ??= { moved };
    });
    this.steps.retell({
      step: (kind, slot, after, move, loaded = 0, section) => {
        if (found !== void 0) return;
        reduction.apply();
        if (!store.matches(to, space.next)) return;
        const parts = move === void 0 ? [] : this.partsOf(move, loaded, section);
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
    const seesNames = this.space.compiled.program.finally?.length || symmetry.epilogue;
    const first = seesNames ? namesThatEndUnchanged(hops, symmetry) : void 0;
    return withRenamings(hops, symmetry, first).flatMap(([hop, renaming]) => {
      if (!("kind" in hop)) return [];
      const [[field, held], [, after]] = [hop.held, hop.after].map(
        (each) => this.meaning.rename(FIRST_SLOT + hop.slot, each, renaming)
      );
      return { ...hop, slot: field - FIRST_SLOT, held, after, parts: renameParts(hop.parts, renaming) };
    });
  }
};

// src/engines/builtin/properties/failure-strategies.ts
var FIRST_REPEATS = 2;
var FEW_COPIES = 3;
var TURNS_FOR_FEW_COPIES = 200;
var ONLY_FEW_COPIES = {
  kind: "unknown",
  limit: {
    kind: "incomplete",
    message: `No failure was found with up to ${FEW_COPIES} copies of each [*] thread. For any number of copies, only expect and critical can be proved, and only in a robust model. Give each thread a fixed number of copies.`
  }
};
function searchWith({ compiled, equivalences, createSpace }, capacity, copies = 0) {
  const namesSlots = compiled.purpose === "tso" && usesInstruction(compiled.program, "membarrier");
  return new FailureSearch(createSpace(slotsOf(compiled, copies), !namesSlots), equivalences, capacity);
}
function* exactly(reduced, copies = 0, begun) {
  for (let repeats = FIRST_REPEATS; ; repeats *= 2) {
    const search = searchWith(reduced, { repeats, folds: false }, copies);
    begun?.(search);
    const answer = yield* exhaust(search, (status) => {
      if (status === "reachable") return { kind: "fails", computation: search.computation() };
      return search.wasFull ? void 0 : { kind: "holds", reached: search.reached() };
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
  const search = searchWith(reduced, { repeats, folds: true, isLoose });
  return exhaust(
    search,
    (status) => status === "unreachable" ? { kind: "holds", reached: search.reached() } : void 0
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
function decideProperties(compiled, races) {
  const { program, purpose } = compiled;
  const reducer = new Reducer(compiled, races);
  const prove = (reduced) => folding(reduced, FIRST_REPEATS);
  const provers = new UnboundedCounters(reducer).provers(prove);
  if (!isParameterized(program)) {
    let latest;
    const exact = reducer.run((reduced) => exactly(reduced, 0, (search) => latest = search));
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

// src/engines/builtin/properties/failure-questions.ts
function* answerOn(program, { under, fences }, trunk, races) {
  const meter = trunk.branch();
  try {
    const fenced = under === "sc" ? program : withFences(program, fences);
    const answer = yield* decideProperties(new CompiledProgram(fenced, meter, under), races);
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
module.exports = {
  answerOn
};
