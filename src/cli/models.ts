// From the paths on a command line to the models that they stand for.
import { existsSync, lstatSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CheckInput, InputFile } from '../check/options.js';
import { errorReport, type FileReport } from '../check/report.js';
import { costMapPaths, modelPaths } from '../fences/costs/beside.js';
import { fileDiagnostic, type Reading } from '../program/diagnostic.js';
import { checkOptions } from './check-options.js';
import type { Found } from './directory.js';
import type { Values } from './options.js';
import { isPiped, readFile, unreadable } from './read-file.js';
import { complain } from './streams.js';

/** A model to check, or the report that says why there is none. */
export type Entry =
  { readonly input: CheckInput; readonly isFoundLink?: boolean } | { readonly report: FileReport };

const NO_MODELS = fileDiagnostic(
  'error',
  'no-models',
  'This directory has no .tso or .tso.c file, other than any that git ignores. Name files of other formats one by one.',
);

/** Whatever is wrong with a path, reading it will say. */
function statOf(path: string, stat: typeof statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isDirectory(path: string): boolean {
  return path !== '-' && statOf(path, statSync)?.isDirectory() === true;
}

/** A hook passes the files that changed, and a changed cost map may move its model's fences. */
function modelsOfCostMap(path: string): Found[] {
  const models = modelPaths(path).filter((model) => existsSync(model));
  if (models.length === 0)
    complain(`Skipping ${path}: it is a cost map, and there is no ${modelPaths(path)[0]}.`);
  return models.map((model) => ({ path: model }));
}

async function expand(path: string): Promise<Found[]> {
  if (isDirectory(path)) return (await import('./directory.js')).modelsUnder(path);
  return modelPaths(path).length > 0 && existsSync(path) ? modelsOfCostMap(path) : [{ path }];
}

/** Each file once, under its first name. A link counts as named if it was named anywhere. */
function distinct(all: readonly Found[], identify: (path: string) => string): Found[] {
  const byIdentity = new Map<string, Found>();
  for (const found of all) {
    const identity = found.path === '-' ? '-' : identify(found.path);
    const first = byIdentity.get(identity);
    if (first === undefined || (first.isFoundLink && !found.isFoundLink)) byIdentity.set(identity, found);
  }
  return [...byIdentity.values()];
}

/** A dangling link counts as a map, and so gives an error instead of costs that silently are all 1. */
function costMapBeside(path: string): Reading<InputFile> | undefined {
  const beside = isPiped(path) ? undefined : costMapPaths(path).find((map) => statOf(map, lstatSync));
  return beside === undefined ? undefined : readFile(beside, 'cost map');
}

function load({ path, isFoundLink, failure }: Found, givenCosts: Reading<InputFile> | undefined): Entry {
  if (failure !== undefined) return { report: errorReport(path, [unreadable('directory', failure)]) };
  const model = readFile(path, 'model');
  if (!model.ok) return { report: errorReport(path, model.diagnostics) };
  const costs = givenCosts ?? costMapBeside(path);
  if (costs?.ok === false) return { report: errorReport(model.value.path, costs.diagnostics) };
  return { input: { ...model.value, costs: costs?.value }, isFoundLink };
}

/** Paths for which `identify` gives the same string are one model. */
export async function loadModels(
  paths: readonly string[],
  values: Values<'check'>,
  identify: (path: string) => string = resolve,
): Promise<Entry[]> {
  const named = paths.length === 0 && !values.hook ? ['.'] : paths;
  const expanded: Found[][] = [];
  for (const path of named) expanded.push(await expand(path));
  const all = values.hook
    ? await (await import('./hook.js')).affectedBy(expanded.flat(), checkOptions(values))
    : expanded.flat();
  const found = distinct(all, identify);
  // A gate that looked at nothing must not pass.
  if (found.length === 0) {
    if (values.hook) complain('Nothing was checked: the changes touch no model and no harness.');
    return named.filter(isDirectory).map((path) => ({ report: errorReport(path, [NO_MODELS]) }));
  }
  for (const path of named.filter((path, index) => expanded[index].length === 0 && isDirectory(path))) {
    complain(`Nothing was checked in ${path}: it has no model, other than any that git ignores.`);
  }
  const givenCosts = values.costs === undefined ? undefined : readFile(values.costs, 'cost map');
  return found.map((model) => load(model, givenCosts));
}
