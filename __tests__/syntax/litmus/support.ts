/** A test whose table has these columns of cells. Its first row of code is line 4. */
export function litmus(architecture, initial, ...columns) {
  const height = Math.max(...columns.map((cells) => cells.length));
  const rows = Array.from({ length: height }, (_, row) => columns.map((cells) => cells[row] ?? ''));
  const table = [columns.map((_, index) => `P${index}`), ...rows].map((cells) => `${cells.join(' | ')} ;\n`);
  return `${architecture} T\n{ ${initial} }\n${table.join('')}exists (x=0)\n`;
}
