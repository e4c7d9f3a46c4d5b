"use strict";
const {
  patchOf
} = require("./report-patch.shared.cjs");
const {
  changesOf
} = require("./report-changes.shared.cjs");
const {
  RELATION_WORDS,
  VERDICT_WORDS,
  aimOfFences,
  attacksAgainst,
  describeCopies,
  describeFences2: describeFences,
  describePlace,
  describeRobustPrice,
  describeStep,
  describeTotals,
  describeVerdict,
  describeWaiver,
  explain,
  fenceNotes,
  formatCost,
  introduceExecution,
  isAttack,
  landmarksOf,
  lineOf,
  plural,
  positionOfStep,
  printable,
  stepNumbers,
  subjectOf,
  summarize,
  verdictNotes,
  waiversInUse,
  waysOut,
  witnessTable
} = require("../core.cjs");

// src/report/markdown/markup.ts
var LONGEST_TEXT = 2e3;
var ZERO_WIDTH_SPACE = "&#8203;";
var LINK_START = /@|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
var PUNCTUATION = /[\\`*~|$]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])[(:]|^[-+=#[]|(?<=^\d+)[.)]/gi;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
function oneLine(plain) {
  return printable(plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}\u2026` : plain);
}
function text(plain) {
  return oneLine(plain.replace(/\s*\n\s*/g, " ").trim()).replace(PUNCTUATION, "\\$&").replace(/[&<>]/g, (character) => ENTITIES[character]).replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`);
}
function backticksAround(content, least) {
  let longest = 0;
  for (const [run] of content.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(Math.max(least, longest + 1));
}
function code(plain) {
  const content = oneLine(plain);
  const ticks = backticksAround(content, 1);
  return ticks + (/^[` ]|[` ]$/.test(content) ? ` ${content} ` : content) + ticks;
}
function codeBlock(language, content) {
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}
${content}${content.endsWith("\n") ? "" : "\n"}${ticks}`;
}
function paragraphs(...blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function list(items) {
  return items.map((item) => `- ${item}`).join("\n");
}
function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell2) => cell2.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
function folded(summary, content) {
  return `<details><summary>${summary}</summary>

${content}

</details>`;
}
function warning(paragraph) {
  return `> [!WARNING]
> ${paragraph}`;
}

// src/report/markdown/execution.ts
var OPEN_STEPS = 12;
var FOLDED_STEPS = 100;
var NODES_IN_A_ROW = 5;
function cell(row) {
  const indentation = "&emsp;".repeat(row.depth);
  if (row.kind === "call") return `${indentation}_${text(row.text)}_`;
  const markdown = (row.step.action === "local" ? code(row.text) : text(row.text)) + (row.fails ? " (fails)" : "");
  return indentation + (row.key ? `**${markdown}**` : markdown);
}
function renderTable({ threads, rows, waits }) {
  const only = (column, markdown) => threads.map((_, index) => index === column ? markdown : "");
  return table(
    ["Step", "Line", ...threads.map(text)],
    [
      ...rows.map(
        (row) => row.kind === "fold" ? ["\u22EE", "", ...only(0, `_${row.text}_`)] : [row.kind === "step" ? String(row.number) : "", text(row.line), ...only(row.column, cell(row))]
      ),
      ...waits.map(({ column, line }) => ["", text(line), ...only(column, "**waits for ever**")])
    ]
  );
}
function renderWitness(evidence) {
  const steps = stepNumbers(evidence).size;
  if (steps === 0) return "";
  const title = steps > FOLDED_STEPS ? `${FOLDED_STEPS} of the ${steps} steps` : `All ${steps} steps`;
  const open = witnessTable(evidence, OPEN_STEPS);
  return paragraphs(
    text(isAttack(evidence) ? describeCopies(evidence) ?? "" : introduceExecution(evidence)),
    renderTable(open),
    open.rows.some(({ kind }) => kind === "fold") && folded(title, renderTable(witnessTable(evidence, FOLDED_STEPS)))
  );
}
function mermaidText(plain) {
  return printable(plain).replace(/[$:]/g, "$&\u200B").replace(/[^\p{L}\p{N} =[\]]/gu, (character) => `#${character.codePointAt(0)};`);
}
function renderDiagram(attack) {
  const numbers = stepNumbers(attack);
  const node = (index) => `s${numbers.get(index)}`;
  const label = (index) => {
    const step = { ...attack.witness[index], delayed: void 0, early: void 0 };
    return `step ${numbers.get(index)}, ${mermaidText(step.thread)}<br>${mermaidText(describeStep(step))}`;
  };
  const nodes = attack.cycle.map(({ from }) => `${node(from)}["${label(from)}"]`);
  const edges = attack.cycle.map(({ from, to, relation }, index) => {
    const words = RELATION_WORDS[relation];
    const lines = index === 0 ? `${words},<br>but overtaken` : words.replace(/(?<=^.{7,}) /, "<br>");
    return `${node(from)} -->|"${lines}"| ${node(to)}`;
  });
  const direction = nodes.length > NODES_IN_A_ROW ? "TB" : "LR";
  const overtaking = "linkStyle 0 stroke:red,stroke-width:3px";
  return codeBlock("mermaid", [`flowchart ${direction}`, ...nodes, ...edges, overtaking].join("\n  "));
}
function renderExecution(evidence) {
  const why = explain(evidence);
  if (why === void 0) return renderWitness(evidence);
  const inWords = paragraphs(list(why.reasons.map(text)), why.conclusion);
  if (!isAttack(evidence)) return paragraphs(renderWitness(evidence), why.lead, inWords);
  return paragraphs(
    renderWitness(evidence),
    "No interleaving of the threads matches this, since each of these steps must come before the next:",
    renderDiagram(evidence),
    folded("The cycle in words", inWords)
  );
}

// src/report/markdown/finding.ts
function findingsOf(file, groups = file.fences?.places.map((_, index) => [index]) ?? []) {
  const { violation } = file;
  const stops = (fences, { stoppedBy }) => stoppedBy.some((fence) => fences.includes(fence));
  const attacks = attacksAgainst(file).toSorted((a, b) => a.cycle.length - b.cycle.length);
  const mending = violation && groups.find((fences) => stops(fences, violation));
  const findings = groups.map((fences) => ({
    fences,
    ...fences === mending && { violation },
    attacks: attacks.filter((attack) => stops(fences, attack))
  }));
  const stopped = new Set(findings.flatMap((finding) => finding.attacks));
  return [
    ...findings,
    ...violation && !mending ? [{ fences: [], violation, attacks: [] }] : [],
    ...attacks.filter((attack) => !stopped.has(attack)).map((attack) => ({ fences: [], attacks: [attack] }))
  ];
}
function evidenceOf({ violation, attacks }) {
  return violation ? [violation, ...attacks] : [...attacks];
}
function positionsOf(file, finding) {
  const landmarks = evidenceOf(finding).slice(0, 1).flatMap(landmarksOf);
  const positions = [
    ...finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []),
    ...["load", "store", "failure"].flatMap((role) => landmarks.filter((each) => each.role === role)),
    ...(finding.violation?.witness.toReversed() ?? []).filter((step) => !step.synthetic).map(positionOfStep)
  ];
  return positions.map(({ line, column, endColumn, path = file.path }) => ({
    line,
    column,
    endColumn,
    path
  }));
}
function describeFence({ fences }, index) {
  const places = fences?.places ?? [];
  const place = places[index];
  return `Fence ${index + 1} of ${places.length} (cost ${formatCost(place.cost)}): ${lineOf(place)}, ${describePlace(place)}.`;
}
function headlineOf(file, finding) {
  const first = evidenceOf(finding).at(0);
  if (first !== void 0) return summarize(first);
  return file.violation && `${summarize(file.violation)} This is part of the fix.`;
}
function describeFinding(file, finding) {
  const first = evidenceOf(finding).at(0);
  const isHarm = finding.violation !== void 0 || file.violation !== void 0 && first === void 0;
  const harm = file.violation?.under === "sc" ? "A logic bug breaks a property" : "Store buffering breaks a property";
  const sentences = [
    headlineOf(file, finding),
    ...finding.fences.map((fence) => describeFence(file, fence)),
    ...fenceNotes(file),
    ...first ? [describeCopies(first), ...explain(first)?.reasons ?? []] : []
  ];
  return {
    title: isHarm ? harm : "Not robust against store buffering",
    sentences: sentences.filter((sentence) => sentence !== void 0)
  };
}
function renderFences(file, { fences }) {
  if (file.fences === null || fences.length === 0) return "";
  const { optimal, places } = file.fences;
  const each = fences.map((index) => text(describeFence(file, index)).replace(/^Fence \d+ of \d+/, "**$&**"));
  return [
    ...each,
    places.length > 1 && `The whole set is ${describeFences(file.fences)}: apply all of it.`,
    file.violation && `That makes ${subjectOf(file)} ${aimOfFences(file)}.`,
    optimal ? "No fix costs less." : "A cheaper fix may exist.",
    describeRobustPrice(file.fences)
  ].filter(Boolean).join(" ");
}
function renderOrigin(file, finding) {
  const steps = evidenceOf(finding).flatMap(({ witness }) => witness);
  const places = finding.fences.flatMap((fence) => file.fences?.places[fence] ?? []);
  const spansFiles = [...steps, ...places].some(({ path }) => path !== void 0);
  return spansFiles ? `Found by checking ${code(file.path)}. A line given without a file is in that one.` : "";
}
function renderWaysOut(file, attack) {
  return paragraphs(
    ...waysOut(file, attack).map(
      ({ advice, paste }) => paragraphs(renderMessage(advice), paste !== void 0 && codeBlock("text", printable(paste)))
    )
  );
}
function renderOtherAttack(file, attack) {
  const [store, load] = landmarksOf(attack);
  return folded(
    `Also stopped: the load on line ${load.line} overtakes the store on line ${store.line}`,
    paragraphs(text(summarize(attack)), renderExecution(attack), renderWaysOut(file, attack))
  );
}
function findingParts(file, finding, remedy = "") {
  const headline = headlineOf(file, finding);
  const first = evidenceOf(finding).at(0);
  const others = finding.attacks.filter((attack) => attack !== first);
  return [
    { rank: 0, markdown: headline === void 0 ? "" : `**${text(headline)}**` },
    { rank: 0, markdown: renderOrigin(file, finding) },
    { rank: 1, markdown: first === void 0 ? "" : renderExecution(first) },
    { rank: 0, markdown: renderFences(file, finding) },
    { rank: 0, markdown: remedy },
    { rank: 1, markdown: renderWaysOut(file, finding.attacks.at(0)) },
    ...others.map((attack) => ({ rank: 2, markdown: renderOtherAttack(file, attack) }))
  ];
}
function renderMessage(message) {
  const pieces = message.split(/(?<=^|\s)`([^`\n]+)`(?=$|[\s.,;:?)])/);
  return pieces.map((piece, index) => index % 2 === 1 ? code(piece) : text(piece)).reduce((joined, piece) => joined + (/^[.,;:?)]|^$/.test(piece) || joined === "" ? "" : " ") + piece);
}
function renderDiagnostic(file, diagnostic) {
  const { severity, message, line, column, excerpt, path = file.path } = diagnostic;
  const heading = `**${severity === "error" ? "Error" : "Warning"}** at ${code(`${path}:${line}:${column}`)}`;
  return paragraphs(
    `${heading}: ${renderMessage(message)} (${code(diagnostic.code)})`,
    excerpt !== void 0 && codeBlock("text", `${line} | ${printable(excerpt.replaceAll("	", " "))}`)
  );
}

// src/report/markdown/fit.ts
var ROOM_FOR_NOTE = 200;
function fit(parts, maxBytes) {
  const present = parts.filter(({ markdown }) => markdown !== "");
  const kept = /* @__PURE__ */ new Map();
  let room = maxBytes - ROOM_FOR_NOTE;
  for (const part of present.toSorted((a, b) => a.rank - b.rank)) {
    const form = [part.markdown, part.instead].find((each) => each && Buffer.byteLength(each) <= room);
    if (form === void 0) continue;
    kept.set(part, form);
    room -= Buffer.byteLength(`${form}

`);
  }
  const missing = present.length - kept.size;
  return paragraphs(
    ...present.map((part) => kept.get(part)),
    missing > 0 && `_${plural(missing, "part")} left out for lack of room. The JSON report has everything._`
  );
}

// src/report/markdown/patch.ts
const { isUtf8 } = require("node:buffer");
function isHarmless(line) {
  const visible = line.replace(/\t|\r$/g, " ");
  return printable(visible) === visible && !visible.trimStart().startsWith("::");
}
function encodedCommand(patch) {
  const lines = patch.toString("base64").replace(/.{1,76}/g, "$&\n");
  return codeBlock("sh", `base64 --decode <<'END' | git apply
${lines}END`);
}
function renderPatchSection(report, medium) {
  const changes = changesOf(report.files);
  const patch = Buffer.from(patchOf(changes));
  if (patch.length === 0) return "";
  const isText = isUtf8(patch) && !patch.includes(0);
  const harmless = patch.toString().split("\n").every(isHarmless);
  const shown = isText && (harmless || medium === "github");
  const copiesWell = isText && harmless && !patch.includes("\r");
  const isWhole = changes.every((change) => change.isWhole);
  return paragraphs(
    "### Patch",
    !isWhole && warning(
      "The fences of two harnesses collide, so this patch lacks some. Apply it and check again, or run `tso-lint fix`."
    ),
    shown && `${isWhole ? "This inserts every fence. " : ""}Save it to a file and run \`git apply\` on that.`,
    shown && codeBlock("diff", patch.toString()),
    !copiesWell && folded("A command that applies the patch and keeps every byte and line end", encodedCommand(patch))
  );
}

// src/report/markdown/report.ts
var RANK = { heading: 0, patch: 1, overview: 2, file: 3, finding: 4 };
var MOST_ROWS = 100;
var MOST_PATHS = 5;
var MARKS = {
  error: "\u26D4",
  unsafe: "\u274C",
  "not-robust": "\u274C",
  unknown: "\u2753",
  waived: "\u2705",
  safe: "\u2705",
  robust: "\u2705"
};
var WORST_FIRST = Object.keys(MARKS);
function renderOverview(files) {
  const row = (file) => [
    code(file.path),
    `${MARKS[file.verdict]} ${describeVerdict(file)}`,
    file.fences?.places.length ? describeFences(file.fences) : "",
    file.engines.join(", ")
  ];
  return paragraphs(
    files.length > 0 && table(["Model", "Verdict", "Needs", "Engines"], files.slice(0, MOST_ROWS).map(row)),
    files.length > MOST_ROWS && `_The table leaves out ${plural(files.length - MOST_ROWS, "model")}._`
  );
}
function spinParts(files) {
  const groups = /* @__PURE__ */ new Map();
  for (const file of files) {
    if (file.spin) groups.set(file.spin.message, [...groups.get(file.spin.message) ?? [], file]);
  }
  return [...groups].map(([message, group]) => {
    const paths = group.slice(0, MOST_PATHS).map(({ path }) => code(path));
    const more = group.length > MOST_PATHS ? ` and ${group.length - MOST_PATHS} more` : "";
    const sentence = `${files.length > 1 ? `${paths.join(", ")}${more}: ` : ""}${renderMessage(message)}`;
    return { rank: RANK.overview, markdown: group[0].spin?.confirmed ? sentence : warning(sentence) };
  });
}
function renderFenceList(file) {
  const { fences, violation } = file;
  if (!fences?.places.length) return "";
  return paragraphs(
    violation && `The ${fences.optimal ? "cheapest " : ""}fences that make it ${aimOfFences(file)}:`,
    list(fences.places.map((_, index) => text(describeFence(file, index)))),
    fenceNotes(file).map(text).join(" ")
  );
}
function findingPart(file, finding) {
  const parts = findingParts(file, finding);
  const join = (kept) => paragraphs(...kept.map(({ markdown }) => markdown));
  return { rank: RANK.finding, markdown: join(parts), instead: join(parts.filter(({ rank }) => rank === 0)) };
}
function fileParts(file, findings) {
  const { path, verdict, limit, diagnostics, violation } = file;
  if ((verdict === "robust" || verdict === "safe") && !limit && diagnostics.length === 0) return [];
  const harm = findings.find((finding) => finding.violation);
  const heading = paragraphs(
    `### ${code(path)}: ${VERDICT_WORDS[verdict]}`,
    // Its execution may be in a comment, but the harm is always said first.
    violation && !harm && `**${text(summarize(violation))}**`
  );
  const standing = paragraphs(
    limit && warning(renderMessage(limit.message)),
    renderFenceList(file),
    verdictNotes(file).map(text).join(" "),
    list(waiversInUse(file).map((waiver) => text(describeWaiver(waiver))))
  );
  return [
    { rank: RANK.file, markdown: heading },
    // The list below has its fence.
    ...harm ? [{ ...findingPart(file, { ...harm, fences: [] }), rank: RANK.file }] : [],
    { rank: RANK.file, markdown: standing },
    ...diagnostics.map((diagnostic) => ({
      rank: diagnostic.severity === "error" ? RANK.file : RANK.finding,
      markdown: renderDiagnostic(file, diagnostic)
    })),
    ...findings.filter((finding) => finding !== harm && finding.attacks.length > 0).map((finding) => findingPart(file, finding))
  ];
}
function renderSummary(report, layout) {
  const { medium, maxBytes, notes = [], findings = findingsOf } = layout;
  const files = report.files.toSorted(
    (a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict)
  );
  return fit(
    [
      { rank: RANK.heading, markdown: `## tso-lint checked ${describeTotals(files)}` },
      ...notes.map((markdown) => ({ rank: RANK.heading, markdown })),
      { rank: RANK.overview, markdown: renderOverview(files) },
      ...spinParts(files),
      ...files.flatMap((file) => fileParts(file, findings(file))),
      {
        rank: RANK.patch,
        markdown: renderPatchSection(report, medium),
        instead: warning(
          "The patch is too long to show. It is in `patch-file`, and `tso-lint fix` applies it."
        )
      }
    ],
    maxBytes
  );
}
function renderMarkdown(report) {
  return `${renderSummary(report, { medium: "terminal", maxBytes: Infinity })}
`;
}

module.exports = {
  code,
  codeBlock,
  paragraphs,
  folded,
  warning,
  findingsOf,
  positionsOf,
  describeFinding,
  findingParts,
  renderMessage,
  renderDiagnostic,
  fit,
  renderSummary,
  renderMarkdown
};
