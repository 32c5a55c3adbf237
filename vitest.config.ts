import { defineConfig } from 'vitest/config';
import { projects } from './vitest.workspace.js';

// Workspace packages resolve to their sources, so tests need no build.
const conditions = ['twill-source', 'node'];

export default defineConfig({
  // Node 20 has neither `using` nor decorators.
  esbuild: { target: 'es2022' },
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    projects,
    // A later run compiles only the files that changed. `vitest --clearCache` empties it.
    experimental: { fsModuleCache: true },
    setupFiles: ['packages/test-support/src/test-setup.ts', 'packages/host-flying-squid/test/strict-client/setup.ts'],
    // The scripts give `--maxWorkers`: a number here would win over theirs. Vitest's default leaves a core unused.
    // With a larger young generation, less time goes to collecting garbage.
    execArgv: ['--expose-gc', '--min-semi-space-size=32', '--max-semi-space-size=64'],
    // Time-outs only catch hangs. No test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});
