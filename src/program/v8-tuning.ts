// V8 works in other threads, and by default they take as much processor time as a check of a second or two. With few
// cores that time is the check's own, and clang's. These flags change no result, and V8 reads them anew at each use.
import { loadV8 } from './heap.js';

let latest: string | undefined;

/** Node's own modules load more slowly afterwards. */
function setFlags(flags: string): void {
  // Later versions have a quicker optimiser for code that is only warm, and other flags.
  if (flags === latest || !process.versions.v8.startsWith('11.')) return;
  latest = flags;
  loadV8().setFlagsFromString(`--max-inlined-bytecode-size-cumulative=200 ${flags}`);
}

/** For a search that has turned out not to be tiny. */
export function tuneForSearch(): void {
  setFlags('--interrupt-budget=200000');
}

/**
 * Reading C runs much code a few times, so little of it is worth optimising. The collector's threads would only
 * wait for a core.
 */
export function tuneForReadingC(): void {
  setFlags('--interrupt-budget=1500000 --no-parallel-scavenge');
}

/** For reading or a search that has turned out to take seconds. It gives the collector back what `tuneForReadingC` took. */
export function tuneForLongWork(): void {
  setFlags('--interrupt-budget=200000 --parallel-scavenge');
}
