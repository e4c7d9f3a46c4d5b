/** The program is always the one for x86-64 Linux, whatever machine checks it. */
export const TARGET = ['--target=x86_64-linux-gnu', '-m64'];

/** Warnings in gcc 13 and clang 14, and errors in later ones. Which clang is at hand must not decide a verdict. */
const ONCE_WARNINGS = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-pointer-types',
  'incompatible-function-pointer-types',
];

/** These follow all other flags, and so win. */
export const FIXED = [
  ...TARGET,
  ...['-O0', '-g', '-gcolumn-info', '-fno-lto', '-fno-sanitize=all'],
  // Even at -O0 LLVM would inline `always_inline` functions, and lose where their locals end.
  ...['-Xclang', '-disable-llvm-passes'],
  // One process, whose memory can be watched, and which leaves no files if it crashes.
  ...['-fintegrated-cc1', '-fno-crash-diagnostics'],
  // The project's own build is the place for warnings, and the markers must cause none under -Werror.
  ...['-w', ...ONCE_WARNINGS.map((name) => `-Wno-${name}`)],
  ...['-fdiagnostics-format=clang', '-fshow-column', '-fno-caret-diagnostics', '-fno-color-diagnostics'],
  ...['-fmessage-length=0', '-fno-diagnostics-show-option'],
];

/** The driver would take a precompiled header that lies beside the file, and nobody can tell what that holds. */
export function forcedInclude(flag: string, path: string): string[] {
  return ['-Xclang', flag, '-Xclang', path];
}

const IN_THE_WAY = /^(-M(M?D?|[PGV]|[FTQJ].+)|-f(debug|file)-(prefix-map|compilation-dir)=.*|-save-temps.*)$/;

/** A build's flags without those that would rename files in clang's output, or change its list of them. */
export function withoutBuildOutputs(flags: readonly string[]): string[] {
  const takesNext = (index: number): boolean => /^-M[FTQJ]$/.test(flags[index] ?? '');
  return flags.filter((flag, index) => !IN_THE_WAY.test(flag) && !takesNext(index) && !takesNext(index - 1));
}

export const RULE_TARGET = 'harness';

/** The files in the Makefile rule that `-M` writes. Nothing if that is no such rule. */
export function filesInRule(rule: string): string[] | undefined {
  if (!rule.startsWith(`${RULE_TARGET}:`) || !rule.endsWith('\n')) return undefined;
  const words = rule.slice(RULE_TARGET.length + 1, -1).split(/(?<!\\) (?:\\\n)?/);
  return words.filter(Boolean).map((word) => word.replace(/\\([ #])|\$(\$)/g, '$1$2'));
}
