import { splitFlags } from '../c/options.js';
import { type CheckOptions, DEFAULT_OPTIONS } from '../check/options.js';
import { UsageError } from './arguments.js';
import type { Values } from './options.js';

/** What a command line says about reading and checking a file. */
export function checkOptions(values: Omit<Values<'check'>, 'format'>): CheckOptions {
  const cflags = splitFlags(values.cflags ?? '');
  if (cflags === undefined) throw new UsageError('--cflags has a quote that is not closed.', 'check');
  return {
    engine: values.engine ?? DEFAULT_OPTIONS.engine,
    allAttacks: values['all-attacks'] ?? DEFAULT_OPTIONS.allAttacks,
    parameterized: values.parameterized ?? DEFAULT_OPTIONS.parameterized,
    require: values.require,
    timeout: values.timeout ?? DEFAULT_OPTIONS.timeout,
    maxMemory: values['max-memory'] ?? DEFAULT_OPTIONS.maxMemory,
    c: {
      cflags,
      clang: values.clang,
      compileCommands: values['compile-commands'],
      fenceText: values['fence-text'],
    },
  };
}
