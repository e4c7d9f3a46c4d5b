import type {
  AttackReport,
  FenceReport,
  FileReport,
  Report,
  ViolationReport,
  WaiverReport,
} from '../check/report.js';
import { printableJson } from './printable.js';

// Fields are named one by one, so that nothing joins the released format by accident.

function attackJson({ thread, store, load, witness, cycle, stoppedBy, copies }: AttackReport): object {
  return { thread, store, load, witness, cycle, stoppedBy, copies };
}

function violationJson(violation: ViolationReport): object {
  const { kind, line, column, endColumn, path, message, under, witness, delays, stoppedBy, copies } =
    violation;
  return { kind, line, column, endColumn, path, message, under, witness, delays, stoppedBy, copies };
}

function waiverJson({ line, column, endColumn, path, names, reason, attacks }: WaiverReport): object {
  return { line, column, endColumn, path, names, reason, attacks: attacks.map(attackJson) };
}

function fencesJson({ cost, optimal, places, fewest, robust }: FenceReport): object {
  return {
    cost,
    optimal,
    places: places.map(({ thread, label, line, column, endColumn, path, kind, cost }) => ({
      thread,
      label,
      line,
      column,
      endColumn,
      path,
      kind,
      cost,
    })),
    fewest,
    robust,
  };
}

function fileJson(file: FileReport, withStatistics: boolean): object {
  return {
    path: file.path,
    verdict: file.verdict,
    robustness: file.robustness,
    safety: file.safety,
    require: file.require,
    condition: file.condition,
    engines: file.engines,
    diagnostics: file.diagnostics,
    violation: file.violation && violationJson(file.violation),
    attacks: file.attacks.map(attackJson),
    waivers: file.waivers?.map(waiverJson),
    fences: file.fences && fencesJson(file.fences),
    limit: file.limit,
    spin: file.spin,
    parameterized: file.parameterized,
    costMap: file.costMap,
    fixed: file.fixed,
    statistics: withStatistics ? file.statistics : undefined,
  };
}

/** The format of docs/cli.md. Without `statistics`, the same input gives the same bytes on every run. */
export function renderJson({ files }: Report, { statistics = false }: { statistics?: boolean } = {}): string {
  return printableJson({ version: 1, files: files.map((file) => fileJson(file, statistics)) });
}
