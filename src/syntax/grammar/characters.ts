import type { CharacterSet } from './steps.js';

/** Gives the offset after what it matches at `at`, or -1. */
export type Scanner = (text: string, at: number) => number;

function asciiMembers([, bounds, , negated]: CharacterSet): Uint8Array {
  const members = new Uint8Array(128).fill(+negated);
  for (let index = 0; index < bounds.length; index += 2)
    members.fill(+!negated, bounds[index], bounds[index + 1] + 1);
  return members;
}

function beyondAscii([, bounds, patterns, negated]: CharacterSet): Scanner {
  let pattern: RegExp | undefined;
  const isListed = (code: number): boolean => {
    for (let index = 0; index < bounds.length; index += 2) {
      if (code >= bounds[index] && code <= bounds[index + 1]) return true;
    }
    return (
      patterns.length > 0 &&
      (pattern ??= new RegExp(patterns.join('|'), 'u')).test(String.fromCodePoint(code))
    );
  };
  return (text, at) => {
    const code = text.codePointAt(at);
    if (code === undefined || isListed(code) === negated) return -1;
    return at + (code > 0xffff ? 2 : 1);
  };
}

export function oneOf(set: CharacterSet): Scanner {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    const code = text.charCodeAt(at);
    if (code < 128) return members[code] ? at + 1 : -1;
    return other(text, at);
  };
}

/** Names, spaces and comments are most of a file, so a run of characters gets a loop of its own. */
export function runOf(set: CharacterSet): Scanner {
  const members = asciiMembers(set);
  const other = beyondAscii(set);
  return (text, at) => {
    for (;;) {
      const code = text.charCodeAt(at);
      const next = code < 128 ? (members[code] ? at + 1 : -1) : other(text, at);
      if (next < 0) return at;
      at = next;
    }
  };
}

export function caseless(upperCase: string): Scanner {
  return (text, at) => {
    for (let index = 0; index < upperCase.length; index++, at++) {
      const code = text.charCodeAt(at);
      if ((code >= 97 && code <= 122 ? code - 32 : code) === upperCase.charCodeAt(index)) continue;
      if (code < 128 || text.charAt(at).toUpperCase() !== upperCase[index]) return -1;
    }
    return at;
  };
}
