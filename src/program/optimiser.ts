// V8's optimiser works in other threads, and by default takes as much processor time as a check of a second or two.
// With few cores that time is the check's own, and clang's.
import { loadV8 } from './heap.js';

/** For a run that has turned out not to be tiny. Node's own modules load more slowly afterwards. */
export function restrainOptimiser(): void {
  const v8 = loadV8();
  v8.setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  if (process.versions.v8.startsWith('11.')) v8.setFlagsFromString('--interrupt-budget=200000');
}
