import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import { version } from '../../package.json';
import type { AttackReport, FileReport, Report } from '../check/report.js';
import type { Diagnostic } from '../program/diagnostic.js';
import { Lines } from '../syntax/lines.js';
import { isMishap } from './mishap.js';
import { printableJson } from './printable.js';
import {
  describeCopies,
  describeFences,
  describePlace,
  explain,
  fenceNotes,
  formatCost,
  summarize,
} from './story.js';
import { witnessTable } from './witness-table.js';

/** GitHub's code scanning keeps no more than 1,000 steps of a result. */
const MOST_STEPS = 1000;

/** The rules for verdicts. Each diagnostic's code is a rule too. */
const RULES: Readonly<Record<string, { readonly title: string; readonly help: string }>> = {
  'not-robust': {
    title: 'A load can overtake a buffered store',
    help: 'On x86 a store waits in a buffer while later loads of its thread go ahead. Here other threads can tell: the model has an execution that no interleaving matches. `tso-lint fix` inserts the cheapest fences that rule it out.',
  },
  unknown: {
    title: 'A limit ended the search',
    help: 'The model was neither proved robust nor shown not to be. Raise the limit, or make the model smaller.',
  },
  'spin-unconfirmed': {
    title: 'SPIN did not confirm the verdict',
    help: "The verdict is the built-in engine's alone, because SPIN could not run, finish or decide this model.",
  },
};

interface Where {
  readonly line: number;
  readonly column: number;
  readonly endColumn?: number;
}

const WHOLE_FILE: Where = { line: 1, column: 1 };

/** In a message, brackets would make a link and braces a placeholder. */
function message(text: string): Sarif.Message {
  return { text: text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function artifact(path: string): Sarif.ArtifactLocation {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  const segments = path
    .replaceAll(sep, '/')
    .replace(/^(\.\/)+(?=.)/, '')
    .split('/');
  return { uri: segments.map(encodeURIComponent).join('/') };
}

function location(path: string, { line, column, endColumn }: Where, text?: string): Sarif.Location {
  return {
    physicalLocation: {
      artifactLocation: artifact(path),
      region: { startLine: line, startColumn: column, endLine: line, endColumn },
    },
    message: text === undefined ? undefined : message(text),
  };
}

function codeFlow(path: string, attack: AttackReport): Sarif.CodeFlow {
  const { threads, rows } = witnessTable(attack, MOST_STEPS);
  const why = explain(attack);
  const steps = rows.filter((row) => row.kind === 'step');
  return {
    message: message([...(why?.reasons ?? []), why?.conclusion].join(' ')),
    threadFlows: threads.map((thread, column) => ({
      id: thread,
      message: message(`Thread ${thread}`),
      locations: steps
        .filter((row) => row.column === column)
        .map(({ step, number, text, key }) => ({
          location: location(path, step, `Step ${number}, ${thread}: ${text}`),
          executionOrder: number,
          importance: key ? 'essential' : step.action === 'local' ? 'unimportant' : 'important',
        })),
    })),
  };
}

function fixesOf({ path, fences, source }: FileReport): Sarif.Fix[] | undefined {
  if (!fences?.edits.length || source === undefined) return undefined;
  const lines = new Lines(source.text);
  const replacements = fences.edits.map((edit) => {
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
  const description = message(`Insert ${describeFences(fences)}`);
  return [{ description, artifactChanges: [{ artifactLocation: artifact(path), replacements }] }];
}

function attackResult(file: FileReport, attack: AttackReport, index: number): Sarif.Result {
  const { path, fences } = file;
  const sentences = [
    summarize(attack),
    describeCopies(attack),
    fences && `\`tso-lint fix\` makes the model robust with ${describeFences(fences)}.`,
    ...fenceNotes(file),
    file.limit?.message,
    file.spin?.message,
  ];
  const places = attack.stoppedBy.flatMap((place) => fences?.places[place] ?? []);
  const related = [
    location(path, attack.load, 'This load overtakes the store.'),
    ...places.map((place) =>
      location(path, place, `A fence ${describePlace(place)}, stops it (cost ${formatCost(place.cost)}).`),
    ),
  ];
  return {
    ruleId: 'not-robust',
    level: 'error',
    message: message(sentences.filter(Boolean).join(' ')),
    locations: [location(path, attack.store, 'This store waits in the store buffer.')],
    relatedLocations: related.map((place, id) => ({ id, ...place })),
    codeFlows: [codeFlow(path, attack)],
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
  const at = location(diagnostic.path ?? path, diagnostic);
  return plainResult(diagnostic.code, diagnostic.severity, diagnostic.message, at);
}

function resultsOf(file: FileReport): Sarif.Result[] {
  const { path, verdict, limit, spin } = file;
  const results = [
    ...file.diagnostics.map((diagnostic) => diagnosticResult(path, diagnostic)),
    ...file.attacks.map((attack, index) => attackResult(file, attack, index)),
  ];
  const top = location(path, WHOLE_FILE);
  if (verdict === 'unknown')
    results.push(plainResult('unknown', 'warning', limit?.message ?? RULES.unknown.help, top));
  if (spin?.confirmed === false) results.push(plainResult('spin-unconfirmed', 'note', spin.message, top));
  return results;
}

function rule(id: string, level: Sarif.Result.level | undefined): Sarif.ReportingDescriptor {
  const title = id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const words = RULES[id] ?? { title, help: `${title}: the result's message says what to change.` };
  return {
    id,
    shortDescription: { text: words.title },
    fullDescription: { text: words.help },
    help: { text: words.help },
    defaultConfiguration: { level },
  };
}

/** SARIF 2.1.0. Each attack is a result with its witness as thread flows; a file's first also has the fences as a fix. */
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
