import { describe, expect, test } from 'vitest';
import { Git } from '../../src/action/git.js';
import { Snapshot } from '../../src/action/snapshot.js';
import { openPullRequest } from '../support/runner.js';
import { clientOf } from './fixtures.js';

const BYTES = Buffer.from([0xff, 0, 13, 10]);

async function open() {
  const github = await openPullRequest({
    base: { 'include/ring é.h': BYTES },
    head: {
      'a/ring.h': { link: '../include/ring é.h' },
      headers: { link: 'include' },
      'a/deep': { link: '../include' },
      dangling: { link: 'none.h' },
      loop: { link: 'loop' },
      up: { link: '../outside' },
      absolute: { link: '/include/ring é.h' },
    },
  });
  const client = clientOf(github);
  const snapshot = (folder) =>
    new Snapshot(github.repository.sha('topic'), folder && Git.at(folder), () => client);
  return { github, snapshot };
}

describe('any file of a commit', () => {
  test.each(['git', 'GitHub'])('is read from %s, through links that stay inside it', async (source) => {
    const { github, snapshot } = await open();
    const head = snapshot(source === 'git' ? github.repository.folder : undefined);
    for (const path of ['include/ring é.h', 'a/ring.h', 'headers/ring é.h', 'a/deep/../include/ring é.h']) {
      expect(await head.read(path), path).toEqual(BYTES);
    }
    for (const path of ['none.h', 'headers/none.h', 'README.md/x', '../README.md']) {
      expect(await head.read(path), path).toBeUndefined();
    }
    for (const path of ['dangling', 'loop', 'up', 'up/x', 'absolute'])
      await expect(head.read(path)).rejects.toThrow('link');
    expect(github.requests.length > 0).toBe(source === 'GitHub');
  });

  test('is asked for by its name where GitHub cuts the list of files short', async () => {
    const { github, snapshot } = await open();
    github.fail('GET', /trees/, { status: 200, data: { truncated: true, tree: [] } });
    expect(await snapshot().read('include/ring é.h')).toEqual(BYTES);
  });

  test('comes from GitHub where a partial clone lacks it, as git must fetch nothing', async () => {
    const { github, snapshot } = await open();
    const { repository } = github;
    repository.git('config', 'uploadpack.allowFilter', 'true');
    const { git, env } = repository.shallowClone(repository.sha('main'));
    git('fetch', '--quiet', '--depth=1', '--filter=blob:none', 'origin', 'topic');
    expect(await snapshot(env.GITHUB_WORKSPACE).read('a/ring.h')).toEqual(BYTES);
    expect(github.requests.map(({ path }) => path)).toEqual([expect.stringContaining('/git/blobs/')]);
  });
});
