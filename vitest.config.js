import { defineConfig } from 'vitest/config';

const tests = (patterns) => patterns.map((pattern) => `__tests__/${pattern}.test.js`);

// These run only with TSO_LINT_LONG=1, as in CI, so that the rest takes under two minutes on two cores.
// The models and the comparisons with unreduced searches don't belong here: a broken engine must fail the quick run.
const SLOW = tests([
  'action/{checkout,files,gates,harnesses,life-cycle,properties,shards,trouble,workflows}',
  'c/{check,marked-unit,places,settings,workspace}',
  'c/lower/{cases,function-pointers,native,ordering,paths,reductions}',
  'check/{batch,best-fences,corpus,export,limits}',
  'cli/{acceptance,c,convert,faults,field,install,streams}',
  'engines/spin/{cli,container,corpus,machine,narrow,search,second-opinion}',
  'fences/{ilp,coverage/tools}',
  'report/properties',
  'syntax/{limits,lowering,saved-files}',
  'manual',
]);

// Files share a process, which saves loading and warming up the source for each. These two replace modules, so they can't.
const ISOLATED = tests(['action/client', 'check/batch']);

export default defineConfig({
  test: {
    exclude: process.env.TSO_LINT_LONG === '1' ? [] : SLOW,
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: tests(['**/*']), exclude: ISOLATED, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
    // The default keeps a core free, which is half of a small machine.
    maxWorkers: '100%',
    unstubEnvs: true,
    // Generous on purpose: a time-out here catches a hang, and speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
