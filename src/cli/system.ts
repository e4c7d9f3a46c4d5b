import { getSystemErrorMap } from 'node:util';

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** `no such file or directory`, without the code, the call and the path that Node's message adds. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

const RETRY_MILLISECONDS = 2;

/** Reads or writes as if the descriptor blocked: whoever shares it with us may have made it non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs `work` and then `cleanUp`. A signal such as Ctrl-C waits for synchronous code and for `cleanUp`,
 * and then ends the process as it would have: the work's result is never seen. A second one does not wait.
 */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp?: () => Promise<void>): Promise<T> {
  let onSignal!: (signal: NodeJS.Signals) => void;
  let received: NodeJS.Signals | undefined;
  const interrupted = new Promise<never>((_, reject) => {
    onSignal = (signal) => {
      received = signal;
      stopListening();
      reject(new Error(signal));
    };
  });
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  // A signal during the last clean-up comes after the race is over.
  interrupted.catch(() => undefined);
  SIGNALS.forEach((signal) => process.on(signal, onSignal));
  try {
    return await Promise.race([work(), interrupted]);
  } finally {
    await cleanUp?.();
    stopListening();
    if (received !== undefined) {
      // Dying by the signal, and not with a status, is what stops a shell's loop around us.
      process.removeAllListeners(received).kill(process.pid, received);
    }
  }
}
