import { analyse } from '../../../program/addresses.js';
import { reach } from '../../../program/control-flow.js';
import { epilogueOf } from '../../../program/epilogue.js';
import { asAddress, evaluatePartial, mayHold, UNKNOWN } from '../../../program/partial-values.js';
import type { Program } from '../../../program/program.js';
import type { Slice } from '../../../program/slice.js';
import type { Compilation } from '../local-steps.js';

/** Tells where a thread may still read what an address holds now: not where it surely stores there first. */
export class MemoryLiveness {
  /** What `finally` or the epilogue may read. Those may tell threads apart that are otherwise interchangeable. */
  private readonly judged = new Set<number>();
  /** By role: the loads whose value matters, by each address that they may read. */
  private readonly loads: Map<number, number[]>[];
  private readonly known: Map<number, Uint8Array | undefined>[];

  constructor(
    private readonly program: Program,
    private readonly slices: readonly Slice[],
    purpose: Compilation['purpose'],
  ) {
    for (const { addresses } of purpose === 'attacks' ? [] : (program.finally ?? [])) {
      const registers = addresses.map(() => UNKNOWN);
      for (const address of addresses) this.judged.add(asAddress(evaluatePartial(address, registers, 0)));
    }
    const table = analyse(program).addresses;
    this.known = slices.map(() => new Map<number, Uint8Array | undefined>());
    this.loads = slices.map(({ role: { code }, needed }, role) => {
      const loads = new Map<number, number[]>();
      const epilogue = epilogueOf(code);
      code.transitions.forEach(({ from, instruction }, index) => {
        if (instruction.kind !== 'load' || !needed[index]) return;
        for (const address of table[role][index]) {
          if (!loads.get(address)?.push(from)) loads.set(address, [from]);
          if (epilogue?.[from]) this.judged.add(address);
        }
      });
      return loads;
    });
  }

  isAlwaysLive(address: number): boolean {
    const isBlockStatus = this.program.memory !== undefined && address < 0;
    return isBlockStatus || mayHold(this.judged, address);
  }

  /** By label. Nothing, if the role never reads the address. */
  liveAt(role: number, address: number): Uint8Array | undefined {
    if (this.known[role].has(address)) return this.known[role].get(address);
    const starts = [address, UNKNOWN].flatMap((key) => this.loads[role].get(key) ?? []);
    const addresses = analyse(this.program).addresses[role];
    const live =
      starts.length === 0
        ? undefined
        : reach(this.slices[role].role.code, 'backward', starts, ({ instruction }, index) => {
            const overwrites = addresses[index].size === 1 && addresses[index].has(address);
            return instruction.kind !== 'store' || !overwrites;
          });
    this.known[role].set(address, live);
    return live;
  }

  isDeadAtFirst(address: number): boolean {
    return (
      !this.isAlwaysLive(address) &&
      this.slices.every(({ role: { code } }, role) => !this.liveAt(role, address)?.[code.initial])
    );
  }
}
