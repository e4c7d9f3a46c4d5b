import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { vi } from 'vitest';
import { parse } from 'yaml';
import { root, scratch } from './cli.js';
import { REPOSITORY, startGitHub } from './github.js';
import { createRepository } from './repository.js';

/** A stand-in whose pull request makes the changes `head` to a branch `into` that holds the files `base`. */
export async function openPullRequest({ base = {}, head, into = 'main' }) {
  const repository = createRepository(base);
  if (into !== 'main') repository.branch(into);
  repository.branch('topic');
  repository.commit('topic', head);
  return startGitHub(repository, { base: into });
}

// Each event also checks out what actions/checkout would for it.

export function pullRequestEvent({ repository, base, head }) {
  const side = (ref) => ({ ref, sha: repository.sha(ref), repo: { full_name: REPOSITORY } });
  return {
    name: 'pull_request',
    ref: 'refs/pull/1/merge',
    sha: repository.checkout(base, head),
    payload: { number: 1, pull_request: { number: 1, base: side(base), head: side(head) } },
  };
}

export function pushEvent({ repository }, branch, before = '0'.repeat(40)) {
  const [ref, sha] = [`refs/heads/${branch}`, repository.checkout(branch)];
  return { name: 'push', ref, sha, payload: { ref, before, after: sha } };
}

export function mergeGroupEvent({ repository, base, head }) {
  const [ref, sha] = [`refs/heads/gh-readonly-queue/${base}/pr-1`, repository.checkout(base, head)];
  const group = {
    head_ref: ref,
    head_sha: sha,
    base_ref: `refs/heads/${base}`,
    base_sha: repository.sha(base),
  };
  return { name: 'merge_group', ref, sha, payload: { merge_group: group } };
}

/** `schedule` or `workflow_dispatch`. */
export function branchEvent({ repository }, name, branch) {
  return { name, ref: `refs/heads/${branch}`, sha: repository.checkout(branch), payload: {} };
}

/** The workflow commands that a runner would obey in this output, in either syntax. */
function commandsIn(output) {
  const commands = [];
  let resume;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const match =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
    if (!match) continue;
    const [, name, properties = '', data] = match;
    const unescape = (value) => value.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
    if (resume) resume = name === resume ? undefined : resume;
    else if (name === 'stop-commands') resume = data;
    else {
      const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [
        key,
        unescape(value),
      ]);
      commands.push({ name, ...Object.fromEntries(pairs), message: unescape(data) });
    }
  }
  return commands;
}

const action = parse(readFileSync(join(root, 'action.yml'), 'utf8'));

async function asProcess(env, { node, onStart }) {
  const child = spawn(node, [join(root, action.runs.main)], { cwd: env.GITHUB_WORKSPACE, env });
  onStart?.(child);
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, signal, stdout, stderr };
}

async function runSource(env) {
  const { context } = await import('@actions/github');
  const { run } = await import('../../src/action/run.js');
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => ((output[name] += chunk), true)),
  );
  const own = process.env;
  process.env = { ...env };
  try {
    // The toolkit reads the event once, when it is loaded.
    Object.assign(context, new context.constructor());
    const passes = await run();
    return { status: passes ? 0 : 1, signal: null, ...output };
  } finally {
    process.env = own;
    for (const spy of spies) spy.mockRestore();
  }
}

let lastRun = Promise.resolve();

/** A `start` that calls the source, which saves most of a run's time. Runs take turns, as there is one environment. */
export function inThisProcess(env) {
  const turn = () => runSource(env);
  return (lastRun = lastRun.then(turn, turn));
}

/**
 * Runs action.yml's bundle as a runner would, with only the runner's variables and `env`. The event is the
 * stand-in's pull request unless another is given. `onStart` gets the process, to send it signals.
 */
export async function runAction(
  github,
  {
    event = pullRequestEvent(github),
    inputs = {},
    env = {},
    node = process.execPath,
    onStart,
    start = asProcess,
  } = {},
) {
  const folder = scratch();
  const file = (name, content = '') => (writeFileSync(join(folder, name), content), join(folder, name));
  mkdirSync(join(folder, 'temp'));
  const given = Object.entries({ 'github-token': github.token, ...inputs });
  for (const [name] of given) if (!action.inputs[name]) throw new Error(`action.yml has no input ${name}`);

  const variables = {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: github.url,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_WORKSPACE: github.repository.folder,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: join(folder, 'temp'),
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    ...env,
  };
  const { status, signal, stdout, stderr } = await start(variables, { node, onStart });

  const written = readFileSync(variables.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  for (const name in outputs) if (!action.outputs[name]) throw new Error(`action.yml has no output ${name}`);
  const commands = [...commandsIn(stdout), ...commandsIn(stderr)];
  return {
    status,
    signal,
    stdout,
    stderr,
    outputs,
    commands,
    errors: commands.filter(({ name }) => name === 'error'),
    warnings: commands.filter(({ name }) => name === 'warning'),
    summary: readFileSync(variables.GITHUB_STEP_SUMMARY, 'utf8'),
    report: outputs['report-file'] && JSON.parse(readFileSync(outputs['report-file'], 'utf8')),
  };
}
