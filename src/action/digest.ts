import { createHash } from 'node:crypto';

/** A short fingerprint of bytes or of plain data. */
export function digest(value: unknown): string {
  const content = value instanceof Uint8Array ? value : JSON.stringify(value ?? null);
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** Of files by path, in whatever order. */
export function digestFiles(files: ReadonlyMap<string, Uint8Array> = new Map()): string {
  return digest([...files].map(([path, bytes]) => `${digest(bytes)} ${path}`).sort());
}
