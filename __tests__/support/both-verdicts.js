import fc from 'fast-check';
import { expect } from 'vitest';
import { seeded } from './check.js';

/** Runs a property that gives each case's verdict, and makes sure that it met both kinds often enough to mean something. */
export async function overBothVerdicts(arbitrary, runs, property) {
  const counts = { robust: 0, 'not-robust': 0 };
  await fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void counts[await property(value)]++),
    seeded(runs),
  );
  expect(Math.min(counts.robust, counts['not-robust'])).toBeGreaterThan(runs / 20);
}
