import { error } from '@actions/core';
import { run } from './run.js';

// Node ends with status 0 once it has nothing to wait for, finished or not. So only a finished run may set that.
process.exitCode = 1;
const complain = (): void => error('tso-lint stopped before it had finished. Run the job again.');
process.once('exit', complain);

void run().then((passes) => {
  process.off('exit', complain);
  if (passes) process.exitCode = 0;
});
