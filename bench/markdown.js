// Prints each row as soon as it is measured, in the form that docs/performance.md has.

export const heading = (title) => console.log(`\n## ${title}`);
export const paragraph = (text) => console.log(`\n${text}`);
export const skipped = (what, why) => paragraph(`_Skipped ${what}: ${why}._`);
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(...columns) {
  console.log();
  row(...columns);
  row(...columns.map(() => '---'));
}

export const count = (value) => value?.toLocaleString('en');
export const seconds = (value) => `${value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)} s`;
export const ratio = (value) => value.toFixed(value < 2 ? 2 : value < 20 ? 1 : 0);
export const memory = (run) => run?.mebibytes && `${count(Math.round(run.mebibytes))} MiB`;
export const states = ({ report }) => count(report.statistics?.states);
export const peerTime = (peer) => peer && `${peer.timedOut ? 'over ' : ''}${seconds(peer.seconds)}`;

/** A missed target stands out. It does not fail the run, since a busy machine can cause it. */
export const boldIf = (isMissed, text) => (isMissed ? `**${text}**` : text);
