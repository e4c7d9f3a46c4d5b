// What a verdict does and does not prove, in plain text.
import { lineOf } from '../check/describe.js';
import type { FileReport, WaiverReport } from '../check/report.js';

function describeProperties({ verdict, safety, robustness, fixed }: FileReport): string | undefined {
  if (verdict === 'safe')
    return `Every property holds on x86.${robustness === 'not-robust' ? ' It is not robust, and need not be.' : ''}`;
  if (verdict === 'not-robust' && safety === 'safe' && !fixed)
    return 'Every property holds on x86 all the same.';
  if (verdict === 'not-robust' && safety === 'unknown' && !fixed)
    return 'Whether its properties hold without the fences was not decided.';
  if (verdict === 'unknown' && safety === 'safe')
    return 'Every property holds on x86, but robustness was not decided.';
  if (verdict === 'unknown' && robustness === 'robust')
    return 'It is robust, but its properties were not decided.';
  return undefined;
}

function describeCondition({ condition }: FileReport): string | undefined {
  return (
    condition && `Its final condition is ${condition.x86} on x86, and ${condition.sc} without store buffers.`
  );
}

/** Those that the verdict leans on. */
export function waiversInUse({
  verdict,
  require,
  violation,
  waivers = [],
}: FileReport): readonly WaiverReport[] {
  if (verdict === 'waived') return waivers;
  return require === 'safe' || violation ? [] : waivers.filter(({ attacks }) => attacks.length > 0);
}

function introduceWaivers(file: FileReport): string | undefined {
  if (waiversInUse(file).length === 0) return undefined;
  if (file.verdict !== 'waived') return 'These waivers accept other attacks:';
  const properties = file.safety === 'safe' ? ', and every property holds on x86' : '';
  return `Every attack is waived${properties}. That proves nothing else, and nothing has checked these reasons:`;
}

/** A sentence each. The list of `waiversInUse` follows the last. */
export function verdictNotes(file: FileReport): string[] {
  const notes = [describeProperties(file), describeCondition(file), introduceWaivers(file)];
  return notes.filter((note) => note !== undefined);
}

/** `line 5 allows head, tail: a stale index only delays the other side`. */
export function describeWaiver(waiver: WaiverReport): string {
  return `${lineOf(waiver)} allows ${waiver.names.join(', ')}: ${waiver.reason}`;
}
