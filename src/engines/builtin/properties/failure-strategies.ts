import { judgesRest, usesInstruction } from '../../../program/features.js';
import { isParameterized } from '../../../program/program.js';
import { Coverability } from '../../coverability/karp-miller.js';
import { propertyRules } from '../../coverability/property-rules.js';
import type { PropertyAnswer } from '../../engine.js';
import { slotsOf, type CompiledProgram } from '../compiled-program.js';
import { Reducer, type Reduced } from '../reductions/reducer.js';
import { UnboundedCounters } from '../reductions/unbounded-counters.js';
import { exhaust, growingInstances, race, whilst, type Strategy } from '../strategy.js';
import type { Capacity } from './buffers.js';
import { FailureSearch } from './failure-search.js';

type Answer = Strategy<PropertyAnswer>;

const FIRST_REPEATS = 2;
/** Where nothing can be proved for any number of copies, failures are sought among so many, for so long. */
const FEW_COPIES = 3;
const TURNS_FOR_FEW_COPIES = 200;

const ONLY_FEW_COPIES: PropertyAnswer = {
  kind: 'unknown',
  limit: {
    kind: 'incomplete',
    message: `No failure was found with up to ${FEW_COPIES} copies of each [*] thread. For any number of copies, only expect and critical can be proved, and only in a robust model. Give each thread a fixed number of copies.`,
  },
};

function searchWith(
  { compiled, equivalences, createSpace }: Reduced,
  capacity: Capacity,
  copies = 0,
): FailureSearch {
  const namesSlots = compiled.purpose === 'tso' && usesInstruction(compiled.program, 'membarrier');
  return new FailureSearch(createSpace(slotsOf(compiled, copies), !namesSlots), equivalences, capacity);
}

/** Real buffers, with ever more room. It ends once a failure fits, or no buffer was ever full. */
export function* exactly(reduced: Reduced, copies = 0, begun?: (search: FailureSearch) => void): Answer {
  for (let repeats = FIRST_REPEATS; ; repeats *= 2) {
    const search = searchWith(reduced, { repeats, folds: false }, copies);
    begun?.(search);
    const answer = yield* exhaust<PropertyAnswer>(search, (status) => {
      if (status === 'reachable') return { kind: 'fails', computation: search.computation() };
      return search.wasFull ? undefined : { kind: 'holds', reached: search.reached() };
    });
    if (answer !== undefined) return answer;
    yield;
  }
}

/** Buffers that fold once an entry repeats too often, and so have any length. Only proves. */
export function folding(reduced: Reduced, repeats: number, isLoose = false): Answer {
  const { compiled } = reduced;
  if (isParameterized(compiled.program)) {
    const space = reduced.createSpace(slotsOf(compiled, 1));
    return exhaust(new Coverability(space, propertyRules(space)), (status) =>
      status === 'unreachable' ? { kind: 'holds', reached: compiled.reached() } : undefined,
    );
  }
  const search = searchWith(reduced, { repeats, folds: true, isLoose });
  return exhaust(search, (status) =>
    status === 'unreachable' ? { kind: 'holds', reached: search.reached() } : undefined,
  );
}

function* foldingLater(reducer: Reducer, wasFull: () => boolean): Answer {
  while (!wasFull()) yield;
  for (let round = 0; ; round++) {
    const proof = yield* reducer.run((reduced) =>
      round === 0 ? folding(reduced, 1, true) : folding(reduced, 2 ** (round - 1)),
    );
    if (proof !== undefined) return proof;
    yield;
  }
}

function* failureWith(reducer: Reducer, copies: number): Answer {
  const answer = yield* reducer.run((reduced) => exactly(reduced, copies));
  return answer?.kind === 'fails' ? answer : undefined;
}

function* fewCopies(reducer: Reducer): Answer {
  for (let copies = 1; copies <= FEW_COPIES; copies++) {
    const failure = yield* whilst(failureWith(reducer, copies), (turns) => turns < TURNS_FOR_FEW_COPIES);
    if (failure !== undefined) return failure;
  }
  return ONLY_FEW_COPIES;
}

/** Decides whether a property fails, under SC or under TSO as the tables were made. */
export function decideProperties(compiled: CompiledProgram, races?: Set<number>): Answer {
  const { program, purpose } = compiled;
  const reducer = new Reducer(compiled, races);
  const prove = (reduced: Reduced): Answer => folding(reduced, FIRST_REPEATS);
  const provers = new UnboundedCounters(reducer).provers(prove);
  if (!isParameterized(program)) {
    let latest: FailureSearch | undefined;
    const exact = reducer.run((reduced) => exactly(reduced, 0, (search) => (latest = search)));
    return race(
      exact,
      foldingLater(reducer, () => !!latest?.wasFull),
      ...provers,
    );
  }
  if (purpose === 'tso' || judgesRest(program)) return fewCopies(reducer);
  const instances = growingInstances((copies) => failureWith(reducer, copies));
  return race(instances, reducer.run(prove), ...provers);
}
