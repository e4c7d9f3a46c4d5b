import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLANGS, lacksClang } from '../support.js';
import { CASES, outcomeOf, programOf } from './support.js';

// A case starts with `// answer: KIND`. After `unsupported` comes a part of the message. `// here` marks the line.
const cases = readdirSync(CASES, { recursive: true }).filter((name) => name.endsWith('.c'));

describe.skipIf(lacksClang).each(CLANGS)('with %s', (clang) => {
  // The models of threads and locks see the same calls from every clang.
  it.each(cases.filter((name) => clang === CLANGS.at(-1) || !/^(threads|sync)/.test(name)))(
    '%s has the answer that it states',
    async (name) => {
      const text = readFileSync(join(CASES, name), 'utf8');
      const [, answer, message] = /^\/\/ answer: (unsupported|.*) ?(.*)/.exec(text);
      const line = text.split('\n').findIndex((each) => each.endsWith('// here')) + 1;
      const outcome = await outcomeOf(programOf(text, { clang, flags: [`-I${join(CASES, dirname(name))}`] }));
      expect(outcome, JSON.stringify(outcome)).toMatchObject({
        answer,
        ...(line > 0 && { line }),
        ...(message !== '' && { message: expect.stringContaining(message) }),
      });
    },
  );
});
