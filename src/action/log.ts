import { randomUUID } from 'node:crypto';
import { info } from '@actions/core';
import { joinLines, printable } from '../report/printable.js';

/** Prints text that may hold a user's, with the runner's commands switched off meanwhile. */
export function log(text: string): void {
  const resume = randomUUID();
  info(`::stop-commands::${resume}\n${text.trimEnd()}\n::${resume}::`);
}

/** The runner echoes the two commands of `log`, which would bury a build's output line by line. */
export function logLine(line: string): void {
  info(joinLines([printable(line)]).trimEnd());
}
