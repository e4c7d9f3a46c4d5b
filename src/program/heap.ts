import type V8 from 'node:v8';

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

/** Only on the first call, as it would cost a small check too much. */
export function loadV8(): typeof V8 {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a search cannot wait for import()
  return require('node:v8') as typeof V8;
}

export function measureHeap(): Heap {
  const heap = loadV8().getHeapStatistics();
  return { limit: Math.min(heap.heap_size_limit, oldSpaceLimit()), used: heap.used_heap_size };
}
