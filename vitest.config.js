import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.js'],
    // Generous on purpose: a time-out here catches a hang, and speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
