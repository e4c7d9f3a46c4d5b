import type { Span } from '../program/diagnostic.js';
import type { Site } from '../program/program.js';

/** A call `__tso_lint_place(N)` in the compiled text stands where the fence of place `N` would. */
export const PLACE_MARKER = '__tso_lint_place';

/** A point as clang's debug information gives it: the column counts bytes, and is 0 where it is not known. */
export interface DebugLocation {
  readonly directory: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** All that lowering knows of the user's text. */
export interface SourceView {
  /** The program's name. */
  readonly name: string;
  /** The construct at a point. Nothing for one in a system header, which then counts as its nearest caller's. */
  spanAt(location: DebugLocation): Span | undefined;
  /**
   * The place of a marker, or nothing if no fence may go there. Lowering gives each marker that it passes
   * outside a locked section a label of its own, and makes that a site of the function around it.
   */
  place(marker: number): Pick<Site, 'name' | 'kind' | 'span'> | undefined;
}
