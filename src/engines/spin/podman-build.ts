// On a signal, `podman build` exits and leaves its RUN step running, with a container and temporary files.
// When that step fails, it clears them all away. So the way to stop a build is to kill the step.
import type { ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Milliseconds. A build that is pulling its base, or is on another machine, has no step here to kill. */
const PATIENCE = 15_000;
const POLL = 100;

/** Runs `use`, which looks at a process that may have ended by now, or at a /proc that this system lacks. */
function ifPresent<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function killSteps(root: number): void {
  const parents = new Map<number, number>();
  for (const pid of (ifPresent(() => readdirSync('/proc')) ?? []).map(Number).filter(Number.isInteger)) {
    const status = ifPresent(() => readFileSync(`/proc/${pid}/status`, 'utf8')) ?? '';
    parents.set(pid, Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]));
  }
  const family = new Set([root]);
  for (const member of family) for (const [pid, parent] of parents) if (parent === member) family.add(pid);
  for (const pid of family) {
    const command = ifPresent(() => readFileSync(`/proc/${pid}/cmdline`, 'utf8'));
    if (command?.startsWith('/bin/sh\0-c\0')) ifPresent(() => process.kill(pid, 'SIGKILL'));
  }
}

export function stopPodmanBuild(podman: ChildProcess): void {
  const { pid } = podman;
  if (pid === undefined || process.platform !== 'linux') return void podman.kill();
  const poll = setInterval(() => killSteps(pid), POLL);
  const lastResort = setTimeout(() => podman.kill(), PATIENCE);
  podman.once('exit', () => {
    clearInterval(poll);
    clearTimeout(lastResort);
  });
}
