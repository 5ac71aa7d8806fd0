import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tests/**/*.test.ts', 'examples/**/*.test.ts'],
    // Many tests wait for a server or a child process, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    // The tests import the built packages by name; Node loads those itself, as it does for users.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
