import { edgesOf, type Edges } from './control-flow.js';
import { wholeOf } from './epilogue.js';
import { asAddress, evaluatePartial, UNKNOWN, type Addresses } from './partial-values.js';
import { faultOf, initialValue, type Program, type Transition } from './program.js';
import { rolesOf, type Role } from './roles.js';
import { sliceRoles, type AddressTable, type Slice, type Valuation } from './slice.js';
import type { Value } from './value.js';

/** Past these, values are merged into `UNKNOWN`. That keeps the work in step with the program's size. */
const VALUES_PER_ADDRESS = 64;
const VALUATIONS_PER_LABEL = 256;
const VALUATIONS_IN_ALL = 200_000;

/** In registers handled, with each valuation counting as some more. Past it, only the text says what addresses are. */
const MOST_WORK = 20_000_000;
/** A harness is mostly pointers and set-up, which take long to follow and seldom come out known. */
const MOST_WORK_FOR_C = 2_000_000;
const WORK_PER_VALUATION = 8;
const ARRIVALS_PER_LOOK_AT_THE_CLOCK = 256;

class TooMuchWork extends Error {}

const NONE: Addresses = new Set();

export interface Analysis {
  readonly roles: readonly Role[];
  /** By thread, the indices of the roles of its copies. */
  readonly rolesOfThread: readonly (readonly number[])[];
  /** Covers every TSO computation, with any number of copies. */
  readonly addresses: AddressTable;
}

const analyses = new WeakMap<Program, Analysis>();

export function wasAnalysed(program: Program): boolean {
  return analyses.has(program);
}

/** The first call does the work. Once it `isLate`, it settles for what the text says. */
export function analyse(program: Program, isLate: () => boolean = () => false): Analysis {
  let analysis = analyses.get(program);
  if (analysis === undefined) {
    const whole = wholeOf(program);
    analysis =
      whole === undefined ? analysisOf(program, isLate) : narrowedTo(program, analyse(whole, isLate));
    analyses.set(program, analysis);
  }
  return analysis;
}

function analysisOf(program: Program, isLate: () => boolean): Analysis {
  const roles = rolesOf(program);
  const rolesOfThread = program.threads.map((): number[] => []);
  roles.forEach(({ members }, role) => {
    for (const thread of new Set(members.map((member) => member.thread))) rolesOfThread[thread].push(role);
  });
  return { roles, rolesOfThread, addresses: addressesOf(program, roles, isLate) };
}

/** For a program that is the analysed one with fewer accesses. */
function narrowedTo({ threads }: Program, whole: Analysis): Analysis {
  const roles = whole.roles.map((role) => ({ ...role, code: threads[role.members[0].thread] }));
  const addresses = whole.addresses.map((table, role) =>
    table.map((set, index) => ('address' in roles[role].code.transitions[index].instruction ? set : NONE)),
  );
  return { roles, rolesOfThread: whole.rolesOfThread, addresses };
}

function addressesOf(program: Program, roles: readonly Role[], isLate: () => boolean): AddressTable {
  const written = writtenAddresses(roles);
  if (!written.some((role) => role.some((addresses) => addresses.has(UNKNOWN)))) return written;
  try {
    return new ValueFlow(program, roles, written, isLate).run();
  } catch (error) {
    if (error instanceof TooMuchWork) return written;
    throw error;
  }
}

/** What the text alone says: an address that depends on a register is `UNKNOWN`. */
function writtenAddresses(roles: readonly Role[]): AddressTable {
  return roles.map(({ code, self }) => {
    const registers = code.registers.map(() => UNKNOWN);
    return code.transitions.map(({ instruction }) =>
      'address' in instruction
        ? new Set([asAddress(evaluatePartial(instruction.address, registers, self))])
        : NONE,
    );
  });
}

/** A thread at a load. */
interface Reader {
  readonly role: number;
  readonly transition: Transition;
  readonly valuation: Valuation;
}

interface Contents {
  /** Those that are stored there. */
  readonly values: Set<Value>;
  readonly readers: Reader[];
}

interface Arrivals {
  readonly seen: Set<string>;
  /** Covers the valuations that came after the label was full. */
  merged?: Valuation;
}

/**
 * Runs each role on its own, letting a load return any value that some thread ever stores at its address.
 * No order between threads is assumed, so store buffers cannot add to what this finds.
 */
class ValueFlow {
  private readonly slices: readonly Slice[];
  private readonly table: Addresses[][];
  private readonly arrivals: Arrivals[][];
  private readonly memory = new Map<number, Contents>();
  private readonly work: { role: number; label: number; valuation: Valuation }[] = [];
  private readonly edges: readonly Edges[];
  private readonly perLabel: number;
  /** Set by a store that may go anywhere. */
  private clobbered = false;
  private workDone = 0;
  private arrived = 0;
  private readonly mostWork: number;

  constructor(
    private readonly program: Program,
    roles: readonly Role[],
    written: AddressTable,
    private readonly isLate: () => boolean,
  ) {
    this.mostWork = program.memory === undefined ? MOST_WORK : MOST_WORK_FOR_C;
    this.slices = sliceRoles(roles, written, 'addresses', (livePairs) => {
      if (livePairs > this.mostWork || isLate()) throw new TooMuchWork();
    }).byRole;
    this.table = roles.map(({ code }) => code.transitions.map(() => NONE));
    this.edges = roles.map(({ code }) => edgesOf(code));
    this.arrivals = roles.map(() => []);
    const accesses = written.reduce((sum, role) => sum + role.filter((set) => set !== NONE).length, 0);
    this.perLabel = Math.max(2, Math.min(VALUATIONS_PER_LABEL, Math.floor(VALUATIONS_IN_ALL / accesses)));
  }

  run(): AddressTable {
    this.slices.forEach((slice, role) => this.arrive(role, slice.role.code.initial, slice.initial()));
    for (let item = this.work.pop(); item !== undefined; item = this.work.pop()) {
      const { role, label, valuation } = item;
      const outgoing = this.edges[role].outgoing[label];
      for (let i = 0; i < outgoing.length; i++) this.step(role, outgoing[i], valuation);
    }
    return this.table;
  }

  private arrive(role: number, label: number, valuation: Valuation, isNew = false): void {
    this.workDone += WORK_PER_VALUATION + valuation.length;
    if (
      this.workDone > this.mostWork ||
      (++this.arrived % ARRIVALS_PER_LOOK_AT_THE_CLOCK === 0 && this.isLate())
    )
      throw new TooMuchWork();
    if (isNew) return void this.work.push({ role, label, valuation });
    const arrivals = (this.arrivals[role][label] ??= { seen: new Set() });
    const key = valuation.join();
    if (arrivals.seen.has(key)) return;
    if (arrivals.seen.size < this.perLabel) {
      arrivals.seen.add(key);
      this.work.push({ role, label, valuation });
      return;
    }
    const before = arrivals.merged;
    if (before?.every((value, i) => value === UNKNOWN || value === valuation[i])) return;
    arrivals.merged = before?.map((value, i) => (value === valuation[i] ? value : UNKNOWN)) ?? valuation;
    this.work.push({ role, label, valuation: arrivals.merged });
  }

  private step(role: number, index: number, valuation: Valuation): void {
    const slice = this.slices[role];
    const transition = slice.role.code.transitions[index];
    const { from, instruction } = transition;
    let address = UNKNOWN;
    if ('address' in instruction) {
      const exact = slice.evaluate(instruction.address, from, valuation);
      if (exact !== UNKNOWN && faultOf(this.program, instruction, exact) !== undefined) return;
      address = asAddress(exact);
      if (this.table[role][index] === NONE) this.table[role][index] = new Set();
      (this.table[role][index] as Set<number>).add(address);
    }
    if (!slice.needed[index]) return this.proceed(role, transition, valuation, UNKNOWN);
    switch (instruction.kind) {
      case 'load':
        return this.load(address, instruction.bytes, { role, transition, valuation });
      case 'store':
        this.store(address, slice.evaluate(instruction.value, from, valuation));
        break;
      case 'assign':
        return this.proceed(role, transition, valuation, slice.evaluate(instruction.value, from, valuation));
      case 'assert':
        if (slice.evaluate(instruction.condition, from, valuation) === 0) return;
        break;
      default:
    }
    this.proceed(role, transition, valuation, UNKNOWN);
  }

  private proceed(role: number, transition: Transition, valuation: Valuation, result: Value): void {
    const { to } = transition;
    const slice = this.slices[role];
    const after = slice.after(transition, valuation, result);
    // What was new at the label before is new here, if there is no other way here.
    const isNew =
      after === valuation &&
      after.length > 0 &&
      this.edges[role].incoming[to].length === 1 &&
      to !== slice.role.code.initial;
    this.arrive(role, to, after, isNew);
  }

  private read({ role, transition, valuation }: Reader, value: Value): void {
    this.proceed(role, transition, valuation, value);
  }

  private contents(address: number): Contents {
    let contents = this.memory.get(address);
    if (contents === undefined) {
      contents = { values: new Set(this.clobbered || address === UNKNOWN ? [UNKNOWN] : []), readers: [] };
      this.memory.set(address, contents);
    }
    return contents;
  }

  private load(address: number, bytes: number | undefined, reader: Reader): void {
    const { values, readers } = this.contents(address);
    if (values.has(UNKNOWN)) return this.read(reader, UNKNOWN);
    readers.push(reader);
    for (const value of new Set([initialValue(this.program, address, bytes), ...values]))
      this.read(reader, value);
  }

  private store(address: number, stored: Value): void {
    if (address === UNKNOWN && !this.clobbered) {
      // A harness loads its pointers, so from here on next to nothing would come out known.
      if (this.program.memory !== undefined) throw new TooMuchWork();
      this.clobbered = true;
      for (const known of this.memory.keys()) this.store(known, UNKNOWN);
    }
    const { values, readers } = this.contents(address);
    if (values.has(stored) || values.has(UNKNOWN)) return;
    const value = values.size < VALUES_PER_ADDRESS ? stored : UNKNOWN;
    values.add(value);
    for (const reader of readers) this.read(reader, value);
  }
}
