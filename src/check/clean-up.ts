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
