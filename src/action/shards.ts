import * as v from 'valibot';
import { mergeShares } from '../check/merge.js';
import type { CheckInput } from '../check/options.js';
import type { FileReport } from '../check/report.js';
import { isEmptyShare } from '../check/share.js';
import { digest, digestFiles } from './digest.js';
import type { Event } from './event.js';
import { type Inputs, isGiven, type Shard } from './inputs.js';
import type { Plan } from './plan.js';
import { invalidShards, Settings, type ShardResult } from './shard-file.js';
import type { Situation } from './situation.js';

function commitOf({ commit, pullRequest }: Event): string {
  return pullRequest ? `${commit} with the head ${pullRequest.head}` : commit;
}

function fingerprint({ targets }: Plan): string {
  return digest(
    targets.map(({ path, bytes, costs, headers }) => [
      path,
      digest(bytes),
      digest(costs?.bytes),
      digestFiles(headers),
    ]),
  );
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
  // The schema keeps only its own keys, so the token stays behind.
  const settings = v.parse(Settings, inputs);
  return { ...shard, commit: commitOf(event), settings, plan: fingerprint(plan), parts };
}

function refuse(message: string): never {
  throw invalidShards(message);
}

/** The merge job takes the settings that it was not given from the shards. */
export function adoptSettings(inputs: Inputs, results: readonly ShardResult[]): Inputs {
  const adopted = v.keyof(Settings).options.map((name) => {
    const value = isGiven(name) ? inputs[name] : results[0].settings[name];
    const odd = results.find(({ settings }) => digest(settings[name]) !== digest(value));
    if (odd) refuse(`Shard ${odd.index}/${odd.count} ran with another value of \`${name}\`.`);
    return [name, value] as const;
  });
  return { ...inputs, ...Object.fromEntries(adopted) };
}

/** One report for each target of the plan, as if a single job had checked it. */
export async function mergeShards(
  { event, options }: Situation,
  plan: Plan,
  results: readonly ShardResult[],
): Promise<FileReport[]> {
  const expected = fingerprint(plan);
  const pathsOf = (files: readonly { path: string }[]): string => digest(files.map(({ path }) => path));
  for (const { index, count, commit, plan: found, parts } of results) {
    const shard = `Shard ${index}/${count}`;
    if (commit !== commitOf(event)) refuse(`${shard} is from the commit ${commit}, not ${commitOf(event)}.`);
    if (found !== expected || pathsOf(parts) !== pathsOf(plan.targets)) {
      refuse(`${shard} read other models, headers or cost maps than this job does.`);
    }
  }
  const reports = [];
  for (const [position, target] of plan.targets.entries()) {
    const shares = results.map(({ parts }) => parts[position]);
    if (shares.every(isEmptyShare)) refuse(`None of them checked ${target.path}.`);
    reports.push(await mergeShares(target, options, shares));
  }
  return reports;
}
