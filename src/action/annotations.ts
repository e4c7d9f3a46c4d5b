import { type AnnotationProperties, error, warning } from '@actions/core';
import { isHarness } from '../c/options.js';
import { type FileReport, passes } from '../check/report.js';
import { describeFinding, findingsOf, positionsOf } from '../report/markdown/finding.js';
import { printable } from '../report/printable.js';
import { plural, VERDICT_WORDS } from '../report/story.js';
import type { Outcome } from './outcome.js';

/** GitHub shows 10 of a severity. One is kept to count the rest, and one for the last word. */
const MOST_ANNOTATIONS = 8;
const LONGEST_MESSAGE = 4096;
const EMITTERS = { error, warning };

interface Annotation extends AnnotationProperties {
  readonly severity: keyof typeof EMITTERS;
  readonly message: string;
}

/** Lines of plain text, as much of them as an annotation holds. */
export function annotationText(message: string): string {
  const whole = message.split('\n').map(printable).join('\n');
  return whole.length <= LONGEST_MESSAGE ? whole : `${whole.slice(0, LONGEST_MESSAGE - 1)}…`;
}

function findingAnnotations(file: FileReport, severity: Annotation['severity']): Annotation[] {
  return findingsOf(file).map((finding) => {
    const [{ path, line, column, endColumn }] = positionsOf(file, finding);
    const { title, sentences } = describeFinding(file, finding);
    const origin =
      path === file.path
        ? []
        : [`Found by checking ${file.path}. A line given without a file is in that one.`];
    const rest = `The job summary has the execution${file.fences ? ' and the patch' : ''}.`;
    return {
      severity,
      title,
      message: [...sentences, ...origin, rest].join('\n'),
      file: path,
      startLine: line,
      endLine: line,
      startColumn: column,
      endColumn,
    };
  });
}

function annotationsOf(file: FileReport, { failing }: Outcome): Annotation[] {
  const { path, verdict, limit, diagnostics } = file;
  const severity = failing.includes(verdict) ? 'error' : 'warning';
  const title = `tso-lint: ${VERDICT_WORDS[verdict]}`;
  return [
    ...findingAnnotations(file, severity),
    ...(limit ? [{ severity, title, message: limit.message, file: path, startLine: 1 } as const] : []),
    ...diagnostics.map((diagnostic) => ({
      severity: diagnostic.severity,
      title: diagnostic.code,
      message: diagnostic.message,
      file: diagnostic.path ?? path,
      startLine: diagnostic.line,
      endLine: diagnostic.line,
      startColumn: diagnostic.column,
      endColumn: diagnostic.endColumn,
    })),
  ];
}

/** A missing runtime concerns every model alike, so each sentence is given once. For C there is nothing to mend. */
function spinAnnotations(files: readonly FileReport[]): Annotation[] {
  const unconfirmed = files.flatMap(({ path, spin }) =>
    spin?.confirmed === false && !isHarness(path) ? [[spin.message, path] as const] : [],
  );
  return [...new Map(unconfirmed)].map(([message, file]) => ({
    severity: 'warning',
    title: 'Not confirmed by SPIN',
    message,
    file,
    startLine: 1,
  }));
}

/** Harnesses that share a header find the same things in it, and GitHub shows few annotations. */
function oncePerPlace(files: readonly FileReport[], outcome: Outcome): Annotation[] {
  const keyOf = ({ severity, title, file, startLine, startColumn }: Annotation): string =>
    JSON.stringify([severity, title, file, startLine, startColumn]);
  const taken = new Set<string>();
  return files.flatMap((file) => {
    const fresh = annotationsOf(file, outcome).filter((annotation) => !taken.has(keyOf(annotation)));
    for (const annotation of fresh) taken.add(keyOf(annotation));
    return fresh;
  });
}

export function annotate(outcome: Outcome): void {
  const files = outcome.report.files.toSorted((a, b) => +passes(a.verdict) - +passes(b.verdict));
  const all = [
    ...outcome.warnings.map((message): Annotation => ({ severity: 'warning', message })),
    ...spinAnnotations(files),
    ...oncePerPlace(files, outcome),
  ];
  for (const [severity, emit] of Object.entries(EMITTERS)) {
    const own = all.filter((annotation) => annotation.severity === severity);
    for (const annotation of own.slice(0, MOST_ANNOTATIONS))
      emit(annotationText(annotation.message), annotation);
    if (own.length > MOST_ANNOTATIONS) {
      emit(
        `${plural(own.length - MOST_ANNOTATIONS, `more ${severity}`)} left out. The job summary has them.`,
      );
    }
  }
}
