"use strict";
const {
  FIXED,
  HarnessError,
  PLACE_MARKER,
  RULE_TARGET,
  TARGET,
  argumentsOf,
  directivesOf,
  filesInRule,
  isWithin,
  readFlags,
  realPathOf,
  rooted,
  sizeOf,
  startUpError,
  withoutBuildOutputs
} = require("./c-clang-errors.shared.cjs");
const {
  fileDiagnostic,
  splitFlags
} = require("../core.cjs");

// src/c/settings/settings.ts
const { dirname: dirname2 } = require("node:path");

// src/c/clang/compiler.ts
const { isAbsolute: isAbsolute3, resolve: resolve3, sep } = require("node:path");

// src/c/clang/find.ts
const { accessSync, constants, readdirSync } = require("node:fs");
const { basename, delimiter, isAbsolute, join } = require("node:path");

// src/c/clang/process.ts
const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
var INSTALL_ADVICE = "Install it with 'apt-get install clang' or 'dnf install clang', or name one with --clang (in the Action, 'clang').";
var MOST_OUTPUT = 64 << 20;
var MOST_ERRORS = 1 << 20;
var LEAST_MEMORY = 128;
var TICK = 20;
var PASSED_ON = /^(PATH|LD_LIBRARY_PATH|CPATH|C_INCLUDE_PATH|SDKROOT|SYSTEMROOT|NIX_.*)$/i;
var HEAP_TUNING = {
  GLIBC_TUNABLES: "glibc.malloc.hugetlb=1:glibc.malloc.top_pad=8388608:glibc.malloc.mmap_threshold=33554432"
};
function memoryOf(pid) {
  try {
    return Number(/^RssAnon:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}
function cancelled() {
  return HarnessError.of("clang-failed", "clang was no longer needed.");
}
function startClang(clang, args, folder) {
  const passedOn = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
  const env = { ...Object.fromEntries(passedOn), ...HEAP_TUNING };
  const child = spawn(clang, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
  let failure;
  const kill = () => {
    failure ??= cancelled();
    child.kill("SIGKILL");
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const stop = (code, message) => {
    failure ??= HarnessError.of(code, message);
    kill();
  };
  const limitOutput = (bytes = 0) => {
    if (bytes > MOST_OUTPUT)
      stop("clang-limit", `clang's output is larger than the limit of ${MOST_OUTPUT >> 20} MiB.`);
  };
  const [output, errors] = [[], []];
  let [outputBytes, errorBytes] = [0, 0];
  child.stdout.on("data", (chunk) => {
    limitOutput(outputBytes += chunk.length);
    output.push(chunk);
  });
  child.stderr.on("data", (chunk) => {
    if ((errorBytes += chunk.length) <= MOST_ERRORS) errors.push(chunk);
  });
  child.on(
    "error",
    ({ code }) => stop("clang-missing", `C needs clang, and ${clang} cannot be started (${code}). ${INSTALL_ADVICE}`)
  );
  const closed = new Promise((resolve6) => child.on("close", resolve6));
  async function finish({ timeout, maxMemory }, outputFile) {
    const deadline = process.uptime() + timeout;
    const timer = setInterval(() => {
      if (outputFile !== void 0) limitOutput(sizeOf(outputFile));
      if (process.uptime() > deadline) stop("clang-limit", "The time limit ended clang. Raise --timeout.");
      else if (memoryOf(child.pid) > Math.max(maxMemory, LEAST_MEMORY)) {
        stop("clang-limit", "The memory limit ended clang. Raise --max-memory.");
      }
    }, TICK);
    const status = await closed;
    clearInterval(timer);
    const written = outputFile && sizeOf(outputFile);
    if (written) limitOutput(written);
    if (failure !== void 0) throw failure;
    const text = (chunks) => Buffer.concat(chunks).toString();
    return {
      ok: status === 0,
      output: written ? readFileSync(outputFile, "utf8") : text(output),
      errors: text(errors)
    };
  }
  return { finish, kill };
}
function runClang(clang, args, folder, limits) {
  return startClang(clang, args, folder).finish(limits);
}

// src/c/clang/find.ts
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return sizeOf(path) !== void 0;
  } catch {
    return false;
  }
}
function clangsIn(folder) {
  try {
    const names = readdirSync(folder).filter((name) => /^clang(-\d+(\.\d+)*)?(\.exe)?$/.test(name));
    return names.map((name) => join(folder, name)).filter(isProgram);
  } catch {
    return [];
  }
}
function clangsOnPath(path = process.env.PATH ?? "") {
  return path.split(delimiter).filter(isAbsolute).flatMap(clangsIn);
}
async function versionOf(clang, limits) {
  const named = /-(\d+)/.exec(basename(clang)) ?? /(?:llvm|clang)-(\d+)(?:\/bin\/clang)?$/.exec(realPathOf(clang));
  if (named !== null) return Number(named[1]);
  const { output } = await runClang(clang, ["--version"], ".", limits);
  return Number(/clang version (\d+)/.exec(output)?.[1] ?? 0);
}
var newestOn = /* @__PURE__ */ new Map();
async function newestClang(limits) {
  const known2 = newestOn.get(process.env.PATH);
  if (known2 !== void 0) return known2;
  const clangs = clangsOnPath();
  if (clangs.length === 0) {
    throw HarnessError.of("clang-missing", `C needs clang, and there is none on the path. ${INSTALL_ADVICE}`);
  }
  const versions = clangs.length === 1 ? [0] : await Promise.all(clangs.map((each) => versionOf(each, limits)));
  const newest = clangs[versions.indexOf(Math.max(...versions))];
  newestOn.set(process.env.PATH, newest);
  return newest;
}

// src/c/clang/gate.ts
const { spawnSync } = require("node:child_process");
const { closeSync, constants: constants2, existsSync, openSync, realpathSync } = require("node:fs");
const { join: join2 } = require("node:path");
var MKFIFO = ["/usr/bin/mkfifo", "/bin/mkfifo"];
var GATES_AT_ONCE = 4;
var PULSE = 2;
function openToWrite(path) {
  return openSync(path, constants2.O_RDWR | constants2.O_NONBLOCK);
}
var Gate = class {
  /** By way of this process, so that no clang finds the pipe, and waits for ever, once the process is gone. */
  path;
  anchor;
  writer;
  pulses;
  constructor(pipe) {
    this.writer = openToWrite(pipe);
    this.anchor = openSync(pipe, constants2.O_RDONLY | constants2.O_NONBLOCK);
    this.path = `${realpathSync.native("/proc/self")}/fd/${this.anchor}`;
  }
  open() {
    this.stopWriting();
    this.pulses = setInterval(() => this.pulse(), PULSE);
  }
  dispose() {
    this.stopWriting();
    clearInterval(this.pulses);
    closeSync(this.anchor);
  }
  stopWriting() {
    if (this.writer !== void 0) closeSync(this.writer);
    this.writer = void 0;
  }
  pulse() {
    try {
      closeSync(openToWrite(this.path));
    } catch {
    }
  }
};
var Gates = class {
  spare = [];
  /** The files that this may make in `folder` can be removed at once. Nothing, unless the system is Linux and has `mkfifo`. */
  take(folder) {
    if (this.spare.length === 0) {
      const mkfifo = existsSync("/proc/self/fd") ? MKFIFO.find((each) => existsSync(each)) : void 0;
      const pipes = Array.from({ length: GATES_AT_ONCE }, (_, index) => join2(folder, `gate-${index}`));
      if (mkfifo && spawnSync(mkfifo, ["-m", "600", ...pipes], { stdio: "ignore", env: {} }).status === 0)
        this.spare = pipes.map((pipe) => new Gate(pipe));
    }
    return this.spare.pop();
  }
  /** Of those that nobody has taken. */
  dispose() {
    for (const gate of this.spare.splice(0)) gate.dispose();
  }
};

// src/c/clang/invocation.ts
const { existsSync: existsSync2, mkdirSync, mkdtempSync, readFileSync: readFileSync2, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join: join3, resolve } = require("node:path");
var TO_IR = ["-S", "-emit-llvm"];
var MODES = {
  list: [],
  survey: ["-E"],
  /** With comments and the definitions of macros. */
  preprocess: ["-E", "-C", "-dD"],
  /** A mode of its own, so that no other compile takes the clang that waits for it. */
  marked: TO_IR,
  compile: TO_IR
};
var LISTS = { all: "-M", own: "-MM" };
function newScratchFolder() {
  try {
    return realPathOf(resolve(mkdtempSync(join3(tmpdir(), "tso-lint-"))));
  } catch (error) {
    const { code } = error;
    throw HarnessError.of(
      "clang-failed",
      `Compiling C needs a temporary folder, and none can be made (${code}). Set TMPDIR.`
    );
  }
}
var ColdStartNeeded = class extends Error {
};
var Invocation = class {
  constructor(command, mode, listed) {
    this.command = command;
    this.mode = mode;
    this.listed = listed;
    this.isOnDisk = existsSync2(command.files.entry);
  }
  command;
  mode;
  listed;
  scratch = newScratchFolder();
  /** The driver looks for its input on the disk, so a harness that is only in memory is included into an empty file. */
  isOnDisk;
  gate;
  running;
  hasScratch = true;
  isOver = false;
  /** Has clang load itself now, where that can be done. */
  warmUp(gates) {
    if (this.isOver) return;
    this.gate = gates.take(this.scratch);
    if (this.gate === void 0) return;
    this.removeScratch();
    this.start([`@${this.gate.path}`, ...this.ownArguments()]);
  }
  async run(overlay) {
    const { files, limits } = this.command;
    const [prelude, empty, list] = ["prelude.h", "empty.c", "read.d"].map((name) => this.path(name));
    try {
      if (this.isOver) throw cancelled();
      this.restoreScratch();
      writeFileSync(prelude, `void ${PLACE_MARKER}(int);
`);
      if (!this.isOnDisk) writeFileSync(empty, "");
      this.writeOverlay(overlay);
      this.gate?.open();
      let outcome = this.mode === "list" ? void 0 : await (this.running ?? this.start(this.ownArguments())).finish(limits, this.outputFile);
      if (this.gate && outcome?.ok === false && outcome.errors.includes(this.gate.path))
        throw new ColdStartNeeded();
      let read = existsSync2(list) ? filesInRule(readFileSync2(list, "utf8")) : void 0;
      if (outcome === void 0 || read === void 0) {
        const listing = await this.start([
          ...this.commonArguments(),
          "-o",
          "-",
          LISTS[this.listed],
          "-MG"
        ]).finish(limits);
        outcome ??= listing;
        read = filesInRule(listing.output);
      }
      if (read === void 0) throw new HarnessError([startUpError(outcome.errors, files.base)]);
      return { ...outcome, read: read.filter((path) => path !== prelude && path !== empty) };
    } finally {
      this.cancel();
    }
  }
  cancel() {
    if (this.isOver) return;
    this.isOver = true;
    this.running?.kill();
    this.gate?.dispose();
    this.removeScratch();
  }
  removeScratch() {
    if (this.hasScratch) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3, retryDelay: 5 });
    this.hasScratch = false;
  }
  restoreScratch() {
    try {
      if (!this.hasScratch) mkdirSync(this.scratch, 448);
      this.hasScratch = true;
    } catch {
      throw new ColdStartNeeded();
    }
  }
  /** A pipe would hold clang up while this thread is busy. */
  get outputFile() {
    return this.path("output");
  }
  start(args) {
    return this.running = startClang(this.command.clang, args, this.command.files.base);
  }
  path(name) {
    return join3(this.scratch, name);
  }
  commonArguments() {
    const { files, flags } = this.command;
    return [
      // First, as a file that the flags include may get markers too.
      ...["-include", this.path("prelude.h")],
      ...flags,
      ...FIXED,
      ...this.isOnDisk ? [] : ["-include", files.entry],
      ...["-ivfsoverlay", this.path("overlay.json")],
      ...["-MT", RULE_TARGET, "-x", "c", this.isOnDisk ? files.entry : this.path("empty.c")]
    ];
  }
  ownArguments() {
    return [
      ...this.commonArguments(),
      // Straight into the file whose size is watched.
      ...["-o", this.outputFile, "-fno-temp-file"],
      ...MODES[this.mode],
      `${LISTS[this.listed]}D`,
      "-MF",
      this.path("read.d")
    ];
  }
  writeOverlay(overlay) {
    const copies = /* @__PURE__ */ new Map();
    for (const [real, bytes] of overlay) {
      const copy = this.path(String(copies.size));
      writeFileSync(copy, bytes);
      copies.set(real, copy);
    }
    const roots = [...this.command.files.spellings].flatMap(
      ([name, real]) => copies.has(real) ? { type: "file", name, "external-contents": copies.get(real) } : []
    );
    writeFileSync(
      this.path("overlay.json"),
      JSON.stringify({ version: 0, "use-external-names": false, roots })
    );
  }
};

// src/c/clang/system-folders.ts
const { isAbsolute: isAbsolute2, resolve: resolve2 } = require("node:path");
var known = /* @__PURE__ */ new Map();
function systemFlags(flags, base) {
  return flags.flatMap((flag, index) => {
    const [, name, joined] = /^(-isystem|-idirafter|-isysroot|--sysroot)=?(.*)/.exec(flag) ?? [];
    const folder = joined || (flags[index + 1] ?? "");
    const isOutside = name !== void 0 && isAbsolute2(folder) && !isWithin(base, resolve2(folder));
    return isOutside ? [name, folder] : [];
  });
}
async function systemFolders(clang, userFlags, base, limits) {
  const args = [...systemFlags(userFlags, base), ...TARGET, "-E", "-v", "-x", "c", "-"];
  const key = JSON.stringify([clang, args]);
  let folders = known.get(key);
  if (folders !== void 0) return folders;
  const { ok, errors } = await runClang(clang, args, base, limits);
  const list = /^#include <\.\.\.> search starts here:$([^]*)^End of search list/m.exec(errors)?.[1] ?? "";
  folders = list.split("\n").map((line) => line.trim()).filter(isAbsolute2).map(realPathOf);
  if (ok) known.set(key, folders);
  return folders;
}

// src/c/clang/compiler.ts
var Compiler = class {
  constructor(files, flags, options, workspace) {
    this.files = files;
    this.flags = flags;
    this.options = options;
    this.workspace = workspace;
  }
  files;
  flags;
  options;
  workspace;
  /** In the order of the runs to come. Nothing for one that could not be started: its run meets the same trouble, and reports it. */
  warm = [];
  invocations = /* @__PURE__ */ new Set();
  chores = /* @__PURE__ */ new Map();
  gates = new Gates();
  async systemFolders() {
    return systemFolders(await this.clang(), this.options.c?.cflags ?? [], this.files.base, this.options);
  }
  run(mode, overlay) {
    return this.runListing("all", mode, overlay);
  }
  /** Starts the clang for a later run in this mode ahead of time. Call `close` afterwards. */
  async expect(mode) {
    const invocation = this.warmedUp(mode);
    this.warm.push({ mode, invocation });
    await invocation;
  }
  /** Has `chore` done once, while this thread would only wait for a run in this mode. It is for speed alone, so it may fail. */
  during(mode, chore) {
    this.chores.set(mode, chore);
  }
  /** Ends every clang that waits or runs. A run that is cut short rejects. */
  async close() {
    const cancelAll = () => this.invocations.forEach((invocation) => invocation.cancel());
    cancelAll();
    await Promise.all(this.warm.splice(0).map(({ invocation }) => invocation));
    cancelAll();
    this.invocations.clear();
    this.gates.dispose();
  }
  /** Only a list of all files can be checked against the workspace. */
  async runListing(listed, mode, overlay) {
    const replaced = new Map([...this.files.inMemory, ...overlay]);
    const workspace = listed === "all" ? this.workspace : void 0;
    for (; ; ) {
      const known2 = this.files.spellings.size;
      const [compilation, system] = await Promise.all([
        this.runOnce(listed, mode, replaced),
        workspace && this.systemFolders()
      ]);
      workspace?.confine(compilation.read, system ?? []);
      for (const path of compilation.read) if (replaced.has(this.files.realPath(path))) this.files.note(path);
      if (this.files.spellings.size === known2) return compilation;
    }
  }
  /** Also tells which of the files are the user's own. */
  async runAndList(mode, overlay) {
    if (this.workspace === void 0) {
      const compilation2 = await this.runListing("own", mode, overlay);
      return { ...compilation2, own: compilation2.read };
    }
    const [compilation, own] = await Promise.allSettled([
      this.run(mode, overlay),
      this.runListing("own", "list", overlay)
    ]);
    if (compilation.status === "rejected") throw compilation.reason;
    if (own.status === "rejected") throw own.reason;
    return {
      ...compilation.value,
      own: own.value.read.filter((path) => compilation.value.read.includes(path))
    };
  }
  async clang() {
    const named = this.options.c?.clang;
    if (!named) return newestClang(this.options);
    return named.includes(sep) && !isAbsolute3(named) ? resolve3(this.files.base, named) : named;
  }
  async invocation(mode, listed) {
    const { files, flags, options: limits } = this;
    const invocation = new Invocation({ clang: await this.clang(), files, flags, limits }, mode, listed);
    this.invocations.add(invocation);
    return invocation;
  }
  async warmedUp(mode) {
    try {
      const invocation = await this.invocation(mode, "all");
      invocation.warmUp(this.gates);
      return invocation;
    } catch {
      return void 0;
    }
  }
  async runOnce(listed, mode, overlay) {
    const index = listed === "all" ? this.warm.findIndex((each) => each.mode === mode) : -1;
    const warm = index < 0 ? void 0 : await this.warm.splice(index, 1)[0].invocation;
    try {
      if (warm !== void 0) return await this.withChore(mode, warm.run(overlay));
    } catch (error) {
      if (!(error instanceof ColdStartNeeded)) throw error;
    }
    return this.withChore(mode, (await this.invocation(mode, listed)).run(overlay));
  }
  async withChore(mode, running) {
    const chore = this.chores.get(mode);
    this.chores.delete(mode);
    await Promise.allSettled([running, chore?.()]);
    return running;
  }
};

// src/c/workspace.ts
const { existsSync: existsSync3, readdirSync: readdirSync2, realpathSync: realpathSync2 } = require("node:fs");
const { basename: basename2, isAbsolute: isAbsolute4, relative, resolve: resolve4, sep: sep2 } = require("node:path");
var OUTSIDE = "This reads a file that is neither in the workspace nor one of the system's headers, or that is in .git. That is refused, as the C may come from anyone. Copy the file into the workspace.";
var Workspace = class {
  constructor(files) {
    this.files = files;
  }
  files;
  listings = /* @__PURE__ */ new Map();
  /** Whether the path leads into the workspace or one of `folders`, and not into `.git`. */
  permits(path, folders = []) {
    const { base } = this.files;
    return [this.files.absolute(path), resolve4(base, path)].every((spelling) => {
      const real = this.files.realPath(spelling);
      if (!resolves(spelling)) return false;
      if (!isWithin(base, real)) return folders.some((folder) => isWithin(folder, real));
      return !/(^|[\\/])\.git([\\/]|$)/i.test(relative(base, real));
    });
  }
  /** Refuses the harness unless it may read all that clang has listed. The error shows nothing of the file, not even its name. */
  confine(listed, folders) {
    const stranger = listed.findIndex((path) => {
      if (/[\\\n\uFFFD]/.test(path) || this.hidesBackslash(this.files.absolute(path))) return true;
      return (isAbsolute4(path) || existsSync3(this.files.absolute(path))) && !this.permits(path, folders);
    });
    if (stranger >= 0) throw this.refusal(basename2(listed[stranger]), listed.slice(0, stranger));
  }
  /** Clang lists `a\b` as `a/b`, which may be another file. */
  hidesBackslash(path) {
    for (let at = path.indexOf(sep2); at >= 0; at = path.indexOf(sep2, at + 1)) {
      const rest = path.slice(at + 1);
      if (this.oddNamesIn(path.slice(0, at + 1)).some((name) => rest.startsWith(name))) return true;
    }
    return false;
  }
  oddNamesIn(folder) {
    let names = this.listings.get(folder);
    if (names !== void 0) return names;
    try {
      names = readdirSync2(folder).flatMap((name) => name.includes("\\") ? name.replaceAll("\\", "/") : []);
    } catch {
      names = [];
    }
    this.listings.set(folder, names);
    return names;
  }
  /** At the first directive that mentions the name, in the files that were read before it. */
  refusal(name, before) {
    for (const path of before.filter((each) => this.permits(each))) {
      const file = this.files.openIfText(path);
      const mention = file?.tokens.find(
        ({ kind, text }) => (kind === "directive" || text.includes("tso-lint:")) && text.includes(name)
      );
      if (file && mention)
        return new HarnessError([file.diagnosticAt(mention, "error", "outside-workspace", OUTSIDE)]);
    }
    return HarnessError.of("outside-workspace", OUTSIDE);
  }
};
function resolves(path) {
  try {
    realpathSync2.native(path);
    return true;
  } catch {
    return !existsSync3(path);
  }
}

// src/c/settings/compile-commands.ts
const { dirname, join: join4, resolve: resolve5 } = require("node:path");
var NAMES = ["compile_commands.json", join4("build", "compile_commands.json")];
var MOST_BYTES = 256 << 20;
function nearest(files, workspace) {
  for (let folder = dirname(files.entry); ; folder = dirname(folder)) {
    if (workspace !== void 0 && !isWithin(files.base, files.realPath(folder))) return void 0;
    const found = NAMES.map((name) => join4(folder, name)).find((path) => files.exists(path));
    if (found !== void 0 || folder === dirname(folder)) return found;
  }
}
function malformed(files, path, problem) {
  const message = `This is no compilation database: ${problem}. Let the build write it again, or name another with --compile-commands.`;
  return new HarnessError([
    { ...fileDiagnostic("error", "compile-commands", message), path: files.nameOf(path) }
  ]);
}
function entriesIn(files, path) {
  const text = new TextDecoder().decode(files.read(path, MOST_BYTES));
  let entries;
  try {
    entries = JSON.parse(text);
  } catch {
    throw malformed(files, path, "it is not JSON");
  }
  if (!Array.isArray(entries) || !entries.every((entry) => typeof entry === "object" && entry !== null)) {
    throw malformed(files, path, "it is not a list of commands");
  }
  return entries;
}
function wordsOf({ arguments: words, command }) {
  if (Array.isArray(words)) return words.every((word) => typeof word === "string") ? words : void 0;
  return typeof command === "string" ? splitFlags(command) : void 0;
}
function isTaken({ kind, name, value }) {
  if (kind === "define") return name === "-U" || !/^NDEBUG(=|$)/.test(value);
  return kind === "folder" || kind === "standard" || kind === "warning" && name.endsWith("after-statement");
}
function buildFlags(files, named, workspace) {
  const path = named ?? nearest(files, workspace);
  if (path === void 0) return { flags: [], warnings: [] };
  if (workspace?.permits(path) === false) {
    throw HarnessError.of(
      "outside-workspace",
      "The compilation database lies outside the workspace, or links there."
    );
  }
  const names = [files.entry, files.harness.realPath].map((each) => each.slice(dirname(each).length + 1));
  for (const entry of entriesIn(files, path)) {
    const { file, directory } = entry;
    if (typeof file !== "string" || !names.some((name) => file.endsWith(name))) continue;
    const folder = resolve5(files.base, dirname(path), typeof directory === "string" ? directory : ".");
    if (files.realPath(resolve5(folder, file)) !== files.harness.realPath) continue;
    const words = wordsOf(entry);
    if (words === void 0 || /[\r\n\0]/.test(folder)) {
      throw malformed(files, path, "the harness's entry has no command that can be read");
    }
    const flags = readFlags(words.slice(1)).filter(isTaken);
    return { path, flags: flags.map((flag) => rooted(flag, folder, () => true)), warnings: [] };
  }
  const message = `${files.nameOf(path)} does not list this file, so it gives no flags.`;
  return {
    flags: [],
    warnings: named === void 0 ? [] : [fileDiagnostic("warning", "compile-commands", message)]
  };
}

// src/c/settings/settings.ts
function settingsOf(files, options) {
  const { cflags = [], compileCommands } = options.c ?? {};
  const workspace = options.c?.workspace === void 0 ? void 0 : new Workspace(files);
  if (workspace?.permits(files.entry) === false) {
    throw HarnessError.of("outside-workspace", "The harness lies outside the workspace, or links there.");
  }
  const own = directivesOf(files.harness);
  if (own.diagnostics.some(({ severity }) => severity === "error")) throw new HarnessError(own.diagnostics);
  const build = buildFlags(files, compileCommands, workspace);
  const folder = dirname2(files.entry);
  const listed = [
    ...build.flags,
    ...own.flags.map((flag) => rooted(flag, folder, (path) => files.exists(path)))
  ];
  const args = [...listed.flatMap(argumentsOf), ...withoutBuildOutputs(cflags)];
  return {
    files,
    compiler: new Compiler(files, args, options, workspace),
    workspace,
    flags: [...listed, ...readFlags(cflags)],
    database: build.path,
    warnings: build.warnings
  };
}

module.exports = {
  settingsOf
};
