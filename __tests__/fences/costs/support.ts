import { readCosts } from '../../../src/fences/costs/read.js';
import { programOf } from '../../support/check.js';

/** Line 11 has three places: an unlabelled statement, a labelled one and the end of a block. */
export const MODEL = `program Sample
shared x, y
thread t1 regs r init début begin
  début: mem[x] <- 1; goto l1;
  l1: r <- mem[y]; goto l2;
end
thread t2[2] {
  regs r;
  mem[y] <- 1;
  r <- 0;
  r <- 1; wait: while (mem[x] == 1) {}
}
`;

export async function read(content, path, model = MODEL) {
  return readCosts(await programOf(model), { path, bytes: Buffer.from(content) });
}
