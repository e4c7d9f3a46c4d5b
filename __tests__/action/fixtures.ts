import MarkdownIt from 'markdown-it';
import { git } from '../support/cli.js';
import { runAction } from '../support/runner.js';

const GAP = '# Far enough apart that no hunk of a diff holds both threads.\n'.repeat(10);

/** Needs fences on the lines 5 and 21. */
export const DEKKER = `program Dekker
shared x, y
thread t1 regs r init a begin
  a: mem[x] <- 1; goto b;
  b: r <- mem[y]; goto c;
end
${GAP}
thread t2 {
  regs r;
  mem[y] <- 1;
  r <- mem[x];
}
${GAP}# The end.
`;

export const ROBUST = DEKKER.replace('r <- mem[x]', 'r <- mem[y]');

/** Its attack comes after billions of steps, so no engine finds it in time, and none can prove it absent. */
export const HARD = DEKKER.replace(
  '  mem[y] <- 1;',
  '  while (r != 123456789) { r <- r * 1103515245 + 12345; }\n  mem[y] <- 1;',
);

/** `runAction` with the engine that needs no container. */
export function lint(github, { inputs, ...options } = {}) {
  return runAction(github, { ...options, inputs: { engine: 'builtin', ...inputs } });
}

export const verdicts = ({ report }) =>
  Object.fromEntries(report.files.map((file) => [file.path, file.verdict]));

export const markdown = new MarkdownIt({ html: true });

/** The contents of the code blocks in `language`, as a Markdown parser sees them. */
export function blocks(source, language) {
  return markdown
    .parse(source, {})
    .filter(({ type, info }) => type === 'fence' && info === language)
    .map(({ content }) => content);
}

/** Applies a patch to the pull request with `git apply`, and commits that. */
export function commitPatch({ repository, head }, patch) {
  repository.git('checkout', '--quiet', '--force', head);
  git(repository.folder, ['apply'], { input: patch });
  repository.git('commit', '--quiet', '--all', '--message', 'Fence');
}
