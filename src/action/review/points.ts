import type { FileReport } from '../../check/report.js';
import { type Finding, findingsOf, positionsOf } from '../../report/markdown/finding.js';
import { type Suggestion, suggestionsOf } from './suggestions.js';

export interface Sighting {
  readonly file: FileReport;
  readonly finding: Finding;
}

/** What one comment says: a finding, as each of the harnesses that share its place has it. */
export interface Point {
  /** The one with the most to show comes first. */
  readonly sightings: readonly Sighting[];
  readonly suggestion?: Suggestion;
}

function weight({ finding }: Sighting): number {
  return finding.violation ? 2 : Math.min(finding.attacks.length, 1);
}

/** Every finding of these reports, each in exactly one point. Those that show harm come first. */
export function pointsOf(files: readonly FileReport[]): Point[] {
  const suggestions = suggestionsOf(files);
  const points = new Map<Suggestion | string, { sightings: Sighting[]; suggestion?: Suggestion }>();
  for (const file of files) {
    const fencesIn = ({ members }: Suggestion): number[] =>
      members.flatMap((member) => (member.file === file ? member.index : [])).sort((a, b) => a - b);
    const own = suggestions.filter((suggestion) => fencesIn(suggestion).length > 0);
    const earlier: string[] = [];
    findingsOf(file, own.map(fencesIn)).forEach((finding, index) => {
      const suggestion = own.at(index);
      const [{ path, line, column }] = positionsOf(file, finding);
      const place = `${line} ${column} ${path}`;
      // Two findings of one report stay two, even at one place.
      const key = suggestion ?? `${earlier.filter((each) => each === place).length} ${place}`;
      const sightings = [...(points.get(key)?.sightings ?? []), { file, finding }];
      points.set(key, { suggestion, sightings: sightings.sort((a, b) => weight(b) - weight(a)) });
      earlier.push(place);
    });
  }
  const showsHarm = ({ sightings }: Point): number => +(sightings[0].finding.violation !== undefined);
  return [...points.values()].sort((a, b) => showsHarm(b) - showsHarm(a));
}
