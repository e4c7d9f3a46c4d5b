"use strict";
const {
  Attackers,
  CLOSING,
  PHASE,
  SEQUENTIAL,
  Successors
} = require("../core.cjs");

// src/engines/coverability/rules.ts
function attackRules(space, attacker) {
  const attackers = new Attackers([attacker]);
  const phase = () => space.layout.get(space.current, PHASE);
  return (emit) => {
    const successors = new Successors(space, () => emit(successors.isGoal()));
    return {
      own: () => phase() === SEQUENTIAL || phase() === CLOSING || successors.delay(attackers),
      step(slot) {
        successors.helper(slot);
        if (phase() === SEQUENTIAL) successors.startDelaying(attackers, slot);
      }
    };
  };
}

module.exports = {
  attackRules
};
