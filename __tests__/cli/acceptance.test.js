// Whole runs on input that no other test sends through the bundle.
import { expect, it } from 'vitest';
import { checkJson, runCli, scratch } from '../support/cli.js';

it("reads and fixes the paper's Dekker figure as printed, with its subscripts and primes", () => {
  const figure = `program Dekker
thread t₁ regs r₁ init l₀ begin
  l₀: mem[x] ← 1; goto l₁;
  l₁: r₁ ← mem[y]; goto l₂;
end
thread t₂ regs r₂ init l′₀ begin
  l′₀: mem[y] ← 1; goto l′₁;
  l′₁: r₂ ← mem[x]; goto l′₂;
end`;
  expect(checkJson(['-'], { input: figure }).files).toMatchObject([
    { verdict: 'not-robust', diagnostics: [], fences: { cost: 2, places: [{ line: 4 }, { line: 8 }] } },
  ]);
  for (const args of [['fix'], ['export', '--to', 'tso']]) {
    const input = runCli([...args, '-'], { input: figure }).stdout;
    expect(checkJson(['-'], { input }).files[0].fences.cost).toBe(args[0] === 'fix' ? 0 : 2);
  }
});

it('keeps names, comments and paths out of generated code, terminals and workflow commands', () => {
  const path = '::error::`"\'@me<b>\n::warning::\x1b[2J##[group].txt';
  const name = '`${process.exit(7)}`*/"\');process.exit(7);//\\';
  const cwd = scratch({
    [path]: `thread ${name} initial __proto__
transition __proto__ ::error:: write 1 0 # \x1b[2J ##[error] \u202e
transition ::error:: constructor read ${name} 1
end
thread x##[error]\x1b[2J initial a
transition a b write 1 1
transition b c read toString 0
end`,
  });
  for (const format of ['text', 'markdown', 'sarif', 'json']) {
    const { status, stdout, stderr } = runCli(['check', path, '--format', format], { cwd });
    expect([status, stderr]).toEqual([1, '']);
    for (const text of ['\x1b', '\u202e', '##[']) expect(stdout).not.toContain(text);
    expect(stdout).not.toMatch(/^\s*::/m);
  }
  expect(checkJson([path], { cwd }).files).toMatchObject([
    { path, fences: { cost: 2, places: [{ thread: name, label: '::error::' }, { label: 'b' }] } },
  ]);
});

it('finds the one fence in 20,000 lines', () => {
  const input = `program Long
thread a { regs r; mem[y] <- 1; mfence; r <- mem[x]; }
thread b { regs r;\n${'  r <- mem[z];\n'.repeat(20_000)}  mem[x] <- 1;
  r <- mem[y];
}`;
  expect(checkJson(['-'], { input }).files[0].fences).toMatchObject({ cost: 1, places: [{ line: 20_005 }] });
});
