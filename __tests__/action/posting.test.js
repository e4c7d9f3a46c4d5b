// In this process, where the pauses between looks at the list of reviews can be left out.
import { expect, test } from 'vitest';
import { postReview } from '../../src/action/review/post.js';
import { checkAll } from '../../src/check/batch.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { changedFiles } from '../support/github-diff.js';
import { openPullRequest } from '../support/runner.js';
import { clientOf, DEKKER } from './fixtures.js';

test.each([
  ['was not posted', { after: false, lag: 0 }, [true]],
  ['was posted and is listed late', { after: true, lag: 3 }, [true]],
  ['was posted and is listed only after the retry', { after: true, lag: 4 }, [false, true]],
])('a review that got a 502 and %s shows its findings once', async (_, { after, lag }, expected) => {
  const github = await openPullRequest({ head: { 'a.tso': DEKKER } });
  const files = await checkAll([{ path: 'a.tso', bytes: Buffer.from(DEKKER) }], DEFAULT_OPTIONS);
  const [{ patch }] = changedFiles(github.repository, 'main', 'topic');
  const outcome = { report: { files }, diffs: new Map([['a.tso', new Map([['a.tso', patch]])]]), notes: [] };
  const lags = [lag, 0];
  github.onRequest = ({ method }) => method === 'POST' && (github.lag = lags.shift());
  github.fail('POST', /reviews$/, { status: 502, after });
  await postReview(clientOf(github), { number: 1, head: github.repository.sha('topic') }, outcome, 'scope');
  expect(github.reviews.map(({ body }) => body.includes('```diff'))).toEqual(expected);
  expect(github.comments()).toHaveLength(2);
});
