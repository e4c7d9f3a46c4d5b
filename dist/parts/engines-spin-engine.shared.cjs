"use strict";
// src/engines/spin/engine.ts
function createSpinEngine(options) {
  let runtime;
  const shell = async () => (await (runtime ??= (async () => require("./engines-spin-runtime.cjs"))().then(({ Runtime }) => new Runtime(options)))).shell();
  return {
    name: "spin",
    prepare: async () => void await shell(),
    open(program, limits, effort) {
      let session;
      const start = async () => {
        const { SpinSession } = await (async () => require("./engines-spin-session.cjs"))();
        return new SpinSession(await shell(), program, limits, effort);
      };
      return {
        search: async (goals) => (await (session ??= start())).search(goals),
        searchFailure: async (goal, patience) => (await (session ??= start())).searchFailure(goal, patience),
        close: async () => (await session?.catch(() => void 0))?.close()
      };
    },
    close: async () => (await runtime)?.close()
  };
}

module.exports = {
  createSpinEngine
};
