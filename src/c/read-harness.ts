import { setImmediate, setTimeout } from 'node:timers/promises';
import { ToolError, type Diagnostic, type Reading } from '../program/diagnostic.js';
import { placesOf, type Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { LIMITS } from '../syntax/limits.js';
import type { Edit, Model } from '../syntax/model.js';
import { quote } from '../syntax/nearest.js';
import type { HarnessOptions } from './clang/compiler.js';
import type { HarnessInput } from './files.js';
import { lowerModule } from './lower/lower-module.js';
import { spanOf, type Candidate } from './places/candidates.js';
import { insertFences, type Choice } from './places/insert-fences.js';
import { mark, probe } from './places/mark.js';
import { functionsWithWork, keyOf, withoutSitesInWrappers, withWrappersMarked } from './places/wrappers.js';
import { HarnessError } from './harness-error.js';
import { directivesOf, FENCE_FORM, fenceStatement } from './settings/directives.js';
import { compileEdited, compileUnit, type Unit } from './unit.js';
import { withWaivers } from './waivers.js';

const STANDARD_FENCE = 'atomic_thread_fence(memory_order_seq_cst);';
const BUILTIN_FENCE = '__atomic_thread_fence(__ATOMIC_SEQ_CST);';
const FENCE_ADVICE = "Give a fence that is declared there, with --fence-text or '// tso-lint: fence'.";

type NeedsPlaces = (program: Program) => Promise<boolean>;

interface Lowered {
  readonly program: Program;
  readonly warnings: readonly Diagnostic[];
}

/** The program, with what the comments in its files add. */
function programOf({ files, ir, view, warnings }: Unit, deadline = Infinity): Lowered {
  const directives = files.map(directivesOf);
  const diagnostics = [...warnings, ...directives.flatMap((each) => each.diagnostics)];
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new HarnessError(diagnostics);
  const lowered = lowerModule(ir, view, () => process.uptime() > deadline);
  diagnostics.push(...lowered.diagnostics);
  if (!lowered.ok) throw new HarnessError(diagnostics);

  const [{ require }] = directives;
  const withWork = functionsWithWork(lowered.value);
  const program = { ...withoutSitesInWrappers(lowered.value, withWork), ...(require && { require }) };
  const waivers = files.flatMap((file, index) =>
    directives[index].waivers.map((each) => ({ ...each, file })),
  );
  const waived = withWaivers(program, waivers, files, withWork);
  return {
    program: withWrappersMarked(waived.program, withWork),
    warnings: [...diagnostics, ...waived.warnings].slice(0, LIMITS.warnings),
  };
}

/** A header that does without C11's atomics has them declared only by the luck of what this harness included first. */
function defaultFence({ hasStandardFence, file }: Candidate): string {
  const usesThem = file.path === undefined || /\b(stdatomic\.h|memory_order_|atomic_)/.test(file.text);
  return hasStandardFence && usesThem ? STANDARD_FENCE : BUILTIN_FENCE;
}

function countFences({ threads }: Program): number {
  const kinds = threads.flatMap(({ transitions }) => transitions.map(({ instruction }) => instruction.kind));
  return kinds.filter((kind) => kind === 'mfence' || kind === 'lock' || kind === 'membarrier').length;
}

export class Harness implements Model {
  readonly included: Model['included'];

  constructor(
    private readonly unit: Unit,
    readonly program: Program,
    /** The user's, for files that give none. */
    private readonly fenceText?: string,
  ) {
    this.included = new Map(
      unit.files.flatMap(({ path, source }) => (path === undefined ? [] : [[path, source]])),
    );
  }

  insertFences(fences: readonly Fence[]): Edit[] {
    return insertFences(this.choicesFor(fences));
  }

  /** Compiles the files with the edits of `insertFences`. The user's text for a fence may well fail to be one. */
  async readEdited(edits: readonly Edit[]): Promise<Program> {
    const choices = this.choicesFor([...new Set(edits.flatMap(({ fences }) => fences))]);
    const texts = [...new Set(choices.map(({ text }) => quote(text)))].join(' and ');
    const unusable = (problem: string): ToolError =>
      new ToolError(
        'unusable-fence',
        `${problem} ${FENCE_ADVICE}`,
        choices[0] && spanOf(choices[0].candidate),
      );
    try {
      const { program } = programOf(await compileEdited(this.unit, edits));
      if (edits.length === 0 || countFences(program) > countFences(this.program)) return program;
      throw unusable(`A fence is needed here, but ${texts} is none on x86, or has no body.`);
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      const { code, message } = error.diagnostics.find(({ severity }) => severity === 'error') as Diagnostic;
      if (code !== 'c-compile') throw new ToolError(code, message);
      throw unusable(`A fence is needed here, but the code does not compile with ${texts} (${message})`);
    }
  }

  private choicesFor(fences: readonly Fence[]): Choice[] {
    const { candidates, files } = this.unit;
    const byPlace = new Map(candidates.map((each) => [`${each.kind} ${keyOf(spanOf(each))}`, each]));
    return fences.map((fence) => {
      const { kind, span } = placesOf(this.program)[fence];
      const candidate = byPlace.get(`${kind} ${keyOf(span)}`) as Candidate;
      const given = directivesOf(candidate.file).fence ?? directivesOf(files[0]).fence ?? this.fenceText;
      return {
        fence,
        candidate,
        text: given ?? defaultFence(candidate),
      };
    });
  }
}

/** The unit with places for fences, which take two more runs of clang. Meanwhile `needsPlaces` may find that it can do without. */
async function lowerUnit(
  plain: Unit,
  deadline: number,
  needsPlaces?: NeedsPlaces,
): Promise<Lowered & { unit: Unit }> {
  const needless = new AbortController();
  const marking = probe(plain, needless.signal).then((probed) => mark(plain, probed, needless.signal));
  const ended = Promise.allSettled([marking]);
  try {
    if (needsPlaces !== undefined) {
      // Each pause lets the next run of clang start.
      await setImmediate();
      const lowered = programOf(plain, deadline);
      await setTimeout(2);
      if (!(await needsPlaces(lowered.program))) return { ...lowered, unit: plain };
    }
    const unit = await marking;
    return { ...programOf(unit, deadline), unit };
  } finally {
    needless.abort();
    await ended;
  }
}

/** Compiles a C file with the system's clang, and gives its model or placed errors. */
export async function readHarness(
  input: HarnessInput,
  options: HarnessOptions,
  needsPlaces?: NeedsPlaces,
): Promise<Reading<Harness>> {
  const deadline = process.uptime() + options.timeout;
  try {
    const written = options.c?.fenceText;
    const fenceText = written === undefined ? undefined : fenceStatement(written);
    if (written !== undefined && fenceText === undefined) throw HarnessError.of('unusable-fence', FENCE_FORM);
    const { unit, program, warnings } = await lowerUnit(
      await compileUnit(input, options),
      deadline,
      needsPlaces,
    );
    return { ok: true, value: new Harness(unit, program, fenceText), diagnostics: warnings };
  } catch (error) {
    if (error instanceof HarnessError) return { ok: false, diagnostics: error.diagnostics };
    throw error;
  }
}
