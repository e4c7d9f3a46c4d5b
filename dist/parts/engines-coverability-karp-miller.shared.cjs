"use strict";
const {
  DONE,
  FIRST_SLOT,
  localOf,
  slotValue
} = require("../core.cjs");

// src/engines/coverability/marking.ts
var OMEGA = Infinity;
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

// src/engines/coverability/net.ts
var GOAL = -1;
var BYTES_PER_LIST = 160;
var BYTES_PER_TRANSITION = 64;
var Net = class {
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

// src/engines/coverability/karp-miller.ts
var STEPS_PER_STATE = 8;
var BYTES_PER_NODE = 300;
var BYTES_PER_PLACE = 56;
var Coverability = class {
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

module.exports = {
  GOAL,
  Coverability
};
