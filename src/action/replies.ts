// The parts of GitHub's replies that the Action reads.
import * as v from 'valibot';
import { ObjectId } from './shape.js';

export const ChangedFile = v.object({
  filename: v.string(),
  status: v.string(),
  previous_filename: v.nullish(v.string()),
  /** Missing for binary files, large diffs and pure renames. */
  patch: v.nullish(v.string()),
});
export type ChangedFile = v.InferOutput<typeof ChangedFile>;

export const Comparison = v.object({
  /** How the second commit stands to the first. */
  status: v.picklist(['identical', 'ahead', 'behind', 'diverged']),
  files: v.optional(v.array(ChangedFile)),
});
export type Comparison = v.InferOutput<typeof Comparison>;

const User = v.object({ login: v.optional(v.string()), type: v.optional(v.string()) });

/** A review, or a comment in one. */
export const Posted = v.object({ id: v.number(), body: v.nullish(v.string()), user: v.nullish(User) });
export type Posted = v.InferOutput<typeof Posted>;

export const PostedComment = v.object({
  ...Posted.entries,
  path: v.string(),
  /** Where the comment is now; null once its lines have changed. */
  line: v.nullish(v.number()),
  in_reply_to_id: v.nullish(v.number()),
  pull_request_review_id: v.nullish(v.number()),
});
export type PostedComment = v.InferOutput<typeof PostedComment>;

export const Pull = v.object({ head: v.object({ sha: ObjectId }) });

export const TreeListing = v.object({
  truncated: v.boolean(),
  tree: v.array(v.object({ path: v.string(), mode: v.string(), type: v.string(), sha: ObjectId })),
});

export const Blob = v.object({ encoding: v.optional(v.literal('base64')), content: v.string() });

export const Contents = v.union([
  Blob,
  // Above 1 MB the content is left out.
  v.object({ encoding: v.literal('none'), sha: ObjectId }),
  v.object({ type: v.picklist(['dir', 'symlink', 'submodule']) }),
  v.pipe(
    v.array(v.unknown()),
    v.transform(() => ({ type: 'folder' })),
  ),
]);

export const Account = v.object({ login: v.string() });

/** GraphQL answers a refusal with 200 and no data. */
export const Viewer = v.object({ data: v.nullish(v.object({ viewer: v.nullish(Account) })) });
