import type { Expression } from '../../../program/expression.js';
import { POINTER } from '../../ir/types.js';
import type { Allocation } from '../flow.js';
import { C_LIMITS } from '../limits.js';
import { FIRST_HEAP_ADDRESS, SIZE_CELL_DISTANCE } from '../memory/address-space.js';
import { binary, conditional, constant, equals, not, plus, ZERO } from '../terms.js';
import { store } from '../translate/accesses.js';
import type { Datum } from '../translate/datum.js';
import { ERRORS, SYNTHETIC, type LibraryCall, type Model, type Models } from './model.js';
import { lengthOf } from './strings.js';

export const PAGE_BYTES = 4096;
const MMAP = { readAndWrite: 3, fixed: 0x10, anonymous: 0x20, fixedUnlessTaken: 0x100000 };

function allocate({ code, name }: LibraryCall, size: Expression, kind: Allocation['kind'] = 'heap'): Datum {
  const allocation = { name, kind };
  return { type: POINTER, terms: [code.compute({ kind: 'malloc', allocation }, [size])], allocation };
}

function allocateAligned(call: LibraryCall, align: Expression, size: Expression): Datum {
  const message = `An alignment above ${C_LIMITS.alignment} cannot be modelled.`;
  call.code.failIf(binary('<u', constant(C_LIMITS.alignment), align), 'unsupported', message);
  return allocate(call, size);
}

/** The engine knows which blocks may be freed, but not that a local is one only for its own function. */
function checkOnHeap({ code }: LibraryCall, pointer: Expression): void {
  const isElsewhere = binary('<u', pointer, constant(FIRST_HEAP_ADDRESS));
  code.failIf(isElsewhere, 'invalid-access', 'This frees memory that does not come from the heap.');
}

function sizeOf({ code }: LibraryCall, block: Expression): Expression {
  return code.load(plus(block, -SIZE_CELL_DISTANCE), 8, SYNTHETIC);
}

function inPages(size: Expression): Expression {
  return binary('&', plus(size, PAGE_BYTES - 1), constant(-PAGE_BYTES));
}

const map: Model = (call, _hint, size, protection, flags) => {
  const kind = binary('&', flags, constant(MMAP.anonymous | MMAP.fixed | MMAP.fixedUnlessTaken));
  const isPlain = binary('&&', equals(kind, MMAP.anonymous), equals(protection, MMAP.readAndWrite));
  const message = "Only an 'mmap' of new, anonymous memory for reading and writing can be modelled.";
  call.code.failIf(not(binary('&&', isPlain, size)), 'unsupported', message);
  return allocate(call, inPages(size), 'zeroed');
};

const unmap: Model = (call, block, size) => {
  checkOnHeap(call, block);
  const isPart = binary('!=', sizeOf(call, block), inPages(size));
  call.code.failIf(isPart, 'unsupported', "A 'munmap' of less or more than one mapping cannot be modelled.");
  call.code.emit({ kind: 'free' }, [block]);
};

function reallocate(call: LibraryCall, old: Expression, size: Expression): Datum {
  const { code, args } = call;
  const block = allocate(call, size);
  code.when(old, () => {
    checkOnHeap(call, old);
    const oldSize = sizeOf(call, old);
    const length = conditional(binary('<u', size, oldSize), size, oldSize);
    code.emit({ kind: 'copy', views: [args[0].view, args[0].view] }, [block.terms[0], old, length]);
    code.emit({ kind: 'free' }, [old]);
  });
  // As the GNU C library has it, a size of 0 only frees.
  return { ...block, terms: [conditional(binary('&&', old, not(size)), ZERO, block.terms[0])] };
}

export const HEAP: Models = {
  'malloc valloc': (call, size) => allocate(call, size),
  calloc(call, count, size) {
    const mayOverflow = binary('>>u', binary('|', count, size), constant(32));
    return allocate(call, conditional(mayOverflow, constant(-1), binary('*', count, size)), 'zeroed');
  },
  'aligned_alloc memalign': allocateAligned,
  posix_memalign(call, _, align, size) {
    const { code, args } = call;
    const isInvalid = binary('||', binary('<u', align, constant(8)), binary('&', align, plus(align, -1)));
    code.when(not(isInvalid), () => store(code, args[0], allocateAligned(call, align, size), {}));
    return conditional(isInvalid, constant(ERRORS.EINVAL), ZERO);
  },
  realloc: reallocate,
  'mmap mmap64': map,
  munmap: unmap,
  strdup(call, text) {
    const size = plus(lengthOf(call.code, text), 1);
    const block = allocate(call, size);
    call.code.emit({ kind: 'copy', views: [call.args[0].view, call.args[0].view] }, [
      block.terms[0],
      text,
      size,
    ]);
    return block;
  },
  free(call, pointer) {
    call.code.when(pointer, () => {
      checkOnHeap(call, pointer);
      call.code.emit({ kind: 'free' }, [pointer]);
    });
  },
};
