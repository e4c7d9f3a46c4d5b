const PREFIXED = '(__|_?_?c11_|arch_|raw_|q)?atomic(64|_long)?_';

/** What C, its libraries and kernels call things, with what to write here. The first that fits is given. */
const HINTS: readonly (readonly [pattern: string, hint: string])[] = [
  [
    'mfence|skip|membarrier|break|continue|loop|atomic|critical|either|else|do',
    'That keyword takes no brackets.',
  ],
  ['mem', "What an address holds is written 'mem[address]'."],
  ['sys_membarrier|FlushProcessWriteBuffers|.*heavy_?(barrier|fence)', "Write 'membarrier;'."],
  [
    '(smp_|dma_|virt_)?[rw]mb|barrier|.*(compiler|read|write|light)_?barrier|(_mm_)?[ls]fence|smp_mb__.*|.*signal_fence',
    "On x86 it orders nothing that is not in order anyway: leave it out. A full fence is 'mfence;'.",
  ],
  [
    '.*thread_fence',
    "With memory_order_seq_cst write 'mfence;'. A weaker one is no fence on x86: leave it out.",
  ],
  [
    '(smp_|virt_)?mb|.*fence|__sync_synchronize|.*(memory|full)_?barrier',
    "A full fence is written 'mfence;'.",
  ],
  ['smp_store_mb', "Write 'xchg(x, v);', which stores and is a fence."],
  [
    '.*(cmpxchg|compare_?(and_)?(exchange|swap|set)).*|.*_cas(_.*)?',
    "Write 'cas(x, old, new)', which gives 1 if it stored and 0 if not. It does not give the old value.",
  ],
  ['.*(test_and_set|exchange(?!_?add)|_xchg|swap).*|tas', "Write 'xchg(x, v)', which gives the old value."],
  [
    `.*(fetch_(and_)?(or|and(?!_(add|sub))|xor|nand)|(or|and|xor)_(and_)?fetch).*|${PREFIXED}(or|and|xor)|(set|clear)_bit`,
    "Write it as one locked instruction: 'atomic { r <- mem[x]; mem[x] <- r | bit; }'.",
  ],
  [
    `.*(fetch_(and_)?(add|sub|inc|dec)|(add|sub)_(and_)?fetch).*|${PREFIXED}(add|sub|inc|dec).*|_?Interlocked(Inc|Dec|Add|ExchangeAdd).*|faa`,
    "Write 'xadd(x, n)', which gives the old value. A negative 'n' subtracts.",
  ],
  [
    `${PREFIXED}(load|read).*|READ_ONCE|ACCESS_ONCE|.*load_(acquire|relaxed)|rcu_dereference|load`,
    "A load is written 'mem[x]', whatever its memory order.",
  ],
  [
    `${PREFIXED}store.*|store`,
    "Write 'mem[x] <- v;' for a relaxed or release store, and 'xchg(x, v);' for a seq_cst one.",
  ],
  [
    `${PREFIXED}(set|flag_clear).*|WRITE_ONCE|.*store_(release|relaxed)|rcu_assign_pointer|__sync_lock_release`,
    "A store is written 'mem[x] <- v;'.",
  ],
  [`${PREFIXED}(var_)?init`, "An initial value is declared with 'shared x = 1'."],
  [
    'pthread_(create|join|exit|detach)|thrd_(create|join)|fork',
    "Each 'thread name { }' runs from the start. State what must hold at the end with 'finally'.",
  ],
  ['pthread_self|gettid|smp_processor_id', "'self' is the number of a copy of 'thread name[N]'."],
  [
    '.*unlock.*',
    "Release a lock with 'mem[m] <- 0;', or with 'xchg(m, 0);' if that is a fence. A 'proc' can give it a name.",
  ],
  ['(.*_)?(try)?(rd|wr)?lock(_.*)?', "Take a lock with 'await cas(m, 0, 1);'. A 'proc' can give it a name."],
  [
    '(pthread_cond|cnd|sem|futex)(_.*)?|(un)?park|wait(_event)?|wake(_up)?|notify.*|signal|schedule',
    "Sleep with 'await mem[signal] == 1;', and wake with 'xchg(signal, 1);'.",
  ],
  ['pthread_.*', "Threads are declared with 'thread name { }', and wait with 'await'."],
  [
    'cpu_relax|.*pause|.*yield|u?sleep|nanosleep|[num]delay|f?printf|printk|puts',
    "It touches no shared memory: leave it out, or write 'skip;'.",
  ],
  ['(BUG|WARN)_ON.*', "Write 'expect !(e);'."],
  [
    'abort|panic|BUG|exit|reach_error|__VERIFIER_error',
    "To say that this must not be reached, write 'expect false;'.",
  ],
  ['.*assume', "Write 'assume e;'."],
  ['.*assert.*|check', "Write 'expect e;'."],
  ['(un)?likely|__builtin_expect', 'Write the condition alone.'],
  ['.*nondet.*|rand(om)?', "A free choice is written 'either { } or { }'."],
  [
    '[kv]?z?[mc]?alloc|realloc|new',
    "There is no heap. Declare a pool with 'shared node[N]', and hand out 'node + i'.",
  ],
  [
    'k?free|delete',
    "There is no heap. Mark the node with 'mem[p] <- FREED;', and have its readers 'expect mem[p] != FREED;'.",
  ],
  ['mem(cpy|set|move)', "Write a 'for' loop with one 'mem[a + i] <- v;' for each element."],
  ['sizeof|ARRAY_SIZE', "Each value takes one address. Name a length with 'const N = 4'."],
  ['switch', "There is no 'switch'. Use 'if' and 'else if'."],
  ['(__)?asm(__)?', "Write 'mfence;' for a full fence. A compiler barrier needs nothing."],
];

/** What to write in place of a function or macro of C. */
export function hintForName(name: string): string | undefined {
  // No such name is long, and the patterns are not made for one that is.
  if (name.length > 64) return undefined;
  return HINTS.find(([pattern]) => new RegExp(`^(${pattern})$`, 'i').test(name))?.[1];
}

/** What to write in place of a constant of C. */
export function hintForValue(name: string): string | undefined {
  if (/^(NULL|nullptr)$/.test(name)) return 'A null pointer is written 0.';
  if (/^(memory_order|__ATOMIC)_/.test(name)) {
    return "There are no memory orders: 'mem[x]' is x86's load or store, and 'mfence;' its fence.";
  }
  return /^U?INT(32)?_M(AX|IN)$/.test(name) ? "Write the number, or name it with 'const'." : undefined;
}
