// Texts that between them use every form of the two languages.
export const LABELLED = `program Dekker
const ONE = 1;
shared x, y = 0

thread t1
regs r1
init l0
begin
  l0: mem[x] <- ONE; goto l1;  # announce
  l1: r1 <- mem[y]; goto l2;
  l2: assert r1 == 0; goto l3;
  l2: assume r1 != 0; goto l0;
end

thread t2 regs r2, café = -1 init l0' begin
  l0': mem[y] ← café & 0x1; goto l1';
  l1': r2 ← mem[x]; goto end;  // look
  end: lock; goto init; init: skip; goto 3; 3: unlock; goto 4;
  /* done */ 4: mfence; goto 5;
end
`;

export const STRUCTURED = `program Peterson
const N = 2
shared flag[N], turn, lock @ 20, zähler = 1

thread worker[N] {
  regs other;
  other <- 1 - self;
  loop {
    mem[flag + self] <- true;
    mem[turn] <- other;
    wait: while (mem[flag + other] == 1 && mem[turn] == other) {}
    mem[flag + self] <- false;
  }
}

thread extra {
  regs r;
  top: do { r <- xchg(lock, 1) % 2; } while (!(r == 0));
  either { cas(lock, 1, 0); } or { atomic { mem[lock] <- xadd(zähler, 0) / 2; } }
  while (r) { if (r < 0) { break; } else if (r > 1) { continue; } else { goto top; } }
}
`;

export const MODERN = `program Modern
shared flag[2] = {0, ~-1}, turn, count
require safe
finally mem[count] == 2;

proc enter(me) {
  regs i;
  # tso-lint: allow turn, flag[1] -- only a hint
  mem[flag + me] <- 1 << 0;
  for (i <- 0; i < 2; i <- i + 1) { await i == me || mem[flag + i] >> 0 == 0; }
  return me ? mem[turn] : 0;
}

thread worker[2] {
  mem[turn] <- enter(self);
  critical door { expect xadd(count, 1) < 2; }
  membarrier;
}

thread idle init a begin
  a: expect true; goto b;
  b: membarrier; goto c;
  critical door { b }
end
`;

export const TRENCHER = `# Store buffering
memory_size 2
thread t1
initial q0
transition\tq0\tq1\twrite\t1 0
transition\tq1\tq2\tread\tr + 1 0
transition\tq2\tq3\tcheck\t&& ! r >= r -1
transition\tq2\tq0\tlocal\tr 0
end

thread zwölf
initial q0
transition q0 q1 write 1 1 # announce
transition q1 q2 read r 0
transition q2 q3 lock transition q3 q4 noop
transition q4 q5 unlock
transition q5 q6 mfence
end
`;
