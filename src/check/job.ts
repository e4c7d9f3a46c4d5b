import { isHarness } from '../c/options.js';
import { loadBuiltinEngine } from '../engines/builtin/engine.js';
import { now } from '../engines/engine.js';
import type { Prices } from '../fences/costs/prices.js';
import { unitCosts, type Costs } from '../fences/synthesis.js';
import { fileDiagnostic, type Diagnostic, type Reading } from '../program/diagnostic.js';
import { parameterize } from '../program/parameterize.js';
import type { Fence } from '../program/places.js';
import type { Program } from '../program/program.js';
import type { Requirement } from '../program/properties.js';
import { decode, type Source } from '../syntax/encoding.js';
import { applyEdits, type Edit, type Model } from '../syntax/model.js';
import { readModel } from '../syntax/read-model.js';
import type { CheckInput, CheckOptions } from './options.js';
import { errorReport, type FileReport } from './report.js';
import { unmetRequirement } from './requirement.js';
import { shareOf } from './share.js';

/** A model, and the way to the program that its text is after some edits. */
export interface EditableModel extends Model {
  readEdited(edits: readonly Edit[]): Promise<Program>;
  /** Nothing, unless the model can tell without reading the edited text that it has just these fences more. */
  confirmEdits?(edits: readonly Edit[]): Promise<boolean> | undefined;
  /** The error for a text that still fails with these fences, if the user has said how to write them. */
  blameFences?(fences: readonly Fence[]): Error | undefined;
  /** Ends what was started ahead of time for `readEdited`. */
  close?(): Promise<void>;
}

/** A file that has been read, with all that checking it needs. */
export interface Job {
  readonly input: CheckInput;
  readonly options: CheckOptions;
  readonly source: Source;
  readonly model: EditableModel;
  readonly costs: Costs;
  /** Only with a cost map. */
  readonly prices?: Prices;
  readonly requirement: Requirement;
  /** The threads whose attacks are this job's share. */
  readonly attackers: readonly number[];
  readonly diagnostics: readonly Diagnostic[];
  /** In milliseconds. It counts towards the time limit. */
  readonly readingTime: number;
}

/** Reads a text as the options say it is meant. */
async function readAs(
  path: string,
  text: string,
  options: CheckOptions,
  skipsLint = false,
): Promise<Reading<Model>> {
  const reading = await readModel(path, text, { require: options.require, skipsLint });
  if (!reading.ok || !options.parameterized) return reading;
  const program = parameterize(reading.value.program);
  if (!program.ok) return program;
  const insertFences: Model['insertFences'] = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, program: program.value, insertFences } };
}

/** What every harness will need. */
function loadSearches(): Promise<unknown> {
  return Promise.all([import('../fences/property-judge.js'), loadBuiltinEngine()]);
}

async function readEditable(
  input: CheckInput,
  text: string,
  options: CheckOptions,
): Promise<Reading<EditableModel>> {
  if (isHarness(input.path)) {
    if (!options.parameterized)
      return (await import('../c/read-harness.js')).openHarness(input, options, loadSearches);
    const message =
      'A harness starts its own threads, so it cannot be checked for any number of them. Leave out --parameterized.';
    return { ok: false, diagnostics: [fileDiagnostic('error', 'c-parameterized', message)] };
  }
  const reading = await readAs(input.path, text, options);
  if (!reading.ok) return reading;
  const readEdited = async (edits: readonly Edit[]): Promise<Program> => {
    const edited = await readAs(input.path, applyEdits(text, edits), options, true);
    if (edited.ok) return edited.value.program;
    const error = edited.diagnostics.find(({ severity }) => severity === 'error');
    throw new Error(`The text with the fences does not read back: ${error?.message}`);
  };
  const insertFences: Model['insertFences'] = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, insertFences, readEdited } };
}

/** The job, whose model must be closed, or the report that says why there is none. */
export async function readJob(input: CheckInput, options: CheckOptions): Promise<Job | FileReport> {
  const start = now();
  const decoded = decode(input.bytes);
  if (!decoded.ok) return errorReport(input.path, decoded.diagnostics);
  const source = decoded.value;
  const reading = await readEditable(input, source.text, options);
  let diagnostics = [...decoded.diagnostics, ...reading.diagnostics];
  if (!reading.ok) return { ...errorReport(input.path, diagnostics), source };

  const model = reading.value;
  const refuse = async (reasons: Diagnostic[]): Promise<FileReport> => {
    await model.close?.();
    return { ...errorReport(input.path, reasons), source };
  };
  const requirement = model.program.require ?? options.require ?? 'robust';
  const unmet = unmetRequirement(model.program, requirement, source.text);
  if (unmet !== undefined) return refuse([...diagnostics, unmet]);
  if (options.require === 'robust' && requirement === 'safe') {
    const message =
      "This file says 'require safe', which wins over the option that asks for robustness. Remove that line to have it checked for robustness.";
    diagnostics = [...diagnostics, fileDiagnostic('warning', 'requirement-of-file', message)];
  }
  let prices: Prices | undefined;
  if (input.costs !== undefined) {
    const { readCosts } = await import('../fences/costs/read-costs.js');
    const map = await readCosts({ ...model, path: input.path, text: source.text }, input.costs);
    diagnostics = [...diagnostics, ...map.diagnostics];
    if (!map.ok) return refuse(diagnostics);
    prices = map.value;
  }
  const costs = prices?.costs ?? unitCosts(model.program);
  return {
    input,
    options,
    source,
    model,
    costs,
    prices,
    requirement,
    attackers: shareOf(model.program, input.share),
    diagnostics,
    readingTime: now() - start,
  };
}
