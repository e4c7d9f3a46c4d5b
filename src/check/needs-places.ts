import { builtinEngine } from '../engines/builtin/engine.js';
import { now, withSession } from '../engines/engine.js';
import { rationed } from '../engines/rationed.js';
import { AttackJudge } from '../fences/attack-judge.js';
import { ToolError } from '../program/diagnostic.js';
import { usesInstruction } from '../program/features.js';
import type { Program } from '../program/program.js';
import { subjectOf } from './judges.js';
import type { CheckOptions } from './options.js';

/** States: about as many as take the time of a run of clang. The check repeats this search. */
const GLANCE = 10_000;

/** False if a harness is quickly proved robust. Then no report on it has a fence, and finding places for one can be left out. */
export async function needsPlaces(program: Program, { timeout, maxMemory }: CheckOptions): Promise<boolean> {
  if (usesInstruction(program, 'membarrier')) return true;
  const effort = { states: 0, peakBytes: 0 };
  const limits = { deadline: now() + timeout * 1000, maxBytes: maxMemory * 2 ** 20 };
  const run = { engine: builtinEngine, limits, effort };
  try {
    return await withSession(run, program, async (session) => {
      const subject = subjectOf(program, [...program.threads.keys()], run);
      const { judge } = new AttackJudge(subject, rationed(session, effort, GLANCE), 'ignored');
      return (await judge({ rows: [], fences: [] }, [])).kind !== 'passes';
    });
  } catch (error) {
    // The check meets it again, and says where.
    if (error instanceof ToolError) return true;
    throw error;
  }
}
