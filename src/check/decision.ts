import type { Schedule } from '../attacks/attack.js';
import type { Limit, Reached } from '../engines/engine.js';
import type { Fence } from '../program/places.js';
import type { Violation } from '../violations/replay.js';
import type { Patched } from './patched.js';
import type { FileReport, Verdict } from './report.js';

/** A fence set whose text has been read and proved to pass again. */
export interface Repair {
  readonly patched: Patched;
  readonly optimal: boolean;
}

/** What the engine found, before it is put into words. */
export interface Decision {
  readonly verdict: Exclude<Verdict, 'error'>;
  readonly robustness: NonNullable<FileReport['robustness']>;
  readonly safety?: FileReport['safety'];
  /** Of the attacks that no waiver accepts. */
  readonly witnesses: readonly Schedule[];
  /** By waiver, of the attacks that it accepts. `isComplete` unless a limit ended the search for them. */
  readonly waived?: { readonly witnesses: readonly (readonly Schedule[])[]; readonly isComplete: boolean };
  /** The one to show. */
  readonly violation?: Violation;
  /** Whether the properties are proved under SC. */
  readonly holdsUnderSc?: boolean;
  readonly repair?: Repair;
  /** With a cost map: the smallest valid set. */
  readonly fewest?: readonly Fence[];
  /** Under `require safe`: the cheapest set that makes the program robust. */
  readonly robustFences?: readonly Fence[];
  /** Where a whole search covered every execution on x86. */
  readonly reached?: Reached;
  readonly limit?: Limit;
}
