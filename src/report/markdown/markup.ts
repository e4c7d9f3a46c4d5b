// GitHub-flavoured Markdown in which users' text stays text.
import { printable } from '../printable.js';

const LONGEST_TEXT = 2000;

// A backslash does not stop GitHub from linking `@name`, `#1`, `GH-1`, `:emoji:` or an address. This does.
const ZERO_WIDTH_SPACE = '&#8203;';
const LINK_START = /@|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;

// Brackets and an underscore inside a word are left alone where they mean nothing, as in `my_flag[1]`.
const PUNCTUATION = /[\\`*~|$]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])[(:]|^[-+=#[]|(?<=^\d+)[.)]/gi;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function oneLine(plain: string): string {
  return printable(plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}…` : plain);
}

/** Plain text for a paragraph, a list item or a table cell. */
export function text(plain: string): string {
  return oneLine(plain.replace(/\s*\n\s*/g, ' ').trim())
    .replace(PUNCTUATION, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character])
    .replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`);
}

function backticksAround(content: string, least: number): string {
  let longest = 0;
  for (const [run] of content.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(plain: string): string {
  const content = oneLine(plain);
  const ticks = backticksAround(content, 1);
  return ticks + (/^[` ]|[` ]$/.test(content) ? ` ${content} ` : content) + ticks;
}

/** Keeps `content` exactly, so that a patch or a suggestion survives. */
export function codeBlock(language: string, content: string): string {
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}\n${content}${content.endsWith('\n') ? '' : '\n'}${ticks}`;
}

// What follows takes Markdown, not plain text.

export function paragraphs(...blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  // `text` has escaped its own bars, but a code span's would still end the cell.
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** `summary` is HTML, so it must hold no user's text. */
export function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

export function warning(paragraph: string): string {
  return `> [!WARNING]\n> ${paragraph}`;
}
