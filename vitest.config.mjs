import { configDefaults, defineConfig } from 'vitest/config';

const testsNamed = (pattern) => [`{apps,packages}/*/test/**/${pattern}`, `test/**/${pattern}`];
const SOAK_TESTS = testsNamed('*.soak.test.ts');

// `npm run test:soak` runs the long tests, and `npm test` all the others.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'soak' ? SOAK_TESTS : testsNamed('*.test.ts'),
    exclude: [...configDefaults.exclude, ...(mode === 'soak' ? [] : SOAK_TESTS)],
    // Tests start real servers, worker threads and processes; the limits only catch hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    server: { deps: { external: [/\/dist\//] } },
  },
}));
