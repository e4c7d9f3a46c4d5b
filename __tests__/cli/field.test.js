// Models of bugs that real projects had, and of the versions that those projects hold to be correct.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkJson, root, runCli, scratch } from '../support/cli.js';

const FIELD = join(root, '__tests__/models/field');
const names = readdirSync(FIELD).sort();
const textOf = (folder, name) => readFileSync(join(folder, name), 'utf8');
const answerOf = (name) => /^# answer: (.*)/.exec(textOf(FIELD, name))[1];

function answerIn({ verdict, violation, fences }) {
  const cost = fences?.places.length ? `, cost ${fences.optimal ? '' : 'at most '}${fences.cost}` : '';
  return verdict + (violation ? ` under ${violation.under}` : '') + cost;
}

it('each model gives the answer on its first line, and passes after fix unless it has a logic bug', () => {
  const cwd = scratch();
  cpSync(FIELD, cwd, { recursive: true });
  const found = checkJson([], { cwd });
  expect(found.status).toBe(1);
  expect(found.files.map((file) => [file.path, answerIn(file)])).toEqual(
    names.map((name) => [name, answerOf(name)]),
  );

  const changed = () => names.filter((name) => textOf(cwd, name) !== textOf(FIELD, name));
  const fixable = names.filter((name) => answerOf(name).includes('under tso'));
  expect(runCli(['fix'], { cwd }).status).toBe(1);
  expect(changed()).toEqual(fixable);
  expect(checkJson(fixable, { cwd }).status).toBe(0);
});
