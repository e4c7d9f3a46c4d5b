/** A test whose table has these columns of cells. Its first row of code is line 4. */
export function litmus(architecture, initial, ...columns) {
  const height = Math.max(...columns.map((cells) => cells.length));
  const rows = Array.from({ length: height }, (_, row) => columns.map((cells) => cells[row] ?? ''));
  const table = [columns.map((_, index) => `P${index}`), ...rows].map((cells) => `${cells.join(' | ')} ;\n`);
  return `${architecture} T\n{ ${initial} }\n${table.join('')}exists (x=0)\n`;
}

// Between them these use most of the syntax, which makes them good seeds for the fuzzer.
export const INTEL = `X86 Intel (tex) "about"
Key=value
{ int t[2]={1,2}; p=y; P0:ESI=t[1]; 1:EAX=-1; %to=x; };
 P0                     | P1 (* a (* b *) *)  ;
 L: MOV DWORD PTR [x],1 | LOCK; XADD [y],EAX  ;
 CMP [ESI-4],$2         | MOV EBX,[p]         ;
 JNE L                  | XCHG [EBX],ECX      ;
 SETNB DL               | LOCK CMPXCHG [%to],EBX ;
 SHL EDX,3              | CMOVC EAX,[t+EDI*4] ;
locations [x; 0:EAX]
~exists (0:EAX=0 /\\ not (x=1 \\/ y=2))
`;

export const ATT = `X86_64 Att
{ uint64_t x; uint8_t b=0xFF; int *p=&y; 0:rbx=1; }
 P0                   | P1                ;
 movq (p),%rax        | lock incb (b)     ;
 movl $1,0(%rax,%rcx,4) | jle out         ;
 lock addl $0,(%rsp)  | negq x(%rip)      ;
 leaq (x),%rsi        | out:              ;
 testb %ah,(b)        | ret               ;
filter x=0
forall true
`;
