import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { errorReport } from '../../src/check/report.js';
import { fileDiagnostic } from '../../src/program/diagnostic.js';
import { renderSarif } from '../../src/report/sarif.js';
import { lacksClang } from '../c/support.js';
import { runCli, scratch } from '../support/cli.js';
import { EVENT_H, harness } from '../support/harnesses.js';
import { BROKEN, DEKKER, ENDLESS, HARMLESS, LOGIC_BUG, ROBUST, SLEEPER } from '../support/models.js';

const schemaPath = createRequire(import.meta.url).resolve(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
);
const ajv = new Ajv({ schemaId: 'auto', format: 'full', allErrors: true, validateSchema: false });
const validate = ajv.compile(JSON.parse(readFileSync(schemaPath, 'utf8')));

/** The log's one run, once the log has passed the schema of SARIF 2.1.0. */
function validRun(text) {
  const log = JSON.parse(text);
  validate(log);
  expect(validate.errors).toBeNull();
  const [run] = log.runs;
  for (const { ruleId, ruleIndex } of run.results) expect(run.tool.driver.rules[ruleIndex].id).toBe(ruleId);
  return run;
}

const sarifOf = (files, ...args) =>
  validRun(runCli(['check', '--format', 'sarif', ...args], { cwd: scratch(files) }).stdout);
const uriOf = (result) => result.locations[0].physicalLocation.artifactLocation.uri;

describe('SARIF', () => {
  it('is checked by a schema that can fail', () => {
    expect(validate({ version: '2.1.0', runs: [{ tool: { driver: {} } }] })).toBe(false);
  });

  it('has no result for a robust model', () => {
    const run = sarifOf({ 'good.tso': ROBUST });
    expect(run).toMatchObject({ results: [], artifacts: [{ properties: { verdict: 'robust' } }] });
  });

  it('has a result for every other outcome', () => {
    const files = { 'a:b #1.tso': DEKKER, 'broken.tso': BROKEN, 'slow.tso': ENDLESS };
    const run = sarifOf(files, '--max-memory', '4');
    expect(run.results.map((result) => [uriOf(result), result.level, result.ruleId])).toEqual([
      ['a%3Ab%20%231.tso', 'error', 'not-robust'],
      ['a%3Ab%20%231.tso', 'error', 'not-robust'],
      ['broken.tso', 'error', expect.any(String)],
      ['slow.tso', 'warning', 'unknown'],
    ]);
    expect(run.invocations).toEqual([{ executionSuccessful: true }]);
  });

  it('calls the run unsuccessful, which keeps old alerts open, where a model was not looked at', () => {
    const run = sarifOf({ 'good.tso': ROBUST }, 'good.tso', 'missing.tso');
    expect(run.invocations).toEqual([{ executionSuccessful: false }]);
  });

  it('ends every region on a line', () => {
    const regions = [];
    const run = sarifOf({ 'm.tso': DEKKER, 'broken.tso': BROKEN });
    JSON.stringify(run, (key, value) => (key === 'region' && regions.push(value), value));
    expect(regions.length).toBeGreaterThan(10);
    expect(regions.map(({ endLine }) => endLine)).toEqual(regions.map(({ startLine }) => startLine));
  });

  it('has a result for a violation and a waiver, and none for an attack on a safe model', () => {
    const { results } = sarifOf({
      'a.tso': SLEEPER,
      'b.tso': LOGIC_BUG,
      'c.tso': HARMLESS.replace('<- 1;', '$& # tso-lint: allow cancel -- a hint'),
      'd.tso': HARMLESS.replace('shared', 'require safe shared'),
    });
    const lineOf = (result) => result.locations[0].physicalLocation.region.startLine;
    expect(
      results.map((result) => [
        result.ruleId,
        lineOf(result),
        result.codeFlows?.length,
        result.fixes?.length,
      ]),
    ).toEqual([
      ['unsafe', 4, 1, 1],
      ['logic-bug', 4, 1, undefined],
      ['waived', 5, undefined, undefined],
    ]);
  });

  it.skipIf(lacksClang)('places the result, its steps, their calls and the fix in a header', () => {
    const [result] = sarifOf({ 'a.tso.c': harness(), 'event.h': EVENT_H }).results;
    expect(uriOf(result)).toBe('event.h');
    const { frames } = result.codeFlows[0].threadFlows[0].locations[0].stack;
    expect(frames.map(({ location }) => uriOf({ locations: [location] }))).toEqual(['event.h', 'a.tso.c']);
    expect(result.fixes[0].artifactChanges).toMatchObject([
      { artifactLocation: { uri: 'event.h' }, replacements: [{}, {}] },
    ]);
  });

  it('gives the witness as one flow a thread, in one order', () => {
    const { threadFlows } = sarifOf({ 'm.tso': DEKKER }).results[0].codeFlows[0];
    const flows = threadFlows.map(({ id, locations }) => [
      id,
      locations.map((step) => [step.executionOrder, step.location.physicalLocation.region.startLine]),
    ]);
    // prettier-ignore
    expect(flows).toEqual([['t1', [[1, 5], [2, 6], [5, 5]]], ['t2', [[3, 10], [4, 11]]]]);
  });

  it.each(['\n', '\r\n', '\r'])('has one fix, which does what tso-lint fix does (line end %j)', (lineEnd) => {
    const model = DEKKER.replaceAll('  l1:', '  /* 😀 */ l1:').replaceAll('\n', lineEnd);
    const fixes = sarifOf({ 'm.tso': model }).results.flatMap((result) => result.fixes ?? []);
    expect(fixes).toHaveLength(1);
    const offset = (line, column) =>
      model.split(lineEnd, line - 1).join('').length + (line - 1) * lineEnd.length + column - 1;
    const fixed = fixes[0].artifactChanges[0].replacements.reduceRight(
      (text, { deletedRegion: at, insertedContent }) =>
        text.slice(0, offset(at.startLine, at.startColumn)) +
        insertedContent.text +
        text.slice(offset(at.endLine, at.endColumn)),
      model,
    );
    expect(fixed).toBe(runCli(['fix', '-'], { input: model }).stdout);
  });

  it("keeps users' text from becoming links or placeholders, and says when SPIN did not confirm", () => {
    const diagnostic = { ...fileDiagnostic('warning', 'odd', 'flag[1] {0} [a](b)'), path: './m.costs.csv' };
    const spin = { confirmed: false, message: 'SPIN did not confirm it.' };
    const run = validRun(renderSarif({ files: [{ ...errorReport('/x/m.tso', [diagnostic]), spin }] }));
    expect(run.results.map((result) => [uriOf(result), result.message.text])).toEqual([
      ['m.costs.csv', 'flag[1] {{0}} \\[a\\](b)'],
      ['file:///x/m.tso', spin.message],
    ]);
  });
});
