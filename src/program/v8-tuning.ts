// V8 works in other threads, and by default they take as much processor time as a check of a second or two. With few
// cores that time is the check's own, and clang's. These flags change no result, and V8 reads them anew at each use.
import { loadV8 } from './heap.js';

const alreadySet = new Set<string>();

/** Node's own modules load more slowly afterwards. */
function setFlags(flags: string): void {
  // Later versions have a quicker optimiser for code that is only warm, and other flags.
  if (alreadySet.has(flags) || !process.versions.v8.startsWith('11.')) return;
  alreadySet.add(flags);
  loadV8().setFlagsFromString(flags);
}

/** For a run that has turned out not to be tiny. */
export function restrainOptimiser(): void {
  setFlags('--max-inlined-bytecode-size-cumulative=200 --interrupt-budget=300000');
}

/** The collector's threads would only wait for a core, and a larger young generation costs more in fresh pages than it saves. */
export function collectBesideClang(): void {
  setFlags('--no-parallel-scavenge --semi-space-growth-factor=1');
}
