import { type FileReport, type Verdict, worstVerdict } from '../check/report.js';

export const EXIT_STATUS: Readonly<Record<Verdict, number>> = {
  robust: 0,
  safe: 0,
  waived: 0,
  unsafe: 1,
  'not-robust': 1,
  error: 2,
  unknown: 3,
};

export function exitStatus(files: readonly FileReport[]): number {
  return EXIT_STATUS[worstVerdict(files.filter((file) => !file.fixed))];
}
