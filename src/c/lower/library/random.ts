import { quote } from '../../../syntax/nearest.js';
import type { IrModule } from '../../ir/module.js';
import { nothing, type Models } from './model.js';

const SEEDERS = ['srand', 'srandom', 'srand48'];

const repeating = new WeakMap<IrModule, boolean>();

/** Whether the program may set its seed twice, and so count on getting the same numbers again. */
function mayRepeat(module: IrModule): boolean {
  const mentions = SEEDERS.reduce((sum, name) => sum + module.mentionsOf(name), 0);
  const blocks = module.function('main')?.blocks;
  if (mentions !== 1 || blocks === undefined) return mentions > 0;
  const seeding = [...blocks.keys()].find((label) =>
    blocks
      .get(label)
      ?.some(({ operands: [callee] }) => callee?.kind === 'global' && SEEDERS.includes(callee.name)),
  );
  if (seeding === undefined) return true;
  const targets = (label: string): readonly string[] => blocks.get(label)?.at(-1)?.labels ?? [];
  const later = new Set(targets(seeding));
  for (const label of later) for (const target of targets(label)) later.add(target);
  return later.has(seeding);
}

export const RANDOM: Models = {
  'rand random lrand48'({ code, thread, name }) {
    const { module } = thread.unit;
    if (!repeating.has(module)) repeating.set(module, mayRepeat(module));
    const isRandom = !repeating.get(module);
    const reason = isRandom
      ? "That has too many values to try, unless only a small remainder is used, as in '% 4' or '% 100 < 30'."
      : "That cannot be modelled if the seed may be set twice. Set it once, in 'main'.";
    const refusal = `The code depends on what ${quote(name)} gives. ${reason}`;
    return code.compute({ kind: 'unknown', refusal, isRandom });
  },
  [SEEDERS.join(' ')]: nothing,
};
