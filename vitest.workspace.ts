import { defaultExclude, type TestProjectInlineConfiguration } from 'vitest/config';

const testsEndingIn = (suffix: string): string[] => [`{packages,examples}/*/test/**/*${suffix}`];

const OTHER_KINDS = [...defaultExclude, '**/*.browser.test.ts', '**/*.postgres.test.ts', '**/*.install.test.ts'];

// The command and the loader hook into Node's imports for good. The others weigh the heap, or collect all of it often.
const NEED_THEIR_OWN_PROCESS = [
  'packages/{cli,loader}/test/**/*.test.ts',
  'packages/management/test/limits.test.ts',
  'packages/networking/test/play.test.ts',
];

/** The kinds of test. They differ in what they need from the machine. */
export const projects: TestProjectInlineConfiguration[] = [
  {
    extends: true,
    test: {
      name: 'unit',
      isolate: false,
      include: testsEndingIn('.test.ts'),
      exclude: [...OTHER_KINDS, ...NEED_THEIR_OWN_PROCESS],
    },
  },
  {
    extends: true,
    test: {
      name: 'isolated',
      include: NEED_THEIR_OWN_PROCESS,
      exclude: OTHER_KINDS,
      globalSetup: 'packages/dev-tools/src/build-for-tests.ts',
      // `GOGC` has esbuild collect its garbage less often as it bundles the page.
      env: { TWILL_TEST_BUILT: 'true', GOGC: '400' },
    },
  },
  {
    extends: true,
    test: {
      name: 'types',
      typecheck: {
        enabled: true,
        only: true,
        include: testsEndingIn('.test-d.ts'),
        tsconfig: 'packages/test-support/tsconfig.types.json',
      },
    },
  },
  {
    extends: true,
    test: {
      name: 'browser',
      include: testsEndingIn('.browser.test.ts'),
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  },
  {
    extends: true,
    test: { name: 'postgres', include: testsEndingIn('.postgres.test.ts'), testTimeout: 300_000 },
  },
  {
    extends: true,
    test: {
      name: 'install',
      include: testsEndingIn('.install.test.ts'),
      globalSetup: 'packages/dev-tools/test/install/pack-once.ts',
      maxConcurrency: 2,
      testTimeout: 600_000,
      hookTimeout: 600_000,
    },
  },
];
