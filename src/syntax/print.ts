import type { Expression } from '../program/expression.js';
import { sharedAt, type Program, type Shared, type Thread } from '../program/program.js';
import type { AddressRange, Waiver } from '../program/properties.js';
import { codesOf, looseAddresses } from './addresses.js';
import { FreshNames } from './fresh-names.js';
import { LISTING_HEADER, needsListing, remarkOn } from './listing.js';
import { printFinally, printInstruction, type Constant } from './print-instruction.js';

/** What the threads of a program are printed with. */
interface Style {
  readonly sharedNames: ReadonlySet<string>;
  readonly constant: (constant: Constant) => string;
  /** The comment for each of the program's waivers. */
  readonly waivers: readonly string[];
  readonly isListing: boolean;
}

/**
 * Labelled .tso that reads back with the same automata, values, addresses, properties and waivers. Names change
 * only where they must. A program that .tso cannot express is printed alike, under a header that says so.
 */
export function printProgram(program: Program): string {
  const sharedNames = legalNames(
    program.shared.map(({ name }) => name),
    'value',
  );
  const renamed = new Map(
    program.shared.map(({ name, address }, index) => [`${address} ${name}`, sharedNames[index]]),
  );
  const nameOf = (leaf: Expression): string | undefined =>
    leaf.kind === 'constant' && leaf.name !== undefined
      ? renamed.get(`${leaf.value} ${leaf.name}`)
      : undefined;
  const isListing = needsListing(program);
  const style: Style = {
    sharedNames: new Set(sharedNames),
    constant: (constant) => nameOf(constant) ?? ((isListing && constant.name) || String(constant.value)),
    waivers: (program.waivers ?? []).map((waiver) =>
      printWaiver(waiver, isListing, (range) => {
        const shared = sharedAt(program, range.address);
        if (shared === undefined) return String(range.address);
        const name = renamed.get(`${shared.address} ${shared.name}`) ?? '';
        return range.length === shared.length ? name : `${name}[${range.address - shared.address}]`;
      }),
    ),
    isListing,
  };
  const pinned =
    !isAllocatedInOrder(program.shared) ||
    codesOf(program).some((code) => looseAddresses(code, (leaf) => nameOf(leaf) !== undefined).length > 0);
  const head = [
    `program ${legalNames([program.name], 'label')[0]}`,
    ...program.shared.map(
      ({ address, length, isArray, initial }, index) =>
        `shared ${sharedNames[index]}${isArray || length > 1 ? `[${length}]` : ''}${pinned ? ` @ ${address}` : ''}${printInitial(initial)}`,
    ),
    ...(program.require ? [`require ${program.require}`] : []),
    ...(program.finally ?? []).map((property) => `${printFinally(property, style.constant)};`),
  ];
  const threadNames = legalNames(
    program.threads.map(({ name }) => name),
    'label',
  );
  const threads = program.threads.map((thread, index) =>
    printThread({ ...thread, name: threadNames[index] }, style),
  );
  return (isListing ? LISTING_HEADER : '') + [`${head.join('\n')}\n`, ...threads].join('\n');
}

function printWaiver(
  { names, reason, addresses }: Waiver,
  asWritten: boolean,
  variable: (range: AddressRange) => string,
): string {
  const variables = addresses === 'any' || asWritten ? names : addresses.map(variable);
  return comment(`tso-lint: allow ${variables.join(', ')} -- ${reason}`);
}

function comment(text: string): string {
  return `# ${text.replace(/\s+/g, ' ')}`;
}

function printThread(thread: Thread, { sharedNames, constant, waivers, isListing }: Style): string {
  const labels = legalNames(thread.labels, 'label');
  const names = legalNames(
    thread.registers.map(({ name }) => name),
    'value',
    sharedNames,
  );
  const spelling = { registers: names.map((name) => ({ name })), constant };
  const registers = thread.registers.map(({ initial }, index) => names[index] + printInitial(initial));
  const copies = thread.copies === undefined ? '' : `[${thread.copies === 'any' ? '*' : thread.copies}]`;
  const mentioned = new Set(thread.critical ? thread.transitions.flatMap(({ from, to }) => [from, to]) : []);
  return [
    `thread ${thread.name}${copies}`,
    ...(registers.length > 0 ? [`regs ${registers.join(', ')}`] : []),
    `init ${labels[thread.initial]}`,
    'begin',
    ...thread.transitions.flatMap((transition) => {
      const { from, to, instruction } = transition;
      const line = `  ${labels[from]}: ${printInstruction(instruction, spelling)}; goto ${labels[to]};`;
      const above = instruction.kind === 'store' ? (transition.waivers ?? []) : [];
      return [
        ...above.map((index) => `  ${waivers[index]}`),
        isListing ? `${line}  ${comment(remarkOn(transition))}` : line,
      ];
    }),
    ...(thread.critical ?? []).map(({ name, labels: inside }) => {
      const members = inside.filter((label) => mentioned.has(label)).map((label) => labels[label]);
      return `  critical ${name && `${name} `}{ ${members.join(', ')} }`;
    }),
    'end\n',
  ].join('\n');
}

function printInitial(initial: Shared['initial']): string {
  if (typeof initial === 'object') return ` = {${initial.join(', ')}}`;
  return initial === 0 ? '' : ` = ${initial}`;
}

/** Whether a reader would find these addresses unaided, given that no number is in the way. */
function isAllocatedInOrder(shared: readonly Shared[]): boolean {
  return shared.every(
    ({ address }, index) =>
      address === (index === 0 ? 1 : shared[index - 1].address + shared[index - 1].length),
  );
}

/** Distinct names that .tso accepts and that are not `taken`. Those that are so already stay as they are. */
function legalNames(
  names: readonly string[],
  role: 'label' | 'value',
  taken?: ReadonlySet<string>,
): string[] {
  const legalized = names.map((name) => {
    const legal =
      (/^\w+'*$/.test(name) ? name : name.normalize().replace(/[^\p{L}\d_']|'+(?=[^'])|^'/gu, '_')) || '_';
    // `init` and `begin` would be legal too, but can be misread in a list of registers.
    let free = role === 'value' && /^(\d|(true|false|self|init|begin)$)/i.test(legal) ? `_${legal}` : legal;
    while (taken?.has(free)) free = `_${free}`;
    return free;
  });
  const kept = new Set(names.filter((name, index) => name === legalized[index]));
  const fresh = new FreshNames(kept, taken);
  return names.map((name, index) => (kept.delete(name) ? name : fresh.take(legalized[index])));
}
