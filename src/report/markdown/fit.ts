import { plural } from '../story.js';
import { paragraphs } from './markup.js';

/** A piece of Markdown that is kept or left out whole. */
export interface Part {
  readonly markdown: string;
  /** Lower ranks get their room first. */
  readonly rank: number;
  /** A short form, for when the whole does not fit. */
  readonly instead?: string;
}

const ROOM_FOR_NOTE = 200;

/** Joins the parts, in order, into at most `maxBytes` of UTF-8, and says what had to go. */
export function fit(parts: readonly Part[], maxBytes: number): string {
  const present = parts.filter(({ markdown }) => markdown !== '');
  const kept = new Map<Part, string>();
  let room = maxBytes - ROOM_FOR_NOTE;
  for (const part of present.toSorted((a, b) => a.rank - b.rank)) {
    const form = [part.markdown, part.instead].find((each) => each && Buffer.byteLength(each) <= room);
    if (form === undefined) continue;
    kept.set(part, form);
    room -= Buffer.byteLength(`${form}\n\n`);
  }
  const missing = present.length - kept.size;
  return paragraphs(
    ...present.map((part) => kept.get(part)),
    missing > 0 && `_${plural(missing, 'part')} left out for lack of room. The JSON report has everything._`,
  );
}
