"use strict";
const {
  ReplayError,
  TsoMachine,
  analyse,
  edgesOf,
  evaluate,
  faultOf,
  instancesOf,
  instantiate,
  judgesRest,
  sliceRoles
} = require("../core.cjs");

// src/violations/rest.ts
var NotAtRest = class extends Error {
};
var Alone = class {
  constructor(program, machine, instance, live) {
    this.program = program;
    this.machine = machine;
    this.instance = instance;
    this.live = live;
  }
  program;
  machine;
  instance;
  live;
  /** Nothing if it can end, and otherwise a loop that it can go round for ever. */
  loop() {
    const code = this.program.threads[this.instance.thread];
    const { outgoing } = edgesOf(code);
    const seen = /* @__PURE__ */ new Map();
    const path = [];
    let loop;
    let ends = false;
    const enter = (state, via) => {
      const registers = this.live[state.label].map((register) => state.registers[register]);
      const began = state.section && path.findLast((each) => each.state.section === void 0)?.key;
      const key = `${state.label} ${registers.join()} ${state.section && [...state.section].join()} ${began}`;
      const position = seen.get(key);
      if (position === void 0) {
        seen.set(key, path.push({ state, key, left: [...outgoing[state.label]], via }) - 1);
        ends ||= outgoing[state.label].length === 0 && state.section === void 0;
      } else if (position >= 0 && loop === void 0) {
        const round = path.slice(position);
        if (round.some((each) => each.state.section === void 0))
          loop = [...round.slice(1), { via }].flatMap((each) => each.via ?? []);
      }
    };
    enter(this.machine.stateOf(this.instance));
    for (let top; top = path.at(-1); ) {
      const index = top.left.shift();
      if (index === void 0) {
        seen.set(top.key, -1);
        path.pop();
        continue;
      }
      const next = this.step(top.state, code.transitions[index]);
      if (next !== void 0) enter(next, code.transitions[index]);
    }
    if (!ends && loop === void 0) throw new NotAtRest();
    return ends ? void 0 : loop;
  }
  step({ registers, section }, { instruction, to: label, spurious }) {
    const valueOf = (expression) => evaluate(expression, registers, this.instance.copy);
    if (spurious) return void 0;
    switch (instruction.kind) {
      case "assert":
        return valueOf(instruction.condition) === 0 ? void 0 : { label, registers, section };
      case "assign":
        return {
          label,
          registers: registers.with(instruction.register, valueOf(instruction.value)),
          section
        };
      case "load":
      case "store": {
        const { bytes } = instruction;
        if (faultOf(this.program, instruction, valueOf(instruction.address)) !== void 0)
          throw new NotAtRest();
        const address = Number(valueOf(instruction.address));
        if (instruction.kind === "load") {
          const value = section?.get(address)?.[0] ?? this.machine.valueAt(address, bytes);
          return { label, registers: registers.with(instruction.register, value), section };
        }
        const stores = new Map(section).set(address, [valueOf(instruction.value), bytes]);
        return { label, registers, section: section === void 0 ? this.publish(stores) : stores };
      }
      case "lock":
        return section === void 0 ? { label, registers, section: /* @__PURE__ */ new Map() } : void 0;
      case "unlock":
        return section === void 0 ? void 0 : { label, registers, section: this.publish(section) };
      default:
        return { label, registers, section };
    }
  }
  publish(stores) {
    for (const [address, [value, bytes]] of stores)
      if (this.machine.valueAt(address, bytes) !== value) throw new NotAtRest();
    return void 0;
  }
};
function waitsAtRest(program, machine) {
  if (!machine.isDrained) return void 0;
  const { roles, addresses, rolesOfThread } = analyse(program);
  const { byRole } = sliceRoles(roles, addresses, "stores", () => void 0);
  try {
    return instancesOf(program).flatMap((instance) => {
      const role = rolesOfThread[instance.thread].find(
        (each) => roles[each].members.some(({ thread, copy }) => thread === instance.thread && copy === instance.copy)
      );
      const loop = new Alone(program, machine, instance, byRole[role].live).loop();
      if (loop === void 0) return [];
      const shown = loop.filter(({ synthetic }) => !synthetic);
      return [
        {
          ...instance,
          at: shown.find(({ instruction }) => instruction.kind === "load") ?? shown[0] ?? loop[0]
        }
      ];
    });
  } catch (error) {
    if (error instanceof NotAtRest) return void 0;
    throw error;
  }
}

// src/violations/replay.ts
function crowding(program, machine) {
  const first = /* @__PURE__ */ new Map();
  for (const instance of instancesOf(program)) {
    const { label } = machine.stateOf(instance);
    const blocks = program.threads[instance.thread].critical?.filter(({ labels }) => labels.includes(label)) ?? [];
    for (const block of blocks) {
      const other = first.get(block.name);
      if (other !== void 0) return { kind: "critical", inside: [other, { ...instance, block }] };
    }
    for (const block of blocks) first.set(block.name, { ...instance, block });
  }
  return void 0;
}
function harmAtRest(program, machine) {
  const waits = judgesRest(program) ? waitsAtRest(program, machine) : void 0;
  if (waits === void 0) return void 0;
  if (waits.some(({ thread }) => thread === program.main)) return { kind: "hang", waits };
  for (const declaration of program.finally ?? []) {
    const memory = /* @__PURE__ */ new Map();
    const registers = [];
    for (const expression of declaration.addresses) {
      const address = Number(evaluate(expression, registers, 0));
      memory.set(address, machine.valueAt(address));
      registers.push(machine.valueAt(address));
    }
    if (evaluate(declaration.condition, registers, 0) === 0)
      return { kind: "finally", declaration, memory, waits };
  }
  return void 0;
}
function replayFailure(given, computation) {
  const { events, copies } = computation;
  const program = copies === void 0 ? given : instantiate(given, (thread) => copies[thread]);
  const machine = new TsoMachine(program);
  const { actions } = machine;
  const violation = (harm2, length) => ({
    computation: { ...computation, events: events.slice(0, length) },
    actions,
    harm: harm2,
    isUnderSc: delaysOf(actions).length === 0
  });
  for (const [index, event] of events.entries()) {
    if ("flush" in event) machine.flush(event, 1);
    else if (actions[machine.execute(event)].fails) return violation({ kind: "step" }, index + 1);
  }
  const harm = crowding(program, machine) ?? harmAtRest(program, machine);
  if (harm === void 0) throw new ReplayError("no property fails");
  return violation(harm, events.length);
}
function oldestBuffered(actions) {
  const buffers = [];
  return actions.map(({ kind, processor }, index) => {
    const buffer = buffers[processor] ??= [];
    const oldest = buffer.at(0);
    if (kind === "issue") buffer.push(index);
    if (kind === "store") buffer.shift();
    return oldest;
  });
}
function delaysOf(actions) {
  const delays = /* @__PURE__ */ new Map();
  oldestBuffered(actions).forEach((store, load) => {
    const { kind, early } = actions[load];
    if (store !== void 0 && kind === "load" && (!early || !delays.has(store))) delays.set(store, load);
  });
  return [...delays].map(([store, load]) => ({ store, load }));
}

module.exports = {
  replayFailure,
  oldestBuffered,
  delaysOf
};
