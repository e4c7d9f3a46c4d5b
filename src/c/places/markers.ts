import { PLACE_MARKER } from '../source-view.js';
import { Copy, type Insertion } from '../text/copy.js';
import type { SourceFile } from '../text/source-file.js';
import { endsBody, type Candidate } from './candidates.js';

/** The order of insertions at one offset. */
const [END_MARKER, CLOSE, OPEN, MARKER] = [0, 1, 2, 3];

/** A copy of each file with the marker of each candidate, and with the braces that its fence would need. */
export function markedCopies(files: readonly SourceFile[], candidates: readonly Candidate[]): Copy[] {
  const insertions = new Map(files.map((file) => [file, [] as (Insertion & { rank: number })[]]));
  const braced = new Set<object>();
  candidates.forEach((candidate, index) => {
    const { file, token, body } = candidate;
    const { tokens } = file.code;
    const insert = (at: number, rank: number, text: string): unknown =>
      insertions.get(file)?.push({ at, rank, text });
    const marker = ` ${PLACE_MARKER}(${index}); `;
    if (endsBody(candidate)) insert(tokens[token].end, END_MARKER, marker);
    else insert(tokens[token].start, MARKER, marker);
    if (body === undefined || braced.has(tokens[body.first])) return;
    braced.add(tokens[body.first]);
    insert(tokens[body.first].start, OPEN, '{');
    insert(tokens[body.last].end, CLOSE, '}');
  });
  return [...insertions].map(
    ([file, all]) =>
      new Copy(
        file,
        all.sort((a, b) => a.at - b.at || a.rank - b.rank),
      ),
  );
}
