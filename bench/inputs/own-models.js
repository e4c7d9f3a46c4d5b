// This repository's own files, with their `N` set.
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { ROOT } from '../settings.js';

export function ownFile(path, known) {
  return { file: parse(path).base, text: readFileSync(join(ROOT, path), 'utf8'), ...known };
}

const sized = (path, known) => (size) => {
  const { name, ext } = parse(path);
  const text = ownFile(path).text.replace(/\bN = \d+/, `N = ${size}`);
  return { file: `${name}-${size}${ext}`, text, ...known };
};

export const mcsLock = sized('examples/mcs-lock.tso', { verdict: 'robust' });
export const mcsProperty = sized('bench/models/mcs-property.tso', { safety: 'safe' });
export const mcsHarness = sized('bench/c/mcs-lock.c', { verdict: 'robust', safety: 'safe' });
export const clhLock = sized('bench/models/clh-lock.tso', { verdict: 'robust' });
export const guardedSection = sized('bench/models/guarded-section.tso', { verdict: 'robust' });
export const filterLock = sized('bench/models/filter-lock.tso', { verdict: 'not-robust', cost: 1 });
export const lateCopies = sized('bench/models/late-copies.tso', { verdict: 'not-robust', cost: 2 });
