import type { Span } from '../../program/diagnostic.js';
import type { Call } from '../../program/program.js';
import type { DebugInfo, Location } from '../ir/debug-info.js';
import { checkNesting } from '../ir/limits.js';
import type { SourceView } from '../source-view.js';

/** Where a step comes from. Most steps are optimised away, so this is turned into a span only at the end. */
export interface Origin {
  /** The number of a location in the debug information. */
  readonly location?: number;
  /** The call that it runs in. All steps of one expanded call have the same object here. */
  readonly caller?: Origin;
  /** What runs in this is a thread's function, which no call has led to. */
  readonly isThreadStart?: boolean;
}

export interface Position {
  readonly span: Span;
  readonly call?: Call;
  readonly file: string;
  readonly function: string;
}

const NOWHERE: Position = { span: { line: 1, column: 1, start: 0, end: 0 }, file: '', function: '' };

export function runsWithin(origin: Origin, call: Origin | undefined): boolean {
  for (let outer = origin.caller; outer !== call; outer = outer.caller) if (outer === undefined) return false;
  return true;
}

export class Positions {
  private readonly locations = new Map<number, [Location, Span | undefined]>();
  private readonly calls = new Map<Position, Call>();
  private readonly positions = new Map<Origin, Position | undefined>();

  constructor(
    private readonly debug: DebugInfo,
    private readonly source: SourceView,
  ) {}

  of(origin: Origin): Position {
    return this.find(origin) ?? NOWHERE;
  }

  private find(origin: Origin | undefined): Position | undefined {
    if (origin === undefined) return undefined;
    if (!this.positions.has(origin)) {
      const { location, caller } = origin;
      const position = this.at(location, caller?.isThreadStart ? undefined : this.find(caller), 0);
      this.positions.set(origin, position ?? this.find(caller));
    }
    return this.positions.get(origin);
  }

  private at(id: number | undefined, outer: Position | undefined, depth: number): Position | undefined {
    if (id === undefined) return outer;
    checkNesting(depth);
    const [location, span] = this.located(id);
    const site = this.at(location.inlinedAt, outer, depth + 1);
    if (span === undefined) return site;
    const call = site && this.callAt(site, location.function);
    return { span, call, file: location.file, function: location.function };
  }

  /** All steps of one expanded call get the same object. */
  private callAt(site: Position, callee: string): Call {
    const known = this.calls.get(site);
    if (known?.callee === callee) return known;
    const call = { callee, span: site.span, ...(site.call && { caller: site.call }) };
    this.calls.set(site, call);
    return call;
  }

  private located(id: number): [Location, Span | undefined] {
    let entry = this.locations.get(id);
    if (entry === undefined) {
      const location = this.debug.location(id);
      this.locations.set(
        id,
        (entry = [location, location.line > 0 ? this.source.spanAt(location) : undefined]),
      );
    }
    return entry;
  }
}
