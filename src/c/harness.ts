import { ToolError, type Diagnostic, type Reading } from '../program/diagnostic.js';
import { placesOf, type Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import { LIMITS } from '../syntax/limits.js';
import type { Edit, Model } from '../syntax/model.js';
import { quote } from '../syntax/nearest.js';
import { lowerModule } from './lower/lower-module.js';
import { spanOf, type Candidate } from './places/candidates.js';
import { hasInsertedFence } from './places/inserted.js';
import { insertFences, type Choice } from './places/insert-fences.js';
import { isSameCode } from './places/same-code.js';
import { functionsWithWork, keyOf, withoutSitesInWrappers, withWrappersMarked } from './places/wrappers.js';
import { HarnessError } from './harness-error.js';
import { directivesOf } from './settings/directives.js';
import { compileEdited, type Unit } from './unit.js';
import { withWaivers } from './waivers.js';

const STANDARD_FENCE = 'atomic_thread_fence(memory_order_seq_cst);';
const BUILTIN_FENCE = '__atomic_thread_fence(__ATOMIC_SEQ_CST);';
const FENCE_ADVICE = "Give a fence that is declared there, with --fence-text or '// tso-lint: fence'.";
const MOVES_LINES =
  'A fence is needed here, but the code still fails with it. It reads __LINE__, which the new line may change. Write the fence by hand, on a line that is there.';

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

function hasOwnText({ text }: Choice): boolean {
  return text !== STANDARD_FENCE && text !== BUILTIN_FENCE;
}

function unusable(choices: readonly Choice[], problemWith: (texts: string) => string): ToolError {
  const texts = [...new Set(choices.map(({ text }) => quote(text)))].join(' and ');
  const message = `A fence is needed here, but ${problemWith(texts)} ${FENCE_ADVICE}`;
  return new ToolError('unusable-fence', message, choices[0] && spanOf(choices[0].candidate));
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

  close(): Promise<void> {
    return this.unit.settings.compiler.close();
  }

  /** Whether the edited files compile to this code with a fence for each chosen marker. The user's text for one gives other code. */
  confirmEdits(edits: readonly Edit[]): Promise<boolean> | undefined {
    const { unit } = this;
    const choices = this.choicesIn(edits);
    if (choices.some(hasOwnText)) return undefined;
    const fenced = new Set(choices.map(({ candidate }) => unit.candidates.indexOf(candidate)));
    return compileEdited(unit, edits, 'kept').then(({ ir }) => isSameCode(unit.ir, fenced, ir));
  }

  /** Compiles the files with the edits of `insertFences`. The user's text for a fence may well fail to be one. */
  async readEdited(edits: readonly Edit[]): Promise<Program> {
    const choices = this.choicesIn(edits);
    try {
      const { program } = programOf(await compileEdited(this.unit, edits));
      if (edits.length === 0 || hasInsertedFence(program, edits, this.unit.files)) return program;
      throw unusable(choices, (texts) => `${texts} is none on x86, or has no body.`);
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      const { code, message } = error.diagnostics.find(({ severity }) => severity === 'error') as Diagnostic;
      if (code !== 'c-compile') throw new ToolError(code, message);
      throw unusable(choices, (texts) => `the code does not compile with ${texts} (${message})`);
    }
  }

  blameFences(fences: readonly Fence[]): ToolError | undefined {
    const choices = this.choicesFor(fences);
    const own = choices.filter(hasOwnText);
    if (own.length > 0)
      return unusable(own, (texts) => `${texts} is not always one, as the code still fails with it.`);
    return this.unit.files.some(({ text }) => text.includes('__LINE__'))
      ? new ToolError('unusable-fence', MOVES_LINES, choices[0] && spanOf(choices[0].candidate))
      : undefined;
  }

  private choicesIn(edits: readonly Edit[]): Choice[] {
    return this.choicesFor([...new Set(edits.flatMap(({ fences }) => fences))]);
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

export function harnessOf(unit: Unit, deadline: number, fenceText?: string): Reading<Harness> {
  const { program, warnings } = programOf(unit, deadline);
  return { ok: true, value: new Harness(unit, program, fenceText), diagnostics: warnings };
}
