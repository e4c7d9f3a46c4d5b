import type { Flow } from '../flow.js';
import type { Image } from '../memory/image.js';
import { dropDeadCode } from './drop-dead-code.js';
import { mergeBlocks } from './merge-blocks.js';
import { propagate, type FixedCells } from './propagate.js';

/** The cells that nobody can store to. */
export function readOnlyCells(image: Image): FixedCells {
  return (address, bytes) =>
    image.space.locate(address)?.object.kind === 'constant' &&
    image.fault(address, bytes, 'load') === undefined
      ? { value: image.read(address, bytes) }
      : undefined;
}

export function simplify(flow: Flow, fixed: FixedCells): void {
  mergeBlocks(flow);
  propagate(flow, fixed);
  dropDeadCode(flow);
  mergeBlocks(flow);
}
