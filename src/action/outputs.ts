import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { type PlaceReport, type Report, worstVerdict } from '../check/report.js';
import { totalCost } from '../fences/exact-costs.js';
import { renderJson } from '../report/json.js';
import { renderPatch } from '../report/patch.js';
import { formatCost } from '../report/story.js';
import type { ShardResult } from './shard-file.js';

export const MOST_SUMMARY_BYTES = 1024 * 1024;

/** A fence that several harnesses need in one header counts once, at the highest of their costs. */
function distinctFences({ files }: Report): PlaceReport[] {
  const places = files.flatMap(
    ({ path, fences }) => fences?.places.map((place) => ({ path, ...place })) ?? [],
  );
  const keyOf = ({ path, line, column, kind }: PlaceReport): string => `${line} ${column} ${kind} ${path}`;
  return [...new Map(places.sort((a, b) => a.cost - b.cost).map((place) => [keyOf(place), place])).values()];
}

/** Sets every output. The files go outside the workspace, where a pull request has no say. */
export function setOutputs(report: Report, shard?: ShardResult): void {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'tso-lint-'));
  const file = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const json = renderJson(report);
  const fences = distinctFences(report);
  const outputs = {
    verdict: worstVerdict(report.files),
    'fence-count': fences.length,
    'fence-cost': formatCost(totalCost(fences.map(({ cost }) => cost))),
    // Each shard's file has a name of its own, so that their artifacts can be unpacked into one folder.
    'report-file': shard
      ? file(`shard-${shard.index}-of-${shard.count}.json`, JSON.stringify({ ...JSON.parse(json), shard }))
      : file('report.json', json),
    'patch-file': file('fences.patch', renderPatch(report)),
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value));
}

export function writeSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) appendFileSync(path, `${markdown}\n`);
}
