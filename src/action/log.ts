import { randomUUID } from 'node:crypto';
import { info } from '@actions/core';

/** Prints text that may hold a user's, with the runner's commands switched off meanwhile. */
export function log(text: string): void {
  const resume = randomUUID();
  info(`::stop-commands::${resume}\n${text.trimEnd()}\n::${resume}::`);
}
