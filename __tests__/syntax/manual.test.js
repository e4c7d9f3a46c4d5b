import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/syntax/limits.js';
import { check } from '../support/check.js';
import { root } from '../support/cli.js';

const manual = readFileSync(join(root, 'docs/language.md'), 'utf8');

it('gives each example the verdict and the fences that its comment states, and no warning', async () => {
  const examples = [...manual.matchAll(/^```(tso|trencher)\n([^]*?)^```/gm)];
  expect(examples).toHaveLength(7);
  for (const [, format, text] of examples) {
    const [, verdict, count = 0] = /# (robust|not robust|unsafe|waived)(?:, (\d+) fence)?/.exec(text);
    expect(await check(text, { path: `model.${format}` })).toMatchObject({
      verdict: verdict.replace(' ', '-'),
      fences: { cost: Number(count) },
      diagnostics: [],
    });
  }
});

it('lists exactly the codes that the readers give', () => {
  const folder = join(root, 'src/syntax');
  const code = readdirSync(folder, { recursive: true })
    .filter((name) => /(?<!\.generated)\.ts$/.test(name) && !name.startsWith('litmus'))
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^import .*/gm, ''))
    .join('');
  const kebabCase = (text, mark) =>
    new Set(text.match(new RegExp(`(?<=${mark})[a-z]+(-[a-z]+)+(?=${mark})`, 'g')));
  const given = kebabCase(code, "'");
  for (const other of ['block-end', 'too-deep', 'too-large', 'ohm-js']) given.delete(other);
  expect(kebabCase(manual, '`')).toEqual(given);
});

it('states the limits', () => {
  const { fileBytes, ...others } = LIMITS;
  const stated = manual.match(/(?<=\| )[\d,]+(?= \|)/g).map((number) => Number(number.replaceAll(',', '')));
  expect(stated).toEqual([fileBytes >> 20, ...Object.values(others)]);
});
