// V8's optimiser works in other threads, and by default takes as much processor time as a check of a second or two.
// With few cores that time is the check's own, and clang's. A young generation that grows costs more in fresh pages than
// it saves. These flags change no result.
import { loadV8 } from './heap.js';

let isRestrained = false;

/** For a run that has turned out not to be tiny. Node's own modules load more slowly afterwards. */
export function restrainOptimiser(): void {
  // Later versions have a quicker optimiser for code that is only warm, and other flags.
  if (isRestrained || !process.versions.v8.startsWith('11.')) return;
  isRestrained = true;
  loadV8().setFlagsFromString(
    '--max-inlined-bytecode-size-cumulative=200 --interrupt-budget=300000 --semi-space-growth-factor=1',
  );
}
