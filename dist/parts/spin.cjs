var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  Runtime: () => Runtime,
  SpinSession: () => SpinSession,
  secondOpinion: () => secondOpinion
});
module.exports = __toCommonJS(stdin_exports);

// src/engines/spin/runtime.ts
var import_diagnostic3 = require("../parts/diagnostic.cjs");

// src/engines/engine.ts
function now() {
  return process.uptime() * 1e3;
}
var TIMEOUT = {
  kind: "timeout",
  message: "The time limit ended the search. Raise --timeout, or try fewer threads or smaller value ranges."
};
var OUT_OF_MEMORY = {
  kind: "memory",
  message: "The memory limit ended the search. Raise --max-memory, or try fewer threads or smaller value ranges."
};
async function withSession({ engine, limits, effort }, program, use) {
  const session = engine.open(program, limits, effort);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}

// src/engines/spin/container.ts
var import_node_crypto = require("node:crypto");

// container/Dockerfile?raw
var Dockerfile_default = "# SPIN, and the C compiler that it needs for its verifiers. Any base with apt and Debian's package names will do.\nARG BASE=docker.io/library/debian:bookworm-slim\nFROM ${BASE}\n\nRUN apt-get update \\\n    && apt-get install --yes --no-install-recommends spin gcc libc6-dev \\\n    && rm -rf /var/lib/apt/lists/*\n\nUSER 65534:65534\n";

// src/engines/spin/container.ts
var import_diagnostic2 = require("../parts/diagnostic.cjs");

// src/engines/spin/podman-build.ts
var import_node_fs = require("node:fs");
var PATIENCE = 15e3;
var POLL = 100;
function ifPresent(use) {
  try {
    return use();
  } catch {
    return void 0;
  }
}
function killSteps(root) {
  const parents = /* @__PURE__ */ new Map();
  for (const pid of (ifPresent(() => (0, import_node_fs.readdirSync)("/proc")) ?? []).map(Number).filter(Number.isInteger)) {
    const status = ifPresent(() => (0, import_node_fs.readFileSync)(`/proc/${pid}/status`, "utf8")) ?? "";
    parents.set(pid, Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]));
  }
  const family = /* @__PURE__ */ new Set([root]);
  for (const member of family) for (const [pid, parent] of parents) if (parent === member) family.add(pid);
  for (const pid of family) {
    const command2 = ifPresent(() => (0, import_node_fs.readFileSync)(`/proc/${pid}/cmdline`, "utf8"));
    if (command2?.startsWith("/bin/sh\0-c\0")) ifPresent(() => process.kill(pid, "SIGKILL"));
  }
}
function stopPodmanBuild(podman) {
  const { pid } = podman;
  if (pid === void 0 || process.platform !== "linux") return void podman.kill();
  const poll = setInterval(() => killSteps(pid), POLL);
  const lastResort = setTimeout(() => podman.kill(), PATIENCE);
  podman.once("exit", () => {
    clearInterval(poll);
    clearTimeout(lastResort);
  });
}

// src/engines/spin/processes.ts
var import_node_child_process = require("node:child_process");
var import_node_readline = require("node:readline");
var KEPT_ERRORS = 4e3;
var ADVICE = /^(?:Usage:|(?:See|Run) '.* --help'|View build details:|What's next:|Debug this .* error)/;
function complaintIn(stderr) {
  const lines = stderr.split("\n").map((line) => line.trim());
  const telling = lines.filter((line) => line !== "" && !ADVICE.test(line)).slice(-4);
  const start = telling.findLastIndex((line) => /\berror\b/i.test(line));
  return telling.slice(start === -1 ? -2 : start).join(" ") || "it gave no reason";
}
function launch({ file, args, sees }) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => sees.test(name)));
  const child = (0, import_node_child_process.spawn)(file, args, { env, detached: process.platform !== "win32" });
  child.stdin.on("error", () => void 0);
  return child;
}
function execute(command2, { input, onLine, signal, stop, timeout } = {}) {
  if (signal?.aborted) return Promise.resolve({ ok: false, output: "", complaint: "it was interrupted" });
  const child = launch(command2);
  child.stdin.end(input);
  let output = "";
  let stderr = "";
  let complaint;
  child.stdout.on("data", (data) => output += String(data));
  (0, import_node_readline.createInterface)({ input: child.stdout }).on("line", (line) => onLine?.(line));
  (0, import_node_readline.createInterface)({ input: child.stderr }).on("line", (line) => {
    onLine?.(line);
    stderr = `${stderr}${line}
`.slice(-KEPT_ERRORS);
  });
  child.on("error", (error) => {
    complaint = error.code === "ENOENT" ? "it is not installed" : error.message;
  });
  const interrupt = () => stop === void 0 ? void child.kill() : stop(child);
  signal?.addEventListener("abort", interrupt);
  const giveUp = () => {
    complaint = "it does not answer";
    child.kill("SIGKILL");
  };
  const timer = timeout === void 0 ? void 0 : setTimeout(giveUp, timeout);
  return new Promise(
    (resolve) => child.on("close", (status) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", interrupt);
      resolve({ ok: status === 0, output: output.trim(), complaint: complaint ?? complaintIn(stderr) });
    })
  );
}

// src/engines/spin/shell.ts
var import_node_readline2 = require("node:readline");
var import_diagnostic = require("../parts/diagnostic.cjs");
var PRELUDE = `
scratch=$(mktemp -d "\${TMPDIR:-/tmp}/tso-lint-XXXXXX") && cd "$scratch" || exit
trap 'trap "" TERM PIPE; kill 0; wait; cd /; rm -rf "$scratch"' EXIT
trap exit HUP INT TERM PIPE
export TMPDIR="$scratch" LC_ALL=C
exec 3>&1
job() {
  id=$1 folder=$2 seconds=$3
  shift 3
  {
    (ulimit -c 0; ulimit -t "$seconds"; cd "$folder" && exec "$@") 2>&1 3>&- &
    echo "$id pid $!" >&3
    wait $! 2>/dev/null
    echo "$id status $?" >&3
  } | grep -a -H --line-buffered --label="$id line" ''
  echo "$id end"
}
`;
var GRACE = 1e4;
var LONGEST_WAIT = 2 ** 31 - 1;
var quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
var Shell = class {
  /** `command` starts the shell. `remove` is the last resort against a container that does not end by itself. */
  constructor(command2, remove) {
    this.remove = remove;
    this.child = launch(command2);
    let stderr = "";
    this.child.stderr.on("data", (data) => stderr = (stderr + String(data)).slice(-KEPT_ERRORS));
    this.child.on("error", (error) => stderr = error.message);
    (0, import_node_readline2.createInterface)({ input: this.child.stdout }).on("line", (line) => {
      const [, id, event, rest] = /^(\d+) (\w+)[ :]?(.*)/.exec(line) ?? [];
      this.running.get(id)?.receive(event, rest);
    });
    this.ended = new Promise((resolve) => {
      this.child.on("close", () => resolve());
      this.child.on("exit", () => this.signal("SIGTERM"));
    });
    void this.ended.then(() => {
      const reason = complaintIn(stderr);
      const failure = new import_diagnostic.ToolError("spin-failed", `The ${command2.file} that runs SPIN ended (${reason}).`);
      this.failure = failure;
      setImmediate(() => this.running.forEach((job) => job.fail(failure)));
    });
    this.send(PRELUDE);
  }
  remove;
  child;
  ended;
  running = /* @__PURE__ */ new Map();
  failure;
  serial = 0;
  get hasEnded() {
    return this.failure !== void 0;
  }
  /** Makes a folder that holds these files. */
  createFolder(files) {
    const folder = `folder${this.serial++}`;
    this.send(`mkdir ${folder}`);
    for (const [name, text] of Object.entries(files))
      this.send(`printf %s ${quote(text)} >${folder}/${name}`);
    return folder;
  }
  removeFolder(folder) {
    this.send(`rm -rf ${folder}`);
  }
  run({ folder, command: command2, deadline, watch }) {
    if (this.failure !== void 0) return Promise.reject(this.failure);
    const wait = Math.min(deadline - now(), LONGEST_WAIT);
    if (wait <= 0) return Promise.resolve({ status: "timeout", lines: [] });
    const id = String(this.serial++);
    this.send(
      `job ${id} ${folder} ${Math.ceil(wait / 1e3) + 1} ${command2.map(quote).join(" ")} </dev/null &`
    );
    return new Promise((resolve, reject) => {
      const lines = [];
      let pid;
      let status;
      let abandoned = false;
      const kill = () => {
        if (abandoned && pid !== void 0 && status === void 0) this.send(`kill ${pid} 2>/dev/null`);
      };
      const abandon = (why) => {
        abandoned = true;
        kill();
        resolve({ status: why, lines });
      };
      const timer = setTimeout(() => abandon("timeout"), wait);
      const forget = () => {
        clearTimeout(timer);
        this.running.delete(id);
      };
      const fail = (error) => {
        forget();
        reject(error);
      };
      const receive = (event, rest) => {
        if (event === "pid") {
          pid = rest;
          kill();
        } else if (event === "status") status = Number(rest);
        else if (event === "end") {
          if (status === void 0) return fail(new import_diagnostic.ToolError("spin-failed", `${command2[0]} was lost.`));
          forget();
          resolve({ status, lines });
        } else if (!abandoned) {
          lines.push(rest);
          if (watch?.(rest) === "stop") abandon("stopped");
        }
      };
      this.running.set(id, { receive, fail });
    });
  }
  /** Resolves when the shell, its jobs, its folder and its container are gone. */
  async close() {
    this.child.stdin.end();
    const timer = setTimeout(() => this.signal("SIGKILL"), GRACE);
    await this.ended;
    clearTimeout(timer);
    if (this.child.exitCode !== 0) await this.remove?.();
  }
  send(script) {
    if (this.child.stdin.writable) this.child.stdin.write(`${script}
`);
  }
  signal(signal) {
    try {
      if (this.child.pid !== void 0) process.kill(-this.child.pid, signal);
    } catch {
      this.child.kill(signal);
    }
  }
};

// src/engines/spin/container.ts
var CLIENT_VARIABLES = /^(PATH|HOME|USER|TMPDIR|TEMP|SYSTEMROOT|USERPROFILE|PROGRAM(DATA|FILES)|APPDATA|SSH_AUTH_SOCK|DBUS_SESSION_BUS_ADDRESS|XDG_\w+|SSL_CERT_(FILE|DIR)|(HTTPS?|NO)_PROXY|DOCKER_(HOST|CONTEXT|CONFIG|CERT_PATH|TLS|TLS_VERIFY|API_VERSION|BUILDKIT|DEFAULT_PLATFORM)|CONTAINERS_\w*CONF\w*|CONTAINER_(HOST|CONNECTION|SSHKEY)|REGISTRY_AUTH_FILE|BUILDAH_ISOLATION|STORAGE_DRIVER)$/i;
var HEADROOM = 1024;
var PATIENCE2 = 3e4;
var BASE_LABEL = "tso-lint.base";
var IMAGE = `localhost/tso-lint-spin:${(0, import_node_crypto.createHash)("sha256").update(Dockerfile_default.replaceAll("\r", "")).digest("hex").slice(0, 16)}`;
function buildArguments(client, base) {
  return [
    "build",
    `--tag=${IMAGE}`,
    "--force-rm",
    // Podman cannot set up a network of its own on every host, and apt needs none.
    ...client === "podman" ? ["--network=host", "--layers=false"] : [],
    ...base ? [`--build-arg=BASE=${base}`, `--label=${BASE_LABEL}=${base}`] : [],
    "-"
  ];
}
function runArguments(client, image, name, maxMemory) {
  const memory = `${Math.ceil(maxMemory) + HEADROOM}m`;
  return [
    "run",
    "--rm",
    "--interactive",
    `--name=${name}`,
    "--pull=never",
    "--network=none",
    "--read-only",
    "--cap-drop=ALL",
    "--security-opt=no-new-privileges",
    "--user=65534:65534",
    `--memory=${memory}`,
    `--memory-swap=${memory}`,
    "--pids-limit=128",
    "--log-driver=none",
    `--tmpfs=/scratch:rw,exec,nosuid,nodev,mode=1777,size=${HEADROOM}m`,
    "--env=TMPDIR=/scratch",
    // Podman would add writable folders, and pass on proxy settings, which can hold a password.
    ...client === "podman" ? ["--read-only-tmpfs=false", "--http-proxy=false"] : [],
    "--entrypoint=sh",
    "--",
    image
  ];
}
var command = (client, args) => ({ file: client, args, sees: CLIENT_VARIABLES });
async function expectSuccess(outcome, failure) {
  const { ok, complaint } = await outcome;
  if (!ok) throw new import_diagnostic2.ToolError("spin-unavailable", `${failure}${complaint}`);
}
async function provideImage(client, { image, onProgress, signal }) {
  const run2 = (args, extras) => execute(command(client, args), { signal, ...extras });
  const found = await run2(["image", "inspect", "--format={{json .Config}}", "--", image ?? IMAGE], {
    timeout: PATIENCE2
  });
  const base = process.env.TSO_LINT_SPIN_BASE;
  if (found.ok && (image !== void 0 || !base || found.output.includes(`"${BASE_LABEL}":"${base}"`)))
    return;
  await expectSuccess(run2(["ps", "--quiet"], { timeout: PATIENCE2 }), "");
  if (image !== void 0) {
    onProgress?.(`Pulling ${image} with ${client}.`);
    return expectSuccess(run2(["pull", "--", image], { onLine: onProgress }), `pulling ${image} failed: `);
  }
  onProgress?.(`Building the SPIN image with ${client}. Later runs reuse it.`);
  const stop = client === "podman" ? stopPodmanBuild : void 0;
  const build = run2(buildArguments(client, base), { input: Dockerfile_default, onLine: onProgress, stop });
  return expectSuccess(build, "building the image failed: ");
}
async function startContainer(client, options) {
  await provideImage(client, options);
  const name = `tso-lint-${process.pid}-${(0, import_node_crypto.randomUUID)().slice(0, 8)}`;
  const args = runArguments(client, options.image ?? IMAGE, name, options.maxMemory);
  const remove = command(client, ["rm", "--force", name]);
  return new Shell(command(client, args), () => execute(remove, { timeout: PATIENCE2 }));
}

// src/engines/spin/runtime.ts
var AUTOMATIC_ORDER = ["docker", "podman", "local"];
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var LOCAL_SHELL = { file: "sh", args: [], sees: /^(PATH|TMPDIR|SDKROOT|DEVELOPER_DIR)$/ };
var START_UP = 6e4;
async function checkTools(shell) {
  for (const command2 of [
    ["spin", "-V"],
    ["gcc", "--version"]
  ]) {
    const { status } = await shell.run({ folder: ".", command: command2, deadline: now() + START_UP });
    if (status === 0) continue;
    throw new import_diagnostic3.ToolError(
      "spin-unavailable",
      `${command2[0]} ${status === 127 ? "is not installed" : "does not run"}`
    );
  }
}
var Runtime = class {
  constructor(options) {
    this.options = options;
    for (const signal of SIGNALS) process.prependListener(signal, this.onSignal);
  }
  options;
  closing = new AbortController();
  shells = [];
  current;
  closed;
  /** A shell that has `spin` and `gcc`. If one file's check has cost us the last, the next file gets another. */
  async shell() {
    const asked = this.current ??= this.start();
    const shell = await asked;
    if (!shell.hasEnded) return shell;
    if (this.current === asked) this.current = this.start();
    return this.current;
  }
  close() {
    return this.closed ??= this.release();
  }
  /** Listening for a signal switches off its default, so we end the process unless someone else will. */
  onSignal = (signal) => {
    const alone = process.listenerCount(signal) === 1;
    void this.close().then(() => alone && process.kill(process.pid, signal));
  };
  async release() {
    this.closing.abort();
    await this.current?.catch(() => void 0);
    await Promise.all(this.shells.map((shell) => shell.close()));
    for (const signal of SIGNALS) process.removeListener(signal, this.onSignal);
  }
  async start() {
    const { runtime: choice } = this.options;
    const { signal } = this.closing;
    const reasons = [];
    for (const runtime of choice === "auto" ? AUTOMATIC_ORDER : [choice]) {
      if (signal.aborted) throw new import_diagnostic3.ToolError("spin-failed", "SPIN was stopped.");
      try {
        const shell = runtime === "local" ? new Shell(LOCAL_SHELL) : await startContainer(runtime, { ...this.options, signal });
        this.shells.push(shell);
        await checkTools(shell);
        return shell;
      } catch (error) {
        if (!(error instanceof import_diagnostic3.ToolError)) throw error;
        reasons.push(`${runtime}: ${error.message.replace(/[.?]$/, "")}`);
      }
    }
    throw new import_diagnostic3.ToolError(
      "spin-unavailable",
      `SPIN cannot run (${reasons.join("; ")}). Install Docker or podman, or spin and gcc, and choose with --spin-runtime; or use --engine builtin.`
    );
  }
};

// src/program/control-flow.ts
var edgesByThread = /* @__PURE__ */ new WeakMap();
function edgesOf(thread) {
  let edges = edgesByThread.get(thread.transitions);
  if (edges === void 0) {
    const outgoing = thread.labels.map(() => []);
    const incoming = thread.labels.map(() => []);
    thread.transitions.forEach(({ from, to }, index) => {
      outgoing[from].push(index);
      incoming[to].push(index);
    });
    edges = { outgoing, incoming };
    edgesByThread.set(thread.transitions, edges);
  }
  return edges;
}
function drainsBuffer({ kind }) {
  return kind === "mfence" || kind === "membarrier" || kind === "lock" || kind === "unlock";
}
function reach(thread, direction, starts, passes2 = () => true) {
  const { outgoing, incoming } = edgesOf(thread);
  const forward = direction === "forward";
  const reached = new Uint8Array(thread.labels.length);
  const work = [...starts];
  for (const label of work) reached[label] = 1;
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of forward ? outgoing[label] : incoming[label]) {
      const transition = thread.transitions[index];
      const next = forward ? transition.to : transition.from;
      if (!reached[next] && passes2(transition, index)) {
        reached[next] = 1;
        work.push(next);
      }
    }
  }
  return reached;
}
var UNLOCKED = 1;
var LOCKED = 2;
function lockStates(thread) {
  const { outgoing } = edgesOf(thread);
  const states = new Uint8Array(thread.labels.length);
  states[thread.initial] = UNLOCKED;
  const work = [thread.initial];
  for (let label = work.pop(); label !== void 0; label = work.pop()) {
    for (const index of outgoing[label]) {
      const { instruction, to } = thread.transitions[index];
      let after = states[label];
      if (instruction.kind === "lock") after = after & UNLOCKED ? LOCKED : 0;
      else if (instruction.kind === "unlock") after = after & LOCKED ? UNLOCKED : 0;
      if (after & ~states[to]) {
        states[to] |= after;
        work.push(to);
      }
    }
  }
  return states;
}

// src/program/value.ts
function toValue(exact) {
  const number2 = Number(exact);
  return Number.isSafeInteger(number2) ? number2 : exact;
}
function signed(value2, bits) {
  if (typeof value2 === "bigint" || bits > 32 && bits < 54)
    return toValue(BigInt.asIntN(bits, BigInt(value2)));
  return bits > 32 ? value2 + 0 : value2 << 32 - bits >> 32 - bits;
}
function unsigned(value2, bits) {
  if (typeof value2 === "number" && bits <= 32) return value2 << 32 - bits >>> 32 - bits;
  return toValue(BigInt.asUintN(bits, BigInt(value2)));
}

// src/program/expression.ts
function applyUnary(operator, operand, bits = 32) {
  switch (operator) {
    case "!":
      return +(operand === 0);
    case "-":
      return applyBinary("-", 0, operand, bits);
    case "~":
      return applyBinary("^", operand, -1);
    case "signed":
      return signed(operand, bits);
    case "unsigned":
      return signed(unsigned(operand, bits), 64);
  }
}
function applyBinary(operator, left, right, bits = 32) {
  switch (operator) {
    case "<":
      return +(left < right);
    case "<=":
      return +(left <= right);
    case ">":
      return +(left > right);
    case ">=":
      return +(left >= right);
    case "==":
      return +(left === right);
    case "!=":
      return +(left !== right);
    case "<u":
      return +(left < 0 === right < 0 ? left < right : right < 0);
    case "<=u":
      return +(left < 0 === right < 0 ? left <= right : right < 0);
    case "&&":
      return +(left !== 0 && right !== 0);
    case "||":
      return +(left !== 0 || right !== 0);
    default:
      return (typeof left === "number" && typeof right === "number" ? onNumbers(operator, left, right, bits) : void 0) ?? onBigInts(operator, left, right, bits);
  }
}
function onNumbers(operator, left, right, bits) {
  if (operator === "+" || operator === "-" || operator === "*") {
    const exact = operator === "+" ? left + right : operator === "-" ? left - right : left * right;
    return Number.isSafeInteger(exact) ? signed(exact, bits) : void 0;
  }
  if ((left | 0) !== left || (right | 0) !== right) return void 0;
  if (operator === "&") return left & right;
  if (operator === "^") return left ^ right;
  if (operator === "|") return left | right;
  if (bits !== 32) return void 0;
  if (operator === "/") return left / right | 0;
  if (operator === "%") return left % right | 0;
  if (operator === "<<") return left << right;
  return operator === ">>" ? left >> right : void 0;
}
function onBigInts(operator, left, right, bits) {
  if (operator === "&") return toValue(BigInt(left) & BigInt(right));
  if (operator === "^") return toValue(BigInt(left) ^ BigInt(right));
  if (operator === "|") return toValue(BigInt(left) | BigInt(right));
  const read = operator.endsWith("u") ? unsigned : signed;
  const [a, b] = [BigInt(read(left, bits)), BigInt(read(right, bits))];
  const count = BigInt(right) & (bits > 32 ? 63n : 31n);
  switch (operator) {
    case "+":
      return signed(a + b, bits);
    case "-":
      return signed(a - b, bits);
    case "*":
      return signed(a * b, bits);
    case "/":
    case "/u":
      return b === 0n ? 0 : signed(a / b, bits);
    case "%":
    case "%u":
      return b === 0n ? 0 : signed(a % b, bits);
    case "<<":
      return signed(a << count, bits);
    default:
      return signed(a >> count, bits);
  }
}
function evaluate(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary":
      return applyUnary(expression.operator, evaluate(expression.operand, registers, self), expression.bits);
    case "binary":
      return applyBinary(
        expression.operator,
        evaluate(expression.left, registers, self),
        evaluate(expression.right, registers, self),
        expression.bits
      );
    case "conditional": {
      const holds = evaluate(expression.condition, registers, self) !== 0;
      return evaluate(holds ? expression.ifTrue : expression.ifFalse, registers, self);
    }
  }
}
function operandsOf(expression) {
  switch (expression.kind) {
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.condition, expression.ifTrue, expression.ifFalse];
    default:
      return [];
  }
}
function leavesOf(expression, leaves = []) {
  const operands = operandsOf(expression);
  if (operands.length === 0) leaves.push(expression);
  for (const operand of operands) leavesOf(operand, leaves);
  return leaves;
}
function registersOf(expression) {
  return leavesOf(expression).flatMap((leaf) => leaf.kind === "register" ? [leaf.register] : []);
}

// src/program/partial-values.ts
var UNKNOWN = Infinity;
function evaluatePartial(expression, registers, self) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "register":
      return registers[expression.register];
    case "self":
      return self;
    case "unary": {
      const operand = evaluatePartial(expression.operand, registers, self);
      return operand === UNKNOWN ? UNKNOWN : applyUnary(expression.operator, operand, expression.bits);
    }
    case "binary": {
      const { operator } = expression;
      const left = evaluatePartial(expression.left, registers, self);
      const right = evaluatePartial(expression.right, registers, self);
      if (left !== UNKNOWN && right !== UNKNOWN) return applyBinary(operator, left, right, expression.bits);
      const known = left === UNKNOWN ? right : left;
      if (operator === "&&" && known === 0) return 0;
      return operator === "||" && known !== 0 && known !== UNKNOWN ? 1 : UNKNOWN;
    }
    case "conditional": {
      const condition = evaluatePartial(expression.condition, registers, self);
      const ifTrue = condition === 0 ? void 0 : evaluatePartial(expression.ifTrue, registers, self);
      if (ifTrue !== void 0 && condition !== UNKNOWN) return ifTrue;
      const ifFalse = evaluatePartial(expression.ifFalse, registers, self);
      return ifTrue === void 0 || ifTrue === ifFalse ? ifFalse : UNKNOWN;
    }
  }
}
function asAddress(value2) {
  return typeof value2 === "number" ? value2 : UNKNOWN;
}

// src/program/program.ts
function isParameterized(program) {
  return program.threads.some((thread) => thread.copies === "any");
}
function instantiate(program, count) {
  return {
    ...program,
    threads: program.threads.map(
      (thread, index) => thread.copies === "any" ? { ...thread, copies: count(index) } : thread
    )
  };
}
function instancesOf(program) {
  return program.threads.flatMap(
    ({ copies = 1 }, thread) => Array.from({ length: copies === "any" ? 0 : copies }, (_, copy) => ({ thread, copy }))
  );
}
var sortedShared = /* @__PURE__ */ new WeakMap();
function sharedAt({ shared }, address2) {
  const sorted = sortedShared.get(shared) ?? shared.toSorted((a, b) => a.address - b.address);
  sortedShared.set(shared, sorted);
  for (let low = 0, high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if (address2 < sorted[middle].address) high = middle;
    else if (address2 >= sorted[middle].address + sorted[middle].length) low = middle + 1;
    else return sorted[middle];
  }
  return void 0;
}
function initialValue(program, address2, bytes = 1) {
  if (program.memory !== void 0) return program.memory.initial(address2, bytes);
  const shared = sharedAt(program, address2);
  if (shared === void 0) return 0;
  return typeof shared.initial === "object" ? shared.initial[address2 - shared.address] : shared.initial;
}
function addressName(program, address2, bytes = 1) {
  if (program.memory !== void 0) return program.memory.name(address2, bytes);
  const shared = sharedAt(program, address2);
  return shared?.isArray ? `${shared.name}[${address2 - shared.address}]` : shared?.name;
}
function faultOf({ memory }, { kind, bytes = 1 }, address2) {
  return memory?.fault(address2, bytes, kind);
}
function faultOfFree({ memory }, block) {
  return typeof block === "number" && memory?.blockOf(block) === block ? void 0 : "what is not the start of an allocated block";
}
function expressionsOf(instruction) {
  switch (instruction.kind) {
    case "load":
      return [instruction.address];
    case "store":
      return [instruction.address, instruction.value];
    case "assign":
      return [instruction.value];
    case "assert":
    case "expect":
      return [instruction.condition];
    case "allocate":
    case "free":
      return [instruction.block];
    default:
      return [];
  }
}

// src/program/roles.ts
function firstUseOfSelf(thread) {
  return thread.transitions.find(
    ({ instruction }) => expressionsOf(instruction).some((expression) => leavesOf(expression).some(({ kind }) => kind === "self"))
  );
}
function expressionKey(expression) {
  switch (expression.kind) {
    case "constant":
      return `${expression.value}`;
    case "register":
      return `r${expression.register}`;
    case "self":
      return "self";
    case "unary":
      return `(${expression.operator}:${expression.bits} ${expressionKey(expression.operand)})`;
    case "binary":
      return `(${expressionKey(expression.left)} ${expression.operator}:${expression.bits} ${expressionKey(expression.right)})`;
    case "conditional":
      return `(? ${operandsOf(expression).map(expressionKey).join()})`;
  }
}
function codeKey({ initial, labels, registers, transitions, critical = [] }) {
  let key = `${initial} ${labels.length} ${registers.map((register2) => register2.initial).join()}`;
  for (const block of critical) key += `;${JSON.stringify(block.name)} ${block.labels.join()}`;
  for (const { from, to, instruction, spurious, waits } of transitions) {
    const target = "register" in instruction ? instruction.register : "";
    if ("bytes" in instruction) key += `:${instruction.bytes}`;
    if (instruction.kind === "expect") key += `:${instruction.failure?.kind}`;
    if (spurious || waits) key += spurious ? "?" : "!";
    key += `;${from} ${to} ${instruction.kind}${target} ${expressionsOf(instruction).map(expressionKey).join()}`;
  }
  return key;
}
function rolesOf(program) {
  const roles = /* @__PURE__ */ new Map();
  const codes = /* @__PURE__ */ new Map();
  program.threads.forEach((code, thread) => {
    const { copies = 1 } = code;
    const unbounded = copies === "any";
    const text = unbounded ? `any ${thread}` : codeKey(code);
    if (!codes.has(text)) codes.set(text, thread);
    const first = codes.get(text);
    const usesSelf = !unbounded && copies > 1 && firstUseOfSelf(code) !== void 0;
    for (let copy = 0; copy < (unbounded ? 1 : copies); copy++) {
      const self = usesSelf ? copy : 0;
      const key = `${self} ${first}`;
      const role = roles.get(key) ?? { code, self, members: [], unbounded };
      role.members.push({ thread, copy });
      roles.set(key, role);
    }
  });
  return [...roles.values()];
}

// src/program/slice.ts
var PAIRS_PER_WATCH = 4096;
var Slice = class {
  constructor(role) {
    this.role = role;
    this.live = role.code.labels.map(() => []);
    this.needed = new Uint8Array(role.code.transitions.length);
    this.registers = role.code.registers.map(() => 0);
  }
  role;
  /** For each label, the registers whose value may still matter there. */
  live;
  /** For each transition, whether the value that it loads, stores, assigns or tests matters. */
  needed;
  registers;
  initial() {
    const { initial, registers } = this.role.code;
    return this.live[initial].map((register2) => registers[register2].initial);
  }
  /** Only for an address, or for the value of a needed transition: other expressions read dead registers. */
  evaluate(expression, label, valuation) {
    if (expression.kind === "constant") return expression.value;
    return evaluatePartial(expression, this.spread(label, valuation), this.role.self);
  }
  /** The valuation after `transition`, where `result` is what it loads or assigns. */
  after({ from, to, instruction }, valuation, result) {
    const live = this.live[to];
    if (live.length === 0) return live;
    const registers = this.spread(from, valuation);
    if (instruction.kind === "load" || instruction.kind === "assign")
      registers[instruction.register] = result;
    return live.map((register2) => registers[register2]);
  }
  spread(label, valuation) {
    const live = this.live[label];
    for (let i = 0; i < live.length; i++) this.registers[live[i]] = valuation[i];
    return this.registers;
  }
};
function sliceRoles(roles, table, criterion, watch) {
  const byRole = roles.map((role) => new Slice(role));
  const relevant = /* @__PURE__ */ new Set();
  const isLive = roles.map(() => []);
  const storesTo = /* @__PURE__ */ new Map();
  const work = [];
  const watchesProperties = criterion === "expects" || criterion === "stores";
  let livePairs = 0;
  const enliven = (role, label, register2) => {
    const labels = isLive[role][register2] ??= new Uint8Array(roles[role].code.labels.length);
    if (labels[label]) return;
    labels[label] = 1;
    if (++livePairs % PAIRS_PER_WATCH === 0) watch(livePairs);
    byRole[role].live[label].push(register2);
    work.push([role, label, register2]);
  };
  const use = (role, label, expression) => {
    for (const register2 of registersOf(expression)) enliven(role, label, register2);
  };
  const needContents = (address2) => {
    if (relevant.has(address2)) return;
    relevant.add(address2);
    for (const key of address2 === UNKNOWN ? [...storesTo.keys()] : [address2, UNKNOWN]) {
      for (const [role, index] of storesTo.get(key) ?? []) need(role, index);
      storesTo.delete(key);
    }
  };
  const need = (role, index) => {
    if (byRole[role].needed[index]) return;
    byRole[role].needed[index] = 1;
    const { from, instruction } = roles[role].code.transitions[index];
    if (instruction.kind === "load") table[role][index].forEach(needContents);
    else for (const expression of expressionsOf(instruction)) use(role, from, expression);
  };
  roles.forEach(({ code }, role) => {
    code.transitions.forEach(({ from, instruction }, index) => {
      if (instruction.kind === "assert" && (criterion !== "addresses" || registersOf(instruction.condition).length === 0))
        need(role, index);
      if (watchesProperties && (instruction.kind === "expect" || "block" in instruction)) need(role, index);
      if (instruction.kind === "load" || instruction.kind === "store") use(role, from, instruction.address);
      if (instruction.kind !== "store") return;
      for (const address2 of table[role][index]) {
        if (!storesTo.has(address2)) storesTo.set(address2, []);
        storesTo.get(address2)?.push([role, index]);
      }
    });
  });
  if (criterion === "stores") needContents(UNKNOWN);
  for (let item = work.pop(); item !== void 0; item = work.pop()) {
    const [role, label, register2] = item;
    const { code } = roles[role];
    for (const index of edgesOf(code).incoming[label]) {
      const { from, instruction } = code.transitions[index];
      const defines = "register" in instruction && instruction.register === register2;
      const tests = criterion === "addresses" && instruction.kind === "assert" && registersOf(instruction.condition).includes(register2);
      if (defines || tests) need(role, index);
      if (!defines) enliven(role, from, register2);
    }
  }
  return { byRole, relevant };
}

// src/program/addresses.ts
var VALUES_PER_ADDRESS = 64;
var VALUATIONS_PER_LABEL = 256;
var VALUATIONS_IN_ALL = 2e5;
var MOST_WORK = 2e7;
var MOST_WORK_FOR_C = 2e6;
var WORK_PER_VALUATION = 8;
var ARRIVALS_PER_LOOK_AT_THE_CLOCK = 256;
var TooMuchWork = class extends Error {
};
var NONE = /* @__PURE__ */ new Set();
var analyses = /* @__PURE__ */ new WeakMap();
function analyse(program, isLate = () => false) {
  let analysis = analyses.get(program);
  if (analysis === void 0) {
    const roles = rolesOf(program);
    const rolesOfThread = program.threads.map(() => []);
    roles.forEach(({ members }, role) => {
      for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
    });
    analysis = { roles, rolesOfThread, addresses: addressesOf(program, roles, isLate) };
    analyses.set(program, analysis);
  }
  return analysis;
}
function addressesOf(program, roles, isLate) {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written, isLate).run();
  } catch (error) {
    if (error instanceof TooMuchWork) return written;
    throw error;
  }
}
function writtenAddresses(roles) {
  return roles.map(({ code, self }) => {
    const registers = code.registers.map(() => UNKNOWN);
    return code.transitions.map(
      ({ instruction }) => "address" in instruction ? /* @__PURE__ */ new Set([asAddress(evaluatePartial(instruction.address, registers, self))]) : NONE
    );
  });
}
var ValueFlow = class {
  constructor(program, roles, written, isLate) {
    this.program = program;
    this.isLate = isLate;
    this.mostWork = program.memory === void 0 ? MOST_WORK : MOST_WORK_FOR_C;
    this.slices = sliceRoles(roles, written, "addresses", (livePairs) => {
      if (livePairs > this.mostWork || isLate()) throw new TooMuchWork();
    }).byRole;
    this.table = roles.map(({ code }) => code.transitions.map(() => /* @__PURE__ */ new Set()));
    this.arrivals = roles.map(() => []);
    const accesses = written.reduce((sum, role) => sum + role.filter((set2) => set2 !== NONE).length, 0);
    this.perLabel = Math.max(2, Math.min(VALUATIONS_PER_LABEL, Math.floor(VALUATIONS_IN_ALL / accesses)));
  }
  program;
  isLate;
  slices;
  table;
  arrivals;
  memory = /* @__PURE__ */ new Map();
  work = [];
  perLabel;
  /** Set by a store that may go anywhere. */
  clobbered = false;
  workDone = 0;
  arrived = 0;
  mostWork;
  run() {
    this.slices.forEach((slice, role) => this.arrive(role, slice.role.code.initial, slice.initial()));
    for (let item = this.work.pop(); item !== void 0; item = this.work.pop()) {
      const [role, label, valuation] = item;
      for (const index of edgesOf(this.slices[role].role.code).outgoing[label])
        this.step(role, index, valuation);
    }
    return this.table;
  }
  arrive(role, label, valuation) {
    this.workDone += WORK_PER_VALUATION + valuation.length;
    if (this.workDone > this.mostWork || ++this.arrived % ARRIVALS_PER_LOOK_AT_THE_CLOCK === 0 && this.isLate())
      throw new TooMuchWork();
    const arrivals = this.arrivals[role][label] ??= { seen: /* @__PURE__ */ new Set() };
    const key = valuation.join();
    if (arrivals.seen.has(key)) return;
    if (arrivals.seen.size < this.perLabel) {
      arrivals.seen.add(key);
      this.work.push([role, label, valuation]);
      return;
    }
    const before = arrivals.merged;
    if (before?.every((value2, i) => value2 === UNKNOWN || value2 === valuation[i])) return;
    arrivals.merged = before?.map((value2, i) => value2 === valuation[i] ? value2 : UNKNOWN) ?? valuation;
    this.work.push([role, label, arrivals.merged]);
  }
  step(role, index, valuation) {
    const slice = this.slices[role];
    const transition = slice.role.code.transitions[index];
    const { from, instruction } = transition;
    const proceed = (result) => this.arrive(role, transition.to, slice.after(transition, valuation, result));
    let address2 = UNKNOWN;
    if ("address" in instruction) {
      const exact = slice.evaluate(instruction.address, from, valuation);
      if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== void 0) return;
      address2 = asAddress(exact);
      this.table[role][index].add(address2);
    }
    if (!slice.needed[index]) return proceed(UNKNOWN);
    switch (instruction.kind) {
      case "load":
        return this.load(address2, instruction.bytes, proceed);
      case "store":
        this.store(address2, slice.evaluate(instruction.value, from, valuation));
        return proceed(UNKNOWN);
      case "assign":
        return proceed(slice.evaluate(instruction.value, from, valuation));
      default:
        if (instruction.kind !== "assert" || slice.evaluate(instruction.condition, from, valuation) !== 0)
          proceed(UNKNOWN);
    }
  }
  contents(address2) {
    let contents = this.memory.get(address2);
    if (contents === void 0) {
      contents = { values: new Set(this.clobbered || address2 === UNKNOWN ? [UNKNOWN] : []), readers: [] };
      this.memory.set(address2, contents);
    }
    return contents;
  }
  load(address2, bytes, reader) {
    const { values, readers } = this.contents(address2);
    if (values.has(UNKNOWN)) return reader(UNKNOWN);
    readers.push(reader);
    for (const value2 of /* @__PURE__ */ new Set([initialValue(this.program, address2, bytes), ...values])) reader(value2);
  }
  store(address2, stored) {
    if (address2 === UNKNOWN && !this.clobbered) {
      this.clobbered = true;
      for (const known of this.memory.keys()) this.store(known, UNKNOWN);
    }
    const { values, readers } = this.contents(address2);
    if (values.has(stored) || values.has(UNKNOWN)) return;
    const value2 = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
    values.add(value2);
    for (const reader of readers) reader(value2);
  }
};

// src/program/properties.ts
function inRanges(ranges, address2) {
  return ranges.some((range) => address2 >= range.address && address2 < range.address + range.length);
}

// src/attacks/candidates.ts
function keepsDelaying(fences) {
  const fenced = new Set(fences);
  return ({ from, instruction }) => !drainsBuffer(instruction) && !fenced.has(from);
}
function unlockedAccesses(code) {
  const states = lockStates(code);
  const stores = [];
  const loads = [];
  code.transitions.forEach(({ from, instruction: { kind } }, index) => {
    if (!(states[from] & UNLOCKED)) return;
    if (kind === "store") stores.push(index);
    if (kind === "load") loads.push(index);
  });
  return { stores, loads };
}
function connected(code, pairs, passes2) {
  const { transitions } = code;
  const open = pairs.loads.filter((load) => passes2(transitions[load], load));
  const before = reach(
    code,
    "backward",
    open.map((load) => transitions[load].from),
    passes2
  );
  const stores = pairs.stores.filter((store) => before[transitions[store].to]);
  if (stores.length === 0) return { stores, loads: [] };
  const after = reach(
    code,
    "forward",
    stores.map((store) => transitions[store].to),
    passes2
  );
  return { stores, loads: open.filter((load) => after[transitions[load].from]) };
}
function controlFlowGoals(program) {
  return program.threads.map((code, thread) => ({
    thread,
    fences: [],
    ...connected(code, unlockedAccesses(code), keepsDelaying([]))
  })).filter(({ stores }) => stores.length > 0);
}

// src/attacks/instrument-translate.ts
function translate(thread, moves) {
  const { outgoing } = edgesOf(thread);
  const loads = thread.transitions.filter(({ instruction }) => instruction.kind === "load");
  const beforeLoad = reach(
    thread,
    "backward",
    loads.map(({ from }) => from),
    keepsDelaying([])
  );
  const labels = [];
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (label) => {
    const key = `${label.mode} ${label.locked} ${label.label}`;
    const index = indices.get(key) ?? labels.push(label) - 1;
    indices.set(key, index);
    return index;
  };
  const rules = [];
  indexOf({ label: thread.initial, mode: "original", locked: false });
  for (const [from, at] of labels.entries()) {
    for (const origin of outgoing[at.label]) {
      const { instruction, to } = thread.transitions[origin];
      if (instruction.kind === (at.locked ? "lock" : "unlock")) continue;
      const locked = instruction.kind === "lock" || at.locked && instruction.kind !== "unlock";
      for (const { mode, ...action } of moves(instruction, at, origin)) {
        if (mode === "delaying" && !beforeLoad[to]) continue;
        rules.push({ ...action, from, to: indexOf({ label: to, mode, locked }), origin });
      }
    }
  }
  return { labels, rules };
}

// src/attacks/instrumented.ts
var value = (expression) => ({ kind: "value", expression });
var address = (expression) => ({ kind: "address", expression });
var number = (constant2) => value({ kind: "constant", value: constant2 });
var register = (index) => ({ kind: "register", register: index });
var variable = (name) => ({ kind: "variable", variable: name });
var cell = (plane, at) => ({ kind: "cell", plane, address: at });
var set = (target, to) => ({ target, value: to });
function binary(left, operator, right) {
  return { kind: "binary", operator, left, right };
}
function subterms(term) {
  if (term.kind === "cell") return [term, ...subterms(term.address)];
  return term.kind === "binary" ? [term, ...subterms(term.left), ...subterms(term.right)] : [term];
}
function termsOf({ guards = [], effects = [], expects }) {
  const inEffects = effects.flatMap((effect) => [effect.target, effect.value]);
  return [...guards, ...inEffects, ...expects === void 0 ? [] : [expects]].flatMap(subterms);
}
function isShared(action) {
  return termsOf(action).some(({ kind }) => kind === "cell" || kind === "variable");
}
function constantOf(expression) {
  const isConstant = leavesOf(expression).every(({ kind }) => kind === "constant");
  return isConstant ? Number(evaluate(expression, [], 0)) : void 0;
}
function addressesOf2({ threads }) {
  const terms = threads.flatMap(({ rules }) => rules.flatMap(termsOf));
  return new Set(terms.flatMap((term) => term.kind === "address" ? [constantOf(term.expression)] : []));
}

// src/attacks/instrument.ts
var NO_ACCESS = number(0);
var LOAD_ACCESS = number(1);
var STORE_ACCESS = number(3);
var FALSE = number(0);
var TRUE = number(1);
var is = (left, right) => binary(left, "==", right);
var isNot = (left, right) => binary(left, "!=", right);
var isAccess = (instruction) => instruction.kind === "load" || instruction.kind === "store";
function execute2(instruction) {
  switch (instruction.kind) {
    case "load":
      return { effects: [set(register(instruction.register), cell("memory", address(instruction.address)))] };
    case "store":
      return { effects: [set(cell("memory", address(instruction.address)), value(instruction.value))] };
    case "assign":
      return { effects: [set(register(instruction.register), value(instruction.value))] };
    case "assert":
      return { guards: [value(instruction.condition)] };
    default:
      return {};
  }
}
function mark(access) {
  const level = cell("access", address(access.address));
  return set(level, access.kind === "store" ? STORE_ACCESS : binary(level, "|", LOAD_ACCESS));
}
function executeOnPath(instruction, ...also) {
  const action = execute2(instruction);
  return isAccess(instruction) ? { effects: [...also, mark(instruction), ...action.effects ?? []] } : action;
}
function joins(access, level) {
  return access.kind === "load" ? is(level, STORE_ACCESS) : isNot(level, NO_ACCESS);
}
function delay(store) {
  const at = address(store.address);
  return [set(cell("delayed", at), TRUE), set(cell("buffer", at), value(store.value))];
}
var beginAttack = (instruction, at, transition) => {
  if (instruction.kind !== "store" || at.locked) return [];
  return [
    {
      mode: "delaying",
      role: "store",
      unless: [{ kind: "store", index: transition }],
      guards: [is(variable("attacking"), FALSE)],
      effects: [
        set(variable("attacking"), TRUE),
        set(variable("attacked"), address(instruction.address)),
        ...delay(instruction)
      ]
    }
  ];
};
function waived(load, waivable) {
  const at = value(load.address);
  return waivable.map(({ address: first, length }, index) => ({
    kind: "range",
    index,
    where: binary(binary(at, ">=", number(first)), "&&", binary(at, "<=", number(first + length - 1)))
  }));
}
var keepDelaying = (instruction, at, transition, waivable) => {
  const unless = [{ kind: "fence", index: at.label }];
  const stay = { mode: "delaying", unless };
  switch (instruction.kind) {
    case "store":
      return [{ ...stay, effects: delay(instruction) }];
    case "load": {
      const from = address(instruction.address);
      const notEarly = is(cell("delayed", from), FALSE);
      const attackLoad = {
        mode: "done",
        role: "load",
        unless: [...unless, { kind: "load", index: transition }, ...waived(instruction, waivable)],
        guards: [notEarly],
        effects: [set(variable("hb"), TRUE), mark(instruction)],
        forgets: ["delayed", "buffer"]
      };
      return [
        attackLoad,
        { ...stay, ...execute2(instruction), guards: [notEarly] },
        {
          ...stay,
          guards: [is(cell("delayed", from), TRUE)],
          effects: [set(register(instruction.register), cell("buffer", from))]
        }
      ];
    }
    case "mfence":
    case "membarrier":
    case "lock":
    case "unlock":
      return [];
    default:
      return [{ ...stay, ...execute2(instruction) }];
  }
};
var stayOffPath = (instruction, at) => {
  const stops = !at.locked && (isAccess(instruction) || instruction.kind === "lock");
  return [
    { mode: "original", ...execute2(instruction), ...stops && { guards: [is(variable("hb"), FALSE)] } }
  ];
};
var enterPath = (instruction, at) => {
  if (at.locked) return [];
  if (instruction.kind === "lock") {
    const sections = variable("sections");
    return [
      {
        mode: "joining",
        guards: [is(variable("hb"), TRUE)],
        effects: [set(sections, binary(sections, "+", number(1)))]
      }
    ];
  }
  if (!isAccess(instruction)) return [];
  const level = cell("access", address(instruction.address));
  return [{ mode: "helping", ...executeOnPath(instruction), guards: [joins(instruction, level)] }];
};
var joinInSection = (instruction) => {
  if (instruction.kind === "unlock") return [];
  if (!isAccess(instruction)) return [{ mode: "joining", ...execute2(instruction) }];
  const at = address(instruction.address);
  const before = binary(cell("access", at), "*", isNot(cell("section", at), variable("sections")));
  const sign = set(cell("section", at), variable("sections"));
  const moves = [
    {
      mode: "helping",
      ...executeOnPath(instruction),
      guards: [joins(instruction, before)],
      forgets: ["section"]
    },
    { mode: "joining", ...executeOnPath(instruction, sign), guards: [is(before, NO_ACCESS)] }
  ];
  if (instruction.kind === "load") {
    moves.push({ mode: "joining", ...execute2(instruction), guards: [is(before, LOAD_ACCESS)] });
  }
  return moves;
};
var extendPath = (instruction) => [{ mode: "helping", ...executeOnPath(instruction) }];
var INSTRUMENTATION = {
  original: [beginAttack, enterPath, stayOffPath],
  delaying: [keepDelaying],
  joining: [joinInSection],
  helping: [extendPath],
  done: []
};
function instrument(program, waivable = []) {
  const moves = (instruction, at, transition) => INSTRUMENTATION[at.mode].flatMap((of) => of(instruction, at, transition, waivable));
  return {
    original: program,
    waivable,
    threads: program.threads.map((thread) => translate(thread, moves)),
    goal: isNot(cell("access", variable("attacked")), NO_ACCESS)
  };
}
function uninstrumented(program) {
  const unchanged = (instruction, { mode }) => [
    {
      mode,
      ...execute2(instruction),
      ...instruction.kind === "expect" && { expects: value(instruction.condition) }
    }
  ];
  return {
    original: program,
    waivable: [],
    threads: program.threads.map((thread) => translate(thread, unchanged))
  };
}

// src/engines/spin/session.ts
var import_diagnostic5 = require("../parts/diagnostic.cjs");

// src/engines/spin/verifier.ts
var import_diagnostic4 = require("../parts/diagnostic.cjs");

// src/engines/spin/pan.ts
var ASSERTIONS = {
  attack: "!(success)",
  expect: "!(expect_failed)",
  critical: "!(critical_failed)",
  finally: "!(finally_failed)",
  /** More addresses occur than there are slots. */
  slots: "!(slots_full)",
  /** A store finds no room in its buffer. */
  buffer: "!(buffer_full)",
  /** A value needs more than 32 bits. */
  width: "!(too_wide)",
  /** The test for a state at rest has run out of room. */
  rest: "!(rest_full)"
};
var GOALS = [
  ASSERTIONS.attack,
  ASSERTIONS.expect,
  ASSERTIONS.critical,
  ASSERTIONS.finally
];
var SHORTAGES = ["slots", "buffer", "width", "rest"];
function endingOf({ status, lines }) {
  if (typeof status === "string") return { kind: status };
  if (status > 128) return { kind: "failed", reason: `it was killed by signal ${status - 128}` };
  const says = (pattern) => lines.some((line) => pattern.test(line));
  const violated = (assertion) => lines.some((line) => /^pan:1: assertion violated +(.*) \(at depth/.exec(line)?.[1] === assertion);
  if (GOALS.some(violated)) return { kind: "goal" };
  const shortage = SHORTAGES.find((kind) => violated(ASSERTIONS[kind]));
  if (shortage !== void 0) return { kind: shortage };
  if (says(/VECTORSZ (is )?too small/)) return { kind: "vector" };
  if (says(/^pan: (reached -DMEMLIM bound|out of memory)/)) return { kind: "memory" };
  if (says(/max search depth too small/)) return { kind: "depth" };
  const complete = status === 0 && says(/^Full statespace search/) && says(/^State-vector .*, errors: 0$/) && !says(/Search not completed|^error:|^pan:\d+:/);
  if (complete) return { kind: "complete", output: lines };
  return {
    kind: "failed",
    reason: lines.find((line) => /^(pan|error)/.test(line)) ?? `exit status ${status}`
  };
}
function statesIn(line) {
  const match = /^Depth=.* States= *(\S+)|^ *(\S+) states, stored/.exec(line);
  return match === null ? void 0 : Number(match[1] ?? match[2]);
}
function bytesIn(line) {
  const match = /^Depth=.* Memory= *([\d.]+)|^ *([\d.]+)\ttotal actual memory usage/.exec(line);
  return match === null ? void 0 : Math.round(Number(match[1] ?? match[2]) * 2 ** 20);
}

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
  run(command2, watch) {
    return this.shell.run({ folder: this.folder, command: command2, deadline: this.limits.deadline, watch });
  }
};
function succeeded(tool, { status, lines }) {
  if (status === 0 || status === "timeout") return status === 0;
  const reason = lines.find((line) => /error/i.test(line)) ?? lines.at(-1) ?? `exit status ${status}`;
  throw new import_diagnostic4.ToolError(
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

// src/engines/spin/names.ts
function identifier(prefix, index, name) {
  return `${prefix}${index}_${name.replace(/\W/g, "_").slice(0, 24)}`;
}
function comment(text) {
  return `/* ${text.replace(/[^ -~]|[\\?]|\*(?=\/)|\/(?=\*)/g, "_")} */`;
}
function literal(value2) {
  if (value2 === -2147483648) return "(-2147483647 - 1)";
  return value2 < 0 ? `(${value2})` : `${value2}`;
}

// src/engines/spin/slots.ts
function spareSlots({ shared }) {
  const inArrays = shared.reduce((sum, { isArray, length }) => sum + (isArray ? length : 0), 0);
  return 12 + Math.min(inArrays, 52);
}
function nonZeroRuns({ shared }) {
  const runs = [];
  const add = (first, last, value2) => {
    const previous = runs.at(-1);
    if (previous?.value === value2 && previous.last === first - 1) previous.last = last;
    else if (value2 !== 0) runs.push({ first, last, value: value2 });
  };
  for (const { address: address2, length, initial } of shared) {
    if (typeof initial !== "object") add(address2, address2 + length - 1, initial);
    else initial.forEach((value2, offset) => add(address2 + offset, address2 + offset, value2));
  }
  return runs;
}
var Slots = class {
  /** Whether any address is computed, and so has to be looked up as the search goes. */
  hasTable;
  /** Whether a computed address can have an initial value other than 0. */
  hasInitialValues;
  program;
  ranges;
  names = /* @__PURE__ */ new Map();
  /** `addresses` are the constant ones, and `undefined` if any is computed. */
  constructor(original, addresses) {
    for (const address2 of addresses) {
      if (address2 === void 0) continue;
      const name = addressName(original, address2)?.replace(/\]$/, "") ?? `at_${address2}`;
      this.names.set(address2, identifier("A", this.names.size, name));
    }
    this.program = original;
    this.hasTable = addresses.has(void 0);
    this.ranges = nonZeroRuns(original);
    this.hasInitialValues = this.hasTable && this.ranges.length > 0;
  }
  /** The slot of a constant address. */
  nameOf(address2) {
    return this.names.get(address2);
  }
  /** How many ranges of addresses the table knows to start at a value other than 0. */
  get rangeCount() {
    return this.ranges.length;
  }
  /** Converts either way between a value and what memory holds for it: see `initial_in` in the table. */
  relative(value2, slot) {
    return this.hasInitialValues ? `(${value2} ^ initial_in[${slot}])` : value2;
  }
  /** `spare` is the number of slots for addresses that no constant names. */
  count(spare) {
    return Math.max(1, this.names.size + (this.hasTable ? spare : 0));
  }
  /** `storage` is `hidden ` where SPIN leaves hidden variables alone when it backtracks. */
  declarations(spare, storage) {
    return [
      "/* Each address has a slot in the arrays below. */",
      ...[...this.names.values()].map((name, slot) => `#define ${name} ${slot}`),
      "#ifndef SLOTS",
      `#define SLOTS ${this.count(spare)}`,
      "#endif",
      ...this.hasTable ? this.table(storage) : []
    ];
  }
  /** Statements that give constant addresses their slots and initial values, and fill the table's ranges. */
  setUp() {
    const statements = [...this.names].flatMap(([address2, name]) => {
      const initial = initialValue(this.program, address2);
      return [
        ...this.hasTable ? [`address_in[${name}] = ${literal(address2)}`] : [],
        ...initial === 0 ? [] : [`memory[${name}] = ${literal(initial)}`]
      ];
    });
    const ranges = this.ranges.flatMap(({ first, last, value: value2 }, range) => [
      `range_first[${range}] = ${literal(first)}`,
      `range_last[${range}] = ${literal(last)}`,
      `range_value[${range}] = ${literal(value2)}`
    ]);
    return this.hasTable ? [...statements, ...ranges, `slots_used = ${this.names.size}`] : statements;
  }
  table(storage) {
    const { length } = this.ranges;
    const rangeDeclarations = [
      "/* The ranges of addresses that do not start at 0. Slots do, so memory holds value ^ initial value. */",
      `hidden int range_first[${length}], range_last[${length}], range_value[${length}];`,
      `${storage}int range, initial_in[SLOTS];`
    ];
    const findInitialValue = [
      `    for (range : 0 .. ${length - 1}) {`,
      "      if",
      "      :: range_first[range] <= wanted && wanted <= range_last[range] -> initial_in[slot] = range_value[range]",
      "      :: else -> skip",
      "      fi",
      "    };"
    ];
    return [
      "",
      "/* A computed address takes the next free slot when it first occurs. If the assertion fails, raise SLOTS. */",
      `${storage}int wanted, slots_used, address_in[SLOTS];`,
      "bool slots_full;",
      ...this.hasInitialValues ? rangeDeclarations : [],
      // The address is no parameter, because SPIN garbles a long argument of an `inline`.
      "inline locate(slot) {",
      "  slot = 0;",
      "  do",
      "  :: slot < slots_used && address_in[slot] != wanted -> slot++",
      "  :: else -> break",
      "  od;",
      "  if",
      "  :: slot == slots_used ->",
      "    slots_full = (slots_used == SLOTS);",
      `    assert(${ASSERTIONS.slots});`,
      "    address_in[slot] = wanted;",
      ...this.hasInitialValues ? findInitialValue : [],
      "    slots_used++",
      "  :: else -> skip",
      "  fi;",
      "  wanted = 0",
      "}"
    ];
  }
};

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

// src/engines/spin/machine/reached.ts
var REST_NOTE = "reached a state at rest";
var NOTE_MACRO = [
  "#ifdef READ_QUERY",
  '#define note(thread, step) c_code { static int said; if (!said) printf("reached %d %d\\n", thread, step); said = 1; }',
  "#else",
  "#define note(thread, step) skip",
  "#endif"
];
function isNoted({ transitions, critical = [] }, transition) {
  const { instruction, from, to } = transitions[transition];
  return instruction.kind === "expect" || critical.some(({ labels }) => labels.includes(to) && !labels.includes(from));
}
function note(thread, transition) {
  return `note(${thread}, ${transition})`;
}
function reachedIn({ threads }, output) {
  const said = new Set(output);
  const transitions = threads.map((code, thread) => {
    const mayRun = (index) => !isNoted(code, index) || said.has(`reached ${thread} ${index}`);
    const labels = reach(code, "forward", [code.initial], (_, index) => mayRun(index));
    return Uint8Array.from(code.transitions, ({ from }, index) => +(labels[from] === 1 && mayRun(index)));
  });
  return { transitions, rest: said.has(REST_NOTE) };
}

// src/program/features.ts
function usesInstruction({ threads }, kind) {
  return threads.some(({ transitions }) => transitions.some(({ instruction }) => instruction.kind === kind));
}
function judgesRest(program) {
  return (program.finally?.length ?? 0) > 0 || program.main !== void 0;
}
function hasProperties(program) {
  return judgesRest(program) || program.memory !== void 0 || program.threads.some(({ critical }) => (critical?.length ?? 0) > 0) || usesInstruction(program, "expect");
}

// src/engines/spin/narrow.ts
var LEAST = -(2 ** 31);
var ROOT = 46340;
var constant = (value2) => ({ kind: "constant", value: value2 });
var binary2 = (left, operator, right) => ({
  kind: "binary",
  operator,
  left,
  right: typeof right === "number" ? constant(right) : right
});
var within = (value2, least, most) => binary2(binary2(value2, ">=", least), "&&", binary2(value2, "<=", most));
var signExtended = (value2, bits) => bits < 32 ? binary2(binary2(value2, "<<", 32 - bits), ">>", 32 - bits) : value2;
var isWide = (value2) => value2 < LEAST || value2 >= -LEAST;
function narrow(expression) {
  const exactIf = [];
  const visit = (part) => {
    switch (part.kind) {
      case "unary":
        return narrowUnary(part.operator, visit(part.operand), part.bits ?? 32, exactIf);
      case "binary":
        return narrowBinary(visit(part.left), part.operator, visit(part.right), part.bits ?? 32, exactIf);
      case "conditional": {
        const [condition, ifTrue, ifFalse] = [part.condition, part.ifTrue, part.ifFalse].map(visit);
        return { kind: "conditional", condition, ifTrue, ifFalse };
      }
      default:
        return part;
    }
  };
  return { value: visit(expression), exactIf };
}
function narrowUnary(operator, operand, bits, exactIf) {
  switch (operator) {
    case "-":
      return narrowBinary(constant(0), "-", operand, bits, exactIf);
    case "signed":
      return signExtended(operand, bits);
    case "unsigned":
      if (bits < 32) return binary2(operand, "&", 2 ** bits - 1);
      if (bits < 64) exactIf.push(binary2(operand, ">=", 0));
      return operand;
    default:
      return { kind: "unary", operator, operand };
  }
}
function narrowBinary(left, operator, right, bits, exactIf) {
  switch (operator) {
    case "<u":
    case "<=u":
      return binary2(binary2(left, "^", LEAST), operator === "<u" ? "<" : "<=", binary2(right, "^", LEAST));
    case "/u":
    case "%u":
    case ">>u":
      for (const operand of operator === ">>u" ? [left] : [left, right])
        exactIf.push(binary2(signExtended(operand, bits), ">=", 0));
      return narrowBinary(left, operator.slice(0, -1), right, bits, exactIf);
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
    case "<<":
    case ">>": {
      if (bits > 32) exactIf.push(staysNarrow(left, operator, right));
      const second = operator === "<<" || operator === ">>" ? right : signExtended(right, bits);
      return signExtended(binary2(signExtended(left, bits), operator, second), bits);
    }
    default:
      return binary2(left, operator, right);
  }
}
function staysNarrow(left, operator, right) {
  const result = binary2(left, operator, right);
  const signFlips = binary2(left, "^", result);
  switch (operator) {
    case "+":
      return binary2(binary2(signFlips, "&", binary2(right, "^", result)), ">=", 0);
    case "-":
      return binary2(binary2(signFlips, "&", binary2(left, "^", right)), ">=", 0);
    case "*":
      return binary2(within(left, -ROOT, ROOT), "&&", within(right, -ROOT, ROOT));
    case "<<":
      return binary2(within(right, 0, 31), "&&", binary2(binary2(result, ">>", right), "==", left));
    case ">>":
      return within(right, 0, 31);
    default:
      return binary2(left, "!=", LEAST);
  }
}
function tooWideForSpin({
  memory,
  shared,
  threads,
  finally: finals = []
}) {
  if (memory !== void 0)
    return "SPIN does not cover C: its integers have 32 bits, and its memory no bytes.";
  const expressions = [
    ...threads.flatMap(
      ({ transitions }) => transitions.flatMap(({ instruction }) => expressionsOf(instruction))
    ),
    ...finals.flatMap(({ addresses, condition }) => [...addresses, condition])
  ];
  const wide = [
    ...shared.flatMap(({ initial }) => initial),
    ...threads.flatMap(({ registers }) => registers.map(({ initial }) => initial)),
    ...expressions.flatMap((each) => leavesOf(each)).flatMap((leaf) => leaf.kind === "constant" ? [leaf.value] : [])
  ].find(isWide);
  return wide === void 0 ? void 0 : `The value ${wide} does not fit in SPIN's 32-bit integers.`;
}

// src/engines/spin/values.ts
function printValue(expression, registers, language = "promela") {
  const choose = (condition, ifTrue, ifFalse) => `(${condition} ${language === "c" ? "?" : "->"} ${ifTrue} : ${ifFalse})`;
  const print = (part) => {
    const [first, second, third] = operandsOf(part).map(print);
    switch (part.kind) {
      case "constant":
        return literal(part.value);
      case "register":
        return registers[part.register];
      case "self":
        return "self";
      case "unary":
        return `(${part.operator}${first})`;
      case "conditional":
        return choose(first, second, third);
      case "binary": {
        const { operator } = part;
        if (operator === "<<" || operator === ">>") return `(${first} ${operator} (${second} & 31))`;
        const plain = `(${first} ${operator} ${second})`;
        if (operator !== "/" && operator !== "%") return plain;
        const divisor = constantOf(part.right) ?? 0;
        if (divisor !== 0 && divisor !== -1) return plain;
        const instead = operator === "/" ? `(${first} * ${second})` : "0";
        return choose(`(${second} == 0 || ${second} == (-1))`, instead, plain);
      }
    }
  };
  return print(narrow(expression).value);
}
function printExactness(expressions, registers, language = "promela") {
  const conditions = expressions.flatMap((expression) => narrow(expression).exactIf);
  const texts = new Set(conditions.map((condition) => printValue(condition, registers, language)));
  return texts.size === 0 ? void 0 : [...texts].join(" && ");
}

// src/engines/spin/skeleton.ts
var MOST_D_STEPS = 2e3;
var STATEMENTS_IN_A_STEP = 200;
var DEFAULT_COPIES = 2;
var Skeleton = class {
  /** `steps` is how many indivisible steps the processes have. */
  constructor(slots, steps) {
    this.slots = slots;
    this.setUp = chunks(slots.setUp(), STATEMENTS_IN_A_STEP);
    this.step = steps + this.setUp.length < MOST_D_STEPS ? "d_step" : "atomic";
    this.storage = this.step === "d_step" ? "hidden " : "";
  }
  slots;
  step;
  /** For scratch variables. In an `atomic` step, backtracking would undo only part of a hidden one's work. */
  storage;
  setUp;
  memory(spare) {
    return [
      ...this.slots.declarations(spare, this.storage),
      "",
      "int memory[SLOTS];",
      "bool locked;",
      "bool too_wide; /* a value needs more than 32 bits */"
    ];
  }
  /** `start` runs once memory has its initial values, and may count with `copy`. */
  init(start) {
    return [
      "init {",
      "  byte copy;",
      "  atomic {",
      ...this.setUp.map((statements) => `    ${this.step} { ${statements.join("; ")} };`),
      ...start,
      "  }",
      "}",
      ""
    ];
  }
};
function readSwitches(array) {
  return `    c_code { const char *q = getenv("QUERY"); int i; for (i = 0; q[i]; i++) ${array}[i] = q[i] - 48; };`;
}
function expressionsIn(rules) {
  return rules.flatMap(termsOf).flatMap((term) => "expression" in term ? [term.expression] : []);
}
function widthCheck(rules, registers) {
  const exact = printExactness(expressionsIn(rules), registers);
  if (exact === void 0) return [];
  return [`  :: atomic { !(${exact}) -> too_wide = true; assert(${ASSERTIONS.width}) }; goto stop`];
}
function proctypeName(thread, index) {
  return identifier("t", index, thread.name);
}
function copiesOf({ threads }, thread) {
  const { copies = 1, name } = threads[thread];
  return copies === "any" ? identifier("COPIES", thread, name) : `${copies}`;
}
function copiesMacros(program) {
  return program.threads.flatMap(({ copies }, thread) => {
    if (copies !== "any") return [];
    const macro = copiesOf(program, thread);
    return [
      "",
      "/* SPIN checks one number of copies at a time, which proves nothing about more. */",
      `#ifndef ${macro}`,
      `#define ${macro} ${DEFAULT_COPIES}`,
      "#endif"
    ];
  });
}
function chunks(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, at) => items.slice(at * size, (at + 1) * size)
  );
}

// src/engines/spin/machine/buffers.pml?raw
var buffers_default = '/* The store buffers of x86. A running thread is known by its number, `me`. */\n#if SLOTS < 256\n#define SLOT byte\n#else\n#define SLOT int\n#endif\n\n/* The oldest store comes first. Unused entries are 0, so that they do not tell states apart. */\ntypedef Buffer { short used; SLOT cell[BUFFER]; int datum[BUFFER] };\nBuffer buffers[THREADS];\nbool buffer_full;\n\n/* How many stores a buffer may hold. With 0, each reaches memory at once. */\nhidden int room;\n/* Whether a store waits for room. That leaves executions out, so otherwise it fails an assertion. */\nhidden byte waits_for_room;\n\n#define is_drained (buffers[me].used == 0)\n#define may_store (buffers[me].used < room || room == 0 || !waits_for_room)\n\n#ifdef MEMBARRIER\n/* For a thread in `membarrier`: the buffers that have not been empty since it began, and their number. */\nbool awaited[THREADS * THREADS];\nbyte awaiting[THREADS];\n\ninline begin_membarrier() {\n  for (nth : 0 .. THREADS - 1) {\n    awaited[me * THREADS + nth] = (buffers[nth].used > 0);\n    awaiting[me] = awaiting[me] + (buffers[nth].used > 0)\n  };\n  nth = 0\n}\n#endif\n\n/* Sets `the_datum` to the thread\'s newest buffered store to `the_cell`, or else to what memory holds. */\ninline load() {\n  the_datum = memory[the_cell];\n  for (nth : 0 .. buffers[me].used - 1) {\n    the_datum = (buffers[me].cell[nth] == the_cell -> buffers[me].datum[nth] : the_datum)\n  };\n  nth = 0\n}\n\n/* A locked section begins and ends with an empty buffer, and nobody looks in between, so it needs none. */\ninline store() {\n  if\n  :: room == 0 || locked ->\n    printf("flush %d\\n", me);\n    memory[the_cell] = the_datum\n  :: room > 0 && !locked && buffers[me].used < room ->\n    buffers[me].cell[buffers[me].used] = the_cell;\n    buffers[me].datum[buffers[me].used] = the_datum;\n    buffers[me].used++\n  :: else ->\n    buffer_full = true;\n    assert(!(buffer_full))\n  fi\n}\n\nproctype drain(byte me) {\n  do\n  :: STEP {\n       !locked && !is_drained ->\n       printf("flush %d\\n", me);\n       memory[buffers[me].cell[0]] = buffers[me].datum[0];\n       buffers[me].used--;\n       for (nth : 0 .. buffers[me].used - 1) {\n         buffers[me].cell[nth] = buffers[me].cell[nth + 1];\n         buffers[me].datum[nth] = buffers[me].datum[nth + 1]\n       };\n       buffers[me].cell[buffers[me].used] = 0;\n       buffers[me].datum[buffers[me].used] = 0;\n#ifdef MEMBARRIER\n       for (nth : 0 .. THREADS - 1) {\n         awaiting[nth] = awaiting[nth] - (awaited[nth * THREADS + me] && is_drained);\n         awaited[nth * THREADS + me] = (awaited[nth * THREADS + me] && !is_drained)\n       };\n#endif\n       nth = 0\n     }\n  od\n}\n';

// src/engines/spin/liveness.ts
function registersWritten({ effects = [] }) {
  return effects.flatMap(({ target }) => target.kind === "register" ? [target.register] : []);
}
function registersRead(rule) {
  return termsOf(rule).flatMap((term) => "expression" in term ? registersOf(term.expression) : []);
}
function onlyAssigns({ guards = [], effects = [] }) {
  return guards.length === 0 && effects.length === 1 && effects[0].target.kind === "register" && effects[0].value.kind === "value";
}
function liveRegisters({ labels, rules }) {
  const live = labels.map(() => /* @__PURE__ */ new Set());
  const incoming = labels.map(() => []);
  const work = [];
  for (const rule of rules) {
    incoming[rule.to].push(rule);
    if (!onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
  }
  for (const [label, register2] of work) {
    if (live[label].has(register2)) continue;
    live[label].add(register2);
    for (const rule of incoming[label]) {
      if (!registersWritten(rule).includes(register2)) work.push([rule.from, register2]);
      else if (onlyAssigns(rule)) for (const read of registersRead(rule)) work.push([rule.from, read]);
    }
  }
  return live;
}
function dyingRegisters(live, rule) {
  return [.../* @__PURE__ */ new Set([...live[rule.from], ...registersWritten(rule)])].filter(
    (register2) => !live[rule.to].has(register2)
  );
}

// src/engines/spin/machine/code.ts
function codeOf(index, thread, unfolded) {
  const outgoing = unfolded.labels.map(() => []);
  for (const rule of unfolded.rules) outgoing[rule.from].push(rule);
  return {
    ...unfolded,
    index,
    thread,
    outgoing,
    live: liveRegisters(unfolded),
    state: identifier("s", index, thread.name),
    fields: thread.registers.map(({ name }, register2) => identifier("r", register2, name))
  };
}

// src/engines/spin/machine/process.ts
var DRAINING = ["mfence", "membarrier", "lock"];
var LOCAL = ["assign", "assert", "skip"];
var Process = class {
  constructor(code, machine) {
    this.code = code;
    this.machine = machine;
    this.registers = code.fields.map((field) => `${code.state}[self].${field}`);
  }
  code;
  machine;
  registers;
  /** The state is global so that the test for rest can read it, and `local` as no other process changes it. */
  print(copies) {
    const { thread, index, state, fields, live, outgoing } = this.code;
    const registers = thread.registers.map(
      ({ initial }, register2) => `; int ${fields[register2]} = ${literal(live[0].has(register2) ? initial : 0)}`
    );
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `typedef Thread${index} { int at${registers.join("")} };`,
      `local Thread${index} ${state}[${copies}];`,
      "",
      `proctype ${proctypeName(thread, index)}(byte me; byte self) {`,
      ...outgoing.flatMap(
        (rules, label) => rules.length === 0 ? [] : [
          `${this.labelName(label)}:`,
          "  if",
          ...widthCheck(rules, this.registers),
          ...rules.flatMap((rule) => this.printRule(rule)),
          "  fi;"
        ]
      ),
      "stop:",
      "  false",
      "}"
    ];
  }
  labelName(index) {
    const { outgoing, thread, labels } = this.code;
    return outgoing[index].length === 0 ? "stop" : identifier("at", index, thread.labels[labels[index].label]);
  }
  printRule(rule) {
    const { index, thread, labels, state, live } = this.code;
    const { instruction, span, from } = thread.transitions[rule.origin];
    const { firstFence } = this.machine;
    const own = this.effectOf(instruction);
    const crossings = this.crossings(rule);
    const isLocal = LOCAL.includes(instruction.kind) && crossings.length === 0 && !this.decidesRest(rule.from);
    const outsideSection = [
      ...isLocal ? [] : ["!locked"],
      ...DRAINING.includes(instruction.kind) ? ["is_drained"] : [],
      ...firstFence === void 0 ? [] : [`(!fenced[${firstFence + from}] || is_drained)`]
    ];
    const guards = [...labels[rule.from].locked ? [] : outsideSection, ...own.guards];
    const statements = [
      `printf("step %d ${rule.origin}\\n", me)`,
      ...isNoted(thread, rule.origin) ? [note(index, rule.origin)] : [],
      ...own.statements,
      ...crossings,
      ...dyingRegisters(live, rule).map((register2) => `${this.registers[register2]} = 0`),
      `${state}[self].at = ${rule.to}`
    ];
    const steps = instruction.kind === "membarrier" ? [
      { guards, statements: ["begin_membarrier()"] },
      { guards: ["!locked", "awaiting[me] == 0"], statements }
    ] : [{ guards, statements }];
    return [
      `  :: ${comment(`line ${span.line}: ${instruction.kind}`)}`,
      ...steps.flatMap(printStep),
      `     goto ${this.labelName(rule.to)}`
    ];
  }
  /**
   * SPIN takes a local step before all others, the observer's too. That keeps a state at rest where the step is the
   * thread's only one. Where it has a choice, SPIN may follow only the way that blocks, so no step there is local.
   */
  decidesRest(label) {
    const { outgoing, thread } = this.code;
    if (!this.machine.atRest || outgoing[label].length < 2) return false;
    const [first, second, ...others] = outgoing[label].map(({ origin }) => {
      const { instruction } = thread.transitions[origin];
      return instruction.kind === "assert" ? printValue(instruction.condition, this.registers) : "true";
    });
    const isBranch = others.length === 0 && (second === `(!${first})` || first === `(!${second})`);
    return !isBranch;
  }
  effectOf(instruction) {
    const { slots } = this.machine;
    const valueOf = (expression) => printValue(expression, this.registers);
    const does = (...statements) => ({ guards: [], statements });
    const locate = (address2) => {
      const constant2 = constantOf(address2);
      return constant2 === void 0 ? `wanted = ${valueOf(address2)}; locate(the_cell)` : `the_cell = ${slots.nameOf(constant2)}`;
    };
    switch (instruction.kind) {
      case "load": {
        const result = `${this.registers[instruction.register]} = ${slots.relative("the_datum", "the_cell")}`;
        return does(locate(instruction.address), "load()", result);
      }
      case "store": {
        const datum = `the_datum = ${slots.relative(valueOf(instruction.value), "the_cell")}`;
        return { ...does(locate(instruction.address), datum, "store()"), guards: ["may_store"] };
      }
      case "assign":
        return does(`${this.registers[instruction.register]} = ${valueOf(instruction.value)}`);
      case "assert":
        return { ...does(), guards: [valueOf(instruction.condition)] };
      case "expect":
        return does(
          `expect_failed = (${valueOf(instruction.condition)} == 0)`,
          `assert(${ASSERTIONS.expect})`
        );
      case "lock":
      case "unlock":
        return does(`locked = ${instruction.kind === "lock"}`);
      default:
        return does();
    }
  }
  /** Counts the thread out of the critical blocks that the step leaves, and into those that it enters. */
  crossings(rule) {
    const { critical = [], transitions } = this.code.thread;
    const { from, to } = transitions[rule.origin];
    return this.machine.blocks.flatMap((name, block) => {
      const [before, after] = [from, to].map(
        (label) => critical.some((each) => each.name === name && each.labels.includes(label))
      );
      if (before === after) return [];
      if (before) return [`inside[${block}]--`];
      return [
        `inside[${block}]++`,
        `critical_failed = (inside[${block}] > 1)`,
        `assert(${ASSERTIONS.critical})`
      ];
    });
  }
};
function printStep({ guards, statements }) {
  return [
    `     STEP { ${guards.length > 0 ? guards.join(" && ") : "true"} ->`,
    `       ${statements.join(";\n       ")}`,
    "     };"
  ];
}

// src/engines/spin/machine/rest.c?raw
var rest_default = '/*\n * Whether one thread is at rest: on no path does it change memory, and on some path it ends or goes on for\n * ever. "On no path" is more than a step of Promela can say, so this is a search of its own. Memory stands\n * still in it, which is why each thread can be judged alone.\n */\n\n/* A state of the thread. Only the `written` first writes are in use. */\nstruct alone {\n  int label;\n  /* Inside a locked section, 1 + the index of the state that it began in; otherwise 0. */\n  int section;\n  int r[REGISTERS];\n  /* Where the section so far differs from memory. That counts only if it reaches its end. */\n  int written;\n  struct { int address, value; } writes[REST_WRITES];\n};\n\n/* Calls `arrive` for each step from a state. */\ntypedef void (*steps_from)(const struct alone *from, int self);\n\nstatic struct alone rest_states[REST_STATES], rest_next;\nstatic int rest_count, rest_buckets[2 * REST_STATES], rest_bucket_of[REST_STATES];\nstatic char rest_on_path[REST_STATES];\nstatic const steps_from *rest_code;\nstatic int rest_self, rest_changes, rest_lasts, rest_is_full, rest_is_too_wide;\n\nstatic int in_memory(int address) {\n  int i, initial = 0;\n  for (i = 0; i < TABLE(slots_used); i++) {\n    if (TABLE(address_in)[i] != address) continue;\n#if RANGES > 0\n    initial = TABLE(initial_in)[i];\n#endif\n    return now.memory[i] ^ initial;\n  }\n#if RANGES > 0\n  for (i = 0; i < RANGES; i++) {\n    if (range_first[i] <= address && address <= range_last[i]) initial = range_value[i];\n  }\n#endif\n  return initial;\n}\n\nstatic size_t size_in_use(const struct alone *state) {\n  return (const char *) &state->writes[state->written] - (const char *) state;\n}\n\nstatic void leave(const struct alone *from) {\n  memcpy(&rest_next, from, size_in_use(from));\n}\n\nstatic int write_to(int address) {\n  int i = 0;\n  while (i < rest_next.written && rest_next.writes[i].address != address) i++;\n  return i;\n}\n\nstatic int load_alone(int address) {\n  int i = write_to(address);\n  return i < rest_next.written ? rest_next.writes[i].value : in_memory(address);\n}\n\nstatic void store_alone(int address, int value) {\n  int i = write_to(address);\n  if (i < rest_next.written) rest_next.writes[i] = rest_next.writes[--rest_next.written];\n  if (value == in_memory(address)) return;\n  if (rest_next.written == REST_WRITES) {\n    rest_is_full = 1;\n    return;\n  }\n  rest_next.writes[rest_next.written].address = address;\n  rest_next.writes[rest_next.written++].value = value;\n}\n\n/* Goes on, depth first, from `rest_next` at this label. */\nstatic void arrive(const struct alone *from, int label, int is_locked) {\n  unsigned bucket = 0;\n  size_t at, size = size_in_use(&rest_next);\n  int index;\n  if (!is_locked && rest_next.written > 0) rest_changes = 1;\n  if (rest_changes) return;\n  rest_next.label = label;\n  rest_next.section = !is_locked ? 0 : from->section ? from->section : 1 + (int) (from - rest_states);\n\n  for (at = 0; at < size; at++) bucket = bucket * 16777619u ^ ((const unsigned char *) &rest_next)[at];\n  for (;; bucket++) {\n    bucket %= 2 * REST_STATES;\n    index = rest_buckets[bucket];\n    /* A bucket is in use only if its state points back at it, so the table never needs clearing. */\n    if (index >= rest_count || rest_bucket_of[index] != (int) bucket) break;\n    if (memcmp(&rest_states[index], &rest_next, size) != 0) continue;\n    /* A loop inside one section is no way to go on: a section that never ends has no effect. */\n    if (rest_on_path[index] && !is_locked) rest_lasts = 1;\n    return;\n  }\n  if (rest_count == REST_STATES) {\n    rest_is_full = 1;\n    return;\n  }\n  index = rest_buckets[bucket] = rest_count++;\n  rest_bucket_of[index] = bucket;\n  memcpy(&rest_states[index], &rest_next, size);\n  rest_on_path[index] = 1;\n  rest_code[label](&rest_states[index], rest_self);\n  rest_on_path[index] = 0;\n}\n\nstatic void ends(const struct alone *from, int self) {\n  rest_lasts = 1;\n}\n\n/* Starts from `rest_next`. 0 only if the thread is surely not at rest; 1 is sure unless room or bits ran out. */\nstatic int may_rest(const steps_from *code, int self) {\n  rest_code = code;\n  rest_self = self;\n  rest_count = rest_changes = rest_lasts = rest_next.written = 0;\n  arrive(&rest_next, rest_next.label, 0);\n  return !rest_changes && (rest_lasts || rest_is_full || rest_is_too_wide);\n}\n';

// src/engines/spin/machine/rest.ts
var fragment = (lines) => ["c_code {", ...lines, "}"];
function restObserver(program, codes, slots, { storage }) {
  return [
    "",
    "/* How many states of one thread, and changed addresses in one section, the test for rest has room for. */",
    ...["#ifndef REST_STATES", "#define REST_STATES 16384", "#endif"],
    ...["#ifndef REST_WRITES", "#define REST_WRITES 256", "#endif"],
    `#define REGISTERS ${codes.reduce((most, { fields }) => Math.max(most, fields.length), 1)}`,
    `#define RANGES ${slots.rangeCount}`,
    `#define TABLE(name) ${storage === "" ? "now." : ""}name`,
    "bool rest_full;",
    "",
    ...fragment([rest_default]),
    ...codes.flatMap((code) => threadAlone(code, copiesOf(program, code.index))),
    ...fragment([
      "static int fails_at_rest(void) {",
      "  static int has_rested;",
      "  int i, holds = 1;",
      "  rest_is_full = rest_is_too_wide = 0;",
      "  for (i = 0; i < THREADS; i++) if (now.buffers[i].used > 0) return 0;",
      ...(program.finally ?? []).flatMap(judge),
      "  if (rest_is_too_wide) holds = 0;",
      `  if ((holds && has_rested)${codes.map(({ index }) => ` || !rests_${index}()`).join("")}) return 0;`,
      `  if (!has_rested) puts("${REST_NOTE}");`,
      "  has_rested = 1;",
      "  return !holds;",
      "}"
    ]),
    "",
    "proctype observer() {",
    "  do",
    "  :: STEP { !locked ->",
    "       c_code {",
    "         now.finally_failed = fails_at_rest();",
    "         now.too_wide = now.finally_failed && rest_is_too_wide;",
    "         now.rest_full = now.finally_failed && rest_is_full;",
    "       };",
    ...[ASSERTIONS.width, ASSERTIONS.rest, ASSERTIONS.finally].map((each) => `       assert(${each});`),
    "     }",
    "  od",
    "}"
  ];
}
function noteWidth(expressions, registers) {
  const exact = printExactness(expressions, registers, "c");
  return exact === void 0 ? [] : [`  if (!(${exact})) rest_is_too_wide = 1;`];
}
function judge({ addresses, condition, span }) {
  const values = addresses.map((_, index) => `value${index}`);
  return [
    `  { ${comment(`line ${span.line}: finally`)}`,
    ...addresses.map(
      (address2, index) => `    int ${values[index]} = in_memory(${printValue(address2, values, "c")});`
    ),
    ...noteWidth([...addresses, condition], values),
    `    if (!${printValue(condition, values, "c")}) holds = 0;`,
    "  }"
  ];
}
function threadAlone(code, copies) {
  const { index, thread, labels, outgoing, state, fields } = code;
  const registers = fields.map((_, register2) => `from->r[${register2}]`);
  const goesOn = new Set(thread.transitions.map(({ from }) => from));
  const isEnd = labels.map(({ label, locked }) => !locked && !goesOn.has(label));
  const names = labels.map((_, label) => isEnd[label] ? "ends" : `steps_${index}_${label}`);
  return [
    ...outgoing.flatMap(
      (rules, label) => isEnd[label] ? [] : fragment([
        `static void ${names[label]}(const struct alone *from, int self) {`,
        ...noteWidth(expressionsIn(rules), registers),
        ...rules.map((rule) => stepAlone(code, rule, registers)),
        "}"
      ])
    ),
    ...fragment([
      `static int rests_${index}(void) {`,
      `  static const steps_from code[] = { ${names.join(", ")} };`,
      "  int self;",
      `  for (self = 0; self < ${copies}; self++) {`,
      "    memset(rest_next.r, 0, sizeof rest_next.r);",
      `    rest_next.label = now.${state}[self].at;`,
      ...fields.map((field, register2) => `    rest_next.r[${register2}] = now.${state}[self].${field};`),
      "    if (!may_rest(code, self)) return 0;",
      "  }",
      "  return 1;",
      "}"
    ])
  ];
}
function stepAlone({ thread, labels, live }, rule, registers) {
  const { instruction } = thread.transitions[rule.origin];
  const valueOf = (expression) => printValue(expression, registers, "c");
  const statements = [
    "leave(from);",
    ...effectAlone(instruction, valueOf),
    ...dyingRegisters(live, rule).map((register2) => `rest_next.r[${register2}] = 0;`),
    `arrive(from, ${rule.to}, ${+labels[rule.to].locked});`
  ].join(" ");
  return instruction.kind === "assert" ? `  if (${valueOf(instruction.condition)}) { ${statements} }` : `  ${statements}`;
}
function effectAlone(instruction, valueOf) {
  switch (instruction.kind) {
    case "load":
      return [`rest_next.r[${instruction.register}] = load_alone(${valueOf(instruction.address)});`];
    case "store":
      return [`store_alone(${valueOf(instruction.address)}, ${valueOf(instruction.value)});`];
    case "assign":
      return [`rest_next.r[${instruction.register}] = ${valueOf(instruction.value)};`];
    default:
      return [];
  }
}

// src/engines/spin/machine/model.ts
var EXPORTED = { capacity: 8, takesFences: false };
var OWN_STEPS = 2;
function toMachine(program, { capacity, takesFences } = EXPORTED, spare = spareSlots(program)) {
  const { threads } = program;
  const plain = uninstrumented(program);
  const codes = threads.map((thread, index) => codeOf(index, thread, plain.threads[index]));
  const atRest = judgesRest(program);
  const slots = new Slots(program, atRest ? addressesOf2(plain).add(void 0) : addressesOf2(plain));
  const hasMembarrier = usesInstruction(program, "membarrier");
  const rules = codes.reduce((sum, code) => sum + code.rules.length, 0);
  const skeleton = new Skeleton(slots, OWN_STEPS + (hasMembarrier ? 2 * rules : rules));
  const blocks = [...new Set(threads.flatMap(({ critical = [] }) => critical.map(({ name }) => name)))];
  const copies = threads.map((_, index) => copiesOf(program, index));
  let labelCount = 0;
  const processes = codes.flatMap((code, index) => {
    const firstFence = takesFences ? labelCount : void 0;
    labelCount += code.thread.labels.length;
    return ["", ...new Process(code, { slots, blocks, atRest, firstFence }).print(copies[index])];
  });
  const lines = [
    ...header(program),
    "",
    ...["#ifndef BUFFER", `#define BUFFER ${capacity}`, "#endif"],
    `#define THREADS (${copies.join(" + ")})`,
    `#define STEP ${skeleton.step}`,
    ...hasMembarrier ? ["#define MEMBARRIER"] : [],
    ...NOTE_MACRO,
    "",
    ...skeleton.memory(spare),
    `${skeleton.storage}int the_cell, the_datum, nth;`,
    "bool expect_failed, critical_failed, finally_failed;",
    ...blocks.length > 0 ? [`byte inside[${blocks.length}]; /* the threads in each critical block */`] : [],
    ...takesFences ? [`hidden byte fenced[${labelCount}];`] : [],
    "",
    buffers_default.trimEnd(),
    ...processes,
    ...atRest ? restObserver(program, codes, slots, skeleton) : [],
    "",
    ...skeleton.init([
      ...readQuestion(takesFences),
      // SPIN tries the youngest process first, so buffers fill up before they drain.
      "    for (copy : 1 .. THREADS) { run drain(copy - 1) };",
      ...threads.map((thread, index) => {
        const me = [...copies.slice(0, index), "copy - 1"].join(" + ");
        return `    for (copy : 1 .. ${copies[index]}) { run ${proctypeName(thread, index)}(${me}, copy - 1) };`;
      }),
      atRest ? "    run observer()" : "    skip"
    ])
  ];
  const bytesOfCopies = threads.map(
    ({ copies: count, registers }) => (Number(count) || 1) * (32 + 8 * capacity + 4 * registers.length)
  );
  return {
    text: lines.join("\n"),
    globalBytes: bytesOfCopies.reduce((sum, bytes) => sum + bytes, 64 + 12 * slots.count(spare)),
    environment: ({ room, whenFull, fences }) => [
      `ROOM=${room}`,
      `WAITS=${+(whenFull === "wait")}`,
      `QUERY=${threads.flatMap(({ labels }, thread) => labels.map((_, label) => +!!fences[thread]?.includes(label))).join("")}`
    ]
  };
}
function readQuestion(takesFences) {
  return [
    "#if defined(READ_QUERY)",
    '    c_code { room = atoi(getenv("ROOM")); waits_for_room = atoi(getenv("WAITS")); };',
    ...takesFences ? [readSwitches("fenced")] : [],
    "#elif defined(SEQUENTIAL)",
    "    room = 0;",
    "#elif defined(BOUNDED)",
    "    room = BUFFER; waits_for_room = true;",
    "#else",
    "    room = BUFFER;",
    "#endif"
  ];
}
function header(program) {
  return [
    comment(`Program ${program.name} on x86, with its properties. Written by tso-lint.`),
    "/* spin -a -o1 -o2 -o3 FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -m1000000 -E */",
    `/* A property fails if the assertion ${ASSERTIONS.expect}, ${ASSERTIONS.critical} or ${ASSERTIONS.finally} does.`,
    `   If ${ASSERTIONS.buffer} fails, give spin a larger -DBUFFER=N, or -DBOUNDED, which leaves out the`,
    "   executions that need longer buffers and so proves nothing. -DSEQUENTIAL runs it with no buffers. */",
    ...copiesMacros(program)
  ];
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

// src/engines/spin/terms.ts
function printTerm(term, scope) {
  switch (term.kind) {
    case "value":
      return printValue(term.expression, scope.registers);
    case "address": {
      const address2 = constantOf(term.expression);
      if (address2 !== void 0) return scope.slots.nameOf(address2);
      return `slot${scope.located.indexOf(printValue(term.expression, scope.registers))}`;
    }
    case "register":
      return scope.registers[term.register];
    case "variable":
      return term.variable;
    case "cell":
      return relativeToInitial(printLocation(term, scope), term, scope);
    case "binary":
      return `(${printTerm(term.left, scope)} ${term.operator} ${printTerm(term.right, scope)})`;
  }
}
function printEffect({ target, value: value2 }, scope) {
  return `${printLocation(target, scope)} = ${relativeToInitial(printTerm(value2, scope), target, scope)}`;
}
function planeName(plane) {
  return plane === "memory" ? plane : `${plane}_at`;
}
function printLocation(term, scope) {
  return term.kind === "cell" ? `${planeName(term.plane)}[${printTerm(term.address, scope)}]` : printTerm(term, scope);
}
function relativeToInitial(text, location, scope) {
  if (location.kind !== "cell" || location.plane !== "memory") return text;
  return scope.slots.relative(text, printTerm(location.address, scope));
}

// src/engines/spin/proctype.ts
var Proctype = class {
  constructor(index, thread, code, model) {
    this.index = index;
    this.thread = thread;
    this.code = code;
    this.model = model;
    this.registers = thread.registers.map(({ name }, register2) => identifier("r", register2, name));
    this.outgoing = code.labels.map(() => []);
    code.rules.forEach(({ from }, rule) => this.outgoing[from].push(rule));
    this.located = this.outgoing.map((rules) => this.computedAddresses(rules));
    this.live = liveRegisters(code);
  }
  index;
  thread;
  code;
  model;
  registers;
  outgoing;
  located;
  live;
  print() {
    const { thread, registers } = this;
    const slotCount = this.located.reduce((most, { length }) => Math.max(most, length), 0);
    const start = this.lookUps(0);
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `proctype ${proctypeName(thread, this.index)}(byte self) {`,
      ...thread.registers.map(
        ({ initial }, index) => `  int ${registers[index]} = ${literal(this.live[0].has(index) ? initial : 0)};`
      ),
      ...Array.from({ length: slotCount }, (_, slot) => `  int slot${slot};`),
      ...start.length > 0 ? [`  ${this.model.step} { ${start.join("; ")} };`] : [],
      ...this.outgoing.flatMap(
        (rules, label) => rules.length === 0 ? [] : [
          `${this.labelName(label)}:`,
          "  if",
          ...widthCheck(
            rules.map((rule) => this.code.rules[rule]),
            registers
          ),
          ...rules.flatMap((rule) => this.printRule(rule)),
          "  fi;"
        ]
      ),
      "stop:",
      "  false",
      "}"
    ];
  }
  computedAddresses(rules) {
    const addresses = rules.flatMap((rule) => termsOf(this.code.rules[rule])).flatMap(
      (term) => term.kind === "address" && constantOf(term.expression) === void 0 ? [printValue(term.expression, this.registers)] : []
    );
    return [...new Set(addresses)];
  }
  labelName(index) {
    if (this.outgoing[index].length === 0) return "stop";
    const { mode, label } = this.code.labels[index];
    return identifier(mode, index, this.thread.labels[label]);
  }
  /** A guard cannot run a loop, so a label's addresses are looked up on the way to it. */
  lookUps(label) {
    return this.located[label].map((address2, slot) => `wanted = ${address2}; locate(slot${slot})`);
  }
  /** Values that no longer matter are cleared, so that they do not tell states apart. */
  clearing(rule) {
    return [
      ...(rule.forgets ?? []).map((plane) => `forget(${planeName(plane)})`),
      ...dyingRegisters(this.live, rule).map((register2) => `${this.registers[register2]} = 0`),
      ...this.located[rule.from].map((_, slot) => `slot${slot} = 0`).slice(this.located[rule.to].length)
    ];
  }
  printRule(index) {
    const rule = this.code.rules[index];
    const { slots, step, hasLocks, switchOf } = this.model;
    const scope = { slots, registers: this.registers, located: this.located[rule.from] };
    const [before, after] = [rule.from, rule.to].map((label) => this.code.labels[label].locked);
    const guards = [
      ...hasLocks && !before && (after || isShared(rule)) ? ["!locked"] : [],
      ...(rule.unless ?? []).map((exclusion) => {
        const where = exclusion.where === void 0 ? "" : ` && ${printTerm(exclusion.where, scope)}`;
        return `!(excluded[${switchOf(exclusion)}]${where})`;
      }),
      ...(rule.guards ?? []).map((guard) => printTerm(guard, scope))
    ];
    const statements = [
      `printf("thread ${this.index} copy %d rule ${index}\\n", self)`,
      ...before === after ? [] : [`locked = ${after}`],
      ...(rule.effects ?? []).map((effect) => printEffect(effect, scope)),
      ...this.clearing(rule),
      ...this.lookUps(rule.to)
    ];
    const { span, instruction } = this.thread.transitions[rule.origin];
    const what = rule.role === void 0 ? instruction.kind : `the attack's ${rule.role}`;
    return [
      `  :: ${step} { ${comment(`line ${span.line}: ${what}`)}`,
      ...guards.length > 0 ? [`       ${guards.join(" && ")} ->`] : [],
      `       ${statements.join(";\n       ")}`,
      `     }; goto ${this.labelName(rule.to)}`
    ];
  }
};

// src/engines/spin/promela.ts
function toPromela(model, spare = spareSlots(model.original)) {
  const { original, threads, goal } = model;
  const slots = new Slots(original, addressesOf2(model));
  const switches = new Switches(model.waivable);
  const skeleton = new Skeleton(
    slots,
    threads.reduce((sum, { rules }) => sum + rules.length + 1, 0)
  );
  const { step } = skeleton;
  const hasLocks = threads.some(({ labels }) => labels.some(({ locked }) => locked));
  const processes = threads.flatMap((code, index) => {
    const switchOf = (exclusion) => switches.indexOf(index, exclusion);
    return [
      "",
      ...new Proctype(index, original.threads[index], code, { slots, step, hasLocks, switchOf }).print()
    ];
  });
  const lines = [
    ...header2(model),
    "",
    ...skeleton.memory(spare),
    ...goal === void 0 ? [] : auxiliaryState(switches.count),
    ...processes,
    ...goal === void 0 ? [] : observer(goal, slots, step),
    "",
    ...skeleton.init([
      ...goal === void 0 ? [] : ["#ifdef READ_QUERY", readSwitches("excluded"), "#endif"],
      ...original.threads.map(
        (thread, index) => `    for (copy : 1 .. ${copiesOf(original, index)}) { run ${proctypeName(thread, index)}(copy - 1) };`
      ),
      goal === void 0 ? "    skip" : "    run observer()"
    ])
  ];
  return {
    text: lines.join("\n"),
    globalBytes: 64 + 20 * slots.count(spare),
    environment: (goals) => [`QUERY=${switches.query(goals)}`]
  };
}
function isSameRange(one, other) {
  return one.address === other.address && one.length === other.length;
}
var Switches = class {
  constructor(waivable) {
    this.waivable = waivable;
  }
  waivable;
  all = [];
  indices = /* @__PURE__ */ new Map();
  get count() {
    return this.all.length;
  }
  indexOf(thread, exclusion) {
    const key = `${thread} ${exclusion.kind} ${exclusion.index}`;
    const index = this.indices.get(key) ?? this.all.push({ ...exclusion, thread }) - 1;
    this.indices.set(key, index);
    return index;
  }
  query(goals) {
    const excluded = this.all.map(({ thread, kind, index }) => {
      const goal = goals.find((candidate) => candidate.thread === thread);
      if (goal === void 0) return true;
      if (kind === "fence") return goal.fences.includes(index);
      if (kind === "range")
        return (goal.waived ?? []).some((range) => isSameRange(range, this.waivable[index]));
      return !(kind === "store" ? goal.stores : goal.loads).includes(index);
    });
    return excluded.map(Number).join("");
  }
};
function header2({ original, goal }) {
  const what = goal === void 0 ? "under sequential consistency" : "instrumented for all attacks on TSO robustness";
  return [
    comment(`Program ${original.name}, ${what}. Written by tso-lint.`),
    "/* spin -a FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -E */",
    ...goal === void 0 ? [] : [`/* The program is not robust exactly if the assertion ${ASSERTIONS.attack} can fail. */`],
    ...copiesMacros(original)
  ];
}
function auxiliaryState(switchCount) {
  return [
    "",
    "bool attacking;         /* some thread has delayed a store */",
    "int attacked;           /* the slot of that store */",
    "bool delayed_at[SLOTS]; /* the attacker has a store to this slot in its buffer */",
    "int buffer_at[SLOTS];   /* the value of the latest one */",
    "bool hb;                /* the attack's load has run and begun the happens-before path */",
    "byte access_at[SLOTS];  /* accesses on the path: 0 none, 1 a load, 3 a store */",
    "byte sections;          /* locked sections that have set out to join the path */",
    "byte section_at[SLOTS]; /* the one that was the first to access this slot */",
    "bool success;           /* the path has come back to the attacked slot */",
    "",
    "/* Switches stores and loads off for attacks, and fences and waivers on. All 0 asks for any attack. */",
    `hidden byte excluded[${Math.max(1, switchCount)}];`,
    "",
    "int forgotten;",
    "#define forget(plane) for (forgotten : 0 .. SLOTS - 1) { plane[forgotten] = 0 }; forgotten = 0"
  ];
}
function observer(goal, slots, step) {
  const reached = printTerm(goal, { slots, registers: [], located: [] });
  return [
    "",
    "proctype observer() {",
    `  ${step} { !locked && ${reached} -> success = true; assert(${ASSERTIONS.attack}) }`,
    "}"
  ];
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
      throw new import_diagnostic5.ToolError(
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
      ...goals.flatMap(({ waived: waived2 = [] }) => waived2)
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

// src/attacks/causes.ts
function causesOf(actions, wanted) {
  const sectionEnd = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, section }, index) => kind === "unlock" && sectionEnd.set(section, index));
  const lastKept = [];
  const want = (index) => {
    if (index === void 0) return;
    const { processor, section } = actions[index];
    lastKept[processor] = Math.max(lastKept[processor] ?? -1, sectionEnd.get(section) ?? index);
  };
  const isKept = (index) => index <= (lastKept[actions[index].processor] ?? -1);
  wanted.forEach(want);
  for (let index = actions.length - 1; index >= 0; index--) {
    if (actions[index].kind === "store" || !isKept(index)) continue;
    want(actions[index].issue);
    want(actions[index].freedBy);
  }
  return actions.filter(({ kind, issue = -1 }, index) => isKept(kind === "store" ? issue : index));
}
function renumberCopies({ threads }, events) {
  const numbers = threads.map(() => /* @__PURE__ */ new Map());
  return events.map((event) => {
    if (threads[event.thread].copies !== "any") return event;
    const copy = numbers[event.thread].get(event.copy) ?? numbers[event.thread].size;
    numbers[event.thread].set(event.copy, copy);
    return { ...event, copy };
  });
}
function copiesIn({ threads }, events) {
  const counts = threads.map(() => 0);
  for (const { thread, copy } of events) counts[thread] = Math.max(counts[thread], copy + 1);
  return counts;
}

// src/check/second-opinion.ts
var import_diagnostic7 = require("../parts/diagnostic.cjs");

// src/attacks/tso-machine.ts
var ReplayError = class extends Error {
};
var TsoMachine = class {
  constructor(program) {
    this.program = program;
  }
  program;
  actions = [];
  processors = /* @__PURE__ */ new Map();
  memory = /* @__PURE__ */ new Map();
  /** For each block that is freed now, the action that freed it. */
  freed = /* @__PURE__ */ new Map();
  lock;
  /** Runs one instruction and gives the index of its action. */
  execute(step) {
    const processor = this.processor(step);
    const transition = this.program.threads[step.thread].transitions[step.transition];
    if (transition?.from !== processor.label) throw new ReplayError("a thread jumps to an instruction");
    const { instruction } = transition;
    const { registers } = processor;
    const index = this.actions.length;
    switch (instruction.kind) {
      case "load":
      case "store":
        this.access(step, processor, instruction);
        break;
      case "mfence":
      case "membarrier":
      case "lock":
      case "unlock":
        this.synchronize(step, processor, instruction.kind);
        break;
      case "allocate":
      case "free": {
        const exact = evaluate(instruction.block, registers, step.copy);
        const [block, fault] = [Number(exact), faultOfFree(this.program, exact)];
        const freedBy = instruction.kind === "free" ? this.freed.get(block) : void 0;
        this.record(
          step,
          processor,
          "local",
          (fault ?? freedBy) === void 0 ? {} : { fails: true, fault, freedBy }
        );
        if (instruction.kind === "free") this.freed.set(block, index);
        else this.freed.delete(block);
        break;
      }
      default: {
        if (instruction.kind === "assign")
          registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
        const isFalse = "condition" in instruction && evaluate(instruction.condition, registers, step.copy) === 0;
        if (isFalse && instruction.kind === "assert") throw new ReplayError("a thread passes a false guard");
        this.record(step, processor, "local", isFalse ? { fails: true } : {});
      }
    }
    processor.label = transition.to;
    return index;
  }
  /** Moves the thread's oldest buffered stores to memory. By default, all of them. */
  flush(instance, count) {
    const processor = this.processor(instance);
    if (count !== void 0 && count > processor.buffer.length)
      throw new ReplayError("a store leaves an empty buffer");
    for (const write of processor.buffer.splice(0, count ?? Infinity)) {
      this.requireMemory(processor);
      this.memory.set(write.address, write);
      if (processor.latest.get(write.address) === write) processor.latest.delete(write.address);
      this.record(this.actions[write.issue].step, processor, "store", write);
    }
  }
  /** Whether the actions so far are a whole computation. */
  get isDrained() {
    return this.lock === void 0 && [...this.processors.values()].every(({ buffer }) => buffer.length === 0);
  }
  /** What memory holds, whatever the buffers do. */
  valueAt(address2, bytes) {
    return this.memory.get(address2)?.value ?? initialValue(this.program, address2, bytes);
  }
  stateOf(instance) {
    return this.processor(instance);
  }
  access(step, processor, instruction) {
    const { registers } = processor;
    const { bytes } = instruction;
    const exact = evaluate(instruction.address, registers, step.copy);
    const fault = faultOf(this.program, instruction, exact);
    if (fault !== void 0) return this.record(step, processor, "local", { fails: true, fault });
    const address2 = Number(exact);
    const block = this.program.memory?.blockOf(address2);
    const freedBy = block === void 0 ? void 0 : this.freed.get(block);
    const failure = freedBy === void 0 ? {} : { fails: true, freedBy };
    if (instruction.kind === "load") {
      this.requireMemory(processor);
      const early = processor.latest.get(address2);
      const value2 = early?.value ?? this.valueAt(address2, bytes);
      const issue = (early ?? this.memory.get(address2))?.issue;
      registers[instruction.register] = value2;
      this.record(step, processor, "load", { address: address2, bytes, value: value2, issue, early: !!early, ...failure });
    } else {
      const value2 = evaluate(instruction.value, registers, step.copy);
      const write = { issue: this.actions.length, address: address2, bytes, value: value2 };
      if (processor.buffer.push(write) === 1) processor.filledSince = write.issue;
      processor.latest.set(address2, write);
      this.record(step, processor, "issue", { address: address2, bytes, value: value2, ...failure });
    }
  }
  synchronize(step, processor, kind) {
    if (processor.buffer.length > 0) throw new ReplayError(`${kind} runs with a store buffered`);
    if (kind === "membarrier") {
      for (const { buffer, filledSince } of this.processors.values()) {
        if (buffer.length > 0 && filledSince < processor.lastAction)
          throw new ReplayError("membarrier returns before every buffer has been empty");
      }
    } else if (kind === "lock") {
      if (this.lock !== void 0) throw new ReplayError("the lock is taken twice");
      this.lock = { owner: processor, section: this.actions.length };
    }
    this.record(step, processor, kind === "mfence" ? "fence" : kind);
    if (kind === "unlock") {
      if (this.lock?.owner !== processor) throw new ReplayError("unlock runs without the lock");
      this.lock = void 0;
    }
  }
  record(step, processor, kind, access) {
    const section = this.lock?.owner === processor ? this.lock.section : void 0;
    processor.lastAction = this.actions.length;
    this.actions.push({ step, processor: processor.id, kind, section, ...access });
  }
  requireMemory(processor) {
    if (this.lock !== void 0 && this.lock.owner !== processor)
      throw new ReplayError("a thread touches memory during another's locked section");
  }
  processor({ thread, copy }) {
    const key = `${thread} ${copy}`;
    let processor = this.processors.get(key);
    if (processor === void 0) {
      const { copies = 1, initial, registers } = this.program.threads[thread];
      if (copy < 0 || copies !== "any" && copy >= copies) throw new ReplayError("a thread does not exist");
      processor = {
        id: this.processors.size,
        label: initial,
        registers: registers.map((register2) => register2.initial),
        buffer: [],
        latest: /* @__PURE__ */ new Map(),
        lastAction: -1,
        filledSince: -1
      };
      this.processors.set(key, processor);
    }
    return processor;
  }
};

// src/attacks/happens-before.ts
function traceOf(actions) {
  const edges = actions.map(() => []);
  const add = (from, to, relation) => {
    if (from !== void 0 && to !== void 0) edges[from].push({ from, to, relation });
  };
  const lastAccess = [];
  const firstStore = /* @__PURE__ */ new Map();
  const lastStore = /* @__PURE__ */ new Map();
  const overwriter = /* @__PURE__ */ new Map();
  actions.forEach(({ kind, processor, address: address2, issue, section }, index) => {
    if (kind === "store") {
      const previous = lastStore.get(address2);
      if (previous === void 0) firstStore.set(address2, issue);
      else overwriter.set(previous, issue);
      add(previous, issue, "store");
      lastStore.set(address2, issue);
    } else if (kind === "load" || kind === "issue") {
      const previous = lastAccess[processor];
      add(previous, index, "program");
      if (section !== void 0 && previous !== void 0 && previous > section)
        add(index, previous, "atomic");
      lastAccess[processor] = index;
    }
  });
  actions.forEach(({ kind, address: address2, issue }, index) => {
    if (kind !== "load") return;
    add(issue, index, "source");
    add(index, issue === void 0 ? firstStore.get(address2) : overwriter.get(issue), "conflict");
  });
  return edges;
}
function cycleThrough(actions, store, load) {
  const attacker = actions[store].processor;
  if (actions[store].kind !== "issue" || actions[load].kind !== "load")
    throw new ReplayError("the attack is not a store and a load");
  if (actions[load].processor !== attacker || load < store)
    throw new ReplayError("the load does not follow the store");
  const edges = traceOf(actions);
  const arrivedBy = /* @__PURE__ */ new Map();
  for (let level = edges[load]; level.length > 0 && !arrivedBy.has(store); ) {
    const further = [];
    for (const edge of level) {
      if (arrivedBy.has(edge.to) || actions[edge.to].processor === attacker && edge.to !== store) continue;
      arrivedBy.set(edge.to, edge);
      for (const next of edges[edge.to]) (next.relation === "program" ? level : further).push(next);
    }
    level = further;
  }
  if (!arrivedBy.has(store)) throw new ReplayError("the computation has no happens-before cycle");
  const backward = [];
  for (let edge = arrivedBy.get(store); edge !== void 0; edge = arrivedBy.get(edge.from)) {
    const later = backward.at(-1);
    const withinThread = edge.relation === "program" || edge.relation === "atomic";
    if (withinThread && later?.relation === edge.relation)
      backward[backward.length - 1] = { ...edge, to: later.to };
    else backward.push(edge);
  }
  return [{ from: store, to: load, relation: "program" }, ...backward.reverse()];
}

// src/attacks/replay.ts
function run(program, { steps, store, load }) {
  const attacker = steps[store];
  if (attacker === void 0 || steps[load] === void 0) throw new ReplayError("the attack is missing");
  const machine = new TsoMachine(program);
  const actionOf = steps.map((step, index) => {
    const action = machine.execute(step);
    if (index < store || step.thread !== attacker.thread || step.copy !== attacker.copy) machine.flush(step);
    return action;
  });
  machine.flush(attacker);
  if (!machine.isDrained) throw new ReplayError("the computation ends inside a locked section");
  const { actions } = machine;
  if (actions[actionOf[load]].early) throw new ReplayError("the load reads from the buffer");
  return { actions, cycle: cycleThrough(actions, actionOf[store], actionOf[load]) };
}
function loadedAddress(program, schedule) {
  const { actions, cycle } = run(program, schedule);
  return actions[cycle[0].to].address;
}
function shorten(program, schedule) {
  const steps = schedule.steps.map((step) => ({ ...step }));
  const { actions, cycle } = run(program, { ...schedule, steps });
  const causes = causesOf(
    actions,
    cycle.map(({ from }) => from)
  );
  const shorter = causes.flatMap(({ kind, step }) => kind === "store" ? [] : [step]);
  return {
    steps: renumberCopies(program, shorter),
    store: shorter.indexOf(steps[schedule.store]),
    load: shorter.indexOf(steps[schedule.load])
  };
}

// src/attacks/waivers.ts
function waiversOf(program, witness) {
  const { transitions } = program.threads[witness.steps[witness.store].thread];
  const [store, load] = [witness.store, witness.load].map(
    (step) => transitions[witness.steps[step].transition]
  );
  if (store.waivers === void 0) return [];
  const address2 = loadedAddress(program, witness);
  return store.waivers.filter((index) => {
    const addresses = program.waivers?.[index].addresses ?? [];
    return addresses === "any" || load.waivers?.includes(index) || inRanges(addresses, address2);
  });
}
function isWaived(program, witness) {
  return waiversOf(program, witness).length > 0;
}

// src/check/confirm.ts
var import_diagnostic6 = require("../parts/diagnostic.cjs");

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
      const registers = this.live[state.label].map((register2) => state.registers[register2]);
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
        const address2 = Number(valueOf(instruction.address));
        if (instruction.kind === "load") {
          const value2 = section?.get(address2)?.[0] ?? this.machine.valueAt(address2, bytes);
          return { label, registers: registers.with(instruction.register, value2), section };
        }
        const stores = new Map(section).set(address2, [valueOf(instruction.value), bytes]);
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
    for (const [address2, [value2, bytes]] of stores)
      if (this.machine.valueAt(address2, bytes) !== value2) throw new NotAtRest();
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
      const address2 = Number(evaluate(expression, registers, 0));
      memory.set(address2, machine.valueAt(address2));
      registers.push(machine.valueAt(address2));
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

// src/check/all-attacks.ts
function attackOf({ steps, store, load }) {
  return { thread: steps[store].thread, store: steps[store].transition, load: steps[load].transition };
}

// src/check/confirm.ts
var WHERE = { sc: "without any store buffer", tso: "on x86" };
var Disagreement = class extends import_diagnostic6.ToolError {
  constructor(builtin, spin) {
    super(
      "engines-disagree",
      `The engines disagree. The built-in engine: ${builtin}. SPIN: ${spin}. This is a bug in tso-lint; please report it with the model.`
    );
  }
};
var unfinished = ({ message }) => new import_diagnostic6.ToolError("spin-unfinished", message);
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
      if (!(error instanceof import_diagnostic6.ToolError) || error.code !== "spin-unfinished") throw error;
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

// src/check/report.ts
function passes(verdict) {
  return verdict === "robust" || verdict === "safe" || verdict === "waived";
}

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
  const { verdict, witnesses, waived: waived2, safety } = decision;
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
        ...feasible("the attacks that the waivers list", waived2?.witnesses.flat() ?? [], false)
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
  if (!(error instanceof import_diagnostic7.ToolError) || error instanceof Disagreement) throw error;
  return error.message;
}
function instanceFor(program, { witnesses, waived: waived2, violation }, run2) {
  const failing = violation?.computation.copies;
  const used = failing ? [failing] : [...witnesses, ...waived2?.witnesses.flat() ?? []].map((witness) => copiesIn(program, witness.steps));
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
      return withSession(run2, instance, (session) => use(new Confirm(session, instance, name)));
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
async function secondOpinion(job, decision, run2) {
  const { program } = job.model;
  if (program.memory !== void 0)
    return noOpinion("SPIN does not cover C, so this rests on the built-in engine alone.");
  if (decision.verdict === "unknown")
    return noOpinion("SPIN did not confirm anything, as there is no verdict.");
  try {
    await run2.engine.prepare();
  } catch (error) {
    return noOpinion(`SPIN did not confirm this verdict. ${reasonIn(error)}`);
  }
  const opinionOn = hasProperties(program) || program.waivers?.length ? onStatements : onRobustness;
  return opinionOn(job, decision, instanceFor(program, decision, run2));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Runtime,
  SpinSession,
  secondOpinion
});
