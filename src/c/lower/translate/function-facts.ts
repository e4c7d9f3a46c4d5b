import type { IrInstruction } from '../../ir/instruction.js';
import type { IrFunction } from '../../ir/module.js';

/**
 * How a local is kept. A scalar whose address is never taken needs no `memory`. If it is set only once, before
 * every use, as most parameters are, it is a mere `alias` of that value.
 */
export type Storage = 'memory' | 'register' | 'alias';

interface Use {
  readonly instruction: IrInstruction;
  readonly position: number;
  readonly block: number;
}

export interface FunctionFacts {
  /** By the name of its `alloca`. */
  readonly storage: ReadonlyMap<string, Storage>;
  /** In the order of the text. */
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  /** Those that take a count: arrays of variable length, and calls of `alloca`. */
  readonly sizedAllocas: readonly IrInstruction[];
  readonly returns: number;
  readonly instructions: number;
}

const known = new WeakMap<IrFunction, FunctionFacts>();

function storageOf({ element, operands }: IrInstruction, uses: readonly Use[]): Storage {
  if (element === undefined || !('bits' in element) || element.bits > 64 || operands.length > 0)
    return 'memory';
  const isWhole = ({ instruction: { opcode, type, operands, ordering }, position }: Use): boolean => {
    const accessed = opcode === 'store' ? operands[0].type : type;
    const isAccess = (opcode === 'load' || (opcode === 'store' && position === 1)) && ordering === undefined;
    return isAccess && accessed.kind === element.kind && accessed.bits === element.bits;
  };
  if (!uses.every(isWhole)) return 'memory';
  const isSetOnce = uses.every(
    ({ instruction, block }, index) =>
      (instruction.opcode === 'store') === (index === 0) && (uses[0].block === 0 || block === uses[0].block),
  );
  return isSetOnce ? 'alias' : 'register';
}

export function factsOf(definition: IrFunction): FunctionFacts {
  let facts = known.get(definition);
  if (facts !== undefined) return facts;
  const uses = new Map<string, Use[]>();
  const allocas: IrInstruction[] = [];
  let returns = 0;
  [...definition.blocks.values()].forEach((instructions, block) => {
    for (const instruction of instructions) {
      if (instruction.opcode === 'alloca') allocas.push(instruction);
      if (instruction.opcode === 'ret') returns++;
      instruction.operands.forEach((operand, position) => {
        if (operand.kind !== 'local') return;
        if (!uses.has(operand.name)) uses.set(operand.name, []);
        uses.get(operand.name)?.push({ instruction, position, block });
      });
    }
  });
  const storage = new Map(
    allocas.map((alloca) => [alloca.result ?? '', storageOf(alloca, uses.get(alloca.result ?? '') ?? [])]),
  );
  const sizedAllocas = allocas.filter(({ operands }) => operands.length > 0);
  const instructions = [...definition.blocks.values()].reduce((sum, block) => sum + block.length, 0);
  known.set(definition, (facts = { storage, uses, sizedAllocas, returns, instructions }));
  return facts;
}
