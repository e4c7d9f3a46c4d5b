import { printable } from '../report/printable.js';

function octalBytes(text: string): string {
  return [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}

/** One word for a shell, in a form that is harmless to print. */
export function shellQuote(word: string, platform: string = process.platform): string {
  if (/^[\w./+:@%,-][\w./+:@%,=-]*$/.test(word)) return word;
  // Windows has no quotation mark in a name, and its shells agree only on double ones.
  if (platform === 'win32') return /^[\w.\\/:-]+$/.test(word) ? word : `"${printable(word)}"`;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${word.replace(/[^\w ./-]+/g, octalBytes)}'`;
}
