import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { INPUTS } from '../../src/action/inputs.js';
import { root } from '../support/cli.js';
import { openPullRequest } from '../support/runner.js';
import { blocks, DEKKER, lint } from './fixtures.js';

// GitHub's parser imports JSON in a way that only a bundler accepts.
const contents = `export * from '@actions/workflow-parser';
  export * from '@actions/workflow-parser/actions/action-parser';`;
const [parser] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  write: false,
  globalName: 'parser',
}).outputFiles;
const { convertWorkflowTemplate, NoOperationTraceWriter, parseAction, parseWorkflow } = new Function(
  `${parser.text}; return parser;`,
)();

const read = (path) => readFileSync(join(root, path), 'utf8');
const under = (folder, pattern) =>
  readdirSync(join(root, folder)).flatMap((name) => (pattern.test(name) ? [`${folder}/${name}`] : []));
const messages = ({ context }) => context.errors.getErrors().map(({ message }) => message);

const action = parse(read('action.yml'));
const workflowsIn = (page) =>
  ['yaml', 'yml'].flatMap((language) => blocks(read(page), language)).filter((text) => /^jobs:/m.test(text));
const pages = ['README.md', ...under('docs', /\.md$/)].filter((page) => existsSync(join(root, page)));
const workflows = [
  ...under('.github/workflows', /\.ya?ml$/).map((path) => [path, read(path)]),
  ...pages.flatMap((page) =>
    workflowsIn(page).map((text, index) => [`${page}, workflow ${index + 1}`, text]),
  ),
];

const ourSteps = (content) =>
  Object.values(parse(content).jobs)
    .flatMap(({ steps = [] }) => steps)
    .filter(({ uses = '' }) => uses === './' || uses.includes('/tso-lint@'));

/** What GitHub's parser finds, and the inputs and outputs that are not action.yml's. */
async function faultsOf(content) {
  const result = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (messages(result).length > 0) return messages(result);
  await convertWorkflowTemplate(result.context, result.value);
  const unknown = ourSteps(content).flatMap(({ id, with: inputs = {} }) => [
    ...Object.keys(inputs).filter((name) => !action.inputs[name]),
    ...[...content.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].flatMap(([, step, name]) =>
      step === id && !action.outputs[name] ? [name] : [],
    ),
  ]);
  return [...messages(result), ...unknown];
}

describe('workflows', () => {
  test.each(workflows)('%s is valid', async (_, content) => {
    expect(await faultsOf(content)).toEqual([]);
  });

  test.each([
    ['runs-on:', 'run-on:', 'run-on'],
    ['needs: shard', 'needs: shards', 'job'],
    ['!cancelled()', '!canceled()', 'canceled'],
    ['merge_group', 'merge_queue', 'merge_queue'],
    ['merge: ', 'join: ', 'join'],
    ['outputs.report-file', 'outputs.shard-file', 'shard-file'],
  ])('the validator rejects %s as %s', async (right, wrong, message) => {
    const matrix = workflowsIn('docs/action.md').find((text) => text.includes('matrix'));
    expect((await faultsOf(matrix.replace(right, wrong))).join()).toContain(message);
  });

  test("the manual's steps run with the inputs as written", async () => {
    const steps = workflowsIn('docs/action.md').flatMap(ourSteps);
    const plain = steps.filter((step) => step.with && !JSON.stringify(step).includes('${{'));
    expect(plain).toHaveLength(2);
    const github = await openPullRequest({ head: { 'a.tso': DEKKER }, into: 'release-1' });
    for (const step of plain) {
      const { status, outputs } = await lint(github, { inputs: step.with });
      expect([status, outputs.verdict]).toEqual([1, 'not-robust']);
    }
  });
});

describe('action.yml', () => {
  const faults = (content) =>
    messages(parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()));

  test('is valid, and would not be with a misspelt key', () => {
    expect(faults(read('action.yml'))).toEqual([]);
    expect(faults(read('action.yml').replace('main:', 'mian:')).join()).toContain('mian');
  });

  test('has the inputs of the code, and the manual has them and the outputs', () => {
    expect(Object.keys(action.inputs)).toEqual(Object.keys(INPUTS));
    const [, tables] = read('docs/action.md').split(/## Inputs|## What is checked/);
    const documented = [...tables.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name);
    expect(documented).toEqual([...Object.keys(action.inputs), ...Object.keys(action.outputs)]);
  });
});
