import type { Diagnostic, Span } from '../program/diagnostic.js';
import type { Program, Thread, Transition } from '../program/program.js';
import { quote } from '../syntax/nearest.js';
import { keyOf, spansThroughWrappers } from './places/wrappers.js';
import type { WaiverComment } from './settings/directives.js';
import { accessPathOf, endsIn, type AccessPath } from './text/access-path.js';
import { LEADS_ON } from './text/keywords.js';
import type { SourceFile } from './text/source-file.js';
import { indexAt, isCode } from './text/tokens.js';

export interface PlacedWaiver extends WaiverComment {
  readonly file: SourceFile;
}

/** The lines that a waiver may stand for: its own, and the one below it and any comments that follow. */
function linesOf({ file, start, end }: PlacedWaiver): number[] {
  const { tokens, lines } = file;
  let at = indexAt(tokens, start);
  if (tokens[at].kind === 'directive') return [];
  const before = file.code.tokens[indexAt(file.code.tokens, start) - 1];
  const own =
    before !== undefined && lines.lineAt(before.end) === lines.lineAt(start) ? [lines.lineAt(start)] : [];
  if (own.length > 0 && !LEADS_ON.has(before.text)) return own;
  for (let line = lines.lineAt(end); ++at < tokens.length && lines.lineAt(tokens[at].start) <= line + 1;) {
    line = lines.lineAt(tokens[at].end);
    if (isCode(tokens[at])) return [...own, line];
  }
  return own;
}

/** An argument after the first that may load something. */
const LATER_ACCESS = /,[^]*(->|[[*.])/;

interface Load {
  readonly transition: Transition;
  /** All that the source calls it. */
  readonly paths: readonly AccessPath[];
}

class Accesses {
  readonly stores: { transition: Transition; spans: Span[] }[] = [];
  readonly loads: Load[] = [];

  constructor(
    private readonly program: Program,
    private readonly files: readonly SourceFile[],
    private readonly withWork: ReadonlySet<string>,
  ) {
    for (const thread of program.threads) this.add(thread);
  }

  private add({ transitions }: Thread): void {
    const bySpan = new Map<string, Transition[]>();
    for (const transition of transitions) {
      const { kind } = transition.instruction;
      if (kind === 'store')
        this.stores.push({ transition, spans: spansThroughWrappers(transition, this.withWork) });
      if (kind !== 'load') continue;
      let key = keyOf(transition.span);
      for (let { call } = transition; call !== undefined; call = call.caller) key += `\n${keyOf(call.span)}`;
      if (!bySpan.get(key)?.push(transition)) bySpan.set(key, [transition]);
    }
    for (const loads of bySpan.values()) {
      for (const transition of loads) {
        const shown = this.pathOfAddress(transition);
        const texts = spansThroughWrappers(transition, this.withWork).map((span) => this.textAt(span));
        // All the loads in a macro's call have its span. A chain in its first argument ends in the last of them.
        const endsChain = transition === loads.at(-1) && shown === undefined && !LATER_ACCESS.test(texts[0]);
        const written = loads.length === 1 || endsChain ? texts.map(accessPathOf) : [];
        this.loads.push({ transition, paths: [...written, shown].filter((path) => path !== undefined) });
      }
    }
  }

  private textAt({ path, start, end }: Span): string {
    return this.files.find((file) => file.path === path)?.text.slice(start, end) ?? '';
  }

  /** The name that a witness shows. */
  private pathOfAddress({ instruction }: Transition): AccessPath | undefined {
    if (instruction.kind !== 'load' || instruction.address.kind !== 'constant') return undefined;
    const { address, bytes = 1 } = instruction;
    const { memory } = this.program;
    if (memory === undefined || memory.fault(address.value, bytes, 'load') !== undefined) return undefined;
    return accessPathOf(memory.name(Number(address.value), bytes) ?? '');
  }

  storesUnder(waiver: PlacedWaiver): Transition[] {
    const { path, lines } = waiver.file;
    const onEachLine = linesOf(waiver).map((line) =>
      this.stores.filter(({ spans }) =>
        spans.some((span) => span.path === path && span.line <= line && line <= lines.lineAt(span.end)),
      ),
    );
    return onEachLine.find((stores) => stores.length > 0)?.map(({ transition }) => transition) ?? [];
  }

  loadsOf(name: string): Transition[] {
    const wanted = accessPathOf(name);
    if (wanted === undefined) return [];
    return this.loads
      .filter(({ paths }) => paths.some((path) => endsIn(path, wanted)))
      .map(({ transition }) => transition);
  }
}

/** Marks the stores that each waiver stands at and the loads that it names. */
export function withWaivers(
  program: Program,
  waivers: readonly PlacedWaiver[],
  files: readonly SourceFile[],
  withWork: ReadonlySet<string>,
): { program: Program; warnings: Diagnostic[] } {
  const warnings: Diagnostic[] = [];
  if (waivers.length === 0) return { program, warnings };
  const accesses = new Accesses(program, files, withWork);
  const marks = new Map<Transition, Set<number>>();
  waivers.forEach((waiver, index) => {
    const stores = accesses.storesUnder(waiver);
    const loads = waiver.names.flatMap((name) => {
      const named = accesses.loadsOf(name);
      if (named.length === 0 && name !== '*' && stores.length > 0) {
        const message = `No thread loads anything shared that is called ${quote(name)}, so that name waives nothing.`;
        warnings.push(waiver.file.diagnosticAt(waiver, 'warning', 'unknown-waiver-name', message));
      }
      return named;
    });
    for (const access of [...stores, ...loads])
      marks.set(access, (marks.get(access) ?? new Set()).add(index));
  });
  const marked = (transition: Transition): Transition =>
    marks.has(transition) ? { ...transition, waivers: [...(marks.get(transition) ?? [])] } : transition;
  return {
    warnings,
    program: {
      ...program,
      threads: program.threads.map((thread) => ({ ...thread, transitions: thread.transitions.map(marked) })),
      waivers: waivers.map(({ file, start, end, names, reason }) => ({
        span: file.span({ start, end }),
        names,
        reason,
        addresses: names.includes('*') ? 'any' : [],
      })),
    },
  };
}
