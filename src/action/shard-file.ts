// What a shard hands to the merge job: its JSON report, with more under `shard`.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { ENGINE_CHOICES } from '../check/options.js';
import type { FileReport } from '../check/report.js';
import { ToolError } from '../program/diagnostic.js';
import { VERDICT_WORDS } from '../report/story.js';
import { checked } from './shape.js';
import { listFiles } from './workspace.js';

const Count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(9999));
const Position = v.object({ line: v.number(), column: v.number() });
const Message = v.object({ message: v.string() });

const Indices = v.array(v.number());

const Attacks = v.array(
  v.object({
    store: Position,
    load: Position,
    witness: v.array(Position),
    cycle: v.array(v.object({ from: v.number(), to: v.number() })),
    stoppedBy: Indices,
  }),
);

const Violation = v.object({
  ...Position.entries,
  ...Message.entries,
  kind: v.string(),
  under: v.picklist(['sc', 'tso']),
  witness: v.array(Position),
  delays: v.array(v.object({ store: v.number(), load: v.number() })),
  stoppedBy: Indices,
});

const Waiver = v.object({
  ...Position.entries,
  names: v.array(v.string()),
  reason: v.string(),
  attacks: Attacks,
});

/** The parts of a report that merging and the review go by. The others are only passed on. */
const ReportOutline = v.pipe(
  v.object({
    path: v.string(),
    verdict: v.picklist(Object.keys(VERDICT_WORDS)),
    robustness: v.optional(v.picklist(['robust', 'not-robust', 'unknown'])),
    safety: v.optional(v.picklist(['safe', 'unsafe', 'unknown'])),
    require: v.optional(v.literal('safe')),
    engines: v.array(v.string()),
    diagnostics: v.array(v.object({ ...Position.entries, ...Message.entries, code: v.string() })),
    attacks: Attacks,
    violation: v.optional(Violation),
    waivers: v.optional(v.array(Waiver)),
    condition: v.optional(v.object({ x86: v.boolean(), sc: v.boolean() })),
    fences: v.nullable(
      v.object({
        cost: v.number(),
        optimal: v.boolean(),
        places: v.array(v.object({ fence: v.number() })),
      }),
    ),
    included: v.optional(v.record(v.string(), v.object({ text: v.string() }))),
    limit: v.optional(Message),
    spin: v.optional(v.object({ ...Message.entries, confirmed: v.boolean() })),
  }),
  v.check(({ verdict, violation }) => (verdict === 'unsafe') === (violation !== undefined)),
);

const Patterns = v.pipe(v.array(v.string()), v.nonEmpty(), v.readonly());

/** The inputs that decide what is checked and how, so that all jobs of a run must agree on them. */
export const Settings = v.object({
  files: Patterns,
  engine: v.picklist(ENGINE_CHOICES),
  costs: v.optional(v.string()),
  timeout: v.number(),
  'max-memory': v.number(),
  parameterized: v.boolean(),
  require: v.picklist(['robust', 'safe']),
  cflags: v.pipe(v.array(v.string()), v.readonly()),
  'compile-commands': v.optional(v.string()),
  clang: v.optional(v.string()),
  'fence-text': v.optional(v.string()),
  'gate-branches': Patterns,
});

const ShardResult = v.pipe(
  v.object({
    index: Count,
    count: Count,
    commit: v.string(),
    settings: Settings,
    /** A fingerprint of the models, their headers and their cost maps. */
    plan: v.string(),
    /** One for each target of the plan. */
    parts: v.pipe(v.array(v.custom<FileReport>((part) => v.is(ReportOutline, part))), v.readonly()),
  }),
  v.check(({ index, count }) => index <= count),
);
export type ShardResult = v.InferOutput<typeof ShardResult>;

export function invalidShards(message: string): ToolError {
  return new ToolError('invalid-shards', `The shards cannot be merged. ${message}`);
}

/** Other files may lie in the same folder, and give nothing. */
function readResult(folder: string, name: string): ShardResult[] {
  const path = join(folder, name);
  if (!name.endsWith('.json') || !lstatSync(path).isFile()) return [];
  const damaged = (fault: string): ToolError => invalidShards(`${name} is damaged: it ${fault}.`);
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    throw damaged('cannot be read as JSON');
  }
  return v.is(v.object({ shard: v.unknown() }), content)
    ? [checked(ShardResult, content.shard, damaged)]
    : [];
}

/** Exactly one result for each shard, in order. They may lie at any depth, as download-artifact leaves them. */
export function readShards(folder: string): ShardResult[] {
  const results = listFiles(folder).flatMap((name) => readResult(folder, name));
  if (results.length === 0) throw invalidShards(`No shard's \`report-file\` is in ${folder}.`);
  const [{ count }] = results;
  if (results.some((each) => each.count !== count))
    throw invalidShards('They disagree on the number of shards.');
  return Array.from({ length: count }, (_, position) => {
    const found = results.filter(({ index }) => index === position + 1);
    if (found.length === 1) return found[0];
    throw invalidShards(
      `Shard ${position + 1}/${count} is ${found.length === 0 ? 'missing' : 'there more than once'}.`,
    );
  });
}
