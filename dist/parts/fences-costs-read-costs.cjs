"use strict";
const {
  LIMITS,
  Lines,
  OPEN_CONFLICT,
  PROFILE_BYTES,
  Problems,
  decode,
  fileDiagnostic,
  mergeConflict
} = require("../core.cjs");

// src/fences/costs/read-costs.ts
var SNIFFED_BYTES = 4096;
var TOO_LARGE = `The profile is larger than the limit of ${PROFILE_BYTES >> 20} MiB. Keep only the files that matter, as \`lcov --extract\` does.`;
async function readCosts(subject, { path, bytes }) {
  const text = await textOf(bytes);
  const reading = text.ok ? await readText(subject, path, text.value) : text;
  return { ...reading, diagnostics: reading.diagnostics.map((diagnostic) => ({ ...diagnostic, path })) };
}
function refuse(code, message) {
  return { ok: false, diagnostics: [fileDiagnostic("error", code, message)] };
}
function profileFormatOf(text) {
  const head = text.slice(0, SNIFFED_BYTES);
  if (/^(TN|SF):/.test(head.replace(/^#.*/gm, "").trimStart())) return "lcov";
  const field = /^[\s[]*\{\s*"(gcc_version|format_version|current_working_directory|data_file|files|data)"/;
  return field.test(head) && !/"costs"\s*:/.test(text) ? "gcov" : void 0;
}
async function textOf(packed) {
  let bytes = packed;
  if (bytes.length <= PROFILE_BYTES && bytes[0] === 31 && bytes[1] === 139) {
    try {
      bytes = (await (async () => require("node:zlib"))()).gunzipSync(packed, { maxOutputLength: PROFILE_BYTES });
    } catch (error) {
      const { code, message } = error;
      if (code === "ERR_BUFFER_TOO_LARGE") return refuse("file-too-large", TOO_LARGE);
      return refuse("profile-syntax", `The file is packed with gzip, and is damaged: ${message}.`);
    }
  }
  if (bytes.length > PROFILE_BYTES) return refuse("file-too-large", TOO_LARGE);
  const large = bytes.length > LIMITS.fileBytes ? new TextDecoder().decode(bytes) : "";
  if (profileFormatOf(large) !== void 0) return { ok: true, value: large, diagnostics: [] };
  const source = decode(bytes);
  return source.ok ? { ...source, value: source.value.text } : source;
}
async function readText(subject, path, text) {
  if (text.trim() === "") {
    return refuse(
      "empty-file",
      "The cost map is empty. Delete it, or fill it from `tso-lint profile` or a coverage run."
    );
  }
  const lines = new Lines(text);
  const conflict = mergeConflict(lines, OPEN_CONFLICT);
  if (conflict) return { ok: false, diagnostics: conflict };
  const isJson = /^\s*\{/.test(text) || /\.jsonc?$/i.test(path) && !/^\s*thread\b/i.test(text);
  const isNamedLcov = /\.(info|lcov)$/i.test(path) && !isJson && !/\blabel\b/i.test(text);
  const profile = profileFormatOf(text) ?? (isNamedLcov ? "lcov" : void 0);
  if (profile !== void 0) {
    const { priceByCoverage } = await (async () => require("./fences-coverage-price.cjs"))();
    return Problems.collect(lines, (problems) => priceByCoverage(subject, profile, problems));
  }
  const { resolveCosts } = await (async () => require("./fences-costs-resolve.cjs"))();
  const parse = isJson ? (await (async () => require("./fences-costs-json.cjs"))()).parseJson : (await (async () => require("./fences-costs-csv.cjs"))()).parseCsv;
  return Problems.collect(lines, (problems) => resolveCosts(subject, parse(problems), problems));
}
module.exports = {
  readCosts
};
