import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { INPUTS } from '../../src/action/inputs.js';
import { GIT_ENV, root, run } from '../support/cli.js';
import { createRepository } from '../support/repository.js';
import { branchEvent, openPullRequest } from '../support/runner.js';
import { blocks, DEKKER, lint } from './fixtures.js';

// GitHub's parser imports JSON in a way that only a bundler accepts.
const contents = `export * from '@actions/workflow-parser';
  export * from '@actions/workflow-parser/actions/action-parser';
  export * as expressions from '@actions/expressions';`;
const [parser] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  write: false,
  globalName: 'parser',
}).outputFiles;
const { convertWorkflowTemplate, expressions, NoOperationTraceWriter, parseAction, parseWorkflow } =
  new Function(`${parser.text}; return parser;`)();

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

/** A workflow's text with its `${{ }}` evaluated. `functions` gives the results of those that only a runner has. */
function evaluate(text, context, functions = {}) {
  const { data, Evaluator, Lexer, Parser } = expressions;
  const toData = (value) => JSON.parse(JSON.stringify(value), data.reviver);
  const known = Object.entries(functions).map(([name, call]) => ({
    name: name.toLowerCase(),
    minArgs: 0,
    maxArgs: 1,
    call: (...args) => toData(call(...args.map((each) => each.coerceString()))),
  }));
  return text.replace(/\$\{\{(.*?)\}\}/g, (_, source) => {
    const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(context), known).parse();
    const byName = new Map(known.map((each) => [each.name, each]));
    return new Evaluator(tree, toData(context), byName).evaluate().coerceString();
  });
}

const manualWorkflow = (word) => parse(workflowsIn('docs/action.md').find((text) => text.includes(word)));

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

describe("the manual's workflows", () => {
  test("queue a pull request's runs, and never two pushes, of which GitHub would drop one", () => {
    const { group } = manualWorkflow('concurrency').concurrency;
    const groups = (ref, event) =>
      new Set([1001, 1002].map((run_id) => evaluate(group, { github: { ref, event, run_id } }))).size;
    expect(groups('refs/pull/7/merge', { pull_request: { number: 7 } })).toBe(1);
    expect(groups('refs/heads/main', {})).toBe(2);
  });

  test('upload a scan in which one model is broken, and nothing after a run that failed', async () => {
    const [, step, upload] = manualWorkflow('upload-sarif').jobs.scan.steps;
    const github = await openPullRequest({ base: { 'a.tso': DEKKER, 'broken.tso': '?' }, head: {} });
    const { folder } = github.repository;
    const hashFiles = (path) => (existsSync(join(folder, path)) ? 'hash' : '');
    const uploads = () => evaluate(upload.if, {}, { cancelled: () => false, hashFiles });
    expect(uploads()).toBe('false');
    const { status } = await lint(github, {
      event: branchEvent(github, 'schedule', 'main'),
      inputs: step.with,
    });
    expect([status, uploads()]).toEqual([1, 'true']);
    const [{ invocations }] = JSON.parse(readFileSync(join(folder, upload.with.sarif_file), 'utf8')).runs;
    expect(invocations).toEqual([{ executionSuccessful: true }]);
  });
});

describe('a release', () => {
  const { jobs } = parse(read('.github/workflows/release.yml'));

  test('creates or moves the tag of its major version, but never back', () => {
    const repository = createRepository();
    const release = (tag) => {
      const commit = repository.commit('main', {});
      repository.git('tag', '--annotate', '--message', tag, tag);
      const cwd = repository.shallowClone(commit).env.GITHUB_WORKSPACE;
      const script = jobs['major-tag'].steps.at(-1).run;
      const result = run('bash', ['-ec', script], { cwd, env: { ...GIT_ENV, GITHUB_REF_NAME: tag } });
      expect(result.status, result.stderr).toBe(0);
      return repository.git('describe', '--match', '*.*', 'v1').trim();
    };
    const tags = ['v1.0.0', 'v1.10.0', 'v1.9.1', 'v1.11.0-rc.1', 'v2.0.0'];
    expect(tags.map(release)).toEqual(['v1.0.0', 'v1.10.0', 'v1.10.0', 'v1.10.0', 'v1.10.0']);
    expect(repository.sha('v2')).toBe(repository.sha('main'));
  });

  test('publishes the SPIN image for amd64 and arm64', () => {
    const { env, steps } = jobs['spin-image'];
    const { stdout } = run('bash', ['-ec', `docker() { echo "$@"; }\n${steps.at(-1).run}`], { env });
    expect(stdout).toMatch(/^buildx build --platform linux\/amd64,linux\/arm64 .* --push /m);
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
