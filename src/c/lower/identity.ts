export const MAIN_HANDLE = 1;

export interface Identity {
  /** Its `pthread_t`. */
  readonly handle: number;
  /** Settled once all threads are known. */
  name: string;
}
