import type { Node } from '../grammar/tree.js';
import type { Range } from '../lines.js';

// The matcher skips comments as white space, so they are found again here, in a text that is known to match.

function matchesIn(text: string, pattern: RegExp, offset = 0): Range[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: { length } }) => ({
    start: offset + index,
    end: offset + index + length,
  }));
}

export function tsoComments(text: string): Range[] {
  return matchesIn(text, /(#|\/\/)[^\r\n]*|\/\*[^]*?\*\//g);
}

/** A name may hold a `#`, so only the gaps between the tokens count. */
export function trencherComments(text: string, tree: Node): Range[] {
  const tokensOf = (node: Node): Range[] =>
    node.children.length === 0 ? [node] : node.children.flatMap(tokensOf);
  const tokens = tokensOf(tree);
  return [0, ...tokens.map(({ end }) => end)].flatMap((start, index) =>
    matchesIn(text.slice(start, tokens.at(index)?.start), /#[^\r\n]*/g, start),
  );
}

/** `preamble` is free text, in which nothing that opens a comment need be closed. */
export function litmusComments(text: string, preamble: Range): Range[] {
  const bounds = [0, preamble.start, preamble.end, text.length];
  return bounds.slice(1).flatMap((end, index) => nestingComments(text.slice(0, end), bounds[index]));
}

function nestingComments(text: string, from: number): Range[] {
  const comments: Range[] = [];
  const [opening, bracket] = [/\(\*|(#(?!\d)|\/\/)[^\r\n]*/g, /\(\*|\*\)/g];
  opening.lastIndex = from;
  for (let first = opening.exec(text); first !== null; first = opening.exec(text)) {
    bracket.lastIndex = opening.lastIndex;
    for (let depth = first[0] === '(*' ? 1 : 0; depth > 0;) {
      const next = bracket.exec(text);
      if (next === null) return comments;
      depth += next[0] === '(*' ? 1 : -1;
    }
    comments.push({ start: first.index, end: (opening.lastIndex = bracket.lastIndex) });
  }
  return comments;
}
