// Runs a model that states its own answer. See __tests__/models/models.test.js for the form.
import assert from 'node:assert/strict';
import { Candidates, controlFlowGoals } from '../../src/attacks/candidates.js';
import { shorten } from '../../src/attacks/replay.js';
import { unwaived } from '../../src/attacks/waivers.js';
import { checkModel } from '../../src/check/check.js';
import { readJob } from '../../src/check/job.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { fewHelpers, searchReduced } from '../../src/engines/builtin/attack-strategies.js';
import { exactly, folding } from '../../src/engines/builtin/properties/failure-strategies.js';
import { Reducer } from '../../src/engines/builtin/reductions/reducer.js';
import { byDistances, UnboundedCounters } from '../../src/engines/builtin/reductions/unbounded-counters.js';
import { cast } from '../../src/engines/builtin/schedule-builder.js';
import { isParameterized } from '../../src/program/program.js';
import { replayFailure } from '../../src/violations/replay.js';
import { compile, finish, rolesOfThread } from '../engines/builtin/support.js';

/** A search of a small model that takes longer than this is endless. */
const TURNS = 2;

export const statedAnswer = (text) => /^(?:#|\/\/) answer: (.*)/.exec(text)[1];

function answerIn({ verdict, violation, fences, diagnostics }) {
  const codes = (severity) =>
    diagnostics.flatMap((each) => (each.severity === severity ? [each.code] : [])).join(', ');
  if (verdict === 'error') return `error ${codes('error')}`;
  const under = violation ? ` under ${violation.under}` : '';
  const cost = fences?.places.length ? `, cost ${fences.optimal ? '' : 'at most '}${fences.cost}` : '';
  return verdict + under + cost + (codes('warning') && `; warns ${codes('warning')}`);
}

/** The outcomes of the two searches for counters, which only prove. */
function ofCounters(compiled, prove) {
  const distances = byDistances(compiled);
  return {
    'any value': finish(new UnboundedCounters(new Reducer(compiled)).withCap(2, prove), 8 * TURNS),
    distances: distances && finish(prove(distances), TURNS),
  };
}

/** For each search, whether it shows that some attack with no waiver is feasible (`true`) or that none is (`false`). */
function attacksBySearch(program) {
  const compiled = compile(program);
  const reducer = new Reducer(compiled);
  const goals = controlFlowGoals(program).flatMap((goal) => unwaived(new Candidates(program), goal));
  const outcomes = goals.flatMap((goal) =>
    rolesOfThread(compiled, goal.thread).map((role) => {
      const own = {
        reduced: finish(
          reducer.run((reduced) => searchReduced(reduced, role, goal, 'either')),
          TURNS,
        ),
        'few helpers': finish(fewHelpers(compiled, compiled.attacker(role, goal)), TURNS),
        ...ofCounters(compiled, (reduced) => searchReduced(reduced, role, goal, 'proof')),
      };
      for (const outcome of Object.values(own).filter((each) => each?.steps)) {
        // This throws unless the witness replays.
        const { steps, store } = shorten(program, cast(compiled.roles, outcome, goal.thread));
        assert.equal(steps[store].thread, goal.thread);
      }
      return own;
    }),
  );
  return Object.keys(outcomes[0] ?? {}).flatMap((search) => {
    if (outcomes.some((own) => own[search]?.steps)) return [[search, true]];
    return outcomes.every((own) => own[search] === 'unreachable') ? [[search, false]] : [];
  });
}

/** For each search, whether it shows that some property fails on x86 (`true`) or that none does (`false`). */
function failuresBySearch(program) {
  const compiled = compile(program, 'tso');
  const prove = (reduced) => folding(reduced, 1);
  const outcomes = {
    exact: finish(new Reducer(compiled).run(exactly), TURNS),
    folded: finish(new Reducer(compiled).run(prove), TURNS),
    'loosely folded': finish(
      new Reducer(compiled).run((reduced) => folding(reduced, 1, true)),
      TURNS,
    ),
    ...ofCounters(compiled, prove),
  };
  if (outcomes.exact.computation) replayFailure(program, outcomes.exact.computation);
  return Object.entries(outcomes).flatMap(([search, outcome]) =>
    outcome?.kind ? [[search, outcome.kind === 'fails']] : [],
  );
}

/**
 * The answer of a whole check. On a small model the first search ends before the others begin, so each of those
 * is also run alone, and named in the answer if it says otherwise.
 */
export async function answerOf(path, text, options = DEFAULT_OPTIONS) {
  const input = { path, bytes: Buffer.from(text) };
  const report = await checkModel(input, options);
  if (report.verdict === 'error') return answerIn(report);
  const { model } = await readJob(input, options);
  await model.close?.();
  const { program } = model;
  const dissenting = (findings, isFound) =>
    findings.flatMap(([search, found]) => (found === isFound ? [] : [`; the search '${search}' disagrees`]));
  const { robustness = 'unknown', safety = 'unknown' } = report;
  return [
    answerIn(report),
    ...(robustness === 'unknown' ? [] : dissenting(attacksBySearch(program), report.attacks.length > 0)),
    ...(safety === 'unknown' || isParameterized(program)
      ? []
      : dissenting(failuresBySearch(program), safety === 'unsafe')),
  ].join('');
}
