import { describe, expect, test } from 'vitest';
import { checkModel } from '../../../src/check/check.js';
import { readJob } from '../../../src/check/job.js';
import { DEFAULT_OPTIONS } from '../../../src/check/options.js';
import { secondOpinion } from '../../../src/check/second-opinion.js';
import { inputOf } from '../../support/check.js';
import { lacksSpin, localSpin, runOf } from './support.js';

const flags = ({ head = '', fence = '', copies = '' } = {}) => `program Flags
shared x, y ${head}
thread a { mem[x] <- 1; ${fence} if (mem[y] == 0) { critical {} } }
thread b${copies} { mem[y] <- 1; ${fence} if (mem[x] == 0) { critical {} } }
`;

/** The store on line 5 can be overtaken by a load of y, which is waived, or of z, both by one instruction. */
const waived = (other) => `program Waived
shared x, y, z
thread a { regs r; either { r <- y; } or { r <- z; }
  # tso-lint: allow y -- only a hint
  mem[x] <- 1;
  r <- mem[r]; expect r < 2; }
thread b { regs r; either { xchg(y, 1); } or { ${other} } r <- mem[x]; }
`;

const both = (text, spin) => checkModel(inputOf(text), { ...DEFAULT_OPTIONS, engine: 'both' }, { spin });

/** An engine that finds nothing, or that gives up. */
const stubborn = (kind, limit = undefined) => ({
  prepare: async () => undefined,
  open: () => ({
    search: async () => ({ kind: limit ? 'unknown' : 'unreachable', limit }),
    searchFailure: async () => ({ kind, limit }),
    close: async () => undefined,
  }),
});

test('a failure that SPIN rules out is a disagreement', async () => {
  const { verdict, diagnostics } = await both(flags({ head: 'require safe' }), stubborn('holds'));
  expect([verdict, diagnostics.at(-1).code]).toEqual(['error', 'engines-disagree']);
  expect(diagnostics.at(-1).message).toMatch(
    /block on line 3 fails on x86. SPIN: every property holds on x86/,
  );
});

test('what SPIN leaves open is named, with the reason once', async () => {
  const limit = { kind: 'timeout', message: 'Time is up.' };
  const { verdict, engines, spin } = await both(flags({ fence: 'mfence;' }), stubborn('unknown', limit));
  expect([verdict, engines, spin.confirmed]).toEqual(['robust', ['builtin'], false]);
  expect(spin.message).toBe(
    'SPIN did not confirm that the model is robust, nor that every property holds on x86. Time is up.',
  );
});

test('SPIN is not started for C', async () => {
  const job = { model: { program: { memory: {} } } };
  expect(await secondOpinion(job, { verdict: 'safe' }, { engine: undefined })).toMatchObject({
    confirmed: false,
    message: expect.stringContaining('SPIN does not cover C'),
  });
});

describe.skipIf(lacksSpin)('--engine both on properties and waivers', () => {
  const { engine } = localSpin();

  test.each([
    [
      'unsafe',
      flags({ head: 'require safe' }),
      'that a property fails on x86, that none fails without a store buffer, and that every property holds with the fences.',
    ],
    [
      'unsafe',
      flags({ fence: 'mfence;', copies: '[*]' }),
      'with 2 copies of b, that a property fails without any store buffer.',
    ],
    [
      'waived',
      waived('skip;'),
      'that every feasible attack is waived, that every property holds on x86, and the attacks that the waivers list.',
    ],
    [
      'not-robust',
      waived('xchg(z, 1);'),
      'the attacks, that every property holds on x86, that the fences leave only waived attacks, and that',
    ],
  ])('%s %#', async (verdict, text, words) => {
    expect(await both(text, engine)).toMatchObject({
      verdict,
      engines: ['builtin', 'spin'],
      spin: { confirmed: true, message: expect.stringContaining(words) },
    });
  });

  test('a pass that SPIN refutes is a disagreement', async () => {
    const options = { ...DEFAULT_OPTIONS, engine: 'both' };
    const job = await readJob(inputOf(flags({ head: 'require safe' })), options);
    const opinion = secondOpinion(job, { verdict: 'safe', witnesses: [] }, runOf(engine));
    await expect(opinion).rejects.toThrow(/holds on x86. SPIN: the critical block on line 3 fails on x86/);
  });
});
