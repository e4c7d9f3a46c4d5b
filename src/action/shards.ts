import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeShares } from '../check/merge.js';
import type { CheckInput } from '../check/options.js';
import type { FileReport } from '../check/report.js';
import { ToolError } from '../program/diagnostic.js';
import { VERDICT_WORDS } from '../report/story.js';
import { digest } from './digest.js';
import type { Event } from './event.js';
import { checkOptions, type Inputs, isGiven, type Shard } from './inputs.js';
import type { Plan, Situation } from './plan.js';
import { listFiles } from './workspace.js';

/** The inputs that decide what is checked and how, so that all jobs of a run must agree on them. */
const SETTINGS = [
  'files',
  'engine',
  'costs',
  'timeout',
  'max-memory',
  'parameterized',
  'gate-branches',
] as const;

/** What a shard adds to its JSON report, under `shard`. */
export interface ShardResult extends Shard {
  readonly commit: string;
  readonly settings: Pick<Inputs, (typeof SETTINGS)[number]>;
  /** A fingerprint of the models and cost maps. */
  readonly plan: string;
  /** One for each target of the plan. */
  readonly parts: readonly FileReport[];
}

function commitOf({ commit, pullRequest }: Event): string {
  return pullRequest ? `${commit} with the head ${pullRequest.head}` : commit;
}

function fingerprint({ targets }: Plan): string {
  return digest(targets.map(({ path, bytes, costs }) => [path, digest(bytes), digest(costs?.bytes)]));
}

/** Each file starts its round of the shards one further on, since many have a single thread. */
export function sharesOf({ targets }: Plan, { index, count }: Shard): CheckInput[] {
  return targets.map((target, position) => ({
    ...target,
    share: { offset: (index - 1 + count - (position % count)) % count, stride: count },
  }));
}

export function shardResult(
  { inputs, event }: Situation,
  shard: Shard,
  plan: Plan,
  parts: readonly FileReport[],
): ShardResult {
  const settings = Object.fromEntries(
    SETTINGS.map((name) => [name, inputs[name]]),
  ) as ShardResult['settings'];
  return { ...shard, commit: commitOf(event), settings, plan: fingerprint(plan), parts };
}

function refuse(message: string): never {
  throw new ToolError('invalid-shards', `The shards cannot be merged. ${message}`);
}

function readResult(folder: string, name: string): ShardResult[] {
  const path = join(folder, name);
  if (!name.endsWith('.json') || !lstatSync(path).isFile()) return [];
  try {
    const { shard } = JSON.parse(readFileSync(path, 'utf8')) as { shard?: ShardResult };
    if (shard === undefined) return [];
    const isSound = shard.index >= 1 && shard.index <= shard.count && typeof shard.settings === 'object';
    if (isSound && shard.parts.every(({ verdict }) => Object.hasOwn(VERDICT_WORDS, verdict))) return [shard];
  } catch {
    // Refused below, like any other damage.
  }
  return refuse(`${name} is damaged.`);
}

/** Exactly one result for each shard, in order. They may lie at any depth, as download-artifact leaves them. */
export function readShards(folder: string): ShardResult[] {
  const results = existsSync(folder) ? listFiles(folder).flatMap((name) => readResult(folder, name)) : [];
  if (results.length === 0) refuse(`No shard's \`report-file\` is in ${folder}.`);
  const [{ count }] = results;
  if (results.some((result) => result.count !== count)) refuse('They disagree on the number of shards.');
  return Array.from({ length: count }, (_, position) => {
    const found = results.filter(({ index }) => index === position + 1);
    const state = found.length === 0 ? 'missing' : 'there more than once';
    return found.length === 1 ? found[0] : refuse(`Shard ${position + 1}/${count} is ${state}.`);
  });
}

/** The merge job takes the settings that it was not given from the shards. */
export function adoptSettings(inputs: Inputs, results: readonly ShardResult[]): Inputs {
  const adopted = SETTINGS.map((name) => {
    const value = isGiven(name) ? inputs[name] : results[0].settings[name];
    const odd = results.find(({ settings }) => digest(settings[name]) !== digest(value));
    if (odd) refuse(`Shard ${odd.index}/${odd.count} ran with another value of \`${name}\`.`);
    return [name, value] as const;
  });
  return { ...inputs, ...Object.fromEntries(adopted) };
}

/** One report for each target of the plan, as if a single job had checked it. */
export async function mergeShards(
  { event, inputs }: Situation,
  plan: Plan,
  results: readonly ShardResult[],
): Promise<FileReport[]> {
  const expected = fingerprint(plan);
  for (const { index, count, commit, plan: found, parts } of results) {
    const shard = `Shard ${index}/${count}`;
    if (commit !== commitOf(event)) refuse(`${shard} is from the commit ${commit}, not ${commitOf(event)}.`);
    if (found !== expected || parts.length !== plan.targets.length) {
      refuse(`${shard} read other models or cost maps than this job does.`);
    }
  }
  const reports = [];
  for (const [position, target] of plan.targets.entries()) {
    const shares = results.map(({ parts }) => parts[position]);
    reports.push(await mergeShares(target, checkOptions(inputs), shares));
  }
  return reports;
}
