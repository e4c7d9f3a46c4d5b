import type { FenceReport, FileReport, Report } from '../check/report.js';
import { printableJson } from './printable.js';

// Fields are named one by one, so that nothing joins the released format by accident.

function fencesJson({ cost, optimal, places, fewest }: FenceReport): object {
  return {
    cost,
    optimal,
    places: places.map(({ thread, label, line, column, endColumn, kind, cost }) => ({
      thread,
      label,
      line,
      column,
      endColumn,
      kind,
      cost,
    })),
    fewest,
  };
}

function fileJson(file: FileReport, withStatistics: boolean): object {
  return {
    path: file.path,
    verdict: file.verdict,
    engines: file.engines,
    diagnostics: file.diagnostics,
    attacks: file.attacks.map(({ thread, store, load, witness, cycle, stoppedBy, copies }) => ({
      thread,
      store,
      load,
      witness,
      cycle,
      stoppedBy,
      copies,
    })),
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
