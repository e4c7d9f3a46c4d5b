import type { Prices } from '../fences/costs/prices.js';
import { unitCosts, type Costs } from '../fences/synthesis.js';
import type { Diagnostic, Reading } from '../program/diagnostic.js';
import { parameterize } from '../program/parameterize.js';
import type { Requirement } from '../program/properties.js';
import { decode, type Source } from '../syntax/encoding.js';
import type { Model } from '../syntax/model.js';
import { readModel } from '../syntax/read-model.js';
import type { CheckInput, CheckOptions } from './options.js';
import { errorReport, type FileReport } from './report.js';
import { unmetRequirement } from './requirement.js';
import { shareOf } from './share.js';

/** A file that has been read, with all that checking it needs. */
export interface Job {
  readonly input: CheckInput;
  readonly options: CheckOptions;
  readonly source: Source;
  readonly model: Model;
  readonly costs: Costs;
  /** Only with a cost map. */
  readonly prices?: Prices;
  readonly requirement: Requirement;
  /** The threads whose attacks are this job's share. */
  readonly attackers: readonly number[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a text as the options say it is meant. */
export async function readAs(path: string, text: string, options: CheckOptions): Promise<Reading<Model>> {
  const reading = await readModel(path, text, { require: options.require });
  if (!reading.ok || !options.parameterized) return reading;
  const program = parameterize(reading.value.program);
  if (!program.ok) return program;
  const insertFences: Model['insertFences'] = (fences) => reading.value.insertFences(fences);
  return { ...reading, value: { ...reading.value, program: program.value, insertFences } };
}

/** The job, or the report that says why there is none. */
export async function readJob(input: CheckInput, options: CheckOptions): Promise<Job | FileReport> {
  const decoded = decode(input.bytes);
  if (!decoded.ok) return errorReport(input.path, decoded.diagnostics);
  const source = decoded.value;
  const reading = await readAs(input.path, source.text, options);
  let diagnostics = [...decoded.diagnostics, ...reading.diagnostics];
  if (!reading.ok) return { ...errorReport(input.path, diagnostics), source };

  const model = reading.value;
  const requirement = model.program.require ?? options.require ?? 'robust';
  const unmet = unmetRequirement(model.program, requirement, source.text);
  if (unmet !== undefined) return { ...errorReport(input.path, [...diagnostics, unmet]), source };
  let prices: Prices | undefined;
  if (input.costs !== undefined) {
    const { readCosts } = await import('../fences/costs/read-costs.js');
    const map = await readCosts({ ...model, path: input.path, text: source.text }, input.costs);
    diagnostics = [...diagnostics, ...map.diagnostics];
    if (!map.ok) return { ...errorReport(input.path, diagnostics), source };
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
  };
}
