import { isUtf8 } from 'node:buffer';
import type { Report } from '../../check/report.js';
import { changesOf } from '../changes.js';
import { patchOf } from '../patch.js';
import { printable } from '../printable.js';
import { codeBlock, folded, paragraphs, warning } from './markup.js';

/** Whether a line, printed, would steer no terminal or runner. */
function isHarmless(line: string): boolean {
  const visible = line.replace(/\t|\r$/g, ' ');
  return printable(visible) === visible && !visible.trimStart().startsWith('::');
}

function encodedCommand(patch: Buffer): string {
  const lines = patch.toString('base64').replace(/.{1,76}/g, '$&\n');
  return codeBlock('sh', `base64 --decode <<'END' | git apply\n${lines}END`);
}

/**
 * The patch for all files, and in base 64 where Markdown or a copy from the browser would change its bytes.
 * For a terminal, only a harmless patch is also shown as it is.
 */
export function renderPatchSection(report: Report, medium: 'github' | 'terminal'): string {
  const changes = changesOf(report.files);
  const patch = Buffer.from(patchOf(changes));
  if (patch.length === 0) return '';
  const isText = isUtf8(patch) && !patch.includes(0);
  const harmless = patch.toString().split('\n').every(isHarmless);
  const shown = isText && (harmless || medium === 'github');
  const copiesWell = isText && harmless && !patch.includes('\r');
  const isWhole = changes.every((change) => change.isWhole);
  return paragraphs(
    '### Patch',
    !isWhole &&
      warning(
        'The fences of two harnesses collide, so this patch lacks some. Apply it and check again, or run `tso-lint fix`.',
      ),
    shown && `${isWhole ? 'This inserts every fence. ' : ''}Save it to a file and run \`git apply\` on that.`,
    shown && codeBlock('diff', patch.toString()),
    !copiesWell &&
      folded('A command that applies the patch and keeps every byte and line end', encodedCommand(patch)),
  );
}
