// A lost wake-up mostly lies behind a loop that spins some thousand times before it sleeps, which is too deep for
// a search. But a turn that changes only the count can be taken again and again with nothing in between. So such
// a loop gets a further way round: one locked section that takes the turn, and sets the count near its bound.
import type { Expression } from '../../../program/expression.js';
import { Builder } from '../builder.js';
import { blocksFrom, newBlock, stepsOf, type Block, type Flow, type Step } from '../flow.js';
import { SYNTHETIC } from '../library/model.js';
import { binary, constant, plus, substitute, valueOf } from '../terms.js';
import { Liveness } from './liveness.js';
import { mayCount, spinsOf, termsOf, type Spin } from './spins.js';
import { Turns } from './turns.js';

/** Fewer turns than this are searched as quickly one by one. */
const FEWEST_SKIPPED = 16;

const KINDS: readonly Step['kind'][] = ['assign', 'load', 'store', 'lock', 'unlock', 'mfence', 'place'];

/** The count to go on with, and the test that every turn up to there passes its comparisons. */
function skipOf({ counter, isRising, highest, conditions, bound }: Spin): {
  target: Expression;
  guard: Expression;
} {
  const target = plus(bound, isRising ? -2 : 2);
  const [low, high] = isRising ? [counter, target] : [target, counter];
  const guard = [
    binary('<=', constant(isRising ? 0 : 1), low),
    binary('<=', low, constant(highest)),
    binary('<=', plus(low, FEWEST_SKIPPED), high),
    binary('<=', high, constant(highest)),
    ...conditions,
    ...conditions.map((each) =>
      substitute(each, (register) => (register === counter.register ? target : undefined)),
    ),
  ].reduce((a, b) => binary('&&', a, b));
  return { target, guard };
}

/** The turn, where it changes neither memory nor any register that the next one reads. */
function repeat(code: Builder, { rest, carried }: Spin): void {
  const demand = (guard: Expression): void => code.choose([{ guard }]);
  const before = carried.map((each) => code.variable(each));
  for (const item of rest) {
    const [first, second] = termsOf(item);
    code.origin = item.origin;
    if (!('kind' in item)) demand(first ?? constant(1));
    else if (item.kind === 'assign') code.emit({ kind: 'assign' }, [first], item.register);
    else if (item.kind === 'load')
      code.emit({ kind: 'load', bytes: item.bytes, synthetic: item.synthetic }, [first], item.register);
    else if (item.kind === 'store') demand(binary('==', code.load(first, item.bytes, SYNTHETIC), second));
  }
  carried.forEach((each, index) => demand(binary('==', each, before[index])));
}

function addWays(flow: Flow, head: Block, spins: readonly Spin[]): void {
  const loop: Block = { ...head };
  const { origin } = loop.steps[0] ?? loop.exits[0];
  Object.assign(head, { steps: [], exits: [{ to: loop, origin }] });
  for (const spin of spins) {
    const { target, guard } = skipOf(spin);
    const code = new Builder(flow, newBlock());
    head.exits.push({ to: code.block, origin, guard, skipsTurns: true });
    code.origin = origin;
    code.locked(() => repeat(code, spin), SYNTHETIC);
    code.origin = origin;
    code.set(spin.counter, target);
    code.jump(head);
  }
}

/** Every execution that it adds stands for one that the loop has already, so no verdict changes. */
export function skipSpins(flow: Flow): void {
  if (!stepsOf(flow).some(mayCount)) return;
  const turns = new Turns(flow, (item) =>
    'kind' in item ? KINDS.includes(item.kind) : !item.spurious && !item.waits,
  );
  let liveness: Liveness | undefined;
  const found = [...turns.heads()].map((head) => {
    const liveAtHead = (): ReadonlySet<number> =>
      (liveness ??= new Liveness(blocksFrom(flow.entry))).at(head);
    return { head, spins: turns.from(head).flatMap((turn) => spinsOf(turn, liveAtHead)) };
  });
  for (const { head, spins } of found) {
    const long = spins.filter(
      ({ isRising, bound }) => !isRising || (valueOf(bound) ?? Infinity) > FEWEST_SKIPPED,
    );
    if (long.length > 0) addWays(flow, head, long);
  }
}
