import { describe, expect, it } from 'vitest';
import { placesOf } from '../../src/program/places.js';
import { LABELLED, STRUCTURED, TRENCHER } from './samples.js';
import { allFences, fenced, modelOf, programOf, tracesOf } from './support.js';

const named =
  (...names) =>
  ({ name }) =>
    names.includes(name);

describe('a fence in a labelled thread', () => {
  const thread = (code) => `program P thread t init a begin${code}end`;

  it.each([
    [
      'moves every instruction of the label',
      '\n\ta: skip; goto b; # one\n\tb: skip; goto a;\n\ta : skip; goto c;\n',
      '\n\ta: mfence; goto a_f;\n\ta_f: skip; goto b; # one\n\tb: skip; goto a;\n\ta_f : skip; goto c;\n',
    ],
    [
      'keeps the line end of its line',
      '\n a: skip; goto b;\r\n',
      '\n a: mfence; goto a_f;\r\n a_f: skip; goto b;\r\n',
    ],
    ['stays on a shared line', ' a: skip; goto b; ', ' a: mfence; goto a_f; a_f: skip; goto b; '],
    [
      'avoids a label that ends the thread',
      ' a: skip; goto a_f; ',
      ' a: mfence; goto a_f_2; a_f_2: skip; goto a_f; ',
    ],
    ['keeps a prime last', " a': skip; goto b; ", " a': mfence; goto a_f'; a_f': skip; goto b; "],
  ])('%s', async (_, before, after) => {
    expect(await fenced(thread(before), named('a', "a'"))).toBe(thread(after));
  });
});

it("keeps the separators of Trencher's format", async () => {
  expect(await fenced(TRENCHER, (place, thread) => thread === 0 && place.name === 'q2', 'model.txt')).toBe(
    TRENCHER.replace('\tq2\tq3\tcheck', '\tq2\tq2_f\tmfence\ntransition\tq2_f\tq3\tcheck').replace(
      '\tq2\tq0',
      '\tq2_f\tq0',
    ),
  );
});

describe('a fence in a structured thread', () => {
  // The brackets show what is inserted.
  it.each([
    ['before a statement', '{\n    skip;\n    «mfence;\n    »skip; // two\n}'],
    ['before a statement, with tabs and CR', '{\r\t«mfence;\r\t»skip;\r}'],
    ['in a block on one line', '{ if (1) { skip; «mfence; »skip; } }'],
    ['above a label that no goto uses', '{\n  «mfence;\n  »wait: while (1) {}\n}'],
    ['after a label that a goto uses', '{\n  wait: «mfence; »skip;\n  goto wait;\n}'],
    ['below a label on its own line', '{\nwait:\n  «mfence;\n  »skip;\n  goto wait;\n}'],
    ['at the end of a block', '{\n   loop {\n      skip; # last\n   l: skip;\n«      mfence;\n»   }\n}'],
    ['in an empty block', '{\r\n    while (1) {\r\n«        mfence;\r\n»    }\r\n}'],
    ['in an empty block on one line', '{ while (1) {« mfence; »} }'],
    ['at the end of a block on one line', '{ do { skip; «mfence; »} while (1); }'],
    ['after a label at the end of a block', '{ loop { goto l; l: «mfence; »} }'],
  ])('goes %s', async (_, marked) => {
    const text = `program P thread t ${marked}`;
    const model = await modelOf(text.replace(/«[^]*»/, ''));
    const edits = allFences(model.program).flatMap((fence) => model.insertFences([fence]));
    const start = text.indexOf('«');
    expect(edits).toContainEqual(
      expect.objectContaining({ start, end: start, text: /«([^]*)»/.exec(text)[1] }),
    );
  });
});

describe.each([
  ['labelled', LABELLED, 'model.tso'],
  ['structured', STRUCTURED, 'model.tso'],
  ['Trencher', TRENCHER, 'model.txt'],
])('the edits of a %s model', (_, text, path) => {
  it('are the same for a fence alone as among others, and stay within a line', async () => {
    const model = await modelOf(text, path);
    const fences = allFences(model.program);
    const together = model.insertFences([...fences.toReversed(), ...fences]);
    expect(together).toEqual(
      fences.flatMap((fence) => model.insertFences([fence])).sort((a, b) => a.start - b.start),
    );
    expect(together.filter(({ start, end }) => text.slice(start, end).includes('\n'))).toEqual([]);
  });

  it('put a fence exactly at the label of the place, and keep its name if it has one', async () => {
    const { threads } = await programOf(text, path);
    for (const {
      sites: [{ thread, site: place }],
    } of placesOf({ threads })) {
      const { label, name } = threads[thread].sites[place];
      const patched = await programOf(
        await fenced(text, (other, index) => index === thread && other.sites[0].site === place, path),
        path,
      );
      const onArrival = (at) => (at === label ? 'mfence' : undefined);
      expect(tracesOf(patched.threads[thread], 8)).toEqual(tracesOf(threads[thread], 8, { onArrival }));
      if (threads[thread].labels[label] === name)
        expect(patched.threads[thread].sites.map((other) => other.name)).toContain(name);
    }
  });
});
