import type { Goal } from '../attacks/attack.js';
import { Candidates } from '../attacks/candidates.js';
import { totalCost } from '../fences/exact-costs.js';
import { cutPaths } from '../fences/attack-judge.js';
import { fencedLabels, placesOf, type Fence } from '../program/places.js';
import { codeKey } from '../program/roles.js';
import { reportOn } from './check.js';
import { describeFences, describeFile, inSourceOrder } from './describe.js';
import type { Job } from './job.js';
import type { CheckInput, CheckOptions } from './options.js';
import { patch, type Patched } from './patched.js';
import { worstVerdict, type FenceReport, type FileReport } from './report.js';
import { isDivisible, isEmptyShare } from './share.js';

function threadsOf({ model }: Job, fences: readonly Fence[]): Set<number> {
  return new Set(fences.flatMap((fence) => placesOf(model.program)[fence].sites.map(({ thread }) => thread)));
}

function fencesIn({ fences }: FileReport): Fence[] {
  return fences?.places.map(({ fence }) => fence) ?? [];
}

/**
 * Each share proved its own edited text robust against its own attackers, whose attacks no other thread's
 * fences affect. The proofs carry over if each thread reads the same with all the edits as with its share's.
 */
async function patchTogether(job: Job, shares: readonly (readonly Fence[])[]): Promise<Patched> {
  const whole = await patch(
    job,
    shares.flat().sort((a, b) => a - b),
  );
  const expected = job.model.program.threads.map(codeKey);
  for (const fences of shares) {
    const { program } = await patch(job, fences);
    for (const thread of threadsOf(job, fences)) expected[thread] = codeKey(program.threads[thread]);
  }
  if (whole.program.threads.some((code, thread) => codeKey(code) !== expected[thread]))
    throw new Error("The shards' fences do not fit together.");
  return whole;
}

async function mergeFences(job: Job, parts: readonly FileReport[]): Promise<FenceReport | null> {
  const sets = parts.flatMap(({ fences }) => fences ?? []);
  const shares = parts.map(fencesIn);
  if (sets.length < parts.length) {
    // A share that ran into a limit does not say which threads it left open, so all that have no fences are cut.
    const { program } = job.model;
    const candidates = new Candidates(program);
    const fenced = threadsOf(job, shares.flat());
    const open = job.attackers.filter((thread) => !fenced.has(thread));
    const goalsLeftBy = (fences: readonly Fence[]): Goal[] => {
      const labels = fencedLabels(program, fences);
      return open.flatMap((thread) => candidates.goal(thread, labels[thread]) ?? []);
    };
    const cut = await cutPaths(program, goalsLeftBy, { rows: [], fences: [] }, job.costs);
    if (cut === undefined) return null;
    shares.push([...cut.fences]);
  }
  const optimal = parts.every(({ fences }) => fences?.optimal);
  const report = describeFences(job, await patchTogether(job, shares), optimal);
  if (!optimal || sets.some(({ places, fewest }) => places.length > 0 && fewest === undefined)) return report;
  const fewest = sets.flatMap((set) => set.fewest ?? []);
  const count = fewest.reduce((sum, each) => sum + each.count, 0);
  return { ...report, fewest: { count, cost: totalCost(fewest.map(({ cost }) => cost)) } };
}

async function merge(job: Job, parts: readonly FileReport[]): Promise<FileReport> {
  const verdict = worstVerdict(parts);
  const deciding = parts.filter((part) => part.verdict === verdict);
  if (verdict === 'error') return { ...deciding[0], source: job.source };
  if (!isDivisible(job.model.program)) {
    const whole = parts.filter((part) => !isEmptyShare(part));
    if (whole.length !== 1) throw new Error('The shards do not agree on which of them checks this file.');
    return { ...whole[0], ...describeFile(job, []), diagnostics: whole[0].diagnostics };
  }
  const fences = verdict === 'not-robust' ? await mergeFences(job, parts) : deciding[0].fences;
  const indexOf = new Map(fences?.places.map(({ fence }, index) => [fence, index]));
  const attacks = parts.flatMap((part) => {
    const indices = fencesIn(part).map((fence) => indexOf.get(fence) ?? 0);
    return part.attacks.map((attack) => ({
      ...attack,
      stoppedBy: attack.stoppedBy.map((own) => indices[own]),
    }));
  });
  const limit = parts.find((part) => part.limit !== undefined)?.limit;
  const opinions = [...deciding, ...parts].flatMap((part) => part.spin ?? []);
  const spin = opinions.find(({ confirmed }) => !confirmed) ?? opinions.at(0);
  return {
    ...describeFile(job, [...indexOf.keys()]),
    // Only the search finds some warnings, and those hold where the whole file is robust.
    ...(verdict === 'robust' && {
      diagnostics: parts.reduce((a, b) => (b.diagnostics.length > a.diagnostics.length ? b : a)).diagnostics,
    }),
    verdict,
    robustness: deciding[0].robustness,
    engines: deciding[0].engines.filter((engine) =>
      deciding.every(({ engines }) => engines.includes(engine)),
    ),
    attacks: attacks.sort(inSourceOrder(job)),
    fences,
    ...(limit !== undefined && { limit }),
    ...(spin !== undefined && { spin }),
  };
}

/** One file's report from those of its shares, which must be all of them. It never rejects. */
export function mergeShares(
  input: CheckInput,
  options: CheckOptions,
  parts: readonly FileReport[],
): Promise<FileReport> {
  return reportOn({ ...input, share: undefined }, options, (job) => merge(job, parts));
}
