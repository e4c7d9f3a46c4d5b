// Names, paths and excerpts come from whoever wrote the model. They must not steer a terminal or a CI runner.

/** Control characters, line separators, and the marks that reorder or hide text. */
const HIDDEN = '\\x7f-\\x9f\\u061c\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u2069\\ufeff';

/** The bracket of `##[command]`, which GitHub's and Azure's runners obey anywhere in a line. */
const COMMAND_BRACKET = '(?<=##(?:vso)?)\\[';

const UNPRINTABLE = new RegExp(`[\\x00-\\x1f${HIDDEN}]|${COMMAND_BRACKET}`, 'g');

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of harmless text. What would not show as itself is written as in JavaScript: `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

/** Joins lines of printable text, and sees to it that none starts a workflow command such as `::error::`. */
export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line.trimEnd().replace(/(?<=^\s*):(?=:)/, escapeCharacter)}\n`).join('');
}

/** JSON that is as harmless to print as `printable` text, and parses to the same value. */
export function printableJson(value: unknown): string {
  const hidden = new RegExp(`[${HIDDEN}]|${COMMAND_BRACKET}`, 'g');
  return `${JSON.stringify(value, null, 2).replace(hidden, escapeCharacter)}\n`;
}
