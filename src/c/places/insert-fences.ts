import type { Fence } from '../../program/places.js';
import type { Edit } from '../../syntax/model.js';
import type { SourceFile } from '../text/source-file.js';
import { endsBody, type BareBody, type Candidate } from './candidates.js';
import { Layout } from './layout.js';

export interface Choice {
  readonly fence: Fence;
  readonly candidate: Candidate;
  /** The statement to insert. */
  readonly text: string;
}

/** A body that gets braces, and the fences that need them. */
interface Wrap extends BareBody {
  readonly fences: Fence[];
  /** `inline` stays on its head's line, `below` has a line of its own, and `moved` is given one. */
  readonly form: 'inline' | 'below' | 'moved';
  /** That of the `if`, `else` or loop. */
  readonly indent: string;
}

/** The order of insertions at one offset. */
const [END_FENCE, CLOSE, OPEN, FENCE, INDENT] = [0, 1, 2, 3, 4];

class Writer {
  private readonly layout: Layout;
  private readonly wraps = new Map<number, Wrap>();
  private readonly edits: (Edit & { rank: number })[] = [];

  constructor(private readonly file: SourceFile) {
    this.layout = new Layout(file);
  }

  write(choices: readonly Choice[]): Edit[] {
    for (const { candidate, fence } of choices)
      if (candidate.body) this.wrapOf(candidate.body).fences.push(fence);
    // Inner ones first, as they close first.
    for (const wrap of [...this.wraps.values()].sort((a, b) => b.first - a.first)) this.brace(wrap);
    for (const choice of choices) this.fence(choice);

    const merged: Edit[] = [];
    for (const { start, end, text, fences } of this.edits.sort(
      (a, b) => a.start - b.start || a.rank - b.rank,
    )) {
      const before = merged.at(-1)?.end === start ? merged.pop() : undefined;
      merged.push(
        this.file.placed({
          start: before?.start ?? start,
          end,
          text: (before?.text ?? '') + text,
          fences: [...new Set([...(before?.fences ?? []), ...fences])],
        }),
      );
    }
    return merged;
  }

  private insert(start: number, rank: number, text: string, fences: readonly Fence[], end = start): void {
    this.edits.push({ start, end, rank, text, fences });
  }

  private wrapOf(body: BareBody): Wrap {
    const { layout } = this;
    const { first, last } = body;
    const isLong =
      layout.lineOf(first) < layout.lineOf(last) &&
      layout.lineEndAfter(last) !== undefined &&
      !layout.isUnderWaiver(first);
    const form = layout.indentOf(first) !== undefined ? 'below' : isLong ? 'moved' : 'inline';
    const wrap = this.wraps.get(first) ?? {
      ...body,
      form,
      fences: [],
      indent: layout.indentOfLine(layout.headBefore(first)),
    };
    this.wraps.set(first, wrap);
    return wrap;
  }

  /** The indentation that a line at this token gains from the bodies around it that are moved. */
  private gained(token: number): string {
    const around = [...this.wraps.values()].filter(
      ({ form, first, last }) => form === 'moved' && first <= token && token <= last,
    );
    // Asking for the unit reads the whole file.
    return around.length === 0 ? '' : this.layout.unit.repeat(around.length);
  }

  private lineEndAt(token: number): string {
    return this.file.lines.lineEndOf(this.layout.lineOf(token));
  }

  private brace(wrap: Wrap): void {
    const { layout } = this;
    const { code, lines, text } = this.file;
    const { first, last, form, fences } = wrap;
    const [headEnd, start] = [code.tokens[first - 1].end, code.tokens[first].start];
    const [indent, lineEnd] = [this.gained(first - 1) + wrap.indent, this.lineEndAt(first)];
    if (form === 'inline') this.insert(start, OPEN, '{ ', fences);
    else if (form === 'below' && (!layout.bracesStandAlone || layout.followsWaiver(first)))
      this.insert(headEnd, OPEN, ' {', fences);
    else if (form === 'below')
      this.insert(layout.lineStartAbove(first), OPEN, `${indent}{${lineEnd}`, fences);
    else {
      const brace = `${layout.bracesStandAlone ? lineEnd + indent : ' '}{${lineEnd}${indent}${layout.unit}`;
      this.insert(text.slice(headEnd, start).trim() === '' ? headEnd : start, OPEN, brace, fences, start);
      for (let line = layout.lineOf(first) + 1; line <= layout.lineOf(last); line++) {
        // White space after a backslash would become part of a string.
        if (
          lines.textOf(line).trim() === '' ||
          lines
            .textOf(line - 1)
            .trimEnd()
            .endsWith('\\')
        )
          continue;
        this.insert(lines.startOf(line), INDENT, layout.unit, fences);
      }
    }

    const end = layout.lineEndAfter(last);
    if (form === 'inline' || end === undefined) this.insert(code.tokens[last].end, CLOSE, ' }', fences);
    else if (this.goesOn(wrap, end)) this.insert(code.tokens[last + 1].start, CLOSE, '} ', fences);
    else this.insert(end, CLOSE, `${lineEnd}${indent}}`, fences);
  }

  /** Whether the closing brace belongs on the next line, before an `else` or the `while` of a `do`. */
  private goesOn({ first, last, indent }: Wrap, lineEnd: number): boolean {
    const { code, text } = this.file;
    const word = code.text(first - 1) === 'do' ? 'while' : 'else';
    if (this.layout.bracesStandAlone || code.text(last + 1) !== word) return false;
    const isOutermost = ![...this.wraps.values()].some((other) => other.last === last && other.first < first);
    const isNext = text.slice(lineEnd, code.tokens[last + 1].start).trim() === '';
    return isOutermost && isNext && this.layout.indentOf(last + 1) === indent;
  }

  private fence({ candidate, fence, text }: Choice): void {
    const { layout } = this;
    const { token, kind, body, neighbour } = candidate;
    const { start, end } = this.file.code.tokens[token];
    const wrap = body && this.wrapOf(body);
    const lineEnd = this.lineEndAt(token);
    const own = layout.followsWaiver(token) ? undefined : layout.indentOf(token);
    if (wrap !== undefined && endsBody(candidate)) {
      const at = wrap.form === 'inline' ? undefined : layout.lineEndAfter(token);
      const indent = this.gained(token) + (layout.indentOf(neighbour ?? wrap.first) ?? wrap.indent);
      this.insert(at ?? end, END_FENCE, at === undefined ? ` ${text}` : lineEnd + indent + text, [fence]);
    } else if (own !== undefined) {
      const beside = neighbour === undefined ? undefined : layout.indentOf(neighbour);
      const indent =
        this.gained(token) +
        (beside ?? (kind === 'block-end' || layout.startsLabel(token) ? own + layout.unit : own));
      this.insert(layout.lineStartAbove(token), FENCE, indent + text + lineEnd, [fence]);
    } else if (wrap?.form === 'moved' && wrap.first === token) {
      this.insert(start, FENCE, text + lineEnd + this.gained(token) + wrap.indent, [fence]);
    } else {
      const isTight = wrap?.first !== token && /\S/.test(this.file.text[start - 1]);
      this.insert(start, FENCE, `${isTight ? ' ' : ''}${text} `, [fence]);
    }
  }
}

/** Disjoint edits, sorted by file and position. They mean what the markers of these candidates mean. */
export function insertFences(choices: readonly Choice[]): Edit[] {
  const files = [...new Set(choices.map(({ candidate }) => candidate.file))];
  return files
    .sort((a, b) => ((a.path ?? '') < (b.path ?? '') ? -1 : 1))
    .flatMap((file) => new Writer(file).write(choices.filter(({ candidate }) => candidate.file === file)));
}
