// A time counts only with the right answer.

export function wrong(name, what) {
  console.error(`WRONG: ${name}: ${what}`);
  process.exitCode = 1;
}

/** C that cannot be modelled is an `error`, but it is no more wrong than `unknown` is. */
const isRefused = ({ diagnostics }) => diagnostics.some(({ code }) => code === 'unsupported');

export const isAnswered = (report) =>
  report.verdict !== 'unknown' && report.fences?.optimal !== false && !isRefused(report);

export function describeAnswer(report) {
  const { verdict, fences, limit, violation } = report;
  if (isRefused(report)) return 'refused (unsupported)';
  if (verdict === 'unknown') return limit ? `unknown (${limit.kind})` : verdict;
  const kind = violation ? `${verdict} (${violation.kind})` : verdict;
  if (verdict !== 'not-robust' && !fences?.cost) return kind;
  return fences ? `${kind}, cost ${fences.cost}${fences.optimal ? '' : ', not proved least'}` : kind;
}

/** The fields of the report that contradict what is `known`. A question that the report leaves open contradicts nothing. */
export function contradictions(known, report) {
  const found = {
    verdict: report.verdict,
    robustness: report.robustness,
    // A program without properties has none that could fail.
    safety: report.safety ?? (isAnswered(report) ? 'safe' : undefined),
    violation: report.violation?.kind,
    cost: report.fences?.optimal ? report.fences.cost : undefined,
  };
  return Object.entries(found)
    .filter(([field, value]) => known[field] !== undefined && value !== undefined)
    .filter(([field, value]) => value !== 'unknown' && value !== known[field])
    .map(([field, value]) => `${field} is ${value}, not ${known[field]}`);
}

/** An input states what is known of it, and must get a full answer unless it `mayBeUnknown`. */
export function verify(input, report) {
  if (report.verdict === 'error' && input.verdict !== 'error' && !isRefused(report))
    return wrong(input.file, report.diagnostics.find(({ severity }) => severity === 'error')?.message);
  for (const contradiction of contradictions(input, report)) wrong(input.file, contradiction);
  if (!input.mayBeUnknown && !isAnswered(report)) wrong(input.file, describeAnswer(report));
}
