import type { Program, Thread } from '../../program/program.js';
import { DEFAULT_COST } from './cost-map.js';
import { positionKey } from './keys.js';

type Pair = readonly [key: string, cost: number];

/** A cost map that reads back as exactly `costs`, which are by thread and then by index of place. */
export function printCostMap(
  program: Program,
  costs: readonly (readonly number[])[],
  format: 'json' | 'csv',
): string {
  const threads = program.threads.map((thread, index) => ({
    name: thread.name,
    pairs: pairsOf(thread, costs[index]),
  }));
  if (format === 'csv') {
    const rows = threads.flatMap(({ name, pairs }) =>
      pairs.map(([key, cost]) => `${csvCell(name)},${csvCell(key)},${cost}\n`),
    );
    return `thread,label,cost\n${rows.join('')}`;
  }
  const members = threads.map(({ name, pairs }) => [name, jsonObject(pairs, '    ')] as const);
  const fields = { version: 1, default: DEFAULT_COST, costs: jsonObject(members, '  ') };
  return `${jsonObject(Object.entries(fields), '')}\n`;
}

/** A name carries the cost of its first place. A later place of that name gets its own key if it costs something else. */
function pairsOf({ sites: places }: Thread, costs: readonly number[]): Pair[] {
  const pairs = new Map<string, number>();
  places.forEach((place, index) => {
    const first = pairs.get(place.name);
    if (first !== costs[index])
      pairs.set(first === undefined ? place.name : positionKey(place), costs[index]);
  });
  return [...pairs];
}

/** An object would put line numbers ahead of labels, and the map is easier to read in source order. */
function jsonObject(members: readonly (readonly [string, string | number])[], indent: string): string {
  const lines = members.map(([key, value]) => `\n${indent}  ${JSON.stringify(key)}: ${value}`);
  return lines.length === 0 ? '{}' : `{${lines.join(',')}\n${indent}}`;
}

function csvCell(text: string): string {
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
