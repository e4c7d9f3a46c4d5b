// A new case is a new file. Its first line states its answer, and its second which condition of the engine it guards:
//
//   # answer: robust                    # answer: unsafe under sc
//   # answer: not-robust, cost 2        # answer: unsafe under tso, cost 1
//   # answer: error no-property         # answer: safe; warns never-at-rest
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lacksClang } from '../c/support.js';
import { answerOf, statedAnswer } from '../support/stated-answers.js';

// Those in `field` go through the command, in cli/field.test.js.
const names = readdirSync(import.meta.dirname, { recursive: true })
  .filter((name) => /\.(tso|c)$/.test(name) && !name.startsWith('field'))
  .sort();

for (const name of names) {
  test.skipIf(name.endsWith('.c') && lacksClang)(`${name} has the answer that it states`, async () => {
    const path = join(import.meta.dirname, name);
    const text = readFileSync(path, 'utf8');
    expect(await answerOf(path, text)).toBe(statedAnswer(text));
  });
}
