// Small models whose answers are known by inspection.
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';

/** The paper's Dekker: each thread needs a fence at `l1`, on lines 6 and 11. */
export const DEKKER = `program Dekker
shared x, y

thread t1 regs r init l0 begin
  l0: mem[x] <- 1; goto l1;
  l1: r <- mem[y]; goto l2;
end

thread t2 regs r init l0 begin
  l0: mem[y] <- 1; goto l1;
  l1: r <- mem[x]; goto l2;
end
`;

/** No thread loads after it stores. */
export const ROBUST = `program MessagePassing
shared data, ready

thread writer {
  mem[data] <- 1;
  mem[ready] <- 1;
}

thread reader {
  while (mem[ready] == 0) {}
  assume mem[data] == 1;
}
`;

/** A syntax error on line 3. */
export const BROKEN = `program Broken
thread t {
  mem[x] <- ;
}
`;

/** Dekker after counting to `count`: not robust, but the shortest witness is longer than that. */
export function lateDekker(count) {
  return `program Late
shared x, y, clock

thread t1 {
  while (mem[clock] != ${count}) { xadd(clock, 1); }
  mem[x] <- 1;
  assume mem[y] == 0;
}

thread t2 {
  mem[y] <- 1;
  assume mem[x] == 0;
}
`;
}

/** No search ends on this one, and no sound shortcut can call it robust. */
export const ENDLESS = lateDekker(2_000_000_000);

/** The report on a model named m.tso, without the statistics that differ from run to run. */
export async function reportOf(text) {
  const report = await checkModel({ path: 'm.tso', bytes: Buffer.from(text) }, DEFAULT_OPTIONS);
  return { ...report, statistics: undefined };
}

/** A lost wake-up: the consumer can wait on line 8 for ever. It needs fences before lines 8 and 14. */
export const SLEEPER = `program Sleeper
shared work, sleeping, signal, done
require safe
finally mem[done] == 1;

thread consumer {
  mem[sleeping] <- 1;
  if (mem[work] == 0) { await mem[signal] == 1; }
  mem[done] <- 1;
}

thread producer {
  mem[work] <- 1;
  if (mem[sleeping] == 1) { mem[signal] <- 1; }
}
`;

/** The `expect` on line 4 fails on any processor. */
export const LOGIC_BUG = `program Race
shared x
thread writer { mem[x] <- 1; }
thread reader { expect mem[x] == 0; }
`;

/** Not robust by one attack, on the store of line 5, and its property holds all the same. */
export const HARMLESS = `program Harmless
shared progress, cancel[2]

thread worker {
  mem[progress] <- 1;
  if (mem[cancel + 1] == 0) { skip; }
}

thread user {
  xchg(cancel + 1, 1);
  expect mem[progress] <= 1;
}
`;
