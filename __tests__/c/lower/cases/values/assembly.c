// answer: robust
#include "sequential.h"

static uint32_t word;
static uint64_t quad;
static uint8_t byte;
static struct { _Alignas(16) uint64_t low; uint64_t high; } pair;
static void *volatile addresses[] = {&word, &quad, &byte, &pair};

static void test(void) {
  assert(addresses[0]);
  uint32_t value = opaque(5), old;
  _Bool flag;
  __asm__ volatile("movl %1, %0" : "=m"(word) : "ir"(value) : "memory");
  __asm__ volatile("lock; xaddl %0, %1" : "+r"(value), "+m"(word) : : "memory", "cc");
  assert(value == 5 && word == 10);
  __asm__ volatile("lock cmpxchg %3, %1; setz %2" : "=a"(old), "+m"(word), "=q"(flag) : "r"(1u), "0"(9u));
  assert(old == 10 && !flag);
  __asm__ volatile("lock\n\tcmpxchgl %3, %1" : "+a"(old), "+m"(word), "=@ccz"(flag) : "r"(1u));
  assert(flag && word == 1);
  __asm__ volatile("lock decl %0; sete %1" : "+m"(word), "=qm"(flag));
  assert(flag && word == 0);
  __asm__ volatile("lock btsl %2, %0; setc %1" : "+m"(word), "=q"(flag) : "Ir"(31));
  __asm__ volatile("lock btrl $31, %0; sbb %1, %1" : "+m"(word), "=r"(old));
  assert(!flag && old == -1u && word == 0);

  uint64_t wide = opaque(-1);
  quad = 3;
  __asm__ volatile("xchgq %0, (%1)" : "+r"(wide) : "r"(&quad) : "memory");
  __asm__ volatile("lock addq $2, %0\n lock negq %0" : "+m"(quad));
  assert(wide == 3 && quad == -1ul);
  byte = 0;
  __asm__ volatile("1: movb $1, %%al; xchgb %%al, %0; testb %%al, %%al; jz 2f; rep; nop; jmp 1b\n2:" : "+m"(byte) : : "rax");
  __asm__ volatile("" : "+r"(wide), "+rm"(value));
  assert(byte == 1 && wide == 3 && value == 5);

  __asm__("bsfl %1, %0" : "=r"(old) : "rm"((uint32_t)opaque(40)));
  __asm__("bsr %1, %0" : "=r"(wide) : "r"((uint64_t)opaque(40)));
  assert(old == 3 && wide == 5);
  __asm__("bsrl %2, %0; setz %1" : "+r"(old), "=q"(flag) : "r"((uint32_t)opaque(0)));
  assert(old == 3 && flag);

  uint64_t low = pair.low, high = pair.high;
  __asm__ volatile("lock cmpxchg16b %0; setz %1" : "+m"(pair), "=q"(flag), "+a"(low), "+d"(high) : "b"(7L), "c"(8L));
  assert(flag && pair.low == 7 && pair.high == 8);
}
