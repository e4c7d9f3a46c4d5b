import { quote } from '../../../syntax/nearest.js';
import type { IrModule } from '../../ir/module.js';
import { PLACE_MARKER } from '../../source-view.js';
import { nothing, type Models } from './model.js';

const SEEDERS = ['srand', 'srandom', 'srand48'];
/** A program starts as if it had set this one, and the GNU C library takes 0 for it. */
const FIRST_SEED = 1n;

const repeating = new WeakMap<IrModule, boolean>();

/** Whether the program may set its seed twice, and so count on getting the same numbers again. */
function mayRepeat(module: IrModule): boolean {
  const mentions = SEEDERS.reduce((sum, name) => sum + module.mentionsOf(name), 0);
  const blocks = module.function('main')?.blocks;
  if (mentions !== 1 || blocks === undefined) return mentions > 0;
  const calls = [...blocks].flatMap(([label, instructions]) =>
    instructions.flatMap(({ opcode, operands: [callee, seed] }) => {
      const name = callee?.kind === 'global' ? callee.name : '';
      return opcode === 'call' && name !== PLACE_MARKER ? { label, name, seed } : [];
    }),
  );
  const seeding = calls.find(({ name }) => SEEDERS.includes(name));
  if (seeding === undefined) return true;
  const isFirstSeed = seeding.seed?.kind === 'integer' && seeding.seed.value <= FIRST_SEED;
  if (isFirstSeed && seeding !== calls[0]) return true;
  const targets = (label: string): readonly string[] => blocks.get(label)?.at(-1)?.labels ?? [];
  const later = new Set(targets(seeding.label));
  for (const label of later) for (const target of targets(label)) later.add(target);
  return later.has(seeding.label);
}

export const RANDOM: Models = {
  'rand random lrand48'({ code, thread, name }) {
    const { module } = thread.unit;
    if (!repeating.has(module)) repeating.set(module, mayRepeat(module));
    const isRandom = !repeating.get(module);
    const reason = isRandom
      ? "That has too many values to try, unless only a small remainder is used, as in '% 4' or '% 100 < 30'."
      : "That cannot be modelled if the seed may be set twice. Set it once, at the start of 'main'.";
    const refusal = `The code depends on what ${quote(name)} gives. ${reason}`;
    return code.compute({ kind: 'unknown', refusal, isRandom });
  },
  [SEEDERS.join(' ')]: nothing,
};
