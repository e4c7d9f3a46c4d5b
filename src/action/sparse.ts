import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ToolError } from '../program/diagnostic.js';

/** How `git ls-files -t` marks a file that is in the commit but not in the working tree. */
const SKIPPED = 'S ';

/** The files of the commit that a sparse checkout at `root` leaves out. Any other checkout needs no git. */
export function leftOutFiles(root: string): string[] {
  if (!existsSync(join(root, '.git/info/sparse-checkout'))) return [];
  let listing: string;
  try {
    listing = execFileSync('git', ['ls-files', '-t', '-z'], {
      cwd: root,
      // The rest of the environment holds the token.
      env: { PATH: process.env.PATH, HOME: process.env.HOME },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (error) {
    throw new ToolError(
      'no-checkout',
      `Every model must be checked, but the checkout is sparse and git cannot list the rest. ${(error as Error).message}`,
    );
  }
  return listing.split('\0').flatMap((line) => (line.startsWith(SKIPPED) ? line.slice(SKIPPED.length) : []));
}
