const LABEL = /^([\w.]+(?:\$\{:uid\})?):\s*(.*)/;
const OTHER_SECTION =
  /\.pushsection\b.*?(?:[;\n]|$)([^]*?)\.popsection|\.(?:sub)?section\b.*?(?:[;\n]|$)([^]*?)\.previous/g;

/**
 * What goes into another section is not run in passing. Without a label it is data for a linker. With one it may be
 * a slow path, which must jump back: the directive that ends it is no instruction.
 */
function outOfLine(
  whole: string,
  pushed: string | undefined,
  switched: string | undefined,
  at: number,
): string {
  // That may be where we are, so the directive stays, and is refused.
  if (/^\S+\s+(\.text|0)(?![\w.])/.test(whole)) return whole;
  const content = pushed ?? switched ?? '';
  return content.includes(':') ? `\njmp .past.${at}\n${content}\n.previous\n.past.${at}:\n` : '';
}

/** The instructions of a template, and its labels, which keep their colon. */
export function statementsOf(template: string): string[] {
  const statements = template
    .replace(/\/\*[^]*?\*\/|#.*/g, '')
    .replace(/\$\(([^]*?)(\$\|[^]*?)?\$\)/g, '$1')
    .replace(OTHER_SECTION, outOfLine)
    .replace(/\brep[\s;]+nop\b|\.byte\s+0xf3,\s*0x90\b(?!\s*,)/gi, 'pause')
    .replace(/\.byte\s+0x0f,\s*0xae,\s*0xf0\b(?!\s*,)/gi, 'mfence')
    .replace(/\block\b[\s;]*/gi, 'lock ')
    .split(/[;\n]/);
  return statements.flatMap(splitLabels).filter((statement) => statement !== '');
}

function splitLabels(statement: string): string[] {
  const labelled = LABEL.exec(statement.trim());
  return labelled === null ? [statement.trim()] : [`${labelled[1]}:`, ...splitLabels(labelled[2])];
}

/** With the operands as C writes them, and not as LLVM does. */
export function asWritten(statement: string): string {
  return statement
    .replace(/\$\$|%|\$\{(\d+):(\w)\}|\$/g, (mark, number?: string, modifier?: string) =>
      number === undefined ? ({ $$: '$', '%': '%%' }[mark] ?? '%') : `%${modifier}${number}`,
    )
    .replace(/\s+/g, ' ');
}
