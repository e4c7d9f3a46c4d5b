"use strict";
const {
  ToolError,
  now
} = require("../core.cjs");

// src/engines/spin/container.ts
const { createHash, randomUUID } = require("node:crypto");

// container/Dockerfile?raw
var Dockerfile_default = "# SPIN, and the C compiler that it needs for its verifiers. Any base with apt and Debian's package names will do.\nARG BASE=docker.io/library/debian:bookworm-slim\nFROM ${BASE}\n\nRUN apt-get update \\\n    && apt-get install --yes --no-install-recommends spin gcc libc6-dev \\\n    && rm -rf /var/lib/apt/lists/*\n\nUSER 65534:65534\n";

// src/engines/spin/podman-build.ts
const { readdirSync, readFileSync } = require("node:fs");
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
  for (const pid of (ifPresent(() => readdirSync("/proc")) ?? []).map(Number).filter(Number.isInteger)) {
    const status = ifPresent(() => readFileSync(`/proc/${pid}/status`, "utf8")) ?? "";
    parents.set(pid, Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]));
  }
  const family = /* @__PURE__ */ new Set([root]);
  for (const member of family) for (const [pid, parent] of parents) if (parent === member) family.add(pid);
  for (const pid of family) {
    const command2 = ifPresent(() => readFileSync(`/proc/${pid}/cmdline`, "utf8"));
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
const { spawn } = require("node:child_process");
const { createInterface } = require("node:readline");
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
  const child = spawn(file, args, { env, detached: process.platform !== "win32" });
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
  createInterface({ input: child.stdout }).on("line", (line) => onLine?.(line));
  createInterface({ input: child.stderr }).on("line", (line) => {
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
const { createInterface: createInterface2 } = require("node:readline");
var PRELUDE = `
scratch=$(mktemp -d "\${TMPDIR:-/tmp}/tso-lint-XXXXXX") && cd "$scratch" || exit
trap 'trap "" TERM PIPE; echo closing; kill 0; wait; cd /; rm -rf "$scratch"' EXIT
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
    let isClosing = false;
    createInterface2({ input: this.child.stdout }).on("line", (line) => {
      if (isClosing ||= line === "closing") return;
      const [, id, event, rest] = /^(\d+) (\w+)[ :]?(.*)/.exec(line) ?? [];
      this.running.get(id)?.receive(event, rest);
    });
    this.ended = new Promise((resolve) => {
      this.child.on("close", () => resolve());
      this.child.on("exit", () => this.signal("SIGTERM"));
    });
    void this.ended.then(() => {
      const reason = complaintIn(stderr);
      const failure = new ToolError("spin-failed", `The ${command2.file} that runs SPIN ended (${reason}).`);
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
          if (status === void 0) return fail(new ToolError("spin-failed", `${command2[0]} was lost.`));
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
var IMAGE = `localhost/tso-lint-spin:${createHash("sha256").update(Dockerfile_default.replaceAll("\r", "")).digest("hex").slice(0, 16)}`;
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
  if (!ok) throw new ToolError("spin-unavailable", `${failure}${complaint}`);
}
async function provideImage(client, { image, onProgress, signal }) {
  const run = (args, extras) => execute(command(client, args), { signal, ...extras });
  const found = await run(["image", "inspect", "--format={{json .Config}}", "--", image ?? IMAGE], {
    timeout: PATIENCE2
  });
  const base = process.env.TSO_LINT_SPIN_BASE;
  if (found.ok && (image !== void 0 || !base || found.output.includes(`"${BASE_LABEL}":"${base}"`)))
    return;
  await expectSuccess(run(["ps", "--quiet"], { timeout: PATIENCE2 }), "");
  if (image !== void 0) {
    onProgress?.(`Pulling ${image} with ${client}.`);
    return expectSuccess(run(["pull", "--", image], { onLine: onProgress }), `pulling ${image} failed: `);
  }
  onProgress?.(`Building the SPIN image with ${client}. Later runs reuse it.`);
  const stop = client === "podman" ? stopPodmanBuild : void 0;
  const build = run(buildArguments(client, base), { input: Dockerfile_default, onLine: onProgress, stop });
  return expectSuccess(build, "building the image failed: ");
}
async function startContainer(client, options) {
  await provideImage(client, options);
  const name = `tso-lint-${process.pid}-${randomUUID().slice(0, 8)}`;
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
    throw new ToolError(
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
      if (signal.aborted) throw new ToolError("spin-failed", "SPIN was stopped.");
      try {
        const shell = runtime === "local" ? new Shell(LOCAL_SHELL) : await startContainer(runtime, { ...this.options, signal });
        this.shells.push(shell);
        await checkTools(shell);
        return shell;
      } catch (error) {
        if (!(error instanceof ToolError)) throw error;
        reasons.push(`${runtime}: ${error.message.replace(/[.?]$/, "")}`);
      }
    }
    throw new ToolError(
      "spin-unavailable",
      `SPIN cannot run (${reasons.join("; ")}). Install Docker or podman, or spin and gcc, and choose with --spin-runtime; or use --engine builtin.`
    );
  }
};
module.exports = {
  Runtime
};
