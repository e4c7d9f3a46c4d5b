import type * as Sarif from 'sarif';
import { version } from '../../package.json';
import type { FileReport, Report } from '../check/report.js';
import type { Diagnostic } from '../program/diagnostic.js';
import { Lines } from '../syntax/lines.js';
import { changesOf } from './changes.js';
import { type Evidence, evidenceAgainst, isAttack, type Landmark, landmarksOf } from './evidence.js';
import { isMishap } from './mishap.js';
import { printableJson } from './printable.js';
import { artifact, location, message, rule, RULES, WHOLE_FILE } from './sarif-parts.js';
import {
  aimOfFences,
  describeCopies,
  describeFences,
  describePlace,
  explain,
  fenceNotes,
  formatCost,
  subjectOf,
  summarize,
} from './story.js';
import { describeWaiver, verdictNotes, waiversInUse } from './verdict-notes.js';
import { type StepRow, witnessTable } from './witness-table.js';

/** GitHub's code scanning keeps no more than 1,000 steps of a result. */
const MOST_STEPS = 1000;

const LANDMARK_WORDS: Readonly<Record<Landmark['role'], string>> = {
  store: 'This store waits in the store buffer.',
  load: 'This load overtakes the store.',
  failure: 'This fails.',
};

/** The innermost frame first. Each frame but that one stands at the call of the one before it. */
function stackOf(path: string, { step }: StepRow): Sarif.Stack | undefined {
  if (step.calls === undefined) return undefined;
  const calls = step.calls.map((call) => location(path, call, `Call of ${call.callee}`)).reverse();
  return { frames: [location(path, step), ...calls].map((each) => ({ location: each })) };
}

function codeFlow(path: string, evidence: Evidence): Sarif.CodeFlow | undefined {
  const { threads, rows } = witnessTable(evidence, MOST_STEPS);
  const steps = rows.filter((row) => row.kind === 'step');
  if (steps.length === 0) return undefined;
  const why = explain(evidence);
  return {
    message: message(why ? [...why.reasons, why.conclusion].filter(Boolean).join(' ') : summarize(evidence)),
    threadFlows: threads.map((thread, column) => ({
      id: thread,
      message: message(`Thread ${thread}`),
      locations: steps
        .filter((row) => row.column === column)
        .map((row) => ({
          location: location(
            path,
            row.step,
            `Step ${row.number}, ${thread}: ${row.text}${row.fails ? ' (fails)' : ''}`,
          ),
          stack: stackOf(path, row),
          executionOrder: row.number,
          importance: row.key ? 'essential' : row.step.action === 'local' ? 'unimportant' : 'important',
        })),
    })),
  };
}

function fixesOf(file: FileReport): Sarif.Fix[] | undefined {
  const artifactChanges = changesOf([file], String).map(({ path, source, edits }) => {
    const lines = new Lines(source.text);
    const replacements = edits.map((edit) => {
      const start = lines.span(edit);
      const end = lines.span({ start: edit.end, end: edit.end });
      return {
        deletedRegion: {
          startLine: start.line,
          startColumn: start.column,
          endLine: end.line,
          endColumn: end.column,
        },
        insertedContent: { text: edit.text },
      };
    });
    return { artifactLocation: artifact(path), replacements };
  });
  if (file.fences === null || artifactChanges.length === 0) return undefined;
  return [{ description: message(`Insert ${describeFences(file.fences)}`), artifactChanges }];
}

function evidenceResult(file: FileReport, evidence: Evidence, index: number): Sarif.Result {
  const { path, fences } = file;
  const sentences = [
    summarize(evidence),
    describeCopies(evidence),
    fences &&
      `\`tso-lint fix\` makes ${subjectOf(file)} ${aimOfFences(file)} with ${describeFences(fences)}.`,
    ...fenceNotes(file),
    ...verdictNotes({ ...file, waivers: undefined }),
    file.limit?.message,
    file.spin?.message,
  ];
  const landmarks = landmarksOf(evidence).map((each) => location(path, each, LANDMARK_WORDS[each.role]));
  // An attack stands at its store, and a violation at what fails.
  const locations = landmarks.splice(isAttack(evidence) ? 0 : -1, 1);
  const stops = evidence.stoppedBy
    .flatMap((place) => fences?.places[place] ?? [])
    .map((place) =>
      location(path, place, `A fence ${describePlace(place)}, stops it (cost ${formatCost(place.cost)}).`),
    );
  const flow = codeFlow(path, evidence);
  return {
    ruleId: isAttack(evidence) ? 'not-robust' : evidence.under === 'sc' ? 'logic-bug' : 'unsafe',
    level: 'error',
    message: message(sentences.filter(Boolean).join(' ')),
    locations,
    relatedLocations: [...landmarks, ...stops].map((place, id) => ({ id, ...place })),
    codeFlows: flow && [flow],
    // The set is one fix for the whole file. On every result, "apply all" would insert it several times.
    fixes: index === 0 ? fixesOf(file) : undefined,
  };
}

function plainResult(
  ruleId: string,
  level: Sarif.Result.level,
  text: string,
  at: Sarif.Location,
): Sarif.Result {
  return { ruleId, level, message: message(text), locations: [at] };
}

function diagnosticResult(path: string, diagnostic: Diagnostic): Sarif.Result {
  return plainResult(diagnostic.code, diagnostic.severity, diagnostic.message, location(path, diagnostic));
}

function resultsOf(file: FileReport): Sarif.Result[] {
  const { path, verdict, limit, spin } = file;
  const results = [
    ...file.diagnostics.map((diagnostic) => diagnosticResult(path, diagnostic)),
    ...evidenceAgainst(file).map((evidence, index) => evidenceResult(file, evidence, index)),
    ...waiversInUse(file).map((waiver) =>
      plainResult('waived', 'note', `The waiver on ${describeWaiver(waiver)}`, location(path, waiver)),
    ),
  ];
  const top = location(path, WHOLE_FILE);
  if (verdict === 'unknown')
    results.push(plainResult('unknown', 'warning', limit?.message ?? RULES.unknown.help, top));
  if (spin?.confirmed === false) results.push(plainResult('spin-unconfirmed', 'note', spin.message, top));
  return results;
}

/** SARIF 2.1.0. Each violation and attack is a result with its witness as thread flows; a file's first also has the fences as a fix. */
export function renderSarif({ files }: Report): string {
  const results = files.flatMap(resultsOf);
  const levels = new Map(results.map(({ ruleId = '', level }) => [ruleId, level]));
  const ids = [...levels.keys()];
  // SARIF allows no artifact twice.
  const verdicts = new Map(files.map((file) => [artifact(file.path).uri, file]));
  const log: Sarif.Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'tso-lint', version, rules: ids.map((id) => rule(id, levels.get(id))) } },
        // Code scanning drops an upload whose run failed. An error in a model is a result like any other.
        invocations: [{ executionSuccessful: !files.some(({ diagnostics }) => diagnostics.some(isMishap)) }],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        artifacts: [...verdicts].map(([uri, { source, verdict, engines }]) => ({
          location: { uri },
          roles: ['analysisTarget'],
          encoding: source?.encoding,
          properties: { verdict, engines },
        })),
        results: results.map((result) => ({ ...result, ruleIndex: ids.indexOf(result.ruleId ?? '') })),
      },
    ],
  };
  return printableJson(log);
}
