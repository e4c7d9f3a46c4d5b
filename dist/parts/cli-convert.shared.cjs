"use strict";
const {
  EXIT_STATUS,
  STDERR,
  STDIN,
  STDOUT,
  UsageError,
  checkOptions,
  decode,
  isHarness,
  pageFor,
  readFile,
  readModel,
  renderDiagnostics,
  write
} = require("../core.cjs");

// src/cli/convert.ts
async function convertFile(name, options, conversion) {
  const file = readFile(name, "model");
  if (!file.ok) return file;
  const { path, bytes } = file.value;
  const source = decode(bytes);
  if (!source.ok) return source;
  const { text } = source.value;
  const model = isHarness(path) ? await (await (async () => require("./c-read-harness.cjs"))()).readHarness(file.value, options) : await readModel(path, text, options);
  if (!model.ok) return model;
  const result = conversion({ program: model.value.program, included: model.value.included, path, text });
  return { ...result, diagnostics: [...model.diagnostics, ...result.diagnostics] };
}
async function convert({ command, paths, values }, conversion) {
  if (paths.length !== 1) throw new UsageError(`${command} takes exactly one file.`, command);
  const result = await convertFile(paths[0], checkOptions(values), conversion);
  const path = paths[0] === "-" ? STDIN : paths[0];
  write(STDERR, renderDiagnostics(path, result.diagnostics, await pageFor(STDERR, values.color)));
  if (!result.ok) return EXIT_STATUS.error;
  write(STDOUT, result.value);
  return 0;
}

module.exports = {
  convert
};
