import { DEFAULT_COST, FORMULA } from './cost-map.js';
import { anchorOf, hasLabel, type Owner, ownersOf, positionKey } from './keys.js';
import type { ProgramText } from './prices.js';

interface Line {
  readonly key: string;
  readonly cost: number;
  /** Empty for a label, which does not move. */
  readonly anchor: string;
}

type Member = readonly [name: string, json: string | number];

/** A cost map that reads back as exactly `costs`, which go by index into `placesOf(program)`. */
export function printCostMap(subject: ProgramText, costs: readonly number[], format: 'json' | 'csv'): string {
  const owners = ownersOf(subject.program).map((owner) => ({
    name: owner.name,
    lines: linesOf(subject, owner, costs),
  }));
  if (format === 'csv') {
    const rows = owners.flatMap(({ name, lines }) =>
      lines.map(({ key, cost, anchor }) => `${csvCell(name)},${csvCell(key)},${cost},${csvCell(anchor)}\n`),
    );
    return `thread,label,cost,anchor\n${rows.join('')}`;
  }
  const byOwner = (membersOf: (line: Line) => Member[]): string =>
    jsonObject(
      owners.map(({ name, lines }) => [name, jsonObject(lines.flatMap(membersOf), '    ')]),
      '  ',
    );
  const fields: Member[] = [
    ['version', 1],
    ['default', DEFAULT_COST],
    ['costs', byOwner(({ key, cost }) => [[key, cost]])],
  ];
  if (owners.some(({ lines }) => lines.some(({ anchor }) => anchor !== ''))) {
    fields.push([
      'anchors',
      byOwner(({ key, anchor }) => (anchor === '' ? [] : [[key, JSON.stringify(anchor)]])),
    ]);
  }
  return `${jsonObject(fields, '')}\n`;
}

/** A name stands for its first place. A later place of that name goes by its position. */
function linesOf(subject: ProgramText, { places }: Owner, costs: readonly number[]): Line[] {
  const names = new Set<string>();
  return [...places].map(([fence, place]) => {
    const isFirst = !names.has(place.name);
    names.add(place.name);
    return {
      key: isFirst ? place.name : positionKey(place),
      cost: costs[fence],
      anchor: isFirst && hasLabel(place) ? '' : anchorOf(subject, place),
    };
  });
}

/** An object would put line numbers ahead of labels, and the map is easier to read in source order. */
function jsonObject(members: readonly Member[], indent: string): string {
  const lines = members.map(([key, value]) => `\n${indent}  ${JSON.stringify(key)}: ${value}`);
  return lines.length === 0 ? '{}' : `{${lines.join(',')}\n${indent}}`;
}

function csvCell(name: string): string {
  const text = FORMULA.test(name) ? `'${name}` : name;
  // In many countries a spreadsheet parts cells at semicolons.
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
