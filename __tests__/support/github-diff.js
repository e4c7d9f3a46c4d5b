// What GitHub derives from git. It shares no code with the Action, so that the two check each other.

const STATUSES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** The entries of the "files" routes for `base...head`. */
export function changedFiles(repository, base, head) {
  const diff = (...options) => repository.git('diff', '--find-renames', ...options, `${base}...${head}`);
  const fields = diff('--name-status', '-z').split('\0').slice(0, -1);
  const sections = diff()
    .split(/(?<=^|\n)(?=diff --git )/)
    .filter(Boolean);
  const files = [];
  while (fields.length > 0) {
    const status = STATUSES[fields.shift()[0]];
    const previous = status === 'renamed' ? { previous_filename: fields.shift() } : {};
    // git prints a change of type as a removal and an addition.
    if (status === 'changed') sections.shift();
    const patch = /\n(@@ [^]*)\n$/.exec(sections.shift())?.[1];
    files.push({ filename: fields.shift(), status, ...previous, patch });
  }
  return files;
}

/** The `[first, last]` line of each hunk, on the new side. */
export function hunksOf(patch = '') {
  return patch
    .split('\n')
    .map((line) => /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(line))
    .filter(Boolean)
    .map(([, first, count = 1]) => [+first, +first + +count - 1]);
}

/** Where the lines `first` to `last` of commit `from` are in commit `to`, as a shift; null if they changed. */
export function shiftOf(repository, from, to, path, first, last) {
  if (from === to) return 0;
  const diff = repository.git('diff', '--unified=0', from, to, '--', path);
  let shift = 0;
  for (const [, start, removed = 1, added = 1] of diff.matchAll(
    /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm,
  )) {
    const end = +removed === 0 ? +start : +start + +removed - 1;
    if (end < first) shift += added - removed;
    else if (+removed === 0 ? +start < last : +start <= last) return null;
  }
  return shift;
}

/** The text of the fenced block whose info string is `language`, with its last line end. */
export function fencedBlock(markdown, language) {
  return new RegExp(`(?:^|\n)(\`{3,})${language}\n([^]*?\n)\\1(?=\n|$)`).exec(markdown)?.[2];
}

/** "Commit suggestions": each replaces its range, and a batch takes one suggestion a line. */
export function applySuggestions(text, comments) {
  const lines = text.split(/(?<=\n)/);
  let above = Infinity;
  for (const { line, start_line, body } of comments.toSorted((a, b) => b.line - a.line)) {
    const first = start_line ?? line;
    if (line >= above) throw new Error(`Two suggestions share line ${line}`);
    above = first;
    const block = fencedBlock(body, 'suggestion');
    lines.splice(first - 1, line - first + 1, lines[line - 1].endsWith('\n') ? block : block.slice(0, -1));
  }
  return lines.join('');
}
