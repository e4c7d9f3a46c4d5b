import { readCosts } from '../../../src/fences/costs/read-costs.js';
import { placesOf } from '../../../src/program/places.js';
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

export async function subjectOf(text, path = 'model.tso') {
  return { program: await programOf(text, path), path, text };
}

/** The reading, whose `value` is the costs by thread or procedure, with the `prices` that they come from. */
export async function read(content, path, model = MODEL, modelPath = undefined) {
  const subject = await subjectOf(model, modelPath);
  const reading = await readCosts(subject, { path, bytes: Buffer.from(content) });
  if (!reading.ok) return reading;
  const owners = placesOf(subject.program).map(({ owner }) => owner);
  const value = [...new Set(owners)].map((owner) =>
    reading.value.costs.filter((_, i) => owners[i] === owner),
  );
  return { ...reading, value, prices: reading.value };
}
