import { createRequire } from 'node:module';

/** In bytes. At its limit Node aborts, and every file's result is lost. */
export interface Heap {
  readonly limit: number;
  readonly used: number;
}

const OLD_SPACE_OPTION = /--max[-_]old[-_]space[-_]size=0*([1-9]\d*)/g;

/** V8's own limit counts the young generation, which holds nothing for long and which this option does not shrink. */
function oldSpaceLimit(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const last = [...options.matchAll(OLD_SPACE_OPTION)].at(-1);
  return last === undefined ? Infinity : Number(last[1]) * 2 ** 20;
}

/** The first call loads `v8`, which would cost a small check too much. */
export function measureHeap(): Heap {
  const v8 = createRequire(process.execPath)('node:v8') as {
    getHeapStatistics(): { heap_size_limit: number; used_heap_size: number };
  };
  const heap = v8.getHeapStatistics();
  return { limit: Math.min(heap.heap_size_limit, oldSpaceLimit()), used: heap.used_heap_size };
}
